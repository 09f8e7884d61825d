"""What the sheet says of itself: references, page counts, dates, and the sums that it prints."""

import math
import re
from collections.abc import Iterator

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Number, Value, cite
from conformance.model.datasheet import Datasheet
from conformance.model.finding import Evidence
from conformance.model.paper import Stamp
from conformance.rule_inputs.laws.said import collection

_COMMON_STEMS = {"and", "the", "for", "spec", "char"}


def _parts(number: str) -> tuple[int, ...]:
    return tuple(map(int, number.split(".")))


def _references(sheet: Datasheet) -> Iterator[Value]:
    for (kind, number), cited in {(e.kind, e.number): e for e in reversed(sheet.paper.cited)}.items():
        numbers = {each.number for each in sheet.paper.printed if each.kind == kind}
        last = max(numbers, key=_parts, default="0")
        yield {
            "kind": kind,
            "number": cite(number, Evidence(f"{kind} {number}, cited", cited.source.text[:80], cited.source)),
            "place": cited.source.place,
            "is_printed": any(f"{each}.".startswith(f"{number}.") for each in numbers),
            "others": len(numbers),
            "beyond": _parts(number)[0] - _parts(last)[0],
        }


def _notes_of_rows(sheet: Datasheet) -> Iterator[Value]:
    """For each optical quantity whose own note is printed: the notes that its rows cite."""
    for about, scope in dict.fromkeys((note.about, note.scope) for note in sheet.notes_cited if note.about):
        printed = {note.number: note for note in sheet.notes_printed if note.scope == scope}
        own = [note for note in printed.values() if note.about == about]
        citing = [note for note in sheet.notes_cited if (note.about, note.scope) == (about, scope)]
        cited = [printed[number] for number in dict.fromkeys(n.number for n in citing) if number in printed]
        if own and cited and all(note.about for note in cited):
            evidence = [
                Evidence(f"note {n.number}", n.source.text[:80], n.source)
                for n in (citing[0], cited[0], own[0])
            ]
            fields = {
                "about": about,
                "place": citing[0].source.place,
                "number": cited[0].number,
                "subjects": [note.about for note in cited],
                "own": own[0].number,
            }
            yield cite(fields, *evidence)


def _cited(label: str, stamp: Stamp, value: Value) -> Value:
    return cite(value, Evidence(label, stamp.text, stamp.source))


def _page_totals(sheet: Datasheet) -> Iterator[Value]:
    if (total := sheet.paper.page_total) and sheet.page_count:
        yield {"stated": _cited("page count", total, int(total.text)), "pages": sheet.page_count}


def _dates(sheet: Datasheet) -> Iterator[Value]:
    dated = [each for each in sheet.revisions if each.date[:4].isdigit() and each.date[4:5] == "-"]
    own = [each for each in dated if each.number == sheet.text("document.revision")]
    if (issued := sheet.paper.issued) and own:
        revision = min(own, key=lambda each: each.date)
        yield {
            "issued": _cited("date on the cover", issued, issued.text),
            "revised": cite(revision.date, Evidence("revision history", revision.date, revision.source)),
            "revision": revision.number,
            "is_earlier": issued.text < revision.date,
        }


def _changing(sheet: Datasheet) -> Iterator[Value]:
    for usual, other in sheet.paper.changing:
        yield {
            "usual": _cited("header or footer", usual, usual.text),
            "other": _cited("header or footer", other, other.text),
            "pages": list(other.pages),
        }


def _stems(title: str) -> set[str]:
    return {word[:4] for word in re.findall(r"[a-z]{3,}", title.lower())} - _COMMON_STEMS


def _contents(sheet: Datasheet) -> Iterator[Value]:
    entries = sheet.paper.contents
    for each in (each for each in entries if each.heading):
        listed, headed = _stems(each.title), _stems(each.heading)
        yield {
            "number": each.number,
            "title": cite(each.title, Evidence("contents", each.title, each.source)),
            "heading": cite(each.heading, Evidence("heading", each.heading, each.heading_source)),
            "place": each.heading_source.place,
            "shared_words": len(listed & headed) if listed and headed else 1,
            "is_listed_elsewhere": any(
                headed == _stems(other.title) for other in entries if other is not each
            ),
        }


def _sums(sheet: Datasheet) -> Iterator[Value]:
    for each in sheet.paper.sums:
        combine = math.prod if each.is_product else sum
        # A whole number is a count, and exact.
        steps = [0 if term.precision == 0.5 else term.precision for term in each.terms]
        worked = combine(term.value for term in each.terms)
        most = combine(term.value + step for term, step in zip(each.terms, steps, strict=True))
        evidence = Evidence("sum", each.text, each.source)
        yield {
            "text": cite(each.text, evidence),
            "worked": Number.of(round(worked, 6), "", most - worked),
            "printed": Number.of(each.result.value, "", each.result.precision),
            "place": each.source.place,
        }


_TEXT, _NUMBER, _FLAG = kinds.text(), kinds.number(), kinds.flag()
NAMES = [
    collection(
        "references",
        kinds.record(kind=_TEXT, number=_TEXT, place=_TEXT, is_printed=_FLAG, others=_NUMBER, beyond=_NUMBER),
        _references,
    ),
    collection(
        "notes",
        kinds.record(about=_TEXT, place=_TEXT, number=_NUMBER, subjects=kinds.list_of(_TEXT), own=_NUMBER),
        _notes_of_rows,
    ),
    collection("page_totals", kinds.record(stated=_NUMBER, pages=_NUMBER), _page_totals),
    collection("dates", kinds.record(issued=_TEXT, revised=_TEXT, revision=_TEXT, is_earlier=_FLAG), _dates),
    collection("stamps", kinds.record(usual=_TEXT, other=_TEXT, pages=kinds.list_of(_NUMBER)), _changing),
    collection(
        "contents",
        kinds.record(
            number=_TEXT,
            title=_TEXT,
            heading=_TEXT,
            place=_TEXT,
            shared_words=_NUMBER,
            is_listed_elsewhere=_FLAG,
        ),
        _contents,
    ),
    collection("sums", kinds.record(text=_TEXT, worked=_NUMBER, printed=_NUMBER, place=_TEXT), _sums),
]
