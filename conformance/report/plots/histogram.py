"""How a lot's values spread, against their limits."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from markupsafe import Markup

from conformance.model.lot import Characteristic
from conformance.report.plots.svg import BLUE, INK, MUTED, RED, Canvas, box

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

_WIDTH, _HEIGHT = 162, 86
_LEFT, _RIGHT, _TOP, _BOTTOM = 24, 152, 13, 73
_LEAST_BAR = 1.5


def histogram(characteristic: Characteristic, values: NDArray[np.float64]) -> Markup:
    """Bins are counted from the limits, so that no bar holds both good and bad units."""
    import numpy as np

    values = values[np.isfinite(values)]
    lower, upper = characteristic.lower, characteristic.upper
    limits = {name: limit for name, limit in (("min", lower), ("max", upper)) if limit is not None}
    ends = [*limits.values(), *((float(values.min()), float(values.max())) if len(values) else (0.0,))]
    step = max(max(ends) - min(ends), abs(max(ends)) / 1000, 1e-6) / min(
        max(2 * math.isqrt(len(values)), 10), 28
    )
    if lower is not None and upper is not None and upper - lower > step:
        step = (upper - lower) / round((upper - lower) / step)
    origin = next(iter(limits.values()), min(ends))
    bins = np.floor((values - origin) / step + 1e-9).astype(int)
    if upper is not None:  # a limit is inclusive
        last_good = math.ceil((upper - origin) / step - 1e-9) - 1
        bins = np.where(values <= upper, np.minimum(bins, last_good), np.maximum(bins, last_good + 1))
    if lower is not None:
        bins = np.where(values < lower, np.minimum(bins, -1), np.maximum(bins, 0))
    counts = dict(zip(*(each.tolist() for each in np.unique(bins, return_counts=True)), strict=True))
    start, end = min(ends) - 1.5 * step, max(ends) + 1.5 * step

    def across(value: float) -> float:
        return _LEFT + (value - start) / (end - start) * (_RIGHT - _LEFT)

    canvas = Canvas(_WIDTH, _HEIGHT, f"Histogram of {characteristic.title}")
    tallest = max(counts.values(), default=1)
    bars: dict[str, list[list[tuple[float, float]]]] = {BLUE: [], RED: []}
    for index, count in counts.items():
        left, middle = across(origin + index * step), origin + (index + 0.5) * step
        outside = (lower is not None and middle < lower) or (upper is not None and middle > upper)
        height = max((_BOTTOM - _TOP) * count / tallest, _LEAST_BAR)
        width = across(origin + (index + 1) * step) - left
        bars[RED if outside else BLUE].append(box(left + 0.3, _BOTTOM - height, width - 0.6, height))
    for fill, boxes in bars.items():
        canvas.path(*boxes, closed=True, fill=fill)
    ticks = _ticks(start, end)
    marks = ([(across(tick), _BOTTOM), (across(tick), _BOTTOM + 2)] for tick in ticks)
    canvas.path([(_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM)], *marks, stroke=MUTED)
    for tick in ticks:
        canvas.text(across(tick), _BOTTOM + 9.5, f"{tick:.6g}", font_size=6, fill=MUTED)
    for count, y in ((0, _BOTTOM), (tallest, _TOP)):
        canvas.text(_LEFT - 2, y + 2, str(count), "end", font_size=6, fill=MUTED)
    crowded = len(limits) == 2 and across(limits["max"]) - across(limits["min"]) < 42
    for name, limit in limits.items():
        x = across(limit)
        canvas.path([(x, _TOP - 3), (x, _BOTTOM)], stroke=INK, stroke_width=0.8, stroke_dasharray="2.5 1.5")
        if not crowded:
            canvas.text(min(x, _WIDTH - 20), _TOP - 5, f"{name} {limit:.6g}", font_size=6.5)
    if crowded:
        x = min(max(across(sum(limits.values()) / 2), 30), _WIDTH - 30)
        canvas.text(x, _TOP - 5, f"{limits['min']:.6g} to {limits['max']:.6g}", font_size=6.5)
    return canvas.markup()


def _ticks(start: float, end: float) -> list[float]:
    rough = (end - start) / 5
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    return [n * step for n in range(math.ceil(start / step), math.floor(end / step) + 1)]
