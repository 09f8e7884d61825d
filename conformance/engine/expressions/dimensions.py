"""The algebra of units: each is a multiple of a product of base dimensions."""

import re
from typing import NamedTuple

from conformance.model.units import unit_table

Dimension = tuple[tuple[str, int], ...]


class Unit(NamedTuple):
    symbol: str
    scale: float = 1.0
    dimension: Dimension = ()


ONE = Unit("")
PERCENT = Unit("%", 0.01)

_TIME: Dimension = (("s", 1),)
_FREQUENCY: Dimension = (("s", -1),)
_DIMENSIONS: dict[str, Dimension] = {
    "percent": (),
    "length": (("m", 1),),
    "area": (("m", 2),),
    "time": _TIME,
    "frequency": _FREQUENCY,
    "voltage": (("V", 1),),
    "current": (("A", 1),),
    "power": (("A", 1), ("V", 1)),
    "mass": (("g", 1),),
    "luminance": (("cd", 1), ("m", -2)),
    "temperature": (("°C", 1),),
    "angle": (("degree", 1),),
    "life": (("h", 1),),
    "density": (("ppi", 1),),
    "level": (("dB", 1),),
    "acceleration": (("G", 1),),
}
_COUNTS = ("pixel", "pixels", "clock", "clocks", "line", "lines", "bit", "bits", "count")
UNITS = dict.fromkeys(("", *_COUNTS), ONE) | {
    name: Unit(spec.symbol, spec.size, _DIMENSIONS[spec.kind])
    for spec in unit_table().values()
    for name in spec.rule_names
}
# The first unit of each dimension is the one that results are shown in.
_FAMILIES = {
    dimension: list(dict.fromkeys(unit for unit in UNITS.values() if unit.dimension == dimension))
    for dimension in _DIMENSIONS.values()
}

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
    family = sorted(_FAMILIES[unit.dimension], key=lambda each: each.scale)
    return next((each for each in reversed(family) if each.scale <= abs(magnitude)), family[0])


def _usual(dimension: Dimension) -> Unit:
    if dimension in _FAMILIES:
        return _FAMILIES[dimension][0]
    symbol = "·".join(base if exponent == 1 else f"{base}^{exponent}" for base, exponent in dimension)
    return Unit(symbol, 1.0, dimension)
