"""The panels under review. Each sheet is read once, and judged again when a user's file changes."""

import hashlib
import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from conformance.errors import ConformanceError
from conformance.extract import corrections_path
from conformance.model.finding import Waiver
from conformance.model.result import SheetResult
from conformance.pipeline import run, tasks
from conformance.pipeline.discovery import discover
from conformance.pipeline.options import Options
from conformance.pipeline.settings import FILE_NAME
from conformance.pipeline.workers import Progress, no_progress
from conformance.report import folder
from conformance.report.ownership import content_of
from conformance.rulebook.waivers import waivers_for

Edits = Mapping[Path, tuple[bytes | None, bytes | None]]
"""By file: its content before and after; None where it does not exist."""


class Session:
    def __init__(self, paths: Sequence[str], options: Callable[[], Options], progress: Progress) -> None:
        self._paths, self._read_options = list(map(Path, paths)), options
        self.options = options()
        self._inputs = discover(self._paths, (), (), self.options, None, ())
        context = replace(run.context_for(self._inputs, self.options, False), keeps_extractions=True)
        with run.workers_for(context, progress) as workers:
            self._sheets, self._lots, self._failures = run.read_all(self._inputs, workers)
        if not self._sheets:
            causes = [*(error for _, error in self._failures), *self._inputs.errors, *self._inputs.notices]
            raise ConformanceError("; ".join(["there is no datasheet to review", *map(str, causes)]))
        self.panels: list[SheetResult] = []
        self.problems: list[str] = []
        self.steps: list[Edits] = []
        self.reports: tuple[Path, ...] = ()
        """Those written since the last change, the summary first."""
        self._seen: dict[Path, bytes | None] = {}
        self._waivers: list[list[Waiver]] = []
        self.refresh()

    @property
    def settings_file(self) -> Path:
        return Path(self.options.settings.path if self.options.settings else FILE_NAME)

    @property
    def version(self) -> str:
        """A form carries it, so that a decision is never laid over files that its author has not seen."""
        return hashlib.sha256(repr(self._seen).encode()).hexdigest()[:16]

    def refresh(self) -> None:
        options, before = self._read_options(), self._seen
        own = [corrections_path(Path(each.outline.file)) for each in self._sheets]
        shared = [*options.rules, *options.waivers, *options.vocabulary]
        shared += [Path(options.settings.path)] if options.settings else []
        now = {path: content_of(path) for path in (*own, *shared)}
        if now == before:
            return
        changed = {path for path in now.keys() | before.keys() if now.get(path) != before.get(path)}
        self._seen = {}  # so that all is done again if this fails half way
        if (options.columns, options.retest) != (self.options.columns, self.options.retest):
            self._read_lots(options)
        touches_all = (
            not before
            or not changed.isdisjoint([*options.rules, *options.vocabulary])
            or replace(options, waivers=(), settings=None) != replace(self.options, waivers=(), settings=None)
        )
        self.options, self.reports = options, ()
        self._judge({at for at, path in enumerate(own) if touches_all or path in changed})
        self._seen = now

    def _read_lots(self, options: Options) -> None:
        self._inputs = inputs = discover(self._paths, (), (), options, None, ())
        context = run.context_for(inputs, options, False)
        sheets = {each.outline.file for each in self._sheets}
        files = [path for path in (*inputs.measurements, *inputs.undecided) if str(path) not in sheets]
        self._lots = []
        self._failures = [
            each for each in self._failures if Path(each[0]) in set(inputs.datasheets) - {*files}
        ]
        for path in files:
            try:
                self._lots.append(tasks.read_measurements(path, context, lambda _: None))
            except ConformanceError as error:
                self._failures.append((str(path), error))

    def _judge(self, stale: set[int]) -> None:
        """Those panels, and any whose waivers have changed."""
        context = replace(run.context_for(self._inputs, self.options, False), keeps_extractions=True)
        identities = [(each.outline.text("model"), each.outline.edid) for each in self._sheets]
        for at in stale:
            extraction = self._sheets[at].extraction
            assert extraction
            self._sheets[at] = tasks.packed(extraction.again(self.options.vocabulary), context)
        if identities != [(each.outline.text("model"), each.outline.edid) for each in self._sheets]:
            stale = set(range(len(self._sheets)))  # a lot or a dump may now be another sheet's
        waivers = [waivers_for(each.outline, context.rulebook.waivers) for each in self._sheets]
        companions, unmatched, _ = run.match_all(self._sheets, self._lots, self._inputs, self._failures)
        self.panels = [
            tasks.check_sheet(read.sheet, own, context)
            if at in stale or waivers[at] != self._waivers[at]
            else self.panels[at]
            for at, (read, own) in enumerate(zip(self._sheets, companions, strict=True))
        ]
        self._waivers = waivers
        errors = [*(error for _, error in (*self._failures, *unmatched)), *self._inputs.errors]
        self.problems = list(map(str, errors))

    def decide(self, edits: Edits) -> None:
        """Nothing stays on disk of a decision that a check would refuse."""
        _save(edits)
        try:
            self.refresh()
        except Exception:
            _save(_reversed(edits))
            self.refresh()
            raise
        self.steps.append(edits)

    def undo(self) -> None:
        if self.steps:
            _save(_reversed(self.steps[-1]))
            self.steps.pop()
            self.refresh()

    def write_reports(self) -> tuple[str, ...]:
        """Returns what the user should know of it."""
        context = run.context_for(self._inputs, self.options, True)
        sheets = [replace(each, extraction=None) for each in self._sheets]
        with run.workers_for(context, no_progress) as workers:
            outcome = run.conclude(self._inputs, sheets, [*self._lots], self._failures, context, workers)
        self.reports = (*outcome.written.files, *outcome.panel_reports)
        return (*outcome.written.errors, *outcome.written.warnings)


def _reversed(edits: Edits) -> Edits:
    return {path: (after, before) for path, (before, after) in edits.items()}


def _save(edits: Edits) -> None:
    by_place = {Path(os.path.realpath(path)): edit for path, edit in edits.items()}

    def is_unchanged(path: Path) -> bool:
        return content_of(path) == by_place[path][0]

    if edited := [path.name for path in by_place if not is_unchanged(path)]:
        raise ConformanceError(f"{edited[0]} was edited meanwhile, and was left as it is")
    contents = {path: after for path, (_, after) in by_place.items() if after is not None}
    folder.publish(contents, is_unchanged, option=None)
    for warning in folder.withdraw(by_place.keys() - contents.keys(), is_unchanged):
        raise ConformanceError(warning)
