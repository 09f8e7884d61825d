"""The rules keep quiet about what only looks like a fault, and never guess at what is missing."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from conformance.model.catalogue import FACTS, TEXT, Part
from conformance.model.datasheet import Datasheet
from conformance.rulebook.book import load_rulebook
from tests.rules.judging import BOOK, NOT_A_HALF, STALE, WHOLE_COUNTS, failures, found
from tests.rules.sheets import GOOD, changed, history, restated, row, with_pin

LOOK_ALIKES = {
    "totals whole, clock per channel": changed(WHOLE_COUNTS),
    "clock and totals whole": changed({**WHOLE_COUNTS, "timing.clock": "148.5"}),
    "totals per channel, clock whole": changed({"timing.clock": "148.5"}),
    "no totals, only blanking": changed({"timing.h_total": None, "timing.v_total": None}),
    "frame rate as a period": changed({"timing.frame_rate": None, "timing.frame_period": "16.6"}),
    "back porch includes the sync": changed({"timing.h_back_porch": "96"}),
    "blanking without the front porch": changed({"timing.h_total": "1100", "timing.h_blanking": "96"}),
    "resolution stated in portrait": changed({"resolution.h": "1080", "resolution.v": "1920"}),
    "pitch rounded": changed({"pitch.h": "0.18", "pitch.v": "0.179"}),
    "area rounded": changed({"active_area.width": "344.2", "active_area.height": "194"}),
    "area cut off": changed({"active_area.width": "344.1", "active_area.height": "193.5"}),
    "inch class in millimetres": changed({"diagonal.mm": "396.24"}),
    "summary rounds": restated("active_area.width", "344.2"),
    "summary gives the maximum alone": restated("optical.response", "16"),
    "summary's backlight includes the driver": restated("power.backlight", "-/-/5.0"),
    "current per string and whole": restated("optical.drive_current", "120", "condition"),
    "figures per LED": changed({"backlight.voltage": "3.2", "backlight.current": "20"}),
    "rating per LED": changed({"backlight.current": "-/40/50", "absolute.backlight_current": "-/-/30"}),
    "history from new to old": changed(revisions=GOOD.revisions[::-1]),
    "revision 0.10 after 0.9": changed(revisions=history("0.8", "0.9", "0.10", "1.0")),
    "drafts, the original, then letters": changed(revisions=history("P0", "P1", "O", "A", "B")),
    "mounting tabs are numbered": changed(
        {"connector.pins": "18"}, pins=(*GOOD.pins, replace(GOOD.pins[1], number=19))
    ),
}


@pytest.mark.parametrize("name", LOOK_ALIKES)
def test_what_real_sheets_print_raises_no_alarm(name):
    assert failures(LOOK_ALIKES[name]) == set()
    assert found("timing.pixel-clock", LOOK_ALIKES[name]).status == "pass"


@pytest.mark.parametrize(
    ("figures", "words"),
    [
        ({}, "clock and totals per channel of 2"),
        (WHOLE_COUNTS, "totals whole, clock per channel of 2"),
        ({**WHOLE_COUNTS, "timing.clock": "148.5"}, "clock and totals whole"),
        ({"timing.clock": "148.5"}, "totals per channel, clock for all 2"),
        ({"timing.clock": "148.5", "timing.h_active": None}, "totals per channel, clock for all 2"),
    ],
)
def test_the_pixel_clock_says_which_basis_it_found(figures, words):
    assert words in found("timing.pixel-clock", changed(figures)).message


@pytest.mark.parametrize(
    "figures",
    [
        {"timing.clock": "37.1"},
        {**WHOLE_COUNTS, "timing.clock": "297"},
        {**WHOLE_COUNTS, "interface.channels": "1"},
        {**WHOLE_COUNTS, "interface.type": "eDP"},
    ],
)
def test_a_factor_of_two_that_the_counts_do_not_allow_fails(figures):
    assert ("timing.pixel-clock", "error") in failures(changed(figures))


@pytest.mark.parametrize(
    ("rate", "outcome", "words"),
    [
        ("60", ("pass", "warning"), "a test condition"),
        ("75", ("fail", "warning"), "makes 60.00 Hz, not the 75 Hz"),
        (None, ("not-applicable", "error"), "imply 60.00 Hz"),
    ],
)
def test_a_frame_rate_that_is_only_a_test_condition_is_never_an_error(rate, outcome, words):
    sheet = changed({"timing.frame_rate": None, "timing.test_frame_rate": rate})
    (finding,) = (each for each in BOOK.check(sheet) if each.rule == "timing.pixel-clock")
    assert (finding.status, finding.severity) == outcome
    assert words in finding.message


@pytest.mark.parametrize(
    ("sheet", "status", "words"),
    [
        (changed({"interface.type": "RGB"}, unread_parts={"pins": "a picture"}), "not-applicable", "RGB"),
        (changed({"interface.channels": None}), "not-applicable", "implies 2 channels"),
        (changed(pins=(), unread_parts={"pins": "it is a picture"}), "unchecked", "it is a picture"),
        (with_pin(4, **NOT_A_HALF), "unchecked", "pin 3 (RxO0-), whose other half is missing"),
        (
            with_pin(4, name="RxO0", polarity=None),
            "pass",
            "not a + and a − by name: pin 3 (RxO0-) and pin 4 (RxO0)",
        ),
    ],
)
def test_channel_count_never_counts_a_doubtful_pair_in_silence(sheet, status, words):
    finding = found("pins.channel-count", sheet)
    assert finding.status == status
    assert words in finding.message


def test_a_gap_in_a_pin_table_that_was_read_in_part_is_no_fault_of_the_sheet():
    sheet = changed(pins=GOOD.pins[:3] + GOOD.pins[6:], unread_parts={"pins": "a row is illegible"})
    assert failures(sheet) == set()
    assert found("pins.numbering", sheet).status == found("pins.pairs", sheet).status == "unchecked"


def test_a_disagreement_cites_both_places_and_a_pin_finding_its_pin():
    summary = found("table.summary", restated("optical.response", "-/8/25"))
    assert {each.source.page for each in summary.evidence} == {5, 6}
    assert [each.pin for each in found("pins.polarity", with_pin(10, described_polarity="-")).evidence] == [
        10
    ]


def test_a_correction_replaces_the_misread_row_and_is_marked():
    corrected = replace(GOOD.facts["power.vdd"], correction=replace(STALE, stale=False))
    sheet = replace(
        GOOD,
        facts={**GOOD.facts, "power.vdd": corrected},
        statements=(row("VDD", "3.0/33/3.6", "V", key="power.vdd", corrected=True),),
    )
    assert failures(sheet) == set()
    assert found("power.absolute-maximum", sheet).evidence[0].corrected


@pytest.mark.parametrize("unread", [False, True])
def test_a_sheet_without_figures_fails_nothing_and_hears_from_every_rule(unread):
    sheet = Datasheet("empty.pdf", unread_parts=dict.fromkeys(Part.__args__ if unread else (), "a picture"))
    findings = load_rulebook().check(sheet)
    assert {finding.rule for finding in findings} == {rule.id for rule in load_rulebook().rules}
    assert {finding.rule for finding in findings if finding.status in ("pass", "fail")} == {"document.tbd"}
    own = [finding for finding in BOOK.check(sheet) if finding.required]
    assert {finding.status for finding in own} == {"unchecked" if unread else "not-applicable"}
    assert len({finding.rule for finding in own}) == 3


@pytest.mark.parametrize("gap", ["absent", "TBD/TBD/TBD"])
def test_losing_any_one_figure_fails_nothing(gap):
    for key in GOOD.facts:
        sheet = changed({key: None if gap == "absent" or FACTS[key].unit == TEXT else gap})
        for finding in BOOK.check(sheet):
            assert finding.status != "fail", (key, finding.message)
            assert "unknown" not in finding.message + finding.arithmetic, (key, finding.message)


CELLS = st.sampled_from(["-", "TBD", "0", "1", "-3", "0.001", "2", "60", "960", "99999999999"])
NUMERIC = sorted(key for key, spec in FACTS.items() if spec.unit != TEXT)


@given(st.dictionaries(st.sampled_from(NUMERIC), st.tuples(CELLS, CELLS, CELLS).map("/".join), max_size=25))
def test_any_figures_give_findings_in_words(figures):
    for finding in BOOK.check(changed(figures)):
        assert finding.message.endswith(".")
        # One coordinate can fail a colour while the other is unknown.
        assert "unknown" not in finding.message or finding.rule == "optical.primaries", finding
