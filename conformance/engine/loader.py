"""Turns the YAML of rules into validated `Rule` records."""

import copy
import itertools
import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import cast

from conformance.engine import literals
from conformance.engine.expressions import kinds
from conformance.engine.expressions.checker import Checker
from conformance.engine.expressions.syntax import Expression, is_name
from conformance.engine.rule import SEVERITIES, Case, Check, Gate, Parameter, Rule, split_name
from conformance.engine.scope import Scope
from conformance.files.limits import RULE_STEPS
from conformance.files.yaml_file import Node, quoted
from conformance.model.finding import Severity

_WORDING = ("message", "pass_message", "arithmetic", "evidence")
_VERDICTS = ("assert", "not_applicable", "unchecked")
_CASE_KEYS = ("when", *_VERDICTS, "severity", *_WORDING)
_CHECK_KEYS = ("for_each", "subject", "let", "when", "otherwise", "cases", "assert", "severity", *_WORDING)
_RULE_KEYS = ("id", "title", "why", "required", "params", "checks", *_CHECK_KEYS, "summary", "examples")
_ID = re.compile(r"[a-z][a-z0-9_-]{0,40}(\.[a-z0-9][a-z0-9_-]{0,40}){1,3}")
_MOST_ENTRIES = 500

_Entries = Mapping[str, Node]


class Loader:
    """Loads rules against one scope and one set of shared definitions."""

    def __init__(self, scope: Scope, definitions: _Entries) -> None:
        for name, node in definitions.items():
            if not all(map(is_name, name.split("."))):
                raise node.key_error(f"{quoted(name)} cannot be a name; use letters, digits, '_' and '.'")
            taken, fields = split_name(name, scope.names)
            if taken and (not fields or fields[0] in scope.names[taken].kind.fields):
                raise node.key_error(f"{quoted(name)} is already the name of a fact; choose another")
        self._scope = scope
        self._shared = Checker(scope, definitions, {})
        self._steps: Counter[str] = Counter()
        for name in definitions:
            self._shared.resolve(name)
        self.definitions: Mapping[str, Expression] = self._shared.expressions

    def fresh(self) -> "Loader":
        """The same definitions, with no steps counted against any file."""
        loader = copy.copy(self)
        loader._steps = Counter()
        return loader

    def rule(self, node: Node) -> Rule:
        entries = node.mapping(_RULE_KEYS, ("id",))
        identifier = entries["id"].text()
        if not _ID.fullmatch(identifier):
            raise entries["id"].error(
                f"{quoted(identifier)} is not an id; write family.name, as 'buyer.weight'"
            )
        severity = _severity(entries) or "error"
        parameters = {name: _parameter(each) for name, each in _names(entries.get("params")).items()}
        given = {name: parameter.kind for name, parameter in parameters.items()}
        levels: list[list[_Entries]] = [[entries]]
        if "checks" in entries:
            levels = [[entries, each.mapping(_CHECK_KEYS)] for each in entries["checks"].sequence()]
        checks = tuple(check for level in levels for check in self._checks(node, level, given, severity))
        if not checks:
            raise node.error("this rule has nothing to check")
        summary = None
        if "summary" in entries:
            names = {**given, "passed": kinds.number(), "example": kinds.text()}
            summary = Checker(self._scope, {}, names, self._shared).template(entries["summary"])
        return Rule(
            identifier,
            _prose(entries.get("title")) or identifier,
            _prose(entries.get("why")),
            severity,
            "required" in entries and entries["required"].flag(),
            parameters,
            checks,
            summary,
            node,
        )

    def _checks(
        self, rule: Node, levels: list[_Entries], given: Mapping[str, kinds.Kind], severity: Severity
    ) -> Iterator[Check]:
        """The levels are the rule and, under `checks`, one of its checks, which inherits from it."""
        loops = [each for level in levels if "for_each" in level for each in level["for_each"].one_or_more()]
        over_lists = [each for each in loops if isinstance(each.value, str)]
        if len(over_lists) > 1:
            raise over_lists[1].error("a check can go through one list only; use 'for' inside the expression")
        tables = [each.mapping() for each in loops if not isinstance(each.value, str)]
        if math.prod(map(len, tables)) > _MOST_ENTRIES:
            raise loops[0].error(f"these tables make more than {_MOST_ENTRIES} checks")
        for row in itertools.product(*(table.items() for table in tables)):
            written: dict[str, Node] = {}
            for group in (*(level.get("let") for level in levels), *(bindings for _, bindings in row)):
                for name, node in _names(group).items():
                    if name in written or name in given:
                        raise node.key_error(f"{quoted(name)} is named twice in this rule")
                    written[name] = node
            checker = Checker(self._scope, written, {**given, "subject": kinds.text()}, self._shared)
            label = " ".join(label for label, _ in row)
            yield _CheckBuilder(checker, rule, levels, severity).build(label, next(iter(over_lists), None))
            self._steps[rule.file] += checker.steps + len(written)
            RULE_STEPS.enforce(rule.file, self._steps[rule.file], rule.line)


class _CheckBuilder:
    def __init__(self, checker: Checker, rule: Node, levels: list[_Entries], severity: Severity) -> None:
        self.checker = checker
        self.rule = rule
        self.levels = levels
        self.severity = severity
        self._worded: dict[int, Expression] = {}
        self.entries = {key: node for level in levels for key, node in level.items()}

    def build(self, label: str, over_list: Node | None) -> Check:
        checker = self.checker
        loop = self._loop(over_list) if over_list else None
        variable = loop[0] if loop else ""
        gates = tuple(self._gate(level, variable) for level in self.levels if "when" in level)
        inherited = {key: node for key, node in self.entries.items() if key != "when"}
        written = self.entries["cases"].sequence() if "cases" in self.entries else [Node({}, "", 0)]
        cases = tuple(self._case(node, inherited) for node in written)
        for case, following in zip(cases, written[1:], strict=False):
            if case.when is None:
                raise following.error("this case is never reached, because the one before it has no 'when'")
        if not cases:
            raise self.entries["cases"].error("'cases' is empty")
        subject = self._template(self.entries, "subject")
        otherwise = self._otherwise(self.entries, variable)
        names = checker.scope.names
        needs = frozenset(
            names[key].needs for key in checker.uses if key in names and key not in checker.given
        )
        for name in checker.written:  # so that a fault in a name that nothing uses is found too
            checker.resolve(name)
        return Check(label, checker.expressions, loop, subject, gates, cases, otherwise, needs - {""})

    def _loop(self, node: Node) -> tuple[str, Expression]:
        variable, separator, source = node.text().partition(" in ")
        if not separator or not is_name(variable):
            raise node.error(f"write 'for_each: item in list', not {quoted(node.text())}")
        if variable in self.checker.written or variable in self.checker.given:
            raise node.error(f"{quoted(variable)} is named twice in this rule")
        expression, kind = self.checker.expression(replace(node, value=source), "list")
        root = f"{variable}."
        if any(key.startswith(root) or key == variable for key in self.checker.uses):
            raise node.error(f"{quoted(variable)} hides the name of the list; call the item something else")
        self.checker.declare(variable, kinds.item_of(kind))
        return variable, expression

    def _gate(self, level: _Entries, variable: str) -> Gate:
        checker = self.checker
        before, checker.uses = checker.uses, set()
        condition, _ = checker.expression(level["when"], "flag")
        per_item = variable in checker.uses
        checker.uses |= before
        return Gate(condition, self._otherwise(level, variable), per_item)

    def _otherwise(self, entries: _Entries, variable: str) -> Expression | None:
        checker = self.checker
        before, checker.uses = checker.uses, set()
        template = self._template(entries, "otherwise")
        if variable in checker.uses:
            raise entries["otherwise"].error(
                f"'otherwise' also speaks for an empty list, so it cannot use {variable}"
            )
        checker.uses |= before
        return template

    def _case(self, node: Node, inherited: _Entries) -> Case:
        own = node.mapping(_CASE_KEYS)
        entries = {**inherited, **own}
        when = self.checker.expression(own["when"], "flag")[0] if "when" in own else None
        severity = _severity(entries)
        if severity and SEVERITIES.index(severity) > SEVERITIES.index(self.severity):
            raise entries["severity"].error(
                f"a case can only be milder than its rule, which is '{self.severity}'"
            )
        # The rule's own severity is not copied, so that an override of it reaches every case that has none.
        severity = None if entries.get("severity") is self.levels[0].get("severity") else severity
        verdicts = [key for key in _VERDICTS if key in own]
        if len(verdicts) > 1:
            raise own[verdicts[1]].key_error(f"a case has either '{verdicts[0]}' or '{verdicts[1]}'")
        asserts = verdicts in ([], ["assert"])
        if asserts and "assert" not in entries:
            raise (node if node.line else self.rule).error("'assert' is missing")
        wording = entries if asserts else own
        extras = wording["evidence"].one_or_more() if "evidence" in wording else []
        return Case(
            when,
            self.checker.expression(entries["assert"], "flag")[0]
            if asserts
            else ("unchecked" if "unchecked" in own else "not-applicable"),
            severity,
            self._wording(wording, "message" if asserts else verdicts[0]),
            self._wording(wording, "pass_message"),
            self._wording(wording, "arithmetic"),
            tuple(self.checker.expression(extra)[0] for extra in extras),
        )

    def _template(self, entries: _Entries, key: str) -> Expression | None:
        return self.checker.template(entries[key]) if key in entries else None

    def _wording(self, entries: _Entries, key: str) -> Expression | None:
        """Cases inherit most of their wording, so each template is checked once."""
        if key in entries and id(entries[key]) not in self._worded:
            self._worded[id(entries[key])] = self.checker.template(entries[key])
        return self._worded.get(id(entries.get(key)))


def overridden(rule: Rule, node: Node) -> Rule:
    """The rule with another severity, `required` or parameters."""
    entries = node.mapping(("severity", "required", "params"))
    parameters = dict(rule.parameters)
    if "params" in entries:
        if not parameters:
            raise entries["params"].key_error(f"{rule.id} has no parameters")
        for name, written in entries["params"].mapping(parameters).items():
            old = parameters[name]
            value, reason = written, f"Set in {written.file}."
            if isinstance(written.value, dict) and "value" in written.value:
                fields = written.mapping(("value", "reason"))
                value, reason = fields["value"], _prose(fields.get("reason")) or reason
            parameters[name] = Parameter(
                literals.parameter_value(value, old.kind), old.kind, reason, _brief(value)
            )
    return replace(
        rule,
        severity=_severity(entries) or rule.severity,
        required=entries["required"].flag() if "required" in entries else rule.required,
        parameters=parameters,
    )


def _parameter(node: Node) -> Parameter:
    if not isinstance(node.value, dict):
        raise node.error("a parameter needs its reason: write {value: …, reason: …}")
    entries = node.mapping(("value", "reason"), ("value", "reason"))
    kind = literals.kind_of(entries["value"])
    value = literals.parameter_value(entries["value"], kind)
    return Parameter(value, kind, _prose(entries["reason"]), _brief(entries["value"]))


def _brief(node: Node) -> str:
    if isinstance(node.value, dict):
        return " ".join(map(_brief, node.value.values()))
    return ", ".join(map(_brief, node.value)) if isinstance(node.value, list) else node.value or ""


def _names(node: Node | None) -> _Entries:
    entries = node.mapping() if node else {}
    for name, each in entries.items():
        if not is_name(name) or name == "subject":
            raise each.key_error(
                f"{quoted(name)} cannot be a name here; use another of letters, digits and '_'"
            )
    return entries


def _severity(entries: _Entries) -> Severity | None:
    return cast(Severity, entries["severity"].choice(SEVERITIES)) if "severity" in entries else None


def _prose(node: Node | None) -> str:
    return " ".join(node.text().split()) if node else ""
