import json

from conformance.report.terminal.dump_listing import edid_json, edid_text, edid_verdict
from tests.edid.build import cta, edid, patched, string, timing
from tests.edid.sheets import check, dump

GOOD, BAD = edid(), edid(timing(mm=(33, 21)))


def checked(*edids):
    return [(dump(data), check(data)) for data in edids]


def test_the_json_has_the_first_edid_and_the_others():
    document = json.loads(edid_json(checked(GOOD, BAD)))
    assert (document["hex"], document["others"], document["verdict"]) == (GOOD.hex(), [BAD.hex()], "fail")
    assert [each["verdict"] for each in document["edids"]] == ["pass", "fail"]
    assert [(f["edid"], f["rule"]) for f in document["findings"] if f["status"] == "fail"] == [
        (1, "edid.size-fields")
    ]
    assert document["edids"][0]["fields"]["descriptor_1.clock"] == {
        "name": "descriptor 1 pixel clock",
        "value": 68.94,
        "unit": "MHz",
        "text": "68.94 MHz",
        "addresses": [0x36, 0x37],
    }


def test_a_warning_passes_and_a_missing_block_is_incomplete():
    assert edid_verdict(checked(patched(GOOD, {0x64: 0}))) == "pass"
    assert edid_verdict(checked(edid(extensions=[cta()])[:128])) == "incomplete"


def test_the_text_decodes_and_ends_in_the_verdict():
    lines = [" ".join(line.split()) for line in edid_text(checked(GOOD, BAD)).splitlines()]
    assert lines[0] == "unit.bin (EDID 1 of 2): AUO 1234h, 128 bytes"
    assert {"036 pixel clock 68.94 MHz", "refresh rate 60.00 Hz, with totals of 1408 × 816"} <= set(lines)
    assert any(line.startswith("error[edid.size-fields]: Descriptor 1") for line in lines)
    assert lines[-1] == "unit.bin: FAIL (1 error)"


def test_control_characters_do_not_reach_the_terminal():
    data = edid(fourth=string("\x1b[2J"))
    assert "\x1b" not in edid_text([(dump(data, "\x1b[0m.bin"), check(data))])
