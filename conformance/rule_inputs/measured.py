"""The measured lot"""

from collections.abc import Callable, Iterator
from functools import partial

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Missing, cite
from conformance.engine.scope import Name
from conformance.model.finding import Evidence
from conformance.model.lot import GROUPS, Characteristic, Lot
from conformance.model.source import Source
from conformance.rule_inputs.subject import Subject

_NAMED_UNITS = 3
_CHARACTERISTIC = kinds.record(
    title=kinds.text('such as "13-point uniformity" or "white x"'),
    definition=kinds.text("how it is worked out, and whether the sheet says so"),
    state=kinds.text("whether it was judged", ("judged", "not-measured", "no-limit", "unchecked")),
    reason=kinds.text("why it was not judged, and what to do"),
    limit=kinds.text('such as "at least 170 cd/m²"'),
    measured=kinds.text("the lowest and highest value, in words"),
    passed=kinds.number("", "units"),
    failed=kinds.number("", "units"),
    conditional=kinds.number("", "units inside the guard band"),
    incomplete=kinds.number("", "units that lack a reading or a limit"),
    worst=kinds.text("the first units that do not pass, each with its reason"),
    ppk=kinds.number("", "the process performance index"),
)


def _of_lot(get: Callable[[Lot], object]) -> Callable[[Subject], object]:
    absent = Missing.because("No measurements were given", unread=False)
    return lambda subject: absent if subject.lot is None else get(subject.lot)


def _measured(each: Characteristic) -> str:
    if each.statistics is None:
        return ""
    low, high = each.show(each.statistics.minimum), each.show(each.statistics.maximum)
    return each.with_unit(low if low == high else f"{low} to {high}")


def _worst(lot: Lot, each: Characteristic) -> str:
    counts = {"fail": each.failed, "incomplete": each.incomplete, "conditional": each.conditional}
    verdict = next((verdict for verdict, count in counts.items() if count), None)
    if verdict is None:
        return ""
    units = lot.units[lot.units[f"{each.key}_verdict"] == verdict]
    units = units.sort_values(f"{each.key}_margin", kind="stable").head(_NAMED_UNITS)
    named = []
    for serial, reasons in zip(units["serial"], units["reason"], strict=True):
        own = next(
            part for part in reasons.split("; ") if part.startswith((f"{each.title} ", f"{each.title}:"))
        )
        serial = "".join(character if character.isprintable() else " " for character in serial[:60])
        named.append(f"{serial} ({own.removeprefix(each.title).lstrip(': ')})")
    more = counts[verdict] - len(named)
    return ", ".join(named) + (f" and {more:,} more" if more else "")


def _characteristics(group: str, lot: Lot) -> Iterator[object]:
    # The digest binds a waiver to these very measurements.
    files = [
        Evidence("measurements", f"SHA-256 {each.sha256[:12]}", Source("", file=each.path))
        for each in lot.inputs
    ]
    for each in lot.characteristics:
        if each.group != group:
            continue
        record = {
            "title": each.title,
            "definition": each.definition,
            "state": each.state,
            "reason": each.reason,
            "limit": each.limit_text,
            "measured": _measured(each),
            "passed": each.passed,
            "failed": each.failed,
            "conditional": each.conditional,
            "incomplete": each.incomplete,
            "worst": _worst(lot, each),
            "ppk": each.statistics.ppk if each.statistics else None,
        }
        limits = [
            Evidence(f"limit on {each.title}", each.limit_text or "none", source) for source in each.sources
        ]
        yield cite(record, *limits, *(files if each.failed or each.incomplete or each.conditional else ()))


def _titles(lot: Lot, *states: str) -> list[str]:
    return [each.title for each in lot.characteristics if each.state in states]


def _layout(lot: Lot) -> str:
    return f"{lot.layout.name} ({lot.layout.description})" if lot.layout else ""


def _current(lot: Lot) -> object:
    if lot.drive_current is None:
        return dict.fromkeys(
            ("min", "typ", "max"), Missing.because("The measurements state no drive current", unread=False)
        )
    return dict(zip(("min", "max"), lot.drive_current, strict=True))


def _name(key: str, kind: kinds.Kind, description: str, get: Callable[[Lot], object]) -> Name:
    return Name(f"lot.{key}", kind, description, _of_lot(get), needs="lot")


_COUNT, _TITLES = kinds.number(""), kinds.list_of(kinds.text())

NAMES = [
    *(
        _name(
            group,
            kinds.list_of(_CHARACTERISTIC),
            f"the characteristics of {group}",
            partial(_characteristics, group),
        )
        for group in GROUPS
    ),
    _name("units", _COUNT, "how many units were measured", lambda lot: len(lot.units)),
    _name("failed", _COUNT, "how many of them fail", lambda lot: lot.count("fail")),
    _name("yield_share", kinds.number("%"), "the share that passes outright", lambda lot: lot.yield_percent),
    _name("acceptance_number", _COUNT, "how many may fail", lambda lot: lot.acceptance_number),
    _name(
        "judged",
        _TITLES,
        "what was held to a limit",
        lambda lot: [c.title for c in lot.characteristics if c.limit_text and c.state != "not-measured"],
    ),
    _name(
        "not_measured", _TITLES, "what has a limit and no readings", lambda lot: _titles(lot, "not-measured")
    ),
    _name("layout", kinds.text(), "the point layout; empty if none is known", _layout),
    _name("layout_note", kinds.text(), "why this layout, or how to name one", lambda lot: lot.layout_note),
    _name(
        "undecided",
        _TITLES,
        "what depends on points that the layout does not tell",
        lambda lot: [c.title for c in lot.characteristics if c.undecided],
    ),
    _name("drive_current", kinds.span("mA"), "the lowest and highest current in the files", _current),
]
