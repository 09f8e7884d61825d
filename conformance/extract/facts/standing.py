"""How much a claimed row counts, by where it stands; and so, what the sheet's rows state."""

from collections import Counter, defaultdict
from dataclasses import replace

from conformance.extract.facts.classifier import Claim, is_usual
from conformance.extract.facts.row_figures import stated_by
from conformance.extract.facts.statements import Rank, Stated, Statements
from conformance.extract.tables.labelled_row import LabelledRow
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.catalogue import FACTS
from conformance.model.units import ABSENT, UNKNOWN, kind_of

HOMES = {
    "general": ("in_general",),
    "optical": ("in_optical",),
    "timing": ("in_timing",),
    "electrical": ("in_electrical", "in_operating", "in_backlight"),
    "absolute": ("in_absolute",),
}
_UNVOUCHED = "a label in a figure"
_USUAL_RATE = 60  # Hz: of several modes, the one at this rate is the main one; else the first
_GEOMETRY = ("resolution.h", "active_area.width", "outline.width", "pitch.h", "diagonal.inch")
_ONLY_IF_NONE_OF = {"mm": ("inch", "cm", "mil"), "°C": ("°F",), "V": ("mV",), "cd/m²": ("fL",)}
_COUNTS, _PERIODS = ("clocks", "lines"), ("timing.line_period", "timing.frame_period")


class Places:
    """What each table of a sheet is, going by its heading and by the rows that it holds."""

    def __init__(self, claims: list[Claim]) -> None:
        self._keys: dict[int, Counter[str]] = defaultdict(Counter)
        for claim in claims:
            self._keys[claim.entry.table].update(claim.keys[:1])
        sized = {
            claim.unit for claim in claims if claim.keys and FACTS[claim.keys[0]].unit in _ONLY_IF_NONE_OF
        }
        self.habitual = {unit for unit, others in _ONLY_IF_NONE_OF.items() if sized.isdisjoint(others)}
        """The units that a figure without one is in, for certain."""
        tabled = (claim.entry for claim in claims if claim.entry.form == "list" and claim.part == "general")
        self.first_summary = next((entry.place.section for entry in tabled if self.is_summary(entry)), None)

    def count(self, entry: LabelledRow, part: str) -> int:
        return sum(FACTS[key].part == part for key in self._keys[entry.table])

    def has_counts(self, entry: LabelledRow) -> bool:
        return any(FACTS[key].unit in _COUNTS or key in _PERIODS for key in self._keys[entry.table])

    def is_summary(self, entry: LabelledRow) -> bool:
        place = entry.place
        headed = place.under("in_general") and not place.under("in_backlight", "in_optical", "in_timing")
        return headed or sum(key in self._keys[entry.table] for key in _GEOMETRY) >= 2

    def is_home(self, entry: LabelledRow, part: str) -> bool:
        if part == "general":
            return self.is_summary(entry)
        if part == "absolute" and entry.form == "columns":
            return entry.is_absolute or self.count(entry, part) > 0
        if entry.place.under(*HOMES.get(part, ())):
            return True
        return self.count(entry, part) >= (2 if part == "electrical" else 3) and not self.is_summary(entry)


def state_claims(
    claims: list[Claim], places: Places, vocabulary: Vocabulary, into: Statements
) -> list[Claim]:
    """Adds what the claims state. Those that their place makes something else come back as that."""
    settled = {}
    # The resolution tells which of several timing tables is this panel's.
    for is_timing in (False, True):
        own = [claim for claim in claims if (claim.part == "timing") == is_timing]
        for claim in _without_other_modes(own, vocabulary, into) if is_timing else own:
            settled[claim.entry] = _state(claim, places, vocabulary, into) if claim.keys else claim
    return [settled[claim.entry] for claim in claims]


def _state(claim: Claim, places: Places, vocabulary: Vocabulary, into: Statements) -> Claim:
    entry = claim.entry
    rank, reason = _rank(claim, places, vocabulary)
    if rank is None:
        return replace(claim, keys=(), other=reason, passed_over=claim.keys if reason == _UNVOUCHED else ())
    plausible = any(is_usual(entry, claim.unit, key) for key in claim.keys)
    if not plausible and rank is Rank.ASIDE:
        return replace(claim, keys=(), other=f"not the panel's, for {reason}")
    if claim.doubt and rank is Rank.ASIDE and entry.form != "columns":
        return replace(claim, keys=())  # neither its words nor its place vouch for it
    if found := stated_by(claim, places.habitual, vocabulary):
        _add(found, claim, rank, claim.doubt or reason or _unlikely(claim, plausible, into), plausible, into)
    elif entry.form == "list" and claim.part != "general" and entry.has_bare_figure:
        unread = Stated(claim.keys[0], gaps={"typ": "stands in no column that was understood"})
        into.add(unread, entry.source, Rank.ASIDE, entry)
    elif entry.form == "columns" and not entry.numbers:
        return replace(claim, keys=(), other="a row without figures")
    return claim


def _unlikely(claim: Claim, plausible: bool, stated: Statements) -> str:
    """Why its figures may be something else's, although its words and its place fit."""
    entry = claim.entry
    may_lack_point = entry.source.ocr and FACTS[claim.keys[0]].unit not in _COUNTS
    if not plausible and (not claim.unit or entry.kind == "aligned" or may_lack_point):
        return "its figures are not of the usual size"
    link = stated.governing("interface.type") if claim.keys == ("timing.clock",) else None
    may_be_link = link and link.text == "MIPI" and "pixel_clock" not in claim.label.tags
    return "on a MIPI panel it may be the clock of the link" if may_be_link else ""


def _add(
    found: list[Stated], claim: Claim, rank: Rank, unsure: str, plausible: bool, into: Statements
) -> None:
    entry = claim.entry
    choice, remark = (claim.signature.choice, claim.signature.remark) if claim.signature else (0, "")
    for each in found:
        stated = replace(
            each,
            doubt=entry.misread or each.doubt,
            unsure=unsure or each.unsure,
            remark=each.remark or remark,
        )
        is_promise = entry.form != "columns" and "is TBD" in stated.gaps.values() and not stated.figures
        into.add(stated, entry.source, Rank.ASIDE if is_promise else rank, entry, (not plausible, choice))


def _rank(claim: Claim, places: Places, vocabulary: Vocabulary) -> tuple[Rank | None, str]:
    """With the doubt that its place casts. None, with what else it is, if it states nothing."""
    entry, part = claim.entry, claim.part
    if claim.signature and claim.signature.aside:
        return Rank.ASIDE, "it may be about something else"
    if entry.form in ("sentence", "condition"):
        return Rank.CAPTION if entry.form == "sentence" else Rank.PROSE, ""
    if entry.form != "columns" and places.is_summary(entry):
        return _summary_rank(entry, places)
    if stray := _stray_rank(claim, places, vocabulary):
        return stray
    if part == "timing" and not places.has_counts(entry):
        return _rank_without_counts(claim, places, vocabulary)
    if places.is_home(entry, part):
        return Rank.DETAILED, ""
    if part == "timing" or (part == "optical" and not places.is_summary(entry)):
        return Rank.ASIDE, _outside(part)
    if places.is_summary(entry):
        return Rank.SUMMARY if part == "optical" else Rank.DETAILED, ""
    return Rank.DETAILED, _outside(part)


def _stray_rank(claim: Claim, places: Places, vocabulary: Vocabulary) -> tuple[Rank | None, str] | None:
    """Of a label in a figure, a test condition, or a row that stands alone. None for a row of a table."""
    entry, place, part = claim.entry, claim.entry.place, claim.part
    has_unit = kind_of(claim.unit) not in (ABSENT, UNKNOWN)
    if not (entry.headed or (entry.is_plain_row and (has_unit or places.count(entry, part) > 2))):
        return None, _UNVOUCHED
    at_home = place.under(*HOMES.get(part, ()))
    in_test = place.under("in_optical", "in_timing") and not at_home
    if part == "electrical" and (in_test or vocabulary.has("figure_title", place.title)):
        is_drive = claim.keys[0].startswith("backlight.")
        return (None, "a test condition") if is_drive else (Rank.ASIDE, "it may be a test condition")
    if (entry.headed and entry.form == "columns") or (
        places.is_home(entry, part) and places.count(entry, part) > 1
    ):
        return None
    if at_home and has_unit:
        return Rank.ASIDE, "it stands alone, outside a table"
    return None, "outside the specification"


def _rank_without_counts(claim: Claim, places: Places, vocabulary: Vocabulary) -> tuple[Rank | None, str]:
    """Of a timing figure in a table that has no totals or porches."""
    place = claim.entry.place
    if claim.keys[0].startswith("timing.clock") and "pixel_clock" not in claim.label.tags:
        titles = " ".join([*(heading.text for heading in place.headings[-2:]), place.caption])
        if vocabulary.has_any(("type_MIPI", "not_pixel_clock"), titles):
            return None, "the clock of the link"
    if place.under("in_timing") or vocabulary.has("in_receiver", place.title):
        return Rank.ASIDE, "its table has no counts, and may give the receiver's range"
    if place.under("in_electrical", "in_operating") or places.is_summary(claim.entry):
        return Rank.OTHER_TABLE, ""
    return Rank.ASIDE, _outside("timing")


def _outside(part: str) -> str:
    return f"it stands outside the {part} part of the sheet"


def _summary_rank(entry: LabelledRow, places: Places) -> tuple[Rank, str]:
    if not (entry.place.under("in_general") or entry.place.section == places.first_summary):
        is_cover = not entry.place.headings
        return Rank.ASIDE, "" if is_cover else _outside("general")
    if entry.form == "line":
        alone = places.count(entry, "general") < 2 and entry.place.section != places.first_summary
        return (Rank.ASIDE, "it stands alone, as a drawing's label may") if alone else (Rank.PROSE, "")
    return Rank.SUMMARY if entry.place.section == places.first_summary else Rank.LATER_SUMMARY, ""


def _without_other_modes(claims: list[Claim], vocabulary: Vocabulary, stated: Statements) -> list[Claim]:
    """Where a sheet has several timing modes, only the main one's rows state facts."""
    sides = {
        fact.typ.value
        for key in ("resolution.h", "resolution.v")
        if (fact := stated.governing(key)) and fact.typ
    }
    fitting: dict[tuple[int, str], list[bool]] = defaultdict(list)
    for claim in claims:
        if claim.keys[0].endswith("_active") and claim.entry.numbers:
            count = claim.entry.numbers[0].value
            fitting[claim.entry.table, claim.entry.mode].append(any(count * n in sides for n in (1, 2, 4)))
    one_fits = any(map(all, fitting.values()))

    with_counts = {claim.entry.table for claim in claims if FACTS[claim.keys[0]].unit in _COUNTS}
    rows = (claim.entry for claim in reversed(claims) if claim.keys == ("timing.frame_rate",))
    rates = {
        (entry.table, entry.mode): entry.figures["typ"].value
        for entry in rows
        if entry.form == "columns" and "typ" in entry.figures and entry.table in with_counts
    }
    main_rate = min(reversed(rates.values()), key=lambda rate: abs(rate - _USUAL_RATE) > 1, default=0.0)

    def is_other(claim: Claim) -> bool:
        entry = claim.entry
        if abs(rates.get((entry.table, entry.mode), main_rate) - main_rate) > 1:
            return True
        title = (
            entry.label
            if entry.form == "sentence"
            else f"{entry.place.title} {entry.group} {entry.mode} {entry.label}"
        )
        named = vocabulary.last("in_other_mode", title[-300:]) > vocabulary.last("in_main_mode", title[-300:])
        # Each direction may have its own table, so a misfit is another mode's only beside its twin.
        twins = (other for other in claims if other.keys == claim.keys and other is not claim)
        misfit = one_fits and not all(fitting.get((entry.table, entry.mode), ()))
        return named or (
            misfit and any(all(fitting.get((o.entry.table, o.entry.mode), [False])) for o in twins)
        )

    other = {claim.entry for claim in claims if claim.entry.form != "condition" and is_other(claim)}
    if all(claim.entry in other for claim in claims if claim.entry.form == "columns"):
        return claims
    return [replace(c, keys=(), other="a figure of another mode") if c.entry in other else c for c in claims]
