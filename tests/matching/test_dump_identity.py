import pytest

from conformance.matching.dump_identity import match_dump, of_these_panels, same_model
from tests.edid.build import descriptor, edid, string
from tests.edid.sheets import dump, sheet

SHEETS = [
    sheet(edid(product=1), {"model": "X154AB01 V2"}, "x/first.pdf"),
    sheet(False, {"model": "X154AB01 V3"}, "x/second.pdf"),
    sheet(False, {"model": "Z140CD02-E31"}, "x/Maker_Z140CD02-E31.pdf"),
    sheet(False, {"model": None}, "x/scan.pdf"),
]


def matched(name="", product=99, file="edid.bin", sheets=SHEETS):
    data = edid(product=product, fourth=string(name) if name else descriptor(0x10))
    return [SHEETS.index(each) for each in match_dump(dump(data, file), sheets)]


def test_the_product_code_comes_before_the_model_and_the_file_name():
    assert matched("X154AB01 V3", product=1, file="Z140CD02.bin") == [0]


def test_the_model_comes_before_the_file_name():
    assert matched("X154AB01 V3", file="Z140CD02.bin") == [1]
    assert matched("140CD2") == [2]


def test_the_file_name_decides_among_what_the_model_leaves():
    assert matched("X154AB01") == [0, 1]
    assert matched("X154AB01", file="x154ab01_v3-unit7.hex") == [1]


@pytest.mark.parametrize(
    ("file", "expected"), [("lot/scan.bin", [3]), ("z140cd02 unit 4.txt", [2]), ("X154AB1.hex", [0, 1])]
)
def test_the_file_name_may_be_the_sheets_or_hold_its_model(file, expected):
    assert matched(file=file) == expected


def test_a_monitor_beside_the_panel_is_not_taken_for_the_lone_sheets():
    panel, monitor = dump(edid(product=1)), dump(edid(vendor="DEL", fourth=string("DELL U2720Q", 0xFC)))
    assert of_these_panels([monitor, panel], SHEETS[:1]) == [panel]
    assert of_these_panels([monitor], SHEETS[:1]) == [monitor]


def test_without_a_clue_only_a_lone_sheet_matches():
    assert matched("Q999ZZ99") == []
    assert matched("Q999ZZ99", sheets=SHEETS[2:3]) == [2]
    assert matched(sheets=[]) == []


@pytest.mark.parametrize(
    ("short", "model", "same"),
    [
        ("B154EW2", "B154EW02 V3", True),
        ("B150PG01", "B150PG01 V.0", True),
        ("B116XW02 V1", "B116XW02", True),
        ("B140XTN02.D", "B140XTN02.D", True),
        ("NV14N4H", "NV140FHM-N4H", True),
        ("141WX1", "LP141WX1-TLA1", True),
        ("LTN156AT32401", "LTN156AT32-401", True),
        ("B154EW2", "B154EW09 V2", False),
        ("B154EW09 V1", "B154EW09 V2", False),
        ("N156HGE-L11", "N156HGE-LG1", False),
        ("B154", "B154EW09", False),
        ("B154EW09", "", False),
    ],
)
def test_a_model_may_be_shortened_but_not_changed(short, model, same):
    assert same_model(short, model) is same
