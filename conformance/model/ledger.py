"""The account of a sheet's rows: each states a fact, is known to be something else, or is unknown."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from conformance.model.source import Source

Account = Literal["claimed", "other", "unknown"]


@dataclass(frozen=True, slots=True)
class LedgerRow:
    label: str
    source: Source
    account: Account
    why: str
    """The words that decided it, what else it is, or what was not understood."""
    figures: int
    """How many it prints; none for a sentence, which is no table's."""
    keys: Mapping[str, str] = field(default_factory=dict)
    """The facts that it states, or may state if it is unknown; each with what became of it there."""
    refused: Mapping[str, str] = field(default_factory=dict)
    """The facts whose words it has, and why it is not taken for them."""


@dataclass(frozen=True, slots=True)
class Coverage:
    """What a verdict rests on."""

    figures: int = 0
    understood: int = 0
    rules_applied: int = 0

    @classmethod
    def of(cls, ledger: Iterable[LedgerRow], rules_applied: int = 0) -> "Coverage":
        counts = [(row.figures, row.account != "unknown") for row in ledger]
        return cls(sum(n for n, _ in counts), sum(n for n, known in counts if known), rules_applied)
