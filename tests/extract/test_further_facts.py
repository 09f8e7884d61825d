"""What a buyer or a designer looks up beside the main figures, in the wording of many makers."""

import pytest

from tests.extract.test_meaning import GENERAL, OPTICAL, SUPPLY
from tests.good_sheet import figures, read

ELECTRICAL = f"{GENERAL}2. Electrical Characteristics\n{SUPPLY}Logic supply voltage|VDD|3.0|3.3|3.6|V\n"
BACKLIGHT = f"{ELECTRICAL}3. Backlight Characteristics\n{SUPPLY}"
RATINGS = f"{GENERAL}2. Absolute Maximum Ratings\nItem|Symbol|Min|Max|Unit\nSupply voltage|VDD|-0.3|4|V\n"
SEQUENCE = f"{GENERAL}2. Power Sequence\nItem|Symbol|Min|Max|Unit\n"
TESTS = f"{GENERAL}2. Reliability Tests\nTest|Condition\n"
SIDES = ("left", "right", "up", "down")


def angles(sheet, column=1):
    keys = [f"optical.view_{side}" for side in SIDES]
    return [figures(sheet, key)[column] if key in sheet.facts else None for key in keys]


@pytest.mark.parametrize(
    "names",
    [
        "Left Right Upper Lower",
        "θL θR θU θD",
        "θL θR θT θB",
        "θL θR ψH ψL",
        "θx- θx+ θy+ θy-",
        "Θ9 Θ3 Θ12 Θ6",
        "9:00 3:00 12:00 6:00",
        "φ=180° φ=0° φ=90° φ=270°",
        "左 右 上 下",
    ],
)
def test_each_way_to_name_the_sides(tmp_path, names):
    rows = [f"Viewing angle|CR ≥ 10|{name}|-|{60 + at}|-|deg\n" for at, name in enumerate(names.split())]
    assert angles(read(tmp_path, OPTICAL + "".join(reversed(rows)))) == [60, 61, 62, 63]


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("Viewing angle (U/D/L/R)|50/55/70/75|degree", [70, 75, 50, 55]),
        ("Viewing angle|Left: 70, Right: 75, Up: 50, Down: 55|deg", [70, 75, 50, 55]),
        ("View angle|80/80/80/80|", [80] * 4),
        ("Viewing angle|70/75/50/55|deg", [None] * 4),
        ("Viewing angle (CR>10)|R/L 178 (Typ.), U/D 178 (Typ.)|", [None] * 4),
    ],
)
def test_angles_in_a_summary(tmp_path, row, expected):
    assert angles(read(tmp_path, f"{GENERAL}{row}\n")) == expected


def test_two_sides_in_one_row_of_converted_text(tmp_path):
    rows = "Viewing angle|Horizontal (Right) (Left)||40 30|45 35|-|degree\n"
    assert angles(read(tmp_path, OPTICAL + rows)) == [35, 45, None, None]


def test_numbered_sides_count_only_where_their_order_does_not_matter(tmp_path):
    rows = (
        "Viewing angle|Horizontal|θ21, θ22|-|70|-|deg\n"
        "Viewing angle|Vertical|θ11|-|40|-|deg\nViewing angle|Vertical|θ12|-|60|-|deg\n"
    )
    sheet = read(tmp_path, OPTICAL + rows)
    assert angles(sheet) == [70, 70, None, None]
    assert sheet.gap("optical.view_up").unread


def test_the_angle_at_a_contrast_of_ten_governs(tmp_path):
    rows = "Viewing angle|CR ≥ 5|θL|-|85|-|deg\nViewing angle|CR ≥ 10|θL|-|70|-|deg\n"
    sheet = read(tmp_path, OPTICAL + rows)
    assert angles(sheet)[0] == 70
    assert sorted(each.typ.value for each in sheet.statements if each.unit == "°") == [70, 85]


@pytest.mark.parametrize(
    ("text", "key", "expected"),
    [
        (GENERAL + "Module size|165(W) × 100(H) × 5.7(D)|mm", "outline.thickness", (None, 5.7, None)),
        (GENERAL + "Outline|165 x 100 x 5.40(Max.)|mm", "outline.thickness", (None, None, 5.4)),
        (GENERAL + "Outline|165 typ. x 100 typ. x max. 6|mm", "outline.thickness", (None, None, 6)),
        (GENERAL + "Outline|165±0.3 x 100±0.3 x 2.5±0.2|mm", "outline.thickness", (2.3, 2.5, 2.7)),
        (GENERAL + "Module thickness|1.8|mm", "outline.thickness", (None, 1.8, None)),
        (GENERAL + "Panel size|162.5(W) × 96.62(H) × 1.43(D)|mm", "outline.width", (None, 162.5, None)),
        (GENERAL + "Surface treatment|Hard coating (3H)|", "display.hardness", (None, 3, None)),
        (GENERAL + "Backlight|18 white LEDs|", "backlight.leds", (None, 18, None)),
        (BACKLIGHT + "Note 1: LED light bar: 5 strings x 6pcs", "backlight.series", (None, 6, None)),
        (BACKLIGHT + "LED life time|-|30K|-|-|Hrs", "backlight.life", (30000, None, None)),
        (BACKLIGHT + "The lamp life time is 10,000 hours min.", "backlight.life", (10000, None, None)),
        (BACKLIGHT + "PWM input frequency|FPWM|0.2|1|20|kHz", "backlight.pwm_frequency", (200, 1000, 20000)),
        (BACKLIGHT + "Dimming duty cycle||5|-|100|%", "backlight.pwm_duty", (5, None, 100)),
        (ELECTRICAL + "Rush current|IRUSH|-|-|1.5|A", "power.rush", (None, None, 1500)),
        (ELECTRICAL + "Permissive input ripple|VRP|-|-|100|mVp-p", "power.ripple", (None, None, 100)),
        (ELECTRICAL + "Gate on voltage|VGH|15|16|17|V", "power.vgh", (15, 16, 17)),
        (ELECTRICAL + "Input high voltage|VIH|2.0|-|3.6|V", "signal.input_high", (2, None, 3.6)),
        (ELECTRICAL + "Differential input voltage|VID|0.1|-|0.6|V", "signal.differential", (100, None, 600)),
        (ELECTRICAL + "LVDS common mode voltage|VCM|1.1|-|1.4|V", "signal.common_mode", (1.1, None, 1.4)),
        (OPTICAL + "Gamma||γ|2.0|2.2|2.4|", "optical.gamma", (2, 2.2, 2.4)),
        (OPTICAL + "Flicker|||-|-|-25|dB", "optical.flicker", (None, None, -25)),
        (RATINGS + "Operating humidity|HOP|10|90|%RH", "environment.humidity", (10, None, 90)),
        (RATINGS + "Note 1: 85 %RH max. (Ta ≤ 40 °C)", "environment.humidity", (None, None, 85)),
        (RATINGS + "Humidity|Hst|5|95|%RH", "environment.storage_humidity", (5, None, 95)),
        (SEQUENCE + "VDD up to valid LVDS data|T2|0|50|ms", "sequence.vdd_to_signal", (0, None, 50)),
        (
            SEQUENCE + "Valid data to backlight on|T3|200|-|ms",
            "sequence.signal_to_backlight",
            (200, None, None),
        ),
        (
            SEQUENCE + "LED off to end of video data|T4|0.2|-|s",
            "sequence.backlight_to_signal_off",
            (200, None, None),
        ),
        (SEQUENCE + "VCCS power off time|t12|500|-|ms", "sequence.off_time", (500, None, None)),
        (TESTS + "Shock (non-operating)|220 G, 2 ms, half sine", "reliability.shock", (None, 220, None)),
        (TESTS + "Vibration|1.5 G, 10 to 500 Hz", "reliability.vibration", (None, 1.5, None)),
        (TESTS + "ESD|Contact ±8 kV, air ±15 kV", "reliability.esd_air", (None, 15, None)),
        (TESTS + "Bright dots|N ≤ 2", "defects.bright_dots", (None, None, 2)),
        (TESTS + "Dark dot|5 max.", "defects.dark_dots", (None, None, 5)),
        (GENERAL + "2. Connector Type\nPin40 Pin1", "connector.pins", (None, 40, None)),
    ],
    ids=lambda value: value.splitlines()[-1] if isinstance(value, str) else "",
)
def test_figures(tmp_path, text, key, expected):
    sheet = read(tmp_path, text + "\n")
    assert figures(sheet, key) == expected
    assert not sheet.facts[key].doubt


@pytest.mark.parametrize(
    ("text", "key"),
    [
        (GENERAL + "Glass thickness|0.5|mm", "outline.thickness"),
        (GENERAL + "Storage life|12 months|", "backlight.life"),
        (BACKLIGHT + "Converter inrush current|ILEDRUSH|-|-|1.5|A", "power.rush"),
        (ELECTRICAL + "DCLK pulse duty|Tcwh|40|50|60|%", "backlight.pwm_duty"),
        (ELECTRICAL + "Output high voltage|VOH|2.0|-|3.6|V", "signal.input_high"),
        (OPTICAL + "Ambient humidity||Ha|40|50|60|%RH", "environment.humidity"),
        (SEQUENCE + "|T3|200|-|ms", "sequence.signal_to_backlight"),
        (SEQUENCE + "From LED dimming signal to LED enable|tD|1|-|ms", "sequence.signal_to_backlight"),
        (TESTS + "Package vibration|1.5 G", "reliability.vibration"),
        (TESTS + "2 adjacent bright dots|0", "defects.bright_dots"),
        (GENERAL + "Recommended connector: FH19SC-40S-0.5SH", "connector.part"),
        (GENERAL + "2. Backlight Connector\nConnector: BHSR-02VS-1", "connector.part"),
    ],
    ids=lambda value: value.splitlines()[-1],
)
def test_what_only_looks_like_it(tmp_path, text, key):
    assert key not in read(tmp_path, text + "\n").facts


@pytest.mark.parametrize(
    ("lines", "key", "expected"),
    [
        ("Display mode|Transmissive, Normally Black|", "display.mode", "normally black"),
        ("Surface treatment|Anti-Glare, 3H|", "display.surface", "anti-glare"),
        ("Surface treatment|Glare|", "display.surface", "glare"),
        ("Viewing direction|12 O'clock|", "display.viewing_direction", "12 o'clock"),
        ("This module is RoHS compliant.", "compliance.rohs", "compliant"),
        ("LVDS data follow the VESA format.", "interface.mapping", "VESA"),
        ("High: JEIDA format\nLow: VESA format", "interface.mapping", "selectable"),
        ("HSYNC is an input with negative polarity.", "signal.hsync_polarity", "active low"),
        ("Data are latched at the falling edge of DCLK.", "signal.latching_edge", "falling"),
        ("Connector Part No.: IPEX-20455-030E-12", "connector.part", "20455-030E-12"),
        (
            "Mating connector: FI-X30H-1\nLCD connector: JAE (FI-XB30SL-HF10)",
            "connector.part",
            "FI-XB30SL-HF10",
        ),
    ],
)
def test_words(tmp_path, lines, key, expected):
    assert read(tmp_path, f"{GENERAL}{lines}\n").text(key) == expected
