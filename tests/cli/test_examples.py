"""The examples that ship, which are the first thing that a user runs."""

import json
from pathlib import Path

import pypdf

from tests.cli.running import EXAMPLES, FICTIONAL, ROOT, statuses

PASS, FAIL, UNCHECKED = {"pass"}, {"fail"}, {"unchecked"}
REQUIRED = (
    "timing.pixel-clock",
    "edid.checksum",
    "edid.image-size",
    "edid.chromaticity",
    "pins.channel-count",
)


def by_stem(done):
    return {Path(file).stem: entry for file, entry in done.entries.items()}


def test_the_first_run_shows_a_pass_a_fail_and_an_incomplete(check):
    done = check(EXAMPLES)
    assert (done.code, done.json["notices"]) == (1, [])
    assert {
        stem: (entry["sheet_verdict"], entry["lot_verdict"]) for stem, entry in by_stem(done).items()
    } == {
        "AUO_B121EW09_V2": ("pass", "pass"),
        "AUO_B150PG01_V0": ("fail", None),
        "AUO_B154EW02_V3": ("fail", None),
        "AUO_B154EW09_V1": ("incomplete", None),
        "AUO_B156HW03_V0": ("fail", "fail"),
        "Fictional_EXD156FH01": ("pass", "pass"),
    }
    units = by_stem(done)["AUO_B156HW03_V0"]["units"]
    assert sorted(unit["serial"] for unit in units if unit["verdict"] == "fail") == ["0003", "0008"]


def test_the_fictional_sheet_passes_everything(check):
    entry = check(FICTIONAL).entries[str(FICTIONAL)]
    assert {finding["status"] for finding in entry["findings"]} == {"pass", "not-applicable"}
    for rule in (
        *REQUIRED,
        "document.notes",
        "document.revisions",
        "environment.reliability",
        "power.budget",
    ):
        assert statuses(entry, rule) == PASS
    assert (entry["facts"]["interface.channels"]["typ"], entry["unread_parts"]) == (2, {})


def test_the_extracts_give_the_results_that_the_originals_are_known_for(check):
    entries = by_stem(check(*sorted(EXAMPLES.glob("*.md"))))
    assert {
        stem: [statuses(entry, rule) - PASS or PASS for rule in REQUIRED] for stem, entry in entries.items()
    } == {
        "AUO_B121EW09_V2": [PASS, PASS, PASS, PASS, PASS],
        "AUO_B150PG01_V0": [PASS, UNCHECKED, PASS, PASS, PASS],
        "AUO_B154EW02_V3": [PASS, UNCHECKED, PASS, UNCHECKED, PASS],
        "AUO_B154EW09_V1": [PASS, PASS, PASS, UNCHECKED, PASS],
        "AUO_B156HW03_V0": [FAIL, UNCHECKED, UNCHECKED, UNCHECKED, PASS],
    }


def test_the_extracts_agree_with_the_originals(check, shared):
    def essence(entry):
        figures = {
            key: [fact.get(column) for column in ("min", "typ", "max")]
            for key, fact in entry["facts"].items()
            if key.startswith(
                ("timing.clock", "timing.h_", "timing.v_", "active_area", "optical.white", "optical.red")
            )
        }
        pins = [pin["name"] for pin in entry["pins"]]
        return (
            entry["sheet_verdict"],
            [statuses(entry, rule) for rule in REQUIRED],
            figures,
            pins,
            entry["edid"],
        )

    originals, extracts = by_stem(check(shared / "datasheets/text")), by_stem(check(*EXAMPLES.glob("*.md")))
    assert len(originals) == 5
    assert {stem: essence(each) for stem, each in extracts.items()} == {
        stem: essence(each) for stem, each in originals.items()
    }


def test_the_example_waiver_covers_its_finding(check):
    done = check(EXAMPLES / "AUO_B156HW03_V0.md", "--waivers", ROOT / "examples/waivers.yaml")
    assert statuses(by_stem(done)["AUO_B156HW03_V0"], "timing.pixel-clock") == {"waived"}


def test_the_example_report_has_the_verdicts_of_today_and_no_path_of_a_machine(check, monkeypatch):
    monkeypatch.chdir(ROOT)
    pdf = pypdf.PdfReader(f"reports/example/{FICTIONAL.name}")
    [kept] = json.loads(pdf.attachments["result.json"][0])["datasheets"]
    assert not any(Path(each["path"]).is_absolute() for each in kept["inputs"])
    [today] = check(
        kept["file"], "examples/made-up_rejected_lot.csv", "--settings", "examples/conformance.toml"
    ).entries.values()
    for key in ("sha256", "sheet_verdict", "lot_verdict"):
        assert kept[key] == today[key], "run make example"
