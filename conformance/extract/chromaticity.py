"""Finds the colour coordinates among a table's rows."""

import re
from itertools import pairwise

from conformance.extract.entry import Entry
from conformance.extract.values import parse_value
from conformance.extract.wording import Vocabulary, normal
from conformance.model.catalogue import COLOURS
from conformance.read.document import distinct

_BY_INITIAL = {colour[0]: colour for colour in COLOURS}
_SYMBOL = re.compile(r"(?<![a-z])(?:([rgbw])c? ?([xy])|([xy]) ?([rgbw]))(?![a-z0-9+])")
_AXIS = re.compile(r"(?<![a-zθφδ])(?<![θφδ] )([xy])(?![a-z0-9+])")


def colour_keys(rows: list[Entry], vocabulary: Vocabulary) -> dict[Entry, str]:
    found: dict[Entry, tuple[str | None, str]] = {}
    previous: tuple[str | None, str] | None = None
    for entry in rows:
        coordinate = _coordinate(entry, vocabulary) if _can_be_coordinate(entry) else None
        if coordinate is None and previous and previous[1] == "x" and _has_y_without_tail(entry):
            coordinate = None, "y"
        if coordinate:
            colour, axis = coordinate
            # Only y may lean on the row above: a blank label beside x could belong to the row below.
            if colour is None and axis == "y" and previous and previous[1] == "x":
                colour = previous[0]
            found[entry] = coordinate = colour, axis
        previous = coordinate
    entries = list(found)
    for above, below in pairwise(entries):
        if found[above] == (None, "x") and found[below][1] == "y":
            found[above] = found[below][0], "x"
    if [colour for colour, _ in found.values()] == [None, None] and _is_lone_white(entries, vocabulary):
        return {entry: f"optical.white_{axis}" for entry, (_, axis) in found.items()}
    return {entry: f"optical.{colour}_{axis}" for entry, (colour, axis) in found.items() if colour}


def _can_be_coordinate(entry: Entry) -> bool:
    if entry.unit not in (None, "%"):
        return False
    if not entry.figures:  # a tolerance merged down the table says nothing of a row without a value
        return any(parse_value(entry.cells[column].text).kind != "from-typical" for column in entry.gaps)
    return any(0 < figure.value < 1 for figure in entry.figures.values())


def _has_y_without_tail(entry: Entry) -> bool:
    """OCR reads a y as v where a rule cuts off its tail."""
    return _can_be_coordinate(entry) and any(
        cell.ocr and cell.text in ("v", "V") for cell in entry.label_cells
    )


def _coordinate(entry: Entry, vocabulary: Vocabulary) -> tuple[str | None, str] | None:
    first_value = min(map(entry.row.index, entry.cells.values()))
    cells = distinct(entry.row[:first_value])
    named = {colour for cell in cells for colour in COLOURS if vocabulary.has(colour, cell.text)}
    named = named or {_BY_INITIAL[cell.text.lower()] for cell in cells if cell.text in ("R", "G", "B", "W")}
    for cell in reversed(cells):
        text = normal(cell.text).replace("cie", " ")
        position, rows = entry.merged.get(cell, (0, 1))
        symbols = [(_BY_INITIAL[m[1] or m[4]], m[2] or m[3]) for m in _SYMBOL.finditer(text)]
        axes = [(named.copy().pop() if len(named) == 1 else None, axis) for axis in _AXIS.findall(text)]
        # A cell merged over several rows counts only if it has a line for each.
        if len(set(symbols)) == 1 and rows == 1:
            return symbols[0]
        for listed in (symbols, axes):
            if len(listed) == rows:
                return listed[position]
    return None


def _is_lone_white(entries: list[Entry], vocabulary: Vocabulary) -> bool:
    """A panel's optical table with one unnamed pair of coordinates gives the white point."""
    first = entries[0]
    near_white = all(0.2 < figure.value < 0.45 for entry in entries for figure in entry.figures.values())
    return near_white and first.place.under("in_optical") and vocabulary.has("chromaticity", first.label)
