"""Which column of a min/typ/max table is which."""

import re
from dataclasses import dataclass, replace

from conformance.extract.tables.cell_values import parse_value
from conformance.extract.tables.printed_units import known_unit, unit_in_label
from conformance.extract.vocabulary.wording import Vocabulary, normal
from conformance.model.fact import COLUMNS, Column
from conformance.read.document import Cell, Row, Table

_SIDE_ROLES = ("unit", "symbol", "condition", "note")
_STACKED = re.compile(r"(?<=^\d\d) \d\d$")
_SHIFTS = (0, 1, -1, 2, -2, 3)
_Marks = list[tuple[int, Column]]
"""Where a header says min, typ or max."""


@dataclass(frozen=True)
class Columns:
    groups: tuple[dict[Column, int], ...]
    """Where min, typ and max stand: more than once in a table of several modes."""
    roles: dict[int, str]
    """The unit, symbol, condition and note columns."""
    header: Row
    unit: str | None = None
    """Where the header itself gives it: "Min (ms)"."""
    captions: tuple[Cell, ...] = ()
    """What stands over each group, where there are several."""

    @property
    def first(self) -> int:
        return self.header.index(self.header[min(self.groups[0].values())])

    @property
    def last(self) -> int:
        return max(self.groups[-1].values())

    def cell(self, row: Row, position: int) -> Cell:
        """The row's cell under this header cell, which may span several columns of the grid."""
        if row[position].text or len(row) != len(self.header):
            return row[position]
        own = [cell for cell, head in zip(row, self.header, strict=True) if head is self.header[position]]
        return next((cell for cell in own if cell.text and own.count(cell) == row.count(cell)), row[position])

    def role(self, name: str) -> int | None:
        return next((index for index, role in self.roles.items() if role == name), None)


def header_at(table: Table, index: int, vocabulary: Vocabulary, lone_value: bool) -> Columns | None:
    """The columns, if this row heads them. `lone_value` admits a header with one column of values."""
    row = table.rows[index]
    marks = _marks(row, vocabulary)
    if len(marks) < 2 and not lone_value:
        return None
    is_lone = len({column for _, column in marks}) < 2
    if is_lone:
        marks = _lone_value(row, marks, vocabulary) if lone_value else []
    if not marks:
        return None
    roles = _side_roles(table, index, vocabulary)
    if is_lone and not {"unit", "symbol"} & set(roles.values()):
        return None
    first = marks[0][0]
    around = roles.get(first), roles.get(first + len(COLUMNS) + 1)
    if table.kind == "aligned" and around == ("symbol", "unit"):
        marks = list(enumerate(COLUMNS, first + 1))  # the headings have drifted under that of the symbols
    groups = _groups(row, marks, roles)
    taken = {position for group in groups for position in group.values()}
    roles = {position: role for position, role in roles.items() if position not in taken}
    captions = [table.rows[index - 1][min(group.values())] for group in groups if index and len(groups) > 1]
    return Columns(tuple(groups), roles, row, unit_in_label(row[first].text), tuple(captions))


def _marks(row: Row, vocabulary: Vocabulary) -> _Marks:
    return [
        (position, column)
        for position, cell in _starts(row)
        if len(cell.text) < 22
        for column in COLUMNS
        if vocabulary.starts(f"column_{column}", cell.text)
        and not any(map(str.isdigit, normal(cell.text)[:8]))
        and not vocabulary.has("luminance", cell.text)  # the formula of a uniformity
    ]


def _lone_value(row: Row, marks: _Marks, vocabulary: Vocabulary) -> _Marks:
    values = [at for at, cell in _starts(row) if vocabulary.is_all("column_value", normal(cell.text))]
    values += [position for position, column in marks if column == "typ"]
    return [(values[0], "typ")] if len(values) == 1 and values[0] else []


def _groups(row: Row, marks: _Marks, roles: dict[int, str]) -> list[dict[Column, int]]:
    groups: list[dict[Column, int]] = [{}]
    for position, column in marks:
        if column in groups[-1]:
            groups.append({})
        groups[-1][column] = _middle(row, position)
    for group in (group for group in groups if group.keys() == {"min", "max"}):
        # Whatever it is called, the column between min and max is the typical one.
        low, high = group["min"], group["max"]
        between = [at for at, cell in _starts(row) if low < at < high and cell is not row[high]]
        if len(between) == 1 and between[0] not in roles:
            group["typ"] = between[0]
    return groups


def _starts(row: Row) -> list[tuple[int, Cell]]:
    return [(i, cell) for i, cell in enumerate(row) if cell.text and (i == 0 or cell is not row[i - 1])]


def _middle(row: Row, position: int) -> int:
    """Of the grid columns under one header cell, the middle one: the outer ones may be slivers."""
    return position + (row.count(row[position]) - 1) // 2


def _side_roles(table: Table, index: int, vocabulary: Vocabulary) -> dict[int, str]:
    """From this row, and from the row above where the header has two levels."""
    roles = {}
    for row in table.rows[max(index - 1, 0) : index + 1]:
        if any(parse_value(cell.text).is_stated for cell in row):
            continue
        for position, cell in enumerate(row):
            for role in _SIDE_ROLES:
                spellings = (cell.text, cell.text.replace(" ", ""))  # a narrow column breaks "UNI T"
                if 0 < len(cell.text) < 22 and any(vocabulary.starts(f"column_{role}", s) for s in spellings):
                    roles[position] = role
    return roles


def carried_over(columns: Columns, table: Table) -> Columns | None:
    """The same columns in a table that continues without a header, if its rows bear them out."""
    moved: Columns | None = columns if table.width == len(columns.header) else None
    if table.kind == "delimited" and table.width > columns.last:
        moved = columns
    elif moved is None and all(columns.header[p].box for group in columns.groups for p in group.values()):
        moved = _by_position(columns, table)
    if moved is None:
        return None
    fitting = 0
    for row in table.rows:
        cells = [row[position].text for position in moved.groups[0].values()]
        unit = moved.role("unit")
        # One figure in the right place may be a label in a diagram.
        vouched = (
            sum(map(bool, cells)) > 1 or table.kind != "aligned" or (unit and known_unit(row[unit].text))
        )
        fitting += bool(
            vouched and any(parse_value(text).is_stated for text in cells) and _fits(row, moved, 0)
        )
    return moved if 2 * fitting >= len(table.rows) else None


def _by_position(columns: Columns, table: Table) -> Columns | None:
    centres = {}
    for position in range(table.width):
        boxes = [box for row in table.rows if (box := row[position].box)]
        if boxes:
            left, _, right, _ = min(boxes, key=lambda box: box[2] - box[0])
            centres[position] = (left + right) / 2

    def nearest(position: int) -> int | None:
        box = columns.header[position].box
        near = [p for p, x in centres.items() if box and box[0] - 6 <= x <= box[2] + 6]
        return near[0] if len(near) == 1 else None

    groups = tuple(
        {column: found for column, position in group.items() if (found := nearest(position)) is not None}
        for group in columns.groups
    )
    if not all(groups) or (
        table.kind == "ruled" and list(map(len, groups)) != list(map(len, columns.groups))
    ):
        return None
    roles = {
        found: role for position, role in columns.roles.items() if (found := nearest(position)) is not None
    }
    return replace(columns, groups=groups, roles=roles, header=tuple(Cell("") for _ in table.rows[0]))


def realigned(table: Table, start: int, columns: Columns) -> dict[int, Row | None]:
    """Where figures have drifted from under their headings into a column without one, the rows put right.

    A row that has all its values can be read in order. One with blanks is None: its position proves nothing.
    """
    if (
        table.kind != "aligned"
        or len(columns.groups) > 1
        or len(columns.groups[0]) < 2
        or len(columns.header) != table.width
    ):
        return {}
    own = sorted(columns.groups[0].values())
    spare = [
        p
        for p in range(max(own[0] - 1, 1), min(own[-1] + 2, table.width))
        if not columns.header[p].text and p not in columns.roles and p not in own
    ]
    rows = dict(enumerate(table.rows[start:], start))
    if not any(parse_value(row[p].text).kind == "figure" for row in rows.values() for p in spare):
        return {}
    result: dict[int, Row | None] = {}
    for index, row in rows.items():
        held = [
            p
            for p in sorted(own + spare)
            if row[p].text and (p in own or parse_value(row[p].text).kind != "text")
        ]
        moved = {**{p: Cell("") for p in held}, **dict(zip(own, (row[p] for p in held), strict=False))}
        whole = len(held) == len(own) or not held
        result[index] = tuple(moved.get(p, cell) for p, cell in enumerate(row)) if whole else None
    return result


def shift_of(row: Row, columns: Columns) -> int | None:
    """How far merged cells have moved this row's values in converted text; None if no shift fits."""
    fitting = [shift for shift in _SHIFTS if _fits(row, columns, shift)]
    unit = columns.role("unit")
    if unit is not None and unit > columns.last:
        for shift in fitting:
            if unit + shift < len(row) and known_unit(row[unit + shift].text):
                return shift
    return fitting[0] if fitting else None


def _fits(row: Row, columns: Columns, shift: int) -> bool:
    """Values inside the three columns, and none spilt beside them."""
    first, last = columns.first + shift, columns.last + shift
    if first < 1 or last >= len(row):
        return False
    # A converter runs the figures of two rows into one cell: "30 30".
    inside = [parse_value(_STACKED.sub("", cell.text)) for cell in row[first : last + 1]]
    if any(value.kind == "text" for value in inside) or (shift and not any(v.is_stated for v in inside)):
        return False
    before = parse_value(row[first - 1].text)
    if first > 1 and before.is_stated and not (before.figure and before.figure.unit):
        return False
    after = row[last + 1].text if last + 1 < len(row) else ""
    note_like = after.strip("()").isdigit() and len(after.strip("()")) == 1
    may_be_note = note_like and (shift != 0 or columns.roles.get(columns.last + 1) != "unit")
    return may_be_note or "," in after or after.endswith(".") or not parse_value(after).is_stated
