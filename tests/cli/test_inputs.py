"""Which files are checked as what, and what becomes of those that cannot be used."""

import io
import os
import shutil
from pathlib import Path

import pypdf
import pytest

from tests.cli.running import EXAMPLES, FICTIONAL, lot, on_linux, run_apart, sheet, statuses, written
from tests.good_sheet import edid_with


def locked_pdf():
    writer, buffer = pypdf.PdfWriter(clone_from=FICTIONAL), io.BytesIO()
    writer.encrypt("secret")
    writer.write(buffer)
    return buffer.getvalue()


def hex_lines(data):
    return "".join(f"\t\t{data[at : at + 16].hex()}\n" for at in range(0, len(data), 16))


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("absent.pdf", None, "no such file"),
        ("x" * 300 + ".pdf", None, "cannot be read"),
        ("empty.pdf", lambda: b"", "the file is empty"),
        ("empty.txt", lambda: b"", "the file is empty"),
        ("cut.pdf", lambda: FICTIONAL.read_bytes()[:9000], "damaged"),
        ("page.pdf", lambda: "<html>404</html>", "not a PDF"),
        ("locked.pdf", locked_pdf, "password"),
        ("letter.txt", lambda: "Dear customer,\nthe parts are late.\n", "not an LCD panel datasheet"),
        ("photo.jpg", lambda: bytes(range(256)) * 9, "not a text file"),
        ("lot.csv", lambda: "apples,pears\n1,2\n", "no table of readings"),
        ("lot.xlsx", lambda: b"PK\x03\x04 cut short", "workbook"),
        ("panel.bin", lambda: edid_with()[:70], "breaks off"),
    ],
    ids=lambda value: value[-12:] if isinstance(value, str) else "",
)
def test_an_unusable_file_costs_only_itself(check, name, content, cause):
    done = check(written(name, content()) if content else name, sheet())
    assert (done.code, done.verdicts) == (2, {name: "error", "good.txt": "pass"})
    assert cause in done.entries[name]["message"]
    assert done.err == f"error: {name}: {done.entries[name]['message']}\n"


def test_a_folder_is_searched_for_sheets_lots_and_dumps(check):
    sheet("in/a/first.txt")
    shutil.copy(FICTIONAL, "in/a/面板 规格.PDF")
    lot("in/b/readings.txt")
    written("in/b/c/panel.txt", hex_lines(edid_with()))
    for name in (
        "README.md",
        "Read me.txt",
        "photo.jpg",
        "notes.docx",
        "rules.yaml",
        "~$lot.xlsx",
        "._first.txt",
    ):
        written(f"in/{name}", "Not an input, 1, 2")
    sheet("in/out/older.txt")
    done = check("in", "--out", "in/out")
    first, second = str(Path("in/a/first.txt")), str(Path("in/a/面板 规格.PDF"))
    assert done.verdicts == {first: "pass", second: "pass"}
    assert [Path(notice.partition(": ")[0]).name for notice in done.json["notices"]] == [
        "notes.docx",
        "photo.jpg",
    ]
    assert len(done.entries[first]["units"]) == 2
    assert statuses(done.entries[first], "edid.dump") == {"pass"}


def test_a_terse_sheet_is_not_taken_for_measurements(check):
    terse = EXAMPLES / "AUO_B156HW03_V0.md"
    assert check(terse).entries[str(terse)]["facts"]["timing.clock"]["typ"] == 70


def test_a_text_of_figures_that_is_neither_says_why_for_both(check):
    lot_with_a_repeat = "serial,point,luminance\n" + "A1,1,200\n" * 2
    message = check(sheet(), written("lot.txt", lot_with_a_repeat)).entries["lot.txt"]["message"]
    assert message.startswith("as a datasheet: not an LCD panel")
    assert "as measurements: row 3" in message


def test_nothing_that_may_be_an_input_is_passed_over_in_silence(check):
    sheet("in/good.txt")
    written("in/letter.txt", "Dear customer")
    doubtful = [
        sheet("in/.old/sheet.txt").removesuffix(f"{os.sep}sheet.txt"),
        written("in/conformance.toml", "jobs = 1"),
        written("in/contacts.csv", "name,town\nBuyer,Taipei\n"),
        written("in/firmware.bin", bytes(500)),
        written("in/renamed.corrections.yaml", "format: 1"),
    ]
    done = check("in")
    assert done.verdicts[str(Path("in/letter.txt"))] == "error"
    assert [notice.partition(": passed over")[0] for notice in done.json["notices"]] == doubtful


def test_our_own_outputs_are_no_inputs(run, check, pango):
    assert run("check", sheet("in/good.txt"), lot("in/lot.csv"), "--out", "in/earlier").code == 0
    assert run("extract", "in/good.txt", "--tables", "in/tables", "--write-corrections").code == 0
    done = check("in")
    assert (done.code, len(done.entries)) == (0, 1)
    assert sum("good.pdf: passed over" in notice for notice in done.json["notices"]) == 1


def test_a_shell_wildcard_may_name_the_corrections_too(check):
    written("good.corrections.yaml", "format: 1\n")
    assert check("good.corrections.yaml", sheet()).verdicts == {"good.txt": "pass"}
    assert "nothing to check" in check("good.corrections.yaml").err


def test_a_broken_corrections_file_is_named(check):
    written("good.corrections.yaml", "facts:\n  timing.clok: {typ: 1, reason: x}\n")
    assert check(sheet()).entries["good.txt"]["message"].startswith("good.corrections.yaml:2: unknown fact")


def test_a_folder_with_nothing_to_check_is_an_error(check):
    written("in/README.md", "Put the sheets here")
    done = check("in", sheet())
    assert (done.code, done.verdicts) == (2, {"good.txt": "pass", "in": "error"})
    assert "nothing to check" in done.entries["in"]["message"]


@on_linux
def test_links_and_pipes_neither_repeat_nor_hang(check):
    sheet("in/good.txt")
    Path("in/loop").symlink_to(Path("in").resolve())
    Path("in/same.txt").symlink_to("good.txt")
    Path("in/broken.pdf").symlink_to("gone.pdf")
    os.mkfifo("in/pipe.txt")
    done = check("in", "in/good.txt")
    assert done.verdicts == {"in/broken.pdf": "error", "in/good.txt": "pass", "in/pipe.txt": "error"}


@on_linux
def test_a_name_that_is_not_utf_8_is_checked_and_shown():
    name = sheet(os.fsdecode(b"\xc3\xe6\xb0\xe5.txt"))
    assert run_apart("check", name, "--format", "json", "--no-report").verdicts == {name: "pass"}
    assert run_apart("check", name).code == 0


def test_a_lot_or_a_dump_for_no_sheet_keeps_an_error_entry(check):
    dump = written("other.bin", edid_with({0x0A: 0x77, 0x72: ord("Q"), 0x74: ord("9")}))
    done = check(sheet(), FICTIONAL, "--measurements", lot(model="ZZ999XY01"), "--edid", dump)
    assert (done.code, done.verdicts["good.txt"]) == (2, "pass")
    for file in ("lot.csv", dump):
        assert "matches no datasheet" in done.entries[file]["message"]
        assert "good.txt" in done.entries[file]["message"]
    assert "no datasheet" in check(dump).entries[dump]["message"]


def test_a_lone_sheet_takes_any_dump_but_not_the_monitors_beside_its_own(check):
    monitor = edid_with({0x0A: 0x77, 0x72: ord("Q"), 0x74: ord("9")})
    entry = check(sheet(), "--edid", written("monitor.bin", monitor)).entries["good.txt"]
    assert statuses(entry, "edid.dump") == {"fail"}
    listing = "".join(
        f"{port} connected 1280x800+0+0\n\tEDID:\n{hex_lines(data)}"
        for port, data in (("DP-1", monitor), ("LVDS-1", edid_with()))
    )
    done = check("good.txt", written("xrandr.txt", listing))
    assert statuses(done.entries["good.txt"], "edid.dump") == {"pass"}
    assert "passed over 1 of its 2 EDIDs" in done.json["notices"][0]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--jobs", "0"], "jobs must be 1 or more"),
        (["--format", "xml"], "--format"),
        (["--select", "timming"], "did you mean 'timing'"),
        (["--rules", "absent.yaml"], "absent.yaml: no such file"),
        (["--vocabulary", "absent.yaml"], "absent.yaml: no such file"),
        (["--layout", "round"], "no layout is called"),
        (["--uncertainty", "some"], "not an uncertainty"),
        (["--paper", "A5"], "A4 or Letter"),
        (["--logo", "good.txt"], "the logo is not"),
        ([""], "a path is empty"),
    ],
)
def test_a_wrong_call_stops_before_any_work(run, arguments, cause):
    done = run("check", sheet(), *arguments)
    assert (done.code, done.out) == (2, "")
    assert cause in done.err
    assert not Path("reports").exists()


def test_datasheets_of_other_parts_are_refused(check, shared):
    done = check(shared / "datasheets/not-panels")
    assert done.code == 2
    assert ["not an LCD panel" in entry["message"] for entry in done.entries.values()] == [True] * 3
