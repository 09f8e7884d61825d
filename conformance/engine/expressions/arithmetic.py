"""Interval arithmetic and three-valued logic. A missing operand makes a missing result."""

import math
from collections.abc import Callable, Iterable
from functools import wraps

from conformance.engine.expressions import dimensions
from conformance.engine.expressions.dimensions import ONE, Unit
from conformance.engine.expressions.values import Missing, Number, Value, missing_among

_HUGE = 1e100
# Binary floats must not decide a comparison that is exact in decimal.
_NOISE = 1e-11

_Operation = Callable[[Value, Value], Value]


def result(value: float, ends: Iterable[float], unit: Unit) -> Number | Missing:
    if not abs(value) < _HUGE:
        return Missing.because("a result is too large to work with", unread=True)
    ends = tuple(ends)
    return Number(value, max(min(ends), -_HUGE), min(max(ends), _HUGE), unit)


def common_unit(a: Number, b: Number) -> Unit | Missing:
    """Loading checks units, except those that only the file tells. A plain 0 suits any unit."""
    if a.unit.dimension == b.unit.dimension:
        return b.unit if a.unit == ONE else a.unit
    for zero, other in ((a, b), (b, a)):
        if zero.unit == ONE and zero.low == zero.high == 0:
            return other.unit
    first, second = (unit.symbol or "a plain number" for unit in (a.unit, b.unit))
    return Missing.because(f"{first} cannot be compared with {second}", unread=True)


def not_above(a: float, b: float) -> bool:
    return a <= b or a - b <= _NOISE * max(abs(a), abs(b))


def _strict(operation: _Operation) -> _Operation:
    @wraps(operation)
    def guarded(a: Value, b: Value) -> Value:
        if type(a) is Missing or type(b) is Missing:
            return missing_among((a, b))
        return operation(a, b)

    return guarded


def _sum(a: float, b: float) -> float:
    return 0.0 if abs(a + b) <= _NOISE * abs(a) else a + b


@_strict
def add(a: Number, b: Number) -> Value:
    unit = common_unit(a, b)
    if isinstance(unit, Missing):
        return unit
    return result(_sum(a.value, b.value), (_sum(a.low, b.low), _sum(a.high, b.high)), unit)


def negate(a: Value) -> Value:
    return a if type(a) is Missing else Number(-a.value, -a.high, -a.low, a.unit, a.printed)


def subtract(a: Value, b: Value) -> Value:
    return add(a, negate(b))


@_strict
def multiply(a: Number, b: Number) -> Value:
    ends = (a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high)
    return result(a.value * b.value, ends, dimensions.combined(a.unit, b.unit, 1))


@_strict
def divide(a: Number, b: Number) -> Value:
    if b.value == 0:
        return Missing.because("a figure that the rule divides by is zero", unread=True)
    ends: tuple[float, ...] = (-_HUGE, _HUGE)
    if b.low > 0 or b.high < 0:
        ends = (a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high)
    return result(a.value / b.value, ends, dimensions.combined(a.unit, b.unit, -1))


@_strict
def power(a: Number, exponent: Number) -> Value:
    """Loading allows only a small whole exponent."""
    base = absolute(a) if exponent.value % 2 == 0 else a
    product = base
    for _ in range(int(exponent.value) - 1):
        product = multiply(product, base)
    return product


def absolute(a: Number) -> Number:
    low = 0.0 if a.low < 0 < a.high else min(abs(a.low), abs(a.high))
    return Number(abs(a.value), low, max(abs(a.low), abs(a.high)), a.unit, a.printed)


def square_root(a: Value) -> Value:
    if type(a) is Missing:
        return a
    unit = dimensions.root(a.unit)
    if a.value < 0 or unit is None:
        return Missing.because("a figure has no square root", unread=True)
    return result(math.sqrt(a.value), (math.sqrt(max(a.low, 0)), math.sqrt(max(a.high, 0))), unit)


@_strict
def equal(a: Value, b: Value) -> Value:
    """Numbers are equal when their intervals meet."""
    if type(a) is not Number:
        return a == b
    unit = common_unit(a, b)
    return unit if isinstance(unit, Missing) else not_above(a.low, b.high) and not_above(b.low, a.high)


@_strict
def at_most(a: Value, b: Value) -> Value:
    """Order is by the values as printed: a limit is exact and inclusive."""
    if type(a) is not Number:
        return a <= b
    unit = common_unit(a, b)
    return unit if isinstance(unit, Missing) else not_above(a.value, b.value)


@_strict
def member(item: Value, container: Value) -> Value:
    if isinstance(container, str):
        return item in container
    return any_of(equal(item, candidate) for candidate in container)


def invert(flag: Value) -> Value:
    return flag if type(flag) is Missing else not flag


def all_of(flags: Iterable[Value]) -> Value:
    """False as soon as one is, whatever else is missing."""
    return _decide(flags, decisive=False)


def any_of(flags: Iterable[Value]) -> Value:
    return _decide(flags, decisive=True)


def _decide(flags: Iterable[Value], decisive: bool) -> Value:
    undecided = []
    for flag in flags:
        if flag is decisive:
            return decisive
        if type(flag) is Missing:
            undecided.append(flag)
    return missing_among(undecided) or not decisive
