import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from conformance.edid import compare, decode
from tests.edid import build

EXTENDED = build.edid(
    second=build.descriptor(0xFD, [48, 60, 40, 50, 7, 1, 10, *b"      "]),
    third=build.string("SN0042", 0xFF),
    revision=4,
    video=0x95,
    extensions=[
        build.cta(bytes([0x42, 0x90, 4]), build.timing(mhz=46)),
        build.displayid(build.data_block(0x22, build.displayid_timing(137881))),
    ],
)
any_byte = st.one_of(
    st.integers(0, 255), st.sampled_from([0, 1, 2, 0x0A, 0x22, 0x70, 0x81, 0xFD, 0xFE]), st.none()
)
changes = st.dictionaries(st.integers(0, len(EXTENDED) - 1), any_byte, max_size=40)


def test_the_base_block_gives_its_figures():
    edid = decode(build.edid())
    assert [
        edid.value(key) for key in ("manufacturer", "product_code", "year", "version", "width", "gamma")
    ] == [*("AUO", 0x1234, 2020, "1.3", 33, 2.2)]
    assert edid.value("red_x") == 604 / 1024
    assert edid.fields["red_x"].addresses == (0x19, 0x1B)
    assert (edid.preferred.h.total, edid.preferred.v.total) == (1408, 816)
    assert edid.preferred.refresh == pytest.approx(60.0038, abs=1e-4)
    assert [text.field.value for text in edid.texts] == ["AUO", "X154AB01 V2"]


def test_extensions_give_their_timings_and_checksums():
    edid = decode(EXTENDED)
    assert [timing.clock.value for timing in edid.timings] == [68.94, 46, 137.881]
    assert edid.value("block_1.data_1.modes") == "1920x1080@60 (native), 1280x720@60"
    assert [(c.name, c.remainder) for c in edid.checksums] == [
        *(("block 0", 0), ("block 1", 0), ("block 2", 0), ("block 2 DisplayID section", 0))
    ]


def test_bit_depth_exists_only_since_version_1_4():
    assert decode(build.edid(revision=4, video=0x95)).value("bit_depth") == 6
    assert "bit_depth" not in decode(build.edid(revision=3, video=0xA0)).fields


def test_an_aspect_ratio_in_place_of_the_size_is_no_size():
    edid = decode(build.edid(revision=4, cm=(79, 0)))
    assert (edid.value("aspect_ratio"), edid.value("width")) == (1.78, None)


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (
            (0xFB, [1, 0x05, 80, 84, 120]),
            {"white_1_x": 321 / 1024, "white_1_y": 337 / 1024, "white_1_gamma": 2.2},
        ),
        ((0xF9, [3, 0x64, 0, 0x9C, 0xFF]), {"red_a3": 1.0, "red_a2": -1.0}),
        ((0xFD, [50, 75, 30, 80, 17, 2, 0, 40, 80, 0x58, 2, 128, 40]), {"gtf_start": 80, "gtf_m": 600}),
        (
            (0xFD, [50, 75, 30, 80, 17, 4, 0x11, 8, 240, 0xC0, 0x30, 0, 60]),
            {"max_clock": 169.5, "cvt_max_active": 1920},
        ),
    ],
)
def test_rare_descriptors(body, expected):
    edid = decode(build.edid(second=build.descriptor(*body), revision=4))
    assert {key: edid.value(f"descriptor_2.{key}") for key in expected} == expected


def test_a_type_x_timing_may_have_a_rate_above_256():
    block = build.data_block(0x2A, [1, 0x7F, 7, 0x37, 4, 103, 1], revision=0x10)
    edid = decode(build.edid(extensions=[build.displayid(block)]))
    assert edid.value("block_1.data_1.mode_1") == "1920x1080@360"


def test_without_a_timing_in_the_base_block_displayid_says_which_is_preferred():
    timings = build.displayid_timing(50000) + build.displayid_timing(68940, preferred=True)
    data = build.edid(build.descriptor(0x10), extensions=[build.displayid(build.data_block(0x22, timings))])
    assert decode(data).preferred.clock.value == 68.94


def test_an_unread_byte_costs_only_its_own_fields():
    edid = decode(build.patched(build.edid(), {0x19: None, 0x38: None}))
    unread = {key for key, field in edid.fields.items() if field.value is None}
    assert unread == {"red_x", "red_y", "green_x", "green_y", "descriptor_1.h_active"}
    assert edid.preferred.refresh is None
    assert edid.checksums[0].unread == (0x19, 0x38)


def test_a_descriptor_of_unread_type_is_not_taken_for_anything():
    edid = decode(build.patched(build.edid(second=build.timing()), {0x36: None, 0x37: None}))
    assert edid.preferred is None
    assert [(part.name, part.may_hold) for part in edid.unread] == [("descriptor 1", ("timing", "text"))]


def test_blank_memory_after_the_declared_blocks_is_no_block():
    assert len(decode(build.edid() + b"\xff" * 128).checksums) == 1


def test_declared_blocks_that_are_not_there_are_listed():
    assert list(decode(EXTENDED[:256]).missing_blocks) == [2]


def test_a_comparison_names_the_fields():
    found = compare(decode(build.edid()), decode(build.edid(build.timing(mhz=71.11), build.timing())))
    assert [(d.name, d.first, d.second) for d in found.differences if d.role == "design"] == [
        ("descriptor 1 pixel clock", "68.94 MHz", "71.11 MHz"),
        ("descriptor 2 type", "dummy", "detailed timing"),
    ]


def test_serial_number_and_date_differ_by_unit():
    other = build.patched(EXTENDED, {0x0C: 9, 0x10: 50, 0x11: 31, 0x64: ord("7")})
    assert {d.role for d in compare(decode(EXTENDED), decode(other)).differences} == {"unit", "checksum"}


def test_an_unread_byte_leaves_a_field_undecided_unless_its_other_bytes_differ():
    unread = decode(build.patched(build.edid(), {0x36: None}))
    same = compare(unread, decode(build.edid()))
    assert ([field.key for field in same.undecided], same.differences) == (["descriptor_1.clock"], ())
    assert (
        compare(unread, decode(build.edid(build.timing(mhz=50)))).differences[0].key == "descriptor_1.clock"
    )


@given(st.integers(0, len(EXTENDED) - 1), st.integers(0, 7))
def test_any_changed_bit_is_a_difference_at_its_address(address, bit):
    other = build.patched(EXTENDED, {address: EXTENDED[address] ^ (1 << bit)}, seal=False)
    assert any(address in d.addresses for d in compare(decode(EXTENDED), decode(other)).differences)


@given(st.one_of(st.lists(any_byte, max_size=400), changes.map(lambda c: build.patched(EXTENDED, c, False))))
def test_any_bytes_decode_and_every_bit_has_a_field(data):
    edid = decode(data)
    taken = [0] * len(edid.data)
    for field in edid.fields.values():
        for address, mask in field.masks.items():
            taken[address] |= mask
    assert set(taken) == {0xFF}
    assert compare(edid, edid).differences == ()
    assert pickle.loads(pickle.dumps(edid)) == edid


@given(st.sets(st.integers(0, len(EXTENDED) - 1), max_size=60))
def test_unread_bytes_never_give_a_wrong_value(addresses):
    whole, partial = decode(EXTENDED), decode(build.patched(EXTENDED, dict.fromkeys(addresses)))
    for key, field in partial.fields.items():
        if field.value is not None and key in whole.fields and not key.endswith(("reserved", "data")):
            assert field.value == whole.value(key), key
    assert compare(whole, partial).differences == ()
