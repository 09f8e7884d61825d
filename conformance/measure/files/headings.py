"""What a heading, a point's name or a colour's name means. The words are in headings.yaml."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from conformance.built_in import Shape, built_in
from conformance.model.units import factor, unit_table

CENTRE = -5
"""Named places stand as points -1 to -9, row by row, until the table's points are numbered."""
TOP_RIGHT = -3

_LONGEST = 80
_BRACKETS = re.compile(r"[(\[{<【]([^()\[\]{}<>【】]{0,40})[)\]}>】]")
_DIGITS = re.compile(r"[0-9]{1,4}(?![0-9])")
_WHOLE_NUMBER = re.compile(r"\+?[0-9]{1,4}(?:[.,][0-9]{0,20})?(?:[eE][+-]?[0-9]{1,2})?")
_OF_A_COLOUR = {"luminance", "x", "y", "letter_x", "letter_y", "letter_z"}
_UNIT_KINDS = {
    "luminance": {"luminance", "light", "percent"},
    "letter_x": {"luminance", "length", "percent"},
    "letter_y": {"luminance", "length", "percent", "light"},
    "letter_z": {"luminance"},
    "position_x": {"length", "percent"},
    "position_y": {"length", "percent"},
    "crosstalk": {"percent"},
    "crosstalk_a": {"luminance"},
    "crosstalk_b": {"luminance"},
    "drive_current": {"current"},
    **{name: {"time"} for name in ("response", "rise", "fall", "tr")},
}
# Light meters give lux and lumens too, which are no luminance.
_KEPT_IN = {
    "luminance": "cd/m²",
    "time": "ms",
    "current": "mA",
    "percent": "%",
    "length": "mm",
    "light": "lx",
}
_ALSO_WORDS = ("ns", "ps")  # in a heading, these are the end of "ons" or "lamps"
_CONDITIONS = {"drive_current", "position_x", "position_y"}


@dataclass(frozen=True, slots=True)
class Unit:
    kind: str
    factor: float


@dataclass(frozen=True, slots=True)
class Heading:
    role: str
    """A key or a quantity of headings.yaml."""
    colour: str | None = None
    point: int | None = None
    unit: Unit | None = None
    bare: bool = False
    """It names no quantity ("P1", "White", "nits"), so it could as well be a cell below a heading."""

    @property
    def is_key(self) -> bool:
        return self.role in _wording().keys

    @property
    def is_reading(self) -> bool:
        return not self.is_key and self.role not in _CONDITIONS

    @property
    def is_place(self) -> bool:
        return self.bare and self.point is not None and self.point < 0


class _Wording(Shape):
    keys: dict[str, list[str]]
    quantities: dict[str, list[str]]
    colours: dict[str, list[str]]
    places: list[list[str]]
    black_luminance: list[str]
    unrelated: list[str]
    point_prefixes: list[str]
    fillers: list[str]
    summaries: list[str]
    chart_patches: list[str]
    meters: list[str]


def _wording() -> _Wording:
    return built_in("measure/files/headings.yaml", _Wording)


def squash(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).casefold().replace("%", "pct").replace("#", "no")
    return "".join(filter(str.isalnum, text))


@cache
def words(name: str) -> frozenset[str]:
    return frozenset(map(squash, getattr(_wording(), name)))


@cache
def _meanings(name: str) -> dict[str, str]:
    return {squash(word): meaning for meaning, found in getattr(_wording(), name).items() for word in found}


@cache
def _units() -> dict[str, Unit]:
    return {
        squash(word): Unit(spec.kind, factor(spec.symbol, _KEPT_IN[spec.kind]))
        for spec in unit_table().values()
        if spec.kind in _KEPT_IN and spec.symbol not in _ALSO_WORDS
        for word in spec.spellings
    }


@cache
def _places() -> dict[str, int]:
    return {squash(word): -n for n, names in enumerate(_wording().places, 1) for word in names}


@cache
def _lexicon() -> dict[str, list[tuple[str, Any]]]:
    lexicon: dict[str, list[tuple[str, Any]]] = {}
    parts: dict[str, dict[str, Any]] = {
        "quantity": _meanings("quantities"),
        "colour": _meanings("colours"),
        "point": _places(),
        "unit": _units(),
        "prefix": dict.fromkeys(words("point_prefixes")),
        "filler": dict.fromkeys(words("fillers")),
        "second filler": dict.fromkeys(words("fillers")),
    }
    for part, meanings in parts.items():
        for word, meaning in meanings.items():
            lexicon.setdefault(word, []).append((part, meaning))
    return lexicon


def _parses(text: str, found: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """Each way to cut the text into known words, one of each part at most, longest words first."""
    if not text:
        yield found
    if "point" not in found and (digits := _DIGITS.match(text)):
        yield from _parses(text[digits.end() :], {**found, "point": int(digits[0])})
    for end in range(min(len(text), 20), 0, -1):
        for part, meaning in _lexicon().get(text[:end], ()):
            if part not in found and (part != "prefix" or _DIGITS.match(text, end)):
                yield from _parses(text[end:], {**found, part: meaning})


def _reading(parts: dict[str, Any], word: str) -> Heading | None:
    quantity, colour, point, unit = (parts.get(part) for part in ("quantity", "colour", "point", "unit"))
    if quantity is None:
        named = colour is not None and (len(word) > 1 or not word.isascii())
        lit = unit is not None and unit.kind == "luminance"
        if not (named or lit or point is not None) or word.isdigit():
            return None
        if (
            parts.keys() & {"filler", "second filler"} and len(word) < 5 and word.isascii()
        ):  # "Bin" is not "B in"
            return None
        if colour not in (None, "white", "black") and point is not None:  # "B121" is no blue reading
            return None
    role = quantity or "luminance"
    if (colour and role not in _OF_A_COLOUR) or (unit and unit.kind not in _UNIT_KINDS.get(role, ())):
        return None
    return Heading(role, colour, point, unit, bare=quantity is None)


@lru_cache(maxsize=4096)
def heading(text: str) -> Heading | None:
    if (
        not text
        or len(text) > _LONGEST
        or is_number(text)
        or squash(text.replace("*", "star")) in words("unrelated")
    ):
        return None
    text = unicodedata.normalize("NFKC", text)
    spellings = [squash(text)]
    # A remark in brackets may be dropped, unless it makes the column a summary: "Luminance (mean)".
    if not any(mentions_summary(remark) for remark in _BRACKETS.findall(text)):
        spellings.append(squash(_BRACKETS.sub(lambda m: m[0] if unit(m[1]) else "", text)))
    for word in spellings:
        if word in words("unrelated"):
            return None
        if role := _meanings("keys").get(word):
            return Heading(role)
        if word in words("black_luminance"):
            return Heading("luminance", "black")
        if word in _places():
            return Heading("luminance", point=_places()[word], bare=True)
        for parts in _parses(word, {}):
            if found := _reading(parts, word):
                return found
    return _bilingual(text)


def _bilingual(text: str) -> Heading | None:
    """The meaning of "序列号 S/N" or "亮度 Luminance (cd/m²)", where both languages agree."""
    latin = "".join(character for character in text if character.isascii())
    other = "".join(character for character in text if not character.isascii())
    if not (squash(latin) and squash(other)):
        return None
    first, second = heading(latin), heading(other)
    agree = first and second and (first.role, first.colour) == (second.role, second.colour)
    return first if agree else None


def unit(text: str) -> Unit | None:
    return _units().get(squash(text)) if len(text) <= _LONGEST else None


def units_mentioned(text: str) -> list[Unit]:
    """The units of luminance in a line such as "All values in fL"."""
    found = map(unit, re.split(r"[\s:=,;()\[\]]+", text[:500]))
    return [each for each in found if each and each.kind == "luminance"]


def colour(text: str) -> str | None:
    if len(text) > _LONGEST:
        return None
    word = re.sub(r"^(?:full|100pct)|(?:100pct|255|1023|screen|pattern)$", "", squash(text))
    return _meanings("colours").get(word) or {"black0": "black", "l0": "black"}.get(word)


def point(text: str) -> int | None:
    """The number of a point called "7", "7.0", "P7" or "centre"."""
    if _WHOLE_NUMBER.fullmatch(text):
        number = float(text.replace(",", "."))
        return int(number) if number.is_integer() and number < 10_000 else None
    found = heading(text)
    if found and found.role == "tr":
        return TOP_RIGHT
    return found.point if found and found.role in ("luminance", "letter_y") and not found.colour else None


def is_summary(text: str) -> bool:
    """Whether a label is "Average", "Max.", "Mean (5 points)", "Average luminance" or the like."""
    if len(text) > _LONGEST:
        return False
    text = _BRACKETS.sub("", text)
    if squash(text) in words("summaries"):
        return True
    parts = text.split()
    rest = [part for part in parts if squash(part) not in words("summaries")]
    return len(rest) < len(parts) and all(heading(p) or p in ("of", "all", "lot") for p in rest)


def mentions_summary(text: str) -> bool:
    return any(squash(word) in words("summaries") for word in re.split(r"[\s_/-]+", text))


def is_meter(text: str) -> bool:
    return squash(text[:_LONGEST]).startswith(tuple(words("meters")))


NUMBER = re.compile(
    r"(?P<figure>[+-]?(?:[0-9][0-9.,' ]{0,40}|[.,][0-9]{1,30})(?<![ '])(?:[eE][+-]?[0-9]{1,3})?)"
    r"(?: ?: ?1| ?(?P<unit>[^\W\d_][^\s]{0,15}|%))?"
)


def is_number(text: str) -> bool:
    """Whether a cell is a figure, with or without a unit."""
    found = NUMBER.fullmatch(text)
    return found is not None and (found["unit"] is None or unit(found["unit"]) is not None)


def counts_points(cells: Sequence[str]) -> bool:
    """Whether the numbers among the cells are 1 to N, for a figure of five points or more."""
    numbers = [point(cell) or 0 for cell in cells if is_number(cell)]
    return len(numbers) >= 5 and sorted(numbers) == list(range(1, len(numbers) + 1))


def is_header(cells: Sequence[str]) -> bool:
    """Whether a row names readings, and is neither a row of them nor a line such as "Unit, cd/m²"."""
    if any(map(is_number, cells)) and not counts_points(cells):
        return False
    found = [each for each in map(heading, cells) if each]
    readings = [each for each in found if each.is_reading]
    roles = {each.role for each in found}
    if not readings:
        return {"point", "value"} <= roles
    if len(found) < 2 or (len(found) <= 3 and all(each.is_place for each in found)):
        return False  # "Left, Centre, Right" labels a picture
    if len(readings) > 2 or roles & {"serial", "point"} or not all(each.bare for each in readings):
        return True
    return len(found) == len(readings) or (len(found) > 2 and "model" not in roles)
