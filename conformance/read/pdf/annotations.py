"""What was done to a page afterwards: filled-in fields, typed comments, and words struck out or covered."""

import ctypes
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import pypdfium2.raw as pdfium

from conformance.model.source import Box
from conformance.read.pdf.paint import Matrix, transformed
from conformance.read.words import Word

_UNSEEN = pdfium.FPDF_ANNOT_FLAG_HIDDEN | pdfium.FPDF_ANNOT_FLAG_NOVIEW
_TYPED_FIELDS = (pdfium.FPDF_FORMFIELD_TEXTFIELD, pdfium.FPDF_FORMFIELD_COMBOBOX)
_SCRIBBLES = (pdfium.FPDF_ANNOT_INK, pdfium.FPDF_ANNOT_LINE, pdfium.FPDF_ANNOT_STAMP)
_TALLEST_SCRIBBLE = 30.0  # a taller one rings a passage, or stamps the page
_FONT_SIZE = re.compile(r"(\d{1,2}(?:\.\d{1,6})?) Tf")
_USUAL_SIZE, _CHARACTER_WIDTH = 9.0, 0.5
_MOST_ANNOTATIONS, _LONGEST_TEXT = 2_000, 4_000
_LONGEST_STRIKE = 500.0


@dataclass
class Markup:
    typed: list[Word] = field(default_factory=list)
    erased: list[Box] = field(default_factory=list)
    scribbled: list[Box] = field(default_factory=list)

    def applied_to(self, words: list[Word]) -> list[Word]:
        if not (self.typed or self.erased or self.scribbled):
            return words
        kept = [word for word in words if not _under(word, self.erased)]
        for word in kept:
            if _under(word, self.scribbled):
                word.flaw = "an annotation is drawn over it"
        # A field or a comment may have been flattened into the page as well.
        fresh = [
            new
            for new in self.typed
            if not any(
                old.text == new.text and abs(old.y - new.y) < 4 and abs(old.x - new.x) < 25 for old in kept
            )
        ]
        return kept + fresh


def read_markup(page: Any, view: Matrix, number: int) -> Markup:
    markup = Markup()
    for index in range(min(pdfium.FPDFPage_GetAnnotCount(page.raw), _MOST_ANNOTATIONS)):
        annotation = pdfium.FPDFPage_GetAnnot(page.raw, index)
        if annotation and not pdfium.FPDFAnnot_GetFlags(annotation) & _UNSEEN:
            _add(markup, annotation, page.pdf.formenv, view, number)
        pdfium.FPDFPage_CloseAnnot(annotation)
    return markup


def without_struck(words: list[Word], rules: list[Box]) -> tuple[list[Word], list[Box]]:
    """A line through the middle of words, which ends where they do, strikes them out and is no rule."""
    levels: dict[int, list[Word]] = {}
    for word in words:
        levels.setdefault(round(word.y), []).append(word)
    struck: set[int] = set()
    strikes = set()
    heights = {level + step for level in levels for step in range(-2, 3)}
    level_rules = (rule for rule in rules if rule[1] == rule[3] and round(rule[1]) in heights)
    for rule in {rule for rule in level_rules if 3 < rule[2] - rule[0] < _LONGEST_STRIKE}:
        left, y, right, _ = rule
        crossed = [
            word
            for level in range(round(y) - 2, round(y) + 3)
            for word in levels.get(level, ())
            if left < word.x < right and -0.12 < (y - word.y) / word.height < 0.17
        ]
        if not any(character.isalnum() for word in crossed for character in word.text):
            continue
        start, end = min(word.left for word in crossed), max(word.right for word in crossed)
        if max(abs(left - start), abs(right - end)) < 0.5 * crossed[0].height:
            struck.update(map(id, crossed))
            strikes.add(rule)
        elif len(crossed) > 2 and end - start > 0.7 * (right - left):
            for word in crossed:
                word.flaw = "a line runs through it"
    if not strikes:
        return words, rules
    return [word for word in words if id(word) not in struck], [rule for rule in rules if rule not in strikes]


def _under(word: Word, boxes: list[Box]) -> bool:
    return any(left < word.x < right and top < word.y < bottom for left, top, right, bottom in boxes)


def _add(markup: Markup, annotation: Any, form: Any, view: Matrix, page: int) -> None:
    kind, rect = pdfium.FPDFAnnot_GetSubtype(annotation), pdfium.FS_RECTF()
    if kind == pdfium.FPDF_ANNOT_LINK or not pdfium.FPDFAnnot_GetRect(annotation, rect):
        return
    box = transformed((rect.left, rect.bottom, rect.right, rect.top), view)
    if kind == pdfium.FPDF_ANNOT_STRIKEOUT:
        markup.erased += list(_quadrilaterals(annotation, view)) or [box]
    elif kind == pdfium.FPDF_ANNOT_SQUARE and _is_opaque(annotation, b"IC"):
        markup.erased.append(box)
    elif kind == pdfium.FPDF_ANNOT_FREETEXT:
        markup.erased += [box] if _is_opaque(annotation, b"C") else []
        markup.typed += _words(_string(annotation, b"Contents"), annotation, box, page)
    elif kind == pdfium.FPDF_ANNOT_WIDGET:
        markup.typed += _words(_field_value(annotation, form), annotation, box, page)
    elif kind in _SCRIBBLES and box[3] - box[1] < _TALLEST_SCRIBBLE:
        markup.scribbled.append(box)


def _is_opaque(annotation: Any, colour_key: bytes) -> bool:
    opacity = ctypes.c_float(1)
    pdfium.FPDFAnnot_GetNumberValue(annotation, b"CA", opacity)
    if not pdfium.FPDFAnnot_HasKey(annotation, colour_key) or opacity.value < 0.95:
        return False
    # The colour may be an empty array, so the appearance must fill an area too.
    buffer = (ctypes.c_ushort * _LONGEST_TEXT)()
    pdfium.FPDFAnnot_GetAP(annotation, pdfium.FPDF_ANNOT_APPEARANCEMODE_NORMAL, buffer, ctypes.sizeof(buffer))
    return not buffer[0] or bool(re.search(r"\s[fbB]\*?\s", _text(buffer) + " "))


def _quadrilaterals(annotation: Any, view: Matrix) -> Iterator[Box]:
    points = pdfium.FS_QUADPOINTSF()
    for index in range(pdfium.FPDFAnnot_CountAttachmentPoints(annotation)):
        if pdfium.FPDFAnnot_GetAttachmentPoints(annotation, index, points):
            xs = points.x1, points.x2, points.x3, points.x4
            ys = points.y1, points.y2, points.y3, points.y4
            yield transformed((min(xs), min(ys), max(xs), max(ys)), view)


def _field_value(annotation: Any, form: Any) -> str:
    if form is None:
        return _string(annotation, b"V") if _string(annotation, b"FT") == "Tx" else ""
    buffer = (ctypes.c_ushort * _LONGEST_TEXT)()
    if pdfium.FPDFAnnot_GetFormFieldType(form, annotation) in _TYPED_FIELDS:
        pdfium.FPDFAnnot_GetFormFieldValue(form, annotation, buffer, ctypes.sizeof(buffer))
    return _text(buffer)


def _string(annotation: Any, key: bytes) -> str:
    buffer = (ctypes.c_ushort * _LONGEST_TEXT)()
    pdfium.FPDFAnnot_GetStringValue(annotation, key, buffer, ctypes.sizeof(buffer))
    return _text(buffer)


def _text(buffer: Any) -> str:
    return bytes(buffer).decode("utf-16-le", "replace").partition("\0")[0]


def _words(text: str, annotation: Any, box: Box, page: int) -> Iterator[Word]:
    """Set from the top left of the box; a lone line in the middle of its height."""
    left, top, right, bottom = box
    lines = [line for line in text.splitlines() if line.strip()]
    stated = _FONT_SIZE.search(_string(annotation, b"DA"))
    size = max(min((stated and float(stated[1])) or _USUAL_SIZE, (bottom - top) / max(len(lines), 1)), 1)
    for row, line in enumerate(lines):
        y = (top + bottom - size) / 2 if len(lines) == 1 and bottom - top < 3 * size else top + row * size
        step = min(_CHARACTER_WIDTH * size, max(right - left - 4, 1) / len(line))
        for word in re.finditer(r"\S+", line):
            yield Word(
                word[0], left + 2 + word.start() * step, y, left + 2 + word.end() * step, y + size, page
            )
