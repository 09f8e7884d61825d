"""The changes between two results."""

from dataclasses import dataclass
from typing import Literal

from conformance import edid
from conformance.model.datasheet import Pin
from conformance.model.fact import Column, Fact, Quantity
from conformance.model.finding import Finding, Status
from conformance.model.result import SheetResult

Side = Literal["old", "new", "both"]
Direction = Literal["loosened", "tightened"]


@dataclass(frozen=True, slots=True)
class FactChange:
    key: str | None
    """None for a table row that the vocabulary does not know."""
    title: str
    old: Fact | None
    new: Fact | None
    columns: tuple[Column, ...]
    """Those that differ; a text counts as `typ`."""


@dataclass(frozen=True, slots=True)
class LimitChange:
    fact: FactChange
    old: tuple[Column, Quantity] | None
    new: tuple[Column, Quantity] | None
    direction: Direction
    """Loosened: a minimum fell, a maximum rose, or the limit was dropped."""
    bounds: Literal["promise", "tolerance"] | None
    """What the panel does, or what may be done to it; None where that is not known."""

    @property
    def adverse(self) -> bool:
        """The panel promises less, or tolerates less; or it may, for all that is known."""
        return self.bounds is None or (self.direction == "loosened") == (self.bounds == "promise")


@dataclass(frozen=True, slots=True)
class PinChange:
    number: int
    old: Pin | None
    new: Pin | None
    kind: Literal["added", "removed", "changed", "renamed", "description"]
    """Renamed: another name for the same signal. Description: only that differs."""


@dataclass(frozen=True, slots=True)
class FindingChange:
    old: Finding | None
    new: Finding | None
    otherwise: Status | None = None
    """For one that is new or gone, what its rule found on the other side. Unchecked is not mended."""


@dataclass(frozen=True, slots=True)
class NotCompared:
    """Something that is unread on one side or both, so that nobody can say whether it changed."""

    title: str
    side: Side
    reason: str
    key: str | None = None
    known: Fact | None = None
    """What the other side states."""


@dataclass(frozen=True, slots=True)
class Diff:
    old: SheetResult
    new: SheetResult
    facts: tuple[FactChange, ...]
    limits: tuple[LimitChange, ...]
    pins: tuple[PinChange, ...]
    edid: tuple[edid.Difference, ...]
    new_findings: tuple[FindingChange, ...]
    gone_findings: tuple[FindingChange, ...]
    changed_findings: tuple[FindingChange, ...]
    """Still there, with other figures or another status."""
    not_compared: tuple[NotCompared, ...]

    @property
    def loosened(self) -> tuple[LimitChange, ...]:
        return tuple(limit for limit in self.limits if limit.direction == "loosened")

    @property
    def changed(self) -> bool:
        findings = self.new_findings or self.gone_findings or self.changed_findings
        return bool(self.facts or self.pins or self.edid or findings)
