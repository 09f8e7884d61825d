"""A file becomes a `Document`: prose lines and tables whose cells know where they stood."""

from pathlib import Path

from conformance.errors import InputError
from conformance.files.contents import decode_text
from conformance.read.document import Document
from conformance.read.scan import is_scan
from conformance.read.word import is_word, read_word, word_lines


def read_document(path: Path, data: bytes) -> Document:
    """The content decides what a file is; a name ending in .pdf only sharpens the error."""
    if b"%PDF-" in data[:1024] or is_scan(data):
        from conformance.read.pdf.pages import read_pdf

        return read_pdf(path, data)
    if path.suffix.lower() == ".pdf":
        raise InputError(
            path, "not a PDF: it does not start like one (a saved web page or a broken download?)"
        )
    if is_word(path, data):
        return read_word(path, data)
    from conformance.read.text import read_text_sheet

    return read_text_sheet(path, decode_text(data, path))


def lines_of_sheet(path: Path, data: bytes) -> list[str]:
    """What the line numbers of a sheet without pages count."""
    return word_lines(path, data) if is_word(path, data) else decode_text(data, path).split("\n")
