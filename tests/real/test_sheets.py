"""The vendors' own sheets: their snapshots, and the faults that the sheets really hold."""

import json
import subprocess
import sys

import pytest

from conformance.read.ocr import is_installed
from tests.real.snapshot import path_of, snapshot

COMMAND = [sys.executable, "-m", "conformance"]


def check(*paths):
    call = [*COMMAND, "check", *map(str, paths), "--format", "json", "--no-report"]
    return json.loads(subprocess.run(call, capture_output=True, check=False).stdout)


@pytest.fixture(scope="module")
def results(shared):
    """The entries of a folder, checked once."""
    done = {}

    def of(folder):
        if folder == "industrial" and not is_installed():
            pytest.skip("the extra [ocr] is not installed")
        if folder not in done:
            done[folder] = check(shared / "datasheets" / folder)["datasheets"]
        return done[folder]

    return of


@pytest.mark.parametrize("folder", ["text", "notebook", "industrial"])
def test_each_sheet_gives_its_snapshot(results, folder, request):
    for entry in results(folder) if request.config.getoption("--update-snapshots") else ():
        path_of(entry).write_text(snapshot(entry), encoding="utf-8")
    for entry in results(folder):
        assert snapshot(entry) == path_of(entry).read_text(encoding="utf-8"), entry["file"]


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


# Each of these was compared with the page. Any other failed error is a false alarm until it has been too.
ERRORS = {
    "text": {
        "AUO_B150PG01_V0": {"edid.timing"},
        "AUO_B154EW02_V3": {"power.absolute-maximum"},
        "AUO_B156HW03_V0": {"table.summary", "timing.pixel-clock"},
    },
    "notebook": {
        "BOEHydis_HV150UX1-100": {"geometry.active-area"},
        "LGDisplay_LP097QX1-SPC1": {"geometry.active-area"},
    },
    "industrial": {
        "AUO_G151EVN01.0": {"timing.active"},
        "BOE_DV430FHM-NN0": {"table.summary"},
        "Frida_GL070009T0-40": {"geometry.active-area"},
        "Viewe_UE070WV-RB40-A092A": {"table.summary"},
    },
}


@pytest.mark.parametrize("folder", ERRORS)
def test_no_false_alarms(results, folder):
    found = {
        sheet["file"].rpartition("/")[2].rpartition(".")[0]: {f["rule"] for f in failures(sheet, "error")}
        for sheet in results(folder)
    }
    assert {name: rules for name, rules in found.items() if rules} == ERRORS[folder]


def test_the_notebook_sheets_need_no_ocr(results):
    assert [sheet["ocr_pages"] for sheet in results("notebook")] == [[]] * 6


def test_other_parts_datasheets_are_refused(results):
    assert [(s["verdict"], "not an LCD panel" in s["message"]) for s in results("not-panels")] == [
        ("error", True)
    ] * 3
