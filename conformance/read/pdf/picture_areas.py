"""Notices what a page shows but its text layer does not hold."""

import re
from collections import Counter

from conformance.model.source import Box
from conformance.read.document import Block, Picture, Table
from conformance.read.pdf.paint import Paint
from conformance.read.words import Word

_UNPRINTABLE = re.compile(r"[\x00-\x08\x0e-\x1f\x7f-\x9f\ue000-\uefff\ufffd\u0100-\u02af]")
_LETTERS = re.compile(r"[A-Za-z]{4,}")
_VOWEL = re.compile(r"[aeiouyAEIOUY]")
_MIN_WIDTH, _MIN_HEIGHT = 200.0, 40.0
_MIN_OUTLINED_GLYPHS = 150
_FEW_WORDS = 25
_TALLEST_LETTER, _FEWEST_DRAWN_CELLS = 20.0, 6
_MOST_MARKS, _MOST_CELLS = 2_000, 200


def is_garbage(words: list[Word]) -> bool:
    """A font without a character map yields control codes, or letters that spell nothing."""
    text = " ".join(word.text for word in words)
    printed = len(text) - len(words)
    if printed < 40:
        return False
    if len(_UNPRINTABLE.findall(text)) > 0.15 * printed:
        return True
    runs = _LETTERS.findall(text)
    unspeakable = sum(not _VOWEL.search(run) for run in runs)
    signs = sum(text.count(sign) for sign in "!$&@\\^`{};?")
    return (len(runs) >= 25 and unspeakable > 0.45 * len(runs) and signs > 0) or signs > 0.12 * printed


def pictures_on(page: int, paint: Paint, words: list[Word], width: float, height: float) -> list[Picture]:
    """Images and outlined lettering large enough for a table, with next to no text of their own."""
    if paint.is_artwork:
        return [Picture(page, (0, 0, width, height), "empty")] if len(words) < _FEW_WORDS else []
    boxes = _stitched([cover.box for cover in paint.covers if cover.image])
    if len(paint.curves) >= _MIN_OUTLINED_GLYPHS:
        lefts, tops, rights, bottoms = zip(*paint.curves, strict=True)
        boxes.append((min(lefts) - 40, min(tops) - 10, max(rights) + 40, max(bottoms) + 10))
    pictures = []
    for left, top, right, bottom in boxes:
        box = max(left, 0), max(top, 0), min(right, width), min(bottom, height)
        inside = sum(left < word.x < right and top < word.y < bottom for word in words)
        outlined = len(paint.curves) > 10 * inside and len(paint.curves) >= _MIN_OUTLINED_GLYPHS
        if (
            box[2] - box[0] >= _MIN_WIDTH
            and box[3] - box[1] >= _MIN_HEIGHT
            and (inside < _FEW_WORDS or outlined)
        ):
            pictures.append(Picture(page, box, "picture"))
    covered = sum((p.box[2] - p.box[0]) * (p.box[3] - p.box[1]) for p in pictures)
    if len(words) < _FEW_WORDS and (covered > 0.6 * width * height or (pictures and not words)):
        return [Picture(page, (0, 0, width, height), "empty")]
    return pictures


def lettered_tables(page: int, paint: Paint, blocks: list[Block]) -> list[Picture]:
    """Tables with cells that hold no text, and yet something of the size of letters."""
    marks = [
        *paint.curves,
        *(c.box for c in paint.covers if c.image and c.box[3] - c.box[1] < _TALLEST_LETTER),
    ]
    centres = [((left + right) / 2, (top + bottom) / 2) for left, top, right, bottom in marks[:_MOST_MARKS]]
    pictures = []
    for table in (
        block for block in blocks if centres and isinstance(block, Table) and block.kind == "ruled"
    ):
        cells = {cell.box: cell.text for row in table.rows for cell in row if cell.box}
        blank = [box for box, text in cells.items() if not text and box[3] - box[1] < 2 * _TALLEST_LETTER]
        drawn = sum(
            any(box[0] < x < box[2] and box[1] < y < box[3] for x, y in centres)
            for box in blank[:_MOST_CELLS]
        )
        if drawn >= _FEWEST_DRAWN_CELLS and len(blank) < len(cells) / 2:
            lefts, tops, rights, bottoms = zip(*cells, strict=True)
            pictures.append(Picture(page, (min(lefts), min(tops), max(rights), max(bottoms)), "lettering"))
    return pictures


def without_logos(pictures: list[Picture]) -> tuple[Picture, ...]:
    """A picture in the same place on page after page is a letterhead."""
    places = Counter(tuple(map(round, picture.box)) for picture in pictures)
    return tuple(p for p in pictures if p.cause != "picture" or places[tuple(map(round, p.box))] < 4)


def _stitched(boxes: list[Box]) -> list[Box]:
    """Printer drivers cut one picture into strips."""
    whole: list[Box] = []
    for box in sorted(boxes, key=lambda box: (round(box[0]), box[1])):
        last = whole[-1] if whole else None
        if last and abs(last[0] - box[0]) < 2 and abs(last[2] - box[2]) < 2 and box[1] <= last[3] + 2:
            whole[-1] = (last[0], last[1], last[2], max(last[3], box[3]))
        else:
            whole.append(box)
    return whole
