"""The account of a sheet's tables: each row states a fact, is known to be something else, or is unknown."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Literal

from conformance.model.source import Source

Account = Literal["claimed", "other", "unknown"]


class Standing(StrEnum):
    """What a row is to a fact."""

    GOVERNS = "governs"
    RESTATES = "restates"
    GIVES_WAY = "gives-way"
    ILLEGIBLE = "illegible"
    MAY_STATE = "may-state"
    MAY_RESTATE = "may-restate"


@dataclass(frozen=True, slots=True)
class Outcome:
    """What became of a row among those of one fact."""

    standing: Standing
    words: str


@dataclass(frozen=True, slots=True)
class LedgerRow:
    label: str
    source: Source
    account: Account
    why: str
    """The words that decided it, what else it is, or what was not understood."""
    figures: int
    """How many it prints; none for a sentence, which is no table's."""
    keys: Mapping[str, Outcome] = field(default_factory=dict)
    """The facts that it states, or may state if it is unknown."""
    refused: Mapping[str, str] = field(default_factory=dict)
    """The facts whose words it has, and why it is not taken for them."""
