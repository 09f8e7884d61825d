import pytest

import conformance
from tests.cli.running import written
from tests.good_sheet import changed, saved
from tests.report.reports import MARKUP, reported


@pytest.fixture(scope="session")
def faulty(tmp_path_factory, pango):
    """A text sheet with an error, a warning, a TBD, a waiver and a lot; and markup wherever text can go."""
    folder = tmp_path_factory.mktemp("faulty")
    text = changed("|50|68.9|80|", "|50|75.0|80|", changed("Line rate|fH|-|49.0|-|kHz\n", ""))
    text = changed("|Falling|-|12|17|", "|Falling|-|TBD|TBD|", text)
    text = changed("RxIN0+|Positive LVDS data input", "RxIN0+|Negative LVDS data input {{ 7*7 }}", text)
    text = changed("Low temperature storage|-20", "Low temperature storage|-10", text)
    sheet = saved(folder, text, "面板 {{7+7}} & #1.txt")
    rows = "".join(f'"{serial}",150,150,150,150,150\n' for serial in (MARKUP, "=1+1", "样品甲"))
    lot = written(folder / "lot.csv", f"serial,L1,L2,L3,L4,L5\n{rows}")
    findings = conformance.check(sheet, settings=False).findings
    [fingerprint] = findings.query("status == 'fail' and rule == 'environment.reliability'").fingerprint
    waivers = written(
        folder / "waivers.yaml",
        "format: 1\nwaivers:\n  - rule: environment.reliability\n    model: EX121WX01\n"
        f"    reason: '{MARKUP}'\n    approver: Quality\n    fingerprint: '{fingerprint}'\n",
    )
    return reported(sheet, lot, waivers=waivers, company=MARKUP, supplier="</style></title>")
