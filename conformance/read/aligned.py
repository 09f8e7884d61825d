"""Finds the tables that no rules mark: runs of lines whose phrases stand in columns."""

import re
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median_low

from conformance.read.characters import clean
from conformance.read.document import Block, Cell, Table
from conformance.read.words import FIGURE, Line, cell_of, phrases_of, text_of

_HEADING = re.compile(r"(?:\d{1,2}[.-]){1,4}\d{0,2}\.?\s?[A-Z\u4e00-\u9fff][^\d]{3}|(?i:note|table|fig)")
_COLUMN_HEAD = re.compile(r"(?i)(?:min|typ|max|pin|symbol)\b")
_SUM = re.compile(r"(?i)typ\.? ?[-+±] ?0?\.0\d{1,3}")
_MAX_ROW_GAP = 3.2  # in text heights
_MAX_LONE_LINES = 3
_MAX_PHRASES = 60

_Row = dict[int, list[Line]]


@dataclass(eq=False)
class _Column:
    left: float
    right: float
    rows: set[int] = field(default_factory=set)


def aligned_blocks(lines: list[Line]) -> list[Block]:
    """Tables where lines form them, and prose elsewhere."""
    split = [_phrases(line) for line in lines]
    blocks: list[Block] = []
    start = 0
    while start < len(lines):
        end = _end_of_table(lines, split, start)
        if end - start >= 2:
            blocks.append(_table(split[start:end]))
            start = end
        else:
            blocks.append(cell_of([lines[start]]))
            start += 1
    return blocks


def _phrases(line: Line) -> list[Line]:
    phrases = phrases_of(line)
    if len(phrases) > _MAX_PHRASES or (len(phrases) == 2 and _HEADING.match(text_of(line))):
        return [line]
    return phrases


def _end_of_table(lines: list[Line], split: list[list[Line]], start: int) -> int:
    if len(split[start]) < 2:
        return start
    end = start + 1
    left, right = lines[start][0].left, lines[start][-1].right
    for index in range(start + 1, len(lines)):
        line, above = lines[index], lines[index - 1][0]
        if line[0].top - above.bottom > _MAX_ROW_GAP * above.height:
            break
        if len(split[index]) >= 2:
            end = index + 1
            left, right = min(left, line[0].left), max(right, line[-1].right)
            continue
        # A wrapped or merged label stands alone on its line; a sentence or a heading ends the table.
        wide = line[-1].right - line[0].left > 0.5 * (right - left)
        is_heading = _HEADING.match(text_of(line)) or (index > start + 1 and _header_follows(split, index))
        at_margin = line[0].left < left + 0.2 * (right - left)
        in_column = any(abs(phrase[0].left - line[0].left) < 1.5 for phrase in split[end - 1][2:])
        if (wide and not in_column) or (is_heading and at_margin) or index - end >= _MAX_LONE_LINES:
            break
    return end


def _header_follows(split: list[list[Line]], index: int) -> bool:
    """The next table has columns of its own. Its header may have two levels."""
    return any(
        sum(bool(_COLUMN_HEAD.match(phrase[0].text)) for phrase in phrases) > 1
        for phrases in split[index + 1 : index + 3]
    )


def _table(rows: list[list[Line]]) -> Table:
    columns = _columns(rows)
    grid: list[_Row] = []
    for phrases in rows:
        grid.append({})
        for phrase in (part for whole in phrases for part in _cut_at_columns(whole, columns)):
            grid[-1].setdefault(_place(phrase, columns), []).append(phrase)
    grid = _without_half_lines(_with_sums_unwrapped(grid))
    cells: dict[int, Cell] = {}  # a group that two rows share is one merged cell
    table = []
    for row in grid:
        first = next(iter(row.values()))[0][0]
        cells |= {id(group): cell_of(group) for group in row.values() if id(group) not in cells}
        blanks = (Cell("", first.page, first.line) for _ in columns)
        table.append(tuple(cells[id(row[i])] if i in row else blank for i, blank in enumerate(blanks)))
    return Table(tuple(table), "aligned")


def _cut_at_columns(phrase: Line, columns: list[_Column]) -> list[Line]:
    """A long entry leaves no gap before the next, which still starts where its column does."""
    parts = [[phrase[0]]]
    for word in phrase[1:]:
        starts_column = any(abs(word.left - column.left) < 1.5 and len(column.rows) > 2 for column in columns)
        if starts_column:
            parts.append([])
        parts[-1].append(word)
    return parts


def _with_sums_unwrapped(grid: list[_Row]) -> list[_Row]:
    """ "Typ −" on one line and "0.03" on the next are one cell."""
    for at, row in enumerate(grid):
        for column, group in row.items():
            if not (start := clean(text_of(group[-1]))).lower().startswith("typ"):
                continue
            below = next((other for other in grid[at + 1 : at + 4] if column in other), None)
            if below and _SUM.fullmatch(f"{start} {clean(text_of(below[column][0]))}"):
                group += below.pop(column)
    return [row for row in grid if row]


def _has_figure(row: _Row) -> bool:
    return any(FIGURE.fullmatch(text_of(group[0])) for group in row.values())


def _level(row: _Row) -> float:
    return next(iter(row.values()))[0][0].y


def _is_label_in_text(above: _Row, middle: _Row, below: _Row) -> bool:
    """Fixed-width text has no half lines: a label between two rows that have none is theirs."""
    is_text = next(iter(middle.values()))[0][0].page is None
    is_label = not _has_figure(middle) and max(middle) < min(*above, *below)
    return is_text and is_label and _has_figure(above) and _has_figure(below)


def _without_half_lines(grid: list[_Row]) -> list[_Row]:
    """A line set halfway between two others is a label of both, or they are its own wrapped label."""
    rows: list[_Row] = []
    fullest = max(map(len, grid))
    full = [_level(row) for row in grid if 2 * len(row) >= fullest]
    pitch = median_low([below - above for above, below in pairwise(full)] or [0.0])
    index = 0
    while index < len(grid):
        trio = grid[index : index + 3]
        if (
            len(trio) == 3
            and (_level(trio[2]) - _level(trio[0]) < 1.3 * pitch or _is_label_in_text(*trio))
            and not trio[1].keys() & (trio[0].keys() | trio[2].keys())
        ):
            above, middle, below = trio
            if len(middle) >= max(len(above), len(below)) and not (_has_figure(above) and _has_figure(below)):
                rows.append(middle | {i: above.get(i, []) + below.get(i, []) for i in above | below})
            else:
                rows += [above | middle, below | middle]
            index += 3
        else:
            rows.append(grid[index])
            index += 1
    return rows


def _overlap(phrase: Line, column: _Column) -> float:
    return min(phrase[-1].right, column.right) - max(phrase[0].left, column.left)


def _place(phrase: Line, columns: list[_Column]) -> int:
    """A phrase over several columns goes to the one nearest its middle."""
    middle = (phrase[0].left + phrase[-1].right) / 2
    touched = [index for index, column in enumerate(columns) if _overlap(phrase, column) >= 0]
    return min(
        touched or range(len(columns)),
        key=lambda index: abs((columns[index].left + columns[index].right) / 2 - middle),
    )


def _columns(rows: list[list[Line]]) -> list[_Column]:
    """The fullest rows lay the columns out, so that a phrase that spans two cannot fuse them."""
    columns: list[_Column] = []
    for number in sorted(range(len(rows)), key=lambda number: -len(rows[number])):
        for phrase in rows[number]:
            touched = [column for column in columns if _overlap(phrase, column) >= 0]
            if not touched and len(columns) < _MAX_PHRASES:
                columns.append(_Column(phrase[0].left, phrase[-1].right, {number}))
            elif len(touched) == 1:
                column = touched[0]
                column.left, column.right = (
                    min(column.left, phrase[0].left),
                    max(column.right, phrase[-1].right),
                )
                column.rows.add(number)
    return _without_strays(sorted(columns, key=lambda column: column.left), rows[0][0][0].height)


def _without_strays(columns: list[_Column], height: float) -> list[_Column]:
    """A heading set left over figures set right makes two neighbours that share no row: they are one."""
    while True:
        gaps = [
            (right.left - left.right, index)
            for index, (left, right) in enumerate(pairwise(columns))
            if not left.rows & right.rows and right.left - left.right < 2.5 * height
        ]
        if not gaps:
            return columns
        index = min(gaps)[1]
        left, right = columns[index : index + 2]
        columns[index : index + 2] = [
            _Column(left.left, max(left.right, right.right), left.rows | right.rows)
        ]
