"""How the sheet's notes define uniformity and luminance."""

import re
from collections.abc import Iterator
from dataclasses import replace

from conformance.extract.facts.governing import governing
from conformance.extract.facts.row_figures import uniformity_key
from conformance.extract.facts.statements import Rank, Stated, Statements
from conformance.extract.tables.cell_values import point_counts
from conformance.extract.tables.passages import Passage
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.catalogue import POINT_COUNTS
from conformance.model.fact import Quantity

_NOTE_LINES = 8
_OTHER_UNIFORMITIES = (
    "not_uniformity",
    "chromaticity",
    "contrast",
    "other_optics",
    "optical.gamma",
    "optical.flicker",
    "optical.transmittance",
    "black",
    "voltage",
)
_NOTE_START = re.compile(r"(?i)\W{0,2}(?:note|注)|\(?\d{1,2}[.)] ?[A-Z]|[A-H]\. ")
_EXTREME = re.compile(r"(?i)(?<![a-z])[BLY]?(min|max)(?:imum)?(?![a-z]{2})|最(小|大)")
_DIVIDING = re.compile(r"(?i)dividing (?:the )?(max|min)imum.{0,60}? by (?:the )?(?!\1)(max|min)imum")
_SPREAD = re.compile(r"(?i)max[\w. ]{0,24}?(?:\([^()]{0,30}\) ?)?- ?[BLY]?min")
_LAST_POINT = re.compile(
    r"(?i)(?:(?:…|\.\.\.?|~|through|to) ?,?|\b[A-Z]{1,2} ?\(?1\)? ?[-:]) ?[A-Z]{0,2} ?\(?(5|9|13|17)\b"
)


def state_definitions(lines: list[Passage], vocabulary: Vocabulary, statements: Statements) -> None:
    notes = list(_notes(lines))
    counts: dict[int, Passage] = {}
    for note in notes:
        text = " ".join(line.text for line in note)
        about = next(
            (line for line in note if vocabulary.has_any(("uniformity", "uniformity_symbol"), line.text)),
            None,
        )
        if about and not vocabulary.has_any(_OTHER_UNIFORMITIES, about.text):
            source = replace(about.source, text=text[:400])
            if form := _form(text[text.index(about.text) :]):
                statements.add_text("optical.uniformity_form", form, source, Rank.PROSE)
                if words := _DIVIDING.search(text):
                    said = f"{words[1]}/{words[2]}".lower()
                    statements.add_text("optical.uniformity_form", said, about.source, Rank.PASSING)
            counts |= {count: about for count in _counts(text) if count not in counts}
    # A page break or a figure may part a definition from its count.
    counts = counts or {n: line for note in notes for line in note for n in _counts(line.text)}
    _state_point_count(counts, statements)
    _state_luminance_basis(notes, vocabulary, statements)


def _notes(lines: list[Passage]) -> Iterator[list[Passage]]:
    note: list[Passage] = []
    for line in lines:
        if (
            line.place.is_running
            or not line.place.under("in_optical", "in_backlight")
            or not (line.is_prose or len(line.row) <= 4)
        ):
            continue
        # "(1)" may number the steps inside one note.
        is_step = re.match(r"\(\w\)", line.text) and note and note[0].text.rstrip().endswith(":")
        if (
            (_NOTE_START.match(line.text) and not is_step)
            or line.text.startswith("★")
            or len(note) >= 2 * _NOTE_LINES
        ):
            yield note
            note = []
        note.append(line)
    yield note


def _form(text: str) -> str | None:
    order = [
        "max" if (match[1] or match[2]).lower() in ("max", "大") else "min"
        for match in _EXTREME.finditer(text)
    ]
    if _SPREAD.search(text):
        return "(max-min)/max" if order[:3] == ["max", "min", "max"] else None
    # A fraction is read numerator first; after the "=" if a sentence before it names both.
    formula = text.partition("=")[2]
    if "/" in formula and len(after := _EXTREME.findall(formula)) >= 2:
        order = order[len(order) - len(after) :]
    elif not re.search(r"(?i)=|/|divid|ratio", text):
        return None
    return "/".join(order[:2]) if set(order[:2]) == {"min", "max"} else None


def _counts(text: str) -> list[int]:
    found = [count for start in range(0, len(text), 300) for count in point_counts(text[start : start + 330])]
    return [count for count in found + list(map(int, _LAST_POINT.findall(text))) if count in POINT_COUNTS]


def _state_point_count(counts: dict[int, Passage], statements: Statements) -> None:
    if counts:
        most = max(counts)
        statements.add(
            Stated("optical.uniformity_points", {"typ": Quantity(most)}), counts[most].source, Rank.PROSE
        )
    if len(counts) == 1 and (key := uniformity_key(next(iter(counts)))) not in statements:
        for each in statements.of("optical.uniformity"):
            statements.take_for(each, key)


def _state_luminance_basis(
    notes: list[list[Passage]], vocabulary: Vocabulary, statements: Statements
) -> None:
    """From the luminance's own row; failing that, from a note on the luminance."""
    luminance = governing(statements, "optical.luminance")
    if luminance is None:
        return
    tabled = (fact for fact in (luminance, *luminance.again) if fact.origin != "drawing")
    candidates = [(fact.source.text, fact.source) for fact in tabled]
    for note in notes:
        text = " ".join(line.text for line in note[:4])
        others = vocabulary.has_any(
            ("uniformity", "contrast", "crosstalk", "viewing_angle", "response"), text
        )
        if note and vocabulary.has("luminance", text) and not others:
            candidates.append((text, replace(note[0].source, text=text[:400])))
    averaged = vocabulary.has("mean", luminance.source.text)
    for text, source in candidates:
        counts = set(_counts(text)) - {17}
        if len(counts) == 1 and (averaged or vocabulary.has("mean", text) or source is luminance.source):
            basis = f"mean-{counts.pop()}"
        elif vocabulary.has("centre", text) and not averaged:
            basis = "centre"
        else:
            continue
        statements.add_text("optical.luminance_basis", basis, source, Rank.PROSE)
        return
