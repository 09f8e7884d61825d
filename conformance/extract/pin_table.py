"""Reads the pin table of the main signal connector."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from conformance.extract.pin_roles import classified, is_transmitter
from conformance.extract.sections import Placed
from conformance.extract.wording import Vocabulary
from conformance.model.datasheet import Pin
from conformance.model.source import Source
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
_FEWEST_PINS = 10
_LINES_OF_A_PAGE_BREAK = 40


@dataclass(frozen=True)
class _Block:
    """The columns of one list of pins. A table may have two side by side."""

    number: int
    name: int
    description: int | None


@dataclass
class _Connector:
    title: str
    in_drawing: bool
    pins: list[Pin] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    name_comes_last: bool = False


def read_pins(placed: list[Placed], vocabulary: Vocabulary) -> tuple[tuple[Pin, ...], str | None]:
    """The pins, and why they are not whole, if they are not."""
    connectors: list[_Connector] = []
    for place in placed:
        if (
            isinstance(place.block, Table)
            and not place.right_under("in_history")
            and not place.under("in_edid")
        ):
            _add_table(place, place.block, connectors, vocabulary)
    candidates = []
    for connector in connectors:
        pins = classified(sorted(connector.pins, key=lambda pin: pin.number), vocabulary)
        video = sum(pin.role in ("data", "clock", "rgb") for pin in pins)
        known = sum(pin.role in ("power", "ground") for pin in pins)
        if len(pins) >= _FEWEST_PINS and known >= 2 and not is_transmitter(pins, vocabulary):
            candidates.append((video >= 2, connector, pins))
    if not candidates:
        return (), None
    # The copy of the pin list in an outline drawing comes last: it has bare names, and is often out of date.
    candidates.sort(key=lambda item: (item[1].in_drawing, not any(pin.description for pin in item[2])))
    with_video = [item for item in candidates if item[0]]
    _, connector, pins = (with_video or sorted(candidates, key=lambda item: -len(item[2])))[0]
    if not with_video and vocabulary.has_any(("in_touch", "in_backlight"), connector.title):
        return (), None
    pairs = {pin.pair for pin in pins if pin.pair}
    for _, _, others in with_video[1:]:
        if pairs and any(pin.pair and pin.channel and pin.pair not in pairs for pin in others):
            connector.problems.append(
                f"a second connector ({others[0].source.place}) carries video pairs too"
            )
    if pins[0].number > 2:
        connector.problems.append(f"the pin table was found only from pin {pins[0].number} on")
    return tuple(pins), next(iter(connector.problems), None)


def pin_numbers(text: str) -> list[int]:
    match = _NUMBERS.fullmatch(text) if len(text) < 90 else None
    if not match:
        return []
    numbers: list[int] = []
    for first, last in re.findall(r"(\d+)(?: ?(?:[-~]|to) ?(\d+))?", match[1]):
        step = 1 if int(last or first) >= int(first) else -1
        numbers += range(int(first), int(last or first) + step, step)
    return numbers if all(0 < number <= _MAX_PIN for number in numbers) and "." not in match[1] else []


def _add_table(place: Placed, table: Table, connectors: list[_Connector], vocabulary: Vocabulary) -> None:
    for header, rows in _segments(table, vocabulary):
        last = connectors[-1] if connectors else None
        blocks = _blocks(header, rows, vocabulary, bool(last and last.name_comes_last))
        problems: list[str] = []
        pins = [pin for block in blocks for pin in _pins(rows, block, problems, vocabulary)]
        if not pins:
            continue
        first = min(pin.number for pin in pins)
        known = {pin.number for pin in last.pins} if last else set()
        fresh = sum(pin.number not in known for pin in pins)
        follows = last is not None and _is_near(last.pins[-1].source, pins[0].source)
        if (
            last
            and follows
            and first > 1
            and 2 * fresh > len(pins)
            and first <= max(known) + (20 if header else 3)
        ):
            if first > max(known) + 1:
                problems.append(
                    f"pins {max(known) + 1} to {first - 1} were not found between the parts of the table"
                )
        elif header or (first == 1 and len(pins) >= _FEWEST_PINS):
            last = _Connector(place.title, place.is_decoy)
            last.name_comes_last = (
                blocks[0].description is not None and blocks[0].description < blocks[0].name
            )
            connectors.append(last)
        else:
            continue
        last.pins += pins
        last.problems += problems


def _is_near(earlier: Source, later: Source) -> bool:
    """On the next page at most."""
    return (later.page or 0) - (earlier.page or 0) <= 1 and (later.line or 0) - (
        earlier.line or 0
    ) <= _LINES_OF_A_PAGE_BREAK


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
        if any(pin_numbers(cell.text) for cell in row):
            rows.append(row)
        elif _is_header(row, vocabulary):
            if rows:
                yield header, rows
            header, rows = row, []
        elif rows and any(cell.doubtful for cell in row):
            rows.append(row)
    if rows:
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
        wordy = [
            i for i in inside if not all(not row[i].text or _DIRECTION.fullmatch(row[i].text) for row in rows)
        ]
        if not wordy:
            continue
        named = [i for i in wordy if header and vocabulary.starts("column_pin_name", header[i].text)]
        name = (
            named[0] if named else wordy[1] if name_comes_last and not header and len(wordy) > 1 else wordy[0]
        )
        others = [index for index in wordy if index != name]
        described = [
            i for i in others if header and vocabulary.starts("column_pin_description", header[i].text)
        ]
        blocks.append(_Block(start, name, next(iter(described or others), None)))
    return blocks


def _counts_up(cells: list[Cell]) -> bool:
    printed = distinct(cells)
    firsts = [numbers[0] for cell in printed if (numbers := pin_numbers(cell.text))]
    rising = sum(later > earlier for earlier, later in pairwise(firsts))
    enough = len(firsts) >= 0.7 * len(printed) and len(firsts) >= 0.3 * len(cells)
    return bool(firsts) and enough and rising >= 0.7 * (len(firsts) - 1)


def _pins(rows: list[Row], block: _Block, problems: list[str], vocabulary: Vocabulary) -> Iterator[Pin]:
    seen = set()
    for row in rows:
        number_cell, name_cell = row[block.number], row[block.name]
        if number_cell in seen:  # merged over the lines of its description
            continue
        seen.add(number_cell)
        numbers = pin_numbers(number_cell.text)
        if name_cell.ocr and (bit := _BIT_ZERO.fullmatch(name_cell.text)):
            name_cell = replace(name_cell, text=f"{bit[1]}0{bit[2]}", doubtful=False)
        cells = [number_cell, name_cell, *([] if block.description is None else [row[block.description]])]
        source = source_of(cells)
        if not cells[-1].text and (fused := _NAME_AND_WORDS.fullmatch(name_cell.text)):
            cells[1:] = name_cell, _ = replace(name_cell, text=fused[1]), replace(name_cell, text=fused[2])
        names = _names(_FOOTNOTE.sub("", name_cell.text[:80]), len(numbers))
        if number_cell.doubtful or name_cell.doubtful:
            problems.append(
                f"OCR was not sure of a row of the pin table ({source.place}: {source.text[:40]})"
            )
        elif numbers and (not name_cell.text or vocabulary.is_all("column_symbol", name_cell.text.lower())):
            problems.append(f"pin {numbers[0]} has no name ({source.place})")
        elif not numbers and name_cell.text and re.match(r"\d", number_cell.text):
            problems.append(f"{number_cell.text[:20]!r} is no pin number ({source.place})")
        else:
            description = cells[2].text if len(cells) > 2 and cells[2] is not name_cell else ""
            for number, name in zip(numbers, names, strict=True):
                yield Pin(number, name, source, description)


def _names(text: str, count: int) -> list[str]:
    """One name for each pin of a range: "B7~B0" counts down, "GND" holds for all."""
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
