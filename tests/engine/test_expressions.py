import pytest
from hypothesis import given
from hypothesis import strategies as st

from conformance.engine.expressions import arithmetic
from conformance.engine.expressions.values import Missing, Number
from tests.engine.bench import judge


@pytest.mark.parametrize(
    ("assertion", "status"),
    [
        # Equality is at the printed precision.
        ("motor.speed == 68.95 Hz", "pass"),
        ("motor.speed == 68.951 Hz", "fail"),
        ("motor.speed != 68.84 Hz", "pass"),
        ("motor.volts.typ * motor.amps == 1.67 W", "pass"),
        ("motor.volts.typ * motor.amps == 1.68 W", "fail"),
        ("agrees(motor.speed, 70 Hz, 1.05 Hz)", "pass"),
        ("agrees(motor.speed, 70 Hz, 1 %)", "fail"),
        ("agrees(motor.speed, 70 Hz, 2 %)", "pass"),
        ("agrees(motor.share, 48 %, 3 %)", "pass"),
        # A limit is exact and inclusive.
        ("motor.speed <= 68.9 Hz", "pass"),
        ("motor.speed < 68.9 Hz", "fail"),
        ("motor.speed <= 68.89 Hz", "fail"),
        ("low(motor.speed) <= 68.85 Hz", "pass"),
        ("0.333 - 0.313 <= 0.02 and 0.1 + 0.2 - 0.3 == 0", "pass"),
        ("1.2504 <= 1.25", "fail"),
        ("within(4.01 V, motor.volts)", "fail"),
        ("within(-9 V, motor.volts)", "pass"),
        ("3 V ≤ motor.volts.typ ≤ 3.2 V", "fail"),
        # Units convert.
        (
            "1 inch == 25.4 mm and 1 / 20 ms == 50 Hz and 0.5 A == motor.amps and 250 nits == 250 cd/m²",
            "pass",
        ),
        ("hypot(3 mm, 4 mm) == 5 mm and (2 mm) ** 2 == 4 mm² and mod(32 inch, 1 inch) == 0", "pass"),
        ("any_unit > 0", "pass"),
        ("any_unit > 1 V", "unchecked"),
        # Missing is neither passing nor failing, and hides no certain failure.
        ("pending > 1", "unchecked"),
        ("absent > 1", "not-applicable"),
        ("absent + pending > 1", "unchecked"),
        ("not pending > 1", "unchecked"),
        ("pending > 1 and 1 > 2", "fail"),
        ("pending > 1 or 2 > 1", "pass"),
        ("pending > 1 or 1 > 2", "unchecked"),
        ("true if pending > 1 else true", "unchecked"),
        ("within(5, pending, 4)", "fail"),
        ("within(3, pending, 4)", "unchecked"),
        ("within(3, absent, absent)", "not-applicable"),
        ("first(absent, 2) == 2", "pass"),
        ("first(pending, 2) == 2", "unchecked"),
        ("not stated(absent) and not known(pending) and unread(pending) and stated(motor.volts)", "pass"),
        ("stated(pending)", "unchecked"),
        ("count(x for x in [1, pending]) == 2", "unchecked"),
        ("count(x for x in [1, pending] if known(x)) == 1", "pass"),
        ("all(x > 1 for x in [pending, 1])", "fail"),
        ("1 / 0 > 1", "unchecked"),
        ("sqrt(-1) > 1", "unchecked"),
        ("1e99 * 1e99 > 1", "unchecked"),
        # Lists and text.
        ("sum(c.weight for c in crates if c.weight > 10 g) == 50 g", "pass"),
        ("max(c.weight for c in crates) == 30 g and first(crates).name == 'crate 1'", "pass"),
        ("max(c.weight for c in crates if false) > 0", "not-applicable"),
        ("motor.kind in ['AC'] or 'x' in motor.kind", "fail"),
        ("count(distinct([1, 1, 2])) == 2 and count(figures(motor.volts)) == 2", "pass"),
    ],
)
def test_assertion(assertion, status):
    assert judge(assertion).status == status


@pytest.mark.parametrize(
    ("template", "text"),
    [
        ("{motor.volts.max}", "4.0 V"),
        ("{motor.volts}", "typ 3.3 V, max 4.0 V"),
        ("{motor.volts.typ * motor.amps}", "1.65 W"),
        ("{1072 * 1130 * 60 Hz:MHz .2}", "72.68 MHz"),
        ("{1 / motor.speed}", "14.51 ms"),
        ("{motor.speed:range}", "68.85 to 68.95 Hz"),
        ("{motor.amps:A bare}", "0.500"),
        ("{0.5:%}", "50 %"),
        ("{126:hex}", "7Eh"),
        ("{[c.name for c in crates]}", "crate 1, crate 2 and crate 3"),
        ("{'a: {plural(2, \"pin\")}' if true else ''} {{x}}", "a: 2 pins {x}"),
    ],
)
def test_placeholder(template, text):
    assert judge("false", f"Is {template}").message == f"Is {text}."


def test_a_missing_input_is_named_with_its_reason_and_place():
    finding = judge("pending + absent > motor.speed / 1 Hz")
    assert finding.message == "Pending is TBD (line 9)."
    assert [each.source.line for each in finding.evidence] == [1, 9]


FIGURES = st.tuples(st.floats(-1e4, 1e4), st.floats(0, 10), st.floats(-1, 1))


@given(FIGURES, FIGURES, st.sampled_from(["add", "subtract", "multiply", "divide"]))
def test_an_interval_holds_the_result_of_any_values_within_its_operands(a, b, name):
    operation = getattr(arithmetic, name)
    whole = operation(*(Number.of(value, "", precision) for value, precision, _ in (a, b)))
    point = operation(*(Number.of(value + precision * offset) for value, precision, offset in (a, b)))
    if not isinstance(whole, Missing) and not isinstance(point, Missing):
        slack = 1e-6 * max(1, abs(point.value))
        assert whole.low - slack <= point.value <= whole.high + slack
