"""One row of a table, or one labelled figure elsewhere, and the figures that it gives."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from conformance.extract.tables.cell_values import (
    CellValue,
    column_in,
    is_pair,
    parse_value,
    qualified_figures,
    without_conditions,
    without_notes,
)
from conformance.extract.tables.sections import BlockInSection
from conformance.model.fact import COLUMNS, IS_TBD, Column, Quantity
from conformance.model.source import Source
from conformance.model.units import kind_of, tidy, unit_named
from conformance.read.document import Cell, Row, Table, joined, source_of

Form = Literal["columns", "list", "line", "caption", "condition", "drawing", "sentence", "pin"]
"""A row with min, typ and max; a row or a line with a label and a value; or a figure in running text."""
IN_TEXT = ("caption", "condition", "drawing", "sentence", "pin")

_LIMITS: tuple[Column, ...] = ("min", "max")
_LARGEST_TOLERANCE = 0.1  # of a colour coordinate
_TOLERANCE = re.compile(r"(?i)\btyp\.? ?[-+±]|^[-+±] ?0\.0\d")
_SHARED_TOLERANCE = "may be a tolerance printed once for several rows"
_SYMBOL = re.compile(r"(?!TBD|N/?A|[Tt]yp|TYP|A?GND|VSS)(?:1/)?[A-Za-z]{2,6}(?:\(\d\))?")
_AFTER_FIGURE = re.compile(
    r"\d\)? ?(?:\([^()]{1,10}\) ?){0,2}\[?\(?(°? ?[^\W\d_][^\s\d(),;×*\]]{0,11}(?:[2²](?!\d))?|[%\"])"
)
_LATER_BRACKET = re.compile(r"(?<=[^x×*X(])\((?=[^()]{0,40}[\d.]{2})(?![\d.]{1,9}\))[^()]{0,80}\)")
_CHAIN = re.compile(
    r"(?:[^\d]{0,30}\d[\d.,]{0,12}(?: ?± ?[\d.]{1,6})?[^\d]{0,24}?[x×*X])+[^\d]{0,16}\d[\d.]{0,12}[^\d]{0,24}"
)
_DIRECTIONS = ("H", "V", "W")
_STARTS_WITH_FIGURE = re.compile(
    r"(?i)[^\w]{0,3}(?:(?:min|typ|max|approx|about)\w{0,6}[ .:(]{0,3})?[^\w]{0,2}\d"
)
_WORD = re.compile(r"[A-Za-z]{3}|[^\x00-\u2e7f]{2}")
_NO_UNIT = re.compile(r"(?i)(?:[a-z]?x|by|to|at|for|or|and|typ|min|max|rgb|r\.g|hori|vert|diag|wide).*|.\.?")


@dataclass(eq=False)
class LabelledRow:
    place: BlockInSection
    table: int
    """Shared by the rows under one header, over any page break, and by the lines of one section."""
    row: Row
    label_cells: list[Cell]
    cells: dict[Column, Cell]
    form: Form = "columns"
    value: Cell | None = None
    """The free text that stands in place of the columns."""
    headed: bool = False
    """A header names its columns."""
    remark: str = ""
    symbol: str = ""
    conditions: list[Cell] = field(default_factory=list)
    note: str = ""
    carried: str = ""
    """The label of the row above, where this one leaves its first column blank."""
    group: str = ""
    """The last row without values: "LED backlight:"."""
    mode: str = ""
    """What stands over its columns, in a table that has a set of them for each mode."""
    unit: str | None = None
    """A known unit's symbol, or an unknown one as it is printed."""
    carried_unit: str | None = None
    merged: dict[Cell, tuple[int, int]] = field(default_factory=dict)
    """For each cell that is merged over several rows: which of them this is, and how many there are."""
    figures: dict[Column, Quantity] = field(default_factory=dict)
    gaps: dict[Column, str] = field(default_factory=dict)
    loose_figures: list[Quantity] = field(default_factory=list)
    """Those of the free text, or in no certain column."""
    tolerance: Quantity | None = None
    doubt: str = ""
    """Why the figures may not be where they seem to be."""

    @property
    def label(self) -> str:
        return joined(self.label_cells)

    @property
    def text(self) -> str:
        return self.value.text if self.value else ""

    @property
    def kind(self) -> str:
        """What marks the columns of its table."""
        return self.place.block.kind if isinstance(self.place.block, Table) else "aligned"

    @property
    def is_absolute(self) -> bool:
        """By its section; or by its shape: a supply that starts below zero volts, with no typical value."""
        low, high = self.figures.get("min"), self.figures.get("max")
        if self.place.is_absolute:
            return not (low and low.value > 0 and high and "typ" in self.figures)
        from_below_zero = self.unit == "V" and low and -1 <= low.value < 0
        return bool(from_below_zero and high and high.value > 1 and "typ" not in self.figures)

    @property
    def is_plain_row(self) -> bool:
        """It has a header, or else a word and then a figure: the labels in a diagram seldom do."""
        # Control characters come from a font without an encoding, whose digits are other letters.
        is_figure = not self.value or (self.text.isprintable() and bool(_STARTS_WITH_FIGURE.match(self.text)))
        return bool(self.numbers) and (self.headed or (is_figure and _WORD.search(self.label) is not None))

    @property
    def has_bare_figure(self) -> bool:
        """In any cell of its row, taken for its value or not."""
        return any(parse_value(cell.text).kind == "figure" for cell in self.row[1:])

    @property
    def is_pair(self) -> bool:
        return is_pair(self.text)

    @property
    def numbers(self) -> list[Quantity]:
        return [*self.figures.values(), *self.loose_figures]

    @property
    def value_cells(self) -> list[Cell]:
        return [self.value] if self.value else list(self.cells.values())

    @property
    def source(self) -> Source:
        if self.form in ("columns", "list"):
            return source_of(self.row, [*self.label_cells, *self.value_cells])
        return source_of(self.row)

    @property
    def misread(self) -> str:
        """Why its figures may not be what the page shows."""
        return next((cell.flaw for cell in self.value_cells if cell.flaw), self.doubt)


def read_text(entry: LabelledRow) -> LabelledRow:
    """Notes the figures of a free text, and their unit: one in the text goes before the column's."""
    text = without_conditions(without_notes(entry.text))
    if entry.is_pair:
        entry.loose_figures = [Quantity(float(n)) for n in re.findall(r"\d{1,9}(?:\.\d{1,9})?", text)]
    else:
        entry.loose_figures = [each.figure for each in qualified_figures(text)]
    # "(15.0 inch diagonal)" after the figures says nothing of their unit.
    chain = _CHAIN.match(text) if entry.is_pair else None
    main = chain[0] if chain else _LATER_BRACKET.sub("", re.sub(r" ?/ ?m ?\^?", "/m", text))
    words = [re.sub(r"(?<=m)[xX]$|\.$", "", word) for word in _AFTER_FIGURE.findall(main)]
    words[:0] = re.findall(r"\((mm|µm|um|cm)\)", main)
    known = (unit_named(word) for word in words if not (entry.is_pair and word.rstrip("xX") in _DIRECTIONS))
    unknown = (word for word in words[-1:] if not _NO_UNIT.fullmatch(word) and word.isascii())
    own = next(filter(None, known), None)
    if (
        own
        and entry.unit
        and own != entry.unit
        and entry.is_pair
        and kind_of(entry.unit) == kind_of(own) == "length"
    ):
        entry.doubt = f"its cell says {own}, and its row {entry.unit}"
    entry.unit = own or entry.unit or next(unknown, None)
    return entry


def read_values(entry: LabelledRow, aligned: bool) -> None:
    cells = entry.cells = _by_column(entry)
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
            entry.loose_figures += [value.figure] if value.figure else []
        elif value.kind == "tbd":
            entry.gaps[column] = IS_TBD
        elif not _take(entry, column, value, values.get("typ")):
            entry.gaps[column] = f"is not a plain figure ({cell.text[:40]!r})"
    entry.unit = next((figure.unit for figure in entry.figures.values() if figure.unit), entry.unit)
    _doubt_shifted(entry)
    if any(cell.ocr for cell in cells.values()):
        _doubt_lost_marks(entry)
    for column, value in values.items() if "typ" in entry.gaps else ():
        if _is_offset(column, value, values["typ"]):  # a limit worked out from it falls with it
            entry.figures.pop(column, None)
            entry.gaps[column] = entry.gaps["typ"]


def _by_column(entry: LabelledRow) -> dict[Column, Cell]:
    """A value merged across the columns is the typical one, unless it or its row's name says "(Max.)"."""
    cells = entry.cells
    if len(cells) > 1 and len(set(cells.values())) == 1:
        cells = {"typ": next(iter(cells.values()))}
    if list(cells) == ["typ"] and (value := parse_value(cells["typ"].text)).kind == "figure":
        return {value.column or column_in(entry.label) or "typ": cells["typ"]}
    return cells


def _doubt_shifted(entry: LabelledRow) -> None:
    if entry.kind == "aligned" and entry.figures and _SYMBOL.fullmatch(next(iter(entry.cells.values())).text):
        entry.doubt = "its symbol stands in a column of figures, so they may have shifted"
        _leave_unread(entry, entry.cells, "may stand in another column")


def _leave_unread(entry: LabelledRow, columns: Iterable[Column], why: str) -> None:
    entry.gaps = {column: why for column in columns if column not in entry.figures} | entry.gaps


def _doubt_lost_marks(entry: LabelledRow) -> None:
    """A figure far above the one that should exceed it is more likely OCR's loss of a point or a minus."""
    printed = [(column, figure.value) for column in COLUMNS if (figure := entry.figures.get(column))]
    for (column, value), (_, following) in pairwise(printed):
        if (value % 1 == 0 and following % 1 and value > 4 * following > 0) or value > 1 > 0 > following:
            del entry.figures[column]
            entry.gaps[column] = f"was not read with confidence by OCR ({entry.cells[column].text!r})"


def _take(entry: LabelledRow, column: Column, value: CellValue, typical: CellValue | None) -> bool:
    figure, second = value.figure, value.second
    if figure is None:
        # "200 (Typ.) at 20 mA"
        found = qualified_figures(entry.cells[column].text) if value.kind == "text" else []
        if len(found) == 1 and (found[0].column == column or found[0].points):
            entry.figures[column] = found[0].figure
        elif len(entry.cells) == 1 and len({each.column for each in found} - {None}) == len(found) > 0:
            entry.figures |= {each.column: each.figure for each in found if each.column}
            return True
        return column in entry.figures
    if second is not None:
        if column != "typ":
            return False
        if value.kind == "range":
            entry.figures |= {"min": figure, "max": second}
        else:
            entry.figures |= around(figure, second)
            entry.tolerance = second
    elif typical and _is_offset(column, value, typical):
        if typical.figure is None or column == "typ":
            return False
        entry.figures[column] = _offset(typical.figure, figure, -1 if column == "min" else 1)
    elif value.kind == "figure":
        entry.figures[column] = figure
    return bool(entry.figures)


def _is_offset(column: Column, value: CellValue, typical: CellValue) -> bool:
    """ "Typ − 0.03"; or a bare −0.03 or +0.03 beside a colour coordinate, which cannot be a limit itself."""
    if value.kind == "from-typical":
        return True
    if not value.figure or abs(value.figure.value) > _LARGEST_TOLERANCE:
        return False
    # A max below the typical value is a tolerance that has lost its +.
    sign = value.sign or (
        "+" if column == "max" and typical.figure and 2 * value.figure.value < typical.figure.value else ""
    )
    if not sign or sign not in {"min": "-±", "typ": "", "max": "+±"}[column]:
        return False
    return typical.kind == "tbd" or bool(
        typical.figure and abs(value.figure.value) < typical.figure.value < 1
    )


def around(figure: Quantity, tolerance: Quantity) -> dict[Column, Quantity]:
    return {"min": _offset(figure, tolerance, -1), "typ": figure, "max": _offset(figure, tolerance, 1)}


def _offset(base: Quantity, step: Quantity, direction: int) -> Quantity:
    value = tidy(base.value + direction * abs(step.value))
    return Quantity(value, base.unit, min(base.precision, step.precision))


def _is_coordinate(entry: LabelledRow) -> bool:
    typical = parse_value(entry.cells["typ"].text).figure if "typ" in entry.cells else None
    return (
        entry.unit in (None, "%")
        and typical is not None
        and 0 < typical.value < 1
        and typical.precision < 0.01
    )


def spread_limits(table: list[LabelledRow]) -> None:
    """Without rules, a "Typ − 0.03" merged over a block of rows stands in one: the first or the middle."""
    if not (block := list(filter(_is_coordinate, table))):
        return
    is_ruled = block[0].kind == "ruled"
    for column in _LIMITS:
        rows = [entry for entry in block if column in entry.cells and "typ" in entry.cells]
        if not (is_ruled and sum(bool(entry.cells[column].text) for entry in rows) > 1):  # drawn merged
            _spread(column, rows)
    if not is_ruled and any(_TOLERANCE.search(cell.text) for entry in table for cell in entry.row):
        for entry in block:
            _leave_unread(entry, _LIMITS, _SHARED_TOLERANCE)


def _spread(column: Column, rows: list[LabelledRow]) -> None:
    printed = list({entry.cells[column]: entry for entry in rows if entry.cells[column].text}.values())
    if 2 * len(printed) > len(rows):
        return
    values = [(parse_value(e.cells[column].text), parse_value(e.cells["typ"].text)) for e in printed]
    at = rows.index(printed[0]) if len(printed) == 1 else None
    if at is not None and (at == 0 or abs(2 * at + 1 - len(rows)) <= 2) and _is_offset(column, *values[0]):
        for entry in rows:
            entry.cells[column] = printed[0].cells[column]
            read_values(entry, aligned=True)
    elif any(value.figure and abs(value.figure.value) <= _LARGEST_TOLERANCE for value, _ in values):
        for entry in rows:
            entry.figures.pop(column, None)
            entry.gaps[column] = _SHARED_TOLERANCE
