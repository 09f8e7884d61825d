"""Measurement files, read and judged against a datasheet. Nothing here imports pandas until it is used."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from conformance.measure.files.sniffing import looks_like_measurements
from conformance.measure.judge.policy import JudgeOptions, Uncertainty, parse_uncertainty

if TYPE_CHECKING:
    from conformance.measure.blank import template
    from conformance.measure.files.measurement_file import MeasurementFile, Readings, read_measurements
    from conformance.measure.judge.judging import judge_lot
    from conformance.measure.judge.waiving import apply_waivers

__all__ = [
    "JudgeOptions",
    "MeasurementFile",
    "Readings",
    "Uncertainty",
    "apply_waivers",
    "judge_lot",
    "looks_like_measurements",
    "parse_uncertainty",
    "read_measurements",
    "template",
]

_MODULES = {
    "MeasurementFile": "files.measurement_file",
    "apply_waivers": "judge.waiving",
    "judge_lot": "judge.judging",
    "read_measurements": "files.measurement_file",
    "template": "blank",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
