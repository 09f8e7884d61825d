"""The types of names and expressions, known before any file is read."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from conformance.engine.expressions.dimensions import ONE, PERCENT, UNITS, Unit
from conformance.model.fact import COLUMNS

AS_PRINTED = None
"""The unit of a number that only the file tells. Such units are checked when the rule runs."""


class ExpressionError(Exception):
    """What is wrong with an expression. The loader adds the file and the line."""


@dataclass(slots=True)
class Kind:
    shape: Literal["number", "text", "flag", "span", "record", "list"]
    description: str = ""
    unit: Unit | None = None
    fields: Mapping[str, Kind] = field(default_factory=dict)
    item: Kind | None = None
    choices: tuple[str, ...] = ()
    """The only values that a text can have, if they are few."""
    literal: float | str | None = None
    """The value, where it is a text or a number without a unit that stands in the expression itself."""

    def __str__(self) -> str:
        if self.shape in ("number", "span"):
            noun = "a number" if self.shape == "number" else "a min/typ/max figure"
            if self.unit is None:
                return f"{noun} in its printed unit"
            return f"{noun} in {self.unit.symbol}" if self.unit.symbol else f"{noun} without a unit"
        return {"text": "text", "flag": "true or false", "record": "a record", "list": "a list"}[self.shape]


def number(unit: str | None = "", description: str = "") -> Kind:
    return Kind("number", description, None if unit is None else UNITS[unit])


def text(description: str = "", choices: tuple[str, ...] = ()) -> Kind:
    return Kind("text", description, choices=choices)


def flag(description: str = "") -> Kind:
    return Kind("flag", description)


def span(unit: str | None = "", description: str = "") -> Kind:
    column = number(unit)
    return Kind("span", description, column.unit, dict.fromkeys(COLUMNS, column))


def record(description: str = "", /, **fields: Kind) -> Kind:
    return Kind("record", description, fields=fields)


def list_of(item: Kind, description: str = "") -> Kind:
    return Kind("list", description, item=item)


def expect(kind: Kind, *shapes: str) -> Kind:
    if kind.shape not in shapes:
        wanted = {"number": "a number", "flag": "a condition", "span": "a min/typ/max figure", "text": "text"}
        hint = "; name a column: .min, .typ or .max" if kind.shape == "span" else ""
        names = " or ".join(wanted.get(shape, f"a {shape}") for shape in shapes)
        raise ExpressionError(f"expected {names}, found {kind}{hint}")
    return kind


def item_of(kind: Kind) -> Kind:
    item = expect(kind, "list").item
    assert item is not None
    return item


def common(a: Kind, b: Kind) -> Kind:
    """The kind of two values that are added, compared, or stand in for each other."""
    if a.shape != b.shape:
        hint = "; name a column: .min, .typ or .max" if "span" in (a.shape, b.shape) else ""
        raise ExpressionError(f"{a} does not go with {b}{hint}")
    if a.shape == "number":
        return Kind("number", unit=_common_unit(a, b))
    if a.shape == "list":
        return list_of(common(item_of(a), item_of(b)))
    if a.shape in ("span", "record") and a is not b:
        if a.fields.keys() != b.fields.keys():
            raise ExpressionError("these records have different fields")
        fields = {name: common(kind, b.fields[name]) for name, kind in a.fields.items()}
        return Kind(a.shape, unit=fields["typ"].unit if a.shape == "span" else None, fields=fields)
    return text() if a.shape == "text" else a


def _common_unit(a: Kind, b: Kind) -> Unit | None:
    if a.literal == 0 or b.literal == 0:
        return b.unit if a.literal == 0 else a.unit
    if a.unit is None or b.unit is None:
        return None
    for plain, other in ((a, b.unit), (b, a.unit)):
        # `share >= 72` would silently mean 7200 %; only 1, the whole, is plain enough.
        if isinstance(plain.literal, float) and (
            other.dimension or (other == PERCENT and plain.literal != 1)
        ):
            raise ExpressionError(f"mixed units: write {plain.literal:g} {other.symbol}, with its unit")
    if a.unit.dimension != b.unit.dimension:
        raise ExpressionError(f"mixed units: {a} does not go with {b}")
    return b.unit if a.unit == ONE else a.unit
