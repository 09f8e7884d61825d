"""What no fact has taken: each row or figure becomes a statement, or is listed with the reason why not."""

from collections.abc import Container, Iterator
from dataclasses import replace

from conformance.extract.facts.classifier import Claim, classify
from conformance.extract.facts.describing import described
from conformance.extract.facts.row_figures import plain_value
from conformance.extract.facts.standing import Places
from conformance.extract.facts.statements import Statements
from conformance.extract.tables.labelled_row import IN_TEXT
from conformance.extract.tables.sections import BlockInSection
from conformance.extract.tables.sentences import pin_entries
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.datasheet import Pin
from conformance.model.statement import Place, Skip, SkippedRow, Statement
from conformance.model.units import ABSENT, UNKNOWN, kind_of
from conformance.read.document import Row, Table, joined, rows_of, source_of

_OUTSIDE = "it stands in no table of the specification"


def state_remainder(
    claims: list[Claim], places: Places, vocabulary: Vocabulary, statements: Statements
) -> None:
    for claim in claims:
        entry = claim.entry
        if entry in statements.entries:
            continue
        in_summary = entry.form in ("list", "line") and places.is_summary(entry)
        is_specified = entry.form in IN_TEXT or places.specifies(claim)
        has_unit = entry.is_plain_row and kind_of(claim.unit) not in (ABSENT, UNKNOWN)
        is_worded = (in_summary and entry.form == "list") or (entry.headed and bool(entry.gaps))
        if is_specified or has_unit or is_worded:
            statement = _keyless(claim, vocabulary)
            place = Place.SUMMARY if in_summary else statement.place
            doubt = statement.doubt or ("" if is_specified or is_worded else _OUTSIDE)
            statements.keep(replace(statement, place=place, doubt=doubt), entry)


def pin_statements(pin: Pin, vocabulary: Vocabulary) -> Iterator[Statement]:
    for claim in classify(list(pin_entries(pin, vocabulary)), vocabulary):
        yield replace(_keyless(claim, vocabulary), source=pin.source, pin=pin.number, doubt=pin.doubt)


def _keyless(claim: Claim, vocabulary: Vocabulary) -> Statement:
    entry, about = claim.entry, described(claim, vocabulary)
    figures, tolerance = plain_value(entry) if entry.value else (entry.figures, entry.tolerance)
    figures = {column: replace(each, unit=each.unit or about.unit) for column, each in figures.items()}
    return replace(
        about,
        min=figures.get("min"),
        typ=figures.get("typ"),
        max=figures.get("max"),
        tolerance=tolerance,
        text=entry.text if entry.value and not figures else None,
        gaps=dict(entry.gaps),
    )


def skipped_rows(
    placed: list[BlockInSection], statements: Statements, pin_tables: Container[Table]
) -> Iterator[SkippedRow]:
    """Each row or line that has a digit, and gave no statement."""
    stated = {(each.source.page, each.source.line, each.source.text) for each in statements.in_reading_order}
    for place in placed:
        of_block = _reason(place, pin_tables)
        for row in rows_of(place.block):
            if id(row) not in statements.rows and any(map(str.isdigit, joined(row))):
                source = source_of(row)
                if (source.page, source.line, source.text) not in stated:
                    yield SkippedRow(of_block or _reason_of_row(row), source)


def _reason(place: BlockInSection, pin_tables: Container[Table]) -> Skip | None:
    if place.is_running:
        return Skip.RUNNING
    if place.is_heading:
        return Skip.HEADING
    if place.right_under("in_history") and place.is_decoy:
        return Skip.HISTORY
    if place.right_under("in_contents"):
        return Skip.CONTENTS
    if place.block in pin_tables:
        return Skip.PINS
    if place.under("in_edid"):
        return Skip.EDID
    return Skip.OTHER_PART if place.is_decoy else None


def _reason_of_row(row: Row) -> Skip:
    return Skip.ILLEGIBLE if any(cell.doubtful for cell in row) else Skip.NO_QUANTITY
