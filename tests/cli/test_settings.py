"""conformance.toml."""

import re
from contextlib import suppress
from dataclasses import fields, replace
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from conformance import ConformanceError
from conformance.pipeline.options import Options
from conformance.pipeline.settings import resolve_options
from tests.cli.running import ROOT, failing_sheet, lot, sheet, written

FROZEN = Path(__file__).with_name("format_1.toml")


def test_format_1_is_read_with_paths_relative_to_the_file():
    here = FROZEN.parent
    assert replace(resolve_options(FROZEN), settings=None) == Options(
        rules=(here / "rules.yaml",),
        waivers=(here / "waivers.yaml",),
        vocabulary=(here / "words.yaml",),
        select=("timing", "measured"),
        ignore=("timing.porches",),
        ocr=False,
        jobs=1,
        out=here / "results",
        layout="auo",
        acceptance_number=2,
        uncertainty=("2%",),
        company="Example Laboratory",
        logo=here / "logo.svg",
        supplier="Example Displays",
        project="Notebook",
        operator="Test engineer",
        instrument="Colorimeter",
        conditions="Dark room",
        paper="letter",
    )


def test_the_nearest_file_applies_and_is_named(run, check, monkeypatch):
    written("conformance.toml", 'ignore = ["timing"]')
    failing_sheet("deep/failing.txt")
    monkeypatch.chdir("deep")
    done = check("failing.txt")
    assert done.code == 0
    assert done.entries["failing.txt"]["inputs"][-1]["path"] == str(Path("../conformance.toml"))
    assert f"settings from {Path('../conformance.toml')}" in run("check", "failing.txt", "--no-report").out
    assert check("failing.txt", "--no-settings").code == 1


def test_options_replace_settings_but_add_to_lists_of_files_and_ignored_rules(check):
    written("conformance.toml", 'ignore = "table"\n[lot]\nacceptance_number = 1')
    assert check(sheet(), lot(levels=(180, 200))).code == 0
    done = check("good.txt", "lot.csv", "--acceptance-number", 0, "--ignore", "power")
    assert done.code == 1
    assert {"table.order", "power.budget"} <= set(done.json["left_out"])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_it_reads_the_same_however_it_was_saved(encoding):
    written("conformance.toml", '[report]\r\ncompany\xa0= "Prüflabor"\r\n'.encode(encoding))
    assert resolve_options().company == "Prüflabor"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format = 2", ":1: format 2 is newer"),
        ('format = "1"', ":1: write 'format = 1'"),
        ("\n\nrulez = []", ":3: unknown setting 'rulez'; did you mean 'rules'?"),
        ('company = "x"', ":1: company belongs under [report]"),
        ("[report]\njobs = 2", ":2: jobs belongs above the first [table]"),
        ("[reprot]\n", ":1: unknown setting 'reprot'; did you mean 'report'?"),
        ("jobs = true", ":1: jobs must be a whole number"),
        ("[lot]\nacceptance_number = -1", ":2: the acceptance number must be"),
        ('[lot]\nlayout = "round"', ":2: no layout is called"),
        ('out = "C:\\Users\\x"', "write a Windows path with /"),
        ("rules = " + "[" * 5000, "levels of nesting"),
    ],
    ids=lambda value: value[:20],
)
def test_a_broken_file_is_refused_with_its_line(check, text, message):
    written("conformance.toml", text)
    done = check(sheet())
    assert (done.code, done.out) == (2, "")
    assert done.err.startswith("error: conformance.toml")
    assert message in done.err


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.sampled_from(FROZEN.read_text().split("\n")),
    st.sampled_from(
        ["1", "-1", "1.5", "true", '""', '"~nobody/\\u0000"', "[]", "[1]", "{a = 1}", "2030-01-01"]
    )
    | st.text(),
)
def test_any_value_gives_options_or_our_own_error(line, value):
    written(
        "conformance.toml",
        FROZEN.read_text().replace(f"\n{line}\n", f"\n{line.partition('=')[0]}= {value}\n"),
    )
    with suppress(ConformanceError):
        assert resolve_options().judging().acceptance_number >= 0


def test_the_docs_name_every_setting_and_every_option(run):
    page = (ROOT / "docs/commands.md").read_text(encoding="utf-8")
    for field in fields(Options):
        assert field.name == "settings" or f"\n{field.name} = " in page
    for name in ("check", "extract", "rules", "edid", "template", "diff"):
        options = set(re.findall(r"--[a-z-]+", run(name, "--help").out))
        assert options > {"--help"}
        assert options <= set(re.findall(r"--[a-z-]+", page))
