"""The output folder: a report appears whole or not at all, and an older one never outlives its successor."""

import errno
import os
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from conformance.errors import ConformanceError

PDF_MARK = b"conformance-report"
"""Stands in the file identifier of each PDF that we write, which tells it from a datasheet."""
OVERLAY_MARK = PDF_MARK + b" overlay"

_ADVICE = {
    errno.ENOSPC: "the disk is full",
    errno.EDQUOT: "the disk quota is used up",
    errno.EROFS: "the folder is read-only",
    errno.EACCES: "permission denied (a read-only folder, or the file is open in another program)",
    errno.EEXIST: "a file stands where the folder should be",
    errno.ENOTDIR: "a file stands where the folder should be",
}


def is_users(path: Path, inputs: Iterable[str]) -> bool:
    """Whether it is an input, or a PDF that we did not write: with --out . a report has its sheet's name."""
    for each in inputs:
        with suppress(OSError, ValueError):
            if path.samefile(each):
                return True
    with suppress(OSError):
        if path.suffix == ".pdf" and path.is_file():
            data = path.read_bytes()
            return b"%PDF-" in data[:1024] and b"startxref" in data and PDF_MARK not in data
    return False


def withdraw(paths: Iterable[Path], inputs: Iterable[str] = ()) -> list[Path]:
    """Removes older reports, before work on the new ones can fail. Returns the files that are no reports."""
    inputs = tuple(inputs)
    spared, stuck = [], []
    for path in paths:
        if is_users(path, inputs):
            spared.append(path)
            continue
        try:
            path.unlink()
        except OSError as error:
            if os.path.lexists(path):
                stuck.append((path, error, path.is_dir() or _emptied(path)))
    if stuck:
        stale = ", ".join(path.name for path, _, harmless in stuck if not harmless)
        raise _refusal(*stuck[0][:2], f". Out of date, and still there: {stale}" if stale else "")
    return spared


def make_room(paths: Iterable[Path], inputs: Iterable[str] = ()) -> None:
    if spared := withdraw(paths, inputs):
        raise ConformanceError(
            f"{spared[0]}: this is not a report, and would be overwritten by one; "
            "choose another folder with --out"
        )


def publish(files: Mapping[Path, bytes]) -> None:
    """All are written beside their places first, so that a full disk leaves none of them."""
    drafts = {path: path.with_name(f".{path.name}.{os.getpid()}.part") for path in files}
    try:
        for path, draft in drafts.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with draft.open("wb") as file:
                file.write(files[path])
                file.flush()
                os.fsync(file.fileno())
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        raise _refusal(path, error) from None
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def _emptied(path: Path) -> bool:
    """A read-only folder keeps its files, but may still let us change them. Links lead to other files."""
    with suppress(OSError):
        if not path.is_symlink() and path.stat().st_nlink == 1:
            path.write_bytes(b"")
            return True
    return False


def _refusal(path: Path, error: OSError, more: str = "") -> ConformanceError:
    cause = _ADVICE.get(error.errno or 0) or error.strerror or str(error)
    return ConformanceError(f"{path}: cannot be written: {cause}; choose another folder with --out{more}")
