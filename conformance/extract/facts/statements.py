"""Collects every statement of every fact, and settles which one governs."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum

from conformance.extract.tables.labelled_row import LabelledRow
from conformance.model.catalogue import COUNT_UNITS, FACTS
from conformance.model.datasheet import Mention
from conformance.model.fact import COLUMNS, Column, Fact, Origin, Quantity
from conformance.model.source import Source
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
    ASIDE = 6


PLACES = {
    Rank.DETAILED: "the detailed table",
    Rank.OTHER_TABLE: "another table",
    Rank.SUMMARY: "the summary",
    Rank.LATER_SUMMARY: "a later summary",
    Rank.PROSE: "the text",
    Rank.CAPTION: "a caption",
    Rank.ASIDE: "a place that only fills a gap",
}
# Each statement of these is worth comparing, and none of them is the one.
_ALL_KEPT = frozenset({"optical.drive_current", "timing.test_frame_rate", "resolution.name"})


@dataclass(frozen=True)
class Stated:
    """What one place gives for one fact, in the printed unit."""

    key: str
    figures: Mapping[Column, Quantity] = field(default_factory=dict)
    gaps: Mapping[Column, str] = field(default_factory=dict)
    text: str | None = None
    doubt: str = ""
    """Why the figures may not be the printed ones."""
    unsure: str = ""
    """Why they may be another fact's. A firm statement that agrees settles this."""
    remark: str = ""
    debris: Mapping[Column, Quantity] = field(default_factory=dict)
    """Figures that a converter left in the row."""


@dataclass(frozen=True)
class Statement:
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
        return self.fact.has_value or "is TBD" in self.fact.gaps.values()


@dataclass
class Statements:
    debris: list[Mention] = field(default_factory=list)
    _stated: dict[str, list[Statement]] = field(default_factory=lambda: defaultdict(list))

    def __contains__(self, key: str) -> bool:
        return bool(self._stated.get(key))

    def add_text(self, key: str, text: str, source: Source, rank: Rank) -> None:
        self.add(Stated(key, text=text), source, rank)

    def add(
        self,
        stated: Stated,
        source: Source,
        rank: Rank,
        entry: LabelledRow | None = None,
        order: tuple[int, int] = (0, 1),
    ) -> None:
        """Converts the figures to the fact's unit."""
        key, gaps = stated.key, dict(stated.gaps)
        unit = FACTS[key].unit if stated.text is None else ""
        if key.startswith("optical.uniformity") and any(each.unit == "%" for each in stated.figures.values()):
            unit = "%"
        figures = {column: converted(printed, unit) for column, printed in stated.figures.items()}
        if unit in COUNT_UNITS:
            figures = {column: replace(figure, precision=0.0) for column, figure in figures.items()}
        for column, figure in stated.debris.items():
            self.debris.append(Mention(f"{figure.value:g} cannot be the {FACTS[key].title}", source))
            gaps[column] = f"is printed as {figure.value:g}, which it cannot be"
        if figures or gaps or stated.text is not None:
            fact = Fact(
                key, source, figures.get("min"), figures.get("typ"), figures.get("max"), unit, stated.text,
                _origin(rank, entry), joined(entry.conditions) if entry else "", gaps,
                doubt=stated.doubt, remark=stated.remark,
            )  # fmt: skip
            self._stated[key].append(Statement(fact, rank, order, stated.unsure, entry))

    def of(self, key: str) -> list[Statement]:
        """The weightiest first."""
        return sorted(self._stated.get(key, ()), key=lambda each: each.standing)

    def replace_all(self, key: str, statements: list[Statement]) -> None:
        self._stated[key] = statements

    def governing(self, key: str) -> Fact | None:
        return self._settled(key)[0] if key in self else None

    def settled(self) -> dict[str, tuple[Fact, ...]]:
        return {key: self._settled(key) for key in FACTS if key in self}

    def contenders(self, key: str) -> tuple[list[Statement], list[Statement]]:
        """Those that govern together, and those that say it again in a lesser place."""
        stated = self.of(key)
        if key in _ALL_KEPT:
            return stated[:1], stated[1:]
        # A figure in the summary outranks a row of the detailed table only if that row was illegible.
        usable = [each for each in stated if each.is_usable] or stated
        best = usable[0]
        again = [each for each in usable if best.rank < each.rank < Rank.CAPTION and each.fact.has_value]
        firsts = {each.rank: each.standing for each in reversed(again)}
        return (
            [each for each in usable if each.standing == best.standing],
            [each for each in again if each.standing == firsts[each.rank]],
        )

    def _settled(self, key: str) -> tuple[Fact, ...]:
        firm = [each.fact for each in self.of(key) if not (each.unsure or each.fact.doubt)]

        def with_standing(statement: Statement) -> Fact:
            fact = statement.fact
            if fact.doubt or not statement.unsure or any(_confirms(other, fact) for other in firm):
                return fact
            return replace(fact, doubt=statement.unsure if fact.has_value else "")

        rivals, again = (list(map(with_standing, each)) for each in self.contenders(key))
        return (_reconciled(rivals), *again)


def _origin(rank: Rank, entry: LabelledRow | None) -> Origin:
    if entry and entry.form == "condition":
        return "condition"
    if rank in (Rank.SUMMARY, Rank.LATER_SUMMARY):
        return "summary"
    in_table = entry is not None and entry.form in ("columns", "list")
    return "table" if rank < Rank.SUMMARY or in_table else "prose"


def _confirms(firm: Fact, fact: Fact) -> bool:
    if fact.text is not None:
        return firm.text == fact.text
    shared = [(one, other) for c in COLUMNS if (one := firm.column(c)) and (other := fact.column(c))]
    return bool(shared) and all(_meet(*pair) for pair in shared)


def _meet(first: Quantity, second: Quantity) -> bool:
    return abs(first.value - second.value) < max(first.precision, second.precision) + 1e-12


def _reconciled(rivals: list[Fact]) -> Fact:
    """Statements of equal standing: one fact where they agree, and ambiguous where they do not."""
    rivals = sorted(rivals, key=lambda fact: bool(fact.doubt))
    first = rivals[0]
    if len(rivals) == 1:
        return first
    if first.text is not None:
        if len({fact.text for fact in rivals}) == 1:
            return first
        return replace(first, text=None, gaps={"typ": _ambiguity(rivals, "typ")}, candidates=tuple(rivals))
    figures, unsettled = _agreed(rivals)
    gaps = {column: why for fact in rivals for column, why in fact.gaps.items() if column not in figures}
    gaps |= {column: _ambiguity(rivals, column) for column in unsettled}
    used = [next(f for f in rivals if f.column(column)) for column in figures]
    return replace(
        first,
        source=_together(list({id(fact): fact.source for fact in used}.values()) or [first.source]),
        min=figures.get("min"),
        typ=figures.get("typ"),
        max=figures.get("max"),
        gaps=gaps,
        candidates=tuple(rivals) if unsettled else (),
        doubt=next((fact.doubt for fact in used if fact.doubt), ""),
    )


def _agreed(rivals: list[Fact]) -> tuple[dict[Column, Quantity], list[Column]]:
    """The figures that stand, and the columns that are ambiguous."""
    printed = {
        column: found for column in COLUMNS if (found := [q for f in rivals if (q := f.column(column))])
    }
    clashes = [column for column, found in printed.items() if not all(_meet(found[0], q) for q in found)]
    # Rows that clash describe different things, so a figure that only one of them prints is not the other's.
    lone = [c for c, found in printed.items() if clashes and c not in clashes and len(found) < len(rivals)]
    return {c: found[0] for c, found in printed.items() if c not in clashes + lone}, clashes + lone


def _ambiguity(rivals: list[Fact], column: Column) -> str:
    def shown(fact: Fact) -> str:
        figure = fact.column(column)
        return fact.text or (f"{figure.value:g} {fact.unit}".strip() if figure else "none")

    choices = dict.fromkeys(f"{shown(fact)} on {fact.source.place}" for fact in rivals[:6])
    return "is ambiguous: " + " or ".join(choices)


def _together(sources: list[Source]) -> Source:
    first = sources[0]
    boxes = tuple(box for source in sources if source.page == first.page for box in source.boxes)
    text = "; ".join(source.text for source in sources)
    return replace(first, text=text, boxes=boxes, ocr=any(source.ocr for source in sources))
