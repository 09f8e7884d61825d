"""What tells a panel's datasheet from another document."""

from conformance.extract.vocabulary.wording import Vocabulary
from conformance.model.datasheet import Datasheet
from conformance.read.document import Document, joined, rows_of

_FEWEST_SIGNS, _FEWEST_PANEL_WORDS = 2, 4


def has_figures_of_a_panel(sheet: Datasheet) -> bool:
    return signs_of_panel(sheet) >= _FEWEST_SIGNS


def signs_of_panel(sheet: Datasheet) -> int:
    """Chips and connectors have pins and clocks too, but hardly two of these."""
    keys = (
        "resolution.h", "active_area.width", "pitch.h", "optical.contrast", "optical.luminance",
        "optical.white_x", "timing.h_total", "timing.v_total",
    )  # fmt: skip
    return sum(key in sheet.facts for key in keys) + (sheet.edid is not None)


def speaks_of_a_panel(document: Document, vocabulary: Vocabulary) -> bool:
    """A sheet whose tables were not understood is incomplete, and is not turned away."""
    rows = (joined(row) for block in document.blocks for row in rows_of(block))
    return (
        len({word for text in rows for word in vocabulary.found("panel_word", text)}) >= _FEWEST_PANEL_WORDS
    )
