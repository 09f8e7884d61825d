"""The signatures of facts.yaml."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import Any

import msgspec

from conformance.built_in import Shape, built_in
from conformance.extract.vocabulary.tagging import Tags
from conformance.extract.vocabulary.wording import terms_in
from conformance.model.catalogue import FACTS, Part
from conformance.model.fact import Column
from conformance.model.units import ABSENT, kind_of

ANY = "any"
_PATH = "extract/vocabulary/facts.yaml"


@dataclass(frozen=True, slots=True, eq=False)
class Signature:
    """facts.yaml explains the fields."""

    keys: tuple[str, ...]
    other: str
    part: str
    needs: tuple[Tags, ...]
    known: Tags
    """All that it needs or allows."""
    units: frozenset[str]
    forms: frozenset[str]
    pair: bool | None
    size: tuple[float, float] | None
    where: str
    beside: Tags
    apart: Tags
    choice: int
    fallback: bool
    loose: bool
    remark: str
    near: str
    unless: str
    supply: bool
    named: bool
    limit: Column | None
    in_passing: bool


class _Written(Shape):
    """One signature, with what its family and its axis give it."""

    part: Part
    needs: list[str | Tags]
    units: Tags
    key: str | list[str] = []  # noqa: RUF012
    other: str = ""
    allows: Tags = frozenset()
    forms: Tags = frozenset({"columns", "list", "line"})
    pair: bool | None = None
    size: tuple[float, float] | None = None
    where: str = ""
    beside: Tags = frozenset()
    apart: Tags = frozenset()
    choice: int = 1
    fallback: bool = False
    loose: bool = False
    remark: str = ""
    near: str = ""
    unless: str = ""
    supply: bool = False
    named: bool = False
    limit: Column | None = None
    in_passing: bool = False


class _File(Shape):
    families: list[dict[str, Any]]
    by_own_term: dict[str, Any]


@cache
def signatures() -> tuple[Signature, ...]:
    file = built_in(_PATH, _File)
    written = [each for family in file.families for each in _of_family(**family)]
    with_signature = {key for each in written for key in each.keys}
    for key in (key for key in FACTS if key in terms_in("labels") and key not in with_signature):
        spec = FACTS[key]
        units = [kind_of(spec.unit) if spec.unit != "count" else "pieces", ABSENT]
        own = {"key": key, "needs": [key], "units": units}
        written += _of_family([own], part=spec.part, **file.by_own_term)
    return tuple(written)


def _of_family(
    signatures: list[dict[str, Any]], axes: dict[str, Any] | None = None, **family: Any
) -> Iterator[Signature]:
    for (axis, shared), own in product((axes or {"": {}}).items(), signatures):
        row = msgspec.convert(family | shared | own, _Written)
        listed = (*shared.get("needs", ()), *row.needs)
        needs = tuple(frozenset([need] if isinstance(need, str) else need) for need in listed)
        keys, beside, apart = (
            [name.format(axis) for name in names]
            for names in ([row.key] if isinstance(row.key, str) else row.key, row.beside, row.apart)
        )
        known = row.allows.union({"filler"}, family.get("allows", ()), *needs)
        yield Signature(
            tuple(keys), row.other, row.part, needs, known, row.units, row.forms, row.pair, row.size,
            row.where, frozenset(beside), frozenset(apart), row.choice, row.fallback, row.loose, row.remark,
            row.near, row.unless, row.supply, row.named, row.limit, row.in_passing,
        )  # fmt: skip
