"""Bounds on what one file may cost. An environment variable raises each, and so reaches the workers too."""

import os
from dataclasses import dataclass

from conformance.errors import ConformanceError, InputError


@dataclass(frozen=True)
class Limit:
    variable: str
    default: int
    counts: str

    @property
    def value(self) -> int:
        setting = os.environ.get(self.variable, "").strip()
        if not setting:
            return self.default
        if not (setting.isascii() and setting.isdigit() and len(setting) < 19 and int(setting) > 0):
            raise ConformanceError(f"{self.variable} must be a whole number above 0, not {setting!r}")
        return int(setting)

    def refusal(self, file: object, line: int | None = None) -> InputError:
        cause = f"over the limit of {self.value:,} {self.counts}; set {self.variable} to raise it"
        return InputError(file, cause, line)

    def enforce(self, file: object, amount: float, line: int | None = None) -> None:
        if amount > self.value:
            raise self.refusal(file, line)


FILE_MB = Limit("CONFORMANCE_MAX_FILE_MB", 200, "MB in a file")
PAGES = Limit("CONFORMANCE_MAX_PAGES", 2_000, "pages")
PAGE_OBJECTS = Limit("CONFORMANCE_MAX_PAGE_OBJECTS", 500_000, "objects or characters on a page")
LINE_LENGTH = Limit("CONFORMANCE_MAX_LINE_LENGTH", 100_000, "characters in a line")
SHEET_LINES = Limit("CONFORMANCE_MAX_SHEET_LINES", 100_000, "lines in a text datasheet")
MEASUREMENT_ROWS = Limit("CONFORMANCE_MAX_ROWS", 5_000_000, "rows in a measurement file")
YAML_KB = Limit("CONFORMANCE_MAX_YAML_KB", 1_000, "kB in a rule, waiver, corrections or vocabulary file")
TIMING_KB = Limit("CONFORMANCE_MAX_TIMING_KB", 2_000, "kB in a driver's source or device tree")
NESTING = Limit("CONFORMANCE_MAX_NESTING", 30, "levels of nesting")
RULE_STEPS = Limit(
    "CONFORMANCE_MAX_RULE_STEPS", 1_000_000, "steps to load a rule file or to run the rules on a sheet"
)
SECONDS = Limit("CONFORMANCE_MAX_SECONDS", 600, "seconds for one file")
MEMORY_MB = Limit("CONFORMANCE_MAX_MEMORY_MB", 4_000, "MB of memory for one file")
CACHE_MB = Limit("CONFORMANCE_MAX_CACHE_MB", 200, "MB in the cache")

ALL = tuple(each for each in globals().values() if isinstance(each, Limit))
