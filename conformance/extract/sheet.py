"""Puts a `Datasheet` together from a `Document`."""

from dataclasses import dataclass, replace

from conformance.extract.facts.accounting import ledger_of, unread_facts
from conformance.extract.facts.angles import with_sides
from conformance.extract.facts.classifier import classify
from conformance.extract.facts.connector import state_connector
from conformance.extract.facts.definitions import state_definitions
from conformance.extract.facts.drawing import read_drawing
from conformance.extract.facts.governing import facts_of, settle_doubts
from conformance.extract.facts.identity import state_identity
from conformance.extract.facts.in_passing import state_in_passing
from conformance.extract.facts.modes import modes_of
from conformance.extract.facts.phrases import state_phrases
from conformance.extract.facts.prose import state_headed_interface, state_prose
from conformance.extract.facts.reliability import state_reliability
from conformance.extract.facts.remainder import pin_statements, skipped_rows, state_remainder
from conformance.extract.facts.standing import Places, state_claims
from conformance.extract.facts.statements import Rank, Statements
from conformance.extract.facts.supplies import settle_supplies, with_rails
from conformance.extract.missing import Layout, unread_parts
from conformance.extract.outline import SMALLEST_PICTURE, sections_of
from conformance.extract.paper import read_paper
from conformance.extract.pins.connector import read_pins
from conformance.extract.pins.roles import interface_of
from conformance.extract.tables.cell_values import TBD
from conformance.extract.tables.edid_table import read_edid
from conformance.extract.tables.history import read_revisions
from conformance.extract.tables.notes import read_notes
from conformance.extract.tables.passages import Passage, passages
from conformance.extract.tables.rows import read_entries
from conformance.extract.tables.sections import place_blocks
from conformance.extract.tables.sentences import sentence_entries
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.datasheet import Datasheet, Mention, Pin
from conformance.model.source import Source
from conformance.read.document import Document, Picture, first_cell


@dataclass(frozen=True)
class SheetReading:
    sheet: Datasheet
    wanted: tuple[Picture, ...]
    """Where OCR might find the parts that are missing."""
    has_optical_section: bool


def extract_sheet(file: str, document: Document, vocabulary: Vocabulary) -> SheetReading:
    placed = place_blocks(document, vocabulary)
    lines = passages(placed)
    pinout, drawing = read_pins(placed, vocabulary), read_drawing(lines, vocabulary)
    pins, entries = pinout.pins, read_entries(placed, pinout.tables, vocabulary)
    beside_pins = [line for line in lines if line.place.block not in pinout.tables or "=" in line.text]
    claims = classify(
        [*entries, *sentence_entries(beside_pins, entries, drawing.pages, vocabulary)], vocabulary
    )
    places, statements = Places(claims), Statements()

    state_prose(lines, vocabulary, statements)
    state_connector(lines, vocabulary, statements)
    state_phrases(lines, vocabulary, statements)
    state_in_passing(lines, vocabulary, statements)
    by_pins = _state_interface_of(pins, vocabulary, statements)
    claims = state_claims(with_rails(with_sides(claims, vocabulary)), places, vocabulary, statements)
    settle_supplies(claims, statements)
    state_definitions(lines, vocabulary, statements)
    state_reliability(lines, vocabulary, statements)
    models = state_identity(lines, vocabulary, statements)
    if by_pins:
        _prefer_named_interface(statements)
    elif any(pin.pair for pin in pins):
        state_headed_interface(lines, vocabulary, statements)
    state_remainder(claims, places, vocabulary, statements)
    for statement in (*drawing.dimensions, *(s for pin in pins for s in pin_statements(pin, vocabulary))):
        statements.keep(statement)
    settle_doubts(statements)

    ledger = ledger_of(claims, places, statements, vocabulary)
    cited, printed = read_notes(lines, entries, _pictured(document), vocabulary)
    sheet = Datasheet(
        file,
        page_count=document.page_count,
        facts=facts_of(statements),
        statements=statements.in_reading_order,
        skipped=tuple(skipped_rows(placed, statements, pinout.tables)),
        modes=modes_of(statements),
        sections=sections_of(placed, document),
        ledger=ledger,
        pins=pins,
        edid=read_edid(placed),
        edid_promise=_edid_promise(lines, pins, vocabulary),
        notes_cited=tuple(cited),
        notes_printed=tuple(printed),
        revisions=read_revisions(placed, vocabulary),
        models_named=models,
        tbds=tuple(
            Mention(line.text, line.source)
            for line in lines
            if TBD.search(line.text) and not line.place.right_under("in_history")
        ),
        debris=tuple(statements.debris),
        ocr_pages=tuple(
            sorted({cell.page for block in document.blocks if (cell := first_cell(block)).ocr and cell.page})
        ),
        drawing_pages=drawing.pages,
        drawn_pins=drawing.pins,
        paper=read_paper(lines, vocabulary),
    )
    unread, wanted = unread_parts(sheet, pinout, Layout(document, placed, lines), claims, vocabulary)
    return SheetReading(
        replace(sheet, unread_parts=unread_facts(ledger, statements) | unread),
        wanted,
        any(place.under("in_optical") for place in placed),
    )


def _pictured(document: Document) -> set[int | None]:
    """The pages whose text may not be all that they show."""
    read = (cell.page for block in document.blocks if (cell := first_cell(block)).ocr)
    return {
        *read,
        *(
            picture.page
            for picture in document.pictures
            if picture.box[3] - picture.box[1] > SMALLEST_PICTURE
        ),
    }


def _prefer_named_interface(statements: Statements) -> None:
    """The sheet's own word governs; whether the pins fit it is for the rules to say."""
    stated = statements.of("interface.type")
    if any(each.rank in (Rank.SUMMARY, Rank.LATER_SUMMARY) for each in stated):
        for each in (each for each in stated if each.rank is Rank.OTHER_TABLE):
            each.rank = Rank.FALLBACK


def _state_interface_of(pins: tuple[Pin, ...], vocabulary: Vocabulary, statements: Statements) -> bool:
    if kind := interface_of(pins, vocabulary):
        source = next(pin.source for pin in pins if pin.role in ("rgb", "data", "clock", "aux"))
        statements.add_text("interface.type", kind, source, Rank.OTHER_TABLE)
    return kind is not None


def _edid_promise(lines: list[Passage], pins: tuple[Pin, ...], vocabulary: Vocabulary) -> Source | None:
    """A heading or an entry of the contents, or else a DDC pin."""
    for line in lines:
        listed = line.place.right_under("in_contents") or line.place.right_under("in_edid")
        if "EDID" in line.text and (listed or vocabulary.starts("appendix", line.text)):
            return line.source
    return next((pin.source for pin in pins if pin.role == "ddc"), None)
