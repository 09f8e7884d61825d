"""The temperatures that the reliability tests reach."""

import re

from conformance.extract.facts.statements import Rank, Stated, Statements
from conformance.extract.tables.passages import Passage
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.fact import Column, Quantity
from conformance.read.document import source_of

# Text layers lose or garble the degree sign, so "Ta = 60" counts without it.
_TEMPERATURE = re.compile(
    r"(?:\bT[aps]? ?= ?([-+]? ?\d{1,3})(?![\d%])|(?<![\d.±])([-+]? ?\d{1,3}) ?(?:± ?\d ?)?[°o] ?C)"
)
_ENDS: tuple[tuple[Column, str], ...] = (("min", "cold_test"), ("max", "hot_test"))


def state_reliability(lines: list[Passage], vocabulary: Vocabulary, statements: Statements) -> None:
    tests: dict[str, dict[Column, tuple[int, Passage]]] = {"operating": {}, "storage": {}}
    for line in lines:
        if not line.place.under("in_reliability") or vocabulary.has("mixed_test", line.text):
            continue
        match = _TEMPERATURE.search(line.text)
        name = line.text[: match.start()] if match else ""
        kind = next(
            (kind for kind in ("storage", "operating") if vocabulary.has(f"{kind}_temperature", name)), None
        )
        ends = [end for end, term in _ENDS if vocabulary.has(term, name)]
        if match and kind and len(ends) == 1:
            tests[kind].setdefault(ends[0], (int((match[1] or match[2]).replace(" ", "")), line))
    for kind, found in tests.items():
        if found:
            rows = [line.row for _, line in found.values()]
            source = source_of([cell for row in rows for cell in row if cell.page == rows[0][0].page])
            figures = {column: Quantity(value, "°C", 0.5) for column, (value, _) in found.items()}
            statements.add(Stated(f"reliability.{kind}", figures), source, Rank.DETAILED)
