"""An invented sheet that passes every rule, and ways to change one thing in it."""

from dataclasses import replace

from conformance.model.catalogue import COUNT_UNITS, FACTS, TEXT
from conformance.model.datasheet import Datasheet, Mention, Note, Pin, Revision
from conformance.model.fact import COLUMNS, Fact, Quantity
from conformance.model.source import Source
from conformance.model.statement import Statement

# A figure is "typ" or "min/typ/max", with "-" for an empty column.
FIGURES = {
    "model": "XM156FH01 V0",
    "document.status": "final",
    "document.revision": "1.0",
    "interface.type": "LVDS",
    "interface.channels": "2",
    "interface.bit_depth": "6",
    "connector.pins": "18",
    "resolution.h": "1920",
    "resolution.v": "1080",
    "resolution.name": "FHD",
    "active_area.width": "344.16",
    "active_area.height": "193.59",
    "pitch.h": "0.17925",
    "pitch.v": "0.17925",
    "diagonal.inch": "15.6",
    "outline.width": "359.0/359.5/360.0",
    "outline.height": "210.0",
    "optical.luminance": "255/300/-",
    "optical.drive_current": "20",
    "optical.contrast": "500",
    "optical.red_x": "0.590/0.620/0.650",
    "optical.red_y": "0.319/0.349/0.379",
    "optical.green_x": "0.294/0.324/0.354",
    "optical.green_y": "0.576/0.606/0.636",
    "optical.blue_x": "0.122/0.152/0.182",
    "optical.blue_y": "0.088/0.118/0.148",
    "optical.white_x": "0.283/0.313/0.343",
    "optical.white_y": "0.299/0.329/0.359",
    "optical.gamut_ntsc": "60",
    "optical.uniformity_5": "-/-/1.25",
    "optical.uniformity_form": "max/min",
    "optical.uniformity_points": "13",
    "optical.rise": "3",
    "optical.fall": "5",
    "optical.response": "-/8/16",
    "timing.clock": "60/74.25/80",
    "timing.frame_rate": "50/60/-",
    "timing.line_rate": "67.5",
    "timing.h_total": "1000/1100/1200",
    "timing.h_active": "960",
    "timing.h_blanking": "40/140/240",
    "timing.h_front_porch": "44",
    "timing.h_sync": "22",
    "timing.h_back_porch": "74",
    "timing.v_total": "1090/1125/1200",
    "timing.v_active": "1080",
    "timing.v_blanking": "10/45/120",
    "power.vdd": "3.0/3.3/3.6",
    "power.idd": "-/400/600",
    "power.logic": "-/1.3/2.0",
    "power.backlight": "-/3.5/4.0",
    "power.total": "-/-/6.0",
    "absolute.vdd": "-0.3/-/4.0",
    "environment.operating": "0/-/50",
    "environment.storage": "-20/-/60",
    "reliability.operating": "0/-/50",
    "reliability.storage": "-20/-/60",
}


def place(page, text=""):
    return Source(text, page=page)


def quantities(printed, unit):
    cells = printed.split("/") if "/" in printed else ["-", printed, "-"]
    figures, gaps = {}, {}
    for column, cell in zip(COLUMNS, cells, strict=True):
        if cell == "TBD":
            gaps[column] = "is TBD"
        elif cell != "-":
            precision = 0 if unit in COUNT_UNITS else 0.5 * 10 ** -len(cell.partition(".")[2])
            figures[column] = Quantity(float(cell), unit, precision)
    return figures, gaps


def fact(key, printed, origin="table", page=6):
    unit, source = FACTS[key].unit, place(page, f"{key} | {printed}")
    if unit == TEXT:
        return Fact(key, source, text=printed, origin=origin)
    if printed.endswith(" %"):
        printed, unit = printed[:-2], "%"
    figures, gaps = quantities(printed, unit)
    return Fact(key, source, unit=unit, origin=origin, gaps=gaps, **figures)


def row(label, printed, unit, **fields):
    source = place(8, f"{label} | {printed}")
    return Statement(
        source, label=label, unit=unit, in_columns=True, **quantities(printed, unit)[0], **fields
    )


def said_again(first, printed, origin):
    return replace(first, again=(fact(first.key, printed, origin, page=5),))


def _pins():
    signals = [("VDD", "power", None, None, ""), ("GND", "ground", None, None, "")]
    for channel in ("odd", "even"):
        for name, role in (("0", "data"), ("1", "data"), ("2", "data"), ("CLK", "clock")):
            for sign in "-+":
                pair = f"{channel} {role} {name}".removesuffix(" CLK")
                signals.append((f"Rx{channel[0].upper()}{name}{sign}", role, sign, pair, channel))
    return tuple(
        Pin(number, name, place(9, name), f"{sign or ''} LVDS input", role, sign, sign, pair, channel)
        for number, (name, role, sign, pair, channel) in enumerate(signals, 1)
    )


def history(*rows):
    return tuple(Revision(*each.partition(" ")[::2], place(2, each)) for each in rows)


GOOD = Datasheet(
    "datasheets/XM156FH01.pdf",
    facts={
        **{key: fact(key, printed) for key, printed in FIGURES.items()},
        "optical.response": said_again(fact("optical.response", "-/8/16"), "-/8/16", "summary"),
        "optical.drive_current": said_again(
            fact("optical.drive_current", "20", "condition"), "20", "condition"
        ),
    },
    statements=(
        row("Gate on voltage", "15/18/21", "V", symbol="VGH", rail="VGH"),
        row("Gate on voltage", "-0.3/-/30", "V", symbol="V GH", rail="VGH", absolute=True),
    ),
    pins=_pins(),
    notes_cited=(Note(1, "optical", place(6, "Note 1")),),
    notes_printed=(Note(1, "optical", place(7, "Note 1: …")), Note(1, "timing", place(12, "Note 1: …"))),
    revisions=history("0.1 2030-01-10", "0.2 2030-02-10", "0.2 2030-02-10", "1.0 2030-03-10"),
    models_named=(Mention("XM156FH01", place(1)),),
)


def changed(figures=(), sheet=GOOD, **fields):
    """The sheet with these facts set, or removed where the value is None."""
    facts = dict(sheet.facts)
    for key, printed in dict(figures).items():
        facts.pop(key, None)
        if printed is not None:
            facts[key] = fact(key, printed)
    return replace(sheet, facts=facts, **fields)


def restated(key, printed, origin="summary", sheet=GOOD):
    return replace(sheet, facts={**sheet.facts, key: said_again(sheet.facts[key], printed, origin)})


def with_pin(number, /, **fields):
    return replace(
        GOOD, pins=tuple(replace(pin, **fields) if pin.number == number else pin for pin in GOOD.pins)
    )
