from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from conformance.review.entries import with_entry
from tests.cli.running import failing_sheet, incomplete_sheet, sheet, written
from tests.good_sheet import changed

CLOCK = {"key": "timing.clock", "min": "50", "typ": "68.9", "max": "80"}
CORRECTIONS = Path("incomplete.corrections.yaml")


def waive(page, **fields):
    finding = next(item.finding for item in page.items if item.finding)
    return page.post("waive", rule=finding.rule, fingerprint=finding.fingerprint, **fields)


def test_a_correction_decides_without_reading_again_and_can_be_undone(review, monkeypatch):
    page = review(incomplete_sheet())
    first = page.items[0]
    assert (page.verdict, first.keys, first.decisive) == ("incomplete", ("timing.clock",), True)
    with monkeypatch.context() as patch:
        patch.delattr("conformance.extract.whole_file.read_document")
        assert page.post("fact", **CLOCK).status_code == 303
    assert page.verdict == "pass"
    page.post("undo")
    assert page.verdict == "incomplete"
    assert not CORRECTIONS.exists()


def test_confirming_a_misprint_does_not_excuse_it(review):
    page = review(sheet(text=changed("|300|500|-|", "|300|500|400|")))
    page.post("fact", key="optical.contrast", min="300", typ="500", max="400")
    assert page.verdict == "fail"


def test_confirming_one_supplys_rating_leaves_anothers_fault(review):
    text = changed("Operating temperature|", "Supply voltage|VCI|-0.3|3.0|V\nOperating temperature|")
    page = review(
        sheet(text=changed("Supply current|", "Supply voltage|VCI|2.5|2.8|3.3|V\nSupply current|", text))
    )
    page.post("fact", key="absolute.vdd", min="-0.3", max="4.0")
    assert [item.finding.rule for item in page.items if item.decisive] == ["power.absolute-maximum"]


def test_a_wrong_figure_fails(review):
    page = review(incomplete_sheet())
    page.post("fact", **CLOCK | {"typ": "60"})
    assert page.verdict == "fail"


@pytest.mark.parametrize("key", ["timing.line_rate", "interface.type"])
def test_a_fact_can_be_said_not_to_be_stated(review, key):
    page = review(sheet())
    page.post("absent", key=key)
    read = page.session.panels[0].sheet
    assert not read.facts[key].has_value
    assert not read.gap(key).unread


@pytest.mark.parametrize("fields", [{"typ": "fast"}, {"typ": "5 V"}, {"reason": " "}, {"key": "nothing"}])
def test_a_refused_entry_leaves_nothing_behind(review, fields):
    page = review(incomplete_sheet())
    answer = page.post("fact", **CLOCK | fields)
    assert (answer.status_code, CORRECTIONS.exists()) == (409, False)
    assert "Nothing was changed" in answer.text


def test_pins_and_bytes_are_corrected(review):
    text = changed("12|RxIN1+|Positive LVDS data input", "12|GND|Positive LVDS data input")
    page = review(sheet(text=changed("10||01|00000001|1", "10||02|00000010|2", text)))
    assert page.verdict == "fail"
    page.post("pin", number="12", name="RxIN1+")
    page.post("byte", address="10", value="01")
    assert page.verdict == "pass"


def test_a_waiver_needs_an_approver_and_is_found_by_a_plain_check(review):
    written("conformance.toml", '# Ours\nformat = 1\n\n[report]\ncompany = "Lab"  # stays\n')
    page = review(failing_sheet())
    assert waive(page).status_code == 409
    waive(page, approver="Quality", reason='ECN #4711: "fine"')
    assert page.verdict == "pass"
    assert [f.waiver.reason for f in page.session.panels[0].findings if f.waiver] == ['ECN #4711: "fine"']
    assert all(words in Path("conformance.toml").read_text() for words in ("# Ours", '"Lab"  # stays'))


def test_a_wording_is_remembered_for_other_sheets(review):
    text = changed("Clock frequency|fCLK|", "Bildtakt||")
    page = review(sheet(text=text), sheet("other.txt", text, "EX121WX02"))
    assert "Bildtakt" in [item.title for item in page.items]
    page.post("wording", key="timing.clock", label="Bildtakt")
    assert [each.sheet.facts["timing.clock"].typ.value for each in page.session.panels] == [68.9, 68.9]
    assert page.verdict == "pass"


@pytest.mark.parametrize(("do", "verdict"), [("column", "fail"), ("dismiss", "pass")])
def test_a_column_of_a_lot_is_named(review, do, verdict):
    rows = "".join(f"A{n},200,200,200,200,200,12{n}\n" for n in range(3))
    page = review(sheet(), written("lot.csv", f"serial,L1,L2,L3,L4,L5,Zorp\n{rows}"))
    assert (page.verdict, page.items[0].heading) == ("incomplete", "Zorp")
    page.post(do, heading="Zorp", meaning="contrast")
    assert page.verdict == verdict


def test_a_file_that_was_edited_meanwhile_is_not_overwritten(review):
    page = review(incomplete_sheet())
    own = "format: 1\nfacts:\n  weight: {typ: 250, reason: Drawing}  # mine\n"
    CORRECTIONS.write_text(own)
    assert page.post("fact", **CLOCK).status_code == 409
    assert CORRECTIONS.read_text() == own
    page.post("fact", **CLOCK)
    assert CORRECTIONS.read_text().startswith(own)
    CORRECTIONS.write_text(later := CORRECTIONS.read_text() + "# later\n")
    page.get()
    assert page.post("undo").status_code == 409
    assert CORRECTIONS.read_text() == later


FILES = [
    "format: 1",
    "format: 1\nfacts:\n  # b: {typ: }\n\npins:\n",
    "format: 1\r\nfacts: {}  # none yet\r\n",
    "format: 1\nfacts: {a: {typ: 0.310}}\n",
    "format: 1\nfacts:\n    a:\n        typ: 0.310  # why\n        x: |\n          long\n\n# next\npins:\n",
    "format: 1\nfacts:\n  b:  # mine\n    typ: 1\n  a: {typ: 0.310}\n",
]


@given(st.sampled_from(FILES), st.text(max_size=30).filter(str.isprintable))
def test_an_entry_is_added_and_all_else_stays(text, reason):
    before = yaml.load(text, yaml.BaseLoader)
    edited = with_entry(text, "facts", "b", {"reason": reason})
    facts = {**(before.get("facts") or {}), "b": {"reason": reason}}
    assert yaml.load(edited, yaml.BaseLoader) == before | {"facts": facts}
    assert all(line.partition("#")[2] in edited for line in text.splitlines())


@pytest.mark.parametrize(
    "entries", ["\n", " []\n", "\n- rule: a\n", "\n    - rule: a  # why\n", " [{rule: a}]\n"]
)
def test_a_waiver_joins_a_list_in_any_style(entries):
    before = yaml.safe_load(text := f"waivers:{entries}format: 1\n")["waivers"] or []
    after = yaml.safe_load(with_entry(text, "waivers", None, {"rule": "b"}))["waivers"]
    assert sorted(after, key=str) == [*before, {"rule": "b"}]
