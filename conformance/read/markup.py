"""Strips the Markdown, HTML and LaTeX that PDF converters leave in text."""

import html
import re
from html.parser import HTMLParser

from conformance.read.characters import clean
from conformance.read.document import Cell, Table

_SUPERSCRIPT = re.compile(r"<sup>([^<]{0,40})</sup>|\^\{([^{}]{0,40})\}", re.I)
_SPACING_TAG = re.compile(r"</?(?:br|p|div|li|ul|ol|h[1-6])(?:\s[^<>]{0,200})?/?>", re.I)
_TAG = re.compile(
    r"</?(?:b|i|u|em|strong|su[bp]|span|font|a|s|img|math|small|input)(?:\s[^<>]{0,300})?/?>", re.I
)
_MATH = re.compile(r"\$\$?([^$]{1,600})\$\$?")
_FONT_COMMAND = re.compile(r"\\(?:text[a-z]{0,4}|math[a-z]{2,3}|operatorname)\s?\{([^{}]{0,200})\}")
_FRACTION = re.compile(r"\\frac\s?\{([^{}]{0,200})\}\s?\{([^{}]{0,200})\}")
_COMMAND = re.compile(r"\\([A-Za-z]{1,20}|.)")
_SUBSCRIPT = re.compile(r" ?_\{([^{}]{0,40})\}")
_EMPHASIS = re.compile(r"\*\*|^#{1,6} ")
_ESCAPE = re.compile(r"\\([*_#|\[\]()~.+-])")
_COMMANDS = {
    "times": "×", "pm": "±", "mu": "µ", "circ": "°", "sim": "~", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥",
    "delta": "δ", "Delta": "Δ", "theta": "θ", "Theta": "Θ", "phi": "φ", "Phi": "Φ", "psi": "ψ", "Omega": "Ω",
    "cdot": "·", "%": "%", "_": "\0", "tau": "τ", "max": "max", "min": "min", "left": "", "right": "",
}  # fmt: skip
_MAX_SPAN = 200


def plain(text: str) -> str:
    if "<" in text or "^" in text:
        text = _SUPERSCRIPT.sub(_superscript, text)
        text = _TAG.sub("", _SPACING_TAG.sub(" ", text.replace("<sub>", "_{").replace("</sub>", "}")))
    if "$" in text:
        text = _MATH.sub(lambda match: _latex(match[1]), text)
    text = _ESCAPE.sub(r"\1", _EMPHASIS.sub("", _SUBSCRIPT.sub(r"\1", text)))
    return clean(html.unescape(text) if "&" in text and len(text) < 4000 else text)


def _superscript(match: re.Match[str]) -> str:
    """A raised mark must never join the number before it."""
    raised = match[1] or match[2] or ""
    return {"2": "²", "3": "³", "\\circ": "°"}.get(raised.strip(), f" {raised}")


def _latex(formula: str) -> str:
    formula = _FRACTION.sub(r"(\1) / (\2)", _FONT_COMMAND.sub(r"\1", formula))
    formula = _COMMAND.sub(lambda match: _COMMANDS.get(match[1], " "), formula).replace("^2", "²")
    return re.sub(r"[_^{}]", "", formula).replace("\0", "_")


class _TableParser(HTMLParser):
    def __init__(self, first_line: int) -> None:
        super().__init__()
        self._first_line = first_line
        self._row = -1
        self._open: tuple[int, int, int] | None = None
        self._text: list[str] = []
        self._column = 0
        self.cells: dict[tuple[int, int], Cell] = {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("tr", "td", "th"):
            self._close_cell()
        if tag == "tr":
            self._row, self._column = self._row + 1, 0
        elif tag in ("td", "th"):
            spans = {
                name: int(value) for name, value in attrs if value and re.fullmatch("[1-9][0-9]?", value)
            }
            self._open = (
                spans.get("rowspan", 1),
                spans.get("colspan", 1),
                self._first_line + self.getpos()[0] - 1,
            )
        else:
            self._text.append(f"<{tag}>")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("tr", "td", "th", "table"):
            self._close_cell()
        else:
            self._text.append(f"</{tag}>")

    def handle_data(self, data: str) -> None:
        self._text.append(data)

    def _close_cell(self) -> None:
        if self._open:
            height, width, line = self._open
            cell = Cell(plain("".join(self._text)), line=line)
            while (self._row, self._column) in self.cells:
                self._column += 1
            for row in range(self._row, self._row + height):
                for column in range(self._column, min(self._column + width, _MAX_SPAN)):
                    self.cells[row, column] = cell
        self._open, self._text = None, []


def html_table(markup: str, first_line: int) -> Table | None:
    parser = _TableParser(first_line)
    parser.feed(markup.replace("<!", "&lt;!"))
    if not parser.cells:
        return None
    width = 1 + max(column for _, column in parser.cells)
    rows = sorted({row for row, _ in parser.cells})
    grid = (tuple(parser.cells.get((r, c)) or Cell("", line=first_line) for c in range(width)) for r in rows)
    return Table(tuple(grid), "ruled")
