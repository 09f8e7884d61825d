"""Runs a command, and notes what it cost."""

import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
MOST_GROWTH = 11
"""Ten times the input may cost "about ten times" the time."""
LEAST_GAIN_OF_TWO = 1.6


@dataclass(frozen=True)
class Given:
    pdfs: list[Path]
    pictured: list[Path]
    """PDFs of which some need OCR."""
    scan: Path | None
    repeats: int


@dataclass(frozen=True)
class Figure:
    name: str
    measured: str
    target: str = ""
    met: bool = True


@dataclass(frozen=True)
class Cost:
    seconds: float
    """By the clock, start-up included."""
    peak_mb: float
    """Of the largest process."""
    output: bytes


def python(*arguments: object, good_codes: tuple[int, ...] = (0,), cwd: Path = ROOT) -> Cost:
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=output, cwd=cwd)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in good_codes:
            raise subprocess.CalledProcessError(process.returncode, process.args)
        output.seek(0)
        return Cost(
            seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024), output.read()
        )


def check(
    *arguments: object, jobs: int = 1, reports: Path | None = None, cached_in: Path | None = None
) -> Cost:
    options = ["--format", "json", "--no-settings", "--jobs", jobs]
    options += ["--out", reports] if reports else ["--no-report"]
    options += [] if cached_in else ["--no-cache"]
    return python(
        "-m", "conformance", "check", *arguments, *options, good_codes=(0, 1), cwd=cached_in or ROOT
    )


def best(*costs: Cost) -> Cost:
    return min(costs, key=lambda cost: cost.seconds)


def gain(name: str, slow: Cost, quick: Cost, than: str, target: float, *others: Cost) -> Figure:
    """How much quicker the same job was done. All the runs must print the same."""
    times, same = slow.seconds / quick.seconds, all(each.output == slow.output for each in (quick, *others))
    return Figure(
        name,
        f"{quick.seconds:.1f} s, {times:.2f}× as fast as {than}; {'the same' if same else 'ANOTHER'} output",
        f"at least {target}×",
        times >= target and same,
    )
