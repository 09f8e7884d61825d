"""The cache saves time, and changes nothing else."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from conformance import check as check_in_python
from conformance.files import cache
from tests.cli.running import (
    FICTIONAL,
    command,
    contents,
    failing_sheet,
    lot,
    on_linux,
    run_apart,
    sheet,
    written,
)

FOLDER = Path(".conformance_cache")
pytestmark = on_linux  # a planted counter reaches the workers by forking


@pytest.fixture(autouse=True)
def switched_on(monkeypatch):
    monkeypatch.delenv("CONFORMANCE_NO_CACHE")


NOTING = """
import conformance.extract.whole_file as reading, conformance.report.pages.printing as writing
def noted(function, word):
    def run(*arguments):
        with open(".work.log", "a") as log:
            print(word, file=log)
        return function(*arguments)
    return run
reading.read_document = noted(reading.read_document, "read")
writing.print_page = noted(writing.print_page, "printed")
"""


def run(*arguments, before=""):
    return run_apart(*arguments, before=NOTING + before)


def check(*arguments, before=""):
    return run("check", "--format", "json", "--no-report", *arguments, before=before)


def work():
    """What the workers have read and printed since it was last asked."""
    log = Path(".work.log")
    done = log.read_text().split() if log.exists() else []
    log.unlink(missing_ok=True)
    return done


def entries():
    return [path for path in FOLDER.iterdir() if len(path.name) == 64]


def test_a_second_run_reads_nothing_and_says_the_same():
    files = shutil.copy(FICTIONAL, "a.pdf"), failing_sheet()
    uncached = check(*files, "--no-cache")
    assert not FOLDER.exists()
    assert check(*files) == uncached
    assert work() == ["read"] * 4
    assert check(*files) == uncached
    assert work() == []


def test_a_copy_is_not_read_again_and_has_its_own_name():
    check(sheet("a.txt"))
    assert check(sheet("b.txt")) == check("b.txt", "--no-cache")
    assert work() == ["read"] * 2


def test_tables_come_back_with_their_merged_cells():
    first = run("extract", FICTIONAL, "--explain", "--tables", "first")
    assert run("extract", FICTIONAL, "--explain", "--tables", "second").out == first.out
    assert work() == ["read"]
    assert contents("first") == contents("second") != {}


def test_rules_and_corrections_apply_without_a_new_reading():
    assert check(failing_sheet()).code == 1
    assert check("failing.txt", "--ignore", "timing").code == 0
    written("failing.corrections.yaml", "facts: {timing.clock: {typ: 68.9 MHz, reason: Confirmed}}")
    assert check("failing.txt").code == 0
    Path("failing.corrections.yaml").unlink()
    assert check("failing.txt").code == 1
    assert work() == ["read"]


def test_what_shapes_a_reading_causes_a_new_one(monkeypatch):
    def is_read_anew(installed=True, before=""):
        ocr = f"import conformance.read.ocr.recognition as ocr; ocr.is_installed = lambda: {installed}\n"
        check("good.txt", "--vocabulary", "words.yaml", before=ocr + before)
        return work() == ["read"]

    sheet(), written("words.yaml", "terms: {contrast: [Kontrast]}")
    assert [is_read_anew(), is_read_anew()] == [True, False]
    assert is_read_anew(installed=False)
    assert is_read_anew(before="import conformance.files.cache as cache; cache._build = lambda: 'another'")
    failing_sheet("good.txt")
    assert is_read_anew()
    written("words.yaml", "terms: {contrast: [Contraste]}")
    assert is_read_anew()
    monkeypatch.setenv("CONFORMANCE_MAX_SHEET_LINES", "5")
    assert is_read_anew()


@pytest.mark.parametrize(
    "damaged", [lambda data: b"", lambda data: data[:-9], lambda data: data[:60] + b"\0\1" + data[62:]]
)
def test_damage_costs_only_time(damaged):
    first = check(sheet())
    [entry] = entries()
    entry.write_bytes(damaged(entry.read_bytes()))
    assert check("good.txt") == check("good.txt") == first
    assert work() == ["read"] * 2


def test_an_entry_under_the_name_of_another_is_not_believed():
    check(sheet())
    [passing] = entries()
    first = check(failing_sheet())
    [failing] = {*entries()} - {passing}
    shutil.copy(passing, failing)
    assert check("failing.txt") == first


def test_a_folder_that_cannot_be_made_costs_only_time():
    written(FOLDER, "a file")
    assert check(sheet()) == check("good.txt", "--no-cache")


def test_the_variable_the_setting_and_python_keep_nothing(monkeypatch):
    check_in_python(sheet())
    written("conformance.toml", "cache = false")
    check("good.txt")
    check_in_python("good.txt", cache=True)
    monkeypatch.setenv("CONFORMANCE_NO_CACHE", "1")
    check("good.txt", "--no-settings")
    assert not FOLDER.exists()
    monkeypatch.delenv("CONFORMANCE_NO_CACHE")
    check_in_python("good.txt", cache=True, settings=False)
    assert entries()


def test_git_ignores_it_and_check_does_not_mention_it():
    sheet()
    assert run_apart("check", ".", "--no-report") == run_apart("check", ".", "--no-report")
    assert (FOLDER / ".gitignore").read_text() == "*\n"


def test_it_drops_what_was_used_longest_ago_and_nothing_of_the_users(monkeypatch):
    monkeypatch.setenv("CONFORMANCE_MAX_CACHE_MB", "1")
    store, data = cache.Cache(FOLDER), os.urandom(300_000)
    written(FOLDER / "notes.txt", "mine")
    for key in "abcde":
        store.put(key, data)
        for path in entries():
            os.utime(path, (path.stat().st_mtime - 10,) * 2)
        store.get("a", bytes)
    assert [key for key in "abcde" if store.get(key, bytes)] == ["a", "d", "e"]
    assert (FOLDER / "notes.txt").exists()


def test_runs_at_once_agree():
    call = command("check", sheet(), failing_sheet(), "--no-report", "--format", "json")
    runs = [subprocess.Popen(call, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) for _ in range(3)]
    outputs = {run.communicate()[0] for run in runs}
    assert outputs == {subprocess.run([*call, "--no-cache"], capture_output=True, check=False).stdout}
    assert len(entries()) == 2


@pytest.mark.usefixtures("pango")
def test_a_report_stands_until_it_would_say_something_else(monkeypatch):
    def printed(*options):
        assert run("check", "good.txt", "lot.csv", *options).err == ""
        return work().count("printed")

    sheet(), lot()
    assert printed() == 2
    before = contents()
    assert printed("--jobs", "1") == 0
    assert contents() == before
    for name in ("good.pdf", "good.units.csv", "index.html"):
        Path("reports", name).unlink()
        assert printed() == 1
        assert Path("reports", name).exists()
    lot(levels=(200, 100))
    assert printed() == 2
    assert printed("--company", "Example Laboratory") == 2
    assert printed() == 2
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1751284800")
    assert printed() == 2
    assert printed("--no-cache") == 2
