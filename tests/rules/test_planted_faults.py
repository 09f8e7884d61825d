"""From a sheet's text to its findings: one figure is changed, and the rule that guards it fails."""

import pytest

from conformance.edid import read_dumps
from conformance.extract import load
from conformance.rulebook.book import load_rulebook
from tests.good_sheet import changed, edid_with, good_text, read, saved


def with_bytes(changes):
    return good_text(edid_with(changes))


FAULTS = {
    "timing.pixel-clock": changed("|68.9|", "|66.0|"),
    "edid.checksum": changed("10||01|00000001|1", "10||02|00000010|2"),
    "edid.image-size": with_bytes({0x43: 0xA6}),
    "edid.chromaticity": changed("Red y|0.310|0.340|0.370", "Red y|0.345|0.350|0.370"),
    "pins.channel-count": changed("1 channel", "2 channel"),
    "geometry.active-area": changed("0.204 × 0.204", "0.214 × 0.204"),
    "geometry.diagonal": changed("307.9", "337.9"),
    "geometry.outline": changed("275.8 ×", "255.8 ×"),
    "geometry.format-name": changed("WXGA", "FHD"),
    "timing.blanking": changed("|23|128|", "|23|138|"),
    "timing.porches": changed("THFP|-|48", "THFP|-|58"),
    "timing.active": changed("800|800|800", "768|768|768"),
    "timing.line-rate": changed("|49.0|", "|47.0|"),
    "edid.header": with_bytes({0x01: 0xFE}),
    "edid.columns": changed("10||01|00000001|1", "10||01|00000011|1"),
    "edid.resolution": with_bytes({0x38: 0x56}),
    "edid.size-fields": with_bytes({0x15: 34}),
    "edid.pixel-shape": with_bytes({0x42: 60, 0x43: 60, 0x44: 0}),
    "edid.sync": with_bytes({0x3E: 120}),
    "edid.timing": with_bytes({0x37: 0x22}),
    "edid.refresh": with_bytes({0x36: 0x40, 0x37: 0x03}),
    "edid.bit-depth": with_bytes({0x14: 0xA5}),
    "edid.comments": changed("Red x = 0.590", "Red x = 0.575"),
    "edid.identity": with_bytes({0x74: ord("5"), 0x75: ord("6"), 0x76: ord("H")}),
    "edid.strings": with_bytes({0x68: 0}),
    "pins.pairs": changed("12|RxIN1+|Positive LVDS data input", "12|NC|No connection"),
    "pins.numbering": changed("13|GND", "12|GND"),
    "pins.bit-depth": changed("262K (6-bit)", "16.7M (8-bit)"),
    "pins.polarity": changed("RxCLKIN+|Positive", "RxCLKIN+|Negative"),
    "optical.primaries": changed("Green y|0.540|0.570|0.600", "Green y|0.140|0.170|0.200"),
    "optical.response": changed("|-|16|25|", "|-|20|25|"),
    "optical.gamut": changed("|-|50|-|%", "|-|72|-|%"),
    "optical.uniformity-form": changed("|-|-|1.25|", "|-|-|0.80|"),
    "optical.conditions": changed("ILED=20mA", "ILED=15mA"),
    "optical.tolerance": changed("0.300|0.330|0.360", "0.270|0.330|0.360"),
    "power.absolute-maximum": changed("-0.3|4.0", "-0.3|3.5"),
    "power.budget": changed("4.5 max.", "4.0 max."),
    "power.product": changed("|240|300|", "|140|300|"),
    "table.order": changed("|300|500|-|", "|300|500|400|"),
    "table.summary": changed("220 typ.", "250 typ."),
    "environment.reliability": changed("TST|-20|60", "TST|-20|70"),
    "document.tbd": changed("|300|500|", "|TBD|500|"),
    "document.notes": changed("|1.25||2", "|1.25||3"),
    "document.revisions": changed("1.0|2030/06/01", "0.1|2030/06/01"),
    "document.model": changed("EX121WX01 is", "EX121WX07 is"),
}
NEED_ANOTHER_FILE = {"edid.dump", "document.corrections"}


def statuses(findings, rule):
    return {finding.status for finding in findings if finding.rule == rule}


def test_the_good_sheet_passes_everything(tmp_path):
    findings = load_rulebook().check(read(tmp_path, good_text()))
    assert [f.message for f in findings if f.status in ("fail", "unchecked")] == []
    assert [rule for rule in FAULTS if "pass" not in statuses(findings, rule)] == []


@pytest.mark.parametrize("rule", FAULTS)
def test_a_planted_fault_fails_its_rule(tmp_path, rule):
    assert "fail" in statuses(load_rulebook().check(read(tmp_path, FAULTS[rule])), rule)


def test_every_rule_about_the_sheet_has_its_fault():
    rules = {rule.id for rule in load_rulebook().rules if rule.family not in ("measured", "reading")}
    assert rules == FAULTS.keys() | NEED_ANOTHER_FILE


@pytest.mark.parametrize(("changes", "status"), [({0x10: 30}, "pass"), ({0x17: 0x50}, "fail")])
def test_a_dump_may_differ_in_its_date_but_not_in_its_gamma(tmp_path, changes, status):
    dump = tmp_path / "panel.bin"
    dump.write_bytes(edid_with(changes))
    findings = load_rulebook().check(read(tmp_path, good_text()), read_dumps(dump))
    assert statuses(findings, "edid.dump") == {status}


def test_corrections_for_another_revision_are_flagged(tmp_path):
    path = saved(tmp_path, good_text())
    digest = load(path).sheet.sha256
    corrections = tmp_path / "sheet.corrections.yaml"
    corrections.write_text(f"format: 1\nsha256: {digest}\nfacts:\n  weight: {{typ: 250, reason: Drawing}}\n")
    assert statuses(load_rulebook().check(load(path).sheet), "document.corrections") == {"pass"}
    saved(tmp_path, changed("First draft", "A draft"))
    assert statuses(load_rulebook().check(load(path).sheet), "document.corrections") <= {"fail", "unchecked"}
