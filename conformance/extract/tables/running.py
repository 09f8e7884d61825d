"""Finds the headers and footers that run through a sheet. They are no headings, captions or rows."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby, pairwise

from conformance.extract.vocabulary.wording import Vocabulary
from conformance.read.document import Block, Cell, Document, Row, Table, distinct, joined, rows_of

_FEWEST_PAGES, _SHARE_OF_PAGES = 3, 0.4
_FEWEST_REPEATS, _LINES_APART = 5, 20  # in a text, which has no pages
_LEVEL = 12  # points
_DIGITS = re.compile(r"[\d\s]+")


def with_running_parts(document: Document, vocabulary: Vocabulary) -> Iterator[tuple[Block, bool]]:
    """Each block, and whether it runs. A page's frame may have joined its header to a table."""
    alike: dict[tuple[str, int], list[Row]] = defaultdict(list)
    for row in (row for block in document.blocks for row in rows_of(block)):
        if cells := distinct(row):
            level = round(cells[0].box[1] / _LEVEL) if cells[0].box else 0
            alike[_DIGITS.sub("", joined(cells)[:200]), level].append(row)
    running = {
        id(row[0])
        for (text, _), rows in alike.items()
        if len(text) > 3 and _runs(rows, document.page_count) and not _is_content(rows[0], vocabulary)
        for row in rows
    }
    for block in document.blocks:
        if isinstance(block, Cell):
            yield block, id(block) in running
        elif not any(id(row[0]) in running for row in block.rows):
            yield block, False
        else:
            for runs, rows in groupby(block.rows, lambda row: id(row[0]) in running):
                yield Table(tuple(rows), block.kind), runs


def _runs(rows: list[Row], page_count: int | None) -> bool:
    if page_count:
        return len({row[0].page for row in rows}) >= max(_FEWEST_PAGES, _SHARE_OF_PAGES * page_count)
    lines = [row[0].line or 0 for row in rows]
    return len(lines) >= _FEWEST_REPEATS and all(b - a >= _LINES_APART for a, b in pairwise(lines))


def _is_content(row: Row, vocabulary: Vocabulary) -> bool:
    """Tables' headers repeat too, and so do chapters' titles."""
    text = joined(row)
    is_title = len(text) < 40 and vocabulary.has_any(
        ("in_electrical", "in_optical", "in_timing", "in_edid"), text
    )
    return is_title or vocabulary.has_any(("column_min", "column_max", "column_unit", "column_symbol"), text)
