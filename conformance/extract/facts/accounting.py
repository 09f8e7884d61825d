"""Accounts for every row, so that a fact counts as absent only where no row could be it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from conformance.extract.facts import interface
from conformance.extract.facts.classifier import Claim, is_usual, may_state
from conformance.extract.facts.governing import contenders, governing
from conformance.extract.facts.sizes import PAIRS
from conformance.extract.facts.standing import HOMES, Places
from conformance.extract.facts.statements import Rank, Statements, Weighed
from conformance.extract.tables.labelled_row import LabelledRow
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.catalogue import COLOURS, FACTS, POINT_COUNTS
from conformance.model.ledger import LedgerRow, Outcome, Standing
from conformance.model.units import ABSENT, kind_of

# In a general specification, a unit must tell what an unknown row is: nearly anything may stand there.
_TELLING = ("length", "mass", "luminance", "power", "voltage", "temperature")
_IN_PAIRS = (
    *PAIRS.items(),
    *((f"optical.{colour}_x", f"optical.{colour}_y") for colour in COLOURS),
)
_RATES = ("timing.clock", "timing.frame_rate")
_STATE = Outcome(Standing.MAY_STATE, "may state it")
_RESTATE = Outcome(Standing.MAY_RESTATE, "may state it again")
_PLACES = {
    Rank.DETAILED: "the detailed table",
    Rank.OTHER_TABLE: "another table",
    Rank.SUMMARY: "the summary",
    Rank.LATER_SUMMARY: "a later summary",
    Rank.PROSE: "the text",
    Rank.CAPTION: "a caption",
    Rank.FALLBACK: "a place that only fills a gap",
}


def ledger_of(
    claims: list[Claim], places: Places, statements: Statements, vocabulary: Vocabulary
) -> tuple[LedgerRow, ...]:
    outcomes = _outcomes(statements)
    rows = []
    for claim in claims:
        entry = claim.entry
        is_row = entry.form in ("columns", "list")
        figures = len(entry.numbers) if is_row else 0
        label = f"{entry.carried} {entry.label}".strip()
        if claim.variant:
            why = f"a figure of another mode ({claim.variant})"
            rows += [LedgerRow(label, entry.source, "other", why, figures)] * is_row
        elif claim.keys and (entry.form == "drawing" or (claim.signature and claim.signature.in_passing)):
            continue
        elif claim.keys:
            stated = outcomes.get(entry, {})
            rows.append(LedgerRow(label, entry.source, "claimed", claim.why, figures, stated, claim.refused))
        elif keys := {key: _STATE for key in claim.passed_over if _is_missed(claim, key, statements)}:
            why = "it stands in no table that was understood"
            rows.append(LedgerRow(label, entry.source, "unknown", why, figures, keys, claim.refused))
        elif keys := {
            key: _STATE for key in _named_in_value(claim, places, vocabulary) if key not in statements
        }:
            rows.append(LedgerRow(label, entry.source, "unknown", _why_unknown(claim), figures, keys))
        elif not places.specifies(claim):
            continue
        elif claim.other:
            rows += [
                LedgerRow(label, entry.source, "other", claim.other, figures, {}, claim.refused)
            ] * is_row
        elif (keys := dict(_may_be(claim, places, statements))) or is_row:
            rows.append(
                LedgerRow(label, entry.source, "unknown", _why_unknown(claim), figures, keys, claim.refused)
            )
    return tuple(rows)


def unread_facts(ledger: tuple[LedgerRow, ...], statements: Statements) -> dict[str, str]:
    """Those that may be printed in a row that was not understood, or was illegible."""
    unread: dict[str, str] = {}
    for row in ledger:
        for key, outcome in row.keys.items() if row.account == "unknown" else ():
            if outcome.standing is Standing.MAY_STATE:
                words = f"“{row.label[:40]}”" if row.label else "without a label"
                unread.setdefault(
                    key, f"the row {words} ({row.source.place}) may state it, and was not understood"
                )
    if uncounted := governing(statements, "optical.uniformity"):
        for key in (
            key for count in POINT_COUNTS if (key := f"optical.uniformity_{count}") not in statements
        ):
            unread[key] = f"the number of points of the uniformity on {uncounted.source.place} was not read"
    for pair in _IN_PAIRS:
        for key, other in (pair, pair[::-1]):
            if key not in statements and (twin := governing(statements, other)):
                unread.setdefault(key, f"only the {FACTS[other].name} was found ({twin.source.place})")
    for key in FACTS:
        if (stated := statements.of(key)) and not stated[0].is_usable:
            fact, best = stated[0].fact, contenders(stated)[0][0]
            if best.rank > stated[0].rank and best.fact.has_value:
                unread[key] = f"its row on {fact.source.place} {next(iter(fact.gaps.values()))}"
    return unread


def _is_missed(claim: Claim, key: str, statements: Statements) -> bool:
    """Its words, its size and its section fit a fact that nothing else states."""
    entry = claim.entry
    homes = HOMES.get(FACTS[key].part, ()) + (HOMES["electrical"] if key in _RATES else ())
    is_scrap = entry.source.ocr and not entry.numbers
    fits = entry.has_bare_figure and is_usual(entry, claim.unit, key) and not is_scrap
    return fits and entry.place.under(*homes) and not _statements_of(key, statements)


def _named_in_value(claim: Claim, places: Places, vocabulary: Vocabulary) -> list[str]:
    """An interface and a colour depth have no unit to tell them by, but their words do."""
    entry = claim.entry
    if claim.label.binding or entry.form != "list" or not places.is_summary(entry):
        return []
    named = (*interface.in_sentence(entry.text, vocabulary), *interface.colour_depth(entry.text))
    return [stated.key for stated in named]


def _may_be(claim: Claim, places: Places, statements: Statements) -> Iterator[tuple[str, Outcome]]:
    entry = claim.entry
    in_summary = entry.form != "columns" and places.is_summary(entry)
    if entry.form == "line" and sum(places.count(entry, part) for part in HOMES) < 2 and in_summary:
        return  # a drawing's label
    for key in sorted(set(may_state(claim)), key=list(FACTS).index):
        if not (_fits_summary(claim, key) if in_summary else _fits_table(claim, key, places)):
            continue
        stated, is_general = _statements_of(key, statements), FACTS[key].part == "general"
        if not any(rank <= (Rank.PROSE if in_summary or is_general else Rank.OTHER_TABLE) for rank in stated):
            yield key, _STATE
        elif in_summary and not is_general and not any(Rank.SUMMARY <= rank <= Rank.PROSE for rank in stated):
            yield key, _RESTATE


def _fits_summary(claim: Claim, key: str) -> bool:
    entry, is_telling = claim.entry, kind_of(claim.unit) in _TELLING
    return (
        entry.is_pair or (is_telling and len(entry.numbers) == 1)
        if FACTS[key].part == "general"
        else is_telling
    )


def _fits_table(claim: Claim, key: str, places: Places) -> bool:
    entry, kind, fact = claim.entry, kind_of(claim.unit), FACTS[key]
    if fact.part != "timing":
        return places.is_home(entry, fact.part) and (kind != ABSENT or fact.unit in ("", "%"))
    if places.has_counts(entry):  # beside rows with units, a bare figure shares theirs, and is a count
        return kind != ABSENT or fact.unit in ("clocks", "lines")
    return places.is_home(entry, fact.part) and kind in ("frequency", "clocks", "lines")


def _statements_of(key: str, statements: Statements) -> list[Rank]:
    alike = (
        [each for each in FACTS if each.rstrip("0123456789_") == key] if key.endswith("uniformity") else [key]
    )
    return [statement.rank for each in alike for statement in statements.of(each)]


def _why_unknown(claim: Claim) -> str:
    if words := claim.label.unknown_words():
        return f"“{' '.join(words)}” is not known"
    return "its words name no fact"


def _outcomes(statements: Statements) -> Mapping[LabelledRow | None, dict[str, Outcome]]:
    outcomes: dict[LabelledRow | None, dict[str, Outcome]] = defaultdict(dict)
    for key in FACTS:
        if stated := statements.of(key):
            rivals, again = contenders(stated)
            for each in stated:
                outcomes[each.entry][key] = _outcome(each, rivals, again)
    return outcomes


def _outcome(each: Weighed, rivals: list[Weighed], again: list[Weighed]) -> Outcome:
    best = rivals[0]
    if each in rivals:
        equals = " with its equals" * (len(rivals) > 1)
        return Outcome(Standing.GOVERNS, f"governs{equals}, from {_PLACES[each.rank]}")
    if each in again:
        return Outcome(Standing.RESTATES, f"states it again, in {_PLACES[each.rank]}")
    if not each.is_usable:
        return Outcome(Standing.ILLEGIBLE, "is illegible")
    if each.rank != best.rank:
        return Outcome(Standing.GIVES_WAY, f"gives way to {_PLACES[best.rank]} ({best.fact.source.place})")
    reason = "is of the usual size" if each.order[0] > best.order[0] else "names it more exactly"
    return Outcome(Standing.GIVES_WAY, f"gives way to the row on {best.fact.source.place}, which {reason}")
