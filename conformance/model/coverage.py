"""How much of a sheet a verdict rests on, and what is left for a person to proofread."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from conformance.model.datasheet import Datasheet, Section
from conformance.model.finding import LOT_FAMILY, Evidence, Finding
from conformance.model.ledger import LedgerRow
from conformance.model.source import Source

PICTURES = "Pictures and drawings elsewhere"


@dataclass(frozen=True, slots=True)
class Coverage:
    figures: int = 0
    """Those in the specification tables."""
    understood: int = 0
    """Those in rows that are not unknown."""
    rules_applied: int = 0
    checked: int = 0
    """Those that a rule held against another figure."""

    @classmethod
    def of(cls, sheet: Datasheet, findings: Sequence[Finding] = ()) -> "Coverage":
        printed, checked = _printed(sheet), _checked(sheet, findings)
        return cls(
            printed.total(),
            sum(row.figures for row in sheet.ledger if row.account != "unknown"),
            len({each.rule for each in findings if each.status in ("pass", "fail")}),
            # One printed figure may give two facts, as a square pixel's pitch does.
            (printed & checked).total(),
        )


def unchecked_rows(sheet: Datasheet, findings: Sequence[Finding]) -> list[LedgerRow]:
    """The rows of the tables that no rule held against another figure."""
    checked = _checked(sheet, findings)
    return [row for row in sheet.ledger if row.figures and row.source not in checked]


def not_examined(sheet: Datasheet, findings: Sequence[Finding]) -> tuple[Section, ...]:
    """The sections in which no rule compared anything. A chapter stands for all of its sections."""
    examined = set(map(sheet.section_of, _sources(findings)))
    left: list[Section] = []
    for _, members in groupby(enumerate(sheet.sections), lambda each: each[1].chapter):
        chapter = list(members)
        own = [section for at, section in chapter if at not in examined and section.has_content]
        if own and examined.isdisjoint(at for at, _ in chapter):
            left.append(_as_one([section for _, section in chapter]))
        else:
            left += own
    pictured = {page for at in examined if at >= 0 for page in sheet.sections[at].pictures}
    return (*left, Section(PICTURES, pages=tuple(sorted(pictured)))) if pictured else tuple(left)


def _as_one(sections: list[Section]) -> Section:
    first, last = sections[0], sections[-1]
    titles = [first.title] if first.heads_chapter else [section.title for section in sections]
    return replace(
        first,
        title="; ".join(titles),
        pages=tuple(sorted({page for section in sections for page in section.pages})),
        lines=(*first.lines[:1], *last.lines[1:]),
    )


def _compared(findings: Iterable[Finding]) -> Iterator[Evidence]:
    """A lot is held against the sheet, which proofreads nothing in it."""
    return (each for finding in findings if finding.family != LOT_FAMILY for each in finding.compared)


def _sources(findings: Sequence[Finding]) -> Iterator[Source]:
    return (each.source for each in _compared(findings) if each.source and each.source.file is None)


def _printed(sheet: Datasheet) -> Counter[Source]:
    printed: Counter[Source] = Counter()
    for row in sheet.ledger:
        printed[row.source] += row.figures
    return printed


def _checked(sheet: Datasheet, findings: Sequence[Finding]) -> Counter[Source]:
    sources = {statement.serial: statement.source for statement in sheet.statements}
    figures = {each.figure for each in _compared(findings) if each.figure}
    return Counter(sources[serial] for serial, _ in figures if serial in sources)
