"""Tells the supplies apart by their symbols, so that each is held to its own rating and not to another's."""

from dataclasses import replace

from conformance.extract.facts.classifier import Claim, is_usual
from conformance.extract.facts.governing import contenders
from conformance.extract.facts.statements import Rank, Statements, Weighed
from conformance.extract.vocabulary.wording import normal
from conformance.model.catalogue import FACTS
from conformance.model.units import kind_of

_INPUTS = ("VIN", "VI")  # a supply to some makers, and any input signal to others


def with_rails(claims: list[Claim]) -> list[Claim]:
    """The operating row of a supply that the catalogue knows by its symbol states that supply's fact."""
    keys = {rail: key for key, spec in FACTS.items() for rail in spec.rails}
    return [
        replace(claim, keys=(*claim.keys, key), other="", is_supply=True, by_symbol=not claim.keys)
        if (key := keys.get(claim.rail)) and claim.entry.form == "columns" and _is_operating(claim, key)
        else claim
        for claim in claims
    ]


def _is_operating(claim: Claim, key: str) -> bool:
    return (
        not claim.entry.is_absolute and bool(claim.entry.numbers) and is_usual(claim.entry, claim.unit, key)
    )


def settle_supplies(claims: list[Claim], statements: Statements) -> None:
    _demote_unnamed_supply(claims, statements)
    if "power.vdd" in statements and "absolute.vdd" in statements:
        _pair_logic_supply(claims, statements)


def _demote_unnamed_supply(claims: list[Claim], statements: Statements) -> None:
    """A summary's bare "Supply voltage" may be any of the supplies that the tables give."""
    supplies = {
        claim.rail or claim.keys
        for claim in claims
        if claim.entry.form == "columns"
        and (claim.keys[:1] in (("power.vdd",), ("backlight.supply",)) or "analog" in claim.label.words)
        and kind_of(claim.unit) == "voltage"
        and not claim.entry.is_absolute
    }
    unnamed = {c.entry for c in claims if c.entry.form != "columns" and "logic" not in c.label.own}
    for each in statements.of("power.vdd") if len(supplies) > 1 else ():
        if each.entry in unnamed:
            each.rank = Rank.FALLBACK


def _pair_logic_supply(claims: list[Claim], statements: Statements) -> None:
    """Of the rows that may rate the logic supply, keeps the one with its symbol."""
    supplies, ratings = statements.of("power.vdd"), statements.of("absolute.vdd")
    supply = contenders(supplies)[0][0]
    if not (symbol := supply.statement.rail):
        return
    operated = {claim.rail for claim in claims if claim.rail and not claim.entry.is_absolute}
    own = [each for each in ratings if each.statement.rail == symbol]
    # A rating whose symbol has an operating row of its own is that supply's.
    free = [each for each in ratings if each.statement.rail not in operated]
    alone = len(operated & {each.statement.rail for each in supplies}) == 1 and len(free) == 1
    named_supplies = {claim.entry for claim in claims if {"power", "logic"} & claim.label.words}
    for each in ratings:
        rail = each.statement.rail
        is_signal = rail in _INPUTS and each.entry not in named_supplies
        if each not in (own or free):
            statements.take_for(each, None)
        elif rail and not (own or (alone and not is_signal) or _words(each) == _words(supply)):
            each.unsure = f"it rates {rail}, and the logic supply is called {symbol}"


def _words(weighed: Weighed) -> str:
    cells = weighed.entry.label_cells if weighed.entry else ()
    return normal(max((cell.text for cell in cells), key=len, default=""))
