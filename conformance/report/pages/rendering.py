"""The templates. One page serves the screen and, by its print styles, the PDF."""

import base64
import hashlib
import re
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from conformance.report import phrases

_TEMPLATES = Path(__file__).with_name("templates")
_SYMBOL_FONT_OR_DAMAGED = "\ud800-\uf8ff\ufdd0-\ufdef\ufffe\uffff\U000f0000-\U0010ffff"
_REORDERING = "\u202a-\u202e\u2066-\u2069"
_UNSHOWABLE = re.compile(f"[\x00-\x08\x0b-\x1f\x7f-\x9f{_REORDERING}{_SYMBOL_FONT_OR_DAMAGED}]")


def render(template: str, **context: object) -> str:
    return showable(_environment().get_template(template).render(context))


def showable(page: str) -> str:
    """No font shows a control or private character, and some could make a figure read backwards."""
    return _UNSHOWABLE.sub("□", page)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        auto_reload=False,
    )
    for function in (
        phrases.capital,
        phrases.counted,
        phrases.fact_text,
        phrases.place,
        phrases.section_text,
        phrases.shortened,
    ):
        environment.filters[function.__name__] = function
    environment.filters["thousands"] = "{:,}".format
    script = _asset("filters.js")
    environment.globals |= {
        "styles": {name: _asset(f"{name}.css") for name in ("report", "print", "screen")},
        "script": script,
        "script_hash": base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    }
    return environment


def _asset(name: str) -> Markup:
    return Markup((_TEMPLATES / name).read_text(encoding="utf-8"))
