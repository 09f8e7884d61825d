"""Tells a sheet's timing modes apart. The main one states the facts, and each other one is a variant."""

import re
from collections import defaultdict
from dataclasses import replace

from conformance.extract.facts.classifier import Claim
from conformance.extract.facts.governing import facts_of, governing
from conformance.extract.facts.statements import Stated, Statements
from conformance.extract.tables.labelled_row import LabelledRow
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.catalogue import FACTS
from conformance.model.datasheet import TimingMode
from conformance.model.fact import Quantity

_USUAL_RATE = 60  # Hz: of several modes, the one at this rate is the main one; else the first
_FEWEST_FACTS = 3  # less is a remark, such as a second frame rate
_LINES = re.compile(r"(\d{3,4})(?: ?lines?)?")
_Group = tuple[int, str]


def with_variants(claims: list[Claim], vocabulary: Vocabulary, stated: Statements) -> list[Claim]:
    """Takes the claims of timing facts, and names the mode of those that are not the main one's."""
    sides = _sides(stated)
    fitting: dict[_Group, list[bool]] = defaultdict(list)
    for claim in claims:
        if claim.keys[0].endswith("_active") and claim.entry.numbers:
            fitting[_group(claim.entry)].append(_fits(claim.entry.numbers[0].value, sides))
    one_fits = any(map(all, fitting.values()))
    rates = _rates(claims)
    main_rate = min(reversed(rates.values()), key=lambda rate: abs(rate - _USUAL_RATE) > 1, default=0.0)

    def is_other(claim: Claim) -> bool:
        entry = claim.entry
        if abs(rates.get(_group(entry), main_rate) - main_rate) > 1:
            return True
        if (lines := _lines_of_mode(entry)) and lines not in sides:
            return any(_lines_of_mode(each.entry) in sides for each in claims if each.keys == claim.keys)
        title = entry.label if entry.form == "caption" else f"{_title(entry)} {entry.label}"
        named = vocabulary.last("in_other_mode", title[-300:]) > vocabulary.last("in_main_mode", title[-300:])
        # Each direction may have its own table, so a misfit is another mode's only beside its twin.
        twins = (other for other in claims if other.keys == claim.keys and other is not claim)
        misfit = one_fits and not all(fitting.get(_group(entry), ()))
        return named or (misfit and any(all(fitting.get(_group(each.entry), [False])) for each in twins))

    other = {claim.entry for claim in claims if claim.entry.form != "condition" and is_other(claim)}
    if all(claim.entry in other for claim in claims if claim.entry.form == "columns"):
        return claims
    names: dict[_Group, str] = {}
    for entry in (claim.entry for claim in claims if claim.entry in other):
        if (group := _group(entry)) not in names:
            name = group[1] or (f"{rates[group]:g} Hz" if group in rates else "")
            if not name or name in names.values():
                name = f"{name or 'timing'} on {entry.source.place}"
            names[group] = name if name not in names.values() else f"{name} ({len(names) + 1})"
    return [
        replace(c, variant=names[_group(c.entry)]) if c.entry in other else c
        for c in map(_with_lines, claims)
    ]


def _with_lines(claim: Claim) -> Claim:
    """The name of a mode such as "480 lines" states its active lines."""
    entry = claim.entry
    if claim.keys != ("timing.v_total",) or not (lines := _lines_of_mode(entry)):
        return claim
    active = Stated(
        "timing.v_active", {"typ": Quantity(lines)}, remark="the number by which its mode is named"
    )
    read = (Stated("timing.v_total", entry.figures, entry.gaps), active)
    return replace(claim, keys=tuple(each.key for each in read), read=read)


def modes_of(statements: Statements) -> tuple[TimingMode, ...]:
    sides, modes = _sides(statements), []
    for name in statements.variants():
        facts = facts_of(statements, name)
        actives = (fact.typ or fact.max for key, fact in facts.items() if key.endswith("_active"))
        if sum(fact.has_value for fact in facts.values()) >= _FEWEST_FACTS:
            modes.append(TimingMode(name, facts, all(_fits(each.value, sides) for each in actives if each)))
    return tuple(modes)


def _group(entry: LabelledRow) -> _Group:
    lines = _lines_of_mode(entry)
    return entry.table, f"{lines} lines" if lines else entry.mode


def _lines_of_mode(entry: LabelledRow) -> int | None:
    """A column before the figures may give each row's mode by its number of lines."""
    named = _LINES.fullmatch(entry.label_cells[-1].text) if len(entry.label_cells) > 1 else None
    return int(named[1]) if named else None


def _title(entry: LabelledRow) -> str:
    return f"{entry.place.title} {entry.group} {entry.mode}"


def _sides(statements: Statements) -> set[float]:
    facts = (governing(statements, key) for key in ("resolution.h", "resolution.v"))
    return {fact.typ.value for fact in facts if fact and fact.typ}


def _fits(count: float, sides: set[float]) -> bool:
    """A count may be that of one channel of two or four."""
    return any(count * channels in sides for channels in (1, 2, 4))


def _rates(claims: list[Claim]) -> dict[_Group, float]:
    """The first typical frame rate of each table that has counts, from the last table to the first."""
    with_counts = {c.entry.table for c in claims if FACTS[c.keys[0]].unit in ("clocks", "lines")}
    rows = (claim.entry for claim in reversed(claims) if claim.keys == ("timing.frame_rate",))
    return {
        _group(entry): entry.figures["typ"].value
        for entry in rows
        if entry.form == "columns" and "typ" in entry.figures and entry.table in with_counts
    }
