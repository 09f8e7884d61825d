"""What a worker does with one file."""

from __future__ import annotations

import pickle
import zlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from conformance import measure
from conformance.edid import Dump
from conformance.errors import ConformanceError, InputError
from conformance.extract import Extraction, load
from conformance.model.catalogue import FACTS
from conformance.model.coverage import Coverage, not_examined
from conformance.model.datasheet import Datasheet, PrintedEdid
from conformance.model.host import HostMode
from conformance.model.report_info import ReportInfo
from conformance.model.result import Result, SheetResult
from conformance.model.source import InputFile
from conformance.pipeline.faults import own_fault
from conformance.pipeline.options import Options
from conformance.pipeline.standing_reports import unless_standing
from conformance.pipeline.workers import Provisional, Step, my_cores
from conformance.report.destination import Destination, Written
from conformance.report.export.json_result import entry_json, result_pieces
from conformance.rulebook.book import Rulebook

if TYPE_CHECKING:
    from conformance.measure import MeasurementFile, Readings

T = TypeVar("T")

_USUAL_SHEET_BYTES = 500_000


@dataclass(frozen=True)
class Context:
    """What is the same for every file of a run."""

    options: Options
    rulebook: Rulebook
    run: Result
    """Without datasheets."""
    info: ReportInfo | None
    """None if no report is wanted."""
    to: Destination
    unit_names: Mapping[Path, str] = field(default_factory=dict)
    """The serial of each measurement file that names none."""
    keeps_extractions: bool = False


@dataclass(frozen=True)
class ReadSheet:
    """A sheet that waits for its measurements and dumps. Hundreds may wait, so it is kept small."""

    outline: Datasheet
    packed: bytes
    extraction: Extraction | None = None
    """Where the context keeps them."""

    @property
    def sheet(self) -> Datasheet:
        sheet: Datasheet = pickle.loads(zlib.decompress(self.packed))
        return sheet


@dataclass(frozen=True)
class Companions:
    """What was matched to a sheet."""

    dumps: tuple[Dump, ...] = ()
    dump_files: tuple[InputFile, ...] = ()
    readings: Readings | None = None
    host: tuple[tuple[HostMode, InputFile], ...] = ()


@dataclass(frozen=True)
class Finished:
    brief: SheetResult
    """What the terminal, JUnit and the run's summary need."""
    entry: str
    """Its entry in the JSON result, which is whole."""
    written: Written = field(default_factory=Written)


Reader = Callable[[Path, Context, Step], "ReadSheet | MeasurementFile"]


def load_sheet(path: Path, options: Options, step: Step) -> Extraction:
    return load(path, options.vocabulary, options.ocr, step, my_cores, options.cache)


def read_sheet(path: Path, context: Context, step: Step) -> ReadSheet:
    return packed(load_sheet(path, context.options, step), context)


def read_measurements(path: Path, context: Context, step: Step) -> MeasurementFile:
    options = context.options
    return measure.read_measurements(path, options.columns, options.retest, context.unit_names.get(path))


def read_either(path: Path, context: Context, step: Step) -> ReadSheet | MeasurementFile:
    """A text full of figures. A datasheet may read as a lot too, so that is tried first unless it is huge."""
    readers: dict[str, Reader] = {"a datasheet": _read_more_than_optics, "measurements": read_measurements}
    causes = []
    for kind in reversed(readers) if path.stat().st_size > _USUAL_SHEET_BYTES else readers:
        try:
            return readers[kind](path, context, step)
        except InputError as error:
            if error.file != str(path):  # such as its corrections file
                raise
            causes.append(f"as {kind}: {cause_of(error)}")
    raise InputError(path, "; ".join(causes))


def cause_of(error: InputError) -> str:
    return error.cause if error.line is None else f"line {error.line}: {error.cause}"


def _read_more_than_optics(path: Path, context: Context, step: Step) -> ReadSheet:
    read = read_sheet(path, context, step)
    if all(FACTS[key].part in ("document", "optical") for key in read.sheet.facts):
        raise InputError(path, "it has optical figures alone")
    return read


def packed(extraction: Extraction, context: Context) -> ReadSheet:
    sheet, kept = extraction.sheet, extraction if context.keeps_extractions else None
    return ReadSheet(_outline(sheet), zlib.compress(pickle.dumps(sheet), 1), kept)


def check_sheet(sheet: Datasheet, companions: Companions, context: Context) -> SheetResult:
    book, lot = context.rulebook, None
    if companions.readings is not None:
        judging = replace(context.options.judging(book.left_out), sampling=context.options.sampling())
        lot = measure.judge_lot(companions.readings, sheet, judging, book.requirements)
    host = tuple(mode for mode, _ in companions.host)
    findings = book.check(sheet, companions.dumps, lot, host=host)
    if lot is not None:
        lot = measure.apply_waivers(lot, findings)
    inputs = [*sheet.inputs, *companions.dump_files, *(lot.inputs if lot else ())]
    inputs += [*(file for _, file in companions.host), *book.inputs]
    inputs += [context.options.settings] if context.options.settings else []
    return SheetResult(
        sheet.file,
        sheet.sha256,
        sheet,
        findings,
        lot,
        inputs=tuple(dict.fromkeys(inputs)),
        coverage=Coverage.of(sheet, findings),
        host=host,
        not_examined=not_examined(sheet, findings),
    )


def finish_sheet(
    read: ReadSheet, companions: Companions, name: str, context: Context, step: Step
) -> Finished:
    result = check_sheet(read.sheet, companions, context)
    finished = Finished(_brief(result, read.outline), entry_json(result))
    marked = Written()
    if context.options.marked:
        from conformance.report.export.marked import write_marked

        mark = partial(write_marked, result, context.to, name)
        what, unmarked = f"the marked copy of {result.file}", finished
        finished = written_by(mark, what, step, lambda done: replace(unmarked, written=done))
        marked = finished.written
    if context.info is None:
        return finished
    from conformance.report.write import write_sheet_reports

    step("writing its report")
    document = "".join(result_pieces(replace(context.run, datasheets=(result,)), [finished.entry]))
    write = partial(write_sheet_reports, result, context.run, context.info, context.to, name, document)
    return written_by(
        unless_standing(write, context.options, context.info, name, document),
        f"the report of {result.file}",
        step,
        lambda done: replace(finished, written=done.after(marked)),
    )


def write_summary(
    result: Result, files: Sequence[Sequence[Path]], document: str, context: Context, step: Step
) -> Written:
    from conformance.report.write import write_run_reports

    assert context.info is not None
    write = partial(write_run_reports, result, context.info, context.to, files, document)
    write_anew = unless_standing(write, context.options, context.info, files, document)
    return written_by(write_anew, "the summary", step, lambda done: done)


def written_by(
    write: Callable[[Callable[[Written], None]], Written],
    what: str,
    step: Step,
    value: Callable[[Written], T],
) -> T:
    """The task's `value` with how the writing went. No fault in it, not even a crash, costs the value."""
    done = Written()

    def so_far(written: Written) -> None:
        nonlocal done
        done = written
        step(Provisional(value(written)))

    so_far(Written(errors=(f"{what} was not written: the process writing it crashed or hung",)))
    try:
        return value(write(so_far))
    except ConformanceError as error:
        return value(Written(errors=(str(error),), files=done.files))
    except Exception as error:
        return value(Written(errors=(f"{what} was not written: {own_fault(error)}",), files=done.files))


def _outline(sheet: Datasheet) -> Datasheet:
    """Which panel it is, and whatever a reader has to know of how it was read."""
    facts = {
        key: fact
        for key, fact in sheet.facts.items()
        if key in ("model", "vendor", "document.revision", "document.status")
        or fact.candidates
        or fact.doubt
        or fact.remark
    }
    return Datasheet(
        sheet.file,
        sheet.sha256,
        sheet.page_count,
        facts,
        unread_parts=sheet.unread_parts,
        pins=tuple(pin for pin in sheet.pins if pin.doubt),
        edid=PrintedEdid(sheet.edid.data) if sheet.edid else None,
        debris=sheet.debris,
        ocr_pages=sheet.ocr_pages,
        corrections=sheet.corrections,
    )


def _brief(result: SheetResult, outline: Datasheet) -> SheetResult:
    findings = tuple(
        replace(each, evidence=(), why="", compared=())
        if each.status in ("pass", "not-applicable")
        else replace(each, compared=())
        for each in result.findings
    )
    lot = result.lot
    if lot is not None:
        lot = replace(lot, units=lot.units[["serial", "verdict", "reason"]], luminance=lot.luminance[[]])
    return replace(result, sheet=outline, findings=findings, lot=lot)
