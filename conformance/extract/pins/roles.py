"""What each pin is for, and which two make a differential pair."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from conformance.extract.vocabulary.wording import Vocabulary, normal
from conformance.model.datasheet import Pin, PinRole, Polarity

_SIGNS: dict[str, Polarity] = {"+": "+", "p": "+", "-": "-", "n": "-", "m": "-"}
_PAIRED = ("data", "clock", "aux")
_PLAIN_ROLES: tuple[tuple[PinRole, str], ...] = (
    ("nc", "unused"), ("ddc", "ddc"), ("backlight", "backlight"), ("ground", "ground"), ("power", "supply"),
    ("touch", "touch"),
)  # fmt: skip
_PORT = re.compile(r"(?:mipi|dsi)?(?:(?:d|data)\d|cl?k)([ab])")
_STRAY_LETTER = re.compile(r"^[A-Za-z] (?=\S{3})|(?<=\S[-+PNpn]) [^\WPNMABOEpnmaboe\d]$")
_CHANNEL_IN_NAME = re.compile(
    r"(?:ch|link|port)([0-9ab])(?=.)|(?:rx|r|lv)([1-4])(?=[a-e]$|cl?k|in)|(?:rx|r|lv|lvds)?(?:in)?([oe])(?=.)(?!ut)"
    r"|(?:rx|lv|lvds)?([ab])(?=\d$|in|rx|cl?k|c$)|([fs])(?=r)|rx(?:cl?k|c|in\d)(?:in)?([oe])$"
    rf"|{_PORT.pattern}$"
)
_KINDS = ("ground", "anode", "cathode", "supply", "red", "green", "blue")
_CHANNEL_NAMES = {"o": "odd", "e": "even", "f": "odd", "s": "even"}
_SIGN_IN_WORDS = re.compile(r"^([-+]) ?[A-Za-z]|\(([-+])\)|[A-Za-z\d ]([-+])$")
_BY_LETTER = "it is taken for half of a pair by one letter of its name"
_BY_TWIN = "it is taken for half of a data pair only because another name differs from it in the sign"
_BY_DEFAULT = "nothing tells whether its pair carries data or a clock"
_NEIGHBOURS = 2  # pins from one half of a pair to the other


@dataclass(frozen=True)
class _Half:
    """A name without its polarity."""

    stem: str
    polarity: Polarity | None
    certain: bool
    """By a + or a −, or by its description; a letter alone may be the P of PCLK."""
    known: bool = True


def classified(pins: Sequence[Pin], vocabulary: Vocabulary) -> list[Pin]:
    halves = _halves(pins, vocabulary)
    stems = Counter(half.stem for half in halves.values())
    result = []
    for index, pin in enumerate(pins):
        doubt = "" if pin.doubt in (_BY_LETTER, _BY_TWIN, _BY_DEFAULT) else pin.doubt
        pin = replace(pin, polarity=None, described_polarity=None, pair=None, channel="", doubt=doubt)
        if half := halves.get(index):
            guess = _BY_TWIN if not half.known else "" if half.certain or stems[half.stem] > 1 else _BY_LETTER
            pin = _as_half(pin, half.stem, half.polarity, set(stems), vocabulary)
            says_data = vocabulary.is_all("data_name", half.stem) or vocabulary.has(
                "data_pin", pin.description
            )
            if pin.role == "data" and not (says_data or re.search(r"\d|^.{0,2}[a-e]$", half.stem)):
                guess = guess or _BY_DEFAULT
            result.append(replace(pin, doubt="" if pin.correction else doubt or guess))
        else:
            result.append(replace(pin, role=_plain_role(pin, vocabulary)))
    return [_with_kinds(pin, vocabulary) for pin in _with_misread_halves_paired(result)]


def _with_kinds(pin: Pin, vocabulary: Vocabulary) -> Pin:
    name, words = _squeezed(pin.name), normal(pin.description)
    named = (
        "signal" if pin.pair else next((kind for kind in _KINDS if _is_named(name, [kind], vocabulary)), "")
    )
    described = [kind for kind in _KINDS if vocabulary.is_all(f"described_{kind}", words)] if named else []
    return replace(pin, named_as=named, described_as=described[0] if len(described) == 1 else "")


def _halves(pins: Sequence[Pin], vocabulary: Vocabulary) -> dict[int, _Half]:
    # One row for three pins or more names a bus.
    rows = Counter((pin.source, pin.name) for pin in pins)
    readings = {
        at: list(_readings(pin, vocabulary)) for at, pin in enumerate(pins) if rows[pin.source, pin.name] <= 2
    }
    signs: dict[str, set[Polarity | None]] = defaultdict(set)
    for half in (half for found in readings.values() for half in found):
        signs[half.stem].add(half.polarity)
    whole = {stem for stem, found in signs.items() if {"+", "-"} <= found}
    has_pairs = any(half.known and half.stem in whole for found in readings.values() for half in found)
    halves = {}
    for index, found in readings.items():
        paired = [half for half in found if half.stem in whole and (half.known or has_pairs)]
        lone = [half for half in found if half.known and (half.certain or has_pairs)]
        # A leading letter counts only beside its twin.
        lone = [half for half in lone if _squeezed(pins[index].name)[1:] != half.stem or half.certain]
        if paired or lone:
            halves[index] = (paired or lone)[0]
    return halves


def is_transmitter(pins: Sequence[Pin], vocabulary: Vocabulary) -> bool:
    return sum(vocabulary.is_all("transmitter_name", _squeezed(pin.name)) for pin in pins) > len(pins) / 4


def interface_of(pins: Sequence[Pin], vocabulary: Vocabulary) -> str | None:
    """The interface type that the pins' names or descriptions give."""
    paired = [pin for pin in pins if pin.role in _PAIRED]
    if sum(pin.role == "rgb" for pin in pins) >= 12:
        return None if paired else "RGB"
    votes: Counter[str] = Counter()
    for pin in paired:
        for kind in ("eDP", "MIPI", "LVDS"):
            named = vocabulary.is_all(f"{kind.lower()}_name", _squeezed(pin.name)[:-1])
            if named or vocabulary.has(f"type_{kind}", pin.description):
                votes[kind] += 100 if pin.role == "aux" else 1
                break
    return votes.most_common(1)[0][0] if votes else None


def _squeezed(name: str) -> str:
    return re.sub(r"[\s_()\[\].]", "", name.lower())


def _readings(pin: Pin, vocabulary: Vocabulary) -> Iterator[_Half]:
    """The ways in which the pin may be half of a differential pair."""
    name = _squeezed(_STRAY_LETTER.sub("", pin.name))  # a watermark leaves letters in the cells
    is_plain = _is_named(name, [term for _, term in _PLAIN_ROLES], vocabulary)
    if is_plain or vocabulary.has("foreign_pair", f"{pin.name} {pin.description}"):
        return
    described, signed = vocabulary.has("differential", pin.description), False
    for where, stem, sign in _cuts(name):
        known = _is_named(stem, ("data", "clock", "short_clock", "aux"), vocabulary)
        if not known and (where != "last" or vocabulary.has("backlight_pin", pin.description)):
            continue
        is_sign = sign in "+-"
        if known or is_sign or re.search(r"[\d_ -][pnm]$", pin.name.lower()):
            signed = signed or known or described
            certain = (is_sign and described) if where == "first" else (is_sign or described)
            yield _Half(stem, _SIGNS[sign], certain, known or described)
        else:
            yield _Half(stem, _SIGNS[sign], certain=False, known=False)
    # The sign may be lost, as a minus easily is; the pin is still half of a pair.
    if described and not signed and _is_named(name, ("data", "clock"), vocabulary):
        yield _Half(name, None, certain=True)


def _is_named(name: str, terms: Sequence[str], vocabulary: Vocabulary) -> bool:
    return any(vocabulary.is_all(f"{term}_name", name) for term in terms)


def _cuts(name: str) -> Iterator[tuple[str, str, str]]:
    """Where a sign may stand in the name, the name without it, and the sign."""
    cuts = [("last", name[:-1], name[-1:]), ("first", name[1:], name[:1])]
    if match := re.fullmatch(r"(.{1,12}?)([pnm+-])-?(\d|(?<!m)[ab])", name):  # DP0, RXN1, CLKN_A
        cuts.append(("inside", match[1] + match[3], match[2]))
    for where, stem, sign in cuts:
        if sign in _SIGNS and stem.strip("-") and not (sign == "n" and name.endswith(("clkin", "ckin"))):
            yield where, stem.replace("-", ""), sign


def _as_half(pin: Pin, stem: str, polarity: Polarity | None, stems: set[str], vocabulary: Vocabulary) -> Pin:
    words = pin.description
    is_port = _PORT.fullmatch(stem) is not None
    lettered = stem[:-1] + "a" in stems and stem[:-1] + "b" in stems and not is_port
    role: PinRole = "data"
    if vocabulary.is_all("aux_name", stem) or vocabulary.has("aux_pin", words):
        role = "aux"
    elif (
        vocabulary.is_all("clock_name", stem)
        or (vocabulary.is_all("short_clock_name", stem) and not lettered)
        or (vocabulary.has("clock_pin", words) and not vocabulary.is_all("data_name", stem))
    ):
        role = "clock"
    match = _CHANNEL_IN_NAME.match(stem)
    channel = next(filter(None, match.groups())) if match else ""
    described = [side for side in ("odd", "even") if vocabulary.has(f"{side}_channel", words)]
    channel = _CHANNEL_NAMES.get(channel, channel) or (described[0] if len(described) == 1 else "")
    index = (
        stem[-1]
        if lettered
        else "".join(re.findall(r"\d", stem[match.end() :] if match and not is_port else stem))
    )
    pair = " ".join(filter(None, (channel, role, index)))
    described_polarity = _described_polarity(words, vocabulary)
    return replace(
        pin, role=role, polarity=polarity, described_polarity=described_polarity, pair=pair, channel=channel
    )


def _described_polarity(words: str, vocabulary: Vocabulary) -> Polarity | None:
    if vocabulary.has("not_polarity", words) or re.search(r"\+ ?/ ?-|- ?/ ?\+|±", words):
        return None
    signs = {_SIGNS[next(filter(None, groups))] for groups in _SIGN_IN_WORDS.findall(words[:200])}
    signs |= {
        _SIGNS[sign] for sign, term in (("+", "positive"), ("-", "negative")) if vocabulary.has(term, words)
    }
    return signs.pop() if len(signs) == 1 else None


def _plain_role(pin: Pin, vocabulary: Vocabulary) -> PinRole:
    name = _squeezed(pin.name)
    for role, term in _PLAIN_ROLES:
        if vocabulary.is_all(f"{term}_name", name):
            return "ddc" if role == "power" and vocabulary.has("ddc_pin", pin.description) else role
    if vocabulary.is_all("rgb_name", name) or vocabulary.has("colour_data", pin.description):
        return "rgb"
    return next(
        (role for role, term in _PLAIN_ROLES if vocabulary.has(f"{term}_pin", pin.description)), "control"
    )


def _with_misread_halves_paired(pins: list[Pin]) -> list[Pin]:
    """Neighbours of one role and opposite signs are a pair, unless their names give different numbers."""
    members: dict[str, list[int]] = defaultdict(list)
    for index, pin in enumerate(pins):
        if pin.pair:
            members[pin.pair].append(index)
    lone = sorted(indexes[0] for indexes in members.values() if len(indexes) == 1)
    for first, second in pairwise(lone):
        one, other = pins[first], pins[second]
        numbers = [re.findall(r"\d$", pin.pair or "") for pin in (one, other)]
        compatible = (not all(numbers) or numbers[0] == numbers[1]) and not (
            one.channel and other.channel and one.channel != other.channel
        )
        if (
            compatible
            and second - first <= _NEIGHBOURS
            and one.role == other.role
            and one.polarity != other.polarity
        ):
            fuller = max(one, other, key=lambda pin: len(pin.pair or ""))
            for index in (first, second):
                doubt = "" if pins[index].doubt == _BY_LETTER else pins[index].doubt
                pins[index] = replace(pins[index], pair=fuller.pair, channel=fuller.channel, doubt=doubt)
    # Where two channels' pairs bear the same names, each later pair is another one.
    for pair, indexes in members.items():
        signs = [pins[index].polarity for index in indexes]
        if len(indexes) > 2 and all({*signs[at : at + 2]} == {"+", "-"} for at in range(0, len(signs), 2)):
            for order, index in enumerate(indexes[2:], start=2):
                pins[index] = replace(pins[index], pair=f"{pair} ({order // 2 + 1})")
    return pins
