"""Figures that look like another quantity's: each is read rightly, or is not taken for certain."""

import pytest

from tests.extract.test_meaning import GENERAL, HEAD, OPTICAL, SUPPLY, TIMING
from tests.extract.test_misreadings import COUNTS, RATINGS
from tests.extract.test_pins_and_edid import RAILS, table
from tests.good_sheet import errors, figures, labels, read

MIPI = TIMING.replace("2. Timing", "Interface|MIPI 2 lanes|\n2. Timing") + COUNTS


def test_a_pixel_rate_goes_before_a_lane_clock_that_is_called_dclk(tmp_path):
    sheet = read(tmp_path, MIPI + "|DCLK frequency|fclk|-|200|-|MHz\n|Pixel rate||-|33.3|-|MHz\n")
    assert figures(sheet, "timing.clock") == (None, 33.3, None)
    assert not errors(sheet)


def test_a_dclk_that_only_a_lane_runs_at_is_in_doubt(tmp_path):
    sheet = read(tmp_path, MIPI + "|DCLK frequency|fclk|-|200|-|MHz\n")
    assert "link" in sheet.facts["timing.clock"].doubt
    assert not errors(sheet)


@pytest.mark.parametrize(
    "lines",
    ["Vertical blanking: 0.00143", "Example\nVertical blanking: 30 lines", "Vertical blanking: 1.43 ms"],
)
def test_a_worked_example_accuses_nobody(tmp_path, lines):
    assert not errors(read(tmp_path, f"{TIMING}{COUNTS}{lines}\n"))


def test_half_width_japanese_is_read(tmp_path):
    rows = "水平同期|ﾊﾞｯｸﾎﾟｰﾁ|THb|-|2|-|ｸﾛｯｸ\n"
    sheet = read(tmp_path, TIMING + COUNTS + rows)
    assert figures(sheet, "timing.h_back_porch") == (None, 2, None)
    assert "timing.h_blanking" not in sheet.facts


def test_a_symbol_beside_unknown_foreign_words_is_in_doubt(tmp_path):
    sheet = read(tmp_path, TIMING + COUNTS + "수평동기|백포치구간|THb|-|2|-|DCLK\n")
    assert sheet.facts["timing.h_blanking"].doubt
    assert not errors(sheet)


@pytest.mark.parametrize("header", ["|Min. luminance|Max. luminance", "|Min|Max"])
def test_the_points_of_a_figure_are_no_table(tmp_path, header):
    text = f"{OPTICAL}Contrast||CR|400|500|-|\nNote 1: Uniformity is measured so.\n{header}\n1|3|2\n4|9|5\n"
    assert not errors(read(tmp_path, text))


def test_a_date_is_no_colour(tmp_path):
    assert "optical.red_x" not in read(tmp_path, f"{GENERAL}Rx|2021.03|\nRed x|2021.03|\n").facts


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (GENERAL + "White (x, y)|(0.313±0.03, 0.329±0.02)|", [(0.283, 0.313, 0.343), (0.309, 0.329, 0.349)]),
        (OPTICAL + "Chromaticity|White|(x,y)||(0.31, 0.33) ±0.03||", [(0.28, 0.31, 0.34), (0.3, 0.33, 0.36)]),
        (OPTICAL + "White|||(0.28, 0.30)|(0.31, 0.33)||", [(0.28, 0.31, None), (0.3, 0.33, None)]),
    ],
)
def test_two_coordinates_in_one_cell(tmp_path, text, expected):
    sheet = read(tmp_path, text + "\n")
    assert [figures(sheet, f"optical.white_{axis}") for axis in "xy"] == expected


def test_a_contrast_at_an_angle_is_not_the_contrast(tmp_path):
    head = f"{GENERAL}2. Optical Characteristics\nItem|Condition|Min|Typ|Max|Unit\n"
    sheet = read(tmp_path, head + "Contrast ratio|θ = 60°|-|200|-|\nContrast ratio|θ = 0°|600|800|-|\n")
    assert figures(sheet, "optical.contrast") == (600, 800, None)


@pytest.mark.parametrize(
    "row", ["Active area|Φ32.4|mm", "Active area (diameter)|32.4|mm", "Display area|Ø 32.4|mm"]
)
def test_a_round_panel(tmp_path, row):
    sheet = read(
        tmp_path, f"{HEAD}{row}\nResolution|240 x 240|\nPixel pitch|0.135|mm\nScreen size|1.28|inch\n"
    )
    assert [figures(sheet, f"active_area.{side}")[1] for side in ("width", "height")] == [32.4, 32.4]
    assert labels(sheet, "geometry.diagonal") == {"pass"}


@pytest.mark.parametrize("label", ["Pixel area", "Active matrix area", "Image area", "有 効 表 示 領 域"])
def test_an_area_in_less_usual_words(tmp_path, label):
    sheet = read(tmp_path, f"{HEAD}{label}|154.08 x 85.92|mm\nResolution|800 x 480|\n")
    assert figures(sheet, "active_area.width") == (None, 154.08, None)


@pytest.mark.parametrize(("rated", "operated"), [("VCC", "VCI"), ("IOVCC", "VDDI")])
def test_a_supply_is_held_to_its_rating_under_another_symbol(tmp_path, rated, operated):
    text = (
        f"{GENERAL}{RATINGS.replace('. ', ' .')}{SUPPLY}Power supply voltage|{rated}|-0.3|-|3.3|V\n"
        f"3. Electrical Characteristics\n{SUPPLY}Operating voltage|{operated}|2.5|2.8|4.8|V\n"
    )
    assert errors(read(tmp_path, text)) == {"power.absolute-maximum"}


@pytest.mark.parametrize(
    ("names", "pairs"),
    [
        (
            "D0N_A D0P_A CLKN_A CLKP_A D0N_B D0P_B CLKN_B CLKP_B",
            ["a data 0", "a clock", "b data 0", "b clock"],
        ),
        ("MIPI_D0N MIPI_D0P MIPI_CLN MIPI_CLP", ["data 0", "clock"]),
        ("D0N D0P~t CLKN l~CLKP", ["data 0", "clock"]),
    ],
)
def test_mipi_pairs(tmp_path, names, pairs):
    pins = [(name.replace("~", " "), "MIPI differential data pair") for name in names.split()]
    sheet = read(tmp_path, GENERAL + table(pins + RAILS))
    assert [pin.pair for pin in sheet.pins[: len(pins)]] == [pair for pair in pairs for _ in "-+"]


def test_two_mipi_ports_are_not_too_many_lanes(tmp_path):
    halves = [f"{pair}{sign}_{port}" for port in "AB" for pair in ("D0", "D1", "CLK") for sign in "NP"]
    text = GENERAL + "Interface|MIPI 2 lanes|\n" + table([(name, "") for name in halves] + RAILS)
    assert not errors(read(tmp_path, text))


def test_a_column_of_modes(tmp_path):
    head = f"{GENERAL}2. Timing Characteristics\nItem|Symbol|Mode|Min|Typ|Max|Unit\n"
    rows = "Vertical cycle|TV|400 lines|445|449|480|line\nVertical cycle|TV|480 lines|515|525|560|line\n"
    sheet = read(tmp_path, head + rows + "Horizontal cycle|TH|all|1000|1056|1100|clock\n")
    assert (figures(sheet, "timing.v_total")[1], figures(sheet, "timing.v_active")[1]) == (525, 480)
    assert {each.variant for each in sheet.statements} == {"", "400 lines"}


def test_a_history_whose_header_is_broken_over_lines(tmp_path):
    text = "Record of Revision\nVersion and\nPage|Old|New\n0.1|2012/02/01|First edition\n\n" + GENERAL
    assert [(each.number, each.date) for each in read(tmp_path, text).revisions] == [("0.1", "2012-02-01")]
