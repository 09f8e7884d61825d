"""Geometry in the chromaticity diagram"""

from collections.abc import Callable
from functools import wraps

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Missing, Number, Value, missing_among
from conformance.engine.scope import Function, takes

_Point = tuple[float, float]
_NUMBER = kinds.number()
_TRIANGLE = kinds.list_of(_NUMBER)


def _on_triangles(function: Callable[..., Value]) -> Callable[..., Value]:
    """Hands each list of six coordinates on as three corners."""

    @wraps(function)
    def call(*arguments: Value) -> Value:
        lists = [argument for argument in arguments if isinstance(argument, tuple)]
        if missing := missing_among(number for numbers in lists for number in numbers):
            return missing
        if any(len(numbers) != 6 for numbers in lists):
            return Missing.because("a triangle needs six coordinates", unread=True)
        return function(*(_corners(each) if isinstance(each, tuple) else each.value for each in arguments))

    return call


def _corners(numbers: tuple[Number, ...]) -> list[_Point]:
    return [(x.value, y.value) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]


def _edges(polygon: list[_Point]) -> list[tuple[_Point, _Point]]:
    return list(zip(polygon, polygon[1:] + polygon[:1], strict=True))


def _signed_area(polygon: list[_Point]) -> float:
    return sum(a[0] * b[1] - b[0] * a[1] for a, b in _edges(polygon)) / 2


def _area(value: float) -> Value:
    return (
        Number(value, value, value) if value < 1e100 else Missing.because("an area is too large", unread=True)
    )


def _inside(x: float, y: float, triangle: list[_Point]) -> bool:
    sides = [_signed_area([a, b, (x, y)]) for a, b in _edges(triangle)]
    return all(side > 0 for side in sides) or all(side < 0 for side in sides)


def _overlap(polygon: list[_Point], triangle: list[_Point]) -> Value:
    """Cuts the polygon along each edge of the triangle in turn."""
    for a, b in _edges(triangle if _signed_area(triangle) > 0 else triangle[::-1]):
        kept = []
        for start, end in _edges(polygon):
            here, there = _signed_area([a, b, start]), _signed_area([a, b, end])
            if here > 0:
                kept.append(start)
            if (here > 0) != (there > 0):
                share = here / (here - there)
                kept.append((start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])))
        polygon = kept
    return _area(abs(_signed_area(polygon)))


def _uniform_area(triangle: list[_Point]) -> Value:
    divisors = [12 * y - 2 * x + 3 for x, y in triangle]
    if min(divisors) < 1e-6:
        return Missing.because("a primary is no colour", unread=False)
    corners = [(4 * x / divisor, 9 * y / divisor) for (x, y), divisor in zip(triangle, divisors, strict=True)]
    return _area(abs(_signed_area(corners)))


FUNCTIONS = [
    Function(
        "area(triangle)",
        "The area of a triangle, given as the list [x, y, x, y, x, y].",
        takes(_TRIANGLE, returns=_NUMBER),
        _on_triangles(lambda triangle: _area(abs(_signed_area(triangle)))),
    ),
    Function(
        "area_uv(triangle)",
        "The area that a triangle of CIE 1931 x, y has in CIE 1976 u′, v′.",
        takes(_TRIANGLE, returns=_NUMBER),
        _on_triangles(_uniform_area),
    ),
    Function(
        "overlap(triangle, other)",
        "The area that two triangles share.",
        takes(_TRIANGLE, _TRIANGLE, returns=_NUMBER),
        _on_triangles(_overlap),
    ),
    Function(
        "inside(x, y, triangle)",
        "The point lies inside the triangle.",
        takes(_NUMBER, _NUMBER, _TRIANGLE, returns=kinds.flag()),
        _on_triangles(_inside),
    ),
]
