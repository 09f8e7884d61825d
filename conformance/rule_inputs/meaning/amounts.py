"""A sheet's numbers for Python: each with its precision and its evidence, or why it is missing."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import TypeVar

from conformance.engine.expressions import arithmetic
from conformance.engine.expressions.display import Style, show
from conformance.engine.expressions.kinds import Kind
from conformance.engine.expressions.values import Cited, Missing, Number, Value, bare, cite, missing_among
from conformance.engine.scope import Name, Read
from conformance.model.finding import Evidence


class LackingError(Exception):
    """A decision needed a value that is missing, so its outcome is missing too."""

    def __init__(self, missing: Missing) -> None:
        self.missing = missing


@dataclass(frozen=True, slots=True)
class Amount:
    value: Number | Missing
    evidence: tuple[Evidence, ...]
    consulted: list[Evidence]
    """Shared by all amounts of one working out: what its decisions rested on."""

    def __float__(self) -> float:
        """In base units."""
        self.consulted.extend(self.evidence)
        if isinstance(self.value, Missing):
            raise LackingError(self.value)
        return self.value.value

    @property
    def is_known(self) -> bool:
        return not isinstance(self.value, Missing)

    @property
    def is_stated(self) -> bool:
        """Of one that is unread, nobody can tell."""
        if isinstance(self.value, Missing) and self.value.unread:
            float(self)
        return self.is_known

    def otherwise(self, other: Amount | float) -> Amount:
        """The other, where this one is not stated. One that is unread is not passed over."""
        if not isinstance(self.value, Missing) or self.value.unread:
            return self
        return self._with(other, lambda a, b: missing_among((a, b)) if type(b) is Missing else b)

    def _with(self, other: Amount | float, operation: Callable[[Value, Value], Value]) -> Amount:
        value, evidence = (
            (other.value, other.evidence) if isinstance(other, Amount) else (Number.of(other), ())
        )
        return replace(self, value=operation(self.value, value), evidence=self.evidence + evidence)

    def __add__(self, other: Amount) -> Amount:
        return self._with(other, arithmetic.add)

    def __mul__(self, other: Amount | float) -> Amount:
        return self._with(other, arithmetic.multiply)

    def __truediv__(self, other: Amount | float) -> Amount:
        return self._with(other, arithmetic.divide)

    def __rtruediv__(self, other: float) -> Amount:
        return self._with(other, lambda a, b: arithmetic.divide(b, a))

    def shown(self, decimals: int | None = None) -> str:
        return show(self.value, Style(decimals=decimals))


class Facts:
    """The names that rules can use, read from Python."""

    def __init__(self, read: Read) -> None:
        self.read = read
        self.consulted: list[Evidence] = []

    def amount(self, value: Value) -> Amount:
        return Amount(bare(value), evidence_of(value), self.consulted)

    def number(self, key: str, column: str | None = None) -> Amount:
        value = self.read(key)
        return self.amount(
            value if column is None or type(bare(value)) is Missing else bare(value).fields[column]
        )

    def text(self, key: str) -> str | None:
        """None if it is not stated."""
        value = self.read(key)
        self.consulted.extend(evidence_of(value))
        return bare(value) if self.amount(value).is_stated else None


F = TypeVar("F", bound=Facts)


def evidence_of(value: Value) -> tuple[Evidence, ...]:
    return value.evidence if type(value) is Cited else ()


def worked_out(
    key: str, kind: Kind, owner: type[F], work: Callable[[F], object], needs: str = "sheet"
) -> Name:
    """A name for rules. Its docstring describes it, and its evidence is all that the work consulted."""

    def derive(read: Read) -> Value:
        facts = owner(read)
        try:
            result = _plain(work(facts))
        except LackingError as lacking:
            result = lacking.missing
        return cite(result, *dict.fromkeys(facts.consulted))

    description = " ".join((work.__doc__ or "").split())
    return Name(key, kind, description, lambda _: None, needs, added=True, derive=derive)


def _plain(data: object) -> Value:
    if isinstance(data, Amount):
        return cite(data.value, *dict.fromkeys(data.evidence))
    if type(data) is Cited:
        return cite(_plain(data.value), *data.evidence)
    if isinstance(data, Mapping):
        return {name: _plain(field) for name, field in data.items()}
    return list(map(_plain, data)) if isinstance(data, list) else data
