"""A table's readings, one to a row, in cd/m², ms, mA and %."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from conformance.measure.files import headings
from conformance.measure.files.cells import BLANK, Floats, Ints, Mask, column_name, quoted
from conformance.measure.files.grid_tables import Table
from conformance.measure.files.headings import Heading, Unit
from conformance.measure.files.numbers import Numbers
from conformance.measure.files.row_roles import COLOURS, NO_POINT, Records
from conformance.measure.layouts import shares
from conformance.model import catalogue

CHROMATICITIES = tuple(f"{colour}_{axis}" for colour in ("white", "red", "green", "blue") for axis in "xy")
OF_THE_UNIT = ("contrast", "crosstalk", "response", "rise", "fall")
CONDITIONS = ("drive_current", "x_mm", "y_mm", "x_share", "y_share")
QUANTITIES = ("white", "black", *CHROMATICITIES, *OF_THE_UNIT, *CONDITIONS)
"""white and black are luminances."""

_UNIT_KINDS = {
    **dict.fromkeys(("luminance", "X", "Y", "Z", "crosstalk_a", "crosstalk_b"), "luminance"),
    **dict.fromkeys(("response", "rise", "fall"), "time"),
    "crosstalk": "percent",
    "drive_current": "current",
    "position_x": "length",
    "position_y": "length",
}
_LARGEST = 1e7
"""Beyond this a figure is a meter's code for overflow."""
_CORNERS_AND_CENTRE = (-1, -3, -5, -7, -9)


@dataclass(frozen=True, eq=False)
class Series:
    """The readings of one quantity that one column gives."""

    quantity: str
    column: int
    records: Ints
    point: Ints
    value: Floats
    blank: Mask


@dataclass(frozen=True, eq=False)
class _Column:
    at: int
    value: Floats
    blank: Mask


def series(table: Table, records: Records, numbers: Numbers) -> list[Series]:
    groups: dict[tuple[str | None, int | None], dict[str, _Column]] = {}
    for at, each in enumerate(table.headings):
        if each and not each.is_key and each.role != "unused":
            role, column = _column(table, at, each, numbers)
            group = groups.setdefault((each.colour, each.point), {})
            group[role] = _only(table, group.get(role), column)
    found = []
    for (colour, point), group in groups.items():
        points = records.point if point is None else np.full(len(records.point), point, np.int32)
        colours = records.colour if colour is None else np.full(len(points), COLOURS.index(colour))
        for quantity, column, applies in _quantities(group, colours):
            # An empty white cell is a missing point. Other columns are often filled in one row of a unit.
            kept = np.flatnonzero(applies if quantity == "white" else applies & ~column.blank)
            if len(kept):
                found.append(
                    Series(quantity, column.at, kept, points[kept], column.value[kept], column.blank[kept])
                )
    _refuse_white_without_point(table, found)
    return _with_positions(table, found) + _stated_current(table)


def _column(table: Table, at: int, heading: Heading, numbers: Numbers) -> tuple[str, _Column]:
    codes, role = table.codes[:, at], heading.role
    kind = _UNIT_KINDS.get(role)
    written = numbers.values[codes]
    own = (
        {code: numbers.units[code] for code in np.unique(codes).tolist() if code in numbers.units}
        if numbers.units
        else {}
    )
    if role.startswith("position_"):
        in_shares = any(unit and unit.kind == "percent" for unit in (heading.unit, *own.values()))
        kind, role = ("percent", f"{role[-1]}_share") if in_shares else ("length", f"{role[-1]}_mm")
    if heading.unit and heading.unit.kind != kind and kind is not None:
        raise table.error(0, at, "this unit is not one of luminance; give cd/m², nits or fL")
    factor = _factors(table, heading.unit, kind)
    if own:
        by_code = np.zeros(len(numbers.values))
        by_code[list(own)] = [unit.factor if unit.kind == kind else np.nan for unit in own.values()]
        factor = np.where(by_code[codes] == 0, factor, by_code[codes])
    if kind == "luminance" and (np.nan_to_num(factor, nan=1) != 1).any():
        table.notices.append("luminance was converted to cd/m² (1 fL is 3.426259 cd/m²)")
    with np.errstate(over="ignore", invalid="ignore"):
        value = np.where(_usable(role, written), written * factor, np.nan)
    return role, _Column(at, value / 100 if role.endswith("_share") else value, codes == BLANK)


def _factors(table: Table, unit: Unit | None, kind: str | None) -> Floats:
    """By record: from the heading, else a column of units, else a line above the table."""
    factors = np.ones(len(table.codes))
    if unit:
        return factors * unit.factor
    if kind == "luminance":
        stated = {each.factor for each in headings.units_mentioned(table.stated.get("units", ""))}
        # "1 fL = 3.426 cd/m²" names both, and states neither.
        factors *= stated.pop() if len(stated) == 1 else 1
        if (at := table.find("units")) is not None:
            for code in np.unique(table.codes[:, at])[:100].tolist():
                if named := headings.unit(table.grid.texts[code]):
                    factors[table.codes[:, at] == code] = named.factor if named.kind == kind else np.nan
    return factors


def _usable(role: str, written: Floats) -> Mask:
    """Meters write -1 or -99999 for no reading, and 0 for a black below their range."""
    usable: Mask
    if role in ("x", "y"):
        usable = (written > 0) & (written < 1)
    elif role == "crosstalk":
        usable = (np.abs(written) <= 100) & (written != -1)
    elif role.endswith(("_mm", "_share")):
        usable = np.abs(written) < 9999
    else:
        usable = (written < _LARGEST) & (written >= 0 if role == "Z" else written > 1 / _LARGEST)
    return usable


def _only(table: Table, first: _Column | None, second: _Column) -> _Column:
    """Two columns may have one meaning as long as they agree."""
    if first is None:
        return second
    differ = ~np.isclose(first.value, second.value, rtol=1e-6, atol=0, equal_nan=True)
    for record in np.flatnonzero(differ & ~first.blank & ~second.blank)[:1].tolist():
        row, column = table.cell(record, first.at)
        other = f"{quoted(table.text(record, first.at))} in row {row}, column {column_name(column)}"
        cause = f"{quoted(table.text(record, second.at))} and {other} are the same reading, and differ"
        raise table.error(record, second.at, f"{cause}; keep one table, and one column for each reading")
    return _Column(first.at, np.where(first.blank, second.value, first.value), first.blank & second.blank)


def _quantities(group: dict[str, _Column], colours: Ints) -> Iterator[tuple[str, _Column, Mask]]:
    luminance = group.get("luminance") or group.get("Y")
    chromaticity = {axis: group[axis] for axis in "xy" if axis in group}
    tristimulus = [group.get("X"), group.get("Y") or luminance, group.get("Z")]
    if len(chromaticity) < 2 and len(parts := [part for part in tristimulus if part]) == 3:
        total = parts[0].value + parts[1].value + parts[2].value
        blank = parts[0].blank & parts[2].blank
        chromaticity = {
            axis: _Column(part.at, part.value / total, blank)
            for axis, part in zip("xy", parts[:2], strict=True)
        }
    for index, colour in enumerate(COLOURS):
        if luminance and colour in ("white", "black"):
            yield colour, luminance, colours == index
        if colour in catalogue.COLOURS:
            for axis, column in chromaticity.items():
                yield f"{colour}_{axis}", column, colours == index
    everywhere = np.ones(len(colours), bool)
    for name in (*OF_THE_UNIT, *CONDITIONS):
        if name in group:
            column = group[name]
            yield (
                name,
                replace(column, value=np.abs(column.value)) if name == "crosstalk" else column,
                everywhere,
            )
    if "crosstalk" not in group and "crosstalk_a" in group and "crosstalk_b" in group:
        plain, patterned = group["crosstalk_a"], group["crosstalk_b"]
        value = np.abs(patterned.value - plain.value) / plain.value * 100
        yield "crosstalk", _Column(patterned.at, value, plain.blank & patterned.blank), everywhere


def _refuse_white_without_point(table: Table, found: list[Series]) -> None:
    at = table.find("point")
    if at is None or table.find("colour") is not None or not table.codes[:, at].any():
        return
    for each in found:
        if each.quantity == "white":
            for record in each.records[(each.point == NO_POINT) & ~each.blank][:1].tolist():
                raise table.error(
                    record, at, "this luminance has no point; name the point, or label it Average"
                )


def _with_positions(table: Table, found: list[Series]) -> list[Series]:
    """Numbers the points with names such as "top left", and adds where they and a picture's points lie."""
    used = {point for each in found for point in np.unique(each.point).tolist()} - {NO_POINT}
    named = {point for point in used if point < 0}
    positions, numbering = dict(table.positions), {headings.CENTRE: NO_POINT}
    if named - {headings.CENTRE}:
        if used - named:
            raise table.error(
                0, found[0].column, "some points have numbers and some have names; use one kind"
            )
        five = named <= set(_CORNERS_AND_CENTRE)
        numbering = {p: n for n, p in enumerate(_CORNERS_AND_CENTRE if five else range(-1, -10, -1), 1)}
        places = shares("auo-5" if five else "grid-9")
        positions = {numbering[point]: places[numbering[point] - 1] for point in named}
    if named:
        numbers = np.array([numbering.get(-index, NO_POINT) for index in range(10)], np.int32)
        found = [
            replace(s, point=np.where(s.point < 0, numbers[np.maximum(-s.point, 0)], s.point)) for s in found
        ]
    every = np.arange(len(table.codes))
    for point, position in positions.items():
        for quantity, share in zip(("x_share", "y_share"), position, strict=True):
            found.append(_constant(quantity, every, point, share))
    return found


def _constant(quantity: str, records: Ints, point: int, value: float) -> Series:
    count = len(records)
    return Series(
        quantity, 0, records, np.full(count, point, np.int32), np.full(count, value), np.zeros(count, bool)
    )


def _stated_current(table: Table) -> list[Series]:
    parts = headings.NUMBER.fullmatch(table.stated.get("drive_current", ""))
    unit = headings.unit(parts["unit"] or "mA") if parts else None
    if parts is None or unit is None or unit.kind != "current":
        return []
    try:
        current = float(parts["figure"].replace(",", ".")) * unit.factor
    except ValueError:
        return []
    return [_constant("drive_current", np.arange(len(table.codes)), NO_POINT, current)]
