"""Reads a text datasheet: tab-separated rows, Markdown or HTML tables, and columns aligned by spaces."""

import re
from collections.abc import Iterator
from itertools import groupby, pairwise
from pathlib import Path

from conformance.files import limits
from conformance.read.aligned import aligned_blocks
from conformance.read.document import Block, Cell, Document, Table
from conformance.read.markup import html_table, plain
from conformance.read.words import Word

_PIPE = re.compile(r"(?<!\\)\|")
_DASH_ROW = re.compile(r"[\s|:+=-]+")
_PHRASE = re.compile(r"\S+(?:\s\S+)*")
_MAX_COLUMNS = 200
# A character of fixed-width text, in the units of a page, so that one aligner serves both.
_CHARACTER_WIDTH, _LINE_HEIGHT = 6.0, 10.0

_Numbered = tuple[int, str]


def read_text_sheet(path: Path, text: str) -> Document:
    lines = text.split("\n")
    limits.SHEET_LINES.enforce(path, len(lines))
    longest = max(range(len(lines)), key=lambda index: len(lines[index]))
    limits.LINE_LENGTH.enforce(path, len(lines[longest]), longest + 1)

    numbered_lines = list(enumerate(lines, start=1))
    if not any(line.strip() and following.strip() for line, following in pairwise(lines)):
        numbered_lines = [item for item in numbered_lines if item[1].strip()]  # double-spaced
    blocks: list[Block] = []
    for form, run in groupby(_with_forms(numbered_lines), key=lambda item: item[0]):
        numbered = [item[1] for item in run]
        if form == "html":
            table = html_table("\n".join(line for _, line in numbered), numbered[0][0])
            blocks += [table] if table else []
        elif form == "prose":
            blocks += aligned_blocks([words for line in numbered if (words := _words(*line))])
        else:
            blocks += _delimited(numbered, form)
    return Document(tuple(blocks))


def _with_forms(numbered: list[_Numbered]) -> Iterator[tuple[str, _Numbered]]:
    lines = [line for _, line in numbered]
    in_html = False
    last_end = max((index for index, line in enumerate(lines) if "</table>" in line), default=-1)
    for index, line in enumerate(lines):
        in_html = in_html or ("<table" in line and index <= last_end)
        if in_html:
            form = "html"
            in_html = "</table>" not in line
        elif _is_pipe_row(lines, index):
            form = "pipes"
        else:
            form = "tabs" if "\t" in line else "prose"
        yield form, numbered[index]


def _is_pipe_row(lines: list[str], index: int) -> bool:
    """Without the outer pipes, a row differs from prose such as |VID| only by having a neighbour like it."""
    line = lines[index].strip()
    if "|" not in line or "\t" in line:
        return False
    if line.startswith("|") and line.endswith("|"):
        return True
    neighbours = lines[max(index - 1, 0) : index] + lines[index + 1 : index + 2]
    return "$" not in line[:2] and any("|" in other and "\t" not in other for other in neighbours)


def _delimited(lines: list[_Numbered], form: str) -> list[Block]:
    rows = []
    for number, line in lines:
        if form == "tabs":
            texts = line.split("\t", _MAX_COLUMNS)
        elif _DASH_ROW.fullmatch(line) and "--" in line:
            continue
        else:
            texts = _PIPE.split(line.strip().removeprefix("|").removesuffix("|"), _MAX_COLUMNS)
        cells = [Cell(plain(text), line=number) for text in texts]
        if any(cell.text for cell in cells):
            rows.append(cells)
    if not rows:
        return []
    width = max(map(len, rows))
    padded = (tuple(row + [Cell("", line=row[0].line)] * (width - len(row))) for row in rows)
    return [Table(tuple(padded), "delimited")]


def _words(number: int, line: str) -> list[Word]:
    top = number * _LINE_HEIGHT
    # Spaces inside markup align nothing.
    marked_up = "$" in line or "</" in line or "**" in line or line.startswith("#")
    spans = [(0, len(line))] if marked_up else [match.span() for match in _PHRASE.finditer(line)]
    return [
        Word(text, start * _CHARACTER_WIDTH, top, end * _CHARACTER_WIDTH, top + _LINE_HEIGHT, line=number)
        for start, end in spans
        if (text := plain(line[start:end]))
    ]
