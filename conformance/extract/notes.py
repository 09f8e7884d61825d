"""Numbered notes: where the tables cite them, and where they are printed."""

import re
from dataclasses import dataclass

from conformance.extract.entry import Entry
from conformance.extract.prose import Passage
from conformance.model.datasheet import Note
from conformance.read.document import distinct

_PRINTED = re.compile(
    r"(?i)[\[(<*★※ -]{0,3}(?:notes?|remarks?)[ .:)]{0,4}[(\[*]?(\d{1,2})(?![\d.-]\d|\)?,|\d)"
)
_LISTED = re.compile(r"[(*★※]{0,2} ?(\d{1,2})(?:[.)]|(?<=[*★※]\d)) ?[^\d\s.]")
_LIST_START = re.compile(r"(?i)\W{0,2}(?:notes?|remarks?)\b")
_CITED = re.compile(r"(?i)\bnotes?[ .]{0,2}((?:\(?\d{1,2}\)?[ ,/&]{0,3}){1,8})(?![\d.-]?\d)")
_BARE = re.compile(r"(?:\(?\d{1,2}\)?[a-z]?[ ,/.-]{0,3}){1,8}")


_LONGEST_LIST = 30


@dataclass(frozen=True)
class _Event:
    number: int
    line: Passage
    is_printed: bool
    is_bare: bool = False
    """Printed as "2." or "*2", which may also number the steps inside one note."""


def read_notes(
    lines: list[Passage], entries: list[Entry], picture_pages: set[int]
) -> tuple[list[Note], list[Note]]:
    """The notes cited and those printed. Each list of notes is a scope for the tables before it."""
    events = _events(lines, {id(entry.row): entry for entry in entries})
    scopes: dict[int, str] = {}
    previous: _Event | None = None
    cited_since = False
    scope = ""
    for at, event in enumerate(events):
        if not event.is_printed:
            cited_since = True
            continue
        moved_on = previous is None or cited_since or previous.line.place.section != event.line.place.section
        if previous is None or event.number == 1 or (moved_on and event.number <= previous.number):
            scope = f"the notes from {event.line.source.place} on ({at})"
        scopes[at], previous, cited_since = scope, event, False

    printed = [Note(events[at].number, scope, events[at].line.source) for at, scope in scopes.items()]
    cited = []
    for at, event in enumerate(events):
        if event.is_printed:
            continue
        chapter = [other for other in scopes if events[other].line.place.chapter == event.line.place.chapter]
        nearest = next((other for other in chapter if other > at), chapter[-1] if chapter else None)
        match = next(
            (
                other
                for other in chapter
                if events[other].number == event.number and scopes[other] == scopes.get(nearest or 0)
            ),
            None,
        )
        page = event.line.source.page
        if (
            match is None
            and (nearest is None or (page and picture_pages & {page, page + 1, page + 2}))
            and not chapter
        ):
            continue  # its notes may be in a picture, or numbered in a way that we do not know
        cited.append(Note(event.number, scopes[nearest] if nearest is not None else "", event.line.source))
    return cited, printed


def _events(lines: list[Passage], entries: dict[int, Entry]) -> list[_Event]:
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
            lists += [entry.note] if entry and _BARE.fullmatch(entry.note[:40]) else []
            numbers = dict.fromkeys(int(number) for text in lists for number in re.findall(r"\d+", text))
            events += [_Event(number, line, False) for number in numbers if number]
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


def _is_step(events: list[_Event]) -> bool:
    """The next note that is called one has not got beyond this number."""
    following = next((event for event in events if not event.is_bare), None)
    return following is not None and following.is_printed and 1 < following.number <= events[0].number
