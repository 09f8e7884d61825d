"""Runs rules on one subject, and words what they find."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping

from conformance.engine import outcome as outcomes
from conformance.engine.expressions.display import listed, sentence
from conformance.engine.expressions.evaluator import Evaluator, Frame, OutOfStepsError, Trail
from conformance.engine.expressions.syntax import Expression
from conformance.engine.expressions.values import Missing, Number, Value, bare, missing_among
from conformance.engine.outcome import MOST_NAMED, MOST_SPELT_OUT, Fingerprint, Outcome, Telling
from conformance.engine.rule import Case, Check, Gate, Rule
from conformance.engine.scope import Scope, adopt
from conformance.files.limits import RULE_STEPS
from conformance.model.finding import Finding, Status

# A long list earns its own steps, so that only a rule whose cost grows faster than its input runs out.
_STEPS_PER_ITEM = 400
_MOST_EARNING_CHECKS = 16


class Runner:
    def __init__(
        self, scope: Scope, definitions: Mapping[str, Expression], read: Callable[[str], Value]
    ) -> None:
        self._evaluator = Evaluator(scope, definitions, read)
        self.steps_left = RULE_STEPS.value
        """For all the rules that it will run."""

    @classmethod
    def on(cls, subject: object, scope: Scope, definitions: Mapping[str, Expression]) -> "Runner":
        def read(key: str) -> Value:
            return adopt(scope.names[key].get(subject), scope.names[key].kind, key)

        return cls(scope, definitions, read)

    def run(
        self, rule: Rule, without: Collection[str] = (), fingerprint: Fingerprint = outcomes.of_figures
    ) -> list[Finding]:
        """Failures one by one, then what is unchecked, then all passes as one; else one not-applicable.

        Checks that need an input named in `without` are left out, and a rule with no others finds nothing.
        """
        self._evaluator.steps_left = self.steps_left
        try:
            gathered = _Run(rule, self._evaluator).gather(without)
        except OutOfStepsError:
            raise RULE_STEPS.refusal(rule.written.file, rule.written.line) from None
        self.steps_left = min(self.steps_left, self._evaluator.steps_left)
        return [outcomes.as_finding(rule, outcome, fingerprint) for outcome in gathered]


class _Run:
    """One rule on one subject."""

    def __init__(self, rule: Rule, evaluator: Evaluator) -> None:
        self.rule = rule
        self.evaluator = evaluator
        self.given = {name: parameter.value for name, parameter in rule.parameters.items()}
        self.found: dict[Status, list[Outcome]] = {
            "fail": [],
            "unchecked": [],
            "pass": [],
            "not-applicable": [],
        }
        self.consulted: list[Trail] = []
        """What the gates and the earlier cases read on the way to the case in hand."""
        self.steps_per_item = (
            _STEPS_PER_ITEM * _MOST_EARNING_CHECKS // max(len(rule.checks), _MOST_EARNING_CHECKS)
        )

    def gather(self, without: Collection[str]) -> list[Outcome]:
        for check in self.rule.checks:
            if check.needs.isdisjoint(without):
                for outcome in self._check(check, {**self.given, "subject": check.label}):
                    self.found[outcome.status].append(outcome)
        gathered = [
            *sorted(self.found["fail"], key=lambda each: bool(each.doubted)),
            *outcomes.unchecked(self.found["unchecked"]),
        ]
        if self.found["pass"]:
            gathered.append(self._passes(self.found["pass"]))
        if not gathered and self.found["not-applicable"]:
            gathered.append(outcomes.not_applicable(self.found["not-applicable"]))
        return gathered

    def _check(self, check: Check, given: dict[str, Value]) -> Iterator[Outcome]:
        evaluator = self.evaluator
        frame = Frame(check.names, given)
        self.consulted = []
        if closed := self._gates((gate for gate in check.gates if not gate.per_item), frame):
            closed.subject = check.label
            yield closed
            return
        if check.loop is None:
            yield self._item(check, frame, None)
            return
        variable, source = check.loop
        evaluator.trail = {}
        items = evaluator.value(source, frame)
        if type(items) is Missing:
            yield outcomes.for_want_of(items, evaluator.trail)
        elif not items:
            yield self._otherwise(check.otherwise, frame)
        else:
            for item in items:
                evaluator.steps_left += self.steps_per_item
                yield self._item(check, Frame(check.names, {**given, variable: item}), item)

    def _item(self, check: Check, frame: Frame, item: Value) -> Outcome:
        evaluator = self.evaluator
        if type(bare(item)) is Missing:
            return outcomes.for_want_of(bare(item), {id(item): item})
        shared = len(self.consulted)
        outcome = self._gates((gate for gate in check.gates if gate.per_item), frame)
        if outcome is None:
            evaluator.trail = {} if item is None else {id(item): item}
            outcome = self._cases(check, frame)
        if outcome.status == "fail":
            outcome.doubted = outcomes.doubted_in([*self.consulted, outcome.trail])
        del self.consulted[shared:]
        if self._will_be_shown(outcome.status) and outcome.status != "not-applicable":
            evaluator.trail = {}
            outcome.subject = self._text(check.subject, frame) or check.label
        return outcome

    def _will_be_shown(self, status: Status) -> bool:
        """Wording is most of a rule's cost, and a summary shows none of it after the first few passes."""
        return status != "pass" or self.rule.summary is None or len(self.found["pass"]) <= MOST_NAMED

    def _gates(self, gates: Iterable[Gate], frame: Frame) -> Outcome | None:
        for gate in gates:
            self.evaluator.trail = {}
            holds = self.evaluator.value(gate.condition, frame)
            self.consulted.append(self.evaluator.trail)
            if holds is False:
                return self._otherwise(gate.otherwise, frame)
            if holds is not True:
                return outcomes.for_want_of(holds, self.evaluator.trail)
        return None

    def _cases(self, check: Check, frame: Frame) -> Outcome:
        evaluator = self.evaluator
        before, not_stated = evaluator.trail, None
        for case in check.cases:
            # What turned an earlier case away is not evidence for this one.
            evaluator.trail = dict(before)
            holds = True if case.when is None else evaluator.value(case.when, frame)
            if holds is True:
                return self._case(case, frame)
            self.consulted.append(evaluator.trail)
            if holds is not False:
                if holds.unread:
                    return outcomes.for_want_of(holds, evaluator.trail)
                not_stated = not_stated or holds
        if not_stated and check.otherwise is None:
            return outcomes.for_want_of(not_stated, evaluator.trail)
        return self._otherwise(check.otherwise, frame)

    def _case(self, case: Case, frame: Frame) -> Outcome:
        evaluator = self.evaluator
        status: Status
        if isinstance(case.outcome, Expression):
            holds = evaluator.value(case.outcome, frame)
            if type(holds) is Missing:
                outcome = outcomes.for_want_of(holds, evaluator.trail)
                outcome.severity = case.severity
                return outcome
            status = "pass" if holds else "fail"
        else:
            status = case.outcome
        outcome = Outcome(status, "", evaluator.trail, severity=case.severity)
        if status in ("pass", "fail"):
            outcome.compared = outcomes.compared_in(evaluator.trail)
        if self._will_be_shown(status):
            outcome.decided_by = tuple(evaluator.trail.values())
            self._word(outcome, case, frame)
        return outcome

    def _word(self, outcome: Outcome, case: Case, frame: Frame) -> None:
        passed = outcome.status == "pass"
        message = self._text(case.pass_message if passed else case.message, frame)
        outcome.arithmetic = self._text(case.arithmetic, frame)
        for extra in case.evidence:
            self.evaluator.opened(self.evaluator.value(extra, frame))
        if not message and isinstance(case.outcome, Expression):
            figures = listed([f"{each.label} {each.value}" for each in outcomes.evidence_in(outcome.trail)])
            message = f"`{case.outcome.text}` {'holds' if passed else 'does not hold'}"
            message += f" for {figures}" if figures else ""
        outcome.message = sentence(message)

    def _otherwise(self, template: Expression | None, frame: Frame) -> Outcome:
        trail = self.evaluator.trail
        if template is not None:
            return Outcome(
                "not-applicable", sentence(self._text(template, frame)), trail, telling=Telling.OTHERWISE
            )
        missing = missing_among(map(bare, trail.values()))
        if missing and not missing.unread:
            return outcomes.for_want_of(missing, trail)
        return Outcome(
            "not-applicable", "There is nothing here for this rule to judge.", trail, telling=Telling.NOTHING
        )

    def _passes(self, passes: list[Outcome]) -> Outcome:
        merged = outcomes.merged(passes)
        if self.rule.summary is not None and len(passes) > MOST_SPELT_OUT:
            self.evaluator.trail = {}
            frame = Frame({}, {**self.given, "passed": Number.of(len(passes)), "example": passes[0].message})
            merged.message = sentence(self._text(self.rule.summary, frame))
        return merged

    def _text(self, template: Expression | None, frame: Frame) -> str:
        return "" if template is None else str(self.evaluator.value(template, frame))
