"""Builds small datasheet PDFs, in each of the ways that vendors draw a table.

A table is given as text: "|" parts the cells, "<" joins a cell to its left neighbour, "^" to the one above.
"""

import io

import pypdfium2
from reportlab.lib.utils import ImageReader
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfgen.canvas import Canvas

from conformance.extract import load

WIDTH, HEIGHT, LEFT, ROW, SIZE = 595, 842, 40, 16, 9
STYLES = ["ruled", "thin boxes", "dotted", "open sides", "columns only", "rows only", "unruled"]
GENERAL = """\
Item|Specification|Unit
Active area|154.08 x 85.92|mm
Resolution|800 x 480|pixels
Pixel pitch|0.1926 x 0.179|mm"""

pdfmetrics.registerFont(UnicodeCIDFont("STSong-Light"))


def font_for(text):
    return "STSong-Light" if any(ord(character) > 0x2E00 for character in text) else "Helvetica"


class Sheet:
    def __init__(self, folder, general=True, width=WIDTH, **options):
        self.path = folder / "sheet.pdf"
        self.canvas = Canvas(str(self.path), pagesize=(width, HEIGHT), invariant=True, **options)
        self.y = 60
        self.centres = {}
        """Where each text of the tables was drawn."""
        if general:
            self.line("1. General Specification").table(GENERAL)

    def text(self, x, y, text, size=SIZE, centred=False):
        self.canvas.setFont(font_for(text), size)
        (self.canvas.drawCentredString if centred else self.canvas.drawString)(x, HEIGHT - y, text)
        return self

    def line(self, text):
        self.text(LEFT, self.y, text, 10)
        self.y += 22
        return self

    def new_page(self):
        self.canvas.showPage()
        self.y = 60
        return self

    def table(self, text, style="ruled", twice=False):
        rows = [line.split("|") for line in text.splitlines()]
        widths = [
            16 + max(pdfmetrics.stringWidth(row[at], font_for(row[at]), SIZE) for row in rows)
            for at in range(len(rows[0]))
        ]
        xs = [LEFT + sum(max(width, 36) for width in widths[:at]) for at in range(len(widths) + 1)]
        for r, row in enumerate(rows):
            for c, cell in enumerate(row):
                if cell in ("<", "^"):
                    continue
                right = next((at for at in range(c + 1, len(row)) if row[at] != "<"), len(row))
                bottom = next((at for at in range(r + 1, len(rows)) if rows[at][c] != "^"), len(rows))
                box = xs[c], self.y + r * ROW, xs[right], self.y + bottom * ROW
                x, y = self.centres[cell] = (box[0] + box[2]) / 2, (box[1] + box[3]) / 2
                for shift in (0, 0.3) if twice else (0,):
                    self.text(x + shift, y + 3, cell, centred=True)
                self._border(box, style, (r <= 1, bottom == len(rows), c == 0, right == len(row)))
        self.y += len(rows) * ROW + 30
        return self

    def _border(self, box, style, outermost):
        left, top, right, bottom = box[0], HEIGHT - box[1], box[2], HEIGHT - box[3]
        sides = [(left, top, right, top), (left, bottom, right, bottom), (left, bottom, left, top)]
        sides.append((right, bottom, right, top))
        drawn = {
            "open sides": (True, True, not outermost[2], not outermost[3]),
            "columns only": (*outermost[:2], True, True),
            "rows only": (True, True, False, False),
            "unruled": (False,) * 4,
        }.get(style, (True,) * 4)
        for (x0, y0, x1, y1), is_drawn in zip(sides, drawn, strict=True):
            if is_drawn and style == "thin boxes":
                self.canvas.rect(x0, y0, max(x1 - x0, 0.5), max(y1 - y0, 0.5), stroke=0, fill=1)
            elif is_drawn and style == "dotted":
                steps = int(max(x1 - x0, y1 - y0) / 2)
                for step in range(steps + 1):
                    x, y = x0 + (x1 - x0) * step / steps, y0 + (y1 - y0) * step / steps
                    self.canvas.rect(x, y, 0.7, 0.7, stroke=0, fill=1)
            elif is_drawn:
                self.canvas.line(x0, y0, x1, y1)

    def picture(self, image, height):
        self.canvas.drawImage(ImageReader(image), 0, HEIGHT - self.y - height, WIDTH, height)
        self.y += height + 20
        return self

    def save(self):
        self.canvas.save()
        return self.path

    def read(self, **options):
        return load(self.save(), **options).sheet


def photographed(sheet, height=HEIGHT, skew=0):
    """The top of the sheet's first page, as an image."""
    page = pypdfium2.PdfDocument(sheet.save().read_bytes())[0]
    image = page.render(3, crop=(0, HEIGHT - height, 0, 0)).to_pil().rotate(skew, 3, fillcolor="white")
    buffer = io.BytesIO()
    image.save(buffer, "PNG")
    return io.BytesIO(buffer.getvalue())
