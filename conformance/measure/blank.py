"""A blank measurement file for one panel."""

import csv
import io
import re

from conformance.measure import layouts
from conformance.measure.judge.criteria import criteria
from conformance.measure.judge.plans import sheet_family, stated_counts
from conformance.measure.judge.policy import JudgeOptions
from conformance.measure.layouts import Scheme
from conformance.model.datasheet import Datasheet

_COLUMNS = {"contrast": "black_luminance", "crosstalk": "crosstalk_%"} | {
    key: f"{key}_ms" for key in ("response", "rise", "fall")
}


def template(sheet: Datasheet, options: JudgeOptions) -> str:
    """CSV for one unit: a row for each point, and a column for each reading that the sheet has a limit on."""
    area = layouts.active_area(sheet)
    width, height = area or (100.0, 100.0)
    limited = [
        _COLUMNS.get(each.key, each.key)
        for each in criteria(sheet, (), ())
        if each.bounds.exist
        and each.group not in ("luminance", "uniformity")
        and options.includes(each.group)
    ]
    limited += ["drive_current_mA"] if "optical.drive_current" in sheet.facts else []
    unit = "mm" if area else "%"
    # Matching ignores punctuation, and a spreadsheet would run a leading "=".
    model = re.sub(r"^\W+", "", " ".join((sheet.text("model") or "").split()))
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["model", "serial", "point", f"x_{unit}", f"y_{unit}", "luminance", *limited])
    for point in _scheme(sheet, options.layout).layout.points:
        position = (f"{point.x * width:.1f}", f"{point.y * height:.1f}")
        writer.writerow([model, "", point.number, *position, *[""] * (1 + len(limited))])
    return text.getvalue()


def _scheme(sheet: Datasheet, named: str | None) -> Scheme:
    """The smallest layout that has most of the figures that the sheet uses."""
    area, name = layouts.active_area(sheet), named or sheet_family(sheet)
    counts = stated_counts(sheet) or ({5} if name else {9})
    schemes = layouts.family(name, area) if name else layouts.every_scheme(area)
    return max(
        schemes, key=lambda each: (max(counts) in each.sets, len(counts & each.sets.keys()), -each.size)
    )
