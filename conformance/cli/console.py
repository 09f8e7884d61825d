"""Standard output carries the result and nothing else. Messages and progress go to standard error."""

import codecs
import errno
import io
import os
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from conformance.errors import ConformanceError
from conformance.report.terminal.spans import Line, Span, render, visible

_NEAREST_ASCII = {
    "×": "x", "÷": "/", "−": "-", "–": "-", "—": "-", "±": "+/-", "≤": "<=", "≥": ">=", "→": "->", "µ": "u",
    "μ": "u", "°": "deg", "“": '"', "”": '"', "‘": "'", "’": "'", "√": "sqrt ", "·": ".", "\xa0": " ",
}  # fmt: skip
_STYLES = {"error": "red", "warning": "yellow", "note": "cyan"}
_MOST_ERRORS = 5


def set_up_streams() -> None:
    """No character that the locale lacks may end the run."""
    codecs.register_error("nearest", _nearest)
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # the caller has closed it
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8", errors="nearest"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="nearest")
    if sys.platform == "win32":
        import colorama

        colorama.just_fix_windows_console()


def _nearest(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    plain = _NEAREST_ASCII.get(character) or unicodedata.normalize("NFKC", character)
    return (plain if plain.isascii() else ascii(character)[1:-1]), error.start + 1


def write(pieces: Iterable[str] | bytes, output: Path | None = None) -> None:
    """To standard output, or as UTF-8 to the file that --output names."""
    if output is not None:
        from conformance.pipeline.output_file import save

        save(output, pieces if isinstance(pieces, bytes) else "".join(pieces).encode(errors="nearest"))
        return
    try:
        if isinstance(pieces, bytes):
            sys.stdout.buffer.write(pieces)
        else:
            sys.stdout.writelines(pieces)
        sys.stdout.flush()
    except OSError as error:
        # What is still buffered would fail once more when Python exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        closed = isinstance(error, BrokenPipeError) or error.errno == errno.EINVAL  # the latter on Windows
        if not closed:  # `| head` has seen enough, and the exit code still counts
            raise ConformanceError(f"standard output cannot be written: {error.strerror}") from None


def write_lines(lines: Iterable[Line], output: Path | None = None) -> None:
    write(render(lines, output is None and in_colour(sys.stdout)), output)


def write_text(text: str, output: Path | None = None) -> None:
    write_lines(([line] for line in text.removesuffix("\n").split("\n")), output)


def tell(kind: str, message: str) -> None:
    with suppress(OSError):
        sys.stderr.writelines(render([[Span(kind, _STYLES[kind]), f": {message}"]], in_colour(sys.stderr)))


def tell_of_reports(warnings: Sequence[str], errors: Sequence[str]) -> None:
    for warning in warnings:
        tell("warning", warning)
    for error in errors[:_MOST_ERRORS]:
        tell("error", error)
    if more := errors[_MOST_ERRORS:]:
        tell("error", f"{len(more)} more of the reports could not be written")


@contextmanager
def progress_bar() -> Iterator[Callable[[str, int, int, str], None]]:
    """On a terminal only, and gone when the work is done."""
    if not _is_terminal(sys.stderr):
        yield lambda stage, done, total, detail: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

    from conformance.report.phrases import shortened

    stages, details = (
        TextColumn(field, markup=False) for field in ("{task.description}", "{task.fields[detail]}")
    )
    columns = (stages, BarColumn(20), MofNCompleteColumn(), TimeElapsedColumn(), details)
    # Refreshing by itself would take a thread, and workers are not forked from a process with threads.
    quiet = {"auto_refresh": False, "redirect_stdout": False, "redirect_stderr": False}
    with Progress(*columns, console=Console(stderr=True), transient=True, **quiet) as bar:  # type: ignore[arg-type]
        task = bar.add_task("Starting", total=None, detail="")

        def show(stage: str, done: int, total: int, detail: str) -> None:
            name, _, step = visible(detail).rpartition(": ")
            detail = f"{shortened(name, 24)}: {step}" if name else step
            bar.update(task, description=stage, completed=done, total=total, detail=detail, refresh=True)

        yield show


def _is_terminal(stream: TextIO) -> bool:
    return stream.isatty() and os.environ.get("TERM") != "dumb"


def in_colour(stream: TextIO) -> bool:
    return _is_terminal(stream) and not os.environ.get("NO_COLOR")
