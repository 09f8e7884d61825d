"""Saves pages of a report side by side, as the README's picture. Usage: picture.py REPORT.pdf PICTURE.png"""

import sys

import pypdfium2
from PIL import Image, ImageOps

SHOWN = ("Verdict on the lot", "Luminance map", "CIE 1931")
GAP = 12


def main(report: str, picture: str) -> None:
    pages = list(pypdfium2.PdfDocument(report))
    texts = [page.get_textpage().get_text_bounded().casefold() for page in pages]
    chosen = {max(at for at, text in enumerate(texts) if title.casefold() in text) for title in SHOWN}
    images = [ImageOps.expand(pages[at].render(1.1).to_pil(), 1, "#8b95a3") for at in sorted(chosen)]
    width, height = images[0].size
    whole = Image.new("RGB", (len(images) * (width + GAP) - GAP, height), "white")
    for index, image in enumerate(images):
        whole.paste(image, (index * (width + GAP), 0))
    whole.save(picture, optimize=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
