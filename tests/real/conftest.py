import json
import os

import pytest

from conformance.read.ocr.recognition import is_installed
from tests.real.results import check, sheets_in


@pytest.fixture(scope="session")
def result_of(shared, tmp_path_factory):
    """A sheet's entry. It is kept where all workers of this run find it, since OCR is slow."""
    own = tmp_path_factory.getbasetemp()
    folder = own.parent if "PYTEST_XDIST_WORKER" in os.environ else own

    def result_of(path):
        if path.parent.name in ("industrial", "mixed", "varied") and not is_installed():
            pytest.skip("the extra [ocr] is not installed")
        if not (kept := folder / f"{path.name}.json").exists():
            draft = kept.with_suffix(f".{os.getpid()}")
            draft.write_text(json.dumps(check(path)[0]))
            draft.replace(kept)
        return json.loads(kept.read_text())

    return result_of


@pytest.fixture(scope="session")
def results(result_of):
    return lambda folder: [result_of(path) for path in sheets_in(folder)]
