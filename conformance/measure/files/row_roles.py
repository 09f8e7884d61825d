"""Says of each row of a table which unit, point and colour it is about, and sets aside the other rows."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from conformance.measure.files import headings
from conformance.measure.files.cells import BLANK, Floats, Ints, Mask, column_name, quoted, some
from conformance.measure.files.grid_tables import Table, statements

NO_POINT = 0
COLOURS = ("white", "black", "red", "green", "blue")
_OTHER_COLOUR = -1
_NOT_A_POINT = -100
_MOST_POINTS = 999
_FULL_SCALES = (1, 63, 100, 255, 1023, 4095, 65535)
_DRIVES = {(1, 1, 1): "white", (0, 0, 0): "black", (1, 0, 0): "red", (0, 1, 0): "green", (0, 0, 1): "blue"}


@dataclass(frozen=True, eq=False)
class Records:
    """An entry for each row. Models and serials are codes of the grid, BLANK where the table gives none."""

    model: Ints
    serial: Ints
    point: Ints
    colour: Ints
    """An index into COLOURS."""


def _each(table: Table, cells: Ints, meaning: Callable[[str], int]) -> Ints:
    """The meaning of each cell, worked out once for each distinct text."""
    at, distinct = pd.factorize(cells)
    return np.array([meaning(table.grid.texts[code]) for code in distinct.tolist()], np.int32)[at]


def _column(table: Table, role: str) -> Ints:
    at = table.find(role)
    return np.zeros(len(table.codes), np.int32) if at is None else table.codes[:, at]


def reading_columns(table: Table) -> list[int]:
    return [at for at, each in enumerate(table.headings) if each and each.is_reading]


def _set_aside(table: Table, unwanted: Mask, why: str) -> None:
    if not unwanted.any():
        return
    records = np.flatnonzero(unwanted)
    if len(table.columns) > 1:
        where = "column " + some([column_name(column) for column in table.columns[records, 0].tolist()])
    else:
        where = "row " + some(np.broadcast_to(table.rows[:, 0], len(unwanted))[records].tolist())
    table.notices.append(f"set aside as {why}: {where}")
    table.keep(np.flatnonzero(~unwanted))


def set_aside_remarks(table: Table) -> None:
    """Takes out the averages and the lines of text, with a notice of each."""
    _set_aside(table, _summaries(table), "a summary")
    _set_aside(table, _remarks(table), "a remark")


def _is_label(text: str) -> bool:
    return (
        not text[:1].isdigit()
        and not text[-1:].isdigit()
        and (text.endswith(":") or headings.is_summary(text))
    )


def _summaries(table: Table) -> Mask:
    labelled = np.zeros(len(table.codes), bool)
    for role in ("serial", "model", "point", "colour"):
        labelled |= _each(table, _column(table, role), _is_label) == 1
    # Elsewhere the label counts only in a row about no unit and no point: an operator may be called Max.
    has_keys = table.find("serial") is not None or table.find("point") is not None
    nameless = np.flatnonzero((_column(table, "serial") == BLANK) & (_column(table, "point") == BLANK))
    for at in range(len(table.headings)) if has_keys else [0]:
        labelled[nameless] |= _each(table, table.codes[nameless, at], _is_label) == 1
    return labelled


def _remarks(table: Table) -> Mask:
    """The rows without a figure, but for those of a unit that was not measured: it must not vanish."""
    measured = table.grid.numeric[table.codes[:, reading_columns(table)]].any(axis=1)
    remark = np.zeros(len(table.codes), bool)
    serials, models = _column(table, "serial"), _column(table, "model")
    empty = np.flatnonzero(~measured)
    if not len(empty) or (table.find("serial") is None and len(table.codes) == 1):
        return remark
    is_serial, is_model = (_resembles(table, cells[measured]) for cells in (serials, models))
    named = _each(table, serials[empty], is_serial) == 1
    named &= (models[empty] == BLANK) | (_each(table, models[empty], is_model) == 1)
    placed = _each(table, _column(table, "point")[empty], lambda text: headings.point(text) is not None) == 1
    coloured = (
        _each(table, _column(table, "colour")[empty], lambda text: headings.colour(text) is not None) == 1
    )
    remark[empty] = ~(named | placed | coloured)
    return remark


def _resembles(table: Table, known: Ints) -> Callable[[str], bool]:
    names = {table.grid.texts[code] for code in np.unique(known[:2000]).tolist()} - {""}
    words = max((len(name.split()) for name in names), default=2)
    digits = bool(names) and all(any(map(str.isdigit, name)) for name in names)

    def resembles(text: str) -> bool:
        if not any(map(str.isalnum, text)) or text.startswith(("# ", "//")) or ": " in text:
            return text in names
        return len(text.split()) <= words + 1 and (any(map(str.isdigit, text)) or not digits)

    return resembles


def identify(table: Table, values: Floats) -> Records:
    """Rows of other colours than white, black and the primaries leave the table here."""
    _refuse_stray_statements(table)
    in_blocks = table.find("point") is not None or table.find("colour") is not None or _has_positions(table)
    model = _filled_down(table, "model")
    serial = _filled_down(table, "serial") if in_blocks else _column(table, "serial")
    if serial.any():
        for record in np.flatnonzero(serial == BLANK)[:1].tolist():
            raise table.error(record, table.find("serial") or 0, "these readings have no serial number")
    colour = _colours(table, values)
    wanted = colour != _OTHER_COLOUR
    _set_aside(table, ~wanted, "neither white, black nor a primary at full drive")
    return Records(model[wanted], serial[wanted], _points(table, values), colour[wanted])


def _refuse_stray_statements(table: Table) -> None:
    """ "Serial, 0043" amid the rows would pass for a reading."""
    first = table.codes[:, 0]
    for record in np.flatnonzero(_each(table, first, _is_serial_key)).tolist():
        if "serial" in statements([table.text(record, at) for at in range(len(table.headings))]):
            raise table.error(record, 0, "a new unit begins here; repeat the header, or add a serial column")


def _is_serial_key(text: str) -> bool:
    found = headings.heading(text) if text[:1].isalpha() and not text[-1].isdigit() else None
    return found is not None and found.role == "serial"


def _has_positions(table: Table) -> bool:
    return table.find("position_x") is not None and table.find("position_y") is not None


def _filled_down(table: Table, role: str) -> Ints:
    """A merged cell, or a name typed once for a block of rows, holds until the next."""
    cells = _column(table, role)
    filled: Ints = cells[np.maximum.accumulate(np.where(cells != BLANK, np.arange(len(cells)), 0))]
    if count := np.count_nonzero(filled != cells):
        table.notices.append(f"an empty {role} was taken to be the one before it, {count:,} times")
    return filled


def _colour_index(text: str) -> int:
    name = headings.colour(text) if text else "white"
    return COLOURS.index(name) if name else _OTHER_COLOUR


def _colours(table: Table, values: Floats) -> Ints:
    if (at := table.find("colour")) is not None:
        patches = _each(
            table, table.codes[:, at], lambda t: headings.squash(t[:80]) in headings.words("chart_patches")
        )
        for record in np.flatnonzero(patches)[:1].tolist():
            cause = "is a patch of a colour chart, whose white and red are not the panel's"
            remedy = "measure full white, black, red, green and blue"
            raise table.error(record, at, f"{quoted(table.text(record, at))} {cause}; {remedy}")
        return _each(table, _filled_down(table, "colour"), _colour_index)
    drives = [table.find(role) for role in ("drive_red", "drive_green", "drive_blue")]
    drives = [table.find("level")] * 3 if None in drives else drives
    if None in drives:
        return np.full(len(table.codes), _colour_index(table.stated.get("colour", "")), np.int32)
    levels = values[table.codes[:, [at or 0 for at in drives]]]
    top = np.nanmax(levels, initial=0)
    full = top if top in _FULL_SCALES else np.inf
    colour = np.full(len(levels), _OTHER_COLOUR, np.int32)
    for drive, name in _DRIVES.items():
        colour[(levels == np.where(drive, full, 0)).all(axis=1)] = COLOURS.index(name)
    return colour


def _point_number(text: str) -> int:
    number = headings.point(text) if text else NO_POINT
    return _NOT_A_POINT if number is None or (text and number == 0) or number > _MOST_POINTS else number


def _points(table: Table, values: Floats) -> Ints:
    at = table.find("point")
    if at is not None:
        points = _each(table, table.codes[:, at], _point_number)
        wrong = np.flatnonzero(points == _NOT_A_POINT)
        if not len(wrong):
            return points
        if not _has_positions(table):
            cause = f"is not a point; number the points from 1 to {_MOST_POINTS}, as in the datasheet"
            raise table.error(wrong[0], at, f"{quoted(table.text(wrong[0], at))} {cause}")
    if not _has_positions(table):
        return np.zeros(len(table.codes), np.int32)
    places = np.column_stack([values[_column(table, f"position_{axis}")] for axis in "yx"])
    for record in np.flatnonzero(np.isnan(places).any(axis=1))[:1].tolist():
        raise table.error(
            record, table.find("position_x") or 0, "this reading has neither point nor position"
        )
    distinct, index = np.unique(places, axis=0, return_inverse=True)
    if len(distinct) > _MOST_POINTS:
        raise table.error(
            0, table.find("position_x") or 0, f"over {_MOST_POINTS} positions; add a point column"
        )
    return index.ravel().astype(np.int32) + 1
