"""The sheet's timing as one mode

A sheet may count a line in whole pixels or per channel, and may give its clock either way too. The counts and
the channels allow the clock two bases at most, a factor of two or more apart, and its rough size picks one.
"""

import math

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Missing, Number
from conformance.rule_inputs.meaning.amounts import Amount, Facts, LackingError, worked_out

_USUAL_RATE = Number.of(60, "Hz")
_ROUGHLY = (0.7, 1.4)
_TOTAL_OVER_ACTIVE = math.sqrt(2)  # blanking adds between nothing and as much again
_MIPI_BITS = (18, 24, 36, 48)  # of a pixel, on one port or two; a lane carries two bits in each clock


class Mode(Facts):
    def _typical(self, name: str) -> Amount:
        return self.number(f"timing.{name}", "typ")

    def _any_column(self, name: str) -> Amount:
        low, high = (self.number(f"timing.{name}", column) for column in ("min", "max"))
        return self._typical(name).otherwise(low).otherwise(high)

    def h_active(self) -> Amount:
        """the active count of a line, as printed"""
        return self._any_column("h_active")

    def v_active(self) -> Amount:
        """the active lines"""
        return self._any_column("v_active")

    def h_total(self) -> Amount:
        """the typical total of a line, as printed; else active plus blanking"""
        return self._typical("h_total").otherwise(self.h_active() + self._typical("h_blanking"))

    def v_total(self) -> Amount:
        """the same of a frame"""
        return self._typical("v_total").otherwise(self.v_active() + self._typical("v_blanking"))

    def h_limits(self) -> dict[str, Amount]:
        """the least and the greatest total of a line, as printed; else active plus blanking"""
        return self._limits("h", self.h_active())

    def v_limits(self) -> dict[str, Amount]:
        """the same of a frame"""
        return self._limits("v", self.v_active())

    def _limits(self, axis: str, active: Amount) -> dict[str, Amount]:
        limits = {column: self.number(f"timing.{axis}_total", column) for column in ("min", "max")}
        # A blanking row beside a front porch may be the back porch alone.
        if any(self.number(f"timing.{axis}_front_porch", c).is_known for c in ("min", "typ", "max")):
            return limits
        return {
            c: total.otherwise(active + self.number(f"timing.{axis}_blanking", c))
            for c, total in limits.items()
        }

    def clock(self) -> Amount:
        """the typical clock, as printed; else from its period"""
        return self._typical("clock").otherwise(1 / self._typical("clock_period"))

    def line_rate(self) -> Amount:
        """the typical line rate; else from the line period"""
        return self._typical("line_rate").otherwise(1 / self._typical("line_period"))

    def frame_rate(self) -> Amount:
        """the typical frame rate; else from the frame period"""
        return self._typical("frame_rate").otherwise(1 / self._typical("frame_period"))

    def from_period(self) -> bool:
        """the clock or the frame rate is a period turned over"""
        by_frame = self.frame_rate().is_known and not self._typical("frame_rate").is_known
        return by_frame or not self._typical("clock").is_known

    def is_sideways(self) -> bool:
        """the panel is scanned along its columns"""
        width, clocks, lines = self.number("resolution.h"), self.h_active(), self.v_active()
        if not lines.is_known or (width.is_known and float(lines) != float(width)):
            return False
        height = self.number("resolution.v")
        if height.is_known and float(lines) == float(height):
            return False
        return not (clocks.is_known and float(clocks) == float(width)) and float(height) != float(width)

    def line_pixels(self) -> Amount:
        """the pixels of one scanned line"""
        return self.number("resolution.v" if self.is_sideways() else "resolution.h")

    def channels(self) -> Amount:
        """the LVDS channels; 1 on any other link, or if they are not stated"""
        is_lvds = self.text("interface.type") in ("LVDS", None)
        return self.number("interface.channels").otherwise(1) if is_lvds else self.amount(Number.of(1))

    def pixels_per_count(self) -> int:
        """the pixels that each of the horizontal counts stands for"""
        if not self.number("resolution.h").is_stated:
            return 1
        pixels, active = self.line_pixels(), self.h_active()
        if active.is_known and float(active) < float(pixels):
            return math.floor(float(pixels / active) + 0.5)
        return round(float(self.channels())) if float(self.h_total()) < float(pixels) else 1

    def _pixels_per_count_or_one(self) -> int:
        try:
            return self.pixels_per_count()
        except LackingError as lacking:
            if lacking.missing.unread:
                raise
            return 1

    def _clocks_per_count(self, counts_per_second: Amount) -> float:
        """The one place where the clock is found to be per channel or whole."""
        printed = (
            self.clock().otherwise(self.number("timing.clock", "max")).otherwise(self._any_column("clock"))
        )
        if not (printed.is_stated and counts_per_second.is_known and float(counts_per_second) > 0):
            return 1
        ratio = float(printed / counts_per_second)
        if _ROUGHLY[0] <= ratio <= _ROUGHLY[1]:
            return 1
        shared = self._pixels_per_count_or_one()
        other = shared if shared > 1 else 1 / max(float(self.channels()), 1)
        return other if ratio > math.sqrt(other) > 1 or ratio < math.sqrt(other) < 1 else 1

    def _rough_rate(self) -> Amount:
        rates = (self.frame_rate(), self._typical("test_frame_rate"), self.number("timing.frame_rate", "max"))
        return next((rate for rate in rates if rate.is_known), self.amount(_USUAL_RATE))

    def _frame_factor(self) -> float:
        return self._clocks_per_count(self.h_total() * self.v_total() * self._rough_rate())

    def line_clocks(self) -> Amount:
        """the ticks of the printed clock in a line, by the line rate"""
        return self.h_total() * self._clocks_per_count(self.h_total() * self.line_rate())

    def frame_clocks(self) -> Amount | Missing:
        """the ticks of the printed clock in a frame"""
        in_time = self.clock() * self._typical("line_period")
        if not self.h_total().is_stated and in_time.is_known:
            total = f"a line of {self._typical('line_period').shown()} implies {in_time.shown(0)} clocks"
            return Missing.because(f"the timing is stated in time, not in counts; {total}", unread=False)
        totals = self.h_total() * self.v_total()
        if totals.is_stated:
            return totals * self._frame_factor()
        lacking = (self._typical(f"{axis}_total") for axis, total in self._totals() if not total.is_known)
        return math.prod(lacking, start=self.amount(Number.of(1)))

    def _totals(self) -> list[tuple[str, Amount]]:
        return [("h", self.h_total()), ("v", self.v_total())]

    def pixels_per_clock(self) -> float:
        """the pixels that each tick of the printed clock carries"""
        shared = self._pixels_per_count_or_one()
        if shared == 1 and float(self.channels()) == 1:
            return 1
        # By the resolution, so that a misprinted total does not turn the clock into another.
        pixels = self.number("resolution.h") * self.number("resolution.v") * _TOTAL_OVER_ACTIVE
        counts = pixels * self._rough_rate() / max(shared, 1)
        is_whole = not float(counts) or self._clocks_per_count(counts) == shared
        return 1 if is_whole else max(shared, float(self.channels()))

    def clock_by_period(self) -> Amount:
        """the typical clock period turned over, on the basis of the printed clock"""
        turned, clock = 1 / self._typical("clock_period"), self._typical("clock")
        if not (turned.is_known and clock.is_known) or _ROUGHLY[0] <= float(clock / turned) <= _ROUGHLY[1]:
            return turned
        return turned * self.channels() if float(clock) > float(turned) else turned / self.channels()

    def may_be_shared(self) -> bool:
        """the clock may be per channel, since the sheet does not say how many it has"""
        is_open = (
            self.text("interface.type") in ("LVDS", None) and not self.number("interface.channels").is_stated
        )
        return is_open and self.pixels_per_count() == 1

    def link_ratios(self) -> list[Amount]:
        """what a MIPI link's clock may be to the pixel clock"""
        lanes = self.number("interface.channels")
        is_mipi = self.number("interface.type").is_known and self.text("interface.type") == "MIPI"
        return [bits / 2 / lanes for bits in _MIPI_BITS] if is_mipi and lanes.is_known else []

    def totals_text(self) -> str:
        """such as “1072 × 1130”"""
        return f"{self.h_total().shown()} × {self.v_total().shown()}"

    def scaling_text(self) -> str:
        """such as “ ÷ 2”, where the clock is on another basis than the totals"""
        factor = self._frame_factor()
        return "" if factor == 1 else f" × {factor:g}" if factor > 1 else f" ÷ {1 / factor:g}"

    def basis_text(self) -> str:
        """such as “ (clock and totals per channel of 2)”"""
        try:
            factor, shared, channels = self._frame_factor(), self.pixels_per_count(), float(self.channels())
        except LackingError:
            return ""
        if factor > 1:
            return f" (totals per channel, clock for all {shared} channels)"
        if factor < 1:
            return f" (totals whole, clock per channel of {channels:g})"
        if shared > 1:
            return f" (clock and totals per channel of {shared})"
        return f" (clock and totals whole, for all {channels:g} channels)" if channels > 1 else ""


_COUNT, _COUNTS = kinds.number(), kinds.list_of(kinds.number())
NAMES = [
    worked_out(f"mode.{work.__name__}", kind, Mode, work)
    for kind, works in (
        (
            _COUNT,
            (Mode.h_active, Mode.v_active, Mode.h_total, Mode.v_total, Mode.line_clocks, Mode.frame_clocks),
        ),
        (kinds.span(), (Mode.h_limits, Mode.v_limits)),
        (kinds.number("MHz"), (Mode.clock, Mode.clock_by_period)),
        (kinds.number("kHz"), (Mode.line_rate,)),
        (kinds.number("Hz"), (Mode.frame_rate,)),
        (_COUNT, (Mode.line_pixels, Mode.channels, Mode.pixels_per_count, Mode.pixels_per_clock)),
        (kinds.flag(), (Mode.is_sideways, Mode.from_period, Mode.may_be_shared)),
        (_COUNTS, (Mode.link_ratios,)),
        (kinds.text(), (Mode.totals_text, Mode.scaling_text, Mode.basis_text)),
    )
    for work in works
]
