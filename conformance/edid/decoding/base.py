"""The base block, versions 1.1 to 1.4."""

from conformance.edid.decoding.descriptors import (
    DESCRIPTOR,
    read_descriptor,
    read_gamma,
    read_standard_timing,
)
from conformance.edid.decoding.fields import Reader, big_endian, bits, byte, little_endian
from conformance.edid.decoding.modes import mode_bitmap
from conformance.edid.records import EXTENSION_COUNT, HEADER, Contents
from conformance.model.catalogue import COLOURS

_DEPTHS = {0: "not stated", 7: "reserved (7)"}


def read_base(reader: Reader, contents: Contents) -> None:
    reader.raw("header", "header", 0, len(HEADER))
    reader.read("version", "version", big_endian(0x12, 2), lambda n: f"{n >> 8}.{n & 0xFF}")
    revision = reader[0x13]
    _identity(reader, revision)
    _input(reader, revision)
    _size(reader, revision)
    read_gamma(reader, "gamma", "gamma", 0x17)
    _features(reader, revision)
    _colours(reader)
    established = big_endian(0x23, 2) + bits(0x25, 7)
    reader.flags("established_timings", "established timings", established, mode_bitmap("established"))
    reader.read("manufacturer_timings", "manufacturer's timings", bits(0x25, 6, 0), int, words={0: "none"})
    for n in range(8):
        read_standard_timing(reader, n + 1, 0x26 + 2 * n)
    for n in range(1, 5):
        window = reader.part(0x24 + DESCRIPTOR * n, DESCRIPTOR, f"descriptor_{n}", f"descriptor {n}")
        read_descriptor(window, contents)
    reader.count("extensions", "extension count", byte(EXTENSION_COUNT))
    for address, owner in ((0x08, "manufacturer"), (0x14, "video input"), (0x18, "features")):
        reader.part(address, 1).rest(f"other bits of the {owner}", key=f"reserved_{address:02x}")


def _pnp_id(number: int) -> str:
    return "".join(chr(0x40 + ((number >> shift) & 0x1F)) for shift in (10, 5, 0))


def _identity(reader: Reader, revision: int | None) -> None:
    reader.read("manufacturer", "manufacturer", bits(0x08, 6, 0) + byte(0x09), _pnp_id)
    code = reader.peek(little_endian(0x0A, 2))
    text = "" if code is None else f"{code:04X}h"
    reader.keep("product_code", "product code", little_endian(0x0A, 2), code, text)
    reader.read("serial_number", "serial number", little_endian(0x0C, 4), int, role="unit")
    weeks = {0: "not stated", 0xFF: "none: the year is the model year" if revision == 4 else "not stated"}
    reader.read("week", "week of manufacture", byte(0x10), int, role="unit", words=weeks)
    reader.read("year", "year of manufacture", byte(0x11), lambda n: 1990 + n, role="unit")


def _input(reader: Reader, revision: int | None) -> None:
    kind = reader.choice("input", "video input", bits(0x14, 7), "analog", "digital").value
    if kind == "analog":
        levels = ("0.700/0.300 V", "0.714/0.286 V", "1.000/0.400 V", "0.700/0.000 V")
        reader.choice("signal_level", "signal level", bits(0x14, 6, 5), *levels)
        reader.flag("blank_to_black", "blank-to-black setup", 0x14, 4)
        syncs = ("separate", "composite", "on green", "serrated")
        reader.flags("sync_inputs", "sync inputs", bits(0x14, 3, 0), syncs)
    elif revision is None:
        reader.keep("bit_depth", "bits per colour", bits(0x14, 6, 4) + byte(0x13), None, unit="bits")
    elif revision >= 4:
        depth = bits(0x14, 6, 4)
        reader.read("bit_depth", "bits per colour", depth, _bit_depth, "bits", words=_DEPTHS)
        names = ("not stated", "DVI", "HDMI-a", "HDMI-b", "MDDI", "DisplayPort")
        reader.choice("interface", "interface", bits(0x14, 3, 0), *names)
    elif revision >= 2:
        reader.flag("dfp", "DFP 1.x compatibility", 0x14, 0)


def _bit_depth(code: int) -> int:
    return 0 if code in _DEPTHS else 4 + 2 * code


def _size(reader: Reader, revision: int | None) -> None:
    width, height = reader[0x15], reader[0x16]
    if revision == 4 and width is not None and height is not None and (width == 0) != (height == 0):
        ratio = (width + 99) / 100 if width else 100 / (height + 99)
        reader.keep("aspect_ratio", "aspect ratio", big_endian(0x15, 2), ratio)
        return
    reader.read("width", "maximum image width", byte(0x15), int, "cm", words={0: "not stated"})
    reader.read("height", "maximum image height", byte(0x16), int, "cm", words={0: "not stated"})


def _features(reader: Reader, revision: int | None) -> None:
    reader.flags("power_modes", "power-saving modes", bits(0x18, 7, 5), ("standby", "suspend", "off"))
    reader.flag("srgb", "sRGB as the default colour space", 0x18, 2)
    digital = reader.peek(bits(0x14, 7))
    if revision is None or (revision >= 4 and digital is None):
        return
    if revision >= 4 and digital:
        extras = ("", ", YCrCb 4:4:4", ", YCrCb 4:2:2", ", YCrCb 4:4:4, YCrCb 4:2:2")
        reader.choice(
            "colour_formats", "colour formats", bits(0x18, 4, 3), *(f"RGB 4:4:4{e}" for e in extras)
        )
    else:
        kinds = ("monochrome", "RGB", "not RGB", "not stated")
        reader.choice("colour_type", "colour type", bits(0x18, 4, 3), *kinds)
    if revision >= 4:
        reader.flag("first_timing_native", "first timing is native", 0x18, 1)
        reader.flag("continuous_frequency", "continuous frequency", 0x18, 0)
    else:
        reader.flag("first_timing_preferred", "first timing is preferred", 0x18, 1)
        reader.flag("gtf", "GTF support", 0x18, 0)


def _colours(reader: Reader) -> None:
    for n, (colour, axis) in enumerate((colour, axis) for colour in COLOURS for axis in "xy"):
        low = 6 - 2 * (n % 4)
        pieces = byte(0x1B + n) + bits(0x19 + n // 4, low + 1, low)
        reader.read(f"{colour}_{axis}", f"{colour} {axis}", pieces, lambda number: number / 1024)
