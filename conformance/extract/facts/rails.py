"""Supplies by their symbols, so that each is held to its own rating and not to another's."""

import re
from dataclasses import replace

from conformance.extract.facts.classifier import Claim
from conformance.extract.facts.statements import Rank, Statement, Statements
from conformance.extract.vocabulary.wording import normal
from conformance.model.units import kind_of

_SYMBOL = re.compile(
    r"(?<![A-Za-z0-9])((?:[AD]|IO|LCD|LED)?_?[Vv] ?_?(?!olt|OLT|alu|ALU|ert|ERT)[A-Za-z][A-Za-z0-9_+-]{0,7})$"
)
_SUPPLIES = ("another supply",)
_INPUTS = ("VIN", "VI")  # a supply to some makers, and any input signal to others
_SUPPLY_WORDS = frozenset({"driver_input", "power", "logic", "analog", "io_rail"})


def rail_of(claim: Claim) -> str:
    """The symbol, in capitals, of the supply whose voltage the row gives. It need not be one that we know."""
    entry = claim.entry
    is_supply = claim.other in _SUPPLIES or (
        not claim.other and (claim.keys or _SUPPLY_WORDS & claim.label.tags)
    )
    if kind_of(claim.unit) != "voltage" or not is_supply or "backlight" in claim.label.tags:
        return ""
    printed = entry.symbol if 0 < len(entry.symbol.split()) <= 2 else ""
    found = (match[1] for cell in entry.label_cells if (match := _SYMBOL.search(cell.text.rstrip(") "))))
    symbol = (printed or next(found, "")).upper()
    return re.sub(r"-(?:A?GND|VSS)$", "", re.sub(r"[\s_()]", "", symbol)).strip("-")


def set_aside_unnamed_supply(claims: list[Claim], statements: Statements) -> None:
    """A summary's bare "Supply voltage" may be any of the supplies that the tables give."""
    supplies = [
        claim
        for claim in claims
        if claim.entry.form == "columns"
        and not claim.entry.is_absolute
        and (claim.keys in (("power.vdd",), ("backlight.supply",)) or "analog" in claim.label.words)
        and kind_of(claim.unit) == "voltage"
    ]
    if len({rail_of(claim) or claim.keys for claim in supplies}) > 1:
        unnamed = {c.entry for c in claims if c.entry.form != "columns" and "logic" not in c.label.own}
        stated = statements.of("power.vdd")
        statements.replace_all(
            "power.vdd", [replace(s, rank=Rank.ASIDE) if s.entry in unnamed else s for s in stated]
        )


def pair_logic_supply(claims: list[Claim], statements: Statements) -> None:
    """Of the rows that may rate the logic supply, keeps the one with its symbol."""
    if "power.vdd" not in statements or "absolute.vdd" not in statements:
        return
    rails = {claim.entry: rail_of(claim) for claim in claims}
    operated = {rail for entry, rail in rails.items() if rail and not entry.is_absolute}

    def rail(statement: Statement) -> str:
        return rails.get(statement.entry, "") if statement.entry else ""

    def words(statement: Statement) -> str:
        return (
            normal(max(statement.entry.label_cells, key=lambda c: len(c.text)).text)
            if statement.entry
            else ""
        )

    supply, ratings = statements.contenders("power.vdd")[0][0], statements.of("absolute.vdd")
    if not rail(supply):
        return
    own = [each for each in ratings if rail(each) == rail(supply)]
    # A rating whose symbol has an operating row of its own is that supply's.
    free = [each for each in ratings if rail(each) not in operated]
    alone = len(operated & {rail(each) for each in statements.of("power.vdd")}) == 1 and len(free) == 1

    named_supplies = {claim.entry for claim in claims if {"power", "logic"} & claim.label.words}

    def paired(each: Statement) -> Statement:
        is_signal = rail(each) in _INPUTS and each.entry not in named_supplies
        if not rail(each) or (alone and not is_signal) or words(each) == words(supply):
            return each
        return replace(each, unsure=f"it rates {rail(each)}, and the logic supply is called {rail(supply)}")

    statements.replace_all("absolute.vdd", own or list(map(paired, free)))
