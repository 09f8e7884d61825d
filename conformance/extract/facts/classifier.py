"""Says what each row, line or sentence states: a fact, something else, or nothing that is known."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache, partial, reduce
from itertools import product

from conformance.extract.facts.label import Label, label_of
from conformance.extract.facts.statements import Stated
from conformance.extract.tables.labelled_row import IN_TEXT, LabelledRow
from conformance.extract.vocabulary.signatures import ANY, Signature, signatures
from conformance.extract.vocabulary.tagging import NEGATED, Span, Tags, facets, tagger_of
from conformance.extract.vocabulary.wording import Vocabulary, normal
from conformance.model.catalogue import FACTS
from conformance.model.units import UNKNOWN, converted, kind_of
from conformance.read.document import joined

_FEWEST_OF_A_PART = 3  # rows, that make a table without a heading one of that part
_SYMBOL = re.compile(
    r"(?<![A-Za-z0-9])((?:[AD]|IO|LCD|LED)?_?[Vv] ?_?(?!olt|OLT|alu|ALU|ert|ERT)[A-Za-z][A-Za-z0-9_+-]{0,7})$"
)
_SUPPLY_WORDS = frozenset({"driver_input", "power", "logic", "analog", "io_rail"})


@dataclass(frozen=True)
class Claim:
    """What a row was taken for. With neither `keys` nor `other`, it is unknown."""

    entry: LabelledRow
    label: Label
    unit: str | None
    keys: tuple[str, ...] = ()
    other: str = ""
    signature: Signature | None = None
    doubt: str = ""
    why: str = ""
    refused: dict[str, str] = field(default_factory=dict)
    passed_over: tuple[str, ...] = ()
    """The facts that its words name, and that its place does not vouch for."""
    is_supply: bool = False
    """It is a supply's row, although it states no fact."""
    variant: str = ""
    by_symbol: bool = False
    """Only its symbol names its fact."""
    choice: int = 1
    """Of rows that state one fact, the lowest choice governs."""
    read: tuple[Stated, ...] = ()
    """Its figures, where telling its facts took reading them."""

    @property
    def part(self) -> str:
        return FACTS[self.keys[0]].part if self.keys else ""

    @property
    def is_named(self) -> bool:
        return self.by_symbol or (self.signature is not None and self.signature.named)

    @cached_property
    def rail(self) -> str:
        """The symbol, in capitals, of the supply whose voltage its row gives. We need not know the symbol."""
        entry = self.entry
        if kind_of(self.unit) != "voltage" or "backlight" in self.label.tags or entry.form in IN_TEXT:
            return ""
        is_plain = not self.other and not self.is_named and (self.keys or _SUPPLY_WORDS & self.label.tags)
        if not (self.is_supply or is_plain):
            return ""
        printed = entry.symbol if 0 < len(entry.symbol.split()) <= 2 else ""
        found = (match[1] for cell in entry.label_cells if (match := _SYMBOL.search(cell.text.rstrip(") "))))
        symbol = (printed or next(found, "")).upper()
        return re.sub(r"-(?:A?GND|VSS)$", "", re.sub(r"[\s_()]", "", symbol)).strip("-")


@dataclass(frozen=True)
class _Company:
    """What the other rows of a table say."""

    parts: Tags = frozenset()
    stated: Tags | None = None
    """Their facts and tags; None until they have been read."""


def classify(entries: list[LabelledRow], vocabulary: Vocabulary) -> list[Claim]:
    """Each row alone, and then again beside the others of its table."""
    tables: dict[tuple[int, str], list[Claim]] = defaultdict(list)
    labelled = cache(partial(label_of, tagger=tagger_of(vocabulary), vocabulary=vocabulary))
    for entry in entries:
        tables[entry.table, entry.mode].append(_claim(entry, _Company(), labelled, vocabulary))
    claims = {}
    for rows in tables.values():
        counts = Counter(claim.part for claim in rows if claim.keys and not claim.is_named)
        parts = frozenset(part for part, count in counts.items() if count >= _FEWEST_OF_A_PART)
        said = Counter(
            each for claim in rows for each in {*claim.keys, *claim.label.words, kind_of(claim.unit)}
        )
        for claim in rows:
            own = {*claim.keys, *claim.label.words, kind_of(claim.unit)}
            company = _Company(
                parts, frozenset(each for each, count in said.items() if count > (each in own))
            )
            claims[claim.entry] = (
                _claim(claim.entry, company, labelled, vocabulary) if len(rows) > 1 else claim
            )
    return _with_colours_once(_with_pairs_named([claims[entry] for entry in entries]))


def is_usual(entry: LabelledRow, unit: str | None, key: str) -> bool:
    return _has_size(entry, unit, key, FACTS[key].usual)


def may_state(claim: Claim) -> Iterator[str]:
    """The facts that an unknown row could be, by its unit, its size and the words of it that are known."""
    entry = claim.entry
    # A blank unit may be the one above it, or none.
    for signature, unit in product(signatures(), {claim.unit, entry.unit}):
        needed = frozenset().union(*signature.needs)
        contradicted = any(
            claim.label.own & choice and needed & choice and not claim.label.own & needed & choice
            for name, choice in facets().choices.items()
            if name != "quantity"
        )
        if (
            ANY not in signature.units
            and not signature.named
            and signature.forms != {"drawing"}
            and not contradicted
            and ("absolute" in claim.label.tags) <= ("absolute" in signature.known)
            and ("absolute" in needed) <= entry.is_absolute
            and not _misfit(signature, entry, unit)
        ):
            yield from (key for key in signature.keys if is_usual(entry, unit, key))


def _claim(
    entry: LabelledRow, company: _Company, labelled: Callable[..., Label], vocabulary: Vocabulary
) -> Claim:
    """By the row's own words and unit first; then with what it may inherit from the row above."""
    attempts = []
    for inherits in (False, True) if entry.carried else (False,):
        for unit in (entry.carried_unit, None) if entry.carried_unit and not entry.unit else (entry.unit,):
            label = labelled(entry, unit, inherits)
            claim = _users_claim(entry, label, unit, vocabulary) or _best(
                entry, label, unit, company, vocabulary
            )
            if claim.keys and unit is entry.unit:
                return claim
            if claim.keys and is_usual(entry, unit, claim.keys[0]):
                rests_on_unit = claim.part == "electrical" and not label.own & facets().choices["quantity"]
                is_unsure = rests_on_unit and entry.kind == "aligned" and not claim.doubt
                return (
                    replace(claim, doubt="only the unit of the row above tells what it is")
                    if is_unsure
                    else claim
                )
            attempts.append(claim)
    known = (claim for claim in attempts if claim.other)
    return next(known, next((claim for claim in attempts if not claim.keys), attempts[0]))


def _users_claim(entry: LabelledRow, label: Label, unit: str | None, vocabulary: Vocabulary) -> Claim | None:
    for text in (entry.label, *(cell.text for cell in entry.label_cells)) if vocabulary.labels else ():
        if (key := vocabulary.labels.get(normal(text))) and entry.form in ("columns", "list", "line"):
            return Claim(entry, label, unit, (key,), why="its label is in your vocabulary", choice=-1)
    return None


@lru_cache(maxsize=4096)
def _named_by(form: str, unit: str | None, own: Tags, tags: Tags) -> list[Signature]:
    return [
        signature
        for signature in signatures()
        if form in signature.forms
        and not any(map(tags.isdisjoint, signature.needs))
        # Its unit and its place alone name no fact.
        and (any(need & own for need in signature.needs) or _is_for_any_words(signature, unit))
    ]


def _is_for_any_words(signature: Signature, unit: str | None) -> bool:
    is_unknown = kind_of(unit) == UNKNOWN and not signature.named
    return not signature.needs and (is_unknown or not signature.units.isdisjoint((unit, kind_of(unit))))


def _best(
    entry: LabelledRow, label: Label, unit: str | None, company: _Company, vocabulary: Vocabulary
) -> Claim:
    fitting = []
    refused: dict[str, str] = {}
    for signature in _named_by(entry.form, unit, label.own, label.tags):
        if not _has_context(signature, entry, vocabulary):
            continue
        if why := _misfit(signature, entry, unit) or _objection(signature, entry, label, company):
            refused |= {key: min(why, refused.get(key, why)) for key in signature.keys}
        else:
            fitting.append(signature)
    if not fitting:
        other, is_supply = _something_else(label, unit)
        refused = dict(sorted(refused.items()))
        return Claim(entry, label, unit, other=other, refused=refused, is_supply=is_supply)
    fitting = [each for each in fitting if each.beside or (each.named and each.near)] or fitting
    winners = reduce(_most_specific, (label.words, label.own, label.tags), fitting)
    winners.sort(
        key=lambda each: (not each.keys, each.keys, each.other, each.fallback, each.choice, each.remark)
    )
    winner = winners[0]
    needed = label.tags & frozenset().union(*(need for each in winners for need in each.needs))
    refused |= {key: "another fact fits more of its words" for each in fitting for key in each.keys}
    return Claim(
        entry,
        label,
        unit,
        winner.keys,
        winner.other,
        winner,
        _doubt(winners, label, needed),
        "its tags are " + ", ".join(sorted(needed)).replace("_", " "),
        {key: why for key, why in sorted(refused.items()) if key not in winner.keys},
        is_supply=winner.supply,
        choice=winner.choice,
    )


def _has_context(signature: Signature, entry: LabelledRow, vocabulary: Vocabulary) -> bool:
    if not (signature.near or signature.unless):
        return True
    # "Acceleration: 1.5 G" says of which test only in its heading.
    heading = entry.place.headings[-1].text if entry.form == "sentence" and entry.place.headings else ""
    text = f"{entry.carried} {joined(entry.row)} {heading}"
    if signature.unless and vocabulary.has(signature.unless, text):
        return False
    return not signature.near or vocabulary.has(signature.near, text)


def _misfit(signature: Signature, entry: LabelledRow, unit: str | None) -> str:
    kind = kind_of(unit)
    if not (
        kind == UNKNOWN or signature.units & {ANY, kind, unit} or not (unit or entry.numbers or entry.cells)
    ):
        return f"its unit is {unit}" if unit else "it has no unit"
    if signature.limit and signature.limit not in entry.figures:
        return f"it has no {signature.limit}"
    if signature.pair not in (None, entry.is_pair) and entry.numbers:
        return "it has a pair of figures" if entry.is_pair else "it has no pair of figures"
    if not _has_size(entry, unit, next(iter(signature.keys), ""), signature.size):
        return "its figures are of another size"
    return ""


def _has_size(entry: LabelledRow, unit: str | None, key: str, size: tuple[float, float] | None) -> bool:
    if size is None or not entry.numbers:
        return True
    figures = (replace(figure, unit=figure.unit or unit or "") for figure in entry.numbers)
    values = (converted(figure, FACTS[key].unit).value if key else figure.value for figure in figures)
    return any(size[0] <= value <= size[1] for value in values)


def _objection(signature: Signature, entry: LabelledRow, label: Label, company: _Company) -> str:
    for span in _unaccounted(signature, label):
        if not _is_unclear(span, signature) and (ANY not in signature.known or _as_other(span)):
            return f"it also says “{span.words}”"
    if signature.where and not (
        entry.place.under(f"in_{signature.where}") or signature.where in company.parts
    ):
        return f"it stands outside the {signature.where} part"
    if signature.beside or signature.apart:
        stated = company.stated
        if stated is None or not signature.beside <= stated or signature.apart & stated:
            return "the other rows of its table speak against it"
    return ""


def _unaccounted(signature: Signature, label: Label) -> Iterator[Span]:
    for span in label.binding:
        if not any(reading <= signature.known for reading in span.readings):
            yield span


def _is_unclear(span: Span, signature: Signature) -> bool:
    """A negation, or a word that is known only in other parts of a sheet."""
    others = [facets().others.get(tag) for tag in span.tags]
    elsewhere = all(other and other.about and signature.part not in other.about for other in others)
    return elsewhere or all(tag.startswith(NEGATED) for tag in span.tags)


def _as_other(span: Span) -> str:
    others = facets().others
    return others[min(span.tags)].what if span.tags <= others.keys() else ""


def _something_else(label: Label, unit: str | None) -> tuple[str, bool]:
    """What a row that fits no signature is known to be, and whether that is a supply."""
    if span := next(filter(_as_other, label.binding), None):
        return _as_other(span), facets().others[min(span.tags)].supply
    is_open = kind_of(unit) in (UNKNOWN, *facets().kinds_of_facts)
    return "" if is_open else f"a figure in {unit}", False


def _most_specific(fitting: list[Signature], tags: Tags) -> list[Signature]:
    def demands(signature: Signature) -> Tags:
        return tags & frozenset().union(*signature.needs) | signature.beside

    return [one for one in fitting if not any(demands(one) < demands(other) for other in fitting)]


def _doubt(winners: list[Signature], label: Label, needed: Tags) -> str:
    first = winners[0]
    if rival := next((each for each in winners if each.keys != first.keys), None):
        return f"its row could also be {f'the {FACTS[rival.keys[0]].name}' if rival.keys else rival.other}"
    words = [span.words for span in _unaccounted(first, label) if _is_unclear(span, first)]
    words += [] if first.loose else label.unknown_words(needed)
    return f"its label also says “{' '.join(words)}”, which is not understood" if words else ""


def _with_pairs_named(claims: list[Claim]) -> list[Claim]:
    """Of a colour's two coordinates, only one row may name the colour; a y follows its x."""
    for at in range(len(claims) - 1):
        upper, lower = claims[at : at + 2]
        if upper.entry.table != lower.entry.table or "x" not in upper.label.own or "x" in lower.label.own:
            continue
        named = [each.label.own & facets().choices["colour"] for each in (upper, lower)]
        is_y = "y" in lower.label.own or any(c.ocr and c.text in ("v", "V") for c in lower.entry.label_cells)
        colour = (upper.label.words or upper.label.own) & facets().choices["colour"] or named[0] or named[1]
        if upper.entry.group != lower.entry.group:  # the colour's name stands on a line between the two
            colour = named[1]
        if is_y and len(colour) == 1 and not (upper.keys and lower.keys and named[0] == named[1]):
            for index, axis in ((at, "x"), (at + 1, "y")):
                key, claim = f"optical.{min(colour)}_{axis}", claims[index]
                inherited = not claim.keys or not claim.label.words & facets().choices["colour"]
                if inherited and claim.keys != (key,) and is_usual(claim.entry, claim.unit, key):
                    why = "it is one of a pair of coordinates"
                    claims[index] = replace(claim, keys=(key,), other="", signature=None, why=why, choice=0)
    return claims


def _with_colours_once(claims: list[Claim]) -> list[Claim]:
    """A colour's name is handed down to the rows of its own two coordinates, and no further."""
    seen = set()
    for at, claim in enumerate(claims):
        if claim.keys and claim.keys[0].endswith(("_x", "_y")) and claim.entry.form == "columns":
            stated = (claim.entry.table, claim.entry.mode, claim.keys)
            named = {tag for cell_tags, _ in claim.label.left_over for tag in cell_tags} & facets().choices[
                "colour"
            ]
            if stated in seen and not named and claim.entry.kind == "aligned":
                label = replace(claim.label, own=claim.label.own - facets().choices["colour"])
                claims[at] = replace(claim, keys=(), signature=None, label=label)
            seen.add(stated)
    return claims
