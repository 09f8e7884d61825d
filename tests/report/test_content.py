"""What the report of one panel says and shows."""

import base64
import csv
import hashlib
import io
import re
from pathlib import Path
from urllib.parse import unquote

import pytest
from PIL import Image

from conformance import __version__
from conformance.report.pages.crops import OUTLINE
from tests.cli.running import written
from tests.good_sheet import changed, good_text, saved
from tests.pdf_builder import Sheet
from tests.report.reports import MARKUP, parsed, reported, words

pytestmark = pytest.mark.usefixtures("pango")


def test_page_one_stands_alone(faulty):
    for text in (
        "Example Displays",
        "EX121WX01",
        "Revision 1.0",
        "It does not conform: it has 1 error.",
        "The lot is rejected: 3 of 3 units failed",
        "timing.pixel-clock",
        "optical.response",
        "1 finding waived",
        "1280 × 800",
        "Prepared",
        "Approved",
    ):
        assert text in faulty.printed[0]
    assert "Findings" in faulty.printed[1]


def test_a_finding_has_its_arithmetic_its_reason_and_the_numbered_lines(faulty):
    card = faulty.card("timing.pixel-clock")
    assert "1408 × 816 × 60 Hz = 68.94 MHz" in words(card)
    assert "Why it matters." in words(card)
    lines = Path(faulty.result.summary.file[0]).read_text(encoding="utf-8").split("\n")
    number = lines.index("Clock frequency\tfCLK\t50\t75.0\t80\tMHz") + 1
    cited = [words(row) for row in card.iter("tr") if "cited" in row.get("class", "")]
    assert f"{number} Clock frequency fCLK 50 75.0 80 MHz" in cited


def test_failures_come_first_then_unchecked_then_waived_then_passes(faulty):
    assert [words(title) for title in faulty.part("findings").iter("h3")] == [
        "Failed", "Could not be checked", "Waived", "Passed", "Not applicable",
    ]  # fmt: skip


def test_every_finding_is_on_the_page(faulty):
    shown = [each.get("data-status") for each in faulty.part("findings").iter() if each.get("data-status")]
    assert sorted(shown) == sorted(faulty.result.findings.status)


def test_it_is_traceable(faulty):
    text = words(faulty.part("traceability"))
    [entry] = faulty.result.to_dict()["datasheets"]
    assert {each["role"] for each in entry["inputs"]} == {"datasheet", "measurements", "waivers"}
    for each in entry["inputs"]:
        assert hashlib.sha256(Path(each["path"]).read_bytes()).hexdigest() in text
    for phrase in (f"conformance {__version__}", "Simple acceptance", "by Quality", "the 3 units measured"):
        assert phrase in text


def test_users_text_stays_text(faulty):
    for page in (faulty.page, parsed(faulty.html.with_name("index.html"))):
        assert len(list(page.iter("script"))) == 1
        assert list(page.iter("img")) == []
        for text in (MARKUP, "</style></title>", "{{7+7}}"):
            assert text in words(page.find("body"))
    assert "data input {{ 7*7 }}" in words(faulty.card("pins.polarity"))
    assert "<script>alert(1)</script>" in faulty.printed[0]
    with faulty.html.with_suffix(".units.csv").open(encoding="utf-8-sig") as file:
        assert "'=1+1" in [row["serial"] for row in csv.DictReader(file)]


def test_the_summary_links_to_each_report(faulty):
    links = {each.get("href") for each in parsed(faulty.html.with_name("index.html")).iter("a")}
    files = {unquote(link) for link in links if "#" not in link}
    assert files == {faulty.html.name, faulty.html.with_suffix(".pdf").name}


def test_pictures_are_drawn_only_where_there_is_data(faulty, tmp_path):
    def titles(reports):
        return [words(each.find("h3")) for each in reports.part("pictures").findall("figure")]

    assert titles(faulty) == ["Chromaticity, CIE 1931", "Timing", "Connector", "EDID, as printed"]
    bare = reported(saved(tmp_path, good_text().partition("\n7. Pin")[0]))
    assert (titles(bare), bare.part("lot")) == (["Chromaticity, CIE 1931", "Timing"], None)


def test_a_correction_is_marked_beside_what_was_read(tmp_path):
    sheet = saved(tmp_path, changed("|50|68.9|80|", "|50|69.8|80|"))
    entry = "timing.clock: {typ: 68.9 MHz, reason: Confirmed by the supplier}"
    written(tmp_path / "sheet.corrections.yaml", f"format: 1\nfacts:\n  {entry}\n")
    reports = reported(sheet)
    assert "1 corrected value" in words(reports.part("summary"))
    assert re.search(r"typ 68\.9.*typ 69\.8.*Confirmed by the supplier", words(reports.part("traceability")))


def test_two_places_of_a_pdf_that_disagree_are_cropped_side_by_side(tmp_path):
    sheet = Sheet(tmp_path, general=False).line("1. General Specification")
    sheet.table("Item|Specification|Unit\nResolution|800 x 480|pixels\nLuminance|300 typ.|cd/m²").new_page()
    sheet.line("2. Optical Characteristics").table("Item|Min|Typ|Max|Unit\nLuminance|200|250|-|cd/m²")
    [row] = reported(sheet.save()).card("table.summary").findall("div[@class='exhibits two']")
    assert sorted(words(each.find("figcaption/b")) for each in row) == ["Page 1", "Page 2"]
    for image in row.iter("img"):
        crop = Image.open(io.BytesIO(base64.b64decode(image.get("src").partition(",")[2])))
        assert {OUTLINE, (0, 0, 0)} <= {colour for _, colour in crop.getcolors(1 << 24)}


def test_a_large_lot_keeps_the_pdf_short(tmp_path):
    rows = "".join(f"{serial}" + f",{150 + serial % 100}" * 5 + "\n" for serial in range(5000))
    lot = written(tmp_path / "lot.csv", f"serial,L1,L2,L3,L4,L5\n{rows}")
    reports = reported(saved(tmp_path, good_text()), lot)
    assert "The worst 15 of the 1,850 units that did not pass" in words(reports.part("lot"))
    assert len(reports.pdf.pages) <= 7
    assert len(reports.html.with_suffix(".units.csv").read_bytes().splitlines()) == 5001


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_a_crowded_page_one_keeps_its_signatures(tmp_path, paper):
    text = changed("|50|68.9|80|", "|50|75.0|80|", changed("|0.204 × 0.204", "|0.25 × 0.25"))
    text = changed(
        "|3.0|3.3|3.6|", "|3.0|5.3|4.6|", changed("|Falling|-|12|17|", "|Falling|-|TBD|TBD|", text)
    )
    long = dict.fromkeys(
        ["company", "supplier", "project", "operator", "instrument", "conditions"], "WWW " * 60
    )
    first, second, *_ = reported(saved(tmp_path, text.partition("\n8. EDID")[0]), paper=paper, **long).printed
    assert ("Approved" in first, "warnings do not decide a verdict." in first) == (True, True)
    assert "Findings" in second
