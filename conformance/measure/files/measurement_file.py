"""A measurement file, in whichever form it was saved, as one tidy frame."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from conformance.errors import InputError
from conformance.files.contents import read_bytes
from conformance.measure.files import row_roles, tidy, unclear_headings
from conformance.measure.files.cells import BLANK, Grid, Ints, place, quoted, some, text_grid
from conformance.measure.files.grid_tables import Table, find_header, headed_tables
from conformance.measure.files.numbers import Numbers, both_readings, parse_numbers
from conformance.measure.files.point_maps import picture_table
from conformance.measure.files.transposed import transposed_table
from conformance.measure.files.workbook import workbook_grids
from conformance.model.source import InputFile

_OLE = b"\xd0\xcf\x11\xe0"
_MOST_NOTICES = 20
_NO_TABLE = (
    "no table of readings was found; it needs a header such as serial,point,luminance or "
    "serial,L1,L2,L3,L4,L5 (`conformance template` writes one)"
)


@dataclass(frozen=True, eq=False)
class MeasurementFile:
    source: InputFile
    readings: pd.DataFrame
    """A row for each reading. Columns: model (empty if the file names none), serial, point (0 if none),
    quantity (one of `tidy.QUANTITIES`), value (NaN if unusable), blank, and where the cell stood:
    worksheet, row and column."""
    notices: tuple[str, ...] = ()

    @property
    def path(self) -> str:
        return self.source.path

    @property
    def models(self) -> list[str]:
        return list(self.readings["model"].unique())


def read_measurements(path: Path) -> MeasurementFile:
    data, file = read_bytes(path), str(path)
    source = InputFile(file, hashlib.sha256(data).hexdigest(), "measurements")
    grids, notices = _grids(data, file)
    del data
    found = [(grid, _tables(grid)) for grid in grids]
    if not any(tables for _, tables in found):
        raise InputError(file, _NO_TABLE)
    frame = _Frame()
    several = sum(bool(tables) for _, tables in found) > 1
    for grid, tables in found:
        notes = frame.add(grid, tables, grid.worksheet if several else path.stem) if tables else []
        where = f"worksheet {quoted(grid.worksheet)}: " if len(found) > 1 else ""
        notices += [where + note for note in (notes if tables else ["no table of readings was found in it"])]
    readings = frame.finish(file)
    refuse_repeats(readings, [file], ["model", "serial"])
    notices = list(dict.fromkeys(notices))
    if len(notices) > _MOST_NOTICES:
        notices[_MOST_NOTICES:] = [f"and {len(notices) - _MOST_NOTICES:,} more notices of these kinds"]
    return MeasurementFile(source, readings, tuple(f"{path.name}: {notice}" for notice in notices))


def _grids(data: bytes, file: str) -> tuple[list[Grid], list[str]]:
    if data.startswith(_OLE):
        raise InputError(file, "an old (.xls) or password-protected workbook; save it as plain xlsx or CSV")
    if data.startswith(b"PK\x03\x04"):
        return workbook_grids(data, file)
    return [text_grid(data, file)], []


def _tables(grid: Grid) -> list[Table]:
    header = find_header(grid)
    if table := transposed_table(grid, header):
        return [table]
    if header is not None:
        return headed_tables(grid, header)
    table = picture_table(grid)
    return [table] if table else []


def _numbers(grid: Grid, tables: Sequence[Table]) -> Numbers:
    """The figures of all the tables at once, because any of them may settle the decimal mark."""
    levels = ("level", "drive_red", "drive_green", "drive_blue")
    wanted = [
        [at for at, h in enumerate(t.headings) if h and (not h.is_key or h.role in levels)] for t in tables
    ]
    used = np.zeros(len(grid.texts), bool)
    for table, figures in zip(tables, wanted, strict=True):
        used[table.codes[:, figures]] = True
    numbers = parse_numbers(grid, np.flatnonzero(used))
    for table, figures in zip(tables, wanted, strict=True) if numbers.unsettled else ():
        for record, at in np.argwhere(np.isin(table.codes[:, figures], numbers.unsettled))[:1].tolist():
            text = table.text(record, figures[at])
            cause = f"{quoted(text)} could be {both_readings(text)}, and no other number settles it"
            raise table.error(
                record, figures[at], f"{cause}; write it without a thousands mark, or with two decimals"
            )
    return numbers


class _Frame:
    """Collects the readings of every table of a file."""

    def __init__(self) -> None:
        self.parts: dict[str, list[np.ndarray]] = {}
        self.names: dict[str, dict[str, int]] = {"model": {}, "serial": {}, "worksheet": {}}
        self.has_serials = False

    def add(self, grid: Grid, tables: list[Table], lone_unit: str) -> list[str]:
        for table in (filled := [table for table in tables if len(table.codes)]):
            row_roles.set_aside_remarks(table)
        for table in (filled := [table for table in filled if len(table.codes)]):
            unclear_headings.settle_keys(table)
        numbers = _numbers(grid, filled)
        for table in filled:
            unclear_headings.settle_letters(table, numbers.values)
            table.notices += unclear_headings.unused_columns(table)
            about = row_roles.identify(table, numbers.values)
            if len(table.codes):
                self._add_table(table, about, tidy.series(table, about, numbers), lone_unit)
        return [notice for table in tables for notice in table.notices]

    def _add_table(
        self, table: Table, about: row_roles.Records, found: list[tidy.Series], lone_unit: str
    ) -> None:
        self.has_serials |= bool(about.serial.any())
        model = self._coded("model", table.grid, about.model, table.stated.get("model", ""))
        serial = self._coded("serial", table.grid, about.serial, table.stated.get("serial", lone_unit))
        worksheet = self.names["worksheet"].setdefault(table.grid.worksheet, len(self.names["worksheet"]))
        rows, across = np.broadcast_arrays(table.rows.astype(np.int32), table.columns.astype(np.int32))
        unusable: list[tuple[int, int]] = []
        for each in found:
            fields = {
                "model": model[each.records],
                "serial": serial[each.records],
                "point": each.point.astype(np.int16),
                "quantity": np.full(len(each.records), tidy.QUANTITIES.index(each.quantity), np.int8),
                "value": each.value,
                "blank": each.blank,
                "worksheet": np.full(len(each.records), worksheet, np.int32),
                "row": rows[each.records, each.column],
                "column": across[each.records, each.column],
            }
            for name, values in fields.items():
                self.parts.setdefault(name, []).append(values)
            unusable += [
                (record, each.column) for record in each.records[np.isnan(each.value) & ~each.blank].tolist()
            ]
        if unusable:
            unusable.sort()
            cells = [f"{quoted(table.text(*cell))} in {table.place(*cell)}" for cell in unusable[:3]]
            more = f"; and {len(unusable) - 3:,} more" if len(unusable) > 3 else ""
            table.notices.append(f"not usable as a reading: {'; '.join(cells)}{more}")

    def _coded(self, field: str, grid: Grid, codes: Ints, default: str) -> Ints:
        known = self.names[field]
        at, distinct = pd.factorize(codes)
        names = (default if code == BLANK else grid.texts[code] for code in distinct.tolist())
        return np.array([known.setdefault(name, len(known)) for name in names], np.int32)[at]

    def finish(self, file: str) -> pd.DataFrame:
        if not self.parts:
            raise InputError(file, "the table has no readings of white, black or a primary colour in it")
        fields = {name: np.concatenate(self.parts.pop(name)) for name in list(self.parts)}
        measured = fields["quantity"] < tidy.QUANTITIES.index(tidy.CONDITIONS[0])
        if not measured.any() or (not self.has_serials and np.isnan(fields["value"][measured]).all()):
            raise InputError(file, "it holds no usable reading: every cell is empty, or says not measured")
        frame = pd.DataFrame(fields, copy=False)
        for name, categories in {**self.names, "quantity": tidy.QUANTITIES}.items():
            frame[name] = pd.Categorical.from_codes(fields[name], pd.Index(list(categories), dtype=object))
        return frame


def refuse_repeats(frame: pd.DataFrame, files: Sequence[str], unit: Sequence[str]) -> None:
    """Two readings of one thing leave open which counts. With several files, `frame` has a column `file`."""
    quantity = frame["quantity"]
    counted = frame[~frame["blank"] & ~quantity.isin(tidy.CONDITIONS)]
    key = [*unit, "point", "quantity"]
    repeated = counted[counted.duplicated(key, keep=False)]
    # A figure of the whole unit may stand in each of its rows.
    repeated = repeated[~(repeated["quantity"].isin(tidy.OF_THE_UNIT) & repeated.duplicated([*key, "value"]))]
    later = repeated[repeated.duplicated(key)]
    if later.empty:
        return
    second = later.iloc[0]
    first = repeated[(repeated[key] == second[key]).all(axis=1)].iloc[0]
    first_file, second_file = (files[each.get("file", 0)] for each in (first, second))
    where = place(first["worksheet"], first["row"], first["column"])
    where += "" if first_file == second_file else f" of {first_file}"
    name = second["quantity"].replace("_", " ") + (
        " luminance" if second["quantity"] in ("white", "black") else ""
    )
    if second["point"] == row_roles.NO_POINT:
        what, remedy = (
            f"the {name}",
            "keep one, or add a serial, point or colour column that tells them apart",
        )
    else:
        what, remedy = f"point {second['point']} ({name})", "keep the reading that counts"
    cause = f"{what} of unit {quoted(second['serial'])} is repeated, first in {where}; {remedy}"
    others = sorted(set(later["row"].tolist()) - {second["row"]})
    cause += f" (also row {some(others)})" if others else ""
    raise InputError(second_file, f"{place(second['worksheet'], second['row'], second['column'])}: {cause}")


@dataclass(frozen=True, eq=False)
class Readings:
    """All that was measured of one panel model: each file, cut down to that model's rows."""

    files: tuple[MeasurementFile, ...]

    def combined(self) -> pd.DataFrame:
        """The files' readings in one frame, with the index of each one's file under `file`."""
        frames = [
            each.readings.drop(columns="model").assign(file=np.int32(n)) for n, each in enumerate(self.files)
        ]
        if len(frames) == 1:
            return frames[0]
        frame = pd.concat([each.drop(columns=["serial", "worksheet"]) for each in frames], ignore_index=True)
        for name in ("serial", "worksheet"):
            frame[name] = pd.api.types.union_categoricals([each[name] for each in frames])
        return frame
