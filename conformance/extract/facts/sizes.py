"""Sizes printed as "344.16 (H) × 193.59 (V)", "1280 × 3 (RGB) × 800" or "15.6 inch"."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from conformance.extract.facts.statements import Stated
from conformance.extract.tables.cell_values import NUMBER, TBD, column_in, number, without_notes
from conformance.extract.tables.labelled_row import around
from conformance.model.fact import IS_TBD, Column, Quantity
from conformance.model.units import converted, kind_of, tidy, unit_named

PAIRS = {
    "active_area.width": "active_area.height",
    "outline.width": "outline.height",
    "pitch.h": "pitch.v",
    "resolution.h": "resolution.v",
}
_DOTS_IN_A_PIXEL = 3
_THINNEST = 0.55  # mm; a smaller figure is a tolerance that has lost its ±
_LONGEST_GAP = 16
_WIDEST = 4  # times its height; a wider resolution that divides by three may count sub-pixels

# A text layer may render ± as any letter; between two decimals with no space it can be nothing else.
_TOLERANCE = re.compile(rf" ?\(?(?:±|\+/-) ?{NUMBER}\)?|(?<=\d)[^\d\s.,xX×*()\[\]/~:-]0\.\d{{1,2}}(?= ?\()")
_SUB_PIXELS = re.compile(
    r"(?i)[x×*] ?[34] ?(?=\(? ?R\.?G\.?B|[x×*)])|\(3\)|(?<![\d.])3 ?\(?RGB\)?"
    r"|[x×*]? ?\(?R[.,]? ?G[.,]? ?B\.?W?\)?"
)
_DIAGONAL_REMARK = re.compile(rf"\(?({NUMBER}) ?W? ?(\"|''|-? ?inch(?:es)?|英寸|寸|吋|型)", re.I)
_DIAMETER = re.compile(r"(?i)[φøф⌀∅]|\bdia(?:meter)?\b|直径")
_ASPECT = re.compile(r"\(?\b\d{1,2} ?: ?\d{1,2}\b\)?")
_FIGURE = re.compile(
    rf"(?<![\d.])({NUMBER}) ?(?:\(?([mµuc]m)(?![a-wyz])\)?)? ?(?:[(\[]? ?([HVWL])(?:[)\]]|ori|ert))?", re.I
)
_PLUS_MINUS = r" ?(?:mm)? ?\(?(?:±|\+/-) ?|[^\d\s.,xX×*()\[\]/~:-](?=0\.\d{1,2}\D)"
_SIDE = re.compile(rf"(?<![\d.])(?P<size>{NUMBER})(?:(?:{_PLUS_MINUS})(?P<tolerance>{NUMBER}))?")
_SQUARE = re.compile(r"(?i)(?<=mm)[23²³]")
_REMARK = re.compile(r"\([^()]{0,60}[A-Za-z=][^()]{0,60}\)")
_PIXEL_IS_DOTS = re.compile(r"(?i)\(? ?1 ?pixel ?=.*")


def pair(key: str, label: str, text: str, unit: str | None) -> Iterator[Stated]:
    keys, text = (key, PAIRS[key]), _PIXEL_IS_DOTS.sub("", without_notes(text))
    if key == "active_area.width" and _DIAGONAL_REMARK.search(text) and len(_FIGURE.findall(text)) > 2:
        yield from (each for each in diagonal(text, None) if each.key == "diagonal.inch")
    figures, debris = _figures(key, text, unit)
    is_diameter = key != "resolution.h" and len(figures) == 1 and _DIAMETER.search(f"{label} {text}")
    if is_diameter and key == "active_area.width":
        yield Stated("active_area.shape", text="round")
    if is_diameter or (key == "pitch.h" and len(figures) == 1):
        figures *= 2
    if len(figures) < 2 or debris == "split" or (key == "resolution.h" and any(q.value % 1 for q in figures)):
        why = IS_TBD if TBD.search(text) else f"is no plain pair of figures ({text[:40]!r})"
        yield from (Stated(each, gaps={"typ": why}) for each in keys)
        return
    doubt = f"its cell has further figures ({text[:40]!r})" if debris else ""
    found = [Stated(each, {"typ": figure}, doubt=doubt) for each, figure in zip(keys, figures, strict=False)]
    first, second = figures[:2]
    if key == "pitch.h":
        yield from _whole_pixels(found)
    elif key == "resolution.h" and first.value >= _WIDEST * second.value and first.value % 3 == 0:
        counts_pixels = _SUB_PIXELS.search(text) or "pixel" in text.lower()
        yield replace(found[0], unsure="" if counts_pixels else "it may count sub-pixels")
        yield found[1]
    else:
        yield from found


def thickness(text: str, unit: str | None, of_label: Column | None) -> Iterator[Stated]:
    """The third figure of an outline."""
    text = without_notes(text)
    sides = [match for match in _SIDE.finditer(text) if number(match["size"]).value > _THINNEST][:3]
    if len(sides) < 3 or "=" in text or len(text[sides[1].end() : sides[2].start()]) > _LONGEST_GAP:
        return
    third = sides[2]
    figure = number(third["size"], unit if unit and kind_of(unit) == "length" else "")
    if 2 * figure.value > min(number(side["size"]).value for side in sides[:2]):
        return
    if third["tolerance"]:
        tolerance = number(third["tolerance"])
        yield Stated("outline.thickness", around(figure, tolerance), tolerance=tolerance)
        return
    after, before = re.split(r"\d", text[third.end() :])[0][:16], text[sides[1].end() : third.start()]
    column = column_in(after) or column_in(re.split(r"[×*]|(?<![Mm][Aa])[xX]", before)[-1]) or of_label
    yield Stated("outline.thickness", {column or "typ": figure})


def _figures(key: str, text: str, unit: str | None) -> tuple[list[Quantity], str]:
    """With "more" if others follow them, or "split" if those may be the rest of the last."""
    if len(_FIGURE.findall(text)) > 2 and not re.search(r"[x×*X] ?[\d.]+ ?(?:\(\w\) ?)?(?:in|\")", text):
        text = _DIAGONAL_REMARK.sub(" ", text)
    text = _SUB_PIXELS.sub(" ", _SQUARE.sub("", _ASPECT.sub(" ", _TOLERANCE.sub("", text))))
    matches = list(_FIGURE.finditer(text))
    if key == "resolution.h":
        matches = [match for match in matches if number(match[1]).value != _DOTS_IN_A_PIXEL]
    elif key != "pitch.h" and unit in (None, "mm"):  # a tolerance whose ± the text layer has lost
        matches = matches[:1] + [match for match in matches[1:] if number(match[1]).value > 1]
    if len(matches) % 2 == 0 and [match[1] for match in matches[2:]] == [match[1] for match in matches[:-2]]:
        matches = matches[:2]  # once for each colour
    debris = _debris(text, matches, 3 if key == "outline.width" else 2)
    matches = matches[:3]
    marks = "".join((match[3] or "?").upper() for match in matches[:2])
    # H is "horizontal" beside V, but beside W it is "height" only if it is the shorter side.
    if marks == "VH" or (marks == "HW" and number(matches[0][1]).value < number(matches[1][1]).value):
        matches[:2] = matches[1], matches[0]
    printed = next((unit_named(match[2]) for match in matches[:2] if match[2]), unit)
    return [number(match[1], "" if key == "resolution.h" else printed or "") for match in matches[:2]], debris


def _debris(text: str, matches: list[re.Match[str]], sides: int) -> str:
    remarks = [remark.span() for remark in _REMARK.finditer(text)]
    bare = [m for m in matches if not any(start < m.start() < end for start, end in remarks)]
    for before, after in pairwise(bare[: sides + 1]):
        if not text[before.end(1) : after.start(1)].strip():
            return "split"
    return "more" if len(bare) > sides and sides == 2 else ""


def _whole_pixels(found: list[Stated]) -> Iterator[Stated]:
    """Pixels are nearly square, so a pitch a third of the other is a sub-pixel's."""
    figures = [each.figures["typ"] for each in found]
    if not figures[0].unit and min(figure.value for figure in figures) > 10:
        figures = [replace(figure, unit="µm") for figure in figures]
        found = [replace(each, unsure="no unit is printed with it") for each in found]
    for stated, own, other in zip(found, figures, reversed(figures), strict=True):
        if 2.4 * own.value < other.value < 3.6 * own.value:
            whole = Quantity(
                tidy(_DOTS_IN_A_PIXEL * own.value), own.unit, tidy(_DOTS_IN_A_PIXEL * own.precision)
            )
            remark = f"three times the printed {f'{own.value:g} {own.unit}'.strip()}, which is a sub-pixel's"
            yield replace(stated, figures={"typ": whole}, remark=remark)
        else:
            yield replace(stated, figures={"typ": own})


def diagonal(text: str, unit: str | None) -> Iterator[Stated]:
    text = _ASPECT.sub(" ", without_notes(text))
    inches = _DIAGONAL_REMARK.search(text)
    rest = list(_FIGURE.finditer(_DIAGONAL_REMARK.sub(" ", text)))
    if inches:
        yield Stated("diagonal.inch", {"typ": number(inches[1], "inch")})
    if len(rest) != 1:
        return
    figure = number(rest[0][1], unit_named(rest[0][2] or "") or unit or "")
    is_metric = kind_of(figure.unit) == "length" and figure.unit != "inch"
    if is_metric and converted(figure, "mm").value >= 25 and (rest[0][2] or not inches or figure.value > 60):
        yield Stated("diagonal.mm", {"typ": figure})
    elif not inches and figure.value < 120:
        unsure = "its unit is not inches" if is_metric else ""
        yield Stated("diagonal.inch", {"typ": replace(figure, unit="inch")}, unsure=unsure)
