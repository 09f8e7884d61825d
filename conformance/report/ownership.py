"""Proof that a file in the output folder is our own, unchanged, and about a given panel.

Each HTML page and PDF ends in a seal: a comment with digests of its subject and of all its other bytes.
"""

import hashlib
import html
import os
import re
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Self

PDF_MARK = b"conformance-report"
"""Stands near the end of each PDF that we write, which tells it from a datasheet."""

_SEAL = re.compile(rb"(?:%|<!--)conformance-report seal (\w+) (\w+) (\w{64})(?:-->)?\n")
_UNKNOWN = b"0"
_UNSEALED_HTML = re.compile(
    rb'<meta name="generator" content="conformance">\n(?:<meta [^>]*>\n)*<title>([^<]*)</title>'
)
_UNSEALED_PDF = b"%PDF-1.7\n%\xf0\x9f\x96\xa4\n"  # a program that saves it anew starts it otherwise


@dataclass(frozen=True)
class Subject:
    """What an output is about."""

    panel: str = ""
    """The model, if it was read."""
    source: str = ""
    """Where its datasheet lies, seen from the output's folder."""
    title: str = ""
    """A pattern for the title of such a report from before seals, which has no other sign of its panel."""

    @classmethod
    def of(cls, file: str, folder: Path, panel: str | None = None, title: str = "") -> Self:
        source = os.path.realpath(file)
        with suppress(ValueError):  # on another drive
            source = os.path.relpath(source, os.path.realpath(folder))
        return cls(panel or "", Path(os.path.normcase(source)).as_posix(), title)

    def sealed(self, data: bytes) -> bytes:
        digest = hashlib.sha256(data).hexdigest().encode()
        seal = b"%s seal %s %s %s" % (PDF_MARK, _digest(self.panel), _digest(self.source), digest)
        if not data.startswith(b"%PDF-"):
            return b"%s<!--%s-->\n" % (data, seal)
        body, keyword, end = data.rpartition(b"startxref")  # here it moves no object
        return b"%s%%%s\n%s%s" % (body, seal, keyword, end)

    def owns(self, path: Path) -> bool:
        data = content_of(path)
        return data is not None and self._is_ours(data)

    def vouches(self, record: Path, path: Path) -> bool:
        """A CSV has no room for a seal. It is ours if a file of ours lists its SHA-256."""
        listing, data = content_of(record), content_of(path)
        if listing is None or data is None:
            return False
        return hashlib.sha256(data).hexdigest().encode() in listing and self._is_ours(listing)

    def _is_ours(self, data: bytes) -> bool:
        seals = list(_SEAL.finditer(data))
        if not seals:
            return self._is_ours_unsealed(data)
        seal = seals[-1]
        panel, source, digest = seal.groups()
        if hashlib.sha256(data[: seal.start()] + data[seal.end() :]).hexdigest().encode() != digest:
            return False
        if self.panel and panel != _UNKNOWN:
            return panel == _digest(self.panel)
        return source == _digest(self.source)

    def _is_ours_unsealed(self, data: bytes) -> bool:
        if not self.title:
            return False
        return re.fullmatch(self.title, " ".join(_unsealed_title(data).split())) is not None


def content_of(path: Path) -> bytes | None:
    """None for what we never write, such as a link or a folder, and for what cannot be read."""
    with suppress(OSError):
        if path.is_file() and not path.is_symlink():
            return path.read_bytes()
    return None


def _digest(text: str) -> bytes:
    return hashlib.sha256(ascii(text).encode()).hexdigest()[:16].encode() if text else _UNKNOWN


def _unsealed_title(data: bytes) -> str:
    """Of an output of the first release. Signing, or saving a note, appends to a PDF."""
    if not data.startswith(b"%PDF-"):
        found = _UNSEALED_HTML.search(data[:4096]) if data.rstrip().endswith(b"</html>") else None
        return html.unescape(found[1].decode(errors="replace")) if found else ""
    nothing_appended = data.count(b"%%EOF") == 1 and data.endswith(b"%%EOF\n")
    if not (data.startswith(_UNSEALED_PDF) and PDF_MARK in data and nothing_appended):
        return ""
    import pypdfium2

    with suppress(pypdfium2.PdfiumError), closing(pypdfium2.PdfDocument(data)) as pdf:
        return str(pdf.get_metadata_value("Title"))
    return ""
