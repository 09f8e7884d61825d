"""Checks LCD panel datasheets against themselves, and measured panels against their datasheet."""

from typing import TYPE_CHECKING

from conformance.errors import ConformanceError

if TYPE_CHECKING:
    from conformance.api import CheckResult, Reading, check, read_datasheet

__all__ = ["CheckResult", "ConformanceError", "Reading", "__version__", "check", "read_datasheet"]
__version__ = "0.2.0"


def __getattr__(name: str) -> object:
    # Every command imports this package, so it loads the pipeline only when a program asks for it.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from conformance import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
