"""Text for a terminal. Nothing in a file can move the cursor, or recolour or reorder what is shown."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from conformance.model.source import Source

# Controls, line separators, the marks that reverse text, and the halves that stand for undecodable bytes.
_UNSAFE = re.compile(
    r"[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_CODES = {
    "bold": "1",
    "dim": "2",
    "red": "1;31",
    "green": "1;32",
    "yellow": "1;33",
    "blue": "1;34",
    "cyan": "1;36",
}


class Span(NamedTuple):
    text: str
    style: str = ""


Line = Sequence[Span | str]


def visible(text: str) -> str:
    """On one line, with each control character spelt out."""
    return _UNSAFE.sub(lambda match: " " if match[0] in "\t\n" else ascii(match[0])[1:-1], text)


def render(lines: Iterable[Line], colour: bool) -> Iterator[str]:
    for line in lines:
        yield "".join(_painted(_span(part), colour) for part in line).rstrip() + "\n"


def table(rows: Sequence[Line], indent: str = "") -> Iterator[Line]:
    """Aligned columns. The last cell of a row widens no column."""
    spans = [[_span(cell) for cell in row] for row in rows]
    widths: dict[int, int] = {}
    for row in spans:
        for column, cell in enumerate(row[:-1]):
            widths[column] = max(widths.get(column, 0), _width(cell.text))
    for row in spans:
        line: list[Span | str] = [indent]
        for column, cell in enumerate(row[:-1]):
            line += [cell, " " * (widths[column] - _width(cell.text) + 2)] if widths[column] else []
        yield [*line, *row[-1:]]


def location(source: Source, sheet_file: str) -> str:
    """A line as editors link it; a page in words."""
    file = source.file or sheet_file
    if source.page is not None:
        return f"{file}, page {source.page}"
    return file if source.line is None else f"{file}:{source.line}"


def _span(part: Span | str) -> Span:
    return Span(part) if isinstance(part, str) else part


def _painted(span: Span, colour: bool) -> str:
    text = visible(span.text)
    return f"\x1b[{_CODES[span.style]}m{text}\x1b[0m" if colour and span.style and text else text


def _width(text: str) -> int:
    text = visible(text)
    if text.isascii():
        return len(text)
    return sum(
        0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text
    )
