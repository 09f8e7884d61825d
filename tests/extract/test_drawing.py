"""An outline drawing's text layer, against the tables."""

import pytest

from conformance.rulebook.book import load_rulebook
from tests.pdf_builder import Sheet

NAMES = ["VLED-", "VLED+", "GND", "VDD", "R0", "R1", "G0", "G1", "B0", "B1", "DCLK", "DE"]
OPTICAL = "Item|Symbol|Min.|Typ.|Max.|Unit\nLuminance|L|300|350|-|cd/m2"
RATINGS = "Item|Symbol|Min.|Max.|Unit\nOperating temperature|TOP|-20|70|°C"
DIMENSIONS = ("165.00±0.20 OUTLINE", "154.08±0.10 (A.A)")


def findings(folder, rule, dimensions=DIMENSIONS, pins=None, notes=()):
    sheet = Sheet(folder, general=False).line("1. General Specification")
    sheet.table(
        "Item|Specification|Unit\nActive area|154.08 x 85.92|mm\nOutline dimension|165.00 x 100.00 x 3.5|mm"
    )
    sheet.line("2. Optical Characteristics").table(OPTICAL).line("3. Absolute Maximum Ratings").table(RATINGS)
    rows = "".join(f"\n{number}|{name}|-" for number, name in enumerate(NAMES, 1))
    sheet.line("4. Pin Assignment").table(f"Pin|Symbol|Description{rows}").new_page().line(
        "5. Outline Drawing"
    )
    for text in (*dimensions, *notes):
        sheet.line(text)
    drawn = dict(enumerate(NAMES, 1)) | (pins or {})
    sheet.table("\n".join(f"{number}|{name}" for number, name in drawn.items()))
    return [each for each in load_rulebook(select=[rule]).check(sheet.read()) if each.rule == rule]


def failures(*arguments, **options):
    return [(each.label, each.message) for each in findings(*arguments, **options) if each.status == "fail"]


@pytest.mark.parametrize("rule", ["drawing.dimensions", "drawing.pins"])
def test_a_drawing_that_agrees_passes(tmp_path, rule):
    assert {each.status for each in findings(tmp_path, rule)} == {"pass"}


@pytest.mark.parametrize("rule", ["drawing.dimensions", "drawing.pins"])
def test_a_drawing_without_text_is_said_to_be_unread_and_blocks_nothing(tmp_path, rule):
    [finding] = findings(tmp_path, rule, dimensions=())
    assert finding.status == "not-applicable"
    assert "the drawing was not read" in finding.message


@pytest.mark.parametrize("text", ["164.70±0.20 OUTLINE", "*164.70±0.20 OUT LINE", "164.70±0.2(LCM)"])
def test_another_outline_is_a_warning_that_cites_both_pages(tmp_path, text):
    found = findings(tmp_path, "drawing.dimensions", (text, DIMENSIONS[1]))
    [failed] = [each for each in found if each.status == "fail"]
    assert failed.label == "warning"
    assert failed.message == "The outline width is 165.00 mm in the table, but 164.70 mm in the drawing."
    assert {each.source.page for each in failed.evidence} == {1, 2}


def test_a_viewing_area_and_a_bare_dimension_are_not_the_active_area(tmp_path):
    assert failures(tmp_path, "drawing.dimensions", (*DIMENSIONS, "155.20±0.20 (V.A)", "156.00±0.20")) == []


@pytest.mark.parametrize(
    ("pins", "expected"),
    [
        ({4: "VCC", 11: "CLK"}, []),
        ({5: "R1", 6: "R0"}, [5, 6]),
        ({12: "GND"}, [12]),
        # A name that spans two rows cannot be told to be either's.
        ({6: "^"}, []),
    ],
)
def test_only_names_of_different_signals_differ(tmp_path, pins, expected):
    assert [
        int(message.split()[1]) for _, message in failures(tmp_path, "drawing.pins", pins=pins)
    ] == expected


@pytest.mark.parametrize(
    ("note", "count"),
    [
        ("Operating temp: -20°C to +70°C", 0),
        ("Operating temp: -30°C to +70°C", 1),
        ("Luminance: 300 cd/m2 (min), 350 cd/m2 (typ)", 0),
        ("Luminance: 400 cd/m2 (min), 450 cd/m2 (typ)", 1),
        ("Backlight luminance: 5000 cd/m2 (min)", 0),
    ],
)
def test_a_note_restates_a_table_and_is_never_an_error(tmp_path, note, count):
    assert [label for label, _ in failures(tmp_path, "table.summary", notes=[note])] == ["warning"] * count
