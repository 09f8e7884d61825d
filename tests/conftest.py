import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings

QUIET = ("--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run")
SHARED = Path(__file__).resolve().parents[2] / "shared"

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # as the command sets it, so that workers are forked here too

settings.register_profile("quick", derandomize=True, max_examples=100, deadline=None, database=None)
settings.register_profile("thorough", max_examples=5000, deadline=None, database=None)
settings.load_profile("quick")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail each test that would be skipped")
    parser.addoption("--update-snapshots", action="store_true", help="rewrite the snapshots and the tutorial")


def pytest_configure(config):
    for name in [name for name in os.environ if name.startswith("CONFORMANCE_")]:
        del os.environ[name]  # the tests are written for the default limits
    os.environ["CONFORMANCE_NO_CACHE"] = "1"  # so that no test rests on another's work


def _without_skip(report, config):
    if report.skipped and not hasattr(report, "wasxfail") and config.getoption("--no-skips"):
        report.outcome, report.longrepr = "failed", f"--no-skips allows no skip. {report.longrepr[-1]}"
    return report


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    return _without_skip((yield), item.config)


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector):
    return _without_skip((yield), collector.config)


@pytest.fixture(scope="session")
def shared():
    if not SHARED.is_dir():
        pytest.skip("the vendors' files are not in ../shared")
    return SHARED


@pytest.fixture(scope="session")
def pango():
    try:
        import weasyprint  # noqa: F401
    except OSError:
        pytest.skip("Pango is not installed")


@pytest.fixture(scope="module")
def browser():
    from selenium import webdriver

    chromium, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (chromium and driver):
        pytest.skip("Chromium and its driver are not installed")
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    for flag in (
        "--headless",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        *QUIET,
        *["--no-sandbox"] * as_root,
    ):
        options.add_argument(flag)
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as browser:
        yield browser
