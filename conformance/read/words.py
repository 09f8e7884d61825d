"""Positioned words, and how they make lines, phrases and cells."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from operator import attrgetter

from conformance.model.source import Box
from conformance.read.characters import clean
from conformance.read.document import Cell

# Gaps, in units of the text's height.
_SPACE = 0.13
_COLUMN_GAP = 0.95
_GAP_BETWEEN_NUMBERS = 0.55

_SIDES = attrgetter("left", "top", "right", "bottom")
FIGURE = re.compile(r"[(\[]?[-+±]?\d[\d.,]{0,12}[)\]]?|-{1,3}")


@dataclass(slots=True)
class Word:
    text: str
    left: float
    top: float
    right: float
    bottom: float
    page: int | None = None
    line: int | None = None
    ocr: bool = False
    doubtful: bool = False
    flaw: str = ""

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2


Line = list[Word]


def lines_of(words: Iterable[Word]) -> list[Line]:
    """Top to bottom, each left to right. Raised and lowered text stays in its line."""
    lines: list[Line] = []
    top = bottom = 0.0
    for word in sorted(words, key=lambda word: word.top + word.bottom):
        if lines and word.top == top and word.bottom == bottom:
            lines[-1].append(word)
            continue
        overlap = min(bottom, word.bottom) - max(top, word.top)
        if lines and overlap > 0.45 * min(bottom - top, word.height):
            lines[-1].append(word)
            if 1.15 < word.height / (bottom - top) < 2:
                top, bottom = word.top, word.bottom
        else:
            lines.append([word])
            top, bottom = word.top, word.bottom
    for line in lines:
        line.sort(key=lambda word: word.left)
    return lines


def text_of(line: Sequence[Word]) -> str:
    parts = [line[0].text]
    for before, word in pairwise(line):
        gap = (word.left - before.right) / _SPACE
        apart = gap > before.bottom - before.top and gap > word.bottom - word.top
        parts.append(" " + word.text if apart or word.ocr else word.text)
    return "".join(parts)


def phrases_of(line: Sequence[Word]) -> list[Line]:
    """The line, cut at each gap too wide for a space."""
    phrases = [[line[0]]]
    for before, word in pairwise(line):
        gap = (word.left - before.right) / max(before.height, word.height, 1.0)
        figures = gap > _GAP_BETWEEN_NUMBERS and FIGURE.fullmatch(before.text) and FIGURE.fullmatch(word.text)
        if gap > _COLUMN_GAP or figures:
            phrases.append([word])
        else:
            phrases[-1].append(word)
    return phrases


def box_of(words: Sequence[Word]) -> Box:
    lefts, tops, rights, bottoms = zip(*map(_SIDES, words), strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)


def cell_of(lines: Sequence[Line], box: Box | None = None) -> Cell:
    """One cell from one or more lines of words."""
    if lines[0][0].ocr:  # a dash that OCR found on its own beside text is a scrap of a rule, not a minus
        lines = [kept for line in lines if (kept := [word for word in line if word.text != "-"])] or lines
    words = [word for line in lines for word in line]
    first = words[0]
    return Cell(
        clean(" ".join(map(text_of, lines))),
        first.page,
        first.line,
        None if first.page is None else box or box_of(words),
        first.ocr,
        any(word.doubtful for word in words),
        next((word.flaw for word in words if word.flaw), "") or _overlap_in(lines),
    )


def _overlap_in(lines: Sequence[Line]) -> str:
    for line in lines:
        for before, word in pairwise(line):
            shared = min(before.right, word.right) - word.left
            if shared > 0.3 * word.height and (before.text + word.text).isascii() and not word.ocr:
                return "glyphs overlap in it"
    return ""
