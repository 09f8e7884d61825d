"""Where a table prints a unit. One that is not known stays as printed, and is never taken for another."""

import re

from conformance.extract.tables.cell_values import without_notes
from conformance.model.units import unit_named

_BRACKETED = re.compile(r"[(\[]([^()\[\]]{1,12})[)\]]")
# As a unit of their own these are plain enough; inside a label they are directions, or number its items.
_ALSO_DIRECTIONS = re.compile(r"[A-Za-z]|(?i:lines?|frames?|cycles?|c?l?k|clock|d?clk)")
_NO_UNIT = re.compile(r"(?i)n/?a|none|ratio|colou?rs?|bits?|typ\.?|min\.?|max\.?|[xy]|cie.*|ntsc|units?|tbd")


def known_unit(text: str) -> str | None:
    """Also where a converter has run two rows' units together: "[°C] [°C]"."""
    found = {unit_named(part) for part in text.removeprefix("Unit ").split()[:4]}
    return unit_named(text) or (found.pop() if len(found) == 1 else None)


def unit_in_column(text: str) -> str | None:
    """What stands under "Unit": a known unit's symbol, an unknown one as printed, or None for none."""
    bare = without_notes(text).strip("()[] ")
    if unit := next(filter(None, map(known_unit, (text, bare, *bare.split("(")[:2]))), None):
        return unit
    is_word = re.search(r"[A-Za-z]{2}|^°[A-Za-z]", bare) and len(bare) <= 16 and not _NO_UNIT.fullmatch(bare)
    return bare if is_word else None


def unit_in_label(text: str) -> str | None:
    found = _BRACKETED.findall(text[:200])
    candidates = (inner for inner in found if inner == "%" or not _ALSO_DIRECTIONS.fullmatch(inner))
    return next(filter(None, map(unit_named, candidates)), None)
