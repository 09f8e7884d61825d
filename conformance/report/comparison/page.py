"""The report of a comparison."""

from dataclasses import dataclass, replace

from conformance.compare.records import Diff, FactChange
from conformance.model.finding import Evidence
from conformance.model.result import Result, SheetResult
from conformance.report import phrases
from conformance.report.comparison import change_phrases
from conformance.report.pages import page_one
from conformance.report.pages.exhibits import Exhibit, Place, in_rows, open_original
from conformance.report.pages.heading import Heading
from conformance.report.pages.rendering import render
from conformance.report.pages.sheet_page import files_of
from conformance.report.phrases import panel_name

_MOST_PICTURED = 6


@dataclass(frozen=True)
class _Side:
    result: SheetResult
    name: str
    revision: str | None
    cautions: list[str]
    exhibits: list[Exhibit]
    problem: str | None


def diff_page(diff: Diff, heading: Heading, run: Result | None) -> tuple[str, tuple[str, ...]]:
    """The page, and warnings. The first limits that work against the buyer are shown in both sheets."""
    limits = sorted(diff.limits, key=lambda limit: (not limit.adverse, limit.direction))
    adverse = {
        id(limit.fact): limit.fact for limit in limits if limit.adverse and limit.fact.old and limit.fact.new
    }
    pictured = list(adverse.values())[:_MOST_PICTURED]
    old, new = _side("old", diff.old, pictured), _side("new", diff.new, pictured)
    names = dict.fromkeys(phrases.shortened(side.name, 40) for side in (old, new))
    page = render(
        "diff.html",
        heading=heading,
        diff=diff,
        title=" → ".join(names),
        sides=(old, new),
        limits=limits,
        exhibits=[
            (change.title, in_rows(pair))
            for change, *pair in zip(pictured, old.exhibits, new.exhibits, strict=True)
        ],
        counts={
            "limits loosened": len(diff.loosened),
            "facts changed": len(diff.facts),
            "pins changed": len(diff.pins),
            "EDID fields": len(diff.edid),
            "findings new": len(diff.new_findings),
            "findings gone": len(diff.gone_findings),
            "not compared": len(diff.not_compared),
        },
        conclusion=change_phrases.conclusion(diff),
        finding_groups=change_phrases.finding_groups(diff),
        files=files_of(diff.old, diff.new),
        versions=run and f"conformance {run.tool_version}, rule set {run.rules_version}",
        words=change_phrases,
        places=phrases.places,
    )
    return page, tuple(side.problem for side in (old, new) if side.problem)


def _side(which: str, result: SheetResult, pictured: list[FactChange]) -> _Side:
    sheet = result.sheet
    assert sheet is not None
    exhibits: list[Exhibit] = []
    with open_original(sheet) as original:
        for change in pictured:
            fact = change.old if which == "old" else change.new
            assert fact is not None
            evidence = Evidence("read as", phrases.fact_text(fact), fact.source, fact.correction is not None)
            exhibit = original.exhibit(Place([evidence], [fact.source]), paired=True)
            exhibits.append(replace(exhibit, where=f"{which} sheet, {exhibit.where}"))
    cautions = page_one.cautions(result, sheet, Result(()))
    problem = original.problem if pictured else None
    return _Side(result, panel_name(result), page_one.revision_of(sheet), cautions, exhibits, problem)
