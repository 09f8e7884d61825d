"""The whole check: with two processes, and on ten times the input."""

import shutil
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import (
    LEAST_GAIN_OF_TWO,
    MOST_GROWTH,
    ROOT,
    Cost,
    Figure,
    Given,
    best,
    check,
    gain,
    python,
)

_MOST_MB = 400
_REPEAT_PAGES = """
import sys, pypdfium2
source, whole = pypdfium2.PdfDocument(sys.argv[1]), pypdfium2.PdfDocument.new()
for _ in range(int(sys.argv[2])):
    whole.import_pages(source)
whole.save(sys.argv[3])
print(len(whole))
"""


def jobs(given: Given, scratch: Path) -> Iterator[Figure]:
    pdfs, repeats = given.pdfs, given.repeats
    copies = [shutil.copy(pdfs[number % len(pdfs)], scratch / f"{number:03}.pdf") for number in range(100)]
    runs = [(check(*copies[:10]), check(*copies), check(*copies, jobs=2)) for _ in range(min(repeats, 2))]
    ten, one, two = (best(*side) for side in zip(*runs, strict=True))
    yield gain("100 sheets, two processes", one, two, "one", LEAST_GAIN_OF_TWO)
    yield _growth("10 and 100 sheets", ten, one)


def growth(given: Given, scratch: Path) -> Iterator[Figure]:
    pdfs, repeats = given.pdfs, given.repeats
    pages, costs = [], []
    for times in (3, 30):
        pages.append(int(python("-c", _REPEAT_PAGES, pdfs[0], times, scratch / "long.pdf").output))
        costs.append(best(*(check(scratch / "long.pdf") for _ in range(repeats))))
    yield _growth(f"{pages[0]:,} and {pages[1]:,} pages", *costs)

    text, costs = (ROOT / "datasheets/AUO_B121EW09_V2.md").read_text(encoding="utf-8"), []
    for count in (2_000, 20_000):
        rows = "".join(f"| Level {row} | {row} | {row + 1} | {row + 2} | mV |\n" for row in range(count))
        table = f"\n## 12. Levels\n\n| Item | Min | Typ | Max | Unit |\n{rows}"
        (scratch / "long.md").write_text(text + table, encoding="utf-8")
        costs.append(best(*(check(scratch / "long.md") for _ in range(repeats))))
    yield _growth("2,000 and 20,000 table rows", *costs)

    peak = check(*pdfs, reports=scratch / "reports").peak_mb
    yield Figure("memory, with reports", f"{peak:.0f} MB", f"under {_MOST_MB} MB", peak < _MOST_MB)


def _growth(name: str, small: Cost, large: Cost) -> Figure:
    times = large.seconds / small.seconds
    return Figure(
        name,
        f"{small.seconds:.1f} and {large.seconds:.1f} s ({times:.1f}×); "
        f"{small.peak_mb:.0f} and {large.peak_mb:.0f} MB",
        f"about 10×, under {_MOST_MB} MB",
        times <= MOST_GROWTH and large.peak_mb < _MOST_MB,
    )
