"""Reads the values that the comments of a printed EDID table state.

A figure counts only if the comment names a field of that very byte, and leaves no doubt which figure is
whose. Anything less is no claim: a comment that we do not understand raises no alarm.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from conformance.built_in import Shape, built_in
from conformance.edid import Edid, Field
from conformance.edid.decoding.fields import Value
from conformance.model.datasheet import EdidRow
from conformance.model.fact import Quantity
from conformance.rule_inputs.edid.origin import fullest_first

_LONGEST_COMMENT = 300
_FIGURE = re.compile(
    r"(?P<lead>[=:(\"“”] ?)?(?<![\w.,-])(?P<digits>\d{1,6}(?:\.\d{1,6})?|\.\d{1,6})(?![.,]?\d)"
    r"[\"“”]? ?(?P<unit>[a-z]{1,8})?",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Claim:
    name: str
    addresses: tuple[int, ...]
    said: str
    encoded: Value | None
    stated: Quantity | None = None
    """In the field's unit; None where the comment states text."""
    unit: str = ""
    step: float = 0.0


class _Wording(Shape):
    label: str
    units: dict[str, float] = {}  # noqa: RUF012
    step: float = 0.0
    bare: bool = True
    range: tuple[float, float] = (0, 1e6)
    """A figure without a unit that lies outside is something else."""
    by_byte: bool = False


class _Vocabulary(Shape):
    short: dict[str, str]
    fields: dict[str, _Wording]
    timing_fields: dict[str, _Wording]
    noise: list[str]
    manufacturer: str
    not_manufacturers: list[str]
    character: str
    look_alikes: list[str]


def _vocabulary() -> _Vocabulary:
    return built_in("rule_inputs/edid/comments.yaml", _Vocabulary)


def _wording(section: str, key: str) -> _Wording | None:
    wordings: dict[str, _Wording] = getattr(_vocabulary(), section)
    return wordings.get(key)


@cache
def _pattern(label: str) -> re.Pattern[str]:
    for name, pattern in _vocabulary().short.items():
        label = label.replace(f"{{{name}}}", pattern)
    return re.compile(rf"\b(?:{label})", re.IGNORECASE)


@cache
def _noise() -> re.Pattern[str]:
    return re.compile("|".join(_vocabulary().noise), re.IGNORECASE)


def claims(row: EdidRow, edid: Edid) -> list[Claim]:
    comment = " ".join(row.comment[: _LONGEST_COMMENT + 1].split())
    if not row.clean or not comment or len(row.comment) > _LONGEST_COMMENT:
        return []
    fields = [
        field for field in edid.fields.values() if row.address in field.masks and field.role != "reserved"
    ]
    return [
        *_text_claims(comment, row.address, fields, edid),
        *_figure_claims(comment, row.address, fields, edid),
    ]


def _text_claims(comment: str, address: int, fields: list[Field[Value]], edid: Edid) -> Iterator[Claim]:
    vocabulary = _vocabulary()
    for field in fields:
        if field.key == "manufacturer":
            match = re.search(vocabulary.manufacturer, comment)
            if match and match[1] not in vocabulary.not_manufacturers:
                yield Claim(field.name, field.addresses, match[1], field.value)
        elif any(text.field is field for text in edid.texts) and (
            match := re.search(vocabulary.character, comment)
        ):
            said, byte = match[1] or match[2], edid.data[address]
            encoded = None if byte is None else chr(byte) if 0x20 < byte < 0x7F else f"<{byte:02X}>"
            if said == encoded or not any({said, encoded} <= set(alike) for alike in vocabulary.look_alikes):
                yield Claim(f"character of {field.name}", (address,), said, encoded)


def _figure_claims(comment: str, address: int, fields: list[Field[Value]], edid: Edid) -> Iterator[Claim]:
    worded = [(field, wording) for field in fields if (wording := _wording_of(field))]
    named = sorted(
        (
            (match.start(), field, wording)
            for field, wording in worded
            if (match := _pattern(wording.label).search(comment))
        ),
        key=lambda entry: entry[0],
    )
    if not named:
        return
    figures = list(_FIGURE.finditer(_noise().sub(" ¤ ", comment[named[0][0] :])))
    if len(named) == 1 and len({figure["digits"] for figure in figures}) == 1:
        figures = figures[-1:]  # one value, in a column of its own and again in a note
    if len(figures) != len(named):
        return
    for (_, field, wording), figure in zip(named, figures, strict=True):
        # A byte that holds the odd bits of several fields speaks for them only if it names them all.
        if field.masks[address] != 0xFF and len(named) < len(worded) and address != fullest_first(field)[0]:
            continue
        if claim := _claim(field, wording, figure, address, edid.data[address]):
            yield claim


def _wording_of(field: Field[Value]) -> _Wording | None:
    return _wording("timing_fields" if field.group else "fields", field.key.rpartition(".")[2])


def _claim(
    field: Field[Value], wording: _Wording, figure: re.Match[str], address: int, byte: int | None
) -> Claim | None:
    digits, unit = figure["digits"], (figure["unit"] or "").lower()
    number, decimals = float(digits), len(digits.partition(".")[2])
    has_unit = unit in wording.units
    if not has_unit:
        introduced = bool(figure["lead"]) or (decimals > 0 and wording.step > 0)
        if not (wording.bare and introduced and wording.range[0] <= number <= wording.range[1]):
            return None
    if decimals and not wording.step:
        return None
    encoded = byte if wording.by_byte else field.value
    if isinstance(encoded, str) or (
        number != encoded and not decimals and number in _own_bits(field, address, byte)
    ):
        return None
    scale = wording.units.get(unit, 1)
    is_rounded = decimals > 0 or 0 < wording.step < scale
    stated = Quantity(number * scale, "", 0.5 * 10.0**-decimals * scale if is_rounded else 0.0)
    said = f"{digits} {figure['unit']}" if has_unit else digits
    addresses = (address,) if wording.by_byte else tuple(fullest_first(field))
    return Claim(field.name, addresses, said, encoded, stated, field.unit, wording.step)


def _own_bits(field: Field[Value], address: int, byte: int | None) -> tuple[int, ...]:
    """The part of a longer figure that this byte holds, which a comment may give in place of the whole."""
    mask = field.masks[address]
    return () if byte is None else ((byte & mask) // (mask & -mask),)
