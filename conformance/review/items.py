"""What needs a person on one panel, the most decisive first."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from conformance.extract.skeleton import NEEDED
from conformance.model.catalogue import FACTS
from conformance.model.datasheet import Datasheet
from conformance.model.finding import Finding
from conformance.model.ledger import LedgerRow
from conformance.model.lot import COMPLETE
from conformance.model.result import SheetResult
from conformance.model.source import Source
from conformance.report.phrases import capital, fact_text

_KINDS = ("suspected", "in doubt", "unread", "failed", "unchecked", "lot", "unknown row")
_HEADING = re.compile(r'--column "([^"]*)=ignore"')
_PAGE = re.compile(r"\bpages? (\d+)")
_MOST_VALUES = 8


@dataclass(frozen=True)
class Item:
    kind: str
    title: str
    text: str
    decisive: bool = False
    """It stands between the panel and a pass."""
    sources: tuple[Source, ...] = ()
    keys: tuple[str, ...] = ()
    pins: tuple[int, ...] = ()
    addresses: tuple[int, ...] = ()
    """The facts, pins and EDID bytes that can be confirmed or corrected here."""
    finding: Finding | None = None
    row: LedgerRow | None = None
    heading: str = ""
    """Of a part of a lot's file, as --column takes it."""


def open_items(panel: SheetResult) -> list[Item]:
    sheet = panel.sheet
    assert sheet
    blocking = [each for each in panel.findings if _blocks(each)]
    items = [
        *(_of_finding(each, sheet) for each in panel.findings if _needs_a_person(each, panel)),
        *_of_facts(sheet, blocking),
        *_of_pins_and_bytes(sheet, blocking),
        *_of_lot(panel),
        *_of_rows(sheet),
    ]
    return sorted(items, key=lambda item: (not item.decisive, _KINDS.index(item.kind)))


def _blocks(finding: Finding) -> bool:
    return finding.label == "error" or (finding.status == "unchecked" and finding.required)


def _needs_a_person(finding: Finding, panel: SheetResult) -> bool:
    """A lot's unknown parts have items of their own."""
    is_open = finding.status == "fail" or finding.label == "suspected" or _blocks(finding)
    return is_open and not (finding.rule == COMPLETE and any(_of_lot(panel)))


def _of_finding(finding: Finding, sheet: Datasheet) -> Item:
    evidence = [each for each in finding.evidence if each.doubt] or finding.evidence
    keys = [
        key
        for each in evidence
        for key, fact in sheet.facts.items()
        if fact.source == each.source and FACTS[key].name.casefold() in each.label.casefold()
    ]
    sources = [each.source for each in (*evidence, *finding.evidence) if each.source]
    sources += [source for key in keys for source in _places_of(sheet, key)]
    addresses = list(dict.fromkeys(address for each in evidence for address in each.edid_addresses))
    return Item(
        "failed" if finding.status == "fail" else finding.label,
        " ".join(filter(None, (finding.rule, finding.subject))),
        finding.message,
        _blocks(finding),
        tuple(dict.fromkeys(sources)) or _pages_in(finding.message),
        tuple(dict.fromkeys(keys))[:_MOST_VALUES],
        tuple(dict.fromkeys(each.pin for each in evidence if each.pin))[:_MOST_VALUES],
        tuple(addresses if len(addresses) <= _MOST_VALUES else addresses[-1:]),
        finding,
    )


def _of_facts(sheet: Datasheet, blocking: Sequence[Finding]) -> Iterator[Item]:
    waiting = [each for each in blocking if each.status == "unchecked"]
    words = " ".join(text for each in waiting for text in (each.message, *(e.label for e in each.evidence)))
    for key, spec in FACTS.items():
        fact = sheet.facts.get(key)
        is_named = re.search(rf"(?i)\b{re.escape(spec.name)}\b", words) is not None
        if fact and fact.doubt and fact.has_value:
            kind, text = "in doubt", f"Read as {fact_text(fact)}. It is in doubt, since {fact.doubt}."
        elif fact and fact.gaps:
            kind, text = "unread", f"{capital(fact_text(fact))}."
        elif not fact and sheet.gap(key).unread and (is_named or key in NEEDED or key in sheet.unread_parts):
            kind, text = "unread", f"It {sheet.gap(key).reason}."
        else:
            continue
        yield Item(kind, capital(spec.name), text, is_named, _places_of(sheet, key), keys=(key,))


def _places_of(sheet: Datasheet, key: str) -> tuple[Source, ...]:
    """Where it was read, or may stand; else where its neighbours do."""
    read = [each.source for each in (fact, *fact.again)] if (fact := sheet.facts.get(key)) else []
    rows = [row.source for row in sheet.ledger if key in row.keys]
    if own := [each for each in (*read, *rows) if each.file is None]:
        return tuple(dict.fromkeys(own))
    near = [fact.source for other, fact in sheet.facts.items() if FACTS[other].part == FACTS[key].part]
    return _pages_in(sheet.gap(key).reason) or tuple(Source("", each.page, each.line) for each in near[:1])


def _pages_in(text: str) -> tuple[Source, ...]:
    return tuple(Source("", int(number)) for number in _PAGE.findall(text))


def _of_pins_and_bytes(sheet: Datasheet, blocking: Sequence[Finding]) -> Iterator[Item]:
    cited = {each.pin for finding in blocking for each in finding.evidence if each.doubt}
    for pin in (each for each in sheet.pins if each.doubt):
        text = f"Read as {pin.name}. It is in doubt, since {pin.doubt}."
        yield Item(
            "in doubt", f"Pin {pin.number}", text, pin.number in cited, (pin.source,), pins=(pin.number,)
        )
    if why := sheet.unread_parts.get("pins"):
        numbers = {pin.number: pin.source for pin in sheet.pins}
        last = max(numbers, default=0)
        for number in [each for each in range(1, last) if each not in numbers] or [last + 1]:
            before = tuple(source for each, source in numbers.items() if each < number)[-1:]
            places = before or _pages_in(why)
            yield Item("unread", f"Pin {number}", f"{capital(why)}.", bool(blocking), places, pins=(number,))
    decisive = any(each.family == "edid" and each.status == "unchecked" for each in blocking)
    if sheet.edid:
        for address in (at for at, byte in enumerate(sheet.edid.data) if byte is None):
            before = tuple(row.source for row in sheet.edid.rows if row.address <= address)[-1:]
            title = f"EDID byte {address:02X}"
            yield Item("unread", title, "It was not read.", decisive, before, addresses=(address,))
    elif decisive:
        text = "No EDID table was read. If you have the bytes, enter them all here."
        places = (sheet.edid_promise,) if sheet.edid_promise else ()
        yield Item("unread", "EDID", text, decisive, places, addresses=(0,))


def _of_lot(panel: SheetResult) -> Iterator[Item]:
    for part in panel.lot.ledger if panel.lot else ():
        if part.standing == "unknown" and (heading := _HEADING.search(part.remedy)):
            text = f"{', '.join(filter(None, (part.file, part.name)))}: {part.meaning}."
            yield Item("lot", heading[1], text, bool(part.could_hold), heading=heading[1])


def _of_rows(sheet: Datasheet) -> Iterator[Item]:
    corrected = {each.target for each in sheet.corrections}
    for row in sheet.ledger:
        if row.account == "unknown" and row.label and corrected.isdisjoint(row.keys):
            text = f"This row was not understood: {row.source.text}"
            yield Item("unknown row", row.label, text, sources=(row.source,), row=row)
