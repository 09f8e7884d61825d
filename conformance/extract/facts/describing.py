"""What a row is about, as a statement without its figures."""

import re

from conformance.extract.facts.classifier import Claim
from conformance.extract.tables.cell_values import conditions_in
from conformance.extract.tables.labelled_row import IN_TEXT
from conformance.extract.vocabulary.tagging import facets
from conformance.model.statement import Place, Statement
from conformance.model.units import ABSENT, UNKNOWN, kind_of

_SUPPLY = re.compile(r"(?<![\w(])(?:[AD]|IO)?V[A-Za-z_]{1,6}$")
_PLACES = {
    "condition": Place.CONDITION,
    "drawing": Place.DRAWING,
    "pin": Place.PIN,
    "caption": Place.PROSE,
    "sentence": Place.PROSE,
    "line": Place.PROSE,
}


def described(claim: Claim) -> Statement:
    entry, label, kind = claim.entry, claim.label, kind_of(claim.unit)
    quantities = facets().choices["quantity"] | {"power"}
    named = sorted(label.words & quantities or label.own & quantities, key=lambda tag: (tag != kind, tag))
    # "Power supply voltage" and "LED power current" name a supply, and no power.
    named = [tag for tag in named if tag != "power" or kind not in ("voltage", "current")]
    in_text = entry.form in IN_TEXT
    return Statement(
        entry.source,
        _PLACES.get(entry.form, Place.TABLE),
        f"{entry.carried} {entry.label}".strip(),
        entry.symbol,
        quantity=named[0].replace("_", " ") if named else "" if kind in (ABSENT, UNKNOWN) else kind,
        subject=min(label.tags & facets().choices["subject"], default=""),
        rail=claim.rail or _rail_of_condition(claim),
        qualifiers=_qualifiers(claim, quantities),
        conditions=() if in_text else _conditions(claim),
        variant=claim.variant,
        unit=claim.unit or entry.carried_unit or "",
        tolerance=entry.tolerance,
        absolute=entry.place.right_under("in_absolute") if in_text else entry.is_absolute,
        in_columns=entry.form == "columns" and bool(entry.headed or claim.keys),
        misread=entry.misread,
        doubt=entry.misread,
    )


def _qualifiers(claim: Claim, quantities: frozenset[str]) -> tuple[str, ...]:
    """Tags such as "back porch"; and the words themselves, where one tag stands for many."""
    label, others = claim.label, facets().others.keys()
    tags = label.own - quantities - facets().choices["subject"] - others - {"filler"}
    words = {span.words for span in label.binding if span.tags <= others}
    return tuple(sorted(words | {tag.replace("_", " ") for tag in tags if not tag.endswith("_symbol")}))


def _conditions(claim: Claim) -> tuple[str, ...]:
    entry = claim.entry
    own = [cell.text for cell in entry.conditions if any(map(str.isalnum, cell.text))]
    beside = conditions_in(f"{entry.label} | {entry.text} | {entry.remark} | {entry.note}")
    return tuple(dict.fromkeys([*own, *beside, *filter(None, [entry.mode])]))


def _rail_of_condition(claim: Claim) -> str:
    is_voltage = claim.entry.form == "condition" and kind_of(claim.unit) == "voltage"
    named = _SUPPLY.search(claim.entry.label) if is_voltage else None
    return named[0].upper().replace("_", "") if named else ""
