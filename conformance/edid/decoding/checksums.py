"""Stretches of bytes that end in a checksum."""

from conformance.edid.decoding.fields import Reader, byte
from conformance.edid.records import Checksum


def read_checksum(reader: Reader, key: str, label: str, name: str) -> Checksum:
    """The last byte of the window is the checksum of all of it."""
    data = reader.slice(0, reader.length)
    stored = data[-1]
    text = "" if stored is None else f"{stored:02X}h"
    reader.keep(key, label, byte(reader.length - 1), stored, text, role="checksum")
    addresses = range(reader.start, reader.start + reader.length)
    unread = tuple(address for address, value in zip(addresses, data, strict=True) if value is None)
    return Checksum(name, addresses, unread, sum(value or 0 for value in data) % 256)
