"""Finds the tables in a grid, and turns each so that a heading names a column and a row is a record."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from conformance.errors import InputError
from conformance.measure.files import headings
from conformance.measure.files.cells import BLANK, Grid, Ints, place, quoted, some
from conformance.measure.files.headings import Heading, heading
from conformance.measure.files.sniffing import HEAD_LINES, WIDE_SPACE

_PAIR = re.compile(r"([^:=]{1,40})[:=](.{1,200})")
_STATED = {"serial", "model", "drive_current", "colour", "units"}


@dataclass(eq=False)
class Table:
    grid: Grid
    headings: list[Heading | None]
    labels: list[str]
    codes: Ints
    rows: Ints
    columns: Ints
    """Where each cell stood in the file; both broadcast to the shape of `codes`."""
    stated: dict[str, str] = field(default_factory=dict)
    """What the lines above the table say, by role: "Serial: 0042"."""
    positions: dict[int, tuple[float, float]] = field(default_factory=dict)
    """Where the points of a picture lie, as shares of the screen."""
    notices: list[str] = field(default_factory=list)

    def cell(self, record: int, column: int) -> tuple[int, int]:
        rows, columns = np.broadcast_arrays(self.rows, self.columns)
        return int(rows[record, column]), int(columns[record, column])

    def place(self, record: int, column: int) -> str:
        return place(self.grid.worksheet, *self.cell(record, column), self.labels[column])

    def error(self, record: int, column: int, cause: str) -> InputError:
        return InputError(self.grid.file, f"{self.place(record, column)}: {cause}")

    def text(self, record: int, column: int) -> str:
        return self.grid.texts[int(self.codes[record, column])]

    def find(self, role: str) -> int | None:
        return next((at for at, each in enumerate(self.headings) if each and each.role == role), None)

    def keep(self, records: Ints) -> None:
        self.codes = self.codes[records]
        self.rows = self.rows[records] if len(self.rows) > 1 else self.rows
        self.columns = self.columns[records] if len(self.columns) > 1 else self.columns


def statements(cells: Sequence[str]) -> dict[str, str]:
    """What a line such as "Serial: 0042" or "LED current, 20 mA" says."""
    filled = [cell for cell in cells if cell][:40]
    pairs = [(found[1], found[2].strip()) for cell in filled if (found := _PAIR.fullmatch(cell))]
    stated: dict[str, str] = {}
    for name, value in [*pairs, *pairwise(filled)]:
        key, other = heading(name), heading(value)
        if key and key.role == "maybe_serial" and headings.units_mentioned(value):
            key = Heading("units")  # "Unit" names the panel, or this
        if key is None or key.role not in _STATED or (other and other.is_key) or _PAIR.fullmatch(value):
            continue
        if key.role == "model" and headings.is_meter(value):
            continue
        if key.role == "colour" and not (headings.colour(value) or re.search("gr[ae]y|灰", value.lower())):
            continue
        if key.role == "drive_current" and key.unit and not value[-1:].isalpha():
            value += " A" if key.unit.factor > 1 else " mA"
        stated.setdefault(key.role, value)
    for cell in filled:
        # In capitals and without a label, FL is as likely someone's initials.
        if any(unit.factor != 1 for unit in headings.units_mentioned(cell.replace("FL", ""))):
            stated["units"] = cell
    return stated


def preamble(grid: Grid, indexes: Sequence[int], table: Table) -> None:
    """Gives the table what these rows state, and a notice of them."""
    for index in indexes:
        table.stated.update(statements(grid.row(index)))
    if indexes:
        rows = some([int(grid.rows[index]) for index in indexes])
        table.notices.append(f"read as a title or remarks, not as readings: row {rows}")


def find_header(grid: Grid) -> int | None:
    head = range(min(len(grid.rows), HEAD_LINES))
    return next((i for i in head if headings.is_header(grid.row(i)) or _is_numbered_header(grid, i)), None)


def _is_numbered_header(grid: Grid, index: int) -> bool:
    """Whether a row is "Serial, 1, 2, 3, 4, 5", and those are points, not the units of a transposed sheet."""
    cells = grid.row(index)
    roles = {each.role for each in map(heading, cells) if each}
    if not (roles & {"serial", "maybe_serial", "number"} and headings.counts_points(cells)):
        return False
    below = grid.row(index + 1) if index + 1 < len(grid.rows) else []
    return heading(next(filter(None, below), "")) is None


def headed_tables(grid: Grid, first: int) -> list[Table]:
    """The table under this header, and any that follow under headers of their own."""
    starts = [first, *_later_headers(grid, first)]
    tables: list[Table] = []
    above, stated = list(range(first)), dict[str, str]()
    for start, end in pairwise([*starts, len(grid.rows)]):
        labels, body = _labels(grid, start, end, above)
        lead_in = _lead_in(grid, body, end, labels) if end < len(grid.rows) else end
        columns = np.arange(len(labels))[None, :]
        headings = headings_of(labels)
        table = Table(
            grid, headings, labels, grid.codes[body:lead_in], grid.rows[body:lead_in, None], columns
        )
        table.stated = {role: text for role, text in stated.items() if role != "serial"}
        preamble(grid, above, table)
        _refuse_shifted_cells(table, start, body)
        tables.append(table)
        above, stated = list(range(lead_in, end)), table.stated
    return tables


def headings_of(labels: Sequence[str]) -> list[Heading | None]:
    numbered = headings.counts_points(labels)
    return [
        Heading("luminance", point=headings.point(label), bare=True)
        if numbered and headings.is_number(label)
        else heading(label)
        for label in labels
    ]


def _later_headers(grid: Grid, first: int) -> list[int]:
    below = grid.codes[first + 1 :]
    wordy = np.flatnonzero(~grid.numeric[below].any(axis=1) | (below == grid.codes[first]).all(axis=1))
    found = []
    for index in (wordy + first + 1).tolist():
        cells = grid.row(index)
        same = np.array_equal(grid.codes[index], grid.codes[first])
        if same or (any(each and each.is_key for each in map(heading, cells)) and headings.is_header(cells)):
            found.append(index)
    return found


def _lead_in(grid: Grid, body: int, end: int, labels: Sequence[str]) -> int:
    """Where the lines begin that belong to the next header, such as its "Serial: 0043"."""
    keys = [at for at, each in enumerate(map(heading, labels)) if each and each.role in ("serial", "point")]
    while end > body:
        cells = grid.row(end - 1)
        is_record = grid.numeric[grid.codes[end - 1]].any() or any(
            character.isdigit() for at in keys for character in cells[at]
        )
        if is_record and not statements([cell for cell in cells if cell][:2]).keys() - {"units"}:
            break
        end -= 1
    return end


def _labels(grid: Grid, start: int, end: int, above: Sequence[int]) -> tuple[list[str], int]:
    """The headings, joined with groups above and names or units below; and the first record."""
    labels, body = grid.row(start), start + 1
    if above and grid.rows[above[-1]] == grid.rows[start] - 1:
        groups = grid.row(above[-1])
        if not any(map(headings.is_number, groups)) and not statements(groups).keys() - {"units"}:
            labels = _joined(groups, labels)
    while body < min(end, start + 3) and _continues_header(labels, cells := grid.row(body)):
        labels, body = _joined(labels, cells), body + 1
    return labels, body


def _continues_header(labels: Sequence[str], cells: Sequence[str]) -> bool:
    keys = [cell for label, cell in zip(labels, cells, strict=True) if (h := heading(label)) and h.is_key]
    if any(character.isdigit() for cell in keys for character in cell):
        return False
    if any(map(headings.is_number, cells)):
        return headings.counts_points(cells) and not any(keys)
    others = (cell for cell in cells if cell not in keys)
    return any(headings.unit(cell) or ((each := heading(cell)) and each.is_reading) for cell in others)


def _joined(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    labels, group = [], ""
    for over, under in zip(upper, lower, strict=True):
        group = over or group  # a merged cell leaves its text in the first column alone
        both = f"{group} {under}"
        own, alone = heading(over), heading(under)
        if not under or (own and own.is_key and not (alone and alone.is_key)):
            labels.append(over)
        elif group and heading(both):
            labels.append(both)
        elif headings.is_summary(group) and alone and alone.is_reading and group != upper[0]:
            labels.append(both)  # "Spec" above "Lv" is no reading
        else:
            labels.append(over if own and not alone and not headings.is_summary(under) else under)
    return labels


def _refuse_shifted_cells(table: Table, header: int, body: int) -> None:
    """An unquoted decimal comma adds a cell, and an empty cell among spaces takes one away."""
    grid = table.grid
    if grid.widths is None or not len(table.codes):
        return
    has_figures = np.asarray(grid.numeric[table.codes].any(axis=1))
    named = max(at for at, label in enumerate(table.labels) if label) + 1
    if grid.separator in (" ", WIDE_SPACE):
        uneven = (grid.widths[body : body + len(table.codes)] != named) & has_figures
        for record in np.flatnonzero(uneven).tolist():
            if not headings.is_summary(table.text(record, 0)):
                cause = f"it does not have the header's {named} cells, and spaces do not show which is which"
                raise grid.error(
                    table.cell(record, 0)[0], None, f"{cause}; separate them with commas or tabs"
                )
    elif grid.separator == ",":
        width = max(int(grid.widths[header]), named)
        extra = table.codes[:, named:] != BLANK
        for at in range(named, width):  # a column without a name may hold remarks, but no bare digits
            distinct = np.unique(table.codes[:, at]).tolist()
            extra[:, at - named] = np.isin(
                table.codes[:, at], [c for c in distinct if grid.texts[c].isdigit()]
            )
        for record, at in np.argwhere(extra & has_figures[:, None])[:1].tolist():
            cause = f"{quoted(table.text(record, named + at))} stands under no heading"
            remedy = "if a number has a comma in it, put it in quotation marks or save with semicolons"
            raise table.error(record, named + at, f"{cause}; {remedy}")
