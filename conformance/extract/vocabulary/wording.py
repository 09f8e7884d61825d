"""The vocabulary: vendors' wording as named terms, with the user's own phrases added."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import accumulate

from conformance.built_in import Shape, built_in
from conformance.model.vendors import makers

_MAX_TEXT = 400  # no label is longer, and no pattern should have to run over a page of text
_SEPARATORS = re.compile(r"[^\w/+%]+|_")
_CJK = "\u3040-\u30ff\u4e00-\u9fff"
_SCRIPT_CHANGE = re.compile(rf"(?<=[a-z])(?=[{_CJK}])|(?<=[{_CJK}])(?=[a-z])")
_SPACE_IN_CJK = re.compile(rf"(?<=[{_CJK}]) (?=[{_CJK}])")
_ZERO_FOR_O = re.compile(r"(?<=[a-z]{3})0(?=[a-z]{2})")


class _Terms(Shape):
    terms: dict[str, str]


def terms_in(file: str) -> dict[str, str]:
    return built_in(f"extract/vocabulary/{file}.yaml", _Terms).terms


@cache
def built_in_terms() -> dict[str, str]:
    files = ("sections", "labels", "prose", "pins")
    terms = {name: text for file in files for name, text in terms_in(file).items()}
    return terms | {f"vendor {name}": maker.spelt for name, maker in makers().items() if maker.spelt}


@lru_cache(maxsize=8192)
def normal(text: str) -> str:
    """The form that terms are matched against."""
    text = _ZERO_FOR_O.sub("o", _SEPARATORS.sub(" ", text[:_MAX_TEXT].lower()).strip())
    return text if text.isascii() else _SPACE_IN_CJK.sub("", _SCRIPT_CHANGE.sub(" ", text))


def expression(alternatives: str) -> str:
    pattern = re.sub(r"\s+\|\s+", "|", alternatives.strip()).replace("[ ]", r"\s").replace(" ?", " ")
    return pattern.replace(" ", " ?")


@cache
def _compiled(alternatives: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])(?:{expression(alternatives)})(?![a-z])")


@lru_cache(maxsize=1 << 15)
def _position(alternatives: str, text: str) -> int:
    """Where the term first stands, or -1. Cells such as "Min" and "-" come by the thousand."""
    match = _compiled(alternatives).search(normal(text))
    return match.start() if match else -1


@dataclass(frozen=True, eq=False)
class Vocabulary:
    terms: Mapping[str, str]
    labels: Mapping[str, str]
    """The user's own row labels, in normal form, each with the key of its fact."""

    @classmethod
    @cache
    def standard(cls) -> "Vocabulary":
        return cls(built_in_terms(), {})

    def extended(self, phrases: Mapping[str, Sequence[str]], labels: Mapping[str, str]) -> "Vocabulary":
        """Phrases are taken literally: a user's text is never a pattern."""
        terms = dict(self.terms)
        for name, added in phrases.items():
            literals = [re.escape(normal(phrase)).replace("\\ ", " ") for phrase in added]
            terms[name] = " | ".join([*literals, *filter(None, [terms.get(name)])])
        return Vocabulary(terms, {**self.labels, **{normal(label): key for label, key in labels.items()}})

    def has(self, term: str, text: str) -> bool:
        return _position(self.terms[term], text[:_MAX_TEXT]) >= 0

    def has_any(self, terms: Sequence[str], text: str) -> bool:
        return any(self.has(term, text) for term in terms)

    def starts(self, term: str, text: str) -> bool:
        return _position(self.terms[term], text[:_MAX_TEXT]) == 0

    def ends(self, term: str, text: str) -> bool:
        words = normal(text)
        return any(match.end() == len(words) for match in _compiled(self.terms[term]).finditer(words))

    def found(self, term: str, text: str) -> list[str]:
        return [match[0].replace(" ", "") for match in _compiled(self.terms[term]).finditer(normal(text))]

    def last(self, term: str, text: str) -> int:
        """Where the term last stands, or -1."""
        return max(
            (match.start() for match in _compiled(self.terms[term]).finditer(normal(text))), default=-1
        )

    def is_all(self, term: str, text: str) -> bool:
        """The text, as it is given, is nothing but the term."""
        return _compiled(self.terms[term]).fullmatch(text[:_MAX_TEXT]) is not None

    @property
    def vendors(self) -> list[str]:
        return [name.removeprefix("vendor ") for name in self.terms if name.startswith("vendor ")]


class Lines:
    """Many lines as one text, since one search of that is far quicker than one of each."""

    def __init__(self, lines: Iterable[str]) -> None:
        texts = list(map(normal, lines))
        self._text = "\n".join(texts)
        self._ends = list(accumulate(len(text) + 1 for text in texts))

    def having(self, term: str, vocabulary: Vocabulary) -> set[int]:
        matches = _compiled(vocabulary.terms[term]).finditer(self._text)
        return {bisect_right(self._ends, match.start()) for match in matches}
