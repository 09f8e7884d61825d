"""Words for what goes wrong on our side, which is never the fault of a user's file."""

import signal
import traceback
from pathlib import Path

from conformance import __version__
from conformance.errors import ConformanceError, InputError

_PACKAGE = Path(__file__).parents[1]
_LONGEST_DETAIL = 200


def own_fault(error: Exception) -> ConformanceError:
    if isinstance(error, MemoryError):
        return ConformanceError("ran out of memory; free some, or use fewer --jobs")
    frames = [(Path(frame.filename), frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    ours = [
        f" at {path.relative_to(_PACKAGE.parent).as_posix()}:{line}"
        for path, line in frames
        if path.is_relative_to(_PACKAGE)
    ]
    detail = " ".join(str(error).split())[:_LONGEST_DETAIL]
    return ConformanceError(
        f"internal error, a fault of conformance {__version__} and not of your file; please report it: "
        f"{type(error).__name__}{ours[-1] if ours else ''}: {detail}"
    )


def crash(file: str, exit_code: int | None) -> InputError:
    """A worker ended without an answer."""
    names = {-number: number.name for number in signal.Signals}
    how = names.get(exit_code or 0, f"exit code {exit_code}")
    if how == "SIGKILL":
        return InputError(file, "the process working on it was killed, perhaps for want of memory")
    return InputError(file, f"the process working on it crashed ({how}), probably inside a PDF library")
