"""Builds the fictional datasheet and the made-up measurement files: `make samples`."""

import random
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import jinja2
import weasyprint

HERE = Path(__file__).parent
DATASHEETS = HERE.parents[1] / "datasheets"
TUTORIAL = HERE.parent / "tutorial"
MODEL = "EXD156FH01"
MADE_UP = "Made-up readings for trying out conformance: no panel was measured"

WIDTH, HEIGHT = 344.16, 193.59
COLOURS = {"Red": (0.640, 0.330), "Green": (0.300, 0.600), "Blue": (0.150, 0.060), "White": (0.313, 0.329)}
# 13 points row by row, in mm from the top left: 10 mm inside the edges, and at the quarters.
POINTS = [
    (round(x, 1), round(y, 1))
    for y, row in (
        (10, (10, WIDTH / 2, WIDTH - 10)),
        (HEIGHT / 4, (WIDTH / 4, 3 * WIDTH / 4)),
        (HEIGHT / 2, (10, WIDTH / 2, WIDTH - 10)),
        (3 * HEIGHT / 4, (WIDTH / 4, 3 * WIDTH / 4)),
        (HEIGHT - 10, (10, WIDTH / 2, WIDTH - 10)),
    )
    for x in row
]
CENTRE = 7
# A backlight is brightest in the middle: each point's share of the centre's luminance.
FALL_OFF = (0.85, 0.89, 0.85, 0.96, 0.96, 0.90, 1.0, 0.90, 0.97, 0.97, 0.87, 0.91, 0.87)

Faults = Mapping[int, Mapping[int, float]]
"""By unit and by point, the share of the light that is left."""


def pins() -> Iterator[tuple[str, str]]:
    yield from [("VDD", "Logic supply")] * 3
    yield from [("VEDID", "EDID supply"), ("SCL", "EDID clock"), ("SDA", "EDID data"), ("GND", "Ground")]
    for channel in ("odd", "even"):
        for pair in ("0", "1", "2", "CLK", "3"):
            what = "clock" if pair == "CLK" else f"data {pair}"
            for sign, side in (("-", "negative"), ("+", "positive")):
                yield f"RX{channel[0].upper()}{pair}{sign}", f"LVDS {channel} {what}, {side}"
        yield "GND", "Ground"
    yield ("NC", "Not connected")
    yield from [("LED_GND", "Backlight return")] * 3
    yield from [("NC", "Not connected"), ("LED_PWM", "Backlight dimming"), ("LED_EN", "Backlight enable")]
    yield from [("VLED", "Backlight supply")] * 4


def edid() -> list[tuple[str, int]]:
    """Each byte after its row's comment."""
    codes = {
        f"{colour} {axis} = {value:.3f}": round(value * 1024)
        for colour, point in COLOURS.items()
        for axis, value in zip("xy", point, strict=True)
    }
    low_bits = sum((code & 3) << 2 * place for place, code in enumerate(reversed(codes.values())))
    fields = [
        ("Header", bytes.fromhex("00 ff ff ff ff ff ff 00")),
        ("Manufacturer id: QXQ", bytes.fromhex("47 11")),
        ("Product code", bytes.fromhex("01 56")),
        ("Serial number, not used", bytes(4)),
        ("Week of manufacture", bytes([27])),
        ("Year of manufacture: 2025", bytes([2025 - 1990])),
        ("Structure version", bytes([1])),
        ("Structure revision", bytes([4])),
        ("Digital input, 8 bits per colour", bytes([0xA0])),
        ("Horizontal size: 34 cm", bytes([34])),
        ("Vertical size: 19 cm", bytes([19])),
        ("Gamma: 2.2", bytes([120])),
        ("Features", bytes([0x06])),
        ("Low bits of the colours", low_bits.to_bytes(2)),
        *((comment, bytes([code >> 2])) for comment, code in codes.items()),
        ("Established timings, none", bytes(3)),
        ("Standard timings, none", bytes([1] * 16)),
        ("Pixel clock: 138.66 MHz", (13866).to_bytes(2, "little")),
        ("Horizontal active and blanking", bytes.fromhex("80 a0 70")),
        ("Vertical active and blanking", bytes.fromhex("38 1f 40")),
        ("Sync offsets and widths", bytes.fromhex("30 20 35 00")),
        ("Image size", bytes.fromhex("58 c2 10")),
        ("Borders", bytes(2)),
        ("Signal flags", bytes([0x1A])),
        ("Unused descriptor", bytes.fromhex("00 00 00 10") + bytes(14)),
        ("Text descriptor, the maker", bytes.fromhex("00 00 00 fe 00") + b"Example\n".ljust(13)),
        ("Text descriptor, the model", bytes.fromhex("00 00 00 fc 00") + f"{MODEL}\n".encode().ljust(13)),
        ("Extension count", bytes(1)),
    ]
    rows = [(comment, byte) for comment, data in fields for byte in data]
    return [*rows, ("Checksum", -sum(byte for _, byte in rows) % 256)]


def white_screen(chance: random.Random, centre: float, dimmed: Mapping[int, float]) -> list[float]:
    level = chance.gauss(centre, centre / 40)
    return [level * share * chance.gauss(1, 0.012) * dimmed.get(n, 1) for n, share in enumerate(FALL_OFF, 1)]


def fictional_lot(seed: int, count: int, faults: Faults) -> Iterator[str]:
    """With positions, since no layout is known for this maker; and with black and colour at the centre."""
    chance = random.Random(seed)
    yield "model,serial,point,x_mm,y_mm,luminance,black_luminance,white_x,white_y"
    for unit in range(1, count + 1):
        readings = white_screen(chance, 308, faults.get(unit, {}))
        for number, ((x, y), luminance) in enumerate(zip(POINTS, readings, strict=True), 1):
            black = luminance / chance.gauss(820, 35)
            white_x, white_y = (chance.gauss(typical, 0.003) for typical in COLOURS["White"])
            more = f"{black:.4f},{white_x:.4f},{white_y:.4f}" if number == CENTRE else ",,"
            yield f"{MODEL},EX{seed}-{unit:04},{number},{x},{y},{luminance:.1f},{more}"


def long_lot(model: str, count: int, centre: float, faults: Faults) -> Iterator[str]:
    chance = random.Random(model)
    yield "model,serial,point,luminance"
    for unit in range(1, count + 1):
        for number, luminance in enumerate(white_screen(chance, centre, faults.get(unit, {})), 1):
            yield f"{model},{unit:04},{number},{luminance:.1f}"


def wide_lot(model: str, count: int, centre: float) -> Iterator[str]:
    chance = random.Random(model)
    yield ",".join(["model", "serial", *(f"L{number}" for number in range(1, len(POINTS) + 1))])
    for unit in range(1, count + 1):
        yield ",".join([model, f"{unit:04}", *(f"{each:.1f}" for each in white_screen(chance, centre, {}))])


def save(path: Path, lines: Iterable[str]) -> None:
    path.write_text("\n".join([MADE_UP, *lines, ""]), encoding="utf-8", newline="\n")


def main() -> None:
    template = jinja2.Template((HERE / "datasheet.html").read_text(encoding="utf-8"), autoescape=True)
    for path, draft in ((DATASHEETS / f"Fictional_{MODEL}.pdf", False), (TUTORIAL / f"{MODEL}.pdf", True)):
        page = template.render(pins=list(pins()), edid=edid(), points=POINTS, draft=draft)
        weasyprint.HTML(string=page).write_pdf(path)

    dim_all_over, dark_corner, dark_patch = dict.fromkeys(range(1, 14), 0.8), {13: 0.72}, {4: 0.79}
    save(DATASHEETS / f"Fictional_{MODEL}_made-up_lot.csv", fictional_lot(2531, 32, {}))
    save(DATASHEETS / "AUO_B121EW09_V2_made-up_lot.csv", wide_lot("B121EW09 V2", 10, 206))
    faults = {3: dim_all_over, 8: dark_corner}
    save(DATASHEETS / "AUO_B156HW03_V0_made-up_lot.csv", long_lot("B156HW03 V0", 10, 305, faults))
    save(TUTORIAL / "lot.csv", fictional_lot(2530, 50, {19: dark_corner}))
    faults = {7: dim_all_over, 19: dark_corner, 33: dark_patch}
    save(HERE.parent / "made-up_rejected_lot.csv", fictional_lot(2532, 50, faults))


if __name__ == "__main__":
    main()
