"""Invented sheets, each worded and laid out after the habits of one maker. No model or figure is a real panel's.

A file in styles/ has lines and tables as `pdf_builder` takes them, then "---" and what must be read from it.
"""

from itertools import groupby
from pathlib import Path

import pytest
import yaml

from conformance.rulebook import load_rulebook
from tests.good_sheet import figures
from tests.pdf_builder import HEIGHT, ROW, Sheet

STYLES = sorted(Path(__file__).with_name("styles").glob("*.txt"))
PAIRS = {"resolution": ("h", "v"), "pitch": ("h", "v"), "active_area": ("width", "height")}


def drawn(folder, text):
    sheet = Sheet(folder, general=False, width=900)
    for is_table, group in groupby(text.splitlines(), key=lambda line: "|" in line):
        lines = list(filter(None, group))
        if sheet.y + (ROW if is_table else 2 * ROW) * len(lines) > HEIGHT - 40:
            sheet.new_page()
        for block in ["\n".join(lines)] if is_table else lines:
            (sheet.table if is_table else sheet.line)(block)
    return sheet


def as_labelled(sheet, key, expected):
    if key == "pins":
        pairs = {
            role: len({pin.pair for pin in sheet.pins if pin.role == role}) for role in ("data", "clock")
        }
        return {"count": len(sheet.pins), **pairs}
    if key in PAIRS:
        return [as_labelled(sheet, f"{key}.{side}", 0) for side in PAIRS[key]]
    if isinstance(expected, str):
        return sheet.text(key)
    found = figures(sheet, key)
    if found and not isinstance(expected, list) and found[0] is found[2] is None:
        return found[1]
    return found and list(found)


@pytest.mark.parametrize("path", STYLES, ids=lambda path: path.stem)
def test_it_is_read_right_and_raises_no_false_alarm(tmp_path, path):
    text, _, labels = path.read_text(encoding="utf-8").partition("\n---\n")
    sheet, expected = drawn(tmp_path, text).read(ocr=False), yaml.safe_load(labels)
    assert {key: as_labelled(sheet, key, value) for key, value in expected.items()} == expected
    findings = load_rulebook().check(sheet)
    assert [each.message for each in findings if (each.status, each.severity) == ("fail", "error")] == []
