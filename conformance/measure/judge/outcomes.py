"""One characteristic, judged for every unit of a lot."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from conformance.measure.files.grids.cells import Floats, Ints
from conformance.measure.judge.batches import Batch
from conformance.measure.judge.criteria import Criterion
from conformance.measure.judge.decision import (
    CONDITIONAL,
    FAIL,
    INCOMPLETE,
    PASS,
    UNJUDGED,
    decide,
    without_noise,
)
from conformance.measure.judge.plans import HOW_TO_NAME
from conformance.measure.judge.policy import Uncertainty
from conformance.measure.judge.unit_values import Figure
from conformance.model.lot import Characteristic, Statistics

RELIABLE_SAMPLE = 30


@dataclass(frozen=True, eq=False)
class Outcome:
    characteristic: Characteristic
    values: Floats
    margins: Floats
    verdicts: Ints
    reasons: dict[int, str]
    """For each unit that did not pass."""
    measured: bool


def outcome(
    criterion: Criterion,
    batches: Sequence[Batch],
    count: int,
    uncertainty: Uncertainty | None,
    *,
    covered: bool,
) -> Outcome:
    """`covered`: another limit of the group has judged the same readings, so this one need not try them."""
    bounds = criterion.bounds
    base = Characteristic(
        criterion.key,
        criterion.title,
        criterion.unit,
        criterion.definition,
        "judged",
        lower=bounds.lower,
        upper=bounds.upper,
        sources=bounds.sources,
        group=criterion.group,
    )
    values, margins = np.full(count, np.nan), np.full(count, np.nan)
    verdicts = np.full(count, UNJUDGED, np.int8)
    reasons: dict[int, str] = {}
    measured, undecided, layout_note = False, 0, ""
    for batch in batches:
        figure = criterion.figure(batch)
        if figure is None or (covered and not figure.owed):
            continue
        figure = _contested(figure, criterion)
        decision = decide(figure, criterion, uncertainty)
        verdict, margin = decision.verdict, decision.margin
        by_layout = (verdict == INCOMPLETE) & ~figure.missing
        if bounds.doubt or bounds.wanting:
            verdict = np.where(verdict == FAIL, FAIL, INCOMPLETE)
        elif not bounds.exist:
            verdict = np.where(figure.missing, INCOMPLETE, UNJUDGED)
        if not figure.owed:
            verdict = np.where(verdict == FAIL, FAIL, UNJUDGED)
        measured |= figure.owed or bool((verdict == FAIL).any())
        if by_layout.any():
            undecided += int(by_layout.sum())
            layout_note = _why_undecided(batch)
        figure = replace(
            figure, low=without_noise(figure.low, figure.low), high=without_noise(figure.high, figure.high)
        )
        # A unit that is in several batches keeps the worst of its tests.
        before = verdicts[batch.units]
        worse = (verdict < before) | ((verdict == before) & ~(margin >= margins[batch.units]))
        units, scale = batch.units[worse], max(abs(bounds.lower or 0), abs(bounds.upper or 0))
        values[units] = np.where((figure.low == figure.high) & ~figure.missing, figure.low, np.nan)[worse]
        margins[units], verdicts[units] = without_noise(margin, scale)[worse], verdict[worse]
        for unit in np.flatnonzero(worse & (verdict < PASS)).tolist():
            reasons[int(batch.units[unit])] = _reason(
                base, criterion, figure, unit, verdict[unit], margin[unit]
            )
    tally = np.bincount(verdicts, minlength=UNJUDGED + 1).tolist()
    characteristic = replace(
        _with_state(base, criterion, tally, measured, undecided, layout_note),
        statistics=statistics(values[~np.isnan(values)], bounds.lower, bounds.upper),
        failed=tally[FAIL],
        conditional=tally[CONDITIONAL],
        incomplete=tally[INCOMPLETE],
        passed=tally[PASS],
        undecided=undecided,
    )
    return Outcome(characteristic, values, margins, verdicts, reasons, measured)


def _contested(figure: Figure, criterion: Criterion) -> Figure:
    """A unit does not pass on its points while the file's own figure for it breaks the limit."""
    if figure.rival is None or np.isnan(figure.rival).all():
        return figure
    rival = Figure(figure.rival, figure.rival, np.isnan(figure.rival))
    own, theirs = (decide(each, criterion, None).verdict == FAIL for each in (figure, rival))
    contested = theirs & ~own

    def lack(unit: int) -> str:
        said = f"the file's own figure of {rival.low[unit]:.4g} breaks the limit, and its points do not"
        return said if contested[unit] else figure.lack(unit)

    return replace(figure, missing=figure.missing | contested, lack=lack)


def _why_undecided(batch: Batch) -> str:
    layout = batch.plan.layout
    if layout is None:
        return batch.plan.note
    return (
        f"the layout ({layout.name}) does not have the points that the sheet's definition uses; {HOW_TO_NAME}"
    )


def _with_state(
    base: Characteristic,
    criterion: Criterion,
    tally: Sequence[int],
    measured: bool,
    undecided: int,
    layout_note: str,
) -> Characteristic:
    bounds = criterion.bounds
    if not measured:
        return replace(base, state="not-measured", reason="the files do not have the readings for it")
    if bounds.doubt:
        return replace(base, state="unchecked", reason=bounds.doubt)
    if bounds.wanting or not bounds.exist:
        asking = f"give a requirement on optical.{base.key} in a rule file, with --rules"
        return replace(
            base, state="no-limit", reason=bounds.wanting or f"no limit was found in the sheet; {asking}"
        )
    decided = tally[FAIL] + tally[CONDITIONAL] + tally[PASS]
    return replace(base, state="unchecked" if undecided and not decided else "judged", reason=layout_note)


def _reason(
    base: Characteristic, criterion: Criterion, figure: Figure, unit: int, verdict: int, margin: float
) -> str:
    if verdict == INCOMPLETE:
        if figure.missing[unit]:
            return f"{base.title}: {figure.lack(unit)}"
        if criterion.bounds.doubt or criterion.bounds.wanting:
            return f"{base.title}: no limit to judge by"
        return f"{base.title}: depends on the point layout"
    low, high = float(figure.low[unit]), float(figure.high[unit])
    if verdict == CONDITIONAL:
        side = "pass" if margin >= 0 else "fail"
        value = base.with_unit(base.show(low))
        return f"{base.title} {value} is in the guard band of {base.limit_text}, a conditional {side}"
    below = base.lower is not None and high < base.lower
    value = base.with_unit(base.show(high if below else low))
    if low != high:
        value = f"of {value} or {'less' if below else 'more'}"
    limit = base.with_unit(f"{base.lower if below else base.upper:.10g}")
    return f"{base.title} {value} is {'below' if below else 'above'} {limit}"


def statistics(values: Floats, lower: float | None, upper: float | None) -> Statistics | None:
    """With the sample standard deviation (n − 1), and Ppk to the nearer limit."""
    if not len(values):
        return None
    mean, least, most = float(values.mean()), float(values.min()), float(values.max())
    deviation = None if len(values) < 2 else float(values.std(ddof=1)) if least < most else 0.0
    room = [sign * (mean - limit) for sign, limit in ((1, lower), (-1, upper)) if limit is not None]
    ppk = min(room) / (3 * deviation) if room and deviation else None
    return Statistics(
        len(values), min(max(mean, least), most), least, most, deviation, ppk, len(values) < RELIABLE_SAMPLE
    )
