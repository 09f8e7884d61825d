"""A buyer's requirements: one line each, turned into a rule for the sheet and a limit for measured units."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from conformance.engine.expressions import dimensions
from conformance.engine.expressions.kinds import ExpressionError, Kind
from conformance.engine.expressions.syntax import unit_named
from conformance.engine.scope import Scope
from conformance.files.yaml_file import Node, quoted, suggestion, suggestion_or_list
from conformance.model.catalogue import FACTS
from conformance.model.finding import REQUIREMENT_FAMILY, Requirement

_FIGURE = rf"([-+]?{dimensions.NUMBER_PATTERN}) ?(?!(?:to|and)\b)({dimensions.UNIT_PATTERN})?(?: ?: ?1)?"
_FORMS = {
    "lower": re.compile(rf"(?:at least|min\.?|minimum|>=|≥) ?{_FIGURE}"),
    "upper": re.compile(rf"(?:at most|up to|max\.?|maximum|<=|≤) ?{_FIGURE}"),
    "around": re.compile(rf"(?:within )?{_FIGURE} ?(?:±|\+/-|\+-) ?{_FIGURE}"),
    "range": re.compile(rf"(?:within |between |from )?{_FIGURE} ?(?:to|and|\.\.|~|–) ?{_FIGURE}"),
    "covers": re.compile(rf"covers {_FIGURE}(?: ?(?:to|\.\.|~|–) ?{_FIGURE})?"),
    "exactly": re.compile(rf"(?:exactly )?{_FIGURE}"),
}
_HOW = "write 'at least 250 cd/m²', 'at most 5 W', '0.313 ± 0.02', '3.0 to 3.6 V' or 'covers -20 to 70 °C'"
_UNIFORMITY_FORMS = "write a uniformity as 'at most 1.25', 'at least 80 %' or 'at most 20 %'"
_NO_GUARANTEE = "a typical value is no guarantee"
_WHY = "The buyer requires it. Only a limit in the sheet binds the supplier; a typical value is no guarantee."


@dataclass(frozen=True, slots=True)
class Demand:
    """One line of a `requirements:` section."""

    rule: Node
    """The rule that holds the sheet to it, as if written at that line."""
    requirement: Requirement | None
    """None where it is no limit that a measured unit could be held to."""


def rule_id(key: str) -> str:
    return f"{REQUIREMENT_FAMILY}.{key}"


def read_requirement(key: str, node: Node, scope: Scope) -> Demand:
    if key not in FACTS:
        by_last_part = [known for known in FACTS if known.endswith(f".{key}")]
        raise node.key_error(f"unknown fact {quoted(key)}{suggestion(next(iter(by_last_part), key), FACTS)}")
    kind, title = scope.names[key].kind, FACTS[key].name
    requirement = None
    if kind.shape == "text":
        wanted, checks = _text_checks(key, node, kind)
    else:
        form, lower, upper, unit = _read_limits(key, node, kind)
        wanted = _in_words(form, lower, upper, unit)
        sides = [("min", ">=", lower), ("max", "<=", upper)]
        build = _covering if form == "covers" else _bounding if kind.shape == "span" else _counting
        if kind.unit is None:
            build = _evenness
        checks = [
            build(key, column, sign, f"{limit:f} {unit.symbol}".strip())
            for column, sign, limit in sides
            if limit is not None
        ]
        if form != "covers":
            scale = Decimal(str(unit.scale)) / Decimal(str((kind.unit or unit).scale))
            least, most = (None if limit is None else float(limit * scale) for limit in (lower, upper))
            symbol = FACTS[key].unit if kind.unit else unit.symbol
            requirement = Requirement(key, least, most, symbol, node.source(f"{key}: {node.text()}"))
    rule = {
        "id": rule_id(key),
        "title": f"The {title} {wanted if wanted.startswith('covers ') else 'is ' + wanted}",
        "why": _WHY,
        "required": "true",
        "checks": checks,
    }
    return Demand(_as_node(rule, node), requirement)


def _form(key: str, node: Node, kind: Kind) -> tuple[str, tuple[str, ...]]:
    """Which of the forms it is written in, and its figures and units in turn."""
    if not isinstance(node.value, str):
        raise node.error(f"expected a limit; {_HOW}")
    text = " ".join(node.text()[:200].replace("−", "-").split())
    text = text[0].lower() + text[1:]
    form, match = next(
        ((f, m) for f, pattern in _FORMS.items() if (m := pattern.fullmatch(text))), ("", None)
    )
    if match is None or (form == "exactly" and kind.shape == "span" and not FACTS[key].nominal):
        comma = "; write numbers with a point and no commas" if "," in text else ""
        raise node.error(f"cannot read the requirement {quoted(node.text())}{comma or f'; {_HOW}'}")
    if FACTS[key].limits == "rating" and form != "covers":
        raise node.error(f"{key} is a rating; say what it must cover, as 'covers -20 to 70 °C'")
    if form == "covers" and kind.shape != "span":
        raise node.error(f"{key} is a single count; write 'at least', 'at most' or the number")
    return form, match.groups()


def _read_limits(
    key: str, node: Node, kind: Kind
) -> tuple[str, Decimal | None, Decimal | None, dimensions.Unit]:
    form, groups = _form(key, node, kind)
    figures = [Decimal(number) for number in groups[0::2] if number]
    symbols = [symbol for symbol in groups[1::2] if symbol]
    if form == "around" and groups[3] == "%" and groups[1] != "%" and kind.unit != dimensions.PERCENT:
        figures[1] = (figures[1] * abs(figures[0]) / 100).normalize()
        symbols.pop()
    unit = _unit(key, node, kind, symbols, figures)
    first, last = figures[0], figures[-1]
    lower, upper = (first - abs(last), first + abs(last)) if form == "around" else (first, last)
    if kind.unit is None and not (
        first > 0 and (form == "upper" or (form == "lower" and first * Decimal(str(unit.scale)) <= 1))
    ):
        raise node.error(_UNIFORMITY_FORMS)
    if lower > upper:
        raise node.error(f"the lower limit, {lower}, is above the upper one, {upper}")
    return form, None if form == "upper" else lower, None if form == "lower" else upper, unit


def _unit(key: str, node: Node, kind: Kind, symbols: list[str], figures: list[Decimal]) -> dimensions.Unit:
    try:
        written = {unit_named(symbol) for symbol in symbols}
    except ExpressionError as error:
        raise node.error(str(error)) from None
    if len(written) > 1:
        raise node.error("mixed units: give both figures in one unit")
    unit = written.pop() if written else dimensions.ONE
    if kind.unit is None:
        if unit.dimension or (unit == dimensions.ONE and max(figures) > 5):
            raise node.error(_UNIFORMITY_FORMS)
    elif unit != kind.unit and not (unit.dimension and unit.dimension == kind.unit.dimension):
        wanted = f"is in {kind.unit.symbol}; write that unit" if kind.unit.symbol else "has no unit"
        raise node.error(f"mixed units: {key} {wanted}")
    return unit


def _in_words(form: str, lower: Decimal | None, upper: Decimal | None, unit: dimensions.Unit) -> str:
    if lower is None or upper is None:
        words = f"at most {upper:f}" if lower is None else f"at least {lower:f}"
    else:
        words = f"{lower:f}" if lower == upper else f"{lower:f} to {upper:f}"
    return f"{'covers ' if form == 'covers' else ''}{words} {unit.symbol}".strip()


def _text_checks(key: str, node: Node, kind: Kind) -> tuple[str, list[dict[str, Any]]]:
    options = [word.strip() for each in node.one_or_more() for word in each.text().split(" or ")]
    if not options or any(sign in option for option in options for sign in "'\"{}"):
        raise node.error("name the value without quotes or braces, or several with 'or' between them")
    for option in options:
        if kind.choices and option.casefold() not in map(str.casefold, kind.choices):
            raise node.error(f"{key} is never {quoted(option)}{suggestion_or_list(option, kind.choices)}")
    wanted = " or ".join(options)
    verdict = {
        "assert": " or ".join(f"simplify({key}) == simplify('{option}')" for option in options),
        "message": f"The {FACTS[key].name} is {{{key}}}, but {wanted} is required",
        "pass_message": f"The {FACTS[key].name} is {{{key}}}, as required",
    }
    return wanted, [{"cases": [_absent(key, wanted), verdict]}]


def _absent(key: str, wanted: str) -> dict[str, str]:
    return {"when": f"not known({key})", "unchecked": f"{{why({key})}}, so it is not shown to be {wanted}"}


def _compared(key: str, value: str, called: str, sign: str, limit: str) -> dict[str, str]:
    bound, beyond = ("at least", "below") if sign == ">=" else ("at most", "above")
    return {
        "assert": f"{value} {sign} {limit}",
        "message": f"The {called}{FACTS[key].name} is {{{value}}}, {beyond} the required {limit}",
        "pass_message": f"The {called}{FACTS[key].name} is {{{value}}}, and {bound} {limit} is required",
    }


def _counting(key: str, column: str, sign: str, limit: str) -> dict[str, Any]:
    return {"cases": [_absent(key, "as required"), _compared(key, key, "", sign, limit)]}


def _bounding(key: str, column: str, sign: str, limit: str) -> dict[str, Any]:
    """The sheet's limit on this side decides. Without one, another column can fail it, but not pass it."""
    name, far = ("minimum", "max") if column == "min" else ("maximum", "min")
    far_name = "maximum " if column == "min" else "minimum "
    own, typical, opposite = f"{key}.{column}", f"{key}.typ", f"{key}.{far}"
    cases = [
        _absent(key, "as required"),
        {"when": f"known({own})", **_compared(key, own, f"{name} ", sign, limit)},
        {
            "when": f"known({typical}) and not {typical} {sign} {limit}",
            **_compared(key, typical, "typical ", sign, limit),
        },
        {
            "when": f"known({opposite}) and not {opposite} {sign} {limit}",
            **_compared(key, opposite, far_name, sign, limit),
        },
        {"when": f"unread({own})", "unchecked": f"{{why({own})}}"},
    ]
    if FACTS[key].nominal:
        cases.append({"when": f"known({typical})", **_compared(key, typical, "", sign, limit)})
    cases += [
        {
            "when": f"known({typical})",
            "unchecked": f"The typical {FACTS[key].name} of {{{typical}}} meets the required {limit}, but "
            f"{_NO_GUARANTEE}, and no {name} was found",
        },
        {"unchecked": f"No {name} {FACTS[key].name} was found to hold against the required {limit}"},
    ]
    return {"subject": name, "cases": cases}


def _evenness(key: str, column: str, sign: str, limit: str) -> dict[str, Any]:
    """Any two forms are compared as min/max: at most 1.25, at least 80 % and at most 20 % are one limit."""
    title, wanted = FACTS[key].name, f"{'at least' if column == 'min' else 'at most'} {limit}"
    names = {
        "figure": f"first({key}.max, {key}.min, {key}.typ)",
        "upper": f"uniformity(figure, true).form == 'max/min' or known({key}.max) and not known({key}.min)",
        "read": "uniformity(figure, upper)",
        "even": "read.evenness",
        "asked": limit if column == "min" else f"1 / {limit} if {limit} >= 1 else 1 - {limit}",
        "binding": f"known({key}.min if read.form == 'min/max' else {key}.max)",
    }
    verdict = {
        "assert": "even >= asked",
        "arithmetic": "as min/max, {even:% .1} against {asked:% .1}",
        "message": f"The {title} is {{{key}}}, which is worse than the required {wanted}",
        "pass_message": f"The {title} is {{{key}}}, which meets the required {wanted}",
    }
    unsure = f"The {title} of {{{key}}} meets the required {wanted}, but {_NO_GUARANTEE}"
    cases = [_absent(key, wanted), {"when": "not binding and even >= asked", "unchecked": unsure}, verdict]
    return {"let": names, "cases": cases}


def _covering(key: str, column: str, sign: str, limit: str) -> dict[str, Any]:
    own, way = f"{key}.{column}", "down" if column == "min" else "up"
    verdict = {
        "assert": f"{own} {'<=' if column == 'min' else '>='} {limit}",
        "message": f"The {FACTS[key].name} goes {way} to {{{own}}}, short of the required {limit}",
        "pass_message": f"The {FACTS[key].name} goes {way} to {{{own}}}, and {limit} is required",
    }
    absent = {
        "when": f"not known({own})",
        "unchecked": f"{{why({own})}}, so it is not shown to reach {limit}",
    }
    return {"subject": "minimum" if column == "min" else "maximum", "cases": [absent, verdict]}


def _as_node(data: Any, place: Node) -> Node:
    if isinstance(data, dict):
        data = {key: _as_node(value, place) for key, value in data.items()}
    elif isinstance(data, list):
        data = [_as_node(value, place) for value in data]
    return Node(data, place.file, place.key_line or place.line)
