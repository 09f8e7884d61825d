"""What a filled-in form changes in the corrections, waiver, vocabulary and settings files."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

import tomlkit

from conformance.errors import ConformanceError
from conformance.extract import corrections_path
from conformance.files.contents import decode_text
from conformance.model.catalogue import FACTS, TEXT
from conformance.model.datasheet import Datasheet
from conformance.model.fact import COLUMNS
from conformance.report.ownership import content_of
from conformance.review.entries import entry_of, with_entry
from conformance.review.session import Edits, Session
from conformance.rulebook.waivers import model_to_waive

Form = Mapping[str, str]
_NEW_YAML = "format: 1\n"


def edits_for(session: Session, sheet: Datasheet, form: Form) -> Edits:
    form = {name: " ".join(text.split()) for name, text in form.items()}
    match form.get("do"):
        case "fact" | "absent":
            return _correction(sheet, "facts", _key(form), _fact(sheet, form), form)
        case "pin":
            return _correction(sheet, "pins", _needed(form, "number"), {"name": _needed(form, "name")}, form)
        case "byte":
            value = {"value": _needed(form, "value")}
            return _correction(sheet, "edid", _needed(form, "address"), value, form)
        case "wording":
            return _listed(session, "vocabulary", lambda text: _with_wording(text, form))
        case "waive":
            given = {name: _needed(form, name) for name in ("fingerprint", "reason", "approver")}
            waiver = {"rule": _needed(form, "rule"), "model": model_to_waive(sheet), **given}
            return _listed(session, "waivers", lambda text: with_entry(text, "waivers", None, waiver))
        case "column" | "dismiss":
            key = "ignore" if form["do"] == "dismiss" else _needed(form, "meaning")
            return _setting(session, "lot", "columns", f"{_needed(form, 'heading')}={key}")
    raise ConformanceError("the form names no decision")


def _needed(form: Form, name: str) -> str:
    if not form.get(name):
        raise ConformanceError(f"give the {name}")
    return form[name]


def _key(form: Form) -> str:
    if form.get("key") not in FACTS:
        raise ConformanceError("choose a fact")
    return form["key"]


def _fact(sheet: Datasheet, form: Form) -> dict[str, str]:
    key, is_absent = _key(form), form["do"] == "absent"
    if FACTS[key].unit == TEXT:
        return {"text": "none" if is_absent else _needed(form, "text")}
    if not (is_absent or any(map(form.get, COLUMNS))):
        raise ConformanceError("give a figure, or say that the sheet does not state it")
    gaps = sheet.facts[key].gaps if key in sheet.facts else {}
    # A blank field is no figure; but a TBD that is left blank stays one.
    return {
        column: "none" if is_absent else form.get(column) or "none"
        for column in COLUMNS
        if is_absent or form.get(column) or column not in gaps
    }


def _correction(sheet: Datasheet, section: str, key: str, value: dict[str, str], form: Form) -> Edits:
    entry = {**value, "reason": _needed(form, "reason")}
    new = f'{_NEW_YAML}sha256: "{sheet.sha256}"\n'
    return _edit(corrections_path(Path(sheet.file)), new, lambda text: with_entry(text, section, key, entry))


def _with_wording(text: str, form: Form) -> str:
    known = entry_of(text, "facts", _key(form)) or []
    phrases = [*(known if isinstance(known, list) else [known]), _needed(form, "label")]
    return with_entry(text, "facts", _key(form), phrases)


def _listed(session: Session, setting: str, change: Callable[[str], str]) -> Edits:
    """The settings name the file, so that a plain check finds it."""
    files: Sequence[Path] = getattr(session.options, setting)
    if files:
        return _edit(files[-1], _NEW_YAML, change)
    path = session.settings_file.with_name(f"conformance.{setting}.yaml")
    return {**_edit(path, _NEW_YAML, change), **_setting(session, "", setting, path.name)}


def _setting(session: Session, table: str, name: str, item: str) -> Edits:
    def change(text: str) -> str:
        document = tomlkit.parse(text)
        home = document.setdefault(table, tomlkit.table()) if table else document
        if isinstance(known := home.get(name), list):
            known.append(item)
        elif isinstance(known, dict):
            known[item.rpartition("=")[0]] = item.rpartition("=")[2]
        else:
            home[name] = [str(known), item] if known else [item]
        return tomlkit.dumps(document)

    return _edit(session.settings_file, "format = 1\n", change)


def _edit(path: Path, new: str, change: Callable[[str], str]) -> Edits:
    before = content_of(path)
    text = decode_text(before, path) if before else new
    return {path: (before, change(text).encode(errors="replace"))}
