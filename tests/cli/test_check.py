"""The contract of `conformance check`: verdicts, exit codes, and the JSON and JUnit that carry them."""

import hashlib
import json
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest

from conformance.extract import load
from conformance.model.result import Result, SheetResult
from conformance.report.export.json_result import entry_json
from conformance.report.export.junit import junit_xml
from conformance.report.terminal.extraction import extraction_lines
from conformance.report.terminal.spans import render
from conformance.report.terminal.verdicts import result_lines
from conformance.rulebook.book import load_rulebook
from tests.cli.running import (
    FICTIONAL,
    failing_sheet,
    incomplete_sheet,
    lot,
    sheet,
    statuses,
    written,
)
from tests.good_sheet import changed, edid_with

CASES = {
    "pass": (lambda: [sheet()], 0),
    "fail": (lambda: [sheet(), failing_sheet(), incomplete_sheet()], 1),
    "incomplete": (lambda: [sheet(), incomplete_sheet()], 1),
    "error": (lambda: [failing_sheet(), "absent.pdf"], 2),
}


@pytest.mark.parametrize("verdict", CASES)
def test_the_worst_verdict_sets_the_exit_code(check, verdict):
    files, code = CASES[verdict]
    done = check(*files())
    assert (done.json["verdict"], done.code) == (verdict, code)


def test_an_entry_has_the_keys_of_the_contract(check):
    entry = check(sheet(), "--measurements", lot()).entries["good.txt"]
    assert entry["sha256"] == hashlib.sha256(Path("good.txt").read_bytes()).hexdigest()
    assert (entry["verdict"], entry["sheet_verdict"], entry["lot_verdict"]) == ("pass", "pass", "pass")
    assert entry["facts"]["model"]["text"] == "EX121WX01"
    clock = entry["facts"]["timing.clock"]
    assert [clock[key] for key in ("min", "typ", "max", "unit")] == [50, 68.9, 80, "MHz"]
    line = Path("good.txt").read_text(encoding="utf-8").split("\n")[clock["source"]["line"] - 1]
    assert line.replace("\t", " | ") == clock["source"]["text"]
    assert entry["facts"]["interface.channels"]["unit"] == ""
    assert (entry["pins"][7]["pin"], entry["pins"][7]["name"]) == (8, "RxIN0-")
    assert entry["edid"] == edid_with().hex()
    assert [(unit["serial"], unit["values"]["luminance"]) for unit in entry["units"]] == [
        ("0001", 200),
        ("0002", 210),
    ]
    assert [each["role"] for each in entry["inputs"]] == ["datasheet", "measurements"]


def test_a_result_keeps_all_that_the_frozen_one_of_schema_1_has(check):
    def kept(old, new):
        if isinstance(old, dict):
            return all(key in new and kept(value, new[key]) for key, value in old.items())
        if isinstance(old, list):
            return all(any(kept(item, other) for other in new) for item in old)
        return old in (new, {str: "(text)", int: "(number)"}.get(type(new), new))

    frozen = json.loads(Path(__file__).with_name("schema_1.json").read_text())
    current = check(failing_sheet(), "absent.pdf", "--measurements", lot(levels=(180, 200))).json
    assert kept(frozen, current)
    assert not kept(frozen | {"verdict": "pass"}, current)


def test_a_pdf_gives_pages_and_boxes(check):
    source = check(FICTIONAL).entries[str(FICTIONAL)]["facts"]["timing.clock"]["source"]
    assert source["page"] == 4
    assert all(
        0 < left < right < 596 and 0 < top < bottom < 842 for left, top, right, bottom in source["boxes"]
    )


@pytest.mark.parametrize(
    ("options", "verdict"),
    [
        ([], "fail"),
        (["--acceptance-number", "1"], "pass"),
        (["--uncertainty", "2%"], "incomplete"),
    ],
)
def test_the_lot_has_a_verdict_of_its_own(check, options, verdict):
    done = check(sheet(), "--measurements", lot(levels=(186, 200)), *options)
    entry = done.entries["good.txt"]
    assert (entry["sheet_verdict"], entry["lot_verdict"], entry["verdict"]) == ("pass", verdict, verdict)
    assert done.code == (verdict != "pass")


def test_a_requirement_binds_the_sheet_and_the_units(check):
    rules = written("mine.yaml", "requirements:\n  optical.luminance: at least 205 cd/m²\n")
    entry = check(sheet(), lot(), "--rules", rules).entries["good.txt"]
    assert (entry["sheet_verdict"], entry["lot"]["verdicts"]["fail"]) == ("fail", 1)
    assert entry["inputs"][-1]["path"] == rules


def test_what_was_left_out_is_said(run, check):
    done = check(failing_sheet(), "--select", "timing,pins", "--ignore", "timing.pixel-clock")
    assert done.code == 0
    assert {"timing.pixel-clock", "edid.checksum"} <= set(done.json["left_out"])
    assert (
        "left out: timing.pixel-clock"
        in run("check", "failing.txt", "--no-report", "--ignore", "timing.pixel-clock").out
    )


def test_written_waivers_hold_once_they_are_filled_in(check):
    assert check(failing_sheet(), "--write-waivers", "waivers.yaml").code == 1
    blank = Path("waivers.yaml").read_text(encoding="utf-8")
    assert check("failing.txt", "--waivers", "waivers.yaml").code == 2
    filled = blank.replace("reason:", "reason: Tried on the host").replace(
        "approver:", "approver: Quality manager"
    )
    done = check("failing.txt", "--waivers", written("waivers.yaml", filled))
    assert (done.code, statuses(done.entries["failing.txt"], "timing.pixel-clock")) == (0, {"waived"})
    assert "is unused" in check(sheet(), "--waivers", "waivers.yaml").json["notices"][0]

    assert check("failing.txt", "--write-waivers", "waivers.yaml").code == 2
    assert Path("waivers.yaml").read_text(encoding="utf-8") == filled


def test_any_number_of_processes_gives_the_same_output(check):
    files = [FICTIONAL, failing_sheet(), "absent.pdf", sheet("z.txt", model="EX133AB77"), incomplete_sheet()]
    files.append(lot(model="EX133AB77"))
    one, three = (check(*files, "--jobs", jobs) for jobs in (1, 3))
    assert one.out == three.out
    assert list(one.entries) == list(map(str, files[:-1]))


@pytest.mark.parametrize("verdict", CASES)
def test_junit_is_red_exactly_when_the_exit_code_is_not_0(run, verdict):
    files, code = CASES[verdict]
    done = run("check", *files(), "--format", "junit", "--no-report")
    root = ElementTree.fromstring(done.out)
    assert done.code == code
    assert int(root.get("failures")) == len(root.findall(".//failure"))
    assert (bool(root.findall(".//failure")), bool(root.findall(".//error"))) == (code > 0, code == 2)
    for suite in root:
        names = [case.get("name") for case in suite.findall("testcase")]
        assert len(set(names)) == len(names) == int(suite.get("tests"))


def test_junit_stays_green_for_a_warning_and_turns_red_for_a_lot(run):
    warned = sheet(text=changed("storage|60 °C", "storage|70 °C"))
    root = ElementTree.fromstring(run("check", warned, "--format", "junit", "--no-report").out)
    assert root.get("failures") == "0"
    assert "warning[environment.overstress]" in "".join(root.itertext())
    done = run(
        "check", warned, lot(levels=(188, 200)), "--uncertainty", "2%", "--format", "junit", "--no-report"
    )
    assert (
        ElementTree.fromstring(done.out).find(".//testcase[@name='lot']/failure").get("type") == "incomplete"
    )


@pytest.mark.parametrize("form", ["text", "junit", "extract"])
def test_a_correction_is_marked_with_what_was_read(run, form):
    digest = hashlib.sha256(Path(failing_sheet()).read_bytes()).hexdigest()
    written(
        "failing.corrections.yaml",
        f"sha256: '{digest}'\nfacts:\n  timing.clock: {{typ: 68.9, reason: Erratum 3}}\n",
    )
    call = ["extract"] if form == "extract" else ["check", "--no-report", "--format", form]
    done = run(*call, "failing.txt")
    assert done.code == 0
    assert "timing.clock is min 50, typ 68.9, max 80 MHz; as read: min 50, typ 75, max 80 MHz" in done.out
    fact = json.loads(run("extract", "failing.txt", "--format", "json").out)["facts"]["timing.clock"]
    assert (fact["typ"], fact["correction"]["reason"], fact["correction"]["stale"]) == (
        68.9,
        "Erratum 3",
        False,
    )


def test_an_ambiguous_fact_shows_both_readings(run, check):
    row = "Clock frequency|fCLK|50|68.9|80|MHz\n"
    sheet(text=changed(row, row + row.replace("68.9", "71.1")))
    fact = check("good.txt").entries["good.txt"]["facts"]["timing.clock"]
    assert (fact["typ"], [each["typ"] for each in fact["candidates"]]) == (None, [68.9, 71.1])
    assert "ambiguous: the pixel clock may be" in run("check", "good.txt", "--no-report").out
    assert "[ambiguous]" in run("extract", "good.txt").out


def test_what_ocr_read_is_marked_in_every_output():
    read = load(Path(failing_sheet())).sheet
    clock = read.facts["timing.clock"]
    clock = replace(clock, source=replace(clock.source, page=7, line=None, ocr=True))
    read = replace(read, facts={**read.facts, clock.key: clock}, ocr_pages=(7,))
    entry = SheetResult(read.file, read.sha256, read, load_rulebook().check(read))
    assert json.loads(entry_json(entry))["facts"]["timing.clock"]["source"]["ocr"] is True
    texts = [render(lines, False) for lines in (result_lines(Result((entry,))), extraction_lines(read))]
    for text in (*map("".join, texts), junit_xml(Result((entry,)))):
        assert any("page 7" in line and "[OCR]" in line for line in text.split("\n"))
        assert "read by OCR: page 7" in text
