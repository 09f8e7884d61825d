"""The result as JUnit XML. It holds a failure or an error exactly when the exit code is not 0."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from conformance.model.finding import LOT_FAMILY, Finding
from conformance.model.lot import UNIT_VERDICTS, Lot
from conformance.model.result import Result, SheetResult
from conformance.report.lot_notes import lot_notes
from conformance.report.terminal.spans import render, visible
from conformance.report.terminal.verdicts import examination_notes, finding_lines, reading_notes

_COUNTED = {"failures": "failure", "errors": "error", "skipped": "skipped"}


def junit_xml(result: Result, errors: Sequence[str] = ()) -> str:
    root = Element("testsuites", name="conformance")
    root.extend(_suite(each) for each in result.datasheets)
    notes = [*result.notices, *(f"left out: {rule}" for rule in result.left_out)]
    if errors or notes:
        suite = SubElement(root, "testsuite", name="run")
        for number, error in enumerate(errors, 1):
            _outcome(_case(suite, f"report {number}"), "error", "report", error)
        _output(suite, notes)
    for suite in root:
        _count(suite, tuple(_COUNTED))
    _count(root, ("failures", "errors"))
    indent(root)
    # ASCII with character references reads the same in every code page.
    document: bytes = tostring(root, encoding="us-ascii")
    return f'<?xml version="1.0"?>\n{document.decode()}\n'


def _suite(result: SheetResult) -> Element:
    suite = Element("testsuite", name=visible(result.file))
    properties = SubElement(suite, "properties")
    model = result.sheet.text("model") if result.sheet else None
    verdicts = {
        "verdict": result.verdict,
        "sheet_verdict": result.sheet_verdict,
        "lot_verdict": result.lot_verdict,
    }
    for name, value in {"model": model, "sha256": result.sha256, **verdicts}.items():
        if value:
            SubElement(properties, "property", name=name, value=visible(value))
    if result.sheet is None:
        _outcome(_case(suite, "file"), "error", "error", result.error or "")
        return suite
    for name, count in asdict(result.coverage).items():
        SubElement(properties, "property", name=f"coverage.{name}", value=str(count))
    for name, finding in zip(_names(result.findings), result.findings, strict=True):
        _finding(_case(suite, name), finding, result)
    if result.lot is not None:
        _lot(_case(suite, "lot"), result.lot)
    _output(suite, [*reading_notes(result.sheet), *examination_notes(result)])
    return suite


def _names(findings: Sequence[Finding]) -> Iterator[str]:
    """CI systems follow a test by its name, and merge tests that share one."""
    of_rule = Counter(finding.rule for finding in findings)
    seen: Counter[str] = Counter()
    for finding in findings:
        several = finding.subject and of_rule[finding.rule] > 1
        name = f"{finding.rule} [{finding.subject}]" if several else finding.rule
        seen[name] += 1
        yield name if seen[name] == 1 else f"{name} #{seen[name]}"


def _finding(case: Element, finding: Finding, result: SheetResult) -> None:
    details = "".join(render(finding_lines([finding], result.file, verbose=True), colour=False))
    verdict = result.lot_verdict if finding.family == LOT_FAMILY else result.sheet_verdict
    message = "Suspected. " * (finding.label == "suspected") + finding.message
    fails = finding.status == "fail" and finding.severity == "error"
    if verdict in ("fail", "incomplete") and (fails or (finding.status == "unchecked" and finding.required)):
        _outcome(case, "failure", finding.status, message).text = details
    elif finding.status == "fail":
        SubElement(case, "system-out").text = details
    elif finding.status != "pass":
        skipped = SubElement(case, "skipped", message=visible(f"{finding.status}: {message}"))
        skipped.text = None if finding.status == "not-applicable" else details


def _lot(case: Element, lot: Lot) -> None:
    counts = ", ".join(f"{lot.count(verdict)} {verdict}" for verdict in UNIT_VERDICTS)
    message = f"Units: {counts}; the acceptance number is {lot.acceptance_number}."
    if lot.verdict != "pass":
        _outcome(case, "failure", lot.verdict, message)
    _output(case, [message, lot.decision_rule, *lot_notes(lot)])


def _case(suite: Element, name: str) -> Element:
    return SubElement(suite, "testcase", classname=suite.attrib["name"], name=visible(name), time="0")


def _outcome(case: Element, tag: str, kind: str, message: str) -> Element:
    return SubElement(case, tag, type=kind, message=visible(message))


def _output(parent: Element, lines: Sequence[str]) -> None:
    if lines:
        SubElement(parent, "system-out").text = "\n".join(map(visible, lines))


def _count(element: Element, names: Sequence[str]) -> None:
    element.set("tests", str(len(element.findall(".//testcase"))))
    for name in names:
        element.set(name, str(len(element.findall(f".//{_COUNTED[name]}"))))
