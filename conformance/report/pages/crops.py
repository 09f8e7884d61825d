"""Pieces of a PDF's pages, with the cited cells outlined and the head of their table above them."""

import io
import re
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from typing import Any

from PIL import Image, ImageChops, ImageDraw

from conformance.model.source import Box
from conformance.read.pdf.pages import magnification
from conformance.read.pdf.text_layer import page_text, writing_direction

OUTLINE, _TINT = (214, 24, 58), (255, 246, 214)

_PIXELS_PER_POINT = 2  # about 210 dpi, at the size that a crop is shown
_MOST_PIXELS_ACROSS = 3000
_INK = 170
_BORDER_INK = 150
_HEAD_WORD = re.compile(
    r"\b(?:min|typ|max|unit|symbol|hex|binary|pin|description|specifications?|item|date)\b|最小|典型|最大|单位|符号",
    re.IGNORECASE,
)
# In points: the least and the most of the page that is shown around the cells.
_CONTEXT = (5, 24)
_HEAD_CONTEXT = (4, 16)
_GUTTER = 14
_BREAK = 9
_LEAST_WIDTH = 200

_Span = tuple[int, int]


@dataclass(frozen=True)
class Crop:
    png: bytes
    width: float
    height: float
    """In points, as on the sheet."""


class PageImage:
    """One page, turned so that its text is upright. Inside, all is in pixels."""

    def __init__(self, page: Any) -> None:
        unit = magnification(page)
        self._size = [side * unit for side in page.get_size()]
        self._scale = min(_PIXELS_PER_POINT, _MOST_PIXELS_ACROSS / max(*self._size, 1))
        with closing(page.get_textpage()) as text_page:
            text = page_text(text_page.raw)
            shown = page.get_rotation() // 90
            self._turns = (writing_direction(text_page.raw, text) - shown) % 4 if len(text) > 200 else 0
            bitmap = page.render(self._scale * unit, 90 * self._turns, rev_byteorder=True)
            self._image = bitmap.to_pil().convert("RGB")
            to_pixels = bitmap.get_posconv(page).to_bitmap
            self._head_words = []
            for word in _HEAD_WORD.finditer(text):
                left, bottom, right, top = text_page.get_charbox(word.start())
                corners = to_pixels(left, bottom), to_pixels(right, top)
                self._head_words.append(
                    (min(y for _, y in corners), max(y for _, y in corners), word[0].lower())
                )
            bitmap.close()
        self._ink = self._image.convert("L").point([255] * _INK + [0] * (256 - _INK))
        self._rows = self._ink.resize((1, self._ink.height), Image.Resampling.BOX).tobytes()

    def crop(self, boxes: Sequence[Box], in_table: bool, narrow: bool) -> Crop | None:
        """`narrow` leaves out the columns to the right of the cells, so that two crops fit side by side."""
        width, height = self._image.size
        cells = [
            (max(left, 0), max(top, 0), min(right, width - 1), min(bottom, height - 1))
            for left, top, right, bottom in map(self._placed, boxes)
            if left < width and top < height and right > 0 and bottom > 0
        ]
        if not cells:
            return None
        left, top = (min(cell[side] for cell in cells) for side in (0, 1))
        right = max(cell[2] for cell in cells)
        strips = [self._padded(cell[1], cell[3], _CONTEXT) for cell in cells]
        if in_table and (head := self._head(left, top)):
            strips.append(head)
        strips = self._merged(strips)
        start, end = self._across(strips, (left, right))
        if narrow and in_table:
            end = self._next_border(strips, max(right, start + self._pixels(_LEAST_WIDTH)), end)
        spare = max(self._pixels(_LEAST_WIDTH) - (end - start), 0) // 2
        start, end = max(start - spare, 0), min(end + spare, width)
        return self._assembled(strips, (start, end), cells)

    def _pixels(self, points: float) -> int:
        return max(round(points * self._scale), 1)

    def _placed(self, box: Box) -> tuple[int, int, int, int]:
        left, top, right, bottom = box
        width, height = self._size
        for _ in range(self._turns):
            left, top, right, bottom, width, height = (
                height - bottom,
                left,
                height - top,
                right,
                height,
                width,
            )
        left, top, right, bottom = (round(side * self._scale) for side in (left, top, right, bottom))
        return left, top, right, bottom

    def _padded(self, top: int, bottom: int, context: tuple[int, int]) -> _Span:
        """Cut where there is least ink, which is between the lines of text."""
        least, most = map(self._pixels, context)
        above = range(max(top - most, 0), max(top - least, 0) + 1)
        last = len(self._rows) - 1
        below = range(min(bottom + most, last), min(bottom + least, last) - 1, -1)
        start, end = (min(rows, key=lambda y: self._rows[y] // 2) for rows in (above, below))
        return start, end + 1

    def _head(self, left: int, top: int) -> _Span | None:
        """The nearest line above with two words of a table's head; in a picture, where its border begins."""
        line = self._pixels(7)
        words = sorted((word for word in self._head_words if word[1] < top + 2 * line), reverse=True)
        for index, (_, bottom, _) in enumerate(words):
            beside = [word for word in words[index : index + 12] if bottom - word[1] < 2 * line]
            if len({word for _, _, word in beside}) > 1:
                start, end = min(word[0] for word in beside), max(word[1] for word in beside)
                return self._padded(max(start, 0), max(end, 0), _HEAD_CONTEXT)
        reach = self._pixels(3)
        border = self._ink.crop((max(left - reach, 0), 0, left + reach, top + 1))
        column = border.resize((1, border.height), Image.Resampling.BOX).tobytes()
        start = column.rfind(bytes(reach)) + reach
        if top - start < line:
            return None
        return self._padded(start, start + self._pixels(16), _HEAD_CONTEXT)

    def _merged(self, strips: list[_Span]) -> list[_Span]:
        merged: list[_Span] = []
        for top, bottom in sorted(strips):
            if merged and top - merged[-1][1] < self._pixels(2 * _BREAK):
                merged[-1] = merged[-1][0], max(merged[-1][1], bottom)
            else:
                merged.append((top, bottom))
        return merged

    def _across(self, strips: list[_Span], cells: _Span) -> _Span:
        """From the cells outwards to the first gutter: the whole table or line, without the margins."""
        width = self._ink.width
        columns = [self._ink.crop((0, top, width, bottom)).getprojection()[0] for top, bottom in strips]
        inked = bytes(map(any, zip(*columns, strict=True)))
        gutter, margin = bytes(self._pixels(_GUTTER)), self._pixels(4)
        start, end = inked.rfind(gutter, 0, cells[0]), inked.find(gutter, cells[1])
        start = 0 if start < 0 else start + len(gutter) - margin
        return start, width if end < 0 else min(end + margin, width)

    def _next_border(self, strips: list[_Span], right: int, end: int) -> int:
        """One column on from the cells, where the unit stands; or the end, rather than cut through text."""
        first, last = right + self._pixels(12), min(right + self._pixels(110), end)
        if first >= last:
            return end
        top, bottom = strips[-1]
        shares = self._ink.crop((first, top, last, bottom)).resize((last - first, 1), Image.Resampling.BOX)
        border = next((x for x, share in enumerate(shares.tobytes()) if share > _BORDER_INK), None)
        return end if border is None else min(first + border + self._pixels(2), end)

    def _assembled(
        self, strips: list[_Span], across: _Span, cells: Sequence[tuple[int, int, int, int]]
    ) -> Crop:
        start, end = across
        gap, pen = self._pixels(_BREAK), self._pixels(1.5)
        height = sum(bottom - top + gap for top, bottom in strips) - gap
        image = Image.new("RGB", (max(end - start, 1), height), "white")
        draw, outlines = ImageDraw.Draw(image), []
        y = 0
        for top, bottom in strips:
            if y:  # a zigzag, where rows are left out
                tooth = max(gap // 3, 1)
                points = [
                    (x, y - tooth * (1 + x // tooth % 2)) for x in range(0, image.width + 2 * tooth, tooth)
                ]
                draw.line(points, (130, 138, 150), max(pen // 2, 1))
            image.paste(self._image.crop((start, top, end, bottom)), (0, y))
            outlines += [
                (left - start, upper - top + y, right - start, lower - top + y)
                for left, upper, right, lower in cells
                if top <= upper < bottom
            ]
            y += bottom - top + gap
        buffer = io.BytesIO()
        _marked(image, outlines, pen).save(buffer, "PNG", compress_level=3)
        return Crop(buffer.getvalue(), image.width / self._scale, image.height / self._scale)


def _marked(image: Image.Image, cells: Sequence[tuple[int, int, int, int]], pen: int) -> Image.Image:
    """Tinted as by a highlighter, and outlined as one shape from outside, so that no figure is covered."""
    tint, outline = Image.new("RGB", image.size, "white"), Image.new("1", image.size)
    for layer, margin, fill in (
        (tint, pen // 2, _TINT),
        (outline, pen // 2 + pen, 1),
        (outline, pen // 2, 0),
    ):
        draw = ImageDraw.Draw(layer)
        for left, top, right, bottom in cells:
            draw.rectangle((left - margin, top - margin, right + margin, bottom + margin), fill)
    marked = ImageChops.multiply(image, tint)
    marked.paste(OUTLINE, mask=outline)
    return marked
