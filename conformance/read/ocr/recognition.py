"""Reads pictures and unreadable pages with RapidOCR, the extra [ocr]."""

import os
import re
from collections.abc import Callable, Iterable
from contextlib import closing
from dataclasses import replace
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from conformance.errors import InputError
from conformance.model.source import Box
from conformance.read.document import Block, Cell, Document, Picture, Table, first_cell
from conformance.read.layout import page_blocks, top_of
from conformance.read.pdf.pages import magnification, open_pdf
from conformance.read.words import Word, cell_of, lines_of

_SCALE = 3.0  # pixels per point
_MAX_PIXELS = 3600  # along the longer side
_MARGIN = 3.0
_MAX_PHRASES = 1500  # more are a drawing's or a photograph's specks
# The least confidence in any one character: digits are held to more than letters.
_SURE_OF_DIGIT, _SURE_OF_LETTER = 0.85, 0.5
_POOR_SHARE = 0.12


def is_installed() -> bool:
    return all(find_spec(module) for module in ("rapidocr", "onnxruntime"))


def with_pictures_read(
    document: Document, path: Path, data: bytes, pictures: Iterable[Picture], progress: Callable[[str], None]
) -> Document:
    wanted = sorted(pictures, key=lambda picture: (picture.page, picture.box[1]))
    blocks = list(document.blocks)
    with open_pdf(path, data) as pdf:
        for count, picture in enumerate(wanted, start=1):
            progress(f"OCR of page {picture.page} ({count} of {len(wanted)})")
            with closing(pdf[picture.page - 1]) as page:
                try:
                    words, rules, width = _read(page, picture)
                except ImportError as error:
                    raise InputError(
                        path, f"OCR is installed but does not load ({error}); use --no-ocr"
                    ) from None
            if picture.cause == "lettering":
                blocks = [
                    _filled(block, words) if first_cell(block).page == picture.page else block
                    for block in blocks
                ]
                continue
            if picture.cause != "picture":
                blocks = [block for block in blocks if first_cell(block).page != picture.page]
            blocks += map(_with_quality, page_blocks(words, rules, width))
    blocks.sort(key=lambda block: (first_cell(block).page, top_of(block)))
    left = tuple(picture for picture in document.pictures if picture not in wanted)
    return Document(tuple(blocks), document.page_count, left)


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


def _read(page: Any, picture: Picture) -> tuple[list[Word], list[Box], float]:
    """The words and the rules, and the width of the page."""
    from conformance.read.ocr.raster import dark_on_light, find_marks, straightened

    unit = magnification(page)
    width, height = (side * unit for side in page.get_size())
    left, top = max(picture.box[0] - _MARGIN, 0), max(picture.box[1] - _MARGIN, 0)
    right, bottom = min(picture.box[2] + _MARGIN, width), min(picture.box[3] + _MARGIN, height)
    scale = min(_SCALE, _MAX_PIXELS / max(right - left, bottom - top))
    margins = [margin / unit for margin in (left, height - bottom, width - right, top)]
    with closing(page.render(scale * unit, crop=margins)) as bitmap:
        grey = dark_on_light(bitmap.to_numpy()[:, :, :3].copy())
    marks = find_marks(straightened(grey) if picture.cause == "empty" else grey)
    if len(marks.phrases) > _MAX_PHRASES:
        return [], [], width

    def word(text: str, box: tuple[int, int, int, int], doubtful: bool = False) -> Word:
        # Every word gets the height of a line, as it has in a text layer.
        middle, half = (box[1] + box[3]) / 2, max(0.65 * marks.text_height, 0.45 * (box[3] - box[1]))
        x0, x1 = left + box[0] / scale, left + box[2] / scale
        y0, y1 = top + (middle - half) / scale, top + (middle + half) / scale
        return Word(text, x0, y0, x1, y1, picture.page, ocr=True, doubtful=doubtful)

    readings = _recognised([_padded(marks.cleaned, box, marks.text_height) for box in marks.phrases])
    words = [word(text, box, doubtful) for box, (text, doubtful) in zip(marks.phrases, readings, strict=True)]
    words += [word("-", box) for box in marks.dashes]
    rules = [
        (left + a / scale, top + b / scale, left + c / scale, top + d / scale) for a, b, c, d in marks.rules
    ]
    return words, rules, width


def _padded(image: Any, box: tuple[int, int, int, int], size: int) -> Any:
    """A phrase alone on its own background, so that no neighbour's edge is read with it."""
    import numpy as np

    left, top, right, bottom = box
    crop = image[max(top - 2, 0) : bottom + 2, max(left - 2, 0) : right + 2]
    margin = max(size // 5, (int(1.4 * size) - crop.shape[0]) // 2)
    background = int(np.percentile(crop, 85))
    padded = np.pad(crop, ((margin, margin), (size // 3, size // 3)), constant_values=background)
    return np.repeat(padded[:, :, None], 3, axis=2)


@cache
def _recogniser() -> Any:
    """Recognition alone: the phrases are found already, and exactly. Short ones need no padding out."""
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # ONNX Runtime reads it when it is imported
    import onnxruntime
    import rapidocr

    onnxruntime.disable_telemetry_events()  # a calling program may have imported it already
    # With no path, RapidOCR downloads a model that is missing or that differs from its list.
    models = sorted(Path(rapidocr.__file__).parent.glob("models/*_rec_*.onnx"))
    if not models:
        raise ImportError("its model is missing; reinstall rapidocr")

    settings = {"log_level": "critical", "use_det": False, "use_cls": False, "return_word_box": True}
    settings |= {"min_side_len": 1, "max_side_len": 2 * _MAX_PIXELS}
    params = {f"Global.{name}": value for name, value in settings.items()}
    # The cores go to the files: on crops this small, more threads mostly wait for each other.
    params["EngineConfig.onnxruntime.intra_op_num_threads"] = 1
    return rapidocr.RapidOCR(
        params=params | {"Rec.rec_img_shape": [3, 48, 64], "Rec.model_path": str(models[-1])}
    )


def _recognised(crops: list[Any]) -> list[tuple[str, bool]]:
    """The text of each crop, and whether it is doubtful."""
    readings = []
    for crop in crops:
        result = _recogniser()(crop)
        text = result.txts[0] if result.txts else ""
        confidences = result.word_results[0].confs if text else []
        doubtful = any(
            confidence < (_SURE_OF_DIGIT if re.match(r"[\d.]", character) else _SURE_OF_LETTER)
            for character, confidence in zip(text, confidences, strict=False)
            if character != " "
        )
        readings.append((text.strip() or "\ufffd", doubtful or not text.strip()))
    return readings
