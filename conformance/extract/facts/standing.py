"""How much a claimed row counts, by where it stands; and so, what the sheet's rows state."""

import math
from collections import Counter, defaultdict
from dataclasses import replace

from conformance.extract.facts.classifier import Claim, is_usual
from conformance.extract.facts.describing import described
from conformance.extract.facts.governing import governing
from conformance.extract.facts.modes import with_variants
from conformance.extract.facts.row_figures import stated_by
from conformance.extract.facts.statements import Rank, Stated, Statements
from conformance.extract.tables.cell_values import parse_value
from conformance.extract.tables.labelled_row import IN_TEXT, LabelledRow
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.catalogue import FACTS
from conformance.model.fact import IS_TBD
from conformance.model.statement import Statement
from conformance.model.units import ABSENT, UNKNOWN, kind_of

HOMES = {
    "general": ("in_general",),
    "optical": ("in_optical",),
    "timing": ("in_timing",),
    "electrical": ("in_electrical", "in_operating", "in_backlight"),
    "absolute": ("in_absolute",),
}
_UNVOUCHED = "a label in a figure"
_RANKS_IN_TEXT = {"caption": Rank.CAPTION, "drawing": Rank.PASSING}
_GEOMETRY = ("resolution.h", "active_area.width", "outline.width", "pitch.h", "diagonal.inch")
_ONLY_IF_NONE_OF = {"mm": ("inch", "cm", "mil"), "°C": ("°F",), "V": ("mV",), "cd/m²": ("fL",)}
_LANE_RATE = 160  # clocks a second for each pixel: four lanes at 60 Hz take 180, and few panels run at 160 Hz
_COUNTS, _PERIODS = ("clocks", "lines"), ("timing.line_period", "timing.frame_period")


class Places:
    """What each table of a sheet is, going by its heading and by the rows that it holds."""

    def __init__(self, claims: list[Claim]) -> None:
        self._keys: dict[int, Counter[str]] = defaultdict(Counter)
        claims = [claim for claim in claims if not claim.is_named and claim.entry.form != "drawing"]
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

    def specifies(self, claim: Claim) -> bool:
        """Whether the row is one of the specification. Diagrams and title blocks have columns too."""
        entry = claim.entry
        if entry.form in IN_TEXT or not entry.is_plain_row:
            return False
        if entry.headed and entry.form == "columns":
            return True
        has_unit = kind_of(claim.unit) not in (ABSENT, UNKNOWN)
        has_company = entry.form != "line" and sum(self.count(entry, part) for part in HOMES) > 2
        is_scrap = entry.source.ocr and not has_company
        if is_scrap or entry.label.endswith("="):  # what OCR makes of a drawing; a formula
            return False
        has_unit = has_unit and (entry.form != "line" or parse_value(entry.text).is_stated)
        is_size = entry.is_pair and self.is_summary(entry)
        return (has_unit or has_company or is_size) and any(self.is_home(entry, part) for part in HOMES)


def state_claims(
    claims: list[Claim], places: Places, vocabulary: Vocabulary, into: Statements
) -> list[Claim]:
    """Adds what the claims state. Those that their place makes something else come back as that."""
    settled = {}
    # The resolution tells which of several timing tables is this panel's.
    for is_timing in (False, True):
        own = [claim for claim in claims if (claim.part == "timing") == is_timing]
        for claim in with_variants(own, vocabulary, into) if is_timing else own:
            settled[claim.entry] = _state(claim, places, vocabulary, into) if claim.keys else claim
    return [settled[claim.entry] for claim in claims]


def _state(claim: Claim, places: Places, vocabulary: Vocabulary, into: Statements) -> Claim:
    entry = claim.entry
    rank, reason = _rank(claim, places, vocabulary)
    if rank is None:
        return replace(claim, keys=(), other=reason, passed_over=claim.keys if reason == _UNVOUCHED else ())
    plausible = any(is_usual(entry, claim.unit, key) for key in claim.keys)
    # A date in a title block is no colour, and a storage life in months no life of a backlight.
    is_unvouched = claim.is_named or (claim.keys[0].endswith(("_x", "_y")) and entry.form != "columns")
    if not plausible and is_unvouched and (entry.form != "columns" or not claim.unit):
        return replace(claim, keys=())
    if not plausible and rank is Rank.FALLBACK:
        return replace(claim, keys=(), other=f"not the panel's, for {reason}")
    if claim.doubt and rank is Rank.FALLBACK and entry.form != "columns":
        return replace(claim, keys=())  # neither its words nor its place vouch for it
    if found := stated_by(claim, places.habitual, vocabulary):
        _add(
            found,
            claim,
            described(claim, vocabulary),
            rank,
            claim.doubt or reason or _unlikely(claim, plausible, vocabulary, into),
            plausible,
            into,
        )
    elif entry.form == "list" and claim.part != "general" and entry.has_bare_figure:
        unread = Stated(claim.keys[0], gaps={"typ": "stands in no column that was understood"})
        into.add(unread, described(claim, vocabulary), Rank.FALLBACK, entry)
    elif entry.form == "columns" and not entry.numbers:
        return replace(claim, keys=(), other="a row without figures")
    return claim


def _unlikely(claim: Claim, plausible: bool, vocabulary: Vocabulary, stated: Statements) -> str:
    """Why its figures may be something else's, although its words and its place fit."""
    entry, is_count = claim.entry, FACTS[claim.keys[0]].unit in _COUNTS
    if not plausible and (not claim.unit or entry.kind == "aligned" or (entry.source.ocr and not is_count)):
        return "its figures are not of the usual size"
    if is_count and not claim.unit and any(figure.value % 1 for figure in entry.numbers):
        return "it has no unit, and is no whole number"
    if claim.part == "timing" and not entry.headed and vocabulary.has("worked_example", entry.place.title):
        return "it stands in a worked example"
    if claim.keys == ("timing.clock",) and _may_be_lane_clock(claim, stated):
        return "on a MIPI panel it may be the clock of the link"
    return ""


def _may_be_lane_clock(claim: Claim, stated: Statements) -> bool:
    link, *sides = (governing(stated, key) for key in ("interface.type", "resolution.h", "resolution.v"))
    if not link or link.text != "MIPI" or "pixel_rate" in claim.label.tags:
        return False
    pixels = math.prod(side.typ.value if side and side.typ else math.inf for side in sides)
    is_fast = claim.unit == "MHz" and any(
        q.value * 1e6 > _LANE_RATE * pixels for q in claim.entry.numbers[:2]
    )
    return is_fast or "pixel_clock" not in claim.label.tags


def _add(
    found: list[Stated],
    claim: Claim,
    about: Statement,
    rank: Rank,
    unsure: str,
    plausible: bool,
    into: Statements,
) -> None:
    entry = claim.entry
    remark = claim.signature.remark if claim.signature else ""
    # Of several figures in running text, the first is the general case, and the others its exceptions.
    choice = len(into.entries) if entry.form == "sentence" else claim.choice
    for each in found:
        stated = replace(
            each,
            doubt=entry.misread or each.doubt,
            unsure=unsure or each.unsure,
            remark=each.remark or remark,
        )
        is_promise = entry.form != "columns" and IS_TBD in stated.gaps.values() and not stated.figures
        into.add(stated, about, Rank.FALLBACK if is_promise else rank, entry, (not plausible, choice))


def _rank(claim: Claim, places: Places, vocabulary: Vocabulary) -> tuple[Rank | None, str]:
    """With the doubt that its place casts. None, with what else it is, if it states nothing."""
    entry, part = claim.entry, claim.part
    if claim.signature and claim.signature.fallback:
        return Rank.FALLBACK, "it may be about something else"
    if claim.signature and claim.signature.in_passing:
        return Rank.PASSING, ""
    if entry.form in IN_TEXT:
        return _RANKS_IN_TEXT.get(entry.form, Rank.PROSE), ""
    if entry.form != "columns" and places.is_summary(entry):
        return _summary_rank(entry, places)
    if claim.is_named and entry.place.under("in_other") and not entry.is_absolute:
        return None, "advice on handling"
    if claim.is_named:
        unheaded = Rank.PROSE if entry.form == "line" else Rank.OTHER_TABLE
        return Rank.DETAILED if entry.headed else unheaded, ""
    if stray := _stray_rank(claim, places, vocabulary):
        return stray
    if part == "timing" and not places.has_counts(entry):
        return _rank_without_counts(claim, places, vocabulary)
    if places.is_home(entry, part):
        return Rank.DETAILED, ""
    if part == "timing" or (part == "optical" and not places.is_summary(entry)):
        return Rank.FALLBACK, _outside(part)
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
        return (None, "a test condition") if is_drive else (Rank.FALLBACK, "it may be a test condition")
    if (entry.headed and entry.form == "columns") or (
        places.is_home(entry, part) and places.count(entry, part) > 1
    ):
        return None
    if at_home and has_unit:
        return Rank.FALLBACK, "it stands alone, outside a table"
    return None, "outside the specification"


def _rank_without_counts(claim: Claim, places: Places, vocabulary: Vocabulary) -> tuple[Rank | None, str]:
    """Of a timing figure in a table that has no totals or porches."""
    place = claim.entry.place
    if claim.keys[0].startswith("timing.clock") and "pixel_clock" not in claim.label.tags:
        titles = " ".join([*(heading.text for heading in place.headings[-2:]), place.caption])
        if vocabulary.has_any(("type_MIPI", "not_pixel_clock"), titles):
            return None, "the clock of the link"
    if place.under("in_timing") or vocabulary.has("in_receiver", place.title):
        return Rank.FALLBACK, "its table has no counts, and may give the receiver's range"
    if place.under("in_electrical", "in_operating") or places.is_summary(claim.entry):
        return Rank.OTHER_TABLE, ""
    return Rank.FALLBACK, _outside("timing")


def _outside(part: str) -> str:
    return f"it stands outside the {part} part of the sheet"


def _summary_rank(entry: LabelledRow, places: Places) -> tuple[Rank, str]:
    if not (entry.place.under("in_general") or entry.place.section == places.first_summary):
        is_cover = not entry.place.headings
        return Rank.FALLBACK, "" if is_cover else _outside("general")
    if entry.form == "line":
        alone = places.count(entry, "general") < 2 and entry.place.section != places.first_summary
        return (Rank.FALLBACK, "it stands alone, as a drawing's label may") if alone else (Rank.PROSE, "")
    return Rank.SUMMARY if entry.place.section == places.first_summary else Rank.LATER_SUMMARY, ""
