"""The sheet's timing as a host counts it

In whole pixels, and with the clock of all channels together.
"""

from collections.abc import Callable, Iterator
from functools import partial

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Missing, Number
from conformance.engine.scope import Name
from conformance.model.fact import COLUMNS
from conformance.model.host import PIECES
from conformance.rule_inputs.meaning.amounts import Amount, LackingError, worked_out
from conformance.rule_inputs.meaning.mode import Mode

Limits = dict[str, Amount]
_SLOWEST_RATE = 45.0
"""Hz. A clock that cannot show the panel's pixels so often is one channel's."""
_FASTEST_RATE = 200.0
"""And one that could show them oftener than this is the link's."""


class WholeMode(Mode):
    def _span(self, name: str) -> Limits:
        return {column: self.number(f"timing.{name}", column) for column in COLUMNS}

    def _or_by_period(self, rate: str, period: str) -> Limits:
        rates, periods = self._span(rate), self._span(period)
        if any(rates[column].is_known for column in ("min", "max")):
            return rates
        turned = _rising({"min": 1 / periods["max"], "typ": 1 / periods["typ"], "max": 1 / periods["min"]})
        return {column: rates[column].otherwise(turned[column]) for column in COLUMNS}

    def share(self, axis: str) -> int:
        """The pixels that a count stands for."""
        if axis == "v":
            return 1
        active, pixels = self.h_active(), self.line_pixels()
        if active.is_known and pixels.is_known and float(active) == 3 * float(pixels):
            raise LackingError(Missing.because("The sheet counts a line one colour at a time", unread=False))
        share = self._pixels_per_count_or_one()
        return share if share in (1, 2, 4, 8, 16) else 1

    def width(self) -> Amount:
        """the pixels of a line, by the timing table; else by the resolution"""
        return (self.h_active() * self.share("h")).otherwise(self.line_pixels())

    def height(self) -> Amount:
        """the same of its lines"""
        return self.v_active().otherwise(self.number("resolution.v"))

    def pixel_clock(self) -> Limits:
        """the clock, else from its period"""
        limits = self._or_by_period("clock", "clock_period")
        printed = next((limits[column] for column in ("typ", "max", "min") if limits[column].is_known), None)
        if printed is None:
            return limits
        factor, pixels = self.pixels_per_clock(), self.number("resolution.h") * self.number("resolution.v")
        rate = float(printed * factor / pixels) if pixels.is_known and float(pixels) else 60
        if rate < _SLOWEST_RATE and limits["typ"].is_known and self.may_be_shared():
            why = "the sheet's clock may be per channel, and interface.channels was not found"
            raise LackingError(Missing.because(why, unread=True))
        if rate > _FASTEST_RATE and self.text("interface.type") == "MIPI":
            raise LackingError(Missing.because("The sheet's clock is that of the MIPI link", unread=False))
        return _scaled(limits, factor)

    def rate(self) -> Limits:
        """the frame rate, else from the frame period"""
        return self._or_by_period("frame_rate", "frame_period")

    def total(self, axis: str) -> Limits:
        limits, typical = (
            (self.h_limits(), self.h_total()) if axis == "h" else (self.v_limits(), self.v_total())
        )
        return _scaled({**limits, "typ": typical}, self.share(axis))

    def piece(self, axis: str, name: str) -> Limits:
        return _scaled(_rising(self._span(f"{axis}_{name}")), self.share(axis))

    def back_includes_sync(self, axis: str) -> bool:
        """By the sheet's own sum."""
        active, total = (
            (self.h_active(), self.h_total()) if axis == "h" else (self.v_active(), self.v_total())
        )
        made = active + self._typical(f"{axis}_front_porch") + self._typical(f"{axis}_back_porch")
        if not (made.is_known and total.is_known):
            raise LackingError(Missing.because("The sheet's sums do not show it", unread=False))
        return float(made) == float(total)


def _rising(limits: Limits) -> Limits:
    """A back porch that shrinks as the sync grows is printed from the most to the least."""
    low, high = limits["min"], limits["max"]
    falls = type(low.value) is Number and type(high.value) is Number and low.value.value > high.value.value
    return {**limits, "min": high, "max": low} if falls else limits


def _scaled(limits: Limits, factor: float) -> Limits:
    return limits if factor == 1 else {column: each * factor for column, each in limits.items()}


def _name(key: str, kind: kinds.Kind, work: Callable[[WholeMode], object], description: str = "") -> Name:
    def plainly(mode: WholeMode) -> object:
        """The limits cite their own rows. What settled their basis is cited only if it is in doubt."""
        found = work(mode)
        mode.consulted[:] = [each for each in mode.consulted if each.doubt]
        return found

    plainly.__doc__ = description or work.__doc__
    return worked_out(f"whole_mode.{key}", kind, WholeMode, plainly)


def _of_axis(axis: str, noun: str) -> Iterator[Name]:
    yield _name(f"{axis}_total", kinds.span(), partial(WholeMode.total, axis=axis), f"the total of {noun}")
    for piece in PIECES[1:]:
        work = partial(WholeMode.piece, axis=axis, name=piece)
        yield _name(f"{axis}_{piece}", kinds.span(), work, f"its {piece.replace('_', ' ')}")
    includes = partial(WholeMode.back_includes_sync, axis=axis)
    yield _name(f"{axis}_back_includes_sync", kinds.flag(), includes, "by the sheet's own sum")


NAMES = [
    _name("width", kinds.number(), WholeMode.width),
    _name("height", kinds.number(), WholeMode.height),
    _name("clock", kinds.span("MHz"), WholeMode.pixel_clock),
    _name("frame_rate", kinds.span("Hz"), WholeMode.rate),
    *_of_axis("h", "a line"),
    *_of_axis("v", "a frame"),
]
