"""A corrections file to fill in, with an entry for each thing that was not read, or is in doubt."""

from conformance.extract.corrections import in_words
from conformance.model.catalogue import COLOURS, FACTS, TEXT
from conformance.model.datasheet import Datasheet

# What the required rules and the measurements need. Any other fact can be added in the same form.
NEEDED = (
    "model", "interface.type", "interface.channels", "resolution.h", "resolution.v", "active_area.width",
    "active_area.height", "pitch.h", "pitch.v", "optical.luminance", "optical.contrast",
    *(f"optical.{colour}_{axis}" for colour in COLOURS for axis in "xy"),
    "timing.clock", "timing.frame_rate", "timing.h_total", "timing.h_active", "timing.v_total",
    "timing.v_active", "power.vdd",
)  # fmt: skip
_HEAD = """\
# Corrections to what was read from the datasheet of the same name.
# Remove the "# " before an entry, and fill in its value, and its reason in quotes.
# Write "none" for a figure that the sheet does not state.
format: 1
sha256: "{sha256}"
"""


def skeleton(sheet: Datasheet) -> str:
    lines = [_HEAD.format(sha256=sheet.sha256), "facts:"]
    for key, spec in FACTS.items():
        fact = sheet.facts.get(key)
        if (fact and (fact.gaps or fact.doubt)) or (fact is None and key in NEEDED):
            fields = "text: " if spec.unit == TEXT else "min: , typ: , max: "
            unit = f" in {spec.unit}" if spec.unit not in (TEXT, "", "count") else ""
            state = in_words(fact) if fact else "not read" if sheet.gap(key).unread else "not found"
            state += f"; in doubt, since {fact.doubt}" if fact and fact.doubt else ""
            lines.append(
                f"  # {key}: {{{fields}, reason: }}  # {spec.title}{unit}: {' '.join(state.split())}"
            )
    lines += ["", "pins:"]
    numbers = {pin.number for pin in sheet.pins}
    absent = [number for number in range(1, max(numbers, default=1) + 1) if number not in numbers]
    lines += [f"  # {number}: {{name: , description: , reason: }}" for number in absent]
    for pin in (pin for pin in sheet.pins if pin.doubt):
        state = " ".join(f"{pin.name}; in doubt, since {pin.doubt}".split())
        lines.append(f"  # {pin.number}: {{name: , reason: }}  # {state}")
    lines += ["", "edid:"]
    if sheet.edid:
        unread = [address for address, byte in enumerate(sheet.edid.data) if byte is None]
        lines += [f'  # "{address:02X}": {{value: , reason: }}' for address in unread]
    elif sheet.edid_promise:
        lines.append('  # "00": {value: , reason: }  # all 128 bytes, in hex')
    return "\n".join(lines) + "\n"
