"""Reads the EDID that a sheet prints: a row for each byte, or a block of hex."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from conformance.extract.tables.sections import BlockInSection
from conformance.model.datasheet import EdidRow, PrintedEdid
from conformance.read.document import Cell, Row, Table, distinct, joined, rows_of, source_of

_BLOCK = 128
_MAX_BYTES = 512
_HEADER = [0, 255, 255, 255, 255, 255, 255, 0]
_HEX = re.compile(r"(?:0x|0(?=\w\w))?([0-9A-F]{1,2}|[0-9A-F] [0-9A-F])h?", re.I)
_HEX_RUN = re.compile(
    r"(?:(?:0x)?[0-9A-F]{1,4}h?:? )?"
    r"((?:(?:0x)?[0-9A-F]{2},? ){7}(?:(?:(?:0x)?[0-9A-F]{2},? ){8})?(?:0x)?[0-9A-F]{2}),?",
    re.I,
)
_SHIFTS = (0, -1, 1, -2, 2)
_FEWEST_ROWS = 16


def _hex(text: str) -> int | None:
    match = _HEX.fullmatch(text) if len(text) <= 5 else None
    return int(match[1].replace(" ", ""), 16) if match else None


def _binary(text: str) -> int | None:
    digits = text.replace(" ", "").removesuffix("b")
    return int(digits, 2) if len(digits) == 8 and not digits.strip("01") else None


def _decimal(text: str) -> int | None:
    return (
        int(text)
        if 0 < len(text) <= 3 and text.isascii() and text.isdigit() and int(text) < _MAX_BYTES
        else None
    )


_Parser = Callable[[str], int | None]


@dataclass(frozen=True)
class _Columns:
    addresses: tuple[tuple[int, _Parser], ...]
    hex: int | None
    binary: int | None
    decimal: int | None
    span: range


def read_edid(placed: list[BlockInSection]) -> PrintedEdid | None:
    rows: list[EdidRow] = []
    for place in placed:
        if isinstance(place.block, Table) and not place.right_under("in_history"):
            table = place.block
            if place.under("in_edid") or rows or _prints_header(table):
                rows += _table_rows(table, rows[-1].address + 1 if rows else 0, place.under("in_edid"))
    rows = rows if len(rows) >= _FEWEST_ROWS else list(_hex_block(placed))
    if len(rows) < _FEWEST_ROWS:
        return None
    if [(row.address, _byte(row)) for row in rows[:8]] == list(enumerate(_HEADER, 1)):
        rows = [replace(row, address=row.address - 1) for row in rows if row.address]  # numbered from 1
    first, *variants = (_in_sequence(listing) for listing in _listings(rows))
    data: list[int | None] = [None] * (_BLOCK * (first[-1].address // _BLOCK + 1))
    for row in first:
        data[row.address] = _byte(row)
    for row in (row for variant in variants for row in variant):
        if row.address < len(data) and _byte(row) not in (None, data[row.address]):
            data[row.address] = None  # the sheet prints two EDIDs, and does not say which is this panel's
    return PrintedEdid(tuple(data), tuple(first))


def _byte(row: EdidRow) -> int | None:
    """The hex column is the byte. The others stand in for it, or vouch for what OCR made of it."""
    others = {value for value in (row.binary, row.decimal) if value is not None}
    if row.hex is not None:
        return row.hex if not row.source.ocr or not others or row.hex in others else None
    return row.binary if len(others) == 1 else None


def _prints_header(table: Table) -> bool:
    return (
        sum(any(cell.text.upper() in ("FF", "FFH", "0XFF") for cell in row) for row in table.rows[:14]) >= 6
    )


def _table_rows(table: Table, expected: int, titled: bool) -> list[EdidRow]:
    grid = _with_halves_joined(list(table.rows))
    found: list[EdidRow] = []
    for columns in _columns(grid, expected):
        if not titled and columns.binary is None and expected and len(grid) < 8:
            continue
        start = len(found)
        for row in grid:
            following = found[-1].address + 1 if len(found) > start else expected
            if read := _row(row, columns, following, _SHIFTS if table.kind == "delimited" else (0,)):
                found.append(read)
        # Pins and grey levels count up too: a table without the title must carry on where the last ended.
        if not titled and len(found) > start == 0 and found[0].address != expected:
            return []
    return found


def _with_halves_joined(grid: list[Row]) -> list[Row]:
    """Some tables give each hex digit, and each four bits, a column of its own."""
    for pattern in (r"[0-9A-F]", r"[01]{4}"):

        def halves(row: Row, at: int, pattern: str = pattern) -> bool:
            return row[at] is not row[at + 1] and all(
                re.fullmatch(pattern, cell.text) for cell in row[at : at + 2]
            )

        for at in range(len(grid[0]) - 1):
            if len(grid) >= 12 and sum(halves(row, at) for row in grid) > 0.8 * len(grid):
                grid = [_joined_at(row, at) if halves(row, at) else row for row in grid]
    return grid


def _joined_at(row: Row, at: int) -> Row:
    left, right = row[at : at + 2]
    box = (*left.box[:2], *right.box[2:]) if left.box and right.box else None
    cell = replace(left, text=left.text + right.text, box=box, doubtful=left.doubtful or right.doubtful)
    return (*row[:at], cell, cell, *row[at + 2 :])


def _columns(grid: list[Row], expected: int) -> Iterator[_Columns]:
    """By what they hold: addresses count up by one, and binary has eight digits."""
    width = len(grid[0])
    own = [i for i in range(width) if not i or any(row[i] is not row[i - 1] and row[i].text for row in grid)]
    texts = {index: [row[index].text for row in grid] for index in own}
    addresses = {i: parser for i in own if (parser := _address_parser(texts[i], expected))}
    starts = [
        index
        for at, index in enumerate(own)
        if index in addresses and (not at or own[at - 1] not in addresses)
    ]
    for start, end in zip(starts, [*starts[1:], width], strict=False):
        inside = [index for index in own if start < index < end and index not in addresses]
        rows = sum(addresses[start](text) is not None for text in texts[start])
        hex_column, binary, decimal = _value_columns({index: texts[index] for index in inside}, rows)
        if hex_column is not None or binary is not None:
            own_addresses = tuple((i, parser) for i, parser in addresses.items() if start <= i < end)
            yield _Columns(own_addresses, hex_column, binary, decimal, range(start, end))


def _value_columns(texts: dict[int, list[str]], rows: int) -> tuple[int | None, int | None, int | None]:
    """Which holds hex, which binary and which decimal."""

    def counts(parse: Callable[[str], int | None], share: float) -> dict[int, int]:
        parsed = {index: sum(parse(text) is not None for text in column) for index, column in texts.items()}
        return {index: count for index, count in parsed.items() if count > share * rows}

    binaries = counts(_binary, 0.4)
    hex_column = max(counts(_hex, 0.5), key=lambda index: _looks_hex(texts[index]), default=None)
    decimal = next((index for index in counts(_decimal, 0.8) if index != hex_column), None)
    return hex_column, max(binaries, key=lambda index: binaries[index], default=None), decimal


def _looks_hex(texts: list[str]) -> int:
    """Letters and leading zeros, which a decimal column lacks."""
    titled = any("hex" in text.lower() for text in texts[:4])
    return 3 * titled + sum(
        len(t) > 1 and _hex(t) is not None and (t[0] == "0" or not t.isdigit()) for t in texts
    )


def _address_parser(texts: list[str], expected: int) -> _Parser | None:
    def steps(parser: _Parser) -> float:
        values = [value for value in map(parser, texts) if value is not None]
        run = sum(later - earlier == 1 for earlier, later in pairwise(values))
        if run < 0.6 * (len(values) - 1) or not values or (run == 0 and values[0] != expected):
            return 0
        return run + 0.5 * (values[0] == expected) + 0.1

    best = max((_hex, _decimal), key=steps)
    return best if steps(best) > min(len(texts) / 5, 3) else None


def _row(row: Row, columns: _Columns, expected: int, shifts: tuple[int, ...]) -> EdidRow | None:
    def cell(index: int | None, shift: int) -> Cell:
        return row[index + shift] if index is not None and 0 <= index + shift < len(row) else Cell("")

    for shift in shifts:
        printed = [(cell(index, shift), parser) for index, parser in columns.addresses]
        addresses = [None if at.doubtful else parser(at.text) for at, parser in printed]
        known = {address for address in addresses if address is not None}
        if shift and addresses != [expected] * len(addresses):
            continue
        if len(known) == 1 or expected in known:
            break
    else:
        return None
    cells = [cell(index, shift) for index in (columns.hex, columns.binary, columns.decimal)]
    parsers = (_hex, _binary, _decimal)
    values = [None if at.doubtful else parser(at.text) for at, parser in zip(cells, parsers, strict=True)]
    address = expected if expected in known else known.pop()
    marked = [at for at, _ in printed] + cells
    own = [cell(index, shift) for index in columns.span]
    well_formed = all(value is not None or not at.text for at, value in zip(cells, values, strict=True))
    return EdidRow(
        address,
        source_of(own, marked),
        values[0],
        values[1],
        values[2],
        comment=joined(at for at in own if at not in marked),
        clean=well_formed and addresses == [expected] * len(addresses) and not any(at.ocr for at in marked),
    )


def _listings(rows: list[EdidRow]) -> list[list[EdidRow]]:
    """Apart where the addresses start again: with an extension block, or with a second EDID."""
    listings: list[list[EdidRow]] = [[]]
    base = 0
    for row, following in zip(rows, [*rows[1:], None], strict=True):
        if row.address == 0 and following and following.address == 1 and len(listings[-1]) >= _FEWEST_ROWS:
            base = _BLOCK * (listings[-1][-1].address // _BLOCK + 1) if _byte(row) else 0
            listings += [] if base else [[]]
        if row.address + base < _MAX_BYTES:
            listings[-1].append(replace(row, address=row.address + base))
    return listings


def _in_sequence(rows: list[EdidRow]) -> list[EdidRow]:
    """Drops the rows whose address is out of place, and both of two that claim one address and differ."""
    blocks = [(r.address, r) for r in rows]
    kept = {id(row) for row in _longest_rising(rows)}
    # Blocks side by side are read one after the other, so a run of three is in order wherever it stands.
    for at in range(len(blocks) - 2):
        if [address - blocks[at][0] for address, _ in blocks[at : at + 3]] == [0, 1, 2]:
            kept.update(id(row) for _, row in blocks[at : at + 3])
    by_address: dict[int, EdidRow] = {}
    for at, row in enumerate(rows):
        repeated = at and rows[at - 1].address == row.address
        earlier = by_address.get(row.address)
        if earlier and (repeated or id(row) in kept) and _byte(earlier) != _byte(row):
            by_address[row.address] = EdidRow(row.address, row.source, comment=row.comment, clean=False)
        elif id(row) in kept or repeated:
            twin = rows[at - 1] if repeated and not earlier else row
            by_address.setdefault(
                row.address,
                row if _byte(twin) == _byte(row) else EdidRow(row.address, row.source, clean=False),
            )
    return [by_address[address] for address in sorted(by_address)]


def _longest_rising(rows: list[EdidRow]) -> list[EdidRow]:
    tails: list[int] = []
    lengths = []
    for row in rows:
        at = bisect_left(tails, row.address)
        tails[at : at + 1] = [row.address]
        lengths.append(at)
    chosen: list[EdidRow] = []
    for row, length in zip(reversed(rows), reversed(lengths), strict=True):
        if length == len(tails) - 1 - len(chosen) and (not chosen or row.address < chosen[-1].address):
            chosen.append(row)
    return chosen


def _hex_block(placed: list[BlockInSection]) -> Iterator[EdidRow]:
    """Lines of 8 or 16 bytes, from the EDID header on to the first line that is not one."""
    address = 0
    for row in (row for place in placed for row in rows_of(place.block)):
        match = _HEX_RUN.fullmatch(joined(row)[:200]) if not any(cell.doubtful for cell in row) else None
        values = [int(text, 16) for text in re.findall(r"(?:0x)?(\w\w)", match[1])] if match else []
        if (address and not values) or address >= _MAX_BYTES:
            return
        if address or values[:8] == _HEADER:
            source = source_of(distinct(row))
            yield from (EdidRow(address + at, source, value) for at, value in enumerate(values))
            address += len(values)
