"""Reads a PDF page by page with PDFium."""

import re
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import pypdfium2

from conformance import limits
from conformance.errors import InputError
from conformance.model.source import Box
from conformance.read.document import Block, Cell, Document, Picture, Table
from conformance.read.layout import page_blocks
from conformance.read.pdf_paint import Matrix, compose, read_paint, transformed
from conformance.read.pdf_pictures import is_garbage, pictures_on, without_logos
from conformance.read.pdf_text import page_text, visible_words, writing_direction

_PAGES_AT_A_TIME = 64


@contextmanager
def open_pdf(path: Path, data: bytes) -> Iterator[Any]:
    try:
        with closing(pypdfium2.PdfDocument(data)) as pdf:
            yield pdf
    except pypdfium2.PdfiumError as error:
        if re.search("password|security", str(error), re.I):
            raise InputError(
                path, "the PDF is password-protected; save a copy without the password"
            ) from None
        raise InputError(path, "the PDF is damaged or cut short, and cannot be read") from None


def read_pdf(path: Path, data: bytes) -> Document:
    blocks: list[Block] = []
    pictures: list[Picture] = []
    with open_pdf(path, data) as pdf:
        page_count = len(pdf)
        limits.PAGES.enforce(path, page_count)
    # PDFium keeps the fonts and images of every page that it has loaded, until the document is closed.
    for first in range(0, page_count, _PAGES_AT_A_TIME):
        with open_pdf(path, data) as pdf:
            for index in range(first, min(first + _PAGES_AT_A_TIME, page_count)):
                with closing(pdf[index]) as page:
                    page_content, page_pictures = _read_page(path, page, index + 1)
                blocks += page_content
                pictures += page_pictures
    return Document(tuple(blocks), page_count, without_logos(pictures))


def _read_page(path: Path, page: Any, number: int) -> tuple[list[Block], list[Picture]]:
    with closing(page.get_textpage()) as text_page:
        limits.PAGE_OBJECTS.enforce(path, text_page.count_chars())
        text = page_text(text_page.raw)
        # Read along the text, so that a table printed sideways is a table still.
        shown = page.get_rotation() // 90
        turns = writing_direction(text_page.raw, text) if len(text) > 200 else shown
        view, width, height = _view(page.get_bbox(), turns)
        paint = read_paint(page, view, limits.PAGE_OBJECTS.value, len(text.split()))
        if paint is None:
            raise limits.PAGE_OBJECTS.refusal(path)
        words = visible_words(text_page.raw, text, view, paint, number)
    words = [word for word in words if 0 <= word.x <= width and 0 <= word.y <= height]
    if is_garbage(words):
        return [], [Picture(number, (0, 0, page.get_width(), page.get_height()), "garbage")]
    blocks = page_blocks(words, paint.rules, width)
    pictures = pictures_on(number, paint, words, width, height)
    if turns != shown:
        back = compose(_inverse(view), _view(page.get_bbox(), shown)[0])
        blocks = [_moved(block, back) for block in blocks]
        pictures = [replace(picture, box=transformed(picture.box, back)) for picture in pictures]
    return blocks, pictures


def _view(bounds: Box, turns: int) -> tuple[Matrix, float, float]:
    """From PDF space to points from the top left of the page turned clockwise; and its width and height."""
    left, bottom, right, top = bounds
    matrices: tuple[Matrix, ...] = (
        (1, 0, 0, -1, -left, top),
        (0, 1, 1, 0, -bottom, -left),
        (-1, 0, 0, 1, right, -bottom),
        (0, -1, -1, 0, top, right),
    )
    width, height = right - left, top - bottom
    return (matrices[turns], height, width) if turns % 2 else (matrices[turns], width, height)


def _inverse(view: Matrix) -> Matrix:
    """A view only turns and mirrors, so its transpose undoes it."""
    a, b, c, d, e, f = view
    return a, c, b, d, -(e * a + f * b), -(e * c + f * d)


def _moved(block: Block, matrix: Matrix) -> Block:
    def moved(cell: Cell) -> Cell:
        return replace(cell, box=transformed(cell.box, matrix)) if cell.box else cell

    if isinstance(block, Cell):
        return moved(block)
    cells = {cell: moved(cell) for row in block.rows for cell in row}
    return Table(tuple(tuple(cells[cell] for cell in row) for row in block.rows), block.kind)
