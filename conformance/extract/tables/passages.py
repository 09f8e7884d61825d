"""The sheet as lines of text, and the labelled figures that stand in them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from conformance.extract.tables.cell_values import NUMBER, number
from conformance.extract.tables.labelled_row import LabelledRow
from conformance.extract.tables.sections import BlockInSection
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.source import Source
from conformance.model.units import unit_named
from conformance.read.document import Cell, Row, distinct, joined, rows_of, source_of

_MAX_LINE = 1000
_FIGURE = re.compile(rf"(?<![\d.])({NUMBER}) ?((?i:m?hz)|mA)(?![A-Za-z])( [A-Za-z]{{4,8}})?")
_LABEL = re.compile(r"(?:\d{3,4} ?[x×*] ?\d{3,4} ?[/@] ?|(?:[^\W\d]+[ _/()-]{0,2}){1,5}[ =:@(]{0,4})$")
_UNIT = re.compile("H[zZ]|hz|mA")
_LONGEST_CAPTION = 60


@dataclass(frozen=True, slots=True)
class Passage:
    """A line of prose, or a table row read as one."""

    place: BlockInSection
    row: Row
    text: str

    @property
    def source(self) -> Source:
        return source_of(self.row)

    @property
    def is_prose(self) -> bool:
        return isinstance(self.place.block, Cell) or self.place.block.kind == "aligned"


def passages(placed: list[BlockInSection]) -> list[Passage]:
    return [
        Passage(place, row, joined(row)[:_MAX_LINE])
        for place in placed
        for row in rows_of(place.block)
        if not any(cell.doubtful for cell in row)
    ]


def sentence_entries(lines: list[Passage], vocabulary: Vocabulary) -> Iterator[LabelledRow]:
    """Each rate or current in running text, with the words before it for a label."""
    for serial, line in enumerate(lines):
        if not _UNIT.search(line.text) or line.place.is_decoy or line.place.under("in_edid"):
            continue
        cell = distinct(line.row)[0]
        for match in _FIGURE.finditer(line.text):
            before = _LABEL.search(line.text[max(match.start() - 50, 0) : match.start()])
            words = re.sub(r".*\((?=\w\w[^()]*$)", "", before[0]) if before else ""
            is_short = len(line.text) < _LONGEST_CAPTION or words[:1].isdigit()
            states = line.is_prose and line.place.under("in_timing") and "=" not in words and is_short
            lit = line.place.under("in_optical") or (
                line.place.under("in_general") and vocabulary.has("luminance", line.text)
            )
            if lit if match[2] == "mA" else line.is_prose or "=" in words:
                yield LabelledRow(
                    line.place,
                    -_MAX_LINE * len(lines) - serial,
                    line.row,
                    [replace(cell, text=f"{words.replace('=', ' ')} {match[3] or ''}".strip())],
                    {},
                    "sentence" if states else "condition",
                    unit=unit_named(match[2]),
                    figures={"typ": number(match[1])},
                )
