"""The limits on a uniformity: the sheet's and the buyer's, in one formula."""

from collections.abc import Sequence
from dataclasses import replace

from conformance.measure.judge.bounds import Bounds, doubt_about, limiting_statement, no_limit
from conformance.model.datasheet import Datasheet
from conformance.model.finding import Requirement
from conformance.model.source import Source
from conformance.model.uniformity import FORMS, SHARE, Limit, read_limit


def stated_form(sheet: Datasheet) -> str | None:
    form = (sheet.text("optical.uniformity_form") or "").replace("−", "-").replace(" ", "")
    return form if form in FORMS else None


def sheet_limit(sheet: Datasheet, key: str) -> tuple[Limit | None, Bounds]:
    fact = limiting_statement(sheet, key)
    doubt = doubt_about(sheet, key, ("min", "max"))
    if fact is None:
        return None, Bounds(doubt=doubt)
    bounds = Bounds(sources=(fact.source,), doubt=doubt)
    if not (fact.min or fact.max):
        return None, replace(bounds, wanting=no_limit(fact))
    lower, upper = (each.value if each else None for each in (fact.min, fact.max))
    limit = read_limit(lower, upper, stated_form(sheet))
    if limit is None:
        figures = " to ".join(f"{value:g}{fact.unit}" for value in (lower, upper) if value is not None)
        cause = f"the sheet's limit of {figures} does not show which formula it belongs to"
        return None, replace(bounds, doubt=doubt or f"{cause}; set the limit in the sheet's corrections file")
    # With the limit in its proper column, what the other column holds does not matter.
    proper = fact.column("min" if limit.form == SHARE else "max")
    return limit, _narrowed(
        replace(bounds, sources=(), doubt="" if proper else doubt), limit, limit.form, fact.source
    )


def _narrowed(bounds: Bounds, limit: Limit, form: str, source: Source) -> Bounds:
    value = limit.converted(form)
    return bounds.narrowed(value if form == SHARE else None, None if form == SHARE else value, source)


def with_requirements(bounds: Bounds, form: str, requirements: Sequence[Requirement]) -> Bounds:
    for requirement in requirements:
        if limit := read_limit(requirement.lower, requirement.upper, None):
            bounds = _narrowed(bounds, limit, form, requirement.source)
        else:
            remedy = "write it as at most 1.25, at least 80% or at most 25%"
            bounds = replace(bounds, doubt=f"the requirement on {requirement.key} fits no formula; {remedy}")
    return bounds
