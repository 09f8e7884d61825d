"""From a sheet's text to its findings: one figure is changed, and the rule that guards it fails."""

import pytest

from conformance.edid import read_dumps
from conformance.extract import load
from conformance.rulebook.book import load_rulebook
from tests.good_sheet import BODY, changed, edid_with, good_text, labels, read, saved
from tests.pdf_builder import GENERAL, Sheet


def with_bytes(changes):
    return good_text(edid_with(changes))


FAULTS = {
    "timing.pixel-clock": changed("|68.9|", "|66.0|"),
    "edid.checksum": changed("10||01|00000001|1", "10||02|00000010|2"),
    "edid.image-size": with_bytes({0x43: 0xA6}),
    "edid.chromaticity": changed("Red y|0.310|0.340|0.370", "Red y|0.345|0.350|0.370"),
    "pins.channel-count": changed("1 channel", "2 channel"),
    "geometry.active-area": changed("0.204 × 0.204", "0.214 × 0.204"),
    "geometry.diagonal": changed("307.9", "337.9"),
    "geometry.outline": changed("275.8 ×", "255.8 ×"),
    "geometry.format-name": changed("WXGA", "FHD"),
    "timing.blanking": changed("|23|128|", "|23|138|"),
    "timing.porches": changed("THFP|-|48", "THFP|-|58"),
    "timing.active": changed("800|800|800", "768|768|768"),
    "timing.line-rate": changed("|49.0|", "|47.0|"),
    "edid.header": with_bytes({0x01: 0xFE}),
    "edid.columns": changed("10||01|00000001|1", "10||01|00000011|1"),
    "edid.resolution": with_bytes({0x38: 0x56}),
    "edid.size-fields": with_bytes({0x15: 34}),
    "edid.pixel-shape": with_bytes({0x42: 60, 0x43: 60, 0x44: 0}),
    "edid.sync": with_bytes({0x3E: 120}),
    "edid.timing": with_bytes({0x37: 0x22}),
    "edid.refresh": with_bytes({0x36: 0x40, 0x37: 0x03}),
    "edid.bit-depth": with_bytes({0x14: 0xA5}),
    "edid.comments": changed("Red x = 0.590", "Red x = 0.575"),
    "edid.identity": with_bytes({0x74: ord("5"), 0x75: ord("6"), 0x76: ord("H")}),
    "edid.strings": with_bytes({0x68: 0}),
    "pins.pairs": changed("12|RxIN1+|Positive LVDS data input", "12|NC|No connection"),
    "pins.numbering": changed("13|GND", "12|GND"),
    "pins.bit-depth": changed("262K (6-bit)", "16.7M (8-bit)"),
    "pins.polarity": changed("RxCLKIN+|Positive", "RxCLKIN+|Negative"),
    "optical.primaries": changed("Green y|0.540|0.570|0.600", "Green y|0.140|0.170|0.200"),
    "optical.response": changed("|-|16|25|", "|-|20|25|"),
    "optical.gamut": changed("|-|50|-|%", "|-|72|-|%"),
    "optical.uniformity-form": changed("|-|-|1.25|", "|-|-|0.80|"),
    "optical.conditions": changed("ILED=20mA", "ILED=15mA"),
    "optical.tolerance": changed("0.300|0.330|0.360", "0.270|0.330|0.360"),
    "power.absolute-maximum": changed("-0.3|4.0", "-0.3|3.5"),
    "power.budget": changed("4.5 max.", "4.0 max."),
    "power.product": changed("|240|300|", "|140|300|"),
    "table.order": changed("|300|500|-|", "|300|500|400|"),
    "table.summary": changed("220 typ.", "250 typ."),
    "environment.reliability": changed("TST|-20|60", "TST|-20|70"),
    "document.tbd": changed("|300|500|", "|TBD|500|"),
    "document.notes": changed("|1.25||2", "|1.25||3"),
    "document.revisions": changed("1.0|2030/06/01", "0.1|2030/06/01"),
    "document.model": changed("EX121WX01 is", "EX121WX07 is"),
    "edid.form": with_bytes({0x08: 0, 0x09: 0}),
    "edid.modes": with_bytes(dict(enumerate([0xFD, 0, 70, 75, 30, 80, 10, 0, 0x0A], 0x4B))),
    "edid.aspect-size": with_bytes({0x15: 16, 0x16: 10, 0x42: 16, 0x43: 10, 0x44: 0}),
    "pins.repeated": good_text().replace("RxIN2", "RxIN1"),
    "environment.overstress": changed("storage|60 °C", "storage|70 °C"),
}
NEED_ANOTHER_FILE = {"edid.dump", "document.corrections", "document.pages", "document.contents"}


def remark(line, text=None):
    return changed("\n5. Interface Timing", f"{line}\n\n5. Interface Timing", text)


def backlight(wiring):
    return remark(f"LED forward voltage|VF|-|21.0|23.1|V\nLED forward current|IF|-|60|-|mA\nNote: {wiring}")


def rgb(colours):
    names = ["VDD", "GND", *(f"{colour}{bit}" for colour in "RGB" for bit in range(8)), "DCLK", "DE"]
    pins = "".join(f"{number}|{name}|-\n" for number, name in enumerate(names, 1))
    text = changed("20 pin LVDS connector.", f"28 pin connector. It shows {colours} colors.", BODY)
    return changed("1 channel LVDS\nDisplay Colors||262K (6-bit)", "Parallel RGB", text) + pins


def serial(link, line):
    names = ["GND", "Lane0_N", "Lane0_P", *["GND"] * 5, *["VDD"] * 4]
    pins = "".join(f"{number}|{name}|-\n" for number, name in enumerate(names, 1))
    return remark(line, BODY.replace("20 pin LVDS", "12 pin").replace("1 channel LVDS", link) + pins)


def dsi(period):
    rows = f"DSI clock frequency|fDSICLK|100|-|500|MHz\nDSI clock cycle time|tCLKP|2|-|{period}|ns"
    return serial("MIPI DSI 4 lanes", rows)


def humid(tested):
    text = changed("Storage temperature|", "Operating humidity|HOP|10|90|%RH\nStorage temperature|")
    return changed(
        "High temperature storage|", f"Humidity bias|40 °C, {tested} %RH\nHigh temperature storage|", text
    )


def without_totals(line_rate):
    parts = "Vertical front porch|TVF|-|3|-|lines\nVertical back porch|TVBP|-|13|-|lines"
    text = changed("Vertical total|TV|803|816|1023|lines\n", "", changed("|49.0|", f"|{line_rate}|"))
    return changed("Vertical blanking|TVB|3|16|223|lines", parts, text)


PAIRS = [
    ("power.conditions", remark("Note: Measured at VDD = 3.6 V"), remark("Note: Measured at VDD = 3.8V")),
    ("power.pin-voltage", *(changed("2|VDD|Power supply", f"2|VDD|Power supply, {v} V") for v in (3.3, 5))),
    ("power.leds", backlight("7 LEDs in series, 3 in parallel"), backlight("4 LEDs in series")),
    ("power.leds", backlight("LED 7串3并"), backlight("LED 7S12P")),
    ("pins.bus-width", rgb("16.7M"), rgb("262,144")),
    ("link.bandwidth", *(serial("eDP 1 lane", f"Note: The link runs at {r} Gbps") for r in (1.62, 1.2))),
    ("link.dsi-clock", dsi(10), dsi(8)),
    (
        "link.unit-interval",
        *(remark(f"UI instantaneous|UI|2|-|12.5|ns\nNote: Up to {rate} Mbps a lane.") for rate in (500, 850)),
    ),
    (
        "table.twice",
        *(
            remark(f"It is normally {mode}.", changed("Interface||", "Mode||Normally white\nInterface||"))
            for mode in ("white", "black")
        ),
    ),
    (
        "table.twice",
        *(changed("2|VDD|Power supply", f"2|VDD|Power supply ({least}-3.6V)") for least in ("3.0", "2.9")),
    ),
    ("table.units", good_text(), changed("|816|1023|lines", "|816|1023|clocks")),
    ("table.summary", *(remark(f"Note: Supply {volts}V for logic system.") for volts in (3.3, 1.8))),
    (
        "table.summary",
        *(remark(f"{name} Interface|VTH|-|-|100|mV") for name in ("LVDS", "eDP")),
    ),
    ("power.leds", backlight("LED 7S3P"), backlight("LED 7S3P, or LED 8S2P")),
    ("environment.humidity-test", *(humid(n).replace(f"{n} %RH", f"RH {n}%") for n in (90, 95))),
    ("table.possible", *(remark(f"PWM duty|D|5|-|{most}|%") for most in (100, 120))),
    ("table.possible", good_text(), changed("3.0|3.3|3.6|V", "3.0|3.3|3.6|mV")),
    ("table.units", *(remark(f"Sleep current|IS|-|1|2|{unit}") for unit in ("mA", "V"))),
    ("table.symbols", *(remark(f"Gate on voltage|{name}|15|16|17|V") for name in ("VGH", "VGL"))),
    ("document.note-subjects", good_text(), changed("220|-|cd/m²|1", "220|-|cd/m²|2")),
    ("table.tolerance", *(changed("3.0|3.3|3.6|V", f"{least}|3.3|3.6|V|±10%") for least in ("3.0", "2.5"))),
    (
        "table.levels",
        *(remark(f"Input high|VIH|2.0|-|3.6|V\nInput low|VIL|0|-|{most}|V") for most in (0.8, 2.5)),
    ),
    ("table.conditions", *(remark(f"Note: It holds for VDD = {least} ~ 3.6 V") for least in ("3.0", "1.8"))),
    ("table.conditions", *(remark(f"Note: Measured at DCLK = {clock} MHz") for clock in (68.9, 85))),
    ("table.sums", *(remark(f"A carton holds 5 trays × 8 = {count} panels.") for count in (40, 48))),
    ("table.sums", *(remark(f"P0.5*(40-1)={width}") for width in (19.5, 20.5))),
    ("pins.description", good_text(), changed("2|VDD|Power supply", "2|VDD|Ground")),
    ("pins.series", rgb("16.7M"), changed("|G5|", "|G7|", rgb("16.7M"))),
    ("pins.supply", good_text(), good_text().replace("|GND|Ground", "|NC|No connection")),
    ("pins.signals", *(remark(f"{name}_IN high level|VIH|2.0|-|3.6|V") for name in ("VDD", "CABC"))),
    ("document.references", *(remark(f"The timing is given in section {number}.") for number in (5, 12))),
    (
        "document.date",
        *(changed("(V) Final", f"Rev. 1.0\nDate: {year}/06/02\n(V) Final") for year in (2030, 2029)),
    ),
    ("environment.storage-range", good_text(), changed("TST|-20|60", "TST|20|60")),
    ("environment.humidity-test", *map(humid, (90, 95))),
    (
        "geometry.density",
        *(changed("Interface||", f"Pixel density||{ppi} ppi\nInterface||") for ppi in (125, 250)),
    ),
    ("link.colours", *(changed("262K", count) for count in ("262,144", "262,114"))),
    (
        "timing.periods",
        *(changed("Line rate|", f"Clock period|tc|{ns}|14.5|20|ns\nLine rate|") for ns in (12.5, 10)),
    ),
    ("timing.parts", *map(without_totals, (49.0, 52.0))),
    (
        "timing.least-total",
        *(changed("THFP|-|", f"THFP|{n}|", changed("THBP|-|", "THBP|8|")) for n in (8, 30)),
    ),
]
"""For what the good sheet does not state: a sheet that is right, and one that is wrong."""


def statuses(findings, rule):
    return {finding.status for finding in findings if finding.rule == rule}


def test_the_good_sheet_passes_everything(tmp_path):
    findings = load_rulebook().check(read(tmp_path, good_text()))
    assert [f.message for f in findings if f.status in ("fail", "unchecked")] == []
    assert [rule for rule in FAULTS if "pass" not in statuses(findings, rule)] == []


@pytest.mark.parametrize("rule", FAULTS)
def test_a_planted_fault_fails_its_rule(tmp_path, rule):
    assert "fail" in statuses(load_rulebook().check(read(tmp_path, FAULTS[rule])), rule)


@pytest.mark.parametrize(("rule", "right", "wrong"), PAIRS, ids=[pair[0] for pair in PAIRS])
def test_a_figure_given_in_passing_is_held_to_the_tables(tmp_path, rule, right, wrong):
    assert labels(read(tmp_path, right), rule) == {"pass"}
    assert "warning" in labels(read(tmp_path, wrong), rule)


def test_a_compressed_link_is_not_accused(tmp_path):
    text = serial("MIPI DSI 1 lane", "Note: A lane runs at up to 500 Mbps")
    assert labels(read(tmp_path, text), "link.bandwidth") == {"warning"}
    compressed = remark("Note: The host must use VESA DSC.", text)
    assert labels(read(tmp_path, compressed), "link.bandwidth") == {"not-applicable"}


def test_every_rule_about_the_sheet_has_its_fault():
    elsewhere = ("measured", "reading", "host", "drawing")
    rules = {rule.id for rule in load_rulebook().rules if rule.family not in elsewhere}
    assert rules == FAULTS.keys() | NEED_ANOTHER_FILE | {rule for rule, _, _ in PAIRS}


@pytest.mark.parametrize(("changes", "status"), [({0x10: 30}, "pass"), ({0x17: 0x50}, "fail")])
def test_a_dump_may_differ_in_its_date_but_not_in_its_gamma(tmp_path, changes, status):
    dump = tmp_path / "panel.bin"
    dump.write_bytes(edid_with(changes))
    findings = load_rulebook().check(read(tmp_path, good_text()), read_dumps(dump))
    assert statuses(findings, "edid.dump") == {status}


def test_corrections_for_another_revision_are_flagged(tmp_path):
    path = saved(tmp_path, good_text())
    digest = load(path).sheet.sha256
    corrections = tmp_path / "sheet.corrections.yaml"
    corrections.write_text(f"format: 1\nsha256: {digest}\nfacts:\n  weight: {{typ: 250, reason: Drawing}}\n")
    assert statuses(load_rulebook().check(load(path).sheet), "document.corrections") == {"pass"}
    saved(tmp_path, changed("First draft", "A draft"))
    assert statuses(load_rulebook().check(load(path).sheet), "document.corrections") <= {"fail", "unchecked"}


def paged(folder, footer, contents="2. Optical Characteristics ..... 3"):
    sheet = (
        Sheet(folder, general=False).line("Contents").line("1. General Specification ..... 2").line(contents)
    )
    sheet.line("3. Optical Characteristics ..... 4" if "Optical" not in contents else "Annex")
    for page, title in enumerate(["1. General Specification", "2. Optical Characteristics", "Annex"], 2):
        sheet.text(60, 800, footer(page - 1)).new_page().line(title)
        if page == 2:
            sheet.table(GENERAL)
    return sheet.text(60, 800, footer(4)).read(ocr=False)


@pytest.mark.parametrize(
    ("footer", "label"),
    [
        (lambda page: f"Example Ver. 1.1 page {page} / 4", "pass"),
        (lambda page: f"Example Ver. 1.1 page {page} / 6", "warning"),
        (lambda page: f"Example Ver. {'1.0' if page == 3 else '1.1'} page {page} / 4", "warning"),
    ],
)
def test_the_footers(tmp_path, footer, label):
    assert max(labels(paged(tmp_path, footer), "document.pages")) == label


def test_the_contents(tmp_path):
    assert labels(paged(tmp_path, str), "document.contents") == {"pass"}
    assert "warning" in labels(paged(tmp_path, str, "2. Converter Input ..... 3"), "document.contents")


def test_one_cause_is_one_finding_and_its_parts_waivers_hold(tmp_path):
    text = changed("storage|60 °C", "storage|70 °C")
    (alone,) = overstress(tmp_path, text)
    both = changed("operation|50 °C", "operation|60 °C", text)
    (merged,) = overstress(tmp_path, both)
    assert all(words in merged.message for words in ("70 °C in storage", "60 °C in operation"))
    assert [each.status for each in overstress(tmp_path, both, merged)] == ["waived"]
    assert sorted(each.status for each in overstress(tmp_path, both, alone)) == ["fail", "waived"]


def overstress(folder, text, waived=None):
    entry = "rule: environment.overstress, model: EX121WX01, reason: Agreed, approver: Quality"
    waivers = f"[{{{entry}, fingerprint: '{waived.fingerprint}'}}]" if waived else "[]"
    (folder / "waivers.yaml").write_text(f"waivers: {waivers}\n")
    findings = load_rulebook(waiver_files=[folder / "waivers.yaml"]).check(read(folder, text))
    return [each for each in findings if each.rule == "environment.overstress" and each.status != "pass"]


def test_the_laws_collections_are_no_part_of_users_rules(tmp_path):
    (tmp_path / "own.yaml").write_text("define: {laws: 1}\nrules: [{id: own.one, assert: laws == 1}]\n")
    book = load_rulebook([tmp_path / "own.yaml"])
    assert statuses(book.check(read(tmp_path, good_text())), "own.one") == {"pass"}
    assert not book.notices
