"""What a person sees, on a terminal and in a log."""

import json
import os
import re
import subprocess
from contextlib import suppress
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.cli.running import (
    EXAMPLES,
    command,
    failing_sheet,
    incomplete_sheet,
    lot,
    on_linux,
    run_apart,
    sheet,
)
from tests.good_sheet import changed, good_text


def on_a_terminal(*arguments, before="", **environment):
    import pty

    ours, theirs = pty.openpty()
    environment = {
        "PATH": os.environ["PATH"],
        "TERM": "xterm",
        "COLUMNS": "120",
        "LANG": "C.UTF-8",
    } | environment
    with subprocess.Popen(command(*arguments, before=before), stdout=theirs, stderr=theirs, env=environment):
        os.close(theirs)
        shown = b""
        with suppress(OSError):  # how a terminal says that the other side has closed
            while chunk := os.read(ours, 65536):
                shown += chunk
    os.close(ours)
    return shown.decode()


def test_a_failure_comes_first_with_its_place_its_row_and_its_arithmetic(run):
    done = run("check", sheet(), incomplete_sheet(), failing_sheet(), "--no-report")
    lines = done.out.split("\n")
    number = (
        Path("failing.txt")
        .read_text(encoding="utf-8")
        .split("\n")
        .index("Clock frequency\tfCLK\t50\t75.0\t80\tMHz")
        + 1
    )
    assert lines[0] == "== EX121WX01 (failing.txt): FAIL"
    assert lines[2].startswith("error[timing.pixel-clock]: ")
    assert lines[3].startswith(f"  --> failing.txt:{number} ")
    assert lines[4] == "    | Clock frequency | fCLK | 50 | 75.0 | 80 | MHz"
    assert "    = 1408 × 816 × 60 Hz = 68.94 MHz" in done.out
    assert [line.split()[:2] for line in lines[-7:-4]] == [
        ["FAIL", "failing.txt"],
        ["INCOMPLETE", "incomplete.txt"],
        ["PASS", "good.txt"],
    ]
    assert (lines[-3], done.err) == ("FAIL: 3 files; 1 fail, 1 incomplete, 1 pass", "")


def test_rules_that_are_unchecked_for_one_reason_say_it_once(run):
    sheet(text=good_text().partition("\n8. EDID")[0])
    out = run("check", "good.txt", "--no-report").out
    assert out.count("unchecked[") == 1
    assert "likewise: edid.image-size, edid.chromaticity" in out


def test_passes_are_listed_on_request(run):
    assert "pass[" not in run("check", sheet(), "--no-report").out
    assert "pass[edid.checksum]" in run("check", sheet(), "--no-report", "-v").out


def test_a_lot_shows_its_yield_and_its_worst_units(run):
    out = run("check", sheet(), lot(levels=[200, 200, *range(180, 172, -1)]), "--no-report").out
    assert "lot FAIL: 10 units; 8 fail, 2 pass; yield 20%" in out
    assert re.findall(r"^  FAIL  (\d+)", out, re.MULTILINE) == ["0010", "0009", "0008", "0007", "0006"]
    assert "and 3 more that did not pass" in out
    assert "sheet pass, lot fail" in out


@pytest.mark.parametrize(
    "call", [["check", "--no-report", "-v"], ["extract"], ["check", "--no-report", "--format", "junit"]]
)
def test_control_characters_never_get_through(run, call):
    hostile = "\x1b]0;title\x07\x9b2J\u202e"
    text = changed("Clock frequency|fCLK|50|68.9", f"Clock frequency|fCLK{hostile}|50|75.0")
    name = sheet("sheet\x1b[31m.txt" if os.name == "posix" else "sheet.txt", text)
    done = run(*call, name)
    assert "title" in done.out
    assert not set(done.out + done.err) & set("\x1b\x07\x9b\u202e")
    assert "junit" not in call or ElementTree.fromstring(done.out).get("failures") != "0"


@pytest.mark.parametrize("encoding", ["ascii", "cp437", "gbk"])
def test_any_code_page_carries_every_format(encoding):
    name = failing_sheet("面板.txt")

    def shown(form):
        done = run_apart(
            "check", name, "--no-report", "--format", form, encoding=encoding, PYTHONIOENCODING=encoding
        )
        assert (done.code, done.err) == (1, "")
        return done.out

    assert re.search("1408 [x×] 816", shown("text"))
    assert json.loads(shown("json"))["datasheets"][0]["file"] == name
    assert ElementTree.fromstring(shown("junit").encode(encoding))[0].get("name") == name


@on_linux
def test_colour_and_progress_appear_on_a_terminal_alone():
    slow_ocr = (
        "import time, conformance.pipeline.tasks as tasks\n"
        "load = tasks.load\n"
        "tasks.load = lambda path, words, ocr, step, *_: (step('OCR of page 3 (1 of 2)'), load(path))[1]"
    )
    shown = on_a_terminal("check", failing_sheet(), "--no-report", before=slow_ocr)
    assert "failing.txt: OCR of page 3 (1 of 2)" in shown
    assert "\x1b[1;31merror[timing.pixel-clock]\x1b[0m" in shown
    assert "\r\nerror[timing.pixel-clock]" in on_a_terminal(
        "check", "failing.txt", "--no-report", NO_COLOR="1"
    )
    logged = run_apart("check", "failing.txt", "--no-report", before=slow_ocr)
    assert ("\x1b" in logged.out, logged.err) == (False, "")


@on_linux
def test_a_closed_pipe_keeps_the_exit_code_and_a_full_disk_is_an_error():
    reader, writer = os.pipe()
    os.close(reader)
    call = command("check", sheet(), "--no-report")
    done = subprocess.run(call, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")
    with Path("/dev/full").open("w") as full:
        done = subprocess.run(call, stdout=full, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (
        2,
        b"error: standard output cannot be written: No space left on device\n",
    )


def test_what_decides_is_shown_in_full_and_the_rest_on_one_line(run):
    def lines_under(label, *options):
        lines = run("check", EXAMPLES / "AUO_B154EW02_V3.md", "--no-report", *options).out.splitlines()
        at = next(at for at, line in enumerate(lines) if line.startswith(label))
        return lines[at], lines[at + 1].startswith("  --> ")

    assert lines_under("error[power.absolute-maximum]")[1]
    assert lines_under("unchecked[edid.checksum]")[1]
    warning, is_in_full = lines_under("warning[power.budget]")
    assert not is_in_full
    assert "6.85 W" in warning
    assert warning.endswith("AUO_B154EW02_V3.md:61)")
    assert lines_under("warning[power.budget]", "--verbose")[1]
