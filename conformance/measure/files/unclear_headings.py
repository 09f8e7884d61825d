"""Settles the headings that depend on their neighbours or on the cells below them."""

import re
from collections import defaultdict
from dataclasses import replace

import numpy as np

from conformance.measure.files import headings
from conformance.measure.files.cells import BLANK, Floats, brief, some
from conformance.measure.files.grid_tables import Table
from conformance.measure.files.headings import Heading

_FULL_SCALES = (63, 255, 1023)
_SAMPLE = 2000
_KELVIN = re.compile(r"[1-9][0-9]{3,4}(?:[.,][0-9]{1,9})? ?K?")


def settle_keys(table: Table) -> None:
    """Leaves at most one column each for the serial, the model, the point, the colour and the unit."""
    for at, each in enumerate(table.headings):
        if each and each.role == "maybe_serial" and any(map(_is_luminance_unit, _distinct(table, at))):
            table.headings[at] = Heading("units")
        elif each and each.role == "maybe_colour" and not any(map(headings.colour, _distinct(table, at))):
            table.headings[at] = None
    for role in ("serial", "model", "colour"):
        weak = table.find(f"maybe_{role}")
        if weak is not None and table.find(role) is None:
            table.headings[weak] = Heading(role)
    if (value := table.find("value")) is not None and not any(h and h.is_reading for h in table.headings):
        table.headings[value] = Heading("luminance")
    _drop_lookalikes(table)
    _settle_number(table)
    _settle_tr(table)
    _settle_grey_levels(table)


def _drop_lookalikes(table: Table) -> None:
    """Columns whose heading could be a reading's, but whose company or cells say otherwise."""
    known = [each for each in table.headings if each]
    places = sum(each.is_place for each in known)
    wide = sum(each.point is not None for each in known) > 1
    lights = [each for each in known if each.role in ("luminance", "letter_y") and not each.is_place]
    true_light = any(each.unit is None or each.unit.kind == "luminance" for each in lights)
    for at, each in enumerate(table.headings):
        if each is None:
            continue
        word = headings.squash(table.labels[at])
        if (
            (each.is_place and places < 3 and len(word) < 3 and word.isascii())  # Tc, BL
            or (each.role == "luminance" and true_light and each.unit and each.unit.kind != "luminance")
            or (each.role == "point" and wide and not any(map(headings.point, _distinct(table, at))))
            or (word == "ct" and any(_KELVIN.fullmatch(cell) for cell in _distinct(table, at)))
        ):
            table.headings[at] = None


def _is_luminance_unit(text: str) -> bool:
    return (unit := headings.unit(text)) is not None and unit.kind == "luminance"


def _distinct(table: Table, at: int) -> list[str]:
    return [table.grid.texts[code] for code in np.unique(table.codes[:_SAMPLE, at]).tolist() if code != BLANK]


def _settle_number(table: Table) -> None:
    """ "No." counts units, points or merely rows."""
    at = table.find("number")
    if at is None:
        return
    cells = table.codes[:_SAMPLE, at]
    repeats = len(_distinct(table, at)) < np.count_nonzero(cells)
    wide = any(each and each.point is not None for each in table.headings)
    serial, has_points = table.find("serial"), table.find("point") is not None
    if serial is None and "serial" not in table.stated:
        if wide or (has_points and repeats):
            table.headings[at] = Heading("serial")
    elif not wide and not has_points and table.find("colour") is None:
        one_unit = serial is None or len(_distinct(table, serial)) == 1
        if repeats or (one_unit and len(cells) >= 5):
            table.headings[at] = Heading("point")


def _settle_tr(table: Table) -> None:
    among_places = any(each and each.point is not None and each.point < 0 for each in table.headings)
    has_corner = any(each and each.point == headings.TOP_RIGHT for each in table.headings)
    for at, each in enumerate(table.headings):
        if each and each.role == "tr":
            corner = among_places and not has_corner and each.unit is None and table.labels[at] != "Tr"
            has_corner |= corner
            table.headings[at] = (
                Heading("luminance", point=headings.TOP_RIGHT) if corner else replace(each, role="rise")
            )


def _settle_grey_levels(table: Table) -> None:
    """ "L0" and "L255" are black and white, unless they stand among points that count so far."""
    points = {each.point for each in table.headings if each}
    for at, each in enumerate(table.headings):
        if each and each.point == 0:
            if 1 in points and 2 in points:
                raise table.error(
                    0, at, "points are numbered from 1, as in the datasheet; renumber the columns"
                )
            table.headings[at] = replace(each, point=None, colour=each.colour or "black")
        elif each and each.point in _FULL_SCALES and each.point - 1 not in points:
            table.headings[at] = replace(each, point=None, colour=each.colour or "white")


def settle_letters(table: Table, values: Floats) -> None:
    """X, Y and Z are tristimulus values, x and y chromaticity; or Y is luminance, or X and Y a position.

    Case alone does not tell, for spreadsheets and people change it. The size of the figures does.
    """
    groups: dict[tuple[str | None, int | None], dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for at, each in enumerate(table.headings):
        if each is None or not each.role.startswith("letter_"):
            continue
        if each.unit and each.unit.kind in ("length", "percent") and each.role != "letter_z":
            table.headings[at] = replace(each, role=f"position_{each.role[-1]}")
        else:
            groups[each.colour, each.point][each.role[-1]].append(at)
    for (colour, _), letters in groups.items():
        for at, role in _letter_roles(table, values, letters, colour).items():
            found = table.headings[at]
            assert found is not None
            table.headings[at] = replace(found, role=role)


def _as_positions(table: Table, x: int, y: int, in_millimetres: bool) -> dict[int, str]:
    if table.find("colour") is not None:
        return {}
    unit = headings.Unit("length", 1) if in_millimetres else headings.Unit("percent", 100)
    table.headings[x], table.headings[y] = Heading("position_x", unit=unit), Heading("position_y", unit=unit)
    return {x: "position_x", y: "position_y"}


def _letter_roles(
    table: Table, values: Floats, letters: dict[str, list[int]], colour: str | None
) -> dict[int, str]:
    figures = {at: values[table.codes[:_SAMPLE, at]] for found in letters.values() for at in found}

    def is_capital(at: int, letter: str) -> bool:
        return letter.upper() in table.labels[at]

    def is_large(at: int, letter: str) -> bool:
        positive = figures[at][figures[at] > 0]
        if colour == "black" or not len(positive):
            return is_capital(at, letter)
        return bool((positive >= 1).mean() >= 0.2)

    large = {letter: [at for at in letters[letter] if is_large(at, letter)] for letter in "xyz"}
    roles = {at: letter if letter != "z" else "unused" for letter in "xyz" for at in letters[letter]}
    if large["z"] and letters["x"]:
        large["x"] = large["x"] or letters["x"][:1]
        roles |= {at: letter.upper() for letter in "xyz" for at in large[letter]}
        return roles
    if not letters["x"]:
        return roles | {
            at: "Y" for at in letters["y"] if at in large["y"] or is_capital(at, "y") or colour == "black"
        }
    x = letters["x"][0]
    partners = [at for at in letters["y"] if (at in large["y"]) == (x in large["x"])]
    y = min(partners, key=lambda at: abs(at - x - 0.5), default=None)
    roles |= {at: "Y" for at in large["y"] if at != y}
    if y is not None and colour is None and _is_pattern(figures[x], figures[y]):
        roles |= _as_positions(table, x, y, in_millimetres=x in large["x"])
    return roles


def _is_pattern(x: Floats, y: Floats) -> bool:
    """Whether these are places spread evenly about a middle, which no set of colours is."""
    for axis in (x, y):
        places = np.unique(axis[np.isfinite(axis)])
        if not 3 <= len(places) <= 15:
            return False
        span = places[-1] - places[0]
        if span < 0.4 * np.abs(places).max() or np.ptp(places + places[::-1]) > 0.05 * span:
            return False
    return True


def unused_columns(table: Table) -> list[str]:
    """A notice of the columns that hold figures under a heading that is not understood."""
    unknown = [at for at, each in enumerate(table.headings) if each is None or each.role == "unused"]
    names = [
        brief(table.labels[at]) or "(no name)"
        for at in unknown
        if table.grid.numeric[table.codes[:, at]].any()
    ]
    return [f"figures not used, under {some(names, 12)}"] if names else []
