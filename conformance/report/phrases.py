"""Figures, places and counts as a report prints them."""

import math
from collections.abc import Sequence
from itertools import groupby
from pathlib import PurePath

from conformance.model.catalogue import FACTS
from conformance.model.coverage import Coverage
from conformance.model.datasheet import Datasheet, Section
from conformance.model.fact import COLUMNS, Fact, Quantity
from conformance.model.finding import Finding
from conformance.model.result import SheetResult
from conformance.model.source import Source

SEVERITIES = ("error", "warning", "info")
_COSTS = {"power": 0, "pins": 0, "timing": 1, "link": 1, "environment": 3, "document": 4}
_STATUSES = ("fail", "unchecked", "waived", "pass", "not-applicable")


def number(figure: Quantity) -> str:
    """With the decimals that were printed, so that 0.590 stays 0.590."""
    if 1e-9 < figure.precision < 0.5:
        decimals = round(-math.log10(2 * figure.precision))
        if math.isclose(round(figure.value, decimals), figure.value, rel_tol=1e-9):
            return f"{figure.value:.{decimals}f}".replace("-", "−")
    return f"{figure.value:.7g}".replace("-", "−")


def with_unit(text: str, unit: str) -> str:
    return text if unit in ("", "count") else f"{text}\xa0{unit}"


def fact_text(fact: Fact) -> str:
    """Such as "70 MHz" or "min 255, typ 300 cd/m²"; then what is missing, and why."""
    if fact.text is not None:
        return fact.text
    figures = {column: number(figure) for column in COLUMNS if (figure := fact.column(column))}
    if list(figures) == ["typ"] and not fact.gaps:
        return with_unit(figures["typ"], fact.unit)
    stated = ", ".join(f"{column}\xa0{text}" for column, text in figures.items())
    if not stated:
        return "; ".join(dict.fromkeys(gap.removeprefix("is ") for gap in fact.gaps.values())) or "not found"
    return "; ".join(
        [with_unit(stated, fact.unit), *(f"{column} {gap}" for column, gap in fact.gaps.items())]
    )


def panel_name(result: SheetResult) -> str:
    return (result.sheet and result.sheet.text("model")) or PurePath(result.file).name


def title_of(key: str) -> str:
    return FACTS[key].name if key in FACTS else key


def capital(text: str) -> str:
    first = text.partition(" ")[0]
    return text[:1].upper() + text[1:] if first.islower() and "." not in first else text


def place(source: Source | None) -> str:
    """Such as "page 21", "page 6 (OCR)" or "buyer.yaml, line 3"."""
    if source is None:
        return ""
    where = ", ".join(
        filter(None, (source.file and PurePath(source.file).name, source.place.replace(" ", "\xa0")))
    )
    return f"{where}\xa0(OCR)" if source.ocr else where


def places(sources: Sequence[Source], most: int = 3) -> str:
    """Such as "pages 4, 19" or "lines 107–112"."""
    own = [source for source in sources if source.file is None]
    pages = {source.page for source in own if source.page}
    numbers = sorted(pages or {source.line for source in own if source.line})
    parts = list(dict.fromkeys(PurePath(source.file).name for source in sources if source.file))[:most]
    if numbers:
        noun = ("page" if pages else "line") + "s" * (len(numbers) > 1)
        digits = ", ".join(map(str, numbers)) if len(numbers) <= most else f"{numbers[0]}–{numbers[-1]}"
        parts.insert(0, f"{noun}\xa0{digits}")
    return "; ".join(parts)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def joined(words: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))


def shortened(text: str, most: int) -> str:
    if len(text) <= most:
        return text
    cut = text[: most - 1]
    return (cut.rpartition(" ")[0] if " " in cut[most // 2 :] else cut).rstrip(" ,;:") + "…"


def some(names: Sequence[str], most: int = 6) -> str:
    return joined(names if len(names) <= most else [*names[: most - 1], f"{len(names) - most + 1} more"])


def checked(coverage: Coverage) -> str:
    return f"{coverage.checked:,} of the {counted(coverage.figures, 'figure')} in its tables"


def reading(sheet: Datasheet) -> str:
    """How much was read, which says nothing of how much was checked."""
    coverage = Coverage.of(sheet)
    known = f"the words of {coverage.understood:,} of the {counted(coverage.figures, 'figure')} in its tables"
    return f"{counted(len(sheet.statements), 'statement')}; {known} are known"


def extent(section: Section) -> str:
    """Such as "p. 4", "pp. 4–6, 9" or "lines 10–25"."""
    if not section.pages:
        ends = dict.fromkeys(map(str, section.lines))
        return f"line{'s' * (len(ends) > 1)}\xa0{'–'.join(ends)}" if ends else ""
    runs = (list(run) for _, run in groupby(enumerate(section.pages), lambda each: each[1] - each[0]))
    spans = ("–".join(dict.fromkeys((str(run[0][1]), str(run[-1][1])))) for run in runs)
    return f"{'pp.' if section.pages[1:] else 'p.'}\xa0{', '.join(spans)}"


def section_text(section: Section, most: int = 60) -> str:
    return f"{shortened(section.title, most)} ({extent(section)})".removesuffix(" ()")


def cause(finding: Finding) -> str:
    """One table that was not read leaves many rules unchecked, each naming its own inputs."""
    return finding.cause or finding.message


def gravity(finding: Finding) -> tuple[int, bool, bool, int, int]:
    """Sorts failures first, then unchecked (the required and the suspected first), then waived."""
    optional = finding.status == "unchecked" and not finding.required
    return (
        _STATUSES.index(finding.status),
        optional,
        not finding.suspected,
        SEVERITIES.index(finding.severity),
        cost(finding),
    )


def cost(finding: Finding) -> int:
    """Lowest for what can destroy a panel or leave it dark, and highest for a slip in the paperwork."""
    return _COSTS.get(finding.family, 2)


def queries(findings: Sequence[Finding]) -> str:
    """Such as "2 queries": the warnings that the supplier should hear of."""
    count = sum(each.label == "warning" for each in findings)
    return f"{count:,} {'query' if count == 1 else 'queries'}" if count else ""
