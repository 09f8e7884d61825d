"""Corrections and vocabulary. The samples here are format 1 as released: they must keep loading."""

from pathlib import Path

import pytest

from conformance.errors import InputError
from conformance.extract import load
from conformance.extract.skeleton import skeleton
from conformance.rulebook.book import load_rulebook
from tests.good_sheet import changed, edid_with, figures, good_text, saved

CORRECTIONS_FORMAT_1 = """\
format: 1
sha256: "{sha256}"
facts:
  timing.clock: {typ: 68.9 MHz, max: none, reason: Confirmed by the supplier}
  power.idd: {typ: 0.24 A, reason: Confirmed by the supplier}
  model: {text: EX121WX01 V2, reason: From the label}
pins:
  12: {name: RxIN1+, description: Positive LVDS data input, reason: From the drawing}
edid:
  "10": {value: "01", reason: From the EEPROM file}
"""
VOCABULARY_FORMAT_1 = """\
format: 1
facts:
  timing.frame_rate: [Bildwechsel (nominal)]
terms:
  contrast: [Kontrast]
vendors:
  Example Displays: [example displays]
"""
DAMAGED = changed("10||01|00000001|1\n", "", changed("12|RxIN1+|", "12||", changed("|68.9|", "|TBD|")))


def corrected(folder, corrections, text=DAMAGED):
    path = saved(folder, text)
    (folder / "sheet.corrections.yaml").write_text(corrections.replace("{sha256}", load(path).sheet.sha256))
    return load(path).sheet


def test_corrections_finish_the_job_and_show_what_was_read(tmp_path):
    sheet = corrected(tmp_path, CORRECTIONS_FORMAT_1)
    assert figures(sheet, "timing.clock") == (50, 68.9, None)
    assert figures(sheet, "power.idd") == (None, 240, 300)
    assert (sheet.text("model"), sheet.pins[11].pair, sheet.edid.hex) == (
        "EX121WX01 V2",
        "data 1",
        edid_with().hex(),
    )
    assert "typ is TBD" in sheet.facts["timing.clock"].correction.was
    assert not any(correction.stale for correction in sheet.corrections)
    assert {f.status for f in load_rulebook().check(sheet) if f.required} <= {"pass", "not-applicable"}


def test_the_skeleton_lists_what_is_missing_and_loads_as_it_is(tmp_path):
    text = skeleton(load(saved(tmp_path, DAMAGED)).sheet)
    assert [line.split()[1] for line in text.splitlines() if line.startswith("  #")] == [
        "timing.clock:",
        "12:",
        '"10":',
    ]
    assert corrected(tmp_path, text).corrections == ()


def test_a_filled_in_skeleton_applies(tmp_path):
    text = skeleton(load(saved(tmp_path, DAMAGED)).sheet)
    text = text.replace(
        "# timing.clock: {min: , typ: , max: , reason: }",
        "timing.clock: {min: , typ: 69, max: , reason: Mail}",
    )
    assert figures(corrected(tmp_path, text), "timing.clock") == (50, 69, 80)


def test_a_whole_edid_can_be_given(tmp_path):
    entry = f'edid:\n  "00": {{value: {edid_with().hex()}, reason: File}}\n'
    assert corrected(tmp_path, entry, good_text().partition("8. EDID")[0]).edid.hex == edid_with().hex()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("facts:\n  timing.clok: {typ: 1, reason: x}", r"yaml:2: unknown fact.*'timing.clock'"),
        ("facts:\n  timing.clock: {typ: 1}", "'reason' is missing"),
        ("facts:\n  timing.clock: {typ: 3 V, reason: x}", "is in MHz, not in V"),
        ("facts:\n  timing.clock: {typ: fast, reason: x}", "expected a figure"),
        ("facts:\n  timing.clock: {reason: x}", "needs a value"),
        ("facts:\n  interface.type: {text: TTL, reason: x}", "LVDS"),
        ("pins:\n  A1: {name: NC, reason: x}", "no pin number"),
        ("edid:\n  7E: {value: 1G, reason: x}", "expected bytes in hex"),
        ("format: 2", "newer"),
    ],
)
def test_a_broken_corrections_file_is_refused_with_its_place(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        corrected(tmp_path, text)


def test_users_add_wording_without_touching_the_package(tmp_path):
    path = saved(
        tmp_path, changed("Contrast Ratio", "Kontrast", changed("Frame rate|fV", "Bildwechsel (nominal)|fB"))
    )
    assert not {"optical.contrast", "timing.frame_rate"} & load(path).sheet.facts.keys()
    (tmp_path / "words.yaml").write_text(VOCABULARY_FORMAT_1)
    sheet = load(path, [tmp_path / "words.yaml"]).sheet
    assert (figures(sheet, "optical.contrast"), figures(sheet, "timing.frame_rate")) == (
        (300, 500, None),
        (55, 60, 65),
    )
    assert sheet.text("vendor") == "Example Displays"
    assert [file.role for file in sheet.inputs] == ["datasheet", "vocabulary"]


def test_an_unknown_term_is_refused_with_a_suggestion(tmp_path):
    (tmp_path / "words.yaml").write_text("terms:\n  contrst: [Kontrast]\n")
    with pytest.raises(InputError, match="did you mean 'contrast'"):
        load(saved(tmp_path, good_text()), [tmp_path / "words.yaml"])


def test_every_released_term_may_still_be_extended(tmp_path):
    names = Path(__file__).with_name("released_terms.txt").read_text().split()
    (tmp_path / "words.yaml").write_text("terms:\n" + "".join(f"  {name}: [qzx{name}]\n" for name in names))
    assert figures(load(saved(tmp_path, good_text()), [tmp_path / "words.yaml"]).sheet, "power.vdd")
