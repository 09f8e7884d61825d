"""The vendors' sheets, and their results as JSON."""

import conformance
from tests.conftest import SHARED

FOLDERS = ["text", "notebook", "industrial", "mixed", "varied"]


def sheets_in(*folders):
    """Without ../shared there are none, and pytest skips a test that has no parameters."""
    return [path for name in folders for path in sorted((SHARED / "datasheets" / name).glob("*"))]


def check(*paths):
    return conformance.check(*paths, settings=False).to_dict()["datasheets"]
