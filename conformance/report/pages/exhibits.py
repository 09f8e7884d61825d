"""Evidence as the reader sees it: each place that a finding cites, cut out of the sheet."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from conformance.errors import InputError
from conformance.files.contents import read_unchanged
from conformance.model.datasheet import Datasheet
from conformance.model.finding import Evidence
from conformance.model.source import Source
from conformance.model.statement import Statement
from conformance.read import lines_of_sheet
from conformance.report.pages.heading import data_url
from conformance.report.pages.listings import Line, listing, needs_width, quoted
from conformance.report.phrases import places

if TYPE_CHECKING:
    from conformance.report.pages.crops import PageImage

_NEAR_LINES = 12
_MOST_ROWS = 12
_MOST_BYTES_SHOWN = 8
_MOST_PAGES_KEPT = 2
# In points: the room for one crop and for each of two, and how far a crop may shrink to stand beside another.
_FULL_WIDTH, _HALF_WIDTH, _TALLEST = 480, 238, 240
_USUAL_SCALE, _LEAST_SCALE = 0.68, 0.56


@dataclass
class Place:
    """Evidence that stands close together, and the rows to show for it."""

    evidence: list[Evidence] = field(default_factory=list)
    sources: list[Source] = field(default_factory=list)

    def is_near(self, source: Source) -> bool:
        first = self.sources[0]
        if (source.file, source.page) != (first.file, first.page):
            return False
        return source in self.sources or (
            len(self.sources) < _MOST_ROWS
            and any(abs((source.line or 0) - (each.line or 0)) <= _NEAR_LINES for each in self.sources)
        )


@dataclass(frozen=True)
class Exhibit:
    where: str
    evidence: tuple[Evidence, ...]
    ocr: bool
    lines: tuple[Line, ...] = ()
    image: str | None = None
    width: float = 0
    """Of the image as it is shown, in points."""
    wide: bool = False
    """It would be unreadable at half the page's width."""

    @property
    def columns(self) -> int:
        return max((len(line.cells) for line in self.lines), default=0)

    @property
    def figures(self) -> list[Evidence]:
        """The evidence that says more than the exhibit itself."""
        return [each for each in self.evidence if each.says_more]


def gather(evidence: Iterable[Evidence], sheet: Datasheet) -> list[Place]:
    """In the order in which they are first cited. A field of the EDID brings the rows of all its bytes."""
    rows = {row.address: row.source for row in sheet.edid.rows} if sheet.edid else {}
    found: list[Place] = []
    for each in dict.fromkeys(evidence):
        if each.source is None or not each.source.text.strip():
            continue
        addresses = each.edid_addresses if len(each.edid_addresses) <= _MOST_BYTES_SHOWN else ()
        for index, source in enumerate([each.source, *(rows[at] for at in addresses if at in rows)]):
            place = next((place for place in found if place.is_near(source)), None)
            if place is None:
                found.append(place := Place())
            if source not in place.sources:
                place.sources.append(source)
            if index == 0:
                place.evidence.append(each)
    return found


class Original:
    """The datasheet's file, if it still is the one that was checked."""

    def __init__(
        self,
        pdf: Any = None,
        lines: Sequence[str] = (),
        rows: Iterable[Statement] = (),
        problem: str | None = None,
    ) -> None:
        self._rows = {row.source.line: row for row in rows if row.source.line}
        self._pdf = pdf
        self._lines = lines
        self._pages: dict[int, PageImage] = {}
        self.problem = problem

    def exhibit(self, place: Place, paired: bool) -> Exhibit:
        sources, first = place.sources, place.sources[0]
        exhibit = Exhibit(places(sources), tuple(place.evidence), any(source.ocr for source in sources))
        if (
            first.file is None
            and self._pdf is not None
            and (cropped := self._cropped(exhibit, sources, paired))
        ):
            return cropped
        lines: tuple[Line, ...] = ()
        if first.file is None:
            lines = listing(
                self._lines, {source.line: source.text for source in sources if source.line}, self._rows
            )
        lines = lines or tuple(dict.fromkeys(quoted(source.text, source.line) for source in sources))
        return replace(exhibit, lines=lines, wide=needs_width(lines))

    def _cropped(self, exhibit: Exhibit, sources: Sequence[Source], paired: bool) -> Exhibit | None:
        boxes = list(dict.fromkeys(box for source in sources for box in source.boxes))
        page = self._page(sources[0].page) if boxes and sources[0].page else None
        in_table = any(" | " in source.text for source in sources)
        crop = page.crop(boxes, in_table, narrow=paired) if page else None
        if crop is None:
            return None
        wide = not paired or crop.width * _LEAST_SCALE > _HALF_WIDTH
        room = _FULL_WIDTH if wide else _HALF_WIDTH
        scale = min(_USUAL_SCALE, room / crop.width, _TALLEST / crop.height)
        return replace(exhibit, image=data_url("image/png", crop.png), width=crop.width * scale, wide=wide)

    def _page(self, number: int) -> "PageImage | None":
        from pypdfium2 import PdfiumError

        from conformance.report.pages.crops import PageImage

        if number not in self._pages:
            if len(self._pages) >= _MOST_PAGES_KEPT:
                del self._pages[next(iter(self._pages))]
            try:
                with closing(self._pdf[number - 1]) as page:
                    self._pages[number] = PageImage(page)
            except PdfiumError:
                return None
        return self._pages[number]


@contextmanager
def open_original(sheet: Datasheet) -> Iterator[Original]:
    path = Path(sheet.file)
    with ExitStack() as stack:
        try:
            data = read_unchanged(path, sheet.sha256, "the file has changed since it was checked")
            if sheet.page_count is None:
                original = Original(lines=lines_of_sheet(path, data), rows=sheet.rows)
            else:
                from conformance.read.pdf.pages import open_pdf

                original = Original(pdf=stack.enter_context(open_pdf(path, data)))
        except InputError as error:
            original = Original(
                problem=f"{error}; the report quotes its evidence from the text as it was read"
            )
        yield original


def in_rows(exhibits: Iterable[Exhibit]) -> list[list[Exhibit]]:
    """Two to a row, but for the wide ones."""
    rows: list[list[Exhibit]] = []
    for exhibit in exhibits:
        if rows and len(rows[-1]) == 1 and not (exhibit.wide or rows[-1][0].wide):
            rows[-1].append(exhibit)
        else:
            rows.append([exhibit])
    return rows
