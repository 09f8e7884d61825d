"""What `extract --explain` prints: what each row was taken for, and which rows competed for a fact."""

from collections import Counter
from collections.abc import Iterator

from conformance.errors import ConformanceError
from conformance.files.yaml_file import quoted, suggestion
from conformance.model.catalogue import FACTS
from conformance.model.datasheet import Datasheet
from conformance.model.ledger import LedgerRow, Standing
from conformance.model.source import Source
from conformance.model.statement import Skip
from conformance.report.phrases import counted, reading, shortened, some
from conformance.report.terminal.extraction import value_text
from conformance.report.terminal.spans import Line, Span, location

_STYLES = {"claimed": "green", "other": "dim", "unknown": "yellow"}
_LONGEST_QUOTE = 110
_SKIPPED = {
    Skip.HISTORY: "of the revision history",
    Skip.CONTENTS: "of the contents",
    Skip.RUNNING: "of page headers and footers",
    Skip.HEADING: "of headings",
    Skip.OTHER_PART: "about a touch panel, packing, handling or inspection",
    Skip.PINS: "of pin tables",
    Skip.EDID: "under the EDID's heading",
    Skip.ILLEGIBLE: "that OCR could not read",
    Skip.NO_QUANTITY: "in which no figure has a unit, or a column of a table",
}


def keys_named(word: str) -> list[str]:
    """A fact's key, or the start of several: "timing", "optical.white"."""
    if word in FACTS:
        return [word]
    if keys := [key for key in FACTS if key.startswith((f"{word}.", f"{word}_"))]:
        return keys
    raise ConformanceError(f"--explain: there is no fact {quoted(word)}{suggestion(word, FACTS)}")


def rows_about(sheet: Datasheet, keys: list[str]) -> list[LedgerRow]:
    """Without keys, all."""
    return [row for row in sheet.ledger if not keys or any(k in row.keys or k in row.refused for k in keys)]


def explanation_lines(sheet: Datasheet, keys: list[str]) -> Iterator[Line]:
    for key in keys:
        yield from _fact(sheet, key)
        yield []
    if keys:
        return
    for row in sorted(sheet.ledger, key=lambda row: row.source.page or row.source.line or 0):
        yield from _row(row)
    yield []
    yield [Span("read", "bold"), f": {reading(sheet)}"]
    for reason, count in Counter(row.reason for row in sheet.skipped).items():
        yield [Span("skipped", "bold"), f": {counted(count, 'row')} {_SKIPPED[reason]}"]


def _row(row: LedgerRow) -> Iterator[Line]:
    yield [Span(f"{row.account:8}", _STYLES[row.account]), *_quote(row.source)]
    if row.account == "claimed":
        yield from ([f"        {key} {outcome.words}"] for key, outcome in row.keys.items())
    else:
        yield [f"        {row.why}", f"; it may state {some(list(row.keys))}" * bool(row.keys)]


def _fact(sheet: Datasheet, key: str) -> Iterator[Line]:
    fact = sheet.facts.get(key)
    yield [Span(key, "bold"), f": {value_text(fact)}" if fact else f" {sheet.gap(key).reason}"]
    if fact:
        yield ["  ", Span(f"in doubt: {fact.doubt}", "yellow") if fact.doubt else Span("firm", "green")]
        yield from [[f"  it is {fact.remark}"]] * bool(fact.remark)
    rows = rows_about(sheet, [key])
    printed = {(row.source.place, row.source.text) for row in rows if key in row.keys}
    for at, stated in enumerate((fact, *fact.again) if fact else ()):
        parts = stated.source.text.split("; ")
        if not any((stated.source.place, text) in printed for text in (stated.source.text, *parts)):
            how = "your correction" if stated.correction else "the text"
            yield ["  ", *_quote(stated.source)]
            yield [f"    {'states it again, in' if at else 'governs, from'} {how}"]
    for row in sorted(rows, key=lambda row: (key not in row.keys, not _governs(row, key))):
        yield ["  ", *_quote(row.source)]
        if key in row.keys:
            overruled = ", as read" * bool(fact and fact.correction)
            yield [f"    {row.keys[key].words}{overruled}", Span(f" ({row.why})", "dim")]
        else:
            yield [Span(f"    is not taken for it: {row.refused[key]}", "dim")]


def _governs(row: LedgerRow, key: str) -> bool:
    return key in row.keys and row.keys[key].standing is Standing.GOVERNS


def _quote(source: Source) -> Line:
    place = location(source, "") if source.file else source.place
    return [Span(place, "blue"), "  ", shortened(source.text, _LONGEST_QUOTE)]
