"""The pins, beside their own descriptions, their neighbours, and the signals that the sheet specifies."""

import re
from collections.abc import Iterator

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Value, cite
from conformance.model.datasheet import Datasheet, Pin
from conformance.model.finding import Evidence
from conformance.model.statement import Place
from conformance.rule_inputs.laws.said import collection, level_of
from conformance.rule_inputs.pins import pin_evidence

_NUMBERED = re.compile(r"([A-Za-z_]{1,8})(\d{1,2})")
_SIGNAL = re.compile(r"\b([A-Z]{2,8})_[A-Z]{2,8}\b")


def _fields(pin: Pin) -> dict[str, Value]:
    return {"number": pin.number, "name": pin.name, "description": pin.description}


def _described(sheet: Datasheet) -> Iterator[Value]:
    for pin in (pin for pin in sheet.pins if pin.named_as and pin.described_as and not pin.doubt):
        yield cite(
            {**_fields(pin), "named_as": pin.named_as, "described_as": pin.described_as}, pin_evidence(pin)
        )


def _in_series(sheet: Datasheet) -> Iterator[Value]:
    """Each pin between two whose names leave a gap of one, as G6 and G4 do."""
    for before, pin, after in zip(sheet.pins, sheet.pins[1:], sheet.pins[2:], strict=False):
        first, last = (_NUMBERED.fullmatch(each.name.replace(" ", "")) for each in (before, after))
        if first and last and first[1] == last[1] and abs(int(first[2]) - int(last[2])) == 2:
            expected = f"{first[1]}{(int(first[2]) + int(last[2])) // 2:0{min(len(first[2]), len(last[2]))}}"
            is_alike = pin.role == before.role or sorted(pin.name) == sorted(expected)
            if is_alike and pin.role not in ("ground", "nc", "power") and not (pin.doubt or pin.source.ocr):
                fields = {**_fields(pin), "before": before.name, "after": after.name, "expected": expected}
                yield cite(fields, *map(pin_evidence, (pin, before, after)))


def _pairs(sheet: Datasheet) -> Iterator[Value]:
    halves: dict[tuple[str, str], list[Pin]] = {}
    for pin in (pin for pin in sheet.pins if pin.pair and pin.polarity == "+"):
        halves.setdefault((pin.name, pin.channel), []).append(pin)
    for (name, _), own in halves.items():
        # One row for two pins names a doubled wire.
        fields = {
            "name": name,
            "numbers": [pin.number for pin in own],
            "rows": len({pin.source for pin in own}),
            "role": own[0].role,
        }
        yield cite(fields, *map(pin_evidence, own))


def _signals(sheet: Datasheet) -> Iterator[Value]:
    """The signals whose levels a table gives by name."""
    if not sheet.pins or "pins" in sheet.unread_parts:
        return
    wired = [re.sub(r"[\s_]", "", f"{pin.name} {pin.description}".upper()) for pin in sheet.pins]
    rows = (
        row for row in sheet.statements if row.place is Place.TABLE and level_of(row) and not row.source.ocr
    )
    named = {
        match[0]: (match[1], row)
        for row in rows
        for match in _SIGNAL.finditer(row.label.removesuffix(row.symbol))
    }
    for name, (stem, row) in named.items():
        yield {
            "name": cite(name, Evidence("signal", name, row.source)),
            "stem": stem,
            "place": row.source.place,
            "pins": sum(stem in text for text in wired),
            "table": cite(sheet.pins[0].source.place, pin_evidence(sheet.pins[0])),
        }


_TEXT, _NUMBER = kinds.text(), kinds.number()
_PIN = {"number": _NUMBER, "name": _TEXT, "description": _TEXT}
NAMES = [
    collection("described_pins", kinds.record(**_PIN, named_as=_TEXT, described_as=_TEXT), _described),
    collection("pins_in_series", kinds.record(**_PIN, before=_TEXT, after=_TEXT, expected=_TEXT), _in_series),
    collection(
        "pairs", kinds.record(name=_TEXT, numbers=kinds.list_of(_NUMBER), rows=_NUMBER, role=_TEXT), _pairs
    ),
    collection(
        "signals", kinds.record(name=_TEXT, stem=_TEXT, place=_TEXT, pins=_NUMBER, table=_TEXT), _signals
    ),
]
