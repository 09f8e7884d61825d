"""The facts of the sheet"""

from functools import partial

from conformance.engine.expressions import kinds
from conformance.engine.expressions.display import show
from conformance.engine.expressions.kinds import Kind
from conformance.engine.expressions.values import Missing, Number, Value, cite
from conformance.engine.scope import Name
from conformance.model.catalogue import COUNT_UNITS, FACTS, TEXT, FactSpec
from conformance.model.datasheet import Datasheet
from conformance.model.fact import COLUMNS, Column, Fact, Quantity
from conformance.model.finding import Evidence
from conformance.rule_inputs.subject import of_sheet


def keeps_printed_unit(key: str) -> bool:
    return key.startswith("optical.uniformity") and FACTS[key].unit == ""


def number_of(quantity: Quantity, unit: str = "") -> Number:
    return Number.of(quantity.value, quantity.unit or unit, quantity.precision)


def cited_column(fact: Fact, column: Column, label: str = "") -> Value:
    """One column of a statement with its evidence, or None if it has no figure."""
    quantity = fact.column(column)
    if quantity is None:
        return None
    unit = quantity.unit or fact.unit or FACTS[fact.key].unit
    number = number_of(quantity, unit)
    shown = show(number) + (f" {unit}" if unit in COUNT_UNITS - {"count"} else "")
    if fact.min is not None or fact.max is not None:
        shown = f"{column} {shown}"
    return cite(number, evidence_of(fact, shown, label, column))


def evidence_of(fact: Fact, shown: str, label: str = "", column: Column = "typ") -> Evidence:
    corrected, name = fact.correction is not None, label or FACTS[fact.key].name
    place = (fact.stated_by[column], column) if column in fact.stated_by else None
    return Evidence(name, shown, fact.source, corrected, doubt=fact.doubt, figure=place)


def fact_value(sheet: Datasheet, key: str, column: Column = "typ") -> Value:
    """A column of a fact (or its text) with its evidence, or why it is missing."""
    fact = sheet.facts.get(key)
    if fact is not None and fact.text is not None and FACTS[key].unit == TEXT:
        return cite(fact.text, evidence_of(fact, fact.text))
    if fact is not None and (cited := cited_column(fact, column)):
        return cited
    gap = sheet.gap(key, column)
    # The key is what a corrections file needs.
    missing = Missing.of(f"the {FACTS[key].name}" + (f" ({key})" if gap.unread else ""), gap)
    if fact is None or not gap.unread:
        return missing
    rivals = fact.candidates or (fact,)
    return cite(missing, *(Evidence(FACTS[key].name, each.source.text, each.source) for each in rivals))


def _span(key: str, sheet: Datasheet) -> dict[str, Value]:
    return {column: fact_value(sheet, key, column) for column in COLUMNS}


def _single(key: str, sheet: Datasheet) -> Value:
    fact = sheet.facts.get(key)
    stated = [column for column in COLUMNS if fact and fact.column(column) is not None]
    return fact_value(sheet, key, stated[0] if len(stated) == 1 else "typ")


def _kind(spec: FactSpec) -> Kind:
    if spec.unit == TEXT:
        return kinds.text(choices=spec.choices)
    if spec.single:
        return kinds.number(spec.unit)
    return kinds.span(kinds.AS_PRINTED if keeps_printed_unit(spec.key) else spec.unit)


def _name(spec: FactSpec) -> Name:
    kind = _kind(spec)
    get = of_sheet(partial(_span if kind.fields else _single, spec.key))
    return Name(spec.key, kind, spec.title, get, added=spec.added)


NAMES = [_name(spec) for spec in FACTS.values()]
