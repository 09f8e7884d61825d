"""Runs rules on one subject, and words what they find."""

import hashlib
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, replace

from conformance.engine.checker import STEPS
from conformance.engine.display import listed, sentence, show, why_missing
from conformance.engine.evaluator import Evaluator, Frame, OutOfStepsError, Trail
from conformance.engine.rule import SEVERITIES, Case, Check, Gate, Rule
from conformance.engine.scope import Scope, adopt
from conformance.engine.syntax import Expression
from conformance.engine.values import Cited, Missing, Number, Value, bare
from conformance.model.finding import Evidence, Finding, Severity, Status

# A long list earns its own steps, so that only a rule whose cost grows faster than its input runs out.
_STEPS_PER_ITEM = 400
_MOST_SPELT_OUT = 4
_MOST_UNCHECKED = 8
_MOST_EVIDENCE = 32


@dataclass(slots=True)
class _Outcome:
    """What one check found for one item."""

    status: Status
    message: str
    trail: Trail
    subject: str = ""
    severity: Severity | None = None
    arithmetic: str = ""
    explained: bool = True
    """False where it only says that an input is not stated, or that nothing applied."""


class Runner:
    def __init__(
        self, scope: Scope, definitions: Mapping[str, Expression], read: Callable[[str], Value]
    ) -> None:
        self._scope = scope
        self._evaluator = Evaluator(scope, definitions, read)

    @classmethod
    def on(cls, subject: object, scope: Scope, definitions: Mapping[str, Expression]) -> "Runner":
        def read(key: str) -> Value:
            return adopt(scope.names[key].get(subject), scope.names[key].kind, key)

        return cls(scope, definitions, read)

    def run(self, rule: Rule, without: Collection[str] = ()) -> list[Finding]:
        """Failures one by one, then what is unchecked, then all passes as one; else one not-applicable.

        Checks that need an input named in `without` are left out, and a rule with no others finds nothing.
        """
        self._evaluator.steps_left = STEPS.value
        given = {name: parameter.value for name, parameter in rule.parameters.items()}
        by_status: dict[Status, list[_Outcome]] = {
            "fail": [],
            "unchecked": [],
            "pass": [],
            "not-applicable": [],
        }
        try:
            for check in rule.checks:
                if check.needs.isdisjoint(without):
                    for outcome in self._check(check, {**given, "subject": check.label}):
                        by_status[outcome.status].append(outcome)
            outcomes = [*by_status["fail"], *_unchecked(by_status["unchecked"])]
            if by_status["pass"]:
                outcomes.append(self._passes(rule, by_status["pass"], given))
        except OutOfStepsError:
            raise STEPS.refusal(rule.written.file, rule.written.line) from None
        if not outcomes and (idle := by_status["not-applicable"]):
            explained = [outcome for outcome in idle if outcome.explained]
            outcomes = [replace(_merged(explained or idle[:1]), subject="")]
        return [_finding(rule, outcome) for outcome in outcomes]

    def _check(self, check: Check, given: dict[str, Value]) -> Iterator[_Outcome]:
        evaluator = self._evaluator
        frame = Frame(check.names, given)
        if closed := self._gates([gate for gate in check.gates if not gate.per_item], frame):
            yield replace(closed, subject=check.label)
            return
        if check.loop is None:
            yield self._item(check, frame, None)
            return
        variable, source = check.loop
        evaluator.trail = {}
        items = evaluator.value(source, frame)
        if type(items) is Missing:
            yield self._missing(items)
        elif not items:
            yield self._otherwise(check.otherwise, frame)
        else:
            for item in items:
                evaluator.steps_left += _STEPS_PER_ITEM
                yield self._item(check, Frame(check.names, {**given, variable: item}), item)

    def _item(self, check: Check, frame: Frame, item: Value) -> _Outcome:
        evaluator = self._evaluator
        if type(bare(item)) is Missing:
            evaluator.trail = {}
            return self._missing(evaluator.touch(item))
        outcome = self._gates([gate for gate in check.gates if gate.per_item], frame)
        if outcome is None:
            evaluator.trail = {}
            if item is not None:
                evaluator.touch(item)
            outcome = self._cases(check, frame)
        evaluator.trail = {}
        outcome.subject = self._text(check.subject, frame) or check.label
        return outcome

    def _gates(self, gates: list[Gate], frame: Frame) -> _Outcome | None:
        for gate in gates:
            self._evaluator.trail = {}
            holds = self._evaluator.value(gate.condition, frame)
            if holds is not True:
                return self._otherwise(gate.otherwise, frame) if holds is False else self._missing(holds)
        return None

    def _cases(self, check: Check, frame: Frame) -> _Outcome:
        evaluator = self._evaluator
        before, not_stated = evaluator.trail, None
        for case in check.cases:
            # What turned an earlier case away is not evidence for this one.
            evaluator.trail = dict(before)
            holds = True if case.when is None else evaluator.value(case.when, frame)
            if holds is True:
                return self._case(case, frame)
            if holds is not False:
                if holds.unread:
                    return self._missing(holds)
                not_stated = not_stated or holds
        if not_stated and check.otherwise is None:
            return self._missing(not_stated)
        return self._otherwise(check.otherwise, frame)

    def _case(self, case: Case, frame: Frame) -> _Outcome:
        evaluator = self._evaluator
        status: Status
        if isinstance(case.outcome, Expression):
            holds = evaluator.value(case.outcome, frame)
            if type(holds) is Missing:
                return replace(self._missing(holds), severity=case.severity)
            status = "pass" if holds else "fail"
        else:
            status = case.outcome
        message = self._text(case.pass_message if status == "pass" else case.message, frame)
        arithmetic = self._text(case.arithmetic, frame)
        for extra in case.evidence:
            evaluator.opened(evaluator.value(extra, frame))
        if not message and isinstance(case.outcome, Expression):
            figures = listed([f"{each.label} {each.value}" for each in _evidence(evaluator.trail)])
            verb = "holds" if status == "pass" else "does not hold"
            message = f"`{case.outcome.text}` {verb}" + (f" for {figures}" if figures else "")
        return _Outcome(status, sentence(message), evaluator.trail, "", case.severity, arithmetic)

    def _missing(self, missing: Missing) -> _Outcome:
        trail = self._evaluator.trail
        trail[id(missing)] = missing
        status: Status = "unchecked" if missing.unread else "not-applicable"
        return _Outcome(status, sentence(why_missing(missing)), trail, explained=missing.unread)

    def _otherwise(self, template: Expression | None, frame: Frame) -> _Outcome:
        message = self._text(template, frame) or "There is nothing here for this rule to judge"
        return _Outcome("not-applicable", sentence(message), self._evaluator.trail, explained=bool(template))

    def _passes(self, rule: Rule, passes: list[_Outcome], given: dict[str, Value]) -> _Outcome:
        merged = _merged(passes)
        if rule.summary is not None and len(passes) > _MOST_SPELT_OUT:
            self._evaluator.trail = {}
            frame = Frame({}, {**given, "passed": Number.of(len(passes)), "example": passes[0].message})
            merged.message = sentence(self._text(rule.summary, frame))
        return merged

    def _text(self, template: Expression | None, frame: Frame) -> str:
        return "" if template is None else str(self._evaluator.value(template, frame))


def _unchecked(outcomes: list[_Outcome]) -> list[_Outcome]:
    """Items that lack the same input are one finding, and so are many that each lack their own."""
    by_message: dict[str, list[_Outcome]] = {}
    for outcome in outcomes:
        by_message.setdefault(outcome.message, []).append(outcome)
    groups = [outcomes] if len(by_message) > _MOST_UNCHECKED else list(by_message.values())
    return [_merged(group) for group in groups]


def _merged(outcomes: list[_Outcome]) -> _Outcome:
    if len(outcomes) == 1:
        return outcomes[0]
    messages = list(dict.fromkeys(outcome.message for outcome in outcomes))
    if len(messages) > _MOST_SPELT_OUT:
        messages = [*messages[:2], f"Likewise for {len(messages) - 2} more."]
    subjects = list(dict.fromkeys(outcome.subject for outcome in outcomes if outcome.subject))
    sums = list(dict.fromkeys(outcome.arithmetic for outcome in outcomes if outcome.arithmetic))
    severities = [outcome.severity for outcome in outcomes]
    return _Outcome(
        outcomes[0].status,
        " ".join(messages),
        {key: value for outcome in outcomes for key, value in outcome.trail.items()},
        ", ".join(subjects) if len(subjects) <= _MOST_UNCHECKED else f"{len(subjects)} items",
        None if None in severities else max(filter(None, severities), key=SEVERITIES.index),
        "; ".join(sums[:_MOST_SPELT_OUT]),
    )


def _finding(rule: Rule, outcome: _Outcome) -> Finding:
    evidence = _evidence(outcome.trail)
    return Finding(
        rule.id,
        outcome.status,
        min(rule.severity, outcome.severity or rule.severity, key=SEVERITIES.index),
        outcome.message,
        title=rule.title,
        why=rule.why,
        required=rule.required,
        subject=outcome.subject,
        arithmetic=outcome.arithmetic,
        evidence=tuple(evidence if outcome.status == "fail" else evidence[:_MOST_EVIDENCE]),
        fingerprint=_fingerprint(rule, outcome) if outcome.status in ("fail", "unchecked") else "",
    )


def _evidence(trail: Trail) -> list[Evidence]:
    """What was cited; columns of one row become one entry."""
    values: dict[Evidence, dict[str, None]] = {}
    for value in trail.values():
        if type(value) is Cited:
            for evidence in value.evidence:
                values.setdefault(replace(evidence, value=""), {})[evidence.value] = None
    cited = {evidence.source for evidence in values}
    for value in trail.values():
        for label, gap in bare(value).gaps if type(bare(value)) is Missing else ():
            if gap.unread and gap.source is not None and gap.source not in cited:
                cited.add(gap.source)
                values[Evidence(label or "unread", "", gap.source)] = {"unread": None}
    return [
        replace(evidence, value=", ".join(sorted(shown, key=_column))) for evidence, shown in values.items()
    ]


def _column(value: str) -> int:
    return {"min ": 0, "max ": 2}.get(value[:4], 1)


def _fingerprint(rule: Rule, outcome: _Outcome) -> str:
    """Of the figures alone: wording, pages and lines may change under a waiver, and a figure may not."""
    figures = []
    for value in outcome.trail.values():
        plain = bare(value)
        if type(value) is Cited:
            figures += [evidence.value for evidence in value.evidence]
        if type(plain) is Number:
            figures.append(f"{plain.value:.9g}")
        elif type(plain) is str:
            figures.append(show(plain))
    text = "\n".join((rule.id, outcome.status, outcome.subject, *dict.fromkeys(figures)))
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:12]
