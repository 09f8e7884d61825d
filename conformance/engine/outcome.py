"""What the checks of a rule found item by item, gathered into a few findings."""

import hashlib
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from enum import IntEnum

from conformance.engine.expressions.display import listed, sentence, why_missing
from conformance.engine.expressions.evaluator import Trail
from conformance.engine.expressions.values import Cited, Missing, Number, Value, bare, missing_among
from conformance.engine.rule import SEVERITIES, Rule
from conformance.model.finding import Evidence, Finding, Severity, Status

MOST_SPELT_OUT = 4
MOST_NAMED = 8
_MOST_EVIDENCE = 32
_MOST_EVIDENCE_OF_A_FAILURE = 256


class Telling(IntEnum):
    """Of the reasons why a rule does not apply, only the most telling are given."""

    NOTHING = 0
    NOT_STATED = 1
    OTHERWISE = 2
    CASE = 3


@dataclass(slots=True)
class Outcome:
    """What one check found for one item."""

    status: Status
    message: str
    trail: Trail
    subject: str = ""
    severity: Severity | None = None
    arithmetic: str = ""
    telling: Telling = Telling.CASE
    missing: Missing | None = None
    """The inputs for want of which it was not decided. They are its message."""
    decided_by: tuple[Value, ...] = ()
    """What was read to decide it, apart from what was read to word it."""
    doubted: tuple[Evidence, ...] = ()
    """Of a failure: the values in doubt that it rests on, which make it no more than suspected."""
    compared: tuple[Evidence, ...] = ()


Fingerprint = Callable[[Rule, Outcome], str]


def for_want_of(missing: Missing, trail: Trail) -> Outcome:
    trail[id(missing)] = missing
    status: Status = "unchecked" if missing.unread else "not-applicable"
    return Outcome(status, "", trail, telling=Telling.NOT_STATED, missing=missing)


def unchecked(outcomes: list[Outcome]) -> list[Outcome]:
    """All that lack an input are one; so are those with one message, or many that each have their own."""
    by_message: dict[str, list[Outcome]] = {}
    for outcome in outcomes:
        by_message.setdefault(outcome.message, []).append(outcome)
    return [merged(group) for group in ([outcomes] if len(by_message) > MOST_NAMED else by_message.values())]


def not_applicable(outcomes: list[Outcome]) -> Outcome:
    most = max(outcome.telling for outcome in outcomes)
    told = [outcome for outcome in outcomes if outcome.telling == most]
    return replace(merged(told if most > Telling.NOT_STATED else told[:1]), subject="")


def merged(outcomes: list[Outcome]) -> Outcome:
    if len(outcomes) == 1:
        return outcomes[0]
    messages = list(dict.fromkeys(outcome.message for outcome in outcomes if outcome.message))
    if len(messages) > MOST_SPELT_OUT:
        messages = [*messages[:2], f"Likewise for {len(messages) - 2} more."]
    subjects = list(dict.fromkeys(outcome.subject for outcome in outcomes if outcome.subject))
    sums = list(dict.fromkeys(outcome.arithmetic for outcome in outcomes if outcome.arithmetic))
    severities = [outcome.severity for outcome in outcomes]
    return Outcome(
        outcomes[0].status,
        " ".join(messages),
        {key: value for outcome in outcomes for key, value in outcome.trail.items()},
        ", ".join(subjects) if len(subjects) <= MOST_NAMED else f"{len(outcomes)} items",
        None if None in severities else max(filter(None, severities), key=SEVERITIES.index),
        "; ".join(sums[:MOST_SPELT_OUT]),
        missing=missing_among(outcome.missing for outcome in outcomes),
        decided_by=tuple(value for outcome in outcomes for value in outcome.decided_by),
        compared=tuple(each for outcome in outcomes for each in outcome.compared),
    )


def as_finding(rule: Rule, outcome: Outcome, fingerprint: Fingerprint) -> Finding:
    lacking = sentence(why_missing(outcome.missing)) if outcome.missing else ""
    most = _MOST_EVIDENCE_OF_A_FAILURE if outcome.status == "fail" else _MOST_EVIDENCE
    finding = Finding(
        rule.id,
        outcome.status,
        min(rule.severity, outcome.severity or rule.severity, key=SEVERITIES.index),
        f"{outcome.message} {lacking}".strip(),
        title=rule.title,
        why=rule.why,
        required=rule.required,
        subject=outcome.subject,
        arithmetic=outcome.arithmetic,
        evidence=evidence_in(outcome.trail, most),
        fingerprint=fingerprint(rule, outcome) if outcome.status in ("fail", "unchecked") else "",
        compared=outcome.compared,
        cause=_cause(outcome.missing),
    )
    return _suspected(finding, outcome.doubted) if outcome.doubted else finding


def _cause(missing: Missing | None) -> str:
    causes = {gap.cause for _, gap in missing.gaps if gap.unread} if missing else set()
    return causes.pop() if len(causes) == 1 else ""


def compared_in(trail: Trail) -> tuple[Evidence, ...]:
    """What a decision read, if that was more than the columns of one row."""
    cited = tuple(each for value in trail.values() if type(value) is Cited for each in value.evidence)
    is_one = all(each.label == cited[0].label and each.source == cited[0].source for each in cited)
    return () if is_one else cited


def doubted_in(trails: Iterable[Trail]) -> tuple[Evidence, ...]:
    cited = (value for trail in trails for value in trail.values() if type(value) is Cited)
    return tuple(
        {(each.label, each.doubt): each for value in cited for each in value.evidence if each.doubt}.values()
    )


def _suspected(finding: Finding, doubted: tuple[Evidence, ...]) -> Finding:
    """It keeps the failure's fingerprint, so that a waiver of the one covers the other."""
    reasons: dict[str, list[str]] = {}
    for each in doubted[:MOST_NAMED]:
        place = f" ({each.source.place})" if each.source and each.source.place else ""
        reasons.setdefault(each.doubt, []).append(f"{each.label}{place}")
    doubts = "; ".join(f"{listed(labels)}, since {doubt}" for doubt, labels in reasons.items())
    shown = {(each.label, each.source) for each in finding.evidence}
    return replace(
        finding,
        status="unchecked",
        suspected=True,
        required=finding.severity == "error",
        message=f"As read: {finding.message} In doubt: {doubts}.",
        evidence=(*finding.evidence, *(each for each in doubted if (each.label, each.source) not in shown)),
    )


def evidence_in(trail: Trail, most: int = _MOST_EVIDENCE) -> tuple[Evidence, ...]:
    """What was cited, and where unread inputs stand. The columns of one row become one entry."""
    entries: dict[object, dict[str, Evidence]] = {}
    for value in trail.values():
        for each in value.evidence if type(value) is Cited else ():
            key = (each.label, each.source, each.edid_addresses)
            if len(entries) < most or key in entries:
                entries.setdefault(key, {})[each.value] = each
    evidence = [
        replace(next(iter(by_value.values())), value=", ".join(sorted(by_value, key=_column)))
        if len(by_value) > 1
        else next(iter(by_value.values()))
        for by_value in entries.values()
    ]
    cited = {each.source for each in evidence}
    for value in map(bare, trail.values()):
        for label, gap in value.gaps if type(value) is Missing else ():
            if gap.unread and gap.source is not None and gap.source not in cited:
                cited.add(gap.source)
                evidence.append(Evidence(label or "input", "unread", gap.source))
    return tuple(evidence[:most])


def _column(value: str) -> int:
    return {"min ": 0, "max ": 2}.get(value[:4], 1)


def of_figures(rule: Rule, outcome: Outcome) -> str:
    """A fingerprint of the figures that it cites, however often and in whatever order the rule reads them."""
    cited = (value for value in outcome.trail.values() if type(value) is Cited)
    figures = {f"{each.label}={each.value}" for value in cited for each in value.evidence}
    figures |= {label for label, gap in (outcome.missing.gaps if outcome.missing else ()) if gap.unread}
    limits = {id(parameter.value) for parameter in rule.parameters.values()}
    for value in outcome.decided_by:  # a lot's statistics stand on no page
        if type(value) in (Number, str) and id(value) not in limits:
            figures.add(value if type(value) is str else f"{value.value:.9g}")
    return digest(rule, outcome, figures)


def digest(rule: Rule, outcome: Outcome, figures: Iterable[str]) -> str:
    text = "\n".join((rule.id, outcome.status, outcome.subject, *sorted(figures)))
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:12]
