"""Panels side by side, as text, JSON and a report."""

import json
from collections.abc import Callable
from pathlib import PurePath

from conformance.compare.lineup import Figure, Lineup
from conformance.model.catalogue import FACTS
from conformance.model.report_info import ReportInfo
from conformance.model.result import Result
from conformance.report.comparison.outputs import fact_json, side_json
from conformance.report.destination import Destination, Written
from conformance.report.names import portable
from conformance.report.ownership import Subject
from conformance.report.phrases import fact_text, panel_name, place, shortened

_SIGNS = {None: " ", "same": "=", "differs": "≠", "unknown": "?"}
_NOT_COMPARED = "The thickness, the mounting, and the connector's type and place are not compared."


def lineup_text(lineup: Lineup) -> str:
    names = [shortened(panel_name(panel), 30) for panel in lineup.panels]
    width = max(map(len, names))
    lines = [f"{n:{width}}  {p.file} ({p.sheet_verdict})" for n, p in zip(names, lineup.panels, strict=True)]
    lines += ["", "Key figures (= as the first, ≠ differs, ? unknown)"]
    for key, figures in lineup.figures.items():
        lines.append(f"  {FACTS[key].name}")
        for name, figure in zip(names, figures, strict=True):
            lines.append(f"    {_SIGNS[figure.likeness]} {name:{width}}  {_stated(figure)}")
    for meetings in lineup.requirements.values():
        lines += ["", f"Requirement: {meetings[0][1].title}"]
        lines += [f"  {n:{width}}  {met}: {f.message}" for n, (met, f) in zip(names, meetings, strict=True)]
    for name, (answer, aspects) in zip(names[1:], lineup.replacements, strict=True):
        lines += ["", f"Can {name} replace {names[0]}? {answer.upper()}"]
        lines += [f"  {each.name}: {each.answer} ({'; '.join(each.reasons)})" for each in aspects]
    return "\n".join([*lines, "", _NOT_COMPARED])


def lineup_json(lineup: Lineup) -> str:
    figures = {
        key: [
            {
                "fact": fact_json(each.fact),
                "doubt": each.fact.doubt or None if each.fact else None,
                "unread": each.unread,
                "likeness": each.likeness,
            }
            for each in row
        ]
        for key, row in lineup.figures.items()
    }
    requirements = {
        rule: [{"result": met, "message": finding.message} for met, finding in row]
        for rule, row in lineup.requirements.items()
    }
    replacements = [
        {
            "file": panel.file,
            "answer": answer,
            "aspects": {each.name: {"answer": each.answer, "reasons": each.reasons} for each in aspects},
        }
        for panel, (answer, aspects) in zip(lineup.panels[1:], lineup.replacements, strict=True)
    ]
    parts = {"figures": figures, "requirements": requirements, "replacements": replacements}
    return json.dumps({"schema": 1, "panels": list(map(side_json, lineup.panels)), **parts}, indent=1) + "\n"


def write_lineup_reports(
    lineup: Lineup, info: ReportInfo, to: Destination, run: Result, so_far: Callable[[Written], None]
) -> Written:
    from conformance.report.pages.heading import heading_for
    from conformance.report.pages.rendering import render
    from conformance.report.pages.sheet_page import files_of
    from conformance.report.write import Page, write_named

    names = [panel_name(panel) for panel in lineup.panels]
    heading = heading_for("CC", info, lineup.panels, run.tool_version, run.rules_version)
    html = render(
        "lineup.html", heading=heading, lineup=lineup, names=names, facts=FACTS, signs=_SIGNS, run=run,
        files=files_of(*lineup.panels), not_compared=_NOT_COMPARED,
    )  # fmt: skip
    page = Page([html], heading, ("compare.json", lineup_json(lineup)))
    name = f"compare-{portable(PurePath(lineup.panels[0].file).stem, 90)}"
    return write_named(lambda _: page, Subject(" beside ".join(names)), to, name, so_far)


def _stated(figure: Figure) -> str:
    if (fact := figure.fact) is None:
        return "not read" if figure.unread else "not found"
    return f"{fact_text(fact)} ({place(fact.source)}){', in doubt' * bool(fact.doubt)}"
