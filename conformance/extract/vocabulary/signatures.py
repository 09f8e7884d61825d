"""The signatures of facts.yaml."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import Any

import msgspec

from conformance.built_in import Shape, built_in
from conformance.extract.vocabulary.tagging import Tags
from conformance.model.catalogue import Part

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
    aside: bool
    loose: bool
    remark: str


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
    aside: bool = False
    loose: bool = False
    remark: str = ""


class _File(Shape):
    families: list[dict[str, Any]]
    usual: dict[str, tuple[float, float]]


@cache
def signatures() -> tuple[Signature, ...]:
    return tuple(each for family in built_in(_PATH, _File).families for each in _of_family(**family))


@cache
def usual(key: str) -> tuple[float, float] | None:
    sizes = built_in(_PATH, _File).usual
    names = (key, key.rstrip("0123456789_"), key.partition(".")[0])
    return next((sizes[name] for name in names if name in sizes), None)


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
            row.where, frozenset(beside), frozenset(apart), row.choice, row.aside, row.loose, row.remark,
        )  # fmt: skip
