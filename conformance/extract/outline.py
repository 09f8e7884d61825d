"""The sheet's sections with their pages, by which a result names what it did not examine."""

from bisect import bisect_right
from collections import defaultdict
from itertools import groupby

from conformance.extract.tables.sections import BlockInSection
from conformance.model.datasheet import Section
from conformance.read.document import Block, Cell, Document, first_cell, rows_of

SMALLEST_PICTURE = 60.0  # points high; a logo or a formula is less


def sections_of(placed: list[BlockInSection], document: Document) -> tuple[Section, ...]:
    runs = [list(run) for _, run in groupby((p for p in placed if not p.is_running), _section)]
    starts = [_start(run[0].block) for run in runs]
    pictures: dict[int, set[int]] = defaultdict(set)
    for picture in document.pictures:
        _, top, _, bottom = picture.box
        if bottom - top >= SMALLEST_PICTURE and picture.cause != "lettering":
            pictures[bisect_right(starts, (picture.page, (top + bottom) / 2)) - 1].add(picture.page)
    sections = [Section("Cover", chapter=-2, pages=tuple(sorted(pictures[-1])))] if pictures[-1] else []
    for at, run in enumerate(runs):
        first, following = run[0], runs[at + 1][0] if at + 1 < len(runs) else None
        pages = {page for place in run if (page := first_cell(place.block).page)} | pictures[at]
        # A page that holds nothing but a drawing has no block, and belongs to the section before it.
        end = (starts[at + 1][0] - 1 if following else document.page_count) or 0
        pages |= set(range(min(pages), end + 1)) if pages else set()
        is_parent = following is not None and following.headings[:-1] == first.headings != ()
        lines = [line for place in run for row in rows_of(place.block) if (line := row[0].line)]
        sections.append(
            Section(
                _title(first),
                starts[at],
                first.chapter,
                len(first.headings) <= 1,
                not is_parent or len(run) > 1 or bool(pictures[at]),
                tuple(sorted(pages)),
                (min(lines), max(lines)) if lines and not pages else (),
                tuple(sorted(pictures[at])),
            )
        )
    return tuple(sections)


def _section(place: BlockInSection) -> int:
    """A history's table is known by its header, and still belongs to the heading above it."""
    return -1 if place.right_under("in_history") else place.section


def _start(block: Block) -> tuple[int, float]:
    cell = first_cell(block)
    return (cell.page or 0, float(cell.box[1] if cell.box else cell.line or 0))


def _title(place: BlockInSection) -> str:
    if not place.headings:
        return "Cover"
    if place.is_heading and isinstance(place.block, Cell):
        return place.block.text.partition(place.headings[-1].text)[0] + place.headings[-1].text
    return place.headings[-1].text or "Revision history"
