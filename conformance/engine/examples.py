"""A rule's examples: inputs written beside it, and what it must find on them."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from conformance.engine.expressions.syntax import Expression
from conformance.engine.literals import absent, example_value
from conformance.engine.rule import SEVERITIES, Rule
from conformance.engine.runner import Runner
from conformance.engine.scope import Scope
from conformance.files.limits import RULE_STEPS
from conformance.files.yaml_file import Node
from conformance.model.finding import Finding

OUTCOMES = ("pass", "fail", "warning", "info", "unchecked", "not-applicable")
"""`fail` is a failure at the rule's own severity; `warning` and `info` are failures of a milder case."""


class Example(NamedTuple):
    expected: str
    inputs: Node


def examples_of(rule: Rule) -> Iterator[Example]:
    if written := rule.written.mapping().get("examples"):
        for expected, node in written.mapping(OUTCOMES).items():
            for inputs in node.one_or_more():
                yield Example(expected, inputs)


def run_examples(rules: Iterable[Rule], scope: Scope, definitions: Mapping[str, Expression]) -> None:
    """Raises an InputError at the first example that does not hold. They share one allowance of steps."""
    steps_left = RULE_STEPS.value
    for rule in rules:
        for example in examples_of(rule):
            runner = _runner(example, scope, definitions)
            runner.steps_left = steps_left
            _verify(rule, example, runner.run(rule))
            steps_left = runner.steps_left


def run_example(
    rule: Rule, example: Example, scope: Scope, definitions: Mapping[str, Expression]
) -> list[Finding]:
    """The findings on an example. Raises an InputError if they are not what it expects."""
    return _verify(rule, example, _runner(example, scope, definitions).run(rule))


def _runner(example: Example, scope: Scope, definitions: Mapping[str, Expression]) -> Runner:
    given = {
        key: example_value(node, scope.names[key].kind, key)
        for key, node in example.inputs.mapping(
            [key for key, name in scope.names.items() if not name.derive]
        ).items()
    }
    return Runner(
        scope, definitions, lambda key: given[key] if key in given else absent(scope.names[key].kind, key)
    )


def _verify(rule: Rule, example: Example, findings: list[Finding]) -> list[Finding]:
    failures = [finding for finding in findings if finding.status == "fail"]
    decisive = max(failures, key=lambda finding: SEVERITIES.index(finding.severity), default=findings[0])
    found: set[str] = {decisive.status}
    if failures:
        found = {decisive.severity, *(["fail"] if decisive.severity == rule.severity else [])}
    if example.expected not in found:
        outcome = decisive.severity if failures and "fail" not in found else decisive.status
        raise example.inputs.error(
            f"this example of {rule.id} should give '{example.expected}', and gives '{outcome}': "
            f"{decisive.message}"
        )
    return findings
