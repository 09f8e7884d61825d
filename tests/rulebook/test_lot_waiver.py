import conformance
from tests.good_sheet import good_text, saved


def test_a_waived_characteristic_frees_the_lot_until_its_figures_change(tmp_path):
    sheet, lot, waivers = saved(tmp_path, good_text()), tmp_path / "lot.csv", tmp_path / "waivers.yaml"

    def checked(luminance, **options):
        lot.write_text("serial,L1,L2,L3,L4,L5\n0001" + f",{luminance}" * 5 + "\n")
        return conformance.check(sheet, measurements=lot, settings=False, **options)

    failed = checked(180)
    (fingerprint,) = failed.findings.query("status == 'fail'").fingerprint
    waivers.write_text(
        "waivers:\n  - {rule: measured.luminance, model: EX121WX01, reason: Samples only,"
        f" approver: Quality manager, fingerprint: '{fingerprint}'}}\n"
    )
    waived = checked(180, waivers=waivers)
    assert (failed.verdict, waived.verdict, waived.units.verdict.tolist()) == ("fail", "pass", ["fail"])
    assert checked(150, waivers=waivers).verdict == "fail"
