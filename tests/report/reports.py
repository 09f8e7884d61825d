"""Writes a sheet's reports, and opens them again."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import pypdf
import tinyhtml5

import conformance

MARKUP = "<script>alert(1)</script><img src=x>{{ 7*7 }}"


@dataclass
class Reports:
    html: Path
    result: conformance.CheckResult

    @cached_property
    def page(self):
        return parsed(self.html)

    @cached_property
    def pdf(self):
        return pypdf.PdfReader(self.html.with_suffix(".pdf"))

    @cached_property
    def printed(self):
        """The text of each page of the PDF."""
        return [" ".join(page.extract_text().split()) for page in self.pdf.pages]

    def part(self, name):
        return self.page.find(f".//*[@id='{name}']")

    def card(self, rule):
        return next(card for card in self.page.iter("article") if rule in words(card.find(".//h4")))


def reported(sheet, *others, out=None, **options):
    out = out or sheet.parent / "out"
    result = conformance.check(sheet, *others, out=out, settings=False, **options)
    return Reports(out / f"{sheet.stem}.html", result)


def parsed(path):
    return tinyhtml5.parse(path.read_text(encoding="utf-8"), namespace_html_elements=False)


def words(element):
    return " ".join(" ".join(element.itertext()).split())
