"""The figures that a claimed row gives for its facts, in the form that the row prints them."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator
from dataclasses import replace

from conformance.extract.facts import interface, sizes
from conformance.extract.facts.classifier import Claim, is_usual
from conformance.extract.facts.statements import Stated
from conformance.extract.tables.cell_values import (
    NUMBER,
    TBD,
    column_in,
    number,
    parse_value,
    point_counts,
    qualified_figures,
)
from conformance.extract.tables.labelled_row import LabelledRow
from conformance.extract.vocabulary.wording import Vocabulary, normal
from conformance.model.catalogue import FACTS, POINT_COUNTS, TEXT
from conformance.model.fact import IS_TBD, Column, Quantity
from conformance.model.uniformity import LARGEST_RATIO
from conformance.model.units import ABSENT, UNKNOWN, kind_of, tidy

_RANGE = re.compile(rf"([-+]? ?{NUMBER}) ?(?:°? ?[CF])? ?(?:~|to|-(?= ?\+)|\.\.\.?) ?([-+]? ?{NUMBER})")
_RISE_AND_FALL = re.compile(rf"({NUMBER}) ?/ ?({NUMBER})")
_COUNT_IN_SYMBOL = re.compile(r"(?:δ|\b[dul]|uni) ?[wyl]? ?(5|9|13|17)p?\b")


def stated_by(claim: Claim, habitual: Container[str], vocabulary: Vocabulary) -> list[Stated]:
    """`habitual` are the units that the sheet uses for all else of their kind."""
    found = [_with_unit(stated, claim, habitual) for stated in _read(claim, vocabulary)]
    if (
        claim.keys[0].startswith("absolute.") and len(claim.entry.value_cells) == 1
    ):  # a lone rating is a maximum
        return [
            replace(s, figures={"max": s.figures["typ"]}) if list(s.figures) == ["typ"] else s for s in found
        ]
    return found


def uniformity_key(count: int | None) -> str:
    return f"optical.uniformity_{count}" if count in POINT_COUNTS else "optical.uniformity"


def _read(claim: Claim, vocabulary: Vocabulary) -> Iterator[Stated]:
    entry, key = claim.entry, claim.keys[0]
    if claim.read and not (entry.value and entry.value.doubtful):
        yield from claim.read
    elif entry.value and entry.value.doubtful:
        why = f"was not read with confidence by OCR ({entry.text[:40]!r})"
        yield from (
            Stated(each, gaps={"typ": why})
            for each in claim.keys
            if FACTS[each].part != "general" or entry.numbers
        )
    elif key == "interface.type" and claim.signature:
        yield from interface.in_row(f"{entry.label} {entry.text} {entry.remark}", vocabulary)
    elif key == "interface.bit_depth" and claim.signature:
        yield from interface.colour_depth(entry.text)
    elif FACTS[key].unit == TEXT:
        yield Stated(key, text=entry.text or entry.value_cells[0].text)
    elif key == "diagonal.inch" and claim.signature and entry.value_cells:
        yield from sizes.diagonal(entry.text or entry.cells.get("typ", entry.value_cells[0]).text, claim.unit)
    elif entry.value is None:
        yield from (each for key in claim.keys for each in _in_columns(key, entry))
    elif key in sizes.PAIRS and (len(claim.keys) > 1 or entry.is_pair):
        yield from sizes.pair(key, entry.label, entry.text, claim.unit)
        if key == "outline.width":
            yield from sizes.thickness(entry.text, claim.unit, column_in(entry.label))
    elif FACTS[key].unit == "°C":
        yield from _temperatures(claim)
    elif {"rise", "fall"} <= claim.label.tags and (times := _RISE_AND_FALL.match(entry.text)):
        yield Stated("optical.rise", {"typ": number(times[1])})
        yield Stated("optical.fall", {"typ": number(times[2])})
    else:
        yield from _in_text(key, entry)


def _with_unit(stated: Stated, claim: Claim, habitual: Container[str]) -> Stated:
    """A unit is known, absent, or printed and unknown. The last is never taken for the usual one."""
    wanted = kind_of(FACTS[stated.key].unit)
    figures = {column: replace(q, unit=q.unit or claim.unit or "") for column, q in stated.figures.items()}
    stated = replace(stated, figures=figures)
    if wanted in (ABSENT, UNKNOWN) or not figures:  # a ratio, or a count of pixels
        return stated
    if unknown := next((q.unit for q in figures.values() if kind_of(q.unit) == UNKNOWN), None):
        if wanted in ("clocks", "lines"):  # every maker has its own name for a clock
            return replace(stated, doubt=stated.doubt or f"its unit “{unknown}” is not known")
        why = f"is in a unit that is not known (“{unknown}”)"
        return replace(stated, unusable=why)
    is_plain = FACTS[stated.key].unit in habitual and is_usual(claim.entry, None, stated.key)
    if (
        wanted not in ("clocks", "lines", "percent", "angle")
        and not is_plain
        and not all(q.unit for q in figures.values())
    ):
        return replace(stated, unsure=stated.unsure or "no unit is printed with it")
    return stated


def _in_columns(key: str, entry: LabelledRow) -> Iterator[Stated]:
    if key == "optical.uniformity":
        yield from _uniformities(entry)
    elif (
        key.endswith("_active") and len(entry.figures) == 1 and not entry.gaps and "typ" not in entry.figures
    ):
        (column,) = entry.figures
        doubt = f"only its {column} is printed, which may be the driver's limit"
        if entry.kind == "ruled":
            yield Stated(key, entry.figures, doubt=doubt)
        else:  # a merged cell, which a converter puts first or in the middle
            yield Stated(key, {"typ": entry.figures[column]}, doubt=doubt * (column == "max"))
    else:
        yield Stated(key, entry.figures, entry.gaps)


def plain_value(entry: LabelledRow) -> tuple[dict[Column, Quantity], Quantity | None]:
    """The columns and the tolerance of a free text. One with a pair of figures, or with words, has none."""
    value = parse_value(entry.text)
    if value.figure and (second := value.second):
        if value.kind == "range":
            return {"min": value.figure, "max": second}, None
        ends = [replace(value.figure, value=tidy(value.figure.value + s * second.value)) for s in (-1, 1)]
        return {"min": ends[0], "typ": value.figure, "max": ends[1]}, second
    found = [] if entry.is_pair or not entry.is_plain_row else qualified_figures(entry.text)
    figures = {each.column or column_in(entry.label) or "typ": each.figure for each in found}
    return figures if len(figures) == len(found) else {}, None


def _in_text(key: str, entry: LabelledRow) -> Iterator[Stated]:
    if parse_value(entry.text).second:
        figures, tolerance = plain_value(entry)
        yield Stated(key, figures, tolerance=tolerance)
        return
    # "300 | Typ." and "Luminance (min.)" say it beside the value.
    default = column_in(f"{entry.label} {entry.remark[:8]}") or "typ"
    is_uniformity, wanted = key == "optical.uniformity", kind_of(entry.unit)
    keyed: dict[str, dict[Column, Quantity]] = defaultdict(dict)
    for each in qualified_figures(entry.text):
        if (each.bracketed and not each.column) or (
            kind_of(each.figure.unit) not in (wanted, ABSENT) and not is_uniformity
        ):
            continue
        counts = [each.points] if each.points else point_counts(f"{entry.label} {entry.remark}")
        columns = keyed[uniformity_key(counts[0] if len(counts) == 1 else None) if is_uniformity else key]
        if each.bracketed and (each.column in columns or each.figure.unit):
            continue  # a share of the figure before it
        if (each.column or default) in columns:
            yield Stated(key, gaps={"typ": f"is not a plain figure ({entry.text[:40]!r})"})
            return
        columns[each.column or default] = each.figure
    yield from (Stated(own, columns) for own, columns in keyed.items())
    if not keyed and TBD.search(entry.text):
        yield Stated(key, gaps={"typ": IS_TBD})


def _temperatures(claim: Claim) -> Iterator[Stated]:
    ranges = _RANGE.findall(claim.entry.text)
    if len(ranges) == len(claim.keys):
        for key, (low, high) in zip(claim.keys, ranges, strict=True):
            yield Stated(key, {"min": number(low), "max": number(high)})
    elif len(claim.keys) == 1 and column_in(f"{claim.entry.label} {claim.entry.text}"):
        yield from _in_text(claim.keys[0], claim.entry)
    else:
        yield from (
            Stated(key, gaps={"typ": f"is no range ({claim.entry.text[:40]!r})"}) for key in claim.keys
        )


def _uniformities(entry: LabelledRow) -> Iterator[Stated]:
    figures, gaps = dict(entry.figures), dict(entry.gaps)
    by_count: dict[int | None, dict[Column, Quantity]] = defaultdict(dict)
    for column, cell in entry.cells.items():  # "1.25 (5 pts) 1.65 (13 pts)" in one cell
        found = [] if cell.doubtful else qualified_figures(cell.text)
        if found and all(item.points for item in found):
            figures.pop(column, None)
            gaps.pop(column, None)
            for item in found:
                by_count[item.points][column] = item.figure
    if figures or gaps:
        by_count[_point_count(entry)] |= figures
    for count, stated in by_count.items():
        is_ratio = not entry.unit and any(figure.value <= LARGEST_RATIO for figure in stated.values())
        debris = {column: q for column, q in stated.items() if is_ratio and q.value > LARGEST_RATIO}
        yield Stated(
            uniformity_key(count), {c: q for c, q in stated.items() if c not in debris}, gaps, debris=debris
        )


def _point_count(entry: LabelledRow) -> int | None:
    for cell in reversed([cell for cell in entry.row if cell not in entry.cells.values()]):
        counts = [n for n in point_counts(cell.text) if n > 1] or list(
            map(int, _COUNT_IN_SYMBOL.findall(normal(cell.text)))
        )
        position, rows = entry.merged.get(cell, (0, 1))
        if len(set(counts)) == 1 and (rows == 1 or cell in entry.label_cells):
            return counts[0]
        if len(counts) == rows > 1:  # a merged cell with a line for each row
            return counts[position]
    return None
