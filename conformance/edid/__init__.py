"""Bytes to a decoded EDID, and dumps to bytes. Nothing here knows of datasheets or rules."""

from conformance.edid.comparison import Comparison, Difference, compare
from conformance.edid.decoding.decoder import decode
from conformance.edid.decoding.fields import Field
from conformance.edid.dumps import Dump, looks_like_dump, read_dumps
from conformance.edid.records import Edid, Timing

__all__ = [
    "Comparison",
    "Difference",
    "Dump",
    "Edid",
    "Field",
    "Timing",
    "compare",
    "decode",
    "looks_like_dump",
    "read_dumps",
]
