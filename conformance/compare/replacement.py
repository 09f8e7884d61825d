"""Whether one panel can take another's place. What is unread or in doubt is unknown."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from conformance.compare.records import PinChange
from conformance.engine.expressions.display import why_missing
from conformance.model.catalogue import FACTS
from conformance.model.datasheet import Datasheet
from conformance.model.fact import Fact, Quantity
from conformance.rule_inputs import reader_of
from conformance.rule_inputs.meaning.amounts import LackingError
from conformance.rule_inputs.meaning.whole_mode import Limits, WholeMode

Answer = Literal["yes", "no", "unknown"]
_Point = tuple[Answer, str]
_Range = tuple[float, float]

_SIDES = ("outline.width", "outline.height", "active_area.width", "active_area.height")
_BACKLIGHT = ("backlight.supply", "backlight.voltage", "backlight.current")
_SAME_LENGTH = 0.1
"""mm. Less than any maker's tolerance of an outline."""
_SAME_RATE = 0.01
"""The share by which a clock or a frame rate that is only typical may be missed."""
_MOST_PINS_NAMED = 6


@dataclass(frozen=True, slots=True)
class Aspect:
    name: str
    answer: Answer
    reasons: tuple[str, ...]
    """Those that decide the answer."""


def answer_of(answers: Iterable[Answer]) -> Answer:
    given = set(answers)
    return "no" if "no" in given else "unknown" if "unknown" in given else "yes"


def aspects(first: Datasheet, rival: Datasheet, pins: Sequence[PinChange]) -> Iterator[Aspect]:
    lit = [key for key in _BACKLIGHT if any(_has_figure(sheet, key) for sheet in (first, rival))]
    unlit: list[_Point] = [] if lit else [("unknown", "the backlight's supply was read in neither sheet")]
    for name, points in (
        ("outline and active area", [_length(first, rival, key) for key in _SIDES]),
        ("connector", list(_connector(first, rival, pins))),
        ("supply", [_supply(first, rival, key) for key in ("power.vdd", *lit)] + unlit),
        ("timing", [_timing(first, rival)]),
    ):
        answer = answer_of(each for each, _ in points)
        yield Aspect(name, answer, tuple(reason for each, reason in points if each == answer))


def _has_figure(sheet: Datasheet, key: str) -> bool:
    return key in sheet.facts and sheet.facts[key].has_value


def _firm(first: Datasheet, rival: Datasheet, key: str) -> tuple[Fact, Fact] | str:
    """Both statements, or why there are not two."""
    for sheet, whose in ((first, "the first panel's"), (rival, "its")):
        if not _has_figure(sheet, key):
            return f"{whose} {FACTS[key].name} {sheet.gap(key).reason}"
        if fact_doubt := sheet.facts[key].doubt or next(iter(sheet.facts[key].gaps.values()), ""):
            return f"{whose} {FACTS[key].name} is in doubt ({fact_doubt})"
    return first.facts[key], rival.facts[key]


def _usual(fact: Fact) -> Quantity:
    figure = fact.typ or fact.max or fact.min
    assert figure
    return figure


def _length(first: Datasheet, rival: Datasheet, key: str) -> _Point:
    if isinstance(facts := _firm(first, rival, key), str):
        return "unknown", facts
    one, other = map(_usual, facts)
    reason = f"{FACTS[key].name} {other.value:g} mm for {one.value:g} mm"
    if abs(one.value - other.value) <= max(_SAME_LENGTH, one.precision, other.precision) + 1e-9:
        return "yes", reason
    # A maximum lies above the size that is meant, by a tolerance that is not known.
    is_bound = (facts[0].typ is None) != (facts[1].typ is None) and abs(one.value - other.value) <= 1
    return ("unknown", f"{reason}, one of them a limit") if is_bound else ("no", reason)


def _supply(first: Datasheet, rival: Datasheet, key: str) -> _Point:
    """The board gives what is typical for the first panel."""
    if isinstance(facts := _firm(first, rival, key), str):
        return "unknown", facts
    given, taken, name = facts[0].typ, facts[1], FACTS[key].name
    if given is None:
        return "unknown", f"the first panel has no typical {name}"
    figures = [each.value for each in (taken.min, taken.typ, taken.max) if each]
    span = " to ".join(dict.fromkeys(f"{each:g}" for each in (min(figures), max(figures))))
    reason = f"{name}: it takes {span} {taken.unit}, and the first {given.value:g} {taken.unit}"
    if min(figures) <= given.value <= max(figures):
        return "yes", reason
    limit = taken.min if given.value < min(figures) else taken.max
    return "no" if limit else "unknown", reason


def _connector(first: Datasheet, rival: Datasheet, changes: Sequence[PinChange]) -> Iterator[_Point]:
    if not isinstance(kinds := _firm(first, rival, "interface.type"), str) and kinds[0].text != kinds[1].text:
        yield "no", f"it is {kinds[1].text}, and the first {kinds[0].text}"
        return
    for sheet, whose in ((first, "the first panel's"), (rival, "its")):
        if not sheet.pins or "pins" in sheet.unread_parts:
            yield "unknown", f"{whose} pin table was not read whole"
            return
        if doubted := [str(pin.number) for pin in sheet.pins if pin.doubt]:
            yield "unknown", f"{whose} pin {', '.join(doubted[:_MOST_PINS_NAMED])} is in doubt"
    if len(first.pins) != len(rival.pins):
        yield "no", f"it has {len(rival.pins)} pins, and the first {len(first.pins)}"
        return
    differing: dict[Answer, list[str]] = {"no": [], "unknown": []}
    for change in (each for each in changes if each.kind not in ("renamed", "description")):
        names = [pin.name if pin else "missing" for pin in (change.new, change.old)]
        differing[_pin_answer(change)].append(f"pin {change.number} is {names[0]} for {names[1]}")
    for answer, pins in differing.items():
        rest = len(pins[_MOST_PINS_NAMED:])
        yield from ((answer, each) for each in pins[:_MOST_PINS_NAMED] + [f"{rest} more pins"] * bool(rest))
    yield "yes", f"all {len(first.pins)} pins carry the same signals"


def _pin_answer(change: PinChange) -> Answer:
    """VCC and VDD may be one signal, and an open pin may bear any; a person has to say."""
    one, other = change.old, change.new
    if one is None or other is None or one.doubt or other.doubt or "nc" in (one.role, other.role):
        return "unknown"
    if one.role == other.role:
        return "no" if one.pair and other.pair and one.polarity != other.polarity else "unknown"
    return "unknown" if {one.role, other.role} <= {"control", "backlight", "ddc", "touch"} else "no"


def _timing(first: Datasheet, rival: Datasheet) -> _Point:
    modes = [WholeMode(reader_of(sheet)) for sheet in (first, rival)]
    try:
        sizes = [f"{float(mode.width()):g} × {float(mode.height()):g}" for mode in modes]
        point = _common_timing(modes) if sizes[0] == sizes[1] else ("no", f"{sizes[1]} pixels for {sizes[0]}")
    except LackingError as lacking:
        return "unknown", why_missing(lacking.missing)
    doubted = next((each for mode in modes for each in mode.consulted if each.doubt), None)
    return ("unknown", f"the {doubted.label} is in doubt") if doubted else point


def _common_timing(modes: Sequence[WholeMode]) -> _Point:
    """A mode within the limits that are printed may still be outside those that are not."""
    limits = {
        "pixel clock": [mode.pixel_clock() for mode in modes],
        "line": [mode.total("h") for mode in modes],
        "frame": [mode.total("v") for mode in modes],
        "frame rate": [mode.rate() for mode in modes],
    }
    if not all(_clocks(*(_not_ruled_out(both[side]) for both in limits.values())) for side in (0, 1)):
        return "unknown", "one sheet's own limits contradict each other"
    possible = {name: _overlap(map(_not_ruled_out, both)) for name, both in limits.items()}
    if apart := [name for name, (least, most) in possible.items() if least > most]:
        return "no", f"their limits for the {' and the '.join(apart)} do not overlap"
    if not _clocks(*possible.values()):
        return "no", "no clock that both take gives a frame rate that both take"
    clock, line, frame, rate = (
        _overlap(_promised(each, name) for each in both) for name, both in limits.items()
    )
    if not (clocks := _clocks(clock, line, frame, rate)):
        return "unknown", "the sheets state too few limits to show a mode that both take"
    return "yes", (
        f"both take lines of {_span(line)} pixels, frames of {_span(frame)} lines "
        f"and, to suit, a clock of {_span((round(clocks[0] / 1e6, 2), round(clocks[1] / 1e6, 2)))} MHz"
    )


def _not_ruled_out(limits: Limits) -> _Range:
    least, most = limits["min"], limits["max"]
    return float(least) if least.is_stated else 0, float(most) if most.is_stated else math.inf


def _promised(limits: Limits, name: str) -> _Range:
    figures = [float(each) for each in limits.values() if each.is_stated]
    if not figures:
        return (0, math.inf) if name == "frame rate" else (math.inf, 0)
    slack = (
        _SAME_RATE if len(figures) == 1 and limits["typ"].is_known and name not in ("line", "frame") else 0
    )
    return min(figures) * (1 - slack), max(figures) * (1 + slack)


def _overlap(ranges: Iterable[_Range]) -> _Range:
    least, most = zip(*ranges, strict=True)
    return max(least), min(most)


def _clocks(clock: _Range, line: _Range, frame: _Range, rate: _Range) -> _Range | None:
    if any(least > most for least, most in (clock, line, frame, rate)):
        return None
    needed = line[0] * frame[0] * rate[0] * (1 - _SAME_RATE), line[1] * frame[1] * rate[1] * (1 + _SAME_RATE)
    least, most = _overlap([clock, needed])
    return (least, most) if least <= most else None


def _span(ends: _Range) -> str:
    return " to ".join(dict.fromkeys(f"{each:g}" for each in ends))
