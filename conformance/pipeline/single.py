"""The work of `extract`, `template` and `diff` on a sheet. It runs in a worker, as in `check`."""

import glob
import os
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from conformance.errors import ConformanceError, InputError
from conformance.extract import load
from conformance.files.contents import read_bytes
from conformance.model.datasheet import Datasheet
from conformance.pipeline.options import Options
from conformance.pipeline.own_files import is_own_output, is_own_overlay
from conformance.pipeline.workers import Progress, Step, Task, Workers, no_progress
from conformance.read.document import Table, source_of
from conformance.report import folder
from conformance.report.export.spreadsheet import ENCODING
from conformance.report.names import portable
from conformance.report.terminal.extraction import table_csv


@dataclass(frozen=True)
class Extracted:
    sheet: Datasheet
    tables: list[Table]
    overlay: bytes | None


def extract_sheet(
    path: Path,
    options: Options,
    progress: Progress = no_progress,
    tables: bool = False,
    overlay: bool = False,
) -> Extracted:
    with Workers(options, progress=progress) as workers:
        return workers.run_one("Reading", Task(str(path), partial(_extract, path, tables, overlay)))


def save_tables(extracted: Extracted, target: Path) -> None:
    """They replace those of an earlier reading of the sheet, which may have had more."""
    prefix = f"{portable(Path(extracted.sheet.file).stem)}.table-"
    folder.withdraw(path for path in target.glob(f"{glob.escape(prefix)}*.csv") if is_own_output(path))
    files = {}
    for number, table in enumerate(extracted.tables, 1):
        name = f"{prefix}{number:03}.{table.source.place.replace(' ', '-')}.csv"
        texts = [[cell.text for cell in row] for row in table.rows]
        files[target / name] = table_csv(texts, list(map(source_of, table.rows))).encode(ENCODING, "replace")
    folder.publish(files)


def save_overlay(overlay: bytes, target: Path) -> None:
    if os.path.lexists(target) and not is_own_overlay(target):
        raise ConformanceError(f"{target}: it exists already, and was left as it is; name another file")
    folder.publish({target: overlay})


def _extract(path: Path, tables: bool, overlay: bool, options: Options, step: Step) -> Extracted:
    extraction = load(path, options.vocabulary, options.ocr, step)
    document, drawn = extraction.document, None
    if overlay:
        if document.page_count is None:
            raise InputError(path, "--overlay draws on the pages of a PDF; for a text, use --explain")
        from conformance.report.export.overlay import overlay_pdf

        step("drawing the overlay")
        drawn = overlay_pdf(path, read_bytes(path), document, extraction.sheet)
    return Extracted(extraction.sheet, document.tables if tables else [], drawn)
