import pytest
from PIL import Image

from conformance.extract import load
from conformance.read.document import joined, rows_of
from conformance.read.ocr import recognition
from conformance.read.pdf.picture_areas import is_garbage
from conformance.read.words import Word
from tests.good_sheet import figures
from tests.pdf_builder import GENERAL, HEIGHT, Sheet, photographed
from tests.read.test_pdf_layouts import TIMING

needs_ocr = pytest.mark.skipif(not recognition.is_installed(), reason="the extra [ocr] is not installed")


def with_picture(folder, heading="2. Timing Characteristics"):
    image = photographed(Sheet(folder, general=False).table(TIMING), 160)
    return Sheet(folder).line(heading).picture(image, 160)


@needs_ocr
def test_a_picture_under_the_heading_of_a_missing_table_is_read_and_marked(tmp_path):
    steps = []
    sheet = with_picture(tmp_path).read(progress=steps.append)
    assert figures(sheet, "timing.clock") == (26.4, 33.3, 46.8)
    assert figures(sheet, "timing.h_active") == (None, 800, None)
    assert sheet.facts["timing.clock"].source.ocr
    assert not sheet.facts["resolution.h"].source.ocr
    assert (sheet.ocr_pages, steps) == ((1,), ["OCR of page 1 (1 of 1)"])


def test_a_picture_elsewhere_costs_no_ocr(tmp_path):
    steps = []
    assert with_picture(tmp_path, "2. Packing").read(progress=steps.append).ocr_pages == ()
    assert steps == []


def test_without_the_extra_the_page_and_the_install_command_are_named(tmp_path, monkeypatch):
    monkeypatch.setattr(recognition, "is_installed", lambda: False)
    gap = with_picture(tmp_path).read().gap("timing.clock")
    assert gap.unread
    assert "page 1" in gap.reason
    assert "[ocr]" in gap.reason


@needs_ocr
def test_a_crooked_scan_is_read(tmp_path):
    page = photographed(Sheet(tmp_path).line("2. Timing Characteristics").table(TIMING), skew=0.8)
    scan = Sheet(tmp_path, general=False)
    scan.y = 0
    sheet = scan.picture(page, HEIGHT).read()
    assert figures(sheet, "active_area.width") == (None, 154.08, None)
    assert figures(sheet, "timing.v_total") == (510, 525, 650)


def over_garbage(folder):
    built = Sheet(folder, general=False).line("1. General Specification").table(GENERAL)
    page = photographed(built)
    built = Sheet(folder, general=False)
    for _ in range(4):
        built.line("!$& @\\^ `{} ;?! 3,1 $&@ 6<0%2/ ;?!$ &@^")
    built.y = 0
    return built.picture(page, HEIGHT)


@needs_ocr
def test_a_garbage_text_layer_is_replaced_by_ocr(tmp_path):
    assert figures(over_garbage(tmp_path).read(), "resolution.h") == (None, 800, None)


def test_a_garbage_sheet_without_ocr_is_unread_and_no_error(tmp_path):
    sheet = load(over_garbage(tmp_path).save(), ocr=False).sheet
    assert "no usable text" in sheet.unread_parts["timing"]


@needs_ocr
def test_a_doubtful_figure_is_unread(tmp_path, monkeypatch):
    from conformance.read.ocr.recogniser import Recogniser

    read = Recogniser.read
    monkeypatch.setattr(Recogniser, "read", lambda *given: [(t, t == "33.3") for t, _ in read(*given)])
    sheet = with_picture(tmp_path).read()
    assert figures(sheet, "timing.clock") == (26.4, None, 46.8)
    assert "confidence" in sheet.gap("timing.clock").reason


PRECAUTION = "Keep the module away from water and from direct sunlight, and never press on its polarizer."


def scan_of(folder, *headings):
    """A page for each heading, with a table and a long sentence under it."""
    pages = [
        Image.open(photographed(Sheet(folder).line(heading).line(PRECAUTION).table(TIMING))).convert("L")
        for heading in headings
    ]
    pages[0].save(folder / "scan.tif", save_all=True, append_images=pages[1:])
    return folder / "scan.tif"


def texts_by_page(document):
    texts = {}
    for block in document.blocks:
        for row in rows_of(block):
            texts.setdefault(row[0].page, []).append(joined(row))
    return {page: " ".join(each) for page, each in texts.items()}


@needs_ocr
def test_under_precautions_the_tables_are_read_and_the_sentences_are_not(tmp_path):
    scan = scan_of(tmp_path, "2. Timing Characteristics", "2. Handling Precautions")
    timing, precautions = texts_by_page(load(scan).document).values()
    assert ("sunlight" in timing, "sunlight" in precautions) == (True, False)
    assert "33.3" in precautions


@needs_ocr
def test_more_cores_read_the_same(tmp_path):
    scan = scan_of(tmp_path, "2. Timing Characteristics", "3. Packing")
    assert load(scan, cores=lambda: 3).sheet == load(scan).sheet


@pytest.mark.parametrize(
    ("text", "garbage"),
    [
        ("The module takes a supply of 3.3 V; see Note (1) & the table of ratings.", False),
        ("液晶显示模组的电气特性如下表所示 请参考注释 " * 3, False),
        ("\x03\x17\x0e\x11 \x14\x15\x03\x10 " * 8, True),
    ],
)
def test_garbage_is_told_from_text(text, garbage):
    assert is_garbage([Word(word, 0, 0, 1, 1) for word in text.split(" ") if word]) is garbage
