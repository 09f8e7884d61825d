"""What page one says: the verdicts in words, the findings that decide them, and the panel's key figures."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate

from conformance.model.datasheet import Datasheet
from conformance.model.fact import Fact
from conformance.model.finding import LOT_FAMILY
from conformance.model.lot import COMPLETE, SAMPLE, UNIT_VERDICTS, Lot
from conformance.model.result import Result, SheetResult
from conformance.report.pages.cards import Card
from conformance.report.pages.heading import Heading
from conformance.report.phrases import (
    capital,
    checked,
    counted,
    fact_text,
    joined,
    number,
    queries,
    section_text,
    shortened,
    with_unit,
)

# Lines of text for the two lists together, on a page with little else on it; and what other things take.
_LINES = {"a4": 22.5, "letter": 18.5}
_LINES_OF_A_ROW, _LINES_OF_CAUTIONS = 1.4, 2.5
_LINE_LENGTH = 54  # in DejaVu Sans, the widest of the fonts
_PROOFREADING_LENGTH, _LINES_OF_PROOFREADING = 400, 4
_FACT_KEY = re.compile(r" \([a-z_]{1,20}\.[a-z_0-9]{1,30}\)")


@dataclass(frozen=True)
class KeyFigure:
    label: str
    text: str
    facts: tuple[Fact, ...] = ()

    @property
    def where(self) -> str:
        source = next((fact.source for fact in self.facts if not fact.correction), None)
        return source.place.replace("page", "p.") if source else ""


@dataclass(frozen=True)
class Listed:
    """As many cards as there is room for, each with a line or three, and the rest."""

    shown: list[tuple[Card, str]]
    rest: list[Card]


@dataclass(frozen=True)
class Digest:
    failed: Listed
    unchecked: Listed
    remarks: list[Card]
    """The infos, which are only named."""
    tight: bool
    """Long texts are cut short."""


def sheet_sentence(result: SheetResult) -> str:
    findings = [each for each in result.findings if each.family != LOT_FAMILY]
    failed = [each.severity for each in findings if each.status == "fail"]
    blocking = [each for each in findings if each.status == "unchecked" and each.required]
    required = len({each.rule for each in blocking if not each.suspected})
    suspected = len({each.rule for each in blocking if each.suspected})
    clauses = [f"{counted(required, 'required check')} could not be made"] * bool(required)
    clauses += [f"{counted(suspected, 'check')} would fail on a value in doubt"] * bool(suspected)
    open_rules = joined(clauses)
    if result.sheet_verdict == "fail":
        text = f"It does not conform: it has {counted(failed.count('error'), 'error')}."
        text += f" Also, {open_rules}." if open_rules else ""
    elif result.sheet_verdict == "incomplete":
        text = f"No error was found, but {open_rules}, so it is not shown to conform."
    elif any(each.status == "pass" for each in findings):
        unwaived = " that is not waived" * any(each.status == "waived" for each in findings)
        text = f"No error{unwaived} was found in what was checked."
        text += " The rest is left to proofread." * bool(result.not_examined)
    else:
        text = "No error was found, but none of the rules in force could judge the datasheet."
    if result.sheet_verdict == "pass" and (asked := queries(findings)):
        return f"{text} The pass comes with {asked} for the supplier."
    warnings = failed.count("warning")
    return text + (
        f" There {'is' if warnings == 1 else 'are'} {counted(warnings, 'warning')}." if warnings else ""
    )


def basis_sentence(result: SheetResult, sheet: Datasheet) -> str:
    doubted = sum(map(len, sheet.doubts.values()))
    doubts = f" No error rests on the {counted(doubted, 'value')} in doubt." if doubted else ""
    rules = counted(result.coverage.rules_applied, "rule")
    return f"{checked(result.coverage)} were held against another figure. {rules} applied.{doubts}"


def left_to_proofread(result: SheetResult, tight: bool) -> list[str]:
    """As many of the sections that were not examined as page one has room for."""
    room = _PROOFREADING_LENGTH // (3 if tight else 1)
    titles = [section_text(section, 36) for section in result.not_examined]
    ends = accumulate(len(title) + 3 for title in titles)
    return [title for title, end in zip(titles, ends, strict=True) if end <= room]


def lot_sentence(lot: Lot) -> str:
    total, allowed = len(lot.units), lot.acceptance_number
    counts = {verdict: lot.count(verdict) for verdict in UNIT_VERDICTS}
    failing = (
        f"{counts['fail']:,} of {counted(total, 'unit')} failed, and the acceptance number is {allowed:,}."
    )
    unsettled = joined([f"{counts[kind]:,} {kind}" for kind in ("incomplete", "conditional") if counts[kind]])
    if counts["fail"] == total <= allowed:
        failing = f"no unit passes, of {total:,} measured."
    if lot.verdict == "fail":
        return f"The lot is rejected: {failing}" + (f" Not settled: {unsettled}." if unsettled else "")
    if lot.verdict == "incomplete":
        reasons = [f"{unsettled} of {counted(total, 'unit')}"] * bool(unsettled)
        if COMPLETE in lot.held_by:
            reasons.append(f"{counted(len(lot.blocking_parts), 'part')} of its files could not be placed")
        if SAMPLE in lot.held_by and lot.sampling:
            reasons.append(f"the sample has {total:,} of the plan's {lot.sampling.sample_size:,} units")
        reason = "; ".join(reasons) or "a limit to judge by is missing"
        return f"The lot cannot be accepted yet: {reason}." + (
            f" {capital(failing)}" if counts["fail"] else ""
        )
    if counts["pass"] == total:
        units = f"all {total:,} units are" if total > 1 else "the one unit is"
        return f"The lot is accepted: {units} within every limit that was measured."
    excused = [each.title for each in lot.characteristics if each.excused]
    return f"The lot is accepted: {failing}" + (f" Not counted: {joined(excused)}." if excused else "")


def cautions(result: SheetResult, sheet: Datasheet, run: Result) -> list[str]:
    """What a signer must know about how the verdicts came about."""
    stale = sum(correction.stale for correction in sheet.corrections)
    waived = sum(finding.status == "waived" for finding in result.findings)
    notes = (
        (sheet.ocr_pages, f"{counted(len(sheet.ocr_pages), 'page')} read by OCR"),
        (sheet.corrections, counted(len(sheet.corrections), "corrected value")),
        (stale, f"{counted(stale, 'correction')} written for another revision of the file"),
        (waived, f"{counted(waived, 'finding')} waived"),
        (run.left_out, f"{counted(len(run.left_out), 'rule')} switched off"),
    )
    return [text for applies, text in notes if applies]


def digests(cards: Sequence[Card], heading: Heading, cautions: int) -> Iterator[Digest]:
    """Versions of page one, the fullest first."""
    lines = _LINES[heading.info.paper] - _LINES_OF_A_ROW * math.ceil(len(heading.particulars) / 2)
    lines -= _LINES_OF_CAUTIONS * bool(cautions) + _LINES_OF_PROOFREADING
    last = None
    for share in (1, 0.8, 0.55, 0.3, 0):
        if (digest := _digest(cards, lines * share, tight=share < 0.5)) != last:
            yield (last := digest)


def _digest(cards: Sequence[Card], lines: float, tight: bool) -> Digest:
    """What decides a verdict has the first claim to the room."""
    listed = [card for card in cards if card.lead.label not in ("waived", "info")]
    kept: dict[str, str] = {}
    for card in sorted(listed, key=lambda card: not card.lead.decides):
        text = shortened(
            _FACT_KEY.sub("", card.message), _LINE_LENGTH * (1 if tight else 4 if card.lead.decides else 3)
        )
        if len(card.rules) == 1 and card.count > 1:
            text += f" And {card.count - 1} more of this kind."
        lines -= 0.45 + max(math.ceil(len(text) / _LINE_LENGTH), 1 + (len(card.rules) > 1))
        if lines < 0 and kept:
            break
        kept[card.label] = text
    failed, unchecked = (
        Listed(
            [
                (card, kept[card.label])
                for card in listed
                if card.lead.status == status and card.label in kept
            ],
            [card for card in listed if card.lead.status == status and card.label not in kept],
        )
        for status in ("fail", "unchecked")
    )
    return Digest(failed, unchecked, [card for card in cards if card.lead.label == "info"], tight)


def revision_of(sheet: Datasheet) -> str | None:
    """As the sheet states it; else the latest entry of its history, and said to be that."""
    if stated := sheet.text("document.revision"):
        return stated
    if not sheet.revisions:
        return None
    ends = sheet.revisions[0], sheet.revisions[-1]
    if ends[0].number != ends[1].number and not all(
        each.date[:4].isdigit() and "-" in each.date for each in ends
    ):
        return None
    latest = max(reversed(ends), key=lambda each: each.date)
    return f"{latest.number} (latest in its history{', ' + latest.date if latest.date else ''})"


def key_figures(sheet: Datasheet) -> list[tuple[KeyFigure, KeyFigure]]:
    """In two columns."""
    uniformity = next(
        (key for key in sheet.facts if key.startswith("optical.uniformity_") and key[-1].isdigit()), ""
    )
    figures = [
        _pair(sheet, "Resolution", "resolution.h", "resolution.v", " × "),
        _pair(sheet, "Active area", "active_area.width", "active_area.height", " × "),
        _pair(sheet, "Pixel pitch", "pitch.h", "pitch.v", " × "),
        _interface(sheet),
        _single(sheet, "Pixel clock", "timing.clock"),
        _single(sheet, "Logic supply", "power.vdd"),
        _single(sheet, "Luminance", "optical.luminance"),
        _single(sheet, f"Uniformity, {uniformity.partition('_')[2]} pt", uniformity)
        if uniformity
        else _single(sheet, "Uniformity", "optical.uniformity"),
        _single(sheet, "Contrast ratio", "optical.contrast"),
        _pair(sheet, "White x, y", "optical.white_x", "optical.white_y", ", "),
        _pair(sheet, "Rise + fall time", "optical.rise", "optical.fall", " + ")
        if "optical.rise" in sheet.facts and "optical.response" not in sheet.facts
        else _single(sheet, "Response time", "optical.response"),
        _single(sheet, "Operating range", "environment.operating"),
    ]
    return list(zip(figures[:6], figures[6:], strict=True))


def _single(sheet: Datasheet, label: str, key: str) -> KeyFigure:
    fact = sheet.facts.get(key)
    if fact is None:
        return KeyFigure(label, "not read" if sheet.gap(key).unread else "not found")
    text = "ambiguous" if fact.candidates and not fact.has_value else fact_text(fact)
    return KeyFigure(label, shortened(text, 60), (fact,))


def _pair(sheet: Datasheet, label: str, first: str, second: str, between: str) -> KeyFigure:
    one, other = sheet.facts.get(first), sheet.facts.get(second)
    if one and other and one.typ and other.typ:
        return KeyFigure(
            label, with_unit(number(one.typ) + between + number(other.typ), one.unit), (one, other)
        )
    halves = _single(sheet, label, first), _single(sheet, label, second)
    text = halves[0].text if halves[0].text == halves[1].text else f"{halves[0].text} / {halves[1].text}"
    return KeyFigure(label, text, halves[0].facts + halves[1].facts)


def _interface(sheet: Datasheet) -> KeyFigure:
    kind = _single(sheet, "Interface", "interface.type")

    def details() -> Iterator[tuple[str, Fact]]:
        nouns = {
            "interface.channels": "channel" if kind.text == "LVDS" else "lane",
            "interface.bit_depth": "bit",
        }
        for key, noun in nouns.items():
            if (fact := sheet.facts.get(key)) and fact.typ:
                yield counted(round(fact.typ.value), noun), fact

    found = list(details()) if kind.facts else []
    text = ", ".join([kind.text, *(text for text, _ in found)])
    return KeyFigure("Interface", text, (*kind.facts, *(fact for _, fact in found)))
