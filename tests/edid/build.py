"""EDIDs of an invented 1280 × 800 panel, put together byte by byte without the decoder's help."""

import csv

HEADER = bytes.fromhex("00ffffffffffff00")
COLOURS = (0.590, 0.345, 0.315, 0.555, 0.155, 0.135, 0.313, 0.329)


def sealed(block):
    block = bytes(block[:127]).ljust(127, b"\0")
    return block + bytes([-sum(block) % 256])


def patched(data, changes, seal=True):
    """`changes` maps an address to a byte, to several, or to None for an unread one."""
    data = list(data)
    for address, value in changes.items():
        if value is not None:
            value = [value] if isinstance(value, int) else value
            data[address : address + len(value)] = value
    if seal:
        data = list(b"".join(sealed(data[at : at + 128]) for at in range(0, len(data), 128)))
    unread = {address for address, value in changes.items() if value is None}
    return tuple(None if at in unread else b for at, b in enumerate(data)) if unread else bytes(data)


def timing(mhz=68.94, h=(1280, 128, 48, 32), v=(800, 16, 3, 6), mm=(331, 207), flags=0x18):
    """Each axis is active, blanking, front porch and sync width."""
    return round(mhz * 100).to_bytes(2, "little") + bytes(
        [
            *(h[0] % 256, h[1] % 256, h[0] // 256 * 16 + h[1] // 256),
            *(v[0] % 256, v[1] % 256, v[0] // 256 * 16 + v[1] // 256),
            *(h[2] % 256, h[3] % 256, v[2] % 16 * 16 + v[3] % 16),
            h[2] // 256 * 64 + h[3] // 256 * 16 + v[2] // 16 * 4 + v[3] // 16,
            *(mm[0] % 256, mm[1] % 256, mm[0] // 256 * 16 + mm[1] // 256),
            *(0, 0, flags),
        ]
    )


def descriptor(tag, body=b"", flags=0):
    return bytes([0, 0, 0, tag, flags]) + bytes(body).ljust(13, b"\0")


def string(text, tag=0xFE):
    return descriptor(tag, (text.encode() + b"\n").ljust(13)[:13])


def edid(
    first=None,
    second=None,
    third=None,
    fourth=None,
    *,
    vendor="AUO",
    product=0x1234,
    revision=3,
    video=0x80,
    cm=(33, 21),
    colours=COLOURS,
    extensions=(),
):
    codes = [round(value * 1024) for value in colours]
    low = [sum(code % 4 * 4 ** (3 - n) for n, code in enumerate(codes[at : at + 4])) for at in (0, 4)]
    letters = sum((ord(letter) - 64) * 32 ** (2 - n) for n, letter in enumerate(vendor))
    base = b"".join(
        [
            HEADER,
            letters.to_bytes(2) + product.to_bytes(2, "little") + bytes(4),
            bytes([7, 30, 1, revision, video, *cm, 120, 0x0A, *low, *(code // 4 for code in codes)]),
            bytes(3) + b"\1" * 16,
            first or timing(),
            second or descriptor(0x10),
            third or string(vendor),
            fourth or string("X154AB01 V2"),
            bytes([len(extensions)]),
        ]
    )
    return sealed(base) + b"".join(extensions)


def cta(data_blocks=b"", timings=b""):
    return sealed(bytes([0x02, 3, 4 + len(data_blocks), 0]) + data_blocks + timings)


def displayid(*data_blocks, version=0x20, inner_error=0):
    payload = b"".join(data_blocks)
    section = bytes([version, len(payload), 0, 0]) + payload
    return sealed(b"\x70" + section + bytes([(inner_error - sum(section)) % 256]))


def data_block(tag, payload, revision=0):
    return bytes([tag, revision, len(payload)]) + bytes(payload)


def displayid_timing(steps, h=(1280, 128, 48, 32), v=(800, 16, 3, 6), preferred=False):
    counts = b"".join((count - 1).to_bytes(2, "little") for count in (*h, *v))
    return (steps - 1).to_bytes(3, "little") + bytes([0x80 * preferred + 5]) + counts


def real_edids(shared):
    """Id, kind and bytes of each EDID in the public collection."""
    with (shared / "edid" / "edids.tsv").open(encoding="utf-8") as file:
        return [(r["id"], r["kind"], bytes.fromhex(r["hex"])) for r in csv.DictReader(file, delimiter="\t")]
