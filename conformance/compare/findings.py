"""Which findings are new, gone or changed."""

from collections.abc import Sequence

from conformance.compare.records import FindingChange
from conformance.model.finding import Finding, Status

_OPEN: tuple[Status, ...] = ("fail", "unchecked", "waived")


def finding_changes(
    old: Sequence[Finding], new: Sequence[Finding]
) -> tuple[tuple[FindingChange, ...], tuple[FindingChange, ...], tuple[FindingChange, ...]]:
    """New, gone and changed. Pages and lines may move under a finding, so messages are not compared."""
    before, after = ([each for each in findings if each.status in _OPEN] for findings in (old, new))
    _pair_off(before, after, ("rule", "status", "severity", "subject", "fingerprint"))
    changed = _pair_off(before, after, ("rule", "fingerprint"))
    changed += _pair_off(before, after, ("rule", "status", "subject"))
    return (
        tuple(FindingChange(None, each, _status_of(each, old)) for each in after),
        tuple(FindingChange(each, None, _status_of(each, new)) for each in before),
        tuple(changed),
    )


def _pair_off(before: list[Finding], after: list[Finding], fields: Sequence[str]) -> list[FindingChange]:
    """Takes the findings that agree in these fields out of both lists."""
    waiting: dict[tuple[object, ...], list[Finding]] = {}
    for each in before:
        waiting.setdefault(tuple(getattr(each, name) for name in fields), []).append(each)
    pairs = [
        FindingChange(partners.pop(0), each)
        for each in after
        if (partners := waiting.get(tuple(getattr(each, name) for name in fields)))
    ]
    olds, news = {id(pair.old) for pair in pairs}, {id(pair.new) for pair in pairs}
    before[:] = [each for each in before if id(each) not in olds]
    after[:] = [each for each in after if id(each) not in news]
    return pairs


def _status_of(finding: Finding, others: Sequence[Finding]) -> Status | None:
    statuses = {other.status for other in others if other.rule == finding.rule}
    order: tuple[Status, ...] = ("unchecked", "pass", "not-applicable", "fail", "waived")
    if finding.status == "unchecked":
        order = ("fail", "waived", "pass", "not-applicable", "unchecked")
    return next((status for status in order if status in statuses), None)
