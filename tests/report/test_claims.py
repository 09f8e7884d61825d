"""A result says how much was checked, and names what was not."""

import json

from tests.good_sheet import changed, good_text, saved

SEQUENCE = "7. Power Sequence\nItem|Min|Max|Unit\nT1|0.5|10|ms\nT2|0|50|ms\n\n8. Pin"


def result(run, path):
    return json.loads(run("check", path, "--format", "json", "--no-report").out)["datasheets"][0]


def test_figures_that_nothing_is_held_against_are_not_checked(run, tmp_path):
    before = result(run, saved(tmp_path, good_text(), "plain.txt"))
    after = result(run, saved(tmp_path, changed("7. Pin", SEQUENCE)))
    assert 0 < before["coverage"]["checked"] == after["coverage"]["checked"]
    assert after["coverage"]["figures"] == before["coverage"]["figures"] + 4
    left = [[each["title"] for each in sheet["not_examined"]] for sheet in (before, after)]
    assert [title for title in left[1] if title not in left[0]] == ["7. Power Sequence"]
    assert "5. Interface Timing" not in left[1]


def test_a_rule_that_is_switched_off_examines_nothing(run, tmp_path):
    done = run(
        "check", saved(tmp_path, good_text()), "--select", "geometry", "--format", "json", "--no-report"
    )
    assert "5. Interface Timing" in [
        each["title"] for each in json.loads(done.out)["datasheets"][0]["not_examined"]
    ]


def test_the_terminal_and_page_one_name_what_is_left(run, tmp_path):
    done = run("check", saved(tmp_path, changed("7. Pin", SEQUENCE)), "--out", tmp_path / "reports")
    page = (tmp_path / "reports/sheet.html").read_text("utf-8")
    assert "Power Sequence" in " ".join(done.out.partition("not examined")[2].split())
    assert "Power Sequence" in page.partition('id="end-of-page-one"')[0].partition("Not examined")[2]
    assert "conforms" not in page
