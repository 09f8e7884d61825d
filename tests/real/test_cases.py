"""The shared cases: small inputs with their right results."""

import subprocess
import sys

import pytest

FOLDERS = ["edid", "host-timing", "meaning", "measure", "pdf", "released"]


def test_no_folder_is_left_out(shared):
    assert sorted(each.name for each in (shared / "cases").iterdir() if each.is_dir()) == FOLDERS


@pytest.mark.parametrize("folder", FOLDERS)
def test_every_case_is_right(shared, folder):
    command = [sys.executable, shared / "tools/cases", shared / "cases" / folder, "--verbose"]
    done = subprocess.run(
        [*command, "--command", f"{sys.executable} -m conformance"],
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stdout + done.stderr
