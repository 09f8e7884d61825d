"""The names that rules can use. Every module here may declare `NAMES` and `FUNCTIONS`; none is listed."""

import importlib
import pkgutil
from functools import cache
from types import ModuleType

from conformance.engine.expressions.functions import FUNCTIONS
from conformance.engine.scope import Scope


def modules() -> list[ModuleType]:
    return [importlib.import_module(each.name) for each in pkgutil.walk_packages(__path__, f"{__name__}.")]


@cache
def panel_scope() -> Scope:
    found = modules()
    return Scope(
        (name for module in found for name in getattr(module, "NAMES", ())),
        (*FUNCTIONS, *(function for module in found for function in getattr(module, "FUNCTIONS", ()))),
    )
