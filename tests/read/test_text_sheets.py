import re

import pytest

from conformance.errors import InputError
from conformance.extract import load
from conformance.read.characters import clean
from conformance.read.markup import plain
from conformance.rulebook.book import load_rulebook
from tests.good_sheet import changed, figures, good_text, read

TABS = good_text().replace("|", "\t")


def outcome(path):
    sheet = load(path).sheet
    facts = {key: (fact.text, fact.min, fact.typ, fact.max) for key, fact in sheet.facts.items()}
    findings = [(finding.rule, finding.status) for finding in load_rulebook().check(sheet)]
    return facts, [pin.name for pin in sheet.pins], sheet.edid.hex, findings


def by_table(convert):
    table = re.compile(r"(?:^.*\|.*\n)+", re.M)
    return table.sub(lambda match: convert([row.split("|") for row in match[0].splitlines()]), good_text())


def pipes(rows, dashes=True, outer="|"):
    rows = [rows[0], ["---"] * len(rows[0]), *rows[1:]] if dashes else rows
    return "".join(
        f"{outer} {' | '.join(cell or ('' if outer else '-') for cell in row)} {outer}\n" for row in rows
    )


def html(rows):
    body = "".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>\n" for row in rows)
    return f"<table>\n{body}</table>\n"


def spaces(rows):
    widths = [max(map(len, column)) + 3 for column in zip(*rows, strict=True)]
    return "".join("".join(map(str.ljust, row, widths)).rstrip() + "\n" for row in rows)


SAVED = {
    "byte-order mark": TABS.encode("utf-8-sig"),
    "UTF-16": TABS.encode("utf-16"),
    "UTF-16 without a mark": TABS.encode("utf-16-be"),
    "Windows code page": TABS.encode("cp1252"),
    "Chinese code page": TABS.replace("²", "2").encode("gbk"),
    "Japanese code page": TABS.replace("²", "2").encode("cp932"),
    "CRLF": TABS.replace("\n", "\r\n").encode(),
    "CR": TABS.replace("\n", "\r").encode(),
    "no-break spaces": TABS.replace(" ", "\xa0").encode(),
    "no-break spaces in a code page": TABS.replace(" ", "\xa0").encode("cp1252"),
    "trailing tabs stripped": re.sub("\t+\n", "\n", TABS).encode(),
    "blank lines between rows": TABS.replace("\n", "\n\n").encode(),
    "Cyrillic look-alikes": TABS.replace("Typ", "Тур").replace("\tA3\t", "\tА3\t").encode(),
    "pipes": by_table(pipes).encode(),
    "pipes without dashes": by_table(lambda rows: pipes(rows, dashes=False)).encode(),
    "HTML": by_table(html).encode(),
    "aligned by spaces": by_table(spaces).encode(),
}


@pytest.mark.parametrize("form", SAVED)
def test_however_it_was_saved_the_result_is_the_same(tmp_path, form):
    (tmp_path / "clean.txt").write_bytes(TABS.encode())
    (tmp_path / "other.txt").write_bytes(SAVED[form])
    assert outcome(tmp_path / "other.txt") == outcome(tmp_path / "clean.txt")


def test_pipe_tables_need_no_outer_pipes(tmp_path):
    (tmp_path / "s.md").write_text(by_table(lambda rows: pipes(rows, outer="")), encoding="utf-8")
    assert figures(load(tmp_path / "s.md").sheet, "timing.clock") == (50, 68.9, 80)


def test_a_figure_knows_its_line(tmp_path):
    line = read(tmp_path, good_text()).facts["timing.clock"].source.line
    assert good_text().splitlines()[line - 1].startswith("Clock frequency")


@pytest.mark.parametrize("row", ["Vertical total|TV", "12|RxIN1+", "40||"])
def test_a_page_header_in_the_middle_of_a_table(tmp_path, row):
    sheet = read(tmp_path, changed(f"\n{row}", f"\n\n# Product Specification\n\nEXAMPLE DISPLAYS\n\n{row}"))
    assert figures(sheet, "timing.v_total") == (803, 816, 1023)
    assert (len(sheet.pins), "??" in sheet.edid.hex) == (20, False)


@pytest.mark.parametrize(
    ("old", "new", "key", "expected"),
    [
        ("Vertical total|TV|", "Vertical|Period|TV|", "timing.v_total", (803, 816, 1023)),
        ("Vertical active|TVD|800|800|800|lines", "|Active|TVD|800|||", "timing.v_active", (None, 800, None)),
        (
            "|White y|0.299|0.329|0.359||",
            "White y|0.299|0.329|0.359|||",
            "optical.white_y",
            (0.299, 0.329, 0.359),
        ),
        ("Chromaticity|Red x|", "Chromaticity|Red|Rx|CIE|", "optical.red_x", (0.56, 0.59, 0.62)),
    ],
)
def test_merged_cells_that_shift_a_row(tmp_path, old, new, key, expected):
    assert figures(read(tmp_path, changed(old, new)), key) == expected


def test_figures_that_drift_from_their_heading_are_read_in_order_or_not_at_all(tmp_path):
    table = """
2. Optical Characteristics
Item          Min.   Typ.   Max.          Note
Luminance     240    300    -             1
Contrast             1600   2000    -     4
White x              0.263  0.313   0.363
White y                     0.329
"""
    sheet = read(tmp_path, good_text().partition("2. Optical")[0] + table)
    assert figures(sheet, "optical.contrast") == (1600, 2000, None)
    assert figures(sheet, "optical.white_x") == (0.263, 0.313, 0.363)
    assert sheet.gap("optical.white_y").unread


@pytest.mark.parametrize(
    ("marked_up", "text"),
    [
        ("<b>V<sub>DD</sub></b>", "VDD"),
        ("[cd/m <sup>2</sup> ]", "[cd/m ² ]"),
        ("250<sup>1</sup>", "250 1"),
        (r"$1/T_{\text{Clock}}$", "1/TClock"),
        (r"$3.3 \pm 0.3$", "3.3 ± 0.3"),
        ("## **2.2 Optical**", "2.2 Optical"),
        ("T4 < 200 &amp; T5 > 1", "T4 < 200 & T5 > 1"),
    ],
)
def test_markup_is_stripped(marked_up, text):
    assert plain(marked_up) == text


def test_characters_get_one_spelling_but_powers_and_russian_stay():
    assert clean("800\uf0b4480 \uf0b10.3 −5 （55） 10³ Тур Яркость") == "800×480 ±0.3 -5 (55) 10³ Typ Яркость"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (bytes(range(256)) * 4, "not a text file"),
        (b"Minutes of the meeting\n", "not an LCD panel datasheet"),
        (b"x" * 100_001, "CONFORMANCE_MAX_LINE_LENGTH"),
        (b"\n" * 100_001, "CONFORMANCE_MAX_SHEET_LINES"),
    ],
    ids=["empty", "binary", "other text", "long line", "many lines"],
)
def test_an_unusable_file_names_its_cause(tmp_path, content, cause):
    (tmp_path / "x.txt").write_bytes(content)
    with pytest.raises(InputError, match=cause):
        load(tmp_path / "x.txt")
