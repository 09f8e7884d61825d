"""The revision history."""

import re

from conformance.extract.tables.sections import BlockInSection, is_history_header
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.datasheet import Revision
from conformance.read.document import Table, source_of

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = rf"(?P<month>{'|'.join(_MONTHS)})[a-z]{{0,6}}"
_GAP = r"[ .,/'-]{1,3}"
_DATES = [
    re.compile(pattern, re.I)
    for pattern in (
        rf"(?P<year>(?:19|20)\d\d)(?:{_GAP}|年)(?P<month>\d\d?)(?:{_GAP}|月)(?P<day>\d\d?)",
        rf"{_MONTH}{_GAP}(?P<day>\d\d?){_GAP}(?P<year>(?:19|20)\d\d)",
        rf"(?P<day>\d\d?){_GAP}{_MONTH}{_GAP}(?P<year>(?:19|20)\d\d)",
    )
]
_UNSETTLED_DATE = re.compile(r"\d\d?[/.-]\d\d?[/.-]\d{2,4}")
_NUMBER = re.compile(r"(?i:rev|ver)?\.? ?([A-Z]?\d{1,2}(?:\.\d{1,2})?|[A-Z])\.?(?: ?\(\w{1,4}\))?")


def read_revisions(placed: list[BlockInSection], vocabulary: Vocabulary) -> tuple[Revision, ...]:
    revisions: list[Revision] = []
    for place in placed:
        if not (isinstance(place.block, Table) and place.right_under("in_history")):
            continue
        # A drawing has a revision block of its own, some pages on.
        if revisions and not revisions[-1].source.is_near(place.block.source):
            break
        column = None
        for row in place.block.rows:
            if is_history_header(row, vocabulary):
                column = next(
                    at for at, cell in enumerate(row) if vocabulary.has("column_revision", cell.text)
                )
            elif not row[column or 0].doubtful:
                date, rest = date_in(row[column or 0].text[:80])
                date = date or next(filter(None, (date_in(c.text)[0] for c in row if len(c.text) < 24)), "")
                # Without a header, only a date tells a revision from any other numbered row.
                match = _NUMBER.fullmatch(rest.strip())
                if match and (column is not None or (date and "." in match[1])):
                    revisions.append(Revision(match[1], date, source_of(row)))
    return tuple(revisions)


def date_in(text: str) -> tuple[str, str]:
    """The date in the text, and the text without it."""
    for pattern in _DATES:
        if match := pattern.search(text):
            month = match["month"]
            number = int(month) if month.isdigit() else _MONTHS.index(month.lower()) + 1
            return f"{match['year']}-{number:02}-{int(match['day']):02}", text.replace(match[0], "")
    match = _UNSETTLED_DATE.search(text)
    return (match[0], text.replace(match[0], "")) if match else ("", text)
