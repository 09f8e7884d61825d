"""One statement, as the laws see it."""

import re
from collections.abc import Callable, Iterable

from conformance.engine.expressions import kinds
from conformance.engine.expressions.kinds import Kind
from conformance.engine.expressions.values import Value
from conformance.engine.scope import Name
from conformance.model.catalogue import FACTS
from conformance.model.datasheet import Datasheet
from conformance.model.fact import COLUMNS
from conformance.model.statement import Statement
from conformance.rule_inputs.statements import cited_figure
from conformance.rule_inputs.subject import of_sheet

SAID = kinds.record(name=kinds.text(), figure=kinds.span(kinds.AS_PRINTED), place=kinds.text())
_HIGH, _LOW = {"high", "vih", "voh", "vth", "high level"}, {"low", "vil", "vol", "vtl", "low level"}


def collection(key: str, item: Kind, get: Callable[[Datasheet], Iterable[Value]]) -> Name:
    return Name(f"laws.{key}", kinds.list_of(item), "", of_sheet(get), added=True, internal=True)


def firm(sheet: Datasheet) -> list[Statement]:
    """A law ranges over many statements, so it would drown the reader in suspicions of the others."""
    return [each for each in sheet.statements if not (each.doubt or each.corrected)]


def said(statement: Statement) -> dict[str, Value]:
    name = statement.label or statement.symbol or FACTS[statement.key or "model"].name
    figures = {column: cited_figure(statement, column, name, column) for column in COLUMNS}
    return {"name": name[:60], "figure": figures, "place": statement.source.place}


def symbol_of(statement: Statement) -> str:
    return re.sub(r"[^A-Z0-9]", "", statement.symbol.upper())


def level_of(statement: Statement) -> str:
    """Whether it gives a signal's high or its low level. Empty if it is neither."""
    words = {*statement.qualifiers, (symbol_of(statement) or statement.label.rpartition(" ")[2]).lower()[:3]}
    is_high, is_low = bool(words & _HIGH), bool(words & _LOW)
    return "" if is_high == is_low or statement.unit not in ("V", "mV") else "high" if is_high else "low"
