"""A colour's two coordinates in one cell: "(0.313 ± 0.03, 0.329 ± 0.03)"."""

import re
from dataclasses import replace

from conformance.extract.tables.cell_values import parse_value
from conformance.extract.tables.labelled_row import LabelledRow, read_text, read_values
from conformance.read.document import Cell

_COORDINATE = r"(?:[xyXY] ?[=:] ?)?(0\.\d{2,4}(?: ?(?:±|\+/-) ?0\.\d{1,4})?)"
_PAIR = re.compile(rf"\(? ?{_COORDINATE} ?[,;/] ?{_COORDINATE} ?\)?(?: ?(± ?0\.\d{{1,4}}))?")
_BOTH_NAMES = re.compile(r"\(?\b[A-Z]?[xX] ?[,/] ?[A-Z]?[yY]\b\)?")


def split_coordinates(entry: LabelledRow) -> list[LabelledRow]:
    """A row for x and one for y; or else the row itself."""
    cells = [cell for cell in entry.value_cells if parse_value(cell.text).kind != "blank"]
    if not cells or not all(_PAIR.fullmatch(cell.text) for cell in cells):
        return [entry]
    labels = [replace(cell, text=_BOTH_NAMES.sub("", cell.text)) for cell in entry.label_cells]
    rows = []
    for at, axis in enumerate("xy", 1):
        row = replace(entry, label_cells=[*labels, replace(cells[0], text=axis)], figures={}, gaps={})
        if entry.value:
            row.value = _half(entry.value, at)
            read_text(row)
        else:
            row.cells = {column: _half(cell, at) for column, cell in entry.cells.items()}
            read_values(row, aligned=True)
        rows.append(row)
    return rows


def _half(cell: Cell, at: int) -> Cell:
    pair = _PAIR.fullmatch(cell.text)
    return replace(cell, text=pair[at] + (pair[3] or "")) if pair else cell
