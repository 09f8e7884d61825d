"""The figures in running text, test conditions and pin descriptions, each with the words before it."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator
from dataclasses import dataclass, replace
from itertools import count

from conformance.extract.tables.cell_values import NUMBER, number
from conformance.extract.tables.labelled_row import Form, LabelledRow, around
from conformance.extract.tables.passages import Passage
from conformance.extract.tables.sections import BlockInSection
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.datasheet import Pin
from conformance.model.fact import Column, Quantity
from conformance.model.units import kind_of, unit_named, unit_table
from conformance.read.document import Cell, distinct

_UNIT = r"°(?: ?[CF](?![a-z]))?|% ?(?:RH)?|[A-Za-zµΩ]{1,7}(?:/[ms](?:\^?[2²])?(?![a-z]))?|小[时時]|時間"
_DASH = r"(?<=\d)-(?=\d\.\d\d? ?V\b)"  # as in "2.8-3.3V"
_FIGURE = re.compile(
    rf"(?=[-+.\d])(?<![\d.])(?<!\d,)(?P<first>(?:(?<![\w)])[-+])?{NUMBER})"
    r"(?P<thousands>[kK](?= ?[hH](?:r|our)))?"
    rf"(?: ?(?:°? ?C|V|%|[kKM]?Hz)? ?(?P<link>~|to|TO|±|\+/-|{_DASH}) ?(?P<second>[-+]?{NUMBER}))?"
    rf" ?\(?(?P<unit>{_UNIT})?"
)
# It runs over the text backwards: a search for what ends at the figure would start at every letter.
_LABEL = re.compile(r" ?[/@] ?\d{3,4} ?[x×*] ?\d{3,4}|[ .=:@(±]{0,4}(?:[ _/()-]{0,2}[^\W\d]+){1,5}")
_IS_SYMBOL = re.compile(r"[IPV][A-Z_]{2,7}")
_DIGIT = re.compile(r"\d")
_NEXT_WORD = re.compile(r" [A-Za-z]{4,8}")
_COLUMN_WORD = re.compile(r"(?i)[ (]{0,2}(?:min|typ|max)[a-z]{0,4}\.?\)?")
_BRACKETED_UNIT = re.compile(r"(?i)\(cd/m\^?[2²]\)")
_COORDINATE = re.compile(r"(?i)\b[xy] ?[:=] ?$")
# These are units in a table, but words or symbols in a sentence.
_NO_UNIT = re.compile(r"[acknvwCFHS]|[Ii]n|[Oo]f|ea|[Tt]\w{1,2}|[Hh][Pp]|[Cc][Ll]|nt")
_RATES = ("Hz", "MHz")
_LONGEST_CAPTION, _REACH = 60, 50
_TABLES = count(-1_000_000, -1)  # each figure is a table of its own


@dataclass
class _Mention:
    words: str
    next_word: str
    unit: str | None
    figures: dict[Column, Quantity]
    tolerance: Quantity | None = None


def sentence_entries(
    lines: list[Passage],
    rows: list[LabelledRow],
    drawing_pages: Container[int | None],
    vocabulary: Vocabulary,
) -> Iterator[LabelledRow]:
    """`rows` have been read with their values, so only their other figures count here."""
    taken: dict[int, set[float]] = defaultdict(set)
    for entry in (entry for entry in rows if entry.form != "line" and entry.is_plain_row):
        taken[id(entry.row)] |= {abs(figure.value) for figure in entry.numbers}
    for line in (line for line in lines if _DIGIT.search(line.text)):
        place, is_drawn = line.place, line.row[0].page in drawing_pages and not line.row[0].ocr
        if (place.is_decoy and not is_drawn) or place.under("in_edid") or place.is_running:
            continue
        own = taken.get(id(line.row), ())
        for mention in _mentions(line.text, is_drawn, vocabulary):
            form = _form(mention, line, is_drawn, vocabulary)
            is_dimension = is_drawn and kind_of(mention.unit) == "length"
            is_taken = form == "sentence" and any(abs(q.value) in own for q in mention.figures.values())
            if not (is_dimension or is_taken):
                yield _entry(mention, form, place, line.row)


def pin_entries(pin: Pin, vocabulary: Vocabulary) -> Iterator[LabelledRow]:
    cell = Cell(f"{pin.name} {pin.description}")
    for mention in _mentions(cell.text, False, vocabulary):
        entry = _entry(mention, "pin", BlockInSection(cell, (), ""), (cell,))
        entry.symbol = pin.name
        yield entry


def _form(mention: _Mention, line: Passage, is_drawn: bool, vocabulary: Vocabulary) -> Form:
    place, words = line.place, mention.words
    if place.is_decoy and not ("=" in words and mention.unit == "V"):
        return "drawing"
    if mention.unit in _RATES and line.is_prose and "=" not in words and list(mention.figures) == ["typ"]:
        is_short = len(line.text) < _LONGEST_CAPTION or words[:1].isdigit()
        return "caption" if is_short and place.under("in_timing") else "condition"
    if mention.unit == "mA" and (
        place.under("in_optical") or (place.under("in_general") and vocabulary.has("luminance", line.text))
    ):
        return "condition"
    is_drive = mention.unit == "mA" and not line.is_prose and "DC" in words
    if ("=" in words and mention.unit) or is_drive:
        return "condition"
    return "drawing" if is_drawn else "sentence"


def _entry(mention: _Mention, form: Form, place: BlockInSection, row: tuple[Cell, ...]) -> LabelledRow:
    cells = distinct(row)
    words = mention.words.replace("=", " ").strip(" .:@(±")
    symbol = words.rpartition(" ")[2] if form == "condition" and "=" in mention.words else ""
    if _IS_SYMBOL.fullmatch(symbol):
        words = symbol  # what stands before it belongs to the condition before
    elif form in ("caption", "condition") and mention.unit in (*_RATES, "mA"):
        words = f"{words}{mention.next_word}".strip()  # "60 Hz refresh"
    elif not words and len(cells) > 1:
        words = next((cell.text[:_REACH] for cell in cells[:2] if not cell.text[0].isdigit()), "")
    entry = LabelledRow(place, next(_TABLES), row, [replace(cells[0], text=words)], {}, form)
    entry.symbol = symbol
    entry.unit, entry.figures, entry.tolerance = mention.unit, mention.figures, mention.tolerance
    if form == "drawing":
        entry.doubt = next((cell.flaw for cell in cells if cell.flaw), "")
        entry.figures = {"typ": entry.figures["typ"]} if entry.tolerance else entry.figures
    return entry


def _mentions(text: str, is_drawn: bool, vocabulary: Vocabulary) -> list[_Mention]:
    found: list[_Mention] = []
    spent = 0
    for match in _FIGURE.finditer(text):
        unit = _unit(match["unit"] or "")
        if not (unit or is_drawn):
            continue
        end = match.end() if unit else match.end("first")
        before, after = text[max(match.start() - _REACH, spent) : match.start()], text[end : end + _REACH]
        # A drawing's notes give a luminance or a coordinate without a unit.
        if not (unit or _COORDINATE.search(before) or _limit_in(after, vocabulary)):
            continue
        if before[-1:].isalpha() and before[-1].isascii() and unit not in (*_RATES, "mA"):
            continue  # the digits are part of a name
        label, following = _LABEL.match(_BRACKETED_UNIT.sub("", before)[::-1]), _NEXT_WORD.match(after)
        words = re.sub(r".*\((?=\w\w[^()]*$)", "", label[0][::-1]) if label else ""
        mention = _Mention(words, following[0] if following else "", unit, {})
        _take_figures(mention, match, _column(before, after, unit, vocabulary))
        spent = end + word.end() if (word := _COLUMN_WORD.match(after)) else spent
        last = found[-1] if found else None
        # "300 cd/m² (min), 350 cd/m² (typ)" is one statement.
        if last and last.unit == unit and not words and last.figures.keys().isdisjoint(mention.figures):
            last.figures |= mention.figures
        else:
            found.append(mention)
    return found


def _take_figures(mention: _Mention, match: re.Match[str], column: Column) -> None:
    first = number(match["first"], scale=1000 if match["thousands"] else 1)
    if not match["second"]:
        mention.figures = {column: first}
    elif match["link"].lower() in ("~", "to", "-"):
        mention.figures = {"min": first, "max": number(match["second"])}
    else:
        mention.tolerance = number(match["second"])
        mention.figures = around(first, mention.tolerance)


def _unit(word: str) -> str | None:
    word = word.strip()
    if word in ("G", "h"):
        return unit_table()[word].symbol
    if word.startswith(("%RH", "% RH")):
        return "%RH"
    return None if _NO_UNIT.fullmatch(word) else unit_named(word)


def _limit_in(after: str, vocabulary: Vocabulary) -> Column | None:
    words = after[:12].partition(",")[0]
    if vocabulary.starts("column_typ", words):
        return "typ"
    if vocabulary.starts("at_most_after", words):
        return "max"
    return "min" if vocabulary.starts("at_least_after", words) else None


def _column(before: str, after: str, unit: str | None, vocabulary: Vocabulary) -> Column:
    """A rate or a current is a test condition, whatever stands around it."""
    if unit in (*_RATES, "mA"):
        return "typ"
    sign = before.rstrip("= ")[-1:]
    if sign in ("<", "≤") or vocabulary.ends("at_most_before", before[-16:]):
        return "max"
    if sign in (">", "≥") or vocabulary.ends("at_least_before", before[-16:]):
        return "min"
    return _limit_in(after, vocabulary) or "typ"
