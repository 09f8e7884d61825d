"""Only a file that is our own, unchanged and of the same panel is ever replaced or removed."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pypdf
import pytest

from conformance.report import folder
from tests.cli.running import (
    FICTIONAL,
    command,
    contents,
    failing_sheet,
    lot,
    names,
    on_linux,
    run_apart,
    sheet,
    written,
)

USUAL = ["good.html", "good.pdf", "index.html", "summary.pdf"]


def sign(name):
    """As a signing program does: by appending."""
    writer = pypdf.PdfWriter(name, incremental=True)
    writer.add_metadata({"/Signer": "Quality"})
    writer.write(name)
    return Path(name).read_bytes()


def as_the_release_wrote_them():
    for path in Path("reports").iterdir():
        data = re.sub(rb"(%|<!--)conformance-report seal .*\n", b"", path.read_bytes())
        path.write_bytes(data.replace(b'"conformance (sealed)"', b'"conformance"'))


@pytest.mark.parametrize("released", [False, True])
def test_our_own_reports_are_replaced(run, pango, released):
    run("check", sheet(), lot())
    if released:
        as_the_release_wrote_them()
    before = contents()
    done = run("check", failing_sheet("good.txt"))
    assert (done.err, names()) == ("", USUAL)
    assert all(contents()[name] != before[name] for name in USUAL)


@pytest.mark.parametrize("released", [False, True])
def test_a_signed_report_stays_and_the_next_name_is_used_from_then_on(run, pango, released):
    run("check", sheet())
    if released:
        as_the_release_wrote_them()
    signed = {name: sign(f"reports/{name}") for name in ("good.pdf", "summary.pdf")}
    for _ in range(2):
        done = run("check", "good.txt")
        assert (done.code, names()) == (0, sorted([*USUAL, "good-2.html", "good-2.pdf", "summary-2.pdf"]))
    assert signed.items() <= contents().items()
    assert "good.pdf was left as it is" in done.err
    assert "wrote good-2.html" in done.err
    assert b'href="good-2.pdf"' in contents()["index.html"]
    run("check", written("good.txt", ""))
    assert [name for name in names() if name.startswith("good-")] == []
    assert signed.items() <= contents().items()


def test_a_users_files_stay_whatever_they_are_called(run):
    theirs = dict.fromkeys(("index.html", "good.html", "good-2.pdf", "good-3.units.csv"), b"mine")
    for name, data in theirs.items():
        written(f"reports/{name}", data)
    done = run("check", sheet(), lot())
    assert done.code == 0
    assert theirs.items() <= contents().items()
    assert b"good-4.units.csv" in contents()["good-4.html"]
    assert done.out.endswith(f"Reports: {Path('reports/index-2.html')}\n")


@pytest.mark.parametrize("name", ["good.html", "good.units.csv"])
def test_an_edited_output_is_the_users(run, name):
    run("check", sheet(), lot())
    written(f"reports/{name}", edited := contents()[name].replace(b"pass", b"seen", 1))
    run("check", "good.txt", "lot.csv")
    run("check", "good.txt")
    run("check", written("good.txt", ""))
    assert contents()[name] == edited


@pytest.mark.parametrize("released", [False, True])
def test_another_panel_of_the_same_file_name_gets_another_name(run, released):
    run("check", sheet())
    if released:
        as_the_release_wrote_them()
    first = {name: data for name, data in contents().items() if name.startswith("good")}
    run("check", sheet(model="EX121WX02"), sheet("good-2.txt", model="EX121WX03"))
    assert first.items() <= contents().items()
    assert b"EX121WX03" in contents()["good-2.html"]
    assert b"EX121WX02" in contents()["good-3.html"]


def test_a_mistyped_path_or_another_folders_broken_file_removes_nothing(run):
    run("check", sheet())
    before = names()
    assert run("check", "typo/good.txt").code == run("check", written("other/good.txt", "")).code == 2
    assert names() == before


def test_inputs_in_the_output_folder_stay(run):
    shutil.copy(FICTIONAL, "panel.pdf")
    written("panel.units.csv", "serial,remark\n1,2\n")
    before = contents(".")
    assert "wrote panel-2.html" in run("check", ".", "--out", ".").err
    assert before.items() <= contents(".").items()


def test_saved_tables_replace_only_their_own(run):
    run("extract", sheet("p.txt"), "--tables", "t")
    first, second, *_, last = [name for name in names("t") if name.endswith(".csv")]
    copy = shutil.copy(f"t/{first}", f"t/{first[:-4]} - my notes.csv")
    written(f"t/{second}", edited := contents("t")[second] + b"mine\n")
    text = Path("p.txt").read_text(encoding="utf-8")
    done = run("extract", written("p.txt", text[: text.index("7. Pin")]), "--tables", "t")
    assert Path(copy).exists()
    assert contents("t")[second] == edited
    assert f"wrote {second[:-4]}-2.csv" in done.err
    assert last not in names("t")


def test_a_file_that_appears_after_its_name_was_chosen_stays(tmp_path):
    path = tmp_path / "report.html"
    path.write_text("theirs")
    with pytest.raises(folder.TakenError):
        folder.publish({path: b"ours"}, lambda path: False)
    assert contents(tmp_path) == {"report.html": b"theirs"}


@on_linux
@pytest.mark.parametrize("writes", range(1, 6))
def test_a_run_that_is_killed_at_any_write_leaves_every_file_whole(run, pango, writes):
    run("check", sheet())
    before = contents()
    kill = (
        "import itertools, os, signal\n"
        "calls, replace = itertools.count(1), os.replace\n"
        f"os.replace = lambda *a: os.killpg(0, signal.SIGKILL) if next(calls) == {writes} else replace(*a)"
    )
    arguments = command("check", failing_sheet("good.txt"), "--jobs", "1", before=kill)
    killed = subprocess.run(arguments, capture_output=True, start_new_session=True).returncode < 0
    assert killed == (writes <= len(USUAL))
    assert sum(contents()[name] != before[name] for name in USUAL) == writes - 1
    assert run("check", "good.txt").err == ""  # each still bears a true seal


@on_linux
def test_two_runs_at_once_keep_both_panels_reports(pango):
    files = [sheet(f"{model}/p.txt", model=model) for model in ("EX121WX02", "EX121WX03")]
    for process in [subprocess.Popen(command("check", file), stdout=subprocess.DEVNULL) for file in files]:
        process.wait()
    titles = {pypdf.PdfReader(f"reports/{name}.pdf").metadata.title[-9:] for name in ("p", "p-2")}
    assert titles == {"EX121WX02", "EX121WX03"}


@on_linux
def test_a_worker_that_dies_while_writing_leaves_no_draft_and_keeps_its_verdict():
    done = run_apart(
        "check", sheet(), "--format", "json", before="import os; os.fsync = lambda _: os._exit(1)"
    )
    assert (done.code, done.verdicts, os.listdir("reports")) == (2, {"good.txt": "pass"}, [])  # noqa: PTH208
