"""The connector, pin by pin: coloured by role and channel, with a letter for each role."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from markupsafe import Markup

from conformance.model.datasheet import Pin
from conformance.model.finding import Finding
from conformance.report.phrases import shortened
from conformance.report.plots.svg import INK, MUTED, NAVY, RED, XY, Canvas, box

_ROLES = {
    "data": ("D", "data pair", ""),
    "clock": ("C", "clock pair", ""),
    "aux": ("A", "AUX pair", "#d9c7ee"),
    "rgb": ("P", "parallel data", "#bcd5f0"),
    "ddc": ("E", "EDID bus", "#e3cdea"),
    "power": ("V", "power", "#f4b9a7"),
    "ground": ("G", "ground", "#c3c9d2"),
    "backlight": ("B", "backlight", "#fbe394"),
    "touch": ("T", "touch", "#e6d3b8"),
    "control": ("S", "control signal", "#dfe9cf"),
    "nc": ("–", "not connected", "#ffffff"),
}
_CHANNEL_FILLS = (
    ("#bcd5f0", "#7fb0e3"),
    ("#bde8dc", "#72c9b2"),
    ("#f3d0e0", "#e59cbd"),
    ("#e0e5a8", "#c2cb5f"),
)
_WIDTH, _MOST_IN_A_ROW, _WIDEST_PIN = 500, 51, 17
_PIN_HEIGHT, _ABOVE = 13, 22
_LONGEST_NAME = 14
_MOST_PINS = 6 * _MOST_IN_A_ROW


@dataclass(frozen=True)
class ConnectorPlot:
    svg: Markup
    key: list[tuple[str, str, str]]
    """Letter, meaning and fill."""
    faulty: list[int]
    pins: Sequence[Pin]


def connector_plot(pins: Sequence[Pin], findings: Sequence[Finding]) -> ConnectorPlot | None:
    if not pins or len(pins) > _MOST_PINS:
        return None
    faulty = {
        each.pin for finding in findings if finding.status == "fail" for each in finding.evidence if each.pin
    }
    channels = list(dict.fromkeys(pin.channel for pin in pins if pin.role in ("data", "clock")))
    rows = -(-len(pins) // _MOST_IN_A_ROW)
    across = -(-len(pins) // rows)
    pitch = min((_WIDTH - 4) / across, _WIDEST_PIN)
    width = pitch - 1.2
    longest = max(sum(1 if each.isascii() else 1.5 for each in _name(pin)) for pin in pins)
    row_height = _ABOVE + _PIN_HEIGHT + 9 + 4.7 * longest
    canvas = Canvas(_WIDTH, rows * row_height, f"The {len(pins)} pins of the connector")
    key: dict[tuple[str, str, str], int] = {}
    for row in range(rows):
        in_row = pins[row * across : (row + 1) * across]
        top = row * row_height + _ABOVE
        placed = [(2 + (index + 0.5) * pitch, pin) for index, pin in enumerate(in_row)]
        boxes: dict[str, list[list[XY]]] = {}
        for middle, pin in placed:
            style = _style(pin, channels)
            key[style] = list(_ROLES).index(pin.role)
            boxes.setdefault(style[2], []).append(box(middle - width / 2, top, width, _PIN_HEIGHT))
        for fill, alike in boxes.items():
            canvas.path(*alike, closed=True, fill=fill, stroke=MUTED)
        canvas.labels(top + 9, [(x, _ROLES[pin.role][0]) for x, pin in placed], 4.5, font_size=6.5)
        canvas.labels(top - 3, [(x, str(pin.number)) for x, pin in placed], 3.35, font_size=6, fill=MUTED)
        for middle, pin in placed:
            marked: dict[str, object] = {"fill": RED, "font_weight": "bold"} if pin.number in faulty else {}
            if marked:
                canvas.rect(middle - width / 2, top, width, _PIN_HEIGHT, stroke=RED, stroke_width=1.5)
                point = top + _PIN_HEIGHT + 1.5
                canvas.path(
                    [(middle, point), (middle + 3, point + 4), (middle - 3, point + 4)], closed=True, fill=RED
                )
            canvas.upward_text(middle + 2.3, top + _PIN_HEIGHT + 7, _name(pin), font_size=6.5, **marked)
        _brackets(canvas, in_row, top - 11, pitch)
    return ConnectorPlot(canvas.markup(), sorted(key, key=key.__getitem__), sorted(faulty), pins)


def _name(pin: Pin) -> str:
    return shortened(pin.name, _LONGEST_NAME) + ("*" if pin.correction else "")


def _style(pin: Pin, channels: list[str]) -> tuple[str, str, str]:
    letter, meaning, fill = _ROLES[pin.role]
    if pin.role in ("data", "clock"):
        fill = _CHANNEL_FILLS[channels.index(pin.channel) % len(_CHANNEL_FILLS)][pin.role == "clock"]
        meaning += f", {_channel_name(pin.channel)}" if pin.channel else ""
    return letter, meaning, fill


def _channel_name(channel: str) -> str:
    return f"{channel} channel" if channel in ("odd", "even") else f"channel {channel.upper()}"


def _brackets(canvas: Canvas, pins: Sequence[Pin], y: float, pitch: float) -> None:
    paired = [(index, pin.channel) for index, pin in enumerate(pins) if pin.role in ("data", "clock")]
    for channel, run in groupby(paired, lambda each: each[1]):
        indexes = [index for index, _ in run]
        left, right = 3 + indexes[0] * pitch, 1 + (indexes[-1] + 1) * pitch
        if channel:
            canvas.path([(left, y + 2), (left, y), (right, y), (right, y + 2)], stroke=NAVY)
            label = _channel_name(channel) if right - left > 50 else channel
            canvas.text((left + right) / 2, y - 3, shortened(label, int((right - left) / 4) + 2), fill=INK)
