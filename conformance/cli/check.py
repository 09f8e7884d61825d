"""`conformance check`."""

import shlex
import subprocess
import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from conformance.cli import console
from conformance.cli import parameters as p
from conformance.cli.parameters import Texts, argument, option
from conformance.report.formats import FORMATS

if TYPE_CHECKING:
    from conformance.model.result import Result


Format = StrEnum("Format", list(FORMATS))  # type: ignore[misc]
_TEXT = Format("text")
_MOST_PATHS_REPEATED = 3


def check(
    paths: Annotated[
        list[str], argument("PATH...", "Datasheets, measurement files, EDID dumps, or folders of them.")
    ],
    measurements: Annotated[
        Texts,
        option(
            "--measurements", "FILE", "Measured units: CSV or a workbook, or a folder of them. Repeatable."
        ),
    ] = None,
    edid: Annotated[Texts, option("--edid", "FILE", "An EDID read from a real panel. Repeatable.")] = None,
    timing: Annotated[
        Texts,
        option("--timing", "FILE", "A driver's timing: device tree, C, modeline and others. Repeatable."),
    ] = None,
    rules: p.Rules = None,
    waivers: p.Waivers = None,
    select: p.Select = None,
    ignore: p.Ignore = None,
    format: Annotated[Format, typer.Option("--format", help="What standard output carries.")] = _TEXT,
    output: p.Output = None,
    verbose: Annotated[
        bool, typer.Option("--verbose", "-v", help="Show every finding, with all its evidence.")
    ] = False,
    out: p.Out = None,
    no_report: p.NoReport = False,
    marked: Annotated[
        bool, typer.Option("--marked", help="Also write each PDF with its failed findings highlighted.")
    ] = False,
    jobs: Annotated[int | None, option("--jobs", "N", "Cores at work at once. Default: all.")] = None,
    vocabulary: p.Vocabulary = None,
    ocr: p.Ocr = None,
    no_cache: Annotated[
        bool, typer.Option("--no-cache", help="Read and render all anew, and keep nothing for the next run.")
    ] = False,
    layout: p.Layout = None,
    acceptance_number: Annotated[
        int | None, option("--acceptance-number", "N", "Failing units that a lot may have. Default: 0.")
    ] = None,
    uncertainty: Annotated[
        Texts,
        option(
            "--uncertainty",
            "U",
            "The meter's expanded uncertainty, for a guard band: 2%, chromaticity=0.002.",
        ),
    ] = None,
    columns: Annotated[
        Texts,
        option("--column", "HEADING=KEY", "What a column of measurements holds, or ignore. Repeatable."),
    ] = None,
    retest: Annotated[
        str | None,
        option("--retest", "first|last|worst", "Which test of a unit counts. Default: refuse retests."),
    ] = None,
    aql: Annotated[
        str | None,
        option("--aql", "N", "Accept the lot by the standard's sampling plan for this AQL, such as 0.65."),
    ] = None,
    lot_size: Annotated[int | None, option("--lot-size", "N", "The units in the lot, for --aql.")] = None,
    inspection_level: Annotated[
        str | None, option("--inspection-level", "LEVEL", "S-1 to S-4, I, II or III, for --aql. Default: II.")
    ] = None,
    write_waivers: Annotated[
        str | None, option("--write-waivers", "FILE", "Write a waiver to fill in for each open finding.")
    ] = None,
    company: Annotated[str | None, option("--company", "TEXT", "Who issues the reports.")] = None,
    logo: Annotated[
        str | None, option("--logo", "FILE", "A PNG, JPEG or SVG picture for the reports.")
    ] = None,
    supplier: Annotated[str | None, option("--supplier", "TEXT", "Who supplied the panels.")] = None,
    project: Annotated[str | None, option("--project", "TEXT", "What the panels are for.")] = None,
    operator: Annotated[str | None, option("--operator", "TEXT", "Who measured them.")] = None,
    instrument: Annotated[str | None, option("--instrument", "TEXT", "The meter.")] = None,
    conditions: Annotated[str | None, option("--conditions", "TEXT", "The measuring conditions.")] = None,
    paper: Annotated[
        str | None, option("--paper", "A4|Letter", "The paper of the PDFs. Default: A4.")
    ] = None,
    settings: p.Settings = None,
    no_settings: p.NoSettings = False,
) -> None:
    """Check datasheets, judge measured units, and write the reports."""
    from conformance.pipeline.run import run_check

    options = p.options_from(
        settings, no_settings, rules=rules, waivers=waivers, select=select, ignore=ignore, out=out, jobs=jobs,
        vocabulary=vocabulary, ocr=ocr, layout=layout, acceptance_number=acceptance_number,
        uncertainty=uncertainty, columns=columns, retest=retest, aql=aql, lot_size=lot_size,
        inspection_level=inspection_level, company=company, logo=logo, supplier=supplier, project=project,
        operator=operator, instrument=instrument, conditions=conditions, paper=paper, marked=marked or None,
        cache=False if no_cache else None,
    )  # fmt: skip
    to = p.output_file(output, options)
    with console.progress_bar() as progress:
        outcome = run_check(
            paths, measurements or (), edid or (), options, not no_report, progress, to, timing or ()
        )
    console.write(outcome.printed(format, verbose, to is None and console.in_colour(sys.stdout)), to)
    for each in outcome.result.datasheets if to or format is not _TEXT else ():
        if (
            each.error
        ):  # standard output may be going to a file, where nobody would see why the exit code is 2
            console.tell("error", f"{each.file}: {each.error}")
    console.tell_of_reports(outcome.written.warnings, outcome.written.errors)
    if format is _TEXT and outcome.written.files and not outcome.written.errors:
        console.write_text(f"Reports: {outcome.written.files[0]}")
    if write_waivers is not None:
        _write_waivers(Path(write_waivers), outcome.result)
    if format is _TEXT and any(each.verdict in ("fail", "incomplete") for each in outcome.result.datasheets):
        console.write_text(f"Next: settle the open items with conformance review {_as_typed(paths)}")
    raise typer.Exit(outcome.exit_code)


def _as_typed(paths: list[str]) -> str:
    if len(paths) > _MOST_PATHS_REPEATED:
        return "PATH..."
    return subprocess.list2cmdline(paths) if sys.platform == "win32" else shlex.join(paths)


def _write_waivers(path: Path, result: "Result") -> None:
    from conformance.rulebook.waivers import waiver_stanza

    stanzas = [
        waiver_stanza(finding, each.sheet)
        for each in result.datasheets
        for finding in each.findings
        if each.sheet and (finding.status == "fail" or (finding.status == "unchecked" and finding.required))
    ]
    if not stanzas:
        console.tell("note", f"there is nothing to waive, so {path} was not written")
        return
    head = (
        "# Fill in the reason and the approver of each waiver that is granted, and delete the others.\n"
        '# Put the text in quotes, as in "Accepted under ECN #4711".\n'
    )
    p.write_new(path, f"{head}format: 1\nwaivers:\n" + "\n".join(dict.fromkeys(stanzas)))
    console.tell("note", f"wrote {path}; fill it in, and give it with --waivers")
