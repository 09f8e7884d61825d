"""What a sheet says in words: the phrases of vocabulary/phrases.yaml."""

import re
from collections.abc import Iterator

from conformance.built_in import Shape, built_in
from conformance.extract.facts.statements import Rank, Stated, Statements
from conformance.extract.tables.cell_values import number
from conformance.extract.tables.passages import Passage
from conformance.extract.vocabulary.wording import Lines, Vocabulary
from conformance.model.catalogue import FACTS
from conformance.model.fact import Column, Quantity
from conformance.model.statement import Place, Statement

_COUNT = re.compile(r"(?<![\d.-])(\d{1,3})(?![\d.])")
_REACH = 30


class _Phrase(Shape):
    """phrases.yaml explains the fields."""

    key: str = ""
    says: dict[str, str] = {}  # noqa: RUF012
    both: str = ""
    counted: str = ""
    pattern: str = ""
    keys: tuple[str, ...] = ()
    column: Column = "typ"
    in_passing: bool = False
    rates: dict[str, float] = {}  # noqa: RUF012
    near: str = ""
    unless: str = ""
    under: tuple[str, ...] = ()


def state_phrases(lines: list[Passage], vocabulary: Vocabulary, statements: Statements) -> None:
    lines = [line for line in lines if _speaks_of_the_panel(line)]
    within: dict[tuple[str, ...], tuple[list[Passage], Lines]] = {}
    for phrase in built_in("extract/vocabulary/phrases.yaml", list[_Phrase]):
        if phrase.under not in within:
            own = [line for line in lines if _is_under(line, phrase.under)]
            within[phrase.under] = own, Lines(line.text for line in own)
        own, texts = within[phrase.under]
        sought = [phrase.near] if phrase.near else [*phrase.says.values(), *phrase.rates, phrase.counted]
        places = sorted({at for term in filter(None, sought) for at in texts.having(term, vocabulary)})
        found = [
            own[at] for at in places if not (phrase.unless and vocabulary.has(phrase.unless, own[at].text))
        ]
        if phrase.both and all(texts.having(term, vocabulary) for term in phrase.says.values()):
            statements.add_text(phrase.key, phrase.both, found[0].source, Rank.PROSE)
            continue
        for line in found:
            _state(phrase, line, vocabulary, statements)


def _speaks_of_the_panel(line: Passage) -> bool:
    place = line.place
    is_old = place.right_under("in_history") or place.right_under("in_contents")
    return not (place.is_running or (is_old and place.is_decoy) or place.is_touch or place.under("in_edid"))


def _is_under(line: Passage, topics: tuple[str, ...]) -> bool:
    if not topics:
        return True
    return not line.place.is_decoy and line.place.under(*topics) if line.place.headings else "cover" in topics


def _state(phrase: _Phrase, line: Passage, vocabulary: Vocabulary, statements: Statements) -> None:
    rank = Rank.SUMMARY if line.place.under("in_general") and len(line.row) > 1 else Rank.PROSE
    for stated in _stated(phrase, line.text, vocabulary):
        statements.add(stated, line.source, Rank.PASSING if phrase.in_passing else rank)
    for term, rate in phrase.rates.items():
        if words := vocabulary.found(term, line.text):
            figure = Quantity(rate, "Mbps")
            statements.keep(
                Statement(line.source, Place.PROSE, words[0], quantity="bit rate", typ=figure, unit="Mbps")
            )


def _stated(phrase: _Phrase, text: str, vocabulary: Vocabulary) -> Iterator[Stated]:
    said = [value for value, term in phrase.says.items() if vocabulary.has(term, text)]
    if len(said) == 1:
        yield Stated(phrase.key, text=said[0])
    for count in _COUNT.finditer(text) if phrase.counted else ():
        if int(count[1]) and vocabulary.starts(phrase.counted, text[count.end() : count.end() + _REACH]):
            yield Stated(phrase.key, {"typ": Quantity(int(count[1]))})
    for match in re.finditer(phrase.pattern, text) if phrase.pattern else ():
        for key, digits in zip(phrase.keys, match.groups(), strict=True):
            yield Stated(
                key,
                {phrase.column: number(digits, FACTS[key].unit) if "." in digits else Quantity(int(digits))},
            )
