"""A panel's HTML and PDF, against the first release, and against WeasyPrint alone printing that HTML."""

import json
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import ROOT, Figure, Given, python

_RELEASE = "98cd3ca"
_MOST_TIMES_WEASYPRINT, _TIMES_THE_RELEASE = 1.5, 1.5


def reports(given: Given, scratch: Path) -> Iterator[Figure]:
    trees = [ROOT, *_first_release(scratch / "release")]
    # In turns. The release has this module too.
    runs = [
        [
            json.loads(
                python("-m", "benchmarks.reports", scratch / "out", given.repeats, pdf, cwd=tree).output
            )[0]
            for tree in trees
        ]
        for pdf in given.pdfs
    ]
    seconds, *of_release = zip(*runs, strict=True)
    ours, theirs = (sum(side) for side in zip(*seconds, strict=True))
    worst = max(own / bare for own, bare in seconds)
    yield Figure(
        "a panel's HTML and PDF",
        f"{ours / len(runs):.1f} s, {ours / theirs:.2f}× WeasyPrint alone; {worst:.2f}× at the worst",
        f"at most {_MOST_TIMES_WEASYPRINT}×",
        worst <= _MOST_TIMES_WEASYPRINT,
    )
    times = sum(own for each in of_release for own, _ in each) / ours
    yield Figure(
        "the same, against the first release",
        f"{times:.2f}× as fast" if times else f"not measured: it needs git, commit {_RELEASE} and pip",
        f"at least {_TIMES_THE_RELEASE}×",
        times >= _TIMES_THE_RELEASE,
    )


def _first_release(folder: Path) -> list[Path]:
    """Its tree, with the one library that only it needs; nothing if that cannot be had."""
    try:
        subprocess.run(["git", "clone", "--quiet", "--no-checkout", ROOT, folder], check=True)
        subprocess.run(["git", "-C", folder, "checkout", "--quiet", _RELEASE], check=True)
        python("-m", "pip", "install", "--quiet", "--target", folder, "simpleeval")
    except (OSError, subprocess.CalledProcessError):
        return []
    return [folder]


def _seconds(sheet: Path, out: Path, repeats: int) -> tuple[float, float]:
    """CPU time of both, with the libraries loaded."""
    import weasyprint

    from conformance.pipeline import tasks
    from conformance.pipeline.options import Options
    from conformance.pipeline.run import prepare
    from conformance.report.export.json_result import entry_json
    from conformance.report.write import write_sheet_reports

    context = prepare(Options(out=out, cache=False), reports=True)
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
