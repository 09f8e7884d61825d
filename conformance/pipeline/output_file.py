"""The file that the user names with --output. It is replaced, unless it is an input."""

import os
from collections.abc import Iterable
from pathlib import Path

from conformance.errors import ConformanceError
from conformance.extract import corrections_path
from conformance.pipeline.options import Options
from conformance.report import folder


def files_read(options: Options, files: Iterable[Path]) -> tuple[str, ...]:
    """The files, their corrections, and those that the options name."""
    files = list(files)
    named = [*options.rules, *options.waivers, *options.vocabulary, options.logo]
    corrections = (corrections_path(file) for file in files if file.name)
    settings = options.settings and options.settings.path
    return tuple(str(each) for each in (*files, *corrections, *named, settings) if each)


def refuse_input(output: Path | None, inputs: Iterable[str]) -> None:
    if output is None:
        return
    if os.path.isdir(output):
        raise ConformanceError(
            f"{output}: it is a folder; --output names a file, and --out the reports' folder"
        )
    if folder.is_among(output, inputs):
        raise ConformanceError(f"{output}: it is an input, and was left as it is; give --output another file")


def save(output: Path, data: bytes) -> None:
    if os.path.exists(output) and not os.path.isfile(output):  # a device or a pipe
        try:
            output.write_bytes(data)
        except OSError as error:
            raise ConformanceError(f"{output}: cannot be written: {error.strerror}") from None
    else:
        place = output.resolve() if os.path.islink(output) else output
        folder.publish({place: data}, lambda path: True, "--output")
