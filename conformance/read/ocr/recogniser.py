"""The text of a cropped phrase, by the recognition model that comes with RapidOCR."""

import hashlib
import math
import os
import re
from collections.abc import Iterator, Sequence
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

import cv2
import numpy as np

from conformance.read.ocr.raster import Image

_HEIGHT, _LEAST_WIDTH = 48, 64  # pixels; a lone figure that is padded less is misread more often
_WIDTH_OF_A_BATCH = 512
# The least confidence in any one character: digits are held to more than letters.
_SURE_OF_DIGIT, _SURE_OF_LETTER = 0.85, 0.5


class Reading(NamedTuple):
    text: str
    doubtful: bool


ILLEGIBLE = Reading("\ufffd", True)


class Recogniser:
    """It reads a repeated phrase, such as a page's header, once. Threads may share it."""

    def __init__(self) -> None:
        self._session, self._characters = _model()
        self._known: dict[bytes, Reading] = {}

    def read(self, crops: Sequence[Image]) -> list[Reading]:
        keys = [hashlib.sha256(b"%d %s" % (len(crop), crop.tobytes())).digest() for crop in crops]
        by_width: dict[int, dict[bytes, Image]] = {}
        for key, crop in zip(keys, crops, strict=True):
            if key not in self._known:
                scaled = _scaled(crop)
                by_width.setdefault(scaled.shape[1], {})[key] = scaled
        for width, images in by_width.items():
            readings = self._readings(list(images.values()), max(_WIDTH_OF_A_BATCH // width, 1))
            self._known.update(zip(images, readings, strict=True))
        return [self._known[key] for key in keys]

    def _readings(self, images: list[Image], at_a_time: int) -> Iterator[Reading]:
        name = self._session.get_inputs()[0].name
        for first in range(0, len(images), at_a_time):
            batch = np.stack(images[first : first + at_a_time])[:, None].repeat(3, axis=1)
            yield from map(self._decoded, self._session.run(None, {name: batch})[0])

    def _decoded(self, chances: Any) -> Reading:
        """The model gives the chance of each character at each step. A repeat, or a 0, is no new one."""
        best = chances.argmax(axis=1)
        steps = np.flatnonzero((best != 0) & (np.diff(best, prepend=0) != 0))
        read = [(self._characters[best[step]], chances[step, best[step]]) for step in steps]
        doubtful = any(
            confidence < (_SURE_OF_DIGIT if re.match(r"[\d.]", character) else _SURE_OF_LETTER)
            for character, confidence in read
            if character != " "
        )
        text = "".join(character for character, _ in read).strip()
        return Reading(text, doubtful) if text else ILLEGIBLE


def _scaled(crop: Image) -> Image:
    """As the model takes it: of its height, from -1 to 1, and padded with 0."""
    width = _HEIGHT * (crop.shape[1] / crop.shape[0])
    scaled = np.zeros((_HEIGHT, max(int(width), _LEAST_WIDTH)), np.float32)
    inked = min(math.ceil(width), scaled.shape[1])
    scaled[:, :inked] = (cv2.resize(crop, (inked, _HEIGHT)).astype(np.float32) / 255 - 0.5) / 0.5
    return scaled


@cache
def _model() -> tuple[Any, list[str]]:
    """RapidOCR's own code is not run: it takes a second to import, and downloads a model that it misses."""
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # ONNX Runtime reads it when it is imported
    import onnxruntime

    onnxruntime.disable_telemetry_events()  # a calling program may have imported it already
    package = find_spec("rapidocr")
    models = sorted(Path(package.origin or "").parent.glob("models/*_rec_*.onnx")) if package else []
    if not models:
        raise ImportError("its model is missing; reinstall rapidocr")
    # The cores go to the pages: on images this small, more threads mostly wait for each other.
    cv2.setNumThreads(1)
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads, options.log_severity_level = 1, 4
    options.enable_mem_pattern = False  # each width would get a plan of its own
    session = onnxruntime.InferenceSession(models[-1], options, ["CPUExecutionProvider"])
    return session, ["", *session.get_modelmeta().custom_metadata_map["character"].splitlines(), " "]
