"""--output, and what Windows does otherwise, which is simulated here."""

import errno
import json
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from conformance.cli.parameters import expanded
from conformance.report.pages import printing
from tests.cli.running import lot, on_linux, run_apart, sheet, written
from tests.good_sheet import EDID


@pytest.mark.parametrize(
    "call",
    [
        "check good.txt --no-report",
        "extract good.txt",
        "template good.txt",
        "edid a.bin",
        "diff good.txt good.txt --no-report",
    ],
)
def test_output_saves_what_would_be_printed(run, call):
    sheet(), written("a.bin", EDID + bytes([-sum(EDID) % 256])), written("result", "older")
    printed, saved = run(*call.split()), run(*call.split(), "--output", "result")
    assert (saved.code, saved.out) == (printed.code, "")
    assert Path("result").read_bytes().decode() == printed.out


@pytest.mark.parametrize("name", ["good.txt", "./lot.csv", "good.corrections.yaml", "w.yaml"])
def test_output_never_replaces_an_input(run, name):
    sheet(), lot(), written("good.corrections.yaml", "format: 1\n"), written("w.yaml", "waivers:\n")
    before = Path(name).read_bytes()
    done = run("check", ".", "--waivers", "w.yaml", "--output", name)
    assert (done.code, Path(name).read_bytes()) == (2, before)
    assert "it is an input" in done.err


def test_the_last_output_in_the_checked_folder_is_no_input(run):
    sheet()
    assert [run("check", ".", "--no-report", "--output", "result.txt").code for _ in range(2)] == [0, 0]


def test_junit_still_parses_when_a_shell_has_saved_it_as_utf_16(run):
    text = run("check", sheet(), "--no-report", "--format", "junit").out
    assert ElementTree.fromstring(text.encode("utf-16")).tag == "testsuites"


def test_on_windows_brackets_are_no_wildcard(monkeypatch):
    for name in ("spec[1].pdf", "spec1.pdf", "spec[1]b.pdf"):
        written(name, "")
    monkeypatch.setattr(sys, "platform", "win32")
    assert expanded(["spec[1].pdf", "spec[1]?.pdf", "no*.pdf"]) == ["spec[1].pdf", "spec[1]b.pdf", "no*.pdf"]
    assert expanded(["--select", "spec*"]) == ["--select", "spec*"]


def test_a_pipe_that_windows_has_closed_is_no_error():
    closed = (
        "import io, sys\n"
        "class Closed(io.TextIOWrapper):\n"
        f"    def writelines(self, lines): raise OSError({errno.EINVAL}, 'Invalid argument')\n"
        "sys.stdout = Closed(sys.stdout.buffer)"
    )
    done = run_apart("check", sheet(), "--no-report", before=closed)
    assert (done.code, done.err) == (0, "")


@on_linux
def test_no_worker_is_forked_beside_a_thread_that_python_does_not_know():
    native = (
        "import ctypes, os\n"
        "libc = ctypes.CDLL(None)\n"
        "libc.pthread_create(ctypes.byref(ctypes.c_ulong()), None, libc.pause, None)\n"
        "del os.fork"
    )
    done = run_apart("check", sheet(), lot(), "--no-report", "--format", "json", before=native)
    assert json.loads(done.out)["verdict"] == "pass"


def test_on_macos_the_advice_says_how_pango_is_found(monkeypatch):
    monkeypatch.setattr(printing, "_weasyprint", lambda: "the Pango library is missing")
    monkeypatch.setenv("CONFORMANCE_BROWSER", "none")
    monkeypatch.setattr(sys, "platform", "darwin")
    [warning] = printing.print_page(["<p>"], None, ("result.json", "{}")).warnings
    assert "DYLD_FALLBACK_LIBRARY_PATH" in warning
