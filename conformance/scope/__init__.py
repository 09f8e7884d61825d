"""The names that rules can use. Every module here may declare `NAMES` and `FUNCTIONS`; none is listed."""

import importlib
import pkgutil
from functools import cache
from types import ModuleType

from conformance.engine.functions import FUNCTIONS
from conformance.engine.scope import Scope


def modules() -> list[ModuleType]:
    names = sorted(module.name for module in pkgutil.iter_modules(__path__))
    return [importlib.import_module(f"{__name__}.{name}") for name in names]


@cache
def panel_scope() -> Scope:
    found = modules()
    return Scope(
        (name for module in found for name in getattr(module, "NAMES", ())),
        (*FUNCTIONS, *(function for module in found for function in getattr(module, "FUNCTIONS", ()))),
    )
