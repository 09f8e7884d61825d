"""A large lot, against pandas.read_csv on the same file."""

import json
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import MOST_GROWTH, Figure, Given, python
from conformance.model.datasheet import Datasheet
from conformance.model.fact import Fact, Quantity
from conformance.model.source import Source

UNITS, POINTS = 100_000, 13
_MOST_TIMES_READ_CSV, _MOST_MB = 20, 1000


def lots(given: Given, scratch: Path) -> Iterator[Figure]:
    paths = [scratch / f"{units}.csv" for units in (UNITS // 10, UNITS)]
    for path in paths:
        python("-m", "benchmarks.lots", "write", path, path.stem)
    # In turns, and each in a process of its own, so that the peak is that job's.
    runs = [
        [python("-m", "benchmarks.lots", "judge", path, 2) for path in paths] for _ in range(given.repeats)
    ]
    (tenth, _), (whole, read_csv) = (
        map(min, zip(*(json.loads(run.output) for run in side), strict=True))
        for side in zip(*runs, strict=True)
    )
    peak_mb = max(large.peak_mb for _, large in runs)
    yield Figure(
        f"{UNITS:,} units of {POINTS} points",
        f"{whole:.1f} s, {whole / read_csv:.0f}× pandas.read_csv; {peak_mb:.0f} MB",
        f"at most {_MOST_TIMES_READ_CSV}× and {_MOST_MB:,} MB",
        whole <= _MOST_TIMES_READ_CSV * read_csv and peak_mb <= _MOST_MB,
    )
    yield Figure(
        f"{UNITS // 10:,} and {UNITS:,} units",
        f"{tenth:.2f} and {whole:.2f} s ({whole / tenth:.1f}×)",
        "about 10×",
        whole <= MOST_GROWTH * tenth,
    )


def _write_lot(path: Path, units: int) -> None:
    import numpy as np
    import pandas as pd

    random = np.random.default_rng(1)
    columns = {
        "model": "X121AB01 V2",
        "serial": np.repeat([f"{number:07d}" for number in range(units)], POINTS),
        "point": np.tile(np.arange(1, POINTS + 1), units),
        "luminance": random.normal(random.normal(200, 15, units).repeat(POINTS), 9).round(1),
    }
    pd.DataFrame(columns).to_csv(path, index=False)


def _sheet() -> Datasheet:
    source = Source("invented")
    facts = [
        Fact("model", source, text="X121AB01 V2"),
        Fact("vendor", source, text="AU Optronics"),
        Fact("optical.luminance_basis", source, text="mean-5"),
        Fact("optical.luminance", source, min=Quantity(170)),
        Fact("optical.uniformity_5", source, max=Quantity(1.25)),
        Fact("optical.uniformity_13", source, max=Quantity(1.5)),
    ]
    return Datasheet("invented.pdf", facts={fact.key: fact for fact in facts})


def _judge_lot(path: Path, repeats: int) -> tuple[float, float]:
    """CPU time to read and judge it and write the units' JSON and CSV; and that of pandas.read_csv."""
    import pandas as pd

    from conformance.matching.lots_to_sheets import assign
    from conformance.measure import JudgeOptions, judge_lot, read_measurements
    from conformance.report.export.spreadsheet import ENCODING
    from conformance.report.export.unit_table import units_csv, units_json
    from conformance.rulebook.book import load_rulebook

    sheet, rulebook = _sheet(), load_rulebook(select=["measured"])

    def whole_job() -> None:
        (readings,) = assign([read_measurements(path)], [sheet]).readings
        assert readings is not None
        lot = judge_lot(readings, sheet, JudgeOptions())
        rulebook.check(sheet, lot=lot)
        path.with_suffix(".json").write_text(units_json(lot), encoding="ascii")
        path.with_suffix(".units.csv").write_text(units_csv(lot), encoding=ENCODING, newline="")

    ours, theirs = [], []
    for _ in range(repeats):
        start = time.process_time()
        whole_job()
        middle = time.process_time()
        pd.read_csv(path)
        ours.append(middle - start)
        theirs.append(time.process_time() - middle)
    return min(ours), min(theirs)


if __name__ == "__main__":
    job = {"write": _write_lot, "judge": _judge_lot}[sys.argv[1]]
    print(json.dumps(job(Path(sys.argv[2]), int(sys.argv[3]))))
