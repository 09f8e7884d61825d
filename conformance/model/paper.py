"""What a sheet says of itself as a document, and the sums that it prints."""

from dataclasses import dataclass
from typing import Literal

from conformance.model.fact import Quantity
from conformance.model.source import Source

Target = Literal["section", "figure", "table"]


@dataclass(frozen=True, slots=True)
class Numbered:
    """A section, a figure or a table: where it stands, or where it is cited."""

    kind: Target
    number: str
    """Its parts, with points between them."""
    source: Source


@dataclass(frozen=True, slots=True)
class Stamp:
    """A figure in the pages' headers or footers, or the date on the cover."""

    text: str
    source: Source
    pages: tuple[int, ...] = ()


@dataclass(frozen=True, slots=True)
class Listed:
    """An entry of the contents, and the heading of that number."""

    number: str
    title: str
    source: Source
    heading: str
    """Empty if none was found."""
    heading_source: Source


@dataclass(frozen=True, slots=True)
class PrintedSum:
    terms: tuple[Quantity, ...]
    is_product: bool
    result: Quantity
    text: str
    source: Source


@dataclass(frozen=True, slots=True)
class Paper:
    cited: tuple[Numbered, ...] = ()
    printed: tuple[Numbered, ...] = ()
    page_total: Stamp | None = None
    """The 28 of "3 / 28"."""
    issued: Stamp | None = None
    """The date on the cover, year first."""
    changing: tuple[tuple[Stamp, Stamp], ...] = ()
    """A number of the headers or footers as most pages have it, and as some others do."""
    contents: tuple[Listed, ...] = ()
    sums: tuple[PrintedSum, ...] = ()
