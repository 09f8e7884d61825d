"""Sizes printed as "344.16 (H) × 193.59 (V)", "1280 × 3 (RGB) × 800" or "15.6 inch"."""

import re
from collections.abc import Sequence

from conformance.extract.statements import Rank, Statements
from conformance.extract.units import converted, kind_of, scaled, unit_named
from conformance.extract.values import NUMBER, number, parse_value, without_notes
from conformance.extract.wording import Vocabulary
from conformance.model.fact import COLUMNS, Quantity
from conformance.model.source import Source
from conformance.read.document import Row, distinct, source_of

_KEYS = {
    "active_area": ("active_area.width", "active_area.height"),
    "outline": ("outline.width", "outline.height"),
    "pitch": ("pitch.h", "pitch.v"),
    "resolution": ("resolution.h", "resolution.v"),
}
_BOUNDS = {"active_area": (5, 3000), "outline": (5, 3000), "pitch": (0.005, 3), "resolution": (16, 16384)}

# A text layer may render ± as any letter; between two decimals with no space it can be nothing else.
_TOLERANCE = re.compile(rf" ?\(?(?:±|\+/-) ?{NUMBER}\)?|(?<=\d)[^\d\s.,xX×*()\[\]/~:-]0\.\d{{1,2}}(?= ?\()")
_SUB_PIXELS = re.compile(
    r"(?i)[x×*] ?[34] ?(?=\(? ?R\.?G\.?B|[x×*)])|\(3\)|(?<![\d.])3 ?\(?RGB\)?"
    r"|[x×*]? ?\(?R[.,]? ?G[.,]? ?B\.?W?\)?"
)
_DIAGONAL_REMARK = re.compile(rf"\(?({NUMBER}) ?W? ?(\"|''|-? ?inch(?:es)?|英寸|寸|吋|型)", re.I)
_ASPECT = re.compile(r"\(?\b\d{1,2} ?: ?\d{1,2}\b\)?")
_FIGURE = re.compile(
    rf"(?<![\d.])({NUMBER}) ?(?:\(?([mµuc]m)(?![a-wyz])\)?)? ?(?:[(\[]? ?([HVWL])(?:[)\]]|ori|ert))?", re.I
)
_TIMES = re.compile(r"[x×*X] ?\d|by")
_ONE_SIDE = re.compile(r"(?i) (?:horizontal|vertical|thickness|depth)(?: ?\(\w\))?$")
_SQUARE = re.compile(r"(?i)(?<=mm)[23²³]")


def state(
    topic: str, label: str, text: str, unit: str | None, source: Source, rank: Rank, into: Statements
) -> None:
    text = without_notes(text)
    if topic == "diagonal" or (topic == "active_area" and _DIAGONAL_REMARK.search(text)):
        _state_diagonal(text, unit if topic == "diagonal" else None, source, rank, into)
    if topic == "diagonal":
        if not re.search(r"(?i)display|screen", label) or _DIAGONAL_REMARK.search(text) or unit == "inch":
            return
        topic = "active_area"  # "Display size 154.08 × 85.92 mm"
    figures = _figures(topic, text, unit)
    if topic == "pitch" and len(figures) == 1:
        figures *= 2 if not re.search(r"(?i)horiz|vert|\([HV]\)", f"{label} {text}") else 0
    if len(figures) >= 2 and not _ONE_SIDE.search(label):
        _state_pair(topic, figures[0], figures[1], (source, source), rank, into)


def state_split(
    items: list[tuple[str, str, str, str | None, Source]],
    rank: Rank,
    vocabulary: Vocabulary,
    into: Statements,
) -> None:
    """Sizes whose horizontal and vertical figures have a row each."""
    for topic in _KEYS:
        sides: dict[str, tuple[Quantity, Source]] = {}
        for own_topic, label, text, unit, source in items:
            figures = _figures(topic, without_notes(text), unit) if own_topic == topic else []
            named = [side for side in ("width", "height", "thickness") if vocabulary.has(side, label)]
            if (
                figures
                and len(named) == 1
                and not _TIMES.search(text)
                and not vocabulary.has("not_active_area", label)
            ):
                sides.setdefault(named[0], (figures[0], source))
        if "width" in sides and "height" in sides:
            (width, width_source), (height, height_source) = sides["width"], sides["height"]
            _state_pair(topic, width, height, (width_source, height_source), rank, into)


def state_outline_columns(rows: Sequence[Row], rank: Rank, vocabulary: Vocabulary, into: Statements) -> None:
    """An outline with a column for each side, and a row each for min, typ and max."""
    for at, row in enumerate(rows):
        heads = distinct(row)
        if (
            len(heads) < 4
            or not vocabulary.has("outline", heads[0].text)
            or not vocabulary.has("thickness", heads[-1].text)
        ):
            continue
        for key, head in zip(_KEYS["outline"], heads[-3:-1], strict=True):
            cells = {
                column: below[row.index(head)]
                for below in rows[at + 1 : at + 4]
                for column in COLUMNS
                if any(vocabulary.starts(f"column_{column}", cell.text) for cell in below)
            }
            figures = {
                c: q
                for c, cell in cells.items()
                if not cell.doubtful and (q := parse_value(cell.text).figure)
            }
            into.add(
                key, figures, source_of([heads[0], head, *cells.values()]), rank, within=_BOUNDS["outline"]
            )


def _figures(topic: str, text: str, unit: str | None) -> list[Quantity]:
    text = _SQUARE.sub("", _ASPECT.sub(" ", _DIAGONAL_REMARK.sub(" ", _TOLERANCE.sub("", text))))
    matches = list(_FIGURE.finditer(_SUB_PIXELS.sub(" ", text)))
    if topic == "resolution":
        matches = [match for match in matches if number(match[1]).value >= 16]
    elif topic != "pitch":  # a tolerance whose ± the text layer has lost
        matches = matches[:1] + [match for match in matches[1:] if number(match[1]).value > 1]
    matches = matches[:3]
    marks = "".join((match[3] or "?").upper() for match in matches[:2])
    # H is "horizontal" beside V, but beside W it is "height" only if it is the shorter side.
    if marks == "VH" or (marks == "HW" and number(matches[0][1]).value < number(matches[1][1]).value):
        matches[:2] = matches[1], matches[0]
    # A third figure shares its unit only as a third side: in a remark it may be the diagonal in cm.
    if len(matches) == 3 and not re.search(r"[x×*X] ?\(?$", matches[2].string[: matches[2].start()]):
        del matches[2]
    printed = next((unit_named(match[2]) for match in matches if match[2]), None)
    unit = printed or (unit if kind_of(unit) == "length" else "")
    return [number(match[1], "" if topic == "resolution" else unit or "") for match in matches]


def _state_pair(
    topic: str,
    first: Quantity,
    second: Quantity,
    sources: tuple[Source, Source],
    rank: Rank,
    into: Statements,
) -> None:
    if topic == "pitch":
        if not first.unit and min(first.value, second.value) > 10:
            first, second = scaled(first, 1, "µm"), scaled(second, 1, "µm")
        first, second = converted(first, "mm"), converted(second, "mm")
        # Pixels are nearly square, so a pitch a third of the other is a sub-pixel's.
        if 2.4 * first.value < second.value < 3.6 * first.value:
            first = scaled(first, 3, "mm")
        elif 2.4 * second.value < first.value < 3.6 * second.value:
            second = scaled(second, 3, "mm")
    elif topic == "resolution" and (first.value % 1 or second.value % 1):
        return
    for key, figure, source in zip(_KEYS[topic], (first, second), sources, strict=True):
        into.add(key, {"typ": figure}, source, rank, within=_BOUNDS[topic])


def _state_diagonal(text: str, unit: str | None, source: Source, rank: Rank, into: Statements) -> None:
    text = _ASPECT.sub(" ", text)
    inches = _DIAGONAL_REMARK.search(text)
    rest = list(_FIGURE.finditer(_DIAGONAL_REMARK.sub(" ", text)))
    if inches:
        into.add("diagonal.inch", {"typ": number(inches[1])}, source, rank, within=(0.5, 150))
    if len(rest) != 1:
        return
    figure = number(rest[0][1], unit_named(rest[0][2] or "") or unit or "")
    if (
        kind_of(figure.unit) == "length"
        and converted(figure, "mm").value >= 25
        and (rest[0][2] or not inches or figure.value > 60)
    ):
        into.add("diagonal.mm", {"typ": figure}, source, rank, within=(25, 4000))
    elif not inches and figure.value < 120:
        into.add("diagonal.inch", {"typ": scaled(figure, 1, "inch")}, source, rank, within=(0.5, 150))
