"""The sheet as lines of text."""

from dataclasses import dataclass

from conformance.extract.tables.sections import BlockInSection
from conformance.model.source import Source
from conformance.read.document import Cell, Row, joined, rows_of, source_of

_MAX_LINE = 1000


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
