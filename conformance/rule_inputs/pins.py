"""The pin table of the main connector"""

from collections.abc import Iterator
from dataclasses import replace

from conformance.engine.expressions import kinds
from conformance.engine.expressions.display import listed
from conformance.engine.expressions.values import Missing, Value, cite
from conformance.engine.scope import Name
from conformance.model.datasheet import Datasheet, Pin
from conformance.model.finding import Evidence
from conformance.rule_inputs.subject import of_sheet

_PAIRED = ("data", "clock", "aux")
_ROLES = (*_PAIRED, "rgb", "ddc", "power", "ground", "backlight", "touch", "nc", "control")
_SIGNS = ("+", "-")

_PIN = kinds.record(
    number=kinds.number(),
    previous=kinds.number("", "the number of the pin before it; 0 for the first"),
    name=kinds.text("as printed"),
    description=kinds.text("as printed; may be empty"),
    role=kinds.text("", _ROLES),
    polarity=kinds.text("by its name", _SIGNS),
    described_polarity=kinds.text("by its description", _SIGNS),
    channel=kinds.text("the LVDS channel, such as odd or even; may be empty"),
)
_PAIR = kinds.record(
    name=kinds.text("such as “odd data 0”"),
    role=kinds.text("", _PAIRED),
    halves=kinds.number("", "how many pins belong to it"),
    plus=kinds.number("", "how many of them are named +"),
    minus=kinds.number("", "how many of them are named −"),
    pins=kinds.text("their numbers and names"),
)


def pin_evidence(pin: Pin) -> Evidence:
    value = f"{pin.name}: {pin.description}" if pin.description else pin.name
    corrected = pin.correction is not None
    return Evidence(f"pin {pin.number}", value, pin.source, corrected, pin=pin.number, doubt=pin.doubt)


def _unread(sheet: Datasheet) -> list[Missing]:
    reason = sheet.unread_parts.get("pins")
    how_much = "not read whole" if sheet.pins else "not read"
    return [Missing.for_unread(f"the pin table was {how_much}", reason)] if reason else []


def _pins(sheet: Datasheet) -> Iterator[Value]:
    previous = 0
    for pin in sheet.pins:
        fields = {name: getattr(pin, name) for name in _PIN.fields if name != "previous"}
        yield cite({**fields, "previous": previous}, pin_evidence(pin))
        previous = pin.number
    yield from _unread(sheet)


def _pairs(sheet: Datasheet) -> Iterator[Value]:
    pairs: dict[str, list[Pin]] = {}
    for pin in sheet.pins:
        if pin.role in _PAIRED:
            pairs.setdefault(pin.pair or f"{pin.role} on pin {pin.number}", []).append(pin)
    for name, halves in pairs.items():
        fields = {
            "name": name,
            "role": halves[0].role,
            "halves": len(halves),
            "plus": sum(pin.polarity == "+" for pin in halves),
            "minus": sum(pin.polarity == "-" for pin in halves),
            "pins": listed([f"pin {pin.number} ({pin.name})" for pin in halves]),
        }
        yield cite(fields, *map(pin_evidence, halves))
    yield from _unread(sheet)


def _last(sheet: Datasheet) -> Value:
    if not sheet.pins:
        return next(iter(_unread(sheet)), Missing.because("the sheet has no pin table", unread=False))
    # Rules ask for the last pin to know that no other is missing, so a doubt of any pin is a doubt of it.
    doubts = (f"of pin {pin.number}, {pin.doubt}" for pin in sheet.pins if pin.doubt)
    evidence = replace(pin_evidence(sheet.pins[-1]), doubt=sheet.pins[-1].doubt or next(doubts, ""))
    return next(iter(_unread(sheet)), cite(sheet.pins[-1].number, evidence))


NAMES = [
    Name("pins", kinds.list_of(_PIN), "the pins, in order of number", of_sheet(_pins)),
    Name("pins.pairs", kinds.list_of(_PAIR), "the differential pairs, whole or not", of_sheet(_pairs)),
    Name(
        "pins.last",
        kinds.number(),
        "the highest pin number; unread unless the table was read whole",
        of_sheet(_last),
    ),
]
