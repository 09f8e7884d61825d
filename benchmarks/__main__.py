"""Measures speed and memory, each figure beside its target. The exit code is 1 if one is missed."""

import argparse
import compileall
import sys
import tempfile
from pathlib import Path

from benchmarks.lots import lots
from benchmarks.measuring import ROOT
from benchmarks.reports import reports
from benchmarks.sheets import growth, jobs, speed

PARTS = {part.__name__: part for part in (speed, jobs, growth, reports, lots)}


def main() -> int:
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument("--sheets", type=Path, required=True, help="a folder of PDF datasheets")
    parser.add_argument("--only", choices=PARTS, action="append", help="repeatable")
    parser.add_argument("--repeats", type=int, default=3, help="the best run counts")
    given = parser.parse_args()
    pdfs = sorted(given.sheets.resolve().glob("*.[pP][dD][fF]"))
    if not pdfs:
        parser.error(f"{given.sheets} holds no PDF")
    compileall.compile_dir(ROOT / "conformance", quiet=1)  # as pip does on installing
    all_met = True
    for name in given.only or PARTS:
        with tempfile.TemporaryDirectory() as scratch:
            for figure in PARTS[name](pdfs, Path(scratch), given.repeats):
                outcome = figure.target and f" [{'met' if figure.met else 'MISSED'}: {figure.target}]"
                print(f"{figure.name}: {figure.measured}{outcome}", flush=True)
                all_met &= figure.met
    return int(not all_met)


sys.exit(main())
