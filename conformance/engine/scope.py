"""How an application gives the engine its names and functions."""

from collections.abc import Callable, Container, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from conformance.engine.expressions import kinds
from conformance.engine.expressions.dimensions import ONE
from conformance.engine.expressions.kinds import ExpressionError, Kind
from conformance.engine.expressions.values import Cited, Missing, Number, Record, Span, Value
from conformance.model.fact import NOT_FOUND, Gap, Quantity

Read = Callable[[str], Value]


@dataclass(slots=True)
class Name:
    key: str
    kind: Kind
    description: str
    get: Callable[[Any], object]
    """From the subject to plain data in the shape of `kind`; see `adopt`. Called once, when first used."""
    needs: str = "sheet"
    """The input without which a check that uses this name is left out; empty for none."""
    added: bool = False
    """It is newer than the first release, so a user's file may have defined it: then it stays the user's."""
    internal: bool = False
    """Only built-in rules can use it, so nothing is promised of it."""
    derive: Callable[[Read], object] | None = None
    """In place of `get`: from other names, so that it follows from a rule's example too."""


@dataclass(slots=True)
class Function:
    usage: str
    """Such as "agrees(a, b, allowance)"."""
    description: str
    returns: Callable[[list[Kind]], Kind]
    """From the kinds of the arguments to that of the result. Raises ExpressionError to refuse them."""
    call: Callable[..., Value]
    sees_missing: bool = False
    """Otherwise a missing argument makes a missing result, without a call."""

    @property
    def name(self) -> str:
        return self.usage.partition("(")[0]


def takes(*parameters: Kind, returns: Kind) -> Callable[[list[Kind]], Kind]:
    """The `returns` of a function whose arguments have fixed kinds."""

    def check(arguments: list[Kind]) -> Kind:
        for argument, parameter in zip(counted(arguments, len(parameters)), parameters, strict=True):
            kinds.common(kinds.expect(argument, parameter.shape), parameter)
        return returns

    return check


def counted(arguments: list[Kind], least: int, most: int | None = None) -> list[Kind]:
    if not least <= len(arguments) <= (most or least):
        raise ExpressionError(f"wrong number of arguments ({len(arguments)})")
    return arguments


class Scope:
    def __init__(self, names: Iterable[Name], functions: Iterable[Function]) -> None:
        self.names: dict[str, Name] = {}
        self.functions: dict[str, Function] = {}
        for name in names:
            if self.names.setdefault(name.key, name) is not name:
                raise ValueError(f"the name {name.key} is declared twice")
        for function in functions:
            if self.functions.setdefault(function.name, function) is not function:
                raise ValueError(f"the function {function.name} is declared twice")

    def without(self, keys: Container[str]) -> "Scope":
        return Scope((name for name in self.names.values() if name.key not in keys), self.functions.values())


def adopt(data: Any, kind: Kind, label: str) -> Value:
    """Plain data as a value.

    A number is an int or float (exact, in the declared unit), a Quantity or a Number; a record or span is
    a mapping; a list is any iterable. Anywhere, None is "not found", a Gap or Missing gives another
    reason, and `cite` adds evidence.
    """
    if type(data) is str and kind.shape == "text":
        return data
    if type(data) is Cited:
        inner = adopt(data.value, kind, label)
        if type(inner) is Cited:
            return Cited(inner.value, data.evidence + inner.evidence)
        return Cited(inner, data.evidence)
    if data is None or type(data) is Gap:
        return Missing.of(label, data or NOT_FOUND)
    if type(data) in (Missing, Number, Record, Span):
        return data
    if kind.shape == "number":
        return _number(data, kind, label)
    if kind.shape == "list":
        item = kinds.item_of(kind)
        return tuple(adopt(each, item, label) for each in data)
    if kind.shape in ("span", "record"):
        return _record(data, kind, label)
    return bool(data) if kind.shape == "flag" else str(data)


def _number(data: Quantity | float, kind: Kind, label: str) -> Number | Missing:
    if isinstance(data, Quantity):
        number = Number.of(data.value, data.unit or kind.unit or ONE, data.precision)
    else:
        number = Number.of(float(data), kind.unit or ONE)
    return number if abs(number.value) < 1e100 else Missing.of(label, Gap("is not a finite number", True))


def _record(data: Mapping[str, Any], kind: Kind, label: str) -> Record:
    if not data.keys() <= kind.fields.keys():
        raise ValueError(f"{label} has undeclared fields: {sorted(data.keys() - kind.fields.keys())}")
    fields = {name: adopt(data.get(name), field, f"{label}.{name}") for name, field in kind.fields.items()}
    return Span(fields) if kind.shape == "span" else Record(fields)
