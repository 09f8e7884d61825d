"""Sheets of invented models, each worded and laid out after the habits of one maker.

A file in styles/ has lines and tables as `pdf_builder` takes them, then "---" and what must be read from it.
"""

from itertools import groupby
from pathlib import Path

import pytest
import yaml

from conformance.rulebook.book import load_rulebook
from tests.good_sheet import figures
from tests.pdf_builder import HEIGHT, ROW, Sheet

FOLDER = Path(__file__).with_name("styles")
STYLES = sorted(FOLDER.glob("*.txt"))
PAIRS = {"resolution": ("h", "v"), "pitch": ("h", "v"), "active_area": ("width", "height")}


def drawn(folder, text, style):
    sheet = Sheet(folder, general=False, width=900)
    for is_table, group in groupby(text.splitlines(), key=lambda line: "|" in line):
        lines = list(filter(None, group))
        if sheet.y + (ROW if is_table else 2 * ROW) * len(lines) > HEIGHT - 40:
            sheet.new_page()
        for block in ["\n".join(lines)] if is_table else lines:
            if is_table:
                sheet.table(block, style)
            else:
                sheet.line(block)
    return sheet


def as_labelled(sheet, key, expected):
    if key == "pins":
        pairs = {
            role: len({pin.pair for pin in sheet.pins if pin.role == role}) for role in ("data", "clock")
        }
        return {"count": len(sheet.pins), **pairs}
    if key in PAIRS:
        return [as_labelled(sheet, f"{key}.{side}", 0) for side in PAIRS[key]]
    if isinstance(expected, str):
        return sheet.text(key)
    found = figures(sheet, key)
    if found and not isinstance(expected, list) and found[0] is found[2] is None:
        return found[1]
    return found and list(found)


@pytest.mark.parametrize(
    ("name", "style"),
    [*((path.stem, "ruled") for path in STYLES), ("tianma", "unruled"), ("features_list", "unruled")],
)
def test_it_is_read_right_and_raises_no_false_alarm(tmp_path, name, style):
    text, _, labels = (FOLDER / f"{name}.txt").read_text(encoding="utf-8").partition("\n---\n")
    sheet, expected = drawn(tmp_path, text, style).read(ocr=False), yaml.safe_load(labels)
    assert {key: as_labelled(sheet, key, value) for key, value in expected.items()} == expected
    findings = load_rulebook().check(sheet)
    assert [each.message for each in findings if (each.status, each.severity) == ("fail", "error")] == []
