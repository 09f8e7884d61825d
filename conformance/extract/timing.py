"""Finds the counts of clocks and lines among a table's rows."""

import re
from collections.abc import Iterator

from conformance.extract.entry import Entry
from conformance.extract.units import kind_of
from conformance.extract.wording import Vocabulary

_AXIS_BY_UNIT = {"clocks": "h", "lines": "v"}
_SMALLEST_PICTURE = 100  # clocks or lines
_UNDECIDED = "width-active"


def timing_keys(rows: list[Entry], vocabulary: Vocabulary) -> dict[Entry, str]:
    found = dict(_counts(rows, vocabulary))
    keys = {}
    names_back_porch = any(vocabulary.has("back_porch", entry.label) for entry in rows)
    for entry, (axis, piece) in found.items():
        others = {other for key, (same, other) in found.items() if same == axis and key is not entry}
        if piece == _UNDECIDED:  # the sync width in one sheet, the active width in the next
            piece = "sync" if "active" in others or not _is_large(entry) else "active"
        elif piece == "blanking" and "front_porch" in others and vocabulary.has("de_mode", entry.label):
            continue  # the total beside it is that of the other mode
        elif piece == "blanking" and "front_porch" in others and not names_back_porch:
            piece = "back_porch"  # such sheets call the time before the picture "blanking"
        keys[entry] = f"timing.{axis}_{piece}"
    in_timing_section = bool(rows) and rows[0].place.under("in_timing")
    return keys if len(keys) >= 3 or in_timing_section else {}


def is_count(entry: Entry) -> bool:
    return kind_of(entry.unit) in _AXIS_BY_UNIT


def _counts(rows: list[Entry], vocabulary: Vocabulary) -> Iterator[tuple[Entry, tuple[str, str]]]:
    label = ""
    for entry in rows:
        label = entry.label or label  # a second row under one label gives the same thing in another unit
        if entry.unit and not is_count(entry):
            continue
        if any(figure.value % 1 for figure in entry.figures.values()) and not is_count(entry):
            continue
        axis, piece = _axis(entry, label, vocabulary), _piece(entry, label, vocabulary)
        if axis and piece:
            yield entry, (axis, piece)


def _axis(entry: Entry, label: str, vocabulary: Vocabulary) -> str | None:
    by_unit = _AXIS_BY_UNIT.get(kind_of(entry.unit))
    for text in (label, entry.symbol, entry.carried, entry.group, entry.place.caption):
        axes = [axis for axis, term in (("h", "horizontal"), ("v", "vertical")) if vocabulary.has(term, text)]
        if len(axes) == 1 and text in (label, entry.symbol):
            # Lines cannot count along a line, but vertical rows are often labelled in "pixels".
            contradicted = by_unit == "v" != axes[0] or (by_unit == "h" != axes[0] and _exceeds_lines(entry))
            return None if contradicted else axes[0]
        if by_unit and text is not label:
            return by_unit
        if len(axes) == 1:
            return axes[0]
    return by_unit


def _exceeds_lines(entry: Entry) -> bool:
    return any(figure.value > 20_000 for figure in entry.figures.values())


def _piece(entry: Entry, label: str, vocabulary: Vocabulary) -> str | None:
    if vocabulary.has("enable_high", label) and _is_large(entry):
        return "active"
    porches = [piece for piece in ("front_porch", "back_porch") if vocabulary.has(piece, label)]
    if len(porches) == 2 or vocabulary.has("sum_of_parts", label):
        if vocabulary.has("blanking", label):
            return "blanking"
        return "total" if vocabulary.has("enable_period", label) and _is_large(entry) else None
    if vocabulary.has("edge_timing", re.sub(r"(?i)low (pulse )?width", "width", label)):
        return None
    if vocabulary.has("clock", label) and not vocabulary.has_any(("horizontal", "vertical"), label):
        return None
    if porches:
        return None if vocabulary.has("sync_width", label) else porches[0]
    if vocabulary.has("blanking", label):
        return "blanking"
    if any(
        vocabulary.has("total", c.text) and not vocabulary.has("active", c.text) for c in entry.label_cells
    ):
        return "total" if _is_large(entry) or not entry.figures else None  # also under "Display term"
    if vocabulary.has("width_active", label):
        return _UNDECIDED
    if vocabulary.has("active", label):
        return "active" if _is_large(entry) or not entry.figures else None
    if vocabulary.has("sync_width", label):
        return _UNDECIDED if re.search(r"(?i)\b(de|enab|enable)\b", label) and _is_large(entry) else "sync"
    if vocabulary.has_any(("period", "total_symbol"), label):
        return "total" if _is_large(entry) or not entry.figures else None
    return "blanking" if vocabulary.has("blanking_symbol", label) else None


def _is_large(entry: Entry) -> bool:
    return any(figure.value >= _SMALLEST_PICTURE for figure in entry.figures.values())
