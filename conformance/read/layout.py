"""Lays one page's words and rules out as tables and prose, whether they came from its text or from OCR."""

from itertools import groupby

from conformance.model.source import Box
from conformance.read.aligned import aligned_blocks
from conformance.read.document import Block, Cell
from conformance.read.grid import ruled_table
from conformance.read.rulings import cell_boxes
from conformance.read.words import Word, lines_of

_MIN_FRAME_HEIGHT = 20.0
_WHOLE_WIDTH = 0.9


def page_blocks(words: list[Word], rules: list[Box], page_width: float) -> list[Block]:
    tables = []
    found = cell_boxes(rules) if words and rules else []
    groups = [group for boxes in found for group in _without_frames(boxes, found, words, page_width)]
    for boxes in sorted(groups, key=_area):  # a table drawn inside another's cell gets its words first
        table, words = ruled_table(boxes, words) if words else (None, words)
        if table:
            tables.append(table)

    # Prose is aligned between the tables, never across one.
    tops = sorted(map(top_of, tables))
    blocks: list[Block] = list(tables)
    for _, lines in groupby(lines_of(words), key=lambda line: sum(top < line[0].y for top in tops)):
        blocks += aligned_blocks(list(lines))
    return sorted(blocks, key=top_of)


def top_of(block: Block) -> float:
    cells = (block,) if isinstance(block, Cell) else block.rows[0]
    return min((cell.box[1] for cell in cells if cell.box), default=0.0)


def _extent(boxes: list[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)


def _area(boxes: list[Box]) -> float:
    left, top, right, bottom = _extent(boxes)
    return (right - left) * (bottom - top)


def _without_frames(
    boxes: list[Box], found: list[list[Box]], words: list[Word], width: float
) -> list[list[Box]]:
    """Drops the cells that frame a page or a paragraph, and splits what they held together."""
    left, _, right, _ = _extent(boxes)
    wide = [box for box in boxes if box[2] - box[0] >= max(_WHOLE_WIDTH * (right - left), 0.4 * width)]
    if len(wide) == len(boxes):
        return []  # rules across only: the columns show in the alignment
    frames = [box for box in wide if box[3] - box[1] >= _MIN_FRAME_HEIGHT and _is_frame(box, found, words)]
    groups: list[list[Box]] = []
    reach = float("-inf")
    for box in sorted((box for box in boxes if box not in frames), key=lambda box: box[1]):
        if box[1] > reach + 1:
            groups.append([])
        groups[-1].append(box)
        reach = max(reach, box[3])
    return groups


def _is_frame(box: Box, found: list[list[Box]], words: list[Word]) -> bool:
    left, top, right, bottom = box
    for boxes in found:
        for other in boxes:
            if (
                other is not box
                and other[0] >= left
                and other[1] >= top
                and other[2] <= right
                and other[3] <= bottom
            ):
                return True
    inside = [word for word in words if left < word.x < right and top < word.y < bottom]
    return len(lines_of(inside)) != 1 or bottom - top > 3 * inside[0].height
