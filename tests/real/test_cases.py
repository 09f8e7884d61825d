"""The shared cases: small inputs with their right results."""

import runpy
import shlex
import tomllib
from types import SimpleNamespace

import pytest

from tests.conftest import SHARED

FOLDERS = ["edid", "host-timing", "meaning", "measure", "pdf", "proofreading", "released"]
# These describe features that are not built yet.
AHEAD = ["bring-up", "ordinary", "qualification"]


def cases():
    for folder in FOLDERS if SHARED.is_dir() else ():
        for case in tomllib.loads((SHARED / "cases" / folder / "cases.toml").read_text())["case"]:
            yield pytest.param(folder, case, id=f"{folder}/{case['name']}")


@pytest.fixture(scope="module")
def tool(shared):
    """The functions of the cases' own runner, which would start a process for each case."""
    return SimpleNamespace(**runpy.run_path(str(shared / "tools/cases")))


def test_no_folder_is_left_out(shared):
    assert {each.name for each in (shared / "cases").iterdir() if each.is_dir()} == {*FOLDERS, *AHEAD}


@pytest.mark.parametrize(("folder", "case"), list(cases()))
def test_the_case_is_right(shared, tool, run, monkeypatch, folder, case):
    monkeypatch.chdir(shared / "cases" / folder)
    words = [word.format(sheets=shared / "datasheets", shared=shared) for word in shlex.split(case["run"])]
    done = run(*words, "--format", "json", *["--no-report"] * (words[0] in ("check", "diff", "compare")))
    assert not any(words in done.err for words in ("Traceback", "No such option", "No such command"))
    names = tool.names(SimpleNamespace(returncode=done.code, stdout=done.out, stderr=done.err))
    assert [each for each in case["expect"] if not tool.holds(each, names)] == [], case["why"]
