"""What `conformance diff` prints and writes: text, JSON, and a report."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import PurePath

from conformance.compare.records import Diff, FindingChange, LimitChange, PinChange
from conformance.edid import Difference
from conformance.model.datasheet import Pin
from conformance.model.fact import COLUMNS, Column, Fact, Quantity
from conformance.model.finding import Finding
from conformance.model.report_info import ReportInfo
from conformance.model.result import Result, SheetResult
from conformance.model.source import Source
from conformance.report.comparison.change_phrases import (
    PIN_CHANGES,
    addresses,
    conclusion,
    edid_origin,
    effect,
    finding_groups,
    limit_text,
    otherwise,
)
from conformance.report.destination import Destination, Written
from conformance.report.names import portable
from conformance.report.ownership import Subject
from conformance.report.phrases import fact_text, panel_name, place

_SCHEMA = 1


def diff_text(diff: Diff) -> str:
    lines = [f"old: {_identity(diff.old)}", f"new: {_identity(diff.new)}"]
    for title, entries in _sections(diff):
        if entries:
            lines += ["", f"{title} ({len(entries)})", *(f"  {entry}" for entry in entries)]
    lines += ["", conclusion(diff)]
    # A sheet's text must not steer the terminal.
    lines = [line.replace("\xa0", " ") for line in lines]
    return "".join("".join(each if each.isprintable() else "?" for each in line) + "\n" for line in lines)


def diff_json(diff: Diff) -> str:
    def findings(changes: Sequence[FindingChange]) -> list[object]:
        return [{**_finding(each.new or each.old), "other_side": each.otherwise} for each in changes]

    document = {
        "schema": _SCHEMA,
        "changed": diff.changed,
        "old": side_json(diff.old),
        "new": side_json(diff.new),
        "facts": [
            {
                "key": each.key,
                "title": each.title,
                "columns": each.columns,
                "old": fact_json(each.old),
                "new": fact_json(each.new),
            }
            for each in diff.facts
        ],
        "limits": [
            {
                "key": each.fact.key,
                "title": each.fact.title,
                "direction": each.direction,
                "adverse": each.adverse,
                "old": _limit(each.old),
                "new": _limit(each.new),
            }
            for each in diff.limits
        ],
        "pins": [
            {"pin": each.number, "change": each.kind, "old": _pin(each.old), "new": _pin(each.new)}
            for each in diff.pins
        ],
        "edid": [
            {
                "key": each.key,
                "name": each.name,
                "old": each.first,
                "new": each.second,
                "addresses": each.addresses,
            }
            for each in diff.edid
        ],
        "findings": {
            "new": findings(diff.new_findings),
            "gone": findings(diff.gone_findings),
            "changed": [
                {"old": _finding(each.old), "new": _finding(each.new)} for each in diff.changed_findings
            ],
        },
        "not_compared": [
            {
                "key": each.key,
                "title": each.title,
                "side": each.side,
                "reason": each.reason,
                "known": fact_json(each.known),
            }
            for each in diff.not_compared
        ],
    }
    return json.dumps(document, indent=2) + "\n"


def diff_name(diff: Diff) -> str:
    """The report is NAME.html and NAME.pdf."""
    old, new = (portable(PurePath(side.file).stem, 90) for side in (diff.old, diff.new))
    return f"diff-{old}" if old == new else f"diff-{old}-to-{new}"


def write_diff_reports(
    diff: Diff,
    info: ReportInfo,
    to: Destination,
    run: Result | None = None,
    so_far: Callable[[Written], None] = lambda written: None,
) -> Written:
    """`run` gives the versions of the tool and the rules."""
    from conformance.report.comparison.page import diff_page
    from conformance.report.pages.heading import heading_for
    from conformance.report.write import Page, write_named

    heading = heading_for("CD", info, (diff.old, diff.new), run and (run.tool_version, run.rules_version))
    html, warnings = diff_page(diff, heading, run)
    page = Page([html], heading, ("diff.json", diff_json(diff)), warnings)
    panels = [panel_name(side) for side in (diff.old, diff.new)]
    title = f"Comparison of datasheets: {'.*'.join(map(re.escape, dict.fromkeys(panels)))}.*"
    return write_named(lambda _: page, Subject(" to ".join(panels), title=title), to, diff_name(diff), so_far)


def _identity(result: SheetResult) -> str:
    model = result.sheet and result.sheet.text("model")
    return f"{result.file} ({f'{model}, ' if model else ''}{result.sheet_verdict})"


def _sections(diff: Diff) -> Iterator[tuple[str, list[str]]]:
    for direction in ("loosened", "tightened"):
        yield (
            f"limits {direction}",
            [_limit_line(each) for each in diff.limits if each.direction == direction],
        )
    yield (
        "facts",
        [f"{each.title}: {_stated(each.old)} → {_stated(each.new)}" for each in diff.facts],
    )
    yield "pins", list(map(_pin_line, diff.pins))
    yield "EDID fields", [_edid_line(diff, each) for each in diff.edid]
    for title, changes in finding_groups(diff):
        yield f"findings {title}", list(map(_finding_line, changes))
    yield "not compared, being unread", [
        f"{each.title}, in {'both' if each.side == 'both' else f'the {each.side} sheet'}: {each.reason}"
        + (f"; the other has {_stated(each.known)}" if each.known else "")
        for each in diff.not_compared
    ]  # fmt: skip


def _limit_line(limit: LimitChange) -> str:
    line = f"{limit.fact.title}: {limit_text(limit.old)} → {limit_text(limit.new)}"
    facts = [fact for fact in (limit.fact.old, limit.fact.new) if fact]
    line += _marks(any(fact.source.ocr for fact in facts), any(fact.correction for fact in facts))
    return line + (f"; the panel {effect(limit)}" if limit.bounds else "")


def _pin_line(change: PinChange) -> str:
    old, new = (_named(pin, change.kind) for pin in (change.old, change.new))
    return f"pin {change.number}: {old} → {new}; {PIN_CHANGES[change.kind]}"


def _edid_line(diff: Diff, change: Difference) -> str:
    old, new = (_marks(*edid_origin(side, change.addresses)) for side in (diff.old, diff.new))
    where = f" ({addresses(change.addresses)})" if change.addresses else ""
    return f"{change.name}{where}: {change.first}{old} → {change.second}{new}"


def _finding_line(change: FindingChange) -> str:
    finding = change.new or change.old
    assert finding
    kind = finding.label
    marks = _marks(any(each.source and each.source.ocr for each in finding.evidence), False)
    return f"{kind}[{finding.rule}]: {finding.message}{marks} {otherwise(change)}".rstrip()


def _marks(ocr: bool, corrected: bool) -> str:
    return " (OCR)" * ocr + " (corrected)" * corrected


def _stated(fact: Fact | None) -> str:
    return "not found" if fact is None else f"{fact_text(fact)} ({place(fact.source)})"


def _named(pin: Pin | None, kind: str) -> str:
    if pin is None:
        return "none"
    return f"{pin.description if kind == 'description' else pin.name} ({place(pin.source)})"


def side_json(result: SheetResult) -> dict[str, object]:
    model = result.sheet and result.sheet.text("model")
    return {
        "file": result.file,
        "sha256": result.sha256,
        "model": model,
        "sheet_verdict": result.sheet_verdict,
    }


def _source(source: Source) -> dict[str, object]:
    return {
        "page": source.page,
        "line": source.line,
        "text": source.text,
        "ocr": source.ocr,
        "file": source.file,
    }


def fact_json(fact: Fact | None) -> dict[str, object] | None:
    if fact is None:
        return None
    figures: dict[str, object] = {
        column: figure.value if (figure := fact.column(column)) else None for column in COLUMNS
    }
    stated: dict[str, object] = (
        {"text": fact.text} if fact.text is not None else {**figures, "unit": fact.unit}
    )
    return {**stated, "corrected": fact.correction is not None, "source": _source(fact.source)}


def _limit(limit: tuple[Column, Quantity] | None) -> dict[str, object] | None:
    return {"column": limit[0], "value": limit[1].value, "unit": limit[1].unit} if limit else None


def _pin(pin: Pin | None) -> dict[str, object] | None:
    return {"name": pin.name, "description": pin.description, "source": _source(pin.source)} if pin else None


def _finding(finding: Finding | None) -> dict[str, object]:
    return {name: getattr(finding, name) for name in ("rule", "status", "severity", "subject", "message")}
