import csv
import io
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from conformance.report.export.spreadsheet import csv_text, safe_text
from conformance.report.export.unit_table import units_csv, units_json
from tests.measure.lots import judged, wide

UNITS = {"0042": [200, 250, 220, 220, 220], "=1+1": [160] * 5, '%s样"': [200, "", 200, 200, 200]}


def test_the_json_has_the_contracts_keys_and_null_for_what_is_unusable(tmp_path):
    failed, incomplete, passed = json.loads(units_json(judged(tmp_path, wide(**UNITS))))
    assert passed == {
        "serial": "0042",
        "verdict": "pass",
        "values": {"luminance": 222, "uniformity_5": 1.25},
        "margins": {"luminance": 52, "uniformity_5": 0},
        "reason": "",
    }
    assert (failed["serial"], failed["margins"]["luminance"]) == ("=1+1", -10)
    assert (incomplete["serial"], incomplete["values"]["luminance"]) == ('%s样"', None)


def test_the_csv_has_failing_units_first_and_no_formula(tmp_path):
    rows = list(csv.DictReader(io.StringIO(units_csv(judged(tmp_path, wide(**UNITS))))))
    assert [(row["serial"], row["verdict"], row["luminance"], row["luminance_margin"]) for row in rows] == [
        ("'=1+1", "fail", "160.0", "-10.0"),
        ('%s样"', "incomplete", "", ""),
        ("0042", "pass", "222.0", "52.0"),
    ]


@pytest.mark.parametrize("text", ["=A1", "+A1", "-1+A1", "@SUM(A1)", " =A1", "\tA1", "＝A1"])
def test_a_formula_gets_an_apostrophe(text):
    assert safe_text(text) == "'" + text


@pytest.mark.parametrize("text", ["-5", "+3.3", "-1e-05", "RxIN0-", "a=b", ""])
def test_other_text_is_left_alone(text):
    assert safe_text(text) == text


@given(st.lists(st.text('=+-@A1;,"\t\r\n ', max_size=8), min_size=2, max_size=4), st.sampled_from(",;\t"))
def test_no_cell_is_a_formula_whichever_separator_the_spreadsheet_expects(cells, separator):
    text = csv_text([["id", *cells]])
    assert next(csv.reader(io.StringIO(text, newline=""))) == ["id", *map(safe_text, cells)]
    for row in csv.reader(io.StringIO(text, newline=""), delimiter=separator):
        for cell in row:
            assert not cell.startswith(("=", "@"))
            assert not cell.startswith(("+", "-")) or float(cell) is not None
