"""The JSON result. Each sheet's entry is text of its own, which its worker serialises once."""

import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from typing import Any

from conformance.model.finding import Evidence, Finding, Waiver
from conformance.model.lot import UNIT_VERDICTS, Characteristic, Lot, Part
from conformance.model.result import Result, SheetResult
from conformance.report.export.json_sheet import SCHEMA, json_object, number, sheet_fields, source_json
from conformance.report.export.unit_table import units_json


def result_pieces(result: Result, entries: Iterable[str], errors: Sequence[str] = ()) -> Iterator[str]:
    """The document in pieces, with `entries` standing for the result's datasheets."""
    head = {
        "schema": SCHEMA,
        "verdict": result.verdict,
        "tool_version": result.tool_version,
        "rules_version": result.rules_version,
        "left_out": result.left_out,
        "notices": result.notices,
        "errors": errors,
    }
    yield json.dumps(head).removesuffix("}") + ',\n"datasheets": ['
    for index, entry in enumerate(entries):
        yield ",\n" if index else "\n"
        yield entry
    yield "\n]}\n"


def entry_json(result: SheetResult) -> str:
    fields = {
        "file": result.file,
        "sha256": result.sha256,
        "verdict": result.verdict,
        "sheet_verdict": result.sheet_verdict,
        "lot_verdict": result.lot_verdict,
        **({"message": result.error} if result.error else {}),
        "inputs": [asdict(each) for each in result.inputs],
        **sheet_fields(result.sheet),
        "coverage": asdict(result.coverage),
        "not_examined": [
            {"title": each.title, "pages": each.pages, **({"lines": each.lines} if each.lines else {})}
            for each in result.not_examined
        ],
        "findings": [finding_json(each) for each in result.findings],
        "lot": _lot(result.lot) if result.lot else None,
    }
    return json_object(fields, units=units_json(result.lot) if result.lot else "[]")


def finding_json(finding: Finding) -> dict[str, Any]:
    return {
        "rule": finding.rule,
        "status": finding.status,
        "severity": finding.severity,
        "message": finding.message,
        "required": finding.required,
        **({"suspected": True} if finding.label == "suspected" else {}),
        "title": finding.title,
        "subject": finding.subject,
        "arithmetic": finding.arithmetic,
        "fingerprint": finding.fingerprint,
        "evidence": [_evidence(each) for each in finding.evidence],
        **({"waiver": _waiver(finding.waiver)} if finding.waiver else {}),
        **({"lapsed_waiver": _waiver(finding.lapsed_waiver)} if finding.lapsed_waiver else {}),
    }


def _evidence(evidence: Evidence) -> dict[str, Any]:
    return {
        "label": evidence.label,
        "value": evidence.value,
        "source": source_json(evidence.source) if evidence.source else None,
        **({"corrected": True} if evidence.corrected else {}),
        **({"doubt": evidence.doubt} if evidence.doubt else {}),
        **({"edid_addresses": evidence.edid_addresses} if evidence.edid_addresses else {}),
        **({"pin": evidence.pin} if evidence.pin is not None else {}),
    }


def _waiver(waiver: Waiver) -> dict[str, Any]:
    return {
        "model": waiver.model,
        "reason": waiver.reason,
        "approver": waiver.approver,
        "expires": waiver.expires.isoformat() if waiver.expires else None,
        "source": source_json(waiver.source),
    }


def _lot(lot: Lot) -> dict[str, Any]:
    return {
        "count": len(lot.units),
        "verdicts": {verdict: lot.count(verdict) for verdict in UNIT_VERDICTS},
        "yield_percent": number(lot.yield_percent),
        "acceptance_number": lot.acceptance_number,
        "decision_rule": lot.decision_rule,
        "layout": lot.layout.name if lot.layout else None,
        "layout_note": lot.layout_note,
        "notices": lot.notices,
        "characteristics": [_characteristic(each) for each in lot.characteristics],
        "sampling": asdict(lot.sampling) if lot.sampling else None,
        "retests": lot.retests
        and {
            "policy": lot.retests.policy,
            "order": lot.retests.order,
            "units": [{"serial": serial, "tests": tests} for serial, tests in lot.retests.tests],
        },
        "ledger": [_part(each) for each in lot.ledger],
    }


def _part(part: Part) -> dict[str, str]:
    given = ("worksheet", "place", "label", "unit", "could_hold", "remedy")
    known = {"file": part.file, "standing": part.standing, "meaning": part.meaning}
    return known | {name: getattr(part, name) for name in given if getattr(part, name)}


def _characteristic(each: Characteristic) -> dict[str, Any]:
    figures = each.statistics
    return {
        "key": each.key,
        "title": each.title,
        "unit": each.unit,
        "definition": each.definition,
        "state": each.state,
        "reason": each.reason,
        "lower": number(each.lower),
        "upper": number(each.upper),
        "sources": [source_json(source) for source in each.sources],
        "excused": each.excused,
        "verdicts": {
            "fail": each.failed,
            "incomplete": each.incomplete,
            "conditional": each.conditional,
            "pass": each.passed,
        },
        "statistics": figures
        and {
            "count": figures.count,
            "mean": number(figures.mean),
            "deviation": number(figures.deviation),
            "minimum": number(figures.minimum),
            "maximum": number(figures.maximum),
            "ppk": number(figures.ppk),
            "small_sample": figures.small_sample,
        },
    }
