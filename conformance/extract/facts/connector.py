"""What the sheet says of its main connector, outside the table of pins."""

import re

from conformance.extract.facts import interface
from conformance.extract.facts.statements import Rank, Statements
from conformance.extract.tables.passages import Passage
from conformance.extract.vocabulary.wording import Lines, Vocabulary

_PART = re.compile(
    r"(?<![\w.-])(?:I-?PEX-?)?((?=[\w.-]{0,24}\d[\w.-]{0,24}\d)[A-Z\d][A-Z\d.]{1,23}(?:-[A-Z\d][A-Za-z\d.]{0,11}){0,5})"
    r"(?<![.])(?![A-Za-z\d])"
)
_SHORTEST_PART, _REACH = 8, 70
_CLAUSES = re.compile(r"(?<=\. )(?=[A-Z][a-z])|(?=\[)")


def state_connector(lines: list[Passage], vocabulary: Vocabulary, statements: Statements) -> None:
    lines = [line for line in lines if _may_be_main(line)]
    named = Lines(line.text for line in lines).having("connector_label", vocabulary)
    for line in (lines[at] for at in sorted(named)):
        is_other = vocabulary.has_any(("in_backlight", "in_touch"), line.text)
        if line.is_prose and line.place.under("in_pins") and "onnector" in line.text and not is_other:
            for stated in interface.pin_count(line.text):
                statements.add(stated, line.source, Rank.PROSE)
        # A sheet names its main connector first.
        if "connector.part" not in statements and (part := _part_in(line, vocabulary)):
            statements.add_text("connector.part", part, line.source, Rank.PROSE)


def _may_be_main(line: Passage) -> bool:
    place = line.place
    return not (place.is_decoy or place.is_running or place.under("in_edid", "in_backlight"))


def _part_in(line: Passage, vocabulary: Vocabulary) -> str:
    is_headed = any(vocabulary.has("connector_word", heading.text) for heading in line.place.headings)
    if vocabulary.has("suggestion", line.text):
        return ""
    for clause in (clause for cell in (line.text, line.row[-1].text) for clause in _CLAUSES.split(cell)):
        for match in (each for each in _PART.finditer(clause) if len(each[1]) >= _SHORTEST_PART):
            before = clause[max(match.start() - _REACH, 0) : match.start()]
            if vocabulary.has_any(("other_connector", "in_backlight", "in_touch"), before):
                break
            if vocabulary.has("connector_word", before) or (
                is_headed and vocabulary.has("connector_label", before)
            ):
                return match[1]
    return ""
