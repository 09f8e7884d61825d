"""Whose sheet it is: model, vendor, revision and status."""

import re
from collections import Counter
from collections.abc import Iterator
from difflib import SequenceMatcher

from conformance.extract.facts.statements import Rank, Statements
from conformance.extract.tables.passages import Passage
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.datasheet import Mention

_MODEL = re.compile(
    r"(?<![A-Za-z0-9_-])(?<!\d\.)(?=[A-Z0-9-]{0,12}\d[A-Z0-9.-]{0,4}\d)"
    r"(?:[A-Z]|(?<=: )\d(?=\d{0,5}[A-Z]{1,6}\d))"  # only after a label may it start with a digit
    r"[A-Z0-9]{0,24}(?:[-_.][A-Z0-9*]{1,12}){0,4}(?![a-z0-9])"
)
_TWO_DIGITS = re.compile(r"\d[A-Z.-]{0,4}\d")
_USUAL_MODEL = re.compile(r"[A-Z]{1,5}-?\d{2,6}[A-Z]{1,5}\d?")
_NOT_A_MODEL = re.compile(r"(?:ISO|IEC|EN|UL|CIE|GB|MIL|RGB|JESD|THC|DS90|SN75)-?\d|FI-")
_VERSION = re.compile(r" ?(V\.? ?[0-9A-Z]|R\d)(?![\w.])")
_SPACED_SUFFIX = re.compile(r"(?: - ?|- )((?=[A-Z]{0,4}\d)[A-Z][A-Z0-9]{1,4})(?![\w./-])")
REVISION = re.compile(
    r"(?i:\b(?:rev(?:ision)?|ver(?:sion)?)\b|版本)(?: ?No)?[ .:]{0,4}"
    r"((?:[A-Z]{0,2}\.?\d{1,2}(?:\.\d{1,2})?|[A-Z])\b)(?![/:-])"
)
_TICKED = re.compile(r"[(\[] ?[^\s()\[\]] ?[)\]]|[■▓◆●☑☒✓√]")
_EMPTY_BOX = re.compile(r"[(\[] ?[)\]]|[□☐○◇]")
_IS_A_PANEL = re.compile(r" is an? .{0,40}(?:TFT|LCD|[Ll]iquid [Cc]rystal)")
_LIKENESS = 0.72
_COVER_PAGES = 3
_LEAST_SCORE = 11
_COVER_LINES, _TITLE_LINES = 60, 12


def state_identity(
    lines: list[Passage], vocabulary: Vocabulary, statements: Statements
) -> tuple[Mention, ...]:
    """Returns the model numbers that the sheet uses for its panel."""
    cover = [
        line for index, line in enumerate(lines)
        if ((line.row[0].page or 0) <= _COVER_PAGES if line.row[0].page else index < _COVER_LINES)
    ]  # fmt: skip
    current = [
        line for line in lines if not line.place.right_under("in_history") and not line.place.under("in_edid")
    ]
    _state_vendor(cover, lines, vocabulary, statements)
    _state_status(cover, vocabulary, statements)
    _state_revision(current, statements)
    model = _state_model(cover, current, vocabulary, statements)
    return _models_named(model, current) if model else ()


def _tokens(text: str) -> list[re.Match[str]]:
    if not _TWO_DIGITS.search(text):  # far quicker than the pattern, and most lines end here
        return []
    return [
        match for match in _MODEL.finditer(text) if len(match[0]) >= 6 and not _NOT_A_MODEL.match(match[0])
    ]


def _state_model(
    cover: list[Passage], lines: list[Passage], vocabulary: Vocabulary, into: Statements
) -> Mention | None:
    frequency = Counter(match[0] for line in lines for match in _tokens(line.text))
    best = max(_scored_models(cover, lines, frequency, vocabulary), key=lambda item: item[0], default=None)
    if best is None or best[0] < _LEAST_SCORE:
        return None
    _, line, match = best
    model = match[0]
    if "*" in model:  # a family's name on the cover; the pages name the member
        names = (name for name, _ in frequency.most_common() if "*" not in name)
        model = next((name for name in names if name.startswith(model.partition("*")[0])), model)
    if line not in cover or model not in line.text:
        line = next((other for other in cover + lines if model in other.text), line)
    if version := _VERSION.match(match.string, match.end()):
        model += f" {version[1]}"
    elif spaced := _SPACED_SUFFIX.match(match.string, match.end()):
        model += f"-{spaced[1]}"
    elif suffix := _suffix(cover, vocabulary):
        model += "" if model.endswith(suffix) else f"-{suffix}"
    into.add_text("model", model, line.source, Rank.SUMMARY)
    return Mention(model, line.source)


def _scored_models(
    cover: list[Passage], lines: list[Passage], frequency: Counter[str], vocabulary: Vocabulary
) -> Iterator[tuple[int, Passage, re.Match[str]]]:
    """By the label before each, how often it stands in the sheet, its form and its page."""
    for index, line in enumerate(cover + [line for line in lines if line.place.under("in_general")][:80]):
        for match in _tokens(line.text):
            before = line.text[max(match.start() - 28, 0) : match.start()]
            before = before or (cover[index - 1].text[-28:] if 0 < index < len(cover) else "")
            labelled = 20 * vocabulary.has("model_label", before) or 12 * vocabulary.has("part_label", before)
            labelled = labelled or 6 * (index < _TITLE_LINES and match[0] == line.text)
            score = -10 if vocabulary.has("foreign_label", before[-20:]) else labelled
            score += min(frequency[match[0]], 8) + 6 * bool(_USUAL_MODEL.match(match[0]))
            yield score + 4 * (index < len(cover)), line, match


def _suffix(cover: list[Passage], vocabulary: Vocabulary) -> str | None:
    for line in cover:
        if vocabulary.starts("suffix_label", line.text) and (
            match := re.match(r"\w+\W+([A-Z0-9]{2,6})\b", line.text)
        ):
            return match[1]
    return None


def _models_named(model: Mention, lines: list[Passage]) -> tuple[Mention, ...]:
    """The model, and each number so like it that it is a leftover of another sheet."""
    own = re.split("[ _]", model.text)[0]
    base = own.partition("-")[0]
    named = {own: model}
    for line in lines:
        for match in _tokens(line.text):
            name = match[0]
            same = own.startswith(name) or name.startswith(own) or "*" in name or "XX" in name
            other = name.partition("-")[0]
            alike = (
                abs(len(other) - len(base)) <= 1 and SequenceMatcher(None, base, other).ratio() >= _LIKENESS
            )
            is_subject = line.place.under("in_general") and _IS_A_PANEL.match(line.text, match.end())
            if (
                (is_subject or (alike and len(base) >= 7 and not line.source.ocr))
                and not same
                and not _is_misread(name, own, line)
            ):
                named.setdefault(name, Mention(name, line.source))
    return tuple(named.values())


def _is_misread(name: str, model: str, line: Passage) -> bool:
    return line.source.ocr and SequenceMatcher(None, name, model).ratio() >= _LIKENESS


def _state_vendor(
    cover: list[Passage], lines: list[Passage], vocabulary: Vocabulary, into: Statements
) -> None:
    """A known maker's name on the cover; failing that, the company that the cover names."""
    for vendor in vocabulary.vendors:
        for line in cover:
            if vocabulary.has(f"vendor {vendor}", line.text) and not vocabulary.has(
                "foreign_label", line.text
            ):
                into.add_text("vendor", vendor, line.source, Rank.SUMMARY)
                return
    company = re.compile(
        r"(?i)^[^:]{3,50}?(?:\bCo\.? ?,? ?Ltd\b\.?|\bCorp(?:oration)?\b\.?|\bInc\b\.?|\bGmbH|有限公司)"
    )
    for line in cover:
        if (match := company.match(line.text)) and not vocabulary.has_any(
            ("foreign_label", "sentence"), line.text
        ):
            into.add_text("vendor", match[0], line.source, Rank.SUMMARY)
            return


def _state_status(cover: list[Passage], vocabulary: Vocabulary, into: Statements) -> None:
    """The ticked box; or the one status that the title names."""
    options = []
    for line in cover:
        if (
            len(line.text) < 100
            and re.search(r"(?i)spec|规格|規格|^\W*\w+\W*$", line.text)
            and not line.place.right_under("in_history")
        ):
            for part in re.split(r"(?=[(\[] ?[^\s()]? ?[)\]]|[■▓◆●☑☒□☐])", line.text):
                statuses = [status for status in ("preliminary", "final") if vocabulary.has(status, part)]
                if len(statuses) == 1 and not re.search(
                    r"(?i)approved|for approval|approval (for|sheet)|^approval$", part
                ):
                    options.append((statuses[0], part, line))
    chosen = [option for option in options if _TICKED.match(option[1])]
    chosen = chosen or [option for option in options if not _EMPTY_BOX.match(option[1])]
    if len({status for status, _, _ in chosen}) == 1:
        into.add_text("document.status", chosen[0][0], chosen[0][2].source, Rank.SUMMARY)


def _state_revision(lines: list[Passage], into: Statements) -> None:
    """The one that the pages' headers and footers repeat."""
    found = [
        (match[1], line) for line in lines if len(line.text) < 130 for match in REVISION.finditer(line.text)
    ]
    if found:
        revision, count = Counter(revision for revision, _ in found).most_common(1)[0]
        line = next(line for own, line in found if own == revision)
        if count > 1 or line in lines[:_COVER_LINES]:
            into.add_text("document.revision", revision, line.source, Rank.SUMMARY)
