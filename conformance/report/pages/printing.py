"""A page of HTML as PDF: PDF/A-3 by WeasyPrint or, where that cannot run, plain by a browser."""

import io
import logging
import re
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass
from datetime import UTC
from functools import cache, lru_cache
from itertools import tee
from pathlib import PurePath
from typing import Any

from conformance.report.ownership import PDF_MARK
from conformance.report.pages.browser import END_OF_PAGE_ONE, find_browser, print_with
from conformance.report.pages.heading import Heading
from conformance.report.phrases import shortened

VARIANT = "pdf/a-3b"

_CODE_POINT = re.compile(r"\(U\+([0-9A-F]{4,6})\)")
_STYLE = re.compile(r'<style(?: media="(\w+)")?>([^<]*)</style>')
_NOT_FOR_PAPER = re.compile(
    r"<span data-[^<>]*>(?P<kept>[^<]*)</span>"
    r'|<nav .*?</nav>|<script>.*?</script>| (?:title|scope|data-\w+)="[^"]*"| data-group(?=>)'
    r"|(?<=>)\s+(?=</?(?:t[rdh]|thead|tbody|table|div|p|li|ul|h\d|section|article|figure|figcaption)\b)",
    re.S,
)
_PICTURE = re.compile(r'(<img [^<>]*?src=)"(data:[^"&]*)"')
_EAST_ASIAN = ("CJK", "HIRAGANA", "KATAKANA", "HANGUL", "IDEOGRAPHIC", "FULLWIDTH", "HALFWIDTH", "BOPOMOFO")
_INSTALL_PANGO = {
    "darwin": "brew install pango, then export DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib",
    "win32": "install MSYS2, then pacman -S mingw-w64-ucrt-x86_64-pango",
    "linux": "apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0, or dnf install pango",
}


@dataclass(frozen=True)
class Printed:
    html: str
    pdf: bytes | None
    warnings: tuple[str, ...] = ()


@cache
def _weasyprint() -> Any | str:
    """The module, or why it does not load."""
    # WeasyPrint prints its own advice, and standard output may be carrying JSON.
    with redirect_stdout(io.StringIO()):
        try:
            import weasyprint
        except OSError:
            return "the Pango library is missing"
        except Exception as error:
            return _failure(error)
    return weasyprint


def print_page(versions: Iterable[str], heading: Heading, attachment: tuple[str, str]) -> Printed:
    """Prints the first version whose page one fits, or else the last. `attachment` is a name and a text."""
    versions, again, once_more = tee(versions, 3)
    attached = attachment[0], attachment[1].encode(errors="backslashreplace")
    why = weasyprint = _weasyprint()
    if not isinstance(weasyprint, str):
        try:
            return _archival(weasyprint, versions, heading, attached)
        except Exception as error:
            why = _failure(error)
    remedy = _INSTALL_PANGO.get(sys.platform, _INSTALL_PANGO["linux"])
    if not (browser := find_browser()):
        warning = f"{why}, and no Edge, Chrome or Chromium was found. Install one, or Pango: {remedy}"
    else:
        name = PurePath(browser).stem
        try:
            html, pdf = print_with(browser, again, heading, attached)
        except Exception as error:
            warning = f"{why}, and {name} failed ({error}). To install Pango: {remedy}"
        else:
            warning = f"the PDFs were printed by {name} and are not PDF/A, because {why}; for PDF/A: {remedy}"
            return Printed(html, pdf, (warning,))
    return Printed(next(once_more), None, (f"no PDF was written, only HTML, because {warning}",))


def _failure(error: Exception) -> str:
    detail = shortened(" ".join(str(error).split()), 120)
    return f"WeasyPrint failed ({type(error).__name__}: {detail}); it needs Pango 1.44 or later"


def _archival(
    weasyprint: Any, versions: Iterable[str], heading: Heading, attachment: tuple[str, bytes]
) -> Printed:
    with _missing_characters() as missing:
        for html in versions:
            document = _laid_out(weasyprint, html)
            if not any(END_OF_PAGE_ONE in page.anchors for page in document.pages[1:]):
                break
        pdf = _written(weasyprint, document, heading, attachment)
    if not missing:
        return Printed(html, pdf)
    # PDF/A forbids the glyph that a font shows for a character it lacks.
    with _missing_characters():
        document = _laid_out(weasyprint, html.translate(dict.fromkeys(map(ord, missing), "□")))
        return Printed(html, _written(weasyprint, document, heading, attachment), _font_warnings(missing))


def _laid_out(weasyprint: Any, html: str) -> Any:
    """Its parser is slow, and is spared the style sheets, the pictures and what paper has no use for."""
    pictures: dict[str, str] = {}

    def set_aside(url: re.Match[str]) -> str:
        pictures[name := f"picture:{len(pictures)}"] = url[2]
        return f'{url[1]}"{name}"'

    class Fetcher(weasyprint.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            return super().fetch(pictures.get(url, url), headers)

    styles = [_parsed(text) for media, text in _STYLE.findall(html) if media != "screen"]
    bare = _PICTURE.sub(set_aside, _NOT_FOR_PAPER.sub(r"\g<kept>", _STYLE.sub("", html)))
    page = weasyprint.HTML(string=bare, url_fetcher=Fetcher(allowed_protocols=("data",)))
    return page.render(_fonts(), stylesheets=styles, pdf_variant=VARIANT)


@lru_cache(maxsize=8)
def _parsed(style_sheet: str) -> Any:
    from weasyprint import CSS

    return CSS(string=style_sheet)


@cache
def _fonts() -> Any:
    from weasyprint.text.fonts import FontConfiguration

    return FontConfiguration()


def _written(weasyprint: Any, document: Any, heading: Heading, attachment: tuple[str, bytes]) -> bytes:
    name, data = attachment
    issued = heading.issued.astimezone(UTC)
    attached = weasyprint.Attachment(
        file_obj=io.BytesIO(data),
        name=name,
        description="The result that this report shows, as JSON",
        created=issued,
        modified=issued,
        relationship="Data",
    )
    identifier = PDF_MARK + b"-" + heading.id.encode()
    pdf: bytes = document.write_pdf(pdf_variant=VARIANT, attachments=[attached], pdf_identifier=identifier)
    return pdf


@contextmanager
def _missing_characters() -> Iterator[set[str]]:
    """WeasyPrint tells of a character that no font has only in its log."""
    missing: set[str] = set()

    def note(record: logging.LogRecord) -> bool:
        message = record.getMessage()
        if ".notdef" in message:
            missing.update(chr(int(code, 16)) for code in _CODE_POINT.findall(message))
        return ".notdef" not in message

    logger = logging.getLogger("weasyprint")
    level = logger.level
    logger.setLevel(logging.WARNING)
    logger.addFilter(note)
    try:
        yield missing
    finally:
        logger.removeFilter(note)
        logger.setLevel(level)


def _font_warnings(missing: set[str]) -> tuple[str, ...]:
    asian = {each for each in missing if unicodedata.name(each, "").startswith(_EAST_ASIAN)}
    warnings = []
    if asian:
        warnings.append(
            "the PDF shows □ for Chinese, Japanese or Korean text, because no font has it: "
            "install Noto Sans CJK (apt install fonts-noto-cjk)"
        )
    if others := sorted(missing - asian):
        named = ", ".join(f"U+{ord(each):04X}" for each in others[:5]) + (", …" if others[5:] else "")
        warnings.append(
            f"the PDF shows □ for {named}, because no font has them: "
            "install DejaVu Sans and Noto Sans (apt install fonts-dejavu-core fonts-noto-core)"
        )
    return tuple(warnings)
