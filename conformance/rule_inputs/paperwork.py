"""The sheet as a document"""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Value, cite
from conformance.engine.scope import Name
from conformance.model.datasheet import Datasheet, Mention, Note, Revision
from conformance.model.finding import Evidence
from conformance.rule_inputs.subject import of_sheet

_NUMBERED = re.compile(r"([A-Z]{0,4})[ .]{0,2}([0-9]{1,6})(?:\.([0-9]{1,6}))?")
_ISO_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
# Letters further apart than this belong to different series: X for drafts, O for the original.
_LETTERS_IN_A_SERIES = 4
_MOST_CITATIONS = 3

_MENTION = kinds.record(text=kinds.text(), place=kinds.text("such as “page 5”"))
_CORRECTION = kinds.record(
    target=kinds.text("a fact, pin or EDID byte"), stale=kinds.flag("it was made for another file")
)
_NOTE = kinds.record(
    number=kinds.number(),
    cited=kinds.number("", "how often it is cited"),
    printed=kinds.number("", "how often it is printed"),
    place=kinds.text("where it is first cited, or else printed"),
)
_REVISION = kinds.record(
    number=kinds.text("as printed"),
    date=kinds.text("may be empty"),
    first_date=kinds.text("the first date that this number has in the history"),
    previous=kinds.text("the number in the row before"),
    previous_date=kinds.text(),
    step=kinds.number(
        "", "1 if the number is later than the one before, -1 if earlier, 0 if equal or of another series"
    ),
    date_step=kinds.number("", "the same for the date"),
)


def _mentions(label: str, mentions: Iterable[Mention]) -> Iterator[Value]:
    for mention in mentions:
        evidence = Evidence(label, mention.text, mention.source)
        yield cite({"text": mention.text, "place": mention.source.place}, evidence)


def _corrections(sheet: Datasheet) -> Iterator[Value]:
    for each in sheet.corrections:
        yield cite(
            {"target": each.target, "stale": each.stale}, Evidence(each.target, each.value, each.source, True)
        )


def _notes(sheet: Datasheet) -> Iterator[Value]:
    notes: dict[tuple[str, int], tuple[list[Note], list[Note]]] = {}
    for side, found in enumerate((sheet.notes_cited, sheet.notes_printed)):
        for note in found:
            notes.setdefault((note.scope, note.number), ([], []))[side].append(note)
    for (_, number), (cited, printed) in notes.items():
        evidence = [
            Evidence(f"note {number}, {verb}", note.source.text[:80], note.source)
            for verb, found in (("cited", cited), ("printed", printed))
            for note in found[:_MOST_CITATIONS]
        ]
        place = (cited or printed)[0].source.place
        yield cite(
            {"number": number, "cited": len(cited), "printed": len(printed), "place": place}, *evidence
        )


def _sign(before: Any, after: Any) -> int:
    return int(after > before) - int(after < before)


def _step(before: str, after: str) -> int:
    before, after = before.upper(), after.upper()
    if len(before) == len(after) == 1 and (before + after).isalpha():
        return _sign(before, after) if abs(ord(after) - ord(before)) <= _LETTERS_IN_A_SERIES else 0
    old, new = _NUMBERED.fullmatch(before), _NUMBERED.fullmatch(after)
    if not old or not new or old[1] != new[1] or (old[3] is None) != (new[3] is None):
        return 0
    # 0.10 follows 0.9 in one house and comes before 0.2 in another, so both readings must agree.
    as_parts = _sign(*((int(each[2]), int(each[3] or 0)) for each in (old, new)))
    as_decimal = _sign(*(float(f"{each[2]}.{each[3] or 0}") for each in (old, new)))
    return as_parts if as_parts == as_decimal else 0


def _row(revision: Revision) -> Evidence:
    return Evidence("revision history", f"{revision.number} {revision.date}".strip(), revision.source)


def _revisions(sheet: Datasheet) -> Iterator[Value]:
    first_dated: dict[str, Revision] = {}
    for previous, revision in zip((None, *sheet.revisions), sheet.revisions, strict=False):
        before = previous or revision
        first = first_dated.setdefault(revision.number, revision) if revision.date else revision
        dated = _ISO_DATE.fullmatch(before.date) and _ISO_DATE.fullmatch(revision.date)
        fields = {
            "number": revision.number,
            "date": revision.date,
            "first_date": cite(first.date, _row(first)),
            "previous": cite(before.number, _row(before)),
            "previous_date": cite(before.date, _row(before)),
            "step": _step(before.number, revision.number),
            "date_step": _sign(before.date, revision.date) if dated else 0,
        }
        yield cite(fields, _row(revision))


def _direction(sheet: Datasheet) -> int:
    rows = list(zip(sheet.revisions, sheet.revisions[1:], strict=False))
    by_number = sum(_step(before.number, after.number) for before, after in rows)
    by_date = sum(
        _sign(before.date, after.date)
        for before, after in rows
        if _ISO_DATE.fullmatch(before.date) and _ISO_DATE.fullmatch(after.date)
    )
    return _sign(0, by_number + by_date) or _sign(0, by_date) or 1


NAMES = [
    Name(
        "document.tbds",
        kinds.list_of(_MENTION),
        "each TBD",
        of_sheet(lambda sheet: _mentions("TBD", sheet.tbds)),
    ),
    Name(
        "document.models",
        kinds.list_of(_MENTION),
        "each model number that the sheet uses for its panel",
        of_sheet(lambda sheet: _mentions("model", sheet.models_named)),
    ),
    Name("document.corrections", kinds.list_of(_CORRECTION), "what the user set", of_sheet(_corrections)),
    Name("document.notes", kinds.list_of(_NOTE), "the numbered notes, section by section", of_sheet(_notes)),
    Name(
        "document.history", kinds.list_of(_REVISION), "the rows of the revision history", of_sheet(_revisions)
    ),
    Name(
        "document.history_direction",
        kinds.number(),
        "1 if most of the history runs from old to new, -1 if from new to old",
        of_sheet(_direction),
    ),
]
