"""Where something was printed."""

from dataclasses import dataclass

Box = tuple[float, float, float, float]
"""Left, top, right, bottom, in points from the top left of the page as a viewer shows it."""
_LINES_OF_A_PAGE_BREAK = 40


@dataclass(frozen=True, slots=True)
class Source:
    text: str
    """The text as printed: for a table, the row's cells joined by " | "."""
    page: int | None = None
    line: int | None = None
    """Pages (of a PDF) and lines (of a text file) count from 1."""
    boxes: tuple[Box, ...] = ()
    """The cells that hold the label and the figures."""
    ocr: bool = False
    file: str | None = None
    """None for the datasheet itself; else the corrections file, dump, rule file or measurement file."""

    @property
    def place(self) -> str:
        """Such as "page 21" or "line 304"; empty if neither is known."""
        if self.page is not None:
            return f"page {self.page}"
        return "" if self.line is None else f"line {self.line}"

    @property
    def position(self) -> tuple[int, float]:
        """Sorts in reading order."""
        if self.page is None:
            return 0, self.line or 0
        return self.page, (self.boxes[-1][1] + self.boxes[-1][3]) / 2 if self.boxes else 0

    def is_near(self, later: "Source") -> bool:
        """On the next page at most."""
        lines = (later.line or 0) - (self.line or 0)
        return (later.page or 0) - (self.page or 0) <= 1 and lines <= _LINES_OF_A_PAGE_BREAK


@dataclass(frozen=True, slots=True)
class InputFile:
    """A file that a result rests on."""

    path: str
    sha256: str
    role: str
    """datasheet, corrections, vocabulary, measurements, edid, timing, rules, waivers or settings"""
