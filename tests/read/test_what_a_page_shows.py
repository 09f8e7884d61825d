"""A value is what a person sees on the page, whatever else the file holds."""

import io

import pypdfium2
import pytest
from reportlab.pdfbase.pdfdoc import Annotation, PDFArray, PDFDictionary, PDFName, PDFString

from conformance.extract import load
from tests.good_sheet import errors, figures
from tests.pdf_builder import HEIGHT, Sheet

TIMING = """\
Item|Symbol|Min.|Typical value|Max.|Unit
Clock frequency|fclk|26.4|{}|46.8|MHz
Horizontal period|th|862|1056|1200|DCLK
Vertical period|tv|510|525|650|TH
Frame rate|fv|55|60|65|Hz"""


def timing(folder, clock="33.3", **options):
    """With the place of the typical clock, from the top left of the page."""
    sheet = Sheet(folder, **options).line("2. Timing Characteristics").table(TIMING.format(clock))
    return sheet, sheet.centres["1056"][0], sheet.centres["fclk"][1]


def around(x, y):
    return x - 11, HEIGHT - y - 6, x + 11, HEIGHT - y + 6


def annotate(sheet, kind, box, **entries):
    class Raw(Annotation):
        def Dict(self):
            fixed = {"Type": PDFName("Annot"), "Subtype": PDFName(kind), "Rect": PDFArray(box), "F": 4}
            return PDFDictionary(fixed | entries)

    sheet.canvas._addAnnotation(Raw())


def assert_firm(sheet):
    assert figures(sheet, "timing.clock") == (26.4, 33.3, 46.8)
    assert not sheet.facts["timing.clock"].doubt


def test_a_form_field_is_read(tmp_path):
    sheet, x, y = timing(tmp_path, "")
    sheet.canvas.acroForm.textfield("33.3", x=x - 15, y=HEIGHT - y - 6, width=30, height=12, fontSize=9)
    assert_firm(sheet.read())


def test_a_typed_comment_replaces_the_figure_that_it_covers(tmp_path):
    sheet, x, y = timing(tmp_path, "40.0")
    look = {"DA": PDFString("/Helv 9 Tf"), "C": PDFArray([1, 1, 1])}
    annotate(sheet, "FreeText", around(x, y), Contents=PDFString("33.3"), **look)
    assert_firm(sheet.read())


@pytest.mark.parametrize("by", ["a line", "an annotation"])
def test_a_figure_that_is_struck_out_is_not_the_value(tmp_path, by):
    sheet, x, y = timing(tmp_path, "")
    sheet.text(x - 14, y + 3, "40.0", centred=True).text(x + 14, y + 3, "33.3", centred=True)
    if by == "a line":
        sheet.canvas.line(x - 23, HEIGHT - y, x - 5, HEIGHT - y)
    else:
        annotate(sheet, "StrikeOut", around(x - 14, y))
    assert_firm(sheet.read())


def test_a_scribble_over_a_figure_is_a_doubt_and_no_error(tmp_path):
    sheet, x, y = timing(tmp_path, "40.0")
    annotate(sheet, "Ink", around(x, y), InkList=PDFArray([PDFArray(around(x, y))]))
    read = sheet.read()
    assert "annotation" in read.facts["timing.clock"].doubt
    assert not errors(read)


def test_clipped_text_is_not_read(tmp_path):
    sheet, x, y = timing(tmp_path)
    sheet.canvas.saveState()
    path = sheet.canvas.beginPath()
    path.rect(0, 0, 20, 20)
    sheet.canvas.clipPath(path, stroke=0)
    sheet.text(x + 18, y + 3, "99", centred=True).canvas.restoreState()
    assert_firm(sheet.read())


@pytest.mark.parametrize("blend", [{"setFillAlpha": 0.3}, {"setBlendMode": "Multiply"}])
def test_a_highlight_hides_nothing(tmp_path, blend):
    sheet, x, y = timing(tmp_path)
    for name, value in blend.items():
        getattr(sheet.canvas, name)(value)
    sheet.canvas.setFillColorRGB(1, 1, 0, blend.get("setFillAlpha"))
    sheet.canvas.rect(x - 12, HEIGHT - y - 6, 24, 12, stroke=0, fill=1)
    assert_firm(sheet.read())


def test_a_fill_in_a_transparent_group_hides_nothing(tmp_path):
    sheet, x, y = timing(tmp_path)
    sheet.canvas.beginForm("marker")
    sheet.canvas.setFillColorRGB(1, 1, 0)
    sheet.canvas.rect(x - 12, HEIGHT - y - 6, 24, 12, stroke=0, fill=1)
    sheet.canvas.endForm()
    sheet.canvas.setFillAlpha(0.3)
    sheet.canvas.doForm("marker")
    assert_firm(sheet.read())


def test_a_hidden_layer_is_not_read(tmp_path):
    sheet, x, y = timing(tmp_path)
    document = sheet.canvas._doc
    layer = document.Reference(PDFDictionary({"Type": PDFName("OCG"), "Name": PDFString("Draft")}))
    document.Catalog.__NoDefault__ = [*document.Catalog.__NoDefault__, "OCProperties"]
    off = PDFDictionary({"OFF": PDFArray([layer])})
    document.Catalog.OCProperties = PDFDictionary({"OCGs": PDFArray([layer]), "D": off})
    sheet.canvas.addLiteral("/OC /Draft BDC")
    sheet.text(x + 18, y + 3, "99", centred=True).canvas.addLiteral("EMC")
    sheet.new_page()
    page = document.Pages.pages[0]
    page.check_format(document)
    page.Resources.Properties = {"Draft": layer}
    assert_firm(sheet.read())


def test_white_headings_on_rounded_fills_are_read(tmp_path):
    sheet = Sheet(tmp_path)
    sheet.canvas.setFillColorRGB(0, 0, 0.4)
    sheet.canvas.roundRect(30, HEIGHT - sheet.y - 6, 300, 20, 5, stroke=0, fill=1)
    sheet.canvas.setFillColorRGB(1, 1, 1)
    sheet.line("2. Absolute Maximum Ratings").canvas.setFillColorRGB(0, 0, 0)
    sheet.table("Item|Symbol|Min|Max|Unit\nLogic supply voltage|VDD|0|4.0|V")
    assert figures(sheet.read(), "absolute.vdd") == (0, None, 4)


@pytest.mark.parametrize("angle", [0, 40])
def test_a_watermark_across_the_rows_is_no_part_of_them(tmp_path, angle):
    sheet, x, y = timing(tmp_path)
    sheet.canvas.setFillGray(0.85)
    sheet.canvas.translate(x - 60, HEIGHT - y - 8)
    sheet.canvas.rotate(angle)
    sheet.text(0, HEIGHT, "CONFIDENTIAL 2030", size=26)
    assert_firm(sheet.read())


def test_a_page_in_larger_units(tmp_path):
    pdf = pypdfium2.PdfDocument(timing(tmp_path)[0].save().read_bytes())
    small = pypdfium2.PdfDocument.new()
    drawing = pdf.page_as_xobject(0, small).as_pageobject()
    drawing.transform(pypdfium2.PdfMatrix().scale(0.1, 0.1))
    page = small.new_page(59.5, 84.2)
    page.insert_obj(drawing)
    page.gen_content()
    small.save(buffer := io.BytesIO())
    (tmp_path / "small.pdf").write_bytes(buffer.getvalue())
    assert_firm(load(tmp_path / "small.pdf").sheet)


def test_fragments_printed_over_a_figure_are_no_part_of_it(tmp_path):
    sheet, x, y = timing(tmp_path)
    sheet.text(x - 8.757, y + 3, "33")
    assert_firm(sheet.read())


def test_a_figure_that_wraps_in_its_cell_makes_no_error(tmp_path):
    sheet, x, y = timing(tmp_path, "")
    sheet.text(x, y - 1, "3", size=7, centred=True).text(x, y + 6, "3.3", size=7, centred=True)
    assert not errors(sheet.read())
