"""What a sheet says, in words, of its interface: the type, the channels or lanes, and the colour depth."""

import re
from collections.abc import Iterator

from conformance.extract.facts.statements import Stated
from conformance.extract.vocabulary.wording import Vocabulary, normal
from conformance.model.catalogue import FACTS
from conformance.model.fact import Quantity

_COUNTS = {"single": 1, "one": 1, "dual": 2, "double": 2, "two": 2, "quad": 4, "four": 4, "单": 1, "双": 2}
_COUNT = rf"(?:(?<![a-z0-9/+])|(?<= x))([1-48]|{'|'.join(_COUNTS)})"
# Not "3 channel 0": that is a pin number before a pair's name.
_CHANNELS = re.compile(
    rf"{_COUNT} ?(?:ch|channels?|ports?|links?|pixels? ?(?:/|per) ?cl(?:oc)?k|通道|路)"
    r"(?![a-z]| ?[0-9](?![0-9]| ?(?:bit|pair|lane)))"
)
_LANES = re.compile(
    rf"{_COUNT} ?(?:data |main link )?(?:lanes?|lines?(?! spi| serial))(?![a-z]| ?[0-3](?![0-9]| [0-9]))"
)
_BARE_CHANNELS = re.compile(r"(?<![a-z])(single|dual) lvds")
_CHOICE = re.compile(r"[1-4] ?(?:/|or|to) ?[1-4] ?(?:data )?(?:lane|ch|port)|up to")
_PIN_COUNT = re.compile(r"(?i)(?<![\d.-])([2-9]\d) ?-?pins?\b")
_BITS = re.compile(r"(?<![0-9])(6|8|10) ?bits?(?![a-z])")
_DITHERED = re.compile(r"frc|dither|16 2 ?m")
_DEPTH_BY_COLOURS = ((re.compile(r"262(?: ?k| 144| 000|144)"), 6), (re.compile(r"16 (?:7 ?m|77[0-9])"), 8))


def types_named(text: str, vocabulary: Vocabulary) -> list[str]:
    return [name for name in FACTS["interface.type"].choices if vocabulary.has(f"type_{name}", text)]


def in_row(text: str, vocabulary: Vocabulary) -> Iterator[Stated]:
    """The row is called "Interface", so a bare "RGB" or "2 ports" is enough."""
    named = types_named(text, vocabulary) or ["RGB"] * vocabulary.has("type_named_rgb", text)
    yield from _link(text, named, lanes=True)
    yield from pin_count(text)


def in_sentence(text: str, vocabulary: Vocabulary) -> Iterator[Stated]:
    named = types_named(text, vocabulary)
    yield from _link(text, named, lanes=bool(named))


def _link(text: str, named: list[str], lanes: bool) -> Iterator[Stated]:
    if len(named) == 1:
        yield Stated("interface.type", text=named[0])
    words = normal(text)
    if named == ["RGB"] or _CHOICE.search(words):
        return
    found = _LANES.findall(words) if named != ["LVDS"] and lanes else []
    if named == ["LVDS"]:
        found = _CHANNELS.findall(words) or _BARE_CHANNELS.findall(words)
    counts = {_COUNTS.get(count) or int(count) for count in found}
    if len(counts) == 1:
        yield Stated("interface.channels", {"typ": Quantity(counts.pop())})


def pin_count(text: str) -> Iterator[Stated]:
    counts = {int(count) for count in _PIN_COUNT.findall(text)}
    if len(counts) == 1:
        yield Stated("connector.pins", {"typ": Quantity(counts.pop())})


def colour_depth(text: str) -> Iterator[Stated]:
    """A dithering panel takes more bits than it shows, so it states no one depth."""
    words = normal(text)
    depths = {int(bits) for bits in _BITS.findall(words)}
    depths = depths or {depth for pattern, depth in _DEPTH_BY_COLOURS if pattern.search(words)}
    if len(depths) == 1 and not _DITHERED.search(words):
        yield Stated("interface.bit_depth", {"typ": Quantity(depths.pop())})
