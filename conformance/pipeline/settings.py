"""The project's settings file, conformance.toml, and how the caller's arguments are laid over it."""

import hashlib
import os
import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal, get_args

from conformance.errors import ConformanceError, InputError
from conformance.files import contents, limits
from conformance.files.yaml_file import quoted, suggestion
from conformance.measure.files.wording.names import Names
from conformance.measure.sampling import checked_aql, checked_level
from conformance.model.report_info import Paper
from conformance.model.source import InputFile
from conformance.pipeline.options import Options

FILE_NAME = "conformance.toml"
FORMAT = 1

_Kind = Literal["text", "texts", "path", "paths", "flag", "number", "figure"]
# Each setting: the table that it stands in, and its kind. Its name is that of its field in `Options`.
_SETTINGS: dict[str, tuple[str, _Kind]] = {
    "rules": ("", "paths"),
    "waivers": ("", "paths"),
    "vocabulary": ("", "paths"),
    "select": ("", "texts"),
    "ignore": ("", "texts"),
    "ocr": ("", "flag"),
    "cache": ("", "flag"),
    "jobs": ("", "number"),
    "out": ("", "path"),
    "layout": ("lot", "text"),
    "acceptance_number": ("lot", "number"),
    "uncertainty": ("lot", "texts"),
    "columns": ("lot", "texts"),
    "retest": ("lot", "text"),
    "aql": ("lot", "figure"),
    "lot_size": ("lot", "number"),
    "inspection_level": ("lot", "text"),
    "company": ("report", "text"),
    "logo": ("report", "path"),
    "supplier": ("report", "text"),
    "project": ("report", "text"),
    "operator": ("report", "text"),
    "instrument": ("report", "text"),
    "conditions": ("report", "text"),
    "paper": ("report", "text"),
    "marked": ("report", "flag"),
}
_TABLES = ("lot", "report")
_ADDED_UP = ("rules", "waivers", "vocabulary", "ignore")
_RETESTS = ("first", "last", "worst")
_EXPECTED: dict[_Kind, str] = {
    "text": "text in quotes",
    "texts": "text in quotes, or a list of such",
    "path": "a path in quotes",
    "paths": "a path in quotes, or a list of such",
    "flag": "true or false",
    "number": "a whole number",
    "figure": "a number",
}


def resolve_options(settings: str | os.PathLike[str] | bool = True, **given: object) -> Options:
    """`settings` is a file, or whether to look for one. An argument of None leaves its setting alone."""
    for limit in limits.ALL:
        limit.enforce("", 0)  # a malformed variable is a wrong call, and no fault of the first file
    path = (_nearest_file() if settings else None) if isinstance(settings, bool) else Path(settings)
    options = _read(path) if path else Options()
    _refuse_two_acceptance_numbers({name for name, value in given.items() if value is not None})
    if given.get("acceptance_number") is not None:
        options = replace(options, aql=None, lot_size=None)
    for name, value in given.items():
        if value is not None:
            options = _with(options, name, value, Path())
    return options


def _refuse_two_acceptance_numbers(names: Collection[str]) -> None:
    if "aql" in names and "acceptance_number" in names:
        raise ConformanceError("give either an AQL or an acceptance number: the sampling plan has its own")


def _nearest_file() -> Path | None:
    here = Path.cwd()
    found = (folder / FILE_NAME for folder in (here, *here.parents) if os.path.isfile(folder / FILE_NAME))
    return next((Path(os.path.relpath(path)) for path in found), None)


def _read(path: Path) -> Options:
    import tomllib

    data = contents.read_bytes(path)
    limits.YAML_KB.enforce(path, len(data) / 1000)
    text = contents.decode_text(data, path).replace("\xa0", " ")
    try:
        document = tomllib.loads(text)
    except RecursionError:
        raise limits.NESTING.refusal(path) from None
    except ValueError as error:
        hint = "; write a Windows path with / or in 'single quotes'" if "\\" in text else ""
        raise InputError(path, f"not valid TOML: {error}{hint}") from None
    stated = document.pop("format", FORMAT)
    if type(stated) is not int or stated != FORMAT:
        newer = type(stated) is int and stated > FORMAT
        cause = (
            f"format {stated} is newer than this version of conformance reads (format {FORMAT}); upgrade it"
        )
        raise InputError(path, cause if newer else f"write 'format = {FORMAT}'", _line_of("format", text))
    options = Options(settings=InputFile(str(path), hashlib.sha256(data).hexdigest(), "settings"))
    names = set()
    for table, key, value in _entries(document):
        try:
            names.add(name := _known(table, key))
            _refuse_two_acceptance_numbers(names)
            options = _with(options, name, value, path.parent)
        except ConformanceError as error:
            raise InputError(path, str(error), _line_of(key, text)) from None
    return options


def _entries(document: Mapping[str, Any]) -> Iterator[tuple[str, str, object]]:
    for key, value in document.items():
        if key in _TABLES and isinstance(value, dict):
            yield from ((key, name, each) for name, each in value.items())
        else:
            yield "", key, value


def _known(table: str, key: str) -> str:
    name = key.replace("-", "_")
    if name in _TABLES and not table:
        raise ConformanceError(f"{name} is a table; write [{name}] on a line of its own")
    if name not in _SETTINGS:
        raise ConformanceError(f"unknown setting {quoted(key)}{suggestion(name, [*_SETTINGS, *_TABLES])}")
    home = _SETTINGS[name][0]
    if home != table:
        raise ConformanceError(f"{key} belongs {f'under [{home}]' if home else 'above the first [table]'}")
    return name


def _line_of(key: str, text: str) -> int | None:
    match = re.search(rf"^[ \t\[\"']{{0,40}}{re.escape(key)}\b", text, re.MULTILINE)
    return text.count("\n", 0, match.start()) + 1 if match else None


def _with(options: Options, name: str, given: object, folder: Path) -> Options:
    value = _converted(name, given, folder)
    if name in _ADDED_UP:
        value = tuple(dict.fromkeys((*getattr(options, name), *value)))
    elif name == "paper":
        if value.lower() not in get_args(Paper):
            raise ConformanceError(f"paper must be A4 or Letter, not {quoted(value)}")
        value = value.lower()
    elif name == "columns":
        Names.parse(value := (*options.columns, *value))
    elif name == "retest" and value not in _RETESTS:
        raise ConformanceError(f"retest must be first, last or worst, not {quoted(value)}")
    elif name in ("aql", "inspection_level"):
        value = checked_aql(value) if name == "aql" else checked_level(value)
    elif name == "jobs" and value < 1:
        raise ConformanceError(f"jobs must be 1 or more, not {value}")
    options = replace(options, **{name: value})
    if _SETTINGS[name][0] == "lot":
        options.judging()
    return options


def _converted(name: str, value: object, folder: Path) -> Any:
    kind = _SETTINGS[name][1]
    several = kind in ("texts", "paths")
    if name == "columns" and isinstance(value, Mapping):
        value = [f"{heading}={key}" for heading, key in value.items()]
    items = list(value) if several and isinstance(value, list | tuple) else [value]
    if kind in ("flag", "number"):
        fits = type(value) is (bool if kind == "flag" else int)
    elif kind == "figure":
        fits = type(value) in (int, float, str)
    elif kind in ("path", "paths"):
        paths = [os.fspath(item) if isinstance(item, str | os.PathLike) else "" for item in items]
        fits = all(path and "\0" not in path for path in paths)
        items = [folder / os.path.expanduser(path) for path in paths if fits]
    else:
        fits = all(isinstance(item, str) for item in items)
    if not fits:
        raise ConformanceError(f"{name} must be {_EXPECTED[kind]}, not {repr(value)[:60]}")
    return tuple(items) if several else items[0]
