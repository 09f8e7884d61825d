"""Supplies beside their absolute ratings"""

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Number, Record, bare
from conformance.rule_inputs.meaning.amounts import Facts, worked_out

_AS_PRINTED = kinds.number(kinds.AS_PRINTED)
_RAIL = kinds.record(
    symbol=kinds.text(),
    supply=kinds.flag("both rows give a supply's voltage"),
    operating=kinds.span(kinds.AS_PRINTED),
    absolute=kinds.span(kinds.AS_PRINTED),
    floor=_AS_PRINTED,
    ceiling=_AS_PRINTED,
    rated_by_size=kinds.flag("it is negative, and its rating is positive"),
)


def _rails(facts: Facts) -> list[object]:
    """the `ratings`, with the limits in rising order: a negative rail's are printed either way round"""
    return [rail for rating in bare(facts.read("ratings")) if (rail := _rail(bare(rating)))]


def _rail(rating: Record) -> dict[str, object] | None:
    operating, absolute = rating["operating"], rating["absolute"]
    values = [operating[column] for column in operating.fields if type(operating[column]) is Number]
    limits = [absolute.fields[column] for column in ("min", "max") if type(absolute[column]) is Number]
    limits.sort(key=lambda limit: bare(limit).value)
    if not (values and limits) or len({each.unit.dimension for each in (*values, *map(bare, limits))}) > 1:
        return None
    lowest = bare(limits[0]).value
    if len(limits) == 2:
        ends = dict(zip(("floor", "ceiling"), limits, strict=True))
    elif abs(lowest) > 1 and lowest * values[0].value > 0:  # a lone limit lies on the far side from zero
        ends = {"floor" if lowest < 0 else "ceiling": limits[0]}
    else:
        return None
    by_size = len(limits) == 2 and max(each.value for each in values) < -1 <= lowest
    return {**rating.fields, **ends, "rated_by_size": by_size}


NAMES = [worked_out("ratings.rails", kinds.list_of(_RAIL), Facts, _rails)]
