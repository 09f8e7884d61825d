"""`conformance diff`, on a good sheet and its next revision."""

import json

import pypdf
import pytest

from conformance.pipeline.options import Options
from conformance.pipeline.revisions import run_diff
from conformance.pipeline.workers import no_progress
from conformance.report.comparison.outputs import diff_json, diff_text
from tests.good_sheet import changed, edid_with, good_text, saved
from tests.report.reports import parsed, words


@pytest.fixture
def compare(tmp_path):
    def compare(new, old=None, reports=False):
        sheets = saved(tmp_path, old or good_text(), "old.txt"), saved(tmp_path, new, "new.txt")
        diff, written = run_diff(*sheets, Options(out=tmp_path / "out"), reports, no_progress)
        assert not written.errors
        return json.loads(diff_json(diff)) | {"text": diff_text(diff)}

    return compare


def test_lines_that_move_are_no_change(compare):
    faulty = changed("|50|68.9|80|", "|50|75.0|80|")
    assert compare(f"Confidential\n\n{faulty}", faulty)["changed"] is False


@pytest.mark.parametrize(
    ("old", "new", "key", "direction", "adverse"),
    [
        ("|187|220|", "|170|220|", "optical.luminance", "loosened", True),
        ("|187|220|", "|200|220|", "optical.luminance", "tightened", False),
        ("|187|220|", "|-|220|", "optical.luminance", "loosened", True),
        ("|-|-|1.25|", "|-|-|1.40|", "optical.uniformity_5", "loosened", True),
        ("|-|-|1.25||", "|70|-|-|%|", "optical.uniformity_5", "loosened", True),
        ("|3.0|3.3|3.6|", "|3.1|3.3|3.6|", "power.vdd", "tightened", True),
    ],
)
def test_a_limit_is_loosened_or_tightened(compare, old, new, key, direction, adverse):
    limits = compare(changed(old, new))["limits"]
    assert [(each["key"], each["direction"], each["adverse"]) for each in limits] == [
        (key, direction, adverse)
    ]


def test_one_uniformity_limit_in_another_form_is_not_loosened(compare):
    assert compare(changed("|-|-|1.25||", "|80|-|-|%|"))["limits"] == []


def test_pins_and_edid_fields_are_named(compare):
    diff = compare(changed("1|NC|No connection", "1|BIST|Self test", good_text(edid_with({0x11: 0x1F}))))
    assert [(each["pin"], each["old"]["name"], each["new"]["name"]) for each in diff["pins"]] == [
        (1, "NC", "BIST")
    ]
    assert [(each["old"], each["new"]) for each in diff["edid"] if each["addresses"] == [0x11]] == [
        ("2020", "2021")
    ]


def test_findings_come_and_go(compare):
    faulty = changed("PLED|-|3.0|3.4|", "PLED|-|3.0|4.4|")
    for diff, side in ((compare(faulty), "new"), (compare(good_text(), faulty), "gone")):
        assert {
            name: [each["rule"] for each in found] for name, found in diff["findings"].items() if found
        } == {side: ["power.budget"]}


def test_what_is_unread_has_not_changed_and_is_not_mended(compare):
    diff = compare(changed("|50|68.9|80|", "|50|TBD|80|"), changed("|50|68.9|80|", "|50|75.0|80|"))
    assert diff["facts"] == []
    assert [(each["key"], each["side"]) for each in diff["not_compared"]] == [("timing.clock", "new")]
    assert "In the new sheet this rule is unchecked." in diff["text"]


def test_the_report_shows_a_loosened_limit_in_both_sheets(compare, tmp_path, pango):
    diff = compare(changed("|187|220|", "|170|220|"), reports=True)
    old, new = (words(each) for each in parsed(tmp_path / "out/diff-old-to-new.html").iter("figure"))
    assert ("187" in old, "170" in new) == (True, True)
    attached = pypdf.PdfReader(tmp_path / "out/diff-old-to-new.pdf").attachments["diff.json"][0]
    assert json.loads(attached)["limits"] == diff["limits"]
