"""A TIFF, PNG or JPEG file as the PDF of a scan, with a page for each of its pictures."""

import io
import warnings
from contextlib import closing
from pathlib import Path
from typing import Any

from conformance.errors import InputError
from conformance.files import limits

_SIGNATURES = (b"\x89PNG\r\n", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*")
_A4 = (595.0, 842.0)
_MOST_PIXELS = 3600  # along the longer side; OCR looks no closer


def is_scan(data: bytes) -> bool:
    return data.startswith(_SIGNATURES)


def scan_as_pdf(path: Path, data: bytes) -> bytes:
    import pypdfium2
    from PIL import Image, ImageFile, ImageSequence

    # WeasyPrint switches it on, and half a scan would pass for a whole one.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    with closing(pypdfium2.PdfDocument.new()) as pdf, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            with Image.open(io.BytesIO(data), formats=("PNG", "JPEG", "TIFF")) as image:
                # A JPEG's further pictures are previews.
                frames = ImageSequence.Iterator(image) if image.format == "TIFF" else [image]
                for number, frame in enumerate(frames, 1):
                    limits.PAGES.enforce(path, number)
                    _add_page(pdf, frame)
        except Image.DecompressionBombError:
            raise InputError(path, "the picture is too large; scan it at 300 dpi") from None
        except (OSError, ValueError, SyntaxError, EOFError, TypeError):
            raise InputError(path, "the picture is damaged or cut short, and cannot be read") from None
        finally:
            ImageFile.LOAD_TRUNCATED_IMAGES = lenient
        pdf.save(buffer := io.BytesIO())
    return buffer.getvalue()


def _add_page(pdf: Any, frame: Any) -> None:
    import pypdfium2
    from PIL import Image, ImageOps

    across, down = (float(each) for each in frame.info.get("dpi", (1, 1)))
    upright = ImageOps.exif_transpose(frame.copy())
    if upright.mode.startswith("I"):  # 16-bit grey, which converting would clip to white
        upright = upright.convert("I").point(lambda level: level / 256)
    shown = upright.convert("LA")
    grey = Image.new("L", shown.size, "white")
    grey.paste(shown, mask=shown)
    grey.thumbnail((_MOST_PIXELS, _MOST_PIXELS))
    # A fax's pixels are not square. Otherwise the stated resolution is too often wrong, so A4 is assumed.
    size = grey.width, grey.height * (across / down if across > 0 and down > 0 else 1)
    scale = min(paper / side for paper, side in zip(_A4, sorted(size), strict=True))
    width, height = (max(side * scale, 1) for side in size)
    grey.save(jpeg := io.BytesIO(), "JPEG", quality=95)
    picture = pypdfium2.PdfImage.new(pdf)
    picture.load_jpeg(io.BytesIO(jpeg.getvalue()), inline=True)
    picture.set_matrix(pypdfium2.PdfMatrix().scale(width, height))
    with closing(pdf.new_page(width, height)) as page:
        page.insert_obj(picture)
        page.gen_content()
