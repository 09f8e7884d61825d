"""Fills ruled cells with words, and adds the rows and columns that a half-ruled table does not draw."""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median

from conformance.model.source import Box
from conformance.read.characters import clean
from conformance.read.document import Cell, Table
from conformance.read.words import Line, Word, cell_of, lines_of, phrases_of, text_of

_NUMBER = r"[(\[]?[-+±]? ?\d[\d.,]{0,10}[)\]]?"
_FIGURE = re.compile(rf"{_NUMBER}(?: ?(?:~|to) ?{_NUMBER})?|-{{1,4}}|\(?T\.?B\.?D\.?\)?|[0-9A-F]{{2}}h?")
_NOTE_MARKS = re.compile(r"\(\d\),?|(?!\d,\d{3}$)\d,[\d,]{0,8}")
_SHORTEST_LIST = 4  # fewer lines may be one wrapped label
_BANNER_SIZE = 2.0  # times the table's usual text


@dataclass(eq=False)
class _Region:
    left: float
    top: float
    right: float
    bottom: float
    lines: list[Line] = field(default_factory=list)

    @property
    def box(self) -> Box:
        return self.left, self.top, self.right, self.bottom


def ruled_table(boxes: list[Box], words: list[Word]) -> tuple[Table | None, list[Word]]:
    """The table that these cells make, and the words that lie outside it."""
    regions = [_Region(*box) for box in boxes]
    xs, ys, slots = _slots(regions)
    regions += _holes(xs, ys, slots)
    held: dict[_Region, list[Word]] = {}
    outside: list[Word] = []
    for word in words:
        region = slots.get((bisect_right(ys, word.y) - 1, bisect_right(xs, word.x) - 1))
        (outside if region is None else held.setdefault(region, [])).append(word)
    if len(held) < 2:
        return None, words
    usual = median(word.height for group in held.values() for word in group)
    for region, group in held.items():
        # Outsize text over a cell's own text is a banner; alone in its cell it is a title.
        region.lines = lines_of([word for word in group if word.height < _BANNER_SIZE * usual] or group)
    regions = _with_unruled_rows(_with_unruled_columns(regions))
    return _table(regions, words[0].page), outside


def _slots(regions: list[_Region]) -> tuple[list[float], list[float], dict[tuple[int, int], _Region]]:
    xs = sorted({x for region in regions for x in (region.left, region.right)})
    ys = sorted({y for region in regions for y in (region.top, region.bottom)})
    slots = {}
    for region in sorted(regions, key=lambda r: (r.left - r.right) * (r.bottom - r.top)):
        columns = range(bisect_left(xs, region.left), bisect_left(xs, region.right))
        for row in range(bisect_left(ys, region.top), bisect_left(ys, region.bottom)):
            for column in columns:
                slots[row, column] = region
    return xs, ys, slots


def _holes(xs: list[float], ys: list[float], slots: dict[tuple[int, int], _Region]) -> list[_Region]:
    """Closes the cells that lack a border: gaps in a row, under a cell of the table."""
    holes = []
    for row in range(1, len(ys) - 1):
        for column in range(len(xs) - 1):
            if (row, column) not in slots and (row - 1, column) in slots:
                holes.append(_Region(xs[column], ys[row], xs[column + 1], ys[row + 1]))
                slots[row, column] = holes[-1]
    return holes


def _table(regions: list[_Region], page: int | None) -> Table | None:
    xs, ys, slots = _slots(regions)
    cells = {r: cell_of(r.lines, r.box) if r.lines else Cell("", page, box=r.box) for r in regions}
    rows = []
    for row in range(len(ys) - 1):
        found = [slots.get((row, column)) for column in range(len(xs) - 1)]
        if any(region and region.lines and region.top == ys[row] for region in found):
            rows.append(tuple(cells[region] if region else Cell("", page) for region in found))
    return Table(tuple(rows), "ruled") if rows else None


def _with_unruled_columns(regions: list[_Region]) -> list[_Region]:
    columns: dict[tuple[float, float], list[_Region]] = {}
    for region in regions:
        columns.setdefault((region.left, region.right), []).append(region)
    result = []
    for (left, right), column in columns.items():
        cuts = _gutters([line for region in column for line in region.lines])
        if not cuts:
            result += column
            continue
        for start, end in zip([left, *cuts], [*cuts, right], strict=True):
            for region in column:
                lines = [[word for word in line if start <= word.x < end] for line in region.lines]
                result.append(
                    _Region(start, region.top, end, region.bottom, [line for line in lines if line])
                )
    return result


def _gutters(lines: list[Line]) -> list[float]:
    """Where white space runs down a whole column and parts most of its lines."""
    if len(lines) < 3:
        return []
    split = [phrases_of(line) for line in lines]
    if sum(len(phrases) > 1 for phrases in split) < max(2, len(lines) / 2):
        return []
    spans = sorted((phrase[0].left, phrase[-1].right) for phrases in split for phrase in phrases)
    cuts, reach = [], spans[0][1]
    for left, right in spans:
        if left - reach > 2:
            cuts.append((left + reach) / 2)
        reach = max(reach, right)
    return cuts


def _with_unruled_rows(regions: list[_Region]) -> list[_Region]:
    """Figures stacked in one cell are rows of their own; so are the lines that stand level with them."""
    levels: dict[tuple[float, float], list[float]] = {}
    leftmost = min(region.left for region in regions)
    for region in regions:
        if _is_stack(region) and not _spans_ruled_rows(region, regions):
            known = levels.setdefault((region.top, region.bottom), [])
            for line in region.lines:
                if all(abs(_level(line) - level) > 0.6 * line[0].height for level in known):
                    known.append(_level(line))
    for region in regions:
        known = levels.get((region.top, region.bottom), [])
        if len(known) >= _SHORTEST_LIST and len(region.lines) > len(known) / 2 and region.left == leftmost:
            # A title among the labels, such as "Backlight:", is a row without figures.
            known += [y for line in region.lines if _distance(y := _level(line), known) > line[0].height]
    _mark_wrapped_figures(regions, levels)
    result = []
    lists = _lists_side_by_side(regions)
    for region in regions:
        band = region.top, region.bottom
        if band in lists and band not in levels:
            result += _pieces(region, _between(lists[band]))
        else:
            result += _cut_at(region, sorted(levels.get(band, ())))
    return [piece for region in result for piece in _cut_like_neighbours(region, result)]


def _mark_wrapped_figures(regions: list[_Region], levels: dict[tuple[float, float], list[float]]) -> None:
    """Two lines of digits, where nothing else in the row has two lines, may be one figure that wrapped."""
    for band in (band for band, known in levels.items() if len(known) == 2):
        tall = [region for region in regions if (region.top, region.bottom) == band and len(region.lines) > 1]
        for word in (word for line in tall[0].lines for word in line) if len(tall) == 1 else ():
            word.flaw = "its two lines may be one figure"


def _lists_side_by_side(regions: list[_Region]) -> dict[tuple[float, float], list[float]]:
    """The levels of a band in which a long list of labels has a neighbour that keeps step with it."""
    bands: dict[tuple[float, float], list[_Region]] = {}
    for region in regions:
        if len(region.lines) >= _SHORTEST_LIST:
            bands.setdefault((region.top, region.bottom), []).append(region)
    lists = {}
    for band, members in bands.items():
        first, *others = sorted(members, key=lambda region: region.left)
        levels, near = [_level(line) for line in first.lines], 0.5 * first.lines[0][0].height
        in_step = (
            sum(any(abs(_level(line) - y) < near for line in other.lines) for y in levels) for other in others
        )
        wrapped = sum(line[0].text[0].islower() for line in first.lines) > len(levels) / 4
        if any(count >= 0.8 * len(levels) for count in in_step) and not wrapped:
            lists[band] = levels
    return lists


def _distance(y: float, levels: list[float]) -> float:
    return min(abs(y - level) for level in levels)


def _between(levels: list[float]) -> list[float]:
    return [(above + below) / 2 for above, below in pairwise(levels)]


def _level(line: Line) -> float:
    return max(line, key=lambda word: word.height).y


def _is_stack(region: _Region) -> bool:
    if len(region.lines) < 2:
        return False
    texts = [clean(text_of(line)) for line in region.lines]
    return all(map(_FIGURE.fullmatch, texts)) and not any(map(_NOTE_MARKS.fullmatch, texts))


def _spans_ruled_rows(region: _Region, regions: list[_Region]) -> bool:
    return any(region.top < other.top < region.bottom for other in regions)


def _cut_at(region: _Region, levels: list[float]) -> list[_Region]:
    """A lone label, or lines that fit no level, stay one cell merged over the new rows."""
    if len(levels) < 2 or not region.lines:
        return [region]
    level_with = sum(_distance(_level(line), levels) < 0.5 * line[0].height for line in region.lines)
    enough = 0.7 if len(region.lines) >= _SHORTEST_LIST else 1
    if level_with < enough * len(region.lines) or _is_lone_label(region, levels):
        return [region]
    return _pieces(region, _between(levels))


def _is_lone_label(region: _Region, levels: list[float]) -> bool:
    """Beside many rows, one that is meant for all stands at the top or in the middle."""
    line, *others = region.lines
    if others or _FIGURE.fullmatch(clean(text_of(line))):
        return False
    places = [levels[0], (region.top + region.bottom) / 2]
    return len(levels) < _SHORTEST_LIST or _distance(_level(line), places) < 0.5 * line[0].height


def _cut_like_neighbours(region: _Region, regions: list[_Region]) -> list[_Region]:
    """Stacked figures beside ruled rows: the rules only stop short of this column."""
    if not _is_stack(region):
        return [region]
    cuts = sorted({other.top for other in regions if region.top < other.top < region.bottom})
    return _pieces(region, cuts)


def _pieces(region: _Region, cuts: list[float]) -> list[_Region]:
    return [
        _Region(
            region.left, top, region.right, bottom, [ln for ln in region.lines if top <= _level(ln) < bottom]
        )
        for top, bottom in zip([region.top, *cuts], [*cuts, region.bottom], strict=True)
    ]
