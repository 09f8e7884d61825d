"""What a row is about, as a statement without its figures."""

import re

from conformance.extract.facts.classifier import Claim
from conformance.extract.facts.label import ELECTRICAL
from conformance.extract.tables.cell_values import conditions_in
from conformance.extract.tables.labelled_row import IN_TEXT
from conformance.extract.vocabulary.tagging import facets
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.statement import Place, Statement
from conformance.model.units import ABSENT, UNKNOWN, kind_of
from conformance.read.document import joined

_SUPPLY = re.compile(r"(?<![\w(])(?:[AD]|IO)?V[A-Za-z_]{1,6}$")
_SHARE = re.compile(r"(?:±|\+/-) ?\d{1,2}(?:\.\d)? ?%")
_KINDS = frozenset(
    {"voltage", "current", "frequency", "luminance", "temperature", "weight", "uniformity", "contrast"}
)
_PLACES = {
    "condition": Place.CONDITION,
    "drawing": Place.DRAWING,
    "pin": Place.PIN,
    "caption": Place.PROSE,
    "sentence": Place.PROSE,
    "line": Place.PROSE,
}


def described(claim: Claim, vocabulary: Vocabulary) -> Statement:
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
        named=_kind_named(claim),
        sides=label.sides,
        subject=min(label.tags & facets().choices["subject"], default=""),
        rail=claim.rail or _rail_of_condition(claim),
        qualifiers=_qualifiers(claim, quantities),
        conditions=() if in_text else _conditions(claim, vocabulary),
        variant=claim.variant,
        unit=claim.unit or ("" if claim.keys else entry.carried_unit) or "",
        tolerance=entry.tolerance,
        absolute=entry.place.right_under("in_absolute") if in_text else entry.is_absolute,
        in_columns=entry.form == "columns" and bool(entry.headed or claim.keys),
        misread=entry.misread,
        doubt=entry.misread,
    )


def _kind_named(claim: Claim) -> str:
    """ "Power" names no kind, since a power supply is given in volts."""
    entry, label = claim.entry, claim.label
    if entry.form == "condition":
        words = label.own & ELECTRICAL if entry.label == entry.symbol else frozenset()
        return min(words) if len(words) == 1 and claim.unit else ""
    named = [span.tags & _KINDS for span in label.binding if not (span.is_symbol or span.in_brackets)]
    kinds = frozenset().union(*named)
    return min(kinds) if len(kinds) == 1 and entry.unit and entry.headed and entry.form == "columns" else ""


def _qualifiers(claim: Claim, quantities: frozenset[str]) -> tuple[str, ...]:
    """Tags such as "back porch"; and the words themselves, where one tag stands for many."""
    label, others = claim.label, facets().others.keys()
    tags = label.own - quantities - facets().choices["subject"] - others - {"filler"}
    words = {span.words for span in label.binding if span.tags <= others}
    return tuple(sorted(words | {tag.replace("_", " ") for tag in tags if not tag.endswith("_symbol")}))


def _conditions(claim: Claim, vocabulary: Vocabulary) -> tuple[str, ...]:
    entry = claim.entry
    own = [cell.text for cell in entry.conditions if any(map(str.isalnum, cell.text))]
    beside = conditions_in(f"{entry.label} | {entry.text} | {entry.remark} | {entry.note}")
    beside += _SHARE.findall(entry.note)
    if kind_of(claim.unit) in ("current", "power"):
        patterns = vocabulary.found("test_pattern", f"{entry.label} {joined(entry.conditions)}")
        beside += [f"{name.removesuffix('pattern').removeprefix('full')} pattern" for name in patterns[-1:]]
    return tuple(dict.fromkeys([*own, *beside, *filter(None, [entry.mode])]))


def _rail_of_condition(claim: Claim) -> str:
    is_voltage = claim.entry.form == "condition" and kind_of(claim.unit) == "voltage"
    named = _SUPPLY.search(claim.entry.label) if is_voltage else None
    return named[0].upper().replace("_", "") if named else ""
