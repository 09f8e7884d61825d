"""Sheets with a column for each unit, point or colour."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from conformance.measure.files import headings
from conformance.measure.files.cells import Grid
from conformance.measure.files.grid_tables import Table, headings_of, preamble, statements
from conformance.measure.files.headings import Heading, heading
from conformance.measure.files.sniffing import HEAD_LINES


def transposed_table(grid: Grid, header: int | None) -> Table | None:
    """A sheet whose headings run down its first column."""
    if len(grid.rows) > HEAD_LINES:
        return None
    used_columns = np.flatnonzero(grid.codes[grid.numeric[grid.codes].any(axis=1)].any(axis=0))
    if len(used_columns) < 2:
        return None
    side = int(used_columns[0])
    labels = [grid.texts[code] for code in grid.codes[:, side].tolist()]
    headings = headings_of(labels)
    if not any(each and each.role in ("point", "serial", "number") for each in headings):
        headings = list(map(heading, labels))
    filled = np.count_nonzero(grid.codes[:, side + 1 :], axis=1).tolist()
    readings = [i for i, each in enumerate(headings) if each and each.is_reading and filled[i]]
    if not _reads_downwards(grid, header, [(i, headings[i]) for i in readings], headings):
        return None
    top = readings[0]
    used = [
        i for i in range(len(labels)) if filled[i] and (i >= top - 1 or _is_key_row(grid, i, headings[i]))
    ]
    if top - 1 in used:
        headings[top - 1] = _corner(grid.row(top - 1)[side + 1 :], headings[top - 1], headings, top)
    across = np.flatnonzero(grid.codes[used][:, side + 1 :].any(axis=0)) + side + 1
    table = Table(
        grid,
        [headings[i] for i in used],
        [labels[i] for i in used],
        grid.codes[used][:, across].T,
        grid.rows[None, used],
        across[:, None],
    )
    preamble(grid, [i for i in range(len(labels)) if i not in used], table)
    _apply_column_of_units(table)
    return table


def _reads_downwards(
    grid: Grid,
    header: int | None,
    readings: Sequence[tuple[int, Heading | None]],
    side: Sequence[Heading | None],
) -> bool:
    found = [(index, each) for index, each in readings if each]
    if header is None:
        labels_picture = len(found) < 5 and all(each.is_place for _, each in found)  # Top, Middle, Bottom
        has_points = any(each and each.role == "point" for each in side)
        return not labels_picture and (len(found) > 1 or has_points)
    # "Point, P1, P2" or "Measure, White, Red" is no header if the figures below it follow an "Lv" or "X".
    all_bare = all(each.bare for each in map(heading, grid.row(header)) if each and each.is_reading)
    below = any(index == header + 1 and not each.bare and each.point is None for index, each in found)
    return all_bare and below and bool(grid.numeric[grid.codes[header + 1]].any())


def _is_key_row(grid: Grid, index: int, found: Heading | None) -> bool:
    if found is None or not (found.is_key or found.role == "drive_current"):
        return False
    return found.role != "model" or "model" in statements(grid.row(index))


def _corner(
    cells: list[str], own: Heading | None, side: Sequence[Heading | None], top: int
) -> Heading | None:
    """What the row just above the readings names: colours, points or units."""
    cells = [cell for cell in cells if cell and not headings.is_summary(cell)]
    pointed = (first := side[top]) is not None and first.point is not None
    role = own.role if own else ""
    if role == "model" and any(map(headings.is_meter, cells)):
        return None
    if role in ("serial", "model", "colour", "drive_current") or (role == "point" and not pointed):
        return own
    if any(map(headings.colour, cells)):
        return Heading("colour")
    if not pointed and cells and all(not cell.isdigit() and headings.point(cell) for cell in cells):
        return Heading("point")
    named = any(each and each.role == "serial" for each in side)
    serials = [cell for cell in cells if not heading(cell) and not headings.unit(cell)]
    return Heading("serial") if serials and not named and (len(serials) > 1 or own) else None


def _apply_column_of_units(table: Table) -> None:
    for record in np.flatnonzero(~table.grid.numeric[table.codes].any(axis=1))[:5].tolist():
        for at, each in enumerate(table.headings):
            unit = headings.unit(table.text(record, at))
            if each and unit and not each.is_key:
                table.headings[at] = replace(each, unit=unit)
