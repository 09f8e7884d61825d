"""Measured units, judged."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from conformance.model.source import InputFile, Source

if TYPE_CHECKING:
    import pandas as pd

UnitVerdict = Literal["pass", "fail", "incomplete", "conditional"]
LotVerdict = Literal["pass", "fail", "incomplete"]


@dataclass(frozen=True, slots=True)
class Point:
    """A measuring point, as shares of the active width and height from the top left."""

    number: int
    x: float
    y: float


@dataclass(frozen=True, slots=True)
class Layout:
    name: str
    description: str
    points: tuple[Point, ...]


@dataclass(frozen=True, slots=True)
class Statistics:
    count: int
    mean: float
    minimum: float
    maximum: float
    deviation: float | None
    ppk: float | None
    small_sample: bool
    """Too few units for the Ppk to be relied on."""


@dataclass(frozen=True, slots=True)
class Characteristic:
    """One thing that units are judged on."""

    key: str
    """luminance, uniformity_5, contrast, white_x, crosstalk, response, …"""
    title: str
    unit: str
    definition: str
    """How it is worked out, and whether the sheet says so or it was inferred."""
    state: Literal["judged", "not-measured", "no-limit", "unchecked"]
    reason: str = ""
    """Why it was not judged, and what the user can do."""
    lower: float | None = None
    upper: float | None = None
    sources: tuple[Source, ...] = ()
    """Where the limits stand: in the sheet, or in a buyer's requirements."""
    statistics: Statistics | None = None
    failed: int = 0
    conditional: int = 0
    incomplete: int = 0


@dataclass(frozen=True, slots=True, eq=False)
class Lot:
    verdict: LotVerdict
    units: pd.DataFrame
    """A row per unit, failing units first and the worst of them on top. Columns: serial, verdict, reason,
    and for each characteristic that has values KEY (NaN if unusable), KEY_margin and KEY_verdict."""
    luminance: pd.DataFrame
    """The white readings in cd/m²: the rows of `units`, and a column per point number."""
    characteristics: tuple[Characteristic, ...]
    decision_rule: str
    acceptance_number: int = 0
    layout: Layout | None = None
    notices: tuple[str, ...] = ()
    """What was done to the files on the way: rows set aside, units converted."""
    inputs: tuple[InputFile, ...] = ()
