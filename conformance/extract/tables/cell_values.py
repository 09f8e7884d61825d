"""What a value cell says."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from conformance.model.fact import COLUMNS, Column, Quantity
from conformance.model.numerals import decimal_mark, plain_digits
from conformance.model.units import tidy, unit_named

NUMBER = r"(?:\d{1,3}(?:,\d{3}){1,3}(?!\d)(?:\.\d{1,9})?|\d{1,9}(?:[.,]\d{1,9})?|\.\d{1,9})"
_MAX_CELL = 200

_BLANK = re.compile(r"[^\w±]{0,6}|_{1,6}|n/?a\.?|none|一|ー|\(-\)", re.I)
TBD = re.compile(r"(?<![A-Za-z])T\.?B\.?[DC]\.?(?![A-Za-z])|(?i:to be (?:determined|defined|decided))|待定")
_SPLIT_DECIMAL = re.compile(r"(?<=\d)\. (?=\d)|(?<=\d) \.(?=\d)")
_NOTE_MARK = re.compile(
    r"\(?(?:notes?|※|注) ?\(?\d{0,2}(?:[,/-] ?\d{1,2}){0,4}\){0,2}"
    r"|\(?\*\d{1,2}\)| \*\d$|\*$|(?<=[\d)]) ?\(\d\)",
    re.I,
)
_POINTS = re.compile(
    r"(?<![\d.])(\d{1,2}) ?-?(?:(?:measur\w{1,6} |test )?(?:points?|spots|positions|locations|areas)"
    r"|pts?|p(?![a-z])|个?[点點])",
    re.I,
)
_WORDED_COUNTS = {"five": "5", "nine": "9", "thirteen": "13", "seventeen": "17"}
_WORDED_COUNT = re.compile(rf"\b(?:{'|'.join(_WORDED_COUNTS)})\b", re.I)
_FIGURE = re.compile(
    rf"[(\[]? ?(?:[<>≤≥=~]{{1,2}} ?)?([-+±]? ?{NUMBER})(?:\.$)? ?"
    r"(?:([kK])(?![A-Za-z]))?(?: ?: ?1(?!\d))? ?[)\]]?"
    r" ?([^\d\s()\[\]+-][^\s()\[\]]{0,9})?-? ?[)\]]?(?: ?\(([^()]{1,60})\))?"
)
_FROM_TYPICAL = re.compile(rf"\(?typ(?:ical)? ?\.? ?\)? ?\(?([-+±]) ?({NUMBER})\)?", re.I)
_TOLERANCE = re.compile(rf"\(?({NUMBER})\)? ?(?:±|\+/-) ?({NUMBER})\)? ?(\S{{0,6}})")
_RANGE = re.compile(
    rf"\(?([-+]? ?{NUMBER}) ?([^\d\s~]{{0,3}}?) ?(?:~|[Tt][Oo]|\.\.\.?|…|-(?= ?\+)) ?"
    rf"\(?([-+]? ?{NUMBER})\)? ?(\S{{0,6}})"
)
_EXPRESSION = re.compile(
    r"[-+(\d. ]{0,8}[x×*]? ?(?:[AD]?V ?(?:DD|CC|SS|CI|CM|LED|in)\w{0,3}|IOV(?:CC|DD)|D?GND)"
    r"[-+x×*/\d.,() V]{0,12}"
    r"|[Tt]\w{1,4} ?[-+] ?[Tt]?\w{1,4}|\d{1,4}(?:\.\d)? ?[-+/x×*] ?\d{1,4}(?:\.\d)? ?\w{0,4}",
    re.I,
)
_TIMES_PERIOD = re.compile(r"(?i)(?<=[\d)]) ?[x×*] ?(tc|tclk|th)$")  # "1408 × tc" counts clocks
_PAIR = re.compile(
    r"\d[^\d,;:=@]{0,24}?(?:(?<![Mm][Aa])[x×*X]|[Bb]y |[^\x00-\x7f°±²µ≤≥~※])"
    r"[^\d,;:=@]{0,16}(?:R,G,B[^\d]{0,8})?\d"
    r"|[HW] ?[:=] ?\d.{0,16}[HV] ?[:=] ?\d|\d ?\([HW]\).{0,12}\d ?\([HVL]\)|Typ\.\) ?× ?\d"
)
QUALIFIER = re.compile(r"(?<![a-z])(min|typ|max)(?:imum|ical)?(?![a-z])", re.I)


@dataclass(frozen=True, slots=True)
class CellValue:
    kind: Literal["blank", "figure", "from-typical", "tolerance", "range", "tbd", "expression", "text"]
    figure: Quantity | None = None
    second: Quantity | None = None
    """The tolerance, or the upper end of the range."""
    sign: str = ""
    """As printed before the figure: +, - or ±."""
    column: Column | None = None
    """Where the cell itself says so: "≥ 300", "25 max."."""

    @property
    def is_stated(self) -> bool:
        return self.kind not in ("blank", "expression", "text")


def number(text: str, unit: str = "", scale: float = 1.0) -> Quantity:
    """A figure with the precision that its digits give it."""
    digits = text.replace(" ", "").lstrip("±")
    digits = plain_digits(digits, decimal_mark(digits, ".,") or ".")  # in a sheet, 1,250 is over a thousand
    decimals = len(digits.partition(".")[2])
    return Quantity(tidy(float(digits) * scale), unit, tidy(0.5 * 10**-decimals * scale))


@lru_cache(maxsize=8192)
def without_notes(text: str) -> str:
    return _NOTE_MARK.sub("", _SPLIT_DECIMAL.sub(".", text[:_MAX_CELL])).strip()


@lru_cache(maxsize=8192)
def parse_value(cell: str) -> CellValue:
    text = _TIMES_PERIOD.sub(r" \1", without_notes(cell))
    if _BLANK.fullmatch(text):
        return CellValue("blank")
    if TBD.search(text) and len(text) < 20:
        return CellValue("tbd")
    if match := _FROM_TYPICAL.fullmatch(text):
        return CellValue("from-typical", number(match[2]), sign=match[1])
    if (match := _TOLERANCE.fullmatch(text)) and (unit := _unit(match[3])) is not None:
        return CellValue("tolerance", number(match[1], unit), number(match[2], unit))
    if (match := _RANGE.fullmatch(text)) and (unit := _unit(match[4])) is not None:
        return CellValue("range", number(match[1], unit), number(match[3], unit))
    if (match := _FIGURE.fullmatch(text)) and (unit := _unit(match[3])) is not None:
        sign = match[1][0] if match[1][0] in "+-±" else ""
        # A second figure in brackets is an alternative that the cell does not explain.
        if not (match[4] and re.fullmatch(NUMBER, match[4].strip())):
            figure = number(match[1], unit, 1000 if match[2] else 1)
            return CellValue("figure", figure, sign=sign, column=column_in(text))
    return CellValue("expression" if _EXPRESSION.fullmatch(text) else "text")


def _unit(suffix: str | None) -> str | None:
    """Empty for no unit; None if the suffix is no unit at all."""
    return "" if not suffix or QUALIFIER.fullmatch(suffix.rstrip(".")) else unit_named(suffix)


def column_in(text: str) -> Column | None:
    """The one column that the text names, by a word or by a sign before its figure."""
    named = {word.lower() for word in QUALIFIER.findall(text)}
    named |= {"min" if sign in ">≥" else "max" for sign in re.findall(r"^\(?([<>≤≥])", text)}
    return next((column for column in COLUMNS if named == {column}), None)


def is_pair(text: str) -> bool:
    """Whether it has a size such as 344 × 193, whatever sign the text layer has made of the ×."""
    return _PAIR.search(without_notes(text)) is not None


def point_counts(text: str) -> list[int]:
    text = _WORDED_COUNT.sub(lambda match: _WORDED_COUNTS[match[0].lower()], text[:400])
    return [int(count) for count in _POINTS.findall(text)]


@dataclass(frozen=True, slots=True)
class Qualified:
    """A figure in running text, with the words that say which it is."""

    figure: Quantity
    column: Column | None
    points: int | None
    bracketed: bool = False
    """It stands in brackets after the first."""


_CONDITION = re.compile(
    r"[^\W\d][\w-]{0,10} ?= ?[-+]?[\d.]{1,9} ?[A-Za-z°%]{0,4}|@ ?[\d.]{1,9} ?[A-Za-z°%]{1,4}"
)
_RATIO_TAIL = re.compile(r"(?<=\d) ?: ?1(?![\d.])")
_SQUARE_METRE = re.compile(r"/ ?m ?\^?[2²]")
_LOOSE_FIGURE = re.compile(rf"(?<![\w.,])([-+]?{NUMBER}) ?(°? ?[A-Za-zµ%/²]{{1,6}})?")


def conditions_in(text: str) -> list[str]:
    return [found.strip() for found in _CONDITION.findall(text)] if "=" in text or "@" in text else []


def without_conditions(text: str) -> str:
    return _CONDITION.sub(" ", text)


def _depth(text: str, position: int) -> int:
    return text.count("(", 0, position) - text.count(")", 0, position)


def qualified_figures(cell: str) -> list[Qualified]:
    """The figures of "220 typ. (5 points average) 187 min." or "Typ. 250, Max. 300"."""
    text = _SQUARE_METRE.sub("/m²", _RATIO_TAIL.sub("", without_conditions(without_notes(cell))))
    text = re.sub(r"(?<=[A-Za-z)])\.(?=\d)", ". ", text)  # "Typ.400" is no 0.400
    masked = _POINTS.sub(lambda match: " " * len(match[0]), text)
    figures = list(_LOOSE_FIGURE.finditer(masked))
    leading = bool(figures) and QUALIFIER.search(text, 0, figures[0].start()) is not None
    counts_lead = bool(figures) and bool(point_counts(text[: figures[0].start()]))
    found = []
    for index, match in enumerate(figures):
        before = text[figures[index - 1].end(1) if index else 0 : match.start()]
        after = text[match.end(1) : figures[index + 1].start() if index + 1 < len(figures) else None]
        word = QUALIFIER.search(before if leading else after) or re.search(r"[<>≤≥](?==? ?$)", before)
        figure = number(match[1], unit_named(match[2] or "") or "")
        bracketed = index > 0 and _depth(text, match.start()) > _depth(text, figures[0].start())
        points = next(iter(point_counts(before if counts_lead else after)), None)
        found.append(Qualified(figure, column_in(word[0]) if word else None, points, bracketed))
    return found
