"""The errors that users see."""


class ConformanceError(Exception):
    """A wrong call or an unusable input. Its text is one line, fit to print as it is."""


class InputError(ConformanceError):
    """A file that cannot be used, and why."""

    def __init__(self, file: object, cause: str, line: int | None = None) -> None:
        super().__init__(str(file), cause, line)  # so that it survives pickling between processes
        self.file = str(file)
        self.cause = cause
        self.line = line

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place}: {self.cause}"


class NoDatasheetError(InputError):
    """A file that shows no sign of being a panel's datasheet."""
