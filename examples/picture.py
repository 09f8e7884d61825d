"""Saves pages of a report side by side. For the README's picture: picture.py REPORT.pdf PICTURE.png"""

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps

SHOWN = ("Verdict on the lot", "Luminance map", "CIE 1931")
GAP = 12


def save_pages(report: Path, indexes: Iterable[int], picture: Path) -> None:
    pages = pypdfium2.PdfDocument(report.read_bytes())
    images = [ImageOps.expand(pages[at].render(1.1).to_pil(), 1, "#8b95a3") for at in sorted({*indexes})]
    width, height = images[0].size
    whole = Image.new("RGB", (len(images) * (width + GAP) - GAP, height), "white")
    for index, image in enumerate(images):
        whole.paste(image, (index * (width + GAP), 0))
    whole.save(picture, optimize=True)


def _pages_shown(report: Path) -> Iterator[int]:
    texts = [page.get_textpage().get_text_bounded().casefold() for page in pypdfium2.PdfDocument(report)]
    return (max(at for at, text in enumerate(texts) if title.casefold() in text) for title in SHOWN)


if __name__ == "__main__":
    report, picture = map(Path, sys.argv[1:])
    save_pages(report, _pages_shown(report), picture)
