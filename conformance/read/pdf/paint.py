"""What is painted on a PDF page besides text: rules, filled areas and images, in painting order."""

import ctypes
import math
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from conformance.model.source import Box
from conformance.read.pdf import pdfium_calls as calls

Matrix = tuple[float, float, float, float, float, float]

_THIN = 3.0  # a filled box no thicker than this is a rule
_THICKEST = 12.0  # of the pens that rules are stroked with
_STRAIGHT = 0.8
_NEAR_WHITE = 245
_PATCH_HEIGHT = 40.0  # a taller image over text is a watermark or a stamp, and hides nothing
_FEW_WORDS, _OBJECTS_PER_WORD, _OBJECTS_OF_A_LETTERHEAD = 80, 12, 300
_SEGMENTS_OF_A_DRAWING = 8_000
_MAX_FORM_DEPTH = 16
_MAX_SEGMENTS, _MOST_WINDOW_SEGMENTS = 20_000, 40
_CURVE_PROBE = 12  # a long path that starts with curves is lettering or a picture


@dataclass(frozen=True, slots=True)
class Cover:
    """An area that lies behind what is painted after it and, if opaque, hides what came before."""

    box: Box
    order: int
    white: bool = False
    image: bool = False
    opaque: bool | None = True
    """None where only the renderer can tell: it has a shape, or lies in a group that may be translucent."""


class Setting(NamedTuple):
    """What an object takes from the forms that hold it."""

    matrix: Matrix
    window: Box | None = None
    grouped: bool = False
    faint: bool = False


@dataclass(slots=True)
class Paint:
    rules: list[Box] = field(default_factory=list)
    covers: list[Cover] = field(default_factory=list)
    curves: list[Box] = field(default_factory=list)
    """Small filled shapes, as text converted to outlines leaves them."""
    is_artwork: bool = False
    text_order: dict[int, int] = field(default_factory=dict)
    """When each text object was painted, by its address."""
    windows: dict[int, Box] = field(default_factory=dict)
    """What a text object is clipped to, if anything."""
    clipped: list[Any] = field(default_factory=list)
    """Text objects of which next to nothing shows."""
    faint: set[int] = field(default_factory=set)
    """Text objects in a form that is mostly transparent."""


def compose(first: Matrix, then: Matrix) -> Matrix:
    a, b, c, d, e, f = first
    g, h, i, j, k, m = then
    return a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j, e * g + f * i + k, e * h + f * j + m


def transformed(corners: Sequence[float], matrix: Matrix) -> Box:
    a, b, c, d, e, f = matrix
    x0, y0, x1, y1 = corners
    x0, y0, x1, y1 = a * x0 + c * y0 + e, b * x0 + d * y0 + f, a * x1 + c * y1 + e, b * x1 + d * y1 + f
    if x0 > x1:
        x0, x1 = x1, x0
    return (x0, y0, x1, y1) if y0 <= y1 else (x0, y1, x1, y0)


def read_paint(
    page: Any, view: Matrix, max_objects: int, word_count: int, hidden: Container[int]
) -> Paint | None:
    """None if the page has more objects than allowed. `hidden` has the addresses of those to leave out."""
    reader = _PaintReader(page, hidden)
    count = pdfium.FPDFPage_CountObjects(page.raw)
    if count > max_objects:
        return None
    # A few words among very many strokes are a drawing, or lettering turned to outlines.
    if word_count < _FEW_WORDS and count > _OBJECTS_PER_WORD * word_count + _OBJECTS_OF_A_LETTERHEAD:
        return Paint(is_artwork=True)
    for order, (handle, kind, setting) in enumerate(reader.walk(page.raw, Setting(view), 0)):
        if order >= max_objects:
            return None
        if kind == pdfium.FPDF_PAGEOBJ_TEXT:
            reader.add_text(handle, setting, order)
        elif kind == pdfium.FPDF_PAGEOBJ_PATH:
            reader.add_path(handle, setting, order)
            if word_count < _FEW_WORDS and reader.segments_read > _SEGMENTS_OF_A_DRAWING:
                return Paint(is_artwork=True)
        elif kind in (pdfium.FPDF_PAGEOBJ_IMAGE, pdfium.FPDF_PAGEOBJ_SHADING):
            reader.add_image(handle, setting, order)
    return reader.paint


class _PaintReader:
    def __init__(self, page: Any, hidden: Container[int]) -> None:
        self._page, self._hidden = page, hidden
        self.paint = Paint()
        self.segments_read = 0
        self._box, self._point = (ctypes.c_float * 4)(), (ctypes.c_float * 2)()
        self._colour, self._mode = (ctypes.c_uint * 4)(), (ctypes.c_int * 2)()
        self._to_box, self._to_point = calls.references(self._box), calls.references(self._point)
        self._to_colour, self._to_mode = calls.references(self._colour), calls.references(self._mode)
        self._matrix = pdfium.FS_MATRIX()

    def walk(self, parent: Any, setting: Setting, depth: int) -> Iterator[tuple[Any, int, Setting]]:
        count = pdfium.FPDFFormObj_CountObjects if depth else pdfium.FPDFPage_CountObjects
        get = pdfium.FPDFFormObj_GetObject if depth else calls.page_object
        for index in range(count(parent)):
            handle = get(parent, index)
            if self._hidden and calls.address(handle) in self._hidden:
                continue
            kind = calls.object_type(handle)
            yield handle, kind, setting
            if kind == pdfium.FPDF_PAGEOBJ_FORM and depth < _MAX_FORM_DEPTH:
                faint = bool(calls.fill_colour(handle, *self._to_colour)) and self._colour[3] < 128
                inner = Setting(
                    self._placed(handle, setting.matrix),
                    self._window(handle, setting)[0],
                    setting.grouped or bool(pdfium.FPDFPageObj_HasTransparency(handle)),
                    setting.faint or faint,
                )
                yield from self.walk(handle, inner, depth + 1)

    def add_text(self, handle: Any, setting: Setting, order: int) -> None:
        address = calls.address(handle)
        self.paint.text_order[address] = order
        if window := self._window(handle, setting)[0]:
            self.paint.windows[address] = window
            box = self._bounds(handle, setting.matrix)
            left, top, right, bottom = _shared(box, window)
            if right <= left or bottom - top < 0.4 * (box[3] - box[1]):
                self.paint.clipped.append(handle)
        if setting.faint:
            self.paint.faint.add(address)

    def add_image(self, handle: Any, setting: Setting, order: int) -> None:
        box = self._bounds(handle, setting.matrix)
        if not self._add_if_thin(box):  # some producers draw dotted rules as images
            patch = box[3] - box[1] < _PATCH_HEIGHT and bool(self.paint.text_order) and self._is_solid(handle)
            opaque = None if patch and setting.grouped else patch
            self.paint.covers.append(Cover(box, order, image=True, opaque=opaque))

    def _is_solid(self, handle: Any) -> bool:
        """Only the rendered image shows whether a mask lets the page through."""
        bitmap = pdfium.FPDFImageObj_GetRenderedBitmap(self._page.pdf.raw, self._page.raw, handle)
        if not bitmap:
            return False
        size = pdfium.FPDFBitmap_GetStride(bitmap) * pdfium.FPDFBitmap_GetHeight(bitmap)
        alphas = ctypes.string_at(pdfium.FPDFBitmap_GetBuffer(bitmap), size)[3::4]
        pdfium.FPDFBitmap_Destroy(bitmap)
        return alphas.count(255) > 0.95 * len(alphas) and not pdfium.FPDFPageObj_HasTransparency(handle)

    def add_path(self, handle: Any, setting: Setting, order: int) -> None:
        matrix = setting.matrix
        calls.draw_mode(handle, *self._to_mode)
        fills, strokes = self._mode[:]
        stroked = bool(strokes) and self._tone(calls.stroke_colour, handle) == "ink"
        fill = self._tone(calls.fill_colour, handle) if fills else "none"
        if not stroked and fill == "none":
            return
        box = self._bounds(handle, matrix)
        count = calls.segment_count(handle)
        if count > 6 and box[2] - box[0] < 12 and box[3] - box[1] < 14:
            self.paint.curves += [box] if fill == "ink" else []
            return
        if box[2] - box[0] <= _THIN or box[3] - box[1] <= _THIN:
            if stroked or fill == "ink":
                self._add_if_thin(box)
            return
        if count == 2 and min(box[2] - box[0], box[3] - box[1]) > _THICKEST:
            return  # a slanted line
        figures = self._figures(handle, self._placed(handle, matrix), min(count, _MAX_SEGMENTS))
        if fill != "none" and count > 4 and len(figures) < 9 and not any(map(_rectangle, figures)):
            self._add_shape(handle, Cover(box, order, white=fill == "white", opaque=None))
        self._add_outlines(figures, handle, setting, order, stroked, fill)

    def _add_outlines(
        self,
        figures: list[list[tuple[float, float]]],
        handle: Any,
        setting: Setting,
        order: int,
        stroked: bool,
        fill: str,
    ) -> None:
        for points in figures:
            if stroked:
                self._add_sides(points)
            area = _rectangle(points) if fill != "none" else None
            if area is None or (fill == "ink" and self._add_if_thin(area)):
                continue
            if len(figures) == 1:
                self._add_cover(handle, setting, Cover(area, order, white=fill == "white"))
            elif fill == "ink" and not stroked:  # a border drawn as an area with holes
                self._add_sides(points)

    def _add_cover(self, handle: Any, setting: Setting, cover: Cover) -> None:
        if pdfium.FPDFPageObj_HasTransparency(handle):
            return
        window, shaped = self._window(handle, setting)
        left, top, right, bottom = box = _shared(cover.box, window)
        if left < right and top < bottom and not shaped:  # a shaped window, such as lettering, hides little
            opaque = None if setting.grouped else True
            self.paint.covers.append(Cover(box, cover.order, cover.white, opaque=opaque))

    def _add_shape(self, handle: Any, cover: Cover) -> None:
        """A rounded fill behind a heading, or a patch; a taller shape is a watermark's letter or a figure."""
        left, top, right, bottom = cover.box
        if bottom - top < min(_PATCH_HEIGHT, right - left) and not pdfium.FPDFPageObj_HasTransparency(handle):
            self.paint.covers.append(cover)

    def _window(self, handle: Any, setting: Setting) -> tuple[Box | None, bool]:
        """The box that the object is clipped to, and whether a shape clips it further."""
        window, shaped = setting.window, False
        clip = calls.clip_path(handle)
        for path in range(calls.clip_count(clip) if clip else 0):
            count = pdfium.FPDFClipPath_CountPathSegments(clip, path)
            shaped = shaped or not 0 < count <= 6
            points = []
            for index in range(count if count <= _MOST_WINDOW_SEGMENTS else 0):
                calls.segment_point(pdfium.FPDFClipPath_GetPathSegment(clip, path, index), *self._to_point)
                points.append(self._point[:])
            if points:
                xs, ys = zip(*points, strict=True)
                window = _shared(transformed((min(xs), min(ys), max(xs), max(ys)), setting.matrix), window)
        return window, shaped

    def _add_if_thin(self, box: Box) -> bool:
        left, top, right, bottom = box
        width, height = right - left, bottom - top
        if width > _THIN and height > _THIN:
            return False
        # A dot may belong to a dotted rule that runs either way.
        if height <= _THIN and width > 0.5 * height:
            self.paint.rules.append((left, (top + bottom) / 2, right, (top + bottom) / 2))
        if width <= _THIN and height > 0.5 * width:
            self.paint.rules.append(((left + right) / 2, top, (left + right) / 2, bottom))
        return True

    def _add_sides(self, points: list[tuple[float, float]]) -> None:
        for (x0, y0), (x1, y1) in pairwise(points):
            if abs(y1 - y0) < _STRAIGHT < abs(x1 - x0):
                self.paint.rules.append((min(x0, x1), y0, max(x0, x1), y0))
            elif abs(x1 - x0) < _STRAIGHT < abs(y1 - y0):
                self.paint.rules.append((x0, min(y0, y1), x0, max(y0, y1)))

    def _figures(self, handle: Any, matrix: Matrix, count: int) -> list[list[tuple[float, float]]]:
        """The path's runs of straight lines."""
        a, b, c, d, e, f = matrix
        figures: list[list[tuple[float, float]]] = [[]]
        probed = 2 * _CURVE_PROBE if count > 4 * _CURVE_PROBE else 0
        for index in range(count):
            segment = calls.path_segment(handle, index)
            calls.segment_point(segment, *self._to_point)
            x, y = self._point[:]
            kind = calls.segment_type(segment)
            if index < probed and (
                (kind == pdfium.FPDF_SEGMENT_BEZIERTO and index < _CURVE_PROBE)
                or _is_flattened_curve(figures[-1])
            ):
                return []
            if kind != pdfium.FPDF_SEGMENT_LINETO:
                figures.append([])
            figures[-1].append((a * x + c * y + e, b * x + d * y + f))
            if calls.segment_closes(segment):
                figures[-1].append(figures[-1][0])
        self.segments_read += count
        return [points for points in figures if len(points) > 1]

    def _tone(self, get_colour: Any, handle: Any) -> str:
        if not get_colour(handle, *self._to_colour):
            return "ink"  # a pattern
        red, green, blue, alpha = self._colour[:]
        if not alpha:
            return "none"
        return "white" if min(red, green, blue) >= _NEAR_WHITE else "ink"

    def _bounds(self, handle: Any, matrix: Matrix) -> Box:
        calls.object_bounds(handle, *self._to_box)
        return transformed(self._box[:], matrix)

    def _placed(self, handle: Any, container: Matrix) -> Matrix:
        own = self._matrix
        pdfium.FPDFPageObj_GetMatrix(handle, own)
        return compose((own.a, own.b, own.c, own.d, own.e, own.f), container)


def _shared(box: Box, window: Box | None) -> Box:
    if window is None:
        return box
    return max(box[0], window[0]), max(box[1], window[1]), min(box[2], window[2]), min(box[3], window[3])


def _is_flattened_curve(points: list[tuple[float, float]]) -> bool:
    """More tiny steps in a row than the dot of a dotted rule has."""
    return len(points) > 7 and all(math.dist(*step) < _THIN for step in pairwise(points))


def _rectangle(points: list[tuple[float, float]]) -> Box | None:
    if not 4 <= len(points) <= 6:
        return None
    xs, ys = zip(*points, strict=True)
    left, top, right, bottom = min(xs), min(ys), max(xs), max(ys)
    on_corners = all(
        min(x - left, right - x) < _STRAIGHT and min(y - top, bottom - y) < _STRAIGHT for x, y in points
    )
    return (left, top, right, bottom) if on_corners else None
