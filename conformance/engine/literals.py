"""Values that are written out in a rule file: parameters, and the inputs of examples."""

import re
from functools import reduce

from conformance.engine.expressions import dimensions, kinds
from conformance.engine.expressions.display import show
from conformance.engine.expressions.kinds import ExpressionError, Kind
from conformance.engine.expressions.syntax import is_name, unit_named
from conformance.engine.expressions.values import Missing, Number, Record, Span, Value, cite
from conformance.engine.scope import adopt
from conformance.files.yaml_file import Node, quoted
from conformance.model.fact import COLUMNS, NOT_FOUND, Gap
from conformance.model.finding import Evidence

_UNREAD = {"TBD": "is TBD", "unread": "was not read"}
_HEX = re.compile(r"0x[0-9A-Fa-f]{1,12}")


def kind_of(node: Node) -> Kind:
    """The kind of a parameter: a number, flag or text, a list of them, or a table of records."""
    try:
        if isinstance(node.value, list):
            items = [kind_of(item) for item in node.value]
            if not items or items[0].shape == "list":
                raise node.error("a list needs items, and they cannot be lists")
            return kinds.list_of(reduce(kinds.common, items))
        if isinstance(node.value, dict):
            if unfit := next((name for name in node.value if not is_name(name)), None):
                raise node.error(f"{quoted(unfit)} cannot be the name of a field")
            return kinds.record(**{name: kind_of(field) for name, field in node.value.items()})
        if figure := dimensions.FIGURE.fullmatch(node.text()):
            return Kind("number", unit=unit_named(figure["unit"] or ""))
    except ExpressionError as error:
        raise node.error(str(error)) from None
    if _HEX.fullmatch(node.text()):
        return kinds.number()
    return kinds.flag() if node.text() in ("true", "false") else kinds.text()


def parameter_value(node: Node, kind: Kind) -> Value:
    """Parameters are limits, and so exact; each number needs its unit."""
    if kind.shape == "list":
        return tuple(parameter_value(item, kinds.item_of(kind)) for item in node.sequence())
    if kind.shape == "record":
        entries = node.mapping(kind.fields, kind.fields)
        return Record({name: parameter_value(entries[name], field) for name, field in kind.fields.items()})
    if kind.shape != "number":
        return node.flag() if kind.shape == "flag" else node.text()
    value, unit, _ = _figure(node, kind)
    wanted = kind.unit or dimensions.ONE
    if value and (unit or dimensions.ONE) != wanted and not (unit and wanted.dimension):
        raise node.error(f"mixed units: write {value:g} {wanted.symbol}".rstrip())
    return Number.of(value, unit or wanted)


def example_value(node: Node, kind: Kind, label: str) -> Value:
    """As a sheet would print it: `68.9` has its precision, and a whole number without a unit is a count."""
    if node.value is None:
        return absent(kind, label)
    if isinstance(node.value, str) and node.value in _UNREAD:
        return Missing.of(label, Gap(_UNREAD[node.value], unread=True))
    if kind.shape == "list":
        return tuple(example_value(item, kinds.item_of(kind), label) for item in node.sequence())
    if kind.shape in ("span", "record"):
        entries = _columns(node) if kind.shape == "span" else node.mapping(kind.fields)
        fields = {
            name: example_value(entries[name], field, f"{label}.{name}")
            if name in entries
            else absent(field, f"{label}.{name}")
            for name, field in kind.fields.items()
        }
        return Span(fields) if kind.shape == "span" else Record(fields)
    if kind.shape == "flag":
        return node.flag()
    if kind.shape == "text":
        text = node.value if node.value == "" else node.choice(kind.choices) if kind.choices else node.text()
        return cite(text, Evidence(label, text))
    value, unit, precision = _figure(node, kind)
    unit = unit or kind.unit or dimensions.ONE
    number = Number.of(value, unit, 0.0 if unit == dimensions.ONE and precision == 0.5 else precision)
    return cite(number, Evidence(label, show(number)))


def absent(kind: Kind, label: str) -> Value:
    """What an example does not give is not stated; a list is empty and a flag false."""
    return adopt({"list": (), "flag": False}.get(kind.shape, NOT_FOUND), kind, label)


def _columns(node: Node) -> dict[str, Node]:
    if isinstance(node.value, str):
        return {"typ": node}
    if isinstance(node.value, dict):
        return node.mapping(COLUMNS)
    if len(node.sequence()) != len(COLUMNS):
        raise node.error("expected [min, typ, max], with null for an empty column")
    return dict(zip(COLUMNS, node.sequence(), strict=True))


def _figure(node: Node, kind: Kind) -> tuple[float, dimensions.Unit | None, float]:
    """The number, its unit if one is written, and half of its last digit."""
    text = node.text()
    if _HEX.fullmatch(text):
        return float(int(text, 16)), None, 0.0
    figure = dimensions.FIGURE.fullmatch(text)
    if figure is None:
        raise node.error(f"expected {kind}, found {quoted(text)}")
    try:
        unit = (
            None if not figure["unit"] else (unit_named if kind.unit else dimensions.unit_of)(figure["unit"])
        )
    except ExpressionError as error:
        raise node.error(str(error)) from None
    if unit and kind.unit and unit.dimension != kind.unit.dimension:
        raise node.error(f"mixed units: expected {kind}, found {quoted(text)}")
    digits = figure["number"].replace("−", "-")
    precision = 0.0 if "e" in digits.lower() else 0.5 * 10.0 ** -len(digits.partition(".")[2])
    return float(digits), unit, precision
