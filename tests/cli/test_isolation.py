"""A crash, a hang or a fault of ours costs one file; an interruption leaves nothing behind."""

import os
import signal
import subprocess
import time
from pathlib import Path

import pytest

from conformance.files import limits
from tests.cli.running import FICTIONAL, ROOT, command, lot, on_linux, run_apart, sheet, written

QUIET = ("--format", "json", "--no-report")
# Blocked signals stand for C code, which Python's handlers cannot interrupt.
HANG = "signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT, signal.SIGTERM]); time.sleep(200)"


def in_the_reader(statement):
    """Python that has this statement run whenever bad.txt is read."""
    return (
        "import ctypes, os, pathlib, signal, time, conformance.extract.whole_file as extract\n"
        "read = extract.read_document\n"
        "def faulty(path, data):\n"
        f"    if path.name == 'bad.txt': {statement}\n"
        "    return read(path, data)\n"
        "extract.read_document = faulty"
    )


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@on_linux
@pytest.mark.parametrize(
    ("statement", "environment", "cause"),
    [
        ("ctypes.string_at(0)", {}, "crashed (SIGSEGV)"),
        ("os.kill(os.getpid(), signal.SIGKILL)", {}, "was killed"),
        ("os._exit(0)", {}, "crashed (exit code 0)"),
        (HANG, {"CONFORMANCE_MAX_SECONDS": "4"}, "4 seconds for one file; set CONFORMANCE_MAX_SECONDS"),
        (
            f"hoard = b'x' * 200_000_000; {HANG}",
            {"CONFORMANCE_MAX_MEMORY_MB": "100"},
            "set CONFORMANCE_MAX_MEMORY_MB",
        ),
        (
            "{}['key']",
            {},
            "not of your file; please report it: KeyError at conformance/extract/whole_file.py:",
        ),
        ("raise MemoryError", {}, "ran out of memory"),
    ],
    ids=["crash", "killed", "exit", "hang", "memory limit", "own fault", "no memory"],
)
def test_trouble_with_one_file_costs_that_file(statement, environment, cause):
    files = [sheet("before.txt"), sheet("bad.txt"), sheet("after.txt")]
    done = run_apart("check", *files, *QUIET, "--jobs", 1, before=in_the_reader(statement), **environment)
    assert (done.code, done.verdicts) == (2, {"before.txt": "pass", "bad.txt": "error", "after.txt": "pass"})
    assert cause in done.entries["bad.txt"]["message"]
    assert "Traceback" not in done.err


@on_linux
@pytest.mark.parametrize("call", [["check", "--no-report"], ["extract"], ["template"]])
def test_a_lone_file_is_isolated_too(call):
    done = run_apart(*call, sheet("bad.txt"), before=in_the_reader("ctypes.string_at(0)"))
    assert done.code == 2
    assert "bad.txt: the process working on it crashed" in done.out + done.err


@on_linux
def test_what_a_library_prints_stays_off_standard_output():
    done = run_apart("check", sheet("bad.txt"), *QUIET, before=in_the_reader("print('a'); os.write(1, b'b')"))
    assert (done.verdicts, sorted(done.err.replace("\n", ""))) == ({"bad.txt": "pass"}, ["a", "b"])


def test_a_fault_of_ours_outside_the_workers_is_exit_code_2():
    done = run_apart(
        "check", sheet(), *QUIET, before="import conformance.pipeline.run as run; run.discover = None"
    )
    assert (done.code, done.out) == (2, "")
    assert done.err.startswith("error: internal error, a fault of conformance")


@on_linux
@pytest.mark.parametrize(
    ("number", "to_all"), [(signal.SIGINT, True), (signal.SIGINT, False), (signal.SIGTERM, False)]
)
@pytest.mark.parametrize("moment", ["reading", "writing"])
def test_an_interruption_stops_the_workers_and_leaves_no_half_report(number, to_all, moment):
    note = "pathlib.Path('pid').write_text(str(os.getpid()))"
    stalled_disk = f"import os, pathlib, time\nos.fsync = lambda _: ({note}, time.sleep(200))"
    before = in_the_reader(f"{note}; {HANG}") if moment == "reading" else stalled_disk
    before += "\nimport signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    call = command("check", sheet("bad.txt"), before=before)
    with subprocess.Popen(
        call, stdout=subprocess.PIPE, stderr=subprocess.PIPE, start_new_session=True
    ) as process:
        wait_for(lambda: Path("pid").exists() and Path("pid").read_text())
        (os.killpg if to_all else os.kill)(process.pid, number)
        assert process.communicate(timeout=60) == (b"", b"")
    assert process.returncode == 128 + number
    assert not Path("/proc", Path("pid").read_text()).exists()
    assert list(Path().glob("reports/*")) == []


def test_spawned_workers_give_the_same_result():
    sheet("with space/面板.txt")
    lot("with space/批次 1.csv")
    call = (
        "check",
        "with space",
        FICTIONAL,
        "--rules",
        ROOT / "examples/requirements.yaml",
        "--format",
        "json",
    )
    spawned = run_apart(
        *call, "--jobs", 2, before="import multiprocessing; multiprocessing.set_start_method('spawn')"
    )
    assert (spawned.code, spawned.out) == (1, run_apart(*call, "--no-report").out)
    assert Path("reports/面板.html").is_file()


@pytest.mark.parametrize(
    ("limit", "make"),
    [
        (limits.FILE_MB, lambda: [written("big.txt", "text\n" * 300_000)]),
        (limits.PAGES, lambda: [FICTIONAL]),
        (limits.PAGE_OBJECTS, lambda: [FICTIONAL]),
        (limits.LINE_LENGTH, lambda: [sheet()]),
        (limits.SHEET_LINES, lambda: [sheet()]),
        (limits.MEASUREMENT_ROWS, lambda: [sheet(), lot()]),
        (limits.YAML_KB, lambda: [sheet(), "--rules", written("rules.yaml", "#" * 2000)]),
        (limits.NESTING, lambda: [sheet(), "--rules", written("rules.yaml", "rules: [[[]]]")]),
    ],
    ids=lambda value: getattr(value, "variable", ""),
)
def test_a_refusal_names_the_limit_and_how_to_raise_it(check, monkeypatch, limit, make):
    check(sheet())  # the built-in rules are loaded by now, under the usual limits
    monkeypatch.setenv(limit.variable, "1")
    done = check(*make())
    assert done.code == 2
    assert f"over the limit of 1 {limit.counts}; set {limit.variable} to raise it" in done.err


def test_a_malformed_limit_is_a_wrong_call(check, monkeypatch):
    monkeypatch.setenv("CONFORMANCE_MAX_PAGES", "many")
    done = check(sheet())
    assert (done.code, done.out) == (2, "")
    assert "CONFORMANCE_MAX_PAGES must be a whole number" in done.err


def test_the_docs_state_every_limit():
    page = (ROOT / "docs/limits.md").read_text(encoding="utf-8")
    for limit in limits.ALL:
        assert f"| `{limit.variable}` | {limit.default:,} |" in page


@on_linux
@pytest.mark.parametrize("jobs", [1, 3])
def test_a_lone_file_is_given_the_cores_of_the_idle_workers(jobs):
    tell = (
        "import time, conformance.pipeline.tasks as tasks\n"
        "load = tasks.load\n"
        "def telling(path, words, ocr, step, cores, cached):\n"
        f"    any(cores() == {jobs} or time.sleep(0.05) for _ in range(600))\n"
        "    print('cores', cores(), flush=True)\n"
        "    return load(path)\n"
        "tasks.load = telling"
    )
    assert run_apart("check", sheet(), *QUIET, "--jobs", jobs, before=tell).err == f"cores {jobs}\n"
