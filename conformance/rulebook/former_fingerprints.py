"""The fingerprints of the first release, which hashed the trail of a rule's evaluation.

Stored waivers name them. Where one finds no match, the rule is run once more, as that release had it.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from conformance.engine.expressions.values import Cited, Number, bare
from conformance.engine.loader import Loader
from conformance.engine.outcome import Outcome, digest
from conformance.engine.rule import Rule
from conformance.files.yaml_file import Node, load_yaml
from conformance.model.finding import Finding
from conformance.rule_inputs import panel_scope


@cache
def format_1() -> Mapping[str, Node]:
    return load_yaml(Path(__file__).with_name("format_1.yaml"), "rules")[0].mapping(("define", "rules"))


@cache
def format_1_loader() -> Loader:
    return Loader(panel_scope(), format_1()["define"].mapping())


def as_released(rule: Rule) -> Rule:
    """A built-in rule's frozen copy, with the parameters in force; the rule itself if it has none."""
    for node in format_1()["rules"].sequence():
        if node.mapping()["id"].text() == rule.id:
            frozen = format_1_loader().fresh().rule(node)
            return replace(frozen, parameters={**frozen.parameters, **rule.parameters})
    return rule


def of_trail(rule: Rule, outcome: Outcome) -> str:
    cited = (value for value in outcome.trail.values() if type(value) is Cited)
    figures = [f"{each.label}={each.value}" for value in cited for each in value.evidence]
    for value in map(bare, outcome.decided_by):
        if type(value) is Number:
            figures.append(f"{value.value:.9g}")
        elif type(value) is str:
            figures.append(value)
    figures += [label for label, gap in (outcome.missing.gaps if outcome.missing else ()) if gap.unread]
    return digest(rule, outcome, figures)


def with_former(findings: Sequence[Finding], released: Sequence[Finding]) -> Iterator[Finding]:
    """Each finding of one rule, with the fingerprint of the released finding that is about the same thing."""
    left = [each for each in released if each.fingerprint]
    for finding in findings:
        twin = next((each for each in left if finding.fingerprint and _kind(each) == _kind(finding)), None)
        left = [each for each in left if each is not twin]
        yield replace(finding, former_fingerprint=twin.fingerprint) if twin else finding


def _kind(finding: Finding) -> str | None:
    """A failure goes by its subject. Unchecked items are merged, and go by their order."""
    return finding.subject if finding.status == "fail" or finding.suspected else None
