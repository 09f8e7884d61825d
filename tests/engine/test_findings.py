from conformance.engine.expressions.values import Missing
from tests.engine.bench import crates, printed, run

LIGHT = """
for_each: crate in crates
subject: "{crate.name}"
assert: crate.weight <= 25 g
message: "{crate.name} weighs {crate.weight}"
pass_message: "{crate.name} is light"
summary: "{passed} crates are light"
otherwise: There are no crates
"""


def brief(findings):
    return [(finding.status, finding.subject, finding.message) for finding in findings]


def test_each_failure_stands_alone_and_the_passes_are_one_finding():
    assert brief(run(LIGHT, crates=crates(30, 10, 40, 20))) == [
        ("fail", "crate 1", "Crate 1 weighs 30 g."),
        ("fail", "crate 3", "Crate 3 weighs 40 g."),
        ("pass", "crate 2, crate 4", "Crate 2 is light. Crate 4 is light."),
    ]


def test_hundreds_of_passes_are_a_summary_with_bounded_evidence():
    (finding,) = run(LIGHT, crates=crates(*[1] * 300))
    assert (finding.subject, finding.message) == ("300 items", "300 crates are light.")
    assert len(finding.evidence) == 32


def test_a_list_that_was_read_in_part_is_judged_as_far_as_it_goes():
    findings = run(LIGHT, crates=[*crates(30), Missing.because("the rest is a picture", unread=True)])
    assert brief(findings) == [
        ("fail", "crate 1", "Crate 1 weighs 30 g."),
        ("unchecked", "", "The rest is a picture."),
    ]


def test_a_rule_with_nothing_to_judge_still_reports():
    assert brief(run(LIGHT, crates=[])) == [("not-applicable", "", "There are no crates.")]


def test_a_condition_that_does_not_concern_the_item_comes_before_an_unread_list():
    unread = Missing.because("a picture", unread=True)
    assert run(f"{LIGHT}when: motor.kind == 'AC'", crates=unread)[0].status == "not-applicable"


def test_items_that_lack_inputs_are_one_finding():
    findings = run("for_each: {a: {x: pending}, b: {x: 2 * pending}, c: {x: absent}}\nassert: x > 1")
    assert brief(findings) == [("unchecked", "a, b", "Pending is TBD (line 9).")]


def test_the_first_case_that_fits_chooses_the_severity():
    rule = """
assert: false
cases:
  - {when: absent > 1, not_applicable: Passed over}
  - {when: motor.kind == 'AC', severity: info}
  - {when: motor.speed > 100 Hz, unchecked: Too fast to tell}
  - {severity: warning}
"""
    assert [(each.status, each.severity) for each in run(rule)] == [("fail", "warning")]
    assert run(rule, motor__kind="AC")[0].severity == "info"
    assert run(rule, motor__speed=200)[0].status == "unchecked"


def test_evidence_is_what_was_read_and_nothing_else():
    rule = """
let: {unused: motor.amps, heavy: "[c.name for c in crates if c.weight > 25 g]"}
assert: count(heavy) == 0 or first(motor.volts.typ, motor.speed * 1 V / 1 Hz) > motor.volts.max
"""
    (finding,) = run(rule)
    assert [(each.label, each.value) for each in finding.evidence] == [
        ("crate 3", "30"),
        ("volts", "3.3 V, 4.0 V"),
    ]


def test_a_rule_without_messages_quotes_its_assertion_and_figures():
    assert (
        run("assert: motor.amps < 0.4 A")[0].message == "`motor.amps < 0.4 A` does not hold for amps 500 mA."
    )


def test_the_fingerprint_follows_the_figures_and_not_the_wording_or_the_place():
    def fingerprint(message, amps, line):
        return run(
            f"assert: motor.amps < 1 mA\nmessage: {message}", motor__amps=printed("amps", amps, "mA", 0, line)
        )[0].fingerprint

    assert fingerprint("High", 500, 3) == fingerprint("Too high for {motor.kind}", 500, 70)
    assert fingerprint("High", 500, 3) != fingerprint("High", 501, 3)


def test_the_fingerprint_sees_figures_that_have_no_evidence():
    first, second = (run("assert: motor.share < 1 %", motor__share=share)[0] for share in (45, 46))
    assert first.fingerprint != second.fingerprint


def test_braces_in_the_data_stay_text():
    (finding,) = run(LIGHT, crates=[{"name": "{motor.amps}", "weight": 99}])
    assert finding.message == "{motor.amps} weighs 99 g."
