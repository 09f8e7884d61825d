"""The outline drawing, where it has a text layer"""

import re
from collections.abc import Iterator
from itertools import product

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Missing, Value, cite
from conformance.engine.scope import Name
from conformance.model.datasheet import Datasheet, Pin
from conformance.model.finding import Evidence
from conformance.model.statement import Place
from conformance.rule_inputs.facts import cited_column
from conformance.rule_inputs.statements import cited_figure
from conformance.rule_inputs.subject import of_sheet

_NOT_READ = Missing.because(
    "No outline drawing with a text layer was found, so the drawing was not read", unread=False
)
_PARTS = {"active area": "active_area", "outline": "outline"}
_NEAR = 0.25
"""A dimension within this share of a side is that side."""
_INDEXED = re.compile(r"(?:[RGB]|DB)\d{1,2}|[XY][LRUD]")
_DEFINITE = ("ground", "power", "rgb", "data", "clock", "aux")

_DIMENSION = kinds.record(
    name=kinds.text("such as “active area width”"),
    drawn=kinds.number("mm"),
    tabled=kinds.span("mm", "the table's side that is nearest to it"),
    also_drawn=kinds.flag(
        "it is an outline, and another dimension is the table's: that of a cover glass, perhaps"
    ),
)
_PIN = kinds.record(
    number=kinds.number(),
    drawn=kinds.text(),
    tabled=kinds.text(),
    differs=kinds.flag("the names cannot be two words for one signal"),
)


def _dimensions(sheet: Datasheet) -> Iterator[Value] | Missing:
    return _beside_sides(sheet) if sheet.drawing_pages else _NOT_READ


def _beside_sides(sheet: Datasheet) -> Iterator[Value]:
    drawn = [
        each for each in sheet.statements if each.place is Place.DRAWING and each.unit == "mm" and each.typ
    ]
    firsts = {(each.quantity, each.typ): each for each in reversed(drawn) if each.quantity in _PARTS}
    for each in reversed(firsts.values()):
        size = each.figures[0].value
        facts = (sheet.facts.get(f"{_PARTS[each.quantity]}.{side}") for side in ("width", "height"))
        sides = [(fact, figure.value) for fact in facts if fact and (figure := fact.typ or fact.max)]
        near = [side for side in sides if abs(side[1] - size) <= _NEAR * side[1]]
        if not near:
            continue
        fact, length = min(near, key=lambda side: abs(side[1] - size))
        name = fact.key.replace("_", " ").replace(".", " ")
        if len(near) > 1 and length != size:  # nearly square, so it may be either side
            name = f"{name.rpartition(' ')[0]}'s nearest side"
        yield {
            "name": name,
            "drawn": cited_figure(each, "typ", f"{name} in the drawing"),
            "tabled": {column: cited_column(fact, column) for column in ("min", "typ", "max")},
            "also_drawn": each.quantity == "outline" and any(o.figures[0].value == length for o in drawn),
        }


def _pins(sheet: Datasheet) -> list[Value] | Missing:
    if not sheet.drawing_pages:
        return _NOT_READ
    pairs = []
    for pin in sheet.pins:
        # A touch panel's list may stand beside the main one, with the same numbers.
        if drawn := [each for each in sheet.drawn_pins if each.number == pin.number]:
            pairs.append((pin, min(drawn, key=lambda each: _differ(each, pin))))
    same = sum(not _names(pin).isdisjoint(_names(drawn)) for pin, drawn in pairs)
    if len(pairs) < len(sheet.pins) / 2 or same < len(pairs) / 2 or not pairs:
        return Missing.because("No list of the main connector's pins was found in the drawing", unread=False)
    return [
        {
            "number": pin.number,
            "drawn": cite(drawn.name, Evidence(f"pin {pin.number} in the drawing", drawn.name, drawn.source)),
            "tabled": cite(
                pin.name, Evidence(f"pin {pin.number}", pin.name, pin.source, pin=pin.number, doubt=pin.doubt)
            ),
            "differs": _differ(drawn, pin),
        }
        for pin, drawn in pairs
    ]


def _names(pin: Pin) -> set[str]:
    return {re.sub(r"[\s_]", "", name) for name in pin.name.upper().split("/")}


def _differ(one: Pin, other: Pin) -> bool:
    """VCC and VDD, or CLK and DCLK, are one signal. R0 and R1, + and −, or ground and a signal are not."""
    if not _names(one).isdisjoint(_names(other)):
        return False
    if any(_INDEXED.fullmatch(a) and _INDEXED.fullmatch(b) for a, b in product(_names(one), _names(other))):
        return True
    if one.role == other.role:
        return None not in (one.polarity, other.polarity) and one.polarity != other.polarity
    roles = {one.role, other.role}
    is_open = "/" in one.name + other.name and "ground" not in roles
    return not is_open and (roles <= {*_DEFINITE, "nc"} or ("ground" in roles and "backlight" not in roles))


NAMES = [
    Name(
        "drawing.dimensions",
        kinds.list_of(_DIMENSION),
        "each beside the table's",
        of_sheet(_dimensions),
        added=True,
    ),
    Name(
        "drawing.pins", kinds.list_of(_PIN), "its pin list, beside the pin table", of_sheet(_pins), added=True
    ),
]
