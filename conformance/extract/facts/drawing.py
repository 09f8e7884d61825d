"""Finds an outline drawing that has a text layer, and reads its dimensions and its pin list."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from conformance.extract.pins.roles import classified
from conformance.extract.tables.cell_values import number
from conformance.extract.tables.passages import Passage
from conformance.extract.vocabulary.wording import Vocabulary, normal
from conformance.model.datasheet import Pin
from conformance.model.statement import Place, Statement
from conformance.read.document import Cell, distinct, source_of

_PLUS_MINUS = r"(?:±|\+/-|¡ ?À)"  # the last is ± in a Chinese font that has lost its encoding
_DIMENSION = re.compile(
    rf"(?<![\d.=×x(±-])(?<![\d)]\*)(\d{{1,4}}\.\d{{1,4}}|\d{{2,4}})(?![\d.])"
    rf"(?: ?{_PLUS_MINUS} ?(\d{{0,4}}\.?\d{{1,4}}))?"
)
_TOLERANCE = re.compile(rf"\d ?{_PLUS_MINUS} ?0?\.\d")
_LABEL = re.compile(r"[ (]{0,3}((?:[^\W\d]|[ .,/+]){1,24})")
_PIN = re.compile(r"(\d{1,3}) ([A-Za-z][^ ]{0,20})")
_PIN_ROW = re.compile(rf"{_PIN.pattern}(?: {_PIN.pattern}){{0,3}}")
_PARTS = {"drawn_active": "active area", "drawn_outline": "outline"}
_FEWEST_TOLERANCES, _MOST_SENTENCES, _SENTENCE = 2, 4, 12


@dataclass(frozen=True)
class Drawing:
    pages: tuple[int, ...] = ()
    dimensions: tuple[Statement, ...] = ()
    pins: tuple[Pin, ...] = ()


def read_drawing(lines: Sequence[Passage], vocabulary: Vocabulary) -> Drawing:
    """OCR is too unsure of a drawing to accuse it."""
    by_page: dict[int, list[Passage]] = defaultdict(list)
    for line in lines:
        if (cell := line.row[0]).page and not cell.ocr:
            by_page[cell.page].append(line)
    pages = {page: own for page, own in by_page.items() if _is_drawing(own, vocabulary)}
    rows = (line.row for own in pages.values() for line in own)
    cells = dict.fromkeys(cell for row in rows for cell in distinct(row) if not cell.flaw)
    dimensions = tuple(each for cell in cells for each in _dimensions(cell, vocabulary))
    pins = max((_pins(own, vocabulary) for own in pages.values()), key=len, default=())
    return Drawing(tuple(pages), dimensions, pins)


def _is_drawing(lines: Sequence[Passage], vocabulary: Vocabulary) -> bool:
    """Toleranced figures, a labelled dimension, and hardly a sentence."""
    tolerances = sum(len(_TOLERANCE.findall(line.text)) for line in lines)
    if tolerances < _FEWEST_TOLERANCES:
        return False
    sentences = sum(len(re.findall(r"\b[a-z]{2,}\b", line.text)) > _SENTENCE for line in lines)
    labelled = (
        each for line in lines for cell in distinct(line.row) for each in _dimensions(cell, vocabulary)
    )
    return sentences <= _MOST_SENTENCES and any(each.quantity != "length" for each in labelled)


def _dimensions(cell: Cell, vocabulary: Vocabulary) -> Iterator[Statement]:
    """A label follows its figure, as in "95.04(LCD A.A)"; or begins a cell that has one figure."""
    found = list(_DIMENSION.finditer(cell.text[:300]))
    for match in found:
        after = _LABEL.match(cell.text, match.end())
        label = (
            after[1] if after and after[1].strip() else cell.text[: match.start()] if len(found) == 1 else ""
        )
        is_short = len(label.split()) <= 3 and (after is not None or len(label) < 8)
        parts = (name for term, name in _PARTS.items() if is_short and vocabulary.is_all(term, normal(label)))
        figure, tolerance = number(match[1], "mm"), number(match[2], "mm") if match[2] else None
        yield Statement(
            source_of([cell]),
            Place.DRAWING,
            label.strip(),
            quantity=next(parts, "length"),
            typ=figure,
            unit="mm",
            tolerance=tolerance,
        )


def _pins(lines: Sequence[Passage], vocabulary: Vocabulary) -> tuple[Pin, ...]:
    # A cell that spans rows has lost a rule, and belongs to only one of them.
    spans = Counter(cell for line in lines for cell in distinct(line.row) if cell.text)
    rows = (
        line for line in lines if _PIN_ROW.fullmatch(line.text) and max(map(spans.__getitem__, line.row)) == 1
    )
    pins = [Pin(int(at), name, line.source) for line in rows for at, name in _PIN.findall(line.text)]
    return tuple(classified(sorted(pins, key=lambda pin: pin.number), vocabulary))
