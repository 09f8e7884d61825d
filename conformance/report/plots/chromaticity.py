"""The CIE 1931 diagram: tolerance boxes, and the sheet's, the EDID's and the measured points."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from conformance.edid import Edid
from conformance.model.catalogue import COLOURS
from conformance.model.datasheet import Datasheet
from conformance.model.fact import COLUMNS, Fact
from conformance.model.lot import Lot
from conformance.report.phrases import number
from conformance.report.plots.svg import INK, MUTED, NAVY, PAPER, RED, RULE, XY, Canvas, box

# The spectral locus of the CIE 1931 2° observer: x and y by wavelength in nm.
_LOCUS = {
    380: (0.1741, 0.0050), 440: (0.1644, 0.0109), 450: (0.1566, 0.0177), 460: (0.1440, 0.0297),
    465: (0.1355, 0.0399), 470: (0.1241, 0.0578), 475: (0.1096, 0.0868), 480: (0.0913, 0.1327),
    485: (0.0687, 0.2007), 490: (0.0454, 0.2950), 495: (0.0235, 0.4127), 500: (0.0082, 0.5384),
    505: (0.0039, 0.6548), 510: (0.0139, 0.7502), 515: (0.0389, 0.8120), 520: (0.0743, 0.8338),
    525: (0.1142, 0.8262), 530: (0.1547, 0.8059), 535: (0.1929, 0.7816), 540: (0.2296, 0.7543),
    545: (0.2658, 0.7243), 550: (0.3016, 0.6923), 560: (0.3731, 0.6245), 570: (0.4441, 0.5547),
    580: (0.5125, 0.4866), 600: (0.6270, 0.3725), 620: (0.6915, 0.3083), 700: (0.7347, 0.2653),
}  # fmt: skip
_WAVELENGTH_LABELS = {480: (-9, 4), 500: (10, 2), 520: (4, -4), 560: (9, -2), 580: (9, -2), 620: (9, -2)}
_TINTS = {"red": "#f6c1bd", "green": "#bfe3bd", "blue": "#bccdf4", "white": "#ffffff"}
_EDID, _MEASURED = "#7a2f9e", "#0b6f6a"
_SCALE, _LEFT, _TOP = 215, 22, 5
_RANGE = (0.8, 0.9)
_DETAIL, _DETAIL_STEP = 62, 76
_MOST_DOTS = 300


@dataclass(frozen=True)
class Coordinate:
    name: str
    fact: Fact | None
    columns: tuple[str, ...]
    edid: str
    measured: str


@dataclass(frozen=True)
class ChromaticityPlot:
    svg: Markup
    details: Markup | None
    """Each tolerance box, enlarged."""
    key: list[tuple[Markup, str]]
    coordinates: list[Coordinate]
    edid_name: str | None
    measured: bool


@dataclass(frozen=True)
class _Colour:
    name: str
    typical: XY | None
    limits: tuple[XY, XY] | None
    edid: XY | None
    units: Sequence[XY]


def chromaticity_plot(
    sheet: Datasheet, edid: Edid | None, edid_name: str, lot: Lot | None
) -> ChromaticityPlot | None:
    colours = [_colour(name, sheet, edid, lot) for name in COLOURS]
    if not any(each.typical or each.limits or each.edid or each.units for each in colours):
        return None
    has_edid, has_units = any(each.edid for each in colours), any(each.units for each in colours)
    key = [
        (any(each.limits for each in colours), _limits_sample, "sheet's tolerance"),
        (any(each.typical for each in colours), _cross, "typical"),
        (has_edid, _diamond, edid_name),
        (has_units, lambda canvas, at: _dots(canvas, [at], 1.6), "measured"),
    ]
    return ChromaticityPlot(
        _diagram(colours),
        _details([each for each in colours if each.limits]) if has_edid or has_units else None,
        [(_sample(draw), words) for shown, draw, words in key if shown],
        [_coordinate(f"{name}_{axis}", sheet, edid, lot) for name in COLOURS for axis in "xy"],
        edid_name if has_edid else None,
        has_units,
    )


def _colour(name: str, sheet: Datasheet, edid: Edid | None, lot: Lot | None) -> _Colour:
    x, y = (sheet.facts.get(f"optical.{name}_{axis}") for axis in "xy")
    points = {
        column: (one.value, other.value)
        for column in COLUMNS
        if x and y and (one := x.column(column)) and (other := y.column(column))
    }
    coded = [edid.value(f"{name}_{axis}") if edid else None for axis in "xy"]
    units: list[XY] = []
    if lot and f"{name}_x" in lot.units and f"{name}_y" in lot.units:
        pairs = lot.units[[f"{name}_x", f"{name}_y"]].dropna().to_numpy(float)
        if len(pairs) > _MOST_DOTS:  # an even sample, and the extremes
            pairs = pairs[
                [*range(0, len(pairs), len(pairs) // _MOST_DOTS + 1), *pairs.argmin(0), *pairs.argmax(0)]
            ]
        units = [(one, other) for one, other in pairs.tolist()]
    return _Colour(
        name,
        points.get("typ"),
        (points["min"], points["max"]) if "min" in points and "max" in points else None,
        None if coded[0] is None or coded[1] is None else (float(coded[0]), float(coded[1])),
        units,
    )


def _coordinate(key: str, sheet: Datasheet, edid: Edid | None, lot: Lot | None) -> Coordinate:
    fact = sheet.facts.get(f"optical.{key}")

    def cell(column: int) -> str:
        figure, gap = (fact.column(COLUMNS[column]), fact.gaps.get(COLUMNS[column])) if fact else (None, None)
        return number(figure) if figure else "–" if not gap else "TBD" if "TBD" in gap else "unread"

    coded = edid.value(key) if edid else None
    found = next((each.statistics for each in lot.characteristics if each.key == key), None) if lot else None
    return Coordinate(
        key.replace("_", " "),
        fact,
        tuple(map(cell, range(3))),
        "unread" if coded is None else f"{coded:.4f}",
        f"{found.mean:.4f}" if found else "–",
    )


def _on_diagram(point: XY) -> XY:
    x, y = (min(max(value, 0), end) for value, end in zip(point, _RANGE, strict=True))
    return _LEFT + x * _SCALE, _TOP + (_RANGE[1] - y) * _SCALE


def _diagram(colours: Sequence[_Colour]) -> Markup:
    width, height = (end * _SCALE for end in _RANGE)
    canvas = Canvas(_LEFT + width + 6, _TOP + height + 20, "CIE 1931 chromaticity diagram")
    canvas.path(
        map(_on_diagram, _LOCUS.values()), closed=True, fill=PAPER, stroke=MUTED, stroke_linejoin="round"
    )
    grid = [[_on_diagram((n / 10, 0)), _on_diagram((n / 10, 1))] for n in range(9)]
    grid += [[_on_diagram((0, n / 10)), _on_diagram((1, n / 10))] for n in range(10)]
    canvas.path(*grid, stroke="#dde2e9", stroke_width=0.3)
    for tenth in range(0, 9, 2):
        x, y = _on_diagram((tenth / 10, tenth / 10))
        canvas.text(x, _TOP + height + 9, f"{tenth / 10:g}", fill=MUTED)
        canvas.text(_LEFT - 3, y + 2.4, f"{tenth / 10:g}", "end", fill=MUTED)
    canvas.text(_LEFT + width / 2, canvas.height - 2, "x")
    canvas.text(3, _TOP + height / 2 + 2, "y")
    for wavelength, (right, down) in _WAVELENGTH_LABELS.items():
        x, y = _on_diagram(_LOCUS[wavelength])
        canvas.add("circle", cx=x, cy=y, r=0.9, fill=MUTED)
        canvas.text(x + right, y + down, str(wavelength), font_size=5.5, fill=MUTED)
    for each in colours:
        if each.limits:
            (left, bottom), (right_edge, top) = map(_on_diagram, each.limits)
            corners = [(left, top), (right_edge, top), (right_edge, bottom), (left, bottom)]
            canvas.path(corners, closed=True, fill=_TINTS[each.name], stroke=INK)
    for points, style in (
        ([each.typical for each in colours[:3]], {"stroke": NAVY}),
        ([each.edid for each in colours[:3]], {"stroke": _EDID, "stroke_dasharray": "2 1.5"}),
    ):
        if None not in points:
            canvas.path([_on_diagram(point) for point in points if point], closed=True, fill="none", **style)
    for each in colours:
        _points(canvas, each, _on_diagram, 0.5)
        if (
            at := each.typical
            or (each.limits and each.limits[0])
            or each.edid
            or next(iter(each.units), None)
        ):
            x, y = _on_diagram(at)
            right, down = {"red": (1, 17), "green": (-13, -6), "blue": (15, 9), "white": (14, 3)}[each.name]
            canvas.text(x + right, y + down, each.name[0].upper(), font_weight="bold")
    return canvas.markup()


def _details(colours: Sequence[_Colour]) -> Markup | None:
    if not colours:
        return None
    canvas = Canvas(_DETAIL_STEP * len(colours) - 12, _DETAIL + 12, "Each colour's tolerance box, enlarged")
    for index, each in enumerate(colours):
        assert each.limits
        left = 1 + index * _DETAIL_STEP
        place = _enlarger(each, left)
        canvas.rect(left, 1, _DETAIL, _DETAIL, PAPER, stroke=RULE)
        (x0, y0), (x1, y1) = map(place, each.limits)
        canvas.path([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], closed=True, fill=_TINTS[each.name], stroke=INK)
        _points(canvas, each, place, 0.7)
        canvas.text(left + _DETAIL / 2, _DETAIL + 10, each.name.capitalize())
    return canvas.markup()


def _enlarger(colour: _Colour, left: float) -> Callable[[XY], XY]:
    """Centred on the box, and wide enough for every point."""
    assert colour.limits
    (x0, y0), (x1, y1) = colour.limits
    middle = (x0 + x1) / 2, (y0 + y1) / 2
    points = [*colour.limits, *colour.units, *filter(None, (colour.typical, colour.edid))]
    reach = max(abs(point[axis] - middle[axis]) for point in points for axis in (0, 1))
    scale = _DETAIL / 2 / max(1.2 * reach, 0.75 * max(x1 - x0, y1 - y0), 1e-4)
    return lambda at: (
        left + _DETAIL / 2 + (at[0] - middle[0]) * scale,
        1 + _DETAIL / 2 - (at[1] - middle[1]) * scale,
    )


def _points(canvas: Canvas, colour: _Colour, place: Callable[[XY], XY], radius: float) -> None:
    inside: list[XY] = []
    outside: list[XY] = []
    for point in colour.units:
        low, high = colour.limits or (point, point)
        within = all(low[axis] - 1e-9 <= point[axis] <= high[axis] + 1e-9 for axis in (0, 1))
        (inside if within else outside).append(place(point))
    _dots(canvas, inside, radius)
    _dots(canvas, outside, 1.3 * radius, RED)
    if colour.typical:
        _cross(canvas, place(colour.typical))
    if colour.edid:
        _diamond(canvas, place(colour.edid))


def _dots(canvas: Canvas, points: Sequence[XY], radius: float, fill: str = _MEASURED) -> None:
    distinct = dict.fromkeys((round(x / radius) * radius, round(y / radius) * radius) for x, y in points)
    canvas.path(
        *(box(x - radius, y - radius, 2 * radius, 2 * radius) for x, y in distinct), closed=True, fill=fill
    )


def _cross(canvas: Canvas, at: XY) -> None:
    x, y = at
    canvas.path([(x - 3.2, y), (x + 3.2, y)], [(x, y - 3.2), (x, y + 3.2)], stroke=INK, stroke_width=0.8)


def _diamond(canvas: Canvas, at: XY) -> None:
    x, y = at
    canvas.path([(x - 3, y), (x, y - 3), (x + 3, y), (x, y + 3)], closed=True, stroke=_EDID, stroke_width=0.9)


def _limits_sample(canvas: Canvas, at: XY) -> None:
    canvas.rect(at[0] - 3.5, at[1] - 3.5, 7, 7, "#ffffff", stroke=INK)


def _sample(draw: Callable[[Canvas, XY], None]) -> Markup:
    canvas = Canvas(8, 8, "symbol")
    draw(canvas, (4, 4))
    return canvas.markup()
