"""The three formulas of uniformity, and which of them a printed limit belongs to."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from conformance.measure.bounds import Bounds, doubt_about, limiting_statement, no_limit
from conformance.measure.cells import Floats
from conformance.model.datasheet import Datasheet
from conformance.model.fact import Column
from conformance.model.finding import Requirement
from conformance.model.source import Source

RATIO, SHARE, DEVIATION = FORMS = ("max/min", "min/max", "(max-min)/max")
_LARGEST_RATIO = 3.0
Values = TypeVar("Values", float, Floats)


def in_form(ratio: Values, form: str) -> Values:
    """The highest luminance over the lowest, as this formula gives it; the other two are percentages."""
    return ratio if form == RATIO else 100 / ratio if form == SHARE else 100 - 100 / ratio


@dataclass(frozen=True, slots=True)
class Limit:
    form: str
    value: float

    def converted(self, form: str) -> float:
        """All three formulas rank units alike, so a limit in one is a limit in each."""
        if form == self.form:
            return self.value
        share = self.value if self.form == SHARE else 100 - self.value
        return float(f"{in_form(self.value if self.form == RATIO else 100 / share, form):.15g}")


def _limit(value: float, column: Column, stated: str | None) -> Limit | None:
    """The size of the figure goes before its column and its unit, which sheets often misprint."""
    if 100 < value <= 100 * _LARGEST_RATIO:
        return Limit(RATIO, float(f"{value / 100:.15g}"))
    if 1 < value <= _LARGEST_RATIO:
        return Limit(RATIO, value)
    percent = float(f"{value * 100:.15g}") if value < 1 else value
    if not _LARGEST_RATIO < percent < 100:
        return None
    if percent > 50:
        # At most 70% of (max − min)/max would let nearly anything through: formula or figure is misprinted.
        return None if stated == DEVIATION and column == "max" else Limit(SHARE, percent)
    if column == "max" or stated == DEVIATION:
        return Limit(DEVIATION, percent)
    return Limit(SHARE, percent) if stated == SHARE or percent == 50 else None


def read_limit(lower: float | None, upper: float | None, stated: str | None) -> Limit | None:
    """None if the figures fit no formula. Of two, the laxer is the limit and the other the best case."""
    columns: list[tuple[float | None, Column]] = [(lower, "min"), (upper, "max")]
    # 0, 1 and 100% are perfection in one formula or another, and limit nothing.
    found = [
        _limit(value, column, stated)
        for value, column in columns
        if value is not None and value not in (0, 1, 100)
    ]
    limits = [limit for limit in found if limit]
    if len(found) == 2 and found[0] is None and found[1] and found[1].form == DEVIATION:
        return found[1]
    if not limits or len(limits) < len(found) or len({limit.form for limit in limits}) > 1:
        return None
    return max(limits, key=lambda limit: limit.converted(RATIO))


def stated_form(sheet: Datasheet) -> str | None:
    form = (sheet.text("optical.uniformity_form") or "").replace("−", "-").replace(" ", "")
    return form if form in FORMS else None


def sheet_limit(sheet: Datasheet, key: str) -> tuple[Limit | None, Bounds]:
    fact = limiting_statement(sheet, key)
    doubt = doubt_about(sheet, key, ("min", "max"))
    if fact is None:
        return None, Bounds(doubt=doubt)
    bounds = Bounds(sources=(fact.source,), doubt=doubt)
    if not (fact.min or fact.max):
        return None, replace(bounds, wanting=no_limit(fact))
    lower, upper = (each.value if each else None for each in (fact.min, fact.max))
    limit = read_limit(lower, upper, stated_form(sheet))
    if limit is None:
        figures = " to ".join(f"{value:g}{fact.unit}" for value in (lower, upper) if value is not None)
        cause = f"the sheet's limit of {figures} does not show which formula it belongs to"
        return None, replace(bounds, doubt=doubt or f"{cause}; set the limit in the sheet's corrections file")
    # With the limit in its proper column, what the other column holds does not matter.
    proper = fact.column("min" if limit.form == SHARE else "max")
    return limit, _narrowed(
        replace(bounds, sources=(), doubt="" if proper else doubt), limit, limit.form, fact.source
    )


def _narrowed(bounds: Bounds, limit: Limit, form: str, source: Source) -> Bounds:
    value = limit.converted(form)
    return bounds.narrowed(value if form == SHARE else None, None if form == SHARE else value, source)


def with_requirements(bounds: Bounds, form: str, requirements: Sequence[Requirement]) -> Bounds:
    for requirement in requirements:
        if limit := read_limit(requirement.lower, requirement.upper, None):
            bounds = _narrowed(bounds, limit, form, requirement.source)
        else:
            remedy = "write it as at most 1.25, at least 80% or at most 25%"
            bounds = replace(bounds, doubt=f"the requirement on {requirement.key} fits no formula; {remedy}")
    return bounds
