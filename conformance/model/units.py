"""The one table of units (units.yaml), and conversion by it."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from conformance.built_in import Shape, built_in
from conformance.model.fact import Quantity

ABSENT, UNKNOWN = "none", "unknown"
"""The kinds of a unit that is not printed, and of one that is printed and is not in the table."""

_DECORATION = re.compile(r"[\s()\[\]]|\.$")
_LONGEST = 24


@dataclass(frozen=True, slots=True)
class UnitSpec:
    symbol: str
    kind: str
    size: float
    zero: float
    spellings: tuple[str, ...]
    """Empty for one that only rules use."""
    like: str
    rule_names: tuple[str, ...]


class _Row(Shape):
    kind: str
    size: float
    zero: float = 0
    spelt: tuple[str, ...] = ()
    like: str = ""
    rules: tuple[str, ...] | None = None
    printed: bool = True


@cache
def unit_table() -> dict[str, UnitSpec]:
    return {
        symbol: UnitSpec(
            symbol,
            row.kind,
            row.size,
            row.zero,
            (symbol, *row.spelt) if row.printed else (),
            row.like.replace(" ", ""),
            () if row.rules is None else (symbol, *row.rules),
        )
        for symbol, row in built_in("model/units.yaml", dict[str, _Row]).items()
    }


def _squeezed(text: str) -> str:
    return _DECORATION.sub("", text).lower()


@cache
def _spellings() -> tuple[dict[str, str], list[tuple[re.Pattern[str], str]]]:
    specs = unit_table().values()
    plain = {_squeezed(spelling): spec.symbol for spec in specs for spelling in spec.spellings}
    return plain, [(re.compile(spec.like), spec.symbol) for spec in specs if spec.like]


@lru_cache(maxsize=4096)
def unit_named(text: str) -> str | None:
    """The symbol of the unit that is printed so."""
    if len(text) > _LONGEST or not (spelling := _squeezed(text)):
        return None
    plain, patterns = _spellings()
    return plain.get(spelling) or next((unit for like, unit in patterns if like.fullmatch(spelling)), None)


def kind_of(unit: str | None) -> str:
    return ABSENT if not unit else spec.kind if (spec := unit_table().get(unit)) else UNKNOWN


def factor(unit: str, into: str) -> float:
    table = unit_table()
    return float(f"{table[unit].size / table[into].size:.16g}")


def converted(quantity: Quantity, unit: str) -> Quantity:
    """Whoever calls has made sure that a figure without a unit, or with a count's, is in this one."""
    if kind_of(quantity.unit) != kind_of(unit) or unit not in unit_table():
        return Quantity(quantity.value, unit, quantity.precision)
    table = unit_table()
    ratio = factor(quantity.unit, unit)
    value = (quantity.value - table[quantity.unit].zero) * ratio + table[unit].zero
    return Quantity(tidy(value), unit, tidy(quantity.precision * ratio))


def tidy(value: float) -> float:
    """Without the binary noise that would make 0.313 + 0.03 miss 0.343."""
    return float(f"{value:.12g}")
