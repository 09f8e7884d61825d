"""The look-up tables that ship beside the decoder."""

from functools import cache
from pathlib import Path
from typing import Any, Literal

import yaml

ModeTable = Literal["vic", "hdmi_vic", "dmt"]


def load_table(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def _load(name: str) -> Any:
    return load_table(Path(__file__).with_name(name))


def mode_name(table: ModeTable, code: int) -> str:
    """Such as "1920x1080@60"."""
    return str(_load("modes.yaml")[table].get(code, f"unknown mode {code}"))


def mode_bitmap(table: Literal["established", "established_3"]) -> list[str]:
    return list(_load("modes.yaml")[table])


def vendor_names(pnp_id: str) -> tuple[str, ...]:
    """The panel makers whose products carry this id, its owner first. Empty for any other id."""
    return tuple(_load("vendors.yaml").get(pnp_id, ()))


def known_vendors() -> frozenset[str]:
    return frozenset(name for names in _load("vendors.yaml").values() for name in names)
