"""The PDF as something to archive."""

import json
import re
import shutil
import subprocess
from datetime import UTC, datetime

import pypdfium2
import pytest
from PIL import Image

from conformance.model.report_info import ReportInfo
from conformance.report.pages.heading import Heading
from conformance.report.pages.printing import print_page
from tests.cli.running import FICTIONAL, failing_sheet, lot, run_apart, written
from tests.good_sheet import good_text, saved
from tests.report.reports import reported

pytestmark = pytest.mark.usefixtures("pango")


def printed(html):
    heading = Heading("CR-1", datetime(2030, 1, 1, tzinfo=UTC), ReportInfo(), None)
    return print_page([html], heading, ("result.json", "{}"))


def test_every_page_has_the_id_and_its_number_and_the_end_is_marked(faulty):
    report_id = re.search(r"CR-\d{8}-[0-9A-F]{8}", faulty.printed[0])[0]
    for number, text in enumerate(faulty.printed, 1):
        assert f"Report {report_id}" in text
        assert f"Page {number} of {len(faulty.printed)}" in text
    assert f"End of report {report_id}" in faulty.printed[-1]


def test_it_is_pdf_a_3_with_bookmarks_and_the_result_attached(faulty):
    metadata = faulty.pdf.root_object["/Metadata"].get_data().decode()
    assert re.search(r'pdfaid:part(="|>)3', metadata)
    assert "/OutputIntents" in faulty.pdf.root_object
    titles = [each.title for each in faulty.pdf.outline if not isinstance(each, list)]
    assert titles == ["EX121WX01", "Findings", "Measured lot", "The panel in pictures", "Traceability"]
    assert json.loads(faulty.pdf.attachments["result.json"][0]) == faulty.result.to_dict()


def test_no_text_runs_into_the_margins(faulty):
    margin = 15 * 72 / 25.4
    for page in pypdfium2.PdfDocument(faulty.html.with_suffix(".pdf")):
        text = page.get_textpage()
        boxes = [text.get_rect(index) for index in range(text.count_rects())]
        assert (
            margin < min(box[0] for box in boxes) < max(box[2] for box in boxes) < page.get_width() - margin
        )


def test_chinese_text_shows(faulty):
    if not shutil.which("fc-list") or not subprocess.check_output(["fc-list", ":lang=zh"]):
        pytest.skip("no Chinese font is installed")
    assert "样品甲" in "".join(faulty.printed)


def test_a_missing_chinese_font_is_named(tmp_path, monkeypatch):
    if not shutil.which("fc-match"):
        pytest.skip("fontconfig is not installed")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "fonts").mkdir()
    shutil.copy(subprocess.check_output(["fc-match", "-f", "%{file}", "DejaVu Sans"], text=True), "fonts")
    fonts = f"<fontconfig><dir>{tmp_path}/fonts</dir><cachedir>{tmp_path}/cache</cachedir></fontconfig>"
    fonts = written(tmp_path / "fonts.conf", fonts)
    done = run_apart("check", saved(tmp_path, good_text()), "--supplier", "样品", FONTCONFIG_FILE=fonts)
    assert (done.code, done.err.count("install Noto Sans CJK")) == (0, 1)


def test_letter_paper_and_a_logo(tmp_path, faulty):
    Image.new("RGB", (300, 100), "navy").save(tmp_path / "logo.png")
    letter = reported(saved(tmp_path, good_text()), paper="Letter", logo=tmp_path / "logo.png")
    sizes = [[round(side) for side in each.pdf.pages[0].mediabox[2:]] for each in (faulty, letter)]
    assert sizes == [[595, 842], [612, 792]]
    assert len(letter.pdf.pages[0].images) == 1
    assert "Approved" in letter.printed[0]


def test_the_same_inputs_and_date_give_the_same_bytes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    inputs = [failing_sheet(), lot(), FICTIONAL]
    for out in "12":
        run_apart(
            "check", *inputs, "--out", out, "--jobs", out, SOURCE_DATE_EPOCH="1900000000", PYTHONHASHSEED=out
        )
    first, second = ({path.name: path.read_bytes() for path in (tmp_path / out).iterdir()} for out in "12")
    assert len(first) == 7
    assert [name for name in first if first[name] != second[name]] == []
    assert b"2030-03-17" in first["index.html"]


def test_rendering_fetches_nothing(tmp_path):
    Image.new("RGB", (20, 20), "navy").save(tmp_path / "secret.png")
    pdf = printed(f'<p>Text</p><img src="{(tmp_path / "secret.png").as_uri()}">').pdf
    kinds = {each.type for each in pypdfium2.PdfDocument(pdf)[0].get_objects()}
    assert kinds == {pypdfium2.raw.FPDF_PAGEOBJ_TEXT}
