"""Measurement files, read and judged against a datasheet. Nothing here imports pandas until it is used."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from conformance.measure.options import JudgeOptions, Uncertainty, parse_uncertainty
from conformance.measure.sniffing import looks_like_measurements

if TYPE_CHECKING:
    from conformance.measure.blank import template
    from conformance.measure.judging import judge
    from conformance.measure.matching import Assignment, Readings, assign
    from conformance.measure.reading import MeasurementFile, read_measurements
    from conformance.measure.waiving import apply_waivers

__all__ = [
    "Assignment",
    "JudgeOptions",
    "MeasurementFile",
    "Readings",
    "Uncertainty",
    "apply_waivers",
    "assign",
    "judge",
    "looks_like_measurements",
    "parse_uncertainty",
    "read_measurements",
    "template",
]

_MODULES = {
    "Assignment": "matching",
    "MeasurementFile": "reading",
    "Readings": "matching",
    "apply_waivers": "waiving",
    "assign": "matching",
    "judge": "judging",
    "read_measurements": "reading",
    "template": "blank",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
