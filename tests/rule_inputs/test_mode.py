"""The clock's basis is picked by its rough size, never by what would make a sum work."""

import pytest

from conformance.engine.expressions.values import bare
from conformance.engine.scope import adopt
from conformance.rule_inputs import panel_scope
from conformance.rule_inputs.meaning.amounts import LackingError
from conformance.rule_inputs.meaning.mode import Mode
from conformance.rule_inputs.subject import Subject
from tests.rules.judging import WHOLE_COUNTS
from tests.rules.sheets import changed


def mode_of(figures):
    subject, names = Subject(changed(figures)), panel_scope().names
    return Mode(lambda key: adopt(names[key].get(subject), names[key].kind, key))


@pytest.mark.parametrize(("counts", "pixels_per_count"), [({}, 2), (WHOLE_COUNTS, 1)])
@pytest.mark.parametrize(("clock", "pixels_per_clock"), [("74.25", 2), ("66", 2), ("148.5", 1), ("160", 1)])
def test_counts_and_clock_each_have_their_own_basis(counts, pixels_per_count, clock, pixels_per_clock):
    mode = mode_of({**counts, "timing.clock": clock})
    assert (mode.pixels_per_count(), mode.pixels_per_clock()) == (pixels_per_count, pixels_per_clock)
    assert float(mode.frame_clocks()) == 2200 * 1125 / pixels_per_clock


def test_a_total_follows_from_the_blanking_and_keeps_its_sources():
    total = mode_of({"timing.h_total": None}).h_total()
    assert bare(total.value).value == 1100
    assert [each.label for each in total.evidence] == ["horizontal active", "horizontal blanking"]


def test_a_decision_on_an_unread_value_is_not_made():
    with pytest.raises(LackingError):
        mode_of({**WHOLE_COUNTS, "interface.channels": "TBD"}).frame_clocks()
