"""The 18-byte descriptors: a detailed timing, or one of the display descriptors."""

import re
from collections.abc import Callable, Sequence

from conformance.edid.decoding.fields import Reader, Role, big_endian, bits, byte, little_endian
from conformance.edid.decoding.modes import mode_bitmap
from conformance.edid.decoding.timings import read_timing
from conformance.edid.records import Contents, Text, Unread

DESCRIPTOR = 18
_BODY, _BODY_LENGTH = 5, 13
_TYPE = big_endian(0, 2) + byte(3)
_LINE_FEED, _SPACE = 0x0A, 0x20
_THIRD, _FOURTH = 0x5A, 0x6C
# SPWG, and Dell after it, fill two strings with more than text. The third descriptor holds the computer
# maker's part number, a revision byte and the model; the fourth, 8 brightness steps and two settings.
_SPWG_PART_NUMBERS = re.compile(rb"[0-9A-Z][0-9A-Z ]{4}[^\x20-\x7e](?:[\x21-\x7e]|[\x80-\xff][\x21-\x7e])")
_SPWG_SETTINGS = re.compile(rb".{8}[\x00-\x02][\x00\x01]\n", re.DOTALL)


def read_descriptor(reader: Reader, contents: Contents) -> None:
    first, second, tag = reader[0], reader[1], reader[3]
    if first or second:
        # The type takes no bits of its own here: any clock but zero makes it a timing.
        reader.keep("type", "type", [], "detailed timing")
        read_timing(reader, contents)
    elif None in (first, second, tag):
        reader.keep("type", "type", _TYPE, None)
        unread = tuple(reader.start + n for n in (0, 1, 3) if reader[n] is None)
        may_be_timing = None in (first, second)
        contents.unread.append(
            Unread(reader.group, unread, ("timing", "text") if may_be_timing else ("text",))
        )
        reader.rest("data", "design")
    else:
        _display_descriptor(reader, tag or 0, contents)


def _display_descriptor(reader: Reader, tag: int, contents: Contents) -> None:
    name, read = _KINDS.get(
        tag, (f"{'manufacturer' if tag <= 0x0F else 'reserved'} data, tag {tag:02X}h", _data)
    )
    if reader.slice(0, DESCRIPTOR) == [0] * DESCRIPTOR:
        name, read = "empty", _nothing
    reader.keep("type", "type", _TYPE, name)
    read(reader, contents)
    reader.rest()


def read_gamma(reader: Reader, key: str, label: str, offset: int) -> None:
    reader.read(key, label, byte(offset), lambda n: "not stated" if n == 0xFF else (n + 100) / 100)


def read_standard_timing(reader: Reader, number: int, offset: int) -> None:
    key, label, pieces = f"standard_timing_{number}", f"standard timing {number}", big_endian(offset, 2)
    first, second, revision = reader[offset], reader[offset + 1], reader.data[0x13]
    if first is None or second is None:
        reader.keep(key, label, pieces, None)
    elif first <= 1 or (first, second) == (_SPACE, _SPACE):
        usual = (first, second) == (1, 1)
        reader.keep(key, label, pieces, "unused", "" if usual else f"unused ({first:02X} {second:02X})")
    elif second < 0x40 and revision is None:  # that aspect code changed its meaning in version 1.3
        reader.keep(key, label, pieces, None)
    else:
        width = (first + 31) * 8
        across, down = ((16, 10) if (revision or 0) >= 3 else (1, 1), (4, 3), (5, 4), (16, 9))[second >> 6]
        reader.keep(key, label, pieces, f"{width}x{width * down // across}@{(second & 0x3F) + 60}")


def read_string(
    reader: Reader, key: str, label: str, offset: int, length: int, role: Role = "design"
) -> Text:
    data = reader.slice(offset, length)
    end = data.index(_LINE_FEED) if _LINE_FEED in data else length
    body, padding = data[:end], data[end + 1 :]
    first = reader.start + offset
    value = None if None in data else _printed(body, escape=False).strip()
    shown = data if set(padding) - {_SPACE} else body
    found = reader.keep(key, label, big_endian(offset, length), value, f'"{_printed(shown)}"', role=role)
    unprintable = tuple(first + n for n, b in enumerate(body) if b is not None and not _is_printable(b))
    bad_padding = tuple(first + end + 1 + n for n, b in enumerate(padding) if b not in (None, _SPACE))
    return Text(found, unprintable, bad_padding)


def _is_printable(value: int) -> bool:
    return _SPACE <= value < 0x7F


def _printed(data: Sequence[int | None], escape: bool = True) -> str:
    def character(value: int | None) -> str:
        if value is not None and _is_printable(value):
            return chr(value)
        return " " if not escape else "<??>" if value is None else f"<{value:02X}>"

    return "".join(map(character, data))


def _string(label: str, role: Role = "design") -> Callable[[Reader, Contents], None]:
    def read(reader: Reader, contents: Contents) -> None:
        contents.texts.append(read_string(reader, "text", label, _BODY, _BODY_LENGTH, role))

    return read


def _free_text(reader: Reader, contents: Contents) -> None:
    body = reader.slice(_BODY, _BODY_LENGTH)

    def fits(layout: re.Pattern[bytes], filler: int) -> bool:
        return layout.match(bytes(filler if value is None else value for value in body)) is not None

    layout = {_THIRD: _SPWG_PART_NUMBERS, _FOURTH: _SPWG_SETTINGS}.get(reader.start)
    could_be_spwg = layout is not None and any(fits(layout, filler) for filler in (0, _LINE_FEED, ord("0")))
    if not could_be_spwg:
        _string("text")(reader, contents)
    elif None in body:
        reader.keep("type", "type", _TYPE, None)
        contents.texts.append(Text(read_string(reader, "text", "text", _BODY, _BODY_LENGTH).field))
    elif reader.start == _THIRD:
        reader.keep("type", "type", _TYPE, "part numbers")
        contents.texts.append(read_string(reader, "part_number", "computer maker's part number", 5, 5))
        reader.count("revision", "revision of the EDID", byte(10))
        contents.texts.append(read_string(reader, "model", "panel maker's part number", 11, 7))
    else:
        reader.keep("type", "type", _TYPE, "SPWG settings")
        reader.raw("brightness_steps", "SMBus brightness steps", 5, 8)
        reader.count("lvds_channels", "LVDS channel count", byte(13))
        reader.flag("self_test", "self-test", 14, 0)


def _range_limits(reader: Reader, _: Contents) -> None:
    rates = (("min_refresh", "lowest refresh rate", "Hz"), ("max_refresh", "highest refresh rate", "Hz"))
    lines = (("min_line_rate", "lowest line rate", "kHz"), ("max_line_rate", "highest line rate", "kHz"))
    revision = reader.data[0x13]
    for n, (key, label, unit) in enumerate((*rates, *lines)):
        # Since 1.4, two bits for each pair add 255 to its maximum (10) or to both ends (11).
        offset_bits = bits(4, n | 1, n & 2)
        rate, code = reader[5 + n], reader.peek(offset_bits)
        if rate is None or code is None or (code and revision is None):
            reader.keep(key, label, offset_bits + byte(5 + n), None, unit=unit)
            continue
        raised = (revision or 0) >= 4 and (code == 3 or (code == 2 and n % 2 == 1))
        reader.keep(key, label, offset_bits + byte(5 + n), rate + 255 * raised, unit=unit)
    formulas = {0: "GTF", 1: "none", 2: "secondary GTF", 4: "CVT"}
    formula = reader.read("formula", "timing formula", byte(10), lambda n: formulas.get(n, f"reserved ({n})"))
    if formula.value == "CVT":
        _cvt_support(reader)
        return
    reader.read("max_clock", "highest pixel clock", byte(9), lambda n: n * 10, "MHz")
    if formula.value == "secondary GTF":
        reader.read("gtf_start", "GTF start frequency", byte(12), lambda n: n * 2, "kHz")
        reader.read("gtf_c", "GTF C", byte(13), lambda n: n / 2)
        reader.count("gtf_m", "GTF M", little_endian(14, 2))
        reader.count("gtf_k", "GTF K", byte(16))
        reader.read("gtf_j", "GTF J", byte(17), lambda n: n / 2)


def _cvt_support(reader: Reader) -> None:
    clock = byte(9) + bits(12, 7, 2)
    reader.read("max_clock", "highest pixel clock", clock, lambda n: (n >> 6) * 10 - (n & 0x3F) / 4, "MHz")
    reader.read("cvt_version", "CVT version", byte(11), lambda n: f"{n >> 4}.{n & 0xF}")
    widest = bits(12, 1, 0) + byte(13)
    reader.read("cvt_max_active", "most pixels in a line", widest, lambda n: n * 8, words={0: "no limit"})
    aspects = ("4:3", "16:9", "16:10", "5:4", "15:9")
    reader.flags("cvt_aspects", "aspect ratios", bits(14, 7, 3), aspects)
    reader.choice("cvt_preferred_aspect", "preferred aspect ratio", bits(15, 7, 5), *aspects)
    reader.flags("cvt_blanking", "CVT blanking", bits(15, 4, 3), ("reduced", "standard"))
    scalings = ("horizontal shrink", "horizontal stretch", "vertical shrink", "vertical stretch")
    reader.flags("cvt_scaling", "scaling", bits(16, 7, 4), scalings)
    reader.count("cvt_preferred_refresh", "preferred refresh rate", byte(17), "Hz")


def _white_points(reader: Reader, _: Contents) -> None:
    for n, at in ((1, 5), (2, 10)):
        key, label = f"white_{n}", f"white point {n}"
        if reader.read(f"{key}_index", f"{label} index", byte(at), int, words={0: "unused"}).value != 0:
            reader.read(f"{key}_x", f"{label} x", byte(at + 2) + bits(at + 1, 3, 2), lambda v: v / 1024)
            reader.read(f"{key}_y", f"{label} y", byte(at + 3) + bits(at + 1, 1, 0), lambda v: v / 1024)
            read_gamma(reader, f"{key}_gamma", f"{label} gamma", at + 4)


def _standard_timings(reader: Reader, _: Contents) -> None:
    for n in range(6):
        read_standard_timing(reader, n + 1, _BODY + 2 * n)


def _colour_management(reader: Reader, _: Contents) -> None:
    reader.count("version", "version", byte(5))
    for n, (colour, term) in enumerate((c, t) for c in ("red", "green", "blue") for t in ("a3", "a2")):
        pieces = little_endian(6 + 2 * n, 2)
        reader.read(f"{colour}_{term}", f"{colour} {term}", pieces, lambda v: ((v ^ 0x8000) - 0x8000) / 100)


def _cvt_code(code: int) -> str:
    if not code:
        return "unused"
    height = 2 * (((code >> 16) | (code >> 4) & 0xF00) + 1)
    across, down = ((4, 3), (16, 9), (16, 10), (15, 9))[(code >> 10) & 3]
    rates = [rate for n, rate in enumerate(("50", "60", "75", "85", "60 reduced")) if code & (0x10 >> n)]
    preferred = (50, 60, 75, 85)[(code >> 5) & 3]
    return f"{height * across // down // 8 * 8}x{height}@{'/'.join(rates)}, {preferred} preferred"


def _cvt_codes(reader: Reader, _: Contents) -> None:
    reader.count("version", "version", byte(5))
    for n in range(1, 5):
        reader.read(f"cvt_{n}", f"CVT timing {n}", big_endian(3 + 3 * n, 3), _cvt_code)


def _established_3(reader: Reader, _: Contents) -> None:
    reader.count("version", "version", byte(5))
    reader.flags("modes", "modes", big_endian(6, 5) + bits(11, 7, 4), mode_bitmap("established_3"))


def _data(reader: Reader, _: Contents) -> None:
    reader.raw("data", "data", _BODY, _BODY_LENGTH)


def _nothing(reader: Reader, _: Contents) -> None:
    """The body has no meaning, and is left to the reserved bits."""


_KINDS: dict[int, tuple[str, Callable[[Reader, Contents], None]]] = {
    0xFF: ("serial number", _string("serial number", "unit")),
    0xFE: ("text", _free_text),
    0xFD: ("range limits", _range_limits),
    0xFC: ("product name", _string("product name")),
    0xFB: ("white points", _white_points),
    0xFA: ("standard timings", _standard_timings),
    0xF9: ("colour management", _colour_management),
    0xF8: ("CVT timing codes", _cvt_codes),
    0xF7: ("established timings III", _established_3),
    0x10: ("dummy", _nothing),
}
