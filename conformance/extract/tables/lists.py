"""Rows and lines that give a label and then a value, as a general specification does."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from conformance.extract.tables.cell_values import NUMBER, TBD, parse_value, without_notes
from conformance.extract.tables.labelled_row import LabelledRow, read_text, read_values
from conformance.extract.tables.printed_units import known_unit, unit_in_column, unit_in_label
from conformance.extract.tables.sections import BlockInSection
from conformance.extract.vocabulary.wording import Vocabulary, normal
from conformance.model.fact import COLUMNS, Column
from conformance.read.document import Cell, Row, Table, distinct, joined

_BULLET = r"(?:[^\w(]{1,3}|\(? ?\d{1,2} ?[.),] ?|\d\.\d{1,2}\.? |[a-z] )?"
_LABELLED_LINE = re.compile(_BULLET + r"([^:]{2,50}?) ?: ?(.{1,150})")
_BARE_LINE = re.compile(_BULLET + r"([A-Z][A-Za-z ]{3,30}(?:\([^()]{1,12}\))?) (\d[\d.,]{0,9} ?\S.{0,60})")
_LEADER = re.compile(r" ?[-.·…]{4}[-.·… ]*:?")
_ROW_NUMBER = re.compile(r"\(?[\d.-]{1,5}\)?|:|[^\w(]")
_CAPTION = re.compile(
    r"(?i)\W{0,2}(?:table|fig(?:ure)?|notes?|page|rev(?:ision)?|ver(?:sion)?)\b(?!\.? ?[a-z]{3}|\.?$)"
)
_WORD = re.compile(r"[^\W\d_]")
_NAMED_FIGURE = re.compile(
    rf"(?:([A-Za-z][A-Za-z/ ]{{1,40}}?) ?:? ?)?\(?(?:(?:Max|Typ)\.? ?)?"
    rf"\+?{NUMBER} ?(?:m?W|Watts?|V)?(?![\w/])"
    r"(?:\)? for ([A-Za-z/ ]{2,20}))?"
)
_SUBJECTS = (
    "logic", "backlight", "converter", "total", "logic_power_symbol", "backlight_power_symbol",
    "total_power_symbol",
)  # fmt: skip


@dataclass(frozen=True)
class _Header:
    values: tuple[int, ...] = ()
    """Where each column of values starts: a list may be set in two halves."""
    items: tuple[int, ...] = ()
    unit: int | None = None
    note: int | None = None


def line_entries(
    place: BlockInSection, line: Cell, serial: int, vocabulary: Vocabulary
) -> Iterator[LabelledRow]:
    text = _LEADER.sub(":", line.text, 1)
    match = _LABELLED_LINE.fullmatch(text) or _BARE_LINE.fullmatch(text)
    if (
        match
        and _WORD.search(match[1])
        and not (_CAPTION.match(match[1]) or vocabulary.has("sentence", match[1]))
    ):
        label, value = replace(line, text=match[1]), replace(line, text=match[2])
        entry = LabelledRow(
            place, serial, (line,), [label], {}, "line", value=value, unit=unit_in_label(match[1])
        )
        yield from _shares(entry, vocabulary)


class ListReader:
    """For one table, row by row."""

    def __init__(self, place: BlockInSection, table: Table, serial: int, vocabulary: Vocabulary) -> None:
        self._place, self._table, self._serial, self._vocabulary = place, table, serial, vocabulary
        self._header = _Header()
        self._carried = ""

    def read(self, row: Row) -> Iterator[LabelledRow]:
        if header := self._as_header(row):
            self._header = header
            return
        cells = distinct(row)
        if len(cells) == 1 and ":" in cells[0].text:
            yield from line_entries(self._place, cells[0], self._serial, self._vocabulary)
            return
        starts = self._header.items[1:] if len(self._header.values) > 1 else ()
        for start, end in zip((0, *starts), (*starts, len(row)), strict=True):
            cells = distinct(row[start:end])
            while (
                len(cells) > 1 and _ROW_NUMBER.fullmatch(cells[0].text) and cells[0] in row[start : start + 2]
            ):
                cells = cells[1:]
            yield from self._entries(row, cells)

    def _as_header(self, row: Row) -> _Header | None:
        cells = distinct(row)
        if len(cells) < 2 or any(len(cell.text) > 30 or re.search(r"\d", cell.text) for cell in cells):
            return None

        def starts(role: str) -> tuple[int, ...]:
            return tuple(row.index(c) for c in cells if self._vocabulary.has(f"column_{role}", c.text))

        items, units, notes = starts("item"), starts("unit"), starts("note")
        values = tuple(at for at in starts("value") if at not in items and at > 0)
        if not (items or units) or not (values or units or notes):
            return None
        return _Header(
            values if len(values) <= len(items) else values[:1], items, *units[-1:] or [None], *notes[-1:]
        )

    def _entries(self, row: Row, cells: list[Cell]) -> Iterator[LabelledRow]:
        if len(cells) < 2 or not _WORD.search(cells[0].text) or parse_value(cells[0].text).is_stated:
            return
        if _CAPTION.match(cells[0].text):
            return
        indented = not row[0].text and self._table.kind != "ruled"
        carried, self._carried = self._carried * indented, self._carried if indented else cells[0].text
        unit, rest = self._without_unit(row, cells[1:])
        rest, notes, printed = self._sorted(row, rest, cells[1])
        if not printed:
            return
        at = self._value_among(row, printed)
        labels, value, after = [cells[0], *printed[:at]], printed[at], printed[at + 1 :]
        entry = LabelledRow(self._place, self._serial, row, labels, {}, "list", carried=carried)
        entry.unit = unit or unit_in_label(entry.label)
        run = _figure_run(rest, value)
        entry.headed = bool(self._header.values)
        if len(run) == len(COLUMNS):
            entry.headed, entry.form, entry.cells = False, "columns", dict(zip(COLUMNS, run, strict=True))
            entry.doubt = "its table has no header that names the columns"
            read_values(entry, aligned=True)
            yield entry
            return
        second = len(after) > 1 and not re.search(r"\d", after[0].text) and after[1].text[:1].isdigit()
        entry.value = replace(value, text=joined(run).lstrip(": "))
        entry.remark = joined([*([] if second else [c for c in after if c not in run]), *notes])
        yield from _shares(entry, self._vocabulary)
        if second:
            yield from self._entries(row, after)

    def _sorted(self, row: Row, cells: list[Cell], first: Cell) -> tuple[list[Cell], list[Cell], list[Cell]]:
        """The cells without leaders, the notes, and those that may hold the value."""
        notes = [cell for cell in cells if self._header.note is not None and cell is row[self._header.note]]
        rest = [c for c in cells if c.text != ":" and not _LEADER.fullmatch(c.text) and without_notes(c.text)]
        printed = [cell for cell in rest if cell not in notes and parse_value(cell.text).kind != "blank"]
        return rest, notes, printed or [cell for cell in notes if cell in rest and cell is first]

    def _without_unit(self, row: Row, cells: list[Cell]) -> tuple[str | None, list[Cell]]:
        under = row[self._header.unit] if self._header.unit is not None else None
        if under in cells and under and len(cells) > 1 and not parse_value(under.text).is_stated:
            unit = unit_in_column(under.text)
            if known_unit(under.text) or (
                self._table.kind != "aligned" and not re.search(r"\d\d", under.text)
            ):
                return unit, [cell for cell in cells if cell is not under]
        figured = False
        for cell in cells:
            # Before the value, "H" is a direction and "Pixel" a label.
            if (unit := known_unit(cell.text)) and (
                figured or cell.text[0] in "[(" or cell.text in ("mm", "%")
            ):
                return unit, [other for other in cells if other is not cell]
            figured = figured or bool(re.search(r"\d", cell.text))
        return None, cells

    def _value_among(self, row: Row, cells: list[Cell]) -> int:
        """The first cell with a figure, from the column of values on; else the last."""
        start = max((at for at in self._header.values if at <= row.index(cells[-1])), default=0)
        for at, cell in enumerate(cells):
            beyond = self._table.kind != "ruled" or row.index(cell) + row.count(cell) > start
            if beyond and (re.search(r"\d", without_notes(cell.text)) or TBD.search(cell.text)):
                return at
        return len(cells) - 1


def transposed_entries(
    place: BlockInSection, table: Table, serial: int, vocabulary: Vocabulary
) -> Iterator[LabelledRow]:
    """A column for each side of an outline, and a row each for min, typ and max."""
    for at, row in enumerate(table.rows):
        heads = distinct(row)
        if len(heads) < 4 or not vocabulary.has("thickness", heads[-1].text):
            continue
        named = {
            column: below
            for below in table.rows[at + 1 : at + 4]
            for column in COLUMNS
            if any(vocabulary.is_all(f"column_{column}", normal(cell.text)) for cell in below)
        }
        for head in heads[-3:] if named else ():
            cells: dict[Column, Cell] = {column: below[row.index(head)] for column, below in named.items()}
            entry = LabelledRow(
                place, serial, (heads[0], head, *cells.values()), [heads[0], head], cells, headed=True
            )
            entry.unit = next(filter(None, (known_unit(cell.text) for cell in heads[1:-3])), None)
            read_values(entry, aligned=True)
            yield entry


def _figure_run(cells: list[Cell], value: Cell) -> list[Cell]:
    """The value, with the plain figures and dashes that stand next to it."""

    def is_plain(cell: Cell) -> bool:
        return parse_value(cell.text).kind in ("figure", "blank", "tbd")

    start = end = cells.index(value)
    while is_plain(value) and start and is_plain(cells[start - 1]):
        start -= 1
    while is_plain(value) and end + 1 < len(cells) and end - start < 2 and is_plain(cells[end + 1]):
        end += 1
    run = cells[start : end + 1]
    return (
        run
        if len(run) == len(COLUMNS)
        else [c for c in run if parse_value(c.text).kind != "blank"] or [value]
    )


def _shares(entry: LabelledRow, vocabulary: Vocabulary) -> Iterator[LabelledRow]:
    """ "Logic: 1.07 W, Back light: 4.4 W" is two entries, but "4.3 W (logic and backlight)" is one."""
    assert entry.value is not None
    text = entry.value.text
    named = (
        [
            (match.start(), name)
            for match in _NAMED_FIGURE.finditer(text[:200])
            if (name := match[2] or match[1])
            and vocabulary.has_any(_SUBJECTS, name)
            and "@" not in text[match.start() - 1 : match.start()]
        ]
        if vocabulary.has_any(("power", "voltage"), entry.label)
        else []
    )
    if named and re.search(r"\d", head := text[: named[0][0]]):
        yield read_text(replace(entry, value=replace(entry.value, text=head.partition(" (")[0])))
    for (start, name), (end, _) in zip(named, [*named[1:], (len(text), "")], strict=False):
        part = text[start:end].replace(name, " ", 1).strip(" :")
        labels = [*entry.label_cells, replace(entry.value, text=name)]
        yield read_text(replace(entry, label_cells=labels, value=replace(entry.value, text=part)))
    if not named:
        yield read_text(entry)
