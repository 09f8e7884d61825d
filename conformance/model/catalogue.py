"""Every quantity that a sheet can state (catalogue.yaml, which explains the fields)."""

from typing import Literal

import msgspec

from conformance.built_in import Shape, built_in

Part = Literal[
    "document", "general", "optical", "electrical", "absolute", "timing", "signals", "sequence",
    "reliability", "quality", "pins", "edid",
]  # fmt: skip

TEXT = "text"
COUNT_UNITS = frozenset({"pixels", "clocks", "lines", "bits", "count"})
COLOURS = ("red", "green", "blue", "white")
POINT_COUNTS = (5, 9, 13, 17)


class FactSpec(Shape):
    title: str
    unit: str = ""
    choices: tuple[str, ...] = ()
    single: bool = False
    usual: tuple[float, float] | None = None
    possible: tuple[float, float] | None = None
    better: Literal["higher", "lower"] | None = None
    nominal: bool = False
    limits: Literal["promise", "tolerance", "rating"] = "promise"
    rails: tuple[str, ...] = ()
    # These follow from where its entry stands.
    key: str = ""
    part: Part = "general"
    added: bool = True

    @property
    def name(self) -> str:
        """The title without its explanation in brackets."""
        return self.title.partition(" (")[0]


class _File(Shape):
    quantities: dict[Part, dict[str, FactSpec]]
    first_release: frozenset[str]


_FILE = built_in("model/catalogue.yaml", _File)
FACTS: dict[str, FactSpec] = {
    key: msgspec.structs.replace(spec, key=key, part=part, added=key not in _FILE.first_release)
    for part, specs in _FILE.quantities.items()
    for key, spec in specs.items()
}
