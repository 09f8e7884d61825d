"""The work of `diff` and `compare`: check the sheets, compare them, and write the report."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from conformance.compare.changes import compare
from conformance.compare.lineup import Lineup, line_up
from conformance.compare.records import Diff
from conformance.errors import ConformanceError, InputError
from conformance.model.result import SheetResult
from conformance.pipeline import tasks
from conformance.pipeline.options import Options
from conformance.pipeline.run import prepare, workers_for
from conformance.pipeline.tasks import Companions, Context
from conformance.pipeline.workers import Progress, Step, Task
from conformance.report.comparison.lineup import write_lineup_reports
from conformance.report.comparison.outputs import write_diff_reports
from conformance.report.destination import Written


def run_diff(
    old: Path, new: Path, options: Options, reports: bool, progress: Progress
) -> tuple[Diff, Written]:
    with workers_for(prepare(options, reports, [old, new]), progress) as workers:
        work = [Task(str(path), partial(_checked, path)) for path in (old, new)]
        outcomes = dict(workers.run("Reading", work))
        diff = compare(*(_usable(outcomes[index], task.file) for index, task in enumerate(work)))
        if not reports:
            return diff, Written()
        return diff, workers.run_one(
            "Writing", Task(str(new), partial(_write, partial(write_diff_reports, diff)))
        )


def run_compare(
    paths: Sequence[Path], options: Options, reports: bool, progress: Progress
) -> tuple[Lineup | None, Written]:
    """A later sheet that cannot be used is an error, and the others are still compared."""
    with workers_for(prepare(options, reports, paths), progress) as workers:
        outcomes = dict(workers.run("Reading", [Task(str(path), partial(_checked, path)) for path in paths]))
        panels, errors = [], []
        for index, path in enumerate(paths):
            try:
                panels.append(_usable(outcomes[index], str(path)))
            except InputError as error:
                errors.append(str(error))
        unusable = Written(errors=tuple(errors))
        if len(panels) < 2 or isinstance(outcomes[0], ConformanceError):
            return None, unusable
        lineup = line_up(panels)
        task = Task(str(paths[0]), partial(_write, partial(write_lineup_reports, lineup)))
        return lineup, workers.run_one("Writing", task).after(unusable) if reports else unusable


def _checked(path: Path, context: Context, step: Step) -> SheetResult:
    return tasks.check_sheet(tasks.load_sheet(path, context.options, step).sheet, Companions(), context)


def _usable(outcome: SheetResult | ConformanceError, file: str) -> SheetResult:
    if isinstance(outcome, ConformanceError):
        raise outcome if isinstance(outcome, InputError) else InputError(file, str(outcome))
    return outcome


def _write(reports: Callable[..., Written], context: Context, step: Step) -> Written:
    assert context.info is not None
    write = partial(reports, context.info, context.to, context.run)
    return tasks.written_by(write, "the comparison", step, lambda done: done)
