"""Reads a Word file as it shows with its changes accepted. Each paragraph and table row counts as a line."""

import io
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from conformance.errors import InputError, NoDatasheetError
from conformance.files import limits
from conformance.read.characters import clean
from conformance.read.document import Block, Cell, Document, Row, Table, rows_of

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"  # a text box's twin
_UNSHOWN = (f"{_W}del", f"{_W}moveFrom", f"{_W}pPr", _FALLBACK)
_SIGNS = {f"{_W}tab": "\t", f"{_W}br": "\n", f"{_W}cr": "\n", f"{_W}noBreakHyphen": "-"}
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SYMBOL_CODES = 0xF000
_MOST_COLUMNS = 63  # Word's own limit


def is_word(path: Path, data: bytes) -> bool:
    return path.suffix.lower() == ".docx" or (data.startswith(_ZIP) and b"word/document" in data)


def read_word(path: Path, data: bytes) -> Document:
    if data.startswith(_COMPOUND_FILE):
        raise NoDatasheetError(
            path, "it has a password, or is an old .doc; save it as .docx or PDF, with none"
        )
    if not data.startswith(_ZIP):
        raise NoDatasheetError(path, "not a Word file: it does not start like one")
    reader = _Reader(path)
    for part in _parts(path, data):
        reader.read(part)
    return Document(tuple(reader.blocks))


def word_lines(path: Path, data: bytes) -> list[str]:
    """The text of each line that `read_word` counts, with tabs between the cells."""
    rows = (row for block in read_word(path, data).blocks for row in rows_of(block))
    return ["\t".join(cell.text for cell in dict.fromkeys(row)) for row in rows]


def _parts(path: Path, data: bytes) -> list[Any]:
    """The first headers, which often hold the model, then the body and the first footers."""
    import docx

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            limits.FILE_MB.enforce(path, sum(part.file_size for part in archive.infolist()) / 1e6)
        document = docx.Document(io.BytesIO(data))
        related = document.part.related_parts
        heads, feet = (
            [
                related[each.rId].element
                for each in document.element.xpath(f"(//w:sectPr)[1]/w:{kind}Reference[@w:type='default']")
            ]
            for kind in ("header", "footer")
        )
        return [*heads, document.element.body, *feet]
    except (InputError, MemoryError):
        raise
    except Exception:
        raise NoDatasheetError(path, "the Word file is damaged or cut short, and cannot be read") from None


class _Reader:
    def __init__(self, path: Path) -> None:
        self.blocks: list[Block] = []
        self._path = path
        self._line = 0

    def read(self, container: Any) -> None:
        for element in _within(container, "p", "tbl"):
            if element.tag == f"{_W}p":
                self._paragraph(element)
            elif next(element.iterdescendants(f"{_W}tbl"), None) is None:
                self._table(element)
            else:  # a frame around the page
                self.read(element)
                continue
            for box in _within(element, "txbxContent"):
                self.read(box)

    def _next_line(self) -> int:
        self._line += 1
        limits.SHEET_LINES.enforce(self._path, self._line)
        return self._line

    def _paragraph(self, paragraph: Any) -> None:
        for line in _text(paragraph).split("\n"):
            if not (texts := [text for each in line.split("\t") if (text := clean(each))]):
                continue
            number = self._next_line()
            limits.LINE_LENGTH.enforce(self._path, len(line), number)
            if len(texts) > 2 or (len(texts) == 2 and not texts[0].replace(".", "").isdigit()):
                self._tabbed(tuple(Cell(text, line=number) for text in texts[:_MOST_COLUMNS]))
            else:
                self.blocks.append(Cell(" ".join(texts), line=number))

    def _tabbed(self, row: Row) -> None:
        last = self.blocks[-1] if self.blocks else None
        if isinstance(last, Table) and last.kind == "delimited":
            self.blocks[-1] = Table(_padded([*last.rows, row]), "delimited")
        else:
            self.blocks.append(Table((row,), "delimited"))

    def _table(self, table: Any) -> None:
        rows: list[Row] = []
        for row in _within(table, "tr"):
            if row.find(f"{_W}trPr/{_W}del") is None:
                rows.append(self._row(row, rows[-1] if rows else ()))
        if any(rows):
            self.blocks.append(Table(_padded(rows), "ruled"))
        else:
            self._line -= len(rows)

    def _row(self, row: Any, above: Row) -> Row:
        line = self._next_line()
        cells = [Cell("", line=line) for _ in range(_count(row, "trPr", "gridBefore", 0))]
        for each in _within(row, "tc"):
            if _continues(each, "vMerge") and len(cells) < len(above):
                cell = above[len(cells)]
            elif _continues(each, "hMerge") and cells:
                cell = cells[-1]
            else:
                texts = (
                    clean(part) for paragraph in _within(each, "p") for part in _text(paragraph).split("\n")
                )
                cell = Cell(" ".join(filter(None, texts)), line=line)
                limits.LINE_LENGTH.enforce(self._path, len(cell.text), line)
            cells += [cell] * _count(each, "tcPr", "gridSpan", 1)
        return tuple(cells[:_MOST_COLUMNS])


def _padded(rows: list[Row]) -> tuple[Row, ...]:
    width = max(map(len, rows))
    return tuple(
        (*row, *(Cell("", line=row[-1].line if row else None) for _ in range(width - len(row))))
        for row in rows
    )


def _within(element: Any, *names: str) -> Iterator[Any]:
    """The outermost such elements that are shown, through content controls and the like."""
    for child in element:
        if child.tag in [_W + name for name in names]:
            yield child
        elif child.tag not in _UNSHOWN:
            yield from _within(child, *names)


def _count(element: Any, properties: str, name: str, default: int) -> int:
    found = element.find(f"{_W}{properties}/{_W}{name}")
    value = "" if found is None else found.get(f"{_W}val", "")
    return min(int(value[:9]), _MOST_COLUMNS) if value.isdecimal() else default


def _continues(cell: Any, merge: str) -> bool:
    found = cell.find(f"{_W}tcPr/{_W}{merge}")
    return found is not None and found.get(f"{_W}val") != "restart"


def _setting(run: Any, name: str) -> str:
    found = run.find(f"{_W}rPr/{_W}{name}")
    value: str = "0" if found is None else found.get(f"{_W}val", "1")
    return "" if value in ("0", "false", "off") else value


def _text(paragraph: Any) -> str:
    return "".join(map(_run_text, _within(paragraph, "r")))


def _run_text(run: Any) -> str:
    if any(_setting(run, name) for name in ("vanish", "strike", "dstrike")):
        return ""
    fonts = run.find(f"{_W}rPr/{_W}rFonts")
    in_symbol_font = fonts is not None and fonts.get(f"{_W}ascii") == "Symbol"
    text = ""
    for child in run:
        if child.tag == f"{_W}t":
            typed = child.text or ""
            text += "".join(map(_symbol, map(ord, typed))) if in_symbol_font else typed
        elif child.tag == f"{_W}sym":
            text += _coded_symbol(child)
        else:
            text += _SIGNS.get(child.tag, "")
    # A raised note number must not become one more digit of the figure before it.
    return text.translate(_SUPERSCRIPTS) if _setting(run, "vertAlign") == "superscript" else text


def _symbol(code: int) -> str:
    return chr(_SYMBOL_CODES + code if 0x20 < code < 0x100 else code)


def _coded_symbol(element: Any) -> str:
    try:
        return (
            _symbol(int(element.get(f"{_W}char", ""), 16))
            if element.get(f"{_W}font") == "Symbol"
            else "\ufffd"
        )
    except (ValueError, OverflowError):
        return "\ufffd"
