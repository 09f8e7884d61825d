"""The vendors' own sheets: their snapshots, their score, and the faults that they really hold."""

import json
import shutil
import subprocess
import sys

import pytest

from tests.real.results import FOLDERS, check, sheets_in
from tests.real.snapshot import path_of, snapshot


def scored(shared, scratch, entries, folders):
    """The scorer's totals, and each of its lines on trust, as (sheet, kind, name)."""
    result, counts = scratch / "result.json", scratch / "counts.json"
    result.write_text(json.dumps({"datasheets": entries}))
    options = ["-v", "--labels", shared / "datasheets/labels", "--result", result, "--counts", counts]
    call = [sys.executable, shared / "tools/score", *options, *folders]
    breaches = set()
    for line in subprocess.run(call, capture_output=True, text=True, check=False).stdout.splitlines():
        if not line.startswith(" "):
            sheet = line.partition(":")[0]
        elif line.split()[0] in ("accused", "blind", "silent", "nagged"):
            breaches.add((sheet, *line.split(maxsplit=1)))
    return json.loads(counts.read_text()), breaches


@pytest.mark.parametrize("path", sheets_in(*FOLDERS), ids=lambda path: path.stem)
def test_each_sheet_gives_its_snapshot(result_of, path, request):
    entry = result_of(path)
    if request.config.getoption("--update-snapshots"):
        path_of(entry).write_text(snapshot(entry), encoding="utf-8")
    assert snapshot(entry) == path_of(entry).read_text(encoding="utf-8")


def failures(sheet, severity=None):
    return [f for f in sheet["findings"] if f["status"] == "fail" and severity in (None, f["severity"])]


def named(sheets, name):
    return next(sheet for sheet in sheets if name in sheet["file"])


@pytest.mark.parametrize(
    ("name", "rule", "words"),
    [
        ("B154EW09", "pins.polarity", "RxOCKIN+"),
        ("B154EW09", "edid.strings", "64h"),
        ("B154EW09", "power.budget", "6.26 W"),
        ("B154EW09", "document.notes", "Note 9"),
        ("B156HW03", "timing.pixel-clock", "72.68 MHz"),
        ("B156HW03", "table.summary", "16 ms"),
        ("B156HW03", "document.revisions", "0.2"),
        ("B156HW03", "optical.conditions", "6.5 mA"),
        ("B154EW02", "power.absolute-maximum", "6.5 mA"),
        ("B154EW02", "geometry.format-name", "WXGA+"),
        ("B154EW02", "power.budget", "5.25 W"),
        ("B150PG01", "edid.timing", "61.83 Hz"),
        ("B150PG01", "edid.strings", "62h"),
        ("B121EW09", "edid.comments", "0.575"),
        ("B121EW09", "document.notes", "Note 9"),
        ("B121EW09", "environment.reliability", "65 °C"),
    ],
)
def test_what_the_text_sheets_really_hold(results, name, rule, words):
    assert any(f["rule"] == rule and words in f["message"] for f in failures(named(results("text"), name)))


def test_a_lost_byte_is_not_mended_from_the_checksum(results):
    sheet = named(results("text"), "B150PG01")
    (finding,) = (f for f in sheet["findings"] if f["rule"] == "edid.checksum")
    assert (finding["status"], sheet["edid"][-4:]) == ("unchecked", "??00")
    assert "32h" in finding["message"]


def test_the_score_meets_its_targets(results, shared, tmp_path):
    entries = [entry for folder in FOLDERS for entry in results(folder)]
    counts, breaches = scored(shared, tmp_path, entries, [shared / "datasheets" / name for name in FOLDERS])
    assert not {each for each in breaches if each[1] != "nagged"}
    assert not counts["sheets"].get("misleading")
    assert counts["sheets"]["sound"] >= 42
    assert counts["trust"].get("nagged", 0) <= 2

    def share(count, part):
        return count / sum(counts[part].values())

    assert min(share(counts[part]["right"], part) for part in ("facts", "pins")) >= 0.98
    assert share(counts["facts"].get("wrong", 0), "facts") <= 0.003
    assert share(counts["more"]["right"], "more") >= 0.92
    assert share(counts["more"].get("wrong", 0), "more") <= 0.02
    assert share(counts["trust"].get("doubted", 0), "facts") <= 0.05
    assert share(counts["faults"]["right"], "faults") >= 0.9


def test_the_same_sheets_as_layout_text_are_not_accused(shared, tmp_path):
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    (folder := tmp_path / "layout").mkdir()
    for path in (path for name in FOLDERS for path in (shared / "datasheets" / name).glob("*.pdf")):
        subprocess.run(["pdftotext", "-q", "-layout", path, folder / f"{path.stem}.txt"], check=True)
    counts, breaches = scored(shared, tmp_path, check(*folder.iterdir()), [folder])
    assert not {each for each in breaches if each[1] in ("accused", "blind")}
    assert counts["facts"]["right"] > 1000


def test_the_notebook_sheets_need_no_ocr(results):
    assert [sheet["ocr_pages"] for sheet in results("notebook")] == [[]] * 6


def test_other_parts_datasheets_are_refused(results):
    assert [(s["verdict"], "not an LCD panel" in s["message"]) for s in results("not-panels")] == [
        ("error", True)
    ] * 3
