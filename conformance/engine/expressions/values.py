"""What expressions compute with: numbers, text, flags, records, lists, and the absence of any of them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from conformance.engine.expressions.dimensions import ONE, Unit, unit_of
from conformance.model.fact import Gap
from conformance.model.finding import Evidence

Value = Any
"""A Number, str, bool, Record, Span, tuple of values or Missing. Loading has checked which."""


@dataclass(slots=True)
class Number:
    """A value, and the interval that its printed precision stands for; all in base units."""

    value: float
    low: float
    high: float
    unit: Unit = ONE
    printed: bool = False
    """It was given, not computed, and so is shown in its own unit with its own digits."""

    @classmethod
    def of(cls, value: float, unit: str | Unit = ONE, precision: float = 0.0) -> Number:
        unit = unit_of(unit) if isinstance(unit, str) else unit
        scale = unit.scale
        return cls(value * scale, (value - precision) * scale, (value + precision) * scale, unit, True)

    def to(self, unit: str) -> float:
        return self.value / unit_of(unit).scale


@dataclass(slots=True)
class Missing:
    """No value, because of these inputs: each a label and the gap that completes its sentence."""

    gaps: tuple[tuple[str, Gap], ...]

    @classmethod
    def of(cls, label: str, gap: Gap) -> Missing:
        """With an empty label, the gap's reason is the whole sentence."""
        return cls(((label, gap),))

    @classmethod
    def because(cls, reason: str, *, unread: bool) -> Missing:
        return cls.of("", Gap(reason, unread))

    @classmethod
    def for_unread(cls, what: str, cause: str) -> Missing:
        """`what` is a clause such as "the pin table was not read"."""
        return cls.of("", Gap(f"{what}: {cause}", unread=True, cause=cause))

    @property
    def unread(self) -> bool:
        return any(gap.unread for _, gap in self.gaps)


def missing_among(values: Iterable[Value]) -> Missing | None:
    """All that is missing among these values, as one."""
    absent = [value for value in values if type(value) is Missing]
    if len(absent) < 2:
        return absent[0] if absent else None
    gaps = {(label, gap.reason): (label, gap) for value in absent for label, gap in value.gaps}
    return Missing(tuple(gaps.values()))


class Cited(NamedTuple):
    """A value with where it was printed. An expression that reads it gains that evidence."""

    value: Value
    evidence: tuple[Evidence, ...]


def cite(value: Value, *evidence: Evidence) -> Cited:
    return Cited(value, evidence)


def bare(value: Value) -> Value:
    return value.value if type(value) is Cited else value


class Record:
    """Named fields. Expressions reach these, and never an attribute of a Python object."""

    __slots__ = ("fields",)

    def __init__(self, fields: Mapping[str, Value]) -> None:
        self.fields = fields

    def __getitem__(self, field: str) -> Value:
        return bare(self.fields[field])


class Span(Record):
    """A figure with the fields min, typ and max."""

    __slots__ = ()
