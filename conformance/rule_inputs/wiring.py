"""How the LEDs are wired, and how fast the link is"""

from collections.abc import Callable

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Missing, Value, cite
from conformance.engine.scope import Name
from conformance.model.catalogue import FACTS
from conformance.model.datasheet import Datasheet
from conformance.model.fact import COLUMNS, Column
from conformance.model.finding import Evidence
from conformance.model.statement import Place, Statement
from conformance.model.units import converted, kind_of
from conformance.rule_inputs.facts import cited_column
from conformance.rule_inputs.statements import cited_figure, distinct
from conformance.rule_inputs.subject import of_sheet

_SLOWEST_LANE = 80
"""Mbit/s. Less is the auxiliary channel, or a lane's low-power mode."""


def _firm(sheet: Datasheet, key: str) -> list[Statement]:
    own = (each for each in sheet.statements if each.key == key and not each.corrected)
    return [each for each in own if not (each.doubt or each.absolute or each.source.ocr)]


def _counts(how: str) -> Callable[[Datasheet], object]:
    def counts(sheet: Datasheet) -> list[Value]:
        key, label = f"backlight.{how}", f"LEDs in {how}"
        if (fact := sheet.facts.get(key)) and fact.correction:
            return [cited_column(fact, "typ", label)] if fact.typ else []
        return [cited_figure(each, "typ", label) for each in distinct(_firm(sheet, key)) if each.typ]

    return counts


def _lane_rate(sheet: Datasheet) -> Value:
    if sheet.text("interface.compression"):
        return Missing.because("The picture may be compressed on the link", unread=False)
    rates: list[tuple[float, Statement, Column]] = []
    # A table may be measured at a rate below the lanes' highest.
    stated = (each for each in sheet.statements if each.place is not Place.CONDITION)
    for each in (each for each in stated if not (each.misread or each.absolute or each.source.ocr)):
        column: Column = "max" if each.max else "typ"
        if kind_of(each.unit) == "bit rate" and (figure := each.column(column)):
            rates.append((converted(figure, "Mbps").value, each, column))
    rates = [each for each in rates if each[0] >= _SLOWEST_LANE]
    # A lane carries two bits in each clock.
    clocks = _firm(sheet, "signal.dsi_clock")
    rates += [(2 * converted(each.max, "MHz").value, each, "max") for each in clocks if each.max]
    if not rates:
        return Missing.because("No bit rate of a lane was found", unread=False)
    rate, fastest, column = max(rates, key=lambda each: each[0])
    shown, place = f"{rate:g} Mbit/s", (fastest.serial, column)
    return cite(rate, Evidence("highest rate of a lane", shown, fastest.source, figure=place))


def _dsi(key: str) -> Callable[[Datasheet], object]:
    def columns(sheet: Datasheet) -> Value:
        name = FACTS[key].name
        if (fact := sheet.facts.get(key)) and fact.correction:
            return {column: cited_column(fact, column) for column in COLUMNS}
        if len(found := _firm(sheet, key)) != 1:
            return Missing.because(f"No one row was found for the {name}", unread=False)
        return {column: cited_figure(found[0], column, name) for column in COLUMNS}

    return columns


_COUNTS = kinds.list_of(kinds.number())
NAMES = [
    Name(key, kind, description, of_sheet(get), added=True)
    for key, kind, description, get in (
        ("leds.series", _COUNTS, "each count of LEDs in series that the sheet gives", _counts("series")),
        ("leds.parallel", _COUNTS, "the same of strings in parallel", _counts("parallel")),
        ("link.lane_rate", kinds.number(), "the highest that the sheet names, in Mbit/s", _lane_rate),
        ("link.dsi_clock", kinds.span("MHz"), "the frequency of the DSI clock", _dsi("signal.dsi_clock")),
        ("link.dsi_period", kinds.span("ns"), "its period", _dsi("signal.dsi_period")),
    )
]
