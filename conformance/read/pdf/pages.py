"""Reads a PDF page by page with PDFium."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

import pypdfium2

from conformance.errors import InputError
from conformance.files import limits
from conformance.read.document import Block, Cell, Document, Picture, Table
from conformance.read.layout import page_blocks
from conformance.read.pdf.annotations import read_markup, without_struck
from conformance.read.pdf.paint import Matrix, compose, read_paint, transformed
from conformance.read.pdf.picture_areas import is_garbage, lettered_tables, pictures_on, without_logos
from conformance.read.pdf.sight import has_layers, showing, switch, switch_off_hidden_layers
from conformance.read.pdf.text_layer import page_text, visible_words, writing_direction
from conformance.read.scan import is_scan, scan_as_pdf

T = TypeVar("T")

_PAGES_AT_A_TIME = 64
_SMALLEST_PAGE, _A4_HEIGHT = 250.0, 842.0


@contextmanager
def open_pdf(path: Path, data: bytes) -> Iterator[Any]:
    data = scan_as_pdf(path, data) if is_scan(data) else data
    try:
        with closing(pypdfium2.PdfDocument(data)) as pdf:
            if pdf.get_formtype() == pypdfium2.raw.FORMTYPE_ACRO_FORM:
                pdf.init_forms()
            yield pdf
    except pypdfium2.PdfiumError as error:
        if re.search("password|security", str(error), re.I):
            raise InputError(
                path, "the PDF is password-protected; save a copy without the password"
            ) from None
        raise InputError(path, "the PDF is damaged or cut short, and cannot be read") from None


def each_page(path: Path, data: bytes, numbers: Sequence[int], read: Callable[[Any, int], T]) -> list[T]:
    """`read` is given each page, and its place among the `numbers`."""
    data = scan_as_pdf(path, data) if is_scan(data) else data
    results = []
    # PDFium keeps the fonts and images of every page that it has loaded, until the document is closed.
    for first in range(0, len(numbers), _PAGES_AT_A_TIME):
        with open_pdf(path, data) as pdf:
            for at, number in enumerate(numbers[first : first + _PAGES_AT_A_TIME], first):
                with closing(pdf[number - 1]) as page:
                    results.append(read(page, at))
    return results


def magnification(page: Any) -> float:
    """Points to one of the page's units. PDFium ignores /UserUnit, so a tiny page is taken to be A4."""
    longer: float = max(*page.get_size(), 1)
    return _A4_HEIGHT / longer if longer < _SMALLEST_PAGE else 1.0


def read_pdf(path: Path, data: bytes) -> Document:
    data = scan_as_pdf(path, data) if is_scan(data) else data
    with open_pdf(path, data) as pdf:
        page_count = len(pdf)
        limits.PAGES.enforce(path, page_count)
    layered = has_layers(data)
    pages = each_page(
        path, data, range(1, page_count + 1), lambda page, at: _read_page(path, page, at + 1, layered)
    )
    blocks = tuple(block for own, _ in pages for block in own)
    return Document(blocks, page_count, without_logos([picture for _, own in pages for picture in own]))


def _read_page(path: Path, page: Any, number: int, layered: bool) -> tuple[list[Block], list[Picture]]:
    limits.PAGE_OBJECTS.enforce(path, pypdfium2.raw.FPDFPage_CountObjects(page.raw))
    hidden = switch_off_hidden_layers(page) if layered else set()
    with closing(page.get_textpage()) as text_page:
        limits.PAGE_OBJECTS.enforce(path, text_page.count_chars())
        text = page_text(text_page.raw)
        # Read along the text, so that a table printed sideways is a table still.
        shown = page.get_rotation() // 90
        turns = writing_direction(text_page.raw, text) if len(text) > 200 else shown
        view, width, height = _view(page, turns)
        paint = read_paint(page, view, limits.PAGE_OBJECTS.value, len(text.split()), hidden)
        if paint is None:
            raise limits.PAGE_OBJECTS.refusal(path)
        shows = partial(showing, page, (turns - shown) % 4, width)
        if not paint.clipped:
            words = visible_words(text_page.raw, text, view, paint, number, shows)
    if paint.clipped:
        # Of two like texts in one place PDFium keeps the first, which may be the one that is clipped.
        switch(paint.clipped, on=False)
        with closing(page.get_textpage()) as text_page:
            words = visible_words(text_page.raw, page_text(text_page.raw), view, paint, number, shows)
    words = read_markup(page, view, number).applied_to(words)
    words = [word for word in words if 0 <= word.x <= width and 0 <= word.y <= height]
    if is_garbage(words):
        return [], [Picture(number, (0, 0, *_view(page, shown)[1:]), "garbage")]
    blocks = page_blocks(*without_struck(words, paint.rules), width)
    pictures = [*pictures_on(number, paint, words, width, height), *lettered_tables(number, paint, blocks)]
    if turns != shown:
        back = compose(_inverse(view), _view(page, shown)[0])
        blocks = [_moved(block, back) for block in blocks]
        pictures = [replace(picture, box=transformed(picture.box, back)) for picture in pictures]
    return blocks, pictures


def _view(page: Any, turns: int) -> tuple[Matrix, float, float]:
    """From PDF space to points from the top left of the page turned clockwise; and its width and height."""
    unit = magnification(page)
    left, bottom, right, top = (side * unit for side in page.get_bbox())
    matrices: tuple[Matrix, ...] = (
        (unit, 0, 0, -unit, -left, top),
        (0, unit, unit, 0, -bottom, -left),
        (-unit, 0, 0, unit, right, -bottom),
        (0, -unit, -unit, 0, top, right),
    )
    width, height = right - left, top - bottom
    return (matrices[turns], height, width) if turns % 2 else (matrices[turns], width, height)


def _inverse(view: Matrix) -> Matrix:
    determinant = view[0] * view[3] - view[1] * view[2]
    a, b, c, d = (each / determinant for each in (view[3], -view[1], -view[2], view[0]))
    return a, b, c, d, -(view[4] * a + view[5] * c), -(view[4] * b + view[5] * d)


def _moved(block: Block, matrix: Matrix) -> Block:
    def moved(cell: Cell) -> Cell:
        return replace(cell, box=transformed(cell.box, matrix)) if cell.box else cell

    if isinstance(block, Cell):
        return moved(block)
    cells = {cell: moved(cell) for row in block.rows for cell in row}
    return Table(tuple(tuple(cells[cell] for cell in row) for row in block.rows), block.kind)
