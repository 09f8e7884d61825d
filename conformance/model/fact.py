"""A figure or a name that a datasheet states."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from conformance.model.source import Source

Column = Literal["min", "typ", "max"]
COLUMNS: tuple[Column, ...] = ("min", "typ", "max")

IS_TBD = "is TBD"
"""The gap of a column that the sheet has left open."""

Origin = Literal["table", "summary", "prose", "condition", "correction", "drawing"]
"""A detailed table, the summary, running text, another figure's test condition, the user, or a drawing."""


@dataclass(frozen=True, slots=True)
class Quantity:
    value: int | float
    unit: str = ""
    precision: float = 0.0
    """Half of the last printed digit: 68.9 stands for 68.9 ± 0.05. Counts have 0."""


@dataclass(frozen=True, slots=True)
class Fact:
    """A statement in the catalogue's unit: figures (a lone one is the `typ`), a `text`, or only `gaps`."""

    key: str
    source: Source
    min: Quantity | None = None
    typ: Quantity | None = None
    max: Quantity | None = None
    unit: str = ""
    text: str | None = None
    origin: Origin = "table"
    condition: str = ""
    gaps: Mapping[Column, str] = field(default_factory=dict)
    """Columns that print something other than a usable figure, each with the reason ("is TBD")."""
    candidates: tuple[Fact, ...] = ()
    """The rival statements, where the fact is ambiguous. Columns on which they differ are in `gaps`."""
    correction: Correction | None = None
    doubt: str = ""
    """Why it may have been misread. No error rests on a value in doubt; empty if it is firm."""
    remark: str = ""
    """How the value follows from what is printed, where it is not simply that."""
    again: tuple[Fact, ...] = ()
    """What lesser places state of it."""
    stated_by: Mapping[Column, int] = field(default_factory=dict)
    """For each column, the serial of the statement that gives it."""

    def column(self, name: Column) -> Quantity | None:
        return self.min if name == "min" else self.typ if name == "typ" else self.max

    @property
    def has_value(self) -> bool:
        return self.text is not None or any(self.column(name) is not None for name in COLUMNS)


@dataclass(frozen=True, slots=True)
class Correction:
    """The user set this fact, pin or byte."""

    target: str
    """A fact key, "pin 18" or "EDID byte 7E"."""
    value: str
    reason: str
    was: str
    """What was read from the sheet, in words; "not read" if nothing was."""
    source: Source
    stale: bool = False
    """It was written for a file with another SHA-256."""


@dataclass(frozen=True, slots=True)
class Gap:
    """Why a figure is missing."""

    reason: str
    """A clause that can follow the name of the figure: "is TBD (line 90)", "was not found"."""
    unread: bool
    """True: it may be printed, but we do not have it (unchecked). False: nothing shows that it is."""
    source: Source | None = None
    cause: str = ""
    """Why a whole part was not read, which many gaps may share."""


NOT_FOUND = Gap("was not found", unread=False)
"""It may still stand in a picture, or in a sentence that was not understood."""
