"""Says which fact each row of a min/typ/max table states."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from functools import cache

from conformance.extract.chromaticity import colour_keys
from conformance.extract.entry import Entry, spread_limits
from conformance.extract.statements import Rank, Statements
from conformance.extract.timing import timing_keys
from conformance.extract.units import converted, kind_of
from conformance.extract.values import point_counts, qualified_figures
from conformance.extract.wording import Vocabulary, built_in, normal
from conformance.model.catalogue import FACTS, POINT_COUNTS
from conformance.model.datasheet import SpecRow
from conformance.model.fact import Column, Quantity
from conformance.read.document import joined

_COLOUR_BOUNDS = (0.0, 1.0)
_COUNT_BOUNDS = (0.0, 100_000.0)
_LARGEST_RATIO = 3.0
_COUNT_IN_SYMBOL = re.compile(r"(?:δ|\b[ul]|uni) ?[wyl]? ?(5|9|13|17)p?\b")
# A bare backlight is several times brighter than any panel that it lights.
_BRIGHTEST_PANEL_IN_BACKLIGHT_TABLE = 1500


@dataclass(frozen=True)
class Pattern:
    """An entry of vocabulary/facts.yaml."""

    key: str
    label: tuple[str, ...]
    also: tuple[str, ...]
    without: tuple[str, ...]
    units: tuple[str, ...]
    within: tuple[float, float]
    where: tuple[str, ...]
    order: int


@dataclass(frozen=True)
class Match:
    key: str
    within: tuple[float, float] | None
    unit: str | None
    preference: int = 0


@cache
def patterns() -> list[Pattern]:
    return [
        Pattern(
            row["key"], tuple(row.get("label", ())), tuple(row.get("also", ())), tuple(row.get("not", ())),
            tuple(row["units"]), tuple(row["within"]), tuple(row.get("where", "").split()),
            order - row.get("tied", False),
        )
        for order, row in enumerate(built_in("facts")["rows"])
    ]  # fmt: skip


def bounds_of(key: str) -> tuple[float, float] | None:
    return next((pattern.within for pattern in patterns() if pattern.key == key), None)


def state_rows(entries: list[Entry], vocabulary: Vocabulary, statements: Statements) -> dict[Entry, str]:
    """Adds what the rows state, and returns the key of each row that was recognised."""
    tables: dict[int, list[Entry]] = defaultdict(list)
    for entry in entries:
        tables[entry.table].append(entry)
    keys = {}
    for rows in tables.values():
        matches = _match_table(rows, vocabulary)
        parts = Counter(FACTS[match.key].part for match in matches.values())
        has_counts = any(match.within is _COUNT_BOUNDS for match in matches.values())
        is_light_bar = any(vocabulary.has("light_bar", row.label) for row in rows)
        for entry, match in matches.items():
            keys[entry] = match.key
            rank = _rank(entry, match.key, vocabulary, has_counts, parts["optical"] >= 3)
            if match.key == "power.backlight" and is_light_bar:
                rank = Rank.ASIDE  # without the losses of the driver, which the summary's figure includes
            if match.key == "optical.uniformity":
                _state_uniformity(entry, match, rank, statements)
            else:
                _state(entry, match, rank, statements)
    return keys


def spec_row(entry: Entry, key: str | None, rejected: bool) -> SpecRow:
    unit = entry.unit or entry.carried_unit or ""
    figures = {} if rejected else {column: replace(q, unit=unit) for column, q in entry.figures.items()}
    return SpecRow(
        f"{entry.carried} {entry.label}".strip(),
        entry.source,
        figures.get("min"),
        figures.get("typ"),
        figures.get("max"),
        unit,
        entry.symbol,
        is_absolute(entry),
        key,
    )


def is_absolute(entry: Entry) -> bool:
    """By its section; or by its shape: a supply that starts below zero volts, with no typical value."""
    low, high = entry.figures.get("min"), entry.figures.get("max")
    if entry.place.is_absolute:
        return not (low and low.value > 0 and high and "typ" in entry.figures)
    return bool(
        entry.unit == "V"
        and low
        and -1 <= low.value < 0
        and high
        and high.value > 1
        and "typ" not in entry.figures
    )


def _match_table(rows: list[Entry], vocabulary: Vocabulary) -> dict[Entry, Match]:
    rows = [
        entry
        for entry in rows
        if not vocabulary.has("in_touch", f"{entry.place.caption} {entry.group} {entry.label}")
        or vocabulary.has("through_touch", entry.label)
    ]
    matches = {
        entry: Match(key, _COLOUR_BOUNDS, None) for entry, key in colour_keys(rows, vocabulary).items()
    }
    spread_limits(list(matches))
    matches |= {
        entry: Match(key, _COUNT_BOUNDS, None) for entry, key in timing_keys(rows, vocabulary).items()
    }
    for entry in rows:
        labels = [entry.label, *(cell.text for cell in entry.label_cells)]
        if own := next(filter(None, (vocabulary.labels.get(normal(label)) for label in labels)), None):
            counted = FACTS[own].unit in ("clocks", "lines")
            matches[entry] = Match(
                own, _COUNT_BOUNDS if counted else None, entry.unit or entry.carried_unit, -1
            )
        elif entry not in matches and (match := _match_row(entry, vocabulary)):
            matches[entry] = match
    return _in_context(matches, vocabulary)


def _in_context(matches: dict[Entry, Match], vocabulary: Vocabulary) -> dict[Entry, Match]:
    """What only the other rows of a table can tell."""
    keys = [match.key for match in matches.values()]
    for side, other in (("outline.width", "outline.height"), ("active_area.width", "active_area.height")):
        if keys.count(side) == 2 and other not in keys:  # "length" and "width"
            entry = [entry for entry, match in matches.items() if match.key == side][1]
            matches[entry] = replace(matches[entry], key=other)
    if "backlight.supply" in keys and "backlight.voltage" not in keys:  # the driver's table, not the LEDs'
        for entry, match in matches.items():
            if match.key == "backlight.current" and not vocabulary.has("emitter", entry.label):
                matches[entry] = replace(match, key="backlight.supply_current")
    return matches


def _match_row(entry: Entry, vocabulary: Vocabulary) -> Match | None:
    """By the row's own words and unit first; then with what it may inherit from the row above."""
    labels = [entry.label, f"{entry.carried} {entry.label}"] if entry.carried else [entry.label]
    units = [entry.unit] if entry.unit or not entry.carried_unit else [entry.carried_unit, None]
    own_words = joined(
        cell for cell in entry.row if cell not in entry.merged and cell not in entry.cells.values()
    )
    whereabouts = _whereabouts(entry, labels[-1], vocabulary)
    for label in labels:
        for unit in units:
            for pattern in patterns():
                if (
                    kind_of(unit) in pattern.units
                    and all(place in whereabouts for place in pattern.where)
                    and ("absolute" in whereabouts) <= (FACTS[pattern.key].part == "absolute")
                    and all(vocabulary.has(term, label) for term in pattern.label)
                    and all(vocabulary.has(term, own_words) for term in pattern.also)
                    and not vocabulary.has_any(pattern.without, label)
                    and _is_plausible(entry, pattern, unit)
                ):
                    return Match(pattern.key, pattern.within, unit, pattern.order)
    return None


def _whereabouts(entry: Entry, label: str, vocabulary: Vocabulary) -> set[str]:
    place = entry.place
    backlight = vocabulary.has("backlight", label)
    headed = place.right_under("in_backlight") and not vocabulary.has("logic", place.title)
    if not (
        backlight or vocabulary.has("logic", label) or (vocabulary.has("logic_symbol", label) and not headed)
    ):
        titled = vocabulary.has("in_backlight", place.title) or place.under("in_backlight")
        backlight = vocabulary.has("in_backlight", entry.group) or (
            titled and not vocabulary.has("logic", place.title)
        )
    found = {"backlight" if backlight else "logic", "absolute" if is_absolute(entry) else "operating"}
    return found | {part for part in ("timing", "optical") if place.under(f"in_{part}")}


def _is_plausible(entry: Entry, pattern: Pattern, unit: str | None) -> bool:
    low, high = pattern.within
    values = [
        converted(replace(q, unit=unit or ""), FACTS[pattern.key].unit).value for q in entry.figures.values()
    ]
    return not values or any(value and low <= value <= high for value in values)


def _rank(entry: Entry, key: str, vocabulary: Vocabulary, has_counts: bool, is_optical_table: bool) -> Rank:
    place, part = entry.place, FACTS[key].part
    if part == "timing":
        if (
            vocabulary.has("in_other_mode", f"{place.title} {entry.group} {entry.label}")
            and "60" not in place.caption
        ):
            return Rank.ASIDE
        if has_counts:
            return Rank.DETAILED
        about_receiver = vocabulary.has("in_receiver", place.title) or not place.under(
            "in_timing", "in_electrical"
        )
        # A timing table without counts may still be the receiver's range, or the chip's.
        return Rank.ASIDE if about_receiver or place.under("in_timing") else Rank.OTHER_TABLE
    if part == "optical" and not (is_optical_table or place.under("in_optical")):
        in_summary = place.under("in_general") and not place.under("in_backlight")
        return Rank.SUMMARY if in_summary else Rank.ASIDE
    elsewhere = place.under("in_optical", "in_timing") and not place.under("in_electrical", "in_operating")
    if key.startswith("power.") and (elsewhere or vocabulary.has("figure_title", place.title)):
        return Rank.ASIDE  # a test condition, or a level in the power sequence
    return Rank.DETAILED


def _state(entry: Entry, match: Match, rank: Rank, statements: Statements) -> None:
    figures = {column: replace(q, unit=match.unit or "") for column, q in entry.figures.items()}
    if match.key.endswith("_active") and len(figures) == 1 and not entry.gaps:
        figures = {"typ": next(iter(figures.values()))}  # a merged cell, wherever a converter put it
    too_bright = any(figure.value > _BRIGHTEST_PANEL_IN_BACKLIGHT_TABLE for figure in figures.values())
    if match.key == "optical.luminance" and rank is Rank.ASIDE and too_bright:
        return
    if entry.place.under("in_optical") and match.key.startswith("backlight."):
        return
    statements.add(
        match.key, figures, entry.source, rank,
        gaps=entry.gaps, within=match.within, preference=match.preference, condition=entry.condition,
    )  # fmt: skip


def _state_uniformity(entry: Entry, match: Match, rank: Rank, statements: Statements) -> None:
    unit = match.unit or ""
    figures = {column: replace(q, unit=q.unit or unit) for column, q in entry.figures.items()}
    gaps = dict(entry.gaps)
    by_count: dict[int | None, dict[Column, Quantity]] = defaultdict(dict)
    for column, cell in entry.cells.items():  # "1.25 (5 pts) 1.65 (13 pts)" in one cell
        found = [] if cell.doubtful else qualified_figures(cell.text)
        if found and all(item.points for item in found):
            figures.pop(column, None)
            gaps.pop(column, None)
            for item in found:
                by_count[item.points][column] = replace(item.figure, unit=item.figure.unit or unit)
    if figures or gaps:
        by_count[_point_count(entry)] |= figures
    for count, stated in by_count.items():
        key = uniformity_key(count)
        if not unit and any(figure.value <= _LARGEST_RATIO for figure in stated.values()):
            for column in [column for column, figure in stated.items() if figure.value > _LARGEST_RATIO]:
                gaps[column] = statements.reject(key, stated.pop(column), entry.source)
        statements.add(
            key, stated, entry.source, rank, gaps=gaps, within=match.within, condition=entry.condition
        )


def uniformity_key(count: int | None) -> str:
    return f"optical.uniformity_{count}" if count in POINT_COUNTS else "optical.uniformity"


def _point_count(entry: Entry) -> int | None:
    for cell in reversed([cell for cell in entry.row if cell not in entry.cells.values()]):
        counts = [n for n in point_counts(cell.text) if n > 1] or list(
            map(int, _COUNT_IN_SYMBOL.findall(normal(cell.text)))
        )
        position, rows = entry.merged.get(cell, (0, 1))
        if len(set(counts)) == 1 and (rows == 1 or cell in entry.label_cells):
            return counts[0]
        if len(counts) == rows > 1:  # a merged cell with a line for each row
            return counts[position]
    return None
