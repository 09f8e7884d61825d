"""The findings that need attention, gathered into numbered cards, each with its evidence."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from conformance.model.datasheet import Datasheet
from conformance.model.finding import Evidence, Finding, Status
from conformance.model.source import Source
from conformance.report.pages.exhibits import Exhibit, Original, Place, gather, in_rows
from conformance.report.phrases import cause, gravity, places

_LETTERS: dict[Status, str] = {"fail": "F", "unchecked": "U", "waived": "W"}
_FINDINGS_ON_A_CARD = 6
# A rule that fails on every row of a table would fill a volume.
_CARDS_WITH_EXHIBITS = 3
_MOST_FINDINGS_OF_A_RULE = 60
_MOST_EXHIBITS_OF_A_FAILURE, _MOST_EXHIBITS = 6, {"suspected": 4, "unchecked": 2, "waived": 4}
_MOST_CITED = 12


@dataclass(frozen=True)
class Card:
    """Findings of one rule; or unchecked findings of several rules that have one reason."""

    label: str
    findings: tuple[Finding, ...]
    rows: Sequence[Sequence[Exhibit]] = ()
    shown_before: tuple[str, ...] = ()
    """The cards that already show places which this one cites."""
    cited: tuple[Evidence, ...] = ()
    """Evidence without an exhibit on this card."""
    more_cited: int = 0
    read_on: str = ""
    """Where the inputs that an unchecked rule does have are printed."""
    left_off: int = 0
    """Further findings of the rule, which only the JSON result holds."""

    @property
    def lead(self) -> Finding:
        return self.findings[0]

    @property
    def rules(self) -> list[str]:
        return list(dict.fromkeys(finding.rule for finding in self.findings))

    @property
    def message(self) -> str:
        if len(self.rules) > 1 and any(each.message != self.lead.message for each in self.findings):
            return f"Their inputs were not read: {cause(self.lead)}"
        return self.lead.message

    @property
    def count(self) -> int:
        return len(self.findings) + self.left_off


def cards_for(findings: Sequence[Finding], sheet: Datasheet, original: Original) -> list[Card]:
    shown: dict[Source, str] = {}
    return [
        _with_evidence(card, sheet, original, shown) if illustrated else card
        for card, illustrated in numbered(findings)
    ]


def numbered(findings: Sequence[Finding]) -> Iterator[tuple[Card, bool]]:
    """The cards without their evidence, and whether each is to have any."""
    numbers: Counter[Status] = Counter()
    for group, illustrated, left_off in _groups(findings):
        status = group[0].status
        numbers[status] += 1
        yield Card(f"{_LETTERS[status]}{numbers[status]}", tuple(group), left_off=left_off), illustrated


def _groups(findings: Sequence[Finding]) -> Iterator[tuple[list[Finding], bool, int]]:
    open_findings = sorted((each for each in findings if each.status in _LETTERS), key=gravity)
    reasons = Counter(
        reason
        for reason, _ in {(cause(each), each.rule) for each in open_findings if each.label == "unchecked"}
    )
    groups: dict[object, list[Finding]] = {}
    for each in open_findings:
        shares_reason = each.label == "unchecked" and reasons[cause(each)] > 1
        key: object = cause(each) if shares_reason else (each.label, each.severity, each.rule, each.waiver)
        groups.setdefault(key, []).append(each)
    for key, group in groups.items():
        if isinstance(key, str):
            yield group, True, 0
            continue
        illustrated = _CARDS_WITH_EXHIBITS * _FINDINGS_ON_A_CARD
        for start in range(0, min(len(group), illustrated), _FINDINGS_ON_A_CARD):
            yield group[start : start + _FINDINGS_ON_A_CARD], True, 0
        if rest := group[illustrated:_MOST_FINDINGS_OF_A_RULE]:
            yield rest, False, len(group[_MOST_FINDINGS_OF_A_RULE:])


def _with_evidence(card: Card, sheet: Datasheet, original: Original, shown: dict[Source, str]) -> Card:
    evidence = list(dict.fromkeys(each for finding in card.findings for each in finding.evidence))
    candidates = gather(evidence, sheet)
    earlier: list[str] = []
    if card.lead.label == "unchecked":
        # What matters here is the place that could not be used; the figures beside it are only named.
        candidates = [place for place in candidates if not all(each.is_figure for each in place.evidence)]
        earlier = [shown[place.sources[0]] for place in candidates if _was_shown(place, shown)]
        candidates = [place for place in candidates if not _was_shown(place, shown)]
    elif card.lead.label == "suspected":
        candidates.sort(key=lambda place: not any(each.doubt for each in place.evidence))
    chosen = candidates[: _MOST_EXHIBITS.get(card.lead.label, _MOST_EXHIBITS_OF_A_FAILURE)]
    shown |= {source: card.label for place in chosen for source in place.sources if source not in shown}
    exhibited = {each for place in chosen for each in place.evidence}
    cited = [each for each in evidence if each not in exhibited]
    is_unchecked = card.lead.label == "unchecked"
    read = {
        each: each.source
        for each in cited
        if is_unchecked and each.source and each.is_figure and not each.doubt
    }
    cited = [each for each in cited if each not in read]
    return replace(
        card,
        read_on=places(list(read.values())),
        rows=in_rows(original.exhibit(place, paired=len(chosen) > 1) for place in chosen),
        shown_before=tuple(dict.fromkeys(earlier)),
        cited=tuple(cited[:_MOST_CITED]),
        more_cited=len(cited[_MOST_CITED:]),
    )


def _was_shown(place: Place, shown: dict[Source, str]) -> bool:
    return all(source in shown for source in place.sources)
