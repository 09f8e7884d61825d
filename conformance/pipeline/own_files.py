"""Tells the files that conformance wrote from a user's, so that none is taken for an input."""

import codecs
import os
import re
from contextlib import suppress
from pathlib import Path

from conformance.report.ownership import PDF_MARK

_CSV_HEADERS = (b"serial,verdict,reason", b"place,read_by,column_1")
_TRAILER_BYTES = 1 << 21  # signatures, with their certificates, come after the mark
_RESULT_HEAD = re.compile(rb'\{\s*"schema"|<\?xml[^>]*>\s*<testsuites')
_RESULT_END = re.compile(rb"\n(?:PASS|FAIL|INCOMPLETE|ERROR): [\d,]+ files?; [\w, ]+\n\Z")


def end_of(path: Path, size: int) -> bytes:
    """A file's first bytes or, for a negative size, its last. Nothing of a pipe, which may never answer."""
    with suppress(OSError):
        if os.path.isfile(path):
            with path.open("rb") as file:
                file.seek(max(path.stat().st_size + size, 0) if size < 0 else 0)
                return file.read(abs(size))
    return b""


def is_own_output(path: Path) -> bool:
    if path.suffix.lower() == ".pdf":
        return PDF_MARK in end_of(path, -_TRAILER_BYTES)
    return end_of(path, 100).removeprefix(codecs.BOM_UTF8).startswith(_CSV_HEADERS)


def is_printed_result(path: Path) -> bool:
    """What `check --output` has saved."""
    return bool(_RESULT_HEAD.match(end_of(path, 200)) or _RESULT_END.search(end_of(path, -200)))
