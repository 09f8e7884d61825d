"""Works out the timing once for each of a sheet's further modes."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from conformance.model.catalogue import FACTS
from conformance.model.datasheet import Datasheet, TimingMode
from conformance.model.finding import Finding

FAMILY = "timing"


def sheet_in(mode: TimingMode, sheet: Datasheet) -> Datasheet:
    """A mode takes nothing over from the main one's timing, which may differ in any figure."""
    dropped = (FAMILY,) if mode.fits_panel else (FAMILY, "general")
    facts = {key: fact for key, fact in sheet.facts.items() if FACTS[key].part not in dropped}
    return replace(sheet, facts={**facts, **mode.facts}, unread_parts={}, statements=())


def told_of(mode: TimingMode, findings: Iterable[Finding]) -> Iterator[Finding]:
    """A gap in a further mode blocks nothing, and a fault in another panel's mode is only a warning."""
    for each in findings:
        if each.status == "not-applicable":
            continue
        severity = "warning" if each.severity == "error" and not mode.fits_panel else each.severity
        yield replace(
            each,
            severity=severity,
            required=each.required and each.suspected and severity == "error",
            subject=", ".join(filter(None, (f"mode {mode.name}", each.subject))),
            message=f"In the mode “{mode.name}”: {each.message}",
        )
