"""The colour points of the optical table and of each EDID"""

from collections.abc import Iterator
from dataclasses import dataclass

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Missing, Value, bare, cite
from conformance.model.catalogue import COLOURS
from conformance.rule_inputs.meaning.amounts import Amount, Facts, evidence_of, worked_out

_PLACE = {
    "subject": kinds.text(),
    "source": kinds.text("“the table”, or the EDID's name"),
    "x": kinds.number(),
    "y": kinds.number(),
    "text": kinds.text("such as “(0.313, 0.329)”"),
}
_POINT = kinds.record(
    **_PLACE, colour=kinds.text("", COLOURS), is_blank=kinds.flag("it stands for primaries that are all zero")
)
_WHITE = kinds.record(**_PLACE, primaries=kinds.list_of(kinds.number(), "x and y of red, green and blue"))


@dataclass(frozen=True)
class _Palette:
    source: str
    prefix: str
    decimals: int | None
    points: dict[str, tuple[Amount, Amount]]
    origin: Value = None

    @property
    def primaries(self) -> list[Amount]:
        return [amount for colour in COLOURS[:3] for amount in self.points[colour]]

    @property
    def is_blank(self) -> bool:
        return bool(self.prefix) and all(
            each.is_known and bare(each.value).value <= 0 for each in self.primaries
        )

    def place(self, colour: str, /, subject: str, **more: object) -> Value:
        x, y = self.points[colour]
        text = f"({x.shown(self.decimals)}, {y.shown(self.decimals)})"
        fields = {"subject": self.prefix + subject, "source": self.source, "x": x, "y": y, "text": text}
        return cite(fields | more, *evidence_of(self.origin))


class Colours(Facts):
    def _coordinate(self, colour: str, axis: str) -> Amount:
        low, typical, high = (self.number(f"optical.{colour}_{axis}", c) for c in ("min", "typ", "max"))
        return typical.otherwise((low + high) / 2)

    def _table(self) -> _Palette:
        points = {c: (self._coordinate(c, "x"), self._coordinate(c, "y")) for c in COLOURS}
        return _Palette("the table", "", None, points)

    def _palettes(self) -> Iterator[_Palette | Missing]:
        yield self._table()
        edids = bare(self.read("edids"))
        for item in [edids] * edids.unread if type(edids) is Missing else edids:
            if type(edid := bare(item)) is Missing:
                yield edid
                continue
            points = {
                c: (self.amount(edid.fields[f"{c}_x"]), self.amount(edid.fields[f"{c}_y"])) for c in COLOURS
            }
            yield _Palette(edid["name"], f"{edid['prefix']}EDID ", 3, points, item)

    def primaries(self) -> list[Amount]:
        """the table's typical x and y of red, green and blue; else the middles of their limits"""
        return self._table().primaries

    def points(self) -> list[Value]:
        """each colour that the table or an EDID gives"""
        found: list[Value] = []
        for palette in self._palettes():
            if isinstance(palette, Missing):
                found.append(palette)
                continue
            for colour, pair in palette.points.items():
                is_given = any(not isinstance(each.value, Missing) or each.value.unread for each in pair)
                is_zero = palette.is_blank and not any(
                    each.is_known and bare(each.value).value for each in pair
                )
                if is_given and (colour == "red" or not is_zero):  # one finding stands for all that are zero
                    found.append(palette.place(colour, colour, colour=colour, is_blank=is_zero))
        return found

    def whites(self) -> list[Value]:
        """each white that has three primaries beside it"""
        return [
            palette.place("white", "white among the primaries", primaries=palette.primaries)
            for palette in self._palettes()
            if not (isinstance(palette, Missing) or palette.is_blank)
            and all(each.is_known for pair in palette.points.values() for each in pair)
        ]


NAMES = [
    worked_out("colours.primaries", kinds.list_of(kinds.number()), Colours, Colours.primaries),
    worked_out("colours.points", kinds.list_of(_POINT), Colours, Colours.points, needs=""),
    worked_out("colours.whites", kinds.list_of(_WHITE), Colours, Colours.whites, needs=""),
]
