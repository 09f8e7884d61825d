"""The work of `extract`, `template` and `diff` on a sheet. It runs in a worker, as in `check`."""

import hashlib
import os
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from conformance.errors import ConformanceError, InputError
from conformance.files.contents import read_bytes
from conformance.model.datasheet import Datasheet
from conformance.pipeline.options import Options
from conformance.pipeline.tasks import load_sheet
from conformance.pipeline.workers import Progress, Step, Task, Workers, no_progress
from conformance.read.document import Table, source_of
from conformance.report import folder
from conformance.report.export.spreadsheet import ENCODING
from conformance.report.names import portable
from conformance.report.ownership import Subject, content_of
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
    with Workers(options, options.jobs, progress) as workers:
        return workers.run_one("Reading", Task(str(path), partial(_extract, path, tables, overlay)))


def save_tables(extracted: Extracted, target: Path) -> list[str]:
    """They replace those of an earlier reading of the sheet, which may have had more. Returns warnings."""
    sheet = extracted.sheet
    stem = portable(Path(sheet.file).stem)
    subject = Subject.of(sheet.file, target, sheet.text("model"))
    record = folder.free_path(target / f".{stem}.tables.sha256", subject.owns)
    ours = partial(subject.vouches, record)
    files, warnings = {}, []
    for number, table in enumerate(extracted.tables, 1):
        usual = target / f"{stem}.table-{number:03}.{table.source.place.replace(' ', '-')}.csv"
        texts = [[cell.text for cell in row] for row in table.rows]
        data = table_csv(texts, list(map(source_of, table.rows))).encode(ENCODING, "replace")
        path = usual if content_of(usual) == data else folder.free_path(usual, ours)
        files[path] = data
        warnings += [folder.left_alone(usual, path)] if path != usual else []
    folder.publish(files, ours, "--tables")
    # A copy that the user has renamed is theirs, even if nothing in it has changed.
    listed = (content_of(record) or b"").decode(errors="replace").splitlines()
    older = (path for line in listed if (path := target / Path(line.partition("  ")[2]).name) not in files)
    warnings += folder.withdraw(older, ours)
    digests = "".join(f"{hashlib.sha256(data).hexdigest()}  {path.name}\n" for path, data in files.items())
    folder.publish({record: subject.sealed(digests.encode())}, subject.owns, "--tables")
    return warnings


def save_overlay(extracted: Extracted, target: Path) -> Path:
    """Returns where it went."""
    assert extracted.overlay
    if os.path.isdir(target) or folder.is_among(target, [extracted.sheet.file]):
        raise ConformanceError(f"{target}: it is a folder or the sheet itself; name another file")
    subject = Subject.of(extracted.sheet.file, target.parent, extracted.sheet.text("model"))
    path = folder.free_path(target, subject.owns)
    folder.publish({path: subject.sealed(extracted.overlay)}, subject.owns, "--overlay")
    return path


def _extract(path: Path, tables: bool, overlay: bool, options: Options, step: Step) -> Extracted:
    extraction = load_sheet(path, options, step)
    document, drawn = extraction.document, None
    if overlay:
        if document.page_count is None:
            raise InputError(path, "--overlay draws on the pages of a PDF; for a text, use --explain")
        from conformance.report.export.overlay import overlay_pdf

        step("drawing the overlay")
        drawn = overlay_pdf(path, read_bytes(path), document, extraction.sheet)
    return Extracted(extraction.sheet, document.tables if tables else [], drawn)
