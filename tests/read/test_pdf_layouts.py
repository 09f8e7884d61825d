import pypdfium2
import pytest

from conformance.errors import InputError
from conformance.extract import load
from conformance.read import read_document
from tests.good_sheet import PINS, edid_with, figures
from tests.pdf_builder import GENERAL, HEIGHT, STYLES, Sheet

OPTICAL = """\
Item|Symbol|Min.|Typ.|Max.|Unit|Note
Luminance|L|200|250|-|cd/m2|(2)
Contrast ratio|CR||(500)|||(1)
Cross talk|CT|||4|%|
White x|Wx|0.283|0.313|0.343||
White y|Wy|0.299|0.329|0.359||"""
TIMING = """\
Item|Symbol|Min.|Typ.|Max.|Unit
Clock frequency|fclk|26.4|33.3|46.8|MHz
Horizontal period|th|862|1056|1200|DCLK
Horizontal display area|thd|800|<|<|DCLK
Vertical period|tv|510|525|650|TH"""


def optical(folder, style="ruled", **options):
    return Sheet(folder).line("2. Optical Characteristics").table(OPTICAL, style, **options)


def assert_optical(sheet):
    assert figures(sheet, "optical.luminance") == (200, 250, None)
    assert figures(sheet, "optical.contrast") == (None, 500, None)
    assert figures(sheet, "optical.crosstalk") == (None, None, 4)
    assert figures(sheet, "optical.white_y") == (0.299, 0.329, 0.359)


@pytest.mark.parametrize("style", STYLES)
def test_blank_cells_are_placed_by_position_however_the_table_is_ruled(tmp_path, style):
    assert_optical(optical(tmp_path, style).read())


@pytest.mark.parametrize("style", [style for style in STYLES if style != "columns only"])
def test_one_value_merged_across_min_typ_and_max(tmp_path, style):
    sheet = Sheet(tmp_path).line("2. Timing").table(TIMING, style).read()
    assert figures(sheet, "timing.h_active") == (None, 800, None)
    assert figures(sheet, "timing.h_total") == (862, 1056, 1200)


@pytest.mark.parametrize("style", STYLES)
def test_a_tolerance_merged_over_eight_rows(tmp_path, style):
    names = [f"{colour}{axis}" for colour in "RGBW" for axis in "xy"]
    values = [0.590, 0.340, 0.330, 0.570, 0.155, 0.120, 0.313, 0.329]
    rows = [f"^|{name}|^|{value:.3f}|^" for name, value in zip(names, values, strict=True)]
    rows[0] = "Chromaticity|Rx|Typ - 0.03|0.590|Typ + 0.03"
    table = "\n".join(["Item|Symbol|Min.|Typ.|Max.", *rows])
    sheet = Sheet(tmp_path).line("2. Optical Characteristics").table(table, style).read()
    assert figures(sheet, "optical.red_x") == (0.56, 0.59, 0.62)
    assert figures(sheet, "optical.blue_x") == (0.125, 0.155, 0.185)
    assert figures(sheet, "optical.white_y") == (0.299, 0.329, 0.359)


def test_a_figure_knows_its_page_and_its_cell(tmp_path):
    built = Sheet(tmp_path).new_page().line("2. Timing").table(TIMING)
    source = built.read().facts["timing.clock"].source
    x, y = built.centres["33.3"]
    assert (source.page, source.text) == (2, "Clock frequency | fclk | 26.4 | 33.3 | 46.8 | MHz")
    assert any(left < x < right and top < y < bottom for left, top, right, bottom in source.boxes)


def test_tables_are_frames_of_cells(tmp_path):
    frame = load(optical(tmp_path).save()).document.tables[1].frame
    assert frame.map(str).iloc[1].tolist() == ["Luminance", "L", "200", "250", "-", "cd/m2", "(2)"]
    assert frame.iloc[1, 3].page == 1


@pytest.mark.parametrize("style", ["ruled", "unruled"])
def test_a_table_continues_on_the_next_page_without_its_header(tmp_path, style):
    head, *rows = TIMING.replace("800|<|<", "-|800|-").splitlines()
    built = Sheet(tmp_path).line("2. Timing").table("\n".join([head, *rows[:2]]), style)
    sheet = built.new_page().line("Example Displays").table("\n".join(rows[2:]), style).read()
    assert figures(sheet, "timing.v_total") == (510, 525, 650)


def test_a_header_in_the_middle_of_a_table(tmp_path):
    table = """\
Parameter|Symbol|Value|<|<|Unit
Horizontal display area|thd|800|<|<|DCLK
DCLK frequency|fclk|Min.|Typ.|Max.|
^|^|20|33.3|50|MHz
One horizontal line|th|908|928|1088|DCLK"""
    sheet = Sheet(tmp_path).line("2. Timing").table(table).read()
    assert figures(sheet, "timing.h_active") == (None, 800, None)
    assert figures(sheet, "timing.clock") == (20, 33.3, 50)


@pytest.mark.parametrize("style", ["ruled", "unruled"])
def test_pins_in_two_blocks_side_by_side(tmp_path, style):
    rows = [f"{n + 1}|{PINS[n][0]}|{n + 11}|{PINS[n + 10][0]}" for n in range(10)]
    built = Sheet(tmp_path).line("2. Pin Assignment").table("\n".join(["Pin|Name|Pin|Name", *rows]), style)
    assert [pin.name for pin in built.read().pins] == [name for name, _ in PINS]


def test_pins_continue_over_a_page_with_an_open_top_border(tmp_path):
    rows = [f"{number}|{name}|{words}" for number, (name, words) in enumerate(PINS, start=1)]
    built = Sheet(tmp_path).line("2. Pin Assignment").table("\n".join(["Pin|Symbol|Function", *rows[:12]]))
    assert len(built.new_page().table("\n".join(rows[12:])).read().pins) == 20


def test_edid_address_and_data_side_by_side(tmp_path):
    data = edid_with()
    rows = ["|".join(f"{at + k:02X}|{data[at + k]:02X}" for k in (0, 32, 64, 96)) for at in range(32)]
    table = "\n".join(["|".join(["Address|Data"] * 4), *rows])
    assert Sheet(tmp_path).line("2. EDID").table(table).read().edid.hex == data.hex()


def diagonal_watermark(built, x, y):
    built.canvas.translate(x, HEIGHT - y)
    built.canvas.rotate(35)
    built.canvas.drawCentredString(0, 0, "7 7 7")


def pale_banner(built, x, y):
    built.canvas.setFillGray(0.85)
    built.text(x, y + 3, "11 11", centred=True)


def invisible_banner(built, x, y):
    built.canvas.drawString(x, HEIGHT - y - 3, "99", mode=3)


def white_banner(built, x, y):
    built.canvas.setFillGray(1)
    built.text(x, y + 3, "99")


def web_address(built, x, y):
    built.text(x, y + 3, "www.example.com", centred=True)


def outsize_banner(built, x, y):
    built.text(x, y + 7, "SAMPLE", 24, centred=True)


@pytest.mark.parametrize(
    "stamp", [diagonal_watermark, pale_banner, invisible_banner, white_banner, web_address, outsize_banner]
)
def test_stamps_over_a_cell_are_not_its_text(tmp_path, stamp):
    built = optical(tmp_path)
    stamp(built, *built.centres["250"])
    assert_optical(built.read())


def test_text_under_a_white_box_gives_way_to_the_text_over_it(tmp_path):
    built = optical(tmp_path)
    x, y = built.centres["250"]
    built.canvas.setFillGray(1)
    built.canvas.rect(x - 14, HEIGHT - y - 6, 28, 13, stroke=0, fill=1)
    built.canvas.setFillGray(0)
    built.text(x, y + 3, "300", centred=True)
    assert figures(built.read(), "optical.luminance") == (200, 300, None)


def test_glyphs_printed_twice_are_read_once(tmp_path):
    assert_optical(optical(tmp_path, twice=True).read())


def test_a_subscript_joins_its_symbol_and_a_raised_note_stays_off_its_figure(tmp_path):
    built = Sheet(tmp_path).line("2. Electrical Characteristics")
    built.table("Item|Symbol|Min|Typ|Max|Unit\nLogic|V |3.0|3.3|3.6|V")
    x, y = built.centres["V "]
    built.text(x + 2, y + 5, "DD", 6)
    x, y = built.centres["3.3"]
    built.text(x + 6.5, y, "2", 6)
    assert figures(built.read(), "power.vdd") == (3.0, 3.3, 3.6)


def test_bilingual_cells_and_full_width_punctuation(tmp_path):
    built = Sheet(tmp_path, general=False).line("1. 基本规格")
    built.table("项目|规格|单位\n显示区域|154.08（H）＊85.92（V）|mm\n分辨率 Resolution|800＊RGB＊480|dots")
    built.line("2. 光学特性").table(
        "项目|最小值|典型值|最大值|单位\n亮度|200|250|－|cd/m2\n对比度|400|（500）|－|"
    )
    sheet = built.read()
    assert figures(sheet, "active_area.height") == (None, 85.92, None)
    assert figures(sheet, "resolution.v") == (None, 480, None)
    assert figures(sheet, "optical.contrast") == (400, 500, None)


def test_a_frame_round_the_page_is_no_table(tmp_path):
    built = optical(tmp_path)
    built.canvas.rect(30, 30, 535, 790)
    built.canvas.line(30, 800, 565, 800)
    built.canvas.line(300, 800, 300, 820)
    assert_optical(built.read())


def test_a_table_inside_a_form_is_placed_by_the_forms_matrix(tmp_path):
    built = Sheet(tmp_path)
    built.canvas.beginForm("table")
    built.line("2. Optical Characteristics").table(OPTICAL)
    built.canvas.endForm()
    built.canvas.translate(30, -200)
    built.canvas.doForm("table")
    assert_optical(built.read())


def test_a_table_printed_sideways(tmp_path):
    built = Sheet(tmp_path).new_page()
    built.canvas.translate(HEIGHT, 0)
    built.canvas.rotate(90)
    sheet = built.line("2. Optical Characteristics").table(OPTICAL).read()
    assert_optical(sheet)
    x, y = built.centres["250"]
    assert any(
        b[0] < y < b[2] and b[1] < HEIGHT - x < b[3] for b in sheet.facts["optical.luminance"].source.boxes
    )


def test_a_resellers_cover_does_not_name_the_model(tmp_path):
    built = Sheet(tmp_path, general=False).line("Stock no. RS20441A from Example Traders").new_page()
    built.line("Model No.: EX070WV02").line("1. General Specification").table(GENERAL)
    assert built.read().text("model") == "EX070WV02"


def test_an_empty_password_opens_and_a_real_one_is_named(tmp_path):
    from reportlab.lib.pdfencrypt import StandardEncryption

    assert "resolution.h" in Sheet(tmp_path, encrypt=StandardEncryption("", "owner")).read().facts
    with pytest.raises(InputError, match="password-protected"):
        Sheet(tmp_path, encrypt="secret").read()


@pytest.mark.parametrize(("content", "cause"), [(b"%PDF-1.4 nothing", "damaged"), (b"<html>", "not a PDF")])
def test_a_broken_pdf_names_its_cause(tmp_path, content, cause):
    (tmp_path / "x.pdf").write_bytes(content)
    with pytest.raises(InputError, match=cause):
        load(tmp_path / "x.pdf")


@pytest.mark.parametrize("variable", ["CONFORMANCE_MAX_PAGES", "CONFORMANCE_MAX_PAGE_OBJECTS"])
def test_a_limit_is_named_with_the_way_to_raise_it(tmp_path, monkeypatch, variable):
    monkeypatch.setenv(variable, "1")
    with pytest.raises(InputError, match=variable):
        Sheet(tmp_path).new_page().line("The end").read()


def test_a_body_without_rules_between_its_rows(tmp_path):
    table = """\
Item|Symbol|Min|Typ|Max|Unit
Contrast ratio|CR|900|1,200|-|
Luminance|L|170|200|-|cd/m²
Color coordinates:|||||
Red|Rx|Typ -0.03|0.616|Typ +0.03|
|Ry||0.371||
White|Wx||0.313||
|Wy||0.329||"""
    read = Sheet(tmp_path).line("2. Optical Characteristics").table(table, "columns only").read()
    assert figures(read, "optical.contrast") == (900, 1200, None)
    assert figures(read, "optical.luminance") == (170, 200, None)
    assert figures(read, "optical.white_y") == (0.299, 0.329, 0.359)


def test_every_page_of_a_long_pdf_is_read_once(tmp_path):
    sheet = Sheet(tmp_path, general=False)
    for number in range(1, 131):
        sheet.line(f"Text of page {number}").new_page()
    path = sheet.save()
    blocks = read_document(path, path.read_bytes()).blocks
    assert [(each.page, each.text) for each in blocks] == [(n, f"Text of page {n}") for n in range(1, 131)]


def test_a_page_that_pdfium_cannot_read_is_a_fault_of_the_file(tmp_path, monkeypatch):
    def fail(page):
        raise pypdfium2.PdfiumError("Failed to load text page.")

    monkeypatch.setattr(pypdfium2.PdfPage, "get_textpage", fail)
    with pytest.raises(InputError, match="damaged"):
        Sheet(tmp_path).read()
