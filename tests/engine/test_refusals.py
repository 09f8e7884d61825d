"""A broken rule is refused on loading, with its line and what to write; and none can run for long."""

import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from conformance.errors import InputError
from tests.engine.bench import KINDS, SCOPE, crates, judge, run


@pytest.mark.parametrize(
    ("assertion", "words"),
    [
        ("motor.sped > 1 Hz", "did you mean 'motor.speed'"),
        ("speed > 1 Hz", "did you mean 'motor.speed'"),
        ("motor.volts.tpy > 1 V", "did you mean 'typ'"),
        ("motor.volts > 1 V", ".min, .typ or .max"),
        ("motor.speed.typ > 1 Hz", "leave out '.typ'"),
        ("motor.speed = 1 Hz", "write '=='"),
        ("2 ^ 3 > 1", "write '**'"),
        ("true && true", "write 'and'"),
        ("motor.speed > 1 V", "mixed units"),
        ("motor.speed > 60", "write 60 Hz"),
        ("motor.share > 72", "write 72 %"),
        ("motor.volts.typ + motor.amps > 0", "mixed units"),
        ("motor.speed > 1 Mhz", "did you mean 'MHz'"),
        ("motor.kind == 'dc'", "did you mean 'DC'"),
        ("motor.kind == DC", "text needs quotes"),
        ("motor.kind == “DC”", "straight quotes"),
        ("agree(1, 1)", "did you mean 'agrees'"),
        ("agrees(1)", "wrong number of arguments"),
        ("motor.speed", "expected a condition"),
        ("(1 > 2", "brackets"),
        ("(" * 40 + "-" * 40 + "1" + ")" * 40 + " > 0", "CONFORMANCE_MAX_NESTING"),
        ("1 + " * 600 + "1 > 0", "longer than 2,000"),
    ],
)
def test_a_mistake_in_an_expression(assertion, words):
    with pytest.raises(InputError) as refusal:
        judge(assertion)
    assert str(refusal.value).startswith("rules.yaml:2: ")
    assert words in str(refusal.value)


@pytest.mark.parametrize(
    "assertion",
    [
        "__import__('os') == 1",
        "import os",
        "open('rules.yaml') == 1",
        "motor.speed.value > 0",
        "motor.speed.__class__ == 1",
        "motor.kind.upper() == 'DC'",
        "first(crates).fields == 1",
        "'a'.join == 'b'",
        "crates[0].name == 'a'",
        "(lambda: 1)() == 1",
        "(x := 1) == 1",
        "1 > 0; 2 > 0",
        "9 ** 9 ** 9 > 1",
        "'a' * 999999999 == 'b'",
        "1 << 99 > 0",
        "f'{motor}' == ''",
        "'{motor.speed.real}' == ''",
        "max(*[1, 2]) > 0",
        "agrees == 1",
    ],
)
def test_nothing_of_python_is_within_reach(assertion):
    with pytest.raises(InputError):
        judge(assertion)


@pytest.mark.parametrize(
    ("rule", "line", "words"),
    [
        ("asert: true", 2, "did you mean 'assert'"),
        ("title: No check", 1, "'assert' is missing"),
        ("assert: true\nseverity: fatal", 3, "info, warning, error"),
        ("assert: true\nmessage: {motor.speed}", 3, "put quotes around"),
        ("assert: true\nmessage: Is {motor.speed:V}", 3, "cannot be shown in V"),
        ("assert: true\nmessage: Is {motor.speed", 3, "not closed"),
        ("assert: true\nlet:\n  unused: motor.sped", 4, "motor.speed"),
        ("assert: a > 1\nlet:\n  a: b\n  b: a", 5, "rests on itself"),
        ("assert: true\nparams: {limit: 3 V}", 3, "needs its reason"),
        ("assert: true\nfor_each: crates", 3, "item in list"),
        ("assert: true\nfor_each: [a in crates, b in crates]", 3, "one list only"),
        ("severity: warning\ncases:\n  - {assert: true, severity: error}", 4, "only be milder"),
        ("assert: true\ncases:\n  - {severity: info}\n  - {when: true}", 5, "never reached"),
    ],
)
def test_a_mistake_in_a_rule(rule, line, words):
    with pytest.raises(InputError) as refusal:
        run(rule)
    assert (refusal.value.line, words in refusal.value.cause) == (line, True), refusal.value


def test_a_chain_of_names_cannot_exhaust_the_stack():
    names = "".join(f"  a{number}: a{number + 1} + 1\n" for number in range(2000))
    with pytest.raises(InputError, match="levels of names"):
        run(f"assert: a0 > 0\nlet:\n{names}  a2000: 1")


def test_names_that_double_are_worked_out_once():
    names = "".join(f"  a{number}: a{number + 1} + a{number + 1}\n" for number in range(35))
    assert run(f"assert: a0 == {2**35}\nlet:\n{names}  a35: 1")[0].status == "pass"


def test_text_that_doubles_is_cut_short():
    names = "".join(f"  a{number}: \"'{{a{number + 1}}}{{a{number + 1}}}'\"\n" for number in range(30))
    (finding,) = run(f"assert: false\nmessage: Is {{a0}}\nlet:\n{names}  a30: \"'x'\"")
    assert len(finding.message) < 5000


def test_nested_loops_run_out_of_steps_and_a_long_plain_one_does_not(monkeypatch):
    monkeypatch.setenv("CONFORMANCE_MAX_RULE_STEPS", "5000")
    many = crates(*[1] * 2000)
    assert run("for_each: c in crates\nassert: c.weight > 0\nsummary: Fine", crates=many)[0].status == "pass"
    with pytest.raises(InputError, match="set CONFORMANCE_MAX_RULE_STEPS"):
        run("assert: all(all(a.weight == b.weight for a in crates) for b in crates)", crates=many)


def test_tables_cannot_multiply_without_end():
    table = "{" + ", ".join(f"e{number}: " for number in range(30)) + "}"
    with pytest.raises(InputError, match="more than 500 checks"):
        run(f"assert: true\nfor_each: [{table}, {table}, {table}]")


ATOMS = st.sampled_from(
    [
        *KINDS,
        "motor.volts.typ",
        "motor.volts.min",
        "0",
        "1",
        "-2.5",
        "1e99",
        "1e-99",
        "3 V",
        "2 %",
        "'DC'",
        "true",
        "c",
        "c.weight",
    ]
)
SIGNS = st.sampled_from(["+", "-", "*", "/", "**", "==", "<", ">=", "in", "and", "or"])
EXPRESSIONS = st.recursive(
    ATOMS,
    lambda inner: st.one_of(
        st.builds("({} {} {})".format, inner, SIGNS, inner),
        st.builds(
            "{}({})".format,
            st.sampled_from(sorted(SCOPE.functions)),
            st.lists(inner, max_size=3).map(", ".join),
        ),
        st.builds("[{}, {}]".format, inner, inner),
        st.builds("[{} for c in {} if known({})]".format, inner, inner, inner),
        st.builds("({} if {} > 0 else {})".format, inner, inner, inner),
    ),
    max_leaves=5,
)


@given(st.lists(EXPRESSIONS, min_size=5, max_size=5))
def test_an_expression_that_loads_also_runs(expressions):
    for expression in expressions:
        with contextlib.suppress(InputError):
            assert judge("false", f"Is {{{expression}}}").status == "fail"


@given(st.text(" \n'\"{}()[].,:=<>!+-*/%_019aeV°µ\\\0", max_size=30) | st.text(max_size=30))
def test_any_text_gives_a_finding_or_a_refusal_of_one_line(text):
    for assertion, message in ((text, "-"), ("false", text)):
        try:
            assert judge(assertion, message).rule == "test.rule"
        except InputError as refusal:
            assert "\n" not in str(refusal)
