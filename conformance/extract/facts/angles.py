"""Which side each viewing angle is for: by its words, its symbol, or its place among equal rows."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from conformance.extract.facts.classifier import Claim
from conformance.extract.facts.statements import Stated
from conformance.extract.tables.cell_values import NUMBER, column_in, number, without_conditions
from conformance.extract.tables.labelled_row import LabelledRow
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.fact import Column, Quantity
from conformance.model.units import kind_of
from conformance.read.document import joined

_AXES = {"horizontal": ("left", "right"), "vertical": ("up", "down")}
_SIDES = (*_AXES["horizontal"], *_AXES["vertical"])
_WIDEST_SIDE = 90
_CHOICES = {"10": 0, "": 1}  # by the contrast at which an angle is measured
_Figures = dict[Column, Quantity]

# A text layer may turn θ into any sign, so only what follows it counts. After φ or ψ, an L is "lower".
_ANGLE = r"(?:^|(?<=[ ,/(]))(?:[^\x00-\x7f]|[\"QqTf0])?[_ ]?"
_SYMBOLS = re.compile(
    rf"(?P<down>[φϕψΦΨ][_ ]?L\b|{_ANGLE}(?:[DBdb]\b|[Yy] ?-|6\b)|= ?(?:270|-90)\b)"
    rf"|(?P<up>[φϕψΦΨ][_ ]?H\b|{_ANGLE}(?:[UuT]\b|[Yy] ?\+|12\b)|= ?\+?90\b)"
    rf"|(?P<left>{_ANGLE}(?:[Ll]\b|[Xx] ?-|9\b)|= ?180\b)"
    rf"|(?P<right>{_ANGLE}(?:[Rr]\b|[Xx] ?\+|3\b)|(?<![θΘ])(?<![θΘ] )= ?0\b(?!.*=))"
)
# These number the sides in an order that differs from maker to maker.
_NUMBERED = re.compile(r"(?:[^\x00-\x7f]|0) ?[12][12]\b")
_THRESHOLD = re.compile(r"(?i)\b(?:C/?R|K)\W{0,4}(\d{1,3})")
_LISTED = re.compile(rf"(?<![\d.])({NUMBER})")


def with_sides(claims: list[Claim], vocabulary: Vocabulary) -> list[Claim]:
    """Each row of viewing angles, with the sides that it states and their figures."""
    tables: dict[int, list[Claim]] = defaultdict(list)
    for claim in claims:
        if claim.keys and claim.keys[0].startswith("optical.view_") and claim.signature:
            tables[claim.entry.table].append(replace(claim, choice=_choice(claim.entry)))
    settled = {claim.entry: claim for rows in tables.values() for claim in _settled(rows, vocabulary)}
    return [settled.get(claim.entry, claim) for claim in claims]


def _settled(table: list[Claim], vocabulary: Vocabulary) -> Iterator[Claim]:
    """A side is taken by the rows at the best contrast that name it, and by none after them."""
    # Sharp's θ12 is one of four numbered sides, and BOE's the side at 12 o'clock.
    by_number = any(re.search(r"\D ?2[12]\b|\b02[12]\b", each.entry.label) for each in table)
    taken: set[str] = set()
    for choice in sorted({claim.choice for claim in table}):
        rows = [claim for claim in table if claim.choice == choice]
        found = {each.entry: _read(each, by_number, vocabulary) for each in rows}
        unplaced = [each for each in rows if found[each.entry] is None]
        placed = {stated.key for own in found.values() for stated in own or ()}
        for claim in unplaced:  # beside rows for the four sides, it is a diagonal
            found[claim.entry] = [each for each in _among_equals(claim, unplaced) if each.key not in placed]
        for claim in rows:
            read = tuple(each for each in found[claim.entry] or () if each.key not in taken)
            other = "" if read else "another viewing angle"
            yield replace(claim, keys=tuple(each.key for each in read), other=other, read=read)
        taken |= {stated.key for own in found.values() for stated in own or ()}


def _choice(entry: LabelledRow) -> int:
    found = _THRESHOLD.search(f"{joined(entry.row)} {entry.carried}")
    return _CHOICES.get(found[1] if found else "", len(_CHOICES))


def _axis(claim: Claim) -> str:
    return next((axis for axis in _AXES if axis in claim.label.own), "")


def _read(claim: Claim, by_number: bool, vocabulary: Vocabulary) -> list[Stated] | None:
    """None if the row does not say which sides it is for."""
    entry = claim.entry
    if kind_of(claim.unit) != "angle" and not vocabulary.has("viewing_angle", entry.carried + entry.label):
        return []
    sides, stack = _sides(claim, by_number, vocabulary), _stack(entry)
    if any(figure.value > _WIDEST_SIDE for figures in stack or () for figure in figures.values()):
        return []  # from one side to the other
    if not sides:
        return None
    if stack is None or len(stack) not in (1, len(sides)):
        return [_unread(side, "is not one figure for each side") for side in sides]
    gaps = entry.gaps if len(stack) == 1 else {}
    return [Stated(f"optical.view_{side}", stack[at % len(stack)], gaps) for at, side in enumerate(sides)]


def _sides(claim: Claim, by_number: bool, vocabulary: Vocabulary) -> list[str]:
    """Of the cell that names the fewest. Words go before symbols, which makers use in different ways."""
    entry = claim.entry
    texts = [(cell.text, *entry.merged.get(cell, (0, 1))) for cell in (*entry.label_cells, *entry.conditions)]
    texts += [(entry.text, 0, 1), (entry.remark, 0, 1)]
    in_words = [_in_words(text, vocabulary) for text, _, _ in texts]
    in_symbols = [_in_symbols(text, by_number) for text, _, _ in texts]
    named = [
        [sides[position]] if len(sides) == rows > 1 else sides
        for sides, (_, position, rows) in zip(in_words + in_symbols, texts * 2, strict=True)
    ]
    return min(filter(None, named), key=len, default=[])


def _in_words(text: str, vocabulary: Vocabulary) -> list[str]:
    places = {side: vocabulary.last(f"side_{side}", text) for side in _SIDES}
    return sorted((side for side in _SIDES if places[side] >= 0), key=places.__getitem__)


def _in_symbols(text: str, by_number: bool) -> list[str]:
    text = _THRESHOLD.sub(
        "", re.sub(r"(?i)\(?note.*|\(\d\)", "", _NUMBERED.sub("", text) if by_number else text)
    )
    return list(dict.fromkeys(match.lastgroup or "" for match in _SYMBOLS.finditer(text)))


def _stack(entry: LabelledRow) -> list[_Figures] | None:
    """The figures for one side after another. None if the columns do not have equally many."""
    if entry.value:
        text = _THRESHOLD.sub("", without_conditions(re.sub(r"(?i)\(?note.*", "", entry.text)))
        column = column_in(f"{entry.label} {entry.text} {entry.remark}") or "typ"
        return [{column: number(digits)} for digits in _LISTED.findall(text)] or None
    words = {column: entry.cells[column].text.split() for column in entry.gaps if column in entry.cells}
    stacks = {c: each for c, each in words.items() if len(each) > 1 and all(map(str.isdigit, each))}
    if not stacks:
        return [dict(entry.figures)]
    if entry.figures or len({len(each) for each in stacks.values()}) > 1:
        return None
    return [dict(zip(stacks, map(number, own), strict=True)) for own in zip(*stacks.values(), strict=True)]


def _among_equals(claim: Claim, unplaced: list[Claim]) -> list[Stated]:
    """Where all sides of an axis have the same figures, it does not matter which row is which."""
    sides: tuple[str, ...] = _AXES.get(_axis(claim), _SIDES)
    rows = [each for each in unplaced if _axis(each) == _axis(claim)]
    stacks = [figures for each in rows for figures in _stack(each.entry) or ()]
    mentions = sum(max(len(_NUMBERED.findall(each.entry.label)), 1) for each in rows)
    is_both = any(cell.text.startswith("±") for cell in claim.entry.value_cells)
    if not any(stacks):
        return []
    if any(each != stacks[0] for each in stacks) or (max(mentions, len(stacks)) < len(sides) and not is_both):
        return [_unread(side, "is printed without its side") for side in sides]
    if len(rows) == len(sides):
        sides = (sides[rows.index(claim)],)
    return [Stated(f"optical.view_{side}", stacks[0]) for side in sides]


def _unread(side: str, why: str) -> Stated:
    return Stated(f"optical.view_{side}", gaps={"typ": why})
