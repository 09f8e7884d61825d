"""The numbered lines of a text sheet, with the head of their table above them."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from conformance.model.statement import Statement
from conformance.read.markup import plain
from conformance.report.phrases import shortened

_HEAD_WORD = re.compile(
    r"\b(?:min|typ|max|units?|symbol|hex|binary|pin|description|specifications?|items?|date)\b|最小|典型|最大|单位|符号",
    re.IGNORECASE,
)
_TYPESETTING = re.compile(r"\$|\*\*|^#|</?(?:su[bp]|br|[biup]|[uo]l|li|math)\b")
_PIPE = re.compile(r"(?<!\\)\|")
_FIGURE = re.compile(r"[0-9]{1,12}(?:\.[0-9]{1,12})?")
_LONGEST = 260
_MOST_CELLS = 12
_CHARACTERS_IN_HALF_A_PAGE = 62
_MOST_ROWS_BELOW_HEAD = 140


@dataclass(frozen=True)
class Line:
    number: int | None
    cells: tuple[str, ...]
    cited: bool = False
    after_gap: bool = False


def listing(
    lines: Sequence[str], cited: Mapping[int, str], rows: Mapping[int, Statement]
) -> tuple[Line, ...]:
    """`cited` has, for each line number, the text as it was read; `rows` has the figures."""
    numbers = {number for number in cited if 0 < number <= len(lines)}
    numbers |= {other for number in numbers for other in _joined_to(lines, number, cited[number])}
    marked = set(numbers)
    numbers |= {number + 1 for number in numbers if number + 2 in numbers and lines[number].strip()}
    if numbers and (head := _head(lines, min(numbers))):
        numbers.add(head)
    shown = tuple(
        Line(
            number,
            _cells(lines[number - 1], cited.get(number)),
            number in marked,
            number > min(numbers) and number - 1 not in numbers,
        )
        for number in sorted(numbers)
    )
    if any(_is_shifted(line, shown[0], row) for line in shown[1:] if (row := rows.get(line.number or 0))):
        return tuple(replace(line, cells=(" │ ".join(line.cells),)) for line in shown)
    return shown


def _is_shifted(line: Line, head: Line, row: Statement) -> bool:
    """Converters drop merged cells, which leaves a row's figures under the wrong heads."""
    for heading, cell in zip_longest(head.cells, line.cells, fillvalue=""):
        column = heading.strip().lower()[:3]
        figure = {"min": row.min, "typ": row.typ, "max": row.max}.get(column)
        printed = _FIGURE.findall(cell.replace(",", ""))
        if figure and abs(figure.value) not in map(float, printed):
            return True
    return False


def quoted(text: str, number: int | None = None) -> Line:
    """A line from the text as it was read, where the file itself is not at hand."""
    return Line(number, _bounded(text.split(" | ")), True)


def needs_width(lines: Sequence[Line]) -> bool:
    """Columns aligned by spaces must not wrap, and those of a table not within their words."""
    if any(
        len(line.cells) == 1 and "   " in line.cells[0].strip() and "│" not in line.cells[0] for line in lines
    ):
        return True
    columns = zip_longest(*(line.cells for line in lines if len(line.cells) > 1), fillvalue="")
    words = (max(map(len, " ".join(column).split()), default=0) for column in columns)
    return sum(length + 2 for length in words) > _CHARACTERS_IN_HALF_A_PAGE


def _joined_to(lines: Sequence[str], number: int, as_read: str) -> Iterator[int]:
    """A figure may have been read from two rows, while its source names the line of one."""
    for other in range(max(number - 4, 1), min(number + 4, len(lines)) + 1):
        cells = [cell for cell in _cells(lines[other - 1], None) if cell.strip()]
        if len(cells) > 1 and len(row := " | ".join(cells)) > 20 and row in as_read:
            yield other


def _is_row(line: str) -> bool:
    return "\t" in line or line.count("|") > 1 or "   " in line.strip()


def _head(lines: Sequence[str], first: int) -> int | None:
    for number in range(first, max(first - _MOST_ROWS_BELOW_HEAD, 0), -1):
        line = lines[number - 1]
        if not _is_row(line):
            break
        starts_table = number == 1 or not _is_row(lines[number - 2])
        words = {word.lower() for word in _HEAD_WORD.findall(line[:_LONGEST])}
        if len(words) > (0 if starts_table else 2):
            return number
    return None


def _cells(line: str, as_read: str | None) -> tuple[str, ...]:
    if as_read and (len(line) > 4 * _LONGEST or "<td" in line):  # a table in HTML, maybe all on one line
        return quoted(as_read).cells
    line = line[: 4 * _LONGEST].rstrip()
    if "\t" in line:
        cells = line.split("\t")
    elif line.count("|") > 1:
        cells = [cell.strip() for cell in _PIPE.split(line.strip().strip("|"))]
    else:
        cells = [line]
    resolved = (plain(cell) if _TYPESETTING.search(cell) else cell for cell in cells)
    return _bounded(resolved)


def _bounded(cells: Iterable[str]) -> tuple[str, ...]:
    kept = shortened("\t".join(cells).rstrip(), _LONGEST).split("\t", _MOST_CELLS - 1)
    return (*kept[:-1], kept[-1].replace("\t", " | "))
