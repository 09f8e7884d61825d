"""The general functions that every rule can call."""

import math
from collections.abc import Callable
from functools import reduce

from conformance.engine.expressions import arithmetic, dimensions, kinds
from conformance.engine.expressions.arithmetic import all_of, any_of, at_most, equal
from conformance.engine.expressions.display import plural, show, why_missing
from conformance.engine.expressions.kinds import ExpressionError, Kind, common, expect, item_of
from conformance.engine.expressions.values import Missing, Number, Span, Value, missing_among
from conformance.engine.scope import Function, counted, takes

_FLAG, _TEXT, _PLAIN, _ANY_NUMBER = kinds.flag(), kinds.text(), kinds.number(), kinds.number(None)
_MANY = 50
_EMPTY = Missing.because("a list that the rule needs is empty", unread=False)


def _numbers(least: int, most: int, returns: Kind | None = None) -> Callable[[list[Kind]], Kind]:
    """Numbers of one dimension; the result is another such, unless `returns` says otherwise."""

    def check(arguments: list[Kind]) -> Kind:
        shared = reduce(common, (expect(each, "number") for each in counted(arguments, least, most)))
        return returns or Kind("number", unit=shared.unit)

    return check


def _numbers_or_list(arguments: list[Kind]) -> Kind:
    return _numbers(1, _MANY)([item_of(arguments[0])] if len(arguments) == 1 else arguments)


def _anything(returns: Kind) -> Callable[[list[Kind]], Kind]:
    def check(arguments: list[Kind]) -> Kind:
        counted(arguments, 1)
        return returns

    return check


def _within_kind(arguments: list[Kind]) -> Kind:
    if len(arguments) == 2:
        arguments = [arguments[0], *expect(arguments[1], "span").fields.values()][:3]
    return _numbers(3, 3, _FLAG)(arguments)


def _agrees_kind(arguments: list[Kind]) -> Kind:
    relative = len(arguments) == 3 and arguments[2].unit == dimensions.PERCENT
    return _numbers(2, 3, _FLAG)(arguments[:2] if relative else arguments)


def _root_kind(arguments: list[Kind]) -> Kind:
    unit = _numbers(1, 1)(arguments).unit
    if unit is not None and dimensions.root(unit) is None:
        raise ExpressionError(f"{unit.symbol} has no square root")
    return Kind("number", unit=unit and dimensions.root(unit))


def _count_kind(arguments: list[Kind]) -> Kind:
    item_of(counted(arguments, 1)[0])
    return _PLAIN


def _distinct_kind(arguments: list[Kind]) -> Kind:
    return kinds.list_of(expect(item_of(counted(arguments, 1)[0]), "number", "text"))


def _columns_kind(arguments: list[Kind]) -> Kind:
    return kinds.list_of(expect(counted(arguments, 1)[0], "span").fields["typ"])


def _first_kind(arguments: list[Kind]) -> Kind:
    return item_of(arguments[0]) if len(arguments) == 1 else reduce(common, counted(arguments, 2, _MANY))


def absence(value: Value) -> Missing | None:
    """A figure is absent when all of its columns are."""
    if type(value) is Span:
        columns = [value[column] for column in value.fields]
        return missing_among(columns) if all(type(column) is Missing for column in columns) else None
    return value if type(value) is Missing else None


def _stated(value: Value) -> Value:
    missing = absence(value)
    return True if missing is None else missing if missing.unread else False


def _columns(figure: Span) -> tuple[Value, ...]:
    return tuple(figure[column] for column in figure.fields if _stated(figure[column]) is not False)


def _agrees(a: Number, b: Number, allowance: Number | None = None) -> Value:
    if allowance is None:
        return equal(a, b)
    slack = abs(allowance.value)
    if allowance.unit.symbol == "%" and b.unit.symbol != "%":
        slack *= abs(b.value)
    elif isinstance(mismatch := arithmetic.common_unit(b, allowance), Missing):
        return mismatch
    return equal(a, Number(b.value, b.low - slack, b.high + slack, b.unit))


def _within(value: Value, *limits: Value) -> Value:
    if len(limits) == 1:
        limits = (limits[0]["min"], limits[0]["max"]) if type(limits[0]) is Span else limits * 2
    lower, upper = limits
    if _stated(lower) is False and _stated(upper) is False:
        return missing_among(limits)
    if type(value) is Missing:
        return value
    above = _stated(lower) is False or at_most(lower, _exactly(value.high, value))
    below = _stated(upper) is False or at_most(_exactly(value.low, value), upper)
    return all_of((above, below))


def _exactly(value: float, like: Number) -> Number:
    return Number(value, value, value, like.unit, like.printed and value == like.value)


def _items(values: tuple[Value, ...]) -> tuple[Value, ...]:
    return values[0] if type(values[0]) is tuple else values


def _extreme(pick: Callable[..., Number]) -> Callable[..., Value]:
    def extreme(*values: Value) -> Value:
        numbers = _items(values)
        if not numbers:
            return _EMPTY
        mismatches = (at_most(numbers[0], each) for each in numbers)
        return missing_among(mismatches) or pick(numbers, key=lambda number: number.value)

    return extreme


def _sum(*values: Value) -> Value:
    return missing_among(_items(values)) or reduce(arithmetic.add, _items(values), Number.of(0))


def _hypot(a: Number, b: Number) -> Value:
    two = Number.of(2)
    return arithmetic.square_root(arithmetic.add(arithmetic.power(a, two), arithmetic.power(b, two)))


def _mod(a: Number, b: Number) -> Value:
    if isinstance(quotient := arithmetic.divide(a, b), Missing):
        return quotient
    whole = math.isclose(a.value, round(a.value / b.value) * b.value, rel_tol=1e-11)
    return _exactly(0.0 if whole else a.value % b.value, a)


def _distinct(items: tuple[Value, ...]) -> Value:
    return missing_among(items) or tuple({show(item): item for item in items}.values())


def _why(value: Value) -> str:
    missing = absence(value)
    return why_missing(missing) if missing else ""


FUNCTIONS = (
    Function(
        "agrees(a, b, allowance)",
        "The intervals of a and b meet, or come within the optional allowance. One in % is a share of b, "
        "unless b is in % too.",
        _agrees_kind,
        _agrees,
    ),
    Function(
        "within(x, lower, upper)",
        "The interval of x meets the exact, inclusive limits; also `within(x, figure)`, for its min and max. "
        "A limit that is not stated does not bind, but one of the two must be.",
        _within_kind,
        _within,
        sees_missing=True,
    ),
    Function("low(x)", "The lower end of the interval of x.", _numbers(1, 1), lambda x: _exactly(x.low, x)),
    Function("high(x)", "The upper end of the interval of x.", _numbers(1, 1), lambda x: _exactly(x.high, x)),
    Function(
        "exact(x)", "x as printed, without its interval.", _numbers(1, 1), lambda x: _exactly(x.value, x)
    ),
    Function(
        "stated(x)",
        "True if x has a value, false if it is not stated. If it is unread, so is the answer.",
        _anything(_FLAG),
        _stated,
        sees_missing=True,
    ),
    Function(
        "known(x)",
        "x has a value. Never missing.",
        _anything(_FLAG),
        lambda x: not absence(x),
        sees_missing=True,
    ),
    Function(
        "unread(x)",
        "x may be printed, but is TBD, ambiguous or was not read. Never missing.",
        _anything(_FLAG),
        lambda x: type(_stated(x)) is Missing,
        sees_missing=True,
    ),
    Function("why(x)", "Why x is missing, as a clause.", _anything(_TEXT), _why, sees_missing=True),
    Function(
        "first(a, b, …)",
        "The first that is stated; an unread one is not passed over. Of one list, its first item.",
        _first_kind,
        lambda items: items[0] if items else _EMPTY,
    ),
    Function(
        "columns(figure)",
        "Those of min, typ and max that are printed, as a list; an unread one stays in it, as missing.",
        _columns_kind,
        _columns,
    ),
    Function(
        "figures(figure)",
        "Those of min, typ and max that have a value, as a list.",
        _columns_kind,
        lambda figure: tuple(column for column in _columns(figure) if type(column) is Number),
    ),
    Function("abs(x)", "x without its sign.", _numbers(1, 1), arithmetic.absolute),
    Function("min(a, b, …)", "The least of several numbers, or of a list.", _numbers_or_list, _extreme(min)),
    Function(
        "max(a, b, …)", "The greatest of several numbers, or of a list.", _numbers_or_list, _extreme(max)
    ),
    Function("sum(a, b, …)", "The sum of several numbers, or of a list.", _numbers_or_list, _sum),
    Function("sqrt(x)", "The square root.", _root_kind, arithmetic.square_root),
    Function("hypot(a, b)", "The diagonal of a rectangle.", _numbers(2, 2), _hypot),
    Function(
        "round(x)",
        "The nearest whole number.",
        takes(_PLAIN, returns=_PLAIN),
        lambda x: Number.of(math.floor(x.value + 0.5)),
    ),
    Function("mod(a, b)", "The remainder of a ÷ b.", _numbers(2, 2), _mod),
    Function(
        "unit(x)", "The unit of x, as text.", takes(_ANY_NUMBER, returns=_TEXT), lambda x: x.unit.symbol
    ),
    Function(
        "digits(x)",
        "The number that x prints, without its unit: 80 for 80 %.",
        takes(_ANY_NUMBER, returns=_PLAIN),
        lambda x: Number.of(x.value / x.unit.scale, "", (x.high - x.low) / 2 / x.unit.scale),
    ),
    Function(
        "count(list)",
        "How many items the list has.",
        _count_kind,
        lambda items: missing_among(items) or Number.of(len(items)),
    ),
    Function("distinct(list)", "The list without repeats.", _distinct_kind, _distinct),
    Function("all(list)", "Every condition holds.", takes(kinds.list_of(_FLAG), returns=_FLAG), all_of),
    Function(
        "any(list)", "At least one condition holds.", takes(kinds.list_of(_FLAG), returns=_FLAG), any_of
    ),
    Function("upper(text)", "The text in capitals.", takes(_TEXT, returns=_TEXT), str.upper),
    Function(
        "simplify(text)",
        "The text in capitals, with only its letters, digits and plus signs.",
        takes(_TEXT, returns=_TEXT),
        lambda text: "".join(each for each in text.upper() if each.isalnum() or each == "+"),
    ),
    Function(
        "starts_with(text, start)", "The text begins so.", takes(_TEXT, _TEXT, returns=_FLAG), str.startswith
    ),
    Function(
        "plural(n, noun)",
        "“1 pair”, “3 pairs”.",
        takes(_PLAIN, _TEXT, returns=_TEXT),
        lambda n, noun: plural(n.value, noun),
    ),
)
