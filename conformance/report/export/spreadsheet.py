"""CSV that a spreadsheet opens without running any of it."""

import math
import re
from collections.abc import Iterable, Sequence

ENCODING = "utf-8-sig"
"""Without the byte-order mark Excel reads UTF-8 in the system's code page."""

_FORMULA = re.compile(r"[\s\x00-\x1f\u200b-\u200f\ufeff]*+[=+\-@＝＋－＠]|[\t\r\n]")
_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,30}(?:\.[0-9]{0,30})?|\.[0-9]{1,30})(?:[eE][+-]?[0-9]{1,3})?")
# Where the list separator is ";" or a tab, a spreadsheet starts a new cell there, quoted or not.
_INNER_FORMULA = re.compile(r"([;\t\r\n] {0,20}+\"{0,20}+)(?=[=+\-@＝＋－＠])")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')


def safe_text(text: str) -> str:
    """The text with an apostrophe before whatever a spreadsheet would take for a formula. "-5" is none."""
    text = _INNER_FORMULA.sub(r"\1'", text)
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def cell(value: object) -> str:
    """One CSV field: safe, and quoted where it has to be. None and NaN are empty."""
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return ""
    text = str(value)
    if text.isalnum():
        return text
    text = safe_text(text)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    """Write it with `ENCODING` and newline="", for its lines end in CR LF already."""
    return "".join(",".join(map(cell, row)) + "\r\n" for row in rows)
