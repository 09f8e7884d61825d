"""A PDF's pages, with what was read drawn over them: tables, cells, and what each row was taken for."""

import io
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any, NamedTuple

import pypdfium2
from PIL import Image, ImageDraw, ImageFont

from conformance.model.datasheet import Datasheet
from conformance.model.source import Box, Source
from conformance.read.document import Document
from conformance.read.pdf.pages import magnification, open_pdf

_COLOURS = {
    "table": (30, 90, 220),
    "cell": (130, 170, 240),
    "claimed": (0, 140, 60),
    "in doubt": (220, 120, 0),
    "something else": (110, 110, 110),
    "unknown": (214, 24, 58),
    "picture, not read": (150, 50, 190),
}
_OUTLINED = ("table", "cell", "picture, not read")
_PIXELS_PER_POINT, _MOST_PIXELS_ACROSS = 2, 3000
_TEXT, _LEGEND, _MARGIN = 13, 30, 250  # pixels; the margin holds the captions


class _Mark(NamedTuple):
    kind: str
    boxes: tuple[Box, ...]
    caption: str = ""


def overlay_pdf(path: Path, data: bytes, document: Document, sheet: Datasheet) -> bytes:
    marks: dict[int | None, list[_Mark]] = defaultdict(list)
    for number, mark in (*_structure(document), *_meaning(sheet)):
        marks[number] += [mark] * bool(mark.boxes)
    with open_pdf(path, data) as original, closing(pypdfium2.PdfDocument.new()) as drawn:
        for index in range(len(original)):
            with closing(original[index]) as page:
                _add_page(drawn, _marked(page, marks[index + 1]))
        drawn.save(buffer := io.BytesIO())
    return buffer.getvalue()


def _structure(document: Document) -> Iterator[tuple[int | None, _Mark]]:
    for table in document.tables:
        if boxes := tuple({cell.box for row in table.rows for cell in row if cell.box}):
            lefts, tops, rights, bottoms = zip(*boxes, strict=True)
            yield table.source.page, _Mark("cell", boxes)
            yield table.source.page, _Mark("table", ((min(lefts), min(tops), max(rights), max(bottoms)),))
    for picture in document.pictures:
        yield picture.page, _Mark("picture, not read", (picture.box,))


def _meaning(sheet: Datasheet) -> Iterator[tuple[int | None, _Mark]]:
    """One mark for each place. Facts come last, since they know whether they are in doubt."""
    kinds: dict[Source, str] = {}
    captions: dict[Source, dict[str, None]] = defaultdict(dict)
    for row in sheet.ledger:
        kinds[row.source] = "something else" if row.account == "other" else row.account
        captions[row.source] |= dict.fromkeys(row.keys if row.account == "claimed" else [kinds[row.source]])
    facts = (each for fact in sheet.facts.values() for each in (fact, *fact.again))
    stated = [(fact.source, fact.key, fact.doubt) for fact in facts]
    stated += [(pin.source, f"pin {pin.number}", pin.doubt) for pin in sheet.pins]
    stated += [(row.source, f"EDID {row.address:02X}", "") for row in (sheet.edid.rows if sheet.edid else ())]
    for source, name, doubt in stated:
        kinds[source] = "in doubt" if doubt or kinds.get(source) == "in doubt" else "claimed"
        captions[source][name] = None
    for source, kind in kinds.items():
        yield source.page, _Mark(kind, source.boxes, ", ".join(captions[source]))


def _marked(page: Any, marks: list[_Mark]) -> Image.Image:
    unit = magnification(page)
    scale = min(_PIXELS_PER_POINT, _MOST_PIXELS_ACROSS / (unit * max(*page.get_size(), 1)))
    with closing(page.render(scale * unit)) as bitmap:
        image = Image.new("RGB", (bitmap.width + _MARGIN, bitmap.height + _LEGEND), "white")
        image.paste(bitmap.to_pil())
    draw, font = ImageDraw.Draw(image, "RGBA"), ImageFont.load_default(_TEXT)
    margin, free = image.width - _MARGIN, 0.0
    for mark in sorted(marks, key=lambda mark: (mark.kind not in _OUTLINED, mark.boxes[0][1])):
        colour = _COLOURS[mark.kind]
        boxes = [
            [side * scale for side in box] for box in mark.boxes if box[0] <= box[2] and box[1] <= box[3]
        ]
        for box in boxes:
            if mark.kind in _OUTLINED:
                draw.rectangle(box, outline=colour, width=1 if mark.kind == "cell" else 3)
            else:
                draw.rectangle(box, fill=(*colour, 50))
        if mark.caption and boxes:
            right, middle = max(box[2] for box in boxes), (boxes[-1][1] + boxes[-1][3]) / 2
            level = max(middle, free)
            draw.line([(right, middle), (margin - 20, middle), (margin, level)], (*colour, 70))
            draw.text((margin + 3, level), mark.caption, colour, font, "lm")
            free = level + _TEXT
    left = 12.0
    for kind, colour in _COLOURS.items():
        draw.text((left, image.height - _LEGEND / 2), kind, colour, font, "lm")
        left += font.getlength(kind) + 24
    return image


def _add_page(pdf: Any, image: Image.Image) -> None:
    width, height = (side / _PIXELS_PER_POINT for side in image.size)
    image.save(jpeg := io.BytesIO(), "JPEG", quality=70)
    picture = pypdfium2.PdfImage.new(pdf)
    picture.load_jpeg(jpeg, inline=True)
    picture.set_matrix(pypdfium2.PdfMatrix().scale(width, height))
    with closing(pdf.new_page(width, height)) as page:
        page.insert_obj(picture)
        page.gen_content()
