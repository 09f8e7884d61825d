"""Finds the terms of labels.yaml in a label, and keeps the words that are left over."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cache, lru_cache

import msgspec

from conformance.built_in import Shape, built_in
from conformance.extract.vocabulary.wording import Vocabulary, expression, normal, terms_in
from conformance.model.catalogue import FACTS

Tags = frozenset[str]
NEGATED = "no "

_TOKEN = re.compile(r"[a-z]+|\d+|[^\sa-z\d]")
_BRACKET = re.compile(r"[(\[]([^()\[\]]{0,80})[)\]]?")
_RUN_TOGETHER = re.compile(r"(?<=[a-z]{3})(?=[A-Z][a-z]{2})|(?<=[A-Z])(?=[A-Z][a-z]{3})")
_LONGEST_TERM = 7  # tokens
_SHORTEST_WORD, _SHORTEST_MISSPELT = 3, 6


class _Other(Shape, rename={"what": "is"}):
    what: str
    about: list[str] | None = None
    supply: bool = False


class _Facets(Shape):
    """facets.yaml explains the fields."""

    choices: dict[str, Tags]
    words: dict[str, Tags]
    symbols: dict[str, Tags]
    units: dict[str, str]
    kinds_of_facts: Tags
    binding: Tags
    others: dict[str, _Other]


@cache
def facets() -> _Facets:
    written = built_in("extract/vocabulary/facets.yaml", _Facets)
    # A row that has a quantity's own term is no other fact.
    own_terms = {key: _Other(f"a figure of the {FACTS[key].name}") for key in FACTS if "." in key}
    return msgspec.structs.replace(written, others=own_terms | written.others)


@dataclass(frozen=True, slots=True)
class Span:
    """Words of a label, with all that they can mean."""

    words: str
    readings: frozenset[Tags]
    is_symbol: bool = False
    in_brackets: bool = False

    @property
    def tags(self) -> Tags:
        return frozenset().union(*self.readings)


@dataclass(frozen=True, slots=True)
class Tagged:
    spans: tuple[Span, ...]
    left_over: tuple[str, ...]
    """Outside brackets."""


class Tagger:
    def __init__(self, vocabulary: Vocabulary) -> None:
        meanings = facets().words | facets().symbols
        patterns = {name: expression(vocabulary.terms[name]) for name in terms_in("labels")}
        self._symbols = frozenset(facets().symbols)
        self._tags = {name: frozenset(meanings.get(name, [name])) for name in patterns}
        self._patterns = {name: re.compile(pattern) for name, pattern in patterns.items()}
        self._any_term = re.compile("|".join(f"(?:{pattern})" for pattern in patterns.values()))
        spelt_out = " ".join(vocabulary.terms[name] for name in patterns)
        self._words = sorted({*re.findall(rf"[a-z]{{{_SHORTEST_MISSPELT},}}", spelt_out)})
        self._terms_of = lru_cache(maxsize=1 << 15)(self._match)
        self.tagged = lru_cache(maxsize=1 << 12)(self._tagged)

    def _match(self, words: str) -> frozenset[str]:
        if not self._any_term.fullmatch(words):  # as most runs of words are not
            return frozenset()
        return frozenset([name for name, pattern in self._patterns.items() if pattern.fullmatch(words)])

    def _tagged(self, label: str) -> Tagged:
        """Capitals may show where words were run together ("HorizontalValid"), or not ("VSYNCperiod")."""
        spellings = dict.fromkeys((_RUN_TOGETHER.sub(" ", label[:200]), label[:200]))
        return min(map(self._as_spelt, spellings), key=lambda each: sum(map(len, each.left_over)))

    def _as_spelt(self, label: str) -> Tagged:
        pieces = _BRACKET.split(label)
        tokens = [
            (token, bool(index % 2))
            for index, piece in enumerate(pieces)
            for token in _TOKEN.findall(normal(piece))
        ]
        found = self._longest([token for token, _ in tokens])
        if left := self._left_over(tokens, found):
            tokens = [
                (part, inside)
                for at, (word, inside) in enumerate(tokens)
                for part in (self._repaired(word) if at in left else [word])
            ]
            found = self._longest([token for token, _ in tokens])
        spans = [
            (
                terms,
                self._span(
                    " ".join(w for w, _ in tokens[start:end]), terms, all(i for _, i in tokens[start:end])
                ),
            )
            for (start, end), terms in sorted(found.items())
        ]
        words = tuple(tokens[at][0] for at in self._left_over(tokens, found) if not tokens[at][1])
        return Tagged(tuple(_negated(spans)), words)

    def _longest(self, tokens: list[str]) -> dict[tuple[int, int], frozenset[str]]:
        """Every run of tokens that is a term, unless it lies within a longer one."""
        found = {}
        reach = 0
        for start in range(len(tokens)):
            for end in range(min(start + _LONGEST_TERM, len(tokens)), max(start, reach), -1):
                words = " ".join(tokens[start:end])
                if terms := self._terms_of(_rejoined(words)):
                    found[start, end], reach = terms, end
                    break
        return found

    @staticmethod
    def _left_over(tokens: list[tuple[str, bool]], found: dict[tuple[int, int], frozenset[str]]) -> list[int]:
        covered = {at for start, end in found for at in range(start, end)}
        return [
            at
            for at, (word, _) in enumerate(tokens)
            if at not in covered and len(word) >= _SHORTEST_WORD and word.isalpha()
        ]

    def _repaired(self, word: str) -> list[str]:
        """Two words run together, one misspelt, or one that has lost its first letters."""
        for cut in range(2, min(len(word) - 2, 16)):
            if self._terms_of(word[:cut]) - self._symbols and self._terms_of(word[cut:]) - self._symbols:
                return [word[:cut], word[cut:]]
        if len(word) < _SHORTEST_MISSPELT:
            return [word]
        alike = [known for known in self._words if abs(len(known) - len(word)) <= 1 and known[0] == word[0]]
        whole = [
            known
            for known in self._words
            if word in (known[1:], known[2:]) and len(word) > _SHORTEST_MISSPELT
        ]
        return get_close_matches(word, alike, 1, 0.83) or (whole if len(whole) == 1 else [word])

    def _span(self, words: str, terms: frozenset[str], in_brackets: bool) -> Span:
        is_symbol = terms <= self._symbols or (len(words) == 1 and words.isascii())
        return Span(words, frozenset(self._tags[term] for term in terms), is_symbol, in_brackets)


@lru_cache(maxsize=8)
def tagger_of(vocabulary: Vocabulary) -> Tagger:
    return Tagger(vocabulary)


def _rejoined(words: str) -> str:
    """Terms have optional spaces between their words, and none around a slash or within Chinese."""
    if words.isascii() and "/" not in words:
        return words
    return re.sub(r" ?/ ?|(?<=[^\x00-\x7f]) (?=[^\x00-\x7f])", lambda match: match[0].strip(), words)


def _negated(spans: list[tuple[frozenset[str], Span]]) -> Iterator[Span]:
    """ "Without backlight" is one span, which means "no backlight"."""
    negation: Span | None = None
    for terms, span in spans:
        if negation:
            names = {"backlight" if "backlight" in span.tags and t != "converter" else t for t in terms}
            readings = frozenset(frozenset({name if name == "filler" else NEGATED + name}) for name in names)
            yield replace(negation, words=f"{negation.words} {span.words}", readings=readings)
            negation = None
        elif terms == {"negation"}:
            negation = replace(span, readings=frozenset({frozenset({NEGATED})}))
        else:
            yield span
    if negation:
        yield negation
