"""Joins lists of pins into connectors, and finds the one that carries the picture."""

import re
from dataclasses import dataclass, field, replace
from itertools import pairwise

from conformance.extract.pins.roles import classified, is_transmitter
from conformance.extract.pins.table import PinList, pin_lists, pin_numbers
from conformance.extract.tables.sections import BlockInSection
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.datasheet import Pin
from conformance.model.source import Source
from conformance.read.document import Table, distinct, first_cell, rows_of, source_of

_FEWEST_PINS = 10
_NUMBER_AND_NAME = re.compile(r"(\d[\d ~,-]{0,12}) [A-Z][A-Z0-9_+/-]{1,15}(?: .*)?")
_DRIFT = 25.0  # points, between the parts of one table


@dataclass(frozen=True)
class Pinout:
    pins: tuple[Pin, ...] = ()
    problem: str = ""
    """Why they are not whole."""
    may_go_on: bool = False
    """Nothing shows that the table ends where its reading does."""
    tables: frozenset[Table] = frozenset()
    """Those of every connector."""


@dataclass
class _Connector:
    place: BlockInSection
    lists: list[PinList] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    may_go_on: bool = False

    @property
    def pins(self) -> list[Pin]:
        return [pin for each in self.lists for pin in each.pins]


def read_pins(placed: list[BlockInSection], vocabulary: Vocabulary) -> Pinout:
    connectors = _connectors([place for place in placed if not place.is_running], vocabulary)
    headed = (each for each in connectors if len(each.pins) >= 4 and each.lists[0].headed)
    tables = frozenset(table for each in headed for table in each.tables)
    candidates = _candidates(connectors, vocabulary)
    if not candidates:
        return Pinout(tables=tables)
    with_video = [each for each in candidates if _has_video(each[1])]
    longest = max(candidates, key=lambda each: (not _is_in_drawing(*each), len(each[1])))
    connector, pins = with_video[0] if with_video else longest
    if not with_video and vocabulary.has_any(("in_touch", "in_backlight"), connector.place.title):
        return Pinout(tables=tables)
    problems = [
        *(problem for each in connector.lists for problem in each.problems),
        *_lost_rows(connector, pins),
        *_rows_left_over(pins[-1], placed),
        *_further_video(pins, with_video[1:]),
    ]
    if _is_in_drawing(connector, pins):
        pins = [replace(pin, doubt=pin.doubt or "it is a drawing's bare list, and no table") for pin in pins]
    pins = _with_repeats_doubted(connector, pins)
    return Pinout(tuple(pins), next(iter(problems), ""), connector.may_go_on, tables | set(connector.tables))


def _candidates(connectors: list[_Connector], vocabulary: Vocabulary) -> list[tuple[_Connector, list[Pin]]]:
    """Those that may be the panel's, the likeliest first."""
    found = []
    for connector in connectors:
        pins = classified(sorted(connector.pins, key=lambda pin: pin.number), vocabulary)
        rails = sum(pin.role in ("power", "ground") for pin in pins)
        if len(pins) >= _FEWEST_PINS and rails >= 2 and not is_transmitter(pins, vocabulary):
            found.append((connector, pins))
    # The copy of the pin list in an outline drawing comes last: it has bare names, and is often out of date.
    return sorted(
        found, key=lambda each: (_is_in_drawing(*each), each[0].place.is_decoy, not _has_video(each[1]))
    )


def _further_video(pins: list[Pin], others: list[tuple[_Connector, list[Pin]]]) -> list[str]:
    pairs = {pin.pair for pin in pins if pin.pair}
    return [
        f"a second connector ({theirs[0].source.place}) carries video pairs too"
        for other, theirs in others
        if pairs
        and not _is_in_drawing(other, theirs)
        and any(p.channel and p.pair not in pairs for p in theirs)
    ]


def _has_video(pins: list[Pin]) -> bool:
    return sum(pin.role in ("data", "clock", "rgb") for pin in pins) >= 2


def _is_in_drawing(connector: _Connector, pins: list[Pin]) -> bool:
    is_bare = sum(bool(pin.description) for pin in pins) < len(pins) / 4
    return is_bare and (connector.place.is_decoy or not connector.place.under("in_pins"))


def _connectors(placed: list[BlockInSection], vocabulary: Vocabulary) -> list[_Connector]:
    connectors: list[_Connector] = []
    for place, following in zip(placed, [*placed[1:], None], strict=False):
        table = place.block
        if not isinstance(table, Table) or place.right_under("in_history") or place.under("in_edid"):
            continue
        name_comes_last = bool(connectors) and connectors[-1].lists[0].name_comes_last
        for found in pin_lists(table, name_comes_last, vocabulary):
            if not (connectors and _continues(connectors[-1], found, place)):
                if not (
                    found.headed
                    or (min(p.number for p in found.pins) == 1 and len(found.pins) >= _FEWEST_PINS)
                ):
                    continue
                connectors.append(_Connector(place))
            connectors[-1].lists.append(found)
            connectors[-1].tables.append(table)
            ends_page = following is None or first_cell(following.block).page != first_cell(table).page
            last = found.pins[-1].source
            connectors[-1].may_go_on = (
                ends_page or table.kind == "aligned" or last.ocr or _has_rows_after(table, last)
            )
    return connectors


def _has_rows_after(table: Table, last: Source) -> bool:
    cell = first_cell(Table(table.rows[-1:], table.kind))
    return (cell.line or 0) > (last.line or 0) or bool(
        cell.box and last.boxes and cell.box[1] > last.boxes[0][3] - 1
    )


def _continues(connector: _Connector, found: PinList, place: BlockInSection) -> bool:
    known = {pin.number for pin in connector.pins}
    first, before = min(pin.number for pin in found.pins), connector.lists[-1]
    fresh = sum(pin.number not in known for pin in found.pins)
    if first == 1 or 2 * fresh <= len(found.pins) or not before.pins[-1].source.is_near(found.pins[0].source):
        return False
    if found.headed:
        return first <= max(known) + 20
    # Without a header, it may be any table whose rows are numbered.
    same_place = found.left is None or before.left is None or abs(found.left - before.left) < _DRIFT
    goes_on = first == max(known) + 1 and (len(found.pins) > 2 or place.section == connector.place.section)
    return goes_on or (first <= max(known) + 3 and same_place and place.section == connector.place.section)


def _rows_left_over(last: Pin, placed: list[BlockInSection]) -> list[str]:
    """The next pin's row, close below the last that was read."""
    own = (last.source.page or 0, last.source.line or 0)
    for place in placed:
        for row in rows_of(place.block) if not (place.is_running or place.is_decoy) else ():
            cells = distinct(row)
            if len(cells) < 2 or (cells[0].page or 0, cells[0].line or 0) < own:
                continue
            source = source_of(row)
            if not last.source.is_near(source):
                return []
            found = _NUMBER_AND_NAME.fullmatch(f"{cells[0].text} {cells[1].text}")
            if found and pin_numbers(found[1])[:1] == [last.number + 1] and place.under("in_pins"):
                return [f"the pin table seems to go on after pin {last.number} ({source.place})"]
    return []


def _lost_rows(connector: _Connector, pins: list[Pin]) -> list[str]:
    """A gap in the numbers is the sheet's own only between rows that touch."""
    if pins[0].number > 1:
        return [f"the pin table was found only from pin {pins[0].number} on"]
    touching = {pair for each in connector.lists for pair in each.neighbours}
    problems = []
    for before, pin in pairwise(pins):
        # A number that is misprinted as another leaves its own gap between rows that touch that row.
        is_own = any(pair[0] == before.number for pair in touching) and any(
            pair[1] == pin.number for pair in touching
        )
        if pin.number > before.number + 1 and not is_own:
            lost = (
                f"pin {pin.number - 1} was"
                if pin.number == before.number + 2
                else (f"pins {before.number + 1} to {pin.number - 1} were")
            )
            problems.append(f"{lost} not found ({pin.source.place})")
    return problems


def _with_repeats_doubted(connector: _Connector, pins: list[Pin]) -> list[Pin]:
    """A number stands twice for certain only if each of its rows touches a row of the same list."""
    doubted = list(pins)
    for at, (before, pin) in enumerate(pairwise(pins), 1):
        if pin.number == before.number:
            home = [each for each in connector.lists if any(p.number == pin.number for p in each.pins)]
            touches = sum(pair[1] == pin.number for pair in home[0].neighbours) + (pin.number == 1)
            if len(home) > 1 or touches < 2:
                doubted[at] = replace(pin, doubt=pin.doubt or "its row may belong to another list")
    return doubted
