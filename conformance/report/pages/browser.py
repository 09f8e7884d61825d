"""Prints a page with an installed Edge, Chrome or Chromium, for machines where WeasyPrint cannot run."""

import io
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path
from typing import Any

import pypdfium2

from conformance.errors import ConformanceError
from conformance.report.pages.heading import Heading

VARIABLE = "CONFORMANCE_BROWSER"
END_OF_PAGE_ONE = "end-of-page-one"

_COMMANDS = ("msedge", "microsoft-edge", "google-chrome", "chrome", "chromium", "chromium-browser")
_WINDOWS_FOLDERS = ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")
_WINDOWS_PROGRAMS = (
    "Microsoft/Edge/Application/msedge.exe",
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
)
_MAC_PROGRAMS = ("Microsoft Edge", "Google Chrome", "Chromium")
_SWITCHES = (
    "--headless",
    "--disable-gpu",
    "--no-first-run",
    "--no-default-browser-check",
    "--disable-extensions",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-breakpad",
    "--no-pings",
    "--no-proxy-server",  # a proxy would resolve names for it
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--use-mock-keychain",
    "--password-store=basic",
    "--no-pdf-header-footer",
    "--generate-pdf-document-outline",
)
_SECONDS = 120
_LINK_TO_FILE = re.compile(r'(<a [^>]*)href="[^"#][^"]*"')  # it would lead into the temporary folder


def find_browser() -> str | None:
    if named := os.environ.get(VARIABLE):
        return shutil.which(named)
    places = [
        f"{folder}/{program}"
        for program in _WINDOWS_PROGRAMS
        for folder in filter(None, map(os.environ.get, _WINDOWS_FOLDERS))
    ]
    places += [f"/Applications/{name}.app/Contents/MacOS/{name}" for name in _MAC_PROGRAMS]
    return next(filter(None, map(shutil.which, (*places, *_COMMANDS))), None)


def print_with(
    browser: str, versions: Iterable[str], heading: Heading, attachment: tuple[str, bytes]
) -> tuple[str, bytes]:
    """The first version whose page one fits, or else the last, and its PDF."""
    for html in versions:
        data = _printed(browser, html)
        with closing(pypdfium2.PdfDocument(data)) as pdf:
            if _page_one_fits(pdf):
                break
    with closing(pypdfium2.PdfDocument(data)) as pdf:
        words = " ".join(pdf[0].get_textpage().get_text_range().split())
        if heading.id not in words or f"Page 1 of {len(pdf)}" not in words:
            raise ConformanceError("it printed no page numbers; it needs a font, and version 131 or later")
        pdf.new_attachment(attachment[0]).set_data(attachment[1])
        pdf.save(buffer := io.BytesIO())
    return html, buffer.getvalue()


def _printed(browser: str, html: str) -> bytes:
    with tempfile.TemporaryDirectory(prefix="conformance-", ignore_cleanup_errors=True) as name:
        page, pdf, profile = (Path(name, each) for each in ("page.html", "page.pdf", "profile"))
        # A browser records where an element fell only if a link leads to it.
        link = f'<a href="#{END_OF_PAGE_ONE}"></a></main>'
        page.write_bytes(_LINK_TO_FILE.sub(r"\1", html).replace("</main>", link).encode())
        command = [browser, *_SWITCHES, f"--user-data-dir={profile}", f"--print-to-pdf={pdf}"]
        if sys.platform == "linux" and os.geteuid() == 0:  # as root it refuses to start otherwise
            command.append("--no-sandbox")
        quiet = subprocess.DEVNULL
        try:
            done = subprocess.run(
                [*command, page.as_uri()], stdin=quiet, stdout=quiet, stderr=quiet, timeout=_SECONDS
            )
        except subprocess.TimeoutExpired:
            raise ConformanceError(f"it did not finish in {_SECONDS} seconds") from None
        if not pdf.is_file():
            raise ConformanceError(f"it ended with exit code {done.returncode}, and no PDF")
        return pdf.read_bytes()


def _page_one_fits(pdf: Any) -> bool:
    end = pypdfium2.raw.FPDF_GetNamedDestByName(pdf.raw, END_OF_PAGE_ONE.encode())
    return not end or pypdfium2.raw.FPDFDest_GetDestPageIndex(pdf.raw, end) <= 0
