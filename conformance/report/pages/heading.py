"""What heads every report: its id, its date and who issues it."""

import base64
import hashlib
import io
import os
from collections.abc import Iterable
from dataclasses import astuple, dataclass, replace
from datetime import UTC, datetime
from pathlib import Path
from xml.etree import ElementTree

from conformance.errors import ConformanceError, InputError
from conformance.files.contents import read_bytes
from conformance.model.report_info import ReportInfo
from conformance.model.result import SheetResult

_LOGO_PIXELS = (900, 240)
_MOST_LOGO_PIXELS = 50_000_000


@dataclass(frozen=True)
class Heading:
    id: str
    issued: datetime
    info: ReportInfo
    logo: str | None
    """A data URL."""

    @property
    def date(self) -> str:
        offset = self.issued.strftime("%z")
        return self.issued.strftime("%Y-%m-%d %H:%M UTC") + (
            "" if offset == "+0000" else f"{offset[:3]}:{offset[3:5]}"
        )

    @property
    def particulars(self) -> list[tuple[str, str]]:
        info = self.info
        given = (
            ("Supplier", info.supplier),
            ("Project", info.project),
            ("Operator", info.operator),
            ("Instrument", info.instrument),
            ("Conditions", info.conditions),
        )
        return [(label, text) for label, text in given if text]


def heading_for(prefix: str, info: ReportInfo, results: Iterable[SheetResult], *more: object) -> Heading:
    """The id is a digest of all that the report says, so two reports with one id say the same."""
    if info.paper not in ("a4", "letter"):
        raise ConformanceError(f"the paper must be a4 or letter, not {info.paper!r}")
    issued = issue_time(info)
    logo = read_logo(info.logo) if info.logo else None
    digest = hashlib.sha256(ascii((astuple(replace(info, logo=None, issued=issued)), logo, more)).encode())
    for result in results:
        lot = result.lot and (result.lot.decision_rule, result.lot.acceptance_number, result.lot.layout)
        findings = [(each.rule, each.status, each.severity, each.message) for each in result.findings]
        digest.update(
            ascii((result.file, result.sha256, result.error, result.inputs, lot, findings)).encode()
        )
    return Heading(f"{prefix}-{issued:%Y%m%d}-{digest.hexdigest()[:8].upper()}", issued, info, logo)


def issue_time(info: ReportInfo) -> datetime:
    if info.issued:
        return info.issued.replace(tzinfo=info.issued.tzinfo or UTC, microsecond=0)
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    if not epoch:
        return datetime.now().astimezone().replace(microsecond=0)
    try:
        return datetime.fromtimestamp(int(epoch), UTC)
    except (ValueError, OverflowError, OSError):
        raise ConformanceError(f"SOURCE_DATE_EPOCH must be seconds since 1970, not {epoch[:40]!r}") from None


def data_url(media_type: str, data: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(data).decode()}"


def read_logo(path: Path) -> str:
    """The logo as a data URL. As an image, an SVG can run no script and fetch nothing."""
    from PIL import Image, ImageOps

    data = read_bytes(Path(path))
    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG", "GIF", "BMP", "WEBP")) as image:
            if image.width * image.height > _MOST_LOGO_PIXELS:
                raise Image.DecompressionBombError
            upright = ImageOps.exif_transpose(image)
            if upright.mode.startswith("I"):  # 16-bit grey, which converting would clip to white
                upright = upright.point(lambda level: level / 256)
            logo = upright.convert("RGBA")
    except Image.DecompressionBombError:
        raise InputError(path, "the logo is too large; save it with fewer pixels") from None
    except (OSError, ValueError, SyntaxError):
        if _is_svg(data):
            return data_url("image/svg+xml", data)
        raise InputError(path, "the logo is not a PNG, JPEG or SVG picture, or it is damaged") from None
    logo.thumbnail(_LOGO_PIXELS)
    flat = Image.new("RGB", logo.size, "white")
    flat.paste(logo, mask=logo)
    buffer = io.BytesIO()
    flat.save(buffer, "PNG")
    return data_url("image/png", buffer.getvalue())


def _is_svg(data: bytes) -> bool:
    try:
        return ElementTree.fromstring(data).tag == "{http://www.w3.org/2000/svg}svg"
    except (ElementTree.ParseError, ValueError, LookupError):
        return False
