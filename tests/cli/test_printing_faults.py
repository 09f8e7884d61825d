"""A fault in printing never changes a verdict or costs the HTML. The faults here are planted."""

import json
import re
from pathlib import Path

import pypdf
import pytest

from conformance.report.pages import browser
from tests.cli.running import failing_sheet, lot, names, on_linux, run_apart, sheet, written

pytestmark = on_linux

NO_PANGO = (
    "import cffi\n"
    "def dlopen(self, name, *flags): raise OSError(f'cannot load library {name}')\n"
    "cffi.FFI.dlopen = dlopen"
)
PLANT = "import os, signal, weasyprint\ndef render(*_, **__): {}\nweasyprint.HTML.render = render"
OLD_PANGO = PLANT.format("raise AttributeError('function/symbol pango_font_get_hb_font not found')")
NO_FONTS = PLANT.format("os.kill(os.getpid(), signal.SIGSEGV)")


@pytest.mark.parametrize(
    ("fault", "told"), [(NO_PANGO, "apt install libpango"), (OLD_PANGO, "Pango 1.44"), (NO_FONTS, "font")]
)
def test_the_html_and_the_verdict_stand_and_the_remedy_is_named_once(pango, fault, told):
    arguments = ("check", sheet(), sheet("other.txt"), "--format", "json")
    done = run_apart(*arguments, before=fault, CONFORMANCE_BROWSER="none")
    assert (done.code, done.json["verdict"]) == (0, "pass")
    assert names() == ["good.html", "index.html", "other.html"]
    assert done.err.count(told) == 1


def test_an_older_pdf_does_not_stay_beside_a_newer_page(run, pango):
    run("check", sheet())
    run_apart("check", failing_sheet("good.txt"), before=NO_PANGO, CONFORMANCE_BROWSER="none")
    assert names() == ["good.html", "index.html"]


@pytest.mark.skipif(not browser.find_browser(), reason="no Edge, Chrome or Chromium is installed")
def test_without_pango_a_browser_prints_with_page_numbers_and_the_id(run):
    done = run_apart("check", failing_sheet(), lot(), before=NO_PANGO)
    assert (done.code, done.err.count("not PDF/A")) == (1, 1)
    report_id = re.search(r"CR-\d{8}-\w{8}", Path("reports/failing.html").read_text(encoding="utf-8"))[0]
    pdf = pypdf.PdfReader("reports/failing.pdf")
    for number, page in enumerate(pdf.pages, 1):
        text = " ".join(page.extract_text().split())
        assert report_id in text
        assert f"Page {number} of {len(pdf.pages)}" in text
    assert pdf.get_destination_page_number(pdf.named_destinations[f"/{browser.END_OF_PAGE_ONE}"]) == 0
    assert json.loads(pdf.attachments["result.json"][0])["verdict"] == "fail"
    assert b"file://" not in Path("reports/summary.pdf").read_bytes()
    assert "left as it is" not in run("check", "failing.txt").err


def test_the_browser_is_started_cut_off_from_the_network_and_its_failure_is_told():
    fake = Path(written("fake", '#!/bin/sh\nprintf "%s\\n" "$@" > switches\nexit 3\n')).resolve()
    fake.chmod(0o755)
    done = run_apart("check", sheet(), before=NO_PANGO, CONFORMANCE_BROWSER=str(fake))
    switches = Path("switches").read_text().splitlines()
    assert {"--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"} <= set(switches)
    [profile] = [each.partition("=")[2] for each in switches if each.startswith("--user-data-dir=")]
    assert not Path(profile).parent.exists()
    assert (done.code, names()) == (0, ["good.html", "index.html"])
    assert "fake failed (it ended with exit code 3" in done.err
