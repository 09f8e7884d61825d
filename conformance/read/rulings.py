"""Turns the lines drawn on a page into the boxes of table cells, with pdfplumber's table finder."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import islice
from typing import Any

from pdfplumber import table as finder

from conformance.model.source import Box

_SNAP = 2.5
_JOIN = 4.0  # also bridges the gaps of a dotted or dashed rule
_MIN_LENGTH = 6.0
_MAX_CROSSINGS = 4_000  # beyond it the page is a drawing, and the finder's time grows with the square

_Edge = dict[str, Any]


def cell_boxes(rules: Iterable[Box]) -> list[list[Box]]:
    """The cells of each ruled table. A rule is a box with no width or no height."""
    edges = [_edge(*rule) for rule in _joined(rules)]
    edges = finder.merge_edges(edges, _SNAP, _SNAP, _JOIN, _JOIN)
    across = [edge for edge in edges if edge["orientation"] == "h" and edge["x1"] - edge["x0"] >= _MIN_LENGTH]
    down = [
        edge for edge in edges if edge["orientation"] == "v" and edge["bottom"] - edge["top"] >= _MIN_LENGTH
    ]
    if len(across) < 2 or not down or len(across) * len(down) > 25 * _MAX_CROSSINGS:
        return []
    ends = map(_mirrored, _open_sides([*map(_mirrored, down)], [*map(_mirrored, across)]))
    if borders := [*_open_sides(across, down), *ends]:
        edges = finder.merge_edges([*across, *down, *borders], _SNAP, _SNAP, _JOIN, _JOIN)
    else:
        edges = across + down
    crossings = finder.edges_to_intersections(edges, 3, 3)
    if len(crossings) > _MAX_CROSSINGS:
        return []
    tables = finder.cells_to_tables(_cells(crossings))
    return [[(x0, top, x1, bottom) for x0, top, x1, bottom in cells] for cells in tables]


def _cells(crossings: dict[Any, dict[str, list[_Edge]]]) -> list[Any]:
    """The smallest closed box below and right of each crossing.

    The finder's own step for this compares every crossing with every other, and took half of its time.
    """
    on = {point: (id(edges["h"][0]), id(edges["v"][0])) for point, edges in crossings.items()}
    along: dict[int, list[tuple[float, float]]] = defaultdict(list)
    for point in sorted(on):
        for edge in on[point]:
            along[edge].append(point)
    cells: list[Box] = []
    for (left, top), (across, down) in on.items():
        rights = [x for x, _ in along[across] if x > left]
        closed = (
            (left, top, right, bottom)
            for _, bottom in along[down]
            if bottom > top
            for right in rights
            if on.get((right, bottom)) == (on[left, bottom][0], on[right, top][1])
        )
        cells += islice(closed, 1)
    return sorted(cells)


def _joined(rules: Iterable[Box]) -> list[Box]:
    """Joins the pieces of each rule and drops specks, which would otherwise pull rules out of line."""
    exact: dict[tuple[bool, float], list[tuple[float, float]]] = defaultdict(list)
    for left, top, right, bottom in rules:
        if top == bottom:
            exact[True, top].append((left, right))
        else:
            exact[False, left].append((top, bottom))
    tracks: dict[tuple[bool, float], list[tuple[float, float]]] = defaultdict(list)
    for (level, position), pieces in exact.items():
        tracks[level, round(position * 2) / 2] += pieces
    joined: list[Box] = []
    for (level, position), pieces in tracks.items():
        runs: list[list[float]] = []
        for start, end in sorted(pieces):
            if runs and start <= runs[-1][1] + _JOIN:
                if end > runs[-1][1]:
                    runs[-1][1] = end
            else:
                runs.append([start, end])
        for start, end in runs:
            if end - start >= _MIN_LENGTH:
                joined.append((start, position, end, position) if level else (position, start, position, end))
    return joined


def _edge(left: float, top: float, right: float, bottom: float) -> _Edge:
    return {
        "orientation": "h" if top == bottom else "v",
        "x0": left,
        "x1": right,
        "top": top,
        "bottom": bottom,
        "doctop": top,
        "width": right - left,
        "height": bottom - top,
    }


def _mirrored(edge: _Edge) -> _Edge:
    """About the diagonal, so that what finds open sides also finds an open top or bottom."""
    return _edge(edge["top"], edge["x0"], edge["bottom"], edge["x1"])


def _open_sides(across: list[_Edge], down: list[_Edge]) -> list[_Edge]:
    """The outer borders that a table leaves out: rules that one upright crosses, and that end together."""
    sides: dict[tuple[int, int, int], _Edge] = {}
    # The uprights of one table all tell the same, so the leftmost and the rightmost of them are enough.
    by_height: dict[tuple[int, int], list[_Edge]] = defaultdict(list)
    for edge in sorted(down, key=lambda edge: edge["x0"]):
        by_height[round(edge["top"]), round(edge["bottom"])].append(edge)
    for upright in (edge for edges in by_height.values() for edge in edges[:: max(len(edges) - 1, 1)]):
        above, below, at = upright["top"] - 3, upright["bottom"] + 3, upright["x0"]
        crossed = [e for e in across if above <= e["top"] <= below and e["x0"] - 3 <= at <= e["x1"] + 3]
        if len(crossed) < 2:
            continue
        for end, outermost in (("x0", min), ("x1", max)):
            x = outermost(edge[end] for edge in crossed)
            levels = [edge["top"] for edge in crossed if abs(edge[end] - x) <= 3]
            top, bottom = min(levels), max(levels)
            if bottom - top < _MIN_LENGTH or abs(x - at) <= _MIN_LENGTH:
                continue
            if not any(
                abs(e["x0"] - x) <= 4 and e["top"] < bottom - 3 and e["bottom"] > top + 3 for e in down
            ):
                sides[round(x), round(top), round(bottom)] = _edge(x, top, x, bottom)
    return list(sides.values())
