"""Asks the renderer whether something shows: the page is drawn with it and without it, and compared.

PDFium's text and objects say nothing of layers, nor of what shines through a group.
"""

import ctypes
import io
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from typing import Any

import pypdfium2.raw as pdfium
from PIL import Image, ImageChops

from conformance.model.source import Box
from conformance.read.pdf import pdfium_calls as calls

_PIXELS_ACROSS = 1400
_FAINT = 24  # a smaller change of grey is not legible
_MOST_LAYERS = 24
_MAX_FORM_DEPTH = 16


def has_layers(data: bytes) -> bool:
    if b"/OCProperties" in data:
        return True
    if b"/ObjStm" not in data:
        return False
    from pdfminer.pdfdocument import PDFDocument
    from pdfminer.pdfparser import PDFParser

    try:  # the catalogue may be compressed
        return "OCProperties" in PDFDocument(PDFParser(io.BytesIO(data)), fallback=False).catalog
    except Exception:  # what pdfminer cannot open, PDFium often can: then the renderer is asked
        return True


def switch_off_hidden_layers(page: Any) -> set[int]:
    """Returns the addresses of their objects. A text page that is made afterwards leaves them out."""
    layers: dict[object, list[Any]] = defaultdict(list)
    for layer, handle in _layered(page.raw, 0):
        layers[layer].append(handle)
    hidden: set[int] = set()
    whole = _drawn(page, 0) if layers else None
    for handles in list(layers.values())[:_MOST_LAYERS]:
        if whole and not _change(page, whole, handles, 0).getbbox():
            switch(handles, on=False)
            hidden.update(map(calls.address, handles))
    return hidden


def showing(page: Any, turns: int, width: float, texts: Sequence[tuple[Any, Box]]) -> list[bool]:
    """For each text object, whether it leaves a trace in its box, on a page of this width so turned."""
    change = _change(page, _drawn(page, turns), [handle for handle, _ in texts], turns)
    scale = change.width / width
    boxes = ((left * scale, top * scale, right * scale, low * scale) for _, (left, top, right, low) in texts)
    return [change.crop(box).getbbox() is not None for box in boxes]


def _layered(parent: Any, depth: int) -> Iterator[tuple[object, Any]]:
    """Marked objects by the name of their layer. A form does not tell its layer, so each is one."""
    count = pdfium.FPDFFormObj_CountObjects if depth else pdfium.FPDFPage_CountObjects
    get = pdfium.FPDFFormObj_GetObject if depth else calls.page_object
    for index in range(count(parent)):
        handle = get(parent, index)
        if (layer := _layer_of(handle)) is not None:
            yield layer, handle
        if calls.object_type(handle) == pdfium.FPDF_PAGEOBJ_FORM and depth < _MAX_FORM_DEPTH:
            yield calls.address(handle), handle
            yield from _layered(handle, depth + 1)


def _layer_of(handle: Any) -> tuple[bytes, ...] | None:
    names = []
    for index in range(pdfium.FPDFPageObj_CountMarks(handle)):
        mark, size = pdfium.FPDFPageObj_GetMark(handle, index), ctypes.c_ulong()
        kind, name = (ctypes.c_ushort * 8)(), (ctypes.c_ushort * 128)()
        pdfium.FPDFPageObjMark_GetName(mark, kind, ctypes.sizeof(kind), size)
        if kind[:3] == [ord("O"), ord("C"), 0]:
            pdfium.FPDFPageObjMark_GetParamStringValue(mark, b"Name", name, ctypes.sizeof(name), size)
            names.append(bytes(name))
    return tuple(names) or None


def _drawn(page: Any, turns: int) -> Image.Image:
    scale = _PIXELS_ACROSS / max(*page.get_size(), 1)
    with closing(page.render(scale, 90 * turns, draw_annots=False, grayscale=True)) as bitmap:
        image: Image.Image = bitmap.to_pil().convert("L").copy()
    return image


def _change(page: Any, whole: Image.Image, handles: Sequence[Any], turns: int) -> Image.Image:
    switch(handles, on=False)
    without = _drawn(page, turns)
    switch(handles, on=True)
    return ImageChops.difference(whole, without).point([0] * _FAINT + [255] * (256 - _FAINT))


def switch(handles: Iterable[Any], on: bool) -> None:
    for handle in handles:
        pdfium.FPDFPageObj_SetIsActive(handle, on)
