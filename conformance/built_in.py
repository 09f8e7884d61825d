"""The one loader of the data that ships inside the package."""

from functools import cache
from importlib.resources import files
from typing import Any, TypeVar, cast

import msgspec

T = TypeVar("T")


class Shape(msgspec.Struct, forbid_unknown_fields=True):
    """What a file, or a part of one, must look like. A misspelt key is an error."""


def built_in(path: str, shape: type[T]) -> T:
    """`path` is from the top of the package."""
    return cast(T, _loaded(path, cast(Any, shape)))


@cache
def _loaded(path: str, shape: Any) -> Any:
    try:
        return msgspec.yaml.decode(files("conformance").joinpath(path).read_bytes(), type=shape)
    except msgspec.DecodeError as error:
        raise ValueError(f"conformance/{path}: {error}") from None
