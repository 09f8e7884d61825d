"""Runs the command in a process of its own, and makes the small inputs that these tests share."""

import json
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import jsonschema
import pytest

from tests.good_sheet import changed, good_text, saved

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "datasheets"
FICTIONAL = EXAMPLES / "Fictional_EXD156FH01.pdf"
SCHEMA = json.loads((ROOT / "conformance/report/result.schema.json").read_text())

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="it needs fork, /proc or /dev/full")


@dataclass
class Run:
    code: int
    out: str
    err: str

    @property
    def json(self):
        """Every result that a test looks at is held to the schema, with no key that it leaves out."""
        document = json.loads(self.out)
        jsonschema.Draft202012Validator(_closed(SCHEMA)).validate(document)
        return document

    @property
    def entries(self):
        return {entry["file"]: entry for entry in self.json["datasheets"]}

    @property
    def verdicts(self):
        return {file: entry["verdict"] for file, entry in self.entries.items()}


def _closed(schema):
    definitions = {
        name: {"additionalProperties": False, **each} if "properties" in each else each
        for name, each in schema["$defs"].items()
    }
    return {**schema, "additionalProperties": False, "$defs": definitions}


def command(*arguments, before=""):
    """`before` is Python that runs first, to plant a fault."""
    return [sys.executable, "-c", f"{before}\nfrom conformance.cli import main\nmain()", *map(str, arguments)]


def run_apart(*arguments, before="", encoding="utf-8", **environment):
    done = subprocess.run(
        command(*arguments, before=before), capture_output=True, env=os.environ | environment, timeout=300
    )
    return Run(done.returncode, done.stdout.decode(encoding), done.stderr.decode(encoding))


def sheet(name="good.txt", text=None, model=None):
    """A sheet that passes, saved in the working folder."""
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    text = text or good_text()
    return str(saved(Path(), text.replace("EX121WX01", model) if model else text, name))


def failing_sheet(name="failing.txt"):
    return sheet(name, changed("|50|68.9|80|", "|50|75.0|80|", changed("Line rate|fH|-|49.0|-|kHz\n", "")))


def incomplete_sheet(name="incomplete.txt"):
    return sheet(name, changed("|50|68.9|80|", "|50|TBD|80|"))


def lot(name="lot.csv", levels=(200, 210), model="EX121WX01"):
    """Evenly lit units. The sheet's limit is 187 cd/m²."""
    rows = [",".join([model, f"{number:04}", *[str(level)] * 5]) for number, level in enumerate(levels, 1)]
    return written(name, "\n".join(["model,serial,L1,L2,L3,L4,L5", *rows, ""]))


def written(name, content):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return str(path)


def statuses(entry, rule):
    return {finding["status"] for finding in entry["findings"] if finding["rule"] == rule}


def contents(folder="reports"):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir() if path.is_file()}


def names(folder="reports"):
    return sorted(contents(folder))
