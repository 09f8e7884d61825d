"""What a file holds, before anything is known of panels."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import TYPE_CHECKING, Literal

from conformance.model.source import Box, Source

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, slots=True, eq=False)
class Cell:
    """A table cell or a line of prose. A merged cell is one object, standing in each of its positions."""

    text: str
    page: int | None = None
    line: int | None = None
    box: Box | None = None
    ocr: bool = False
    doubtful: bool = False
    """OCR was not sure of it."""
    flaw: str = ""
    """Why the text may not be what a reader sees, such as "glyphs overlap in it"."""

    def __str__(self) -> str:
        return self.text


Row = tuple[Cell, ...]
TableKind = Literal["ruled", "aligned", "delimited"]


@dataclass(frozen=True, slots=True, eq=False)
class Table:
    rows: tuple[Row, ...]
    """All of one length."""
    kind: TableKind
    """What marked the columns. In delimited text, merged cells may have shifted a row sideways."""

    @property
    def width(self) -> int:
        return len(self.rows[0])

    @property
    def source(self) -> Source:
        return source_of(self.rows[0])

    @property
    def frame(self) -> pd.DataFrame:
        """The `Cell` objects; `frame.map(str)` gives their text."""
        import pandas as pd

        return pd.DataFrame(list(self.rows), dtype=object)


Block = Cell | Table
_TEXT = attrgetter("text")


@dataclass(frozen=True, slots=True)
class Picture:
    """A part of a page that only OCR can read."""

    page: int
    box: Box
    cause: Literal["picture", "lettering", "garbage", "empty"]
    """Lettering is a table, some of whose cells are drawn and not set in type. The last two cover a page
    whose text layer decodes to nonsense, or is missing."""


@dataclass(frozen=True, slots=True)
class Document:
    blocks: tuple[Block, ...]
    """In reading order."""
    page_count: int | None = None
    pictures: tuple[Picture, ...] = ()

    @property
    def tables(self) -> list[Table]:
        return [block for block in self.blocks if isinstance(block, Table)]


def distinct(cells: Iterable[Cell]) -> list[Cell]:
    """The cells that hold text, a merged one once."""
    return [*dict.fromkeys(filter(_TEXT, cells))]


def joined(cells: Iterable[Cell]) -> str:
    return " ".join(map(_TEXT, distinct(cells)))


def first_cell(block: Block) -> Cell:
    return block if isinstance(block, Cell) else next(iter(distinct(block.rows[0])), block.rows[0][0])


def rows_of(block: Block) -> Iterator[Row]:
    if isinstance(block, Cell):
        yield (block,)
    else:
        yield from block.rows


def source_of(row: Sequence[Cell], marked: Iterable[Cell] | None = None) -> Source:
    """The row as printed, with the boxes of the cells that matter (by default, all)."""
    printed = distinct(row)
    chosen = printed if marked is None else distinct(marked)
    anchor = (chosen or printed or row)[-1]
    return Source(
        " | ".join(cell.text for cell in printed),
        anchor.page,
        anchor.line,
        tuple(cell.box for cell in chosen if cell.box and cell.page == anchor.page),
        any(cell.ocr for cell in chosen),
    )
