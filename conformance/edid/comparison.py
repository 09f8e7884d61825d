"""Two EDIDs, field by field."""

from dataclasses import dataclass

from conformance.edid.decoding.fields import Field, Role, Value, hex_bytes
from conformance.edid.records import BLOCK, Edid


@dataclass(frozen=True, slots=True)
class Difference:
    key: str
    name: str
    first: str
    second: str
    addresses: tuple[int, ...]
    role: Role
    """Two units of one model differ in the roles `unit` and `checksum`, and in no other."""


@dataclass(frozen=True, slots=True)
class Comparison:
    differences: tuple[Difference, ...]
    undecided: tuple[Field[Value], ...]
    """Fields with a byte that one side lacks, and no difference in the bytes that both have."""


def compare(first: Edid, second: Edid) -> Comparison:
    """Every bit that differs shows in a field. A descriptor or block of another type shows once."""
    differences: list[Difference] = []
    undecided: list[Field[Value]] = []
    retyped: tuple[str, ...] = ()
    for key, found in {**first.fields, **second.fields}.items():
        if key.startswith(retyped):
            continue
        one, other = first.fields.get(key), second.fields.get(key)
        masks = [item for side in (one, other) if side for item in side.masks.items()]
        pairs = [(_byte(first, address), _byte(second, address), mask) for address, mask in masks]
        addresses = tuple(sorted({address for address, _ in masks}))
        if key.endswith(".type") and one and other and one.value and other.value and one.value != other.value:
            retyped += (key.removesuffix("type"),)
            addresses = _addresses_below(retyped[-1], first, second)
            differences.append(Difference(key, found.name, one.text, other.text, addresses, "design"))
            continue
        differ = _differ(pairs)
        if differ is None and _is_declared(addresses, first, second):
            undecided.append(found)
        elif differ:
            texts = _texts(one, other, first, second, addresses)
            differences.append(Difference(key, found.name, *texts, addresses, found.role))
    differences.sort(key=lambda difference: difference.addresses[0])
    return Comparison(tuple(differences), tuple(undecided))


def _byte(edid: Edid, address: int) -> int | None:
    return edid.data[address] if address < len(edid.data) else None


def _differ(pairs: list[tuple[int | None, int | None, int]]) -> bool | None:
    if any(a is not None and b is not None and (a ^ b) & mask for a, b, mask in pairs):
        return True
    return None if any(a is None or b is None for a, b, _ in pairs) else False


def _is_declared(addresses: tuple[int, ...], *edids: Edid) -> bool:
    """A block that one side neither has nor declares is told by the extension count alone."""
    return all(addresses[0] < len(edid.data) + BLOCK * len(edid.missing_blocks) for edid in edids)


def _addresses_below(prefix: str, *edids: Edid) -> tuple[int, ...]:
    fields = [found for edid in edids for key, found in edid.fields.items() if key.startswith(prefix)]
    return tuple(sorted({address for found in fields for address in found.masks}))


def _texts(
    one: Field[Value] | None,
    other: Field[Value] | None,
    first: Edid,
    second: Edid,
    addresses: tuple[int, ...],
) -> tuple[str, str]:
    def raw(edid: Edid) -> str:
        return f"bytes {hex_bytes(_byte(edid, address) for address in addresses)}"

    texts = (one.text if one else raw(first), other.text if other else raw(second))
    return texts if texts[0] != texts[1] else (raw(first), raw(second))
