"""A decoded field, and the reader that cuts fields out of bytes of which some may be unread."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Generic, Literal, TypeVar

Value = int | float | str
V = TypeVar("V", bound=Value, covariant=True)
T = TypeVar("T", bound=Value)

Role = Literal["design", "unit", "checksum", "reserved"]
"""unit: differs from one unit of a model to the next (serial number, date)."""
Piece = tuple[int, int, int]
"""An offset, and the highest and lowest bit taken from that byte."""

UNREAD = "unread"


@dataclass(frozen=True)
class Field(Generic[V]):
    key: str
    """Stable, by position: "red_x", "descriptor_1.h_active"."""
    label: str
    value: V | None
    """None if one of its bytes is unread."""
    text: str
    """The value in words, with its unit."""
    masks: Mapping[int, int]
    """For each address, the bits of that byte that the field takes."""
    unit: str = ""
    group: str = ""
    """The descriptor or block that it belongs to; empty in the fixed part of the base block."""
    role: Role = "design"

    @property
    def name(self) -> str:
        return f"{self.group} {self.label}".strip()

    @property
    def addresses(self) -> tuple[int, ...]:
        return tuple(sorted(self.masks))


def byte(offset: int) -> list[Piece]:
    return [(offset, 7, 0)]


def bits(offset: int, high: int, low: int | None = None) -> list[Piece]:
    return [(offset, high, high if low is None else low)]


def little_endian(offset: int, length: int) -> list[Piece]:
    return [(offset + n, 7, 0) for n in reversed(range(length))]


def big_endian(offset: int, length: int) -> list[Piece]:
    return [(offset + n, 7, 0) for n in range(length)]


def hex_bytes(data: Iterable[int | None], separator: str = " ") -> str:
    return separator.join("??" if value is None else f"{value:02X}" for value in data)


def with_unit(value: Value, unit: str) -> str:
    return f"{round(value, 4):.10g} {unit}".strip() if isinstance(value, float) else f"{value} {unit}".strip()


@dataclass(frozen=True)
class Reader:
    """A window on the bytes. Every field that it, or a part of it, reads is kept in `fields`."""

    data: Sequence[int | None]
    start: int
    length: int
    prefix: str = ""
    group: str = ""
    fields: dict[str, Field[Value]] = field(default_factory=dict)

    def part(self, offset: int, length: int, key: str = "", name: str = "") -> Reader:
        """A narrower window. With a key, its fields form a group of their own."""
        return replace(
            self,
            start=self.start + offset,
            length=max(0, min(length, self.length - offset)),
            prefix=f"{self.prefix}{key}." if key else self.prefix,
            group=f"{self.group} {name}".strip(),
        )

    def __getitem__(self, offset: int) -> int | None:
        address = self.start + offset
        return self.data[address] if offset < self.length and address < len(self.data) else None

    def slice(self, offset: int, length: int) -> list[int | None]:
        return [self[n] for n in range(offset, offset + length)]

    def peek(self, pieces: Sequence[Piece]) -> int | None:
        """The pieces joined, the first one highest."""
        number = 0
        for offset, high, low in pieces:
            value = self[offset]
            if value is None:
                return None
            width = high - low + 1
            number = (number << width) | ((value >> low) & ((1 << width) - 1))
        return number

    def keep(
        self,
        key: str,
        label: str,
        pieces: Sequence[Piece],
        value: T | None,
        text: str = "",
        unit: str = "",
        role: Role = "design",
    ) -> Field[T]:
        masks: dict[int, int] = {}
        for offset, high, low in pieces:
            address = self.start + offset
            masks[address] = masks.get(address, 0) | ((2 << high) - (1 << low))
        text = text or (UNREAD if value is None else with_unit(value, unit))
        found = Field(self.prefix + key, label, value, text, masks, unit, self.group, role)
        self.fields[found.key] = found
        return found

    def read(
        self,
        key: str,
        label: str,
        pieces: Sequence[Piece],
        convert: Callable[[int], T],
        unit: str = "",
        role: Role = "design",
        words: Mapping[int, str] | None = None,
    ) -> Field[T]:
        """`words` gives the text for numbers with a special meaning."""
        number = self.peek(pieces)
        if number is None:
            return self.keep(key, label, pieces, None, unit=unit, role=role)
        return self.keep(key, label, pieces, convert(number), (words or {}).get(number, ""), unit, role)

    def count(
        self, key: str, label: str, pieces: Sequence[Piece], unit: str = "", add: int = 0
    ) -> Field[int]:
        return self.read(key, label, pieces, lambda number: number + add, unit)

    def flag(self, key: str, label: str, offset: int, bit: int) -> Field[bool]:
        return self.read(key, label, bits(offset, bit), bool, words={0: "no", 1: "yes"})

    def choice(self, key: str, label: str, pieces: Sequence[Piece], *names: str) -> Field[str]:
        return self.read(key, label, pieces, lambda n: names[n] if n < len(names) else f"reserved ({n})")

    def flags(self, key: str, label: str, pieces: Sequence[Piece], names: Sequence[str]) -> Field[str]:
        """The names of the bits that are set; `names` starts at the highest."""

        def listed(number: int) -> str:
            return ", ".join(name for n, name in enumerate(names, 1) if (number >> (len(names) - n)) & 1)

        return self.read(key, label, pieces, lambda number: listed(number) or "none")

    def raw(self, key: str, label: str, offset: int, length: int) -> Field[str]:
        data = self.slice(offset, length)
        text = hex_bytes(data)
        return self.keep(key, label, big_endian(offset, length), None if None in data else text, text)

    def rest(self, label: str = "reserved bits", role: Role = "reserved", key: str = "") -> None:
        """One field for the bits that no other has taken, so that every bit has a name."""
        free = dict.fromkeys(range(self.start, self.start + self.length), 0xFF)
        for taken in self.fields.values():
            for address in free.keys() & taken.masks.keys():
                free[address] &= ~taken.masks[address]
        masks = {address: mask for address, mask in free.items() if mask}
        if masks:
            data = [None if (b := self[a - self.start]) is None else b & mask for a, mask in masks.items()]
            text = hex_bytes(data)
            value = None if None in data else text
            key = self.prefix + (key or ("reserved" if role == "reserved" else "data"))
            self.fields[key] = Field(key, label, value, text, masks, "", self.group, role)
