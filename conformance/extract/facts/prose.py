"""What running text says in words: the interface, the format's name and the resolution."""

import re
from dataclasses import replace

from conformance.extract.facts import interface
from conformance.extract.facts.statements import Rank, Stated, Statements
from conformance.extract.tables.cell_values import number
from conformance.extract.tables.passages import Passage
from conformance.extract.vocabulary.wording import Vocabulary

_FORMAT = re.compile(
    r"(?<![A-Za-z0-9-])((?:W|Q|WQ|H)?(?:S|U|SU)?(?:XGA|VGA)\+?|W?[FQU]HD\+?|HD\+?)(?![A-Za-z0-9-])"
)
_RESOLUTION = re.compile(
    r"(?i)(?<![\d.])(\d{3,4}) ?(?:\(H\)|horizontal|\(?RGB\)?)? ?(?:[x×*]|by) ?"
    r"(?:(?:3 ?)?\(?RGB\)? ?[x×*] ?)?(\d{3,4})(?![\d.]| ?mm)"
)
_COLOUR_COUNT = re.compile(r"(?i)\d[\d,.]{0,10} ?(?:[KM]|million)? colou?rs")
_NAMED_RESOLUTION = re.compile(
    r"(?i)(?<![\d.])(\d{3,4}) ?[x×*] ?(\d{3,4}) (?:IPS |TN )?(?:TFT|pixels|dots|resolution)"
)


def state_prose(lines: list[Passage], vocabulary: Vocabulary, statements: Statements) -> None:
    lines = [line for line in lines if not line.place.is_decoy and not line.place.under("in_edid")]
    for line, following in zip(lines, [*lines[1:], None], strict=False):
        if line.place.under("in_general") or not line.place.headings:
            _state_overview(line, following, vocabulary, statements)
        elif line.is_prose or _is_clock_row(line, vocabulary):
            _state_channels(line, vocabulary, statements)
        if (match := _NAMED_RESOLUTION.search(line.text)) and not line.place.under("in_general"):
            for key, count in zip(("resolution.h", "resolution.v"), match.groups(), strict=True):
                stated = Stated(key, {"typ": number(count)}, unsure="only a passing remark gives it")
                statements.add(stated, line.source, Rank.FALLBACK)


def state_headed_interface(lines: list[Passage], vocabulary: Vocabulary, statements: Statements) -> None:
    """Where nothing else names the interface, headings such as "MIPI DC characteristics" do."""
    headings = (line for line in lines if line.place.is_heading and not line.place.is_touch)
    named = {name: line for line in headings for name in interface.types_named(line.text, vocabulary)}
    if len(named) == 1 and "interface.type" not in statements:
        name, line = named.popitem()
        statements.add_text("interface.type", name, line.source, Rank.FALLBACK)


def _is_clock_row(line: Passage, vocabulary: Vocabulary) -> bool:
    is_timing = "MHz" in line.text and line.place.under("in_timing")
    return is_timing and vocabulary.has_any(("clock", "pixel_clock"), line.text)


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
    if "interface.bit_depth" not in statements and (counted := _COLOUR_COUNT.search(text)):
        for stated in interface.colour_depth(text) if any(interface.colour_depth(counted[0])) else ():
            statements.add(stated, line.source, Rank.PROSE)
    if following and following.is_prose and re.search(r"(?i)(?:\d|ch|channel|lanes?)[ -]?$", text):
        text = f"{text} {following.text[:30]}"  # "2 channel" at the end of one line, "LVDS" on the next
    if interface.types_named(text, vocabulary):
        for stated in (*interface.in_sentence(text, vocabulary), *interface.pin_count(text)):
            # Running text also names the links inside the panel, and other models' interfaces.
            statements.add(stated, line.source, Rank.CAPTION if stated.text else Rank.PROSE)
    if re.search(r"(?i)resolution|pixel|support|dots", text):
        _state_resolution(text, line, statements)


def _state_resolution(text: str, line: Passage, statements: Statements, holding: str = "") -> None:
    if (match := _RESOLUTION.search(text)) and holding in match[0]:
        for key, count in zip(("resolution.h", "resolution.v"), match.groups(), strict=True):
            statements.add(Stated(key, {"typ": number(count)}), line.source, Rank.CAPTION)


def _state_channels(line: Passage, vocabulary: Vocabulary, statements: Statements) -> None:
    """A channel count that only a note or a caption gives."""
    if not re.search(r"(?i)ch|port|link|lane|pixel", line.text) or vocabulary.has(
        "in_transmitter", line.text
    ):
        return
    bare_note = line.place.under("in_timing") and re.search(
        r"(?i)^\W?note.{0,8}\b[12] channels?\W{0,2}$", line.text
    )
    for stated in interface.in_sentence(f"{line.text} LVDS" if bare_note else line.text, vocabulary):
        if stated.key == "interface.channels":
            # A driver chip's pages name all the lanes that the chip has.
            unsure = (
                ""
                if bare_note or vocabulary.has("type_LVDS", line.text)
                else "only a note or a caption gives it"
            )
            statements.add(replace(stated, unsure=unsure), line.source, Rank.FALLBACK)
