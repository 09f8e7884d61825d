"""Reads a file, and as many of its pictures as may hold what its text lacks."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from conformance.extract.pictures import is_mostly_unreadable
from conformance.extract.sheet import SheetReading, extract_sheet
from conformance.extract.signs import has_figures_of_a_panel, signs_of_panel, speaks_of_a_panel
from conformance.extract.tables.sections import fine_print_among
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.datasheet import Datasheet
from conformance.read import read_document
from conformance.read.document import Document
from conformance.read.ocr.recognition import Ocr

_OCR_ROUNDS = 4  # each reads what only the last one's headings pointed to, or left as the next best place


def read_whole(
    path: Path,
    data: bytes,
    vocabulary: Vocabulary,
    ocr: bool,
    progress: Callable[[str], None],
    cores: Callable[[], int],
) -> tuple[Document, Datasheet, bool]:
    """Also whether it may be a panel's sheet."""
    pictures = Ocr(path, data, partial(fine_print_among, vocabulary=vocabulary), progress, cores)
    document = read_document(path, data)
    reading = extract_sheet("", document, vocabulary)
    for _ in range(_OCR_ROUNDS):
        if not (ocr and _may_be_unread_panel(reading, document)):
            break
        document = pictures.applied_to(document, reading.wanted)
        reading = extract_sheet("", document, vocabulary)
    may_be_panel = (
        has_figures_of_a_panel(reading.sheet)
        or _may_be_unread_panel(reading, document)
        or speaks_of_a_panel(document, vocabulary)
    )
    return document, reading.sheet, may_be_panel


def _may_be_unread_panel(reading: SheetReading, document: Document) -> bool:
    return bool(reading.wanted) and (
        signs_of_panel(reading.sheet) > 0 or reading.has_optical_section or is_mostly_unreadable(document)
    )
