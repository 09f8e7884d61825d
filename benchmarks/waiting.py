"""Where people wait: against pdfplumber with and without OCR, on a second run, and for one scan."""

from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import Figure, Given, best, check, python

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
_TIMES_PDFPLUMBER, _TIMES_PDFPLUMBER_WITH_OCR, _TIMES_FIRST_RUN, _GAIN_OF_TWO = 12, 2, 10, 1.6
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
        gain, same = one.seconds / two.seconds, one.output == two.output
        yield Figure(
            "one scan on two cores",
            f"{two.seconds:.0f} s, {gain:.2f}× as fast as on one; {_output(same)}",
            f"at least {_GAIN_OF_TWO}×",
            gain >= _GAIN_OF_TWO and same,
        )


def again(given: Given, scratch: Path) -> Iterator[Figure]:
    for name, pdfs in (("PDFs", given.pdfs), ("PDFs with OCR", given.pictured)):
        if not pdfs:
            continue
        (folder := scratch / name).mkdir()
        first, *later = (
            check(*pdfs, jobs=2, reports=folder / "reports", cached_in=folder)
            for _ in range(1 + given.repeats)
        )
        second, same = best(*later), all(each.output == first.output for each in later)
        times = first.seconds / second.seconds
        yield Figure(
            f"a second run on {len(pdfs)} {name}, with reports",
            f"{second.seconds:.1f} s, {times:.1f}× as fast as the first; {_output(same)}",
            f"at least {_TIMES_FIRST_RUN}×",
            times >= _TIMES_FIRST_RUN and same,
        )
        if pdfs is given.pictured:
            peak, most = first.peak_mb, _MOST_MB_WITH_OCR
            yield Figure("memory, with OCR and reports", f"{peak:.0f} MB", f"under {most} MB", peak < most)


def _output(same: bool) -> str:
    return "the same output" if same else "ANOTHER output"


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
