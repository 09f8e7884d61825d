"""What `conformance edid FILE` prints: the EDIDs of one file, decoded, with their findings."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from conformance.edid import Dump, Edid, decode
from conformance.model.finding import Finding
from conformance.model.result import Verdict, worst

Checked = Sequence[tuple[Dump, Sequence[Finding]]]
"""Each EDID of the file, in order, with what the rules found in it."""

_SCHEMA = 1
_ROW = 16
_ORDER = ("error", "warning", "info", "unchecked", "waived")


def edid_verdict(checked: Checked) -> Verdict:
    return worst(_verdict(findings) for _, findings in checked)


def edid_json(checked: Checked) -> str:
    first, *others = (dump for dump, _ in checked)
    document = {
        "schema": _SCHEMA,
        "file": first.source.file,
        "verdict": edid_verdict(checked),
        "hex": first.data.hex(),
        "others": [dump.data.hex() for dump in others],
        "findings": [
            {
                "edid": index,
                "rule": finding.rule,
                "status": finding.status,
                "severity": finding.severity,
                "subject": finding.subject,
                "message": finding.message,
            }
            for index, (_, findings) in enumerate(checked)
            for finding in findings
        ],
        "edids": [_decoded(dump, findings) for dump, findings in checked],
    }
    return json.dumps(document, indent=2) + "\n"


def edid_text(checked: Checked) -> str:
    sections = (
        "\n".join(_section(dump, findings, f" (EDID {number} of {len(checked)})" if len(checked) > 1 else ""))
        for number, (dump, findings) in enumerate(checked, 1)
    )
    return "\n\n".join(sections) + "\n"


def _verdict(findings: Sequence[Finding]) -> Verdict:
    if any(finding.status == "fail" and finding.severity == "error" for finding in findings):
        return "fail"
    return "incomplete" if any(each.status == "unchecked" and each.required for each in findings) else "pass"


def _decoded(dump: Dump, findings: Sequence[Finding]) -> dict[str, object]:
    edid = decode(dump.data)
    return {
        "line": dump.source.line,
        "verdict": _verdict(findings),
        "fields": {
            key: {"name": f.name, "value": f.value, "unit": f.unit, "text": f.text, "addresses": f.addresses}
            for key, f in edid.fields.items()
        },
        "timings": [
            {
                "name": t.name,
                "clock": t.clock.value,
                "h_total": t.h.total,
                "v_total": t.v.total,
                "refresh": t.refresh,
            }
            for t in edid.timings
        ],
    }


def _section(dump: Dump, findings: Sequence[Finding], position: str) -> Iterator[str]:
    edid = decode(dump.data)
    file = "".join(each if each.isprintable() else "?" for each in dump.source.file or "")
    place = file if dump.source.line is None else f"{file}:{dump.source.line}"
    product = " ".join(edid.fields[key].text for key in ("manufacturer", "product_code"))
    yield f"{place}{position}: {product}, {len(dump.data)} bytes"
    yield ""
    for at in range(0, len(dump.data), _ROW):
        yield f"  {at:03X}  {dump.data[at : at + _ROW].hex(' ').upper()}"
    yield from _fields(edid)
    yield ""
    yield from _findings(findings, place)


def _fields(edid: Edid) -> Iterator[str]:
    """Reserved bits and padding are left to the JSON, but for those of the base block that are set."""
    shown = [
        field
        for field in edid.fields.values()
        if field.value != "unused" and (field.role != "reserved" or (not field.group and field.text != "00"))
    ]
    width = max(len(field.label) for field in shown)
    rates = {timing.name: timing for timing in edid.timings}
    for group, fields in groupby(shown, lambda field: field.group):
        yield ""
        yield group or "block 0"
        for field in fields:
            address = f"{field.addresses[0]:03X}" if field.addresses else "   "
            yield f"  {address}  {field.label:{width}}  {field.text}"
        if (timing := rates.pop(group, None)) and timing.refresh is not None:
            totals = f"{timing.h.total} × {timing.v.total}"
            yield f"       {'refresh rate':{width}}  {timing.refresh:.2f} Hz, with totals of {totals}"


def _findings(findings: Sequence[Finding], place: str) -> Iterator[str]:
    for kind in _ORDER:
        for finding in findings:
            if finding.label == kind:
                yield f"{kind}[{finding.rule}]: {finding.message}"
                if finding.arithmetic:
                    yield f"  = {finding.arithmetic}"
    troubled = {finding.rule for finding in findings if finding.label in _ORDER}
    passed = dict.fromkeys(f.rule for f in findings if f.status == "pass" and f.rule not in troubled)
    if passed:
        yield f"passed: {', '.join(passed)}"
    counts = Counter(each.label for each in findings)
    tally = [
        f"{counts[kind]} {kind}{'s' if counts[kind] > 1 and kind in ('error', 'warning') else ''}"
        for kind in _ORDER
        if counts[kind]
    ]
    yield f"{place}: {_verdict(findings).upper()}" + (f" ({', '.join(tally)})" if tally else "")
