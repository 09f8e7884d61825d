"""Everything that was read from one datasheet."""

from bisect import bisect_right
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from conformance.model.catalogue import FACTS
from conformance.model.fact import NOT_FOUND, Column, Correction, Fact, Gap
from conformance.model.ledger import LedgerRow
from conformance.model.paper import Paper
from conformance.model.source import InputFile, Source
from conformance.model.statement import SkippedRow, Statement

PinRole = Literal[
    "data", "clock", "aux", "rgb", "ddc", "power", "ground", "backlight", "touch", "nc", "control"
]
"""data, clock and aux are halves of differential pairs; rgb is a parallel data line."""
Polarity = Literal["+", "-"]


@dataclass(frozen=True, slots=True)
class Pin:
    number: int
    name: str
    source: Source
    description: str = ""
    role: PinRole = "control"
    polarity: Polarity | None = None
    """By the name; only on data, clock and aux pins."""
    described_polarity: Polarity | None = None
    pair: str | None = None
    """The same on both halves of a pair, however their names are spelt: "odd data 0", "clock"."""
    channel: str = ""
    """The LVDS channel that the name or description gives ("odd", "even", "1", "a"), if any."""
    correction: Correction | None = None
    doubt: str = ""
    """Why its number or name may have been misread, or its role is a guess."""
    named_as: str = ""
    """Such as "ground", "anode" or "red", where its name plainly says so."""
    described_as: str = ""


@dataclass(frozen=True, slots=True)
class EdidRow:
    """A printed row of the EDID table. A column that is absent or malformed is None."""

    address: int
    source: Source
    hex: int | None = None
    binary: int | None = None
    decimal: int | None = None
    comment: str = ""
    clean: bool = True
    """It has one address, in sequence, and every value cell is well formed."""


@dataclass(frozen=True, slots=True)
class PrintedEdid:
    data: tuple[int | None, ...]
    """Whole blocks of 128; None for an unread byte."""
    rows: tuple[EdidRow, ...] = ()
    corrections: Mapping[int, Correction] = field(default_factory=dict)

    @property
    def hex(self) -> str:
        return "".join("??" if byte is None else f"{byte:02x}" for byte in self.data)


@dataclass(frozen=True, slots=True)
class Note:
    """A numbered note, where it is cited or where it is printed. Numbers restart in each `scope`."""

    number: int
    scope: str
    source: Source
    about: str = ""
    """The one optical quantity that the citing row, or the note's first line, names."""


@dataclass(frozen=True, slots=True)
class Revision:
    """A row of the revision history. One revision may take several rows under one date."""

    number: str
    date: str
    """Year first, as "2011-03-29", where the printed form settles it; else as printed, or empty."""
    source: Source


@dataclass(frozen=True, slots=True)
class Mention:
    text: str
    source: Source


@dataclass(frozen=True, slots=True)
class Section:
    """What stands between one heading and the next."""

    title: str
    start: tuple[int, float] = (0, 0.0)
    """See `Source.position`."""
    chapter: int = 0
    heads_chapter: bool = False
    has_content: bool = True
    pages: tuple[int, ...] = ()
    lines: tuple[int, ...] = ()
    """The first and the last, in a text."""
    pictures: tuple[int, ...] = ()
    """The pages on which it has a picture that was not read."""


@dataclass(frozen=True, slots=True)
class TimingMode:
    """A mode other than the main one."""

    name: str
    facts: Mapping[str, Fact]
    fits_panel: bool = True
    """False if it has another resolution, as the tables of a driver chip may."""


@dataclass(frozen=True, slots=True)
class Datasheet:
    file: str
    sha256: str = ""
    page_count: int | None = None
    """None for a text sheet."""
    facts: Mapping[str, Fact] = field(default_factory=dict)
    """The governing statement of each quantity, in the catalogue's unit."""
    statements: tuple[Statement, ...] = ()
    """All that the sheet says, in reading order."""
    skipped: tuple[SkippedRow, ...] = ()
    modes: tuple[TimingMode, ...] = ()
    sections: tuple[Section, ...] = ()
    unread_parts: Mapping[str, str] = field(default_factory=dict)
    """The facts and the parts (see `catalogue.Part`) that may be printed and were not read, with reasons."""
    ledger: tuple[LedgerRow, ...] = ()
    pins: tuple[Pin, ...] = ()
    """The main signal connector, in order of number. A number printed twice stands twice."""
    edid: PrintedEdid | None = None
    edid_promise: Source | None = None
    """Where the contents or a DDC pin promise an EDID."""
    notes_cited: tuple[Note, ...] = ()
    notes_printed: tuple[Note, ...] = ()
    revisions: tuple[Revision, ...] = ()
    models_named: tuple[Mention, ...] = ()
    """Each distinct model number that the sheet uses for its panel, outside the revision history."""
    tbds: tuple[Mention, ...] = ()
    debris: tuple[Mention, ...] = ()
    """Cells that were left unread because they cannot be the quantity; the text says why."""
    ocr_pages: tuple[int, ...] = ()
    corrections: tuple[Correction, ...] = ()
    inputs: tuple[InputFile, ...] = ()
    """The sheet itself, and the corrections and vocabulary files that shaped the reading."""
    drawing_pages: tuple[int, ...] = ()
    """Those of an outline drawing that has a text layer."""
    drawn_pins: tuple[Pin, ...] = ()
    paper: Paper = field(default_factory=Paper)

    @property
    def rows(self) -> list[Statement]:
        """One statement for each row of the min/typ/max tables, unless a correction stands in for it."""
        rows: dict[object, Statement] = {}
        for each in self.statements:
            if each.in_columns and each.figures and not each.corrected:
                rows.setdefault((each.source, each.variant, each.min, each.typ, each.max), each)
        return list(rows.values())

    @property
    def serials_in_facts(self) -> set[int]:
        """The statements that govern a fact, rival it or state it again."""
        facts = (each for fact in self.facts.values() for each in (fact, *fact.candidates, *fact.again))
        return {serial for fact in facts for serial in fact.stated_by.values()}

    def section_of(self, source: Source) -> int:
        """Its index among the sections, or -1 before the first."""
        return bisect_right(self.sections, source.position, key=lambda section: section.start) - 1

    def text(self, key: str) -> str | None:
        fact = self.facts.get(key)
        return fact.text if fact else None

    @property
    def doubts(self) -> dict[str, list[str]]:
        """For each ground for doubt, the keys of the facts and the pins ("pin 5") that it holds for."""
        named = [(key, fact.doubt) for key, fact in self.facts.items() if fact.has_value]
        doubts: dict[str, list[str]] = {}
        for name, doubt in (*named, *((f"pin {pin.number}", pin.doubt) for pin in self.pins)):
            if doubt:
                doubts.setdefault(doubt, []).append(name)
        return doubts

    def gap(self, key: str, column: Column = "typ") -> Gap:
        """Why this column of a fact (or its text) has no value."""
        fact = self.facts.get(key)
        if fact is not None:
            # A row that prints TBD and nothing else has not said that the other columns stay empty.
            reason = fact.gaps.get(column) or (
                None if fact.has_value else next(iter(fact.gaps.values()), None)
            )
            if reason:
                place = "" if fact.source.place in reason else f" ({fact.source.place})"
                return Gap(reason + place, True, fact.source)
            # The summary gives one figure; the limits stand in the table that was not read.
            reason = self.unread_parts.get(FACTS[key].part) if fact.origin in ("summary", "prose") else None
            if not fact.correction and (reason := self.unread_parts.get(key) or reason):
                return Gap(f"has no {column} value that was read: {reason}", True, fact.source)
            return Gap(f"has no {column} value ({fact.source.place})", False, fact.source)
        reason = self.unread_parts.get(key) or self.unread_parts.get(FACTS[key].part)
        return Gap(f"was not read: {reason}", True, cause=reason) if reason else NOT_FOUND
