"""The corrections file beside a sheet, which sets or overrides any fact, pin or EDID byte."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from conformance.extract.facts.remainder import pin_statements
from conformance.extract.pins.roles import classified
from conformance.extract.tables.cell_values import parse_value
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.files.yaml_file import Node, load_yaml, quoted, suggestion
from conformance.model.catalogue import COUNT_UNITS, FACTS, TEXT
from conformance.model.datasheet import Datasheet, EdidRow, Pin, PrintedEdid
from conformance.model.fact import COLUMNS, Correction, Fact, Quantity
from conformance.model.statement import Statement
from conformance.model.units import converted, kind_of

_BLOCK, _MAX_BYTES, _MAX_PIN = 128, 512, 200
_NONE = "none"


def corrected(sheet: Datasheet, path: Path, vocabulary: Vocabulary) -> Datasheet:
    root, record = load_yaml(path, "corrections")
    parts = root.mapping(("sha256", "facts", "pins", "edid"))
    # Without a digest nothing shows which revision it was written for, which is no better than another's.
    digest = parts["sha256"].text().lower() if "sha256" in parts else ""
    editor = _Editor(replace(sheet, inputs=(*sheet.inputs, record)), stale=digest != sheet.sha256)
    for key, node in parts["facts"].mapping().items() if "facts" in parts else ():
        editor.set_fact(key, node)
    if "pins" in parts:
        editor.set_pins(parts["pins"].mapping(), vocabulary)
    for address, node in parts["edid"].mapping().items() if "edid" in parts else ():
        editor.set_bytes(address, node)
    return editor.sheet


def in_words(fact: Fact | None) -> str:
    """Such as "min 50, typ 69.3 MHz"."""
    if fact is None:
        return "not read"
    if fact.text is not None:
        return fact.text
    figures = [f"{column} {figure.value:.10g}" for column in COLUMNS if (figure := fact.column(column))]
    unit = "" if fact.unit == "count" else fact.unit
    stated = [f"{', '.join(figures)} {unit}".strip()] if figures else []
    return "; ".join(stated + [f"{column} {reason}" for column, reason in fact.gaps.items()]) or "not found"


class _Editor:
    def __init__(self, sheet: Datasheet, stale: bool) -> None:
        self.sheet = sheet
        self._stale = stale

    def _record(self, node: Node, target: str, value: str, was: str) -> Correction:
        reason = node.mapping()["reason"].text()
        correction = Correction(target, value, reason, was, node.source(f"{target}: {value}"), self._stale)
        self.sheet = replace(self.sheet, corrections=(*self.sheet.corrections, correction))
        return correction

    def set_fact(self, key: str, node: Node) -> None:
        if key not in FACTS:
            raise node.key_error(f"unknown fact {quoted(key)}{suggestion(key, FACTS)}")
        old = self.sheet.facts.get(key)
        fact = Fact(key, node.source(key), origin="correction")
        if FACTS[key].unit == TEXT:
            text = node.mapping(("text", "reason"), ("text", "reason"))["text"]
            if text.text() != _NONE:
                choices = FACTS[key].choices
                fact = replace(fact, text=text.choice(choices) if choices else text.text())
        else:
            fact = _with_figures(fact, node, old)
        was = in_words(old) + (f" ({old.source.place})" if old else "")
        correction = self._record(node, key, in_words(fact), was)
        fact = replace(fact, source=correction.source, correction=correction, again=old.again if old else ())
        self.sheet = replace(
            self.sheet,
            facts={**self.sheet.facts, key: fact},
            statements=tuple(_overruled(self.sheet.statements, key, old)),
            unread_parts={part: why for part, why in self.sheet.unread_parts.items() if part != key},
        )

    def set_pins(self, entries: dict[str, Node], vocabulary: Vocabulary) -> None:
        pins = list(self.sheet.pins)
        for label, node in entries.items():
            if not (re.fullmatch(r"[0-9]{1,3}", label) and 0 < int(label) <= _MAX_PIN):
                raise node.key_error(f"{quoted(label)} is no pin number")
            fields = node.mapping(("name", "description", "reason"), ("name", "reason"))
            number, name = int(label), fields["name"].text()
            old = next((pin for pin in pins if pin.number == number), None)
            was = f"{old.name} ({old.source.place})" if old else "not read"
            correction = self._record(node, f"pin {number}", name, was)
            description = (
                fields["description"].text() if "description" in fields else old.description if old else ""
            )
            pins = [pin for pin in pins if pin.number != number]
            if name != _NONE:
                pins.append(Pin(number, name, correction.source, description, correction=correction))
        pins = classified(sorted(pins, key=lambda pin: pin.number), vocabulary)
        unread = dict(self.sheet.unread_parts)
        # The table is whole once the user has filled its gaps, and it is long enough to be a panel's.
        if entries and len(pins) >= 10 and [pin.number for pin in pins] == list(range(1, len(pins) + 1)):
            unread.pop("pins", None)
        numbers = set(map(int, entries))
        statements = [replace(s, corrected=True) if s.pin in numbers else s for s in self.sheet.statements]
        for own in (s for pin in pins if pin.correction for s in pin_statements(pin, vocabulary)):
            statements.append(replace(own, serial=len(statements)))
        self.sheet = replace(self.sheet, pins=tuple(pins), statements=tuple(statements), unread_parts=unread)

    def set_bytes(self, label: str, node: Node) -> None:
        address = re.fullmatch(r"(?:0x)?([0-9a-f]{1,3})h?", label.lower())
        if not address:
            raise node.key_error(f"{quoted(label)} is no EDID address; write it in hex, as 7E")
        value = node.mapping(("value", "reason"), ("value", "reason"))["value"]
        digits = re.sub(r"\s|0x|h", "", value.text().lower())
        if not re.fullmatch(r"[0-9a-f]+", digits) or len(digits) % 2:
            raise value.error(f"expected bytes in hex, as 0A or 00 FF FF, found {quoted(value.text())}")
        start, values = int(address[1], 16), bytes.fromhex(digits)
        span = range(start, start + len(values))
        if span.stop > _MAX_BYTES:
            raise node.key_error(f"the bytes reach past address {_MAX_BYTES - 1:X}h")
        edid = self.sheet.edid or PrintedEdid(())
        data = [*edid.data, *[None] * (-span.stop % _BLOCK + span.stop - len(edid.data))]
        was = " ".join("??" if byte is None else f"{byte:02X}" for byte in data[start : span.stop])
        target = f"EDID byte {start:02X}" if len(span) == 1 else f"EDID bytes {start:02X} to {span[-1]:02X}"
        correction = self._record(
            node, target, values.hex(" ").upper(), was if was.strip("? ") else "not read"
        )
        data[start : span.stop] = values
        rows = [row for row in edid.rows if row.address not in span]
        rows += [EdidRow(at, correction.source, byte) for at, byte in zip(span, values, strict=True)]
        corrections = {**edid.corrections, **dict.fromkeys(span, correction)}
        self.sheet = replace(
            self.sheet,
            edid=PrintedEdid(tuple(data), tuple(sorted(rows, key=lambda row: row.address)), corrections),
            unread_parts={part: why for part, why in self.sheet.unread_parts.items() if part != "edid"},
        )


def _overruled(statements: Sequence[Statement], key: str, old: Fact | None) -> Iterator[Statement]:
    """A correction stands in for a fact's statements, but not for those of another supply."""
    rails = {each.rail for each in statements if old and each.serial in old.stated_by.values()}
    for each in statements:
        if each.fact_key != key:
            yield each
        elif each.rail and rails and each.rail not in rails:
            yield replace(each, key=None)
        else:
            yield replace(each, corrected=True)


def _with_figures(fact: Fact, node: Node, old: Fact | None) -> Fact:
    """The columns given replace what was read, and the others stay."""
    fields = node.mapping((*COLUMNS, "reason"), ("reason",))
    given = [column for column in COLUMNS if column in fields and fields[column].value is not None]
    if not given:
        raise node.key_error(
            f"{fact.key} needs a value for min, typ or max ('{_NONE}' if the sheet states none)"
        )
    figures = {column: old.column(column) if old else None for column in COLUMNS}
    figures |= {column: _figure(fields[column], fact.key) for column in given}
    gaps = {column: why for column, why in (old.gaps if old else {}).items() if column not in given}
    unit = max((figure.unit for figure in figures.values() if figure), default=FACTS[fact.key].unit)
    return replace(fact, min=figures["min"], typ=figures["typ"], max=figures["max"], unit=unit, gaps=gaps)


def _figure(node: Node, key: str) -> Quantity | None:
    if node.text().lower() == _NONE:
        return None
    value, unit = parse_value(node.text()), FACTS[key].unit
    if value.kind != "figure" or value.figure is None:
        raise node.error(f"expected a figure, with or without its unit, found {quoted(node.text())}")
    if key.startswith("optical.uniformity") and value.figure.unit == "%":
        unit = "%"
    if value.figure.unit and kind_of(value.figure.unit) != kind_of(unit) and unit != "pixels":
        raise node.error(f"{key} is {f'in {unit}' if unit else 'a plain number'}, not in {value.figure.unit}")
    figure = converted(value.figure, unit)
    return replace(figure, precision=0.0) if unit in COUNT_UNITS else figure
