"""A `Document` as plain data, in which a merged cell is still one cell."""

from dataclasses import dataclass, replace
from typing import Self

from conformance.read.document import Cell, Document, Picture, Table, TableKind, rows_of


@dataclass(frozen=True)
class StoredDocument:
    cells: list[Cell]
    blocks: list[tuple[TableKind | None, list[list[int]]]]
    """Rows of places in `cells`. A line of prose has no kind."""
    page_count: int | None
    pictures: list[Picture]

    @classmethod
    def of(cls, document: Document) -> Self:
        places: dict[Cell, int] = {}
        blocks = [
            (
                block.kind if isinstance(block, Table) else None,
                [[places.setdefault(cell, len(places)) for cell in row] for row in rows_of(block)],
            )
            for block in document.blocks
        ]
        pictures = [
            replace(each, box=(float(left), float(top), float(right), float(bottom)))
            for each in document.pictures
            for left, top, right, bottom in [each.box]
        ]
        return cls(list(places), blocks, document.page_count, pictures)

    @property
    def document(self) -> Document:
        cell_at = self.cells.__getitem__
        blocks = (
            Table(tuple(tuple(map(cell_at, row)) for row in rows), kind) if kind else cell_at(rows[0][0])
            for kind, rows in self.blocks
        )
        return Document(tuple(blocks), self.page_count, tuple(self.pictures))
