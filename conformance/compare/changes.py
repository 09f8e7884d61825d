"""What changed between two revisions of a sheet, or between a panel and its replacement."""

import math
from collections.abc import Iterator
from typing import Literal

from conformance import edid
from conformance.compare.findings import finding_changes
from conformance.compare.records import Diff, FactChange, LimitChange, NotCompared, PinChange, Side
from conformance.errors import InputError
from conformance.model.catalogue import FACTS, TEXT
from conformance.model.datasheet import Datasheet
from conformance.model.fact import COLUMNS, Column, Fact, Quantity
from conformance.model.result import SheetResult
from conformance.model.statement import Statement
from conformance.model.uniformity import SHARE, limit_of

_ROLES_THAT_SAY_ALL = ("data", "clock", "aux", "ground", "nc")


def compare(old: SheetResult, new: SheetResult) -> Diff:
    """Raises an InputError if either file could not be used."""
    before, after = _sheet(old), _sheet(new)
    apart = list(_unread_parts(before, after))
    facts = [*_facts(before, after, apart)]
    limits = [limit for each in facts if each.key for limit in _limits(each, _bounds(each.key))]
    for change, absolute in _rows(before, after, apart):
        facts.append(change)
        limits += _limits(change, "tolerance" if absolute else None)
    pins = tuple(_pins(before, after))
    fields = _edid(before, after, apart)
    findings = finding_changes(old.findings, new.findings)
    return Diff(old, new, tuple(facts), tuple(limits), pins, fields, *findings, tuple(apart))


def _sheet(result: SheetResult) -> Datasheet:
    if result.sheet is None:
        raise InputError(result.file, (result.error or "cannot be used").removeprefix(f"{result.file}: "))
    return result.sheet


def _apart(
    title: str, old: str | None, new: str | None, key: str | None = None, known: Fact | None = None
) -> Iterator[NotCompared]:
    if old and old == new:
        yield NotCompared(title, "both", old, key)
    elif old and new:
        yield NotCompared(title, "both", f"old: {old}; new: {new}", key)
    elif reason := old or new:
        yield NotCompared(title, "old" if old else "new", reason, key, known)


def _unread_parts(old: Datasheet, new: Datasheet) -> Iterator[NotCompared]:
    for part in dict.fromkeys([*old.unread_parts, *new.unread_parts]):
        if part not in FACTS and part != "edid":
            yield from _apart(f"the {part} part", old.unread_parts.get(part), new.unread_parts.get(part))


def _same(one: Quantity | None, other: Quantity | None) -> bool:
    if one is None or other is None:
        return one is other
    return one.unit == other.unit and math.isclose(one.value, other.value, rel_tol=1e-9, abs_tol=1e-12)


def _plain(text: str) -> str:
    return "".join(text.casefold().split())


def _why_unread(sheet: Datasheet, key: str, column: Column) -> str | None:
    fact = sheet.facts.get(key)
    if fact and (fact.text is not None or fact.column(column)):
        return None
    gap = sheet.gap(key, column)
    if not gap.unread:
        return None
    # The reason for a whole part is given once, with that part.
    return gap.reason if fact or key in sheet.unread_parts else "was not read"


def _facts(old: Datasheet, new: Datasheet, apart: list[NotCompared]) -> Iterator[FactChange]:
    for key, spec in FACTS.items():
        one, other = old.facts.get(key), new.facts.get(key)
        if one is None and other is None:
            continue
        differing: list[Column] = []
        unread: dict[tuple[str | None, str | None], list[Column]] = {}
        for column in COLUMNS[1:2] if spec.unit == TEXT else COLUMNS:
            reasons = _why_unread(old, key, column), _why_unread(new, key, column)
            if any(reasons):
                unread.setdefault(reasons, []).append(column)
            elif spec.unit == TEXT:
                if _plain(old.text(key) or "") != _plain(new.text(key) or ""):
                    differing.append(column)
            elif not _same(one.column(column) if one else None, other.column(column) if other else None):
                differing.append(column)
        for reasons, columns in unread.items():
            whole = spec.unit == TEXT or len(columns) == len(COLUMNS)
            title = spec.name if whole else f"{spec.name} ({', '.join(columns)})"
            apart += _apart(title, *reasons, key, other if reasons[0] else one)
        if differing:
            yield FactChange(key, spec.name, one, other, tuple(differing))


def _rows(old: Datasheet, new: Datasheet, apart: list[NotCompared]) -> Iterator[tuple[FactChange, bool]]:
    """Rows that give no fact, where both sheets have them under one label and unit."""
    later = _by_label(new)
    for name, rows in _by_label(old).items():
        if len(rows) != len(later.get(name, ())):
            continue
        for row, other in zip(rows, later[name], strict=True):
            one, two = (Fact("", r.source, r.min, r.typ, r.max, r.unit) for r in (row, other))
            title = " ".join(filter(None, (row.label, row.symbol and f"({row.symbol})")))
            differing = [column for column in COLUMNS if not _same(one.column(column), two.column(column))]
            # Such a row does not tell a blank cell from an unread one.
            both = tuple(column for column in differing if one.column(column) and two.column(column))
            for column in (column for column in differing if column not in both):
                side: Side = "new" if one.column(column) else "old"
                known = one if side == "new" else two
                apart.append(
                    NotCompared(f"{title} ({column})", side, "is blank or was not read", None, known)
                )
            if both:
                yield FactChange(None, title, one, two, both), row.absolute


def _by_label(sheet: Datasheet) -> dict[tuple[str, str, str, bool], list[Statement]]:
    in_facts = sheet.serials_in_facts
    found: dict[tuple[str, str, str, bool], list[Statement]] = {}
    for row in sheet.rows:
        if row.serial not in in_facts and (row.label or row.symbol):
            found.setdefault((_plain(row.label), _plain(row.symbol), row.unit, row.absolute), []).append(row)
    return found


def _bounds(key: str) -> Literal["promise", "tolerance"]:
    return "promise" if FACTS[key].limits == "promise" else "tolerance"


def _limit(fact: Fact | None, column: Column) -> tuple[Column, Quantity] | None:
    figure = fact.column(column) if fact else None
    return (column, figure) if figure else None


def _limits(change: FactChange, bounds: Literal["promise", "tolerance"] | None) -> Iterator[LimitChange]:
    columns = [column for column in change.columns if column != "typ"]
    if columns and (change.key or "").startswith("optical.uniformity"):
        before, after = (_limit(fact, "min") or _limit(fact, "max") for fact in (change.old, change.new))
        limits = [limit_of(each[1].value, each[0], None) for each in (before, after) if each]
        if len(shares := [limit.converted(SHARE) for limit in limits if limit]) == 2:
            if not math.isclose(*shares):
                yield LimitChange(
                    change, before, after, "loosened" if shares[1] < shares[0] else "tightened", bounds
                )
            return
    for column in columns:
        before, after = _limit(change.old, column), _limit(change.new, column)
        wider = after is None or (
            before is not None and (after[1].value > before[1].value) == (column == "max")
        )
        yield LimitChange(change, before, after, "loosened" if wider else "tightened", bounds)


def _pins(old: Datasheet, new: Datasheet) -> Iterator[PinChange]:
    for number in sorted({pin.number for pin in (*old.pins, *new.pins)}):
        before, after = ([pin for pin in sheet.pins if pin.number == number] for sheet in (old, new))
        for index in range(max(len(before), len(after))):
            one, other = (pins[index] if index < len(pins) else None for pins in (before, after))
            if one is None or other is None:
                if "pins" not in (new if one else old).unread_parts:
                    yield PinChange(number, one, other, "removed" if one else "added")
            elif _plain(one.name) != _plain(other.name):
                alike = (one.role, one.pair, one.polarity) == (other.role, other.pair, other.polarity)
                yield PinChange(
                    number, one, other, "renamed" if alike and one.role in _ROLES_THAT_SAY_ALL else "changed"
                )
            elif (
                one.description and other.description and _plain(one.description) != _plain(other.description)
            ):
                yield PinChange(number, one, other, "description")


def _edid(old: Datasheet, new: Datasheet, apart: list[NotCompared]) -> tuple[edid.Difference, ...]:
    if old.edid and new.edid:
        comparison = edid.compare(edid.decode(old.edid.data), edid.decode(new.edid.data))
        if comparison.undecided:
            names = [field.name for field in comparison.undecided]
            listed = ", ".join(names[:6]) + (f" and {len(names) - 6} more" if len(names) > 6 else "")
            lacking = [None in printed.data for printed in (old.edid, new.edid)]
            side: Side = "both" if lacking[0] == lacking[1] else "old" if lacking[0] else "new"
            apart.append(NotCompared(f"EDID: {listed}", side, "bytes were not read"))
        return comparison.differences
    reasons = [
        None
        if sheet.edid
        else sheet.unread_parts.get("edid")
        or ("is promised, but not printed" if sheet.edid_promise else None)
        for sheet in (old, new)
    ]
    apart += _apart("the EDID", reasons[0], reasons[1])
    if any(reasons) or old.edid is new.edid:
        return ()
    texts = ["printed" if sheet.edid else "none" for sheet in (old, new)]
    return (edid.Difference("table", "the whole table", texts[0], texts[1], (), "design"),)
