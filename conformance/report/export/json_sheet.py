"""What was read from a sheet, as JSON: a part of each entry of the result, and all that `extract` prints."""

import json
import math
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from typing import Any

from conformance.model.catalogue import FACTS, TEXT
from conformance.model.coverage import Coverage
from conformance.model.datasheet import Datasheet, Pin
from conformance.model.fact import COLUMNS, Correction, Fact, Quantity
from conformance.model.ledger import LedgerRow
from conformance.model.source import Source
from conformance.model.statement import Statement

SCHEMA = 1


def json_object(fields: Mapping[str, Any], **serialised: str) -> str:
    """ASCII, so that no code page can spoil it; a line for each fact, pin or finding, for diffs."""
    members = {key: _lines(value) for key, value in fields.items()} | serialised
    return "{" + ",\n ".join(f'"{key}": {text}' for key, text in members.items()) + "}"


def _lines(value: Any) -> str:
    if value and isinstance(value, list):
        return "[\n  " + ",\n  ".join(map(json.dumps, value)) + "]"
    if value and isinstance(value, dict):
        return "{\n  " + ",\n  ".join(f"{json.dumps(k)}: {json.dumps(v)}" for k, v in value.items()) + "}"
    return json.dumps(value)


def extraction_json(sheet: Datasheet, ledger: Iterable[LedgerRow] | None = None) -> str:
    coverage = Coverage.of(sheet)
    fields = {
        "schema": SCHEMA,
        "file": sheet.file,
        "sha256": sheet.sha256,
        "inputs": [asdict(each) for each in sheet.inputs],
        **sheet_fields(sheet),
        "rows": [_row(row) for row in sheet.rows],
        "statements": [_statement(each) for each in sheet.statements],
        "skipped": [{"reason": each.reason, "source": source_json(each.source)} for each in sheet.skipped],
        "coverage": {"figures": coverage.figures, "understood": coverage.understood},
        **({} if ledger is None else {"ledger": [_ledger_row(row) for row in ledger]}),
    }
    return json_object(fields) + "\n"


def sheet_fields(sheet: Datasheet | None) -> dict[str, Any]:
    """An unusable file has the same keys, empty, so that a script needs no special case."""
    sheet = sheet or Datasheet("")
    return {
        "pages": sheet.page_count,
        "facts": {key: _fact(sheet.facts[key]) for key in FACTS if key in sheet.facts},
        "modes": [
            {"name": mode.name, "facts": {key: _fact(fact) for key, fact in mode.facts.items()}}
            for mode in sheet.modes
        ],
        "pins": [_pin(pin) for pin in sheet.pins],
        "edid": sheet.edid.hex if sheet.edid else None,
        "edid_ocr": [row.address for row in sheet.edid.rows if row.source.ocr] if sheet.edid else [],
        "ocr_pages": sheet.ocr_pages,
        "corrections": [_correction(each) for each in sheet.corrections],
        "unread_parts": dict(sheet.unread_parts),
        "debris": [{"reason": each.text, "source": source_json(each.source)} for each in sheet.debris],
    }


def number(value: float | None) -> float | None:
    """Without the noise of binary arithmetic, and without a ".0" that the sheet did not print."""
    if value is None or not math.isfinite(value):
        return None
    rounded = float(f"{value:.13g}")
    return int(rounded) if rounded.is_integer() and abs(rounded) < 1e15 else rounded


def source_json(source: Source) -> dict[str, Any]:
    fields = {
        "file": source.file,
        "page": source.page,
        "line": source.line,
        "text": source.text,
        "boxes": [[round(float(edge), 1) for edge in box] for box in source.boxes] or None,
        "ocr": source.ocr or None,
    }
    return {key: value for key, value in fields.items() if value is not None}


def _figure(quantity: Quantity | None) -> float | None:
    return number(quantity.value) if quantity else None


def _fact(fact: Fact) -> dict[str, Any]:
    fields: dict[str, Any]
    if FACTS[fact.key].unit == TEXT:
        fields = {"text": fact.text}
    else:
        fields = {column: _figure(fact.column(column)) for column in COLUMNS}
        fields["unit"] = "" if fact.unit == "count" else fact.unit
    fields |= {"source": source_json(fact.source), "origin": fact.origin}
    marks = {
        "condition": fact.condition,
        "doubt": fact.doubt,
        "remark": fact.remark,
        "gaps": dict(fact.gaps),
        "candidates": [_fact(each) for each in fact.candidates],
        "correction": fact.correction and _correction(fact.correction),
        "other_statements": [_fact(each) for each in fact.again],
    }
    return fields | {key: value for key, value in marks.items() if value}


def _correction(correction: Correction) -> dict[str, Any]:
    return {
        "target": correction.target,
        "value": correction.value,
        "was": correction.was,
        "reason": correction.reason,
        "stale": correction.stale,
        "source": source_json(correction.source),
    }


def _pin(pin: Pin) -> dict[str, Any]:
    return {
        "pin": pin.number,
        "name": pin.name,
        "description": pin.description,
        "role": pin.role,
        "source": source_json(pin.source),
        **({"doubt": pin.doubt} if pin.doubt else {}),
        **({"correction": _correction(pin.correction)} if pin.correction else {}),
    }


def _row(row: Statement) -> dict[str, Any]:
    return {
        "label": row.label,
        "symbol": row.symbol,
        "min": _figure(row.min),
        "typ": _figure(row.typ),
        "max": _figure(row.max),
        "unit": row.unit,
        "absolute": row.absolute,
        "fact": row.fact_key,
        **({"doubt": row.misread} if row.misread else {}),
        "source": source_json(row.source),
    }


def _statement(statement: Statement) -> dict[str, Any]:
    marks = {
        "gaps": dict(statement.gaps),
        "doubt": statement.doubt,
        "pin": statement.pin,
        "corrected": statement.corrected,
    }
    return {
        "label": statement.label,
        "symbol": statement.symbol,
        "fact": statement.key,
        "quantity": statement.quantity,
        "subject": statement.subject,
        "rail": statement.rail,
        "qualifiers": statement.qualifiers,
        "conditions": statement.conditions,
        "variant": statement.variant,
        **{column: _figure(statement.column(column)) for column in COLUMNS},
        "tolerance": _figure(statement.tolerance),
        "unit": statement.unit,
        "text": statement.text,
        "absolute": statement.absolute,
        "place": statement.place,
        **{key: value for key, value in marks.items() if value},
        "source": source_json(statement.source),
    }


def _ledger_row(row: LedgerRow) -> dict[str, Any]:
    return {
        "label": row.label,
        "account": row.account,
        "why": row.why,
        "facts": {key: outcome.words for key, outcome in row.keys.items()},
        "refused": dict(row.refused),
        "source": source_json(row.source),
    }
