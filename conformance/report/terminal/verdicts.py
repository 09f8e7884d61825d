"""What `conformance check` prints: findings as a compiler words them, worst first, then the verdicts."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from conformance.model.catalogue import FACTS
from conformance.model.datasheet import Datasheet
from conformance.model.finding import Evidence, Finding
from conformance.model.lot import UNIT_VERDICTS, Characteristic, Lot
from conformance.model.result import Result, SheetResult, Verdict
from conformance.model.source import Source
from conformance.report.lot_notes import ledger_lines, lot_notes
from conformance.report.phrases import cause, cost, counted, queries, section_text, shortened, some
from conformance.report.terminal.spans import Line, Span, location, table

_VERDICT_STYLES = {
    "error": "red",
    "fail": "red",
    "incomplete": "yellow",
    "conditional": "yellow",
    "pass": "green",
}
_WORST_FIRST: tuple[Verdict, ...] = ("error", "fail", "incomplete", "pass")
# The labels of findings, in the order in which they are shown.
_STYLES = {
    "error": "red",
    "suspected": "yellow",
    "warning": "yellow",
    "unchecked": "yellow",
    "info": "blue",
    "waived": "cyan",
    "pass": "green",
    "not-applicable": "dim",
}
_Place = tuple[Source | None, list[Evidence]]
_QUIET = ("pass", "not-applicable")
_MOST_EVIDENCE, _MOST_PER_RULE, _MOST_UNITS, _LONGEST_QUOTE = 4, 5, 5, 110


def result_lines(result: Result, verbose: bool = False) -> Iterator[Line]:
    sheets = sorted(result.datasheets, key=lambda each: _WORST_FIRST.index(each.verdict))
    for each in sheets:
        if each.sheet is None:
            yield [Span("error", "red"), f": {each.file}: {each.error}"]
    if any(each.sheet is None for each in sheets):
        yield []
    for each in sheets:
        if each.sheet is not None and (body := list(_sheet(each, each.sheet, verbose))):
            asked = queries(each.findings) if each.verdict == "pass" else ""
            yield [Span(f"== {_title(each)}: ", "bold"), _verdict(each.verdict), asked and f", with {asked}"]
            yield []
            yield from body
    notes = [*result.notices, *([f"left out: {', '.join(result.left_out)}"] if result.left_out else [])]
    settings = {file.path for each in sheets for file in each.inputs if file.role == "settings"}
    yield from _notes([*(f"settings from {path}" for path in settings), *notes])
    yield from table([_summary(each) for each in sheets])
    counts = Counter(each.verdict for each in sheets)
    tally = ", ".join(f"{counts[verdict]} {verdict}" for verdict in _WORST_FIRST if counts[verdict])
    yield []
    yield [_verdict(result.verdict), f": {counted(len(sheets), 'file')}; {tally}"]


def reading_notes(sheet: Datasheet, doubts: bool = True) -> Iterator[str]:
    """Whatever was not simply read off the page."""
    if sheet.ocr_pages:
        pages = ", ".join(map(str, sheet.ocr_pages))
        yield f"read by OCR: page{'s' * (len(sheet.ocr_pages) > 1)} {pages}"
    for each in sheet.corrections:
        stale = "; written for another revision of this file" if each.stale else ""
        place = location(each.source, sheet.file)
        yield f"corrected: {each.target} is {each.value}; as read: {each.was}; {each.reason} ({place}{stale})"
    for key, fact in sheet.facts.items():
        if fact.candidates:
            rivals = " or ".join(f"“{_quote(each.source)}” ({each.source.place})" for each in fact.candidates)
            yield f"ambiguous: the {FACTS[key].title} may be {rivals}"
        if fact.remark:
            yield f"the {FACTS[key].name} ({fact.source.place}) is {fact.remark}"
    for doubt, names in sheet.doubts.items() if doubts else ():
        yield f"in doubt ({some(names)}): {doubt}"
    parts: dict[str, list[str]] = {}
    for part, reason in sheet.unread_parts.items():
        parts.setdefault(reason, []).append(part)
    for reason, names in parts.items():
        yield f"not read ({some(names)}): {reason}"
    for mention in sheet.debris:
        yield f"left unread ({mention.source.place}): {mention.text}"


def examination_notes(result: SheetResult) -> Iterator[str]:
    if result.not_examined:
        yield "not examined: " + "; ".join(section_text(each, 40) for each in result.not_examined)


def finding_lines(findings: Sequence[Finding], file: str, verbose: bool) -> Iterator[Line]:
    """Findings that say the same. The first is shown, and the others are named."""
    finding = findings[0]
    label = finding.label
    yield [Span(f"{label}[{finding.rule}]", _STYLES[label]), ": ", Span(finding.message, "bold")]
    places: dict[Source | None, list[Evidence]] = {}
    for each in finding.evidence:
        places.setdefault(each.source, []).append(each)
    shown, is_grave = list(places.items()), label in ("error", "suspected", "warning")
    if not verbose:
        shown = shown[:_MOST_EVIDENCE] if is_grave else _most_telling(shown)
    for source, figures in shown:
        yield from _evidence(source, figures, file)
    if not any(source for source, _ in shown):
        yield [Span("  --> ", "blue"), file]
    remarks = [finding.arithmetic]
    if len(places) > len(shown) and is_grave:
        remarks.append(f"and {counted(len(places) - len(shown), 'more place')}, which --verbose shows")
    remarks.append(_likewise(findings))
    if label == "unchecked" and any(each.required for each in findings):
        remarks.append("required: the sheet cannot pass until this is checked or waived")
    if label == "suspected":
        blocks = "; until then the sheet cannot pass" * finding.required
        remarks.append(f"compare it with the sheet, and settle it with a correction or a waiver{blocks}")
    remarks.append(_waived(finding, file))
    if verbose:
        remarks += [
            finding.why and f"why: {finding.why}",
            finding.fingerprint and f"fingerprint: {finding.fingerprint}",
        ]
    for remark in filter(None, remarks):
        yield [Span("    = ", "blue"), remark]


def _sheet(result: SheetResult, sheet: Datasheet, verbose: bool) -> Iterator[Line]:
    ranked = sorted(
        result.findings, key=lambda each: (list(_STYLES).index(each.label), not each.required, cost(each))
    )
    alike: dict[object, list[Finding]] = {}
    for index, each in enumerate(ranked):
        if each.status not in _QUIET:
            key = cause(each) if each.label == "unchecked" and not verbose else index
            alike.setdefault(key, []).append(each)
    shown: Counter[tuple[str, str]] = Counter()
    brief: list[Line] = []
    for group in alike.values():
        kind = (group[0].label, group[0].rule)
        shown[kind] += 1
        if not verbose and shown[kind] > _MOST_PER_RULE:
            continue
        if verbose or any(each.decides for each in group):
            yield from finding_lines(group, sheet.file, verbose)
            yield []
        else:
            brief.append(_one_line(group, sheet.file))
    yield from [*brief, []] if brief else ()
    if verbose and (quiet := [each for each in ranked if each.status in _QUIET]):
        for each in quiet:
            yield [Span(f"{each.status}[{each.rule}]", _STYLES[each.status]), f": {each.message}"]
        yield []
    hidden = [
        f"{count - _MOST_PER_RULE} more of {label}[{rule}], which --verbose shows"
        for (label, rule), count in shown.items()
        if count > _MOST_PER_RULE and not verbose
    ]
    yield from _notes([*hidden, *reading_notes(sheet, doubts=verbose), *examination_notes(result)])
    if result.lot is not None:
        yield from _lot(result.lot, verbose)


def _one_line(findings: Sequence[Finding], file: str) -> Line:
    finding = findings[0]
    places: list[_Place] = [(each.source, [each]) for each in finding.evidence if each.source]
    remarks = [location(source, file) for source, _ in _most_telling(places) if source]
    remarks += filter(None, [_likewise(findings), _waived(finding, file)])
    label = Span(f"{finding.label}[{finding.rule}]", _STYLES[finding.label])
    where = f" ({'; '.join(remarks)})" if remarks else ""
    return [label, f": {finding.message}", Span(where, "dim"), _marks(finding.evidence)]


def _likewise(findings: Sequence[Finding]) -> str:
    _, *others = dict.fromkeys(each.rule for each in findings)
    return f"likewise: {', '.join(others)}" if others else ""


def _waived(finding: Finding, file: str) -> str:
    if (waiver := finding.waiver) is None:
        return ""
    until = f" until {waiver.expires}" if waiver.expires else ""
    return f"waived by {waiver.approver}{until}: {waiver.reason} ({location(waiver.source, file)})"


def _marks(evidence: Sequence[Evidence]) -> Span:
    marks = " [corrected]" * any(each.corrected for each in evidence)
    marks += " [OCR]" * any(each.source and each.source.ocr for each in evidence)
    return Span(marks + " [in doubt]" * any(each.doubt for each in evidence), "cyan")


def _most_telling(places: Sequence[_Place]) -> list[_Place]:
    """For a minor finding, one place: the one that could not be used, if there is one."""
    return sorted(places, key=lambda place: all(each.is_figure for each in place[1]))[:1]


def _evidence(source: Source | None, figures: Sequence[Evidence], file: str) -> Iterator[Line]:
    named = (f"{each.label}: {each.value}" if each.says_more else each.label for each in figures)
    values = "; ".join(dict.fromkeys(named))
    if source is None:
        yield [Span("    = ", "blue"), values, _marks(figures)]
        return
    yield [
        Span("  --> ", "blue"),
        location(source, file),
        "  ",
        Span(f"({values})", "dim"),
        _marks(figures),
    ]
    if source.text:
        yield [Span("    | ", "blue"), _quote(source)]


def _quote(source: Source) -> str:
    return shortened(source.text, _LONGEST_QUOTE)


def _lot(lot: Lot, verbose: bool) -> Iterator[Line]:
    counts = ", ".join(f"{count:,} {verdict}" for verdict in UNIT_VERDICTS if (count := lot.count(verdict)))
    figures = f"yield {lot.yield_percent:.6g}%; acceptance number {lot.acceptance_number}"
    yield [
        Span("lot ", "bold"),
        _verdict(lot.verdict),
        f": {counted(len(lot.units), 'unit')}; {counts}; {figures}",
    ]
    shown = [each for each in lot.characteristics if each.statistics and (verbose or lot.verdict != "pass")]
    header = [Span(title, "dim") for title in ("", "limit", "mean", "s.d.", "min", "max", "Ppk", "failed")]
    yield from table([header, *map(_characteristic, shown)], "  ") if shown else ()
    troubled = len(lot.units) - lot.count("pass")
    worst = lot.units.head(min(troubled, _MOST_UNITS))
    rows = zip(worst["verdict"], worst["serial"], worst["reason"], strict=True)
    yield from table([[_verdict(verdict), serial, reason] for verdict, serial, reason in rows], "  ")
    remarks = [f"and {troubled - len(worst):,} more that did not pass"] * (troubled > len(worst))
    if absent := [each.title for each in lot.characteristics if each.state == "not-measured"]:
        remarks.append(f"not measured: {', '.join(absent)}")
    if any(each.statistics and each.statistics.small_sample and each.statistics.ppk for each in shown):
        remarks.append("* too few units for the Ppk to be relied on")
    for remark in (*remarks, lot.decision_rule, *lot_notes(lot), *(ledger_lines(lot) if verbose else ())):
        yield [Span("    = ", "blue"), remark]
    yield []


def _characteristic(each: Characteristic) -> Line:
    assert each.statistics is not None
    figures = each.statistics
    return [
        each.title,
        each.limit_text or "none",
        each.show(figures.mean),
        "" if figures.deviation is None else f"{figures.deviation:.3g}",
        each.show(figures.minimum),
        each.show(figures.maximum),
        "" if figures.ppk is None else f"{figures.ppk:.2f}{'*' * figures.small_sample}",
        f"{each.failed:,}",
    ]


def _notes(notes: Iterable[str]) -> Iterator[Line]:
    lines: list[Line] = [[Span("note", "cyan"), f": {note}"] for note in notes]
    return iter([*lines, []] if lines else [])


def _title(result: SheetResult) -> str:
    model = result.sheet.text("model") if result.sheet else None
    return f"{model} ({result.file})" if model else result.file


def _verdict(verdict: str) -> Span:
    return Span(verdict.upper(), _VERDICT_STYLES[verdict])


def _summary(result: SheetResult) -> Line:
    if result.sheet is None:
        return [_verdict("error"), result.file]
    counts = Counter(each.label for each in result.findings)
    tally = [counted(counts[label], label) for label in ("error", "warning") if counts[label]]
    tally += [f"{counts[label]} {label}" for label in ("suspected", "unchecked", "waived") if counts[label]]
    tally.append(f"{counts['pass']} passed")
    marks = ["OCR"] * bool(result.sheet.ocr_pages) + ["corrected"] * bool(result.sheet.corrections)
    apart = [f"sheet {result.sheet_verdict}, lot {result.lot_verdict}"] if result.lot else []
    coverage = result.coverage
    rules = counted(coverage.rules_applied, "rule")
    basis = f"{coverage.checked}/{coverage.figures} figures checked, {rules} applied"
    details = "; ".join([*apart, ", ".join(tally), basis, *marks])
    return [_verdict(result.verdict), result.file, shortened(result.sheet.text("model") or "", 30), details]
