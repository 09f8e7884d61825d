"""What a row means, in the wording and the layouts of many makers."""

import pytest

from tests.good_sheet import changed, figures, good_text, read

HEAD = "1. General Specification\nItem|Specification|Unit\n"
GENERAL = HEAD + "Active area|154.08 x 85.92|mm\nResolution|800 x 480|\n"
TIMING = GENERAL + "2. Timing Characteristics\nSignal|Item|Symbol|Min|Typ|Max|Unit\n"
OPTICAL = GENERAL + "2. Optical Characteristics\nItem|Detail|Symbol|Min|Typ|Max|Unit\n"
SUPPLY = "Item|Symbol|Min|Typ|Max|Unit\n"


@pytest.mark.parametrize(
    ("row", "key", "value"),
    [
        ("Dot pitch|0.0642(W) × 0.179(H)|mm", "pitch.h", 0.1926),
        ("Pixel pitch|163.35(H) × 490.05(V)|um", "pitch.h", 0.49005),
        ("Pixel Pitch (W×H)|0. 1926(H)×0. 179(V)|mm", "pitch.v", 0.179),
        ("Pixel pitch|0.1905(H) ശ0.1905(V)|mm", "pitch.v", 0.1905),
        ("Pixel pitch|0,252 x 0,252 mm|", "pitch.h", 0.252),
        ("Pixel pitch (mm)|0.264|", "pitch.v", 0.264),
        ("点距|0.1926*0.179|mm", "pitch.h", 0.1926),
        ("Module size|165(W)*100(H)*5.48(D)|mm", "outline.height", 100),
        ("Dimensional outline|317.3±0.5(H) x 242.0±0.5(V)|mm", "outline.height", 242),
        ("Outline|100.0(H) x 165.0(W)|mm", "outline.width", 165),
        ("Screen size|7.0 (15:9) inch|", "diagonal.inch", 7),
        ("Diagonal size of display|26 cm (10.4 inches)|", "diagonal.mm", 260),
        ("Weight|0.45 (Typ.)|kg", "weight", 450),
        ("Luminance|440 cd/m2(Typ., @ILED=18.5mA)|", "optical.luminance", 440),
        ("Contrast|1,000:1|", "optical.contrast", 1000),
        ("Power consumption|Logic : 1.07W(typ.), Back Light : 4.4W (typ.)|", "power.backlight", 4.4),
        ("Interface|LVDS (2 port)|", "interface.channels", 2),
        ("Interface|Dual channel LVDS|", "interface.channels", 2),
        ("Interface|MIPI 4 lanes|", "interface.channels", 4),
        ("Interface|eDP1.2 (2 Lane)|", "interface.channels", 2),
        ("Interface|eDP x2 lane|", "interface.channels", 2),
        ("Interface|2 Channel (4 lane) LVDS|", "interface.channels", 2),
        ("Display colors|16.7M|", "interface.bit_depth", 8),
    ],
)
def test_summary_rows(tmp_path, row, key, value):
    assert figures(read(tmp_path, f"{GENERAL}{row}\n"), key) == (None, value, None)


@pytest.mark.parametrize(
    "text",
    ["1280x3(RGB) x 800", "1280(x3) x 800", "1280 x R.G.B. x 800", "1280 horiz. by 800 vert. Pixels",
     "1280(RGB)*800", "1280(W)*3(RGB)*800(H)", "1,280 x 800 (16:10)", "800(V) x 1280(H)"],
)  # fmt: skip
def test_resolutions(tmp_path, text):
    sheet = read(tmp_path, f"{HEAD}Active area|261 x 163|mm\nNumber of pixels|{text}|\n")
    assert (figures(sheet, "resolution.h")[1], figures(sheet, "resolution.v")[1]) == (1280, 800)


def test_a_summary_with_categories_or_two_pairs_in_a_row(tmp_path):
    rows = "Display Spec.|Resolution|800 x 480|Pixel pitch (mm)|0.135 x 0.135\n"
    rows += "Size|Active Area (mm)|108.0 x 64.8||\n"
    sheet = read(tmp_path, f"1. General Specifications\n{rows}")
    assert [figures(sheet, key)[1] for key in ("resolution.v", "pitch.h", "active_area.width")] == [
        480,
        0.135,
        108,
    ]


def test_a_summary_as_labelled_lines(tmp_path):
    sheet = read(tmp_path, "1. Features\n(1) Display area : 108.0 x 64.8 mm\n(2) Resolution : 800 x 480\n")
    assert figures(sheet, "active_area.height") == (None, 64.8, None)


@pytest.mark.parametrize(
    ("row", "key", "expected"),
    [
        ("Frame Frequency|Cycle|TV|774|790|810|Lines", "timing.v_total", (774, 790, 810)),
        ("Frame Period||Tv|48.5|60|63|Hz", "timing.frame_rate", (48.5, 60, 63)),
        ("DCLK|Cycle|1/Tc|60|65|70|MHz", "timing.clock", (60, 65, 70)),
        ("DCLK|Cycle|Tc|14.3|15.4|16.7|ns", "timing.clock_period", (14.3, 15.4, 16.7)),
        ("One Line Scanning Time|Cycle|TH|1420|1526|1800|Clocks", "timing.h_total", (1420, 1526, 1800)),
        (
            "Horizontal Active Display Term|Total|tHP|1060|1100|1200|tCLK",
            "timing.h_total",
            (1060, 1100, 1200),
        ),
        ("ENAB|Horizontal period (High)|THd|1024|1024|1024|clock", "timing.h_active", (1024, 1024, 1024)),
        ("Hsync|Width-Active|tWHA|1366|1366|1366|tCLK", "timing.h_active", (1366, 1366, 1366)),
        ("Hsync|Width-Active|tWHA|3|5|7|tCLK", "timing.h_sync", (3, 5, 7)),
        ("Hsync|Frequency|fH|-|48.4|-|KHz", "timing.line_rate", (None, 48.4, None)),
        ("One line Scanning Period||T3|-|13.3|-|us", "timing.line_period", (None, 13.3, None)),
        ("Frame Period||T1|-|16.67|-|ms", "timing.frame_period", (None, 16.67, None)),
        ("时钟频率||fclk|-|33|50|MHz", "timing.clock", (None, 33, 50)),
        ("水平周期||th|-|928|-|DCLK", "timing.h_total", (None, 928, None)),
        ("Clock frequency||1/T|50-|69.3|80-|MHz", "timing.clock", (50, 69.3, 80)),
        ("Frame rate||-|(55)|60 (2)|61|Hz", "timing.frame_rate", (55, 60, 61)),
    ],
)
def test_timing_rows(tmp_path, row, key, expected):
    assert figures(read(tmp_path, f"{TIMING}{row}\n"), key) == expected


def test_width_active_beside_an_active_row_is_the_sync(tmp_path):
    sheet = read(tmp_path, f"{TIMING}Hsync|Active|Thp|1024|1024|1024|Tclk\n|Width-Active|tWHA|240|320|400|\n")
    assert figures(sheet, "timing.h_sync") == (240, 320, 400)


def test_blanking_beside_only_a_front_porch_is_the_back_porch(tmp_path):
    sheet = read(tmp_path, f"{TIMING}HS Blanking||thb|46|46|46|DCLK\nHS Front Porch||thfp|16|210|354|DCLK\n")
    assert (figures(sheet, "timing.h_back_porch"), figures(sheet, "timing.h_blanking")) == (
        (46, 46, 46),
        None,
    )


def test_de_and_sync_tables_keep_what_they_agree_on_and_show_both_of_the_rest(tmp_path):
    second = "Sync mode\nSignal|Item|Symbol|Min|Typ|Max|Unit\nHSD|Period|th|1200|1344|1400|DCLK\n"
    sheet = read(tmp_path, f"{TIMING}HSD|Period|th|1114|1344|1400|DCLK\n{second}")
    assert figures(sheet, "timing.h_total") == (None, 1344, 1400)
    assert [fact.min.value for fact in sheet.facts["timing.h_total"].candidates] == [1114, 1200]
    assert "ambiguous" in sheet.gap("timing.h_total", "min").reason


def test_a_power_saving_mode_does_not_rival_the_main_one(tmp_path):
    rows = "DCLK|Frequency|fc|-|{}|-|MHz\nDE|Vertical Total|TV|-|800|-|TH\n"
    second = "Refresh rate 50Hz (power saving)\nSignal|Item|Symbol|Min|Typ|Max|Unit\n"
    assert (
        figures(read(tmp_path, TIMING + rows.format(76.4) + second + rows.format(63.7)), "timing.clock")[1]
        == 76.4
    )


def test_clock_and_frame_rate_in_the_electrical_table(tmp_path):
    rows = "Vsync Frequency|fv|-|60|-|Hz\nMain Frequency|fDCLK|67|72.3|80|MHz\n"
    sheet = read(tmp_path, f"{GENERAL}2. Electrical Characteristics\n{SUPPLY}{rows}")
    assert (figures(sheet, "timing.frame_rate")[1], figures(sheet, "timing.clock")[1]) == (60, 72.3)


def test_a_caption_states_the_frame_rate_and_a_test_condition_does_not(tmp_path):
    captioned = read(
        tmp_path, TIMING.replace("Signal|", "Refresh rate 60Hz\nSignal|") + "DCLK||fc|-|33|-|MHz\n"
    )
    assert figures(captioned, "timing.frame_rate") == (None, 60, None)
    tested = read(tmp_path, f"{GENERAL}2. Electrical Characteristics\nNote 1: measured at fv = 60 Hz\n")
    assert (figures(tested, "timing.frame_rate"), figures(tested, "timing.test_frame_rate")[1]) == (None, 60)


def test_a_channel_count_only_in_a_note(tmp_path):
    sheet = read(tmp_path, f"{TIMING}DCLK||fc|-|76|-|MHz\nNote (2) 2 channels\n")
    assert figures(sheet, "interface.channels") == (None, 2, None)


def test_a_rate_in_unknown_words_is_unread_and_an_absent_one_is_not_stated(tmp_path):
    assert read(tmp_path, changed("Frame rate|fV", "Bildwechsel|fB")).gap("timing.frame_rate").unread
    assert not read(tmp_path, changed("Frame rate|fV|55|60|65|Hz\n", "")).gap("timing.frame_rate").unread


@pytest.mark.parametrize(
    ("rows", "key", "expected"),
    [
        ("Color of CIE|W|x|0.26|0.31|0.36|\n||y|0.28|0.33|0.38|", "optical.white_y", (0.28, 0.33, 0.38)),
        ("Chromaticity of white||x|0.26|0.31|0.36|", "optical.white_x", (0.26, 0.31, 0.36)),
        ("Chromaticity|Red|XR|-0.03|0.601|+0.03|", "optical.red_x", (0.571, 0.601, 0.631)),
        ("Chromaticity|Blue|By|-|0.12±0.03|-|", "optical.blue_y", (0.09, 0.12, 0.15)),
        ("Color|White|x y|0.283 0.299|0.313 0.329|0.343 0.359|", "optical.white_y", (0.299, 0.329, 0.359)),
        ("色坐标|白色|y|0.28|0.33|0.38|", "optical.white_y", (0.28, 0.33, 0.38)),
        ("13 Points White Variation||δL|-|1.4|1.6|", "optical.uniformity_13", (None, 1.4, 1.6)),
        ("White Variation||δW5p|80|-|-|%", "optical.uniformity_5", (80, None, None)),
        ("Uniformity|||||1.25 (5pts) 1.65 (13pts)|", "optical.uniformity_13", (None, None, 1.65)),
        (
            "Uniformity||U|70|75|-|%\nNote 1: Uniformity is measured at 9 points.",
            "optical.uniformity_9",
            (70, 75, None),
        ),
        ("Response time|Tr + Tf||-|25|40|ms", "optical.response", (None, 25, 40)),
        ("Contrast Ratio|||1K|10,000|-|", "optical.contrast", (1000, 10000, None)),
        ("Viewing angle|CR > 10|θL|60|70|-|deg", "optical.contrast", None),
    ],
)
def test_optical_rows(tmp_path, rows, key, expected):
    assert figures(read(tmp_path, f"{OPTICAL}{rows}\n"), key) == expected


@pytest.mark.parametrize(
    ("note", "form"),
    [
        ("Uniformity = (Min. brightness / Max. brightness) * 100%", "min/max"),
        ("Uniformity is defined by dividing the maximum luminance by the minimum", "max/min"),
        ("Luminance variation = (Lmax - Lmin) / Lmax", "(max-min)/max"),
        ("Uniformity is measured in a dark room", None),
    ],
)
def test_the_uniformity_formula(tmp_path, note, form):
    assert read(tmp_path, f"{OPTICAL}Note 1: {note}\n").text("optical.uniformity_form") == form


def test_a_coordinate_in_unknown_words_is_unread(tmp_path):
    assert read(tmp_path, changed("|Green y|", "|Grün 2|")).gap("optical.green_y").unread


def test_the_logic_rail_is_not_an_analog_one_called_vcc(tmp_path):
    rows = "Logic supply|IOVCC|1.65|1.8|3.3|V\nAnalog supply|VCC|2.5|2.8|3.3|V\n"
    sheet = read(tmp_path, f"{GENERAL}2. Electrical Characteristics\n{SUPPLY}{rows}")
    assert figures(sheet, "power.vdd") == (1.65, 1.8, 3.3)


def test_a_summary_figure_does_not_deny_the_limits_of_an_unread_table(tmp_path):
    assert read(tmp_path, f"{GENERAL}Luminance|300 typ.|cd/m2\n").gap("optical.luminance", "min").unread


def test_debris_is_unread_and_listed(tmp_path):
    sheet = read(tmp_path, changed("|-|-|1.25|", "|-|33|1.25|"))
    assert figures(sheet, "optical.uniformity_5") == (None, None, 1.25)
    assert [mention.text for mention in sheet.debris] == ["33 cannot be the 5-point uniformity"]


def test_tbd_is_a_gap_with_its_place(tmp_path):
    gap = read(tmp_path, changed("0.560|0.590|0.620", "-|TBD|-")).gap("optical.red_x", "min")
    assert gap.unread
    assert gap.reason.startswith("is TBD (line ")


def test_every_statement_is_kept_and_the_detailed_one_governs(tmp_path):
    fact = read(tmp_path, changed("220 typ.", "250 typ.")).facts["optical.luminance"]
    statements = (fact, *fact.again)
    assert [(fact.origin, fact.typ.value) for fact in statements] == [("table", 220), ("summary", 250)]


@pytest.mark.parametrize(
    "decoy",
    [
        "9. Touch Panel Specification\nItem|Value|Unit\nActive area|270.0 x 170.0|mm\n"
        f"{SUPPLY}Supply voltage|VDD|2.8|3.0|3.3|V\n",
        f"9. Absolute Maximum Ratings (Ta = 25 °C)\n{SUPPLY}Logic supply voltage|VDD|-0.3|-|4.0|V\n",
        f"9. Backlight Unit\n{SUPPLY}Supply voltage|VDD|10.8|12|13.2|V\nLuminance|L|3000|3500|-|cd/m2\n",
        "Rev|Date|Page|Description\n0.2|2030/02/01|Active area|250.0 x 150.0 mm\n"
        "0.3|2030/03/01|Resolution|1024 x 600\n",
    ],
    ids=["touch panel", "absolute ratings", "backlight", "history"],
)
def test_decoys_change_nothing(tmp_path, decoy):
    sheet, clean = (
        read(tmp_path, changed("7. Pin Assignment", f"{decoy}\n7. Pin Assignment")),
        read(tmp_path, good_text()),
    )
    for key in ("power.vdd", "active_area.width", "resolution.h", "optical.luminance"):
        own, plain = (
            [(f.min, f.typ, f.max) for f in (each.facts[key], *each.facts[key].again)]
            for each in (sheet, clean)
        )
        assert own == plain


@pytest.mark.parametrize(
    ("cover", "model"),
    [
        ("MODEL NO.: N140ABC\nSUFFIX: L21", "N140ABC-L21"),
        ("Customer P/N|XK4521AB\nModel Name|B101AB03 V2", "B101AB03 V2"),
        ("Model No.EX070RDH13", "EX070RDH13"),
        ("产品型号|EX0700A-40", "EX0700A-40"),
        ("Model: N070ABC - LD1", "N070ABC-LD1"),
        ("Model: T-12345AB035CD-LW", "T-12345AB035CD-LW"),
        ("Model Name: 070A1-W11", "070A1-W11"),
        ("Issued 2030-01-01", None),
    ],
)
def test_models(tmp_path, cover, model):
    assert read(tmp_path, f"{cover}\n\n{GENERAL}").text("model") == model


def test_a_luminance_through_the_touch_panel_is_the_module_s(tmp_path):
    rows = "Luminance (with TP)||L|250|300|-|cd/m2\nWhite||CIEx|0.26|0.31|0.36|\n||CIEy|0.28|0.33|0.38|\n"
    sheet = read(tmp_path, OPTICAL + rows)
    assert figures(sheet, "optical.luminance") == (250, 300, None)
    assert figures(sheet, "optical.white_y") == (0.28, 0.33, 0.38)
