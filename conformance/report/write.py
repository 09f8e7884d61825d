"""Writes the reports of a run. Each writer says what it wrote, or raises a ConformanceError."""

import hashlib
import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

from conformance.model.report_info import ReportInfo
from conformance.model.result import Result, SheetResult
from conformance.report import folder
from conformance.report.destination import Destination, Written
from conformance.report.names import RUN_PAGE, RUN_PDF, units_beside
from conformance.report.ownership import Subject, content_of
from conformance.report.pages.heading import Heading, heading_for
from conformance.report.phrases import panel_name, shortened

SoFar = Callable[[Written], None]
"""Is told what stands if the process dies while it prints."""

_NAMES_SEARCHED = 20
_SUMMARY = Subject("summary", title="Conformance summary: .*")


@dataclass(frozen=True)
class Page:
    """A report, before it is printed."""

    versions: Iterable[str]
    heading: Heading
    attachment: tuple[str, str]
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Place:
    """The files of one report."""

    html: Path
    pdf: Path
    subject: Subject
    inputs: Sequence[str]

    @property
    def csv(self) -> Path:
        return units_beside(self.html)

    def is_ours(self, path: Path) -> bool:
        owned = self.subject.vouches(self.html, path) if path == self.csv else self.subject.owns(path)
        return owned and not folder.is_among(path, self.inputs)


def write_sheet_reports(
    sheet_result: SheetResult,
    run: Result,
    info: ReportInfo,
    to: Destination,
    name: str,
    result_json: str,
    so_far: SoFar = lambda written: None,
) -> Written:
    """NAME.html, NAME.pdf and, with a lot, NAME.units.csv."""
    from conformance.report.pages.sheet_page import sheet_page

    assert sheet_result.sheet
    heading = heading_for("CR", info, [sheet_result], run.tool_version, run.rules_version, run.notices)
    units = None
    if sheet_result.lot:
        from conformance.report.export.spreadsheet import ENCODING
        from conformance.report.export.unit_table import units_csv

        units = units_csv(sheet_result.lot).encode(ENCODING, errors="replace")

    def page(csv: Path) -> Page:
        listed = None if units is None else (csv.name, hashlib.sha256(units).hexdigest())
        versions, warnings = sheet_page(sheet_result, run, heading, listed)
        return Page(versions, heading, ("result.json", result_json), warnings)

    title = re.escape(f"Panel conformance report: {shortened(panel_name(sheet_result), 60)}")
    subject = Subject.of(sheet_result.file, to.folder, sheet_result.sheet.text("model"), title)
    return write_named(page, subject, to, name, so_far, units)


def write_named(
    page: Callable[[Path], Page],
    subject: Subject,
    to: Destination,
    name: str,
    so_far: SoFar,
    units: bytes | None = None,
) -> Written:
    """Under the first name that is free for all its files. `page` is given the place of the units."""
    spared: list[Path] = []
    for each in folder.names_from(name, to.names):
        place = _named(each, subject, to)
        paths = [place.html, place.pdf]
        paths += [place.csv] if units is not None and content_of(place.csv) != units else []
        if not folder.in_the_way(paths, place.is_ours):
            moved = tuple(folder.left_alone(path, place.html) for path in spared[:1])
            with suppress(folder.TakenError):
                return _write(page(place.csv), place, moved, so_far, units)
        spared += folder.in_the_way(paths, place.is_ours)
    raise AssertionError("the names never end")


def write_run_reports(
    result: Result,
    info: ReportInfo,
    to: Destination,
    files: Sequence[Sequence[Path]],
    result_json: str,
    so_far: SoFar = lambda written: None,
) -> Written:
    """index.html and summary.pdf. They link to the `files` that this run wrote for each datasheet."""
    from conformance.report.pages.run_page import run_page

    heading = heading_for(
        "CS", info, result.datasheets, result.tool_version, result.rules_version, result.notices
    )
    links: list[Mapping[str, str]] = [{path.suffix[1:]: path.name for path in each} for each in files]
    page = Page([run_page(result, heading, links)], heading, ("result.json", result_json))
    usual = _Place(to.folder / RUN_PAGE, to.folder / RUN_PDF, _SUMMARY, to.inputs)
    # Each moves by itself, so that index.html stays current beside a signed summary.
    html, pdf = (folder.free_path(path, usual.is_ours, to.names) for path in (usual.html, usual.pdf))
    moved = tuple(
        folder.left_alone(*pair) for pair in ((usual.html, html), (usual.pdf, pdf)) if len({*pair}) > 1
    )
    return _write(page, _Place(html, pdf, _SUMMARY, to.inputs), moved, so_far)


def withdraw_sheet_reports(file: str, to: Destination, name: str) -> Written:
    """Of a file that is still there, but can no longer be used. A mistyped path costs nothing."""
    if not os.path.lexists(file):
        return Written()
    places = (_named(each, Subject.of(file, to.folder), to) for each in folder.names_from(name, to.names))
    warnings = []
    for place in islice(places, _NAMES_SEARCHED):
        warnings += folder.withdraw((place.csv, place.pdf, place.html), place.is_ours)
    return Written(tuple(warnings))


def _named(name: str, subject: Subject, to: Destination) -> _Place:
    return _Place(to.folder / f"{name}.html", to.folder / f"{name}.pdf", subject, to.inputs)


def _write(
    page: Page, place: _Place, moved: tuple[str, ...], so_far: SoFar, units: bytes | None = None
) -> Written:
    """The HTML is in place before any library starts on the PDF."""
    from conformance.report.pages.printing import print_page

    versions = iter(page.versions)
    first, sealed = next(versions), place.subject.sealed
    warnings = [*moved, *page.warnings]
    older_units = content_of(place.csv) if units is None and place.is_ours(place.csv) else None
    companions = {} if units is None else {place.csv: units}
    folder.publish({**companions, place.html: sealed(first.encode())}, place.is_ours)
    if older_units is not None:
        warnings += folder.withdraw([place.csv], lambda path: content_of(path) == older_units)
    stale = f"; {place.pdf} is out of date" if place.is_ours(place.pdf) else ""
    died = f"no PDF was written, only HTML, because printing crashed or hung (is any font installed?){stale}"
    so_far(Written((*warnings, died), files=(place.html,)))

    printed = print_page(chain([first], versions), page.heading, page.attachment)
    warnings += printed.warnings
    if printed.pdf is None:
        warnings += folder.withdraw([place.pdf], place.is_ours)
        return Written(tuple(warnings), files=(place.html,))
    folder.publish({place.html: sealed(printed.html.encode()), place.pdf: sealed(printed.pdf)}, place.is_ours)
    return Written(tuple(warnings), files=(place.html, place.pdf))
