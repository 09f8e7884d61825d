"""The words for a comparison, which its text and its report share."""

from collections.abc import Sequence

from conformance.compare.records import Diff, FindingChange, LimitChange
from conformance.model.fact import Column, Quantity
from conformance.model.result import SheetResult
from conformance.report.phrases import counted, gravity, joined, number, with_unit

PIN_CHANGES = {
    "added": "added",
    "removed": "removed",
    "changed": "another name",
    "renamed": "same signal, renamed",
    "description": "description only",
}
_EFFECTS = {
    ("promise", "loosened"): "promises less",
    ("promise", "tightened"): "promises more",
    ("tolerance", "loosened"): "tolerates more",
    ("tolerance", "tightened"): "tolerates less",
}
_STATUS_WORDS = {
    "pass": "passes",
    "fail": "has other failures",
    "unchecked": "is unchecked",
    "waived": "is waived",
    "not-applicable": "does not apply",
}


def conclusion(diff: Diff) -> str:
    items = (diff.facts, "fact"), (diff.pins, "pin"), (diff.edid, "EDID field")
    changed = joined([counted(len(changes), noun) for changes, noun in items if changes])
    sentences = [
        f"{changed} changed." if changed else "No fact, pin or EDID field that was read has changed."
    ]
    if diff.loosened:
        sentences.append(f"Loosened: {counted(len(diff.loosened), 'limit')}.")
    if groups := finding_groups(diff):
        sentences.append(f"Findings: {', '.join(f'{len(changes)} {name}' for name, changes in groups)}.")
    if diff.not_compared:
        sentences.append(f"{counted(len(diff.not_compared), 'item')} could not be compared.")
    return " ".join(sentences)


def finding_groups(diff: Diff) -> list[tuple[str, list[FindingChange]]]:
    groups = ("new", diff.new_findings), ("gone", diff.gone_findings), ("changed", diff.changed_findings)
    return [
        (name, sorted(changes, key=lambda each: [gravity(found) for found in (each.new, each.old) if found]))
        for name, changes in groups
        if changes
    ]


def otherwise(change: FindingChange) -> str:
    """What the other sheet has in its place."""
    if change.old and change.new:
        return f"Before ({change.old.status}): {change.old.message}"
    if change.otherwise is None:
        return ""
    return f"In the {'old' if change.new else 'new'} sheet this rule {_STATUS_WORDS[change.otherwise]}."


def limit_text(limit: tuple[Column, Quantity] | None) -> str:
    return f"{limit[0]} {with_unit(number(limit[1]), limit[1].unit)}" if limit else "no limit"


def effect(limit: LimitChange) -> str:
    return _EFFECTS[limit.bounds, limit.direction] if limit.bounds else ""


def addresses(found: Sequence[int]) -> str:
    hexes = [f"{address:02X}h" for address in found]
    return ", ".join(hexes) if len(hexes) < 4 else f"{hexes[0]} to {hexes[-1]}"


def edid_origin(result: SheetResult, found: Sequence[int]) -> tuple[bool, bool]:
    """Whether any of these bytes was read by OCR, and whether any was corrected."""
    printed = result.sheet and result.sheet.edid
    if not printed:
        return False, False
    ocr = any(row.source.ocr for row in printed.rows if row.address in found)
    return ocr, any(address in printed.corrections for address in found)
