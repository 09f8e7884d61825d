"""Doubt and coverage in every output, and the ways to see how a sheet was read."""

import json
from pathlib import Path
from xml.etree import ElementTree

import pypdfium2
import pytest

import conformance
from tests.cli.running import FICTIONAL, sheet, statuses, written
from tests.extract.test_standing import IN_DOUBT
from tests.good_sheet import changed, good_text
from tests.report.reports import reported, words

WITH_UNKNOWN_ROW = changed("Contrast Ratio|", "Span of tones|")


def test_the_terminal_shows_a_suspected_error_with_its_sum_and_its_place(run):
    done = run("check", sheet(text=IN_DOUBT), "--no-report")
    assert done.code == 1
    for text in ("suspected[timing.pixel-clock]", "1408 × 816 × 60 Hz", "[in doubt]", "figures checked"):
        assert text in done.out
    assert "error[" not in done.out


def test_the_json_has_the_doubt_the_suspicion_and_the_coverage(check):
    [entry] = check(sheet(text=changed("Contrast Ratio|", "Span of tones|", IN_DOUBT))).json["datasheets"]
    finding = next(each for each in entry["findings"] if each["rule"] == "timing.pixel-clock")
    assert (finding["status"], finding["suspected"], finding["required"]) == ("unchecked", True, True)
    assert [key for key, fact in entry["facts"].items() if "doubt" in fact] == ["timing.clock"]
    assert entry["coverage"]["figures"] - entry["coverage"]["understood"] == 2
    applied = {each["rule"] for each in entry["findings"] if each["status"] in ("pass", "fail")}
    assert entry["coverage"]["rules_applied"] == len(applied)
    assert "optical.contrast" in entry["unread_parts"]


def test_junit_fails_on_a_suspected_error(run):
    root = ElementTree.fromstring(run("check", sheet(text=IN_DOUBT), "--format", "junit", "--no-report").out)
    assert root.find(".//testcase[@name='timing.pixel-clock']/failure").get("message").startswith("Suspected")
    assert int(root.find(".//property[@name='coverage.rules_applied']").get("value")) > 20


def test_a_suspected_error_can_be_waived(check):
    findings = check(sheet(text=IN_DOUBT)).json["datasheets"][0]["findings"]
    waivers = [
        {"rule": each["rule"], "fingerprint": each["fingerprint"], "model": "EX121WX01"}
        | {"reason": "Seen on the page", "approver": "Quality"}
        for each in findings
        if each.get("suspected")
    ]
    assert check("good.txt", "--waivers", written("w.yaml", json.dumps({"waivers": waivers}))).code == 0


def test_the_skeleton_of_corrections_offers_what_is_in_doubt(run):
    run("extract", sheet(text=changed("\n9|RxIN0+", "\n|RxIN0+", IN_DOUBT)), "--write-corrections")
    offered = [
        line for line in Path("good.corrections.yaml").read_text("utf-8").splitlines() if "doubt" in line
    ]
    assert [line.split()[1] for line in offered] == ["timing.clock:", "9:"]


@pytest.mark.usefixtures("pango")
def test_the_report_says_what_it_rests_on_and_what_is_suspected():
    report = reported(Path(sheet(text=IN_DOUBT)))
    for text in ("would fail on a value in doubt", "rules applied", "were held against another figure"):
        assert text in report.printed[0]
    assert "suspected" in words(report.card("timing.pixel-clock"))
    assert "overdriven" in words(report.part("traceability"))


def test_explain_accounts_for_every_row(run):
    out = run("extract", sheet(text=WITH_UNKNOWN_ROW), "--explain").out
    assert "unknown line 27  Span of tones" in out
    assert "may state optical.contrast" in out


@pytest.mark.parametrize(
    "order", [("good.txt", "--explain", "optical.luminance"), ("--explain", "optical.luminance", "good.txt")]
)
def test_explain_shows_which_rows_competed_for_a_fact(run, order):
    sheet()
    out = run("extract", *order).out
    assert out.index("governs, from the detailed table") < out.index("states it again, in the summary")
    assert "timing" not in out


def test_explain_as_json_and_with_a_mistyped_key(run):
    done = run("extract", sheet(), "--explain", "timing.clock", "--format", "json")
    assert [row["label"] for row in json.loads(done.out)["ledger"] if row["facts"]] == [
        "Clock frequency fCLK"
    ]
    mistyped = run("extract", "good.txt", "--explain", "timing.clok")
    assert (mistyped.code, "did you mean 'timing.clock'" in mistyped.err) == (2, True)


def test_the_overlay_has_every_page_marked_and_is_never_taken_for_a_sheet(run, check):
    for _ in range(2):
        assert run("extract", FICTIONAL, "--overlay", "seen.pdf").code == 0
    drawn = pypdfium2.PdfDocument(Path("seen.pdf").read_bytes())
    assert len(drawn) == len(pypdfium2.PdfDocument(FICTIONAL))
    pixels = drawn[2].render().to_pil().convert("RGB").getcolors(1 << 20)
    assert sum(count for count, (red, green, blue) in pixels if green > max(red, blue) + 10) > 5000
    sheet()
    assert list(check(".").verdicts) == ["good.txt"]


def test_the_overlay_replaces_no_other_file_and_needs_a_pdf(run):
    own = written("own.pdf", FICTIONAL.read_bytes())
    assert run("extract", own, "--overlay", own).code == 2
    assert Path(own).read_bytes() == FICTIONAL.read_bytes()
    assert "use --explain" in run("extract", sheet(), "--overlay", "seen.pdf").err


def test_read_datasheet_gives_frames():
    reading = conformance.read_datasheet(sheet(text=IN_DOUBT))
    clock = reading.facts.set_index("fact").loc["timing.clock"]
    assert (clock["typ"], clock["unit"], "overdriven" in clock["doubt"]) == (75, "MHz", True)
    assert reading.rows.query("symbol == 'IDD'")[["typ", "unit"]].to_numpy().tolist() == [[240, "mA"]]
    assert reading.pins["name"].tolist()[:2] == ["NC", "VDD"]
    summary = next(table for table in reading.tables if table.attrs["line"] == 12)
    assert summary.iloc[2, 0] == "Active Area"
    with pytest.raises(conformance.ConformanceError, match=r"absent\.pdf"):
        conformance.read_datasheet("absent.pdf")


@pytest.mark.parametrize("name", ["panel.docx", "panel.tiff", "panels.zip"])
def test_a_file_that_could_be_a_sheet_is_named_in_a_notice(check, name):
    sheet(), written(name, b"PK\x03\x04")
    assert name in " ".join(check(".").json["notices"])


def test_a_rule_of_the_user_s_stays_theirs_when_a_built_in_one_takes_its_id(check):
    own = written("own.yaml", "rules:\n  - {id: reading.complete, assert: resolution.h > 4000}")
    done = check(sheet(), "--rules", own).json
    assert [f["status"] for f in done["datasheets"][0]["findings"] if f["rule"] == "reading.complete"] == [
        "fail"
    ]
    assert "your reading.complete" in done["notices"][0]


def test_a_name_of_the_user_s_stays_theirs_and_the_built_in_rules_keep_their_own(check):
    text = "define: {reading.essentials: resolution.h}\n"
    text += "rules: [{id: own.wide, assert: reading.essentials == 1280}]"
    done = check(sheet(), "--rules", written("own.yaml", text)).json
    found = {f["rule"]: f["status"] for f in done["datasheets"][0]["findings"]}
    assert (found["own.wide"], found["reading.complete"]) == ("pass", "pass")
    assert "your reading.essentials" in done["notices"][0]


def test_a_table_of_limits_after_the_edid_is_read_under_any_heading(check):
    table = "\n\n14. Levels\nItem|Min|Typ|Max|Unit\nRipple level|9|5|12|mV\nOffset level|1|2|3|mV\n"
    entry = check(sheet(text=good_text() + table)).entries["good.txt"]
    assert "fail" in statuses(entry, "table.order")
