"""What `check --format` can print. Each writer imports its work when it runs, so that --help is instant."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from conformance.model.result import Result


class Printout(NamedTuple):
    result: Result
    entries: Sequence[str]
    """Each file's JSON entry."""
    errors: Sequence[str]
    """Of reports that were not written."""
    verbose: bool = False
    colour: bool = False


def _text(run: Printout) -> Iterable[str]:
    from conformance.report.terminal.spans import render
    from conformance.report.terminal.verdicts import result_lines

    return render(result_lines(run.result, run.verbose), run.colour)


def _json(run: Printout) -> Iterable[str]:
    from conformance.report.export.json_result import result_pieces

    return result_pieces(run.result, run.entries, run.errors)


def _junit(run: Printout) -> Iterable[str]:
    from conformance.report.export.junit import junit_xml

    return [junit_xml(run.result, run.errors)]


FORMATS: dict[str, Callable[[Printout], Iterable[str]]] = {"text": _text, "json": _json, "junit": _junit}
