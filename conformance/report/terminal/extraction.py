"""What `conformance extract` prints: each fact, pin and EDID byte that was read, and where it stands."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from conformance.model.catalogue import FACTS
from conformance.model.datasheet import Datasheet, Pin, PrintedEdid
from conformance.model.fact import COLUMNS, Fact
from conformance.model.source import Source
from conformance.report.export.spreadsheet import csv_text
from conformance.report.phrases import counted, reading, shortened
from conformance.report.terminal.spans import Line, Span, location, table
from conformance.report.terminal.verdicts import reading_notes

_LONGEST_QUOTE, _LONGEST_DESCRIPTION = 70, 60
_BYTES_IN_A_ROW = 16


def extraction_lines(sheet: Datasheet) -> Iterator[Line]:
    size = "text" if sheet.page_count is None else counted(sheet.page_count, "page")
    yield [Span(sheet.file, "bold"), f": {size}, SHA-256 {sheet.sha256}"]
    rows: list[Line] = []
    for part, keys in groupby((key for key in FACTS if key in sheet.facts), lambda key: FACTS[key].part):
        rows += [[], [Span(part, "bold")]]
        rows += [row for key in keys for row in _fact_rows(sheet.facts[key])]
    for mode in sheet.modes:
        rows += [[], [Span(f"mode {mode.name}", "bold")]]
        rows += [row for fact in mode.facts.values() for row in _fact_rows(fact)]
    yield from table(rows)
    yield []
    yield [Span("pins", "bold"), "" if sheet.pins else ": none were read"]
    yield from table([_pin(pin) for pin in sheet.pins], "  ")
    yield []
    yield from _edid(sheet)
    yield []
    yield [Span("read", "bold"), f": {reading(sheet)}; --explain shows each row"]
    for note in reading_notes(sheet):
        yield [Span("note", "cyan"), f": {note}"]


def table_csv(texts: Sequence[Sequence[str]], sources: Sequence[Source]) -> str:
    """A table's cells, each row after its place and how it was read."""
    header = ["place", "read_by", *(f"column_{number}" for number in range(1, len(texts[0]) + 1))]
    rows = (
        [source.place, "OCR" if source.ocr else "text", *row]
        for row, source in zip(texts, sources, strict=True)
    )
    return csv_text([header, *rows])


def _fact_rows(fact: Fact) -> Iterator[Line]:
    yield _statement(f"  {fact.key}", fact)
    yield from (_statement("    candidate", each) for each in fact.candidates)
    yield from (_statement("    also", each) for each in fact.again if each not in fact.candidates)


def _statement(name: str, fact: Fact) -> Line:
    marks = ["corrected"] * bool(fact.correction) + ["ambiguous"] * bool(fact.candidates)
    marks += ["in doubt"] * bool(fact.doubt and fact.has_value)
    quote = fact.correction.reason if fact.correction else shortened(fact.source.text, _LONGEST_QUOTE)
    return [name, value_text(fact), _place(fact.source), _marks(fact.source, marks), Span(quote, "dim")]


def value_text(fact: Fact) -> str:
    if fact.text is not None:
        return shortened(fact.text, 40)
    stated = {column: f"{figure.value:.10g}" for column in COLUMNS if (figure := fact.column(column))}
    figures = stated["typ"] if list(stated) == ["typ"] else ", ".join(map(" ".join, stated.items()))
    parts = [f"{figures} {'' if fact.unit == 'count' else fact.unit}".strip()] if stated else []
    for reason, gaps in groupby(fact.gaps.items(), lambda gap: gap[1]):
        columns = "/".join(column for column, _ in gaps)
        parts.append(f"{columns} {'is ambiguous' if fact.candidates else shortened(reason, 40)}")
    return "; ".join(parts) or "not found"


def _place(source: Source) -> str:
    return location(source, "") if source.file else source.place


def _marks(source: Source, marks: Sequence[str]) -> Span:
    return Span(" ".join(f"[{mark}]" for mark in (*["OCR"] * source.ocr, *marks)), "cyan")


def _pin(pin: Pin) -> Line:
    role = f"{pin.pair} {pin.polarity or ''}".strip() if pin.pair else pin.role
    marks = _marks(pin.source, ["corrected"] * bool(pin.correction) + ["in doubt"] * bool(pin.doubt))
    description = Span(shortened(pin.description, _LONGEST_DESCRIPTION), "dim")
    return [f"{pin.number:>3}", shortened(pin.name, 30), role, _place(pin.source), marks, description]


def _edid(sheet: Datasheet) -> Iterator[Line]:
    if sheet.edid is None:
        promise = f", although {sheet.edid_promise.place} promises one" if sheet.edid_promise else ""
        yield [Span("edid", "bold"), f": none was read{promise}"]
        return
    unread = sheet.edid.data.count(None)
    yield [
        Span("edid", "bold"),
        f": {len(sheet.edid.data)} bytes",
        f", {unread} of them unread (??)" * bool(unread),
    ]
    yield from table([_bytes(sheet.edid, at) for at in range(0, len(sheet.edid.data), _BYTES_IN_A_ROW)], "  ")


def _bytes(edid: PrintedEdid, start: int) -> Line:
    addresses = range(start, start + _BYTES_IN_A_ROW)
    sources = [row.source for row in edid.rows if row.address in addresses and not row.source.file]
    places = dict.fromkeys(source.place for source in sources[:1] + sources[-1:])
    corrected = " ".join(f"{address:02X}" for address in addresses if address in edid.corrections)
    marks = ["[OCR]"] * any(source.ocr for source in sources) + [f"[corrected: {corrected}]"] * bool(
        corrected
    )
    shown = " ".join("??" if byte is None else f"{byte:02X}" for byte in edid.data[start : addresses.stop])
    return [f"{start:03X}", shown, " to ".join(places), Span(" ".join(marks), "cyan")]
