import signal
import sys

import pytest

from conformance.cli import main
from tests.cli.running import Run


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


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


@pytest.fixture
def check(run):
    return lambda *arguments: run("check", "--format", "json", "--no-report", *arguments)
