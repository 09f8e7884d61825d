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
from conformance.model.finding import REQUIREMENT_FAMILY, Finding, Requirement, Waiver
from conformance.model.host import HostMode
from conformance.model.lot import Lot
from conformance.model.source import InputFile
from conformance.rule_inputs import panel_scope
from conformance.rule_inputs.subject import Subject
from conformance.rulebook import modes, requirements, waivers
from conformance.rulebook.causes import by_cause
from conformance.rulebook.former_fingerprints import (
    as_released,
    format_1,
    format_1_loader,
    of_trail,
    with_former,
)

if TYPE_CHECKING:
    from conformance.edid import Dump

_SECTIONS = ("define", "rules", "overrides", "requirements", "waivers")
# Newer than the first release, so a user's file may have a rule of that id. It stays the user's.
_ADDED_RULES = frozenset(
    {"reading.complete", "edid.form", "edid.modes", "edid.aspect-size"}
    | {f"measured.{name}" for name in ("complete", "sample", "reported", "own-result", "serials")}
    | {"drawing.dimensions", "drawing.pins", "link.bandwidth", "link.dsi-clock", "environment.overstress"}
    | {"power.conditions", "power.pin-voltage", "power.leds", "pins.bus-width"}
    | {f"table.{name}" for name in ("possible", "units", "symbols", "tolerance", "twice", "levels")}
    | {"table.conditions", "table.sums", "environment.storage-range", "environment.humidity-test"}
    | {f"pins.{name}" for name in ("description", "series", "repeated", "supply", "signals")}
    | {f"document.{name}" for name in ("references", "note-subjects", "contents", "pages", "date")}
    | {
        "geometry.density",
        "link.colours",
        "link.unit-interval",
        "timing.periods",
        "timing.parts",
        "timing.least-total",
    }
    | {f"host.{name}" for name in ("resolution", "clock", "totals", "frame-rate", "size", "porches")}
)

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
        self,
        sheet: Datasheet,
        dumps: Iterable[Dump] = (),
        lot: Lot | None = None,
        today: date | None = None,
        host: Iterable[HostMode] = (),
    ) -> tuple[Finding, ...]:
        """At least one finding for each rule, in the order of the rules, with waivers applied."""
        runners, own = (
            _Runners(self, Subject(sheet, tuple(dumps), lot, tuple(host))),
            waivers.waivers_for(sheet, self.waivers),
        )
        in_modes = [(mode, _Runners(self, Subject(modes.sheet_in(mode, sheet)))) for mode in sheet.modes]
        findings: list[Finding] = []
        for rule in self.rules:
            found = runners.run(rule)
            named = {each for waiver in own if waiver.rule == rule.id for each in waiver.fingerprints}
            if named - {finding.fingerprint for finding in found}:
                found = list(with_former(found, runners.run_as_released(rule)))
            findings += by_cause(found, named) if _is_built_in(rule) else found
            if rule.family == modes.FAMILY and _is_built_in(rule):
                findings += (each for mode, its in in_modes for each in modes.told_of(mode, its.run(rule)))
        if lot is not None:
            findings = [_settled_by(lot, finding) for finding in findings]
        return waivers.apply_waivers(findings, own, today or date.today())

    def check_dump(self, dump: Dump) -> tuple[Finding, ...]:
        """What the rules find in an EDID alone, without a sheet."""
        runners = _Runners(self, Subject(dumps=(dump,)))
        return tuple(finding for rule in self.rules for finding in runners.run(rule, ("sheet", "lot")))

    def waiver_notices(self, findings: Iterable[Finding], today: date | None = None) -> tuple[str, ...]:
        """From all findings of a run, a line for each waiver that is unused, expired or out of date."""
        in_force = [waiver for waiver in self.waivers if waiver.rule not in self.left_out]
        return waivers.waiver_notices(in_force, findings, today or date.today())

    def rule(self, identifier: str) -> Rule:
        by_id = {rule.id: rule for rule in self.rules}
        if identifier not in by_id:
            raise ConformanceError(f"there is no rule {quoted(identifier)}{suggestion(identifier, by_id)}")
        return by_id[identifier]


class _Runners:
    """The user's rules have names of their own, which may hide built-in ones."""

    def __init__(self, book: Rulebook, subject: Subject) -> None:
        self._subject = subject
        self._ours = Runner.on(subject, panel_scope(), {})
        self._theirs = Runner.on(subject, panel_scope().without(book.shadowed), book.definitions)

    def run(self, rule: Rule, without: tuple[str, ...] = ()) -> list[Finding]:
        return (self._ours if _is_built_in(rule) else self._theirs).run(rule, without)

    def run_as_released(self, rule: Rule) -> list[Finding]:
        if not _is_built_in(rule):
            return self._theirs.run(rule, fingerprint=of_trail)
        runner = Runner.on(self._subject, panel_scope(), format_1_loader().definitions)
        return runner.run(as_released(rule), fingerprint=of_trail)


def load_rulebook(
    rule_files: Iterable[Path | str] = (),
    waiver_files: Iterable[Path | str] = (),
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
) -> Rulebook:
    """Raises a ConformanceError for a broken file or an unknown id. The users' examples are run here."""
    files, inputs = _read_files(rule_files, waiver_files)
    own_names, own_ids = _hiding_built_in_ones(files)
    internal = {key for key, each in panel_scope().names.items() if each.internal}
    scope = panel_scope().without({key for name in own_names for key in _added_names_under(name)} | internal)
    loader = _loader([format_1(), *files] if files else [], scope)
    rules = {identifier: rule for identifier, rule in _built_in().items() if identifier not in own_ids}
    demands = _add_rules(rules, files, loader, scope)
    digest = [_without_examples(rule.written) for rule in rules.values()]
    for identifier, node in _entries(files, "overrides"):
        if identifier not in rules:
            raise node.key_error(f"there is no rule {quoted(identifier)}{suggestion(identifier, rules)}")
        rules[identifier] = overridden(rules[identifier], node)
        digest.append([identifier, node.plain()])
    chosen = _chosen(rules, select, ignore)
    left_out = tuple(identifier for identifier in rules if identifier not in chosen)
    digest += [left_out, {name: node.text() for name, node in _entries(files, "define")}]
    return Rulebook(
        tuple(rule for rule in rules.values() if rule.id in chosen),
        loader.definitions,
        tuple(each for each in demands if requirements.rule_id(each.key) in chosen),
        tuple(waivers.read_waiver(node, rules) for node in _items(files, "waivers")),
        left_out,
        hashlib.sha256(json.dumps(digest).encode()).hexdigest()[:12],
        inputs,
        frozenset(panel_scope().names.keys() - scope.names.keys()),
        tuple(
            f"{node.file}:{node.line}: your {name} hides the built-in one; rename it to have both"
            for name, node in (own_names | own_ids).items()
        ),
    )


def _hiding_built_in_ones(files: Sequence[_Sections]) -> tuple[dict[str, Node], dict[str, Node]]:
    """The user's names, and the ids of their rules, that a later release has come to use too."""
    ids = (node.mapping().get("id") for node in _items(files, "rules"))
    return (
        {name: node for name, node in _entries(files, "define") if _added_names_under(name)},
        {node.text(): node for node in ids if node and node.text() in _ADDED_RULES},
    )


def _added_names_under(name: str) -> list[str]:
    added = (key for key, each in panel_scope().names.items() if each.added and not each.internal)
    return [key for key in added if f"{key}.".startswith(f"{name}.") or name.startswith(f"{key}.")]


def _chosen(rules: Mapping[str, Rule], select: Iterable[str], ignore: Iterable[str]) -> set[str]:
    chosen = (_matching(select, rules, "--select") or set(rules)) - _matching(ignore, rules, "--ignore")
    if not chosen:
        raise ConformanceError("--select and --ignore leave no rule to check")
    return chosen


@cache
def _built_in() -> Mapping[str, Rule]:
    package = Path(__file__).parents[1]
    folder = package / "rules" if (package / "rules").is_dir() else package.parent / "rules"
    paths = sorted(folder.glob("*.yaml"))
    if not paths:
        raise ConformanceError(f"the built-in rules are missing from {folder}; install conformance again")
    loader = Loader(panel_scope(), {})
    rules: dict[str, Rule] = {}
    for node in _items((load_yaml(path, "rules")[0].mapping(("rules",)) for path in paths), "rules"):
        _add(rules, loader.rule(node))
    return rules


def _is_built_in(rule: Rule) -> bool:
    """By its place, since a rule may have been copied to a worker."""
    return rule.id in _built_in() and _built_in()[rule.id].written.file == rule.written.file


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
            if rule.family == REQUIREMENT_FAMILY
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
    if finding.family != REQUIREMENT_FAMILY or finding.status != "unchecked":
        return finding
    judged = (f"optical.{each.key}" for each in lot.characteristics if each.state == "judged")
    if finding.rule not in map(requirements.rule_id, judged):
        return finding
    return replace(finding, required=False, message=f"{finding.message} The measured units are held to it.")
