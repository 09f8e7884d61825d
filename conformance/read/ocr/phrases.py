"""Reads a picture's phrases: first what may be a heading, and then only what can matter."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass
from typing import Any

import numpy as np

from conformance.model.source import Box
from conformance.read.document import Cell, Picture
from conformance.read.ocr.raster import Image, PixelBox, crop_of, dark_on_light, find_marks, straightened
from conformance.read.ocr.recogniser import ILLEGIBLE, Recogniser
from conformance.read.pdf.pages import magnification
from conformance.read.rulings import cell_boxes
from conformance.read.words import Word, cell_of, lines_of

FinePrint = Callable[[Sequence[Cell]], list[bool]]
"""Is given a page's short lines. Says of each whether precautions, packing or the like go on below it."""

_SCALE = 3.0  # pixels per point
_MAX_PIXELS = 3600  # along the longer side
_MARGIN = 3.0
_MAX_PHRASES = 1500  # more are a drawing's or a photograph's specks
# Widths and distances, in heights of a line.
_WIDEST_MARK, _WIDEST_HEADING, _WIDEST_LABEL = 1.2, 24, 18
_NEAR = 1.5
_MOST_PHRASES_IN_A_HEADING, _MOST_PHRASES_IN_A_CELL = 3, 4


@dataclass(frozen=True)
class Phrases:
    """Where a picture's text stands, in points."""

    picture: Picture
    page_width: float
    rules: list[Box]
    dashes: list[Word]
    unread: list[tuple[Word, Image]]


def find_phrases(page: Any, picture: Picture) -> Phrases:
    unit = magnification(page)
    width, height = (side * unit for side in page.get_size())
    left, top = max(picture.box[0] - _MARGIN, 0), max(picture.box[1] - _MARGIN, 0)
    right, bottom = min(picture.box[2] + _MARGIN, width), min(picture.box[3] + _MARGIN, height)
    scale = min(_SCALE, _MAX_PIXELS / max(right - left, bottom - top))
    margins = [margin / unit for margin in (left, height - bottom, width - right, top)]
    with closing(page.render(scale * unit, crop=margins)) as bitmap:
        grey = dark_on_light(np.ascontiguousarray(bitmap.to_numpy()[:, :, :3]))
    marks = find_marks(straightened(grey) if picture.cause == "empty" else grey)
    if len(marks.phrases) > _MAX_PHRASES:
        return Phrases(picture, width, [], [], [])

    def word(text: str, box: PixelBox) -> Word:
        # Every word gets the height of a line, as it has in a text layer.
        middle, half = (box[1] + box[3]) / 2, max(0.65 * marks.text_height, 0.45 * (box[3] - box[1]))
        x0, x1 = left + box[0] / scale, left + box[2] / scale
        y0, y1 = top + (middle - half) / scale, top + (middle + half) / scale
        return Word(text, x0, y0, x1, y1, picture.page, ocr=True)

    rules = [
        (left + a / scale, top + b / scale, left + c / scale, top + d / scale) for a, b, c, d in marks.rules
    ]
    unread = [(word("", box), crop_of(marks, box)) for box in marks.phrases]
    return Phrases(picture, width, rules, [word("-", box) for box in marks.dashes], unread)


def read_phrases(phrases: Phrases, recogniser: Recogniser, fine_print: FinePrint) -> list[Word]:
    """What is passed over stays on the page, as a word that is illegible."""
    words = [word for word, _ in phrases.unread]
    crops = {id(word): crop for word, crop in phrases.unread}

    def read(some: Iterable[Word]) -> None:
        unread = [word for word in some if not word.text]
        for word, reading in zip(unread, recogniser.read([crops[id(word)] for word in unread]), strict=True):
            word.text, word.doubtful = reading

    wide = [word for word in words if _width(word) > _WIDEST_MARK]
    if phrases.picture.cause in ("empty", "garbage"):  # a pasted picture's headings are another document's
        short = [line for line in lines_of(words) if _may_be_heading(line)]
        read(word for line in short for word in line)
        lines = [cell_of([line]) for line in short]
        levels = [(line[0].y, is_fine) for line, is_fine in zip(short, fine_print(lines), strict=True)]
        wide = [word for word in wide if not (_width(word) > _WIDEST_LABEL and _is_fine_print(word, levels))]
    read(wide)
    read(_marks_of_text(words, phrases.rules))
    for word in words:
        if not word.text:
            word.text, word.doubtful = ILLEGIBLE
    return words + phrases.dashes


def _width(word: Word) -> float:
    return (word.right - word.left) / word.height


def _may_be_heading(line: list[Word]) -> bool:
    return (
        len(line) <= _MOST_PHRASES_IN_A_HEADING
        and 2 * _WIDEST_MARK < sum(map(_width, line)) < _WIDEST_HEADING
    )


def _is_fine_print(word: Word, levels: list[tuple[float, bool]]) -> bool:
    return next((is_fine for level, is_fine in reversed(levels) if level < word.y), False)


def _marks_of_text(words: list[Word], rules: list[Box]) -> list[Word]:
    """The lone characters beside a legible word or in a table's cell. The others are bits of a figure."""
    legible = [word.y for word in words if len(word.text) > 1 and not word.doubtful]
    marks = [word for word in words if not word.text and _width(word) <= _WIDEST_MARK]
    apart = {id(mark) for mark in marks if all(abs(y - mark.y) > _NEAR * mark.height for y in legible)}
    for left, top, right, bottom in (box for table in cell_boxes(rules if apart else []) for box in table):
        inside = [id(word) for word in words if left < word.x < right and top < word.y < bottom]
        if len(inside) <= _MOST_PHRASES_IN_A_CELL:
            apart.difference_update(inside)
    return [mark for mark in marks if id(mark) not in apart]
