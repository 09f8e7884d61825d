from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from conformance.model.fact import Correction
from conformance.model.source import Source
from tests.edid.build import (
    COLOURS,
    cta,
    data_block,
    descriptor,
    displayid,
    displayid_timing,
    edid,
    patched,
    string,
    timing,
)
from tests.edid.sheets import COORDINATES, check, dump, failed, sheet, status, table, worst_finding

REQUIRED = ("edid.checksum", "edid.image-size", "edid.chromaticity")
PROMISE = Source("13. Appendix: EDID", page=2)
FULL_HD = {
    "interface.channels": "2",
    "resolution.h": "1920",
    "resolution.v": "1080",
    "active_area.width": "344.16",
    "active_area.height": "193.59",
    "timing.v_active": "1080",
    "timing.v_total": "1090 1125 1200",
    "timing.frame_rate": "50 60 61",
}


def full_hd(mhz=148.5, blanking=280):
    return edid(timing(mhz, (1920, blanking, 88, 44), (1080, 45, 4, 5), (344, 194)), cm=(34, 19))


def with_row(address, **changes):
    printed = table(edid())
    return replace(
        printed, rows=tuple(replace(r, **changes) if r.address == address else r for r in printed.rows)
    )


def test_a_good_sheet_with_its_dump_passes_every_rule():
    data = edid(revision=4, video=0x95)
    findings = check(sheet(table(data, {0x1B: "Rx=0.590"})), dump(data))
    assert {finding.status for finding in findings} == {"pass"}
    assert {finding.rule for finding in findings if finding.required} == set(REQUIRED)


@pytest.mark.parametrize(
    ("rule", "faulty", "figures"),
    [
        ("edid.checksum", patched(edid(), {0x17: 121}, seal=False), "sums to 01h"),
        ("edid.header", patched(edid(), {3: 0xFE}), "FEh"),
        ("edid.image-size", edid(timing(mm=(333, 207))), "333 × 207 mm"),
        ("edid.image-size", edid(timing(mm=(0, 0))), "0 × 0 mm"),
        ("edid.image-size", edid(second=timing(mm=(331, 205))), "Descriptor 2"),
        ("edid.image-size", edid(extensions=[cta(b"", timing(mm=(331, 205)))]), "Block 1 descriptor 1"),
        ("edid.chromaticity", edid(colours=(0.622, *COLOURS[1:])), "Red x is 0.6221"),
        ("edid.columns", with_row(0x17, decimal=102), "78h, 78h and 66h"),
        ("edid.resolution", edid(timing(v=(768, 48, 3, 6))), "1280 × 768"),
        ("edid.size-fields", edid(cm=(35, 21)), "35 × 21 cm"),
        ("edid.sync", edid(timing(v=(800, 16, 11, 6))), "at 817 in a frame of 816"),
        ("edid.timing", edid(timing(81, (1280, 375, 48, 32))), "81.00 MHz"),
        (
            "edid.timing",
            edid(timing(h=(1280, 22, 4, 4), v=(800, 82, 3, 6))),
            "horizontal total of the EDID is 1302",
        ),
        ("edid.timing", edid(timing(v=(800, 2, 1, 1))), "vertical total of the EDID is 802"),
        ("edid.timing", edid(timing(76)), "66.15 Hz"),
        ("edid.bit-depth", edid(revision=4, video=0xA5), "claims 8 bits"),
        ("edid.comments", table(edid(), {0x38: 'H active ("1366")'}), "gives 1366"),
        ("edid.identity", edid(vendor="LGD"), "LG Display"),
        ("edid.identity", edid(fourth=string("X154AB07 V2")), "X154AB07 V2"),
        ("edid.identity", edid(fourth=string("X154AB01 V3")), "X154AB01 V3"),
        ("edid.strings", patched(edid(), {0x64: 0}), "terminator at 64h"),
        ("edid.strings", edid(third=string("AU\0O")), "at 61h"),
    ],
)
def test_a_planted_fault_fails_its_rule_and_no_other(rule, faulty, figures):
    findings = check(sheet(faulty))
    assert failed(findings) == {rule}
    finding = worst_finding(findings, rule)
    assert figures in finding.message
    assert any(each.edid_addresses and each.source.page == 20 for each in finding.evidence)


@pytest.mark.parametrize(
    "data",
    [
        edid(timing(mm=(332, 206))),
        edid(second=timing(mm=(0, 0))),
        edid(cm=(34, 20)),
        edid(cm=(0, 0)),
        edid(colours=(0.6205, *COLOURS[1:])),
        edid(timing(h=(1280, 128, 96, 32))),
        edid(timing(74.8)),
        edid(vendor="QDS"),
        edid(vendor="LEN", fourth=string("LEN154-2K")),
        edid(
            third=descriptor(0xFE, b"GR452\0X154AB1"), fourth=descriptor(0xFE, b",<IRs\xa1\xc0\xff\1\1\n  ")
        ),
        edid(second=string("SN20430B0000", 0xFF), fourth=string("Color LCD", 0xFC)),
    ],
)
def test_what_is_just_inside_or_merely_unusual_raises_no_alarm(data):
    assert failed(check(sheet(data))) == set()


@pytest.mark.parametrize(
    ("rule", "data"),
    [
        ("edid.size-fields", edid(timing(mm=(60, 60)))),
        ("edid.pixel-shape", edid(timing(mm=(60, 60)), cm=(6, 6))),
        (
            "edid.size-fields",
            edid(timing(241.5, (2560, 160, 48, 32), (1440, 41, 3, 5), (597, 336)), cm=(70, 39)),
        ),
        ("edid.size-fields", edid(timing(mm=(289, 21)))),
        ("edid.size-fields", edid(timing(mm=(33, 21)))),
        ("edid.sync", edid(timing(100, (1600, 200, 160, 100), (900, 26, 1, 3)))),
        (
            "edid.sync",
            edid(extensions=[displayid(data_block(0x22, displayid_timing(9999, (1600, 200, 160, 100))))]),
        ),
        (
            "edid.checksum",
            edid(extensions=[displayid(data_block(0x22, displayid_timing(68940)), inner_error=1)]),
        ),
        ("optical.primaries", edid(colours=[0] * 8)),
        ("optical.primaries", edid(colours=(*[0] * 6, 0.313, 0.329))),
        ("edid.refresh", edid(timing(41.6, (1366, 90, 48, 32), (768, 24, 3, 6)))),
    ],
)
def test_faults_from_public_bug_reports_show_in_a_dump_alone(rule, data):
    assert rule in failed(check(data))


def test_faults_from_public_bug_reports_show_against_the_sheet():
    assert "edid.image-size" in failed(check(sheet(edid(timing(mm=(60, 60)), cm=(6, 6)))))
    assert "edid.chromaticity" in failed(check(sheet(edid(colours=[0] * 8))))
    assert "edid.timing" in failed(check(sheet(edid(timing(41.6)))))


def test_a_wrong_inner_checksum_is_told_from_the_right_outer_one():
    findings = check(edid(extensions=[displayid(inner_error=1)]))
    assert [f.subject for f in findings if f.status == "fail"] == ["block 1 DisplayID section"]


@pytest.mark.parametrize(
    ("clock", "total", "active"),
    [
        ("70 74.25 78", "1050 1100 1150", "960"),
        ("70 74.25 78", "2100 2200 2300", "1920"),
        ("140 148.5 156", "1050 1100 1150", "960"),
        ("140 148.5 156", "2100 2200 2300", "1920"),
    ],
)
def test_clock_and_totals_of_two_channels_are_scaled_apart(clock, total, active):
    facts = FULL_HD | {"timing.clock": clock, "timing.h_total": total, "timing.h_active": active}
    assert status(check(sheet(full_hd(), facts)), "edid.timing") == "pass"
    halved_clock = check(sheet(full_hd(mhz=74.25), facts | {"timing.frame_rate": "60"}))
    assert worst_finding(halved_clock, "edid.timing").subject == "pixel clock"


def test_blanking_per_channel_beside_a_whole_active_count_is_caught():
    facts = FULL_HD | {"timing.clock": "70 74.25 78", "timing.h_total": None, "timing.h_active": "1920"}
    facts["timing.h_blanking"] = "90 140 190"
    assert worst_finding(check(sheet(full_hd(), facts)), "edid.timing").subject == "horizontal total"
    copied_from_the_sheet = check(sheet(full_hd(blanking=140), facts))
    assert "64.08 Hz" in worst_finding(copied_from_the_sheet, "edid.timing").message


def test_a_typical_value_alone_is_no_range():
    facts = {
        "timing.clock": "71.1",
        "timing.frame_rate": "50",
        "timing.h_total": "1440",
        "timing.v_total": "823",
    }
    assert status(check(sheet(facts=facts)), "edid.timing") == "not-applicable"


def test_a_panel_that_is_scanned_sideways_is_measured_sideways():
    data = edid(timing(68.94, (800, 80, 8, 8), (1280, 26, 3, 6), (207, 331)), cm=(21, 33))
    facts = {
        "timing.h_active": "800",
        "timing.v_active": "1280",
        "timing.h_total": None,
        "timing.v_total": None,
    }
    assert failed(check(sheet(data, facts))) == set()


def test_a_typical_colour_alone_takes_the_stated_allowance():
    finding = worst_finding(check(sheet(facts={"optical.red_x": "0.550"})), "edid.chromaticity")
    assert finding.status == "fail"
    assert "default allowance of 0.03" in finding.message


def test_each_colour_is_judged_alone():
    primaries = dict.fromkeys(COORDINATES[:6], "TBD")
    assert status(check(sheet(facts=primaries)), "edid.chromaticity") == "unchecked"
    off_white = edid(colours=(*COLOURS[:6], 0.36, 0.329))
    assert status(check(sheet(off_white, primaries)), "edid.chromaticity") == "fail"


@pytest.mark.parametrize(
    ("address", "words"), [(0x17, "would have to be 78h."), (0x7E, "would have to be 00h.")]
)
def test_with_one_byte_unread_the_checksum_says_what_it_would_be(address, words):
    finding = worst_finding(check(sheet(patched(edid(), {address: None}))), "edid.checksum")
    assert finding.status == "unchecked"
    assert finding.message.endswith(words)
    assert (address,) in [each.edid_addresses for each in finding.evidence]


def test_an_unread_byte_does_not_hide_a_certain_fault():
    findings = check(
        sheet(patched(edid(timing(mm=(331, 100))), {0: None, 3: 0, 0x42: None, 0x60: None, 0x66: 0}))
    )
    assert failed(findings) >= {"edid.header", "edid.image-size", "edid.strings"}


def test_a_descriptor_of_unread_type_leaves_the_image_size_unchecked():
    assert status(check(sheet(patched(edid(), {0x48: None, 0x49: None}))), "edid.image-size") == "unchecked"


def test_an_extension_that_is_declared_and_missing_is_unchecked():
    assert status(check(edid(extensions=[cta()])[:128]), "edid.checksum") == "unchecked"


def test_a_garbled_row_is_unchecked():
    assert status(check(sheet(with_row(0x17, decimal=102, clean=False))), "edid.columns") == "unchecked"


def test_a_wrong_sum_of_bytes_that_only_ocr_vouches_for_is_unchecked():
    printed = table(patched(edid(), {0x17: 121}, seal=False))
    rows = [replace(row, source=replace(row.source, ocr=True)) for row in printed.rows]
    assert status(check(sheet(replace(printed, rows=tuple(rows)))), "edid.checksum") == "fail"
    rows[0x17] = replace(rows[0x17], binary=None, decimal=None)
    assert status(check(sheet(replace(printed, rows=tuple(rows)))), "edid.checksum") == "unchecked"


def test_evidence_outlines_each_row_of_a_field():
    finding = worst_finding(check(sheet(edid(colours=(0.7, *COLOURS[1:])))), "edid.chromaticity")
    cited = next(each for each in finding.evidence if each.edid_addresses)
    assert (cited.edid_addresses, cited.source.text, len(cited.source.boxes)) == ((0x19, 0x1B), "1B | B3", 2)


def test_a_corrected_byte_is_marked_wherever_it_counts():
    correction = Correction(
        "EDID byte 42", "4B", "Smudged", "not read", Source("42: 4B", line=3, file="c.yaml")
    )
    findings = check(sheet(replace(table(edid()), corrections={0x42: correction})))
    for rule in ("edid.checksum", "edid.image-size"):
        assert [each.source.file for each in worst_finding(findings, rule).evidence if each.corrected] == [
            "c.yaml"
        ]


@pytest.mark.parametrize(
    ("signs", "expected"),
    [
        ({}, "not-applicable"),
        ({"edid_promise": PROMISE}, "unchecked"),
        ({"unread_parts": {"edid": "it is a picture on page 20"}}, "unchecked"),
    ],
)
def test_without_a_table_the_status_hangs_on_the_signs_of_one(signs, expected):
    findings = check(sheet(False, dict.fromkeys(["timing.clock", "timing.frame_rate"]), **signs))
    assert {finding.status for finding in findings if finding.rule != "edid.dump"} == {expected}


def test_without_a_table_a_dump_is_judged_against_the_figures():
    promised = sheet(False, edid_promise=PROMISE)
    assert [status(check(promised, dump(edid())), rule) for rule in REQUIRED] == ["pass"] * 3
    finding = worst_finding(check(promised, dump(edid(timing(mm=(340, 207))))), "edid.image-size")
    assert finding.status == "fail"
    assert "the dump unit.bin" in finding.message
    assert {each.source.file for each in finding.evidence if each.source.page is None} == {"unit.bin"}


def test_a_dump_does_not_stand_in_for_a_table_that_was_not_read():
    unread = sheet(False, unread_parts={"edid": "it is a picture on page 20"})
    assert status(check(unread, dump(edid())), "edid.checksum") == "unchecked"


def test_units_of_one_design_share_their_findings():
    units = [dump(patched(edid(timing(mm=(340, 207))), {0x0C: n}), f"{n}.bin") for n in range(5)]
    assert sum(finding.status == "fail" for finding in check(sheet(False), *units)) == 1


def test_a_dump_may_differ_in_serial_number_and_date_only():
    unit = patched(edid(), {0x0C: [1, 2, 3, 4], 0x10: 52, 0x11: 33})
    assert status(check(sheet(), dump(unit)), "edid.dump") == "pass"
    finding = worst_finding(check(sheet(), dump(unit), dump(edid(timing(71.11)), "b.bin")), "edid.dump")
    assert finding.message == (
        "The dump b.bin differs from the printed EDID in 1 field: descriptor 1 pixel clock "
        "(68.94 MHz printed, 71.11 MHz in the dump)."
    )


def test_the_checksum_of_a_dump_counts_beside_a_good_table():
    finding = worst_finding(check(sheet(), dump(patched(edid(), {0x7F: 0}, seal=False))), "edid.checksum")
    assert (finding.status, finding.subject) == ("fail", "unit.bin: block 0")


def test_a_dump_beside_a_table_with_unread_bytes_is_unchecked():
    assert status(check(sheet(patched(edid(), {0x17: None})), dump(edid())), "edid.dump") == "unchecked"


EXTENDED = edid(extensions=[displayid(data_block(0x22, displayid_timing(68940)))])


@given(
    st.dictionaries(st.integers(0, 160), st.one_of(st.integers(0, 255), st.just(0), st.none()), max_size=30)
)
def test_any_bytes_give_findings_in_whole_sentences(changes):
    data = patched(EXTENDED, changes, seal=False)
    whole = bytes(byte or 0 for byte in data)
    for finding in [*check(sheet(data), dump(whole)), *check(whole)]:
        assert finding.message.endswith(".")
        assert finding.status != "pass" or "unknown" not in finding.message.replace("unknown mode", "")


@given(st.sets(st.integers(0, 160), min_size=1, max_size=30))
def test_unread_bytes_never_fail_a_good_edid_nor_pass_its_checksum(addresses):
    findings = check(sheet(patched(EXTENDED, dict.fromkeys(addresses))), dump(EXTENDED))
    assert failed(findings) == set()
    assert status(findings, "edid.checksum") == "unchecked"
