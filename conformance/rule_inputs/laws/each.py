"""Each statement, beside what its own words say of it."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace

from conformance.engine.expressions import kinds
from conformance.engine.expressions.values import Number, Value, cite
from conformance.model.catalogue import COUNT_UNITS, FACTS
from conformance.model.datasheet import Datasheet
from conformance.model.fact import COLUMNS
from conformance.model.finding import Evidence
from conformance.model.statement import Place, Statement
from conformance.model.units import converted, kind_of, unit_named
from conformance.rule_inputs.laws.said import SAID, collection, firm, said

_SHARE = re.compile(r"\(?(?:±|\+/-) ?(\d{1,2}(?:\.\d)?) ?%\)?")
_LINES = "count of lines"
_TABLES = (Place.TABLE, Place.SUMMARY)


def _in_catalogue(sheet: Datasheet) -> Iterator[Value]:
    seen = set()
    # A row that lost to another one may be about something else.
    counted = sheet.serials_in_facts
    for each in (each for each in firm(sheet) if each.serial in counted):
        spec = FACTS.get(each.key or "")
        if not (spec and spec.usual and each.figures and each.place in _TABLES) or each.source.ocr:
            continue
        if kind_of(each.unit) != kind_of(spec.unit) and each.unit != "%RH":
            continue
        if (each.source, each.variant) not in seen:
            seen.add((each.source, each.variant))
            values = [converted(replace(q, unit=each.unit), spec.unit).value for q in each.figures]
            least, most = spec.possible or (-math.inf, math.inf)
            yield {
                "said": said(each),
                "row": each.source.text.replace(" | ", " ")[:70],
                "title": spec.name,
                "unit": "" if spec.unit in COUNT_UNITS else spec.unit,
                "values": values,
                "least": max(least, -1e12),
                "most": min(most, 1e12),
                "usual_least": spec.usual[0],
                "usual_most": spec.usual[1],
            }


def _has_clear_unit(statement: Statement) -> bool:
    is_given = statement.place is Place.TABLE or (statement.place is Place.CONDITION and statement.symbol)
    is_clear = not (statement.misread or statement.corrected or statement.source.ocr)
    return bool(is_given and is_clear and statement.unit and (statement.figures or statement.gaps))


def _with_units(sheet: Datasheet) -> Iterator[Value]:
    for each in filter(_has_clear_unit, sheet.statements):
        cells = each.source.text.split(" | ")
        own_unit = next((cell for cell in cells if unit_named(cell) == each.unit), "")
        # A row with no unit of its own may have taken over the clocks of the rows above.
        is_lines = own_unit and each.key and FACTS[each.key].unit == "lines"
        if quantity := _LINES if is_lines else each.named:
            printed = own_unit or each.unit
            name = each.symbol if each.place is Place.CONDITION else each.label[:60]
            yield {
                "name": cite(name, Evidence(each.label, printed, each.source)),
                "figures": [figure.value for figure in each.figures],
                "place": each.source.place,
                "quantity": quantity,
                "unit": printed,
                "kind": kind_of(each.unit),
            }


def _shifted(sheet: Datasheet) -> Iterator[Value]:
    """Rows whose unit has slipped into the column of a figure."""
    for each in (row for row in sheet.rows if row.gaps and not (row.unit or row.misread or row.source.ocr)):
        for column, why in each.gaps.items():
            cells = (cell for cell in each.source.text.split(" | ") if len(cell) > 1 and repr(cell) in why)
            for cell in (cell for cell in cells if kind_of(unit_named(cell)) == each.quantity):
                yield {"said": said(each), "column": column, "unit": cell}


def _with_symbols(sheet: Datasheet) -> Iterator[Value]:
    rows = {each.source: each for each in sheet.statements if each.sides and not (each.misread or each.doubt)}
    for each in rows.values():
        by_words, by_symbol = (tag.replace("_", " ") for tag in each.sides or ())
        name = cite(
            each.label.removesuffix(each.symbol).strip()[:60], Evidence(each.label, each.symbol, each.source)
        )
        yield {
            "name": name,
            "symbol": each.symbol,
            "place": each.source.place,
            "by_words": by_words,
            "by_symbol": by_symbol,
        }


def _share(statement: Statement) -> float | None:
    shares = (_SHARE.fullmatch(text) for text in statement.conditions)
    return next((float(share[1]) for share in shares if share), None)


def _toleranced(sheet: Datasheet) -> Iterator[Value]:
    for each in (row for row in sheet.rows if not row.doubt and all(map(row.column, COLUMNS))):
        if share := _share(each):
            remark = Evidence("tolerance", f"±{share:g} %", each.source)
            yield {"said": said(each), "share": cite(Number.of(share, "%"), remark)}


_PLAIN, _TEXT = kinds.number(), kinds.text()
NAMES = [
    collection(
        "quantities",
        kinds.record(
            said=SAID,
            row=_TEXT,
            title=kinds.text(),
            unit=kinds.text(),
            values=kinds.list_of(_PLAIN),
            least=_PLAIN,
            most=_PLAIN,
            usual_least=_PLAIN,
            usual_most=_PLAIN,
        ),
        _in_catalogue,
    ),
    collection(
        "units",
        kinds.record(
            name=_TEXT, figures=kinds.list_of(_PLAIN), place=_TEXT, quantity=_TEXT, unit=_TEXT, kind=_TEXT
        ),
        _with_units,
    ),
    collection(
        "symbols",
        kinds.record(name=_TEXT, symbol=_TEXT, place=_TEXT, by_words=_TEXT, by_symbol=_TEXT),
        _with_symbols,
    ),
    collection("shifted", kinds.record(said=SAID, column=_TEXT, unit=_TEXT), _shifted),
    collection("tolerances", kinds.record(said=SAID, share=kinds.number("%")), _toleranced),
]
