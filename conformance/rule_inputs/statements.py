"""Table rows, and facts that are stated more than once"""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from conformance.engine.expressions import kinds
from conformance.engine.expressions.display import show
from conformance.engine.expressions.values import Missing, Value, cite
from conformance.engine.scope import Name
from conformance.model.catalogue import FACTS, Part
from conformance.model.datasheet import Datasheet
from conformance.model.fact import COLUMNS, Column, Fact, Gap
from conformance.model.finding import Evidence
from conformance.model.source import Source
from conformance.model.statement import Statement
from conformance.rule_inputs.facts import cited_column, evidence_of, number_of
from conformance.rule_inputs.subject import of_sheet

_ORIGINS = ("table", "summary", "prose", "condition", "correction", "drawing")
_PLACES = {
    "summary": "the summary",
    "prose": "the text",
    "condition": "a test condition",
    "table": "the table",
    "drawing": "the drawing",
}
_ANALOGUE_SUPPLY = ("VCI", "VCC")
_TABLE_PARTS: tuple[Part, ...] = ("general", "optical", "electrical", "absolute", "timing")
_JUDGED_AS_FACTS = frozenset(
    {"power.vdd", "backlight.supply", "backlight.voltage", "backlight.current"}
    | {key for key in FACTS if FACTS[key].part == "absolute"}
)

_ROW = kinds.record(
    label=kinds.text("as printed"),
    symbol=kinds.text("as printed; may be empty"),
    key=kinds.text("the fact that it states; empty if none"),
    absolute=kinds.flag("it is an absolute maximum rating"),
    ocr=kinds.flag("it was read by OCR"),
    counts=kinds.flag("it counts clocks or lines"),
    figure=kinds.span(kinds.AS_PRINTED),
)
_RATING = kinds.record(
    symbol=kinds.text("in capitals, without spaces"),
    supply=kinds.flag("both rows give a supply's voltage"),
    operating=kinds.span(kinds.AS_PRINTED),
    absolute=kinds.span(kinds.AS_PRINTED),
)
_STATEMENT = kinds.record(
    figure=kinds.span(kinds.AS_PRINTED),
    text=kinds.text("for a fact that is a name"),
    origin=kinds.text("", _ORIGINS),
    place=kinds.text("such as “the summary (page 5)”"),
    where=kinds.text("such as “on page 5”"),
)
_RESTATEMENT = kinds.record(key=kinds.text(), title=kinds.text(), governing=_STATEMENT, other=_STATEMENT)


def distinct(statements: Iterable[Statement]) -> list[Statement]:
    """A figure that is given again counts once."""
    firsts: dict[object, Statement] = {}
    for each in statements:
        firsts.setdefault((each.rail, *(figure.value for figure in each.figures)), each)
    return list(firsts.values())


def cited_figure(statement: Statement, column: Column, label: str, prefix: str = "") -> Value:
    """One column with its evidence, or None if it has no figure."""
    if (quantity := statement.column(column)) is None:
        return None
    number, place = number_of(quantity, statement.unit), (statement.serial, column)
    shown = f"{prefix} {show(number)}".lstrip()
    evidence = Evidence(
        label, shown, statement.source, statement.corrected, doubt=statement.misread, figure=place
    )
    return cite(number, evidence)


def columns_of(row: Statement) -> dict[str, Value]:
    label = " ".join(filter(None, ("absolute rating of" * row.absolute, row.label or row.symbol)))
    return {column: cited for column in COLUMNS if (cited := cited_figure(row, column, label, column))}


def _as_row(fact: Fact) -> Statement:
    row = Statement(fact.source, label=FACTS[fact.key].name, key=fact.key, unit=fact.unit, misread=fact.doubt)
    return replace(row, min=fact.min, typ=fact.typ, max=fact.max, corrected=bool(fact.correction), serial=-1)


def _rows(sheet: Datasheet) -> Iterator[Value]:
    """A corrected fact stands in for its rows, and a fact that no row holds is a row too."""
    rows = sheet.rows
    held = {each.fact_key for each in sheet.statements if each.in_columns and each.figures}
    figured = (fact for fact in sheet.facts.values() if fact.has_value and fact.text is None)
    for row in (*rows, *(_as_row(fact) for fact in figured if fact.correction or fact.key not in held)):
        yield {
            "label": row.label or row.symbol,
            "symbol": row.symbol,
            "key": row.fact_key or "",
            "absolute": row.absolute,
            "ocr": row.source.ocr,
            "counts": (FACTS[row.key].unit if row.key else row.unit) in ("clocks", "lines"),
            "figure": columns_of(row),
        }
    for part in _TABLE_PARTS:
        if reason := sheet.unread_parts.get(part):
            yield Missing.because(f"the {part} table was not read whole: {reason}", unread=True)


def _ratings(sheet: Datasheet) -> Iterator[Value]:
    """Only a symbol that stands once on each side: a second one may be a touch panel's, or another mode's."""
    by_symbol: dict[str, list[Statement]] = {}
    for row in sheet.rows:
        if symbol := row.rail or "".join(filter(str.isalnum, row.symbol.upper())):
            by_symbol.setdefault(symbol, []).append(row)
    # A module's maker and its driver's call one supply by different names.
    for names in (FACTS["power.iovcc"].rails, _ANALOGUE_SUPPLY):
        if len(lone := [symbol for symbol in names if len(by_symbol.get(symbol, ())) == 1]) == 2:
            by_symbol[" or ".join(lone)] = [by_symbol.pop(symbol)[0] for symbol in lone]
    for symbol, rows in by_symbol.items():
        facts = [sheet.facts.get(row.key or "") for row in rows]
        judged = all(
            fact and fact.key in _JUDGED_AS_FACTS and row.source.text in fact.source.text
            for row, fact in zip(rows, facts, strict=True)
        )
        if len(rows) == 2 and rows[0].absolute != rows[1].absolute and not judged:
            operating, absolute = sorted(rows, key=lambda row: row.absolute)
            yield {
                "symbol": symbol,
                "supply": all(row.rail for row in rows),
                "operating": columns_of(operating),
                "absolute": columns_of(absolute),
            }


def _place(origin: str, source: Source) -> str:
    if origin == "correction":
        return "the correction"
    return f"{_PLACES[origin]} ({source.place})" if source.place else _PLACES[origin]


def _statement(fact: Fact) -> dict[str, Value]:
    label = f"{FACTS[fact.key].name} in {_PLACES.get(fact.origin, 'the correction')}"
    evidence = evidence_of(fact, fact.text or "", label)
    return {
        "figure": {column: cited_column(fact, column, label) for column in COLUMNS},
        "text": None if fact.text is None else cite(fact.text, evidence),
        "origin": fact.origin,
        "place": _place(fact.origin, fact.source),
        "where": f"on {fact.source.place}" if fact.source.place and not fact.correction else "elsewhere",
    }


def _restatements(sheet: Datasheet) -> Iterator[Value]:
    for key, fact in sheet.facts.items():
        for other in fact.again:
            governing = _statement(fact)
            yield {"key": key, "title": FACTS[key].name, "governing": governing, "other": _statement(other)}
    for row in sheet.ledger:
        stated = [key for key in row.keys if key in sheet.facts and not sheet.facts[key].correction]
        if row.account == "unknown" and stated:
            reason = (
                f"the row “{row.label[:40]}” ({row.source.place}) may state the {FACTS[stated[0]].name} again"
            )
            yield Missing.of("", Gap(f"{reason}, in unknown words", True, row.source))


def _format_names(sheet: Datasheet) -> Value:
    key = "resolution.name"
    stated = (sheet.facts[key], *sheet.facts[key].again) if key in sheet.facts else ()
    first_of_each: dict[str, Fact] = {}
    for fact in stated:
        for each in (fact, *fact.candidates):
            if each.text:
                first_of_each.setdefault(each.text.upper(), each)
    if not first_of_each:
        return Missing.of("a format name", sheet.gap(key))
    return [_statement(fact)["text"] for fact in first_of_each.values()]


NAMES = [
    Name("rows", kinds.list_of(_ROW), "every row of every min/typ/max table", of_sheet(_rows)),
    Name(
        "ratings",
        kinds.list_of(_RATING),
        "the symbols that have one operating row and one absolute rating",
        of_sheet(_ratings),
    ),
    Name(
        "restatements",
        kinds.list_of(_RESTATEMENT),
        "each further statement of a fact, beside the one that governs",
        of_sheet(_restatements),
    ),
    Name(
        "resolution.names",
        kinds.list_of(kinds.text()),
        "every format name that the sheet uses",
        of_sheet(_format_names),
    ),
]
