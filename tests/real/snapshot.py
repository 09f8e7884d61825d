"""A sheet's result as lines of text, so that every change of it shows in a diff."""

from pathlib import Path

FOLDER = Path(__file__).with_name("snapshots")


def path_of(entry):
    return FOLDER / f"{Path(entry['file']).stem}.txt"


def snapshot(entry):
    lines = [f"verdict {entry['sheet_verdict']}", ""]
    lines += [f"{key} = {_value(fact)}" for key, fact in entry["facts"].items()]
    lines += [f"unread {part}" for part in sorted(entry["unread_parts"])]
    lines += ["", *(f"pin {pin['pin']} {pin['name']} ({pin['role']}){_doubt(pin)}" for pin in entry["pins"])]
    edid = entry["edid"] or ""
    lines += [f"edid {edid[at : at + 64]}" for at in range(0, len(edid), 64)]
    lines += ["", *map(_finding, entry["findings"])]
    return "\n".join(lines) + "\n"


def _value(fact):
    if "text" in fact:
        return f"{fact['text'] or '?'}{_doubt(fact)}"
    gaps = fact.get("gaps", {})
    columns = ["?" if c in gaps else "-" if fact[c] is None else str(fact[c]) for c in ("min", "typ", "max")]
    return f"{' / '.join(columns)} {fact['unit']}".rstrip() + _doubt(fact)


def _doubt(value):
    return " in doubt" if "doubt" in value else ""


def _finding(finding):
    status = "suspected" if finding.get("suspected") else finding["status"]
    return f"{finding['rule']} {status} {finding['severity']} {finding['subject']}".rstrip()
