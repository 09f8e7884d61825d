"""Ways of printing that were once taken for something else, in pins, structure, meaning and notes."""

import pytest

from conformance.rulebook.book import load_rulebook
from tests.extract.test_meaning import GENERAL, OPTICAL, SUPPLY, TIMING
from tests.extract.test_pins_and_edid import RAILS, table
from tests.good_sheet import changed, errors, figures, labels, read, suspected
from tests.pdf_builder import Sheet

RGB = [(f"{colour}{bit}", "Data") for colour in "RGB" for bit in range(6)]
RATINGS = "2. Absolute Maximum Ratings\n"
COUNTS = """\
|Horizontal total|th|-|1056|-|DCLK
|Horizontal active|thd|-|800|-|DCLK
|Vertical total|tv|-|525|-|H
|Vertical active|tvd|-|480|-|H
|Frame rate|fv|-|60|-|Hz
"""


def names(sheet):
    return [pin.name for pin in sheet.pins]


@pytest.mark.parametrize("clock", ["PCLK", "DOTCLK", "P_CLK", "NCLK"])
def test_the_clock_of_a_parallel_panel_is_no_half_of_a_pair(tmp_path, clock):
    sheet = read(tmp_path, GENERAL + table([*RGB, (clock, "Pixel clock"), *RAILS]))
    assert not any(pin.pair for pin in sheet.pins)
    assert not errors(sheet) | suspected(sheet)


@pytest.mark.parametrize(
    "halves", ["D0_N D0P CLK_N CLKP", "D0-N D0-P CLK-N CLK-P", "DSI_D0- DSI-D0+ CK_N CK-P"]
)
def test_halves_pair_up_however_they_are_parted(tmp_path, halves):
    sheet = read(tmp_path, GENERAL + table([(name, "") for name in halves.split()] + RAILS))
    assert [pin.polarity for pin in sheet.pins[:4]] == ["-", "+", "-", "+"]
    assert labels(sheet, "pins.pairs") == {"pass"}


@pytest.mark.parametrize("clock", ["HS_CN HS_CP", "STROBEN STROBEP", "Q- Q+", "CLKN CLKP VDD+ VDD-"])
def test_a_pair_of_unknown_purpose_makes_no_error(tmp_path, clock):
    pins = [(name, "Differential input" * ("Q" in name)) for name in f"D0N D0P D1N D1P {clock}".split()]
    assert not errors(read(tmp_path, f"{GENERAL}Interface|MIPI 2 lanes|\n{table(pins + RAILS)}"))


def test_a_group_merged_left_of_the_names_is_no_name(tmp_path):
    pins = ["VDD", "VDD", "GND", "RX0N", "RX0P", "RX1N", "RX1P", "RXCLKN", "RXCLKP", "GND"]
    groups = ["Power", "^", "^", "LVDS", *"^" * 6]
    rows = (f"{n}|{group}|{name}|Signal" for n, (group, name) in enumerate(zip(groups, pins, strict=True), 1))
    sheet = Sheet(tmp_path).line("2. Pin Assignment").table("\n".join(["Pin|Symbol|<|Description", *rows]))
    assert names(sheet.read()) == pins


@pytest.mark.parametrize("numbers", ["9-16", "9～16", "9—16", "9一16", "9--16", "9 to 16", "-16"])
def test_a_range_of_pins_with_any_dash_or_a_lost_start(tmp_path, numbers):
    sheet = read(tmp_path, f"{GENERAL}{table(RAILS)}{numbers}|R0-R7|Red data\n17|GND|Ground\n")
    assert names(sheet)[8:] == [*(f"R{bit}" for bit in range(8)), "GND"]
    assert bool(sheet.pins[8].doubt) == (numbers == "-16")


def test_the_next_numbered_table_is_not_taken_for_more_pins(tmp_path):
    steps = "".join(f"{number}|STEP{number}|Wait\n" for number in range(1, 30))
    assert len(read(tmp_path, f"{GENERAL}{table(RGB + RAILS)}\n3. Power sequence\n{steps}").pins) == 26


def test_the_pin_table_goes_before_the_list_in_a_drawing(tmp_path):
    drawn = table([(name, "") for name, _ in RAILS + RGB], "2. Outline Drawing")
    assert names(read(tmp_path, GENERAL + drawn + table(RGB + RAILS, "3. Pin Assignment")))[0] == "R0"


def test_a_number_that_is_not_in_the_text_is_counted_and_in_doubt(tmp_path):
    sheet = read(tmp_path, changed("\n9|RxIN0+", "\n|RxIN0+"))
    assert (sheet.pins[8].name, list(sheet.doubts.values()), errors(sheet)) == ("RxIN0+", [["pin 9"]], set())


def test_a_row_that_is_really_missing_is_an_error(tmp_path):
    assert "pins.numbering" in errors(read(tmp_path, changed("\n10|GND|Ground", "")))


def test_a_wrapped_description_does_not_end_an_unruled_pin_table(tmp_path):
    lines = [f"{n:>3}     {name:8}  {words}" for n, (name, words) in enumerate(RGB + RAILS, 1)]
    lines.insert(20, " " * 18 + "and a long explanation, which runs on across most of the page")
    sheet = read(
        tmp_path, GENERAL + "\n".join(["2. Pin Assignment", "Pin     Symbol    Description", *lines])
    )
    assert len(sheet.pins) == 26


@pytest.mark.parametrize("number", ["2、", "2．", "(2) ", "2-1 "])
def test_a_heading_may_be_numbered_in_any_way(tmp_path, number):
    text = (
        f"{GENERAL}{number}Absolute Maximum Ratings\nItem|Symbol|Min|Max|Unit\nSupply voltage|VDD|0|4.6|V\n"
    )
    assert figures(read(tmp_path, text), "absolute.vdd") == (0, None, 4.6)


def test_a_running_header_is_no_caption(tmp_path):
    sheet = Sheet(tmp_path).text(250, 30, "TOUCH MODULE").line("2. Electrical Characteristics")
    for _ in range(2):
        sheet.new_page().text(250, 30, "TOUCH MODULE")
    sheet.table(f"{SUPPLY}Supply voltage|VDD|3.0|3.3|3.6|V").new_page().text(250, 30, "TOUCH MODULE")
    assert figures(sheet.read(), "power.vdd") == (3.0, 3.3, 3.6)


@pytest.mark.parametrize("heading", ["Value", "Rated value", "Rating", "Ratings"])
@pytest.mark.parametrize("figure", ["-0.3 to +4.6", "-0.3 ~ 4.6", "－0.3～＋4.6"])
def test_one_column_of_values_with_ranges(tmp_path, heading, figure):
    sheet = read(tmp_path, f"{GENERAL}{RATINGS}Item|Symbol|{heading}|Unit\nSupply voltage|VDD|{figure}|V\n")
    assert figures(sheet, "absolute.vdd") == (-0.3, None, 4.6)


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("Brightness (Typ)|350|cd/m2", (None, 350, None)),
        ("Brightness (Min.)|350|cd/m2", (350, None, None)),
        ("Luminance|450 cd/m2 (Typ).400 cd/m2 (min)|", (400, 450, None)),
    ],
)
def test_the_column_may_be_named_in_the_row(tmp_path, row, expected):
    assert figures(read(tmp_path, f"{GENERAL}{row}\n"), "optical.luminance") == expected


def test_a_tolerance_merged_over_rows_is_no_limit(tmp_path):
    rows = "Item|Symbol|Min|Typ|Max|Unit\nRed x|Rx|-0.03|0.640|+0.03|\nBlue y|By|^|0.050|^|"
    sheet = Sheet(tmp_path).line("2. Optical Characteristics").table(rows).read()
    assert figures(sheet, "optical.blue_y") == (0.02, 0.05, 0.08)


def test_headings_that_have_drifted_left_of_their_figures(tmp_path):
    lines = [
        "2. Timing",
        "   Parameter      Symbol                                Unit",
        "                       Min.      Typ.   Max.",
        "Clock frequency     fCLK(1)     8       9       15      MHz",
        "Horizontal cycle    th         520     525      605     CLK",
    ]
    assert figures(read(tmp_path, GENERAL + "\n".join(lines)), "timing.h_total") == (520, 525, 605)


def test_a_symbol_in_a_condition_does_not_name_the_row(tmp_path):
    rows = "Item|Symbol|Condition|Min|Typ|Max\nRed|Rx|θx=0|0.59|0.62|0.65\nRed|Ry|θx=0|0.31|0.34|0.37\n"
    assert figures(read(tmp_path, f"{GENERAL}2. Optical Characteristics\n{rows}"), "optical.red_y")[1] == 0.34


def test_the_labels_of_a_drawing_make_no_error(tmp_path):
    sheet = read(tmp_path, f"{GENERAL}5. Outline Drawing\nM2 screw pitch: 0.4 x 0.4 mm\nPitch|0.5|mm\n")
    assert not errors(sheet)
    assert "pitch.h" not in sheet.facts or sheet.facts["pitch.h"].doubt


@pytest.mark.parametrize("clock", ["DSI clock frequency|fDSI", "Clock frequency|fclk", "Byte clock|fB"])
def test_the_clock_of_a_mipi_link_makes_no_error(tmp_path, clock):
    text = TIMING.replace("2. Timing", "Interface|MIPI DSI 2 lanes|\n2. Timing")
    assert not errors(read(tmp_path, f"{text}{COUNTS}|{clock}|-|250|-|MHz\n"))


@pytest.mark.parametrize("label", ["Time from HSD to LD", "CKV pulse width", "HSYNC to first data"])
def test_the_timing_of_a_driver_s_outputs_is_no_sync_width(tmp_path, label):
    assert "timing.h_sync" not in read(tmp_path, f"{TIMING}{COUNTS}|{label}|tx|-|64|-|DCLK\n").facts


def test_the_receiver_s_clock_period_does_not_keep_a_sheet_from_passing(tmp_path):
    receiver = f"3. AC Timing\n{SUPPLY}CLKIN cycle time|Tcph|20|25|-|ns\n"
    sheet = read(tmp_path, f"{TIMING}{COUNTS}|Clock frequency|fclk|-|33.3|-|MHz\n{receiver}")
    assert not any(finding.required for finding in load_rulebook().check(sheet) if finding.suspected)
    assert (errors(sheet), suspected(sheet)) == (set(), {"timing.line-rate"})


def test_counts_of_byte_clocks_are_no_pixels(tmp_path):
    sheet = read(tmp_path, TIMING + COUNTS.replace("800|-|DCLK", "600|-|Byte clock"))
    assert not errors(sheet)


@pytest.mark.parametrize(
    ("rated", "operated", "fails"),
    [
        ("Logic supply|IOVCC|-0.3|3.6|V", "Analog supply voltage|VCI|4.5|5.0|5.5|V", False),
        ("Supply voltage|VXQ|-0.3|7|V", "Supply voltage|VXQ|6.5|7.0|7.5|V", True),
        ("Input voltage|VIN|-0.3|1.85|V", "Gate on voltage|VGH|14|15|16|V", False),
        ("Gate off voltage|VGL|-0.3|16|V", "Gate off voltage|VGL|-11|-10|-9|V", False),
        ("Gate on voltage|VGH|-0.3|15|V", "Gate on voltage|VGH|14|15|16|V", True),
        ("Supply voltage|VSN|+0.3|-6.5|V", "Supply voltage|VSN|-5.3|-5.5|-6.0|V", False),
    ],
)
def test_each_rail_is_held_to_the_rating_with_its_symbol(tmp_path, rated, operated, fails):
    text = f"{GENERAL}{RATINGS}Item|Symbol|Min|Max|Unit\n{rated}\n3. Electrical Characteristics\n{SUPPLY}"
    sheet = read(tmp_path, f"{text}Logic supply voltage|IOVCC|1.7|1.8|1.9|V\n{operated}\n")
    assert figures(sheet, "power.vdd")[1] == 1.8
    assert errors(sheet) == ({"power.absolute-maximum"} if fails else set())


@pytest.mark.parametrize(
    ("summary", "tables"),
    [
        ("Supply voltage|2.8|V", "Power supply voltage|VCI|2.5|2.8|3.3|V\nLogic voltage|IOVCC|1.7|1.8|3.3|V"),
        ("Input voltage|12|V", "Logic voltage|VDD|3.0|3.3|3.6|V\nLED input voltage|VLED|11|12|13|V"),
        ("Weight|150|g", "Weight (with touch)|W|-|210|-|g"),
    ],
)
def test_a_summary_is_not_held_against_a_figure_of_something_else(tmp_path, summary, tables):
    sheet = read(
        tmp_path, f"{GENERAL}{summary}\n2. Electrical and Mechanical Specification\n{SUPPLY}{tables}\n"
    )
    assert not errors(sheet) | suspected(sheet)


def test_a_count_with_only_a_maximum_makes_no_error(tmp_path):
    rows = "Signal|Item|Symbol|Min|Typ|Max|Unit\n" + COUNTS.replace("-|480|-", "-|-|864")
    assert not errors(Sheet(tmp_path).line("2. Timing").table(rows.strip()).read())
    assert not errors(read(tmp_path, TIMING + COUNTS.replace("-|480|-", "-|-|864")))


@pytest.mark.parametrize(
    "text", ["Interface|MIPI 4line|\n", "Interface|MIPI|\n2. Timing\nTable 9 MIPI DSI 4lane, video mode\n"]
)
def test_a_lane_count_in_a_word_or_a_caption(tmp_path, text):
    assert figures(read(tmp_path, GENERAL + text), "interface.channels")[1] == 4


def test_a_point_count_in_a_formula(tmp_path):
    text = f"{OPTICAL}Uniformity||U|75|80|-|%\nNote 1: Uniformity = Min(L1~L9) / Max(L1~L9) × 100%\n"
    assert figures(read(tmp_path, text), "optical.uniformity_9") == (75, 80, None)


def test_of_several_timing_modes_one_is_read_whole(tmp_path):
    slow = COUNTS.replace("|60|", "|50|").replace("525", "630")
    head = "Signal|Item|Symbol|Min|Typ|Max|Unit\n|Clock frequency|fclk|-|33.3|-|MHz\n"
    sheet = read(tmp_path, f"{GENERAL}2. Timing\n2.1 Timing A\n{head}{slow}2.2 Timing B\n{head}{COUNTS}")
    assert [figures(sheet, f"timing.{key}")[1] for key in ("frame_rate", "v_total")] == [60, 525]
    assert labels(sheet, "timing.pixel-clock") == {"pass"}


def test_one_keyword_does_not_claim_a_label_that_says_more(tmp_path):
    text = changed("Vertical blanking|TVB", "Vertical non-display period|")
    sheet = read(tmp_path, changed("Power Consumption|[W]|4.5", "Power without backlight|[W]|1.0", text))
    assert (figures(sheet, "timing.v_blanking")[1], figures(sheet, "timing.v_total")[1]) == (16, 816)
    assert "power.total" not in sheet.facts


@pytest.mark.parametrize(
    "second",
    [
        "(2) Uniformity",
        "The meter is a BM-5A. Note 2: Uniformity",
        "9. Measuring methods\nNote 2: Uniformity",
    ],
)
def test_a_note_is_found_as_a_bare_number_in_mid_line_or_further_on(tmp_path, second):
    assert labels(read(tmp_path, changed("Note 2: Uniformity", second)), "document.notes") == {"pass"}


def test_a_note_that_is_nowhere_is_a_warning(tmp_path):
    assert "warning" in labels(read(tmp_path, changed("Note 2: Uniformity", "Uniformity")), "document.notes")
