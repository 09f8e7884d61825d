from dataclasses import replace
from datetime import date

import pytest

from conformance.errors import InputError
from conformance.files.yaml_file import parse_yaml
from conformance.model.result import SheetResult
from conformance.rulebook.book import load_rulebook
from conformance.rulebook.waivers import waiver_stanza
from tests.rules.sheets import GOOD, changed, place

RULE = "timing.pixel-clock"
SLOW = changed({"timing.clock": "70", "timing.line_rate": None})
TODAY = date(2031, 3, 29)


def first_of(findings, rule=RULE):
    return next(finding for finding in findings if finding.rule == rule)


def waiver(sheet=SLOW, rule=RULE, expires=""):
    """As a user makes one: the stanza, filled in."""
    stanza = waiver_stanza(first_of(load_rulebook().check(sheet), rule), sheet)
    stanza = stanza.replace("reason:", "reason: Agreed").replace("approver:", "approver: Quality manager")
    return "waivers:\n" + stanza.replace("expires:", f"expires: {expires}")


def run(book, sheet):
    findings = book.check(sheet, today=TODAY)
    return (
        findings,
        SheetResult(sheet.file, sheet=sheet, findings=findings).verdict,
        book.waiver_notices(findings, TODAY),
    )


@pytest.mark.parametrize("sheet", [SLOW, changed({"timing.clock": "TBD"})], ids=["fail", "unchecked"])
def test_a_waived_finding_stays_visible_and_does_not_decide_the_verdict(book_of, sheet):
    assert run(load_rulebook(), sheet)[1] != "pass"
    findings, verdict, notices = run(book_of(waiver(sheet, expires=TODAY)), sheet)
    assert (first_of(findings).status, first_of(findings).waiver.approver) == ("waived", "Quality manager")
    assert (verdict, notices) == ("pass", ())


def test_it_comes_back_when_its_figures_change(book_of):
    findings, verdict, (notice,) = run(book_of(waiver()), changed({"timing.clock": "69"}, SLOW))
    assert verdict == "fail"
    assert "granted for other figures" in first_of(findings).message
    assert "own.yaml:3" in notice
    assert f"fingerprint: {first_of(findings).fingerprint}" in notice


def test_it_holds_when_the_table_moves_or_an_unrelated_figure_changes(book_of):
    sheet = changed({"optical.contrast": "800"}, SLOW)
    moved = replace(sheet, facts={key: replace(fact, source=place(40)) for key, fact in sheet.facts.items()})
    assert run(book_of(waiver()), moved)[1] == "pass"


def test_it_covers_one_finding_of_its_rule_and_not_the_next(book_of):
    one = changed({"pitch.h": "0.19000"})
    findings, verdict, notices = run(
        book_of(waiver(one, "geometry.active-area")), changed({"pitch.v": "0.19000"}, one)
    )
    area = [(each.status, each.lapsed_waiver) for each in findings if each.rule == "geometry.active-area"]
    assert (area, verdict, notices) == ([("waived", None), ("fail", None)], "fail", ())


def test_without_a_fingerprint_it_waives_nothing_and_says_what_to_add(book_of):
    text = f"waivers:\n- {{rule: {RULE}, model: XM156FH01, reason: Agreed, approver: Buyer}}"
    _, verdict, (notice,) = run(book_of(text), SLOW)
    assert verdict == "fail"
    line = notice.split("'")[1]
    assert run(book_of(text.replace("}", f", {line}}}")), SLOW)[1] == "pass"


def test_an_expired_waiver_waives_nothing_and_is_reported(book_of):
    _, verdict, (notice,) = run(book_of(waiver(expires="2031-03-28")), SLOW)
    assert verdict == "fail"
    assert notice.endswith("expired on 2031-03-28")


def test_an_unused_waiver_is_reported_unless_its_rule_was_left_out(book_of):
    assert "is unused" in run(book_of(waiver()), GOOD)[2][0]
    assert run(book_of(waiver(), ignore=["timing"]), GOOD)[2] == ()


@pytest.mark.parametrize(
    ("model", "verdict"),
    [("XM156FH01", "pass"), ("xm156fh01-v.0", "pass"), ("XM156FH0", "fail"), ("XM156FH01 V1", "fail")],
)
def test_it_is_for_one_model(book_of, model, verdict):
    assert run(book_of(waiver().replace("XM156FH01 V0", model)), SLOW)[1] == verdict


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("reason: Agreed", "reason:", "'reason' is missing"),
        ("approver: Quality manager", "aprover: Buyer", "did you mean 'approver'"),
        (f"rule: {RULE}", "rule: timing.pixelclock", f"did you mean '{RULE}'"),
        ('"XM156FH01 V0"', '"*"', "one model"),
        ('fingerprint: "', 'fingerprint: "x', "not a fingerprint"),
        ("expires: ", "expires: 03/04/2031", "year first"),
    ],
)
def test_a_broken_waiver_is_refused(book_of, old, new, words):
    with pytest.raises(InputError, match=words):
        book_of(waiver().replace(old, new))


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Accepted under ECN #4711", "Accepted under ECN #4711"),
        ("Écart, ECN # 47 and #A-2  # ask again in May", "Écart, ECN # 47 and #A-2"),
        ("Agreed  # by mail", "Agreed"),
        ('"Agreed" #4711', "Agreed"),
    ],
)
def test_a_number_sign_in_a_reason_is_text(typed, meant):
    assert parse_yaml(f"- reason: {typed}\r\n  rule: a #1\r\n", "w.yaml").plain() == [
        {"reason": meant, "rule": "a"}
    ]
