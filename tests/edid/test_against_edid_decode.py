"""Our decoder beside another implementation. A difference fails unless it is listed with its reason."""

import re
import shutil
import subprocess
from collections import Counter

import pytest

from conformance.edid import decode
from tests.edid import build, peer

pytestmark = pytest.mark.skipif(not shutil.which("edid-decode"), reason="edid-decode is not installed")


def _without(values, unwanted):
    return [value for n, value in enumerate(values) if n != unwanted]


def _model_after_revision_byte(edid, topic, ours, theirs):
    """edid-decode ends a string at the revision byte that SPWG and Dell put before the panel's model."""
    if topic != "strings" or edid.value("descriptor_3.type") != "part numbers":
        return False
    model = [text.field.key for text in edid.texts].index("descriptor_3.model")
    as_text = edid.value("descriptor_4.type") == "SPWG settings"  # which it then prints as a string, too
    return _without(ours, model) == (theirs[:-1] if as_text else theirs)


def _unprintable_in_string(edid, topic, ours, theirs):
    """edid-decode ends a string at an unprintable byte; we read on, with a space in its place."""
    return (
        topic == "strings"
        and len(ours) == len(theirs)
        and all(
            a == b or (text.unprintable and a.startswith(b))
            for text, a, b in zip(edid.texts, ours, theirs, strict=True)
        )
    )


def _module_revision_for_flags(edid, topic, ours, theirs):
    """SPWG keeps a module revision in the second timing's flag byte; we decode it as EDID defines it."""
    return topic == "polarities" and edid.value("descriptor_4.type") == "SPWG settings" and ours == theirs[:1]


KNOWN_DIFFERENCES = (_model_after_revision_byte, _unprintable_in_string, _module_revision_for_flags)


def differences(data):
    edid = decode(data)
    ours, theirs = peer.ours(edid), peer.theirs(data)
    for topic in ours.keys() | theirs.keys():
        pair = ours.get(topic, []), theirs.get(topic, [])
        if pair[0] != pair[1]:
            yield next((known for known in KNOWN_DIFFERENCES if known(edid, topic, *pair)), None), topic, pair


def test_real_edids_decode_alike(shared):
    edids = build.real_edids(shared)
    found = [(name, *d) for name, _, data in edids for d in differences(data[: 128 + 128 * data[126]])]
    assert len(edids) == 511
    assert [entry for entry in found if entry[1] is None] == []
    assert set(Counter(entry[1] for entry in found)) == set(KNOWN_DIFFERENCES)


def test_the_comparison_notices_a_difference():
    slower = build.edid(build.timing(mhz=60))
    assert peer.ours(decode(slower))["timings"] != peer.theirs(build.edid())["timings"]


def _with_displayid(*blocks, version=0x13):
    return build.edid(extensions=[build.displayid(*blocks, version=version)])


RARE_FORMS = {
    "version 1.1": build.patched(build.edid(revision=1), {0x26: [0x71, 0x00, 0x61, 0x59]}),
    "borders": build.patched(build.edid(), {0x45: [8, 2]}),
    "interlaced": build.edid(build.timing(74.25, (1920, 280, 88, 44), (540, 22, 2, 5), flags=0x9E)),
    "wide porches": build.edid(build.timing(h=(1280, 2000, 900, 700), v=(800, 300, 50, 37))),
    "raised range limits": build.edid(
        second=build.descriptor(0xFD, [48, 105, 10, 200, 90, 1, 10, *b"      "], flags=0x0E), revision=4
    ),
    "more standard timings": build.edid(second=build.descriptor(0xFA, [0x81, 0x80, *[1] * 10, 10])),
    "established timings III": build.edid(
        second=build.descriptor(0xF7, [10, 0x81, 0x42, 0x24, 0x18, 0x99, 0x90])
    ),
    # With a negative vertical sync, because edid-decode takes that bit from beyond the descriptor.
    "type II": _with_displayid(
        build.data_block(0x04, [0xED, 0x1A, 0, 0x08, 159, 30, 0x53, 0x1F, 3, 15, 0x25])
    ),
    "type VI": _with_displayid(
        build.data_block(0x13, [0x4B, 0x0D, 1, 0xFF, 0x84, 0x1F, 3, 127, 47, 0, 31, 15, 2, 5])
    ),
    "type VII in CTA": build.edid(
        extensions=[build.cta(bytes([0xF6, 34, 2]) + build.displayid_timing(68940))]
    ),
}


@pytest.mark.parametrize("form", RARE_FORMS)
def test_forms_that_the_real_edids_lack_decode_alike(form):
    assert list(differences(RARE_FORMS[form])) == []


@pytest.mark.parametrize(
    ("data", "key"),
    [
        (_with_displayid(build.data_block(0x05, [0x04, 239, 59])), "block_1.data_1.mode_1"),
        (_with_displayid(build.data_block(0x06, [0x52])), "block_1.data_1.modes"),
        (_with_displayid(build.data_block(0x07, [0, 0x80])), "block_1.data_1.modes"),
        (_with_displayid(build.data_block(0x08, [0, 0x80])), "block_1.data_1.modes"),
        (_with_displayid(build.data_block(0x11, [0, 0, 0x7F, 7, 0x37, 4, 59])), "block_1.data_1.mode_1"),
        (_with_displayid(build.data_block(0x23, [16], 0x40), version=0x20), "block_1.data_1.modes"),
        (
            _with_displayid(build.data_block(0x24, [1, 0x7F, 7, 0x37, 4, 119]), version=0x20),
            "block_1.data_1.mode_1",
        ),
        (build.edid(second=build.descriptor(0xF8, [1, 0x1B, 0x24, 0x28]), revision=4), "descriptor_2.cvt_1"),
    ],
)
def test_modes_given_by_code_or_formula_decode_alike(data, key):
    text = subprocess.run(["edid-decode", "-s"], input=data, capture_output=True, check=False).stdout.decode()
    size, rate = re.findall(r"(\d+x\d+) +([\d.]+) Hz", text)[-1]
    assert decode(data).value(key).split(",")[0] == f"{size}@{round(float(rate))}"
