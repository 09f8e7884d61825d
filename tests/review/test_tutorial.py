"""docs/tutorial.md, followed as a reader would. --update-snapshots rewrites its output and its pictures."""

import re
import shlex
import shutil
from pathlib import Path

import pypdf
from selenium.webdriver import Keys
from selenium.webdriver.common.by import By

from examples.picture import save_pages
from tests.cli.running import ROOT, run_apart
from tests.review.browsing import and_wait, served, verdict

PAGE = ROOT / "docs/tutorial.md"
BLOCK = re.compile(r"```console\n\$ conformance (.*)\n((?s:.*?))```")


def enter(browser, **texts):
    for name, text in texts.items():
        assert f"`{text}`" in PAGE.read_text(encoding="utf-8")
        field = browser.find_elements(By.NAME, name)[-1]
        field.send_keys(text)
    and_wait(browser, lambda: field.send_keys(Keys.ENTER))


def review(browser, file, updating):
    with served(file) as address:
        browser.set_window_size(1366, 860)
        browser.get(address)
        if updating:
            browser.execute_async_script("setTimeout(arguments[0], 3000)")  # for the sheet's pages
            browser.save_screenshot(ROOT / "docs/review.png")
        enter(browser, typ="344.16")
        enter(browser, typ="193.59")
        assert verdict(browser) == "fail"
        enter(browser, reason="The supplier confirms 35 ms", approver="Quality manager")
        assert verdict(browser) == "pass"


def test_each_command_prints_what_the_page_shows(browser, pango, monkeypatch, request):
    monkeypatch.delenv("CONFORMANCE_NO_CACHE")
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1751284800")
    shutil.copytree(ROOT / "examples/tutorial", ".", dirs_exist_ok=True)
    updating, runs = request.config.getoption("--update-snapshots"), []

    def as_it_runs(block):
        name, *arguments = shlex.split(block[1])
        if name == "review":
            review(browser, *arguments, updating)
            return block[0]
        runs.append(run_apart(name, *arguments))
        return f"```console\n$ conformance {block[1]}\n{runs[-1].out}{runs[-1].err}```"

    followed = BLOCK.sub(as_it_runs, PAGE.read_text(encoding="utf-8"))
    report = Path("reports/EXD156FH01.pdf")
    if updating:
        PAGE.write_text(followed, encoding="utf-8")
        save_pages(report, [0, 1], ROOT / "docs/tutorial.png")
    assert followed == PAGE.read_text(encoding="utf-8")
    assert [run.code for run in runs] == [1, 0, 0]
    first_page = pypdf.PdfReader(report).pages[0].extract_text()
    assert all(word in first_page for word in ("Signature", "Test engineer", "waive", "correct"))

    signed = report.read_bytes() + b"\n% a signature is appended\n"
    report.write_bytes(signed)
    as_it_runs(list(BLOCK.finditer(followed))[-1])
    assert report.read_bytes() == signed
    assert report.with_stem("EXD156FH01-2").exists()
