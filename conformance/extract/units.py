"""Printed units."""

import re
from functools import cache, lru_cache

from conformance.extract.wording import built_in
from conformance.model.fact import Quantity

_DECORATION = re.compile(r"[\s()\[\]]|\.$")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]{1,12})[)\]]")
# As a unit of their own these are plain enough; inside a label they are "horizontal", "vertical", "width".
_ALSO_DIRECTIONS = frozenset("HVWhvwAaCcSs")


@cache
def _spellings() -> list[tuple[str, re.Pattern[str]]]:
    return [(name, re.compile(unit["spelt"])) for name, unit in built_in("units")["units"].items()]


@lru_cache(maxsize=4096)
def unit_named(text: str) -> str | None:
    if len(text) > 24:
        return None
    spelling = _DECORATION.sub("", text).lower()
    return next((name for name, pattern in _spellings() if pattern.fullmatch(spelling)), None)


def unit_in_cell(text: str) -> str | None:
    """Also where a converter has run two rows' units together: "[°C] [°C]"."""
    found = {unit_named(part) for part in text.split()[:4]}
    return unit_named(text) or (found.pop() if len(found) == 1 else None)


def unit_in_label(text: str) -> str | None:
    candidates = (inner for inner in _BRACKETED.findall(text[:200]) if inner not in _ALSO_DIRECTIONS)
    return next(filter(None, map(unit_named, candidates)), None)


def kind_of(unit: str | None) -> str:
    known = built_in("units")["units"].get(unit)
    return str(known["kind"]) if known else "none"


def converted(quantity: Quantity, unit: str) -> Quantity:
    """A figure without a unit, or of another kind, is taken to be in this one."""
    factor = 1.0
    if kind_of(quantity.unit) == kind_of(unit) != "none":
        table = built_in("units")["units"]
        factor = table[quantity.unit]["size"] / table[unit]["size"]
    return scaled(quantity, factor, unit)


def scaled(quantity: Quantity, factor: float, unit: str) -> Quantity:
    return Quantity(tidy(quantity.value * factor), unit, tidy(quantity.precision * factor))


def tidy(value: float) -> float:
    """Without the binary noise that would make 0.313 + 0.03 miss 0.343."""
    return float(f"{value:.12g}")
