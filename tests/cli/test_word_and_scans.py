"""Datasheets that come as Word files or as pictures, and OCR that connects to nothing."""

import io
from contextlib import suppress
from itertools import groupby
from pathlib import Path

import docx
import pypdfium2
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from hypothesis import given
from hypothesis import strategies as st

from conformance.errors import InputError
from conformance.read import lines_of_sheet, read_document
from conformance.read.ocr.recognition import is_installed
from tests.cli.running import FICTIONAL, on_linux, run_apart, sheet, written
from tests.good_sheet import good_text

needs_ocr = pytest.mark.skipif(not is_installed(), reason="the extra [ocr] is not installed")


def as_bytes(document):
    document.save(buffer := io.BytesIO())
    return buffer.getvalue()


def word_file(text):
    """A blank first cell is merged with the one above, as makers do."""
    document = docx.Document()
    for is_table, lines in groupby(text.split("\n"), key=lambda line: "|" in line):
        rows = [line.split("|") for line in lines]
        if not is_table:
            for [line] in rows:
                document.add_paragraph(line)
            continue
        table = document.add_table(len(rows), max(map(len, rows)))
        for index, row in enumerate(rows):
            for cell, each in zip(table.rows[index].cells, row, strict=False):
                cell.text = each
            if not row[0]:
                table.cell(index - 1, 0).merge(table.cell(index, 0))
    return as_bytes(document)


def test_a_word_file_gives_the_result_of_its_text_and_its_report_quotes_it(run, check):
    def read(entry):
        facts = {
            key: {k: v for k, v in fact.items() if k in ("min", "typ", "max", "text")}
            for key, fact in entry["facts"].items()
        }
        return facts, [pin["name"] for pin in entry["pins"]], entry["verdict"]

    entries = check(sheet(), written("good.docx", word_file(good_text()))).entries
    assert read(entries["good.docx"]) == read(entries["good.txt"])
    written("bad.docx", word_file(good_text().replace("|50|68.9|80|", "|50|75.0|80|")))
    done = run("check", "bad.docx")
    assert done.code == 1
    assert "quotes its evidence" not in done.err
    assert "75.0</" in Path("reports/bad.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("markup", "shown"),
    [
        ("<w:del><w:r><w:delText>0</w:delText></w:r></w:del><w:ins><w:r><w:t>5</w:t></w:r></w:ins>", "255"),
        ("<w:moveFrom><w:r><w:t>0</w:t></w:r></w:moveFrom>", "25"),
        ("<w:r><w:rPr><w:vanish/></w:rPr><w:t>0</w:t></w:r>", "25"),
        ("<w:r><w:rPr><w:strike/></w:rPr><w:t>0</w:t></w:r>", "25"),
        ('<w:r><w:rPr><w:strike w:val="0"/></w:rPr><w:t>0</w:t></w:r>', "250"),
        ('<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>1</w:t></w:r>', "25¹"),
        ('<w:r><w:rPr><w:rFonts w:ascii="Symbol"/></w:rPr><w:t>m</w:t></w:r><w:r><w:t>s</w:t></w:r>', "25µs"),
        ('<w:r><w:sym w:font="Symbol" w:char="F0B1"/><w:t>2</w:t></w:r>', "25±2"),
    ],
)
def test_a_word_file_is_read_as_it_shows(markup, shown):
    document = docx.Document()
    document.element.body.insert(0, parse_xml(f"<w:p {nsdecls('w')}><w:r><w:t>25</w:t></w:r>{markup}</w:p>"))
    assert lines_of_sheet(Path("a.docx"), as_bytes(document)) == [shown]


SMALL = word_file("Title\nItem|Min\nVDD|3.0")


@given(st.integers(0, len(SMALL) - 1), st.binary(max_size=8))
def test_a_damaged_word_file_is_read_rightly_or_refused(position, junk):
    with suppress(InputError):
        data = SMALL[:position] + junk + SMALL[position + len(junk) :]
        assert lines_of_sheet(Path("a.docx"), data) == ["Title", "Item\tMin", "VDD\t3.0"]


def test_in_a_folder_what_is_not_read_is_named_in_a_notice_and_in_the_summary(run):
    written("in/panel.docx", word_file(good_text()))
    others = {"letter.docx": word_file("Dear supplier"), "old.doc": b"x", "scan.tif": b"x", "all.zip": b"x"}
    for name, data in others.items():
        written(f"in/{name}", data)
    done = run("check", "in", "--format", "json")
    assert (done.code, list(done.verdicts.values())) == (0, ["pass"])
    for name in others:
        assert f"{name}: passed over" in " ".join(done.json["notices"])
        assert f"{name}: passed over" in Path("reports/index.html").read_text(encoding="utf-8")
    assert run("check", "in/letter.docx", "--no-report").code == 2


def scan(name):
    """The example's page with the general table. A TIFF has the pages before it too."""
    pages = [page.render(200 / 72).to_pil() for page in list(pypdfium2.PdfDocument(FICTIONAL))[:3]]
    general = next(
        number
        for number, page in enumerate(pypdfium2.PdfDocument(FICTIONAL))
        if "Pitch" in page.get_textpage().get_text_range().title()
    )
    more = {"save_all": True, "append_images": pages[1 : general + 1]} if name.endswith(".tif") else {}
    pages[0 if more else general].save(name, **more)
    return name


@needs_ocr
@pytest.mark.parametrize("name", ["scan.tif", "scan.jpg"])
def test_a_named_picture_is_read_by_ocr(check, name):
    facts = check(scan(name)).entries[name]["facts"]
    assert (facts["resolution.h"]["typ"], facts["resolution.h"]["source"]["ocr"]) == (1920, True)


def test_a_picture_without_ocr_or_a_damaged_one_is_refused_with_the_cause(check):
    assert "only by OCR" in check(scan("scan.png"), "--no-ocr").entries["scan.png"]["message"]
    with pytest.raises(InputError, match="damaged"):
        read_document(Path("cut.png"), Path("scan.png").read_bytes()[:500])


@needs_ocr
@on_linux
def test_ocr_starts_with_telemetry_off_and_a_model_of_its_own():
    """The import is stopped unless telemetry is off, and so is any socket or download."""
    guard = (
        "import os, sys\n"
        "def audit(event, arguments):\n"
        "    assert event not in ('socket.connect', 'socket.getaddrinfo'), event\n"
        "    if event == 'import' and arguments[0].startswith('onnxruntime'):\n"
        "        assert os.environ['ORT_DISABLE_TELEMETRY'] == '1', 'telemetry is on'\n"
        "    if event == 'import' and (module := sys.modules.get('rapidocr.utils.download_file')):\n"
        "        if hasattr(module, 'DownloadFile'): module.DownloadFile.run = None\n"
        "sys.addaudithook(audit)"
    )
    done = run_apart("check", scan("scan.png"), "--format", "json", before=guard, ORT_DISABLE_TELEMETRY="0")
    assert done.entries["scan.png"]["facts"]["resolution.h"]["typ"] == 1920
    assert "data:image/" in Path("reports/scan.html").read_text(encoding="utf-8")
