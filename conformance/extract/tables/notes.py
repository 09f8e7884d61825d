"""Numbered notes: where the tables cite them, and where they are printed."""

import re
from bisect import bisect
from collections import defaultdict
from collections.abc import Container, Iterator
from dataclasses import dataclass

from conformance.extract.tables.labelled_row import LabelledRow
from conformance.extract.tables.passages import Passage
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.datasheet import Note
from conformance.model.source import Source
from conformance.read.document import distinct

_PRINTED = re.compile(
    r"(?i)[\[(<*★※ -]{0,3}(?:notes?|remarks?)[ .:)]{0,4}[(\[*]?(\d{1,2})(?![\d.-]\d|\)?,|\d)"
)
_LISTED = re.compile(r"[(*★※]{0,2} ?(\d{1,2})(?:[.)]|(?<=[*★※]\d)) ?[^\d\s.]")
_LIST_START = re.compile(r"(?i)\W{0,2}(?:notes?|remarks?)\b")
_CITED = re.compile(r"(?i)\bnotes?[ .]{0,2}((?:\(?\d{1,2}(?!\d)\)?[ ,/&]{0,3}){1,8})(?![\d.-]?\d)")
_BARE = re.compile(r"(?:\(?\d{1,2}\)?[a-z]?[ ,/.-]{0,3}){1,8}")


_SUBJECTS = (
    "luminance",
    "uniformity",
    "contrast",
    "response",
    "crosstalk",
    "viewing_angle",
    "chromaticity",
    "optical.transmittance",
)
_LONGEST_LIST = 30
_PAGES_ON, _LINES_ON = 4, 120


@dataclass(frozen=True)
class _Event:
    number: int
    line: Passage
    is_printed: bool
    is_bare: bool = False
    """Printed as "2." or "*2", which may also number the steps inside one note."""


def read_notes(
    lines: list[Passage], entries: list[LabelledRow], pictured: Container[int | None], vocabulary: Vocabulary
) -> tuple[list[Note], list[Note]]:
    """The notes cited and those printed. Each list of notes is a scope for the tables before it."""
    events = _events(lines, {id(entry.row): entry for entry in entries})
    scopes = _scopes(events)
    chapters: dict[int, list[int]] = defaultdict(list)
    for at in scopes:
        chapters[events[at].line.place.chapter].append(at)
    cited = []
    for at, event in enumerate(events):
        # A chapter with no notes at all may have them in a picture, or numbered in a way that we do not know.
        if not event.is_printed and (printed := chapters.get(event.line.place.chapter)):
            nearest = printed[min(bisect(printed, at), len(printed) - 1)]
            cited.append(Note(event.number, scopes[nearest], event.line.source, _about(event, vocabulary)))
        elif not event.is_printed and _is_all_text(event.line, pictured) and _CITED.search(event.line.text):
            cited.append(Note(event.number, f"chapter {event.line.place.chapter}", event.line.source))
    found = [
        Note(events[at].number, scope, events[at].line.source, _about(events[at], vocabulary))
        for at, scope in scopes.items()
    ]
    return cited, [*found, *_printed_otherwise(cited, found, lines, {id(entry.row) for entry in entries})]


def _about(event: _Event, vocabulary: Vocabulary) -> str:
    if not event.line.place.under("in_optical"):
        return ""
    text = (
        event.line.text if event.is_printed else " ".join(cell.text for cell in distinct(event.line.row)[:1])
    )
    named = [term for term in _SUBJECTS if vocabulary.has(term, text)]
    # "Luminance uniformity" and "luminance contrast" are no luminance.
    named = [term for term in named if term != "luminance"] or named
    return named[0].removeprefix("optical.").replace("_", " ") if len(named) == 1 else ""


def _is_all_text(line: Passage, pictured: Container[int | None]) -> bool:
    page = line.row[0].page
    return page is not None and page not in pictured and page + 1 not in pictured


def _printed_otherwise(
    cited: list[Note], printed: list[Note], lines: list[Passage], rows: set[int]
) -> Iterator[Note]:
    """A note that is not in its list may stand in the middle of a line, under a bare number, or pages on."""
    known = {(note.scope, note.number) for note in printed}
    for note in cited:
        if (note.scope, note.number) in known:
            continue
        n = note.number
        start = re.compile(
            rf"(?i)(?:notes?|remarks?|注) ?[.(\[*]{{0,2}}{n}(?:[)\]]? ?[:.] ?|[)\]]? )[^\W\d]{{2}}"
            rf"|^\W{{0,2}}(?:notes?[ .(]{{0,2}})?{n}(?:[.):]|$)(?!\d)"
        )
        later = (line for line in lines if _follows(line, note.source) and id(line.row) not in rows)
        if line := next((line for line in later if start.search(line.text) and not _is_title(line)), None):
            known.add((note.scope, n))
            yield Note(n, note.scope, line.source)


def _is_title(line: Passage) -> bool:
    headings = line.place.headings
    return line.place.is_running or bool(headings and headings[-1].text and headings[-1].text in line.text)


def _follows(line: Passage, citation: Source) -> bool:
    cell = line.row[0]
    if citation.page and cell.page:
        return 0 <= cell.page - citation.page <= _PAGES_ON and line.source != citation
    return 0 < (cell.line or 0) - (citation.line or 0) <= _LINES_ON


def _scopes(events: list[_Event]) -> dict[int, str]:
    """The list that each printed note belongs to, by its index among the events."""
    scopes: dict[int, str] = {}
    previous: _Event | None = None
    lists = 0
    for at, event in enumerate(events):
        if not event.is_printed:
            continue
        moved_on = previous is not events[at - 1] or previous.line.place.section != event.line.place.section
        if previous is None or event.number == 1 or (moved_on and event.number <= previous.number):
            lists += 1
        scopes[at], previous = f"list {lists}", event
    return scopes


def _events(lines: list[Passage], entries: dict[int, LabelledRow]) -> list[_Event]:
    events: list[_Event] = []
    listed: int | None = None
    section = 0
    for line in lines:
        if line.place.is_decoy or line.place.under("in_edid") or line.source.ocr:
            continue
        if line.place.section != section:
            section, listed = line.place.section, None
        entry = entries.get(id(line.row))
        if (entry and entry.figures) or not (line.is_prose or len(distinct(line.row)) == 1):
            cells = [cell.text for cell in distinct(line.row)]
            lists = [found for text in cells for found in _CITED.findall(text[:200])]
            lists += [entry.note] if entry and _cites_by_number(entry) else []
            numbers = dict.fromkeys(int(number) for text in lists for number in re.findall(r"\d+", text))
            events += [_Event(number, line, False) for number in numbers if 0 < number <= _LONGEST_LIST]
        elif match := _PRINTED.match(line.text):
            listed = int(match[1])
            events.append(_Event(listed, line, True))
        elif _LIST_START.match(line.text):
            listed = 0
        elif listed is not None and (match := _LISTED.match(line.text)) and int(match[1]) == listed + 1:
            listed += 1
            events.append(_Event(listed, line, True, is_bare=True))
    return [
        event
        for at, event in enumerate(events)
        if not (event.is_bare and _is_step(events[at : at + _LONGEST_LIST]))
    ]


def _cites_by_number(entry: LabelledRow) -> bool:
    """Where a converter has run two rows together, a "4,9" behind them may be a figure."""
    is_stacked = any(re.fullmatch(r"\d+ \d+", cell.text) for cell in entry.cells.values())
    may_be_figure = is_stacked and re.fullmatch(r"\d,\d", entry.note)
    return _BARE.fullmatch(entry.note[:40]) is not None and not may_be_figure


def _is_step(events: list[_Event]) -> bool:
    """The next note that is called one has not got beyond this number."""
    following = next((event for event in events if not event.is_bare), None)
    return following is not None and following.is_printed and 1 < following.number <= events[0].number
