"""A sheet that agrees with `build.edid()`, and the findings of the EDID rules on it."""

from functools import cache

from conformance.edid import Dump
from conformance.model.catalogue import COLOURS, COUNT_UNITS, FACTS, TEXT
from conformance.model.datasheet import Datasheet, EdidRow, PrintedEdid
from conformance.model.fact import Fact, Quantity
from conformance.model.source import Source
from conformance.rulebook.book import load_rulebook
from tests.edid import build

COORDINATES = [f"optical.{colour}_{axis}" for colour in COLOURS for axis in "xy"]
GOOD = {
    "model": "X154AB01 V2",
    "vendor": "AU Optronics",
    "interface.type": "LVDS",
    "interface.channels": "1",
    "interface.bit_depth": "6",
    "resolution.h": "1280",
    "resolution.v": "800",
    "active_area.width": "331.2",
    "active_area.height": "207.0",
    "timing.clock": "50 68.9 80",
    "timing.frame_rate": "50 60 65",
    "timing.h_total": "1303 1408 2047",
    "timing.h_active": "1280",
    "timing.v_total": "803 816 1023",
    "timing.v_active": "800",
    **{k: f"{v - 0.03:.3f} {v:.3f} {v + 0.03:.3f}" for k, v in zip(COORDINATES, build.COLOURS, strict=True)},
}


def fact(key, printed):
    """From "68.9", "50 68.9 -" or "TBD"."""
    source, unit = Source(f"{key} | {printed}", page=5), FACTS[key].unit
    if printed == "TBD":
        return Fact(key, source, gaps={"typ": "is TBD"})
    if unit == TEXT:
        return Fact(key, source, text=printed)
    columns = [
        None if word == "-" else Quantity(float(word), unit, 0 if unit in COUNT_UNITS else _half_digit(word))
        for word in (printed.split() if " " in printed else ["-", printed, "-"])
    ]
    return Fact(key, source, *columns, unit=unit)


def _half_digit(word):
    return 0.5 * 10 ** -len(word.partition(".")[2])


def table(data, comments=None):
    rows = (
        EdidRow(
            at,
            Source(f"{at:02X} | {b:02X}", 20, boxes=((0, at, 9, at + 1),)),
            b,
            b,
            b,
            (comments or {}).get(at, ""),
        )
        for at, b in enumerate(data)
        if b is not None
    )
    return PrintedEdid(tuple(data), tuple(rows))


def sheet(edid=None, facts=None, file="sheet.pdf", **more):
    """`edid` is bytes or a table, or False for none; a fact of None is left out."""
    edid = build.edid() if edid is None else edid
    printed = edid if isinstance(edid, PrintedEdid) else table(edid) if edid else None
    stated = {key: fact(key, value) for key, value in (GOOD | (facts or {})).items() if value is not None}
    return Datasheet(file, facts=stated, edid=printed, **more)


def dump(data, file="unit.bin"):
    return Dump(bytes(data), Source("00 ff", file=file))


@cache
def rulebook():
    return load_rulebook(select=["edid", "optical.primaries"])


def check(subject, *dumps):
    """The findings on a sheet with its dumps, or on bytes alone."""
    if isinstance(subject, Datasheet):
        return [finding for finding in rulebook().check(subject, dumps) if finding.family == "edid"]
    return list(rulebook().check_dump(dump(subject)))


def failed(findings):
    return {finding.rule for finding in findings if finding.status == "fail"}


def status(findings, rule):
    found = {finding.status for finding in findings if finding.rule == rule}
    return next(each for each in ("fail", "unchecked", "pass", "not-applicable") if each in found)


def worst_finding(findings, rule):
    return next(f for f in findings if f.rule == rule and f.status == status(findings, rule))
