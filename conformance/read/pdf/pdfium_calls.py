"""The PDFium calls that are made for every object, segment and word of a page.

Converting the arguments to their declared types takes longer than these calls do. So here they declare
none: pass a handle, an int, or one of the `references` to an output.
"""

import ctypes
from typing import Any

import pypdfium2.raw as pdfium


def address(handle: Any) -> int:
    return ctypes.addressof(handle.contents) if handle else 0


def references(array: "ctypes.Array[Any]") -> list[Any]:
    """To each of its elements."""
    size = ctypes.sizeof(array) // len(array)
    return [ctypes.byref(array, index * size) for index in range(len(array))]


def _undeclared(function: Any) -> Any:
    bare = type(function)(ctypes.cast(function, ctypes.c_void_p).value)
    bare.restype = function.restype
    return bare


page_object = _undeclared(pdfium.FPDFPage_GetObject)
object_type = _undeclared(pdfium.FPDFPageObj_GetType)
object_bounds = _undeclared(pdfium.FPDFPageObj_GetBounds)
fill_colour = _undeclared(pdfium.FPDFPageObj_GetFillColor)
stroke_colour = _undeclared(pdfium.FPDFPageObj_GetStrokeColor)
draw_mode = _undeclared(pdfium.FPDFPath_GetDrawMode)
clip_path = _undeclared(pdfium.FPDFPageObj_GetClipPath)
clip_count = _undeclared(pdfium.FPDFClipPath_CountPaths)
segment_count = _undeclared(pdfium.FPDFPath_CountSegments)
path_segment = _undeclared(pdfium.FPDFPath_GetPathSegment)
segment_point = _undeclared(pdfium.FPDFPathSegment_GetPoint)
segment_type = _undeclared(pdfium.FPDFPathSegment_GetType)
segment_closes = _undeclared(pdfium.FPDFPathSegment_GetClose)

text_object = _undeclared(pdfium.FPDFText_GetTextObject)
character_box = _undeclared(pdfium.FPDFText_GetLooseCharBox)
character_origin = _undeclared(pdfium.FPDFText_GetCharOrigin)
character_matrix = _undeclared(pdfium.FPDFText_GetMatrix)
character_fill = _undeclared(pdfium.FPDFText_GetFillColor)
character_stroke = _undeclared(pdfium.FPDFText_GetStrokeColor)
font_size = _undeclared(pdfium.FPDFText_GetFontSize)
render_mode = _undeclared(pdfium.FPDFTextObj_GetTextRenderMode)
