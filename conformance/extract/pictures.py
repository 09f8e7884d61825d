"""Where OCR might find the parts of a sheet that its text does not hold."""

from collections.abc import Iterable

from conformance.extract.facts.standing import HOMES
from conformance.extract.tables.sections import BlockInSection
from conformance.extract.vocabulary.wording import Vocabulary
from conformance.read.document import Cell, Document, Picture, first_cell

INSTALL_OCR = 'pip install "panel-conformance[ocr]"'

_SOUGHT = {
    **HOMES,
    "electrical": ("in_electrical", "in_operating"),
    "pins": ("in_pins",),
    "edid": ("in_edid",),
    "reliability": ("in_reliability",),
}
_TABLE_NAMES = {
    "general": "general specification", "optical": "optical table", "timing": "timing table",
    "electrical": "electrical table", "absolute": "table of absolute maximum ratings", "pins": "pin table",
    "edid": "EDID table", "reliability": "table of reliability tests", "document": "cover page",
}  # fmt: skip
_IN_NEARLY_EVERY_SHEET = ("general", "optical", "timing", "electrical", "pins")
_ELSEWHERE = ("in_other", "in_reliability", "in_history", "in_contents", "in_touch")
_TALL = 300.0  # points: enough for a heading of its own and a table


def is_mostly_unreadable(document: Document) -> bool:
    return 3 * sum(picture.cause in ("garbage", "empty") for picture in document.pictures) >= (
        document.page_count or 1
    )


def pictures_for(
    part: str, placed: list[BlockInSection], document: Document, vocabulary: Vocabulary
) -> list[Picture]:
    """Unreadable pages and the pictures under this part's heading; failing those, any that may hold it."""
    if part not in _SOUGHT:
        return []
    is_scan = is_mostly_unreadable(document)
    unreadable: list[Picture] = []
    headed: list[Picture] = []
    stray: list[Picture] = []
    for picture in document.pictures:
        place = _place_above(picture, placed)
        is_figure = place is not None and vocabulary.has("figure_title", place.title)
        if picture.cause == "lettering":
            headed += [picture] * bool(place and place.under(*_SOUGHT[part]))
        elif picture.cause == "garbage" or (picture.cause == "empty" and is_scan):
            unreadable.append(picture)
        elif place and place.under(*_SOUGHT[part]) and not place.is_decoy:
            (stray if is_figure else headed).append(picture)
        elif part in _IN_NEARLY_EVERY_SHEET and _may_hold_any_table(picture, place, is_figure):
            stray.append(picture)
    return unreadable + headed or stray


def _may_hold_any_table(picture: Picture, place: BlockInSection | None, is_figure: bool) -> bool:
    if place is None or not place.headings:
        return picture.cause == "empty" or picture.page > 1
    on_its_page = place.headings[-1].page == picture.page
    if place.under(*_ELSEWHERE) or (is_figure and on_its_page):
        return picture.cause == "empty" and not place.is_decoy and not on_its_page
    is_tall = picture.box[3] - picture.box[1] >= _TALL
    return (
        is_tall
        or not any(heading.topics for heading in place.headings)
        or place.under("in_electrical", "in_pins")
    )


def _place_above(picture: Picture, placed: list[BlockInSection]) -> BlockInSection | None:
    above = None
    for place in placed:
        cell: Cell = first_cell(place.block)
        if (cell.page or 0, cell.box[1] if cell.box else 0) > (picture.page, picture.box[1] + 8):
            break
        above = place
    return above


def reason_for(part: str, pictures: list[Picture], ocr_pages: Iterable[int]) -> str:
    name = _TABLE_NAMES[part]
    pages = page_list(picture.page for picture in pictures)
    if pictures:
        cause = "a picture" if pictures[-1].cause in ("picture", "lettering") else "no usable text"
        return f"the {name} may be on {pages}, where there is {cause}; reading it needs OCR: {INSTALL_OCR}"
    tried = ", with OCR of " + page_list(ocr_pages) if list(ocr_pages) else ""
    return f"no {name} was found{tried}; if the sheet has one, give its figures in a corrections file"


def page_list(pages: Iterable[int]) -> str:
    runs: list[list[int]] = []
    for page in sorted(set(pages)):
        if runs and page == runs[-1][-1] + 1:
            runs[-1].append(page)
        else:
            runs.append([page])
    listed = ", ".join(str(run[0]) if len(run) == 1 else f"{run[0]}–{run[-1]}" for run in runs)
    return f"page {listed}" if sum(map(len, runs)) == 1 else f"pages {listed}"
