"""Any input gives a result or our own error."""

import contextlib
from pathlib import Path

from hypothesis import given
from hypothesis import strategies as st

from conformance.errors import InputError
from conformance.extract.sheet import extract_sheet
from conformance.extract.tables.cell_values import parse_value, qualified_figures
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.files.contents import decode_text
from conformance.read.text import read_text_sheet
from conformance.rulebook.book import load_rulebook
from tests.good_sheet import good_text

LINES = good_text().replace("|", "\t").splitlines()
CELLS = sorted({cell for line in LINES[:110] for cell in line.split("\t")})
SCRAPS = [
    "(",
    ")",
    "-",
    "±",
    "~",
    ",",
    ".",
    " ",
    "  ",
    "0",
    "1K",
    "Typ",
    "$",
    "<td>",
    "<table>",
    "</table>",
    "²",
    "٣",
    "x",
]
cells = (
    st.sampled_from(CELLS)
    | st.lists(st.sampled_from(SCRAPS + CELLS[:40]), max_size=5).map("".join)
    | st.text(max_size=8)
)
rows = st.builds(str.join, st.sampled_from(["\t", " | ", "   "]), st.lists(cells, max_size=9))


def extracted(text):
    return extract_sheet("x", read_text_sheet(Path("x"), text), Vocabulary.standard()).sheet


@given(cells)
def test_a_cell_is_a_figure_only_if_it_has_a_digit(text):
    if parse_value(text).figure or qualified_figures(text):
        assert any(character.isdigit() for character in text)


@given(st.decimals(-99999, 99999, places=3), st.sampled_from(["{}", "({})", "{} (2)", "{}V", "{} (Note 1)"]))
def test_a_printed_number_comes_back_with_its_precision(number, form):
    figure = parse_value(form.format(number)).figure
    assert (figure.value, figure.precision) == (float(number), 0.0005)


@given(st.lists(rows, max_size=12))
def test_any_table_is_read_into_rectangles(lines):
    document = read_text_sheet(Path("x"), "\n".join(lines))
    assert all(len(row) == table.width for table in document.tables for row in table.rows)


@given(st.dictionaries(st.integers(0, 130), rows, max_size=8))
def test_a_damaged_sheet_is_still_judged_and_every_fact_has_a_source(damage):
    lines = [damage.get(at, line) for at, line in enumerate(LINES)]
    sheet = extracted("\n".join(lines))
    assert all(fact.source.line for fact in sheet.facts.values())
    assert {finding.rule for finding in load_rulebook().check(sheet)} == {
        rule.id for rule in load_rulebook().rules
    }


@given(st.binary(min_size=1, max_size=200))
def test_any_bytes_become_text_or_our_own_error(data):
    with contextlib.suppress(InputError):
        assert "\r" not in decode_text(data, "x")
