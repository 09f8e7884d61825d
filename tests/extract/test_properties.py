"""What must hold for any sheet, whatever was misread in it."""

import math
import random
import re
import tempfile
from decimal import Context, Decimal
from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from conformance.extract.facts import classifier
from conformance.extract.sheet import extract_sheet
from conformance.extract.vocabulary import signatures, tagging
from conformance.extract.vocabulary.wording import Vocabulary, terms_in
from conformance.read.text import read_text_sheet
from conformance.rulebook.book import load_rulebook
from tests.good_sheet import BODY, changed, errors, good_text, verdict
from tests.pdf_builder import Sheet

BOOK = load_rulebook()
STYLES = [
    path.read_text("utf-8").partition("\n---\n")[0]
    for path in sorted(Path(__file__).with_name("styles").iterdir())
]
FAULTS = {
    "0.204 × 0.204": "0.214 × 0.214",
    "261.12 (H)": "271.12 (H)",
    "50|68.9|80": "50|75.0|80",
    "55|60|65": "45|50|65",
    "1303|1408|2047": "1303|1508|2047",
    "THFP|-|48": "THFP|-|88",
    "VDD|-0.3|4.0": "VDD|-0.3|3.4",
    "220 typ.": "300 typ.",
    "0.560|0.590|0.620": "0.610|0.640|0.670",
}
TABLES = BODY[BODY.index("1. General") : BODY.index("6. Reliability")].splitlines()
ROWS = [row for row in TABLES if "|" in row and any(map(str.isdigit, row))]
UNITS = {
    "MHz": {"kHz": 1e3, "GHz": 1e-3, "Hz": 1e6},
    "kHz": {"Hz": 1e3, "MHz": 1e-3},
    "V": {"mV": 1e3, "Volt": 1},
    "mA": {"A": 1e-3, "µA": 1e3, "uA": 1e3},
    "W": {"mW": 1e3, "Watt": 1},
    "ms": {"s": 1e-3, "µs": 1e3, "msec": 1},
    "cd/m²": {"nit": 1, "fL": 0.2918635},
    "[mm]": {"[cm]": 0.1, "[µm]": 1e3, "[inch]": 1 / 25.4, "[mil]": 1e3 / 25.4},
}


def nonsense(seed):
    order = random.Random(seed)
    return " ".join("".join(order.choices("qzjxk", k=order.randint(5, 8))) for _ in range(2)).capitalize()


def extracted(text, vocabulary=None):
    document = read_text_sheet(Path("x"), text.replace("|", "\t"))
    return extract_sheet("x", document, vocabulary or Vocabulary.standard()).sheet


def statuses(sheet):
    found = {}
    for finding in BOOK.check(sheet):
        found.setdefault(finding.rule, set()).add(finding.status)
    return found


def shuffled(items, order):
    return order.sample(list(items), len(items))


@pytest.mark.parametrize("seed", range(3))
def test_the_order_of_the_vocabulary_changes_nothing(monkeypatch, seed):
    order, before = random.Random(seed), [extracted(text) for text in (good_text(), *STYLES)]
    mixed = shuffled(signatures.signatures(), order)
    monkeypatch.setattr(classifier, "signatures", lambda: mixed)
    labels = dict(shuffled(terms_in("labels").items(), order))
    monkeypatch.setattr(tagging, "terms_in", lambda _: labels)
    vocabulary = Vocabulary(dict(shuffled(Vocabulary.standard().terms.items(), order)), {})
    assert [extracted(text, vocabulary) for text in (good_text(), *STYLES)] == before


def relabelled(row, words):
    cells = row.split("|")
    is_summary = len(cells) == 3
    return "|".join([words, *cells[1:]] if is_summary else [words, "", *cells[2:]])


@pytest.mark.parametrize("fault", FAULTS)
def test_an_unknown_label_never_turns_a_fail_into_a_pass(fault):
    faulty = changed(fault, FAULTS[fault])
    failures = [finding for finding in BOOK.check(extracted(faulty)) if finding.label == "error"]
    lines = faulty.splitlines()
    cited = {lines[each.source.line - 1] for finding in failures for each in finding.evidence}
    assert any(FAULTS[fault] in row for row in cited)
    for row in cited & {*ROWS, *(row.replace(fault, FAULTS[fault]) for row in ROWS)}:
        sheet = extracted(changed(row, relabelled(row, nonsense(fault + row)), faulty))
        after = statuses(sheet)
        assert all(after[finding.rule] & {"fail", "unchecked"} for finding in failures), row
        assert verdict(sheet) != "pass" or not any(finding.required for finding in failures), row


@pytest.mark.parametrize("row", ROWS)
def test_an_unknown_label_never_makes_a_rule_not_apply(row):
    before = statuses(extracted(good_text()))
    after = statuses(extracted(changed(row, relabelled(row, nonsense(row)))))
    assert not [rule for rule in before if after[rule] == {"not-applicable"} != before[rule]]


def in_unit(row, old, new, factor):
    def scaled(word):
        if not re.fullmatch(r"-?[\d.]+", word):
            return new if word == old else word
        exact = Decimal(word) * Decimal(f"{factor:.7g}")
        digits = len(Decimal(word).as_tuple().digits)
        return f"{Context(digits).create_decimal(exact):f}" if math.log10(factor) % 1 else f"{exact:f}"

    label, *cells = row.split("|")
    kept = 0 if len(cells) == 2 else 1  # a symbol or a condition
    end = len(cells) if len(cells) == 2 else cells.index(old) + 1
    converted = [" ".join(map(scaled, cell.split(" "))) for cell in cells[kept:end]]
    return "|".join([label, *cells[:kept], *converted, *cells[end:]])


CHANGES = [
    (row, in_unit(row, old, new, factor))
    for row in ROWS
    for old in UNITS.keys() & row.split("|")
    for new, factor in UNITS[old].items()
]


@settings(max_examples=40, phases=[Phase.generate])
@given(st.lists(st.sampled_from(CHANGES), min_size=1, max_size=8, unique_by=lambda change: change[0]))
def test_an_equivalent_unit_never_makes_an_error(changes):
    text = good_text()
    for old, new in changes:
        text = changed(old, new, text)
    assert not errors(extracted(text))


TIMING = """\
Item|Symbol|Min.|Typical value|Max.|Unit
Clock frequency|fclk|26.4|33.26|46.8|MHz
Horizontal period|th|862|1056|1200|DCLK
Horizontal display area|thd|-|800|-|DCLK
Vertical period|tv|510|525|650|TH
Frame rate|fv|55|60|65|Hz"""


@settings(max_examples=60, phases=[Phase.generate])
@given(
    st.sampled_from(["33.26", "1056", "800", "525", "60"]),
    st.sampled_from(["overprinted", "spaced", "wrapped"]),
    st.text("0123456789", min_size=1, max_size=3),
    st.integers(-6, 6),
    st.integers(1, 4),
)
def test_overlapping_or_split_text_in_a_cell_never_makes_a_firm_error(figure, damage, scrap, shift, cut):
    with tempfile.TemporaryDirectory() as folder:
        sheet = Sheet(Path(folder)).line("2. Timing Characteristics")
        sheet.table(TIMING if damage == "overprinted" else TIMING.replace(f"|{figure}|", "| |"))
        x, y = sheet.centres[figure if damage == "overprinted" else " "]
        head, tail = figure[: min(cut, len(figure) - 1)], figure[min(cut, len(figure) - 1) :]
        if damage == "overprinted":
            sheet.text(x + shift, y + 3 + cut / 4, scrap, centred=True)
        elif damage == "spaced":
            sheet.text(x, y + 3, f"{head}{' ' * (1 + abs(shift) // 3)}{tail}", centred=True)
        else:
            sheet.text(x, y - 1, head, 7, centred=True).text(x, y + 6, tail, 7, centred=True)
        assert not errors(sheet.read(ocr=False))
