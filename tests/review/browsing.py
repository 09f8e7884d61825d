"""The review command in a process of its own, and a browser on its page."""

import subprocess
from contextlib import contextmanager

from selenium.webdriver.support.wait import WebDriverWait

from tests.cli.running import command


@contextmanager
def served(*paths):
    with subprocess.Popen(
        command("review", *paths, "--no-browser"), stdout=subprocess.PIPE, text=True
    ) as process:
        try:
            address = process.stdout.readline().strip()
            assert address.startswith("http://127.0.0.1:")
            yield address
        finally:
            process.terminate()


def verdict(browser):
    return browser.execute_script("return document.getElementById('verdict')?.textContent")


def and_wait(browser, action):
    browser.execute_script("window.isOld = true")
    action()
    loaded = "return !window.isOld && document.readyState == 'complete'"
    WebDriverWait(browser, 60, 0.05).until(lambda _: browser.execute_script(loaded))
