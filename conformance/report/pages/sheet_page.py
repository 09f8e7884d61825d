"""The report for one panel."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePath

from conformance import edid
from conformance.errors import InputError
from conformance.files.contents import read_unchanged
from conformance.model.coverage import unchecked_rows
from conformance.model.datasheet import Datasheet
from conformance.model.finding import Finding
from conformance.model.result import Result, SheetResult
from conformance.report import phrases
from conformance.report.pages import page_one
from conformance.report.pages.cards import cards_for
from conformance.report.pages.exhibits import open_original
from conformance.report.pages.heading import Heading
from conformance.report.pages.lot_section import lot_section
from conformance.report.pages.rendering import render
from conformance.report.phrases import panel_name
from conformance.report.plots.chromaticity import chromaticity_plot
from conformance.report.plots.edid_map import edid_plot
from conformance.report.plots.pin_strip import connector_plot
from conformance.report.plots.timing_bars import timing_plot


@dataclass(frozen=True)
class Quiet:
    """A row of the table of passes, or of the rules that do not apply."""

    findings: Sequence[Finding]
    where: str
    ocr: bool
    corrected: bool


def sheet_page(
    result: SheetResult, run: Result, heading: Heading, units_file: tuple[str, str] | None = None
) -> tuple[Iterator[str], tuple[str, ...]]:
    """The page with less and less on page one, and warnings. `units_file` is the CSV's name and SHA-256."""
    sheet, lot = result.sheet, result.lot
    assert sheet is not None
    with open_original(sheet) as original:
        cards = cards_for(result.findings, sheet, original)
    decoded, edid_name = _edid_to_draw(result, sheet)
    cautions = page_one.cautions(result, sheet, run)
    context = {
        "heading": heading,
        "result": result,
        "run": run,
        "sheet": sheet,
        "panel": panel_name(result),
        "file_name": PurePath(result.file).name,
        "naming_facts": [
            sheet.facts[key] for key in ("vendor", "model", "document.revision") if key in sheet.facts
        ],
        "revision": page_one.revision_of(sheet),
        "sheet_sentence": page_one.sheet_sentence(result),
        "basis_sentence": page_one.basis_sentence(result, sheet),
        "lot_sentence": lot and page_one.lot_sentence(lot),
        "cautions": cautions,
        "key_figures": page_one.key_figures(sheet),
        "places": phrases.places,
        "title_of": phrases.title_of,
        "tally": Counter(finding.status for finding in result.findings),
        "cards": cards,
        "passes": [_quiet([each]) for each in result.findings if each.status == "pass"],
        "inapplicable": _inapplicable(result.findings),
        "lot": lot and lot_section(lot, sheet),
        "units_file": units_file,
        "chromaticity": chromaticity_plot(sheet, decoded, edid_name, lot),
        "timing": timing_plot(sheet, decoded, edid_name, result.host),
        "connector": connector_plot(sheet.pins, result.findings),
        "edid": edid_plot(sheet.edid, decoded, result.findings),
        "ambiguous": [fact for fact in sheet.facts.values() if fact.candidates],
        "unread": _by_reason(sheet.unread_parts),
        "doubted": [fact for fact in sheet.facts.values() if fact.doubt and fact.has_value],
        "doubted_pins": _by_reason({str(pin.number): pin.doubt for pin in sheet.pins if pin.doubt}),
        "derived": [fact for fact in sheet.facts.values() if fact.remark],
        "unknown_rows": [row for row in sheet.ledger if row.account == "unknown" and row.figures],
        "unchecked_rows": _unchecked_rows(result, sheet),
        "left_to_proofread": page_one.left_to_proofread,
        "some": phrases.some,
        "read_by_ocr": [fact for fact in sheet.facts.values() if fact.source.ocr],
        "files": files_of(result) + ([("output: units", *units_file)] if units_file else []),
        "original_problem": original.problem,
    }
    # How much page one holds depends on the fonts, which only the layout knows.
    digests = page_one.digests(cards, heading, len(cautions))
    versions = (render("sheet.html", digest=digest, **context) for digest in digests)
    return versions, (original.problem,) if original.problem else ()


def files_of(*results: SheetResult) -> list[tuple[str, str, str | None]]:
    """The role, path and SHA-256 of each file that the results rest on."""
    files: dict[tuple[str, str | None], str] = {}
    for result in results:
        for record in (result, result.sheet, result.lot):
            for each in record.inputs if record else ():
                files.setdefault((each.path, each.sha256), each.role)
        files.setdefault((result.file, result.sha256), "datasheet" if result.sheet else "not used")
    return [(role, path, sha256) for (path, sha256), role in files.items()]


def _unchecked_rows(result: SheetResult, sheet: Datasheet) -> dict[str, list[str]]:
    """Their labels, by page. A text sheet has one list."""
    pages: dict[str, dict[str, None]] = {}
    for row in unchecked_rows(sheet, result.findings):
        pages.setdefault(row.source.place if row.source.page else "", {})[row.label or row.source.text] = None
    return {page: list(labels) for page, labels in pages.items()}


def _by_reason(reasons: Mapping[str, str]) -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    for name, reason in reasons.items():
        names.setdefault(reason, []).append(name)
    return names


def _quiet(findings: Sequence[Finding]) -> Quiet:
    evidence = [each for finding in findings for each in finding.evidence]
    sources = [each.source for each in evidence if each.source]
    return Quiet(
        findings,
        phrases.places(sources, 2),
        any(source.ocr for source in sources),
        any(each.corrected for each in evidence),
    )


def _inapplicable(findings: Sequence[Finding]) -> list[Quiet]:
    by_reason: dict[str, list[Finding]] = {}
    for each in findings:
        if each.status == "not-applicable":
            by_reason.setdefault(each.message, []).append(each)
    return list(map(_quiet, by_reason.values()))


def _edid_to_draw(result: SheetResult, sheet: Datasheet) -> tuple[edid.Edid | None, str]:
    """The printed one; else a dump, if its file is unchanged and holds no other."""
    if sheet.edid:
        return edid.decode(sheet.edid.data), "EDID"
    for each in result.inputs:
        if each.role != "edid":
            continue
        try:
            read_unchanged(path := Path(each.path), each.sha256, "it has changed since it was checked")
            if len(dumps := edid.read_dumps(path)) == 1:
                return edid.decode(dumps[0].data), "EDID dump"
        except InputError:
            continue
    return None, ""
