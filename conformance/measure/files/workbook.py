"""The worksheets of an xlsx file as grids of text cells."""

import io
import re
import warnings
import zipfile
from typing import Any

import numpy as np

from conformance.errors import ConformanceError, InputError
from conformance.files import limits
from conformance.measure.files.cells import Grid, encode, enforce_cells, quoted

_ZERO_PADDED = re.compile(r"0{2,30}")
_FORMAT_LITERALS = re.compile(r'"[^"]{0,100}"|[\\_*].')


def workbook_grids(data: bytes, file: str) -> tuple[list[Grid], list[str]]:
    """The visible worksheets that hold something, and a notice for each hidden one."""
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            limits.FILE_MB.enforce(file, sum(part.file_size for part in archive.infolist()) / 1e6)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions that openpyxl would not keep
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            hidden = [sheet.title for sheet in book.worksheets if sheet.sheet_state != "visible"]
            grids = [_grid(sheet, file) for sheet in visible]
    except (ConformanceError, MemoryError):
        raise
    except Exception:  # openpyxl documents no exceptions, and a damaged file raises a dozen kinds
        raise InputError(file, "not an xlsx workbook, or a damaged one; save it as xlsx or CSV") from None
    notices = [f"the hidden worksheet {quoted(title)} was not read" for title in hidden]
    return [grid for grid in grids if len(grid.rows)], notices


def _grid(sheet: Any, file: str) -> Grid:
    sheet.reset_dimensions()  # some programs declare a wrong size, and openpyxl would cut the sheet to it
    rows, columns, texts = [], [], []
    native = set()
    seen = 0
    most_rows = limits.MEASUREMENT_ROWS.value
    for number, row in enumerate(sheet.iter_rows(), 1):
        if number > most_rows:
            raise limits.MEASUREMENT_ROWS.refusal(file)
        if row:
            seen += len(row)
            enforce_cells(file, seen)
        for column, cell in enumerate(row):
            if cell.value is not None:
                rows.append(number)
                columns.append(column)
                texts.append(_text(cell))
                if isinstance(cell.value, int | float):
                    native.add(texts[-1])
    flat, distinct = encode(np.array(texts, object))
    filled = np.flatnonzero(flat)
    numbers, at = np.unique(np.array(rows, int)[filled], return_inverse=True)
    across = np.array(columns, int)[filled]
    width = int(across.max(initial=0)) + 1
    enforce_cells(file, len(numbers) * width)
    codes = np.zeros((len(numbers), width), np.int32)
    codes[at, across] = flat[filled]
    return Grid(file, codes, distinct, numbers, worksheet=sheet.title, native=frozenset(native))


def _text(cell: Any) -> str:
    """A number in full, never as rounded for display; but 42 shown as 0042 is 0042, and 0.02 as 2% is 2%."""
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    style = cell.number_format or ""
    if "%" in style and "%" in _FORMAT_LITERALS.sub("", style):
        return f"{value * 100:.15g}%"
    if isinstance(value, float) and not value.is_integer():
        return repr(value)
    return str(int(value)).zfill(len(style) if _ZERO_PADDED.fullmatch(style) else 0)
