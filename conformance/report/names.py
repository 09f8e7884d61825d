"""What the report of each input is called."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path, PurePath

RUN_PAGE, RUN_PDF = "index.html", "summary.pdf"

_UNSAFE = re.compile(r'[<>:"/\\|?*\x00-\x1f\x7f\ud800-\udfff]')
_DEVICE = re.compile(r"(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)", re.IGNORECASE)
_MOST_BYTES = 180


def report_names(files: Sequence[str]) -> list[str]:
    """A name for each file, distinct on any file system. Of files with one stem, the first keeps it."""
    taken = {_folded(PurePath(name).stem) for name in (RUN_PAGE, RUN_PDF)}

    def claim(name: str) -> str:
        free = _folded(name) not in taken
        taken.add(_folded(name))
        return name if free else ""

    paths = [PurePath(file) for file in files]
    plain = [claim(portable(path.stem)) for path in paths]
    first = {_folded(name): path for name, path in zip(plain, paths, strict=True) if name}
    return [
        name or next(filter(None, map(claim, _alternatives(path, first.get(_folded(portable(path.stem)))))))
        for name, path in zip(plain, paths, strict=True)
    ]


def portable(stem: str, most_bytes: int = _MOST_BYTES) -> str:
    """A file name that Windows, macOS and Linux all take, and none hides."""
    name = _UNSAFE.sub("_", stem).encode()[:most_bytes].decode(errors="ignore").strip(". ") or "sheet"
    return f"_{name}" if _DEVICE.match(name) else name


def _alternatives(path: PurePath, rival: PurePath | None) -> Iterator[str]:
    """By what tells it from the file that has the plain name; failing that, by a number."""
    stem = portable(path.stem)
    if rival and path.parent.name not in ("", "..", rival.parent.name):
        yield f"{stem}-{portable(path.parent.name, 40)}"
    if path.suffix and not (rival and rival.suffix.lower() == path.suffix.lower()):
        yield f"{stem}-{portable(path.suffix.lower(), 10)}"
    for number in count(2):
        yield f"{stem}-{number}"


def _folded(name: str) -> str:
    return unicodedata.normalize("NFD", name.upper()).casefold()


def units_beside(page: Path) -> Path:
    return page.with_suffix(".units.csv")
