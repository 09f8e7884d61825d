"""A panel's HTML and PDF, against WeasyPrint alone turning that HTML into a PDF."""

import json
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import Figure, python

_MOST_TIMES_WEASYPRINT = 1.5


def reports(pdfs: list[Path], scratch: Path, repeats: int) -> Iterator[Figure]:
    seconds = json.loads(python("-m", "benchmarks.reports", scratch, repeats, *pdfs).output)
    ours, theirs = (sum(side) for side in zip(*seconds, strict=True))
    worst = max(own / bare for own, bare in seconds)
    yield Figure(
        "a panel's HTML and PDF",
        f"{ours / len(pdfs):.1f} s, {ours / theirs:.2f}× WeasyPrint alone; {worst:.2f}× at the worst",
        f"at most {_MOST_TIMES_WEASYPRINT}×",
        worst <= _MOST_TIMES_WEASYPRINT,
    )


def _seconds(sheet: Path, out: Path, repeats: int) -> tuple[float, float]:
    """CPU time of both, with the libraries loaded."""
    import weasyprint

    from conformance.pipeline import tasks
    from conformance.pipeline.options import Options
    from conformance.pipeline.run import prepare
    from conformance.report.export.json_result import entry_json
    from conformance.report.write import write_sheet_reports

    context = prepare(Options(out=out), reports=True)
    assert context.info is not None
    result = tasks.check_sheet(
        tasks.load_sheet(sheet, context.options, print).sheet, tasks.Companions(), context
    )
    ours, theirs = [], []
    for _ in range(max(repeats, 2)):
        start = time.process_time()
        write_sheet_reports(result, context.run, context.info, context.to, "report", entry_json(result))
        middle = time.process_time()
        weasyprint.HTML(out / "report.html").write_pdf()
        ours.append(middle - start)
        theirs.append(time.process_time() - middle)
    return min(ours), min(theirs)


if __name__ == "__main__":
    print(json.dumps([_seconds(Path(sheet), Path(sys.argv[1]), int(sys.argv[2])) for sheet in sys.argv[3:]]))
