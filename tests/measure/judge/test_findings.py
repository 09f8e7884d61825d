from dataclasses import replace

import pytest

from conformance.measure import apply_waivers
from conformance.rulebook.book import load_rulebook
from tests.measure.lots import characteristic, judged, long, sheet, wide

EVEN, DIM, PATCHY = [200] * 5, [160] * 5, [200, 260, 200, 200, 200]


def findings(lot, panel=None, rules=()):
    return load_rulebook(rules, select=["measured"]).check(panel or sheet(), lot=lot)


def of_rule(found, name):
    (finding,) = [each for each in found if each.rule == f"measured.{name}"]
    return finding


def test_without_measurements_nothing_applies():
    assert {(each.status, each.message) for each in findings(None)} == {
        ("not-applicable", "No measurements were given.")
    }


def test_a_failure_names_the_worst_units_and_cites_the_limit(tmp_path):
    found = findings(judged(tmp_path, wide(A=EVEN, B=DIM, C=[150] * 5)))
    luminance = of_rule(found, "luminance")
    assert (luminance.status, luminance.severity) == ("fail", "error")
    assert luminance.message == (
        "The luminance (at least 170 cd/m²) fails on 2 of 3 units: "
        "C (150 cd/m² is below 170 cd/m²), B (160 cd/m² is below 170 cd/m²)."
    )
    assert luminance.evidence[0].source.page == 6
    assert (of_rule(found, "uniformity").status, of_rule(found, "contrast").status) == (
        "pass",
        "not-applicable",
    )
    assert "not measured: 13-point uniformity, contrast ratio" in of_rule(found, "coverage").message


@pytest.mark.parametrize(
    ("values", "changes", "options", "status", "words"),
    [
        (DIM, {}, {"acceptance_number": 1}, "fail", "fails on 1 of 1 unit"),
        ([200, None, 200, 200, 200], {}, {}, "unchecked", "A (no usable reading at point 2)"),
        ([171] * 5, {}, {"uncertainty": "2%"}, "unchecked", "guard band"),
        (EVEN, {"luminance": 200}, {}, "unchecked", "give a requirement on optical.luminance"),
        (EVEN, {"luminance": ("TBD", 200, None)}, {}, "unchecked", "is TBD (page 6)"),
        (EVEN, {"luminance": None}, {}, "not-applicable", "no limit was found"),
        (
            [165, 175, 175, 175, 175],
            {"vendor": None, "luminance_basis": "centre"},
            {},
            "unchecked",
            "--layout",
        ),
    ],
)
def test_the_finding_follows_the_lot(tmp_path, values, changes, options, status, words):
    panel = sheet(**changes)
    found = findings(judged(tmp_path, long(A=values), panel, **options), panel)
    assert of_rule(found, "luminance").status == status
    assert words in of_rule(found, "luminance").message
    assert (of_rule(found, "layout").status == "fail") == (words == "--layout")


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("LED current: 23 mA\n" + wide(A=EVEN), "fail"),
        ("Drive current (mA),20\n" + wide(A=EVEN), "pass"),
        ("serial,contrast,current (A)\nA,500,0.020\nB,500,0.015\n", "fail"),
        (wide(A=EVEN), "not-applicable"),
    ],
)
def test_another_drive_current_is_a_warning(tmp_path, text, status):
    lot = judged(tmp_path, text)
    finding = of_rule(findings(lot), "drive-current")
    assert (finding.status, finding.severity, lot.verdict) == (status, "warning", "pass")


def test_a_failure_within_the_acceptance_number_is_told(tmp_path):
    finding = of_rule(findings(judged(tmp_path, wide(A=DIM, B=EVEN), acceptance_number=1)), "luminance")
    assert (finding.status, "within the acceptance number of 1" in finding.message) == ("pass", True)


def waived(lot, *names, panel=None):
    rules = [f"measured.{name}" for name in names]
    return [
        replace(f, status="waived") if f.rule in rules and f.fingerprint else f for f in findings(lot, panel)
    ]


def test_a_waiver_lifts_its_own_characteristic_and_leaves_the_units_as_measured(tmp_path):
    lot = judged(tmp_path, wide(A=DIM, B=PATCHY))
    assert apply_waivers(lot, findings(lot)) is lot
    assert apply_waivers(lot, waived(lot, "luminance")).verdict == "fail"
    after = apply_waivers(lot, waived(lot, "luminance", "uniformity"))
    assert (after.verdict, after.count("fail"), characteristic(after, "luminance").excused) == (
        "pass",
        2,
        True,
    )


def test_a_missing_limit_can_be_waived(tmp_path):
    panel = sheet(luminance=200)
    lot = judged(tmp_path, wide(A=EVEN), panel)
    assert apply_waivers(lot, waived(lot, "luminance", panel=panel)).verdict == "pass"


def test_a_rule_made_a_warning_does_not_fail_the_lot(tmp_path):
    (tmp_path / "own.yaml").write_text("overrides:\n  measured.luminance: {severity: warning}\n")
    lot = judged(tmp_path, wide(A=DIM))
    assert apply_waivers(lot, findings(lot, rules=[tmp_path / "own.yaml"])).verdict == "pass"


def test_other_measurements_have_another_fingerprint(tmp_path):
    lots = [judged(tmp_path, wide(A=DIM, B=[level] * 5, C=[220] * 5)) for level in (200, 201)]
    assert len({of_rule(findings(lot), "luminance").fingerprint for lot in lots}) == 2
