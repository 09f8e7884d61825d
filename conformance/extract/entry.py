"""One row of a min/typ/max table, and the figures that its value cells give."""

from dataclasses import dataclass, field
from itertools import pairwise

from conformance.extract.sections import Placed
from conformance.extract.units import tidy
from conformance.extract.values import Value, parse_value, qualified_figures
from conformance.model.fact import COLUMNS, Column, Quantity
from conformance.model.source import Source
from conformance.read.document import Cell, Row, Table, joined, source_of

_LARGEST_TOLERANCE = 0.1  # of a colour coordinate


@dataclass(eq=False)
class Entry:
    place: Placed
    table: int
    """Shared by the rows under one header, over any page break."""
    row: Row
    label_cells: list[Cell]
    cells: dict[Column, Cell]
    symbol: str = ""
    condition: str = ""
    note: str = ""
    carried: str = ""
    """The label of the row above, where this one leaves its first column blank."""
    group: str = ""
    """The last row without values: "LED backlight:"."""
    unit: str | None = None
    carried_unit: str | None = None
    merged: dict[Cell, tuple[int, int]] = field(default_factory=dict)
    """For each cell that is merged over several rows: which of them this is, and how many there are."""
    figures: dict[Column, Quantity] = field(default_factory=dict)
    gaps: dict[Column, str] = field(default_factory=dict)

    @property
    def label(self) -> str:
        return joined(self.label_cells)

    @property
    def source(self) -> Source:
        return source_of(self.row, [*self.label_cells, *self.cells.values()])


def read_values(entry: Entry, aligned: bool) -> None:
    cells = entry.cells
    if len(cells) > 1 and len(set(cells.values())) == 1:  # one value merged across the columns
        cells = entry.cells = {"typ": next(iter(cells.values()))}
    values = {column: parse_value(cell.text) for column, cell in cells.items()}
    spilt = not aligned and all(value.kind != "text" for value in values.values())
    for column, value in values.items():
        cell = cells[column]
        if cell.doubtful:
            entry.gaps[column] = f"was not read with confidence by OCR ({cell.text!r})"
        elif value.kind == "blank" or (value.kind == "expression" and not any(map(str.isdigit, cell.text))):
            continue  # "TH − THD" sets no limit of its own
        elif spilt or list(cells.values()).count(cell) > 1:
            entry.gaps[column] = f"stands in no one column ({cell.text!r})"
        elif value.kind == "tbd":
            entry.gaps[column] = "is TBD"
        elif not _take(entry, column, value, values.get("typ")):
            entry.gaps[column] = f"is not a plain figure ({cell.text[:40]!r})"
    entry.unit = next((figure.unit for figure in entry.figures.values() if figure.unit), entry.unit)
    if any(cell.ocr for cell in cells.values()):
        _doubt_lost_points(entry)
    if "typ" in entry.gaps:  # limits worked out from it fall with it
        for column, value in values.items():
            if _is_offset(column, value, values["typ"]):
                entry.figures.pop(column, None)
                entry.gaps[column] = entry.gaps["typ"]


def _doubt_lost_points(entry: Entry) -> None:
    """A figure many times the one that should exceed it is more likely OCR's loss of a decimal point."""
    printed = [(column, figure.value) for column in COLUMNS if (figure := entry.figures.get(column))]
    for (column, value), (_, following) in pairwise(printed):
        if value % 1 == 0 and following % 1 and value > 4 * following > 0:
            del entry.figures[column]
            entry.gaps[column] = f"was not read with confidence by OCR ({entry.cells[column].text!r})"


def _take(entry: Entry, column: Column, value: Value, typical: Value | None) -> bool:
    figure, second = value.figure, value.second
    if figure is None:
        # "200 (Typ.) at 20 mA"
        found = qualified_figures(entry.cells[column].text) if value.kind == "text" else []
        if len(found) == 1 and (found[0].column == column or found[0].points):
            entry.figures[column] = found[0].figure
        return column in entry.figures
    if second is not None:
        if column != "typ":
            return False
        if value.kind == "range":
            entry.figures |= {"min": figure, "max": second}
        else:
            entry.figures |= {
                "min": _offset(figure, second, -1),
                "typ": figure,
                "max": _offset(figure, second, 1),
            }
    elif typical and _is_offset(column, value, typical):
        if typical.figure is None or column == "typ":
            return False
        entry.figures[column] = _offset(typical.figure, figure, -1 if column == "min" else 1)
    elif value.kind == "figure":
        entry.figures[column] = figure
    return bool(entry.figures)


def _is_offset(column: Column, value: Value, typical: Value) -> bool:
    """ "Typ − 0.03"; or a bare −0.03 or +0.03 beside a colour coordinate, which cannot be a limit itself."""
    if value.kind == "from-typical":
        return True
    expected = {"min": "-±", "typ": "", "max": "+±"}[column]
    if not (
        value.sign
        and value.sign in expected
        and value.figure
        and abs(value.figure.value) <= _LARGEST_TOLERANCE
    ):
        return False
    return typical.kind == "tbd" or bool(
        typical.figure and 0 < typical.figure.value < 1 and typical.figure.precision < 0.01
    )


def _offset(base: Quantity, step: Quantity, direction: int) -> Quantity:
    value = tidy(base.value + direction * abs(step.value))
    return Quantity(value, base.unit, min(base.precision, step.precision))


def spread_limits(block: list[Entry]) -> None:
    """Without rules, a "Typ − 0.03" merged over a block of rows stands in one: the first or the middle."""
    is_ruled = bool(block) and isinstance(table := block[0].place.block, Table) and table.kind == "ruled"
    for column in ("min", "max"):
        rows = [entry for entry in block if column in entry.cells and "typ" in entry.cells]
        printed = list({entry.cells[column]: entry for entry in rows if entry.cells[column].text}.values())
        values = [(parse_value(e.cells[column].text), parse_value(e.cells["typ"].text)) for e in printed]
        drawn_merged = is_ruled and sum(bool(entry.cells[column].text) for entry in rows) > 1
        if 2 * len(printed) > len(rows) or drawn_merged:
            continue
        at = rows.index(printed[0]) if len(printed) == 1 else -2
        if (
            (at == 0 or abs(2 * at + 1 - len(rows)) <= 2)
            and len(values) == 1
            and _is_offset(column, *values[0])
        ):
            for entry in rows:
                entry.cells[column] = printed[0].cells[column]
                read_values(entry, aligned=True)
        elif any(value.figure and abs(value.figure.value) <= _LARGEST_TOLERANCE for value, _ in values):
            for entry in rows:
                entry.figures.pop(column, None)
                entry.gaps[column] = "may be a tolerance printed once for several rows"
