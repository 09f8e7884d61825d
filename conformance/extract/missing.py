"""The parts of a sheet that were not found, or not read whole."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from conformance.extract.facts.classifier import Claim
from conformance.extract.pictures import pictures_for, reason_for
from conformance.extract.pins.connector import Pinout
from conformance.extract.tables.labelled_row import IN_TEXT
from conformance.extract.tables.passages import Passage
from conformance.extract.tables.sections import BlockInSection
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.datasheet import Datasheet
from conformance.model.fact import Fact
from conformance.read.document import Document, Picture, first_cell

_TIMING_WORDS = ("front_porch_symbol", "back_porch_symbol", "timing_word")
_PLAIN_FIGURE = re.compile(r"(?<![\w.\[:-])\d{2,4}(?![\w.\]:])")


@dataclass(frozen=True)
class Layout:
    document: Document
    placed: list[BlockInSection]
    lines: list[Passage]


def unread_parts(
    sheet: Datasheet, pinout: Pinout, layout: Layout, claims: list[Claim], vocabulary: Vocabulary
) -> tuple[dict[str, str], tuple[Picture, ...]]:
    """The reason for each part, and the pictures in which OCR might find them."""
    unread: dict[str, str] = {}
    wanted: dict[Picture, None] = {}
    pin_problem = pinout.problem or _pins_left_unread(pinout, sheet.facts.get("connector.pins"))
    in_bytes = any(claim.unit == "byte clocks" and claim.entry.form not in IN_TEXT for claim in claims)
    lacks_edid = sheet.edid_promise is not None and sheet.edid is None
    for part in _missing_parts(sheet.facts, bool(sheet.pins) and not pin_problem, lacks_edid, in_bytes):
        pictures = pictures_for(part, layout.placed, layout.document, vocabulary)
        wanted |= dict.fromkeys(pictures)
        if pictures or part not in ("edid", "timing"):
            unread[part] = reason_for(part, pictures, sheet.ocr_pages)
        elif part == "timing":
            reason = _timing_left_unread(sheet.facts, layout.lines, claims, vocabulary)
            if sheet.page_count is None:
                reason = reason or _timing_lost_in_text(layout.placed, claims)
            if reason:
                unread[part] = f"{reason}; give its figures in a corrections file"
    if pin_problem:
        unread["pins"] = pin_problem
    return unread, tuple(wanted)


def _missing_parts(facts: Mapping[str, Fact], has_pins: bool, lacks_edid: bool, in_bytes: bool) -> list[str]:
    def tabled(*keys: str) -> bool:
        return any(key in facts and facts[key].origin == "table" for key in keys)

    def has_axis(axis: str, period: str) -> bool:
        pieces = ("total", "blanking", "front_porch", "back_porch")
        return tabled(f"timing.{period}_period", *(f"timing.{axis}_{piece}" for piece in pieces))

    found = {
        "document": "model" in facts,
        "general": all(
            key in facts
            for key in ("resolution.h", "resolution.v", "active_area.width", "active_area.height")
        ),
        "optical": tabled("optical.contrast", "optical.white_x", "optical.red_x"),
        "timing": (in_bytes or has_axis("h", "line")) and has_axis("v", "frame"),
        "electrical": tabled("power.vdd"),
        "absolute": any(key.startswith("absolute.") for key in facts),
        "reliability": "reliability.operating" in facts or "reliability.storage" in facts,
        "pins": has_pins,
        "edid": not lacks_edid,
    }
    return [part for part, is_found in found.items() if not is_found]


def _pins_left_unread(pinout: Pinout, count: Fact | None) -> str:
    if pinout.pins and pinout.may_go_on and count and count.typ and count.typ.value > pinout.pins[-1].number:
        last = pinout.pins[-1].number
        return f"the connector has {count.typ.value:g} pins, and no row was found after pin {last}"
    return ""


def _timing_left_unread(
    facts: Mapping[str, Fact], lines: list[Passage], claims: list[Claim], vocabulary: Vocabulary
) -> str:
    """Empty if the sheet provably has no timing table: nothing in it gives figures for porches or totals."""
    if half := next(
        (fact for key, fact in facts.items() if re.match(r"timing\.[hv]_(?!active|sync)", key)), None
    ):
        return f"the timing table ({half.source.place}) was read for one direction only"
    for claim in claims:
        if (
            claim.unit in ("clocks", "lines")
            and claim.entry.form == "columns"
            and not (claim.keys or claim.other)
        ):
            return f"the timing table ({claim.entry.source.place}) was not understood"
    for line in lines:
        if (
            not line.place.is_decoy
            and vocabulary.has_any(_TIMING_WORDS, line.text)
            and _PLAIN_FIGURE.search(line.text)
        ):
            return f"{line.source.place} gives timing in a form that was not understood"
    return ""


def _timing_lost_in_text(placed: list[BlockInSection], claims: list[Claim]) -> str:
    """A converter leaves nothing of a picture, so a heading without figures under it proves no absence."""
    with_figures = {claim.entry.place.section for claim in claims if claim.entry.form == "columns"}
    for place in placed:
        if place.right_under("in_timing") and not place.is_decoy and place.section not in with_figures:
            return f"no table stands under the timing heading on line {first_cell(place.block).line}"
    return ""
