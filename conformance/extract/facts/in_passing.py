"""Figures and names that a sheet gives again in passing: in a heading, a sentence or its packing list."""

import re
from collections.abc import Iterator

from conformance.extract.facts import interface, sizes
from conformance.extract.facts.statements import Rank, Stated, Statements
from conformance.extract.tables.cell_values import is_pair, number
from conformance.extract.tables.passages import Passage
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.fact import Quantity
from conformance.model.statement import Statement
from conformance.read.document import distinct

_COUNT = r"(?<![\d.,])(\d{1,4}(?:[.,]\d{1,3}){0,3}|\d{5,10}) ?(K|M|B|G|million|billion)?"
_COLOURS = re.compile(rf"(?i){_COUNT}(?:[ -]?colou?rs?\b|(?= ?\(\d{{1,2}}[ -]?bits?\)))")
_BARE_COLOURS = re.compile(rf"(?i){_COUNT}(?![\w.,]| ?-?bit| ?/)")
_SCALES = {"k": 1e3, "m": 1e6, "b": 1e9, "g": 1e9}
_OF_THE_INTERFACE = ("in_pins", "in_timing", "in_electrical")
_FEWEST_COLOURS = 60_000


def state_in_passing(lines: list[Passage], vocabulary: Vocabulary, statements: Statements) -> None:
    for line in (line for line in lines if not line.place.is_running):
        place = line.place
        is_group = len(line.row) > 2 and line.row[0].text.lower().endswith("interface")
        if (place.is_heading or is_group) and not place.is_decoy and place.under(*_OF_THE_INTERFACE):
            named = interface.types_named(line.row[0].text if is_group else line.text, vocabulary)
            if len(named) == 1 and named != ["RGB"]:
                statements.add_text("interface.type", named[0], line.source, Rank.PASSING)
        elif place.under("in_packing") and not line.is_prose:
            for stated in _packed_size(line, vocabulary):
                statements.add(stated, line.source, Rank.PASSING)
        elif not place.is_decoy and place.under("in_general"):
            _state_colours(line, vocabulary, statements)


def _packed_size(line: Passage, vocabulary: Vocabulary) -> Iterator[Stated]:
    """A packing list gives the size of each of its parts, and one of them is the panel."""
    cells = [cell.text for cell in distinct(line.row) if not cell.text.isdigit()]
    if cells and vocabulary.is_all("packed_panel", cells[0].lower()):
        for text in [text for text in cells[1:] if is_pair(text) and text[0].isdigit()][:1]:
            yield from (each for each in sizes.pair("outline.width", "", text, "mm") if each.figures)
            yield from sizes.thickness(text, "mm", None)


def _state_colours(line: Passage, vocabulary: Vocabulary, statements: Statements) -> None:
    is_row = vocabulary.has("colour_count", line.text)
    found = [*(_BARE_COLOURS if is_row else _COLOURS).finditer(line.text)]
    # Of "65K/262K/16.7M", the last is what the panel can show.
    counts = [(count, match[0]) for match in found if (count := _colour_count(match))]
    if counts:
        count, printed = counts[-1]
        label = re.sub(r"(?i)[ -]?colou?rs?$", "", printed).strip()
        rank = Rank.SUMMARY if is_row and not line.is_prose else Rank.PROSE
        statements.add(Stated("display.colours", {"typ": count}), Statement(line.source, label=label), rank)


def _colour_count(match: re.Match[str]) -> Quantity | None:
    if match[2]:
        count = (
            number(match[1].replace(",", "."), scale=_SCALES[match[2][0].lower()])
            if match[1].count(".") + match[1].count(",") < 2
            else None
        )
    else:
        digits = re.sub("[.,]", "", match[1])
        count = Quantity(int(digits), "", 500 if digits.endswith("000") else 0)
    return count if count and count.value >= _FEWEST_COLOURS else None
