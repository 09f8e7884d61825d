"""Makes one finding of the failures that have one cause."""

import hashlib
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

from conformance.model.finding import Finding

# All failures of these rules are one query to the supplier.
_ONE_QUERY = frozenset(
    {
        "environment.overstress",
        "environment.reliability",
        "document.references",
        "document.contents",
        "document.note-subjects",
        "pins.signals",
        "link.unit-interval",
    }
)
# Of these, the failures that cite the same pages are.
_ONE_FOR_EACH_PLACE = frozenset(
    {
        "table.possible",
        "table.conditions",
        "table.units",
        "table.symbols",
        "table.levels",
        "table.twice",
        "timing.periods",
        "pins.description",
        "pins.polarity",
    }
)
_MOST_SENTENCES = 4


def by_cause(findings: Sequence[Finding], waived: Container[str]) -> Iterator[Finding]:
    """`findings` are one rule's. One that a waiver names stays apart, so that the waiver holds."""
    groups: dict[object, list[Finding]] = {}
    for at, each in enumerate(findings):
        is_apart = each.status != "fail" or each.fingerprint in waived or each.former_fingerprint in waived
        cause = None if is_apart else _cause(each)
        groups.setdefault(at if cause is None else (each.severity, cause), []).append(each)
    return (_as_one(group) if group[1:] else group[0] for group in groups.values())


def _cause(finding: Finding) -> object:
    sources = frozenset(each.source for each in finding.evidence if each.source)
    if finding.rule in _ONE_QUERY:
        return finding.rule
    if finding.rule in _ONE_FOR_EACH_PLACE:
        return frozenset(source.page for source in sources)
    # The sides of one size, or the columns of one row.
    return sources if finding.rule == "table.summary" and finding.severity != "error" else None


def _as_one(group: list[Finding]) -> Finding:
    messages = list(dict.fromkeys(each.message for each in group))
    rest = [f"And {len(messages) - _MOST_SENTENCES} more like these."] * (len(messages) > _MOST_SENTENCES)
    prints = "\n".join(sorted(each.fingerprint for each in group))
    return replace(
        group[0],
        message=" ".join([*messages[:_MOST_SENTENCES], *rest]),
        subject=", ".join(dict.fromkeys(filter(None, (each.subject for each in group)))),
        arithmetic="; ".join(filter(None, (each.arithmetic for each in group[:_MOST_SENTENCES]))),
        evidence=tuple(dict.fromkeys(cited for each in group for cited in each.evidence)),
        compared=tuple(cited for each in group for cited in each.compared),
        fingerprint=hashlib.sha256(prints.encode()).hexdigest()[:12],
        former_fingerprint="",
    )
