"""The sheet's typical timing as one whole mode, ready for a driver."""

from dataclasses import dataclass

from conformance.engine.expressions.display import why_missing
from conformance.engine.scope import Read
from conformance.errors import ConformanceError
from conformance.model.host import PIECES, HostMode, Setting
from conformance.model.source import Source
from conformance.rule_inputs.meaning.amounts import Amount, LackingError
from conformance.rule_inputs.meaning.whole_mode import Limits, WholeMode

_AXES = {"h": "horizontal", "v": "vertical"}
_SHARES = {"front_porch": 3, "sync": 2, "back_porch": 5}
"""Of a blanking that the sheet does not split; those of CVT's reduced blanking."""


class NoTypicalModeError(ConformanceError):
    """Its text is the reason."""


@dataclass(frozen=True)
class TypicalMode:
    mode: HostMode
    remarks: dict[str, str]
    """For each setting that is not simply printed, how it was found."""


class _Typical(WholeMode):
    def whole_mode(self, model: str) -> TypicalMode:
        self.remarks: dict[str, str] = {}
        settings = self._axis("h") | self._axis("v")
        settings["clock"] = self._clock(settings)
        for key in ("width", "height"):
            side = {"width": "height", "height": "width"}[key] if self.is_sideways() else key
            size = self.number(f"active_area.{side}", "typ")
            if size.is_known and not any(each.doubt for each in size.evidence):
                settings[key] = self._setting(size, round(float(size) * 1000))
        if doubted := next((each for each in self.consulted if each.doubt), None):
            place = f" ({doubted.source.place})" if doubted.source else ""
            raise NoTypicalModeError(f"the {doubted.label}{place} is in doubt, since {doubted.doubt}")
        return TypicalMode(HostMode(model, Source(""), settings), self.remarks)

    def _setting(self, amount: Amount, value: float | None = None) -> Setting:
        sources = tuple(dict.fromkeys(each.source for each in amount.evidence if each.source))
        return Setting(round(float(amount)) if value is None else value, sources)

    def _clock(self, settings: dict[str, Setting]) -> Setting:
        try:
            clock = self.pixel_clock()["typ"]
        except LackingError as lacking:
            if lacking.missing.unread:
                raise
            clock = self.amount(lacking.missing)
        if clock.is_stated:
            if (factor := self.pixels_per_clock()) > 1:
                self.remarks["clock"] = f"{factor:g} x the clock of one channel"
            return self._setting(clock, round(float(clock) / 1e6, 6))
        rate, pixels = self.rate()["typ"], (settings["h_total"].value or 0) * (settings["v_total"].value or 0)
        if not rate.is_stated:
            raise NoTypicalModeError(
                "the sheet states neither a typical pixel clock nor a typical frame rate"
            )
        self.remarks["clock"] = "not printed: the totals x the frame rate"
        return self._setting(rate, round(pixels * float(rate) / 1e6, 3))

    def _axis(self, axis: str) -> dict[str, Setting]:
        active, total = self.width() if axis == "h" else self.height(), self.total(axis)["typ"]
        limits = {name: self.piece(axis, name) for name in PIECES[1:]}
        printed = {name: round(float(each["typ"])) for name, each in limits.items() if each["typ"].is_stated}
        if not total.is_stated and len(printed) < len(limits):
            raise NoTypicalModeError(f"no typical {_AXES[axis]} total was found, nor all that makes it")
        blanking = round(float(total) - float(active)) if total.is_known else sum(printed.values())
        counts = self._split(axis, blanking, printed, limits)
        if min(counts.values()) < 1 or sum(counts.values()) != blanking:
            parts = " + ".join(map(str, counts.values()))
            raise NoTypicalModeError(
                f"the {_AXES[axis]} porches and sync ({parts}) do not make the blanking of {blanking}"
            )
        settings = {f"{axis}_active": self._setting(active)}
        for name, count in counts.items():
            settings[f"{axis}_{name}"] = self._setting(
                limits[name]["typ"] if name in printed else total, count
            )
        if self.share(axis) > 1:
            for key in settings:
                self.remarks.setdefault(key, f"{self.share(axis)} x the count of one channel")
        return settings | {
            f"{axis}_total": self._setting(
                total if total.is_known else active, round(float(active)) + blanking
            )
        }

    def _split(
        self, axis: str, blanking: int, printed: dict[str, int], limits: dict[str, Limits]
    ) -> dict[str, int]:
        counts, step = dict(printed), self.share(axis)
        if printed.get("front_porch", -1) + printed.get("back_porch", -1) == blanking:
            if "sync" not in counts:
                least, most = _range(limits["sync"], step, counts["back_porch"] - step)
                counts["sync"] = min(max(counts["back_porch"] // 4 // step * step, least), most)
                self.remarks[f"{axis}_sync"] = "not printed: split off the back porch, which includes it"
            counts["back_porch"] -= counts["sync"]
            self.remarks[f"{axis}_back_porch"] = (
                f"the sheet's {printed['back_porch']}, less the sync that it includes"
            )
            return {name: counts[name] for name in limits}
        ranges = {name: _range(each, step, blanking) for name, each in limits.items() if name not in printed}
        counts |= {name: least for name, (least, _) in ranges.items()}
        self.remarks |= {
            f"{axis}_{name}": f"not printed: split off the blanking of {blanking}" for name in ranges
        }
        for _ in range(min(blanking - sum(counts.values()), 1 << 16) // step):
            if room := [name for name, (_, most) in ranges.items() if counts[name] + step <= most]:
                counts[min(room, key=lambda name: counts[name] / _SHARES[name])] += step
        return {name: counts[name] for name in limits}


def _range(limits: Limits, least: int, most: int) -> tuple[int, int]:
    low, high = (
        round(float(limits[column])) if limits[column].is_known else None for column in ("min", "max")
    )
    return max(low or 0, least), min(most if high is None else high, most)


def typical_mode(read: Read, model: str) -> TypicalMode:
    try:
        return _Typical(read).whole_mode(model)
    except LackingError as lacking:
        raise NoTypicalModeError(why_missing(lacking.missing)) from None
