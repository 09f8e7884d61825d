"""All that a sheet states is kept, and what is no statement is listed with the reason."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import conformance
from conformance.model.statement import Place, Skip
from tests.extract.test_properties import STYLES, extracted
from tests.good_sheet import changed, good_text, saved

WORDS = st.text("qzjxk", min_size=4, max_size=8).map(str.capitalize)
FIGURES = st.decimals(1, 999, places=1)


def accounted(sheet):
    return {each.source.line for each in (*sheet.statements, *sheet.skipped)}


@pytest.mark.parametrize("text", [good_text(), *STYLES], ids=range(len(STYLES) + 1))
def test_every_line_with_a_figure_is_accounted_for(text):
    with_figures = {at for at, line in enumerate(text.splitlines(), 1) if any(map(str.isdigit, line))}
    assert with_figures <= accounted(extracted(text))


@settings(max_examples=60, phases=[Phase.generate])
@given(
    st.sampled_from(["Logic power|", "Supply current|", "Line rate|", "Vertical total|", "Contrast Ratio|"]),
    WORDS,
    st.lists(FIGURES, min_size=3, max_size=3),
    st.sampled_from(["V", "mA", "ms", "%", "kΩ", "zork", ""]),
)
def test_a_row_of_unknown_words_is_a_statement_with_its_figures(before, label, values, unit):
    row = f"{label}||{'|'.join(map(str, values))}|{unit}"
    text = changed(f"\n{before}", f"\n{row}\n{before}")
    line = text.splitlines().index(row) + 1
    (own,) = (each for each in extracted(text).statements if each.source.line == line and each.in_columns)
    assert (own.label, [figure.value for figure in own.figures]) == (label, list(map(float, values)))


@settings(max_examples=40, phases=[Phase.generate])
@given(st.data(), WORDS, FIGURES, st.sampled_from(["{}|{}", "{}: {} mm", "The {} is {} V.", "|{}||{}|x|"]))
def test_no_line_is_lost_wherever_it_stands(data, label, figure, form):
    lines = good_text().splitlines()
    at = data.draw(st.integers(0, len(lines)))
    lines.insert(at, form.format(label, figure))
    assert at + 1 in accounted(extracted("\n".join(lines)))


def test_the_reasons():
    text = good_text() + "\n9. Packing\nCarton weight|12.5 kg\n"
    lines = text.splitlines()
    reasons = {lines[each.source.line - 1]: each.reason for each in extracted(text).skipped}
    assert reasons["0.1|2030/01/15|First draft"] is Skip.HISTORY
    assert reasons["5. Interface Timing"] is Skip.HEADING
    assert reasons["Carton weight|12.5 kg"] is Skip.OTHER_PART


def test_two_rows_that_disagree_are_both_kept():
    sheet = extracted(changed("NTSC ratio|", "Contrast Ratio||600|800|-||\nNTSC ratio|"))
    assert [each.typ.value for each in sheet.statements if each.key == "optical.contrast"] == [500, 800]


def test_a_test_condition_is_a_statement_of_its_supply():
    sheet = extracted(changed("Note 1: The", "Note 1: At VDD = 3.3 V. The"))
    (own,) = (each for each in sheet.statements if each.place is Place.CONDITION and each.rail)
    assert (own.rail, own.quantity, own.typ.value, own.unit) == ("VDD", "voltage", 3.3, "V")


def test_a_new_quantity_is_one_entry_and_its_words(tmp_path):
    package = shutil.copytree(Path(conformance.__file__).parent, tmp_path / "conformance")
    if not (package / "rules").exists():
        shutil.copytree(Path(conformance.__file__).parents[1] / "rules", tmp_path / "rules")
    for path, after, entry in (
        (
            "model/catalogue.yaml",
            "  optical:\n",
            '    optical.haze: {title: haze, unit: "%", better: lower}\n',
        ),
        ("extract/vocabulary/labels.yaml", "terms:\n", "  optical.haze: cloudiness | haze value\n"),
    ):
        text = (package / path).read_text("utf-8")
        (package / path).write_text(text.replace(after, after + entry, 1), "utf-8")
    saved(tmp_path, changed("NTSC ratio|", "Cloudiness||-|25|30|%|\nNTSC ratio|"))
    (tmp_path / "buyer.yaml").write_text("requirements:\n  optical.haze: max 20 %\n")
    call = [sys.executable, "-m", "conformance", "check", "sheet.txt", "--rules", "buyer.yaml"]
    done = subprocess.run(
        [*call, "--format", "json", "--no-report", "--no-cache"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(tmp_path)},
        capture_output=True,
        check=False,
    )
    (sheet,) = json.loads(done.stdout)["datasheets"]
    assert sheet["facts"]["optical.haze"]["max"] == 30
    assert [each["rule"] for each in sheet["findings"] if each["status"] == "fail"] == [
        "requirement.optical.haze"
    ]
