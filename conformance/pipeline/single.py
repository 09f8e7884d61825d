"""The work of `extract`, `template` and `diff` on a sheet. It runs in a worker, as in `check`."""

import glob
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from conformance.extract import load
from conformance.model.datasheet import Datasheet
from conformance.pipeline.options import Options
from conformance.pipeline.own_files import is_own_output
from conformance.pipeline.workers import Progress, Step, Task, Workers
from conformance.read.document import Document, source_of
from conformance.report import folder
from conformance.report.extraction import table_csv
from conformance.report.names import portable
from conformance.report.spreadsheet import ENCODING


@dataclass(frozen=True)
class Extracted:
    sheet: Datasheet
    tables: dict[str, str]
    """CSV by file name."""


def extract_sheet(path: Path, options: Options, progress: Progress, tables: bool = False) -> Extracted:
    with Workers(options, progress=progress) as workers:
        return workers.run_one("Reading", Task(str(path), partial(_extract, path, tables)))


def save_tables(extracted: Extracted, target: Path) -> None:
    """They replace those of an earlier reading of the sheet, which may have had more."""
    prefix = _prefix(Path(extracted.sheet.file))
    folder.withdraw(path for path in target.glob(f"{glob.escape(prefix)}*.csv") if is_own_output(path))
    folder.publish(
        {target / name: text.encode(ENCODING, "replace") for name, text in extracted.tables.items()}
    )


def _prefix(sheet: Path) -> str:
    return f"{portable(sheet.stem)}.table-"


def _extract(path: Path, tables: bool, options: Options, step: Step) -> Extracted:
    extraction = load(path, options.vocabulary, options.ocr, step)
    return Extracted(extraction.sheet, _tables(path, extraction.document) if tables else {})


def _tables(path: Path, document: Document) -> dict[str, str]:
    return {
        f"{_prefix(path)}{number:03}.{table.source.place.replace(' ', '-')}.csv": table_csv(
            table.frame.map(str).to_numpy().tolist(), [source_of(row) for row in table.rows]
        )
        for number, table in enumerate(document.tables, 1)
    }
