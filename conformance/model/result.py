"""The one record that every output is written from."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from conformance.model.coverage import Coverage
from conformance.model.datasheet import Datasheet, Section
from conformance.model.finding import LOT_FAMILY, Finding
from conformance.model.host import HostMode
from conformance.model.lot import Lot, LotVerdict
from conformance.model.source import InputFile

Verdict = Literal["pass", "incomplete", "fail", "error"]
_BEST_TO_WORST: tuple[Verdict, ...] = ("pass", "incomplete", "fail", "error")


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=_BEST_TO_WORST.index, default="pass")


@dataclass(frozen=True, slots=True)
class SheetResult:
    """One datasheet; or any file that could not be used, which has an `error` and no `sheet`."""

    file: str
    sha256: str | None = None
    sheet: Datasheet | None = None
    findings: tuple[Finding, ...] = ()
    lot: Lot | None = None
    error: str | None = None
    inputs: tuple[InputFile, ...] = ()
    """Every file that this result rests on, the datasheet first."""
    coverage: Coverage = field(default_factory=Coverage)
    host: tuple[HostMode, ...] = ()
    not_examined: tuple[Section, ...] = ()

    @property
    def sheet_verdict(self) -> Verdict:
        if self.sheet is None:
            return "error"
        findings = [finding for finding in self.findings if finding.family != LOT_FAMILY]
        if any(finding.status == "fail" and finding.severity == "error" for finding in findings):
            return "fail"
        if any(finding.status == "unchecked" and finding.required for finding in findings):
            return "incomplete"
        return "pass"

    @property
    def lot_verdict(self) -> LotVerdict | None:
        return self.lot.verdict if self.lot else None

    @property
    def verdict(self) -> Verdict:
        return "error" if self.error else worst([self.sheet_verdict, self.lot_verdict or "pass"])


@dataclass(frozen=True, slots=True)
class Result:
    datasheets: tuple[SheetResult, ...]
    tool_version: str = ""
    rules_version: str = ""
    """A digest of the rules in force, the user's included."""
    left_out: tuple[str, ...] = ()
    """The rules that --select or --ignore switched off."""
    notices: tuple[str, ...] = ()
    """What concerns the whole run, such as a waiver that is unused or expired."""

    @property
    def verdict(self) -> Verdict:
        return worst(sheet.verdict for sheet in self.datasheets)

    @property
    def exit_code(self) -> int:
        return {"pass": 0, "incomplete": 1, "fail": 1, "error": 2}[self.verdict]
