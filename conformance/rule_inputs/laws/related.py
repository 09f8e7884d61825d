"""Statements that bear on each other: two levels, a rate and its period, a test condition and its range."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import pairwise

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Value, cite
from conformance.model.catalogue import FACTS
from conformance.model.datasheet import Datasheet
from conformance.model.fact import COLUMNS
from conformance.model.finding import Evidence
from conformance.model.statement import Place, Statement
from conformance.model.units import converted, kind_of
from conformance.rule_inputs.laws.said import SAID, collection, firm, level_of, said, symbol_of

_SENSE = re.compile(r"(?i)high|low|[hl]\b|(?<=v[iot])[hl]")
_LEAST_LIKENESS, _LINES_APART = 0.75, 12
_PERIODS = {
    "timing.clock": "timing.clock_period",
    "timing.line_rate": "timing.line_period",
    "timing.frame_rate": "timing.frame_period",
    "backlight.pwm_frequency": "backlight.pwm_period",
}
_PATTERN = " pattern"


def _levels(sheet: Datasheet) -> Iterator[Value]:
    """Neighbouring rows whose labels differ only in their sense."""
    rows = [row for row in sheet.statements if row.place is Place.TABLE and level_of(row)]
    spent = None
    for one, other in pairwise(rows):
        names = [_SENSE.sub("", each.label) for each in (one, other)]
        is_alike = (
            names[1] in names[0] or SequenceMatcher(None, names[0], names[1]).ratio() >= _LEAST_LIKENESS
        )
        if one is not spent and level_of(one) != level_of(other) and is_alike and _in_one_table(one, other):
            spent = other
            low, high = sorted((one, other), key=level_of, reverse=True)
            if low.figures and high.figures and not any(e.misread or e.absolute for e in (low, high)):
                yield {"low": said(low), "high": said(high)}


def _in_one_table(one: Statement, other: Statement) -> bool:
    first, second = one.source, other.source
    return first.page == second.page and abs((first.line or 0) - (second.line or 0)) <= _LINES_APART


def _periods(sheet: Datasheet) -> Iterator[Value]:
    rows = [row for row in sheet.rows if not row.doubt]
    for rate in (row for row in rows if row.key in _PERIODS and kind_of(row.unit) == "frequency"):
        own = [
            row
            for row in rows
            if (row.key, row.variant) == (_PERIODS[rate.key or ""], rate.variant) and _in_one_table(row, rate)
        ]
        rivals = [row for row in rows if row.key == rate.key and _in_one_table(row, rate)]
        if len(own) == len(rivals) == 1 and kind_of(own[0].unit) == "time":
            yield {"name": FACTS[rate.key or ""].name, "rate": said(rate), "period": said(own[0])}


def _bit_rates(sheet: Datasheet) -> Iterator[Value]:
    """Each rate of a lane, with the range of the unit interval that stands beside it."""
    intervals = [row for row in sheet.rows if row.unit == "ns" and "unit interval" in row.qualifiers]
    rates = [
        each
        for each in sheet.statements
        if kind_of(each.unit) == "bit rate" and not (each.misread or "total" in each.qualifiers)
    ]
    for each in rates:
        beside = [row for row in intervals if _in_one_table(row, each) and not row.misread]
        # The table may also give the double interval, which is the clock's.
        ranges = [(row.min.value, row.serial, row) for row in beside if row.min and row.max]
        for column in COLUMNS if ranges else ():
            if figure := each.column(column):
                rate = converted(figure, "Mbps").value
                evidence = Evidence("rate", f"{rate:g} Mbit/s", each.source, figure=(each.serial, column))
                yield {"rate": cite(rate, evidence), "interval": said(min(ranges)[2])}


def _range_for(
    condition: Statement, rows: list[Statement], sheet: Datasheet, absolute: bool = False
) -> Statement | None:
    """The one row of that supply, that symbol or that quantity."""
    rows = [row for row in rows if row.absolute == absolute and not (row.doubt or row.variant)]
    rows = [row for row in rows if kind_of(row.unit) == kind_of(condition.unit)]
    io_names, logic = FACTS["power.iovcc"].rails, "absolute.vdd" if absolute else "power.vdd"
    if condition.rail:
        own = [row for row in rows if row.rail == condition.rail or {row.rail, condition.rail} <= {*io_names}]
        is_logic = (
            condition.rail in ("VDD", "VCC") and len({row.rail for row in rows if row.key == logic}) == 1
        )
        own = own or [
            row for row in rows if is_logic and row.key == logic and row.rail in ("VDD", "VCC", "VDDI")
        ]
        own = own or ([] if absolute else _ranges_in_pins(condition.rail, sheet))
    elif key := _key_of(condition):
        own = [row for row in rows if row.key == key]
    else:
        own = [row for row in rows if len(symbol_of(row)) > 2 and symbol_of(row) == symbol_of(condition)]
    return own[0] if len(own) == 1 else None


def _ranges_in_pins(rail: str, sheet: Datasheet) -> list[Statement]:
    """Where no table gives a supply's range, the description of its pin may."""
    own = (each for each in firm(sheet) if each.place is Place.PIN and symbol_of(each) == rail)
    return list({(each.min, each.max): each for each in own if each.min and each.max}.values())


def _key_of(condition: Statement) -> str:
    kind, words = kind_of(condition.unit), condition.qualifiers
    if condition.key == "timing.test_frame_rate":
        return "timing.frame_rate"
    if kind == "frequency" and ("clock" in words or "pwm" in words):
        return "backlight.pwm_frequency" if "pwm" in words else "timing.clock"
    is_drive = condition.subject == "backlight" or not condition.symbol
    return "backlight.current" if kind == "current" and is_drive else ""


def _conditions(sheet: Datasheet) -> Iterator[Value]:
    """A lone voltage is left to `supplies.in_conditions`."""
    seen, rows = set(), sheet.rows
    texts = {row.source.text for row in rows}
    for each in (each for each in firm(sheet) if each.place is Place.CONDITION):
        # A row of the receiver's table is measured at the receiver's own clock.
        if _key_of(each) == "timing.clock" and (
            each.source.text in texts or "pixel clock" not in each.qualifiers
        ):
            continue
        is_lone_voltage = each.rail and len(each.figures) == 1
        if each.absolute or each.source.ocr or is_lone_voltage:
            continue
        row = _range_for(each, rows, sheet)
        rating = _range_for(each, rows, sheet, absolute=True) if each.rail else None
        values = (row and row.serial, *(figure.value for figure in each.figures))
        if row and values not in seen and (row.source.text != each.source.text or not each.symbol):
            seen.add(values)
            yield {
                "condition": said(each),
                "symbol": each.symbol or FACTS[row.key or "model"].name,
                "key": row.key or "",
                "range": said(row),
                "rating": said(rating) if rating else None,
            }


def _pattern_of(statement: Statement) -> str:
    return next((each for each in statement.conditions if each.endswith(_PATTERN)), "")


def _patterns(sheet: Datasheet) -> Iterator[Value]:
    """Where the logic's current is given for several test patterns: each, with that pattern's power."""
    currents, powers = ([row for row in sheet.rows if row.key == key] for key in ("power.idd", "power.logic"))
    fact = sheet.facts.get("power.idd")
    if not (fact and fact.candidates) or fact.correction or not all(row.unit for row in (*currents, *powers)):
        return
    if all(map(_pattern_of, currents)):
        for current in currents:
            own = [row for row in powers if _pattern_of(row) == _pattern_of(current)]
            power = said(own[0]) if len(own) == 1 else None
            yield {"pattern": _pattern_of(current), "current": said(current), "power": power}
    elif len(currents) == len(powers) and len({row.label for row in currents}) == 1:
        # Only their notes name the patterns, and the two lists run in one order.
        for at, (current, watts) in enumerate(zip(currents, powers, strict=True), 1):
            yield {"pattern": f"pattern of row {at}", "current": said(current), "power": said(watts)}


_TEXT = kinds.text()
NAMES = [
    collection("levels", kinds.record(low=SAID, high=SAID), _levels),
    collection("periods", kinds.record(name=_TEXT, rate=SAID, period=SAID), _periods),
    collection("bit_rates", kinds.record(rate=kinds.number(), interval=SAID), _bit_rates),
    collection(
        "conditions",
        kinds.record(condition=SAID, symbol=_TEXT, key=_TEXT, range=SAID, rating=SAID),
        _conditions,
    ),
    collection("patterns", kinds.record(pattern=_TEXT, current=SAID, power=SAID), _patterns),
]
