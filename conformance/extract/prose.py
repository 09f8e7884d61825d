"""Facts that stand in sentences, captions, notes and test conditions."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from conformance.extract.interface import state_interface, state_pin_count, types_named
from conformance.extract.sections import Placed
from conformance.extract.statements import Rank, Statements
from conformance.extract.values import NUMBER, number
from conformance.extract.wording import Vocabulary
from conformance.model.fact import Quantity
from conformance.model.source import Source
from conformance.read.document import Cell, Row, joined, rows_of, source_of

_MAX_LINE = 1000
_FRAME_RATE = re.compile(
    rf"(?i)(?:(?:frame|refresh|vertical|v ?sync)[ -]?(?:rate|freq\w{{0,6}})|\bf ?v\b|\bf ?frame\b)"
    rf"[^\d.;]{{0,14}}({NUMBER}) ?Hz"
    rf"|(?<![\d.])({NUMBER}) ?Hz (?:refresh|frame)"
)
_MODE = re.compile(rf"\d{{3,4}} ?[x×*] ?\d{{3,4}} ?[/@] ?({NUMBER}) ?Hz")
_CLOCK = re.compile(rf"(?i)(?:\bf? ?d?clk|clock(?: frequency)?|main frequency)[^\d.;]{{0,6}}({NUMBER}) ?MHz")
_DRIVE_CURRENT = re.compile(
    rf"(?i)(?:\bI[ _-]?(?:LED|L|BL|F|C?CFL)|\bC?CFL|(?:LED|lamp|light ?bar)[a-z ]{{0,18}}current(?: IL)?)"
    rf" ?[=:]? ?({NUMBER}) ?mA"
)
_FORMAT = re.compile(
    r"(?<![A-Za-z0-9-])((?:W|Q|WQ|H)?(?:S|U|SU)?(?:XGA|VGA)\+?|W?[FQU]HD\+?|HD\+?)(?![A-Za-z0-9-])"
)
_RESOLUTION = re.compile(
    r"(?i)(?<![\d.])(\d{3,4}) ?(?:\(H\)|horizontal|\(?RGB\)?)? ?(?:[x×*]|by) ?"
    r"(?:(?:3 ?)?\(?RGB\)? ?[x×*] ?)?(\d{3,4})(?![\d.]| ?mm)"
)


@dataclass(frozen=True, slots=True)
class Passage:
    """A line of prose, or a table row read as one."""

    place: Placed
    row: Row
    text: str

    @property
    def source(self) -> Source:
        return source_of(self.row)

    @property
    def is_prose(self) -> bool:
        return isinstance(self.place.block, Cell) or self.place.block.kind == "aligned"


def passages(placed: list[Placed]) -> list[Passage]:
    return [
        Passage(place, row, joined(row)[:_MAX_LINE])
        for place in placed
        for row in rows_of(place.block)
        if not any(cell.doubtful for cell in row)
    ]


def state_prose(lines: list[Passage], vocabulary: Vocabulary, statements: Statements) -> None:
    lines = [line for line in lines if not line.place.is_decoy and not line.place.under("in_edid")]
    for line, following in zip(lines, [*lines[1:], None], strict=False):
        if "Hz" in line.text or "HZ" in line.text:
            _state_rates(line, statements)
        if line.place.under("in_general") or not line.place.headings:
            _state_overview(line, following, vocabulary, statements)
        elif line.place.under("in_timing", "in_pins", "in_electrical") and (
            line.is_prose or _is_clock_row(line, vocabulary)
        ):
            _state_aside(line, vocabulary, statements)
        if _is_about_signal_connector(line, vocabulary):
            state_pin_count(line.text, line.source, Rank.PROSE, statements)
        if "mA" in line.text:
            for current in _drive_currents(line, vocabulary):
                statements.add(
                    "optical.drive_current", {"typ": current}, line.source, Rank.PROSE, origin="condition"
                )


def _is_clock_row(line: Passage, vocabulary: Vocabulary) -> bool:
    return "MHz" in line.text and line.place.under("in_timing") and vocabulary.has("clock", line.text)


def _is_about_signal_connector(line: Passage, vocabulary: Vocabulary) -> bool:
    return (
        "onnector" in line.text
        and line.is_prose
        and line.place.under("in_pins")
        and not line.place.under("in_backlight")
        and not vocabulary.has_any(("in_backlight", "in_touch"), line.text)
    )


def _state_rates(line: Passage, statements: Statements) -> None:
    in_timing = line.place.under("in_timing") and line.is_prose
    for pattern, key in (
        (_FRAME_RATE, "timing.frame_rate"),
        (_MODE, "timing.frame_rate"),
        (_CLOCK, "timing.clock"),
    ):
        for match in pattern.finditer(line.text):
            figure = number(match[1] or match[2])
            is_caption = in_timing and (pattern is _MODE or len(line.text) < 60) and "=" not in match[0]
            if is_caption or (in_timing and key == "timing.clock"):
                statements.add(key, {"typ": figure}, line.source, Rank.ASIDE, preference=-1, origin="prose")
            elif (
                key == "timing.frame_rate"
                and 20 <= figure.value <= 500
                and (line.is_prose or "=" in match[0])
            ):
                statements.add(
                    "timing.test_frame_rate", {"typ": figure}, line.source, Rank.PROSE, origin="condition"
                )


def _state_overview(
    line: Passage, following: Passage | None, vocabulary: Vocabulary, statements: Statements
) -> None:
    for name in _FORMAT.findall(line.text)[:1]:
        if not re.search(r"(?i)\bTV\b|application|full.?HD|ultra.?HD", line.text):
            statements.add_text("resolution.name", name, line.source, Rank.PROSE)
    if not line.place.headings:
        return
    if not line.is_prose:
        if "RGB" in line.text:  # 800 × RGB × 480 is the resolution, whatever its row is called
            _state_resolution(line.text, line, statements, "RGB")
        return
    text = line.text
    if following and following.is_prose and re.search(r"(?i)(?:\d|ch|channel|lanes?)[ -]?$", text):
        text = f"{text} {following.text[:30]}"  # "2 channel" at the end of one line, "LVDS" on the next
    if types_named(text, vocabulary):
        state_interface(text, line.source, Rank.PROSE, vocabulary, statements)
        state_pin_count(text, line.source, Rank.PROSE, statements)
    if re.search(r"(?i)resolution|pixel|support|dots", text):
        _state_resolution(text, line, statements)


def _state_resolution(text: str, line: Passage, statements: Statements, holding: str = "") -> None:
    if (match := _RESOLUTION.search(text)) and holding in match[0]:
        for key, count in zip(("resolution.h", "resolution.v"), match.groups(), strict=True):
            statements.add(key, {"typ": number(count)}, line.source, Rank.ASIDE, origin="prose")


def _state_aside(line: Passage, vocabulary: Vocabulary, statements: Statements) -> None:
    """A channel count that only a note or a caption gives."""
    if re.search(r"(?i)ch|port|link|lane|pixel", line.text) and not vocabulary.has(
        "in_transmitter", line.text
    ):
        found = Statements()
        bare_note = line.place.under("in_timing") and re.search(
            r"(?i)^\W?note.{0,8}\b[12] channels?\W{0,2}$", line.text
        )
        state_interface(
            f"{line.text} LVDS" if bare_note else line.text, line.source, Rank.ASIDE, vocabulary, found
        )
        if (stated := found.governing("interface.channels")) and stated.typ:
            statements.add("interface.channels", {"typ": stated.typ}, line.source, Rank.ASIDE, origin="prose")


def _drive_currents(line: Passage, vocabulary: Vocabulary) -> Iterator[Quantity]:
    """The backlight currents printed with a luminance, or as the condition of the whole optical table."""
    place = line.place
    if place.under("in_optical") or (place.under("in_general") and vocabulary.has("luminance", line.text)):
        for current in _DRIVE_CURRENT.findall(line.text)[:1]:
            yield number(current)
