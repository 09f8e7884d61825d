"""One run of `check`: find the files, read them, match them up, judge each sheet and write the reports."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from conformance import __version__
from conformance.errors import ConformanceError, InputError, NoDatasheetError
from conformance.extract.vocabulary.user_files import load_vocabulary
from conformance.files import contents
from conformance.matching.dumps_to_sheets import assign_dumps
from conformance.matching.timings_to_sheets import assign_timings
from conformance.measure.files.folders import unit_names
from conformance.model.result import Result, SheetResult
from conformance.pipeline import tasks
from conformance.pipeline.discovery import Inputs, discover
from conformance.pipeline.options import Options
from conformance.pipeline.output_file import files_read, refuse_input
from conformance.pipeline.tasks import Companions, Context, Finished, ReadSheet
from conformance.pipeline.unread_lots import unread_files, unused_names
from conformance.pipeline.workers import Progress, Task, Workers, no_progress
from conformance.report import folder
from conformance.report.destination import Destination, Written
from conformance.report.export.json_result import entry_json
from conformance.report.formats import FORMATS, Printout
from conformance.report.names import RUN_PDF, report_names
from conformance.rulebook.book import load_rulebook

if TYPE_CHECKING:
    from conformance.measure import MeasurementFile

Failure = tuple[str, ConformanceError]


@dataclass(frozen=True)
class Outcome:
    result: Result
    """In brief: see `Finished.brief`."""
    entries: tuple[str, ...]
    written: Written = field(default_factory=Written)
    panel_reports: tuple[Path, ...] = ()

    @property
    def exit_code(self) -> int:
        return 2 if self.written.errors else self.result.exit_code

    def printed(self, format: str, verbose: bool = False, colour: bool = False) -> Iterable[str]:
        return FORMATS[format](Printout(self.result, self.entries, self.written.errors, verbose, colour))


def prepare(options: Options, reports: bool, files: Iterable[Path] = ()) -> Context:
    """Loads what all files share, so that a broken rule or vocabulary file stops the run at once."""
    book = load_rulebook(options.rules, options.waivers, options.select, options.ignore)
    load_vocabulary(options.vocabulary)
    run = Result((), __version__, book.version, book.left_out)
    to = Destination(options.out, files_read(options, files))
    if not reports:
        return Context(options, book, run, None, to)
    from conformance.report.pages.heading import issue_time, read_logo

    info = options.report_info()
    if info.logo:
        read_logo(info.logo)
    return Context(options, book, run, replace(info, issued=issue_time(info)), to)


def workers_for(context: Context, progress: Progress) -> Workers:
    tidy = partial(folder.remove_drafts, context.to.folder)
    return Workers(context, context.options.jobs, progress, tidy)


def run_check(
    paths: Sequence[str],
    measurements: Sequence[str],
    dumps: Sequence[str],
    options: Options,
    reports: bool,
    progress: Progress = no_progress,
    output: Path | None = None,
    timings: Sequence[str] = (),
) -> Outcome:
    """`output` is where the caller will save the result."""
    if "" in (*paths, *measurements, *dumps, *timings):  # such as a shell variable that is not set
        raise ConformanceError("a path is empty; write . for the working folder")
    inputs = discover(map(Path, paths), map(Path, measurements), map(Path, dumps), options, output, timings)
    context = context_for(inputs, options, reports)
    refuse_input(output, context.to.inputs)
    with workers_for(context, progress) as workers:
        return conclude(inputs, *read_all(inputs, workers), context, workers)


def context_for(inputs: Inputs, options: Options, reports: bool) -> Context:
    context = prepare(options, reports, map(Path, inputs.files))
    if inputs.measurements:
        options.sampling()
    to = replace(context.to, names=tuple(report_names(inputs.files)))
    return replace(context, to=to, unit_names=unit_names([*inputs.measurements, *inputs.undecided]))


def conclude(
    inputs: Inputs,
    sheets: list[ReadSheet],
    lots: list[MeasurementFile],
    failures: list[Failure],
    context: Context,
    workers: Workers,
) -> Outcome:
    """Empties `sheets` and `lots` as it goes, to spare memory."""
    names = dict(zip(inputs.files, context.to.names, strict=True))
    companions, unmatched, notices = match_all(sheets, lots, inputs, failures)
    lots.clear()
    failures = failures + unmatched + [(error.file, error) for error in inputs.errors]
    finished = _finish(sheets, companions, names, workers, failures)
    sheets.clear()
    del companions
    finished |= _error_entries(failures)
    if not finished:
        raise ConformanceError(
            "; ".join(["nothing to check: name a datasheet, or a folder", *inputs.notices])
        )
    in_order = [finished[file] for file in names if file in finished]
    outcome = _outcome(in_order, context, [*sorted(inputs.notices, key=str.casefold), *notices])
    return _with_summary(outcome, in_order, names, context.to, workers) if context.info else outcome


def _outcome(finished: Sequence[Finished], context: Context, notices: Sequence[str]) -> Outcome:
    briefs = tuple(each.brief for each in finished)
    waivers = context.rulebook.waiver_notices(finding for each in briefs for finding in each.findings)
    result = replace(context.run, datasheets=briefs, notices=(*context.rulebook.notices, *notices, *waivers))
    return Outcome(result, tuple(each.entry for each in finished), _merged(each.written for each in finished))


def _with_summary(
    outcome: Outcome,
    finished: Sequence[Finished],
    names: Mapping[str, str],
    to: Destination,
    workers: Workers,
) -> Outcome:
    parts = [outcome.written]
    if unusable := [each.file for each in outcome.result.datasheets if each.sheet is None]:
        from conformance.report.write import withdraw_sheet_reports

        parts += [withdraw_sheet_reports(file, to, names[file]) for file in unusable]
    files = [each.written.files for each in finished]
    work = partial(tasks.write_summary, outcome.result, files, "".join(outcome.printed("json")))
    try:
        summary = workers.run_one("Summing up", Task(RUN_PDF, work))
    except ConformanceError as error:
        summary = Written(errors=(str(error),))
    written = replace(_merged([*parts, summary]), files=summary.files)
    return replace(outcome, written=written, panel_reports=tuple(path for own in files for path in own))


def _merged(parts: Iterable[Written]) -> Written:
    parts = list(parts)
    return Written(
        tuple(dict.fromkeys(warning for part in parts for warning in part.warnings)),
        tuple(dict.fromkeys(error for part in parts for error in part.errors)),
    )


def read_all(
    inputs: Inputs, workers: Workers
) -> tuple[list[ReadSheet], list[MeasurementFile], list[Failure]]:
    # Lots go first, since one may take as long as many sheets.
    readers: dict[Path, tasks.Reader] = {
        **dict.fromkeys(inputs.measurements, tasks.read_measurements),
        **dict.fromkeys(inputs.datasheets, tasks.read_sheet),
        **dict.fromkeys(inputs.undecided, tasks.read_either),
    }
    work = [Task(str(path), partial(read, path)) for path, read in readers.items()]
    sheets, lots, failures = [], [], []
    for index, outcome in sorted(workers.run("Reading", work), key=lambda pair: pair[0]):
        if isinstance(outcome, NoDatasheetError) and Path(work[index].file) in inputs.documents:
            inputs.notices.append(f"{work[index].file}: passed over: {outcome.cause}")
        elif isinstance(outcome, ConformanceError):
            failures.append((work[index].file, outcome))
        elif isinstance(outcome, ReadSheet):
            sheets.append(outcome)
        else:
            lots.append(outcome)
    return sheets, lots, failures


def match_all(
    sheets: Sequence[ReadSheet], lots: Sequence[MeasurementFile], inputs: Inputs, failures: Sequence[Failure]
) -> tuple[list[Companions], list[Failure], list[str]]:
    outlines = [each.outline for each in sheets]
    dumps = assign_dumps(inputs.dumps, outlines)
    timings = assign_timings(inputs.timings, outlines)
    measured, notices = None, [*dumps.notices, *timings.notices]
    if lots:
        from conformance.matching.lots_to_sheets import assign

        measured = assign(
            lots, outlines, list(unread_files(inputs, lots, [Path(file) for file, _ in failures]))
        )
        notices += unused_names(inputs.names, lots)
    companions = [
        Companions(
            tuple(dump for dump, _ in dumps.dumps[sheet.file]),
            tuple(record for _, record in dumps.dumps[sheet.file]),
            measured.readings[index] if measured else None,
            tuple(timings.modes[sheet.file]),
        )
        for index, sheet in enumerate(outlines)
    ]
    errors = [*(measured.errors if measured else ()), *dumps.errors, *timings.errors]
    return companions, [(error.file, error) for error in errors], notices


def _finish(
    sheets: Sequence[ReadSheet],
    companions: Sequence[Companions],
    names: Mapping[str, str],
    workers: Workers,
    failures: list[Failure],
) -> dict[str, Finished]:
    work = [
        Task(read.outline.file, partial(tasks.finish_sheet, read, own, names[read.outline.file]))
        for read, own in zip(sheets, companions, strict=True)
    ]
    finished = {}
    for index, outcome in workers.run("Checking", work):
        if isinstance(outcome, ConformanceError):
            failures.append((work[index].file, outcome))
        else:
            finished[work[index].file] = outcome
    return finished


def _error_entries(failures: Iterable[Failure]) -> dict[str, Finished]:
    """One entry for each file, however much is wrong with it."""
    causes: dict[str, list[str]] = {}
    for file, error in failures:
        # The fault may be in another file, such as its corrections.
        own = tasks.cause_of(error) if isinstance(error, InputError) and error.file == file else None
        causes.setdefault(file, []).append(own or str(error))
    results = (SheetResult(file, _sha256(file), error="; ".join(each)) for file, each in causes.items())
    return {result.file: Finished(result, entry_json(result)) for result in results}


def _sha256(file: str) -> str | None:
    try:
        return hashlib.sha256(contents.read_bytes(Path(file))).hexdigest()
    except InputError:
        return None
