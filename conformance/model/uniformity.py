"""The three formulas of uniformity, and which of them a printed limit belongs to."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeVar

from conformance.model.fact import Column

if TYPE_CHECKING:
    from numpy import float64
    from numpy.typing import NDArray

RATIO, SHARE, DEVIATION = FORMS = ("max/min", "min/max", "(max-min)/max")
LARGEST_RATIO = 3.0
Values = TypeVar("Values", float, "NDArray[float64]")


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


def limit_of(value: float, column: Column, stated: str | None) -> Limit | None:
    """The size of the figure goes before its column and its unit, which sheets often misprint."""
    if 100 < value <= 100 * LARGEST_RATIO:
        return Limit(RATIO, float(f"{value / 100:.15g}"))
    if 1 < value <= LARGEST_RATIO:
        return Limit(RATIO, value)
    percent = float(f"{value * 100:.15g}") if value < 1 else value
    if not LARGEST_RATIO < percent < 100:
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
        limit_of(value, column, stated)
        for value, column in columns
        if value is not None and value not in (0, 1, 100)
    ]
    limits = [limit for limit in found if limit]
    if len(found) == 2 and found[0] is None and found[1] and found[1].form == DEVIATION:
        return found[1]
    if not limits or len(limits) < len(found) or len({limit.form for limit in limits}) > 1:
        return None
    return max(limits, key=lambda limit: limit.converted(RATIO))
