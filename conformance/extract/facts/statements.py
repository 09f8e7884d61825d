"""Collects all that a sheet states, with the weight that its place gives each statement."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum

from conformance.extract.tables.labelled_row import LabelledRow
from conformance.model.catalogue import COUNT_UNITS, FACTS
from conformance.model.datasheet import Mention
from conformance.model.fact import IS_TBD, Column, Fact, Origin, Quantity
from conformance.model.source import Source
from conformance.model.statement import Place, Statement
from conformance.model.units import converted
from conformance.read.document import joined


class Rank(IntEnum):
    """How much a place counts. The lowest governs."""

    DETAILED = 0
    OTHER_TABLE = 1
    SUMMARY = 2
    LATER_SUMMARY = 3
    PROSE = 4
    CAPTION = 5
    """From here on, a statement only fills a gap, and is compared with no other."""
    FALLBACK = 6
    PASSING = 7
    """A drawing's note, a heading or a remark: it is held against the tables, and fills no gap in them."""


_ORIGINS: dict[Place, Origin] = {
    Place.TABLE: "table",
    Place.SUMMARY: "summary",
    Place.CONDITION: "condition",
    Place.DRAWING: "drawing",
}


@dataclass(frozen=True)
class Stated:
    """The value that one place gives for one quantity, in the printed unit."""

    key: str
    figures: Mapping[Column, Quantity] = field(default_factory=dict)
    gaps: Mapping[Column, str] = field(default_factory=dict)
    text: str | None = None
    doubt: str = ""
    """Why the figures may not be the printed ones."""
    unsure: str = ""
    """Why they may be another quantity's. A firm statement that agrees settles this."""
    unusable: str = ""
    """Why they cannot be converted, and leave a gap in the fact."""
    remark: str = ""
    debris: Mapping[Column, Quantity] = field(default_factory=dict)
    """Figures that a converter left in the row."""
    tolerance: Quantity | None = None


@dataclass(eq=False)
class Weighed:
    """A statement of a quantity of the catalogue."""

    statement: Statement
    fact: Fact
    rank: Rank
    order: tuple[int, ...]
    """Among statements of one rank, the lowest governs."""
    unsure: str
    entry: LabelledRow | None

    @property
    def standing(self) -> tuple[int, ...]:
        return self.rank, *self.order, bool(self.unsure)

    @property
    def is_usable(self) -> bool:
        return self.fact.has_value or IS_TBD in self.fact.gaps.values()


class Statements:
    def __init__(self) -> None:
        self.debris: list[Mention] = []
        self.rows: set[int] = set()
        """The ids of the document's rows that the labelled statements come from."""
        self.entries: set[LabelledRow] = set()
        self._all: list[Statement] = []
        self._weighed: dict[tuple[str, str], list[Weighed]] = defaultdict(list)

    def __contains__(self, key: str) -> bool:
        return bool(self.of(key))

    @property
    def in_reading_order(self) -> tuple[Statement, ...]:
        return tuple(sorted(self._all, key=lambda each: (each.source.position, each.serial)))

    def keep(self, statement: Statement, entry: LabelledRow | None = None) -> Statement:
        self._all.append(statement := replace(statement, serial=len(self._all)))
        if entry:
            self.entries.add(entry)
            self.rows.add(id(entry.row))
        return statement

    def add_text(self, key: str, text: str, source: Source, rank: Rank) -> None:
        self.add(Stated(key, text=text), source, rank)

    def add(
        self,
        stated: Stated,
        about: Statement | Source,
        rank: Rank,
        entry: LabelledRow | None = None,
        order: tuple[int, int] = (0, 1),
    ) -> None:
        """`about` describes the row; a bare source is enough for what has no label."""
        spec, gaps, figures = FACTS[stated.key], dict(stated.gaps), stated.figures
        if isinstance(about, Source):
            about = Statement(about, label=spec.name)
        for column, figure in stated.debris.items():
            self.debris.append(Mention(f"{figure.value:g} cannot be the {spec.title}", about.source))
            gaps[column] = f"is printed as {figure.value:g}, which it cannot be"
        if not (figures or gaps or stated.text is not None):
            return
        statement = replace(
            about,
            place=_place(about, rank, entry),
            key=stated.key,
            quantity=about.quantity or spec.name,
            min=figures.get("min"),
            typ=figures.get("typ"),
            max=figures.get("max"),
            unit=next((figure.unit for figure in figures.values() if figure.unit), about.unit),
            text=stated.text,
            gaps=gaps,
            tolerance=stated.tolerance or about.tolerance,
            doubt=stated.doubt or stated.unusable,
        )
        statement = self.keep(statement, entry)
        fact = _as_fact(statement, stated, joined(entry.conditions) if entry else "")
        weighed = Weighed(statement, fact, rank, order, stated.unsure, entry)
        self._weighed[stated.key, statement.variant].append(weighed)

    def of(self, key: str, variant: str = "") -> list[Weighed]:
        """Those that may govern, the weightiest first."""
        found = self._weighed.get((key, variant), ())
        return sorted((each for each in found if each.rank < Rank.PASSING), key=lambda each: each.standing)

    def in_passing(self, key: str) -> list[Weighed]:
        return [each for each in self._weighed.get((key, ""), ()) if each.rank is Rank.PASSING]

    def variants(self) -> list[str]:
        return list(dict.fromkeys(variant for _, variant in self._weighed if variant))

    def take_for(self, weighed: Weighed, key: str | None) -> None:
        """The statement is of another quantity in the same unit, or of none in the catalogue."""
        variant = weighed.statement.variant
        self._weighed[weighed.fact.key, variant].remove(weighed)
        self._revise(weighed, replace(weighed.statement, key=key))
        if key:
            weighed.fact = replace(weighed.fact, key=key)
            self._weighed[key, variant].append(weighed)

    def doubt(self, weighed: Weighed, why: str) -> None:
        self._revise(weighed, replace(weighed.statement, doubt=why))

    def _revise(self, weighed: Weighed, statement: Statement) -> None:
        self._all[statement.serial] = weighed.statement = statement


def _place(about: Statement, rank: Rank, entry: LabelledRow | None) -> Place:
    if about.place in (Place.CONDITION, Place.DRAWING, Place.PIN):
        return about.place
    if rank in (Rank.SUMMARY, Rank.LATER_SUMMARY):
        return Place.SUMMARY
    in_table = entry is not None and entry.form in ("columns", "list")
    return Place.TABLE if rank < Rank.SUMMARY or in_table else Place.PROSE


def _as_fact(statement: Statement, stated: Stated, condition: str) -> Fact:
    """The statement in the catalogue's unit."""
    key, printed, gaps = stated.key, stated.figures, statement.gaps
    unit = FACTS[key].unit if stated.text is None else ""
    if stated.unusable:
        printed, gaps = {}, {**gaps, **dict.fromkeys(printed, stated.unusable)}
    if key.startswith("optical.uniformity") and any(each.unit == "%" for each in printed.values()):
        unit = "%"
    figures = {column: converted(figure, unit) for column, figure in printed.items()}
    if unit in COUNT_UNITS:
        figures = {column: replace(figure, precision=0.0) for column, figure in figures.items()}
    return Fact(
        key, statement.source, figures.get("min"), figures.get("typ"), figures.get("max"), unit, stated.text,
        _ORIGINS.get(statement.place, "prose"), condition, gaps, doubt=stated.doubt, remark=stated.remark,
        stated_by=dict.fromkeys(figures or ["typ"], statement.serial),
    )  # fmt: skip
