"""Uniformity in any of its formulas"""

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Missing, Number, Record, Value
from conformance.engine.scope import Function, takes
from conformance.model.uniformity import FORMS, RATIO, SHARE, Limit, limit_of


def _uniformity(figure: Number, is_maximum: bool) -> Value:
    printed = figure.value / figure.unit.scale
    limit = (
        Limit(RATIO, 1) if printed in (1, 100) else limit_of(printed, "max" if is_maximum else "min", None)
    )
    if limit is None:
        return Missing.because(f"a uniformity of {printed:g} fits no formula", unread=True)
    return Record({"form": limit.form, "evenness": Number.of(limit.converted(SHARE) / 100)})


FUNCTIONS = [
    Function(
        "uniformity(x, is_maximum)",
        "The `form` that a printed uniformity belongs to, and its `evenness`: the same as min/max.",
        takes(
            kinds.number(kinds.AS_PRINTED),
            kinds.flag(),
            returns=kinds.record(form=kinds.text("", FORMS), evenness=kinds.number()),
        ),
        _uniformity,
    )
]
