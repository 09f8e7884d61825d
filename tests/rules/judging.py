"""The rules on the sheet itself, and what they find."""

from conformance.model.fact import Correction
from conformance.rulebook.book import load_rulebook
from tests.rules.sheets import place

NEED_TEXT = [
    "link",
    "power.conditions",
    "power.pin-voltage",
    "power.leds",
    "pins.bus-width",
    *(f"environment.{name}" for name in ("overstress", "humidity-test", "storage-range")),
    *(
        f"table.{name}"
        for name in ("twice", "possible", "units", "symbols", "tolerance", "levels", "conditions", "sums")
    ),
    *(f"pins.{name}" for name in ("description", "series", "repeated", "supply", "signals")),
    *(f"document.{name}" for name in ("references", "note-subjects", "contents", "pages", "date")),
    *(f"timing.{name}" for name in ("periods", "parts", "least-total")),
    "geometry.density",
]
"""Tested from a sheet's text, in test_planted_faults.py."""
BOOK = load_rulebook(ignore=["edid", "measured", "host", "drawing", *NEED_TEXT])
STALE = Correction("timing.clock", "74.25 MHz", "misprint", "70 MHz", place(1), stale=True)
NO_PORCHES = dict.fromkeys(("timing.h_front_porch", "timing.h_sync", "timing.h_back_porch"))
WHOLE_COUNTS = {**NO_PORCHES, "timing.h_total": "2200", "timing.h_active": "1920", "timing.h_blanking": "280"}
NOT_A_HALF = {
    "role": "nc",
    "name": "NC",
    "polarity": None,
    "described_polarity": None,
    "pair": None,
    "channel": "",
}


def failures(sheet):
    return {(finding.rule, finding.severity) for finding in BOOK.check(sheet) if finding.status == "fail"}


def found(rule, sheet):
    """The finding that decides the rule."""
    return next(finding for finding in BOOK.check(sheet) if finding.rule == rule)
