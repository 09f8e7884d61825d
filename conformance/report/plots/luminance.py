"""The luminance at each measuring point, on the panel's outline."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations

from markupsafe import Markup

from conformance.model.datasheet import Datasheet
from conformance.model.lot import Layout, Lot
from conformance.report.phrases import counted, shortened
from conformance.report.plots.svg import INK, MUTED, PAPER, RULE, Canvas

_WIDTH, _TALLEST, _BEZEL = 240, 150, 12
_TAG_WIDTH, _TAG_HEIGHT = 27, 19
_DIM, _BRIGHT = (128, 158, 196), (255, 252, 232)


@dataclass(frozen=True)
class LuminanceMap:
    title: str
    svg: Markup


def luminance_maps(lot: Lot, sheet: Datasheet) -> list[LuminanceMap]:
    """The lot's mean, and its worst unit. Without a layout, the points have no places to be drawn at."""
    readings = lot.luminance.dropna(how="all")
    if lot.layout is None or readings.empty:
        return []
    series = {}
    if len(readings) > 1:
        series[f"Mean of {counted(len(readings), 'unit')}"] = readings.mean()
    worst = readings.index[0]
    if lot.units["verdict"].loc[worst] == "pass":
        worst = (readings.min(axis=1) / readings.max(axis=1)).fillna(0).idxmin()
    unit = lot.units.loc[worst]
    rank = "" if len(readings) == 1 else ", the least even" if unit["verdict"] == "pass" else ", the worst"
    series[f"Unit {shortened(str(unit['serial']), 30)}{rank} ({unit['verdict']})"] = readings.loc[worst]
    maps = {
        title: dict(zip(map(int, readings.columns), each.to_numpy(float).tolist(), strict=True))
        for title, each in series.items()
    }
    known = [value for values in maps.values() for value in values.values() if not math.isnan(value)]
    sides = [
        fact.typ.value
        for side in ("width", "height")
        if (fact := sheet.facts.get(f"active_area.{side}")) and fact.typ
    ]
    aspect = min(max(sides[0] / sides[1], 0.75), 2.2) if len(sides) == 2 and sides[1] > 0 else 1.6
    return [
        LuminanceMap(title, _map(lot.layout, values, aspect, (min(known), max(known)), title))
        for title, values in maps.items()
    ]


def _map(
    layout: Layout, values: Mapping[int, float], aspect: float, scale: tuple[float, float], title: str
) -> Markup:
    height = min((_WIDTH - 2 * _BEZEL) / aspect, _TALLEST)
    width = height * aspect
    canvas = Canvas(width + 2 * _BEZEL, height + 2 * _BEZEL, f"Luminance at each point: {title}")
    canvas.rect(0.5, 0.5, canvas.width - 1, canvas.height - 1, "#dfe3ea", stroke=MUTED, rx=3)
    canvas.rect(_BEZEL, _BEZEL, width, height, PAPER, stroke=INK)
    guides = [
        [(_BEZEL + width * n / 4, _BEZEL), (_BEZEL + width * n / 4, _BEZEL + height)] for n in (1, 2, 3)
    ]
    guides += [
        [(_BEZEL, _BEZEL + height * n / 4), (_BEZEL + width, _BEZEL + height * n / 4)] for n in (1, 2, 3)
    ]
    canvas.path(*guides, stroke=RULE, stroke_width=0.4, stroke_dasharray="2 2")
    centres = {
        point.number: (
            _BEZEL + width * min(max(point.x, 0), 1),
            _BEZEL + height * min(max(point.y, 0), 1),
        )
        for point in layout.points
    }
    # Points given by their positions can lie close together; their tags shrink until they do not overlap.
    gaps = (
        max(abs(one[0] - other[0]) / _TAG_WIDTH, abs(one[1] - other[1]) / _TAG_HEIGHT)
        for one, other in combinations(list(centres.values())[:200], 2)
    )
    size = max(min(0.95 * min(gaps, default=2), 1), 0.2)
    for number, (x, y) in centres.items():
        value = values.get(number, math.nan)
        tag_width, tag_height = _TAG_WIDTH * size, _TAG_HEIGHT * size
        x = min(max(x, tag_width / 2 + 2), canvas.width - tag_width / 2 - 2)
        canvas.rect(
            x - tag_width / 2,
            y - tag_height / 2,
            tag_width,
            tag_height,
            _shade(value, scale),
            stroke=INK,
            stroke_width=0.4,
            rx=2 * size,
        )
        if size >= 0.5:
            text = "none" if math.isnan(value) else f"{value:.1f}" if value < 1000 else f"{value:.5g}"
            canvas.text(x, y - 2.6 * size, str(number), font_size=5.5 * size)
            canvas.text(x, y + 5.8 * size, text, font_size=7.5 * size, font_weight="bold")
    return canvas.markup()


def _shade(value: float, scale: tuple[float, float]) -> str:
    if math.isnan(value):
        return "#ffffff"
    # At least a fifth of the top value, so that an even panel looks even.
    share = 1 - (scale[1] - value) / max(scale[1] - scale[0], scale[1] / 5, 1e-9)
    return "#" + "".join(
        f"{round(dim + (bright - dim) * share):02x}" for dim, bright in zip(_DIM, _BRIGHT, strict=True)
    )
