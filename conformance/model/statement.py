"""One thing that a sheet says, in one place; and the rows that say nothing of the panel."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from conformance.model.fact import Column, Quantity
from conformance.model.source import Source


class Place(StrEnum):
    TABLE = "table"
    SUMMARY = "summary"
    PROSE = "prose"
    CONDITION = "condition"
    PIN = "pin"
    DRAWING = "drawing"


@dataclass(frozen=True, slots=True)
class Statement:
    """Its figures are in the printed unit. A lone one is the `typ`."""

    source: Source
    place: Place = Place.TABLE
    label: str = ""
    symbol: str = ""
    key: str | None = None
    """The quantity of the catalogue that it states, if any."""
    quantity: str = ""
    """Such as "current": by its words, or else by its unit."""
    named: str = ""
    """The kind of unit that its own words call for, where they call for one alone."""
    sides: tuple[str, str] | None = None
    """Which of two opposites its words name, and which its symbol."""
    subject: str = ""
    """logic, backlight or touch, where its words or its place tell."""
    rail: str = ""
    """The symbol, in capitals, of the supply whose voltage it gives."""
    qualifiers: tuple[str, ...] = ()
    conditions: tuple[str, ...] = ()
    variant: str = ""
    """The name of its timing mode, unless that is the main one."""
    min: Quantity | None = None
    typ: Quantity | None = None
    max: Quantity | None = None
    unit: str = ""
    text: str | None = None
    """A word such as "normally black", or a value that is no plain figure."""
    gaps: Mapping[Column, str] = field(default_factory=dict)
    tolerance: Quantity | None = None
    """As printed after ±. Outside a drawing, the min and the max are worked out from it."""
    absolute: bool = False
    """It is an absolute maximum rating."""
    in_columns: bool = False
    """It is a row of a min/typ/max table."""
    pin: int | None = None
    """The pin whose description holds it."""
    misread: str = ""
    """Why its figures may not be what the page shows."""
    doubt: str = ""
    """The same, or why they may not mean what they are taken for. Empty if it is firm."""
    corrected: bool = False
    """The user's correction stands in for it."""
    serial: int = 0
    """Its number within the sheet, by which facts and evidence refer to it."""

    def column(self, name: Column) -> Quantity | None:
        return self.min if name == "min" else self.typ if name == "typ" else self.max

    @property
    def figures(self) -> list[Quantity]:
        return [figure for figure in (self.min, self.typ, self.max) if figure]

    @property
    def fact_key(self) -> str | None:
        """A statement of another mode counts for no fact."""
        return None if self.variant else self.key


class Skip(StrEnum):
    """Why a row with a figure is no statement."""

    HISTORY = "history"
    CONTENTS = "contents"
    RUNNING = "running"
    HEADING = "heading"
    OTHER_PART = "other-part"
    PINS = "pins"
    EDID = "edid"
    ILLEGIBLE = "illegible"
    NO_QUANTITY = "no-quantity"


@dataclass(frozen=True, slots=True)
class SkippedRow:
    reason: Skip
    source: Source
