"""An error rests on firm values alone, and absence needs proof."""

import pytest

from conformance.model.coverage import Coverage
from tests.good_sheet import changed, errors, figures, good_text, labels, read, suspected, verdict

WRONG_CLOCK = changed("50|68.9|80", "50|75.0|80")
IN_DOUBT = changed("Clock frequency|", "Clock frequency overdriven|", WRONG_CLOCK)


def without(text, start, end):
    return text[: text.index(start)] + text[text.index(end) :]


def test_the_good_sheet_is_firm_and_wholly_understood(tmp_path):
    sheet = read(tmp_path, good_text())
    coverage = Coverage.of(sheet)
    assert (sheet.doubts, sheet.unread_parts, verdict(sheet)) == ({}, {}, "pass")
    assert coverage.understood == coverage.figures > 80


@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [
        ("50|68.9|80", "50|75.0|80", "timing.pixel-clock"),
        ("803|816|1023", "-|2|-", "timing.blanking"),
        ("1280|1280|1280", "-|48|-", "timing.active"),
        ("0.204 × 0.204", "2.04 × 2.04", "geometry.active-area"),
        ("3.0|3.3|3.6", "3.6|3.3|3.0", "table.order"),
    ],
)
def test_a_fault_in_a_clean_row_fails_however_implausible(tmp_path, old, new, rule):
    assert rule in errors(read(tmp_path, changed(old, new)))


def test_a_fault_on_a_value_in_doubt_is_suspected_and_keeps_the_sheet_from_passing(tmp_path):
    sheet = read(tmp_path, IN_DOUBT)
    assert "overdriven" in sheet.facts["timing.clock"].doubt
    assert (errors(sheet), verdict(sheet)) == (set(), "incomplete")
    assert "timing.pixel-clock" in suspected(sheet)


def test_a_value_in_doubt_that_fits_blocks_nothing(tmp_path):
    sheet = read(tmp_path, changed("Clock frequency|", "Clock frequency overdriven|"))
    assert (list(sheet.doubts.values()), verdict(sheet)) == ([["timing.clock"]], "pass")


@pytest.mark.parametrize(("clock", "result"), [("75.0", "fail"), ("68.9", "pass")])
def test_one_line_of_corrections_settles_a_doubt(tmp_path, clock, result):
    corrections = f"format: 1\nfacts:\n  timing.clock: {{typ: {clock}, reason: Seen on the page}}\n"
    (tmp_path / "sheet.corrections.yaml").write_text(corrections)
    assert verdict(read(tmp_path, IN_DOUBT)) == result


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        ("Active Area|", "Picture window|", "active_area.width"),
        ("Pixel Pitch|", "Cell spacing|", "pitch.h"),
        ("Frame rate|fV", "Repaint cadence|", "timing.frame_rate"),
        ("Horizontal front porch|THFP", "Leading margin|", "timing.h_front_porch"),
        ("Contrast Ratio|", "Span of tones|", "optical.contrast"),
        ("|Green y|", "|Emerald ordinate|", "optical.green_y"),
    ],
)
def test_a_row_in_unknown_words_is_unread_and_not_absent(tmp_path, old, new, key):
    sheet = read(tmp_path, changed(old, new))
    assert sheet.gap(key).unread
    assert Coverage.of(sheet).understood < Coverage.of(sheet).figures


def test_an_unknown_row_of_another_unit_or_part_proves_nothing_missing(tmp_path):
    text = changed("Contrast Ratio||300|500|-||\n", "Sparkle|||3||ms|\n")
    sheet = read(tmp_path, changed("Supply current|", "Quiescence|QQ|-|500|-|\nSupply current|", text))
    assert not sheet.gap("optical.contrast").unread


def test_a_sheet_that_provably_has_no_timing_table_passes(tmp_path):
    assert verdict(read(tmp_path, without(good_text(), "5. Interface Timing", "6. Reliability"))) == "pass"


@pytest.mark.parametrize(
    ("start", "end"), [("Parameter|Symbol|Min.", "6. Reliability"), ("7. Pin Assignment", "8. EDID")]
)
def test_a_sheet_is_incomplete_without_the_table_under_its_timing_heading_or_its_pins(tmp_path, start, end):
    sheet = read(tmp_path, without(good_text(), start, end))
    assert "unchecked" in labels(sheet, "reading.complete")
    assert verdict(sheet) == "incomplete"


def test_a_general_table_in_unknown_words_is_incomplete_and_not_refused(tmp_path):
    text = good_text()
    for old, new in {"Active Area|": "Window|", "Number of Pixels": "Raster", "Pixel Pitch": "Step"}.items():
        text = changed(old, new, text)
    assert verdict(read(tmp_path, text)) == "incomplete"


@pytest.mark.parametrize(
    ("old", "new", "key", "expected"),
    [
        ("[mm]|261.12 (H) × 163.20 (V)", "[inch]|10.280 × 6.425", "active_area.width", (None, 261.112, None)),
        ("187|220|-|cd/m²", "54.6|64.2|-|fL", "optical.luminance", (187.07, 219.97, None)),
        ("TOP|0|50|°C", "TOP|32|122|°F", "environment.operating", (0, None, 50)),
        ("50|68.9|80|MHz", "50000|68900|80000|kHz", "timing.clock", (50, 68.9, 80)),
    ],
)
def test_another_unit_is_converted(tmp_path, old, new, key, expected):
    sheet = read(tmp_path, changed(old, new))
    assert figures(sheet, key) == pytest.approx(expected, abs=0.01)
    assert not errors(sheet)


def test_a_unit_that_nobody_knows_is_never_taken_for_the_usual_one(tmp_path):
    sheet = read(tmp_path, changed("[mm]|261.12 (H) × 163.20 (V)", "[cubit]|0.571 × 0.357"))
    assert "cubit" in sheet.gap("active_area.width").reason
    assert (errors(sheet), verdict(sheet)) == (set(), "incomplete")


def test_a_pitch_that_is_tripled_says_so(tmp_path):
    pitch = read(tmp_path, changed("0.204 × 0.204", "0.068 × 0.204")).facts["pitch.h"]
    assert (pitch.typ.value, pitch.doubt) == (0.204, "")
    assert "three times the printed 0.068 mm" in pitch.remark
