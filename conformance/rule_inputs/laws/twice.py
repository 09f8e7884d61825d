"""Two statements of one quantity and of equal standing, which nothing tells apart."""

import re
from collections.abc import Iterator
from itertools import combinations

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Value, cite
from conformance.model.catalogue import FACTS
from conformance.model.datasheet import Datasheet
from conformance.model.fact import COLUMNS, Column
from conformance.model.finding import Evidence
from conformance.model.statement import Place, Statement
from conformance.rule_inputs.laws.said import collection, firm, symbol_of
from conformance.rule_inputs.statements import cited_figure

_MOST_RIVALS, _MOST_SUPPLIES = 6, 40
_SYMBOL = re.compile(r"[A-Z]{3,6}")
_NUMBER = kinds.number(kinds.AS_PRINTED)


def _rivals(sheet: Datasheet) -> Iterator[tuple[str, Statement, Statement]]:
    by_serial = {each.serial: each for each in firm(sheet)}
    for key, fact in sheet.facts.items():
        serials = (
            serial for rival in fact.candidates[:_MOST_RIVALS] for serial in set(rival.stated_by.values())
        )
        for one, other in combinations([by_serial[at] for at in serials if at in by_serial], 2):
            if _are_alike(one, other, _in_two_sections(one, other, sheet)) and not fact.correction:
                yield key, one, other


def _in_two_sections(one: Statement, other: Statement, sheet: Datasheet) -> bool:
    return sheet.section_of(one.source) != sheet.section_of(other.source)


def _are_alike(one: Statement, other: Statement, in_two_sections: bool) -> bool:
    """Within one table, two rows of one name differ in something that was not understood."""
    if one.conditions != other.conditions:
        return False
    if one.text is not None:
        return True
    if in_two_sections:
        return (one.qualifiers, one.subject, one.rail) == (other.qualifiers, other.subject, other.rail)
    if FACTS[one.key or "model"].unit == "°C":  # a panel has one range of each kind
        return one.qualifiers == other.qualifiers and one.label.removesuffix(
            one.symbol
        ) == other.label.removesuffix(other.symbol)
    return one.quantity != other.quantity and not re.search(r"[(\[]", one.label + other.label)


def _figures(sheet: Datasheet) -> Iterator[Value]:
    for key, one, other in _rivals(sheet):
        for column in (column for column in COLUMNS if one.column(column) and other.column(column)):
            yield _pair(key, FACTS[key].name, one, other, column)


def _supplies(sheet: Datasheet) -> Iterator[Value]:
    """The typical voltage of one supply in two tables. Their limits may be the panel's and its driver's."""
    rows = [row for row in sheet.statements if row.place is Place.TABLE and row.rail and row.typ]
    # A rating has no typical value, so a row that has nothing else is no rating, whatever its heading.
    rows = [row for row in rows if not (row.misread or (row.absolute and len(row.figures) > 1))]
    for one, other in combinations(rows[:_MOST_SUPPLIES], 2):
        if (one.rail, one.subject) == (other.rail, other.subject) and _in_two_sections(one, other, sheet):
            yield _pair("", f"typical {one.rail}", one, other)


def _ranges_in_pins(sheet: Datasheet) -> Iterator[Value]:
    operating = [row for row in sheet.rows if not (row.absolute or row.doubt)]
    for pin in (each for each in firm(sheet) if each.place is Place.PIN and each.min and each.max):
        rows = [row for row in operating if row.rail == symbol_of(pin)]
        if len(rows) == 1 and rows[0].min and rows[0].max and rows[0].unit == pin.unit:
            yield from (_pair("", rows[0].rail, rows[0], pin, column) for column in ("min", "max"))


def _by_symbol(sheet: Datasheet) -> Iterator[Value]:
    """Where several rows state one quantity, the summary's symbol says which of them it repeats."""
    firm_rows = [row for row in sheet.rows if not row.doubt]
    for summary in (each for each in firm(sheet) if each.place is Place.SUMMARY and each.key and each.typ):
        rows = [row for row in firm_rows if row.key == summary.key]
        symbol = summary.label.rpartition(" ")[2]
        own = [row for row in rows if row.label.rpartition(" ")[2] == symbol and row.typ]
        if len(rows) > len(own) == 1 and len(own[0].figures) == 1 and _SYMBOL.fullmatch(symbol):
            yield _pair("", symbol, summary, own[0])


def _pair(key: str, name: str, one: Statement, other: Statement, column: Column = "typ") -> Value:
    return {
        "key": key,
        "name": f"{column} {name}".removeprefix("typ "),
        "one": cited_figure(one, column, name),
        "other": cited_figure(other, column, name),
        "one_place": one.source.place,
        "other_place": other.source.place,
    }


def _resolutions(sheet: Datasheet) -> Iterator[Value]:
    """Each side that a sentence gives, in whatever order it names the two."""
    sides = [sheet.facts.get(f"resolution.{side}") for side in "hv"]
    if not all(fact and fact.typ and fact.origin == "summary" for fact in sides):
        return
    for each in firm(sheet):
        if (fact := sheet.facts.get(each.key or "")) in sides and fact and each.place is Place.PROSE:
            other = cited_figure(each, "typ", "resolution in the text")
            yield {
                "name": "resolution",
                "other": other,
                "one_place": fact.source.place,
                "other_place": each.source.place,
            }


def _words(sheet: Datasheet) -> Iterator[Value]:
    for key, fact in sheet.facts.items():
        stated = [
            each for each in (*(fact.candidates or [fact]), *fact.again) if each.text and not each.doubt
        ]
        if len(stated) > 1 and not fact.correction:
            one = stated[0]
            other = next((each for each in stated if each.text != one.text), stated[1])
            name = FACTS[key].name
            yield {
                "key": key,
                "name": name,
                "one": cite(one.text, Evidence(name, one.text or "", one.source)),
                "other": cite(other.text, Evidence(name, other.text or "", other.source)),
                "one_place": one.source.place,
                "other_place": other.source.place,
            }


def _colours(sheet: Datasheet) -> Iterator[Value]:
    counts = {each.typ: each for each in reversed(firm(sheet)) if each.key == "display.colours"}
    for each in reversed(counts.values()):
        count = cited_figure(each, "typ", "number of colours")
        yield {"count": count, "printed": each.label, "place": each.source.place}


def _pair_of(value: kinds.Kind) -> kinds.Kind:
    text = kinds.text()
    return kinds.record(key=text, name=text, one=value, other=value, one_place=text, other_place=text)


NAMES = [
    collection(
        "rivals",
        _pair_of(_NUMBER),
        lambda sheet: (*_figures(sheet), *_supplies(sheet), *_ranges_in_pins(sheet), *_by_symbol(sheet)),
    ),
    collection("resolutions", _pair_of(kinds.number()), _resolutions),
    collection("words", _pair_of(kinds.text()), _words),
    collection(
        "colours", kinds.record(count=kinds.number(), printed=kinds.text(), place=kinds.text()), _colours
    ),
]
