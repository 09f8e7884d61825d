"""What edid-decode prints and what we decode, each brought into one form: a list of values per topic."""

import re
import subprocess
from collections import defaultdict

_MODE = r"(\d+x\d+i?) +([\d.]+) Hz"
_TIMING = re.compile(
    r"(?:DTD|VTDB) ?\d*: +(\d+)x(\d+)(i?) +(\S+) Hz.* ([\d.]+) MHz(.*)\n"
    r" +Hfront +(-?\d+) Hsync +(\d+) Hback +(-?\d+)(?: Hpol (.))?(?: Hborder (\d+))?\n"
    r" +Vfront +(-?\d+) Vsync +(\d+) Vback +(-?\d+)(?: Vpol (.))?(?: Vborder (\d+))?"
)
_BASE_LINES = {
    "version": r"Revision: (\d\.\d)",
    "manufacturer": r"Manufacturer: (.*)",
    "product_code": r"Model: (\d+)",
    "serial_number": r"^ +Serial Number: (\d+)",
    "week": r"Made in: week (\d+)",
    "year": r"(?:Made in|Model year): .*(\d{4})",
    "input": r"(Digital|Analog) display",
    "bit_depth": r"Bits per primary color channel: (\d+)",
    "interface": r"^ +(DisplayPort|DVI|MDDI|HDMI-.) interface",
    "dfp": r"(DFP) 1.x",
    "width": r"Maximum image size: (\d+) cm",
    "height": r"Maximum image size: \d+ cm x (\d+)",
    "gamma": r"^    Gamma: ([\d.]+)",
    "power_modes": r"DPMS levels: (.*)",
    "colour_formats": r"Supported color formats: (.*)",
    "colour_type": r"(Monochrome|RGB)(?: or grayscale| color) display",
    "srgb": r"Default \((sRGB)\) color space is primary",
    "first_timing_native": r"First detailed timing (includes)",
    "first_timing_preferred": r"First detailed timing is the (preferred)",
    "continuous_frequency": r"Display is (continuous)",
    "gtf": r"Supports (GTF) timings",
    "extensions": r"Extension blocks: (\d+)",
    **{f"{c.lower()}_x": rf"^    {c} *: ([\d.]+)," for c in ("Red", "Green", "Blue", "White")},
    **{f"{c.lower()}_y": rf"^    {c} *: [\d.]+, ([\d.]+)" for c in ("Red", "Green", "Blue", "White")},
}
_FLAGS = {"dfp", "srgb", "first_timing_native", "first_timing_preferred", "continuous_frequency", "gtf"}
_UNSAID = (0, "not stated", "none", "not RGB")


def theirs(data):
    call = ["edid-decode", "--long-timings", "--skip-hex-dump", "--skip-sha"]
    text = subprocess.run(call, input=data, capture_output=True, check=False).stdout.decode("latin-1")
    base = text.split("----------------")[0]
    topics = defaultdict(list)
    for key, pattern in _BASE_LINES.items():
        for value in re.findall(pattern, base, re.MULTILINE):
            topics[key].append("yes" if key in _FLAGS else value.lower().replace(",", ""))
    for match in _TIMING.finditer(text):
        width, height, interlaced, rate, clock, notes, *rest = match.groups()
        (h_front, h_sync, h_back, h_pol, h_border), (v_front, v_sync, v_back, v_pol, v_border) = (
            rest[:5],
            rest[5:],
        )
        h_blank = int(h_front) + int(h_sync) + int(h_back) + 2 * int(h_border or 0)
        v_blank = int(v_front) + int(v_sync) + int(v_back) + 2 * int(v_border or 0)
        lines = int(height) // 2 if interlaced else int(height)
        counts = [int(n) for n in (width, h_blank, h_front, h_sync, lines, v_blank, v_front, v_sync)]
        topics["timings"].append((float(clock), *counts, bool(interlaced)))
        topics["refresh rates"].append(round(float(rate), 2))
        if "composite" not in notes:
            topics["polarities"].append((h_pol, v_pol))
    sizes = re.findall(r"([\d.]+) mm x ([\d.]+) mm", text)
    topics["sizes"] = [
        (float(width), float(height)) for width, height in sizes if float(width) or float(height)
    ]
    strings = re.findall(r"(?:Data String|Product Name|Serial Number|P/N): '(.*)'|Product ID: (.*)", text)
    topics["strings"] = [(quoted or bare).strip() for quoted, bare in strings]
    ranges = r"ranges \(.*\): (\d+)-(\d+) Hz V, (\d+)-(\d+) kHz H(?:, max dotclock (\d+))?"
    topics["range limits"] = [tuple(int(n or 0) for n in found) for found in re.findall(ranges, text)]
    topics["checksums"] = sorted(
        (int(stored, 16), not wrong) for stored, wrong in re.findall(r"Checksum: (0x..)( \(should)?", text)
    )
    topics["established timings"] = _modes(text, "Established Timings I & II|Established timings III")
    topics["standard timings"] = _modes(text, "Standard Timings|Standard Timing Identifications")
    topics["video codes"] = _modes(text, "(?:YCbCr 4:2:0 )?Video Data Block|HDMI VICs")
    return {key: values for key, values in topics.items() if values}


def _modes(text, heading):
    sections = re.findall(rf"^( +)(?:{heading}):\n((?:\1 .*\n)+)", text, re.MULTILINE)
    return [f"{size}@{round(float(rate))}" for _, body in sections for size, rate in re.findall(_MODE, body)]


def ours(edid):
    topics = defaultdict(list)
    for key in _BASE_LINES:
        value = edid.value(key)
        always_printed = key == "product_code" or key[-2:] in ("_x", "_y")
        if value is not None and (always_printed or value not in _UNSAID) and (key, value) != ("week", 255):
            topics[key].append(_as_they_print(key, value))
    for timing in edid.timings:
        counts = [
            f.value for a in (timing.h, timing.v) for f in (a.active, a.blanking, a.front_porch, a.sync)
        ]
        topics["timings"].append((timing.clock.value, *counts, timing.interlaced.value))
        topics["refresh rates"].append(round(timing.refresh, 2))
        prefix = timing.clock.key.removesuffix("clock")
        if edid.value(prefix + "v_polarity"):
            topics["polarities"].append(tuple(edid.value(f"{prefix}{a}_polarity")[0].upper() for a in "hv"))
    topics["sizes"] = [(s.width.value, s.height.value) for s in edid.sizes if s.width.value or s.height.value]
    topics["strings"] = [text.field.value for text in edid.texts]
    topics["checksums"] = sorted((edid.data[c.addresses[-1]], c.remainder == 0) for c in edid.checksums)
    for key, field in edid.fields.items():
        prefix, _, leaf = key.rpartition(".")
        kind = edid.value(f"{prefix}.type")
        if leaf == "min_line_rate":
            limits = ("min_refresh", "max_refresh", "min_line_rate", "max_line_rate", "max_clock")
            topics["range limits"].append(tuple(edid.value(f"{prefix}.{limit}") for limit in limits))
        elif leaf.startswith("standard_timing") and field.value != "unused":
            topics["standard timings"].append(field.value)
        elif leaf in ("established_timings", "modes") and field.value != "none":
            topic = "established timings" if kind in (None, "established timings III") else "video codes"
            topics[topic] += field.value.replace(" (native)", "").split(", ")
    return {key: values for key, values in topics.items() if values}


def _as_they_print(key, value):
    if key in _FLAGS:
        return "yes"
    if key[-2:] in ("_x", "_y"):
        return f"{int(value * 10000) / 10000:.4f}"  # cut off, not rounded
    return f"{value:.2f}" if key == "gamma" else str(value).lower().replace(",", "")
