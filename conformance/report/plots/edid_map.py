"""The printed EDID, byte by byte, with the faulty, unread and corrected ones marked."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from conformance.edid import Edid
from conformance.model.datasheet import PrintedEdid
from conformance.model.finding import Finding

_COLUMNS, _BLOCK = 16, 128
# Where the parts of the base block begin: header, identity, version and display, colour, modes, descriptors.
_PARTS = (0x00, 0x08, 0x12, 0x19, 0x23, 0x36, 0x48, 0x5A, 0x6C, 0x7E)
_DECODED = ("manufacturer", "product_code", "year", "version", "width", "height", "gamma", "extensions")


class Run(NamedTuple):
    """Bytes that look alike. They are set as text, since WeasyPrint lays out a figure letter by letter."""

    style: str
    text: str


@dataclass(frozen=True)
class EdidPlot:
    rows: list[tuple[int, list[Run]]]
    faulty: list[int]
    unread: list[int]
    corrected: list[int]
    fields: list[tuple[str, str]]
    printed: PrintedEdid


def edid_plot(printed: PrintedEdid | None, edid: Edid | None, findings: Sequence[Finding]) -> EdidPlot | None:
    if printed is None or edid is None or all(byte is None for byte in printed.data):
        return None
    unread = [address for address, byte in enumerate(printed.data) if byte is None]
    failed = (each for finding in findings if finding.status == "fail" for each in finding.evidence)
    faulty = {address for each in failed for address in each.edid_addresses} - set(unread)
    fields = [(field.name, field.text) for key in _DECODED if (field := edid.fields.get(key))]
    fields += [(text.field.name, text.field.text) for text in edid.texts[:3]]
    rows = list(_rows(printed, faulty))
    return EdidPlot(rows, sorted(faulty), unread, sorted(printed.corrections), fields, printed)


def _rows(printed: PrintedEdid, faulty: set[int]) -> Iterator[tuple[int, list[Run]]]:
    def style(address: int) -> str:
        part = sum(address >= begins for begins in _PARTS) if address < _BLOCK else 0
        state = "unread" if printed.data[address] is None else "faulty" if address in faulty else ""
        return (state or "shaded" * (part % 2)) + " corrected" * (address in printed.corrections)

    for start in range(0, len(printed.data), _COLUMNS):
        runs = groupby(range(start, start + _COLUMNS), style)
        yield start, [Run(kind, "".join(_cell(printed.data[at]) for at in run)) for kind, run in runs]


def _cell(byte: int | None) -> str:
    return " ?? " if byte is None else f" {byte:02X} "
