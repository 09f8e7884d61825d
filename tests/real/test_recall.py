"""How many of the real sheets' contradictions are reported, and how many planted ones."""

import json
import random
import re
import subprocess
import sys

from conformance.extract import load
from conformance.rulebook.book import load_rulebook
from tests.real.results import FOLDERS, sheets_in

PDF_FOLDERS = [name for name in FOLDERS if name != "text"]
# What a sheet states twice, or enters a sum with.
GUARDED = re.compile(
    r"timing\.(clock|frame_rate|[hv]_(total|active|blanking))|active_area\.|pitch\.|resolution\.[hv]|diagonal\."
    r"|optical\.(rise|fall|response)|power\.(idd|logic)"
)


def test_the_labelled_contradictions(results, shared, tmp_path):
    result = tmp_path / "result.json"
    result.write_text(json.dumps({"datasheets": [entry for name in PDF_FOLDERS for entry in results(name)]}))
    folders = [shared / "datasheets" / name for name in PDF_FOLDERS]
    call = [sys.executable, shared / "tools/recall", "--result", result, *folders]
    totals = subprocess.run(call, capture_output=True, text=True, check=True).stdout.splitlines()[-1]
    found, major = map(int, re.findall(r"outside drawings (\d+)/", totals))
    assert (found >= 108, major >= 57, int(re.search(r"(\d+) extra", totals)[1]) <= 15) == (True,) * 3, totals


def planted(path, order):
    """For each guarded figure: its line, and the text with that figure a fifth to a half off."""
    lines = path.read_text("utf-8").split("\n")
    for key, fact in load(path).sheet.facts.items():
        at = fact.source.line - 1
        if not (
            fact.typ
            and (GUARDED.match(key) or any(each.typ and each.origin == "summary" for each in fact.again))
        ):
            continue
        printed = [
            each
            for each in re.finditer(r"(?<![\d.])\d+(\.\d+)?", lines[at])
            if float(each[0]) == fact.typ.value
        ]
        if len(printed) == 1:
            figure = printed[0]
            factor = order.uniform(1.2, 1.5) ** order.choice([-1, 1])
            wrong = f"{fact.typ.value * factor:.{len(figure[1] or '.') - 1}f}"
            line = lines[at][: figure.start()] + wrong + lines[at][figure.end() :]
            yield at + 1, "\n".join([*lines[:at], line, *lines[at + 1 :]])


def test_a_changed_figure_is_cited(shared, tmp_path):
    book, order, caught = load_rulebook(), random.Random(0), []
    for path in sheets_in("text"):
        before = {each.fingerprint for each in book.check(load(path).sheet)}
        for line, text in planted(path, order):
            (copy := tmp_path / path.name).write_text(text, "utf-8")
            new = [each for each in book.check(load(copy).sheet) if each.fingerprint not in before]
            told = (each for each in new if each.status == "fail" or each.suspected)
            caught.append(any(e.source and e.source.line == line for each in told for e in each.evidence))
    print(f"{sum(caught)} of {len(caught)} changed figures are cited")
    assert len(caught) > 50
    assert sum(caught) / len(caught) >= 0.95
