"""Several panels side by side, each held against the first."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from conformance.compare.changes import compare
from conformance.compare.records import Diff
from conformance.compare.replacement import Answer, Aspect, answer_of, aspects
from conformance.model.catalogue import FACTS
from conformance.model.datasheet import Datasheet
from conformance.model.fact import Fact
from conformance.model.finding import REQUIREMENT_FAMILY, Finding
from conformance.model.result import SheetResult

Likeness = Literal["same", "differs", "unknown"]
Meeting = Literal["met", "not met", "waived", "unknown"]

_KEY_FIGURES = (
    "resolution.h", "resolution.v", "active_area.width", "active_area.height", "outline.width",
    "outline.height", "weight", "interface.type", "interface.channels", "interface.bit_depth",
    "connector.pins", "optical.luminance", "optical.contrast", "optical.response",
    "optical.gamut_ntsc", "optical.white_x",
    "optical.white_y", "timing.clock", "timing.frame_rate", "timing.h_total", "timing.v_total", "power.vdd",
    "power.total", "backlight.supply", "backlight.voltage", "backlight.current", "environment.operating",
    "environment.storage",
)  # fmt: skip


@dataclass(frozen=True, slots=True)
class Figure:
    fact: Fact | None
    unread: bool
    likeness: Likeness | None
    """To the first panel's; None for that one."""


@dataclass(frozen=True, slots=True)
class Lineup:
    panels: tuple[SheetResult, ...]
    figures: dict[str, list[Figure]]
    """By key, one for each panel."""
    requirements: dict[str, list[tuple[Meeting, Finding]]]
    """By rule, one for each panel."""
    replacements: tuple[tuple[Answer, tuple[Aspect, ...]], ...]
    """One for each later panel."""


def line_up(panels: Sequence[SheetResult]) -> Lineup:
    first, *rivals = sheets = [panel.sheet for panel in panels if panel.sheet]
    diffs = [compare(panels[0], panel) for panel in panels[1:]]
    figures = {
        key: [
            Figure(
                sheet.facts.get(key),
                _is_unread(sheet, key),
                _likeness(diff, first, sheet, key) if diff else None,
            )
            for sheet, diff in zip(sheets, [None, *diffs], strict=True)
        ]
        for key in FACTS
        if key in _KEY_FIGURES and any(key in sheet.facts for sheet in sheets)
    }
    rules = dict.fromkeys(each.rule for each in panels[0].findings if each.family == REQUIREMENT_FAMILY)
    answers = [tuple(aspects(first, rival, diff.pins)) for rival, diff in zip(rivals, diffs, strict=True)]
    return Lineup(
        tuple(panels),
        figures,
        {rule: [_meeting(panel, rule) for panel in panels] for rule in rules},
        tuple((answer_of(aspect.answer for aspect in each), each) for each in answers),
    )


def _is_unread(sheet: Datasheet, key: str) -> bool:
    return key not in sheet.facts and sheet.gap(key).unread


def _likeness(diff: Diff, first: Datasheet, rival: Datasheet, key: str) -> Likeness:
    facts = [sheet.facts.get(key) for sheet in (first, rival)]
    if not all(fact and fact.has_value and not fact.doubt for fact in facts):
        return "unknown"
    if any(change.key == key for change in diff.facts):
        return "differs"
    return "unknown" if any(each.key == key for each in diff.not_compared) else "same"


def _meeting(panel: SheetResult, rule: str) -> tuple[Meeting, Finding]:
    words: dict[str, Meeting] = {
        "fail": "not met", "unchecked": "unknown", "waived": "waived",
        "pass": "met", "not-applicable": "unknown",
    }  # fmt: skip
    own = (each for each in panel.findings if each.rule == rule)
    finding = min(own, key=lambda each: list(words).index(each.status))
    return words[finding.status], finding
