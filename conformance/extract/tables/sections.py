"""Gives each block its place: the headings above it, and the lines just before it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from conformance.extract.tables.running import with_running_parts
from conformance.extract.vocabulary.wording import Vocabulary, normal
from conformance.read.document import Block, Cell, Document, Row, Table, distinct, first_cell, joined

_NUMBERED = re.compile(
    r"(\d{1,2}(?:(?:[.-]|\. )\d{1,2}(?!\d)){0,3})(?: (?=\.))?([.,:]? ?)([A-Z\u4e00-\u9fff].{1,90})"
)
_SECTION_NUMBER = re.compile(r"\d{1,2}(?:[.-]\d{1,2}){0,3}\.?")
_CONDITIONS = re.compile(r"\.? ?[(\[][^()\[\]=]{1,30}=.{0,80}$| Ta ?=.{0,80}$")
_ROMAN = re.compile(
    r"(?:(?:[IVX]{1,4}|[A-H])[.)]? |[一二三四五六七八九十]{1,3}[.,] ?"
    r"|[■◆●▶◇□•] ?|\(\d\) ?|\* (?=\w+(?: \w+)?$))(.{3,60})"
)
_CAPTION = re.compile(r"[<\[(]? ?(?:table|fig|表|图)", re.I)
_PAGE_REFERENCE = re.compile(r"(?:\.{3}|-{4}|…|·{3})[ .…·-]{0,4}\d{1,3}$|[a-z] \d{1,2}$")
_TOPICS = (
    "in_general", "in_optical", "in_electrical", "in_operating", "in_absolute", "in_timing", "in_backlight",
    "in_touch", "in_pins", "in_edid", "in_history", "in_contents", "in_reliability", "in_other",
    "in_sequence", "in_packing",
)  # fmt: skip
_CAPTION_LINES = 3
_UNNUMBERED = 9


@dataclass(frozen=True, slots=True)
class Heading:
    depth: int
    text: str
    topics: frozenset[str]
    page: int | None
    serial: int


@dataclass(frozen=True, eq=False)
class BlockInSection:
    block: Block
    headings: tuple[Heading, ...]
    """Outermost first."""
    caption: str
    """The short lines between the last table or heading and this block."""
    is_running: bool = False
    """It heads or foots page after page."""
    is_heading: bool = False

    @cached_property
    def _topics(self) -> frozenset[str]:
        return frozenset().union(*(heading.topics for heading in self.headings))

    def under(self, *topics: str) -> bool:
        return not self._topics.isdisjoint(topics)

    def right_under(self, topic: str) -> bool:
        return bool(self.headings) and topic in self.headings[-1].topics

    @property
    def title(self) -> str:
        """The nearest heading and the caption."""
        return f"{self.headings[-1].text if self.headings else ''} {self.caption}"

    @property
    def section(self) -> int:
        return self.headings[-1].serial if self.headings else 0

    @property
    def chapter(self) -> int:
        return self.headings[0].serial if self.headings else 0

    @property
    def is_absolute(self) -> bool:
        for heading in reversed(self.headings):
            if "in_absolute" in heading.topics:
                return True
            if heading.topics & {"in_operating", "in_optical", "in_timing"}:
                return False
        return False

    @cached_property
    def is_touch(self) -> bool:
        return any(
            "in_touch" in h.topics and not re.search(r"lcd|tft|with", h.text, re.I) for h in self.headings
        )

    @cached_property
    def is_decoy(self) -> bool:
        """Its figures are old ones, or another part's."""
        if not self.headings:
            return False
        last = self.headings[-1]
        # These end with their page, so that one missed heading cannot hide the tables after them.
        on_its_page = last.page == first_cell(self.block).page
        if on_its_page and ("in_history" in last.topics or ("in_contents" in last.topics and last.page)):
            return True
        return self.is_touch or (
            on_its_page and "in_other" in last.topics and not last.topics & {"in_general", "in_optical"}
        )


def place_blocks(document: Document, vocabulary: Vocabulary) -> list[BlockInSection]:
    outline = _Outline(vocabulary)
    placed = []
    # A picture pasted into a page brings the headings of another document with it.
    typeset = {cell.page for block in document.blocks if not (cell := first_cell(block)).ocr and cell.text}
    for whole, is_running in with_running_parts(document, vocabulary):
        if is_running:
            placed.append(BlockInSection(whole, outline.headings, "", is_running))
            continue
        for block in outline.split(whole):
            is_heading = (
                isinstance(block, Cell) and not (block.ocr and block.page in typeset) and outline.enter(block)
            )
            headings = outline.headings
            if isinstance(block, Table) and any(is_history_header(row, vocabulary) for row in block.rows[:4]):
                headings = (Heading(1, "", frozenset({"in_history"}), first_cell(block).page, -1),)
            placed.append(BlockInSection(block, headings, "\n".join(outline.caption), is_heading=is_heading))
            if isinstance(block, Table):
                outline.caption = []
            elif not is_heading and len(block.text) < 90 and not vocabulary.has("sentence", block.text):
                outline.caption = [*outline.caption, block.text][-_CAPTION_LINES:]
    return placed


def fine_print_among(lines: Sequence[Cell], vocabulary: Vocabulary) -> list[bool]:
    """For each line of one page, whether the headings down to it speak of packing or the like alone."""
    outline, found = _Outline(vocabulary), []
    for line in lines:
        outline.enter(line)
        found.append(
            {topic for heading in outline.headings for topic in heading.topics} - {"in_packing"}
            == {"in_other"}
        )
    return found


def is_history_header(row: Row, vocabulary: Vocabulary) -> bool:
    texts = [cell.text for cell in distinct(row) if len(cell.text) < 40]
    return (
        len(texts) >= 3
        and not any(character.isdigit() for text in texts for character in text)
        and all(
            any(vocabulary.has(term, text) for text in texts)
            for term in ("column_revision", "column_date", "column_change")
        )
    )


class _Outline:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._numbers: tuple[int, ...] = ()
        self._count = 0
        self.headings: tuple[Heading, ...] = ()
        self.caption: list[str] = []

    def split(self, block: Block) -> list[Block]:
        """Takes out the headings that a page's frame has drawn into a table."""
        if isinstance(block, Cell):
            return [block]
        blocks: list[Block] = []
        rows: list[Row] = []
        for row in block.rows:
            cells = distinct(row)
            if (
                len(cells) == 2
                and block.kind != "ruled"
                and _SECTION_NUMBER.fullmatch(cells[0].text)
                and self._is_title(cells[1].text)
            ):
                cells = [replace(cells[1], text=joined(cells))]
            lone = len(cells) == 1 and (block.kind != "ruled" or row.count(cells[0]) > 0.7 * len(row))
            if lone and (
                _NUMBERED.fullmatch(joined(row))
                or (self._is_title(joined(row)) and not self._is_group(row, rows))
            ):
                blocks += [Table(tuple(rows), block.kind), cells[0]] if rows else [cells[0]]
                rows = []
            else:
                rows.append(row)
        if not blocks:
            return [block]
        return [*blocks, Table(tuple(rows), block.kind)] if rows else blocks

    def _is_group(self, row: Row, rows_above: list[Row]) -> bool:
        """A title under a table's own header parts its rows; it does not end the table."""
        headed = any(
            self._vocabulary.starts("column_max", cell.text) for above in rows_above[:3] for cell in above
        )
        return headed and not self._vocabulary.has_any(("in_absolute", "in_optical"), joined(row))

    def enter(self, line: Cell) -> bool:
        """Whether the line is a heading. If so, it is in force from now on."""
        # A converter may run the first sentence into its heading.
        text = re.split(r" (?:The|This) ", line.text[:200], maxsplit=1)[0]
        text = _CONDITIONS.sub("", text).strip(" :")
        if len(text) > 100 or _PAGE_REFERENCE.search(text) or self._vocabulary.has("sentence", text):
            return False
        if match := _NUMBERED.fullmatch(text):
            return self._enter_numbered(line, match)
        if not self._is_title(text):
            return False
        topics = self._topics(text)
        # An unnumbered title refines a numbered heading, unless it changes the subject.
        numbered = tuple(heading for heading in self.headings if heading.depth < _UNNUMBERED)
        refines = topics <= {"in_backlight", "in_touch"} or any(topics & h.topics for h in numbered)
        self._push(numbered if refines else (), _UNNUMBERED, text, line)
        return True

    def _enter_numbered(self, line: Cell, match: re.Match[str]) -> bool:
        numbers = tuple(map(int, re.findall(r"\d+", match[1])))
        numbers = numbers[:-1] if len(numbers) > 1 and numbers[-1] == 0 else numbers
        title = match[3]
        follows = numbers[0] - (self._numbers or (0,))[0] in (0, 1)
        if (
            len(title.split()) > 10
            or re.search("[=;]", title)
            or not re.search(r"[^\W\d]{3}|[^\x00-\xff]{2}", title)
        ):
            return False
        if len(numbers) == 1:
            # Lists of notes and precautions are numbered too.
            onward = numbers > self._numbers[:1]
            titled = self._is_title(title) or (onward and self._topics(title) and len(title.split()) <= 6)
            if not (
                titled or (onward and follows and len(title.split()) <= 5 and match[2][:1] in (".", ","))
            ):
                return False
        elif not (follows or self._is_title(title)):
            return False  # "3.3 V power supply", "15.6 Inch"
        same_branch = numbers[0] == (self._numbers or (0,))[0]
        self._numbers = numbers
        kept = tuple(heading for heading in self.headings if heading.depth < len(numbers) and same_branch)
        if len(numbers) > 1 and not kept:
            self._push((), 1, "", line)  # its chapter's own heading was not seen
            kept = self.headings
        self._push(kept, len(numbers), title, line)
        return True

    def _is_title(self, text: str) -> bool:
        text = match[1] if (match := _ROMAN.fullmatch(text)) else text
        if len(text) > 70 or len(normal(text).split()) > 7 or _CAPTION.match(text) or text[:1].islower():
            return False
        vocabulary = self._vocabulary
        if re.match(r"note|[(\[*]|\d", text, re.I) or not vocabulary.has("title_noun", text):
            return False
        return bool(self._topics(text)) and not vocabulary.has("sentence", text) and not text.endswith(".")

    def _topics(self, text: str) -> frozenset[str]:
        topics = {topic for topic in _TOPICS if self._vocabulary.has(topic, text)}
        if topics & {"in_pins", "in_edid", "in_timing", "in_optical", "in_electrical", "in_history"}:
            topics.discard("in_general")  # "Pin description"
        if "in_other" in topics and self._vocabulary.has("figure_title", text):
            topics.discard("in_general")  # "Mechanical drawing"
        return frozenset(topics)

    def _push(self, parents: tuple[Heading, ...], depth: int, text: str, line: Cell) -> None:
        self._count += 1
        self.headings = (*parents, Heading(depth, text, self._topics(text), line.page, self._count))
        self.caption = []
