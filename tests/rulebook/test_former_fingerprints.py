"""What files of format 1 rely on: their waivers' fingerprints, and their names."""

import json
from pathlib import Path

import pytest

from conformance.rulebook.former_fingerprints import format_1
from tests.good_sheet import changed, good_text, read
from tests.rules.test_planted_faults import FAULTS

# As the first release printed them for the planted faults. Never edit them.
RELEASED = json.loads(Path(__file__).with_name("format_1_fingerprints.json").read_text())


def waiver(rule):
    entry = {
        "rule": rule,
        "model": "EX121WX01",
        "fingerprint": RELEASED[rule],
        "reason": "Agreed",
        "approver": "QA",
    }
    return json.dumps({"waivers": [entry]})


def statuses(book, sheet, rule):
    return [finding.status for finding in book.check(sheet) if finding.rule == rule]


@pytest.mark.parametrize("rule", RELEASED)
def test_a_waiver_of_the_first_release_still_holds(book_of, tmp_path, rule):
    found = statuses(book_of(waiver(rule)), read(tmp_path, FAULTS[rule]), rule)
    assert (found.count("waived"), found.count("fail")) == (len(RELEASED[rule]), 0)


def test_and_still_lapses_when_its_figures_change(book_of, tmp_path):
    sheet = read(tmp_path, changed("|68.9|", "|65.0|"))
    assert statuses(book_of(waiver("timing.pixel-clock")), sheet, "timing.pixel-clock") == ["fail"]


def test_rewording_a_rule_keeps_its_fingerprint(book_of, tmp_path):
    wordings = (
        "assert: timing.clock.typ > 2 * timing.clock.max",
        "let: {most: timing.clock.max}, assert: most + most < timing.clock.typ, message: '{most} is fast'",
    )
    sheet = read(tmp_path, good_text())
    books = (book_of(f"rules: [{{id: own.clock, {wording}}}]", select=["own"]) for wording in wordings)
    first, second = (book.check(sheet)[0].fingerprint for book in books)
    assert first == second != ""


def test_the_shared_names_of_the_first_release_can_all_be_used(book_of, tmp_path):
    names = list(format_1()["define"].mapping())
    book = book_of(json.dumps([{"id": "own.all", "assert": " and ".join(f"known({n})" for n in names)}]))
    assert (len(names), statuses(book, read(tmp_path, good_text()), "own.all")) == (17, ["pass"])


@pytest.mark.parametrize("name", ["mode", "link", "colours", "uniformity", "mode.clock", "link.wired.mine"])
def test_a_user_s_name_stays_theirs(book_of, tmp_path, name):
    book = book_of(f"define: {{{name}: resolution.h}}\nrules: [{{id: own.wide, assert: {name} == 1280}}]")
    assert {each.status for each in book.check(read(tmp_path, good_text()))} == {"pass", "not-applicable"}
