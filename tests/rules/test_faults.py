"""Each rule finds its own fault in a sheet that is otherwise good."""

from dataclasses import replace

import pytest

from conformance.model.datasheet import Mention, Note
from tests.rules.judging import BOOK, NOT_A_HALF, STALE, failures, found
from tests.rules.sheets import GOOD, changed, history, place, restated, row, with_pin

FAULTS = [
    ("document.corrections", "warning", changed(corrections=(STALE,)), "timing.clock"),
    (
        "document.model",
        "warning",
        changed(models_named=(*GOOD.models_named, Mention("XM140HD02", place(7)))),
        "XM140HD02 (page 7)",
    ),
    (
        "document.notes",
        "warning",
        changed(notes_cited=(Note(9, "optical", place(6)),)),
        "Note 9 is cited (page 6)",
    ),
    ("document.notes", "warning", changed(notes_printed=GOOD.notes_printed[:1] * 2), "printed 2 times"),
    (
        "document.revisions",
        "warning",
        changed(revisions=history("0.2 2030-01-01", "0.2 2030-02-02")),
        "two dates",
    ),
    (
        "document.revisions",
        "warning",
        changed(revisions=history("0.1", "0.3", "0.2", "0.4")),
        "0.2 is listed after 0.3",
    ),
    (
        "document.revisions",
        "warning",
        changed(revisions=history("A 2030-01-01", "B 2029-01-01", "C 2031-01-01")),
        "B is dated",
    ),
    ("document.revisions", "warning", changed({"document.revision": "0.2"}), "goes on to 1.0"),
    ("document.tbd", "warning", changed(tbds=(Mention("TBD", place(6)),)), "final, but has 1 TBD: page 6"),
    (
        "document.tbd",
        "info",
        changed({"document.status": "preliminary"}, tbds=(Mention("TBD", place(6)),)),
        "preliminary",
    ),
    (
        "environment.reliability",
        "info",
        changed({"environment.storage": "-20/-/65"}),
        "65 °C in storage, but tested only at 60 °C",
    ),
    ("geometry.active-area", "error", changed({"pitch.v": "0.17952"}), "1080 pixels at 0.17952 mm"),
    ("geometry.diagonal", "error", changed({"diagonal.inch": "14.0"}), "15.55 inch"),
    ("geometry.format-name", "warning", restated("resolution.name", "WXGA+"), "1440 × 900"),
    ("geometry.outline", "error", changed({"outline.width": "339.5"}), "339.5 mm is less"),
    (
        "optical.conditions",
        "warning",
        restated("optical.drive_current", "6.5", "condition"),
        "20 mA on page 6, and at 6.5 mA on page 5",
    ),
    ("optical.gamut", "warning", changed({"optical.gamut_ntsc": "72"}), "59.6 % of NTSC"),
    ("optical.primaries", "error", changed({"optical.white_y": "0.529"}), "white at (0.313, 0.529)"),
    ("optical.response", "error", changed({"optical.fall": "12"}), "make 15 ms"),
    ("optical.tolerance", "info", changed({"optical.red_x": "0.509/0.620/0.650"}), "0.111 and 0.03"),
    ("optical.uniformity-form", "warning", changed({"optical.uniformity_5": "-/1.4/1.6 %"}), "1.6 %"),
    ("pins.bit-depth", "error", changed({"interface.bit_depth": "8"}), "take 4 data pairs"),
    (
        "pins.channel-count",
        "error",
        changed({"connector.pins": "10"}, pins=GOOD.pins[:10]),
        "1 clock pair and 3 data pairs",
    ),
    ("pins.numbering", "error", with_pin(1, number=2), "no pin 1"),
    ("pins.numbering", "error", changed({"connector.pins": "30"}), "30 pins, but the table runs to pin 18"),
    ("pins.pairs", "error", with_pin(4, name="RxO0-", polarity="-", described_polarity="-"), "0 + and 2 −"),
    ("pins.pairs", "error", with_pin(4, **NOT_A_HALF), "Pin 3 (RxO0-) is the − half"),
    (
        "pins.polarity",
        "warning",
        with_pin(10, described_polarity="-"),
        "Pin 10 is named RxOCLK+, but described as negative",
    ),
    ("power.absolute-maximum", "error", changed({"absolute.vdd": "-0.3/-/3.5"}), "3.6 V in operation"),
    (
        "power.absolute-maximum",
        "error",
        changed(statements=(row("On", "15/18/31", "V", symbol="VGH", rail="VGH"), GOOD.rows[1])),
        "VGH",
    ),
    ("power.budget", "warning", changed({"power.total": "-/-/5.7"}), "make 6 W"),
    ("power.product", "warning", changed({"power.idd": "-/200/600"}), "is 0.66 W"),
    (
        "table.order",
        "error",
        changed(statements=(row("Ripple", "10/120/100", "mV"),)),
        "“Ripple” is out of order",
    ),
    ("table.order", "error", changed({"optical.luminance": "355/300/-"}), "min 355 cd/m², typ 300 cd/m²"),
    (
        "table.order",
        "warning",
        changed(statements=(row("Period", "28.57/16.67/15.87", "ms"),)),
        "falling order",
    ),
    (
        "table.summary",
        "error",
        restated("optical.response", "-/8/25"),
        "16 ms in the table (page 6), but 25 ms in the summary (page 5)",
    ),
    (
        "timing.active",
        "error",
        changed({"timing.v_active": "1050", "timing.v_blanking": None}),
        "1050 active lines",
    ),
    (
        "timing.blanking",
        "error",
        changed({"timing.v_blanking": "10/54/120"}),
        "1080 active + 54 blanking is 1134",
    ),
    ("timing.blanking", "warning", changed({"timing.v_blanking": "10/45/180"}), "Vertical max"),
    ("timing.line-rate", "error", changed({"timing.line_rate": "76.5"}), "76.5 kHz"),
    (
        "timing.pixel-clock",
        "error",
        changed({"timing.clock": "70", "timing.line_rate": None}),
        "needs 74.25 MHz, but the sheet gives 70 MHz",
    ),
    ("timing.porches", "error", changed({"timing.h_sync": "32"}), "make 150, but the blanking is 140"),
]


def test_the_good_sheet_passes_every_rule_once():
    statuses = [
        (finding.rule, finding.status)
        for finding in BOOK.check(changed(corrections=(replace(STALE, stale=False),)))
    ]
    assert statuses == [(rule.id, "pass") for rule in BOOK.rules]


def test_every_rule_has_a_planted_fault():
    assert {fault[0] for fault in FAULTS} == {rule.id for rule in BOOK.rules if rule.family != "reading"}


@pytest.mark.parametrize(("rule", "severity", "sheet", "words"), FAULTS, ids=[fault[0] for fault in FAULTS])
def test_a_planted_fault_fails_its_own_rule_and_no_other(rule, severity, sheet, words):
    assert failures(sheet) == {(rule, severity)}
    finding = found(rule, sheet)
    assert words in finding.message
    assert finding.evidence
    assert all(each.source for each in finding.evidence)
