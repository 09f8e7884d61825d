"""The words that a reader sees on a PDF page: no watermark, nothing hidden, nothing twice."""

import ctypes
import math
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import pypdfium2.raw as pdfium

from conformance.model.source import Box
from conformance.read.pdf import pdfium_calls as calls
from conformance.read.pdf.paint import Cover, Matrix, Paint, transformed
from conformance.read.words import Word

_TOKEN = re.compile(r"[^\s\x00]+")
_WEB_ADDRESS = re.compile(r"www\.|https?://", re.I)
_INVISIBLE = (pdfium.FPDF_TEXTRENDERMODE_INVISIBLE, pdfium.FPDF_TEXTRENDERMODE_CLIP)
_MAX_SLOPE = 0.05
_PALE = 175  # on white paper, text this light is a watermark
_LARGE, _ORDINARY = 30.0, 10.0  # points
_MAX_COVERS, _MOST_TWINS = 3_000, 200


@dataclass(slots=True)
class _Style:
    size: float
    baseline: float
    order: int
    pale: bool
    window: Box | None
    handle: Any


def page_text(text_page: Any) -> str:
    """One character for each of PDFium's character indexes."""
    count = pdfium.FPDFText_CountChars(text_page)
    if count <= 0:
        return ""
    buffer = (ctypes.c_ushort * (2 * count + 2))()
    written = pdfium.FPDFText_GetText(text_page, 0, count, buffer) - 1
    text = bytes(buffer)[: 2 * max(written, 0)].decode("utf-16-le", "replace")
    if len(text) == count:
        return text
    # The bulk call is UCS-2 and skips what it cannot map, which would shift every later index.
    codes = (pdfium.FPDFText_GetUnicode(text_page, index) for index in range(count))
    return "".join(
        chr(code) if 0 < code < 0xD800 or 0xE000 <= code <= 0x10FFFF else "\ufffd" for code in codes
    )


def writing_direction(text_page: Any, text: str) -> int:
    """The quarter turns, anticlockwise, of most of the page's text. A watermark has no say."""
    matrix, colour = (ctypes.c_float * 6)(), (ctypes.c_uint * 4)()
    turns: dict[bool, Counter[int]] = {False: Counter(), True: Counter()}
    to_colour = calls.references(colour)
    for index in range(0, len(text), max(len(text) // 60, 1)):
        if not text[index].isspace() and calls.character_matrix(text_page, index, matrix):
            quarters = math.atan2(matrix[1], matrix[0]) / (math.pi / 2)
            if abs(quarters - round(quarters)) < _MAX_SLOPE:
                filled = calls.character_fill(text_page, index, *to_colour)
                turns[bool(filled) and _is_pale(*colour[:])][round(quarters) % 4] += 1
    return next((counts.most_common(1)[0][0] for counts in turns.values() if counts), 0)


def _is_pale(red: int, green: int, blue: int, alpha: int) -> bool:
    return 255 - (255 - min(red, green, blue)) * alpha / 255 >= _PALE or alpha < 128


def visible_words(
    text_page: Any,
    text: str,
    view: Matrix,
    paint: Paint,
    page: int,
    showing: Callable[[Sequence[tuple[Any, Box]]], list[bool]],
) -> list[Word]:
    """`showing` asks the renderer about text objects, where the paint leaves it open."""
    reader = _WordReader(text_page, view, paint, page)
    covers = paint.covers[-_MAX_COVERS:]
    found: list[Word] = []
    unsure: list[tuple[Word, Any]] = []
    may_be_stamped = _WEB_ADDRESS.search(text) is not None
    for token in _TOKEN.finditer(text):
        if may_be_stamped and _WEB_ADDRESS.match(token[0]):  # a reseller's stamp, wherever it lands
            continue
        for word, style in reader.pieces(token[0], token.start()):
            hidden = _is_hidden(word, style, covers) if covers or style.pale else False
            if not hidden:
                found.append(word)
                unsure += [(word, style.handle)] if hidden is None else []
    if unsure:
        shown = showing([(handle, (w.left, w.top, w.right, w.bottom)) for w, handle in unsure])
        unseen = {id(word) for (word, _), shows in zip(unsure, shown, strict=True) if not shows}
        found = [word for word in found if id(word) not in unseen]
    return _each_once(_without_fragments(found))


def _without_fragments(words: list[Word]) -> list[Word]:
    """A page that was printed in bands has pieces of a line again, such as "7" and "0" on top of "7.0"."""
    fragments = set()
    ordered = sorted(words, key=lambda word: (round(word.bottom), round(word.left), -word.right))
    whole = None
    for word in ordered:
        if whole and round(whole.bottom) == round(word.bottom) and word.right <= whole.right + 0.5:
            letters = iter(whole.text)
            if word.left < whole.right - 0.5 and all(letter in letters for letter in word.text):
                fragments.add(id(word))
                if word.text.isdigit() and not _is_in_place(word, whole):
                    whole.flaw = "glyphs overlap in it"
        else:
            whole = word
    return [word for word in words if id(word) not in fragments] if fragments else words


def _is_in_place(piece: Word, whole: Word) -> bool:
    """It stands where the same characters stand in the whole, as far as even widths tell."""
    step = (whole.right - whole.left) / len(whole.text)
    starts = (at for at in range(len(whole.text)) if whole.text.startswith(piece.text, at))
    return any(abs(whole.left + at * step - piece.left) < 0.6 * step for at in starts)


def _each_once(found: list[Word]) -> list[Word]:
    words: list[Word] = []
    seen: dict[str, list[Word]] = {}
    for word in found:
        twins = seen.setdefault(word.text, [])
        if not (twins and _repeats(word, twins[-_MOST_TWINS:])):
            twins.append(word)
            words.append(_in_line_with(words[-1], word) if words else word)
    return words


def _shows_in(word: Word, window: Box | None, slack: float) -> bool:
    """`slack` is how much of its width may be cut off at either end."""
    if window is None:
        return True
    left, top, right, bottom = window
    return (
        top < word.bottom and word.top < bottom and word.left + slack >= left and word.right - slack <= right
    )


def _repeats(word: Word, twins: list[Word]) -> bool:
    near = 0.3 * min(word.right - word.left, word.height)
    top, left, level = word.top, word.left, max(2, 0.35 * word.height)
    return bool([twin for twin in twins if -level < twin.top - top < level and abs(twin.left - left) < near])


def _in_line_with(before: Word, word: Word) -> Word:
    """A subscript or superscript takes the line of the word that it hangs on."""
    height = before.height
    if word.height > 0.9 * height or abs(word.left - before.right) >= 0.3 * height:
        return word
    if not before.top - 2 < word.y < before.bottom + 2:
        return word
    raised = word.bottom < before.bottom - 0.25 * height
    # A raised note number would otherwise become the figure's last digit.
    text = f" ({word.text})" if raised and before.text[-1].isdigit() and word.text.isdigit() else word.text
    return replace(word, text=text, top=before.top, bottom=before.bottom)


def _is_hidden(word: Word, style: _Style, covers: list[Cover]) -> bool | None:
    """None if only the renderer can tell."""
    on_paper, unsure = True, False
    x, y = word.x, word.y
    for cover in covers:
        left, top, right, bottom = cover.box
        if not (top < y < bottom and left < x < right):
            continue
        if cover.order < style.order:
            on_paper = cover.white
        elif cover.opaque is not False and _mostly_under(word, cover):
            if cover.opaque:
                return True
            unsure = True
    return True if style.pale and on_paper else None if unsure else False


def _mostly_under(word: Word, cover: Cover) -> bool:
    left, top, right, bottom = cover.box
    width = min(right, word.right) - max(left, word.left)
    height = min(bottom, word.bottom) - max(top, word.top)
    return width >= 0.7 * (word.right - word.left) and height >= 0.65 * word.height


class _WordReader:
    def __init__(self, text_page: Any, view: Matrix, paint: Paint, page: int) -> None:
        self._text_page, self._view, self._paint, self._page = text_page, view, paint, page
        self._styles: dict[int, _Style | None] = {}
        # PDFium's rectangle and matrix are structures of floats alone.
        self._rect, self._matrix = (ctypes.c_float * 4)(), (ctypes.c_float * 6)()
        self._origin, self._colour = (ctypes.c_double * 2)(), (ctypes.c_uint * 4)()
        self._to_origin, self._to_colour = calls.references(self._origin), calls.references(self._colour)

    def pieces(self, token: str, start: int) -> Iterator[tuple[Word, _Style]]:
        """The token, cut where its style changes or its characters jump."""
        last = start + len(token) - 1
        style = self._style(start)
        doubled = last > start and token[0] == token[1] and self._is_overprinted(start)
        if not doubled and (last == start or self._style(last) is style):
            if style is None:
                return
            word = self._word(token, start, last, style)
            plain = last == start or 0.15 < (word.right - word.left) / (len(token) * word.height) < 1.05
            if plain and _shows_in(word, style.window, 1):
                yield word, style
                return
        yield from self._character_by_character(token, start)

    def _is_overprinted(self, index: int) -> bool:
        """Whether the next character stands on this one, and not after it as in 00 or a row of dots."""
        calls.character_box(self._text_page, index, self._rect)
        left, _, right, _ = transformed(self._rect[:], self._view)
        calls.character_box(self._text_page, index + 1, self._rect)
        return abs(transformed(self._rect[:], self._view)[0] - right) > 0.2 * (right - left)

    def _character_by_character(self, token: str, start: int) -> list[tuple[Word, _Style]]:
        pieces: list[tuple[Word, _Style]] = []
        last_left, is_cut = 0.0, False
        for index, character in enumerate(token, start):
            style = self._style(index)
            if style is None:
                continue
            glyph = self._word(character, index, index, style)
            if not _shows_in(glyph, style.window, 0.6 * (glyph.right - glyph.left)):
                is_cut = True
                continue
            word = pieces[-1][0] if pieces else None
            if word and abs(word.bottom - glyph.bottom) < 1 and abs(word.top - glyph.top) < 1:
                if word.text[-1] == character and abs(glyph.left - last_left) < 0.3 * (
                    glyph.right - glyph.left
                ):
                    continue  # fake bold
                if abs(glyph.left - word.right) < 0.25 * glyph.height and pieces[-1][1].pale == style.pale:
                    word.text += character
                    word.right, last_left = glyph.right, glyph.left
                    continue
            pieces.append((glyph, style))
            last_left = glyph.left
        for word, _ in pieces if is_cut else ():
            word.flaw = "a part of it is cut off"
        return pieces

    def _word(self, text: str, first: int, last: int, style: _Style) -> Word:
        # This runs for every word, so it works out only the sides of `transformed` that it needs.
        rect, (a, _, c, _, e, _) = self._rect, self._view
        calls.character_box(self._text_page, first, rect)
        x0, y0, x1, y1 = corners = rect[:]
        left, right = a * x0 + c * y0 + e, a * x1 + c * y1 + e
        if right < left:
            left, right = right, left
        if last != first:
            calls.character_box(self._text_page, last, rect)
            x0, y0, x1, y1 = rect[:]
            right = max(a * x0 + c * y0, a * x1 + c * y1) + e
        size = style.size
        if size > _LARGE and (right - left) / len(text) < 0.2 * size:
            size = _ORDINARY  # a Type 3 font draws ordinary glyphs at any nominal size
        height = abs(corners[2] - corners[0] if c else corners[3] - corners[1])
        # Fonts declare wild ascents, so the baseline and the size place a word wherever the size is sane.
        fits_its_width = 0.3 < (right - left) / (len(text) * size) < 1.1
        if 0.3 < height / style.size < 6 or size != style.size or fits_its_width:
            top, bottom = style.baseline - 0.8 * size, style.baseline + 0.2 * size
        else:
            _, top, _, bottom = transformed(corners, self._view)
        return Word(text, left, top, right, bottom if bottom > top + 0.5 else top + 0.5, self._page)

    def _style(self, index: int) -> _Style | None:
        """None for text that is invisible, or not level."""
        handle = calls.text_object(self._text_page, index)
        key = calls.address(handle)
        if key not in self._styles:
            self._styles[key] = self._read_style(handle, key, index) if key else None
        return self._styles[key]

    def _read_style(self, handle: Any, key: int, index: int) -> _Style | None:
        calls.character_matrix(self._text_page, index, self._matrix)
        font_size = calls.font_size(self._text_page, index)
        (a, b, c, d, _, f), (along_x, along_y, up_x, up_y) = self._view, self._matrix[:4]
        along, across = (along_x * a + along_y * c) * font_size, (along_x * b + along_y * d) * font_size
        mode = calls.render_mode(handle)
        if along <= 0 or abs(across) > _MAX_SLOPE * along or mode in _INVISIBLE:
            return None
        outlined = mode == pdfium.FPDF_TEXTRENDERMODE_STROKE
        get_colour = calls.character_stroke if outlined else calls.character_fill
        pale = bool(get_colour(self._text_page, index, *self._to_colour)) and _is_pale(*self._colour[:])
        pale = pale or key in self._paint.faint
        size = abs((up_x * b + up_y * d) * font_size)
        calls.character_origin(self._text_page, index, *self._to_origin)
        baseline = b * self._origin[0] + d * self._origin[1] + f
        order, window = self._paint.text_order.get(key, 1 << 30), self._paint.windows.get(key)
        return _Style(max(size, 0.01), baseline, order, pale, window, handle)
