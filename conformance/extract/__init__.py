"""A datasheet file becomes a `Datasheet`: its facts, pins and EDID bytes, each with its source."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from conformance.errors import InputError, NoDatasheetError
from conformance.extract.corrections import corrected, corrections_path
from conformance.extract.pictures import is_mostly_unreadable
from conformance.extract.sheet import SheetReading, extract_sheet
from conformance.extract.tables.sections import asides_among
from conformance.extract.vocabulary.user_files import load_vocabulary
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.files import limits
from conformance.files.cache import working_cache
from conformance.files.contents import read_bytes
from conformance.model.datasheet import Datasheet
from conformance.model.source import InputFile
from conformance.read import read_document
from conformance.read.document import Document, joined, rows_of
from conformance.read.ocr import recognition
from conformance.read.scan import is_scan
from conformance.read.stored import StoredDocument

_FEWEST_SIGNS, _FEWEST_PANEL_WORDS = 2, 4
_OCR_ROUNDS = 4  # each reads what only the last one's headings pointed to, or left as the next best place


@dataclass(frozen=True)
class Extraction:
    document: Document
    sheet: Datasheet
    uncorrected: Datasheet

    def again(self, vocabulary_files: Sequence[Path]) -> "Extraction":
        """By the vocabulary and the corrections as they are now. The sheet's own file is not opened."""
        vocabulary, vocabulary_inputs = load_vocabulary(vocabulary_files)
        sheet = self.uncorrected
        if (inputs := (sheet.inputs[0], *vocabulary_inputs)) != sheet.inputs:
            read = extract_sheet(sheet.file, self.document, vocabulary).sheet
            sheet = replace(read, sha256=sheet.sha256, inputs=inputs)
        return _corrected(self.document, sheet, vocabulary)


def _corrected(document: Document, sheet: Datasheet, vocabulary: Vocabulary) -> Extraction:
    path = corrections_path(Path(sheet.file))
    return Extraction(document, corrected(sheet, path, vocabulary) if path.exists() else sheet, sheet)


@dataclass(frozen=True)
class _Stored:
    """All that follows from a file's bytes and the vocabulary."""

    document: StoredDocument
    sheet: Datasheet
    may_be_panel: bool


def load(
    path: Path,
    vocabulary_files: Sequence[Path] = (),
    ocr: bool = True,
    progress: Callable[[str], None] = lambda step: None,
    cores: Callable[[], int] = lambda: 1,
    cached: bool = False,
) -> Extraction:
    """Reads the sheet, with OCR where it is needed and installed, and applies the corrections beside it."""
    data = read_bytes(path)
    ocr = ocr and recognition.is_installed()
    if is_scan(data) and not ocr:
        raise InputError(
            path, "a picture can be read only by OCR: install panel-conformance[ocr], and drop --no-ocr"
        )
    vocabulary, vocabulary_inputs = load_vocabulary(vocabulary_files)
    inputs = (InputFile(str(path), hashlib.sha256(data).hexdigest(), "datasheet"), *vocabulary_inputs)
    cache = working_cache(cached)
    key = ([each.sha256 for each in inputs], path.suffix.lower(), ocr, [limit.value for limit in limits.ALL])
    if (stored := cache.get(key, _Stored)) is None:
        pictures = recognition.Ocr(path, data, partial(asides_among, vocabulary=vocabulary), progress, cores)
        stored = _read(read_document(path, data), vocabulary, pictures if ocr else None)
        cache.put(key, stored)

    sheet = replace(stored.sheet, file=str(path), sha256=inputs[0].sha256, inputs=inputs)
    extraction = _corrected(stored.document.document, sheet, vocabulary)
    if not stored.may_be_panel and _signs_of_panel(extraction.sheet) < _FEWEST_SIGNS:
        raise NoDatasheetError(
            path, "not an LCD panel datasheet: it has no panel's general, optical or timing table"
        )
    return extraction


def _read(document: Document, vocabulary: Vocabulary, ocr: recognition.Ocr | None) -> _Stored:
    reading = extract_sheet("", document, vocabulary)
    for _ in range(_OCR_ROUNDS):
        if not (ocr and _may_be_unread_panel(reading, document)):
            break
        document = ocr.applied_to(document, reading.wanted)
        reading = extract_sheet("", document, vocabulary)
    may_be_panel = (
        _signs_of_panel(reading.sheet) >= _FEWEST_SIGNS
        or _may_be_unread_panel(reading, document)
        or _speaks_of_a_panel(document, vocabulary)
    )
    return _Stored(StoredDocument.of(document), reading.sheet, may_be_panel)


def _signs_of_panel(sheet: Datasheet) -> int:
    """Chips and connectors have pins and clocks too, but hardly two of these."""
    keys = (
        "resolution.h", "active_area.width", "pitch.h", "optical.contrast", "optical.luminance",
        "optical.white_x", "timing.h_total", "timing.v_total",
    )  # fmt: skip
    return sum(key in sheet.facts for key in keys) + (sheet.edid is not None)


def _speaks_of_a_panel(document: Document, vocabulary: Vocabulary) -> bool:
    """A sheet whose tables were not understood is incomplete, and is not turned away."""
    rows = (joined(row) for block in document.blocks for row in rows_of(block))
    return (
        len({word for text in rows for word in vocabulary.found("panel_word", text)}) >= _FEWEST_PANEL_WORDS
    )


def _may_be_unread_panel(reading: SheetReading, document: Document) -> bool:
    return bool(reading.wanted) and (
        _signs_of_panel(reading.sheet) > 0 or reading.has_optical_section or is_mostly_unreadable(document)
    )
