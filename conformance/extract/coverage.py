"""Which parts of a sheet were not read whole, why, and where OCR might find them."""

from collections.abc import Iterable, Mapping

from conformance.extract.entry import Entry
from conformance.extract.sections import Placed
from conformance.extract.wording import Vocabulary
from conformance.model.catalogue import COLOURS, FACTS
from conformance.model.fact import Fact
from conformance.read.document import Cell, Document, Picture, first_cell

INSTALL_OCR = 'pip install "panel-conformance[ocr]"'

# The parts whose absence is worth an OCR run, with the section that holds each.
_SOUGHT = {
    "general": "in_general", "optical": "in_optical", "timing": "in_timing", "electrical": "in_electrical",
    "absolute": "in_absolute", "pins": "in_pins", "edid": "in_edid",
}  # fmt: skip
_TABLE_NAMES = {
    "general": "general specification", "optical": "optical table", "timing": "timing table",
    "electrical": "electrical table", "absolute": "table of absolute maximum ratings", "pins": "pin table",
    "edid": "EDID table", "reliability": "table of reliability tests", "document": "cover page",
}  # fmt: skip
_IN_NEARLY_EVERY_SHEET = ("general", "optical", "timing", "electrical", "pins")
_MAX_PICTURES_PER_PART = 6


def missing_parts(facts: Mapping[str, Fact], has_pins: bool, lacks_edid: bool) -> list[str]:
    def tabled(*keys: str) -> bool:
        return any(key in facts and facts[key].origin == "table" for key in keys)

    found = {
        "document": "model" in facts,
        "general": "resolution.h" in facts and "active_area.width" in facts,
        "optical": tabled("optical.contrast", "optical.white_x", "optical.red_x"),
        "timing": tabled("timing.h_total", "timing.v_total", "timing.line_period", "timing.frame_period")
        or (tabled("timing.h_active") and tabled("timing.h_front_porch", "timing.h_blanking")),
        "electrical": tabled("power.vdd"),
        "absolute": any(key.startswith("absolute.") for key in facts),
        "reliability": any(key.startswith("reliability.") for key in facts),
        "pins": has_pins,
        "edid": not lacks_edid,
    }
    return [part for part, is_found in found.items() if not is_found]


def is_mostly_unreadable(document: Document) -> bool:
    return 3 * sum(picture.cause != "picture" for picture in document.pictures) >= (document.page_count or 1)


def pictures_for(
    part: str, placed: list[Placed], document: Document, vocabulary: Vocabulary
) -> list[Picture]:
    """Unreadable pages, and the pictures under this part's heading."""
    if part not in _SOUGHT:
        return []
    topics = (_SOUGHT[part], "in_operating") if part == "electrical" else (_SOUGHT[part],)
    is_scan = is_mostly_unreadable(document)
    unreadable, headed, stray = [], [], []
    for picture in document.pictures:
        place = _place_above(picture, placed)
        if picture.cause == "garbage" or (picture.cause == "empty" and is_scan):
            unreadable.append(picture)
        elif place and place.under(*topics) and not place.is_decoy:
            headed += [] if vocabulary.has("figure_title", place.title) else [picture]
        elif picture.cause == "empty" and part in _IN_NEARLY_EVERY_SHEET and not (place and place.is_decoy):
            stray.append(picture)  # a scanned page may hold its own heading
    return unreadable + (headed + stray)[:_MAX_PICTURES_PER_PART]


def _place_above(picture: Picture, placed: list[Placed]) -> Placed | None:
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
        cause = "a picture" if pictures[-1].cause == "picture" else "no usable text"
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


def _is_like_coordinate(entry: Entry) -> bool:
    typical = entry.figures.get("typ")
    return not entry.unit and typical is not None and 0.02 < typical.value < 0.8 and typical.precision < 0.01


def doubts(facts: Mapping[str, Fact], entries: list[Entry], keys: Mapping[Entry, str]) -> dict[str, str]:
    """Facts that are absent, but of which we cannot say that the sheet does not state them."""
    unread: dict[str, str] = {}
    timing_tables = {entry.table for entry, key in keys.items() if FACTS[key].part == "timing"}
    for entry in entries:
        if entry.table in timing_tables and entry not in keys and entry.unit in ("Hz", "MHz"):
            candidates = ["timing.frame_rate" if entry.unit == "Hz" else "timing.clock"]
        elif entry not in keys and entry.place.under("in_optical") and _is_like_coordinate(entry):
            candidates = [f"optical.{colour}_{axis}" for colour in COLOURS for axis in "xy"]
        else:
            continue
        reason = f"the row {entry.label[:40]!r} ({entry.source.place}) may state it, in unknown words"
        unread |= {key: reason for key in candidates if key not in facts}
    alternatives = {
        "timing.clock": "timing.clock_period",
        "timing.h_total": "timing.line_period",
        "timing.v_total": "timing.frame_period",
    }
    for key, other in alternatives.items():
        if key not in facts and other not in facts:
            unread.setdefault(key, "no row of the timing table was recognised as stating it")
    return unread
