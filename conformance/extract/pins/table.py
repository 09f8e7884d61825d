"""Reads the lists of pins that one table holds."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise, takewhile

from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.datasheet import Pin
from conformance.read.document import Cell, Row, Table, distinct, source_of

_MAX_PIN = 200
_NUMBERS = re.compile(
    r"(?:P(?:in)?\.? ?)?(\d{1,3}(?: ?[-~,./&] ?\d{1,3}| \d{1,3}| to \d{1,3}){0,20})\.?", re.I
)
_DIRECTION = re.compile(r"(?i)[IOPG-]|I ?/ ?O|in(?:put)?|out(?:put)?|power|PWR|-{1,3}")
_NAME_RANGE = re.compile(
    r"[\[(]?([A-Za-z_]{1,8}) ?[\[(<]?(\d{1,2}) ?(?:[-~:]|to|\.\.\.?) ?(?:\1)?(\d{1,2})[\])>]?"
)
_FOOTNOTE = re.compile(r" ?(?:\(?(?:note|\*) ?\d{0,2}\)?|(?<= )\(\d\))$", re.I)
# A long name leaves no gap before its description, where no rule parts them.
_NAME_AND_WORDS = re.compile(r"([A-Z0-9]{1,12}_[A-Z0-9_+-]{1,16}) (.{0,20}[a-z]{3}.{0,100})")
# OCR cannot tell O from 0, but no colour has a bit O and no link a pair O.
_BIT_ZERO = re.compile(r"([RGB]|(?:\w{0,5}(?:IN|in|ML|LANE|Lane)|D)(?=[Oo0].))[Oo0]([-+]|_?[PN]|)")
_ODD_DASH = re.compile(r"(?<=\d) ?(?:[^\w\s,./&()]{1,3}|一|ー|至|_) ?(?=\d)")
_LOST_START = re.compile(r"[-~] ?(\d{1,3})")
_END_OF_NAMES = re.compile(r"[-~] ?([A-Za-z]{1,4})(\d{1,2})")
_NAME = re.compile(r"[A-Z][A-Za-z0-9_+/()\[\]~:-]{0,15}")


@dataclass(frozen=True)
class _Block:
    """The columns of one list of pins. A table may have two side by side."""

    number: int
    name: int
    description: int | None


@dataclass
class PinList:
    """The pins under one header, or under none."""

    headed: bool
    name_comes_last: bool
    left: float | None
    """Where its column of names starts on the page."""
    pins: list[Pin] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    neighbours: set[tuple[int, int]] = field(default_factory=set)
    """The numbers of pins whose rows touch, so that no row can have been lost between them."""


def pin_lists(table: Table, name_comes_last: bool, vocabulary: Vocabulary) -> Iterator[PinList]:
    for header, rows in _segments(table, vocabulary):
        numbered = [row for row in rows if any(pin_numbers(cell.text) for cell in row)]
        if not (blocks := _blocks(header, numbered, vocabulary, name_comes_last) if numbered else []):
            continue
        first = blocks[0]
        box = numbered[0][first.name].box
        found = PinList(header is not None, (first.description or first.name) < first.name, box and box[0])
        for block in blocks:
            _add_pins(found, rows, block, table.kind != "aligned", vocabulary)
        if found.pins:
            yield found


def pin_numbers(text: str) -> list[int]:
    match = _NUMBERS.fullmatch(_ODD_DASH.sub("-", text)) if len(text) < 90 else None
    if not match:
        return []
    numbers: list[int] = []
    for first, last in re.findall(r"(\d+)(?: ?(?:[-~]|to) ?(\d+))?", match[1]):
        step = 1 if int(last or first) >= int(first) else -1
        numbers += range(int(first), int(last or first) + step, step)
    return numbers if all(0 < number <= _MAX_PIN for number in numbers) and "." not in match[1] else []


def _is_header(row: Row, vocabulary: Vocabulary) -> bool:
    cells = [cell.text for cell in distinct(row) if len(cell.text) < 30]
    return (
        any(vocabulary.starts("column_pin", text) for text in cells)
        and any(
            vocabulary.starts(term, text)
            for text in cells
            for term in ("column_pin_name", "column_pin_description")
        )
        and not any(vocabulary.starts("column_min", text) or pin_numbers(text) for text in cells)
    )


def _segments(table: Table, vocabulary: Vocabulary) -> Iterator[tuple[Row | None, list[Row]]]:
    header: Row | None = None
    rows: list[Row] = []
    for row in table.rows:
        if _is_header(row, vocabulary):
            yield header, rows
            header, rows = row, []
        else:
            rows.append(row)
    yield header, rows


def _blocks(
    header: Row | None, rows: list[Row], vocabulary: Vocabulary, name_comes_last: bool
) -> list[_Block]:
    """By what the columns hold; a header only tells the name from the description."""
    columns = [
        index for index in range(len(rows[0]))
        if any(row[index].text for row in rows)
        and not (index and all(row[index] is row[index - 1] for row in rows))
    ]  # fmt: skip
    numbered = [index for index in columns if _counts_up([row[index] for row in rows])]
    blocks = []
    for start, end in zip(numbered, [*numbered[1:], len(rows[0])], strict=False):
        inside = [index for index in columns if start < index < end]
        # In a drawing of a two-row connector the name may stand before its number.
        inside = inside or [index for index in columns if index == start - 1 and index not in numbered]
        if wordy := [index for index in inside if _has_words(index, rows)]:
            blocks.append(
                _Block(start, *_name_and_description(wordy, header, rows, vocabulary, name_comes_last))
            )
    return blocks


def _has_words(index: int, rows: list[Row]) -> bool:
    return any(row[index].text and not _DIRECTION.fullmatch(row[index].text) for row in rows)


def _name_and_description(
    columns: list[int], header: Row | None, rows: list[Row], vocabulary: Vocabulary, name_comes_last: bool
) -> tuple[int, int | None]:
    def headed(term: str, among: list[int]) -> list[int]:
        return [at for at in among if header and vocabulary.starts(term, header[at].text)] or among

    named = headed("column_pin_name", columns)
    # A cell merged over a group of pins may stand left of their names, under the same heading or none.
    names = [at for at in named if not _is_group(at, rows, named)] or named
    name = names[1] if name_comes_last and not header and len(names) > 1 else names[0]
    others = [at for at in columns if at > name or (at < name and not _is_group(at, rows, columns))]
    return name, next(iter(headed("column_pin_description", others)), None)


def _is_group(index: int, rows: list[Row], columns: list[int]) -> bool:
    """Its cells span rows in which the next column has a name each."""
    following = next((other for other in columns if other > index), None)
    if following is None:
        return False
    spanned = [
        lower[following]
        for upper, lower in pairwise(rows)
        if upper[index] is lower[index] and upper[following].text != lower[following].text
    ]
    return len(spanned) >= 2 and all(_NAME.fullmatch(cell.text) for cell in spanned[:6])


def _counts_up(cells: list[Cell]) -> bool:
    printed = distinct(cells)
    firsts = [numbers[0] for cell in printed if (numbers := pin_numbers(cell.text))]
    rising = sum(later > earlier for earlier, later in pairwise(firsts))
    enough = len(firsts) >= 0.7 * len(printed) and len(firsts) >= 0.3 * len(cells)
    return bool(firsts) and enough and rising >= 0.7 * (len(firsts) - 1)


def _add_pins(found: PinList, rows: list[Row], block: _Block, is_ruled: bool, vocabulary: Vocabulary) -> None:
    seen: set[Cell] = set()
    above: tuple[int, Cell] | None = None
    for at, row in enumerate(rows):
        number_cell = row[block.number]
        if number_cell in seen:  # merged over the lines of its description
            continue
        seen.add(number_cell)
        numbers, doubt = _numbers_of(rows[at:], block, above[0] if above else 0, is_ruled)
        pins = list(_pins(row, block, numbers, found.problems, vocabulary)) if numbers or above else []
        found.pins += [replace(pin, doubt=doubt) for pin in pins]
        found.neighbours.update(pairwise(sorted(numbers)) if not (doubt or number_cell.ocr) else ())
        if pins and above and is_ruled and not doubt and _touch(above[1], number_cell):
            found.neighbours.add((above[0], numbers[0]))
        above = (max(numbers), number_cell) if pins else None


def _numbers_of(rows: list[Row], block: _Block, above: int, is_ruled: bool) -> tuple[list[int], str]:
    """The pins of the first of these rows, and any doubt about them. `above` is the pin before, or 0."""
    number_cell, name_cell = rows[0][block.number], rows[0][block.name]
    numbers, doubt = pin_numbers(number_cell.text), number_cell.flaw or name_cell.flaw
    if above and (lost := _LOST_START.fullmatch(number_cell.text)) and 0 < int(lost[1]) - above <= 24:
        numbers = list(range(above + 1, int(lost[1]) + 1))
        doubt = "the start of its range of numbers is not in the text"
    elif above and is_ruled and _fills_a_gap(rows, block, above):
        numbers, doubt = [above + 1], "its number is not in the text, and was counted from its neighbours'"
    if len(numbers) > 2 and _END_OF_NAMES.fullmatch(name_cell.text):
        doubt = "the start of its range of names is not in the text"
    if not is_ruled and any(not row[block.number].text and row[block.name].text for row in rows[1:2]):
        doubt = doubt or "its name may go on in the next line"
    return numbers, doubt


def _fills_a_gap(rows: list[Row], block: _Block, number_above: int) -> bool:
    """The first of these rows have a name and no number, and are just as many as the numbers left out."""
    blank = list(takewhile(lambda row: not row[block.number].text and row[block.name].text, rows))
    below = pin_numbers(rows[len(blank)][block.number].text) if 0 < len(blank) < len(rows) else []
    return below[:1] == [number_above + len(blank) + 1]


def _touch(upper: Cell, lower: Cell) -> bool:
    if upper.box and lower.box:
        return abs(lower.box[1] - upper.box[3]) < 2 and not (upper.ocr or upper.flaw)
    return (lower.line or 0) - (upper.line or 0) <= 2


def _pins(
    row: Row, block: _Block, numbers: list[int], problems: list[str], vocabulary: Vocabulary
) -> Iterator[Pin]:
    number_cell, name_cell = row[block.number], row[block.name]
    if name_cell.ocr and (bit := _BIT_ZERO.fullmatch(name_cell.text)):
        name_cell = replace(name_cell, text=f"{bit[1]}0{bit[2]}", doubtful=False)
    cells = [number_cell, name_cell, *([] if block.description is None else [row[block.description]])]
    source = source_of(cells)
    if not cells[-1].text and (fused := _NAME_AND_WORDS.fullmatch(name_cell.text)):
        cells[1:] = name_cell, _ = replace(name_cell, text=fused[1]), replace(name_cell, text=fused[2])
    names = _names(_FOOTNOTE.sub("", name_cell.text[:80]), len(numbers))
    if number_cell.doubtful or name_cell.doubtful:
        problems.append(f"OCR was not sure of a row of the pin table ({source.place}: {source.text[:40]})")
    elif numbers and (not name_cell.text or vocabulary.is_all("column_symbol", name_cell.text.lower())):
        problems.append(f"pin {numbers[0]} has no name ({source.place})")
    elif (
        not numbers and name_cell.text and name_cell is not number_cell and re.match(r"\d", number_cell.text)
    ):
        problems.append(f"{number_cell.text[:20]!r} is no pin number ({source.place})")
    else:
        description = cells[2].text if len(cells) > 2 and cells[2] is not name_cell else ""
        for number, name in zip(numbers, names, strict=True):
            yield Pin(number, name, source, description)


def _names(text: str, count: int) -> list[str]:
    """One name for each pin of a range: "B7~B0" counts down, "GND" holds for all."""
    if count > 2 and (end := _END_OF_NAMES.fullmatch(text)) and int(end[2]) == count - 1:
        return [f"{end[1]}{index}" for index in range(count)]
    if count > 1 and (match := _NAME_RANGE.fullmatch(text)):
        first, last = int(match[2]), int(match[3])
        step = 1 if last >= first else -1
        if abs(last - first) + 1 == count:
            return [f"{match[1]}{index}" for index in range(first, last + step, step)]
    parts = re.split(r" ?[,/] ?| ", text)
    if (
        count > 1
        and len(parts) == count
        and (min(map(len, parts)) > 1 and ("," in text or "/" in text or len(set(map(len, parts))) == 1))
    ):
        return parts
    return [text] * count
