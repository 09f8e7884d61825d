"""Who issues a report, for whom, and on what paper."""

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Literal

Paper = Literal["a4", "letter"]


@dataclass(frozen=True, slots=True)
class ReportInfo:
    company: str | None = None
    logo: Path | None = None
    """A PNG, JPEG or SVG file."""
    supplier: str | None = None
    project: str | None = None
    operator: str | None = None
    instrument: str | None = None
    conditions: str | None = None
    """Of the measurement: temperature, warm-up time, dark room."""
    paper: Paper = "a4"
    issued: datetime | None = None
    """None means SOURCE_DATE_EPOCH, or else now. Without a time zone it is taken as UTC."""
