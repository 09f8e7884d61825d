"""What page one says: the verdicts in words, the findings that decide them, and the panel's key figures."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from conformance.model.datasheet import Datasheet
from conformance.model.fact import Fact
from conformance.model.finding import LOT_FAMILY, Finding
from conformance.model.lot import UNIT_VERDICTS, Lot
from conformance.model.result import Result, SheetResult
from conformance.report.cards import Card
from conformance.report.wording import counted, fact_text, joined, number, shortened, with_unit

_LINES = 21
"""For the two lists together, on a page with little else on it."""
_LINE_LENGTH = 84
_LONGEST_MESSAGE = 3 * _LINE_LENGTH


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
class Digest:
    """As many cards as there is room for, each with a line or three, and the rest."""

    shown: list[tuple[Card, str]]
    rest: list[Card]


def sheet_sentence(result: SheetResult) -> str:
    findings = [each for each in result.findings if each.family != LOT_FAMILY]
    failed = [each.severity for each in findings if each.status == "fail"]
    required = len({each.rule for each in findings if each.status == "unchecked" and each.required})
    open_rules = f"{counted(required, 'required check')} could not be made"
    if result.sheet_verdict == "fail":
        text = f"The datasheet does not conform: it has {counted(failed.count('error'), 'error')}."
        text += f" Also, {open_rules}." if required else ""
    elif result.sheet_verdict == "incomplete":
        text = f"No error was found, but {open_rules}, so the datasheet is not shown to conform."
    elif any(each.status == "pass" for each in findings):
        text = "The datasheet conforms: no check that could be made found an error"
        text += " that is not waived." if any(each.status == "waived" for each in findings) else "."
    else:
        text = "No error was found, but none of the rules in force could judge the datasheet."
    warnings = failed.count("warning")
    return text + (f" {counted(warnings, 'warning')} should be read." if warnings else "")


def lot_sentence(lot: Lot) -> str:
    total, allowed = len(lot.units), lot.acceptance_number
    counts = {verdict: lot.count(verdict) for verdict in UNIT_VERDICTS}
    failing = (
        f"{counts['fail']:,} of {counted(total, 'unit')} failed, and the acceptance number is {allowed:,}."
    )
    unsettled = joined([f"{counts[kind]:,} {kind}" for kind in ("incomplete", "conditional") if counts[kind]])
    if lot.verdict == "fail":
        return f"The lot is rejected: {failing}" + (f" Of the others, {unsettled}." if unsettled else "")
    if lot.verdict == "incomplete":
        reason = (
            f"of {counted(total, 'unit')}, {unsettled}" if unsettled else "a limit to judge by is missing"
        )
        return f"The lot cannot be accepted yet: {reason}." + (f" {failing}" if counts["fail"] else "")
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


def digests(cards: Sequence[Card], room: float) -> tuple[Digest, Digest]:
    """The failures, and what is unchecked. What decides a verdict has the first claim to the room."""
    listed = [card for card in cards if card.lead.status != "waived"]
    longest = _LONGEST_MESSAGE if room > 0.5 else _LINE_LENGTH
    lines_left, kept = _LINES * room, {}
    for card in sorted(listed, key=lambda card: not decides(card.lead)):
        text = shortened(card.lead.message, longest if decides(card.lead) else min(longest, 2 * _LINE_LENGTH))
        if len(card.rules) == 1 and card.count > 1:
            text += f" And {card.count - 1} more of this kind."
        lines_left -= 0.5 + max(-(-len(text) // _LINE_LENGTH), 1 + (len(card.rules) > 1))
        if lines_left < 0 and kept:
            break
        kept[card.label] = text
    failed, unchecked = (
        Digest(
            [
                (card, kept[card.label])
                for card in listed
                if card.lead.status == status and card.label in kept
            ],
            [card for card in listed if card.lead.status == status and card.label not in kept],
        )
        for status in ("fail", "unchecked")
    )
    return failed, unchecked


def decides(finding: Finding) -> bool:
    if finding.status == "fail":
        return finding.severity == "error"
    of_lot = finding.family == LOT_FAMILY and finding.severity == "error"
    return finding.status == "unchecked" and (finding.required or of_lot)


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
        _single(sheet, "Response time", "optical.response"),
        _single(sheet, "Operating range", "environment.operating"),
    ]
    return list(zip(figures[:6], figures[6:], strict=True))


def _single(sheet: Datasheet, label: str, key: str) -> KeyFigure:
    fact = sheet.facts.get(key)
    if fact is None:
        return KeyFigure(label, "not read" if sheet.gap(key).unread else "not stated")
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
