import os
import shutil
import signal
import sys
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import settings

from conformance.cli import main
from conformance.pipeline import workers
from tests.cli.running import Run

QUIET = ("--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run")
SHARED = Path(__file__).resolve().parents[2] / "shared"

os.environ["ORT_DISABLE_TELEMETRY"] = "1"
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


@pytest.fixture(scope="session", autouse=True)
def forked_workers():
    """A spawned worker imports everything anew, which takes longer than most tests' own work.

    The thread of pytest-xdist would rule out a fork, although it holds no lock that a worker needs.
    """
    from conformance.extract import sheet, whole_file  # noqa: F401
    from conformance.read.pdf import pages  # noqa: F401
    from conformance.report import write  # noqa: F401

    with suppress(OSError):
        import weasyprint  # noqa: F401
    count = workers._thread_count
    of_runner = count() - 1 if "PYTEST_XDIST_WORKER" in os.environ else 0
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(workers, "_thread_count", lambda: count() - of_runner)
        yield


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


@pytest.fixture
def run(capfd, monkeypatch):
    """The command, inside this process, which spares each test the start-up."""

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["conformance", *map(str, arguments)])
        handler = signal.getsignal(signal.SIGTERM)
        capfd.readouterr()
        with pytest.raises(SystemExit) as ended:
            main()
        signal.signal(signal.SIGTERM, handler)
        return Run(ended.value.code, *capfd.readouterr())

    return run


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
