"""The one parser of printed numbers. Callers say which decimal marks they accept: 1,250 can be either."""

import re
from collections.abc import Iterable

_WRITTEN_WITH = {
    mark: re.compile(
        rf"[+-]?(?:[0-9]{{0,30}}|[1-9][0-9]{{0,2}}(?:[{other}' ][0-9]{{3}}){{1,6}})"
        rf"(?:[{mark}][0-9]{{0,30}})?(?:[eE][+-]?[0-9]{{1,3}})?"
    )
    for mark, other in (".,", ",.")
}


def decimal_mark(text: str, marks: Iterable[str]) -> str | None:
    """The first of these marks with which the text is a number."""
    return next((mark for mark in marks if _WRITTEN_WITH[mark].fullmatch(text)), None)


def plain_digits(text: str, mark: str) -> str:
    """Without thousands marks, and with a decimal point."""
    return re.sub("[,' ]" if mark == "." else "[.' ]", "", text).replace(",", ".")
