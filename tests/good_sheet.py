"""An invented datasheet, as text, that agrees with itself; and ways to change one thing in it."""

from conformance.extract import load
from conformance.model.result import SheetResult
from conformance.rulebook.book import load_rulebook

_BOOK = load_rulebook()

EDID = bytes.fromhex(
    "00ffffffffffff0016 18 3412 00000000 01 1e 01 04 95 1a 10 78 0a"
    "1f c5 97 57 54 92 27 1e 50 54 000000" + "0101" * 8
    + "ee1a 00 80 50 20 10 30 30 20 36 00 05 a3 10 00 00 18"
    + "0000001000" + "00" * 13
    + "000000fe00" + b"EXAMPLE\n     ".hex()
    + "000000fe00" + b"EX121WX01\n   ".hex()
    + "00"
)  # fmt: skip

PINS = [
    ("NC", "No connection"),
    ("VDD", "Power supply"),
    ("VDD", "Power supply"),
    ("VEDID", "EDID power"),
    ("GND", "Ground"),
    ("CLKEDID", "EDID clock"),
    ("DATAEDID", "EDID data"),
    ("RxIN0-", "Negative LVDS data input"),
    ("RxIN0+", "Positive LVDS data input"),
    ("GND", "Ground"),
    ("RxIN1-", "Negative LVDS data input"),
    ("RxIN1+", "Positive LVDS data input"),
    ("GND", "Ground"),
    ("RxIN2-", "Negative LVDS data input"),
    ("RxIN2+", "Positive LVDS data input"),
    ("GND", "Ground"),
    ("RxCLKIN-", "Negative LVDS clock input"),
    ("RxCLKIN+", "Positive LVDS clock input"),
    ("GND", "Ground"),
    ("VLED", "LED supply"),
]

BODY = """\
Example Displays Co., Ltd.
Model name|EX121WX01
(V) Final Specification

Record of Revision
Version|Date|Description
0.1|2030/01/15|First draft
1.0|2030/06/01|Release

1. General Specification
EX121WX01 is a WXGA colour TFT LCD with a 20 pin LVDS connector.
Item|Unit|Specification
Screen Diagonal|[mm]|307.9
Active Area|[mm]|261.12 (H) × 163.20 (V)
Number of Pixels||1280 × 3(RGB) × 800
Pixel Pitch|[mm]|0.204 × 0.204
Outline Dimension|[mm]|275.8 × 178.0 × 5.5
White Luminance (ILED=20mA)|[cd/m²]|220 typ.
Power Consumption|[W]|4.5 max.
Interface||1 channel LVDS
Display Colors||262K (6-bit)

2. Optical Characteristics
Item|Condition|Min.|Typ.|Max.|Unit|Note
White Luminance|ILED = 20 mA, 5 points average|187|220|-|cd/m²|1
Luminance Uniformity|5 points|-|-|1.25||2
Contrast Ratio||300|500|-||
Response Time|Rising|-|4|8|ms|
Response Time|Falling|-|12|17|ms|
Response Time|Rising + Falling|-|16|25|ms|
Chromaticity|Red x|0.560|0.590|0.620||
|Red y|0.310|0.340|0.370||
|Green x|0.300|0.330|0.360||
|Green y|0.540|0.570|0.600||
|Blue x|0.125|0.155|0.185||
|Blue y|0.090|0.120|0.150||
|White x|0.283|0.313|0.343||
|White y|0.299|0.329|0.359||
NTSC ratio||-|50|-|%|
Note 1: The average luminance of 5 points.
Note 2: Uniformity of 5 points = maximum luminance / minimum luminance

3. Absolute Maximum Ratings
Item|Symbol|Min|Max|Unit
Logic supply voltage|VDD|-0.3|4.0|V
Operating temperature|TOP|0|50|°C
Storage temperature|TST|-20|60|°C

4. Electrical Characteristics
Item|Symbol|Min|Typ|Max|Unit
Logic supply voltage|VDD|3.0|3.3|3.6|V
Supply current|IDD|-|240|300|mA
Logic power|PDD|-|0.8|1.0|W
Backlight power|PLED|-|3.0|3.4|W

5. Interface Timing
Parameter|Symbol|Min.|Typ.|Max.|Unit
Frame rate|fV|55|60|65|Hz
Clock frequency|fCLK|50|68.9|80|MHz
Line rate|fH|-|49.0|-|kHz
Horizontal total|TH|1303|1408|2047|clocks
Horizontal active|THD|1280|1280|1280|clocks
Horizontal blanking|THB|23|128|767|clocks
Horizontal front porch|THFP|-|48|-|clocks
Horizontal sync width|THW|-|32|-|clocks
Horizontal back porch|THBP|-|48|-|clocks
Vertical total|TV|803|816|1023|lines
Vertical active|TVD|800|800|800|lines
Vertical blanking|TVB|3|16|223|lines

6. Reliability
Test|Condition
High temperature operation|50 °C, 300 h
Low temperature operation|0 °C, 300 h
High temperature storage|60 °C, 300 h
Low temperature storage|-20 °C, 300 h

7. Pin Assignment
Pin|Symbol|Description
"""


def edid_with(changes=None):
    """The EDID with these bytes changed, and its checksum right."""
    data = bytearray(EDID)
    for address, value in (changes or {}).items():
        data[address] = value
    return bytes([*data, -sum(data) % 256])


def good_text(edid=None):
    """With "|" between the cells; `saved` makes tabs of them."""
    pins = "".join(f"{number}|{name}|{words}\n" for number, (name, words) in enumerate(PINS, start=1))
    comments = {0x1B: "Red x = 0.590"}
    rows = "".join(
        f"{at:02X}|{comments.get(at, '')}|{byte:02X}|{byte:08b}|{byte}\n"
        for at, byte in enumerate(edid or edid_with())
    )
    return f"{BODY}{pins}\n8. EDID Description\nAddress|Function|Hex|Bin|Dec\n{rows}"


def changed(old, new, text=None):
    text = text or good_text()
    assert text.count(old) == 1, f"{old!r} stands {text.count(old)} times"
    return text.replace(old, new)


def saved(folder, text, name="sheet.txt"):
    path = folder / name
    path.write_text(text.replace("|", "\t"), encoding="utf-8")
    return path


def read(folder, text):
    return load(saved(folder, text)).sheet


def figures(sheet, key):
    """min, typ and max, or None if the fact is absent."""
    fact = sheet.facts.get(key)
    return fact and tuple(figure and figure.value for figure in (fact.min, fact.typ, fact.max))


def errors(sheet):
    """The rules that fail as errors."""
    return {finding.rule for finding in _BOOK.check(sheet) if finding.label == "error"}


def suspected(sheet):
    return {finding.rule for finding in _BOOK.check(sheet) if finding.suspected}


def labels(sheet, rule):
    """Such as {"pass"} or {"error", "unchecked"}."""
    return {finding.label for finding in _BOOK.check(sheet) if finding.rule == rule}


def verdict(sheet):
    return SheetResult(sheet.file, sheet=sheet, findings=_BOOK.check(sheet)).verdict
