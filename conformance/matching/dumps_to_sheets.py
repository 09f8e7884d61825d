"""Gives each EDID dump to its sheet."""

import hashlib
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from conformance.edid import Dump
from conformance.edid.dumps import parse_dumps
from conformance.errors import InputError
from conformance.files import contents
from conformance.matching.dump_identity import match_dump, of_these_panels
from conformance.model.datasheet import Datasheet
from conformance.model.source import InputFile

_MOST_NAMED = 12


@dataclass
class DumpAssignment:
    dumps: dict[str, list[tuple[Dump, InputFile]]] = field(default_factory=lambda: defaultdict(list))
    """By the sheet's file."""
    errors: list[InputError] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)


def assign_dumps(paths: Sequence[Path], sheets: Sequence[Datasheet]) -> DumpAssignment:
    assignment = DumpAssignment()
    for path in paths:
        try:
            data = contents.read_bytes(path)
            dumps = parse_dumps(data, str(path))
            record = InputFile(str(path), hashlib.sha256(data).hexdigest(), "edid")
            own = of_these_panels(dumps, sheets)
            for dump in own:
                assignment.dumps[_sheet_for(dump, sheets).file].append((dump, record))
        except InputError as error:
            assignment.errors.append(error)
            continue
        if others := len(dumps) - len(own):
            assignment.notices.append(
                f"{path}: passed over {others} of its {len(dumps)} EDIDs, which name none of these panels"
            )
    return assignment


def _sheet_for(dump: Dump, sheets: Sequence[Datasheet]) -> Datasheet:
    found = match_dump(dump, sheets)
    if len(found) == 1:
        return found[0]
    candidates = [sheet.file for sheet in found or sheets]
    names = ", ".join(candidates[:_MOST_NAMED]) + (", …" if len(candidates) > _MOST_NAMED else "")
    if not sheets:
        cause = "there is no datasheet to compare it with; `conformance edid` checks a dump alone"
    elif found:
        cause = f"the EDID matches several datasheets: {names}; check it with one of them"
    else:
        cause = f"the EDID matches no datasheet of {names}; put the model in the file's name"
    raise InputError(dump.source.file, cause, dump.source.line)
