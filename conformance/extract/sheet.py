"""Puts a `Datasheet` together from a `Document`."""

from dataclasses import dataclass

from conformance.extract import coverage
from conformance.extract.definitions import state_definitions
from conformance.extract.edid_table import read_edid
from conformance.extract.history import read_revisions
from conformance.extract.identity import state_identity
from conformance.extract.notes import read_notes
from conformance.extract.pin_roles import interface_of
from conformance.extract.pin_table import read_pins
from conformance.extract.prose import Passage, passages, state_prose
from conformance.extract.reliability import state_reliability
from conformance.extract.row_facts import spec_row, state_rows
from conformance.extract.sections import place_blocks
from conformance.extract.spec_tables import read_entries
from conformance.extract.statements import Rank, Statements
from conformance.extract.summary import state_summaries
from conformance.extract.values import TBD
from conformance.extract.wording import Vocabulary
from conformance.model.datasheet import Datasheet, Mention, Pin
from conformance.model.source import Source
from conformance.read.document import Document, Picture, first_cell


@dataclass(frozen=True)
class Reading:
    sheet: Datasheet
    wanted: tuple[Picture, ...]
    """Where OCR might find the parts that are missing."""
    has_optical_section: bool


def extract_sheet(file: str, document: Document, vocabulary: Vocabulary) -> Reading:
    placed = place_blocks(document, vocabulary)
    lines = passages(placed)
    entries = read_entries(placed, vocabulary)
    statements = Statements()
    keys = state_rows(entries, vocabulary, statements)
    state_summaries(placed, entries, vocabulary, statements)
    state_prose(lines, vocabulary, statements)
    state_definitions(lines, vocabulary, statements)
    state_reliability(lines, vocabulary, statements)
    models = state_identity(lines, vocabulary, statements)
    pins, pin_problem = read_pins(placed, vocabulary)
    kind, stated_kind = interface_of(pins, vocabulary), statements.governing("interface.type")
    if kind and (stated_kind is None or stated_kind.origin != "summary"):
        source = next(pin.source for pin in pins if pin.role in ("rgb", "data", "clock", "aux"))
        statements.add_text("interface.type", kind, source, Rank.OTHER_TABLE)
    edid = read_edid(placed)
    promise = _edid_promise(lines, pins, vocabulary)

    stated = statements.settled()
    facts = {key: found[0] for key, found in stated.items()}
    ocr_pages = tuple(
        sorted({cell.page for block in document.blocks if (cell := first_cell(block)).ocr and cell.page})
    )
    unread = coverage.doubts(facts, entries, keys)
    wanted: dict[Picture, None] = {}
    for part in coverage.missing_parts(facts, bool(pins), promise is not None and edid is None):
        pictures = coverage.pictures_for(part, placed, document, vocabulary)
        wanted |= dict.fromkeys(pictures)
        if part != "edid" or pictures:
            unread = {key: why for key, why in unread.items() if not key.startswith(f"{part}.")}
            unread[part] = coverage.reason_for(part, pictures, ocr_pages)
    if pin_problem:
        unread["pins"] = pin_problem
    cited, printed = read_notes(lines, entries)
    debris = {mention.source for mention in statements.debris}
    sheet = Datasheet(
        file,
        page_count=document.page_count,
        facts=facts,
        statements=stated,
        unread_parts=unread,
        rows=tuple(
            spec_row(entry, keys.get(entry), bool(debris) and entry.source in debris)
            for entry in entries
            if entry.figures
        ),
        pins=pins,
        edid=edid,
        edid_promise=promise,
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
        ocr_pages=ocr_pages,
    )
    return Reading(sheet, tuple(wanted), any(place.under("in_optical") for place in placed))


def _edid_promise(lines: list[Passage], pins: tuple[Pin, ...], vocabulary: Vocabulary) -> Source | None:
    """A heading or an entry of the contents, or else a DDC pin."""
    for line in lines:
        listed = line.place.right_under("in_contents") or line.place.right_under("in_edid")
        if "EDID" in line.text and (listed or vocabulary.starts("appendix", line.text)):
            return line.source
    return next((pin.source for pin in pins if pin.role == "ddc"), None)
