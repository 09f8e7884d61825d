"""The link that carries the picture, as the pin table wires it"""

from conformance.engine.expressions import kinds
from conformance.engine.expressions.display import listed, plural
from conformance.engine.expressions.values import Missing, Record, bare
from conformance.rule_inputs.meaning.amounts import Facts, LackingError, evidence_of, worked_out

_WIRING = kinds.record(
    data_pairs=kinds.number(),
    clock_pairs=kinds.number(),
    channels=kinds.number("", "the LVDS channels, or the lanes, that they make"),
    pairs_per_channel=kinds.number("", "data pairs to a clock pair; 0 if they do not divide evenly"),
    text=kinds.text("such as “2 clock pairs and 6 data pairs”"),
)


class Link(Facts):
    def _pairs(self) -> list[Record]:
        """Without the auxiliary channel."""
        pairs = []
        for item in bare(self.read("pins.pairs")):
            if type(pair := bare(item)) is Missing:
                raise LackingError(pair)
            if pair["role"] != "aux":
                self.consulted.extend(evidence_of(item))
                pairs.append(pair)
        return pairs

    def _wiring(self, fewest_halves: int) -> dict[str, object]:
        roles = [pair["role"] for pair in self._pairs() if pair["halves"].value >= fewest_halves]
        data, clocks, kind = roles.count("data"), roles.count("clock"), self.text("interface.type")
        per_clock = data // clocks if clocks and data % clocks == 0 else 0
        stated = self.number("interface.channels")
        # A MIPI sheet with two ports may count the lanes of one.
        is_per_port = kind == "MIPI" and per_clock and stated.is_known and float(stated) == per_clock
        return {
            "data_pairs": data,
            "clock_pairs": clocks,
            "channels": clocks if kind == "LVDS" else per_clock if is_per_port else data,
            "pairs_per_channel": per_clock,
            "text": f"{plural(clocks, 'clock pair')} and " * (kind != "eDP") + plural(data, "data pair"),
        }

    def wired(self) -> dict[str, object]:
        """the pairs that have both of their pins"""
        return self._wiring(2)

    def at_best(self) -> dict[str, object]:
        """the same, with each pin that has no partner taken for a pair"""
        return self._wiring(1)

    def lone_halves(self) -> list[str]:
        """the pins that have no partner"""
        return [pair["pins"] for pair in self._pairs() if pair["halves"].value == 1]

    def oddities_text(self) -> str:
        """a clause on the pairs that are not a + and a − by name; mostly empty"""
        odd = [p["pins"] for p in self._pairs() if not 0 < p["plus"].value == p["minus"].value]
        return f"; not a + and a − by name: {listed(odd)}" if odd else ""

    def noun(self) -> str:
        """“channel” or “lane”"""
        return "channel" if self.text("interface.type") == "LVDS" else "lane"

    def stated_text(self) -> str:
        """such as “2 LVDS channels”"""
        return plural(
            float(self.number("interface.channels")), f"{self.text('interface.type')} {self.noun()}"
        )

    def needed_text(self) -> str:
        """the pairs that the stated count takes, such as “a clock pair and 4 data pairs”"""
        count, kind = float(self.number("interface.channels")), self.text("interface.type")
        if kind == "LVDS":
            return plural(count, "clock pair")
        return "a clock pair and " * (kind != "eDP") + plural(count, "data pair")


NAMES = [
    worked_out(f"link.{work.__name__}", kind, Link, work)
    for kind, works in (
        (_WIRING, (Link.wired, Link.at_best)),
        (kinds.list_of(kinds.text()), (Link.lone_halves,)),
        (kinds.text(), (Link.noun, Link.stated_text, Link.needed_text, Link.oddities_text)),
    )
    for work in works
]
