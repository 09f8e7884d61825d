"""A lot's units as CSV and as JSON. Both are built a column at a time, which suits lots of any size."""

import json

from conformance.model.lot import Lot
from conformance.report.export.spreadsheet import cell


def _figures(lot: Lot, column: str, absent: str) -> list[str]:
    return [repr(value) if value == value else absent for value in lot.units[column].tolist()]


def _keys(lot: Lot) -> list[str]:
    return [each.key for each in lot.characteristics if each.key in lot.units]


def units_csv(lot: Lot) -> str:
    """A row for each unit, failing units first. Write it with `spreadsheet.ENCODING` and newline=""."""
    columns = {name: list(map(cell, lot.units[name].tolist())) for name in ("serial", "verdict", "reason")}
    for key in _keys(lot):
        columns[key] = _figures(lot, key, "")
        columns[f"{key}_margin"] = _figures(lot, f"{key}_margin", "")
        columns[f"{key}_verdict"] = lot.units[f"{key}_verdict"].tolist()
    return "\r\n".join([",".join(columns), *map(",".join, zip(*columns.values(), strict=True)), ""])


def units_json(lot: Lot) -> str:
    """The `units` array of the JSON result, as ASCII text with a unit on each line."""
    keys = _keys(lot)
    figures = "{" + ", ".join(f"{json.dumps(key)}: %s" for key in keys) + "}"
    unit = f'{{"serial": %s, "verdict": "%s", "values": {figures}, "margins": {figures}, "reason": %s}}'
    columns = [
        map(json.dumps, lot.units["serial"].tolist()),
        lot.units["verdict"].tolist(),
        *(_figures(lot, key, "null") for key in keys),
        *(_figures(lot, f"{key}_margin", "null") for key in keys),
        [json.dumps(reason) if reason else '""' for reason in lot.units["reason"].tolist()],
    ]
    return "[\n" + ",\n".join(unit % row for row in zip(*columns, strict=True)) + "\n]"
