from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from conformance.errors import InputError
from conformance.model.catalogue import FACTS
from tests.rules.sheets import GOOD, changed


def judged(book_of, line, sheet=GOOD, lot=None):
    return book_of(f"requirements:\n  {line}", select=["requirement"]).check(sheet, lot=lot)[0]


@pytest.mark.parametrize(
    ("line", "figures", "status", "words"),
    [
        ("optical.luminance: at least 255 cd/m²", {}, "pass", "minimum luminance is 255 cd/m²"),
        ("optical.luminance: at least 256 nits", {}, "fail", "below the required 256 cd/m²"),
        (
            "optical.luminance: ≥ 250 cd/m2",
            {"optical.luminance": "300"},
            "unchecked",
            "a typical value is no guarantee",
        ),
        (
            "optical.luminance: min 250 cd/m2",
            {"optical.luminance": "220"},
            "fail",
            "typical luminance is 220",
        ),
        ("optical.luminance: min 250 cd/m2", {"optical.luminance": "TBD/300/-"}, "unchecked", "is TBD"),
        ("optical.luminance: min 250 cd/m2", {"optical.luminance": "TBD/200/-"}, "fail", "200 cd/m²"),
        ("optical.luminance: min 250 cd/m2", {"optical.luminance": None}, "unchecked", "was not found"),
        ("optical.contrast: at least 600:1", {}, "fail", "500"),
        ("optical.white_x: 0.313 ± 0.03", {}, "pass", "0.343"),
        ("optical.white_x: within 0.313 +/- 0.02", {}, "fail", "0.283, below the required 0.293"),
        ("power.total: at most 6000 mW", {}, "pass", "6.0 W"),
        ("power.total: at most 5 W", {"power.total": "5.5/-/-"}, "fail", "minimum total power"),
        ("power.vdd: 3.3 V ± 10 %", {}, "pass", "2.97 V"),
        ("power.vdd: 3.1 to 3.6 V", {}, "fail", "3.0 V"),
        ("power.vdd: covers 3.1 to 3.5 V", {}, "pass", "down to 3.0 V"),
        ("environment.storage: covers -30 to 60 °C", {}, "fail", "short of the required -30 °C"),
        ("outline.height: at most 21 cm", {}, "pass", "210.0 mm"),
        ("resolution.h: 1920", {}, "pass", "1920"),
        ("interface.bit_depth: at least 8 bits", {}, "fail", "is 6"),
        ("interface.type: eDP or lvds", {}, "pass", "LVDS"),
        ("interface.type: [eDP, MIPI]", {}, "fail", "eDP or MIPI is required"),
        ("optical.uniformity_5: at least 80 %", {}, "pass", "max 1.25"),
        ("optical.uniformity_5: at least 81 %", {}, "fail", "worse than"),
        ("optical.uniformity_5: at most 1.25", {"optical.uniformity_5": "75/85/- %"}, "fail", "min 75 %"),
        ("optical.uniformity_5: at most 1.25", {"optical.uniformity_5": "-/-/20 %"}, "pass", "max 20 %"),
        ("optical.uniformity_5: at most 20 %", {"optical.uniformity_5": "85 %"}, "unchecked", "no guarantee"),
    ],
)
def test_a_requirement_is_held_against_the_sheet(book_of, line, figures, status, words):
    finding = judged(book_of, line, changed(figures))
    assert (finding.status, finding.severity, finding.required) == (status, "error", True)
    assert words in finding.message


def test_measured_units_get_the_limits_in_the_catalogues_unit(book_of):
    book = book_of(
        "requirements:\n  optical.white_x: 0.313 ± 0.02\n  optical.response: at most 0.016 s\n"
        "  optical.uniformity_5: at least 80 %\n  optical.contrast: at least 500\n  interface.type: eDP",
        ignore=["requirement.optical.contrast"],
    )
    assert [
        (each.key, each.lower, each.upper, each.unit, each.source.line) for each in book.requirements
    ] == [
        ("optical.white_x", 0.293, 0.333, "", 2),
        ("optical.response", None, 16, "ms", 3),
        ("optical.uniformity_5", 80, None, "%", 4),
    ]


@pytest.mark.parametrize(("state", "required"), [("judged", False), ("not-measured", True)])
def test_judged_units_answer_for_a_sheet_that_gives_only_a_typical_value(book_of, state, required):
    lot = SimpleNamespace(characteristics=[SimpleNamespace(key="contrast", state=state)])
    finding = judged(book_of, "optical.contrast: at least 400", lot=lot)
    assert (finding.status, finding.required) == ("unchecked", required)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("luminance: at least 250 cd/m²", "did you mean 'optical.luminance'"),
        ("optical.luminance: 250 cd/m²", "write 'at least"),
        ("optical.luminance: at least 250", "is in cd/m²"),
        ("optical.luminance: at least 250 W", "mixed units"),
        ("optical.luminance: at least 1,250 cd/m²", "no commas"),
        ("optical.white_x: 0.33 to 0.31", "above the upper"),
        ("optical.uniformity_5: at least 80", "80 %"),
        ("optical.uniformity_5: at least 1.25", "at most 1.25"),
        ("environment.operating: -20 to 70 °C", "covers"),
        ("interface.type: HDMI", "LVDS, eDP, RGB, MIPI"),
    ],
)
def test_an_unclear_requirement_is_refused(book_of, line, words):
    with pytest.raises(InputError) as refusal:
        judged(book_of, line)
    assert (refusal.value.line, words in refusal.value.cause) == (2, True), refusal.value


WORDS = [
    "at least",
    "at most",
    "covers",
    "to",
    "±",
    "0",
    "-1",
    "1.25",
    "80",
    "1e99",
    "%",
    "V",
    "mm",
    "LVDS",
    "or",
]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.sampled_from(sorted(FACTS)), st.lists(st.sampled_from(WORDS), max_size=5).map(" ".join))
def test_any_line_gives_a_finding_or_a_refusal(book_of, key, text):
    try:
        assert judged(book_of, f"{key}: '{text}'").status in ("pass", "fail", "unchecked")
    except InputError as refusal:
        assert refusal.line == 2
