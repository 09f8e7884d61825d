"""A datasheet file becomes a `Datasheet`: its facts, pins and EDID bytes, each with its source.

The readers are imported late, so that a sheet in the cache does not wait for them.
"""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from conformance.errors import InputError, NoDatasheetError
from conformance.extract.signs import has_figures_of_a_panel
from conformance.extract.vocabulary.user_files import load_vocabulary
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.files import limits
from conformance.files.cache import working_cache
from conformance.files.contents import read_bytes
from conformance.model.datasheet import Datasheet
from conformance.model.source import InputFile
from conformance.read.document import Document
from conformance.read.ocr import recognition
from conformance.read.scan import is_scan
from conformance.read.stored import StoredDocument


@dataclass(frozen=True)
class Extraction:
    document: Document
    sheet: Datasheet
    uncorrected: Datasheet

    def again(self, vocabulary_files: Sequence[Path]) -> "Extraction":
        """By the vocabulary and the corrections as they are now. The sheet's own file is not opened."""
        from conformance.extract.sheet import extract_sheet

        vocabulary, vocabulary_inputs = load_vocabulary(vocabulary_files)
        sheet = self.uncorrected
        if (inputs := (sheet.inputs[0], *vocabulary_inputs)) != sheet.inputs:
            read = extract_sheet(sheet.file, self.document, vocabulary).sheet
            sheet = replace(read, sha256=sheet.sha256, inputs=inputs)
        return _corrected(self.document, sheet, vocabulary)


def corrections_path(sheet: Path) -> Path:
    return sheet.with_name(f"{sheet.stem}.corrections.yaml")


def _corrected(document: Document, sheet: Datasheet, vocabulary: Vocabulary) -> Extraction:
    if not (path := corrections_path(Path(sheet.file))).exists():
        return Extraction(document, sheet, sheet)
    from conformance.extract.corrections import corrected

    return Extraction(document, corrected(sheet, path, vocabulary), sheet)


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
    if stored := cache.get(key, _Stored):
        document, sheet, may_be_panel = stored.document.document, stored.sheet, stored.may_be_panel
    else:
        from conformance.extract.whole_file import read_whole

        document, sheet, may_be_panel = read_whole(path, data, vocabulary, ocr, progress, cores)
        if cache.folder:
            cache.put(key, _Stored(StoredDocument.of(document), sheet, may_be_panel))

    sheet = replace(sheet, file=str(path), sha256=inputs[0].sha256, inputs=inputs)
    extraction = _corrected(document, sheet, vocabulary)
    if not (may_be_panel or has_figures_of_a_panel(extraction.sheet)):
        raise NoDatasheetError(
            path, "not an LCD panel datasheet: it has no panel's general, optical or timing table"
        )
    return extraction
