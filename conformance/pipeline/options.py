"""All that shapes a check, once the settings file and the caller's arguments are put together."""

from dataclasses import dataclass, fields
from pathlib import Path

from conformance.errors import ConformanceError
from conformance.measure import JudgeOptions, parse_uncertainty
from conformance.measure.sampling import USUAL_LEVEL, sampling_plan
from conformance.model.lot import SamplingPlan
from conformance.model.report_info import Paper, ReportInfo
from conformance.model.source import InputFile


@dataclass(frozen=True)
class Options:
    rules: tuple[Path, ...] = ()
    waivers: tuple[Path, ...] = ()
    vocabulary: tuple[Path, ...] = ()
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    ocr: bool = True
    cache: bool = True
    jobs: int | None = None
    """None for as many as there are cores."""
    out: Path = Path("reports")

    layout: str | None = None
    acceptance_number: int = 0
    uncertainty: tuple[str, ...] = ()
    columns: tuple[str, ...] = ()
    retest: str | None = None
    aql: float | None = None
    lot_size: int | None = None
    inspection_level: str = USUAL_LEVEL

    company: str | None = None
    logo: Path | None = None
    supplier: str | None = None
    project: str | None = None
    operator: str | None = None
    instrument: str | None = None
    conditions: str | None = None
    paper: Paper = "a4"
    marked: bool = False

    settings: InputFile | None = None
    """The settings file that some of these came from."""

    def judging(self, left_out: tuple[str, ...] = ()) -> JudgeOptions:
        uncertainty = parse_uncertainty(self.uncertainty)
        return JudgeOptions(self.layout, self.acceptance_number, uncertainty, frozenset(left_out))

    def sampling(self) -> SamplingPlan | None:
        """Asked for only where there is a lot, so that the settings may leave its size to the call."""
        if self.aql is None and self.lot_size is None:
            return None
        if self.aql is None or self.lot_size is None:
            raise ConformanceError("a sampling plan needs both --aql and --lot-size")
        return sampling_plan(self.aql, self.lot_size, self.inspection_level)

    def report_info(self) -> ReportInfo:
        shared = (each.name for each in fields(ReportInfo) if hasattr(self, each.name))
        return ReportInfo(**{name: getattr(self, name) for name in shared})
