"""Who may use the page, and its use in a browser."""

import shutil
from pathlib import Path

import pytest
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

from tests.cli.running import incomplete_sheet, run_apart, sheet, written
from tests.good_sheet import changed
from tests.review.browsing import and_wait, served, verdict


@pytest.mark.parametrize(
    ("address", "headers"),
    [
        ("http://127.0.0.1:8000/0/", {}),
        ("http://127.0.0.1:8000/other/0/", {}),
        ("http://127.0.0.1:8000/static/review.css", {}),
        ("http://127.0.0.1:8000/token/0/", {"Host": "example.test:8000"}),
        ("http://127.0.0.1:8000/token/0/", {"Origin": "http://example.test"}),
        ("http://127.0.0.1:8000/token/0/", {"Origin": "null"}),
    ],
)
def test_only_the_printed_address_is_served(review, address, headers):
    page = review(incomplete_sheet())
    form = {"version": page.session.version, "do": "absent", "key": "weight", "reason": "x"}
    assert page.client.get(address, headers=headers).status_code == 403
    assert page.client.post(address, headers=headers, data=form).status_code == 403
    assert not list(Path().glob("*.yaml"))


def test_no_file_is_served_but_the_reports_that_were_written(review):
    written("reports/secret.html", "secret")
    page = review(sheet())
    assert page.get("reports/good.html").status_code == 404
    page.post("reports")
    with page.get("reports/good.html") as answer:
        assert "EX121WX01" in answer.text
    for path in ("reports/secret.html", "reports/..%2Fgood.txt", "static/../server.py", "0/1.png", "1/"):
        assert page.get(path).status_code == 404


def test_text_from_a_sheet_stays_text(review):
    markup = '"><script>alert(1)</script>{{ 7*7 }}'
    page = review(sheet(text=changed("Clock frequency|fCLK|", f"{markup}||")))
    for at in range(len(page.items)):
        text = page.get(f"0/?item={at}").text
        assert "<script>alert" not in text
        assert "&lt;script&gt;alert(1)&lt;/script&gt;{{ 7*7 }}" in text


def test_it_works_from_the_keyboard(browser):
    with served(incomplete_sheet()) as address:
        browser.get(address)
        browser.switch_to.active_element.send_keys(Keys.TAB)
        and_wait(browser, lambda: browser.switch_to.active_element.send_keys("68.9", Keys.ENTER))
        assert verdict(browser) == "pass"
        and_wait(browser, lambda: browser.find_element(By.CSS_SELECTOR, "[value=undo]").send_keys(Keys.ENTER))
        assert verdict(browser) == "incomplete"


def test_clicks_alone_decide_a_real_sheet_and_check_agrees(browser, shared):
    file = shutil.copy(shared / "datasheets/text/AUO_B154EW09_V1.txt", "sheet.txt")
    with served(file) as address:
        browser.get(address)
        assert verdict(browser) == "incomplete"
        for _ in range(6):  # its primaries are TBD
            assert "TBD" in browser.find_element(By.CSS_SELECTOR, "aside .cited").text
            and_wait(browser, browser.find_element(By.CSS_SELECTOR, "[value=absent]").click)
        assert verdict(browser) == "pass"
    assert run_apart("check", file, "--no-report").code == 0
