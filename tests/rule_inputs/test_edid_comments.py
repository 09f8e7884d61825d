import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.edid.build import edid, patched
from tests.edid.sheets import check, sheet, status, table


def outcome(address, comment, data=None):
    return status(check(sheet(table(data or edid(), {address: comment}))), "edid.comments")


@pytest.mark.parametrize(
    ("address", "wording", "right", "wrong"),
    [
        (0x08, 'EISA ID manufacturer name ("{}")', "AUO", "CMN"),
        (0x08, "ID Manufacture Name = {}", "AUO", "LGD"),
        (0x10, 'Week of manufacture ("{}")', "7", "29"),
        (0x11, "Year of Manufacture {} years", "2020", "2009"),
        (0x12, "EDID Structure Ver#={}", "1", "2"),
        (0x13, 'EDID revision # ("{}")', "3", "4"),
        (0x15, 'Active area horizontal ("{}cm")', "33.12", "34.42"),
        (0x15, "Max H image size (Rounded cm) = {} cm", "33", "34"),
        (0x16, 'Max V image size ("{}"cm")', "21", "19"),
        (0x16, "Max V image size = {} mm", "207", "194"),
        (0x17, 'Display Gamma (Gamma = "{}")', "2.2", "2.4"),
        (0x1B, "Red x={}", "0.59", "0.575"),
        (0x1B, "Red X Rx = {}", "0.591", "0.592"),
        (0x1C, "Red y/ high bits {0} Red y {0}= 0101100001", "0.345", "0.333"),
        (0x22, "Wy={}", "0.329", "0.339"),
        (0x36, 'Detailed timing description # 1 Pixel clock ("{}MHz")', "68.94", "76.42"),
        (0x36, '# 1 Pixel clock ( "{}"MHz, According to VESA CVT Rev1.3 )', "68.9", "69.3"),
        (0x36, "Pixel Clock/10,000 (LSB) {} MHz @ 60Hz", "69", "71"),
        (0x36, "Detailed timing/monitor descriptor #1 {0} Main clock= {0} MHz", "68.94", "68.96"),
        (0x38, '# 1 H active ("{}")', "1280", "1366"),
        (0x38, "Horizontal Active (lower 8 bits) {} Pixels", "1280", "1281"),
        (0x39, "Hor blanking={} pixels", "128", "160"),
        (0x3A, '# 1 H active : H blank ("1280 : {}")', "128", "306"),
        (0x3C, "Vertical Blanking (Tvbp) (DE Blanking typ.for DE only panels) {} Lines", "16", "22"),
        (0x3E, "Horizontal Sync. Offset (Thfp) {} Pixels", "48", "32"),
        (0x3F, '# 1 H sync pulse width ("{}")', "32", "30"),
        (0x40, "VertSync.Offset ={} line", "3", "6"),
        (0x40, "Vertical Sync Offset(Tvfp) : Sync Width (VSPW) 3 Lines : {} Lines", "6", "5"),
        (0x40, "V sync. Offset=3 lines V sync. Width={} lines", "6", "5"),
        (
            0x41,
            'H sync offset : H sync pulse width : V sync offset : V sync width ("48 : 32 : 3 : {}")',
            "6",
            "9",
        ),
        (0x42, "Horizontal Image Size={} mm", "331.2", "332.2"),
        (0x43, "V image size= {} mm(approx)", "207", "208"),
        (0x44, '# 1 H image size : V image size ("{}")', "331 : 207", "207 : 331"),
        (0x5F, '# 3 1st character of string ("{}")', "A", "C"),
        (0x71, "Manufacture P/N {}", "X", "B"),
    ],
)
def test_a_value_in_a_vendors_wording_is_compared(address, wording, right, wrong):
    assert outcome(address, wording.format(right)) == "pass"
    assert outcome(address, wording.format(wrong)) == "fail"


@pytest.mark.parametrize(
    ("address", "comment"),
    [
        (0x08, "EISA Manuf. Code LSB"),
        (0x08, "ID Manufacturer Name (LSB)"),
        (0x0A, "Product Code=44"),
        (0x10, "Week of manufacture = (preferred, but optional, 0 if not used)"),
        (0x11, "Year of manufacture (year - 1990)"),
        (0x11, "Year of manufacture (1990=0)"),
        (0x12, "EDID version = 1.3"),
        (0x14, "Video input definition = Digital I/P, non TMDS CRGB typ 80h"),
        (0x15, "Max H image size (xx) (rounded to cm)"),
        (0x17, "Display Gamma (=gamma*100)-100"),
        (0x17, "Display gamma = x.x (=gamma*100)-100)"),
        (0x17, "Display gamma = (gamma ×100)-100 = Example: (2.4×100) – 100 = 140"),
        (0x19, "Rx1, Rx0, Ry1, Ry0, Gx1, Gx0, Gy1, Gy0"),
        (0x19, "Red/green low bits (Lower 2:2:2:2 bits)"),
        (0x1B, "Red X Rx =0.xxx"),
        (0x1B, "Red X Rx = 0.6xx"),
        (0x1B, "Red x (Upper 8 bits)"),
        (0x1B, "Red x (bits 9-2)"),
        (0x1B, "Red X 152"),
        (0x1C, "Red x=0.59"),
        (0x36, "Pixel Clock/10,000 (LSB)"),
        (0x36, "Pixel Clock/10000 = 6894"),
        (0x38, "Horizontal Active = xxxx pixels (lower 8 bits)"),
        (0x38, "Horizontal Active (lower 8 bits) = 0"),
        (0x38, "Horizontal Active (7:0)"),
        (0x38, "Horizontal Active = 1,280 pixels"),
        (0x38, "Hor active=640*2 pixels"),
        (0x3A, "HorzAct:HorzBlnk Upper 4:4 bits"),
        (0x3A, "H active : H blank (4:4)"),
        (0x3D, "Vertical Active : Vertical Blanking (Tvbp) (upper4:4 bits)"),
        (0x41, "VertSync.Offset =6 line"),
        (0x42, "Horizontal Image Size (lower 8 bits) = 75"),
        (0x42, "Horizontal Image Size (Note 2)"),
        (0x4D, "value = HSPWmin/2 (pixel clks)"),
        (0x5F, "Dell P/N 1st Character"),
        (0x77, '("O")'),
        (0x7D, "(if < 13 char, then terminate with ASCII code 0Ah, and set remaining char = 20h)"),
    ],
)
def test_a_comment_without_a_clear_value_is_left_alone(address, comment):
    assert outcome(address, comment) == "not-applicable"


def test_a_comment_on_a_field_with_an_unread_byte_is_unchecked():
    assert outcome(0x1B, "Rx=0.572", patched(edid(), {0x19: None})) == "unchecked"


WORDS = [
    "H active",
    "V sync offset",
    "Rx",
    "gamma",
    "Pixel clock",
    "=",
    '("',
    '")',
    ":",
    "MHz",
    "0.",
    "9" * 30,
    " ",
]


@given(st.integers(0, 127), st.lists(st.one_of(st.sampled_from(WORDS), st.text(max_size=4)), max_size=12))
def test_any_comment_gives_a_status(address, words):
    assert outcome(address, "".join(words)) in ("pass", "fail", "not-applicable")
