"""Collects every statement of every fact, and settles which one governs."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum

from conformance.extract.units import converted
from conformance.model.catalogue import COUNT_UNITS, FACTS
from conformance.model.datasheet import Mention
from conformance.model.fact import COLUMNS, Column, Fact, Origin, Quantity
from conformance.model.source import Source


class Rank(IntEnum):
    """How much a place counts. The lowest governs."""

    DETAILED = 0
    OTHER_TABLE = 1
    SUMMARY = 2
    LATER_SUMMARY = 3
    PROSE = 4
    ASIDE = 5
    """It may be about something else (another mode, the bare backlight), so it only fills a gap."""


_ORIGINS: dict[Rank, Origin] = {Rank.SUMMARY: "summary", Rank.LATER_SUMMARY: "summary", Rank.PROSE: "prose"}
# Each statement of these is worth comparing, and none of them is the one.
_ALL_KEPT = frozenset({"optical.drive_current", "timing.test_frame_rate", "resolution.name"})


@dataclass
class Statements:
    debris: list[Mention] = field(default_factory=list)
    _stated: dict[str, list[tuple[tuple[Rank, int], Fact]]] = field(default_factory=lambda: defaultdict(list))

    def __contains__(self, key: str) -> bool:
        return key in self._stated

    def add_text(self, key: str, text: str, source: Source, rank: Rank) -> None:
        fact = Fact(
            key, source, text=text, origin="prose" if rank is Rank.ASIDE else _ORIGINS.get(rank, "table")
        )
        self._stated[key].append(((rank, 0), fact))

    def add(
        self,
        key: str,
        figures: Mapping[Column, Quantity],
        source: Source,
        rank: Rank,
        *,
        gaps: Mapping[Column, str] | None = None,
        within: tuple[float, float] | None = None,
        preference: int = 0,
        condition: str = "",
        origin: Origin | None = None,
    ) -> None:
        """Converts the figures to the fact's unit. One outside `within` is debris, and stays unread."""
        unit, gaps, kept = FACTS[key].unit, dict(gaps or {}), {}
        if key.startswith("optical.uniformity") and any(figure.unit == "%" for figure in figures.values()):
            unit = "%"
        for column, printed in figures.items():
            figure = converted(printed, unit)
            if within and not within[0] <= figure.value <= within[1]:
                gaps[column] = self.reject(key, printed, source)
            else:
                kept[column] = replace(figure, precision=0.0) if unit in COUNT_UNITS else figure
        if kept or gaps:
            fact = Fact(
                key, source, kept.get("min"), kept.get("typ"), kept.get("max"), unit,
                origin=origin or _ORIGINS.get(rank, "table"), condition=condition, gaps=gaps,
            )  # fmt: skip
            self._stated[key].append(((rank, preference), fact))

    def withdraw(self, key: str) -> None:
        del self._stated[key]

    def reject(self, key: str, figure: Quantity, source: Source) -> str:
        printed = f"{figure.value:g} {figure.unit}".strip()
        self.debris.append(Mention(f"{printed} cannot be the {FACTS[key].title}", source))
        return f"is printed as {printed}, which it cannot be"

    def governing(self, key: str) -> Fact | None:
        return self._settled(key)[0] if key in self._stated else None

    def settled(self) -> dict[str, tuple[Fact, ...]]:
        return {key: self._settled(key) for key in FACTS if key in self._stated}

    def _settled(self, key: str) -> tuple[Fact, ...]:
        stated = sorted(self._stated[key], key=lambda item: item[0])
        if key in _ALL_KEPT:
            return tuple(fact for _, fact in stated)
        # A figure in the summary outranks a row of the detailed table only if that row was illegible.
        usable = [item for item in stated if item[1].has_value or "is TBD" in item[1].gaps.values()] or stated
        best = usable[0][0]
        rivals = [fact for standing, fact in usable if standing == best]
        others = [fact for (rank, _), fact in usable if best[0] < rank < Rank.ASIDE and fact.has_value]
        return (_reconciled(rivals), *others)


def _meet(first: Quantity, second: Quantity) -> bool:
    return abs(first.value - second.value) < max(first.precision, second.precision) + 1e-12


def _reconciled(rivals: list[Fact]) -> Fact:
    """Statements of equal standing: one fact where they agree, and ambiguous where they do not."""
    first = rivals[0]
    if len(rivals) == 1:
        return first
    if first.text is not None:
        if len({fact.text for fact in rivals}) == 1:
            return first
        return replace(first, text=None, gaps={"typ": _ambiguity(rivals, "typ")}, candidates=tuple(rivals))
    printed = {column: [q for fact in rivals if (q := fact.column(column))] for column in COLUMNS}
    clashes = [column for column, found in printed.items() if not all(_meet(found[0], q) for q in found)]
    figures = {column: found[0] for column, found in printed.items() if found and column not in clashes}
    gaps = {column: why for fact in rivals for column, why in fact.gaps.items() if column not in figures}
    if clashes:
        # The rows describe different things, so a figure that only one of them prints is not the other's.
        lone = [column for column in figures if len(printed[column]) < len(rivals)]
        gaps |= {column: _ambiguity(rivals, column) for column in clashes + lone}
        figures = {column: figure for column, figure in figures.items() if column not in lone}
    used = [next(f for f in rivals if f.column(column)) for column in figures]
    return replace(
        first,
        source=_together(list({id(fact): fact.source for fact in used}.values()) or [first.source]),
        min=figures.get("min"),
        typ=figures.get("typ"),
        max=figures.get("max"),
        gaps=gaps,
        candidates=tuple(rivals) if clashes else (),
    )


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
