import pickle
import re
from datetime import date
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from conformance.errors import ConformanceError, InputError
from conformance.rulebook.book import load_rulebook
from conformance.rulebook.reference import explain_rule, fact_reference, list_rules, rule_reference
from tests.rules.sheets import GOOD, changed

ROOT = Path(__file__).resolve().parents[2]
FORMAT_1 = Path(__file__).with_name("format_1.yaml")
SLOW = changed({"timing.clock": "70", "timing.line_rate": None})


def outcomes(book, sheet, *families):
    findings = book.check(sheet, today=date(2035, 1, 1))
    return {
        each.rule: (each.status, each.severity)
        for each in reversed(findings)
        if each.rule.startswith(families)
    }


def test_a_file_of_format_1_means_what_it_always_did():
    sheet = changed({"diagonal.inch": "14.0"}, SLOW)
    assert outcomes(
        load_rulebook([FORMAT_1]), sheet, "buyer", "requirement", "timing.pixel", "geometry.diag"
    ) == {
        "geometry.diagonal": ("fail", "warning"),
        "timing.pixel-clock": ("pass", "error"),
        "buyer.light": ("fail", "warning"),
        "buyer.supply-pins": ("fail", "info"),
        "requirement.optical.white_x": ("pass", "error"),
        "requirement.power.total": ("waived", "error"),
    }


def test_a_bare_list_of_rules_is_a_rule_file(book_of):
    book = book_of("- id: own.rate\n  assert: timing.frame_rate.typ >= 120 Hz")
    assert outcomes(book, GOOD, "own") == {"own.rate": ("fail", "error")}


def test_an_override_leaves_the_built_in_rule_and_its_milder_cases_alone(book_of):
    book = book_of("overrides: {document.tbd: {severity: error}, timing.pixel-clock: {severity: info}}")
    assert outcomes(book, SLOW, "timing.pixel")["timing.pixel-clock"] == ("fail", "info")
    assert (
        outcomes(book, changed({"document.status": "preliminary"}), "document.tbd")["document.tbd"][1]
        == "info"
    )
    assert outcomes(load_rulebook(), SLOW, "timing.pixel")["timing.pixel-clock"] == ("fail", "error")


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("format: 1\nrule: []", 2, "did you mean 'rules'"),
        ("format: 2\nrules: []", 1, "upgrade conformance"),
        ("# nothing", 1, "holds nothing"),
        (
            "rules:\n- {id: a.b, assert: true}\n- {id: a.b, assert: true}",
            3,
            "duplicate id: a.b is already at own.yaml:2",
        ),
        ("rules:\n- {id: timing.pixel-clock, assert: true}", 2, "under 'overrides'"),
        ("rules:\n- {id: Brightness, assert: true}", 2, "family.name"),
        ("rules:\n- id: a.b\n  assert: optical.luminace.typ > 0", 3, "did you mean 'optical.luminance'"),
        (
            "rules:\n- id: a.b\n  assert: weight.typ < 5 g\n  examples:\n    pass: {weight: 6}",
            5,
            "should give 'pass', and gives 'fail'",
        ),
        ("rules:\n- id: a.b\n  assert: true\n  examples:\n    pass: {weight: 6 V}", 5, "mixed units"),
        ("overrides:\n  timing.pixelclock: {severity: info}", 2, "did you mean 'timing.pixel-clock'"),
        ("overrides:\n  timing.pixel-clock:\n    params: {alowance: 1 %}", 3, "did you mean 'allowance'"),
        ("overrides:\n  timing.pixel-clock:\n    params: {allowance: 2}", 3, "write 2 %"),
        ("define:\n  timing.clock: 1", 2, "already the name of a fact"),
        ("define:\n  timing.rotated: true", 2, "already defined"),
    ],
)
def test_a_broken_file_is_refused_with_its_line(book_of, text, line, words):
    with pytest.raises(InputError) as refusal:
        book_of(text)
    assert refusal.value.file.endswith("own.yaml")
    assert (refusal.value.line, words in refusal.value.cause) == (line, True), refusal.value


def test_select_and_ignore_take_ids_and_families_and_say_what_was_left_out():
    book = load_rulebook(select=["geometry,timing.active"], ignore=["geometry.outline"])
    ids = [
        "geometry.active-area",
        "geometry.diagonal",
        "geometry.format-name",
        "geometry.density",
        "timing.active",
    ]
    assert [finding.rule for finding in book.check(GOOD)] == ids
    assert {*book.left_out, *ids} == {rule.id for rule in load_rulebook().rules}
    assert "geometry.outline" in book.left_out


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"ignore": ["timming"]}, "did you mean 'timing'"),
        ({"select": ["pins"], "ignore": ["pins.*"]}, "no rule to check"),
    ],
)
def test_a_selection_that_names_nothing_is_an_error(options, words):
    with pytest.raises(ConformanceError, match=words):
        load_rulebook(**options)


def test_the_version_follows_the_rules_in_force(book_of):
    rule = "rules: [{id: a.b, assert: weight.typ < 5 g}]"
    versions = [
        load_rulebook().version,
        load_rulebook(ignore=["pins"]).version,
        book_of("overrides: {document.tbd: {severity: info}}").version,
        book_of(rule.replace("5", "6")).version,
        book_of(rule).version,
    ]
    assert len(set(versions)) == len(versions)
    assert book_of(f"# a comment\n{rule}").version == versions[-1]


def test_a_file_named_twice_counts_once_and_the_book_crosses_processes():
    book = load_rulebook([FORMAT_1], [FORMAT_1])
    assert [each.role for each in book.inputs] == ["rules"]
    assert pickle.loads(pickle.dumps(book)).check(SLOW) == book.check(SLOW)


def test_rules_are_listed_and_explained_as_they_are_in_force():
    book = load_rulebook([FORMAT_1])
    assert re.search(r"timing.pixel-clock +error\* +The pixel clock", list_rules(book))
    explanation = explain_rule(book, "timing.pixel-clock")
    assert "allowance = 10 %" in explanation
    assert "assert: agrees(mode.clock, needed, slack)" in explanation
    assert all(rule.title in explain_rule(book, rule.id) for rule in book.rules)
    with pytest.raises(ConformanceError, match=r"did you mean 'pins\.pairs'"):
        explain_rule(book, "pins.pair")


@pytest.mark.parametrize(("page", "generate"), [("rules.md", rule_reference), ("facts.md", fact_reference)])
def test_the_reference_is_current(page, generate):
    current = (ROOT / "docs" / page).read_text(encoding="utf-8") == generate()
    assert current, "run: python -m conformance.rulebook.reference docs"


def test_every_file_in_the_guide_and_the_examples_loads_and_runs(book_of):
    guide = (ROOT / "docs" / "writing-rules.md").read_text(encoding="utf-8")
    texts = re.findall(r"```yaml\n(.*?)```", guide, re.DOTALL)
    texts += [
        (ROOT / "examples" / name).read_text(encoding="utf-8")
        for name in ("requirements.yaml", "waivers.yaml")
    ]
    assert len(texts) >= 8
    for text in texts:
        book = book_of(text)
        assert book.version != load_rulebook().version or book.waivers
        assert {finding.rule for finding in book.check(GOOD)} == {rule.id for rule in book.rules}


LINES = FORMAT_1.read_text(encoding="utf-8").splitlines()
VALUES = st.sampled_from(
    ["", "[]", "{}", "[[1]]", "{a: b}", "[{a: 1}, 2]", "''", "0", "true", "x", "1e99 V", "{value: }"]
)


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.integers(1, len(LINES) - 1), VALUES, st.integers(0, 6))
def test_a_damaged_file_gives_findings_or_a_refusal_of_one_line(book_of, at, value, dropped):
    lines = [*LINES[:at], f"{LINES[at].partition(':')[0]}: {value}", *LINES[at + 1 + dropped :]]
    try:
        assert book_of("\n".join(lines), select=["timing.pixel-clock", "buyer"]).check(GOOD)
    except ConformanceError as refusal:
        assert "\n" not in str(refusal)


@pytest.mark.parametrize("examples", ["", ", examples: {pass: {pins: [{}, {}, {}, {}, {}, {}, {}, {}, {}]}}"])
def test_many_costly_rules_share_one_allowance_of_steps(book_of, monkeypatch, examples):
    load_rulebook()
    monkeypatch.setenv("CONFORMANCE_MAX_RULE_STEPS", "5000")
    rules = [
        f"- {{id: a.b{n}, assert: all(all(true for a in pins) for b in pins){examples}}}\n" for n in range(60)
    ]
    assert book_of(rules[0], select=["a"]).check(GOOD)[0].status == "pass"
    with pytest.raises(InputError, match="CONFORMANCE_MAX_RULE_STEPS"):
        book = book_of("".join(rules), select=["a"])
        assert not examples, "the examples alone are over the limit"
        book.check(GOOD)
