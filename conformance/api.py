"""The Python API: `check` and `read_datasheet`, with their results as DataFrames."""

from __future__ import annotations

import json
import os
import warnings
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from conformance.pipeline.run import Outcome, run_check
from conformance.pipeline.settings import resolve_options
from conformance.pipeline.single import Extracted, extract_sheet
from conformance.report.export.json_sheet import extraction_json

if TYPE_CHECKING:
    import pandas as pd

_Path = str | os.PathLike[str]
_Paths = _Path | Iterable[_Path]
_Texts = str | Iterable[str]
_Row = dict[str, Any]

_COVERAGE = ("figures", "understood", "rules_applied", "checked")
_SUMMARY = ("file", "model", "verdict", "sheet_verdict", "lot_verdict", "message", "sha256", *_COVERAGE)
_FINDINGS = (
    "file",
    "rule",
    "status",
    "severity",
    "required",
    "subject",
    "message",
    "arithmetic",
    "fingerprint",
    "suspected",
)
_PLACE = ("page", "line", "printed", "ocr", "corrected")
_FACTS = ("file", "fact", "text", "min", "typ", "max", "unit", "ambiguous", *_PLACE, "doubt")
_PINS = ("file", "pin", "name", "description", "role", *_PLACE, "doubt")
_ROWS = ("file", "label", "symbol", "min", "typ", "max", "unit", "absolute", "fact", *_PLACE[:-1], "doubt")
_STATEMENTS = (
    "file", "label", "symbol", "fact", "quantity", "subject", "rail", "qualifiers", "conditions", "variant",
    "min", "typ", "max", "tolerance", "unit", "text", "absolute", "place", *_PLACE, "doubt",
)  # fmt: skip
_UNITS = ("file", "serial", "verdict", "reason")
_TYPES = {"page": "Int64", "line": "Int64", **dict.fromkeys(("min", "typ", "max", "tolerance"), "float64")}


def check(
    *paths: _Paths,
    measurements: _Paths = (),
    edid: _Paths = (),
    timing: _Paths = (),
    rules: _Paths = (),
    waivers: _Paths = (),
    vocabulary: _Paths = (),
    select: _Texts | None = None,
    ignore: _Texts = (),
    layout: str | None = None,
    acceptance_number: int | None = None,
    uncertainty: _Texts | None = None,
    columns: _Texts | Mapping[str, str] = (),
    retest: str | None = None,
    aql: float | None = None,
    lot_size: int | None = None,
    inspection_level: str | None = None,
    ocr: bool | None = None,
    cache: bool = False,
    jobs: int | None = None,
    out: _Path | None = None,
    company: str | None = None,
    logo: _Path | None = None,
    supplier: str | None = None,
    project: str | None = None,
    operator: str | None = None,
    instrument: str | None = None,
    conditions: str | None = None,
    paper: str | None = None,
    settings: _Path | bool = True,
) -> CheckResult:
    """Checks files and folders as `conformance check` does; the keywords are its options.

    Reports are written only if `out` names their folder, and the cache is used only with `cache`. A file that
    cannot be used gets the verdict "error". A wrong call, or a broken rule, vocabulary or settings file,
    raises ConformanceError.
    """
    options = resolve_options(
        settings,
        rules=_listed(rules),
        waivers=_listed(waivers),
        vocabulary=_listed(vocabulary),
        select=None if select is None else _listed(select),
        ignore=_listed(ignore),
        layout=layout,
        acceptance_number=acceptance_number,
        uncertainty=None if uncertainty is None else _listed(uncertainty),
        columns=columns if isinstance(columns, Mapping) else _listed(columns),
        retest=retest,
        aql=aql,
        lot_size=lot_size,
        inspection_level=inspection_level,
        ocr=ocr,
        cache=None if cache else False,
        jobs=jobs,
        out=out,
        company=company,
        logo=logo,
        supplier=supplier,
        project=project,
        operator=operator,
        instrument=instrument,
        conditions=conditions,
        paper=paper,
    )
    every_path = [path for each in paths for path in _listed(each)]
    outcome = run_check(
        every_path,
        _listed(measurements),
        _listed(edid),
        options,
        reports=out is not None,
        timings=_listed(timing),
    )
    for message in (*outcome.written.warnings, *outcome.written.errors):
        warnings.warn(message, stacklevel=2)
    return CheckResult(outcome)


class CheckResult:
    """What `check` returns. The frames have a column `file`, and the rows of all datasheets."""

    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome

    @property
    def verdict(self) -> str:
        """The worst of all files: "pass", "incomplete", "fail" or "error"."""
        return self._outcome.result.verdict

    @property
    def exit_code(self) -> int:
        return self._outcome.exit_code

    @property
    def summary(self) -> pd.DataFrame:
        """A row for each datasheet, and for each file that could not be used."""
        rows = (
            {**each, **each["coverage"], "model": each["facts"].get("model", {}).get("text")}
            for each in self._entries
        )
        return _frame(rows, _SUMMARY)

    @property
    def findings(self) -> pd.DataFrame:
        return _frame(({"suspected": False} | each for each in _rows(self._entries, "findings")), _FINDINGS)

    @property
    def facts(self) -> pd.DataFrame:
        return _facts(self._entries)

    @property
    def pins(self) -> pd.DataFrame:
        return _placed(self._entries, "pins", _PINS)

    @property
    def units(self) -> pd.DataFrame:
        """A row for each measured unit, with a column for each of its figures and for each margin."""
        rows = [
            unit | unit["values"] | {f"{key}_margin": margin for key, margin in unit["margins"].items()}
            for unit in _rows(self._entries, "units")
        ]
        keys = dict.fromkeys(key for unit in rows for key in unit["values"])
        figures = [name for key in keys for name in (key, f"{key}_margin")]
        return _frame(rows, (*_UNITS, *figures)).astype(dict.fromkeys(figures, "float64"))

    def to_json(self) -> str:
        """What `--format json` prints."""
        return "".join(self._outcome.printed("json"))

    def to_dict(self) -> dict[str, Any]:
        document: dict[str, Any] = json.loads(self.to_json())
        return document

    def to_junit(self) -> str:
        return "".join(self._outcome.printed("junit"))

    def __str__(self) -> str:
        """What the command prints."""

        return "".join(self._outcome.printed("text"))

    def __repr__(self) -> str:
        return f"CheckResult(verdict={self.verdict!r}, files={len(self._outcome.entries)})"

    def __bool__(self) -> bool:
        """So that `if check(...)` lets no bad panel through."""
        return self.exit_code == 0

    @cached_property
    def _entries(self) -> list[_Row]:
        return [json.loads(entry) for entry in self._outcome.entries]


def read_datasheet(
    path: _Path, *, vocabulary: _Paths = (), ocr: bool | None = None, settings: _Path | bool = True
) -> Reading:
    """Reads one sheet as `conformance extract` does. A file that cannot be used raises ConformanceError."""
    options = resolve_options(settings, vocabulary=_listed(vocabulary), ocr=ocr, cache=False)
    return Reading(extract_sheet(Path(path), options, tables=True))


class Reading:
    """What `read_datasheet` returns."""

    def __init__(self, extracted: Extracted) -> None:
        self._entry: _Row = json.loads(extraction_json(extracted.sheet))
        self._tables = extracted.tables

    @property
    def facts(self) -> pd.DataFrame:
        return _facts([self._entry])

    @property
    def statements(self) -> pd.DataFrame:
        """All that the sheet says, in tables, sentences, test conditions, pin descriptions and drawings."""
        return _placed([self._entry], "statements", _STATEMENTS)

    @property
    def rows(self) -> pd.DataFrame:
        """Every row of the min/typ/max tables, in its printed unit, whether it states a fact or not."""
        return _placed([self._entry], "rows", _ROWS)

    @property
    def pins(self) -> pd.DataFrame:
        return _placed([self._entry], "pins", _PINS)

    @property
    def tables(self) -> list[pd.DataFrame]:
        """Each table's text as printed. Its `attrs` hold the `page` or `line` where it starts."""
        frames = [table.frame.map(str) for table in self._tables]
        for frame, table in zip(frames, self._tables, strict=True):
            frame.attrs = {"page": table.source.page, "line": table.source.line}
        return frames

    def __repr__(self) -> str:
        counts = (f"{name}={len(self._entry[name])}" for name in ("facts", "rows", "pins"))
        return f"Reading(file={self._entry['file']!r}, {', '.join(counts)}, tables={len(self._tables)})"


def _rows(entries: Iterable[_Row], key: str) -> Iterator[_Row]:
    return ({**row, "file": each["file"]} for each in entries for row in each[key])


def _facts(entries: Iterable[_Row]) -> pd.DataFrame:
    rows = (
        {**fact, **_place(fact), "file": each["file"], "fact": key, "ambiguous": "candidates" in fact}
        for each in entries
        for key, fact in each["facts"].items()
    )
    return _frame(rows, _FACTS)


def _placed(entries: Iterable[_Row], key: str, columns: tuple[str, ...]) -> pd.DataFrame:
    return _frame((row | _place(row) for row in _rows(entries, key)), columns)


def _listed(value: _Paths) -> list[str]:
    return [os.fspath(each) for each in ([value] if isinstance(value, str | os.PathLike) else value)]


def _place(item: Mapping[str, Any]) -> _Row:
    source = item["source"]
    return {
        "page": source.get("page"),
        "line": source.get("line"),
        "printed": source["text"],
        "ocr": source.get("ocr", False),
        "corrected": "correction" in item or "corrected" in item,
    }


def _frame(rows: Iterable[_Row], columns: tuple[str, ...]) -> pd.DataFrame:
    import pandas as pd

    frame = pd.DataFrame([[row.get(column) for column in columns] for row in rows], columns=list(columns))
    return frame.astype({column: kind for column, kind in _TYPES.items() if column in columns})
