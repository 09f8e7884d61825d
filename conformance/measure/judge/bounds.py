"""The limits on a characteristic: the sheet's, narrowed by the buyer's."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from conformance.model.datasheet import Datasheet
from conformance.model.fact import Column, Fact
from conformance.model.finding import Requirement
from conformance.model.source import Source

_CORRECT_IT = "set the limit in the sheet's corrections file"


@dataclass(frozen=True, slots=True)
class Bounds:
    lower: float | None = None
    upper: float | None = None
    sources: tuple[Source, ...] = ()
    doubt: str = ""
    """A limit of the sheet is TBD, ambiguous or unread. Other limits can then fail a unit, not pass it."""
    wanting: str = ""
    """The sheet states the figure, but gives no limit on the side that matters."""

    @property
    def exist(self) -> bool:
        return self.lower is not None or self.upper is not None

    def narrowed(self, lower: float | None, upper: float | None, source: Source) -> "Bounds":
        lowers = [limit for limit in (self.lower, lower) if limit is not None]
        uppers = [limit for limit in (self.upper, upper) if limit is not None]
        return Bounds(
            max(lowers, default=None), min(uppers, default=None), (*self.sources, source), self.doubt
        )


def doubt_about(sheet: Datasheet, key: str, columns: Iterable[Column]) -> str:
    fact = sheet.facts.get(key)
    if (limiting := _limiting(sheet, key)) and limiting.doubt:
        return (
            f"the sheet's limit ({limiting.source.place}) is in doubt, since {limiting.doubt}; {_CORRECT_IT}"
        )
    gaps = (sheet.gap(key, column) for column in columns if fact is None or fact.column(column) is None)
    return next((f"the sheet's limit {gap.reason}; {_CORRECT_IT}" for gap in gaps if gap.unread), "")


def no_limit(fact: Fact) -> str:
    stated = "only a typical value" if fact.typ and not (fact.min or fact.max) else "no such limit"
    place = f" ({fact.source.place})" if fact.source.place else ""
    return (
        f"the sheet gives {stated}{place}, and a typical value is no limit; "
        f"give a requirement on {fact.key} in a rule file, with --rules"
    )


def limiting_statement(sheet: Datasheet, key: str) -> Fact | None:
    """The governing statement; or the summary's, where that alone has a limit. One in doubt fails no unit."""
    fact = _limiting(sheet, key)
    return None if fact and fact.doubt else fact


def _limiting(sheet: Datasheet, key: str) -> Fact | None:
    fact = sheet.facts.get(key)
    if fact is None or fact.min or fact.max or fact.gaps:
        return fact
    summaries = (each for each in fact.again if each.origin == "summary")
    return next((each for each in summaries if each.min or each.max), fact)


def bounds_for(
    sheet: Datasheet,
    key: str,
    sides: Sequence[Column],
    requirements: Sequence[Requirement],
    *,
    also: Sequence[Column] = (),
) -> Bounds:
    """One of `sides` has to have a limit. A limit in `also` binds where there is one."""
    fact = limiting_statement(sheet, key)
    bounds = Bounds(doubt=doubt_about(sheet, key, [*sides, *also]))
    if fact is not None:
        lower = fact.min.value if fact.min and "min" in (*sides, *also) else None
        upper = fact.max.value if fact.max and "max" in (*sides, *also) else None
        wanting = "" if any(fact.column(side) for side in sides) else no_limit(fact)
        bounds = replace(bounds, lower=lower, upper=upper, sources=(fact.source,), wanting=wanting)
    for requirement in requirements:
        if requirement.key == key:
            bounds = bounds.narrowed(requirement.lower, requirement.upper, requirement.source)
    return bounds
