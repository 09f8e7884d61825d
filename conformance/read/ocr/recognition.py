"""Puts what OCR reads in a document's pictures in their place."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass, replace
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from conformance.errors import InputError
from conformance.read.document import Block, Cell, Document, Picture, Table, first_cell
from conformance.read.words import Word, cell_of, lines_of

if TYPE_CHECKING:
    from conformance.read.ocr.phrases import FinePrint, Phrases

_POOR_SHARE = 0.12
_MOST_THREADS = 4  # each takes memory
_SECONDS_BETWEEN_LOOKS = 0.2


def is_installed() -> bool:
    return all(find_spec(module) for module in ("rapidocr", "onnxruntime"))


@dataclass(frozen=True)
class Ocr:
    """The reading of one file's pictures."""

    path: Path
    data: bytes
    fine_print: FinePrint
    progress: Callable[[str], None]
    cores: Callable[[], int]
    """How many it may use at the moment."""

    def applied_to(self, document: Document, pictures: Iterable[Picture]) -> Document:
        from conformance.read.layout import page_blocks, top_of

        wanted = sorted(pictures, key=lambda picture: (picture.page, picture.box[1]))
        blocks = list(document.blocks)
        try:
            readings = self._read(wanted)
        except ImportError as error:
            raise InputError(
                self.path, f"OCR is installed but does not load ({error}); use --no-ocr"
            ) from None
        for phrases, words in readings:
            page, cause = phrases.picture.page, phrases.picture.cause
            if cause == "lettering":
                blocks = [_filled(each, words) if first_cell(each).page == page else each for each in blocks]
                continue
            if cause != "picture":
                blocks = [block for block in blocks if first_cell(block).page != page]
            blocks += map(_with_quality, page_blocks(words, phrases.rules, phrases.page_width))
        blocks.sort(key=lambda block: (first_cell(block).page, top_of(block)))
        left = tuple(picture for picture in document.pictures if picture not in wanted)
        return Document(tuple(blocks), document.page_count, left)

    def _read(self, pictures: Sequence[Picture]) -> list[tuple[Phrases, list[Word]]]:
        """PDFium is not thread-safe, so this thread draws each picture, whenever a core is free."""
        from conformance.read.ocr.phrases import find_phrases, read_phrases
        from conformance.read.ocr.recogniser import Recogniser
        from conformance.read.pdf.pages import each_page

        recogniser = Recogniser()
        readings: dict[Future[list[Word]], Phrases] = {}

        def begin(page: object, at: int) -> None:
            while len(busy := [r for r in readings if not r.done()]) >= min(self.cores(), _MOST_THREADS):
                wait(busy, _SECONDS_BETWEEN_LOOKS, FIRST_COMPLETED)
            self.progress(f"OCR of page {pictures[at].page} ({at + 1} of {len(pictures)})")
            phrases = find_phrases(page, pictures[at])
            readings[threads.submit(read_phrases, phrases, recogniser, self.fine_print)] = replace(
                phrases, unread=[]
            )

        with ThreadPoolExecutor(_MOST_THREADS) as threads:
            each_page(self.path, self.data, [picture.page for picture in pictures], begin)
        return [(phrases, reading.result()) for reading, phrases in readings.items()]


def _filled(block: Block, words: list[Word]) -> Block:
    """The table, with what OCR found in its blank cells."""
    if isinstance(block, Cell) or block.kind != "ruled":
        return block
    cells = {}
    for cell in {cell for row in block.rows for cell in row if not cell.text and cell.box}:
        left, top, right, bottom = cell.box or (0, 0, 0, 0)
        if inside := [word for word in words if left < word.x < right and top < word.y < bottom]:
            cells[cell] = cell_of(lines_of(inside), cell.box)
    return Table(tuple(tuple(cells.get(cell, cell) for cell in row) for row in block.rows), block.kind)


def _with_quality(block: Block) -> Block:
    """Where OCR doubts many of a table's figures, it has misread others with confidence."""
    if isinstance(block, Cell):
        return block
    cells = {cell for row in block.rows for cell in row}
    figures = [cell for cell in cells if len(cell.text) < 12 and re.search(r"\d", cell.text)]
    if sum(cell.doubtful for cell in figures) <= max(_POOR_SHARE * len(figures), 2):
        return block
    flawed = {cell: replace(cell, flaw="the scan of its table is poor") for cell in cells}
    return Table(tuple(tuple(flawed[cell] for cell in row) for row in block.rows), block.kind)
