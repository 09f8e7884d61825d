"""The commands beside `check`."""

import csv
import io
import json
from pathlib import Path

import pytest

from tests.cli.running import FICTIONAL, failing_sheet, incomplete_sheet, sheet, written
from tests.good_sheet import changed, edid_with


def test_extract_shows_each_value_with_its_place(run, check):
    lines = [" ".join(line.split()) for line in run("extract", FICTIONAL).out.split("\n")]
    assert any(
        line.startswith("timing.clock min 65, typ 69.33, max 75 MHz page 4 Clock frequency |")
        for line in lines
    )
    assert "8 RXO0- odd data 0 - page 4 LVDS odd data 0, negative" in lines
    assert "000 00 FF FF FF FF FF FF 00 47 11 01 56 00 00 00 00 page 6" in lines
    extracted = json.loads(run("extract", FICTIONAL, "--format", "json").out)
    entry = check(FICTIONAL).entries[str(FICTIONAL)]
    assert all(extracted[key] == entry[key] for key in ("sha256", "facts", "pins", "edid"))


def test_extract_lists_what_it_left_unread(run):
    out = run(
        "extract", sheet(text=changed("5 points|-|-|1.25", "5 points|-|33|1.25").partition("6. Rel")[0])
    ).out
    assert "33 cannot be the 5-point uniformity" in out
    assert "note: not read (pins)" in out


def test_tables_are_saved_with_their_places_and_safe_to_open(run):
    sheet(text=changed("|First draft", "|=HYPERLINK(1)"))
    written("tables/good.table-mine.csv", "the user's own")
    assert run("extract", "good.txt", "--tables", "tables").code == 0
    saved = {
        path.name: list(csv.reader(io.StringIO(path.read_text("utf-8-sig"))))
        for path in Path("tables").iterdir()
    }
    assert ["line 7", "text", "0.1", "2030/01/15", "'=HYPERLINK(1)"] in [
        row[:5] for rows in saved.values() for row in rows
    ]
    assert "good.table-mine.csv" in saved


def test_the_skeleton_of_corrections_finishes_the_job_and_is_never_overwritten(run, check):
    assert run("extract", incomplete_sheet(), "--write-corrections").code == 0
    path = Path("incomplete.corrections.yaml")
    assert check("incomplete.txt").verdicts == {"incomplete.txt": "incomplete"}
    filled = path.read_text("utf-8").replace(
        "# timing.clock: {min: , typ: , max: , reason: }", "timing.clock: {typ: 68.9, reason: Asked}"
    )
    written(path, filled)
    assert check("incomplete.txt").code == 0
    again = run("extract", "incomplete.txt", "--write-corrections")
    assert (again.code, path.read_text("utf-8")) == (2, filled)
    assert "exists already" in again.err


def test_vocabulary_of_the_user_s_own_is_used(check):
    sheet(text=changed("Clock frequency|fCLK", "Taktrate|"))
    words = written("words.yaml", "facts:\n  timing.clock: Taktrate\n")
    assert "timing.clock" not in check("good.txt").entries["good.txt"]["facts"]
    assert (
        check("good.txt", "--vocabulary", words).entries["good.txt"]["facts"]["timing.clock"]["typ"] == 68.9
    )


def test_rules_are_listed_and_explained(run):
    assert {"timing.pixel-clock", "edid.checksum"} <= set(run("rules").out.split())
    assert "edid.checksum" not in run("rules", "timing").out
    assert run("rules", "timing.pixel-clock").out.startswith("timing.pixel-clock: The pixel clock")
    unknown = run("rules", "timing.pixel-clok")
    assert unknown.code == 2
    assert "did you mean 'timing.pixel-clock'" in unknown.err


def test_edid_exits_by_its_verdict(run):
    good = run("edid", written("good.bin", edid_with()), "--format", "json")
    assert (good.code, json.loads(good.out)["hex"]) == (0, edid_with().hex())
    bad = run("edid", written("bad.bin", edid_with()[:-1] + b"\0"))
    assert (bad.code, "error[edid.checksum]" in bad.out) == (1, True)
    assert run("edid", "bad.bin", "--ignore", "edid.checksum").code == 0


def test_a_filled_template_is_judged(run, check):
    rows = list(csv.DictReader(io.StringIO(run("template", FICTIONAL).out)))
    assert len(rows) == 13
    with Path("filled.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(row | {"serial": "A1", "luminance": 300} for row in rows)
    [unit] = check(FICTIONAL, "filled.csv").entries[str(FICTIONAL)]["units"]
    assert (unit["verdict"], unit["values"]["luminance"]) == ("pass", 300)


def test_diff_exits_by_whether_anything_changed(run):
    assert run("diff", sheet(), sheet("same.txt"), "--no-report").code == 0
    done = run("diff", "good.txt", failing_sheet(), "--no-report", "--format", "json")
    assert done.code == 1
    assert "timing.pixel-clock" in json.dumps(json.loads(done.out))
    assert not Path("reports").exists()
    assert "pixel clock" in run("diff", "good.txt", "failing.txt").out
    assert len(list(Path("reports").glob("*.html"))) == 1


@pytest.mark.parametrize("call", [["extract"], ["edid"], ["template"], ["diff", FICTIONAL]])
def test_an_unusable_file_is_one_line_and_exit_code_2(run, call):
    done = run(*call, "absent.pdf")
    assert (done.code, done.out, done.err) == (2, "", "error: absent.pdf: no such file\n")
