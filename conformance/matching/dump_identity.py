"""Which sheet a dump belongs to."""

import re
from collections.abc import Callable, Sequence
from pathlib import PurePath

from conformance.edid import Dump, Edid, Field, decode
from conformance.model.datasheet import Datasheet
from conformance.model.vendors import vendor_names

_PRODUCT = slice(0x08, 0x0C)
"""The manufacturer's id and the product code."""
_VERSION = re.compile(r"(?<=[0-9])[ _.-]{0,3}V[ .]?([0-9A-Z]{1,2})$|[ _]V[ .]?([0-9A-Z]{1,2})$")
_SHORTEST_MODEL = 5
_FEWEST_DIGITS = 3


_Clue = Callable[[Datasheet], bool]


def match_dump(dump: Dump, sheets: Sequence[Datasheet]) -> tuple[Datasheet, ...]:
    """The sheets that the dump may belong to: one, several if nothing tells them apart, or none."""
    candidates = _narrowed(sheets, (*_by_content(dump), *_by_file_name(dump)))
    return candidates or (tuple(sheets) if len(sheets) == 1 else ())


def of_these_panels(dumps: Sequence[Dump], sheets: Sequence[Datasheet]) -> Sequence[Dump]:
    """Of the EDIDs in one file. Beside one whose content names its sheet, the rest are other screens."""
    return [dump for dump in dumps if _narrowed(sheets, _by_content(dump))] or dumps


def _narrowed(sheets: Sequence[Datasheet], clues: Sequence[_Clue]) -> tuple[Datasheet, ...]:
    """Each clue narrows what the surer ones before it left, unless it would leave nothing."""
    candidates: list[Datasheet] = []
    for clue in clues:
        candidates = [sheet for sheet in candidates or sheets if clue(sheet)] or candidates
    return tuple(candidates)


def _by_content(dump: Dump) -> tuple[_Clue, ...]:
    named = [field.value or "" for field in model_strings(decode(dump.data))]
    return (
        lambda sheet: sheet.edid is not None and sheet.edid.data[_PRODUCT] == tuple(dump.data[_PRODUCT]),
        lambda sheet: _model(sheet) in map(_squeezed, named),
        lambda sheet: any(same_model(name, sheet.text("model") or "") for name in named),
    )


def _by_file_name(dump: Dump) -> tuple[_Clue, ...]:
    path = PurePath(dump.source.file or "")
    stem = _squeezed(path.stem)
    return (
        lambda sheet: bool(stem) and stem == _squeezed(PurePath(sheet.file).stem),
        lambda sheet: _holds(stem, _model(sheet)) or _holds(stem, _squeezed(PurePath(sheet.file).stem)),
        lambda sheet: _names_base_model(path.stem, sheet.text("model") or ""),
    )


def model_strings(edid: Edid) -> list[Field[str]]:
    """The strings that have the form of a panel's model number, and are not known to be something else."""

    def is_model(field: Field[str]) -> bool:
        text = _squeezed(field.value or "")
        return (
            field.role == "design"
            and not field.key.endswith(".part_number")
            and len(text) >= _SHORTEST_MODEL
            and _FEWEST_DIGITS <= sum(map(str.isdigit, text)) < len(text)
            # A computer maker's own name for the panel, such as LEN145-3K. HannStar's models start so, too.
            and not (text.startswith(pnp_id) and not vendor_names(pnp_id))
        )

    pnp_id = str(edid.value("manufacturer"))
    return [text.field for text in edid.texts if is_model(text.field)]


def same_model(short: str, model: str) -> bool:
    """An EDID has room for 13 characters, or 7, so makers drop some anywhere; a sheet may drop a suffix."""
    (name, version), (full, full_version) = _parts(short), _parts(model)
    if min(len(name), len(full)) < _SHORTEST_MODEL or (version and full_version and version != full_version):
        return False
    remaining = iter(full)
    return name.startswith(full) or all(character in remaining for character in name)


def _parts(model: str) -> tuple[str, str]:
    """The base model, and the version that AUO and others put after a V."""
    model = model.upper().strip()
    version = _VERSION.search(model)
    if version is None:
        return _squeezed(model), ""
    return _squeezed(model[: version.start()]), version[1] or version[2]


def _squeezed(text: str) -> str:
    return "".join(filter(str.isalnum, text.upper()))


def _model(sheet: Datasheet) -> str:
    return _squeezed(sheet.text("model") or "")


def _holds(stem: str, name: str) -> bool:
    return len(name) >= _SHORTEST_MODEL and name in stem


def _names_base_model(stem: str, model: str) -> bool:
    """The file is named for the model without its suffix, or for a shortening of it."""
    base = _squeezed(re.split(r"[ -]", model.strip())[0])
    return _holds(_squeezed(stem), base) or (
        sum(map(str.isdigit, stem)) >= _FEWEST_DIGITS and same_model(stem, model)
    )
