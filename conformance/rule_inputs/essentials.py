"""How much of the sheet was understood"""

from collections.abc import Iterator

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Value, cite
from conformance.engine.scope import Name
from conformance.model.catalogue import FACTS
from conformance.model.datasheet import Datasheet
from conformance.model.finding import Evidence
from conformance.rule_inputs.subject import of_sheet

_ESSENTIALS = {
    "resolution": ("resolution.h", "resolution.v"),
    "active area": ("active_area.width", "active_area.height"),
    "pixel pitch": ("pitch.h", "pitch.v"),
    "timing table": ("timing.h_active", "timing.v_active"),
}
_PART = kinds.record(
    name=kinds.text("", (*_ESSENTIALS, "pin table")),
    stated=kinds.flag("the sheet has it, and it was read"),
    problem=kinds.text("why it was not read, or not whole; empty if it was, or is provably absent"),
)


def _essentials(sheet: Datasheet) -> Iterator[Value]:
    for name, keys in _ESSENTIALS.items():
        facts = [sheet.facts.get(key) for key in keys]
        gaps = [
            (key, sheet.gap(key))
            for key, fact in zip(keys, facts, strict=True)
            if not (fact and fact.has_value)
        ]
        unread = [(key, gap) for key, gap in gaps if gap.unread]
        problem = f"the {FACTS[unread[0][0]].name} ({unread[0][0]}) {unread[0][1].reason}" if unread else ""
        if name == "timing table" and problem and _is_corrected(sheet):
            problem = ""
        stated = not gaps or (name == "timing table" and "timing.h_total" in sheet.facts)
        places = [gap.source for _, gap in unread[:1] if gap.source]
        fields = {"name": name, "stated": stated, "problem": problem}
        yield cite(fields, *(Evidence(name, "unread", source) for source in places))
    problem = sheet.unread_parts.get("pins", "")
    yield {
        "name": "pin table",
        "stated": bool(sheet.pins),
        "problem": problem and f"the pin table was not read: {problem}",
    }


def _is_corrected(sheet: Datasheet) -> bool:
    """The user has given the totals of a table that was not read."""
    totals = [sheet.facts.get(f"timing.{axis}_total") for axis in "hv"]
    return all(totals) and any(fact and fact.correction for fact in totals)


NAMES = [
    Name(
        "reading.essentials",
        kinds.list_of(_PART),
        "the parts without which no sheet can pass",
        of_sheet(_essentials),
        added=True,
    ),
    Name(
        "reading.in_doubt",
        kinds.list_of(kinds.text()),
        "the keys of the facts that are in doubt",
        of_sheet(lambda sheet: [key for key, fact in sheet.facts.items() if fact.doubt]),
        added=True,
    ),
]
