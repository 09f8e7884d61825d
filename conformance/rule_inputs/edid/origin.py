"""Which EDIDs the rules judge, and where each of their bytes came from."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from pathlib import PurePath

from conformance.edid import Dump, Edid, Field, decode
from conformance.edid.decoding.fields import Value as FieldValue
from conformance.engine.expressions.display import listed
from conformance.engine.expressions.values import Missing, Value, cite
from conformance.model.datasheet import Datasheet, EdidRow, PrintedEdid
from conformance.model.fact import Quantity
from conformance.model.finding import Evidence
from conformance.model.source import Source
from conformance.rule_inputs.subject import Subject


@dataclass(frozen=True)
class Origin:
    """A decoded EDID, from the sheet's table or from a dump."""

    edid: Edid
    name: str
    """As it stands in a sentence: "the EDID", "the dump unit7.bin"."""
    prefix: str = ""
    """For the subject of a finding, where the EDID is not the only one that it could be about."""
    printed: PrintedEdid | None = None
    dump: Dump | None = None

    @cached_property
    def rows(self) -> dict[int, EdidRow]:
        return {row.address: row for row in self.printed.rows} if self.printed else {}

    def evidence(self, label: str, value: str, addresses: Sequence[int]) -> Evidence:
        """The first address is the one to point at; the rows of the others are outlined beside it."""
        if self.printed is None:
            return Evidence(f"dump: {label}", value, self.dump.source if self.dump else None)
        corrected = any(address in self.printed.corrections for address in addresses)
        return Evidence(f"EDID {label}", value, self._source(addresses), corrected, tuple(sorted(addresses)))

    def _source(self, addresses: Sequence[int]) -> Source | None:
        corrections = self.printed.corrections if self.printed else {}
        sources = [
            corrections[address].source if address in corrections else self.rows[address].source
            for address in addresses
            if address in corrections or address in self.rows
        ]
        if not sources:
            return None
        beside = [
            source for source in sources if (source.page, source.file) == (sources[0].page, sources[0].file)
        ]
        boxes = tuple(dict.fromkeys(box for source in beside for box in source.boxes))
        return replace(sources[0], boxes=boxes, ocr=any(source.ocr for source in sources))

    def cited(self, field: Field[FieldValue]) -> Evidence:
        return self.evidence(field.name, field.text, fullest_first(field))

    def value(self, field: Field[FieldValue], precision: float = 0.0) -> Value:
        """The field with its evidence, or why it is missing."""
        if field.value is None:
            return self.unread(field.name, field.addresses)
        plain = field.value if isinstance(field.value, str) else Quantity(field.value, "", precision)
        return cite(plain, self.cited(field))

    def unread(self, what: str, addresses: Iterable[int]) -> Value:
        lacking = [address for address in addresses if self.edid.data[address] is None]
        verb = "was" if len(lacking) == 1 else "were"
        sentence = f"{byte_list(lacking)} of {self.name} ({what}) {verb} not read"
        return cite(Missing.because(sentence, unread=True), self.evidence(what, "unread", lacking))

    def unread_stretches(self, holding: str) -> list[Value]:
        """A missing item for each descriptor or block that may hold such a thing, but cannot be laid out."""
        return [
            self.unread(part.name, part.addresses) for part in self.edid.unread if holding in part.may_hold
        ]


def fullest_first(field: Field[FieldValue]) -> list[int]:
    """Its addresses, starting with the byte that holds most of it."""
    return sorted(field.masks, key=lambda address: (-field.masks[address].bit_count(), address))


def byte_list(addresses: Iterable[int]) -> str:
    """Such as "bytes 00h to 05h and 7Eh"."""
    runs: list[list[int]] = []
    for address in sorted(addresses):
        if runs and runs[-1][-1] == address - 1:
            runs[-1].append(address)
        else:
            runs.append([address])
    words = [
        word
        for run in runs
        for word in ([f"{run[0]:02X}h to {run[-1]:02X}h"] if len(run) > 2 else [f"{a:02X}h" for a in run])
    ]
    return f"{'byte' if sum(map(len, runs)) == 1 else 'bytes'} {listed(words)}"


def printed_origin(subject: Subject) -> Origin | None:
    printed = subject.sheet.edid if subject.sheet else None
    return Origin(decode(printed.data), "the EDID", printed=printed) if printed else None


def dump_origins(subject: Subject) -> list[Origin]:
    if subject.sheet is None and len(subject.dumps) == 1:
        return [Origin(decode(subject.dumps[0].data), "the EDID", dump=subject.dumps[0])]
    names = [PurePath(dump.source.file or "").name for dump in subject.dumps]
    shared = {name for name, following in pairwise(sorted(names)) if name == following}
    origins = []
    for number, (name, dump) in enumerate(zip(names, subject.dumps, strict=True), 1):
        label = f"{name} ({dump.source.place or f'number {number}'})" if name in shared else name
        origins.append(Origin(decode(dump.data), f"the dump {label}".strip(), f"{label}: ", dump=dump))
    return origins


def no_table(sheet: Datasheet | None) -> Value:
    """Why there is no printed EDID."""
    if sheet is None:
        return Missing.because("there is no sheet", unread=False)
    if reason := sheet.unread_parts.get("edid"):
        return Missing.for_unread("the EDID table was not read", reason)
    if promise := sheet.edid_promise:
        place = f" ({promise.place})" if promise.place else ""
        sentence = f"the sheet promises an EDID{place} and prints none; give a dump of the panel with --edid"
        return cite(
            Missing.because(sentence, unread=True), Evidence("promise of an EDID", promise.text, promise)
        )
    return Missing.because("the sheet has no sign of an EDID", unread=False)


def _judged(subject: Subject) -> list[Origin]:
    """The printed EDID; without one, a dump of each design. Further units would only repeat findings."""
    if printed := subject.once(printed_origin):
        return [printed]
    designs: dict[object, Origin] = {}
    for origin in subject.once(dump_origins):
        data = list(origin.edid.data)
        for field in origin.edid.fields.values():
            for address in field.masks if field.role in ("unit", "checksum") else ():
                data[address] = None
        designs.setdefault(tuple(data), origin)
    return list(designs.values())


def of_each_edid(
    items: Callable[[Origin], Iterable[Value]], every_dump: bool = False
) -> Callable[[Subject], Value]:
    """The getter of a list that joins the items of all the EDIDs that are judged."""

    def gather(subject: Subject, origins: list[Origin]) -> Iterator[Value]:
        for origin in origins:
            yield from items(origin)
        sheet = subject.sheet
        # A dump stands in for a table that is not printed, but not for one that we failed to read.
        if sheet and sheet.edid is None and "edid" in sheet.unread_parts:
            yield no_table(sheet)

    def get(subject: Subject) -> Value:
        origins = subject.once(_judged)
        if every_dump:
            origins = [*(each for each in origins if each.printed), *subject.once(dump_origins)]
        return gather(subject, origins) if origins else no_table(subject.sheet)

    return get
