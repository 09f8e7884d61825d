"""Values as they stand in a message."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from conformance.engine.expressions import dimensions
from conformance.engine.expressions.dimensions import Unit
from conformance.engine.expressions.values import Missing, Number, Record, Span, Value, bare

_MOST_LISTED = 12
_PLURAL_VERBS = {"is": "are", "was": "were", "has": "have"}


class Style(NamedTuple):
    """What follows the colon in a placeholder."""

    unit: Unit | None = None
    decimals: int | None = None
    hex: bool = False
    range: bool = False
    bare: bool = False


PLAIN = Style()


def show(value: Value, style: Style = PLAIN) -> str:
    value = bare(value)
    if type(value) is str:
        return value
    if type(value) is Number:
        return _number(value, style)
    if type(value) is bool:
        return "yes" if value else "no"
    if type(value) is Span:
        stated = {column: value[column] for column in value.fields if type(value[column]) is Number}
        if list(stated) == ["typ"]:
            return show(stated["typ"], style)
        return ", ".join(f"{column} {show(each, style)}" for column, each in stated.items()) or "unknown"
    if isinstance(value, Record):
        return " ".join(show(field, style) for field in value.fields.values())
    if type(value) is tuple:
        return listed([show(item, style) for item in value[:_MOST_LISTED]], len(value)) or "none"
    return "unknown"


def listed(words: Sequence[str], total: int | None = None) -> str:
    """ "a, b and c"; a long list ends "and 5 more"."""
    shown = list(words[:_MOST_LISTED])
    if (rest := (total or len(words)) - len(shown)) > 0:
        shown.append(f"{rest} more")
    return " and ".join(filter(None, (", ".join(shown[:-1]), *shown[-1:])))


def why_missing(missing: Missing) -> str:
    """Which inputs are missing and why. Beside unread ones, those that are just not stated are left out."""
    labels_by_reason: dict[str, list[str]] = {}
    unread = missing.unread
    told = set()
    for label, gap in missing.gaps:
        if gap.unread == unread and (label or gap.reason) not in told:
            told.add(label or gap.reason)
            labels_by_reason.setdefault(gap.reason, []).extend([label] if label else [])
    clauses = []
    for reason, labels in labels_by_reason.items():
        verb, space, rest = reason.partition(" ")
        verb = _PLURAL_VERBS.get(verb, verb) if len(labels) > 1 else verb
        clauses.append(f"{listed(labels)} {verb}{space}{rest}".strip().rstrip("."))
    if len(clauses) > _MOST_LISTED:
        clauses[_MOST_LISTED:] = [f"and {len(clauses) - _MOST_LISTED} more"]
    return "; ".join(clauses)


def sentence(text: str) -> str:
    """With a full stop, and a capital unless it starts with a name such as `eDP` or `timing.clock`."""
    text = " ".join(text.split())
    first = text.partition(" ")[0].rstrip(",:")
    if first.isascii() and first.isalpha() and first.islower():
        text = text[0].upper() + text[1:]
    return text if not text or text.endswith((".", "?", "!", "…")) else text + "."


def _number(number: Number, style: Style) -> str:
    if style.hex:
        return f"{round(number.value):02X}h"
    unit = number.unit if number.printed else dimensions.readable(number.unit, number.value)
    if style.unit is not None and style.unit.dimension == unit.dimension:
        unit = style.unit
    if style.range and number.low != number.high:
        digits = " to ".join(_digits(end / unit.scale, style.decimals) for end in (number.low, number.high))
    else:
        decimals = _printed_decimals(number, unit) if style.decimals is None else style.decimals
        digits = _digits(number.value / unit.scale, decimals)
    return digits if style.bare or not unit.symbol else f"{digits} {unit.symbol}"


def _printed_decimals(number: Number, unit: Unit) -> int | None:
    """The decimals of a figure whose interval is one step of its last digit, so that 7.0 stays 7.0."""
    step = (number.high - number.low) / unit.scale
    if not number.printed or not 1e-9 < step < 2:
        return None
    decimals = round(-math.log10(step))
    steps = number.value / unit.scale * 10**decimals
    on_grid = math.isclose(step * 10**decimals, 1, rel_tol=1e-4) and abs(steps - round(steps)) < 1e-4
    return decimals if on_grid else None


def _digits(value: float, decimals: int | None) -> str:
    if decimals is not None:
        return f"{round(value, decimals) + 0.0:.{decimals}f}"
    if value == 0 or not 1e-9 < abs(value) < 1e15:
        return f"{value + 0.0:.4g}"
    leading = math.floor(math.log10(abs(value))) + 1
    # A figure that ends within six digits is shown whole, any other to four, or to two decimals.
    ends_soon = math.isclose(value, round(value, 6 - leading), rel_tol=1e-10)
    return f"{value:.{max(2, (6 if ends_soon else 4) - leading)}f}".rstrip("0").rstrip(".")


def plural(count: float, noun: str) -> str:
    return f"{show(Number.of(count))} {noun}{'s' * (count != 1)}"
