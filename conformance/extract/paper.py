"""Reads a sheet's cross-references, its headers and footers, and the arithmetic that it prints."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator

from conformance.extract.facts.identity import REVISION
from conformance.extract.tables.cell_values import number
from conformance.extract.tables.history import date_in
from conformance.extract.tables.passages import Passage
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.fact import Quantity
from conformance.model.paper import Listed, Numbered, Paper, PrintedSum, Stamp, Target

_KINDS: dict[str, Target] = {"sec": "section", "cha": "section", "fig": "figure", "tab": "table"}
_NUMBER = r"(\d{1,2}(?:[.-]\d{1,2}){0,3})(?![\d]|[.-]\d)"
_REFERENCE = re.compile(rf"(?i)(section|chapter|fig(?:ure)?|table)[ .:]{{0,2}}{_NUMBER}")
_HEADING = re.compile(rf"\W{{0,2}}{_NUMBER}(?:[.)] ?| )[^\W\d]")
_TITLE = re.compile(rf"{_NUMBER}[.)]? ?([A-Za-z][A-Za-z /&,-]{{3,60}})[^A-Za-z]*")
_PAGE_OF = re.compile(r"(?<![\d./(-])(\d{1,3}) ?(?:/|of|页 ?[,/]? ?共) ?(\d{1,3})(?![\d./)-])", re.I)
_CODE = re.compile(r"[\w.-]{0,30}\d[\w.-]{0,30}")
_FIGURE = r"\d{1,6}(?:\.\d{1,4})?"
_WORDS = r"(?: ?\(?[A-Za-wyz/][A-Za-z/ ]{0,16}?\)?)?"
_SUM = re.compile(
    rf"(?<![A-OQ-Za-z\d_.,)/×*+-])(?<![×*x+/-] )((?:{_FIGURE}{_WORDS} ?[×*xX] ?){{1,4}}{_FIGURE}{_WORDS}"
    rf"|(?:{_FIGURE} ?\+ ?){{1,5}}{_FIGURE}) ?= ?({_FIGURE})(?![\d.,]\d|\d| ?[:×*x+/] ?\d)"
)
_PITCHES = re.compile(
    rf"(?<![\d.])({_FIGURE}) ?[×*xX] ?\((\d{{1,3}}) ?- ?1\) ?= ?({_FIGURE})"
)  # of a row of contacts
_COVER_LINES, _FEWEST_PAGES = 40, 3


def read_paper(lines: list[Passage], vocabulary: Vocabulary) -> Paper:
    running = [line for line in lines if line.place.is_running and not line.row[0].ocr]
    current = [
        line
        for line in lines
        if not (line.place.is_running or line.place.right_under("in_history") or line.place.under("in_edid"))
    ]
    cited, printed = _references(current, vocabulary)
    return Paper(
        tuple(cited),
        tuple(printed),
        _page_total(running),
        _issued(current, vocabulary),
        (*_changing(running), *_other_revisions(lines)),
        tuple(_contents(current)),
        tuple(each for line in current if "=" in line.text for each in _sums(line)),
    )


def _references(lines: list[Passage], vocabulary: Vocabulary) -> tuple[list[Numbered], list[Numbered]]:
    """Whatever may be a caption or a heading counts as one, so that no target is missed."""
    cited, printed = [], []
    for line in lines:
        # A row of a table may begin with any whole number.
        if (heading := _HEADING.match(line.text)) and (line.is_prose or not heading[1].isdigit()):
            printed.append(Numbered("section", _parted(heading[1]), line.source))
        for match in _REFERENCE.finditer(line.text):
            found = Numbered(_KINDS[match[1][:3].lower()], _parted(match[2]), line.source)
            before = line.text[max(match.start() - 30, 0) : match.start()]
            if not (
                vocabulary.ends("citing", before) or (before.endswith("(") and vocabulary.has("see", before))
            ):
                printed.append(found)
            elif not (line.row[0].ocr or vocabulary.has("other_document", line.text)):
                cited.append(found)
    return cited, printed


def _parted(digits: str) -> str:
    return ".".join(str(int(part)) for part in re.split("[.-]", digits)).removesuffix(".0")


def _page_total(running: list[Passage]) -> Stamp | None:
    """The figure that stays while the one before it counts the pages."""
    counting: dict[str, dict[str, Passage]] = defaultdict(dict)
    for line in running:
        for match in _PAGE_OF.finditer(line.text):
            counting[match[2]][match[1]] = line
    total = max(counting, key=lambda each: len(counting[each]), default="")
    if len(counting.get(total, ())) < _FEWEST_PAGES:
        return None
    return Stamp(total, counting[total][max(counting[total], key=int)].source)


def _issued(lines: list[Passage], vocabulary: Vocabulary) -> Stamp | None:
    for line in lines[:_COVER_LINES]:
        date = date_in(line.text[:80])[0] if vocabulary.starts("issue_date", line.text) else ""
        if re.fullmatch(r"\d{4}-\d\d-\d\d", date) and (line.row[0].page or 1) == 1:
            return Stamp(date, line.source)
    return None


def _changing(running: list[Passage]) -> Iterator[tuple[Stamp, Stamp]]:
    """A page number takes many values, and a revision that was not carried through takes two."""
    slots: dict[tuple[str, int], list[tuple[str, Passage]]] = defaultdict(list)
    for line in (line for line in running if line.row[0].page):
        text = _PAGE_OF.sub("", line.text)
        for at, code in enumerate(_CODE.findall(text)):
            slots[_CODE.sub("#", text), at].append((code, line))
    for found in slots.values():
        counts = Counter(code for code, _ in found).most_common()
        if (
            len(counts) == 2
            and counts[0][1] >= _FEWEST_PAGES
            and not all(c.isdigit() and len(c) < 3 for c, _ in counts)
        ):
            usual, other = ([line for code, line in found if code == own] for own, _ in counts)
            yield (
                Stamp(counts[0][0], usual[0].source, tuple(line.row[0].page or 0 for line in usual)),
                Stamp(counts[1][0], other[0].source, tuple(line.row[0].page or 0 for line in other)),
            )


def _other_revisions(lines: list[Passage]) -> Iterator[tuple[Stamp, Stamp]]:
    """The cover's revisions, where it gives two of one series."""
    cover = [line for line in lines if line.row[0].page == 1 and not line.row[0].ocr and len(line.text) < 130]
    stamps = {
        m[1]: Stamp(f"revision {m[1]}", line.source, (1,))
        for line in cover
        for m in REVISION.finditer(line.text)
    }
    shapes = {re.sub("[A-Z]", "A", re.sub(r"\d", "0", each)) for each in stamps}
    if len(stamps) == 2 and len(shapes) == 1:
        first, second = stamps.values()
        yield first, second


def _contents(lines: list[Passage]) -> Iterator[Listed]:
    """Each numbered entry of the contents, with the one heading that has its number."""
    headings: dict[str, list[tuple[str, Passage]]] = defaultdict(list)
    entries = []
    for line in (line for line in lines if not line.row[0].ocr):
        if not (match := _TITLE.fullmatch(line.text)):
            continue
        if line.place.right_under("in_contents") and line.place.is_decoy:
            entries.append((_parted(match[1]), match[2].strip(), line))
        elif line.place.is_heading:
            headings[_parted(match[1])].append((match[2].strip(), line))
    for at, title, line in entries:
        heading, place = own[0] if len(own := headings.get(at, [])) == 1 else ("", line)
        yield Listed(at, title, line.source, heading, place.source)


def _sums(line: Passage) -> Iterator[PrintedSum]:
    for match in _PITCHES.finditer(line.text):
        terms: tuple[Quantity, ...] = Quantity(float(match[1])), Quantity(int(match[2]) - 1)
        yield PrintedSum(terms, True, number(match[3]), match[0], line.source)
    for match in _SUM.finditer(line.text):
        terms = tuple(map(number, re.findall(_FIGURE, match[1])))
        yield PrintedSum(terms, "+" not in match[1], number(match[2]), match[0], line.source)
