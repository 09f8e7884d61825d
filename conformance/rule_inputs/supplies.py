"""The supplies' voltages in test conditions and in the pin table"""

import re
from collections.abc import Iterator

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Number, Value, cite
from conformance.engine.scope import Name
from conformance.model.datasheet import Datasheet, Pin
from conformance.model.finding import Evidence
from conformance.model.statement import Place, Statement
from conformance.rule_inputs.statements import cited_figure, columns_of, distinct
from conformance.rule_inputs.subject import of_sheet

_ANY_INPUT = ("VIN", "VI")
_LOGIC_SUPPLY = ("VDD", "VCC")
_ANOTHER_SUPPLY = 2.5
"""A voltage that is off by this factor belongs to another part with the same symbol."""

_SUPPLY = kinds.record(
    symbol=kinds.text(),
    place=kinds.text("such as “on page 10” or “for pin 4”"),
    given=kinds.list_of(kinds.number("V"), "the voltages that are named there"),
    range=kinds.span("V", "the operating row of that supply"),
)


def _supply_row(sheet: Datasheet, symbol: str) -> Statement | None:
    """The one row that gives its range, if that is in order."""
    rows = [row for row in sheet.rows if row.rail == symbol and not row.absolute and symbol not in _ANY_INPUT]
    row = rows[0] if len(rows) == 1 else None
    if row is None or row.unit != "V" or not (row.min and row.max) or row.min.value == row.max.value:
        return None
    ends = sorted((row.min.value, row.max.value))
    fact = sheet.facts.get(row.key or "")
    return (
        row
        if not (fact and fact.correction) and (not row.typ or ends[0] <= row.typ.value <= ends[1])
        else None
    )


def _conditions(sheet: Datasheet) -> Iterator[Value]:
    tests = (each for each in sheet.statements if each.place is Place.CONDITION and each.rail)
    for each in distinct(each for each in tests if not (each.absolute or each.source.ocr)):
        row = _supply_row(sheet, each.rail) if each.unit == "V" and len(each.figures) == 1 else None
        if not (each.typ and row and row.max and row.max.value):
            continue
        if 1 / _ANOTHER_SUPPLY < each.typ.value / row.max.value < _ANOTHER_SUPPLY:
            yield {
                "symbol": each.rail,
                "place": f"on {each.source.place}",
                "given": [cited_figure(each, "typ", f"test condition {each.rail}")],
                "range": columns_of(row),
            }


def _pin_row(sheet: Datasheet, pin: Pin) -> Statement | None:
    symbol = re.sub(r"[\s_]|\(.*", "", pin.name.upper())
    if any(row.rail == symbol for row in sheet.rows if not row.absolute) or symbol not in _LOGIC_SUPPLY:
        return _supply_row(sheet, symbol)
    # A pin table may call the logic supply by its other name, unless that has a pin of its own.
    other = _LOGIC_SUPPLY[symbol == _LOGIC_SUPPLY[0]]
    return (
        None if any(each.name.upper().startswith(other) for each in sheet.pins) else _supply_row(sheet, other)
    )


def _pin_voltages(sheet: Datasheet) -> Iterator[Value]:
    pins = {(pin.name, pin.description): pin for pin in reversed(sheet.pins) if pin.role == "power"}
    for pin in reversed(pins.values()):
        own = (s for s in sheet.statements if s.pin == pin.number and s.unit == "V" and not s.corrected)
        figures = [figure.value for s in own for figure in s.figures]
        if figures and (row := _pin_row(sheet, pin)) and row.max:
            sign = -1 if row.max.value < 0 else 1
            evidence = Evidence(
                f"pin {pin.number}",
                f"{pin.name}: {pin.description}",
                pin.source,
                pin=pin.number,
                doubt=pin.doubt,
            )
            given = [cite(Number.of(sign * abs(each), "V"), evidence) for each in figures]
            yield {
                "symbol": row.rail,
                "place": f"for pin {pin.number}",
                "given": given,
                "range": columns_of(row),
            }


_SUPPLIES = kinds.list_of(_SUPPLY)
NAMES = [
    Name(key, kind, description, of_sheet(get), added=True)
    for key, kind, description, get in (
        ("supplies.in_conditions", _SUPPLIES, "the voltages of test conditions", _conditions),
        ("supplies.in_pins", _SUPPLIES, "the voltages that the pin table names", _pin_voltages),
    )
]
