"""Finds the rules and the pieces of text in a picture of a page."""

from dataclasses import dataclass
from typing import Any

import cv2
import numpy as np

PixelBox = tuple[int, int, int, int]
Image = Any

_PAPER = 200  # anything lighter is paper, shading or a watermark
_STAMP_HEIGHT = 55  # pixels
_MAX_SKEW = 3.0  # degrees


@dataclass(frozen=True)
class Marks:
    rules: list[PixelBox]
    phrases: list[PixelBox]
    dashes: list[PixelBox]
    text_height: int
    cleaned: Image
    """The picture with its rules painted out."""


def dark_on_light(colour: Image) -> Image:
    """A grey picture without a coloured stamp, and with light-on-dark areas turned round."""
    grey = cv2.cvtColor(colour, cv2.COLOR_BGR2GRAY)
    blue, green, red = cv2.split(colour)
    brightest = cv2.max(cv2.max(blue, green), red)
    tint = cv2.subtract(brightest, cv2.min(cv2.min(blue, green), red))
    coloured = ((tint > 30) & (grey < 230)).astype(np.uint8)
    strokes = coloured & ~_kept(coloured, 15, 15)
    if _is_stamp(strokes) and np.count_nonzero(brightest < 100) > 0.1 * np.count_nonzero(strokes):
        grey = np.where(brightest < 110, brightest, cv2.add(brightest, cv2.add(tint, tint)))
    dark = (grey < 110).astype(np.uint8)
    for left, top, right, bottom in _blobs(dark):
        area = (slice(top, bottom), slice(left, right))
        if bottom - top > 25 and right - left > 100 and dark[area].mean() > 0.65:
            grey[area] = 255 - grey[area]
            cv2.rectangle(grey, (left, top), (right, bottom), (0,), 2)
    return grey


def _is_stamp(strokes: Image) -> bool:
    """Coloured lettering far larger than text. Coloured text, and a table's coloured rules, are none."""
    stamped = 0
    for left, top, right, bottom in _blobs(strokes):
        if bottom - top > _STAMP_HEIGHT and right - left > _STAMP_HEIGHT / 2:
            area = cv2.connectedComponentsWithStats(strokes[top:bottom, left:right])[2][1:, 4]
            stamped += area.max() if area.max() > 0.04 * (right - left) * (bottom - top) else 0
    return bool(stamped > 0.5 * np.count_nonzero(strokes))


def straightened(grey: Image) -> Image:
    """Turns a scan so that its lines of text are level."""
    small = cv2.resize(
        (grey < _PAPER).astype(np.float32), None, fx=0.35, fy=0.35, interpolation=cv2.INTER_AREA
    )

    def sharpness(angle: float) -> float:
        return float(np.square(np.diff(_turned(small, angle, 0).sum(axis=1))).sum())

    rough = max(
        np.arange(-_MAX_SKEW, _MAX_SKEW + 0.1, 0.25), key=lambda angle: (sharpness(angle), -abs(angle))
    )
    angle = max(rough + np.arange(-4, 5) * 0.05, key=lambda angle: (sharpness(angle), -abs(angle)))
    return grey if abs(angle) < 0.08 else _turned(grey, float(angle), 255)


def _turned(image: Image, angle: float, background: int) -> Image:
    height, width = image.shape
    matrix = cv2.getRotationMatrix2D((width / 2, height / 2), float(angle), 1)
    return cv2.warpAffine(image, matrix, (width, height), borderValue=(background,))


def find_marks(grey: Image) -> Marks:
    ink = cv2.adaptiveThreshold(grey, 255, cv2.ADAPTIVE_THRESH_MEAN_C, cv2.THRESH_BINARY_INV, 41, 18)
    heights = [
        bottom - top
        for left, top, right, bottom in _blobs(ink)
        if 8 <= bottom - top <= 70 and right - left <= 90
    ]
    size = int(np.percentile(heights, 70)) if heights else 20
    across = _kept(ink, 3 * size, 1)
    down = _uprights(ink, across, size)
    lines = cv2.dilate(across | down, np.ones((3, 3), np.uint8))
    rules = [
        (left, (top + bottom) // 2, right, (top + bottom) // 2) for left, top, right, bottom in _blobs(across)
    ]
    rules += [
        ((left + right) // 2, top, (left + right) // 2, bottom) for left, top, right, bottom in _blobs(down)
    ]

    ink[(lines > 0) | (grey > _PAPER)] = 0
    # A mark without one pixel nearly as dark as the print is a watermark, or the fringe of a rule.
    darkest = float(np.percentile(grey[ink > 0], 10)) if ink.any() else 0.0
    count, labels = cv2.connectedComponents(ink)
    printed = grey < darkest + 0.55 * (255 - darkest)
    ink[(np.bincount(labels[printed], minlength=count) == 0)[labels]] = 0
    for left, top, right, bottom in _blobs(ink):
        if max(right - left, bottom - top) <= 2 or bottom - top > 3 * size:  # dust, and drawings
            ink[top:bottom, left:right] = 0
    smeared = cv2.dilate(ink, np.ones((3, size | 1), np.uint8))
    smeared[cv2.dilate(down, np.ones((5, 3), np.uint8)) > 0] = 0
    phrases, dashes = [], []
    for box in (line for blob in _blobs(smeared) for line in _text_lines(ink, blob, size)):
        width, height = box[2] - box[0], box[3] - box[1]
        if height >= 0.45 * size:
            phrases.append(box)
        elif 1.5 * height <= width <= 3 * size and height <= 0.3 * size and width >= 0.2 * size:
            dashes.append(box)
    paper = cv2.morphologyEx(grey, cv2.MORPH_CLOSE, np.ones((11, 11), np.uint8))
    near_print = cv2.dilate(printed.astype(np.uint8), np.ones((5, 5), np.uint8)) > 0
    # A faint stroke that passed for a rule must not take a decimal point with it.
    dark_rules = _kept(printed.astype(np.uint8), 2 * size, 1) | _kept(
        printed.astype(np.uint8), 1, int(1.3 * size)
    )
    erased = (lines > 0) & (~printed | (cv2.dilate(dark_rules, np.ones((5, 5), np.uint8)) > 0))
    return Marks(rules, phrases, dashes, size, np.where(erased | ~near_print, paper, grey))


def crop_of(marks: Marks, box: PixelBox) -> Image:
    """A phrase alone on its own background, so that no neighbour's edge is read with it."""
    (left, top, right, bottom), size = box, marks.text_height
    crop = marks.cleaned[max(top - 2, 0) : bottom + 2, max(left - 2, 0) : right + 2]
    margin = max(size // 5, (int(1.4 * size) - crop.shape[0]) // 2)
    background = int(np.percentile(crop, 85))
    crop = _with_short_leaders(crop, size) if right - left > 15 * size else crop
    return np.pad(crop, ((margin, margin), (size // 3, size // 3)), constant_values=background)


def _with_short_leaders(crop: Image, size: int) -> Image:
    """Without the middle of a long row of dots, as in a table of contents."""
    is_letter = (crop < _PAPER).sum(axis=0) > 0.35 * size
    letters = np.flatnonzero(is_letter)
    kept = np.ones(len(is_letter), bool)
    for gap in np.flatnonzero(np.diff(letters) > 8 * size):
        kept[letters[gap] + 3 * size : letters[gap + 1] - 3 * size] = False
    return crop[:, kept]


def _kept(ink: Image, width: int, height: int) -> Image:
    """Only the runs of ink of at least this size."""
    return cv2.morphologyEx(ink, cv2.MORPH_OPEN, np.ones((height | 1, width | 1), np.uint8))


def _uprights(ink: Image, across: Image, size: int) -> Image:
    """Long strokes, and short ones that join two rules: those of a large letter do neither."""
    down = _kept(ink, 1, int(1.3 * size))
    for left, top, right, bottom in _blobs(down):
        ends = (across[max(y - 4, 0) : y + 4, max(left - 2, 0) : right + 2].any() for y in (top, bottom))
        if bottom - top < 3 * size and not all(ends):
            down[top:bottom, left:right] = 0
    return down


def _blobs(mask: Image) -> list[PixelBox]:
    """From the top down. Tracing their outlines is ten times as quick as labelling every pixel."""
    outlines, links = cv2.findContours(mask, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE)
    outer = (outline for at, outline in enumerate(outlines) if links[0, at, 3] < 0)
    boxes = ((x, y, x + width, y + height) for x, y, width, height in map(cv2.boundingRect, outer))
    return sorted(boxes, key=lambda box: (box[1], box[0]))


def _text_lines(ink: Image, blob: PixelBox, size: int) -> list[PixelBox]:
    """The ink in a blob, cut where two lines of text have run together."""
    left, top, right, bottom = blob
    area = ink[top:bottom, left:right] > 0
    if not area.any():
        return []
    rows, columns = np.flatnonzero(area.any(axis=1)), np.flatnonzero(area.any(axis=0))
    first, last = int(rows[0]), int(rows[-1]) + 1
    margin = int(0.7 * size)
    if last - first > 2 * size:
        density = area[first + margin : last - margin].sum(axis=1)
        if density.min() < 0.15 * density.max():
            cut = top + first + margin + int(density.argmin())
            return _text_lines(ink, (left, top, right, cut), size) + _text_lines(
                ink, (left, cut + 1, right, bottom), size
            )
    return [(left + int(columns[0]), top + first, left + int(columns[-1]) + 1, top + last)]
