"""The figures in a grid's cells, with the decimal mark that the file itself settles."""

import re
from dataclasses import dataclass
from itertools import compress

import numpy as np

from conformance.measure import wording
from conformance.measure.cells import Floats, Grid, Ints, matches

_PLAIN = re.compile(r"-?[0-9]{1,15}(?:\.(?:[0-9]{1,2}|[0-9]{4,20}))?")
_WRITTEN_WITH = {
    mark: re.compile(
        rf"[+-]?(?:[0-9]{{0,30}}|[1-9][0-9]{{0,2}}(?:[{other}' ][0-9]{{3}}){{1,6}})"
        rf"(?:[{mark}][0-9]{{0,30}})?(?:[eE][+-]?[0-9]{{1,3}})?"
    )
    for mark, other in (".,", ",.")
}
# Read with a thousands mark, 196.412 would be beyond any panel; 1.250 and a contrast of 100.000 would not.
_EITHER = re.compile(r"[+-]?(?:[1-9][0-9]?[.,][0-9]{3}|[1-9][0-9]{2}[.,]000)")


@dataclass(frozen=True, eq=False)
class Numbers:
    """By code of the grid."""

    values: Floats
    """NaN for a cell that is no figure."""
    units: dict[int, wording.Unit]
    """Of the cells that name one."""
    unsettled: list[int]


def parse_numbers(grid: Grid, codes: Ints) -> Numbers:
    """The figures among these cells."""
    values = np.full(len(grid.texts), np.nan)
    units: dict[int, wording.Unit] = {}
    doubtful: dict[int, str] = {}
    codes = codes[grid.numeric[codes]]
    texts = [grid.texts[code] for code in codes.tolist()]
    is_plain = matches(_PLAIN, texts)
    plain = list(compress(texts, is_plain.tolist()))
    values[codes[is_plain]] = list(map(float, plain))
    marks = {"."} if any("." in text and text not in grid.native for text in plain) else set()
    for code in codes[~is_plain].tolist():
        figure = grid.texts[code]
        native = figure in grid.native
        parts = wording.NUMBER.fullmatch(figure)
        assert parts is not None
        figure = parts["figure"]
        if parts["unit"] and (unit := wording.unit(parts["unit"])):
            units[code] = unit
        if not native and _EITHER.fullmatch(figure):
            doubtful[code] = figure
            continue
        fitting = [mark for mark in ".," if _WRITTEN_WITH[mark].fullmatch(figure)]
        if fitting:
            mark = next((mark for mark in fitting if mark in figure), fitting[0])
            values[code] = _value(figure, mark)
            if not native and ("." in figure or "," in figure):
                marks.add(mark)
    unsettled = []
    for code, figure in doubtful.items():
        if settled := _decimal_mark(figure, marks, grid.separator):
            values[code] = _value(figure, settled)
        else:
            unsettled.append(code)
    return Numbers(values, units, unsettled)


def _decimal_mark(figure: str, marks: set[str], separator: str | None) -> str | None:
    if len(marks) == 1:
        return next(iter(marks))
    return "." if not marks and separator == "," and "." in figure else None


def _value(figure: str, mark: str) -> float:
    thousands = "," if mark == "." else "."
    return float(re.sub(f"[{thousands}' ]", "", figure).replace(",", "."))


def both_readings(text: str) -> str:
    """What "1,250" could be: "1.25 or 1250"."""
    parts = wording.NUMBER.fullmatch(text)
    assert parts is not None
    return " or ".join(f"{value:g}" for value in sorted(_value(parts["figure"], mark) for mark in ".,"))
