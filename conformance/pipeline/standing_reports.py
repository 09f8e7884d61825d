"""A report that is in place, and would say the same if it were written today, is left as it is."""

import hashlib
import os
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from conformance.files.cache import working_cache
from conformance.model.report_info import ReportInfo
from conformance.pipeline.options import Options
from conformance.report.destination import Written
from conformance.report.names import units_beside
from conformance.report.ownership import content_of


@dataclass(frozen=True)
class _Record:
    names: tuple[str, ...]
    digests: tuple[str, ...]


def unless_standing(
    write: Callable[..., Written], options: Options, info: ReportInfo, *says: object
) -> Callable[..., Written]:
    """`says` is plain data: which report it is, and the result that it shows."""
    cache = working_cache(options.cache)
    if cache.folder is None:
        return write
    day = os.environ.get("SOURCE_DATE_EPOCH") or f"{info.issued:%F %z}"
    logo = info.logo and _digest(Path(os.path.realpath(info.logo)))
    key = (replace(options, jobs=None, marked=False), day, logo, says)

    def write_if_need_be(*arguments: object) -> Written:
        if record := cache.get(key, _Record):
            files = tuple(options.out / name for name in record.names)
            if _record(files) == record:
                return Written(files=files)
        written = write(*arguments)
        # What drew a warning, such as a missing font, may have been put right by the next run.
        if written.files and not (written.warnings or written.errors):
            cache.put(key, _record(written.files))
        return written

    return write_if_need_be


def _record(files: tuple[Path, ...]) -> _Record:
    return _Record(tuple(path.name for path in files), tuple(map(_digest, (*files, units_beside(files[0])))))


def _digest(path: Path) -> str:
    return hashlib.sha256(content_of(path) or b"").hexdigest()
