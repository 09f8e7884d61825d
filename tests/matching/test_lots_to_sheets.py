import pytest

from conformance.matching.lots_to_sheets import assign
from tests.measure.lots import read, sheet

MODELS = ["X121AB01 V1", "X121AB01 V2", "X150CD02 V.0", "Y116EFG-EA2", "Z070TN90"]
SHEETS = [sheet(model=model, file=f"sheets/{n}.pdf") for n, model in enumerate(MODELS)]


def owner(folder, model=None, name="lot.csv", sheets=SHEETS):
    """The index of the sheet that gets the file, or the error."""
    text = "serial,L1\nA,200\n" if model is None else f"model,serial,L1\n{model},A,200\n"
    found = assign([read(folder, text, name)], sheets)
    owners = [n for n, readings in enumerate(found.readings) if readings]
    assert len(owners) + len(found.errors) == 1
    return owners[0] if owners else str(found.errors[0])


@pytest.mark.parametrize(
    ("model", "index"),
    [
        ("X121AB01 V2", 1),
        ("x121ab01_v1", 0),
        ("X121AB01V2", 1),
        ("AUO X121AB01 V.2", 1),
        ("X150CD02", 2),
        ("X150CD02 V0", 2),
        ("Y116EFG", 3),
        ("Y116EFG-EA2 Rev.C1", 3),
        ("Z070TN90 V.1", 4),
    ],
)
def test_by_the_model_column_or_the_name(tmp_path, model, index):
    assert owner(tmp_path, model) == index
    assert owner(tmp_path, name=f"2024-05 {model} lot 7.csv") == index


@pytest.mark.parametrize(
    "model", ["X121AB01 V3", "X121AB01V3", "X121AB0", "X121AB011", "Y116EFG-EA1", "Q999"]
)
def test_another_model_matches_no_sheet_not_even_a_lone_one(tmp_path, model):
    assert "matches no datasheet of X121AB01 V1 (sheets/0.pdf), " in owner(tmp_path, model)
    for lone in SHEETS:
        assert "matches no datasheet" in owner(tmp_path, model, sheets=[lone])


def test_several_candidates_are_named_and_the_files_name_can_choose(tmp_path):
    candidates = "several datasheets: X121AB01 V1 (sheets/0.pdf), X121AB01 V2 (sheets/1.pdf);"
    assert candidates in owner(tmp_path, "X121AB01")
    assert owner(tmp_path, "X121AB01", "x121ab01_v2.csv") == 1


def test_a_lone_sheet_takes_a_file_that_names_no_sister(tmp_path):
    assert owner(tmp_path, sheets=SHEETS[:1]) == 0
    assert "matches no datasheet" in owner(tmp_path, name="X121AB01_V2.csv", sheets=SHEETS[:1])
    assert "add a model column" in owner(tmp_path)
    assert "no datasheet to judge" in owner(tmp_path, sheets=[])


def test_the_sheets_own_file_name_counts(tmp_path):
    revisions = [
        sheet(file="X121AB01 draft.pdf"),
        sheet(file="X121AB01 final.pdf"),
        sheet(model=None, file="acme.txt"),
    ]
    assert owner(tmp_path, name="X121AB01 final lot 3.csv", sheets=revisions) == 1
    assert owner(tmp_path, name="acme.csv", sheets=revisions) == 2


def test_a_model_above_the_table_counts_as_a_column_does(tmp_path):
    assert assign([read(tmp_path, "Model: X150CD02\nserial,L1\nA,200\n")], SHEETS).readings[2]


def test_a_file_of_several_models_is_split(tmp_path):
    text = "model,serial,L1\nX121AB01 V2,A,201\nZ070TN90,A,202\nQ999,A,203\nx121ab01-v2,B,204\n"
    found = assign([read(tmp_path, text)], SHEETS)
    values = [each and each.combined()["value"].tolist() for each in found.readings]
    assert values == [None, [201, 204], None, None, [202]]
    assert ['"Q999"' in str(error) for error in found.errors] == [True]


def test_a_point_in_two_files_is_an_error(tmp_path):
    found = assign([read(tmp_path, "serial,L1\nA,200\n", name) for name in ("a.csv", "b.csv")], SHEETS[:1])
    assert found.readings == (None,)
    assert "b.csv: row 2, column B: point 1" in str(found.errors[0])
    assert "a.csv" in str(found.errors[0])
