"""What a sheet says, in words, of its interface: the type, the channels or lanes, and the colour depth."""

import re

from conformance.extract.statements import Rank, Statements
from conformance.extract.wording import Vocabulary, normal
from conformance.model.fact import Quantity
from conformance.model.source import Source

TYPES = ("LVDS", "eDP", "MIPI", "RGB")

_COUNTS = {"single": 1, "one": 1, "dual": 2, "double": 2, "two": 2, "quad": 4, "four": 4, "单": 1, "双": 2}
_COUNT = rf"(?:(?<![a-z0-9/+])|(?<= x))([1-48]|{'|'.join(_COUNTS)})"
# Not "3 channel 0": that is a pin number before a pair's name.
_CHANNELS = re.compile(
    rf"{_COUNT} ?(?:ch|channels?|ports?|links?|pixels? ?(?:/|per) ?cl(?:oc)?k|通道|路)"
    r"(?![a-z]| ?[0-9](?![0-9]| ?(?:bit|pair|lane)))"
)
_LANES = re.compile(rf"{_COUNT} ?(?:data |main link )?lanes?(?![a-z]| ?[0-3](?![0-9]| [0-9]))")
_BARE_CHANNELS = re.compile(r"(?<![a-z])(single|dual) lvds")
_CHOICE = re.compile(r"[1-4] ?(?:/|or|to) ?[1-4] ?(?:data )?(?:lane|ch|port)|up to")
_PIN_COUNT = re.compile(r"(?i)(?<![\d.-])([2-9]\d) ?-?pins?\b")
_BITS = re.compile(r"(?<![0-9])(6|8|10) ?bits?(?![a-z])")
_DITHERED = re.compile(r"frc|dither|16 2 ?m")
_DEPTH_BY_COLOURS = ((re.compile(r"262(?: ?k| 144| 000|144)"), 6), (re.compile(r"16 (?:7 ?m|77[0-9])"), 8))


def types_named(text: str, vocabulary: Vocabulary) -> list[str]:
    return [name for name in TYPES if vocabulary.has(f"type_{name}", text)]


def state_interface(
    text: str,
    source: Source,
    rank: Rank,
    vocabulary: Vocabulary,
    statements: Statements,
    labelled: bool = False,
) -> None:
    """`labelled`: the text is the value of an "Interface" row, so a bare "RGB" or "2 ports" is enough."""
    named = types_named(text, vocabulary)
    if labelled and not named and vocabulary.has("type_named_rgb", text):
        named = ["RGB"]
    if len(named) == 1:
        # Running text also names the links inside the panel, and other models' interfaces.
        statements.add_text("interface.type", named[0], source, rank if labelled else Rank.ASIDE)
    words = normal(text)
    if named == ["RGB"] or _CHOICE.search(words):
        return
    found = _LANES.findall(words) if named != ["LVDS"] and (labelled or named) else []
    if named == ["LVDS"]:
        found = _CHANNELS.findall(words) or _BARE_CHANNELS.findall(words)
    counts = {_COUNTS.get(count) or int(count) for count in found}
    if len(counts) == 1:
        statements.add("interface.channels", {"typ": Quantity(counts.pop())}, source, rank)


def state_pin_count(text: str, source: Source, rank: Rank, statements: Statements) -> None:
    for count in _PIN_COUNT.findall(text)[:1]:
        statements.add("connector.pins", {"typ": Quantity(int(count))}, source, rank)


def state_colour_depth(text: str, source: Source, rank: Rank, statements: Statements) -> None:
    """A dithering panel takes more bits than it shows, so it states no one depth."""
    words = normal(text)
    depths = {int(bits) for bits in _BITS.findall(words)}
    depths = depths or {depth for pattern, depth in _DEPTH_BY_COLOURS if pattern.search(words)}
    if len(depths) == 1 and not _DITHERED.search(words):
        statements.add("interface.bit_depth", {"typ": Quantity(depths.pop())}, source, rank)
