"""What a row's label says, once its cells, its symbol, its unit and the rows and headings above are heard."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

from conformance.extract.tables.cell_values import without_conditions, without_notes
from conformance.extract.tables.labelled_row import LabelledRow
from conformance.extract.vocabulary.tagging import NEGATED, Span, Tagger, Tags, facets
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.units import kind_of
from conformance.read.document import Cell, distinct

_REMARK = re.compile(r"(?i)\(?\bnote ?:.*")
_SYMBOL_LIKE = re.compile(r"(?![A-Z]?[a-z]{5})(?![A-Z]{7})\S{1,9}|\S{1,3} \S{1,4}")
_AT_AN_ANGLE = re.compile(r"(?:[Aa]ngle|[θΘ]) ?= ?[1-8]\d(?!\d)")
_FOREIGN_WORD = re.compile(r"[^\x00-\u2fff]{3}")
ELECTRICAL = frozenset({"voltage", "current", "power"})
_COORDINATES = frozenset("xy")
_SHARED_BY_ROWS = ("quantity", "subject")  # "Luminance uniformity" over two rows is not one word for each
_OPPOSITES = ("axis", "state", "gate")
_LONGEST_CAPTION = 4  # words


@dataclass(frozen=True, slots=True)
class Label:
    words: Tags
    """Of the label's own words."""
    own: Tags
    """The same, with its symbols, brackets and condition."""
    tags: Tags
    """The same, with all that its unit and its place add."""
    binding: tuple[Span, ...]
    """What a signature must account for."""
    left_over: tuple[tuple[Tags, tuple[str, ...]], ...]
    """For each cell, from left to right: its tags, and its unknown words."""

    sides: tuple[str, str] | None = None
    """Which of two opposites its words name, and which its symbol."""

    def unknown_words(self, needed: Tags = frozenset()) -> list[str]:
        """From the first cell that has a needed tag on: the cells before it name a group of rows."""
        first = next((at for at, (tags, _) in enumerate(self.left_over) if tags & needed), 0)
        return [word for _, words in self.left_over[first:] for word in words]


class _Hearing:
    """Takes layers of spans, the nearest first. The first to name one of a choice settles that choice."""

    def __init__(self) -> None:
        self.tags: set[str] = set()
        self.binding: list[Span] = []
        self._closed: set[str] = set()

    def hear(self, spans: list[Span], binds: bool, alone: bool = False) -> None:
        """`alone`: a layer that names two of a choice, as a heading over both may, names neither."""
        if not spans:
            return
        kept = []
        for span in spans:
            if readings := frozenset(filter(self._closed.isdisjoint, span.readings)):
                # A word with a meaning that was overruled is not held to its other meanings.
                whole = readings == span.readings
                kept.append((span if whole else replace(span, readings=readings), whole))
        named = frozenset().union(*(span.tags for span, _ in kept))
        for choice in facets().choices.values():
            if alone and len(named & choice) > 1:
                kept = [(span, whole) for span, whole in kept if not span.tags & choice]
            elif named & choice:
                self._closed |= choice - named
        always = facets().binding
        for span, whole in kept:
            self.tags |= span.tags
            loud = (
                frozenset(t for t in tags if t in always or t.startswith(NEGATED)) for tags in span.readings
            )
            if whole and all(readings := span.readings if binds else frozenset(loud)):
                self.binding.append(replace(span, readings=readings))


def label_of(
    entry: LabelledRow, unit: str | None, inherits: bool, tagger: Tagger, vocabulary: Vocabulary
) -> Label:
    """`inherits`: the label of the row above counts too."""
    cells = [(cell, _spans(cell, entry, tagger)) for cell in entry.label_cells]
    hearing = _Hearing()
    for _, spans in reversed(cells):
        hearing.hear([span for span in spans if not (span.is_symbol or span.in_brackets)], binds=True)
    words = frozenset(hearing.tags)
    conditions = [span for cell in entry.conditions for span in _spans(cell, entry, tagger)]
    if any(_AT_AN_ANGLE.search(cell.text) for cell in entry.conditions):
        hearing.hear(_as_spans({"other_angle"}), binds=True)
    if not words and len(cells) == 1:  # its label is a symbol, and its name stands among the conditions
        others = facets().others.keys()
        hearing.hear([s for s in conditions if s.tags <= others and not s.is_symbol], binds=True)
    hearing.hear(
        _remarks(entry, [span for _, spans in cells for span in spans], conditions, tagger), binds=False
    )

    by_unit = facets().units.get(kind_of(unit))
    is_electrical = not ELECTRICAL.isdisjoint({by_unit, *hearing.tags})
    nearer, further = _subjects(entry, is_electrical, vocabulary)
    nearer -= hearing.tags
    hearing.hear(_as_spans(nearer), binds=False)
    for _, spans in reversed(cells):
        hearing.hear([span for span in spans if span.is_symbol], binds=False)
    hearing.hear([span for span in conditions if span.is_symbol], binds=False)
    own = frozenset(hearing.tags - nearer)
    hearing.hear(_as_spans({by_unit} if by_unit else set()), binds=False)
    if inherits:
        hearing.hear(_words(_plain(entry.carried), tagger), binds=False, alone=True)
        own |= hearing.tags - nearer - {by_unit}
    for text in (entry.mode, entry.group, entry.place.caption.rpartition("\n")[2]):
        named = {tag for span in _words(text, tagger) for tag in span.tags}
        of_rows = facets().choices["axis"] | facets().choices["state"]
        hearing.hear(_as_spans(named & of_rows), binds=False, alone=True)
    hearing.hear(_as_spans(further | ({"absolute"} if is_electrical and entry.is_absolute else set())), False)
    tags = frozenset(
        hearing.tags | ({by_unit} if by_unit and by_unit not in facets().choices["axis"] else set())
    )
    return Label(
        words,
        own,
        tags,
        tuple(hearing.binding),
        tuple(_left_over(entry, cells, tagger)),
        _sides(entry, cells, tagger),
    )


def _sides(
    entry: LabelledRow, cells: list[tuple[Cell, list[Span]]], tagger: Tagger
) -> tuple[str, str] | None:
    """Only a whole symbol of three letters or more is telling."""
    spans = tagger.tagged(entry.symbol).spans if entry.form == "columns" and len(entry.symbol) > 2 else ()
    if len(spans) != 1 or spans[0].words.replace(" ", "") != entry.symbol.lower().replace(" ", ""):
        return None
    hearing = _Hearing()
    for own in (own for cell, own in reversed(cells) if cell.text != entry.symbol):
        hearing.hear([span for span in own if not (span.is_symbol or span.in_brackets)], binds=False)
    for choice in (facets().choices[name] for name in _OPPOSITES):
        by_words, by_symbol = hearing.tags & choice, spans[0].tags & choice
        if len(by_words) == len(by_symbol) == 1:
            return min(by_words), min(by_symbol)
    return None


def _remarks(entry: LabelledRow, label: list[Span], conditions: list[Span], tagger: Tagger) -> list[Span]:
    """Words in brackets, in the conditions and beside the value."""
    return [
        *(
            span
            for span in label
            if span.in_brackets and len(span.words) > 1 and not span.tags & _COORDINATES
        ),
        *(span for span in conditions if not span.is_symbol),
        *_words(_plain(entry.text), tagger),
        *_words(_plain(entry.remark), tagger),
    ]


def _words(text: str, tagger: Tagger) -> list[Span]:
    return [span for span in tagger.tagged(text).spans if not span.is_symbol]


@lru_cache(maxsize=4096)
def _plain(text: str) -> str:
    return without_conditions(without_notes(_REMARK.sub("", text)))


def _as_spans(tags: set[str] | Tags) -> list[Span]:
    return [Span(tag, frozenset({frozenset({tag})})) for tag in sorted(tags)]


def _spans(cell: Cell, entry: LabelledRow, tagger: Tagger) -> list[Span]:
    """Of a cell that names something for each of its rows, this row's."""
    spans = list(tagger.tagged(_plain(cell.text)).spans)
    position, rows = entry.merged.get(cell, (0, 1))
    for name, choice in facets().choices.items() if rows > 1 else ():
        named = [span for span in spans if span.tags & choice and not span.in_brackets]
        if name not in _SHARED_BY_ROWS and len({span.tags & choice for span in named}) > 1:
            own = named[position * len(named) // rows] if rows % len(named) == 0 else None
            spans = [span for span in spans if span is own or not span.tags & choice]
    return spans


def _subjects(entry: LabelledRow, is_electrical: bool, vocabulary: Vocabulary) -> tuple[Tags, Tags]:
    """What the row's place says that it is about: more loudly than its symbol, and less."""
    place, caption = entry.place, entry.place.caption.rpartition("\n")[2]
    is_title = len(caption.split()) <= _LONGEST_CAPTION and not re.match(r"[-•].*: ?\S", caption)
    titles = (entry.group, caption if is_title else "")
    if any(vocabulary.has("in_touch", text) and not vocabulary.has("logic", text) for text in titles):
        return frozenset({"touch"}), frozenset()
    if not is_electrical or vocabulary.has("logic", entry.group):
        return frozenset(), frozenset()
    apart = not vocabulary.has("logic", place.title)
    titled = entry.form == "columns" and vocabulary.has("in_backlight", place.title)
    further = vocabulary.has("in_backlight", entry.group) or (
        apart and (titled or place.under("in_backlight"))
    )
    return frozenset({"backlight"} if apart and place.right_under("in_backlight") else ()), frozenset(
        {"backlight"} if further else ()
    )


def _ends_a_word(cell: Cell, entry: LabelledRow, tagger: Tagger) -> bool:
    """A converter may cut a word at a column's edge: "Rising + Fa", "lling"."""
    before = next((left.text for left, own in pairwise(distinct(entry.row)) if own is cell), "")
    return (
        before[-1:].isalpha() and cell.text[:1].islower() and not tagger.tagged(before + cell.text).left_over
    )


def _left_over(
    entry: LabelledRow, cells: list[tuple[Cell, list[Span]]], tagger: Tagger
) -> Iterator[tuple[Tags, tuple[str, ...]]]:
    for cell, spans in cells:
        text = _plain(cell.text)
        is_symbol = len(cells) > 1 and (cell.text in entry.symbol or _SYMBOL_LIKE.fullmatch(text))
        unknown = () if is_symbol else tagger.tagged(text).left_over
        unknown = () if unknown and _ends_a_word(cell, entry, tagger) else unknown
        # In a label of ordinary words, a short one in capitals is a symbol.
        capitals = {
            word.lower() for word in re.findall(r"\b[a-zA-Z]?[A-Z]\w{1,4}\b", text) if not word.istitle()
        }
        words = tuple(word for word in unknown if text.isupper() or word not in capitals)
        # Beside English words, the other language only says the same again.
        if not spans and _FOREIGN_WORD.search(text) and not re.search(r"[a-z]{4}", entry.label):
            words = (text,)
        yield frozenset().union(*(span.tags for span in spans if not span.is_symbol)), words
