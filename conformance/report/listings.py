"""The numbered lines of a text sheet, with the head of their table above them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from conformance.read.markup import plain
from conformance.report.wording import shortened

_HEAD_WORD = re.compile(
    r"\b(?:min|typ|max|units?|symbol|hex|binary|pin|description|specifications?|items?|date)\b|最小|典型|最大|单位|符号",
    re.IGNORECASE,
)
_TYPESETTING = re.compile(r"\$|\*\*|^#|</?(?:su[bp]|br|[biup]|[uo]l|li|math)\b")
_PIPE = re.compile(r"(?<!\\)\|")
_LONGEST = 260
_MOST_ROWS_BELOW_HEAD = 140


@dataclass(frozen=True)
class Line:
    number: int | None
    cells: tuple[str, ...]
    cited: bool = False
    after_gap: bool = False


def listing(lines: Sequence[str], cited: Mapping[int, str]) -> tuple[Line, ...]:
    """`cited` has, for each line number, the text as it was read."""
    numbers = {number for number in cited if 0 < number <= len(lines)}
    numbers |= {number + 1 for number in numbers if number + 2 in numbers and lines[number].strip()}
    if numbers and (head := _head(lines, min(numbers))):
        numbers.add(head)
    return tuple(
        Line(
            number,
            _cells(lines[number - 1], cited.get(number)),
            number in cited,
            number > min(numbers) and number - 1 not in numbers,
        )
        for number in sorted(numbers)
    )


def quoted(text: str, number: int | None = None) -> Line:
    """A line from the text as it was read, where the file itself is not at hand."""
    return Line(number, tuple(shortened(text, _LONGEST).split(" | ")), True)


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
    return tuple(shortened("\t".join(resolved), _LONGEST).split("\t"))
