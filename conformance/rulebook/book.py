"""The rules in force: the built-in ones, with the user's rules, overrides, requirements and waivers."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from conformance.engine.examples import run_examples
from conformance.engine.expressions.syntax import Expression
from conformance.engine.loader import Loader, overridden
from conformance.engine.rule import Rule
from conformance.engine.runner import Runner
from conformance.engine.scope import Scope
from conformance.errors import ConformanceError
from conformance.files.yaml_file import Node, load_yaml, quoted, suggestion
from conformance.model.datasheet import Datasheet
from conformance.model.finding import Finding, Requirement, Waiver
from conformance.model.lot import Lot
from conformance.model.source import InputFile
from conformance.rule_inputs import panel_scope
from conformance.rule_inputs.subject import Subject
from conformance.rulebook import requirements, waivers

if TYPE_CHECKING:
    from conformance.edid import Dump

_SECTIONS = ("define", "rules", "overrides", "requirements", "waivers")
# Newer than the first release, so a user's file may have a rule of that id. It stays the user's.
_ADDED_RULES = frozenset({"reading.complete"})

_Sections = Mapping[str, Node]


@dataclass(frozen=True, slots=True)
class Rulebook:
    rules: tuple[Rule, ...]
    definitions: Mapping[str, Expression]
    requirements: tuple[Requirement, ...]
    waivers: tuple[Waiver, ...]
    left_out: tuple[str, ...]
    """The ids of the rules that `select` or `ignore` switched off."""
    version: str
    """A digest of the rules in force. Comments, examples and waivers do not change it."""
    inputs: tuple[InputFile, ...]
    """The user's files."""
    shadowed: frozenset[str] = frozenset()
    """The names that the user defined before there were built-in ones like them."""
    notices: tuple[str, ...] = ()

    def check(
        self, sheet: Datasheet, dumps: Iterable[Dump] = (), lot: Lot | None = None, today: date | None = None
    ) -> tuple[Finding, ...]:
        """At least one finding for each rule, in the order of the rules, with waivers applied."""
        findings = self._run(Subject(sheet, tuple(dumps), lot))
        if lot is not None:
            findings = [_settled_by(lot, finding) for finding in findings]
        return waivers.apply_waivers(findings, self.waivers, sheet, today or date.today())

    def check_dump(self, dump: Dump) -> tuple[Finding, ...]:
        """What the rules find in an EDID alone, without a sheet."""
        return tuple(self._run(Subject(dumps=(dump,)), without=("sheet", "lot")))

    def _run(self, subject: Subject, without: tuple[str, ...] = ()) -> list[Finding]:
        """A shadowed name means one thing in the user's rules, and another in the built-in ones."""
        built_in, loader = _built_in()
        ours = Runner.on(subject, panel_scope(), loader.definitions if self.shadowed else self.definitions)
        theirs = (
            Runner.on(subject, panel_scope().without(self.shadowed), self.definitions)
            if self.shadowed
            else ours
        )
        findings = []
        for rule in self.rules:
            is_ours = rule.id in built_in and built_in[rule.id].written is rule.written
            findings += (ours if is_ours else theirs).run(rule, without)
        return findings

    def waiver_notices(self, findings: Iterable[Finding], today: date | None = None) -> tuple[str, ...]:
        """From all findings of a run, a line for each waiver that is unused, expired or out of date."""
        in_force = [waiver for waiver in self.waivers if waiver.rule not in self.left_out]
        return waivers.waiver_notices(in_force, findings, today or date.today())

    def rule(self, identifier: str) -> Rule:
        by_id = {rule.id: rule for rule in self.rules}
        if identifier not in by_id:
            raise ConformanceError(f"there is no rule {quoted(identifier)}{suggestion(identifier, by_id)}")
        return by_id[identifier]


def load_rulebook(
    rule_files: Iterable[Path | str] = (),
    waiver_files: Iterable[Path | str] = (),
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
) -> Rulebook:
    """Raises a ConformanceError for a broken file or an unknown id. The users' examples are run here."""
    files, inputs = _read_files(rule_files, waiver_files)
    built_in, loader = _built_in()
    names = panel_scope().names
    shadowed = {name: node for name, node in _entries(files, "define") if name in names and names[name].added}
    scope = panel_scope().without(shadowed)
    if any("define" in sections for sections in files):
        loader = _loader([*built_in_files(), *files], scope)
    ids = (node.mapping().get("id") for node in _items(files, "rules"))
    replaced = {node.text(): node for node in ids if node and node.text() in _ADDED_RULES}
    rules = {identifier: rule for identifier, rule in built_in.items() if identifier not in replaced}
    demands = _add_rules(rules, files, loader, scope)
    digest = [_without_examples(rule.written) for rule in rules.values()]
    for identifier, node in _entries(files, "overrides"):
        if identifier not in rules:
            raise node.key_error(f"there is no rule {quoted(identifier)}{suggestion(identifier, rules)}")
        rules[identifier] = overridden(rules[identifier], node)
        digest.append([identifier, node.plain()])
    chosen = _matching(select, rules, "--select") or set(rules)
    chosen -= _matching(ignore, rules, "--ignore")
    if not chosen:
        raise ConformanceError("--select and --ignore leave no rule to check")
    left_out = tuple(identifier for identifier in rules if identifier not in chosen)
    digest += [left_out, {name: expression.text for name, expression in loader.definitions.items()}]
    return Rulebook(
        tuple(rule for rule in rules.values() if rule.id in chosen),
        loader.definitions,
        tuple(each for each in demands if requirements.rule_id(each.key) in chosen),
        tuple(waivers.read_waiver(node, rules) for node in _items(files, "waivers")),
        left_out,
        hashlib.sha256(json.dumps(digest).encode()).hexdigest()[:12],
        inputs,
        frozenset(shadowed),
        tuple(
            f"{node.file}:{node.line}: your {name} hides the built-in one; rename it to have both"
            for name, node in (shadowed | replaced).items()
        ),
    )


@cache
def built_in_files() -> tuple[_Sections, ...]:
    package = Path(__file__).parents[1]
    folder = package / "rules" if (package / "rules").is_dir() else package.parent / "rules"
    paths = sorted(folder.glob("*.yaml"))
    if not paths:
        raise ConformanceError(f"the built-in rules are missing from {folder}; install conformance again")
    return tuple(load_yaml(path, "rules")[0].mapping(("define", "rules")) for path in paths)


@cache
def _built_in() -> tuple[Mapping[str, Rule], Loader]:
    loader = _loader(built_in_files(), panel_scope())
    rules: dict[str, Rule] = {}
    for node in _items(built_in_files(), "rules"):
        _add(rules, loader.rule(node))
    return rules, loader


def _read_files(
    rule_files: Iterable[Path | str], waiver_files: Iterable[Path | str]
) -> tuple[list[_Sections], tuple[InputFile, ...]]:
    files: list[_Sections] = []
    inputs: dict[str, InputFile] = {}
    for role, paths in (("rules", rule_files), ("waivers", waiver_files)):
        for path in map(Path, paths):
            root, record = load_yaml(path, role)
            if record.sha256 in inputs:  # named in the settings and on the command line
                continue
            inputs[record.sha256] = record
            sections = {role: root} if isinstance(root.value, list) else root.mapping(_SECTIONS)
            if not sections:
                raise root.error(f"it holds nothing; expected one of {', '.join(_SECTIONS)}")
            files.append(sections)
    return files, tuple(inputs.values())


def _entries(files: Iterable[_Sections], section: str) -> list[tuple[str, Node]]:
    return [entry for each in files if section in each for entry in each[section].mapping().items()]


def _items(files: Iterable[_Sections], section: str) -> list[Node]:
    return [node for each in files if section in each for node in each[section].sequence()]


def _loader(files: Sequence[_Sections], scope: Scope) -> Loader:
    definitions: dict[str, Node] = {}
    for name, node in _entries(files, "define"):
        if (earlier := definitions.setdefault(name, node)) is not node:
            raise node.key_error(f"{quoted(name)} is already defined at {earlier.file}:{earlier.line}")
    return Loader(scope, definitions)


def _add_rules(
    rules: dict[str, Rule], files: Sequence[_Sections], loader: Loader, scope: Scope
) -> list[Requirement]:
    loader = loader.fresh()
    own = [loader.rule(node) for node in _items(files, "rules")]
    for rule in own:
        _add(rules, rule)
    run_examples(own, scope, loader.definitions)
    demands = [requirements.read_requirement(*entry, scope) for entry in _entries(files, "requirements")]
    for demand in demands:
        _add(rules, loader.rule(demand.rule))
    return [demand.requirement for demand in demands if demand.requirement]


def _add(rules: dict[str, Rule], rule: Rule) -> None:
    if (earlier := rules.setdefault(rule.id, rule)) is not rule:
        remedy = (
            "keep one of the two"
            if rule.family == requirements.FAMILY
            else ("choose another id, or change that rule's severity or parameters under 'overrides'")
        )
        place = f"{Path(earlier.written.file).name}:{earlier.written.line}"
        raise rule.written.error(f"duplicate id: {rule.id} is already at {place}; {remedy}")


def _without_examples(node: Node) -> object:
    return {key: each.plain() for key, each in node.mapping().items() if key != "examples"}


def _matching(patterns: Iterable[str], rules: Mapping[str, Rule], option: str) -> set[str]:
    """Each pattern is an id or a family, or several with commas between them."""
    matched = set()
    for pattern in [patterns] if isinstance(patterns, str) else patterns:
        for word in filter(None, map(str.strip, pattern.split(","))):
            stem = word.removesuffix("*").removesuffix(".")
            found = {each for each in rules if each == stem or each.startswith(f"{stem}.")}
            if not found:
                known = [*rules, *(rule.family for rule in rules.values())]
                raise ConformanceError(
                    f"{option}: there is no rule or family {quoted(word)}{suggestion(stem, known)}"
                )
            matched |= found
    return matched


def _settled_by(lot: Lot, finding: Finding) -> Finding:
    """Where the sheet cannot show that a requirement is met, units that were judged by it answer instead."""
    if finding.family != requirements.FAMILY or finding.status != "unchecked":
        return finding
    judged = (f"optical.{each.key}" for each in lot.characteristics if each.state == "judged")
    if finding.rule not in map(requirements.rule_id, judged):
        return finding
    return replace(finding, required=False, message=f"{finding.message} The measured units are held to it.")
