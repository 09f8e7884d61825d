"""The names of the standard modes (modes.yaml)."""

from typing import Literal

from conformance.built_in import Shape, built_in

ModeTable = Literal["vic", "hdmi_vic", "dmt"]


class _Modes(Shape):
    established: list[str]
    established_3: list[str]
    vic: dict[int, str]
    hdmi_vic: dict[int, str]
    dmt: dict[int, str]


def mode_name(table: ModeTable, code: int) -> str:
    """Such as "1920x1080@60"."""
    return str(getattr(built_in("edid/decoding/modes.yaml", _Modes), table).get(code, f"unknown mode {code}"))


def mode_bitmap(table: Literal["established", "established_3"]) -> list[str]:
    return list(getattr(built_in("edid/decoding/modes.yaml", _Modes), table))
