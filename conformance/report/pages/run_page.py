"""The summary of a run: panels against rule families."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import PurePath
from urllib.parse import quote

from conformance.model.finding import LOT_FAMILY, Finding
from conformance.model.result import Result, SheetResult
from conformance.report.pages import page_one
from conformance.report.pages.heading import Heading
from conformance.report.pages.rendering import render
from conformance.report.pages.sheet_page import files_of
from conformance.report.phrases import cause, gravity, panel_name

STATES = {
    "error": "failed, severity error",
    "required": "a required check could not be made, or is suspected to fail",
    "warning": "failed, severity warning",
    "unchecked": "another check could not be made",
    "waived": "waived",
    "info": "failed, severity info",
    "pass": "passed",
    "none": "no rule applies",
}
"""What a cell can show, worst first."""

_MOST_FAMILIES = 12
_OTHERS = "others"
_MOST_LISTED = 6


@dataclass(frozen=True)
class Row:
    result: SheetResult
    name: str
    file: str
    links: Mapping[str, str]
    """By suffix, the addresses of its reports."""
    cells: list[tuple[str, int]]
    """For each family, the worst state, and how many findings have it."""
    listed: list[list[Finding]]
    """Its gravest findings; those of one rule, or unchecked for one reason, together."""
    more: int
    cautions: list[str]


def run_page(result: Result, heading: Heading, links: Sequence[Mapping[str, str]]) -> str:
    used = {
        finding.family
        for each in result.datasheets
        for finding in each.findings
        if finding.status != "not-applicable"
    }
    families = sorted(used, key=lambda family: (family == LOT_FAMILY, family))
    if len(families) > _MOST_FAMILIES:
        families[_MOST_FAMILIES - 1 :] = [_OTHERS]
    rows = [_row(each, files, families) for each, files in zip(result.datasheets, links, strict=True)]
    shown = {state for row in rows if row.result.sheet for state, _ in row.cells}
    return render(
        "run.html",
        heading=heading,
        run=result,
        rows=rows,
        families=families,
        states={state: words for state, words in STATES.items() if state in shown},
        verdicts=Counter(each.verdict for each in result.datasheets),
        files=files_of(*result.datasheets),
        decision_rules=list(dict.fromkeys(each.lot.decision_rule for each in result.datasheets if each.lot)),
    )


def _state(finding: Finding) -> str:
    if finding.status == "fail":
        return finding.severity
    if finding.status == "unchecked" and finding.decides:
        return "required"
    return "none" if finding.status == "not-applicable" else finding.status


def _row(result: SheetResult, files: Mapping[str, str], families: Sequence[str]) -> Row:
    counts: dict[str, Counter[str]] = {family: Counter() for family in families}
    groups: dict[object, list[Finding]] = {}
    for finding in sorted(result.findings, key=lambda each: (not each.decides, gravity(each))):
        if finding.status != "not-applicable":
            counts[finding.family if finding.family in counts else _OTHERS][_state(finding)] += 1
        if finding.status in ("fail", "unchecked", "waived"):
            key = cause(finding) if finding.label == "unchecked" else (finding.rule, finding.severity)
            groups.setdefault((finding.label, key), []).append(finding)
    cells = [
        next(((state, each[state]) for state in STATES if each[state]), ("none", 0))
        for each in counts.values()
    ]
    listed = list(groups.values())
    return Row(
        result,
        panel_name(result),
        PurePath(result.file).name,
        {suffix: quote(name, safe="") for suffix, name in files.items()},
        cells,
        listed[:_MOST_LISTED],
        sum(map(len, listed[_MOST_LISTED:])),
        page_one.cautions(result, result.sheet, Result(())) if result.sheet else [],
    )
