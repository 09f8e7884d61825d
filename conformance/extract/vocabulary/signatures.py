"""The signatures of facts.yaml."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from conformance.extract.vocabulary.tagging import Tags
from conformance.extract.vocabulary.wording import built_in

ANY = "any"
_TABLE_FORMS = ("columns", "list", "line")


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


@cache
def signatures() -> tuple[Signature, ...]:
    return tuple(each for family in built_in("facts")["families"] for each in _of_family(family))


@cache
def usual(key: str) -> tuple[float, float] | None:
    sizes = built_in("facts")["usual"]
    names = (key, key.rstrip("0123456789_"), key.partition(".")[0])
    return next((tuple(sizes[name]) for name in names if name in sizes), None)


def _of_family(family: dict[str, Any]) -> Iterator[Signature]:
    for axis, shared in family.get("axes", {"": {}}).items():
        for own in family["signatures"]:
            row = {**family, **shared, **own}
            keys = [row["key"]] if isinstance(row.get("key"), str) else row.get("key", [])
            listed = (*shared.get("needs", ()), *own["needs"])
            needs = tuple(frozenset([need] if isinstance(need, str) else need) for need in listed)
            yield Signature(
                tuple(key.format(axis) for key in keys),
                row.get("other", ""),
                row["part"],
                needs,
                frozenset({"filler", *family.get("allows", ()), *own.get("allows", ())}).union(*needs),
                frozenset(row["units"]),
                frozenset(row.get("forms", _TABLE_FORMS)),
                row.get("pair"),
                tuple(row["size"]) if "size" in row else None,
                row.get("where", ""),
                frozenset(key.format(axis) for key in row.get("beside", ())),
                frozenset(key.format(axis) for key in row.get("apart", ())),
                row.get("choice", 1),
                row.get("aside", False),
                row.get("loose", False),
                row.get("remark", ""),
            )
