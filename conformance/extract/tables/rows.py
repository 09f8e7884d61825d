"""The rows of every table, with their labels, values and units told apart."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator
from dataclasses import replace
from itertools import groupby

from conformance.extract.tables.columns import Columns, carried_over, header_at, realigned, shift_of
from conformance.extract.tables.entry import Entry, read_values, spread_limits
from conformance.extract.tables.lists import ListReader, line_entries, transposed_entries
from conformance.extract.tables.printed_units import known_unit, unit_in_column, unit_in_label
from conformance.extract.tables.sections import Placed
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.read.document import Cell, Row, Table, distinct, joined

_DECIMAL = re.compile(r"\(?0\.\d{2,4}\)?")
_DETAILED = ("in_timing", "in_optical", "in_electrical", "in_absolute", "in_operating", "in_backlight")


def read_entries(placed: list[Placed], taken: Container[Table], vocabulary: Vocabulary) -> list[Entry]:
    """`taken` are the tables that are read otherwise, as pins."""
    entries: list[Entry] = []
    open_table: _TableReader | None = None
    for serial, place in enumerate(placed):
        table = place.block
        if place.is_decoy or place.is_running or place.under("in_edid"):
            continue
        if isinstance(table, Cell):
            if place.under("in_general", "in_timing", "in_absolute") or not place.headings:
                entries += line_entries(place, table, -place.section - 1, vocabulary)
            continue
        reader = None
        if (
            open_table
            and open_table.section == place.section
            and (moved := carried_over(open_table.columns, table))
        ):
            reader, open_table.columns = open_table, moved
        is_list = not (table in taken or place.right_under("in_reliability"))
        listed = ListReader(place, table, reader.serial if reader else serial, vocabulary)
        detailed = place.under(*_DETAILED)
        moved_rows: dict[int, Row | None] = {}
        turned = list(transposed_entries(place, table, serial, vocabulary))
        entries += turned
        for index, row in enumerate(table.rows):
            if columns := header_at(table, index, vocabulary, detailed):
                reader = open_table = _TableReader(columns, serial, place.section, reader, vocabulary)
                moved_rows = realigned(table, index + 1, columns)
                continue
            found: list[Entry] = []
            if reader:
                in_place = moved_rows.get(index, row)
                shift = shift_of(row, reader.columns) if table.kind == "delimited" else 0
                for part in _unstacked(in_place or row, reader.columns):
                    own_shift = shift if part is row or part is in_place else 0
                    found += reader.read(part, place, table.kind, own_shift if in_place else None)
            # A general specification may head a few of its rows with min, typ and max, and go on as a list.
            in_columns = reader and (
                detailed or any(len(e.cells) > 1 and (e.figures or e.symbol) for e in found)
            )
            if in_columns or not is_list:
                entries += found
            elif not any(cell in row for entry in turned for cell in entry.cells.values()):
                entries += list(listed.read(row)) or found
    _mark_merged_cells(entries)
    for _, rows in groupby(entries, lambda entry: entry.table):
        spread_limits(list(rows))
    return entries


def _unstacked(row: Row, columns: Columns) -> list[Row]:
    """Rows that a converter ran together: "Wx Wy | 0.283 0.299 | 0.313 0.329"."""
    words = [cell.text.split() for cell in row]
    stacks = [at for at in range(columns.first, min(columns.last + 1, len(row))) if words[at]]
    count = len(words[stacks[0]]) if stacks else 0
    if count < 2 or any(
        len(words[at]) != count or not all(map(_DECIMAL.fullmatch, words[at])) for at in stacks
    ):
        return [row]
    names = [at for at in range(columns.first) if len(words[at]) == count and max(map(len, words[at])) <= 3]
    if not names:
        return [row]
    split = {names[-1], *stacks}
    return [
        tuple(replace(cell, text=words[at][index]) if at in split else cell for at, cell in enumerate(row))
        for index in range(count)
    ]


def _mark_merged_cells(entries: list[Entry]) -> None:
    rows_of: dict[Cell, dict[int, int]] = defaultdict(dict)
    for entry in entries:
        for cell in entry.row:
            rows_of[cell].setdefault(id(entry.row), len(rows_of[cell]))
    for entry in entries:
        entry.merged = {c: (rows[id(entry.row)], len(rows)) for c in entry.row if len(rows := rows_of[c]) > 1}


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
            columns = replace(columns, roles=earlier.columns.roles)
        self.columns: Columns = columns
        self.section, self.serial = section, serial
        # A header inside a summary table shares its row with the label and the unit of the rows below.
        beside = distinct(columns.header[: columns.first]) if not columns.roles else []
        self._carried = beside[0].text if beside and not vocabulary.has("column_item", beside[0].text) else ""
        self._group = self._label = ""
        self._unit = next(filter(None, (known_unit(cell.text) for cell in beside)), None)

    def read(self, row: Row, place: Placed, kind: str, shift: int | None) -> Iterator[Entry]:
        """`shift` is None where the row's values stand in no certain columns."""
        columns = self.columns
        first, last = columns.first + (shift or 0), columns.last + (shift or 0)
        values = [cell for cell in row[first : last + 1] if cell not in row[:first]]
        roles = {p + (shift or 0) if p > columns.last else p: role for p, role in columns.roles.items()}
        by_role = {
            role: [row[p] for p in roles if roles[p] == role and p < len(row)] for role in roles.values()
        }
        units = [cell for cell in by_role.get("unit", []) if known_unit(cell.text) or cell in row[last:]]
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
        unit = known_unit(joined(units)) or unit_in_label(joined(labels)) or columns.unit
        unit = unit or (known_unit(row[last + 1].text) if not units and last + 1 < len(row) else None)
        unit = unit or unit_in_column(joined(cell for cell in units if cell not in values))
        unit = unit or next((known_unit(cell.text) for cell in labels[1:] if cell.text[0] in "%["), None)
        carried = "" if starts_afresh or (kind == "ruled" and row[0].text) else self._carried
        carried = carried if labels or conditions else self._label  # the same thing, in another unit
        self._label = joined(labels) or self._label
        for at, group in enumerate(columns.groups):
            entry = Entry(
                place,
                self.serial,
                row,
                labels,
                {column: columns.cell(row, position + (shift or 0)) for column, position in group.items()},
                headed=True,
                symbol=joined(by_role.get("symbol", [])) if not shift else "",
                conditions=distinct(conditions),
                mode=joined(columns.captions[at : at + 1]),
                note=joined(cell for cell in row[last + 1 :] if cell not in units and cell not in conditions),
                carried=carried,
                group=self._group,
                unit=unit,
                carried_unit=None if joined(units) else self._unit,
            )
            read_values(entry, aligned=shift is not None)
            yield entry
        if starts_afresh and labels:
            self._carried = labels[0].text
        self._unit = unit or (None if starts_afresh else self._unit)
