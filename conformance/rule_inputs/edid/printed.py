"""The printed EDID table: its rows, their comments, and the dumps beside it"""

from collections.abc import Callable, Iterator

from conformance.edid import compare
from conformance.edid.decoding.fields import with_unit
from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Missing, Value, cite
from conformance.engine.scope import Name
from conformance.model.datasheet import EdidRow
from conformance.model.fact import Quantity
from conformance.model.finding import Evidence
from conformance.rule_inputs.edid.comments import claims
from conformance.rule_inputs.edid.origin import Origin, byte_list, dump_origins, no_table, printed_origin
from conformance.rule_inputs.subject import Subject

_ROW = kinds.record(
    address=kinds.number(),
    hex=kinds.number(),
    binary=kinds.number(),
    decimal=kinds.number(),
    clean=kinds.flag("it has one address, in sequence, and well-formed cells"),
    cells=kinds.text("its values in words"),
)
_CLAIM = kinds.record(
    address=kinds.number(),
    name=kinds.text("of the field"),
    said=kinds.text("the value in the comment, as printed"),
    means=kinds.text("what the bytes encode, in words"),
    stated=kinds.number("", "the comment's figure, in the field's unit; not stated for text"),
    encoded=kinds.number("", "the field's figure"),
    step=kinds.number("", "the finest step of a field that holds a rounded figure; 0 for a count"),
)
_DUMP = kinds.record(
    name=kinds.text(),
    differences=kinds.list_of(kinds.text(), "each field that differs, with both values"),
    undecided=kinds.list_of(kinds.text(), "the fields with a byte that one side lacks"),
)


def _of_table(items: Callable[[Origin], Iterator[Value]]) -> Callable[[Subject], Value]:
    def get(subject: Subject) -> Value:
        printed = subject.once(printed_origin)
        return items(printed) if printed else no_table(subject.sheet)

    return get


def _cells(row: EdidRow) -> list[str]:
    forms = (("hex {:02X}", row.hex), ("binary {:08b}", row.binary), ("decimal {}", row.decimal))
    return [form.format(value) for form, value in forms if value is not None]


def _as_printed(row: EdidRow, label: str, value: str) -> Evidence:
    return Evidence(f"EDID {label} {row.address:02X}h", value, row.source, edid_addresses=(row.address,))


def _rows(origin: Origin) -> Iterator[Value]:
    if all(len(_cells(row)) < 2 for row in origin.rows.values()):
        return
    for row in origin.printed.rows if origin.printed else ():
        cells = ", ".join(_cells(row)) or "unread"
        values = {"hex": row.hex, "binary": row.binary, "decimal": row.decimal}
        yield cite(
            {"address": row.address, **values, "clean": row.clean, "cells": cells},
            _as_printed(row, "row", cells),
        )
    if lost := [address for address in range(len(origin.edid.data)) if address not in origin.rows]:
        yield Missing.because(f"the table has no readable row for {byte_list(lost)}", unread=True)


def _claims(origin: Origin) -> Iterator[Value]:
    for row in origin.rows.values():
        for claim in claims(row, origin.edid):
            comment = _as_printed(row, "comment at", claim.said)
            item = {"address": row.address, "name": claim.name, "said": cite(claim.said, comment)}
            if claim.encoded is None:
                unread = origin.unread(claim.name, claim.addresses)
                yield {**item, "means": unread}
                continue
            means = with_unit(claim.encoded, claim.unit)
            item["means"] = cite(means, origin.evidence(claim.name, means, claim.addresses))
            if isinstance(claim.stated, Quantity):
                item |= {"stated": claim.stated, "encoded": claim.encoded, "step": claim.step}
            yield item


def _dumps(subject: Subject) -> Value:
    if not subject.dumps:
        return ()
    printed = subject.once(printed_origin)
    if printed is None:
        if subject.sheet and "edid" in subject.sheet.unread_parts:
            return no_table(subject.sheet)
        sentence = "the sheet prints no EDID to compare with, so the dump is judged against its figures"
        return Missing.because(sentence, unread=bool(subject.sheet and subject.sheet.edid_promise))
    return [_compared(printed, dump) for dump in subject.once(dump_origins)]


def _compared(printed: Origin, dump: Origin) -> Value:
    comparison = compare(printed.edid, dump.edid)
    may_differ = ("unit", "checksum")
    differences = [
        cite(
            f"{each.name} ({each.first} printed, {each.second} in the dump)",
            printed.evidence(each.name, each.first, each.addresses),
            dump.evidence(each.name, each.second, each.addresses),
        )
        for each in comparison.differences
        if each.role not in may_differ
    ]
    undecided = [field.name for field in comparison.undecided if field.role not in may_differ]
    name = cite(dump.name, dump.evidence("product code", dump.edid.fields["product_code"].text, ()))
    return {"name": name, "differences": differences, "undecided": undecided}


NAMES = [
    Name(
        "edid.rows", kinds.list_of(_ROW), "the rows, if the table has several value columns", _of_table(_rows)
    ),
    Name("edid.comments", kinds.list_of(_CLAIM), "the values that row comments state", _of_table(_claims)),
    Name(
        "edid.dumps",
        kinds.list_of(_DUMP),
        "each dump beside the table, but for serial number and date",
        _dumps,
    ),
]
