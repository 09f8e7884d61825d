"""The one way to write, replace and remove an output. A file appears whole or not at all."""

import errno
import os
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import count
from pathlib import Path

from conformance.errors import ConformanceError
from conformance.report.ownership import content_of

Ours = Callable[[Path], bool]
"""Whether an existing file may be replaced or removed."""

_ADVICE = {
    errno.ENOSPC: "the disk is full",
    errno.EDQUOT: "the disk quota is used up",
    errno.EROFS: "the folder is read-only",
    errno.EACCES: "permission denied (a read-only folder, or the file is open in another program)",
    errno.EEXIST: "a file stands where the folder should be",
    errno.ENOTDIR: "a file stands where the folder should be",
}
_SECONDS_UNTIL_ABANDONED = 24 * 3600


class TakenError(ConformanceError):
    """Somebody else's file has come under the name since it was chosen."""


def identity(path: str | Path) -> str:
    return os.path.normcase(os.path.realpath(path))


def is_among(path: Path, files: Iterable[str | Path]) -> bool:
    """By what the names lead to. Some network drives give every file the number 0."""
    if not os.path.lexists(path):
        return False
    place = identity(path)
    for each in files:
        with suppress(OSError, ValueError):
            if identity(each) == place or (path.stat().st_ino and path.samefile(each)):
                return True
    return False


def names_from(name: str, reserved: Iterable[str] = ()) -> Iterator[str]:
    """NAME, NAME-2, NAME-3 and so on, without those that other outputs of the run will have."""
    yield name
    others = {each.casefold() for each in reserved}
    yield from (each for number in count(2) if (each := f"{name}-{number}").casefold() not in others)


def in_the_way(paths: Iterable[Path], ours: Ours) -> list[Path]:
    return [path for path in paths if os.path.lexists(path) and not ours(path)]


def free_path(path: Path, ours: Ours, reserved: Iterable[str] = ()) -> Path:
    paths = (path.with_stem(name) for name in names_from(path.stem, reserved))
    return next(each for each in paths if not in_the_way([each], ours))


def left_alone(path: Path, instead: Path) -> str:
    return (
        f"{path} was left as it is, being signed, changed, about another panel or not ours; "
        f"wrote {instead.name} instead"
    )


def publish(files: Mapping[Path, bytes], ours: Ours, option: str | None = "--out") -> None:
    """All are written beside their places first, so that a full disk changes none of them."""
    drafts = {path: path.with_name(f".{path.name[:60]}.{number}{_draft_suffix(os.getpid())}")
              for number, path in enumerate(files)}  # fmt: skip
    try:
        for path, draft in drafts.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with draft.open("wb") as file:
                file.write(files[path])
                file.flush()
                os.fsync(file.fileno())
        for path, draft in drafts.items():
            if not (_created(draft, path) or content_of(path) == files[path]):
                if in_the_way([path], ours):
                    raise TakenError(f"{path}: another program has just written it, and it was left as it is")
                draft.replace(path)
    except OSError as error:
        cause = _ADVICE.get(error.errno or 0) or error.strerror or str(error)
        older = ", ".join(each.name for each in files if content_of(each) not in (None, files[each]))
        advice = f"; choose another place with {option}" if option else ""
        stale = f". Out of date, and still there: {older}" if older else ""
        raise ConformanceError(f"{path}: cannot be written: {cause}{advice}{stale}") from None
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def withdraw(paths: Iterable[Path], ours: Ours) -> list[str]:
    """Removes those that are ours, and warns of each that stays: it is out of date."""
    warnings = []
    for path in [path for path in paths if ours(path)]:  # one may vouch for another
        try:
            path.unlink(missing_ok=True)
        except OSError as error:
            warnings.append(f"{path} is out of date, and cannot be removed: {error.strerror}")
    return warnings


def remove_drafts(folder: Path, process: int) -> None:
    """What a stopped worker has left, and what a run that was killed left long ago."""
    with suppress(OSError):
        for draft in list(folder.glob(f".*{_draft_suffix('*')}")):
            with suppress(OSError):
                abandoned = time.time() - draft.stat().st_mtime > _SECONDS_UNTIL_ABANDONED
                if abandoned or draft.name.endswith(_draft_suffix(process)):
                    draft.unlink()


def _draft_suffix(process: int | str) -> str:
    return f".conformance-{process}.part"


def _created(draft: Path, path: Path) -> bool:
    """A link fails if the name is taken, so of two runs only one gets it. Some file systems have none."""
    try:
        os.link(draft, path)
    except OSError:
        return False
    return True
