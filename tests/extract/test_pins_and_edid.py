import pytest

from tests.extract.test_meaning import GENERAL
from tests.good_sheet import changed, edid_with, good_text, read

RAILS = [("VDD", "Power"), ("GND", "Ground")] * 4


def table(pins, title="2. Pin Assignment"):
    rows = "".join(f"{number}|{name}|{words}\n" for number, (name, words) in enumerate(pins, start=1))
    return f"{title}\nPin|Symbol|Description\n{rows}"


@pytest.mark.parametrize(
    ("names", "pairs"),
    [
        ("Rin0- Rn0+ CIKIN- CIKIN+", ["data 0", "clock"]),
        ("RoIN0- RoIN0+ ReCLKIN- ReCLKIN+", ["odd data 0", "even clock"]),
        ("RXE0- RXE0+ RXOC- RXOC+", ["even data 0", "odd clock"]),
        ("RA- RA+ RB- RB+ RC- RC+ RCLK- RCLK+", ["data a", "data b", "data c", "clock"]),
        ("R1AN R1AP R1BN R1BP R2CLKN R2CLKP", ["1 data a", "1 data b", "2 clock"]),
        ("CH1[0]- CH1[0]+ CH2CLK- CH2CLK+", ["1 data 0", "2 clock"]),
        ("NIND0 PIND0 NINC PINC", ["data 0", "clock"]),
        ("-RXIN0 +RXIN0 -RXCLK +RXCLK", ["data 0", "clock"]),
        ("LANE0_N LANE0_P AUX_CH_P AUX_CH_N", ["data 0", "aux"]),
        ("MIPI_D3P MIPI_D3N MIPI_CP MIPI_CN", ["data 3", "clock"]),
        ("DN0 DP0 CKN CKP", ["data 0", "clock"]),
        ("VLED- VLED+ X+ X- LED_EN DEN", []),
    ],
)
def test_pairs_are_found_by_name_alone(tmp_path, names, pairs):
    pins = read(tmp_path, GENERAL + table([(name, "") for name in names.split()] + RAILS)).pins
    assert [pin.pair for pin in pins if pin.pair] == [pair for pair in pairs for _ in "+-"]


def test_the_description_settles_an_unknown_name(tmp_path):
    pins = [("Q7-", "LVDS differential clock input (even)"), ("Q7+", "LVDS differential clock input (even)")]
    first = read(tmp_path, GENERAL + table(pins + RAILS)).pins[0]
    assert (first.role, first.channel, first.polarity) == ("clock", "even", "-")


def test_pin_ranges_are_spelt_out(tmp_path):
    rows = "1|VDD|P|Power\n2,3|GND|P|Ground\n4-11|[R0-R7]|I|Red data\n12~19|B7~B0|I|Blue data\n"
    sheet = read(tmp_path, f"{GENERAL}2. Pin Assignment\nPin No.|Symbol|I/O|Function\n{rows}")
    assert [sheet.pins[at].name for at in (2, 3, 10, 11, 18)] == ["GND", "R0", "R7", "B7", "B0"]
    assert sheet.text("interface.type") == "RGB"


@pytest.mark.parametrize(
    "decoy",
    [
        table([("VLED", "LED anode")] * 4 + RAILS, "7. Backlight Connector"),
        table([("SCL", "I2C clock"), ("SDA", "I2C data"), *RAILS], "7. Touch Panel Pins"),
        table([(f"TxIN{n}", "Red data") for n in range(12)] + RAILS, "7. LVDS Transmitter Pins"),
        table([(f"R{n}", "") for n in range(8)] + RAILS, "7. Outline Drawing"),
    ],
    ids=["backlight", "touch", "transmitter", "drawing"],
)
def test_other_connectors_are_not_the_main_one(tmp_path, decoy):
    sheet = read(tmp_path, changed("7. Pin Assignment", f"{decoy}\n7.1 Pin Assignment"))
    assert sheet.pins[7].name == "RxIN0-"


def test_a_pin_without_a_name_leaves_the_table_unread(tmp_path):
    assert "pin 12 has no name" in read(tmp_path, changed("12|RxIN1+|", "12||")).unread_parts["pins"]


ROW = "10||01|00000001|1\n"


@pytest.mark.parametrize(
    ("row", "byte"),
    [
        ("10||1|00000001|1\n", 1),
        ("10||O?|00000001|1\n", 1),
        ("|10||01|00000001|1\n", 1),
        ("10||02|00000001|1\n", 2),
        ("10||O?|00000001|7\n", None),
        ("10||||\n", None),
        ("10 11||01|00000001|1\n", None),
        ("", None),
        (ROW + "10||05|00000101|5\n", None),
    ],
    ids=[
        "one digit",
        "vouched",
        "shifted",
        "hex governs",
        "no two agree",
        "blank",
        "two addresses",
        "lost",
        "twice",
    ],
)
def test_a_byte_is_read_from_its_own_row_or_not_at_all(tmp_path, row, byte):
    data = read(tmp_path, changed(ROW, row)).edid.data
    assert data == (*edid_with()[:0x10], byte, *edid_with()[0x11:])


def with_edid(rows):
    return good_text().partition("Address|")[0] + rows


@pytest.mark.parametrize(
    "row",
    [
        lambda at, byte: f"{at}|{at:02X}|Field|{byte:02X}",
        lambda at, byte: f"{at}|Field|0x{byte:02X}",
        lambda at, byte: f"{at + 1}|Field|{byte}|{byte:02X}",
        lambda at, byte: f"{at:02X}h|Field|{byte:02X}h|{byte}",
        lambda at, byte: f"{at:02X}|Field|{byte >> 4:X}|{byte & 15:X}|{byte >> 4:04b}|{byte & 15:04b}",
    ],
    ids=["two addresses", "decimal address", "numbered from 1", "suffix h", "a column per digit"],
)
def test_edid_tables_of_other_makers(tmp_path, row):
    rows = "".join(row(at, byte) + "\n" for at, byte in enumerate(edid_with()))
    assert read(tmp_path, with_edid(rows)).edid.hex == edid_with().hex()


def test_an_edid_printed_as_a_block_of_hex(tmp_path):
    rows = "".join(f"{at:02X}: {edid_with()[at : at + 16].hex(' ').upper()}\n" for at in range(0, 128, 16))
    assert read(tmp_path, with_edid(rows)).edid.hex == edid_with().hex()


def test_bytes_on_which_two_printed_edids_differ_are_unread(tmp_path):
    second = good_text(edid_with({0x10: 9})).partition("Address|")[2]
    data = read(tmp_path, f"{good_text()}\nSecond source\nAddress|{second}").edid.data
    assert [at for at, byte in enumerate(data) if byte is None] == [0x10, 0x7F]


def test_ddc_pins_promise_an_edid(tmp_path):
    assert read(tmp_path, good_text().partition("8. EDID")[0]).edid_promise.text.startswith("4 | VEDID")
    assert read(tmp_path, GENERAL).edid_promise is None


def test_a_header_that_slipped_into_a_row_is_no_pin_name(tmp_path):
    sheet = read(tmp_path, changed("1|NC|No connection", "1|Symbol|"))
    assert (sheet.pins[0].number, sheet.unread_parts["pins"].partition(" (")[0]) == (2, "pin 1 has no name")
