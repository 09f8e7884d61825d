"""What is slow to work out again, kept as data. Whatever goes wrong with it costs only time."""

import hashlib
import os
import re
import zlib
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TypeVar

import msgspec

from conformance.files import limits

T = TypeVar("T")

_PACKAGE = Path(__file__).parents[1]
_LIBRARIES = (
    "numpy", "onnxruntime", "opencv-python-headless", "pdfplumber", "pillow", "pypdfium2", "python-docx",
    "rapidocr", "weasyprint",
)  # fmt: skip
_MARKERS = {".gitignore": "*\n", "CACHEDIR.TAG": "Signature: 8a477f597d28d172789f06886806bc55\n"}
_ENTRY = re.compile(r"[0-9a-f]{64}(\.\d+)?")
_DIGEST_BYTES = 32
_TRIMS_PER_FILLING = 50


@dataclass
class Cache:
    folder: Path | None = None
    """None if it is switched off."""
    _room: float = 0
    """How many more bytes this process may add before it looks at the size again."""

    def get(self, key: object, shape: type[T]) -> T | None:
        """`key` is plain data. What another build of the product or its libraries has kept is not found."""
        if self.folder is None:
            return None
        path = self.folder / _name(key)
        with suppress(OSError, msgspec.MsgspecError, zlib.error):
            data = path.read_bytes() if path.is_file() else b""
            if data[:_DIGEST_BYTES] == _digest(path, data[_DIGEST_BYTES:]):
                with suppress(OSError):
                    os.utime(path)
                return msgspec.msgpack.decode(zlib.decompress(data[_DIGEST_BYTES:]), type=shape)
        return None

    def put(self, key: object, value: object) -> None:
        if self.folder is None:
            return
        with suppress(OSError, msgspec.MsgspecError, UnicodeError, OverflowError):
            data = msgspec.msgpack.encode(value)
            # What would not come back as it is, such as 3 as 3.0, might change a result.
            if msgspec.msgpack.encode(msgspec.msgpack.decode(data, type=type(value))) == data:
                self._write(self.folder / _name(key), zlib.compress(data, 1))

    def _write(self, path: Path, data: bytes) -> None:
        path.parent.mkdir(mode=0o700, exist_ok=True)
        for name, text in _MARKERS.items():
            with suppress(FileExistsError), (path.parent / name).open("x") as file:
                file.write(text)
        draft = path.with_suffix(f".{os.getpid()}")
        try:
            with draft.open("xb") as file:
                file.write(_digest(path, data) + data)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
        self._room -= len(data)
        if self._room < 0:
            most = limits.CACHE_MB.value * 1e6
            self._room = most / _TRIMS_PER_FILLING
            _trim(path.parent, most - self._room)


_WORKING = Cache(Path(".conformance_cache"))


def working_cache(wanted: bool) -> Cache:
    is_off = os.environ.get("CONFORMANCE_NO_CACHE", "").strip() not in ("", "0")
    return _WORKING if wanted and not is_off else Cache()


def _name(key: object) -> str:
    return hashlib.sha256(ascii((_build(), key)).encode()).hexdigest()


def _digest(path: Path, data: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + data).digest()


@cache
def _build() -> str:
    """The code and its data, since two installs from git may differ and have one version number."""
    from importlib import metadata

    digest = hashlib.sha256()
    for folder, inner, files in os.walk(_PACKAGE):
        inner[:] = sorted(name for name in inner if name != "__pycache__")
        for name in sorted(files):
            with suppress(OSError):
                digest.update(Path(folder, name).read_bytes())
    for library in _LIBRARIES:
        with suppress(metadata.PackageNotFoundError):
            digest.update(f"{library} {metadata.version(library)}".encode())
    return digest.hexdigest()


def _trim(folder: Path, most_bytes: float) -> None:
    """Removes the entries that were used longest ago, and nothing that is not an entry."""
    entries = []
    for path in folder.iterdir():
        with suppress(OSError):  # another run has removed it
            entries += [(path.lstat(), path)] if _ENTRY.fullmatch(path.name) else []
    for status, path in sorted(entries, key=lambda entry: -entry[0].st_mtime_ns):
        most_bytes -= status.st_size
        if most_bytes < 0:
            with suppress(OSError):
                path.unlink()
