"""The rows of every table, with their labels, values and units told apart."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator
from dataclasses import dataclass, replace
from itertools import groupby

from conformance.extract.tables.columns import Columns, carried_over, header_at, realigned, shift_of
from conformance.extract.tables.coordinates import split_coordinates
from conformance.extract.tables.labelled_row import LabelledRow, read_values, spread_limits
from conformance.extract.tables.lists import ListReader, line_entries, transposed_entries
from conformance.extract.tables.printed_units import known_unit, unit_in_column, unit_in_label
from conformance.extract.tables.sections import BlockInSection
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.read.document import Block, Cell, Row, Table, distinct, joined

_DECIMAL = re.compile(r"\(?0\.\d{2,4}\)?")
_DETAILED = ("in_timing", "in_optical", "in_electrical", "in_absolute", "in_operating", "in_backlight")


def read_entries(
    placed: list[BlockInSection], taken: Container[Table], vocabulary: Vocabulary
) -> list[LabelledRow]:
    """`taken` are the tables that are read otherwise, as pins."""
    entries: list[LabelledRow] = []
    tables = _Tables(taken, vocabulary)
    for serial, place in enumerate(placed):
        if place.is_decoy or place.is_running:
            continue
        if place.under("in_edid") and not _has_limit_columns(place.block, vocabulary):
            continue
        if isinstance(place.block, Table):
            entries += tables.read(place, place.block, serial)
        elif place.under("in_general", "in_timing", "in_absolute") or not place.headings:
            entries += line_entries(place, place.block, -place.section - 1, vocabulary)
    entries = [each for entry in entries for each in split_coordinates(entry)]
    _mark_merged_cells(entries)
    for _, rows in groupby(entries, lambda entry: entry.table):
        spread_limits(list(rows))
    return entries


def _has_limit_columns(block: Block, vocabulary: Vocabulary) -> bool:
    """No EDID table has them. Such a table follows the EDID under a heading that was not recognised."""
    return isinstance(block, Table) and any(
        all(
            any(len(cell.text) < 10 and vocabulary.starts(term, cell.text) for cell in row)
            for term in ("column_min", "column_max")
        )
        for row in block.rows[:3]
    )


@dataclass
class _Tables:
    """Reads one table after another. A header stays open for those that continue its table."""

    taken: Container[Table]
    vocabulary: Vocabulary
    open: "_TableReader | None" = None

    def read(self, place: BlockInSection, table: Table, serial: int) -> Iterator[LabelledRow]:
        reader = self._continued(place, table)
        is_list = not (table in self.taken or place.right_under("in_reliability"))
        listed = ListReader(place, table, reader.serial if reader else serial, self.vocabulary)
        detailed = place.under(*_DETAILED)
        moved_rows: dict[int, Row | None] = {}
        yield from (turned := list(transposed_entries(place, table, serial, self.vocabulary)))
        spent = {cell for entry in turned for cell in entry.cells.values()}
        for index, row in enumerate(table.rows):
            if columns := header_at(table, index, self.vocabulary, detailed):
                reader = self.open = _TableReader(columns, serial, place.section, reader, self.vocabulary)
                moved_rows = realigned(table, index + 1, columns)
                continue
            found = list(_in_columns(reader, row, moved_rows.get(index, row), place, table)) if reader else []
            # A general specification may head a few of its rows with min, typ and max, and go on as a list.
            fills_columns = any(len(each.cells) > 1 and (each.figures or each.symbol) for each in found)
            if (reader and detailed) or fills_columns or not is_list:
                yield from found
            elif spent.isdisjoint(row):
                yield from list(listed.read(row)) or found

    def _continued(self, place: BlockInSection, table: Table) -> "_TableReader | None":
        reader = self.open
        if not (
            reader and reader.section == place.section and (moved := carried_over(reader.columns, table))
        ):
            return None
        reader.columns = moved
        return reader


def _in_columns(
    reader: "_TableReader", row: Row, in_place: Row | None, place: BlockInSection, table: Table
) -> Iterator[LabelledRow]:
    shift = shift_of(row, reader.columns) if table.kind == "delimited" else 0
    for part in _unstacked(in_place or row, reader.columns):
        own_shift = shift if part is row or part is in_place else 0
        yield from reader.read(part, place, table.kind, own_shift if in_place else None)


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


def _mark_merged_cells(entries: list[LabelledRow]) -> None:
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

    def read(self, row: Row, place: BlockInSection, kind: str, shift: int | None) -> Iterator[LabelledRow]:
        """`shift` is None where the row's values stand in no certain columns."""
        parts = _Parts.of(row, self.columns, shift or 0)
        labels = parts.labels
        if not any(cell.text for cell in parts.values):
            if len(distinct(row)) <= 2 and labels:
                self._group = joined(labels)
                self._carried = self._group if row[0].text else self._carried
            return
        starts_afresh = bool(next((cell for cell in row[:2] if not cell.text.isdigit()), row[0]).text)
        unit = parts.unit(self.columns.unit)
        carried = "" if starts_afresh or (kind == "ruled" and row[0].text) else self._carried
        carried = carried if labels or parts.conditions else self._label  # the same thing, in another unit
        self._label = joined(labels) or self._label
        for at, group in enumerate(self.columns.groups):
            entry = LabelledRow(
                place,
                self.serial,
                row,
                labels,
                {
                    column: self.columns.cell(row, position + parts.shift)
                    for column, position in group.items()
                },
                headed=True,
                symbol=parts.symbol,
                conditions=distinct(parts.conditions),
                mode=joined(self.columns.captions[at : at + 1]),
                note=parts.note,
                carried=carried,
                group=self._group,
                unit=unit,
                carried_unit=None if joined(parts.units) else self._unit,
            )
            read_values(entry, aligned=shift is not None)
            if not (unit or entry.carried_unit or any(map(str.isalpha, carried + joined(row)))):
                entry.doubt = "its row has only numbers, as the points of a figure have"
            yield entry
        if starts_afresh:
            self._carried, self._unit = labels[0].text if labels else self._carried, None
        self._unit = unit or self._unit


@dataclass(frozen=True)
class _Parts:
    """A row's cells, by the roles of their columns."""

    shift: int
    labels: list[Cell]
    symbol: str
    conditions: list[Cell]
    values: list[Cell]
    units: list[Cell]
    after: Row

    @classmethod
    def of(cls, row: Row, columns: Columns, shift: int) -> "_Parts":
        first, last = columns.first + shift, columns.last + shift
        roles = {at + shift * (at > columns.last): role for at, role in columns.roles.items()}

        def under(role: str) -> list[Cell]:
            return [row[at] for at in roles if roles[at] == role and at < len(row)]

        units = [cell for cell in under("unit") if known_unit(cell.text) or cell in row[last:]]
        # In a shifted row, the columns left of the values are not where the header has them.
        conditions, symbol = ([], "") if shift else (under("condition"), joined(under("symbol")))
        labels = [c for c in distinct(row[:first]) if c not in units and (c not in conditions or c is row[0])]
        values = [cell for cell in row[first : last + 1] if cell not in row[:first]]
        return cls(shift, labels, symbol, conditions, values, units, row[last + 1 :])

    @property
    def note(self) -> str:
        return joined(cell for cell in self.after if cell not in self.units and cell not in self.conditions)

    def unit(self, of_header: str | None) -> str | None:
        beside = known_unit(self.after[0].text) if self.after and not self.units else None
        return (
            known_unit(joined(self.units))
            or unit_in_label(joined(self.labels))
            or of_header
            or beside
            or unit_in_column(joined(cell for cell in self.units if cell not in self.values))
            or next((known_unit(cell.text) for cell in self.labels[1:] if cell.text[0] in "%["), None)
        )
