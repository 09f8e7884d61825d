"""Writes the reports of a run. Each writer returns its warnings, or raises a ConformanceError."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from conformance.model.report_info import ReportInfo
from conformance.model.result import Result, SheetResult
from conformance.report import folder
from conformance.report.names import RUN_PAGE, RUN_PDF
from conformance.report.pages.heading import Heading, heading_for
from conformance.report.pages.printing import print_page


def write_sheet_reports(
    sheet_result: SheetResult, run: Result, info: ReportInfo, out: Path, name: str, result_json: str
) -> tuple[str, ...]:
    """NAME.html, NAME.pdf and, with a lot, NAME.units.csv. An unusable file only loses its older reports."""
    if sheet_result.sheet is None:
        withdraw_sheet_reports(sheet_result, out, name)
        return ()
    from conformance.report.pages.sheet_page import sheet_page

    html, pdf, csv = _sheet_paths(out, name)
    folder.make_room((html, pdf, csv), input_paths(sheet_result))
    _withdraw_run_reports(sheet_result, out)
    heading = heading_for("CR", info, [sheet_result], run.tool_version, run.rules_version, run.notices)
    companions, units_file = {}, None
    if sheet_result.lot:
        from conformance.report.export.spreadsheet import ENCODING
        from conformance.report.export.unit_table import units_csv

        companions[csv] = units_csv(sheet_result.lot).encode(ENCODING, errors="replace")
        units_file = csv.name, hashlib.sha256(companions[csv]).hexdigest()
    versions, warnings = sheet_page(sheet_result, run, heading, units_file)
    return (*warnings, *write_page(versions, heading, html, pdf, ("result.json", result_json), companions))


def withdraw_sheet_reports(sheet_result: SheetResult, out: Path, name: str) -> None:
    """Removes what an earlier run wrote under this name, and that run's summary."""
    folder.withdraw(_sheet_paths(out, name), input_paths(sheet_result))
    _withdraw_run_reports(sheet_result, out)


def write_run_reports(
    result: Result, info: ReportInfo, out: Path, names: Sequence[str], result_json: str
) -> tuple[str, ...]:
    """index.html and summary.pdf. They link to those of the named reports that are in the folder."""
    from conformance.report.pages.run_page import run_page

    html, pdf = out / RUN_PAGE, out / RUN_PDF
    folder.make_room((html, pdf), input_paths(*result.datasheets))
    links = []
    for each, name in zip(result.datasheets, names, strict=True):
        if each.sheet is None:  # a worker that crashed has had no chance to do this
            withdraw_sheet_reports(each, out, name)
        paths = _sheet_paths(out, name)[:2]
        written = each.sheet is not None and paths[0].is_file()
        links.append({path.suffix[1:]: path.name for path in paths if written and path.is_file()})
    heading = heading_for(
        "CS", info, result.datasheets, result.tool_version, result.rules_version, result.notices
    )
    return write_page([run_page(result, heading, links)], heading, html, pdf, ("result.json", result_json))


def write_page(
    versions: Iterable[str],
    heading: Heading,
    html: Path,
    pdf: Path,
    attachment: tuple[str, str],
    companions: Mapping[Path, bytes] | None = None,
) -> tuple[str, ...]:
    printed = print_page(versions, heading, attachment)
    files = {**(companions or {}), html: printed.html.encode()}
    folder.publish(files if printed.pdf is None else {**files, pdf: printed.pdf})
    return printed.warnings


def input_paths(*results: SheetResult) -> set[str]:
    return {path for result in results for path in (result.file, *(each.path for each in result.inputs))}


def _sheet_paths(out: Path, name: str) -> tuple[Path, Path, Path]:
    return out / f"{name}.html", out / f"{name}.pdf", out / f"{name}.units.csv"


def _withdraw_run_reports(sheet_result: SheetResult, out: Path) -> None:
    """An earlier summary no longer describes the folder, even if this run never gets to write its own."""
    folder.withdraw((out / RUN_PAGE, out / RUN_PDF), input_paths(sheet_result))
