"""The rows of every min/typ/max table, with their labels, values and units told apart."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from conformance.extract.columns import Columns, carried_over, header_at, shift_of
from conformance.extract.sections import Placed
from conformance.extract.units import tidy, unit_in_cell, unit_in_label
from conformance.extract.values import Value, parse_value, qualified_figures
from conformance.extract.wording import Vocabulary
from conformance.model.fact import COLUMNS, Column, Quantity
from conformance.model.source import Source
from conformance.read.document import Cell, Row, Table, distinct, joined, source_of


@dataclass(eq=False)
class Entry:
    """One row of a min/typ/max table."""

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
    figures: dict[Column, Quantity] = field(default_factory=dict)
    gaps: dict[Column, str] = field(default_factory=dict)

    @property
    def label(self) -> str:
        return joined(self.label_cells)

    @property
    def source(self) -> Source:
        return source_of(self.row, [*self.label_cells, *self.cells.values()])


def read_entries(placed: list[Placed], vocabulary: Vocabulary) -> list[Entry]:
    entries: list[Entry] = []
    open_table: _TableReader | None = None
    for serial, place in enumerate(placed):
        table = place.block
        if not isinstance(table, Table) or place.is_decoy:
            continue
        reader = None
        if (
            open_table
            and open_table.section == place.section
            and (moved := carried_over(open_table.columns, table))
        ):
            reader, open_table.columns = open_table, moved
        lone_value = place.under("in_timing", "in_optical", "in_electrical", "in_absolute")
        for index, row in enumerate(table.rows):
            if columns := header_at(table, index, vocabulary, lone_value):
                reader = open_table = _TableReader(columns, serial, place.section, reader, vocabulary)
            elif reader:
                entries += reader.read(row, place, table.kind)
    return entries


class _TableReader:
    def __init__(
        self,
        columns: Columns,
        serial: int,
        section: int,
        earlier: "_TableReader | None",
        vocabulary: Vocabulary,
    ) -> None:
        if earlier and not columns.roles and len(columns.header) == len(earlier.columns.header):
            columns = Columns(columns.groups, earlier.columns.roles, columns.header, columns.unit)
        self.columns, self.section, self._serial = columns, section, serial
        # A header inside a summary table shares its row with the label and the unit of the rows below.
        beside = distinct(columns.header[: columns.first]) if not columns.roles else []
        self._carried = beside[0].text if beside and vocabulary.has("outline", beside[0].text) else ""
        self._group = ""
        self._unit = next(filter(None, (unit_in_cell(cell.text) for cell in beside)), None)

    def read(self, row: Row, place: Placed, kind: str) -> Iterator[Entry]:
        columns = self.columns
        shift = shift_of(row, columns) if kind == "delimited" else 0
        first, last = columns.first + (shift or 0), columns.last + (shift or 0)
        values = [cell for cell in row[first : last + 1] if cell not in row[:first]]
        roles = {p + (shift or 0) if p > columns.last else p: role for p, role in columns.roles.items()}
        by_role = {
            role: [row[p] for p in roles if roles[p] == role and p < len(row)] for role in roles.values()
        }
        units = [cell for cell in by_role.get("unit", []) if unit_in_cell(cell.text) or cell in row[last:]]
        # In a shifted row, the columns left of the values are not where the header has them.
        conditions = [] if shift else by_role.get("condition", [])
        labels = [cell for cell in distinct(row[:first]) if cell not in units]
        labels = [cell for cell in labels if cell not in conditions or cell is row[0]]
        if not any(cell.text for cell in values):
            if len(distinct(row)) <= 2 and labels:
                self._group = joined(labels)
                self._carried = self._group if row[0].text else self._carried
            return

        starts_afresh = bool(next((cell for cell in row[:2] if not cell.text.isdigit()), row[0]).text)
        unit = unit_in_cell(joined(units)) or unit_in_label(joined(labels)) or columns.unit
        unit = unit or next((unit_in_cell(cell.text) for cell in labels[1:] if cell.text[0] in "%["), None)
        carried = "" if starts_afresh or kind == "ruled" and row[0].text else self._carried
        for group in columns.groups:
            entry = Entry(
                place,
                self._serial,
                row,
                labels,
                {column: columns.cell(row, position + (shift or 0)) for column, position in group.items()},
                symbol=joined(by_role.get("symbol", [])) if not shift else "",
                condition=joined(conditions),
                note=joined(cell for cell in row[last + 1 :] if cell not in units and cell not in conditions),
                carried=carried,
                group=self._group,
                unit=unit,
                carried_unit=None if joined(units) else self._unit,
            )
            _read_values(entry, aligned=shift is not None)
            yield entry
        if starts_afresh and labels:
            self._carried = labels[0].text
        self._unit = unit or (None if starts_afresh else self._unit)


def _read_values(entry: Entry, aligned: bool) -> None:
    cells = entry.cells
    if len(cells) > 1 and len(set(cells.values())) == 1:  # one value merged across the columns
        cells = entry.cells = {"typ": next(iter(cells.values()))}
    values = {column: parse_value(cell.text) for column, cell in cells.items()}
    spilt = not aligned and all(value.kind != "text" for value in values.values())
    for column, value in values.items():
        cell = cells[column]
        if cell.doubtful:
            entry.gaps[column] = f"was not read with confidence by OCR ({cell.text!r})"
        elif value.kind == "blank":
            continue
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
    for (column, value), (_, following) in zip(printed, printed[1:], strict=False):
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
                "min": offset(figure, second, -1),
                "typ": figure,
                "max": offset(figure, second, 1),
            }
    elif typical and _is_offset(column, value, typical):
        if typical.figure is None or column == "typ":
            return False
        entry.figures[column] = offset(typical.figure, figure, -1 if column == "min" else 1)
    elif value.kind == "figure":
        entry.figures[column] = figure
    return bool(entry.figures)


def _is_offset(column: Column, value: Value, typical: Value) -> bool:
    """ "Typ − 0.03"; or a bare −0.03 or +0.03 beside a colour coordinate, which cannot be a limit itself."""
    if value.kind == "from-typical":
        return True
    expected = {"min": "-±", "typ": "", "max": "+±"}[column]
    if not (value.sign and value.sign in expected and value.figure and abs(value.figure.value) <= 0.1):
        return False
    return typical.kind == "tbd" or bool(
        typical.figure and 0 < typical.figure.value < 1 and typical.figure.precision < 0.01
    )


def offset(base: Quantity, step: Quantity, direction: int) -> Quantity:
    value = tidy(base.value + direction * abs(step.value))
    return Quantity(value, base.unit, min(base.precision, step.precision))
