"""Measures speed and memory, each figure beside its target. The exit code is 1 if one is missed."""

import argparse
import compileall
import sys
import tempfile
from pathlib import Path

from benchmarks.lots import lots
from benchmarks.measuring import ROOT, Given
from benchmarks.reports import reports
from benchmarks.sheets import growth, jobs
from benchmarks.waiting import again, ocr, speed
from conformance.read.ocr.recognition import is_installed

PARTS = {part.__name__: part for part in (speed, ocr, again, jobs, growth, reports, lots)}


def main() -> int:
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument("--sheets", type=Path, required=True, help="a folder of PDF datasheets")
    parser.add_argument("--pictured", type=Path, help="a folder of PDF datasheets, some of which need OCR")
    parser.add_argument("--scan", type=Path, help="one scanned datasheet")
    parser.add_argument("--only", choices=PARTS, action="append", help="repeatable")
    parser.add_argument("--repeats", type=int, default=3, help="the best run counts")
    given = parser.parse_args()
    if (given.pictured or given.scan) and not is_installed():
        parser.error("--pictured and --scan need the extra [ocr]")

    def pdfs_in(folder: Path | None) -> list[Path]:
        pdfs = sorted(folder.resolve().glob("*.[pP][dD][fF]")) if folder else []
        return pdfs if pdfs or not folder else parser.error(f"{folder} holds no PDF")

    inputs = Given(
        pdfs_in(given.sheets), pdfs_in(given.pictured), given.scan and given.scan.resolve(), given.repeats
    )
    compileall.compile_dir(ROOT / "conformance", quiet=1)  # as pip does on installing
    all_met = True
    for name in given.only or PARTS:
        with tempfile.TemporaryDirectory() as scratch:
            for figure in PARTS[name](inputs, Path(scratch)):
                outcome = figure.target and f" [{'met' if figure.met else 'MISSED'}: {figure.target}]"
                print(f"{figure.name}: {figure.measured}{outcome}", flush=True)
                all_met &= figure.met
    return int(not all_met)


sys.exit(main())
