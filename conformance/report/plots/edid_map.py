"""The printed EDID, byte by byte, with the faulty, unread and corrected ones marked."""

from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from conformance.edid import Edid
from conformance.model.datasheet import PrintedEdid
from conformance.model.finding import Finding
from conformance.report.plots.svg import AMBER, MUTED, NAVY, PALE_AMBER, PALE_RED, RED, RULE, Canvas, box

_COLUMNS, _BLOCK = 16, 128
_CELL_WIDTH, _CELL_HEIGHT, _LEFT, _TOP = 16.5, 13, 17, 10
_SHADES = ("#ffffff", "#e9edf3")
# Where the parts of the base block begin: header, identity, version and display, colour, modes, descriptors.
_PARTS = (0x00, 0x08, 0x12, 0x19, 0x23, 0x36, 0x48, 0x5A, 0x6C, 0x7E)
_DECODED = ("manufacturer", "product_code", "year", "version", "width", "height", "gamma", "extensions")


@dataclass(frozen=True)
class EdidPlot:
    blocks: list[Markup]
    faulty: list[int]
    unread: list[int]
    corrected: list[int]
    fields: list[tuple[str, str]]
    printed: PrintedEdid


def edid_plot(printed: PrintedEdid | None, edid: Edid | None, findings: Sequence[Finding]) -> EdidPlot | None:
    if printed is None or edid is None or all(byte is None for byte in printed.data):
        return None
    unread = [address for address, byte in enumerate(printed.data) if byte is None]
    failed = (each for finding in findings if finding.status == "fail" for each in finding.evidence)
    faulty = {address for each in failed for address in each.edid_addresses} - set(unread)
    fields = [(field.name, field.text) for key in _DECODED if (field := edid.fields.get(key))]
    fields += [(text.field.name, text.field.text) for text in edid.texts[:3]]
    blocks = [_block(printed, start, faulty) for start in range(0, len(printed.data), _BLOCK)]
    return EdidPlot(blocks, sorted(faulty), unread, sorted(printed.corrections), fields, printed)


def _corner(offset: int) -> tuple[float, float]:
    return _LEFT + offset % _COLUMNS * _CELL_WIDTH, _TOP + offset // _COLUMNS * _CELL_HEIGHT


def _block(printed: PrintedEdid, start: int, faulty: set[int]) -> Markup:
    size = _LEFT + _COLUMNS * _CELL_WIDTH + 2, _TOP + _BLOCK // _COLUMNS * _CELL_HEIGHT + 2
    canvas = Canvas(*size, f"The bytes of EDID block {start // _BLOCK}")
    data = printed.data[start : start + _BLOCK]
    cells: dict[str, list[list[tuple[float, float]]]] = {}
    for offset, byte in enumerate(data):
        part = sum(offset >= begins for begins in _PARTS) if start == 0 else 0
        fill = PALE_AMBER if byte is None else PALE_RED if start + offset in faulty else _SHADES[part % 2]
        cells.setdefault(fill, []).append(box(*_corner(offset), _CELL_WIDTH, _CELL_HEIGHT))
    for fill, boxes in cells.items():
        canvas.path(*boxes, closed=True, fill=fill, stroke=RULE, stroke_width=0.4)
    canvas.path(*cells.get(PALE_RED, ()), closed=True, stroke=RED, stroke_width=1.2)
    for column in range(_COLUMNS):
        canvas.text(_corner(column)[0] + _CELL_WIDTH / 2, _TOP - 3, f"{column:X}", font_size=6, fill=MUTED)
    for offset, byte in enumerate(data):
        x, y = _corner(offset)
        if offset % _COLUMNS == 0:
            canvas.text(_LEFT - 3, y + 9, f"{start + offset:02X}", "end", font_size=6, fill=MUTED)
        style: dict[str, object] = {}
        if byte is None or start + offset in faulty:
            style = {"fill": AMBER if byte is None else RED, "font_weight": "bold"}
        canvas.text(x + _CELL_WIDTH / 2, y + 9, "??" if byte is None else f"{byte:02X}", **style)
        if start + offset in printed.corrections:
            right = x + _CELL_WIDTH
            canvas.path([(right - 5, y), (right, y), (right, y + 5)], closed=True, fill=NAVY)
    return canvas.markup()
