"""Where people wait: against pdfplumber with and without OCR, on a second run, and for one scan."""

from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import LEAST_GAIN_OF_TWO, Figure, Given, best, check, gain, python

_PLAIN_PASS = """
import logging, sys, pdfplumber
logging.disable()
for path in sys.argv[1:]:
    with pdfplumber.open(path) as pdf:
        for page in pdf.pages:
            for table in page.find_tables():
                table.extract()
            page.close()
"""
_TIMES_PDFPLUMBER, _TIMES_PDFPLUMBER_WITH_OCR, _TIMES_FIRST_RUN = 8, 2, 10
_MOST_MB_WITH_OCR = 600


def speed(given: Given, scratch: Path) -> Iterator[Figure]:
    yield _against_pdfplumber(f"{len(given.pdfs)} PDFs", given.pdfs, given.repeats, _TIMES_PDFPLUMBER)
    help_cost = best(*(python("-m", "conformance", "--help") for _ in range(given.repeats)))
    yield Figure("--help", f"{help_cost.seconds:.2f} s")


def ocr(given: Given, scratch: Path) -> Iterator[Figure]:
    """Each side takes minutes, and runs once."""
    if pdfs := given.pictured:
        yield _against_pdfplumber(f"{len(pdfs)} PDFs with OCR", pdfs, 1, _TIMES_PDFPLUMBER_WITH_OCR)
    if given.scan:
        one, two = check(given.scan), check(given.scan, jobs=2)
        yield gain("one scan on two cores", one, two, "on one", LEAST_GAIN_OF_TWO)


def again(given: Given, scratch: Path) -> Iterator[Figure]:
    for name, pdfs in (("PDFs", given.pdfs), ("PDFs with OCR", given.pictured)):
        if not pdfs:
            continue
        (folder := scratch / name).mkdir()
        first, *later = (
            check(*pdfs, jobs=2, reports=folder / "reports", cached_in=folder)
            for _ in range(1 + given.repeats)
        )
        title = f"a second run on {len(pdfs)} {name}, with reports"
        yield gain(title, first, best(*later), "the first", _TIMES_FIRST_RUN, *later)
        if pdfs is given.pictured:
            peak, most = first.peak_mb, _MOST_MB_WITH_OCR
            yield Figure("memory, with OCR and reports", f"{peak:.0f} MB", f"under {most} MB", peak < most)


def _against_pdfplumber(name: str, pdfs: list[Path], repeats: int, target: int) -> Figure:
    # In turns, so that a busy moment of the machine hits both.
    pairs = [(check(*pdfs), python("-c", _PLAIN_PASS, *pdfs)) for _ in range(repeats)]
    ours, theirs = (best(*side) for side in zip(*pairs, strict=True))
    times = theirs.seconds / ours.seconds
    return Figure(
        name,
        f"{ours.seconds:.1f} s, {times:.2f}× as fast as pdfplumber's plain pass ({theirs.seconds:.1f} s)",
        f"at least {target}×",
        times >= target,
    )
