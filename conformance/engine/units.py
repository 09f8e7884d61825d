"""Units of measure: each is a multiple of a product of base dimensions."""

import re
from typing import NamedTuple

Dimension = tuple[tuple[str, int], ...]


class Unit(NamedTuple):
    symbol: str
    scale: float = 1.0
    dimension: Dimension = ()


ONE = Unit("")
PERCENT = Unit("%", 0.01)

_TIME: Dimension = (("s", 1),)
_FREQUENCY: Dimension = (("s", -1),)
# The first unit of each dimension is the one that results are shown in.
_FAMILIES: dict[Dimension, dict[str, float]] = {
    (): {"": 1, "%": 0.01},
    (("m", 1),): {"mm": 1e-3, "µm": 1e-6, "cm": 1e-2, "m": 1, "inch": 0.0254},
    (("m", 2),): {"mm²": 1e-6, "cm²": 1e-4, "m²": 1},
    _TIME: {"s": 1, "ms": 1e-3, "µs": 1e-6, "ns": 1e-9, "ps": 1e-12},
    _FREQUENCY: {"Hz": 1, "kHz": 1e3, "MHz": 1e6, "GHz": 1e9},
    (("V", 1),): {"V": 1, "mV": 1e-3, "kV": 1e3},
    (("A", 1),): {"mA": 1e-3, "A": 1, "µA": 1e-6},
    (("A", 1), ("V", 1)): {"W": 1, "mW": 1e-3},
    (("g", 1),): {"g": 1, "kg": 1e3},
    (("cd", 1), ("m", -2)): {"cd/m²": 1, "fL": 3.4262591},
    (("°C", 1),): {"°C": 1},
}
UNITS = {
    symbol: Unit(symbol, scale, dimension)
    for dimension, family in _FAMILIES.items()
    for symbol, scale in family.items()
}
_SPELLINGS = {
    "": ("pixel", "pixels", "clock", "clocks", "line", "lines", "bit", "bits", "count"),
    "µm": ("um",),
    "µs": ("us",),
    "µA": ("uA",),
    "mm²": ("mm2",),
    "inch": ("inches",),
    "kHz": ("KHz",),
    "cd/m²": ("cd/m2", "cd/m^2", "nit", "nits"),
    "°C": ("℃", "degC", "C", "ºC"),
}
UNITS |= {spelling: UNITS[symbol] for symbol, spellings in _SPELLINGS.items() for spelling in spellings}

NUMBER_PATTERN = r"(?:[0-9]{1,18}(?:\.[0-9]{1,18})?|\.[0-9]{1,18})(?:[eE][-+]?[0-9]{1,2}(?![0-9]))?"
UNIT_PATTERN = r"cd/m(?:²|\^?2)|%|℃|°?[^\W\d_]\w{0,15}"
FIGURE = re.compile(rf"(?P<number>[-+−]?{NUMBER_PATTERN}) {{0,3}}(?P<unit>{UNIT_PATTERN})?")


def known_unit(symbol: str) -> Unit | None:
    return UNITS.get(symbol.replace("μ", "µ"))


def unit_of(symbol: str) -> Unit:
    """Any printed unit. One that we do not know is a dimension of its own, comparable with itself."""
    return known_unit(symbol) or Unit(symbol, 1.0, ((symbol, 1),))


def combined(left: Unit, right: Unit, power: int) -> Unit:
    """The unit of left × right ** power."""
    if not right.dimension:
        return right if left == ONE and power == 1 else left
    if not left.dimension and power == 1:
        return right
    exponents = dict(left.dimension)
    for base, exponent in right.dimension:
        exponents[base] = exponents.get(base, 0) + exponent * power
    return _usual(tuple(sorted(item for item in exponents.items() if item[1])))


def root(unit: Unit) -> Unit | None:
    if any(exponent % 2 for _, exponent in unit.dimension):
        return None
    return _usual(tuple((base, exponent // 2) for base, exponent in unit.dimension))


def readable(unit: Unit, magnitude: float) -> Unit:
    """Times and frequencies span many decades, so a result is shown in the unit that suits its size."""
    if unit.dimension not in (_TIME, _FREQUENCY) or not magnitude:
        return unit
    family = sorted((UNITS[symbol] for symbol in _FAMILIES[unit.dimension]), key=lambda each: each.scale)
    return next((each for each in reversed(family) if each.scale <= abs(magnitude)), family[0])


def _usual(dimension: Dimension) -> Unit:
    if dimension in _FAMILIES:
        return UNITS[next(iter(_FAMILIES[dimension]))]
    symbol = "·".join(base if exponent == 1 else f"{base}^{exponent}" for base, exponent in dimension)
    return Unit(symbol, 1.0, dimension)
