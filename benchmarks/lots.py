"""How long a large lot takes, against pandas.read_csv on the same file. Run: python -m benchmarks.lots"""

import argparse
import json
import resource
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from conformance.model.datasheet import Datasheet
from conformance.model.fact import Fact, Quantity
from conformance.model.source import Source

POINTS = 13
MOST_TIMES_READ_CSV = 40
MOST_MB = 1000
MOST_GROWTH = 11
"""Ten times the units may cost "about ten times" the time."""


@dataclass(frozen=True)
class LotFigures:
    units: int
    read_csv_seconds: float
    seconds: float
    """To read, match and judge the lot, run its rules, and write the JSON of its units and the CSV."""
    tenth_seconds: float
    """The same for a tenth of the units."""
    peak_mb: float
    failing: int

    @property
    def met(self) -> bool:
        fast = self.seconds <= MOST_TIMES_READ_CSV * self.read_csv_seconds
        return fast and self.peak_mb <= MOST_MB and self.seconds <= MOST_GROWTH * self.tenth_seconds

    def __str__(self) -> str:
        return (
            f"{self.units:,} units of {POINTS} points ({self.failing:,} fail): {self.seconds:.2f} s of CPU\n"
            f"  {self.seconds / self.read_csv_seconds:.1f}× pandas.read_csv, which takes "
            f"{self.read_csv_seconds:.2f} s (target: at most {MOST_TIMES_READ_CSV}×)\n"
            f"  {self.peak_mb:.0f} MB at the peak (target: at most {MOST_MB})\n"
            f"  {self.seconds / self.tenth_seconds:.1f}× the time of a tenth of the units (target: about 10×)"
        )


def measure_lots(units: int = 100_000, repeats: int = 3, decimals: int = 1) -> LotFigures:
    """The best of `repeats`. Each lot is judged in a process of its own, so the peak is that job's."""
    with tempfile.TemporaryDirectory() as folder:
        runs = []
        for count in (units, units // 10):
            path = str(Path(folder) / f"{count}.csv")
            _in_child("--write", path, "--units", str(count), "--decimals", str(decimals))
            runs.append(json.loads(_in_child("--judge", path, "--repeats", str(repeats))))
    whole, tenth = runs
    return LotFigures(
        units, whole["read_csv"], whole["seconds"], tenth["seconds"], whole["peak_mb"], whole["failing"]
    )


def _in_child(*arguments: str) -> str:
    command = [sys.executable, __file__, *arguments]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def _write_lot(path: Path, units: int, decimals: int) -> None:
    import numpy as np
    import pandas as pd

    random = np.random.default_rng(1)
    columns = {
        "model": "X121AB01 V2",
        "serial": np.repeat([f"{number:07d}" for number in range(units)], POINTS),
        "point": np.tile(np.arange(1, POINTS + 1), units),
        "luminance": random.normal(random.normal(200, 15, units).repeat(POINTS), 9).round(decimals),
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


def _judge_lot(path: Path, repeats: int) -> dict[str, float]:
    import pandas as pd

    from conformance.measure import JudgeOptions, assign, judge, read_measurements
    from conformance.report.spreadsheet import ENCODING
    from conformance.report.units import units_csv, units_json
    from conformance.rulebook import load_rulebook

    sheet, rulebook = _sheet(), load_rulebook(select=["measured"])

    def whole_job() -> int:
        (readings,) = assign([read_measurements(path)], [sheet]).readings
        assert readings is not None
        lot = judge(readings, sheet, JudgeOptions())
        rulebook.check(sheet, lot=lot)
        path.with_suffix(".json").write_text(units_json(lot), encoding="ascii")
        path.with_suffix(".units.csv").write_text(units_csv(lot), encoding=ENCODING, newline="")
        return lot.count("fail")

    ours, theirs = [], []
    for _ in range(repeats):
        start = time.process_time()
        failing = whole_job()
        middle = time.process_time()
        pd.read_csv(path)
        ours.append(middle - start)
        theirs.append(time.process_time() - middle)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return {"seconds": min(ours), "read_csv": min(theirs), "peak_mb": peak / 1e6, "failing": failing}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--units", type=int, default=100_000)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--decimals", type=int, default=1, help="of each reading; some meters write 6")
    parser.add_argument("--write", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--judge", type=Path, help=argparse.SUPPRESS)
    given = parser.parse_args()
    if given.write:
        _write_lot(given.write, given.units, given.decimals)
    elif given.judge:
        print(json.dumps(_judge_lot(given.judge, given.repeats)))
    else:
        print(figures := measure_lots(given.units, given.repeats, given.decimals))
        return 0 if figures.met else 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
