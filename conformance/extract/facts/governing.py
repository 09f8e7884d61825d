"""The facts as a view of the statements: for each quantity, the one that governs."""

from dataclasses import replace

from conformance.extract.facts.statements import Rank, Statements, Weighed
from conformance.model.catalogue import FACTS
from conformance.model.fact import COLUMNS, Column, Fact, Quantity
from conformance.model.source import Source

# Each statement of these is worth comparing, and none of them is the one.
_ALL_KEPT = frozenset({"optical.drive_current", "timing.test_frame_rate", "resolution.name"})


def facts_of(statements: Statements, variant: str = "") -> dict[str, Fact]:
    return {key: fact for key in FACTS if (fact := governing(statements, key, variant))}


def governing(statements: Statements, key: str, variant: str = "") -> Fact | None:
    if not (stated := statements.of(key, variant)):
        return None
    rivals, again = ([_with_doubt(each, stated) for each in found] for found in contenders(stated))
    pages = {fact.source.page for fact in (*rivals[:1], *again)}
    passing = {
        (fact.min, fact.typ, fact.max, fact.text): fact
        for each in statements.in_passing(key)
        if (fact := each.fact)
    }
    again += [
        f for f in passing.values() if not variant and (f.origin != "drawing" or f.source.page not in pages)
    ]
    return replace(_reconciled(rivals), again=tuple(again))


def contenders(stated: list[Weighed]) -> tuple[list[Weighed], list[Weighed]]:
    """Of one quantity's statements: those that govern together, and those that say it again elsewhere."""
    if stated[0].fact.key in _ALL_KEPT:
        return stated[:1], stated[1:]
    # A figure in the summary outranks a row of the detailed table only if that row was illegible.
    usable = [each for each in stated if each.is_usable] or stated
    best = usable[0]
    again = [each for each in usable if best.rank < each.rank < Rank.CAPTION and each.fact.has_value]
    firsts = {each.rank: each.standing for each in reversed(again)}
    return (
        [each for each in usable if each.standing == best.standing],
        [each for each in again if each.standing == firsts[each.rank]],
    )


def settle_doubts(statements: Statements) -> None:
    """Marks each statement whose meaning is unsure, and that no firm one bears out."""
    for variant in ("", *statements.variants()):
        for key in FACTS:
            for each in (stated := statements.of(key, variant)):
                if each.unsure and (doubt := _with_doubt(each, stated).doubt):
                    statements.doubt(each, doubt)


def _with_doubt(weighed: Weighed, stated: list[Weighed]) -> Fact:
    fact = weighed.fact
    firm = (each.fact for each in stated if not (each.unsure or each.fact.doubt))
    if fact.doubt or not weighed.unsure or any(_confirms(other, fact) for other in firm):
        return fact
    return replace(fact, doubt=weighed.unsure if fact.has_value else "")


def _confirms(firm: Fact, fact: Fact) -> bool:
    if fact.text is not None:
        return firm.text == fact.text
    shared = [(one, other) for c in COLUMNS if (one := firm.column(c)) and (other := fact.column(c))]
    return bool(shared) and all(_meet(*pair) for pair in shared)


def _meet(first: Quantity, second: Quantity) -> bool:
    return abs(first.value - second.value) < max(first.precision, second.precision) + 1e-12


def _reconciled(rivals: list[Fact]) -> Fact:
    """Statements of equal standing: one fact where they agree, and ambiguous where they do not."""
    rivals = sorted(rivals, key=lambda fact: bool(fact.doubt))
    first = rivals[0]
    if len(rivals) == 1:
        return first
    if first.text is not None:
        if len({fact.text for fact in rivals}) == 1:
            return first
        return replace(first, text=None, gaps={"typ": _ambiguity(rivals, "typ")}, candidates=tuple(rivals))
    figures, unsettled = _agreed(rivals)
    gaps = {column: why for fact in rivals for column, why in fact.gaps.items() if column not in figures}
    gaps |= {column: _ambiguity(rivals, column) for column in unsettled}
    used = [next(f for f in rivals if f.column(column)) for column in figures]
    return replace(
        first,
        source=_together(list({id(fact): fact.source for fact in used}.values()) or [first.source]),
        min=figures.get("min"),
        typ=figures.get("typ"),
        max=figures.get("max"),
        gaps=gaps,
        stated_by={column: fact.stated_by[column] for column, fact in zip(figures, used, strict=True)},
        candidates=tuple(rivals) if unsettled else (),
        doubt=next((fact.doubt for fact in used if fact.doubt), ""),
    )


def _agreed(rivals: list[Fact]) -> tuple[dict[Column, Quantity], list[Column]]:
    """The figures that stand, and the columns that are ambiguous."""
    printed = {
        column: found for column in COLUMNS if (found := [q for f in rivals if (q := f.column(column))])
    }
    clashes = [column for column, found in printed.items() if not all(_meet(found[0], q) for q in found)]
    # Rows that clash describe different things, so a figure that only one of them prints is not the other's.
    lone = [c for c, found in printed.items() if clashes and c not in clashes and len(found) < len(rivals)]
    return {c: found[0] for c, found in printed.items() if c not in clashes + lone}, clashes + lone


def _ambiguity(rivals: list[Fact], column: Column) -> str:
    def shown(fact: Fact) -> str:
        figure = fact.column(column)
        return fact.text or (f"{figure.value:g} {fact.unit}".strip() if figure else "none")

    choices = dict.fromkeys(f"{shown(fact)} on {fact.source.place}" for fact in rivals[:6])
    return "is ambiguous: " + " or ".join(choices)


def _together(sources: list[Source]) -> Source:
    first = sources[0]
    boxes = tuple(box for source in sources if source.page == first.page for box in source.boxes)
    text = "; ".join(source.text for source in sources)
    return replace(first, text=text, boxes=boxes, ocr=any(source.ocr for source in sources))
