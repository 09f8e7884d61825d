"""Figures that are stated twice, side by side"""

from collections.abc import Iterator
from itertools import product

from conformance.engine.expressions import kinds
from conformance.engine.expressions.arithmetic import equal
from conformance.engine.expressions.values import Missing, Number, Record, Span, Value, bare
from conformance.model.catalogue import FACTS
from conformance.model.fact import COLUMNS, Column
from conformance.rule_inputs.meaning.amounts import Facts, worked_out

_TWICE = kinds.record(
    key=kinds.text(),
    subject=kinds.text("such as “luminance min”"),
    name=kinds.text("such as “min luminance”"),
    one=kinds.number(kinds.AS_PRINTED, "the governing figure"),
    other=kinds.number(kinds.AS_PRINTED),
    one_place=kinds.text(),
    other_place=kinds.text(),
    other_origin=kinds.text(),
    in_passing=kinds.flag("one of them stands in running text, or in a drawing's notes"),
    newly_read=kinds.flag("the first release did not read this fact"),
)


def _figures(facts: Facts) -> list[object]:
    """each column that two statements of a fact both print, apart from test conditions"""
    return list(_side_by_side([bare(item) for item in bare(facts.read("restatements"))]))


def _side_by_side(restatements: list[Record | Missing]) -> Iterator[object]:
    for column, again in product(COLUMNS, restatements):
        if isinstance(again, Missing):
            yield again
            continue
        one, other = again["governing"], again["other"]
        origins = one["origin"], other["origin"]
        has_figures = type(one["figure"]) is type(other["figure"]) is Span
        if (
            has_figures
            and "condition" not in origins
            and (pair := _paired(one["figure"], other["figure"], column))
        ):
            yield {
                "key": again["key"],
                "subject": f"{again['title']} {column}",
                "name": f"{column} {again['title']}".removeprefix("typ "),
                "one": pair[0],
                "other": pair[1],
                "one_place": one["place"],
                "other_place": other["place"],
                "other_origin": origins[1],
                "in_passing": "prose" in origins or "drawing" in origins,
                "newly_read": again["key"] in FACTS and FACTS[again["key"]].added,
            }


def _paired(one: Span, other: Span, column: Column) -> tuple[Value, Value] | None:
    """A figure that stands alone may be the other place's min or max."""
    ours, theirs = ([c for c in COLUMNS if type(span[c]) is Number] for span in (one, other))
    if column not in ours or column not in theirs:
        return None
    if column == "typ" and 1 in (len(ours), len(theirs)) and equal(one[column], other[column]) is not True:
        for a, b in product(ours, theirs):
            if (one[a].value, one[a].unit.dimension) == (other[b].value, other[b].unit.dimension):
                return one.fields[a], other.fields[b]
    return one.fields[column], other.fields[column]


NAMES = [worked_out("restatements.figures", kinds.list_of(_TWICE), Facts, _figures)]
